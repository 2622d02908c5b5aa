"""Reports of progress, and the line that shows them."""
from __future__ import annotations

import math
import sys
from dataclasses import dataclass, fields

from . import _c


@dataclass(frozen=True)
class Progress:
    """Where a run stands, with the columns of the command's --trace. The figures are floats, and
    NaN where one is not at hand."""

    phase: str
    iteration: int
    seconds: float
    primal_value: float
    dual_value: float
    residual: float
    step: float
    eigenvalue_bound: float
    lp_bound: float
    cut: float
    triangles: int
    relaxation: str
    inequalities: int
    lower_bound: float
    nodes: int
    open_nodes: int

    def __str__(self) -> str:
        words = [f"{self.seconds:.0f} s", self.phase]
        if math.isfinite(self.lower_bound):
            words.append(f"proved {self.lower_bound:.9g}")
        if math.isfinite(self.cut):
            words.append(f"cut {self.cut:.9g}")
        if self.cut > self.lower_bound > -math.inf:
            size = max(abs(self.cut), abs(self.lower_bound))
            words.append(f"gap {100 * (self.cut - self.lower_bound) / size:.3g}%")
        words.append(f"nodes {self.nodes} ({self.open_nodes} open)" if self.open_nodes
                     else f"iteration {self.iteration}")
        return "  ".join(words)


COLUMNS = tuple(column.name for column in fields(Progress))


def take_progress(report: _c.gpb_progress) -> Progress:
    values = {name: getattr(report, name) for name in COLUMNS}
    values.update(phase=_c.PHASES[report.phase], relaxation=_c.RELAXATIONS[report.relaxation])
    return Progress(**values)


def trace_row(progress: Progress) -> str:
    def cell(value: object) -> str:
        if isinstance(value, float):
            return f"{value:.15g}" if math.isfinite(value) else ""
        return str(value)

    return ",".join(cell(getattr(progress, name)) for name in COLUMNS) + "\n"


def someone_watches() -> bool:
    """Whether standard error is a terminal or a notebook, and not a log."""
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


class ProgressLine:
    """One line on standard error, written over with spaces since notebooks know no other way."""

    def __init__(self) -> None:
        self._width = 0

    def show(self, text: str) -> None:
        self._width = max(self._width, len(text))
        print(f"\r{text:{self._width}}", end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._width:
            print(f"\r{'':{self._width}}\r", end="", file=sys.stderr, flush=True)
