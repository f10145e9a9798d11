"""The exports here are synthetic. `{}` marks the cell that must be filled."""

import codecs

import pytest
from support.class_results import class_of, student

from heatmark.errors import InputError
from heatmark.gradebook import fill_gradebook

CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Homework 3 (70),Homework 4 (71),Final Score
,,,,,,Manual Posting,
    Points Possible,,,,,20.00,10.00,(read only)
"Kim, René",101,0042,rkim,A,18.00,{},90.00
"Roe, Al",102,101,=aroe,A,,,
"""
MOODLE = """\
Identifier,Full name,Email address,Status,Grade,Maximum Grade,Last modified (grade)
Participant 101,René Kim,rkim@example.edu,Submitted,{},10.00,-
Participant 102,René Kim,kim2@example.edu,No submission,,10.00,-
"""
MOODLE_GERMAN = """\
ID;Vollständiger Name;ID-Nummer;Status;Gruppe;Bewertung;Bestwertung;Änderbar;Abgabe;Geändert
Teilnehmer/in101;René Kim;42;Abgegeben;1;{};10,00;Ja;Mittwoch, 13. März 2024, 10:15;-
Teilnehmer/in102;Al Roe;43;Keine Abgabe;1;;10,00;Ja;-;-
"""
BLACKBOARD = """\
"Last Name"\t"First Name"\t"Username"\t"Homework 4 [Total Pts: 10 Score] |32"\t"Total |33"
"Kim"\t"René"\t"rkim"\t"{}"\t""
"Roe"\t"Al"\t"aroe"\t""\t""
"""
BRIGHTSPACE = """\
OrgDefinedId,Last Name,First Name,HW 4 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator
#0042,Kim,René,{},#
#101,Roe,Al,,#
"""


def of(platform, id, score=7.5, name="René Kim"):
    return student(id, score, name=name, platform=platform, platform_id=id)


def fill(export, *students, cell="", title="Homework 4", **options):
    data = export.format(cell).encode()
    return fill_gradebook(data, class_of(*students, title=title), filename="x.csv", **options)


@pytest.mark.parametrize(
    ("mark", "codec"),
    [
        (b"", "utf-8"),
        (b"", "cp1252"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
    ],
)
@pytest.mark.parametrize(
    ("export", "who", "cell"),
    [
        (CANVAS, of("canvas", "101"), "7.5"),
        (CANVAS.replace(",", ";").replace(".", ","), of("canvas", "101"), "7,5"),
        (CANVAS.replace(",", ";"), of("canvas", "101"), "7.5"),
        ("Autumn term\n\n" + CANVAS.upper().replace("\n", "\r\n"), of("canvas", "101"), "7.5"),
        (MOODLE, of("moodle", "101"), "7.5"),
        (MOODLE.replace("10.00", '"10,00"'), of("moodle", "101"), '"7,5"'),
        (MOODLE_GERMAN, of("moodle", "101"), "7,5"),
        (BLACKBOARD, of("blackboard", "rkim"), "7.5"),
        (BRIGHTSPACE, of("brightspace", "101"), "7.5"),
        (CANVAS, student("RKim", 7.5), "7.5"),
        (CANVAS.replace("0042", "42"), student("0042", 7.5), "7.5"),
        (MOODLE, student("rkim@example.edu", 7.5), "7.5"),
        (BRIGHTSPACE, student("0042", 7.5), "7.5"),
        ("Email,Name,Mark\nrkim@x.edu,René,{}\nb@x.edu,Al,\n", student("rkim@x.edu", 7.5), "7.5"),
    ],
)
def test_one_cell_changes_and_no_other_byte(export, who, cell, mark, codec):
    filled = fill_gradebook(mark + export.format("").encode(codec), class_of(who))
    assert filled.data == mark + export.format(cell).encode(codec)
    assert (filled.written, filled.unmatched, len(filled.absent)) == (1, [], 1)


def test_who_matched_no_row_and_who_handed_in_nothing_are_listed():
    filled = fill(CANVAS, of("canvas", "101"), of("canvas", "42", name="poe"))
    assert (filled.unmatched, filled.absent) == (["poe (42)"], ["Roe, Al (102)"])


@pytest.mark.parametrize("who", [student("x", name="René Kim"), student("rkim"), student("101")])
def test_a_name_or_part_of_an_identifier_is_not_enough(who):
    assert len(fill(MOODLE, who).unmatched) == 1


@pytest.mark.parametrize(
    ("export", "students"),
    [
        (CANVAS, [student("101")]),
        (CANVAS, [student("rkim"), student("0042")]),
        (BRIGHTSPACE.replace("Roe,Al", "Kim,René"), [of("brightspace", "7")]),
        (BRIGHTSPACE, [of("brightspace", "7"), of("brightspace", "8")]),
    ],
)
def test_two_students_are_never_guessed_between_and_a_match_settles_it(export, students):
    filled = fill(export, *students)
    assert filled.data == export.format("").encode()
    assert len(filled.ambiguous) == len(students)
    settled = fill(export, *students, matches={students[0].id: "0042"})
    assert (settled.written, settled.ambiguous) == (1, [])
    assert settled.data == export.format(f"{students[0].score:g}").encode()


@pytest.mark.parametrize(
    ("matches", "told"),
    [
        ({"s011": "rkim"}, "Did you mean `s01`"),
        ({"s01": "nobody"}, "0 rows"),
        ({"s01": "101"}, "2 rows"),
        ({"s01": "rkim", "s02": "0042"}, "same row"),
    ],
)
def test_a_bad_match_is_refused(matches, told):
    with pytest.raises(InputError, match=told):
        fill(CANVAS, student("s01"), student("s02"), matches=matches)


@pytest.mark.parametrize("column", ["71", "g", "homework 4 (71)"])
def test_two_columns_are_never_guessed_between(column):
    export = CANVAS.replace("Homework 3", "Homework 4")
    with pytest.raises(InputError, match=r"(?s)2 columns.*--column.*F: .*G: Homework 4 \(71\)"):
        fill(export, student("rkim"))
    assert fill(export, student("rkim"), column=column).data == export.format(10).encode()


def test_another_assignments_lone_column_is_not_overwritten():
    with pytest.raises(InputError, match="no column is titled `Homework 4`"):
        fill(BRIGHTSPACE, student("0042"), cell="3")


def test_another_maximum_needs_a_decision():
    export = MOODLE.replace("10.00", "100.00")
    with pytest.raises(InputError, match=r"out of 100, but the assignment is out of 10\b"):
        fill(export, of("moodle", "101"))
    assert fill(export, of("moodle", "101"), scale=True).data == export.format(75).encode()
    assert fill(export, of("moodle", "101"), scale=False).data == export.format(7.5).encode()


@pytest.mark.parametrize(
    ("old", "score", "new", "listed"),
    [("EX", 5, "EX", "excused"), ("", None, "", "ungraded"), ("3.00", 0, "0", "changed")],
)
def test_cells_that_need_a_look_are_listed(old, score, new, listed):
    filled = fill(CANVAS, student("rkim", score), cell=old)
    assert filled.data == CANVAS.format(new).encode()
    assert len(getattr(filled, listed)) == 1


def test_a_file_that_is_no_gradebook_is_refused():
    with pytest.raises(InputError, match=r"x\.csv is not a gradebook"):
        fill("a,b\n1,2\n", student("1"))
