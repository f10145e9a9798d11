import os
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.downloads import Link, unpacked, zipped

from heatmark.errors import InputError
from heatmark.intake import limits
from heatmark.intake.work import work_from_path, work_from_upload

CODE = b"def melting_ice(m):\n    return m\n"


@pytest.mark.parametrize("name", ["my hw (1) é.PY", "hw.py.txt", "numpy.py", "hw.txt", "a.ipynb"])
def test_code_under_any_name_is_kept(name):
    work = work_from_upload(name, CODE)
    assert (work.files, work.for_student, work.for_instructor) == ({name: CODE}, (), ())


@pytest.mark.parametrize("name", ["solution", "solution.pyw"])
def test_code_with_no_known_extension_becomes_a_script(name):
    assert work_from_upload(name, CODE).files == {f"{name}.py": CODE}


@pytest.mark.parametrize("name", ["../../hw.py", "C:\\Users\\a\\hw.py", "/hw.py"])
def test_an_upload_keeps_only_the_last_part_of_its_name(name):
    assert list(work_from_upload(name, CODE).files) == ["hw.py"]


def test_a_zip_is_unpacked_without_its_clutter():
    clutter = [
        "__MACOSX/hw/._a.py",
        "hw/.ipynb_checkpoints/a-checkpoint.ipynb",
        "hw/.DS_Store",
        "hw/env/pyvenv.cfg",
        "hw/env/lib/x.py",
        "hw/__pycache__/a.pyc",
    ]
    files = {"hw/a.py": CODE, "hw\\data.csv": b"1", "hw/env/bin/python": Link("/usr/bin/python")}
    work = work_from_upload("hw.ZIP", zipped(files | dict.fromkeys(clutter, CODE)))
    assert work.files == {"hw/a.py": CODE, "hw/data.csv": b"1"}
    assert not work.for_student


def test_names_from_macos_are_read_as_composed_utf8():
    data = zipped({"gro__sse.py": CODE}).replace(b"o__", "o\u0308".encode())
    assert list(work_from_upload("a.zip", data).files) == ["grösse.py"]


@pytest.mark.parametrize(
    ("name", "data", "told"),
    [
        ("hw.pdf", b"%PDF-1.7", "it is a PDF"),
        ("hw.py", b"%PDF-1.7", "it is a PDF"),
        ("hw.py", b"{\\rtf1 def f():", "it is a document"),
        ("hw.py", b"\xef\xbb\xbf\r\n", "is empty"),
        ("notes.txt", b"Sorry", "holds no Python code"),
        ("hw.zip", zipped({}), "No files"),
    ],
)
def test_work_without_code_says_why(name, data, told):
    work = work_from_upload(name, data)
    assert (work.files, work.status_if_empty) == ({}, "missing")
    assert told in work.for_student[0]
    assert told in work.for_instructor[0]


def nested(depth):
    return zipped({"inner.zip": nested(depth - 1)} if depth > 1 else {"a.py": CODE})


def encrypted():
    data = bytearray(zipped({"a.py": CODE}))
    data[data.index(b"PK\x01\x02") + 8] |= 1
    return bytes(data)


BAD_ZIPS = {
    "parent": (lambda: zipped({"a.py": CODE, "../b.py": CODE}), "path that leads outside"),
    "deep parent": (lambda: zipped({"a.py": CODE, "x\\..\\..\\b": CODE}), "leads outside"),
    "absolute": (lambda: zipped({"a.py": CODE, "/tmp/b.py": CODE}), "leads outside"),
    "drive": (lambda: zipped({"a.py": CODE, "C:\\b.py": CODE}), "leads outside"),
    "link": (lambda: zipped({"a.py": CODE, "b.py": Link("../c.py")}), "link that leads outside"),
    "count": (lambda: zipped({f"{n}.py": CODE for n in range(2001)}), "more than 2,000 files"),
    "folders": (lambda: zipped({"d/" * 2000 + "a.py": CODE}), "nested more than 30"),
    "implied": (lambda: zipped({f"{n}/" + "d/" * 29: b"" for n in range(1700)}), "50,000 files"),
    "nesting": (lambda: nested(4), "inside 3 other zips"),
    "cut short": (lambda: zipped({"a.py": CODE})[:-30], "damaged"),
    "password": (encrypted, "password"),
    "bzip2": (lambda: zipped({"a.py": CODE}, zipfile.ZIP_BZIP2), "compression method"),
}


@pytest.mark.parametrize(("build", "told"), BAD_ZIPS.values(), ids=BAD_ZIPS)
def test_a_bad_zip_is_refused(build, told):
    work = work_from_upload("hw.zip", build())
    assert (work.files, work.status_if_empty) == ({}, "error")
    assert told in work.for_student[0]
    assert told in work.for_instructor[0]


def test_zips_nested_up_to_the_limit_are_read():
    assert list(work_from_upload("hw.zip", nested(3)).files.values()) == [CODE]


def test_size_is_refused_from_the_listing_alone():
    data = bytearray(zipped({"a.py": CODE}))
    size = data.index(b"PK\x01\x02") + 24
    data[size : size + 4] = (2**31).to_bytes(4, "little")
    assert "more than 200 MB" in work_from_upload("a.zip", bytes(data)).for_student[0]


def test_a_huge_index_is_refused_before_it_is_parsed():
    data = bytearray(zipped({"a.py": CODE}))
    data[-10:-6] = (2**30).to_bytes(4, "little")
    assert "more than 50,000 files" in work_from_upload("a.zip", bytes(data)).for_student[0]


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.lists(st.tuples(st.integers(0, 10_000), st.integers(0, 255)), min_size=1, max_size=4))
def test_damage_to_a_zip_never_raises_or_yields_an_unsafe_path(changes):
    data = bytearray(zipped({"hw/a.py": CODE, "hw/b.zip": zipped({"b.py": CODE})}))
    for place, byte in changes:
        data[place % len(data)] = byte
    work = work_from_upload("hw.zip", bytes(data))
    assert work.files or work.for_student
    assert work.status_if_empty != "ungradable"
    assert not any({"", ".."} & set(path.split("/")) for path in work.files)


def test_a_bad_zip_leaves_the_students_other_files(tmp_path):
    work = work_from_path(unpacked(tmp_path, {"a.py": CODE, "b.zip": b"no"}))
    assert list(work.files) == ["a.py"]
    assert "`b.zip` was refused" in work.for_instructor[0]


def test_files_with_one_name_are_all_kept(tmp_path):
    files = {"a.py": CODE, "old.zip": zipped({"a.py": b"x = 1", "A.py": b"x = 2"})}
    assert sorted(work_from_path(unpacked(tmp_path, files)).files.values()) == [
        CODE,
        b"x = 1",
        b"x = 2",
    ]


def test_code_comes_before_data_at_the_size_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "STUDENT_BYTES", 100)
    work = work_from_path(unpacked(tmp_path, {"a.csv": b"1" * 90, "z.py": CODE}))
    assert list(work.files) == ["z.py"]
    assert "`a.csv` was not read" in work.for_student[0]


def test_a_kit_folder_is_read_without_environments_and_caches(tmp_path):
    names = ["solution.py", "pyvenv.cfg", "bin/activate_this.py", ".git/hooks/x.py"]
    assert list(work_from_path(unpacked(tmp_path, dict.fromkeys(names, CODE))).files) == names[:1]


@pytest.mark.skipif(os.name != "posix", reason="needs links and pipes")
def test_links_and_pipes_are_not_read(tmp_path):
    unpacked(tmp_path, {"secret/key.py": CODE, "s01/a.py": CODE})
    (tmp_path / "s01/b.py").symlink_to(tmp_path / "secret/key.py")
    (tmp_path / "s01/c").symlink_to(tmp_path / "secret")
    os.mkfifo(tmp_path / "s01/d.py")
    work = work_from_path(tmp_path / "s01")
    assert list(work.files) == ["a.py"]
    assert len(work.for_instructor) == 3


@pytest.mark.parametrize(
    "name",
    [
        "helpers-1.py",
        "helpers (2).py",
        "helpers.PY",
        "helpers-3.py.txt",
        "helpers-0b7e3c52-1f0a-4c1e-9d55-6a7b8c9d0e1f.py",
    ],
)
def test_a_renamed_file_gets_back_the_name_that_is_imported(name):
    files = {"part-1.py": b"import os, helpers\nopen('k.csv')", name: CODE, "k-1.csv": b"1"}
    work = work_from_upload("hw.zip", zipped(files))
    assert set(work.files) == {"part-1.py", "helpers.py", "k.csv"}


def test_a_missing_path_is_named(tmp_path):
    with pytest.raises(InputError, match=r"nowhere\.py"):
        work_from_path(tmp_path / "nowhere.py")
