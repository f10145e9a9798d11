"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

BankOption = Annotated[
    Path | None, typer.Option(metavar="DIR", help="A private bank, added to the built-in one.")
]
