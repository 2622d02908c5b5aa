"""Reports of progress, and the line that shows them."""
from __future__ import annotations

import math
import sys
from dataclasses import dataclass, fields
from decimal import ROUND_CEILING, ROUND_FLOOR, Context

from . import _c


def _shortened(figure: float, digits: int, safe_side: str) -> str:
    """Rounds so that a bound stays one. The float's own last-place error does not count."""
    rounded = Context(prec=digits, rounding=safe_side).create_decimal(f"{figure:.15g}")
    return f"{float(rounded) + 0:.{digits}g}"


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
    upper_bound: float = math.nan
    maximised: bool = False  # then `cut` is the lower bound, and the upper one is proved

    def _stage(self) -> str:
        if self.phase == "tree":
            return f"nodes {self.nodes} done, {self.open_nodes} open"
        if self.phase == "heuristic":
            return "searching for partitions"
        return f"iteration {self.iteration} ({self.relaxation})"

    def __str__(self) -> str:
        """As the command's line of progress has it."""
        lower, upper = self.lower_bound, self.upper_bound if self.maximised else self.cut
        sides = [(lower, ROUND_FLOOR), (upper, ROUND_CEILING)]
        shown = (zip(("bound", "best"), reversed(sides)) if self.maximised
                 else zip(("bound", "cut"), sides))
        words = [f"{self.seconds:.0f} s", self._stage()]
        words += [f"{label} {_shortened(figure, 9, safe_side)}"
                  for label, (figure, safe_side) in shown if math.isfinite(figure)]
        if math.isfinite(lower) and math.isfinite(upper):
            gap = (upper - lower) / max(abs(upper), abs(lower)) if upper > lower else 0
            words.append(f"gap {_shortened(100 * gap, 3, ROUND_CEILING)}%")
        return "  ".join(words)


COLUMNS = tuple(column.name for column in fields(Progress))


def take_progress(report: _c.gpb_progress) -> Progress:
    values = {name: getattr(report, name) for name in COLUMNS}
    values.update(phase=_c.PHASES[report.phase], relaxation=_c.RELAXATIONS[report.relaxation])
    return Progress(**values)


def _trace_columns(maximised: bool) -> tuple[str, ...]:
    """The upper bound has a column only if it is not `cut`."""
    return COLUMNS[:COLUMNS.index("upper_bound") + maximised]


def trace_header(maximised: bool) -> str:
    return ",".join(_trace_columns(maximised)) + "\n"


def trace_row(progress: Progress) -> str:
    def cell(value: object) -> str:
        if isinstance(value, float):
            return f"{value:.15g}" if math.isfinite(value) else ""
        return str(value)

    columns = _trace_columns(progress.maximised)
    return ",".join(cell(getattr(progress, name)) for name in columns) + "\n"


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
