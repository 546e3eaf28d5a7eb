"""A progress bar, once a run has proved long."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Thread

_SECONDS_BEFORE_SHOWING = 1.0


@contextmanager
def progress_bar(fraction: Callable[[], float], *, wanted: bool) -> Iterator[Callable[[], None]]:
    """Yields the function that clears the bar. A thread draws it, so it costs the records nothing."""
    finished = Event()

    def draw() -> None:
        if finished.wait(_SECONDS_BEFORE_SHOWING):
            return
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
