"""What the commands share."""

import io
import os
import sys
from datetime import date
from typing import TextIO

import click

from pcfcheck.output.terminal import Terminal


def _remember_as_of(context: click.Context, _: click.Parameter, value: str | None) -> None:
    if value:
        context.meta["as_of"] = value


as_of_option = click.option(
    "--as-of",
    metavar="DATE",
    expose_value=False,
    callback=_remember_as_of,
    help='Fix "today", so that a run can be repeated. PCFCHECK_AS_OF does the same.',
)


def today() -> date:
    from pcfcheck.checking.run import resolve_today

    return resolve_today(click.get_current_context().meta.get("as_of"))


def needs_extra(extra: str, *modules: str) -> None:
    from importlib.util import find_spec

    if missing := [name for name in modules if find_spec(name) is None]:
        raise click.ClickException(f"This needs {' and '.join(missing)}. Run: pip install 'pcfcheck[{extra}]'")


def terminal_on(stream: TextIO) -> Terminal:
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="backslashreplace", write_through=False)
    return Terminal(
        stream, colour=stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    )


def utf8_output() -> TextIO:
    """Formats for programs are UTF-8, whatever the locale."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", write_through=False)
    return sys.stdout
