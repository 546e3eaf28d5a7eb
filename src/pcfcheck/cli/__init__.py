"""The command line. Each command imports the engine only when it runs."""

import gc
import os
import sys

import click

from pcfcheck.cli.calc import calc, compare
from pcfcheck.cli.check import check
from pcfcheck.cli.convert import convert
from pcfcheck.cli.inspect import inspect
from pcfcheck.cli.ledger import ledger
from pcfcheck.cli.options import as_of_option, terminal_on
from pcfcheck.cli.pack import pack
from pcfcheck.cli.report import report, serve
from pcfcheck.cli.template import template
from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.version import __version__

_COULD_NOT_RUN = 2
_INTERRUPTED = 130


@click.group(
    commands=[check, calc, compare, convert, inspect, ledger, pack, report, serve, template],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
@click.version_option(__version__, prog_name="pcfcheck")
@as_of_option
def pcfcheck() -> None:
    """Check carbon footprints against a methodology.

    Exit 0: all comply. Exit 1: some do not. Exit 2: something could not be read or run.
    """


def main() -> None:
    # Records make no cycles, and the collector would walk every key seen so far again and again.
    gc.set_threshold(200_000)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # Looking for them reads every installed package's metadata.
    code = _run()
    gc.freeze()  # Python would walk them once more on leaving.
    sys.exit(code)


def _run() -> int:
    try:
        with pcfcheck.make_context("pcfcheck", sys.argv[1:]) as context:
            code = pcfcheck.invoke(context)
        sys.stdout.flush()
    except click.exceptions.Exit as done:
        return done.exit_code
    except click.ClickException as error:
        error.show()
    except PcfcheckError as error:
        terminal_on(sys.stderr).finding(error.finding)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # Python flushes standard output once more on leaving.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        # Left to Python this would exit with 1, which reads as a verdict.
        if os.environ.get("PCFCHECK_DEBUG"):
            raise
        error.__traceback__ = None  # Its frames may hold what filled the memory.
        terminal_on(sys.stderr).line(("error", "error"), f"  {_why_stopped(error)}")
    else:
        return int(code or 0)
    return _COULD_NOT_RUN


def _why_stopped(error: Exception) -> str:
    if isinstance(error, MemoryError):
        return "The run stopped at the limit of this machine's memory. Split the input, or use a larger machine."
    hint = "" if isinstance(error, OSError) else " This is a fault in pcfcheck; PCFCHECK_DEBUG=1 shows where."
    return f"The run stopped: {type(error).__name__}: {error}.{hint}"
