"""The `heatmark` command. Each subcommand imports its heavy libraries when it runs."""

import io
import sys

import typer

from heatmark.cli import browse, check, kit, new, validate
from heatmark.errors import InputError

app = typer.Typer(
    help="Validated heat- and mass-transfer problems, and a grader that explains wrong answers.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.command("list")(browse.list_problems)
for command in (browse.show, check.check, kit.kit, validate.validate, new.new):
    app.command()(command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A legacy Windows code page has no π or ⁻¹.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        app(prog_name="heatmark")
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
