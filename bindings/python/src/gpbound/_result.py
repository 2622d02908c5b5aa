"""What a run found."""
from __future__ import annotations

import ctypes
import itertools
import os
import tempfile
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable, ClassVar, Hashable, Iterator, Sequence

from . import _c
from ._edges import list_edges
from ._errors import Error, InputError, WriteError
from ._files import whole_file, write_lines
from ._instance import Instance
from ._numbers import bound, estimate, exact_number
from ._options import Figure, figure_for

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass
class Evidence:
    """The part of a result that stays in the library."""

    handle: _c.Handle
    instance: Instance
    options: _c.gpb_solve_options
    verdict: str | None = None
    certificate: str | None = None  # where it was last written
    dense: _c.Handle | None = None  # a second result, solved for its X

    def solved_for_matrix(self) -> _c.Handle:
        """Flows have no X, but a caller who did not choose them may expect one."""
        if self.dense is None:
            problem = self.instance.problem
            options = _c.gpb_solve_options(
                heuristic=_c.HEURISTICS.index("none"), time_limit=self.options.time_limit,
                max_iterations=self.options.max_iterations)
            self.dense = _c.make(_c.library.gpb_solve, problem, ctypes.byref(options),
                                 free=_c.library.gpb_result_free, parent=problem)
        return self.dense


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """Proved bounds on the optimum, and the best partition that was found.

    The attributes are named as the keys of the command's JSON. A Fraction is exact, and a float is
    an estimate. In a notebook, a result shows its report.
    """

    # The partition's value is the upper bound, or if `maximised` the lower. Only that can be None.
    lower_bound: Fraction | None
    upper_bound: Fraction | None
    partition: dict[Hashable, int] | None  # from each vertex to its group, counted from 0
    optimal: bool
    gap: float | None  # as a fraction, rounded up
    status: str
    problem: str
    description: str
    groups: int
    capacity: Fraction
    vertices: int
    edges: int
    notes: Sequence[str]
    relaxation: str
    relaxation_value: float | None
    relaxation_solved: bool
    eigenvalue_bound_estimate: float | None
    lp_bound_estimate: float | None
    iterations: int
    triangles: int
    inequalities: int
    nodes: int
    leaves: int
    seconds: float
    open_nodes: int = 0
    seconds_needed: float | None = None  # if the time limit had no room for one iteration
    objective: str = "min-cut"
    maximised: bool = False

    # take_result sets it on each result. It is no field, so that dataclasses.asdict leaves it out.
    _evidence: ClassVar[Evidence | None] = None

    def communities(self) -> list[set[Hashable]]:
        """The groups that have vertices, as NetworkX's functions take them."""
        members: dict[int, set[Hashable]] = {}
        for vertex, group in self._require_partition().items():
            members.setdefault(group, set()).add(vertex)
        return [members[group] for group in sorted(members)]

    def edits(self) -> list[tuple[Hashable, Hashable]]:
        """The pairs whose edge is to be added or deleted, to make each group a clique apart."""
        instance = self._held().instance
        groups = list(self._require_partition().values())
        listed = list_edges(instance.graph, instance.vertices, loops=False)
        edges = set(zip(listed.tails, listed.heads))
        return [(instance.vertices[i], instance.vertices[j])
                for i, j in itertools.combinations(range(self.vertices), 2)
                if ((i, j) in edges) != (groups[i] == groups[j])]

    def matrix(self) -> NDArray[np.float64] | None:
        """The relaxation's X in the graph's order of vertices; None if the run has none."""
        import numpy as np
        point = _c.library.gpb_result_iterate(self._with_matrix())
        if not point:
            return None
        order = point.contents.order  # which counts the extra vertices of unequal capacities
        whole = np.ctypeslib.as_array(point.contents.X, (order, order))
        return np.array(whole[:self.vertices, :self.vertices])

    def write_certificate(self, path: _c.AnyPath) -> None:
        """Writes the proof, for gpbound.check. A name that ends in .gz has it compressed."""
        _c.call(_c.library.gpb_result_save_certificate, self._held().handle, _c.c_path(path))
        self._held().certificate = os.fsdecode(path)

    def write_partition(self, path: _c.AnyPath, named: bool = False) -> None:
        """Writes a group number a line, or if `named`, CSV with the columns vertex and group."""
        layout = _c.PARTITION_LAYOUTS.index("named" if named else "plain")
        self._write_groups(path, _c.library.gpb_partition_write, layout)

    def write_edits(self, path: _c.AnyPath) -> None:
        """Writes the pairs of edits(), a pair a line, as PACE 2021 wants them."""
        self._write_groups(path, _c.library.gpb_edits_write)

    def write_matrix(self, path: _c.AnyPath) -> None:
        """Writes X, a row a line, with the vertices in order of their groups."""
        write_lines(path, self._matrix_rows())

    def write_report(self, path: _c.AnyPath, title: str | None = None,
                     figure: Figure | None = None) -> None:
        """Writes one HTML page with the verdict and the figures, or only `figure`, as SVG. If the
        name ends in .svg, the figure is by default the graph."""
        self._write_report(path, title, figure=figure_for(path, figure))

    def _write_groups(self, path: _c.AnyPath, write: Callable[..., int], *form: int) -> None:
        self._require_partition()
        held = self._held()
        groups = _c.library.gpb_result_summary(held.handle).contents.partition
        with whole_file(path) as stream:
            _c.call(write, held.instance.graph, groups, *form, stream)

    def _with_matrix(self) -> _c.Handle:
        held = self._held()
        automatic = _c.RELAXATIONS[held.options.relaxation] == "auto"
        return held.solved_for_matrix() if automatic and self.relaxation == "flow" else held.handle

    def _matrix_rows(self) -> Iterator[str]:
        point = _c.library.gpb_result_iterate(self._with_matrix())
        if not point:
            raise InputError("this run did not solve the whole problem's relaxation")
        n, stride = self.vertices, point.contents.order
        groups = list(self.partition.values()) if self.partition else [0] * n
        order = sorted(range(n), key=groups.__getitem__)
        for i in order:
            row = point.contents.X[i * stride:i * stride + n]
            yield " ".join(f"{row[j]:.6f}" for j in order) + "\n"

    def _write_report(self, path: _c.AnyPath, title: str | None, **form: int) -> None:
        held = self._held()
        words = {"title": title or held.instance.title, "verdict": held.verdict,
                 "certificate": held.certificate}
        options = _c.gpb_report_options(
            **form, **{name: _c.c_string(text) for name, text in words.items() if text})
        with whole_file(path) as stream:
            _c.call(_c.library.gpb_result_write_report, held.handle, ctypes.byref(options), stream)

    def _repr_html_(self) -> str | None:
        if self._evidence is None:
            return None
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "fragment.html")
            self._write_report(path, None, fragment=True)
            return path.read_text(encoding="utf-8")

    def _write_failure(self) -> WriteError | None:
        """The one that ended the run, if any did."""
        message = _c.library.gpb_result_summary(self._held().handle).contents.write_failure
        return WriteError(f"the run ended early: {_c.text(message)}") if message else None

    def _require_partition(self) -> dict[Hashable, int]:
        if self.partition is None:
            raise InputError("there is no partition")
        return self.partition

    def _held(self) -> Evidence:
        if self._evidence is None:
            raise Error("a copy of a result has its figures, but not its proof; "
                        "write the files from the original")
        return self._evidence

    def __getstate__(self) -> dict[str, Any]:
        """So that a result can come back from another process."""
        return {**vars(self), "_evidence": None}

    def __repr__(self) -> str:
        return (f"<Result lower_bound={self.lower_bound} "
                f"upper_bound={self.upper_bound} status={self.status!r}>")


class Interrupted(KeyboardInterrupt):
    """Ctrl-C ended a run. `result` has its valid bounds, unless nothing was being solved."""

    def __init__(self, result: Result | None) -> None:
        super().__init__(result)
        self.result = result


def take_result(evidence: Evidence) -> Result:
    instance = evidence.instance
    summary = _c.library.gpb_result_summary(evidence.handle).contents
    posed = _c.library.gpb_problem_describe(instance.problem).contents
    n = len(instance.vertices)
    groups = summary.partition[:n] if summary.partition else None
    same = ("optimal", "relaxation_solved", "iterations", "triangles", "inequalities", "nodes",
            "leaves", "seconds", "open_nodes")
    result = Result(
        lower_bound=bound(summary, "lower"),
        upper_bound=bound(summary, "upper"),
        partition=None if groups is None else dict(zip(instance.vertices, groups)),
        gap=estimate(summary.gap),
        status=_c.text(_c.library.gpb_outcome_name(summary.outcome)),
        problem=_c.PROBLEM_KINDS[posed.kind],
        description=_c.text(posed.description),
        objective=_c.OBJECTIVES[posed.objective],
        maximised=posed.maximised,
        groups=posed.groups,
        capacity=exact_number(posed.capacity.decode()),
        vertices=n,
        edges=_c.library.gpb_graph_describe(instance.graph).contents.edges,
        notes=instance.notes,
        relaxation=_c.RELAXATIONS[summary.relaxation],
        relaxation_value=estimate(summary.relaxation_value),
        eigenvalue_bound_estimate=estimate(summary.eigenvalue_bound),
        lp_bound_estimate=estimate(summary.lp_bound),
        seconds_needed=summary.seconds_needed or None,
        **{name: getattr(summary, name) for name in same})
    object.__setattr__(result, "_evidence", evidence)
    return result
