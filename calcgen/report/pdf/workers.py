"""Lays out parts in other processes. They are always spawned, so that every system takes the same path."""

import gc
import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path
from queue import SimpleQueue
from typing import Any, NoReturn, Protocol

from calcgen.errors import OutputError
from calcgen.report.pdf.font_setup import plain_folder
from calcgen.report.pdf.interrupts import interrupts_held
from calcgen.report.pdf.weasy import import_weasyprint, render_part

_BACKLOG = 3  # parts that one process lays out in the time that another takes to start
_STOPPED = (
    "A process that lays out pages was stopped, perhaps for lack of memory. "
    "The previous package is as it was; build again, with --jobs 1 if it recurs."
)
_started_early: list["_Pool"] = []


class Submit(Protocol):
    def __call__(self, html: str, css: str) -> Future[bytes]: ...


@contextmanager
def renderers(jobs: int) -> Iterator[Submit]:
    """Gives the function that starts a part. One process loads WeasyPrint at once; others start when needed."""
    pool = _started_early.pop() if _started_early else _Pool(jobs)
    try:
        yield pool.submit
    except BaseException:
        pool.kill()
        raise
    finally:
        pool.close()


@contextmanager
def head_start(jobs: int) -> Iterator[None]:
    """Lets the first process of the next `renderers` load WeasyPrint while this one reads the project."""
    _started_early.append(_Pool(jobs))
    try:
        yield
    finally:
        if _started_early:
            (unused := _started_early.pop()).kill()
            unused.close()


def render_here(html: str, css: str) -> Future[bytes]:
    done: Future[bytes] = Future()
    done.set_result(render_part(html, css))
    return done


class _Pool:
    """Unlike the standard library's, it starts no process for a part that would be done before it was ready."""

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        self._waiting: SimpleQueue[tuple[Future[bytes], str, str] | None] = SimpleQueue()
        self._workers: list[tuple[Any, threading.Thread]] = []
        self._folder: Path | None = None  # for their temporary files, which one that is killed cannot remove
        if jobs > 1:
            self._start_worker()

    def submit(self, html: str, css: str) -> Future[bytes]:
        if not self._workers:
            return render_here(html, css)
        future: Future[bytes] = Future()
        self._waiting.put((future, html, css))
        if len(self._workers) < self._jobs and self._waiting.qsize() > _BACKLOG * len(self._workers):
            self._start_worker()
        return future

    def kill(self) -> None:
        for process, _ in self._workers:
            process.kill()

    def close(self) -> None:
        for _ in self._workers:
            self._waiting.put(None)
        for process, feeder in self._workers:
            feeder.join()
            process.join()
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _start_worker(self) -> None:
        context = multiprocessing.get_context("spawn")
        with suppress(OSError), interrupts_held():  # some sandboxes allow no process; fewer give the same pages
            self._folder = self._folder or plain_folder()
            ours, theirs = context.Pipe()
            with theirs:
                (process := context.Process(target=_work, args=(theirs, self._folder), daemon=True)).start()
            (feeder := threading.Thread(target=self._feed, args=(ours,), daemon=True)).start()
            self._workers.append((process, feeder))

    def _feed(self, worker: Any) -> None:
        with worker:
            for future, html, css in iter(self._waiting.get, None):
                try:
                    worker.send((html, css))
                    answer = worker.recv()
                except (EOFError, OSError):
                    answer = OutputError(_STOPPED)
                (future.set_exception if isinstance(answer, Exception) else future.set_result)(answer)


def _work(parent: Any, folder: Path) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    tempfile.tempdir = str(folder)
    threading.Thread(target=_end_with_parent, args=(folder,), daemon=True).start()
    gc.disable()  # each part ends with a collection of its own
    with suppress(OutputError):  # the first part then fails too, and says why
        import_weasyprint()
    import_module("pikepdf")
    gc.freeze()
    with suppress(EOFError, OSError):
        while True:
            html, css = parent.recv()
            try:
                answer: bytes | Exception = render_part(html, css)
            except Exception as error:
                answer = error
            parent.send(answer)
    _end(folder)


def _end_with_parent(folder: Path) -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    _end(folder)


def _end(folder: Path) -> NoReturn:
    """The parent may be gone. If not it is waiting, and nothing else needs putting away."""
    for _ in range(10):  # another thread may be adding or removing a font
        shutil.rmtree(folder, ignore_errors=True)
    os._exit(0)
