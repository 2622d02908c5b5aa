"""gpbound.check. Every verdict is that of gpbound-check, the program that ships in the package."""
from __future__ import annotations

import contextlib
import gzip
import os
import re
import select
import subprocess
import tempfile
import zlib
from dataclasses import dataclass
from fractions import Fraction
from typing import Callable, Iterator

from . import _c
from ._errors import InputError, InvalidCertificate, LimitError
from ._numbers import exact_number

EXIT_VALID, EXIT_INVALID = 0, 1
PIECE_SIZE = 1 << 20
SECONDS_BETWEEN_LOOKS = 0.1


class CheckStopped(Exception):
    """The caller gave up before the checker had an answer."""


class Checker:
    """A running gpbound-check, to which a certificate is passed piece by piece."""

    def __init__(self, name: str, no_limits: bool) -> None:
        flags = ["--no-limits"] if no_limits else []
        self._name = name
        self._words = tempfile.TemporaryFile()  # a pipe could fill up while nobody reads it
        try:
            # In a session of its own, Ctrl-C at the terminal reaches only Python, which ends it.
            self._process = subprocess.Popen(
                [_c.NATIVE / "gpbound-check", *flags, "-"], stdin=subprocess.PIPE,
                stdout=self._words, stderr=self._words, start_new_session=True)
        except OSError as failure:
            self._words.close()
            raise LimitError(f"cannot run gpbound-check: {failure}") from failure
        assert self._process.stdin is not None
        self._input = self._process.stdin
        os.set_blocking(self._input.fileno(), False)

    def feed(self, piece: bytes, give_up: Callable[[], bool] = lambda: False) -> None:
        """Raises InvalidCertificate as soon as the checker has found a broken rule."""
        room = select.poll()
        room.register(self._input, select.POLLOUT)
        rest = memoryview(piece)
        while rest:
            if give_up():
                raise CheckStopped
            try:
                if room.poll(1000 * SECONDS_BETWEEN_LOOKS):
                    rest = rest[os.write(self._input.fileno(), rest):]
            except BrokenPipeError:
                self.verdict(give_up)
                raise LimitError(f"gpbound-check did not read all of {self._name}") from None

    def verdict(self, give_up: Callable[[], bool] = lambda: False) -> str:
        """Ends the input. Returns what the checker says of a valid certificate."""
        self._input.close()
        while self._process.poll() is None:
            if give_up():
                raise CheckStopped
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(SECONDS_BETWEEN_LOOKS)
        self._words.seek(0)
        words = _c.text(self._words.read())
        # Where SIGCHLD is ignored, subprocess reports 0 for any ending; so the words count too.
        if self._process.returncode == EXIT_VALID and words.startswith("valid certificate\n"):
            return words
        message = words.strip().replace("gpbound-check: standard input", self._name)
        if self._process.returncode == EXIT_INVALID:
            raise InvalidCertificate(message)
        raise LimitError(message.replace("--no-limits", "no_limits=True")
                         or f"gpbound-check gave no verdict on {self._name}")

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        self._input.close()
        self._words.close()


@dataclass(frozen=True, repr=False)
class Checked:
    """What a valid certificate proves, about the problem that it states itself."""

    lower_bound: Fraction | None
    upper_bound: Fraction | None
    optimal: bool
    vertices: int
    edges: int
    groups: int
    text: str  # all that the checker printed
    objective: str = "min-cut"

    def __repr__(self) -> str:
        return (f"<Checked lower_bound={self.lower_bound} "
                f"upper_bound={self.upper_bound} optimal={self.optimal}>")


def _pieces(path: _c.AnyPath) -> Iterator[bytes]:
    try:
        with open(_c.c_path(path), "rb") as file:
            plain = gzip.GzipFile(fileobj=file) if file.peek(2)[:2] == b"\x1f\x8b" else file
            yield from iter(lambda: plain.read(PIECE_SIZE), b"")
    except (OSError, EOFError, zlib.error) as failure:
        reason = getattr(failure, "strerror", None) or failure
        raise InputError(f"cannot read {os.fsdecode(path)}: {reason}") from failure


def check(path: _c.AnyPath, no_limits: bool = False) -> Checked:
    """Verifies a certificate, which may be compressed, or raises InvalidCertificate.

    A certificate that asks for very much work raises LimitError, unless `no_limits` is set. To
    confirm too that it is about your own graph, use audit(graph, given_certificate=path).
    """
    with contextlib.closing(Checker(os.fsdecode(path), no_limits)) as checker:
        for piece in _pieces(path):
            checker.feed(piece)
        words = checker.verdict()
    row = re.compile(r"^([a-z ]+?)  +(?:at most |.* \(exactly )?(-?[0-9][0-9./]*)", re.MULTILINE)
    figures = {label: exact_number(figure) for label, figure in row.findall(words)}
    lower, upper = figures.get("lower bound"), figures.get("upper bound")
    objective = re.search(r"^objective +([a-z-]+)", words, re.MULTILINE)
    return Checked(lower, upper, lower == upper, int(figures["vertices"]), int(figures["edges"]),
                   int(figures["groups"]), words, objective[1] if objective else "min-cut")
