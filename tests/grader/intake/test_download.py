import os
from concurrent.futures import ThreadPoolExecutor

import pytest
from support.downloads import Link, unpacked, zipped

from heatmark.errors import InputError
from heatmark.intake.download import open_download

OLD = b"def melting_ice(m):\n    return 0\n"
NEW = b"def melting_ice(m):\n    return m\n"


@pytest.fixture(params=["folder", "zip", "zip with a parent folder"])
def read(request, tmp_path):
    """Open files in each form that a download takes: the download, and the work by student."""

    def read(files):
        path = tmp_path / "class.zip"
        if request.param == "folder":
            path = unpacked(tmp_path / "class", files)
        elif request.param == "zip":
            path.write_bytes(zipped(files))
        else:
            inside = {f"class/{name}": data for name, data in files.items()}
            path.write_bytes(zipped(inside | {"__MACOSX/class/._x": b""}))
        with open_download(path) as download:
            return download, {s.id: s.read() for s in download.submissions}

    return read


def files_of(works):
    return {student: work.files for student, work in works.items()}


def test_each_file_or_subfolder_is_a_student(read):
    download, works = read(
        {
            "s02/hw.py": NEW,
            "s01.py": NEW,
            "s03.zip": zipped({"hw.py": NEW}),
            "s04.pdf": b"%PDF-",
            "s05.py.txt": NEW,
            "s06.zip": zipped({"../hw.py": NEW}),
            ".DS_Store": b"",
        }
    )
    assert (download.platform, download.warnings) == ("", [])
    assert list(files_of(works).items()) == [
        ("s01", {"s01.py": NEW}),
        ("s02", {"hw.py": NEW}),
        ("s03", {"hw.py": NEW}),
        ("s04", {}),
        ("s05", {"s05.py.txt": NEW}),
        ("s06", {}),
    ]


def test_two_with_one_name_stay_two(read):
    download, works = read({"kim.py": NEW, "kim.ipynb": OLD, "kim/a.py": NEW})
    assert set(works) == {"kim", "kim.py", "kim.ipynb"}
    assert len(download.warnings) == 2


def test_canvas(read):
    download, works = read(
        {
            "müller_lee_LATE_101_9001_hw_1_2_b-1.py": b"import helpers",
            "müller_lee_LATE_101_9002_helpers-2.py": NEW,
            "kimsam_102_9003_hw.py": NEW,
            "kimsam_103_9004_hw.py": OLD,
            "roe_104_text.html": b"<p>",
            "LATE_anon_qT3xZ_9005_hw.py": NEW,
            "stray.py": NEW,
        }
    )
    assert download.platform == "canvas"
    assert {s.id: (s.name, s.late, s.platform_id) for s in download.submissions} == {
        "101": ("müller_lee", True, "101"),
        "102": ("kimsam", False, "102"),
        "103": ("kimsam", False, "103"),
        "104": ("roe", False, "104"),
        "qT3xZ": ("anon", True, "qT3xZ"),
        "stray": ("", False, ""),
    }
    assert set(works["101"].files) == {"hw_1_2_b-1.py", "helpers.py"}
    assert "text entry" in works["104"].for_instructor[0]
    assert "`stray.py`" in download.warnings[0]


def test_canvas_takes_the_later_upload_whatever_its_suffix(read):
    other = b"def tanker_cooling(D):\n    return D\n"
    _, works = read(
        {
            "a_101_999_hw-3.py": OLD,
            "a_101_1000_hw-1.py": NEW,
            "b_102_7_part-1.py": other,
            "b_102_8_part-2.py": NEW,
        }
    )
    assert files_of(works) == {
        "101": {"hw-1.py": NEW},
        "102": {"part-1.py": other, "part-2.py": NEW},
    }


@pytest.mark.parametrize(
    "names",
    [
        ["kim_2024_10_hw.py", "roe_2024_10_hw.py"],
        ["hw_4_1001_kim.py", "hw_4_1002_roe.py"],
        ["kim_101_10_hw.py", "roe.py", "poe.py"],
    ],
)
def test_names_that_only_resemble_canvas_are_not_merged(read, names):
    _, works = read(dict.fromkeys(names, NEW))
    assert set(works) == {name.removesuffix(".py") for name in names}


def test_moodle(read):
    download, works = read(
        {
            "Sam Kim_11_assignsubmission_file_/src/hw.py": NEW,
            "Sam Kim_11_assignsubmission_onlinetext_/onlinetext.html": b"",
            "Sam Kim_12_assignsubmission_file/hw.py": OLD,
            "Participant_13_assignsubmission_file_my_hw.py": NEW,
        }
    )
    assert download.platform == "moodle"
    assert [s.name for s in download.submissions] == ["Participant", "Sam Kim", "Sam Kim"]
    assert files_of(works) == {
        "11": {"src/hw.py": NEW},
        "12": {"hw.py": OLD},
        "13": {"my_hw.py": NEW},
    }


def test_blackboard(read):
    download, works = read(
        {
            "HW_4_s_kim_attempt_2026-01-30-15-00-00.txt": "Name: Sam Kim (s_kim)\r\nAssignment:",
            "HW_4_s_kim_attempt_2026-01-30-15-00-00_old.py": OLD,
            "HW_4_s_kim_attempt_2026-02-01-09-00-00_hw.py": NEW,
            "HW_4_s_roe_attempt_2026-01-30-15-00-00_hw.py": NEW,
            "HW_4_s_roe_attempt_2026-01-31-15-00-00.txt": "Name: Al Roe (s_roe)\n",
        }
    )
    assert download.platform == "blackboard"
    assert [s.name for s in download.submissions] == ["Sam Kim", "Al Roe"]
    assert files_of(works) == {"s_kim": {"hw.py": NEW}, "s_roe": {}}
    assert not works["s_kim"].for_instructor
    assert "An earlier one has `melting_ice`" in works["s_roe"].for_instructor[-1]


def test_blackboard_without_receipts(read):
    when = "attempt_2026-01-30-15-00-00"
    _, works = read({f"HW_4_kim_s_{when}_hw.py": NEW, f"HW_4_kit_{when}_hw.py": NEW})
    assert set(works) == {"kim_s", "kit"}


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("Sep 24, 2024 926 PM", "Oct 1, 2024 801 AM"),
        ("Sep 24, 2024 926 AM", "Sep 24, 2024 1026 AM"),
        ("Sep 24, 2024 1259 PM", "Sep 24, 2024 100 PM"),
        ("Sep 24, 2024 1201 AM", "Sep 24, 2024 1_00 AM"),
        ("31 December 2024 2126", "2 January 2025 0900"),
    ],
)
def test_brightspace(read, earlier, later):
    download, works = read(
        {
            f"397063-25 - Sam Kim - Lee - {earlier}/hw.py": OLD,
            f"397063-25 - Sam Kim - Lee - {later}/hw.py": NEW,
            f"397064-25 - Al Roe - {later} - hw - 2024.py": NEW,
            "index.html": b"",
        }
    )
    assert (download.platform, download.warnings) == ("brightspace", [])
    assert [s.name for s in download.submissions] == ["Sam Kim - Lee", "Al Roe"]
    assert files_of(works) == {"397063": {"hw.py": NEW}, "397064": {"hw - 2024.py": NEW}}


def test_attempts_that_cannot_be_ordered_are_not_guessed(read):
    _, works = read({f"7-25 - Sam Kim - {day} syys 2024 926/hw.py": NEW for day in (3, 12)})
    assert (works["7"].files, works["7"].status_if_empty) == ({}, "ungradable")


def test_an_unpacked_download_may_lie_in_a_folder_of_its_own(tmp_path):
    unpacked(tmp_path, {"submissions/a_101_1_hw.py": NEW, "submissions/b_102_2_hw.py": NEW})
    with open_download(tmp_path) as download:
        assert [s.id for s in download.submissions] == ["101", "102"]


def test_a_lone_subfolder_is_one_student(tmp_path):
    unpacked(tmp_path, {"s01/a.py": NEW, "s01/b.py": NEW, "out/report.html": b""})
    with open_download(tmp_path, ignore=[tmp_path / "out"]) as download:
        assert [s.id for s in download.submissions] == ["s01"]


@pytest.mark.parametrize(
    ("files", "ids"),
    [
        ({"hw/main.py": b"import helpers\n" + NEW, "hw/helpers.py": b"k = 1"}, ["kim"]),
        ({"roe.py": b"import numpy\n" + NEW, "numpy.py": b"k = 1"}, ["numpy", "roe"]),
        ({"a.py": b"import b\n" + NEW, "b.py": NEW}, ["a", "b"]),
    ],
)
def test_a_zip_is_one_student_only_when_it_is_one_program(tmp_path, files, ids):
    (tmp_path / "kim.zip").write_bytes(zipped(files))
    with open_download(tmp_path / "kim.zip") as download:
        assert [s.id for s in download.submissions] == ids


def test_a_bad_entry_in_a_students_folder_costs_that_student_alone(tmp_path):
    files = {"a/../../x.py": NEW, "b.py": Link("c.py"), "c.py": NEW}
    (tmp_path / "class.zip").write_bytes(zipped(files))
    with open_download(tmp_path / "class.zip") as download:
        assert [bool(s.read().files) for s in download.submissions] == [False, False, True]


def test_damage_to_the_download_is_not_the_students_fault(tmp_path):
    data = zipped({"a.py": NEW, "b.py": OLD}, method=0).replace(b"return 0", b"return 1")
    (tmp_path / "class.zip").write_bytes(data)
    with open_download(tmp_path / "class.zip") as download:
        a, b = (s.read() for s in download.submissions)
    assert (a.files, b.files, b.status_if_empty) == ({"a.py": NEW}, {}, "ungradable")


@pytest.mark.skipif(os.name != "posix", reason="needs links and names that are not Unicode")
def test_links_and_legacy_names_still_give_a_student(tmp_path):
    unpacked(tmp_path, {os.fsdecode(b"ren\xe9.py"): NEW})
    (tmp_path / "copy.py").symlink_to(os.fsdecode(b"ren\xe9.py"))
    with open_download(tmp_path) as download:
        assert {s.id: bool(s.read().files) for s in download.submissions} == {
            "copy": False,
            "rené": True,
        }


@pytest.mark.parametrize(
    ("name", "data", "told"),
    [
        ("class.zip", b"<html>", "damaged or is not a zip"),
        ("class.zip", zipped({}), "no submissions"),
        ("class.zip", zipped({"a.py": NEW, "../b.py": NEW}), "leads outside"),
        ("class.tar.gz", b"", "Unpack it"),
        ("class", None, "No such file"),
    ],
)
def test_a_bad_download_is_named(tmp_path, name, data, told):
    if data is not None:
        (tmp_path / name).write_bytes(data)
    with pytest.raises(InputError, match=f"{name}.*{told}"), open_download(tmp_path / name):
        pass


def test_threads_read_one_zip(tmp_path):
    files = {f"s{n:03}.py": NEW * n for n in range(1, 200)}
    (tmp_path / "class.zip").write_bytes(zipped(files))
    with open_download(tmp_path / "class.zip") as download, ThreadPoolExecutor(8) as pool:
        works = list(pool.map(lambda s: s.read(), download.submissions))
    assert [work.files for work in works] == [{name: data} for name, data in files.items()]
