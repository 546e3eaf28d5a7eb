"""A progress bar, once a run has proved long."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Lock, Thread

_SECONDS_BEFORE_SHOWING = 1.0
# A worker that was forked in the middle of an import could wait for its end for ever.
_IMPORTING = Lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_IMPORTING.acquire, after_in_parent=_IMPORTING.release, after_in_child=_IMPORTING.release
    )


@contextmanager
def progress_bar(fraction: Callable[[], float], *, wanted: bool) -> Iterator[Callable[[], None]]:
    """Yields the function that clears the bar. A thread draws it, so it costs the records nothing."""
    finished = Event()

    def draw() -> None:
        if finished.wait(_SECONDS_BEFORE_SHOWING):
            return
        with _IMPORTING:
            from rich.console import Console
            from rich.progress import Progress

        console = Console(stderr=True)
        with Progress(console=console, transient=True, redirect_stdout=False, redirect_stderr=False) as bar:
            task = bar.add_task("Checking", total=1)
            while not finished.wait(0.1):
                bar.update(task, completed=fraction())

    thread = Thread(target=draw, daemon=True)

    def clear() -> None:
        finished.set()
        if thread.is_alive():
            thread.join()

    if wanted and sys.stderr.isatty():
        thread.start()
    try:
        yield clear
    finally:
        clear()
