"""`pcfcheck template`."""

import os
import sys
from pathlib import Path

import click

from pcfcheck.cli.options import as_of_option, terminal_on, today
from pcfcheck.core.findings import NOT_WRITTEN, PcfcheckError
from pcfcheck.core.location import Location

KINDS = ("footprint", "study", "inventory", "project", "network", "pack")


@click.command()
@click.option("--pack", "name", default="pcf-core", show_default=True, metavar="ID|FILE", help="The pack that asks.")
@click.option("-o", "--output", required=True, type=Path, metavar="FILE", help="Ending in .xlsx, .csv or .yaml.")
@click.option("--kind", type=click.Choice(KINDS), help="By default the pack's first. Only footprint has a .csv.")
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@as_of_option
def template(name: str, output: Path, kind: str | None, force: bool) -> None:
    """Write a blank form for suppliers, or a workbook or YAML file to start a document from."""
    from pcfcheck.packs.loading import find_pack
    from pcfcheck.templates import forms
    from pcfcheck.workspace.outputs import write_file

    pack = find_pack(name)
    ending = output.suffix.lower()
    content = forms.template(pack, kind, ".yaml" if ending == ".yml" else ending, today=today(), folder=output.parent)
    if os.path.lexists(output) and not force:
        message = "The file exists, and may be a form that is filled in."
        raise PcfcheckError(Location(str(output)), message, "Choose another name, or give --force.", NOT_WRITTEN)
    write_file(output, content, [each.place.file for each in pack.lineage()])
    terminal_on(sys.stdout).line(f"Wrote the {kind or pack.kinds[0]} template of {pack.id} to {output}.")
