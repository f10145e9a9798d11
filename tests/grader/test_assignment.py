import pytest

from heatmark.assignment import load_assignment
from heatmark.errors import InputError
from heatmark.grading import Scheme

CLEAN = 'title = "Übung 4"\nseed = "s"\n\n[[problems]]\nid = "ice_bath_tubes"\npoints = 10\n'


def write(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "hw.toml"
    path.write_bytes(text.encode(encoding))
    return path


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_reads_as_saved(tmp_path, encoding, line_end):
    clean = load_assignment(write(tmp_path, CLEAN))
    text = CLEAN.replace("title", "Title").replace(" = ", "\u00a0= ").replace("\n", line_end)
    assert load_assignment(write(tmp_path, text, encoding)) == clean


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("points", "pionts", "problems[1]: unknown key `pionts`. Did you mean `points`?"),
        ("[[problems]]", "[[problem]]", "unknown key `problem`. Did you mean `problems`?"),
        ("_tubes", "_tube", "problems[1].id: there is no problem `ice_bath_tube`. Did you mean"),
        ('seed = "s"', "", "seed: is missing"),
        ('seed = "s"', 'seed = " "', "seed: is empty"),
        ('"s"', "“s”", "straight quotes"),
        ("10", "-1", "problems[1].points: input should be greater than or equal to 0"),
        ("10", "inf", "problems[1].points: input should be a finite number"),
        ('"s"', '"s"\ncases = 1', "cases: input should be greater than or equal to 5"),
        ('"s"', '"s"\ncases = 1000000', "cases: input should be less than or equal to 500"),
        ('"s"', '"s"\nbank = "nowhere"', "has no `corpus` folder"),
        ("10", "10\nweights = { l = 2 }", "weights: ice_bath_tubes has no answer `l`. Did you"),
        ("10", "10\nweights = { L = 0, t_melt = 0 }", "at least one weight"),
        ("10", "10\ntolerances = { L = 0.02 }", 'tolerances.L: `0.02` is no tolerance. Write "1%"'),
        ("10", '10\n[[problems]]\nid = "ice_bath_tubes"\npoints = 1', "listed twice"),
    ],
)
def test_a_fault_names_the_file_the_place_and_the_cause(tmp_path, old, new, message):
    with pytest.raises(InputError) as raised:
        Scheme(load_assignment(write(tmp_path, CLEAN.replace(old, new))))
    assert str(raised.value).startswith(str(tmp_path / "hw.toml"))
    assert message in str(raised.value)
    assert "\n" not in str(raised.value)


def test_weights_and_tolerances(tmp_path):
    text = CLEAN + 'weights = { L = 3 }\ntolerances = { L = "5%", t_melt = "6 hr" }\n'
    scheme = Scheme(load_assignment(write(tmp_path, text)))
    (terms,) = scheme.terms
    assert terms.answer_points == {"L": 7.5, "t_melt": 2.5}
    assert terms.tolerances["t_melt"].width(30) == pytest.approx(0.25)
    assert any("full marks to a known mistake: Used the heating" in w for w in scheme.warnings)
