"""Sharing work among forked processes, each of which starts with all that this one knows."""

import gc
import os
import signal
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Task = TypeVar("Task")
TaskResult = TypeVar("TaskResult")
MOST_BY_DEFAULT = 8


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_BY_DEFAULT)


def shared_out(
    work: Callable[[Task], TaskResult | None], tasks: Sequence[Task], jobs: int
) -> Generator[TaskResult | None, None, None]:
    """The answer to each task, in order. None means that no worker gave one, and the caller must do that task.

    So a worker that fails or is killed loses nothing, and an error is raised where it would be without workers.
    """
    jobs = min(jobs, len(tasks))
    if jobs < 2 or not hasattr(os, "fork"):
        yield from [None] * len(tasks)
        return
    from multiprocessing import get_context

    context = get_context("fork")
    workers, pipes = [], []
    try:
        with _interrupts_held(), suppress(OSError):  # The system allows no more processes, or no more pipes.
            for number in range(jobs):
                ours, theirs = context.Pipe()
                with theirs:
                    worker = context.Process(target=_serve, args=(work, tasks[number::jobs], theirs, ours), daemon=True)
                    worker.start()
                workers.append(worker)
                pipes.append(ours)
        for index in range(len(tasks)):
            answer = None
            with suppress(IndexError, EOFError, OSError):
                answer = pipes[index % jobs].recv()
            yield answer
    finally:
        for worker, pipe in zip(workers, pipes, strict=False):
            worker.kill()
            worker.join()
            pipe.close()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A new worker would print a traceback for Ctrl-C, and Python drops one that comes during the hooks of a fork.

    Blocking the signal would not do: the progress bar's thread would take it, and Python would still raise it here.
    """
    if threading.current_thread() is not threading.main_thread():  # No other is interrupted, or may set a handler.
        yield
        return
    held: list[int] = []
    before = signal.signal(signal.SIGINT, lambda number, _: held.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
        if held:
            signal.raise_signal(signal.SIGINT)


def _serve(work: Callable[[Task], object], tasks: Sequence[Task], own: "Connection", parents: "Connection") -> None:
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        gc.freeze()  # Walking what was inherited would copy every page of it.
        parents.close()  # Now sending fails once the parent is gone.
        for task in tasks:
            own.send(work(task))
    finally:
        os._exit(0)
