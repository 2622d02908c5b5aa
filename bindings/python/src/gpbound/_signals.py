"""The signals by which a scheduler ends a job, or warns that it will."""
from __future__ import annotations

import contextlib
import signal
import threading
import traceback
from typing import Callable, Iterator

ENDING = (signal.SIGTERM, signal.SIGHUP, signal.SIGUSR1, signal.SIGUSR2, signal.SIGXCPU)


@contextlib.contextmanager
def postponed(stop: Callable[[], None]) -> Iterator[None]:
    """A signal that would kill the process calls `stop`, and kills it only after the block.

    One that the program handles or ignores is left alone. Only the main thread can set a handler.
    """
    received: list[int] = []

    def note(number: int, _frame: object) -> None:
        received.append(number)
        stop()

    in_main_thread = threading.current_thread() is threading.main_thread()
    taken = [number for number in ENDING
             if in_main_thread and signal.getsignal(number) == signal.SIG_DFL]
    for number in taken:
        signal.signal(number, note)
    try:
        yield
    except Exception:
        if received:
            traceback.print_exc()  # nobody else will get to report it
        raise
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)
        if received:
            signal.raise_signal(received[0])
