import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from heatmark.errors import InputError
from heatmark.gradebook.spreadsheet import Sheet, number


def cells(data):
    return [list(row) for row in Sheet(data, filename="x.csv").rows]


@pytest.mark.parametrize(
    "data",
    [
        b'name,id\n"Kim, Ren\xc3\xa9",1',
        b"\xef\xbb\xbfname;id\r\n\r\nKim, Ren\xc3\xa9;1\r\n;\r\n",
        b"sep=;\rname;id\rKim, Ren\xe9;1\r",
        b'name , id\n "Kim, Ren\xe9" , 1\n',
        "name\tid\nKim, René\t1\n".encode("utf-16"),
        "name\tid\nKim, René\t1\n".encode("utf-16-be"),
    ],
)
def test_files_as_spreadsheets_save_them_read_alike(data):
    assert cells(data) == [["name", "id"], ["Kim, René", "1"]]


@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(st.lists(st.text('ab",\r\né', max_size=6), min_size=3, max_size=3), st.booleans())
def test_a_changed_cell_agrees_with_the_csv_module(row, quote_all):
    out = io.StringIO()
    rows = [["h", "i", "j", "k"], ["x", *row]]
    csv.writer(out, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL).writerows(rows)
    sheet = Sheet(out.getvalue().encode(), filename="x.csv")
    assert list(sheet.rows[1]) == [cell.strip() for cell in rows[1]]
    changed = sheet.with_cells(2, {sheet.rows[1]: "7,5"}).decode()
    assert list(csv.reader(io.StringIO(changed, newline="")))[1] == ["x", row[0], "7,5", row[2]]


def test_bytes_of_an_unknown_code_page_survive_and_short_rows_grow():
    sheet = Sheet(b"a,b,c\n\x81\xe9\n", filename="x.csv")
    assert sheet.with_cells(2, {sheet.rows[1]: "5"}) == b"a,b,c\n\x81\xe9,,5\n"


@pytest.mark.parametrize(
    ("data", "told"),
    [
        (b"\n,,\n", "is empty"),
        (b"PK\x03\x04", "Save it as CSV"),
        (b'a,b\n\n1,"x\n2,y\n', "line 3: a quotation mark"),
        (b'a,b\n1,"x\n2,"y"\n', "line 2: a quotation mark"),
        ("a,b".encode("utf-16")[:-1], "cut short"),
    ],
)
def test_a_bad_file_is_named(data, told):
    with pytest.raises(InputError, match=f"x.csv.*{told}"):
        cells(data)


@pytest.mark.parametrize(
    ("cell", "value"),
    [("10", 10), ("7,5", 7.5), ("1,000.00", 1000), ("1.000,50", 1000.5), ("EX", None), ("", None)],
)
def test_numbers(cell, value):
    assert number(cell) == value
