"""`heatmark new`."""

from pathlib import Path
from typing import Annotated

import typer


def new(
    problem_id: Annotated[
        str, typer.Argument(metavar="ID", help="The problem's id, which names its function.")
    ],
    bank: Annotated[Path, typer.Option(metavar="DIR", help="Your bank. It is made if need be.")],
) -> None:
    """Start a problem: a small working record and solver to edit."""
    from heatmark.bank.scaffold import start_problem

    record, solver = start_problem(problem_id, bank)
    print(f"Wrote {record} and {solver}.")
    print(f"Edit both, then run: heatmark validate --bank {bank}")
