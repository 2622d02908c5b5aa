"""The commands gpbound and gpbound-check, which hand over to the programs in the package."""
from __future__ import annotations

import os
import signal
import sys
from typing import NoReturn

from ._c import NATIVE


def _become(name: str) -> NoReturn:
    for number in (signal.SIGPIPE, signal.SIGXFSZ):  # Python ignores these, which is inherited
        signal.signal(number, signal.SIG_DFL)
    os.execv(NATIVE / name, [str(NATIVE / name), *sys.argv[1:]])


def solver() -> NoReturn:
    _become("gpbound")


def checker() -> NoReturn:
    _become("gpbound-check")


if __name__ == "__main__":
    solver()
