"""gpbound.solve."""
from __future__ import annotations

import ctypes
from typing import TYPE_CHECKING

from . import _c
from ._instance import Graph
from ._options import Given, Options
from ._result import Evidence, Result, take_result
from ._run import Run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def solve(graph: Graph, parts: int | None = None, **options: Unpack[Options]) -> Result:
    """Proves a lower bound on the least cut of a graph, and finds a partition.

    The graph is a NetworkX or igraph graph, an adjacency matrix, a DataFrame, or a path. State the
    problem with `parts`, `capacity` or both, or choose another `objective`, such as "modularity".
    `exact=True` goes on until the bounds meet, and `time_limit` sets the seconds after which to
    stop anyway. gpbound.Options lists the rest, with the constraints.

    Ctrl-C ends the run, writes its files, and raises gpbound.Interrupted with the result so far.
    """
    run = Run(graph, Given(parts, options), {})
    problem = run.instance.problem
    with run.saving_on_signals():
        handle = run.monitor.run(lambda: _c.make(
            _c.library.gpb_solve, problem, ctypes.byref(run.options),
            free=_c.library.gpb_result_free, parent=problem))
        result = take_result(Evidence(handle, run.instance, run.options))
        run.finish(result)
    return result
