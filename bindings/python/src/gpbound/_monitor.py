"""Runs the library in a thread of its own.

Python handles a signal only in the main thread, and only between its own instructions. So the
caller's thread waits in Python, where Ctrl-C can reach it, and the run learns of that through its
progress callback.
"""
from __future__ import annotations

import contextlib
import ctypes
import threading
from typing import Callable, Iterator, TypeVar

from . import _c
from ._options import Given
from ._progress import ProgressLine, someone_watches, take_progress, trace_row

T = TypeVar("T")

SECONDS_BETWEEN_LINES = 0.25


class _BlasThreads:
    """The number is the whole process's, and NumPy may share it. So the first of the runs that are
    under way sets it, and the last puts it back."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._runs = 0
        self._before = 0

    @contextlib.contextmanager
    def set_to(self, threads: int) -> Iterator[None]:
        with self._lock:
            if self._runs == 0:
                self._before = _c.library.gpb_blas_set_threads(ctypes.c_size_t(threads))
            self._runs += 1
        try:
            yield
        finally:
            with self._lock:
                self._runs -= 1
                if self._runs == 0 and self._before > 0:
                    _c.library.gpb_blas_set_threads(ctypes.c_size_t(self._before))


_blas_threads = _BlasThreads()


class Monitor:
    def __init__(self, given: Given, options: _c.gpb_solve_options) -> None:
        wanted = given["progress"]
        self._listener = wanted if callable(wanted) else None
        if wanted is None:
            self._shown = not given.flag("quiet") and someone_watches()
        else:
            self._shown = self._listener is None and given.flag("progress")
        self.blas_threads = 1 if options.exact else max(options.threads, 1)
        self._latest: _c.gpb_progress | None = None
        self._failure: BaseException | None = None
        self.trace: list[str] | None = [] if "trace" in given else None
        self.stopping = False
        self.interrupted = False  # by Ctrl-C
        options.progress = _c.gpb_progress_callback(self._hear)

    def stop(self) -> None:
        self.stopping = True

    def fail(self, failure: BaseException) -> None:
        """No exception can pass through C, so it stops the run and is raised afterwards."""
        self._failure = self._failure or failure
        self.stopping = True

    def _hear(self, report: ctypes._Pointer[_c.gpb_progress], _context: object) -> bool:
        try:
            self._latest = _c.gpb_progress.from_buffer_copy(report.contents)
            if self.trace is not None:
                self.trace.append(trace_row(take_progress(self._latest)))
            if self._listener is not None and not self.stopping:
                answer = self._listener(take_progress(self._latest))
                if answer is not None and not answer:
                    self.stopping = True
        except BaseException as failure:
            self.fail(failure)
        return not self.stopping

    def _wait(self, done: threading.Event) -> None:
        line = ProgressLine()
        try:
            while not done.wait(SECONDS_BETWEEN_LINES):
                if self._shown and self._latest is not None:
                    line.show(str(take_progress(self._latest)))
        finally:
            line.clear()

    def run(self, work: Callable[[], T]) -> T:
        """After Ctrl-C it still returns what the work gave. A second Ctrl-C leaves the thread to
        end by itself."""
        outcome: list[T] = []
        done = threading.Event()

        def work_and_tell() -> None:
            try:
                with _blas_threads.set_to(self.blas_threads):
                    outcome.append(work())
            except BaseException as failure:
                self.fail(failure)
            finally:
                done.set()

        worker = threading.Thread(target=work_and_tell, name="gpbound", daemon=True)
        try:
            worker.start()
            self._wait(done)
        except KeyboardInterrupt:
            self.stopping = self.interrupted = True
            if worker.is_alive():
                self._wait(done)
            if not outcome:
                raise
        finally:
            self.stopping = True
        if self._failure is not None:
            raise self._failure
        return outcome[0]
