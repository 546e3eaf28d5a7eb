"""`pcfcheck inspect`."""

import sys
from typing import Any

import click

from pcfcheck.cli.options import terminal_on
from pcfcheck.cli.runs import run_options, start_run


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="FILE...")
@run_options
def inspect(paths: tuple[str, ...], **options: Any) -> int:
    """Show how a supplier's file is read, and draft the config that would settle the rest.

    Exit 0: every record could be read, whatever its verdict. Exit 2: something could not be read.
    """
    from pcfcheck.output.inspection import write_inspection

    return write_inspection(start_run(paths, own=False, **options), terminal_on(sys.stdout))
