"""Lays out parts in other processes. They are always spawned, so that every system takes the same path."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Protocol

from calcgen.errors import OutputError
from calcgen.report.pdf.weasy import import_weasyprint, render_part


class Submit(Protocol):
    def __call__(self, html: str, css: str) -> Future[bytes]: ...


@contextmanager
def renderers(jobs: int) -> Iterator[Submit]:
    """Gives the function that starts a part. One process loads WeasyPrint at once; others start when needed."""
    if jobs == 1:
        yield render_here
        return
    others = set(multiprocessing.active_children())
    try:
        pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker)
    except (OSError, NotImplementedError):  # some sandboxes have no semaphores; one process gives the same pages
        yield render_here
        return
    try:
        pool.submit(_warm_up)  # if it fails, so does the first part, which says why
        yield lambda html, css: pool.submit(render_part, html, css)
    except BaseException as error:
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        if isinstance(error, BrokenProcessPool):
            raise OutputError(
                "A process that lays out pages was stopped, perhaps for lack of memory. "
                "The previous package is as it was; build again, with --jobs 1 if it recurs."
            ) from None
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def render_here(html: str, css: str) -> Future[bytes]:
    done: Future[bytes] = Future()
    done.set_result(render_part(html, css))
    return done


def _warm_up() -> None:
    import_weasyprint()


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)
