"""Write the two files that a new problem starts from."""

from pathlib import Path

from heatmark.bank.catalog import Bank, check_id
from heatmark.bank.location import BUILTIN_BANK
from heatmark.errors import InputError

_STARTER = Path(__file__).with_name("starter")


def start_problem(problem_id: str, bank: Path) -> tuple[Path, Path]:
    """The paths of the new record and solver."""
    check_id(problem_id)
    record = bank / "corpus" / f"{problem_id}.toml"
    solver = bank / "reference" / f"{problem_id}.py"
    own = Bank(bank).records if record.parent.is_dir() else {}
    # Letter case does not tell two files apart on Windows or macOS.
    for taken, path in {**Bank(BUILTIN_BANK).records, **own}.items():
        if taken.casefold() == problem_id.casefold():
            owner = path if taken in own else "a built-in problem"
            raise InputError(f"The id `{problem_id}` clashes with {owner}. Choose another.")
    if solver.exists():
        raise InputError(f"{solver}: already exists. Choose another id.")
    try:
        for path, template in ((record, "record.toml"), (solver, "solver.py")):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes((_STARTER / template).read_bytes())
    except OSError as error:
        raise InputError(f"{error.filename}: cannot be written: {error.strerror}.") from None
    return record, solver
