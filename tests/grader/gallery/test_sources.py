import pytest

from heatmark.bank.catalog import Bank
from heatmark.bank.scaffold import start_problem
from heatmark.errors import InputError
from heatmark.gallery.source_file import SourceFile
from heatmark.gallery.sources import gallery_files, write_files
from heatmark.gallery.sweeps import plan_sweep


@pytest.fixture
def bank(tmp_path):
    start_problem("wall_loss", tmp_path / "bank")
    return tmp_path / "bank"


def test_a_change_clears_what_was_built_and_no_change_keeps_it(tmp_path):
    write_files(tmp_path, {"_examples/plot_a.py": "a", "_examples/plot_b.py": "b"})
    built = tmp_path / "plot_b.rst"
    built.touch(mode=0o444)
    write_files(tmp_path, {"_examples/plot_a.py": "a", "_examples/plot_b.py": "b"})
    assert built.exists()
    write_files(tmp_path, {"_examples/plot_a.py": "a"})
    assert [path.name for path in tmp_path.rglob("plot_*")] == ["plot_a.py"]


def test_a_folder_that_is_not_ours_is_left_alone(tmp_path):
    (tmp_path / "holiday.jpg").touch()
    with pytest.raises(InputError, match="Move these files away"):
        write_files(tmp_path, {})
    assert [path.name for path in tmp_path.iterdir()] == ["holiday.jpg"]


def test_the_default_sweep_varies_the_input_that_matters_most(bank):
    plan = plan_sweep(Bank(bank).load("wall_loss"))
    assert (plan.x, plan.start, plan.stop) == ("A", 5, 20)
    assert plan.results == {"q": "Rate of heat loss"}


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("def profile(ax, T_inn): ...", "line 1: `profile` takes `T_inn`.*Did you mean `T_in`"),
        ("def profile(): ...", "must take the axes to draw on, first"),
        ("def schematic(ax, L): ...", "must take the axes to draw on, alone"),
        ("from math import pi as q", "`q` means something else"),
        ("\ndef profile(ax:", "line 2"),
    ],
)
def test_a_faulty_figure_module_is_explained(bank, source, message):
    (bank / "reference" / "figures").mkdir()
    (bank / "reference" / "figures" / "wall_loss.py").write_text(source, encoding="utf-8")
    with pytest.raises(InputError, match=f"wall_loss.py: .*{message}"):
        gallery_files(Bank(bank))


def test_stated_inputs_outside_the_model_are_explained(bank):
    (record,) = bank.rglob("*.toml")
    text = record.read_text(encoding="utf-8")
    record.write_text(text.replace("value = -5", "value = 30"), encoding="utf-8")
    with pytest.raises(InputError, match=r"wall_loss\.toml: .*The wall is warmer than the air"):
        gallery_files(Bank(bank))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_on_windows_give_the_same_pages(bank, encoding):
    clean = gallery_files(Bank(bank))
    for path in [*bank.rglob("*.toml"), *bank.rglob("*.py")]:
        path.write_text(path.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
    assert gallery_files(Bank(bank)) == clean


def test_a_step_is_repeated_in_the_setup_only_if_it_is_called_before_its_turn(tmp_path):
    source = "def a(x): return b(x)\ndef b(x): return x\ndef c(x): return x\n"
    source += "def wrong(x): return 0\ndef curves(x): return c(x), wrong(x)\n"
    (tmp_path / "solver.py").write_text(source, encoding="utf-8")
    preamble = SourceFile(tmp_path / "solver.py").preamble(["a", "b", "c"])
    assert preamble == "def b(x):\n    return x\n\ndef wrong(x):\n    return 0"
