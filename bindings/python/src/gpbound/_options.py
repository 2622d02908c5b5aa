"""The command's options as keyword arguments, and their way into the library's structures."""
from __future__ import annotations

import difflib
import math
import numbers
import os
import re
from typing import Any, Callable, Hashable, Iterable, Literal, Mapping, Sequence, TypedDict, Union

from . import _c
from ._c import AnyPath
from ._errors import InputError
from ._numbers import Number, exact_text
from ._progress import Progress

Figure = Literal["graph", "bounds", "tree", "matrix"]
Objective = Literal["min-cut", "max-cut", "modularity", "cluster-editing", "clique-partition"]
Partition = Union[AnyPath, Mapping[Any, Hashable], Iterable[Any]]


class Options(TypedDict, total=False):
    """What solve and audit take by keyword. Each means what the command's option of that name
    does (`gpbound solve --help`), and None leaves it at its default."""

    # The problem, with `parts`.
    imbalance: Number | None
    ufactor: int | None
    capacity: Number | None
    objective: Objective | None
    resolution: Number | None
    capacities: Iterable[Number] | None
    target_weights: AnyPath | Iterable[Number] | None
    fixed: AnyPath | Mapping[Any, int] | Iterable[int | None] | None
    together: AnyPath | Iterable[Iterable[Hashable]] | None
    apart: AnyPath | Iterable[Iterable[Hashable]] | None
    # The solver.
    exact: bool | None
    relaxation: Literal["dnn", "sdp", "met", "cuts", "flow", "auto"] | None
    method: Literal["fast", "paper"] | None
    step_rule: Literal["adaptive", "balanced"] | None
    tolerance: float | None
    max_iterations: int | None
    time_limit: float | None
    gap: Number | None
    stop_at: Number | None
    node_limit: int | None
    threads: int | None
    heuristic: Literal["search", "vc", "hyp", "anneal", "none"] | None
    heuristic_time: float | None
    seed: int | None
    start: Partition | None
    resume: AnyPath | None
    share: tuple[int, int] | str | None
    checkpoint_interval: float | None
    # Output.
    certificate: AnyPath | None
    partition: AnyPath | None
    named_partition: AnyPath | None
    edits: AnyPath | None
    trace: AnyPath | None
    matrix: AnyPath | None
    report: AnyPath | None
    figure: Figure | None
    progress: bool | Callable[[Progress], bool | None] | None
    quiet: bool | None
    # Reading any graph.
    vertex_weights: AnyPath | Mapping[Any, Number] | Iterable[Number] | None
    weight_column: str | None
    merge: Literal["equal", "sum", "max", "min"] | None
    unweighted: bool | None
    unweighted_edges: bool | None
    unweighted_vertices: bool | None
    # Reading a file.
    format: str | None
    variable: str | None
    constraint: int | None
    vertices: int | None
    header: bool | Literal["auto", "yes", "no"] | None
    decimal_comma: bool | Literal["auto", "yes", "no"] | None
    encoding: str | None


FILE_READING = ("format", "variable", "constraint", "vertices", "header", "decimal_comma",
                "encoding")


class Given:
    """The options of one call. ctypes would wrap a number that is out of range, so every value is
    checked here as it is taken."""

    def __init__(self, parts: object, options: Mapping[str, object]) -> None:
        known = ["parts", *Options.__annotations__]
        for name in options.keys() - known:
            near = ([option for option in known if option.startswith(name + "_")]
                    or difflib.get_close_matches(name, known, n=1))
            raise TypeError(f"unknown option {name}"
                            + (f"; did you mean {near[0]}?" if near else ""))
        self._values = {"parts": parts, **options}

    def __contains__(self, name: str) -> bool:
        return self[name] is not None

    def __getitem__(self, name: str) -> object:
        return self._values.get(name)

    def _refusal(self, name: str, wanted: str) -> InputError:
        return InputError(f"{name} needs {wanted}, not {self[name]!r}")

    def flag(self, name: str) -> bool:
        if self[name] not in (None, False, True):
            raise self._refusal(name, "True or False")
        return bool(self[name])

    def count(self, name: str, least: int = 1, default: int = 0) -> int:
        value = self[name]
        if value is None:
            return default
        if (isinstance(value, bool) or not isinstance(value, numbers.Integral)
                or not least <= int(value) <= _c.UNLIMITED):
            raise self._refusal(name, f"a whole number from {least} to {_c.UNLIMITED}")
        return int(value)

    def real(self, name: str) -> float:
        """The library takes 0 for an option that is not given, so a given 0 is made tiny."""
        value = self[name]
        if value is None:
            return 0
        if (isinstance(value, bool) or not isinstance(value, numbers.Real)
                or not 0 <= float(value) < math.inf):
            raise self._refusal(name, "a finite number that is not negative")
        return float(value) or 1e-9

    def exact(self, name: str) -> bytes | None:
        return exact_text(self[name], name) if name in self else None

    def choice(self, name: str, choices: Sequence[str]) -> int:
        """The first of the choices is the default."""
        value = self[name]
        if choices is _c.CHOICES and isinstance(value, bool):
            value = "yes" if value else "no"
        if value is not None and value not in choices:
            raise self._refusal(name, "one of " + ", ".join(map(repr, choices)))
        return 0 if value is None else choices.index(value)

    def word(self, name: str) -> bytes | None:
        value = self[name]
        if value is not None and not isinstance(value, str):
            raise self._refusal(name, "a string")
        return None if value is None else _c.c_string(value)

    def path(self, name: str) -> str | None:
        value = self[name]
        if value is not None and not isinstance(value, (str, os.PathLike)):
            raise self._refusal(name, "a path")
        return None if value is None else os.fsdecode(value)

    def c_path(self, name: str) -> bytes | None:
        path = self.path(name)
        return None if path is None else _c.c_path(path)

    def unweighted(self, what: Literal["edges", "vertices"]) -> bool:
        return self.flag("unweighted") or self.flag("unweighted_" + what)


def read_options(given: Given) -> _c.gpb_read_options:
    second_file = isinstance(given["vertex_weights"], (str, os.PathLike))
    return _c.gpb_read_options(
        **{name: given.word(name) for name in ("format", "variable", "weight_column", "encoding")},
        vertex_weights=given.c_path("vertex_weights") if second_file else None,
        constraint=given.count("constraint"),
        vertices=given.count("vertices"),
        merge=given.choice("merge", _c.MERGES),
        header=given.choice("header", _c.CHOICES),
        decimal_comma=given.choice("decimal_comma", _c.CHOICES),
        unweighted_edges=given.unweighted("edges"),
        unweighted_vertices=given.unweighted("vertices"))


def figure_for(path: AnyPath | None, figure: object) -> int:
    """The gpb_figure that a report is to hold. A name in .svg asks for one, by default the graph.
    """
    ending = os.path.splitext(os.fsdecode(path or ""))[1].lower()
    if figure is not None and (path is None or figure not in _c.FIGURES[1:]):
        raise InputError(f"figure needs a report, and one of {_c.FIGURES[1:]}; it is {figure!r}")
    if ending in (".pdf", ".png", ".eps", ".jpg"):
        raise InputError(f"a report is HTML and a figure is SVG, so neither can be {ending}")
    return _c.FIGURES.index(figure or ("graph" if ending == ".svg" else "none"))


def _share(given: Given) -> tuple[int, int]:
    """The library counts the shares from 0, and the command from 1."""
    value = given["share"]
    if value is None:
        return 0, 0
    spelt = "/".join(map(str, value)) if isinstance(value, (tuple, list)) else str(value)
    found = re.fullmatch("([0-9]{1,9})/([0-9]{1,9})", spelt)
    if found is None or not 1 <= int(found[1]) <= int(found[2]) or "resume" not in given:
        raise InputError(f"share needs resume, and a pair (I, N) with 1 <= I <= N; it is {value!r}")
    return int(found[1]) - 1, int(found[2])


def _relaxation(given: Given) -> int:
    """Flows have no matrix X."""
    name = "auto" if given["relaxation"] is None else given["relaxation"]
    chosen = given.choice("relaxation", _c.RELAXATIONS)
    wants_matrix = "matrix" in given or given["figure"] == "matrix"
    if wants_matrix and name == "flow":
        raise InputError("relaxation='flow' has no matrix to write or draw")
    return _c.RELAXATIONS.index("dnn" if wants_matrix else "auto") if name == "auto" else chosen


def solve_options(given: Given) -> _c.gpb_solve_options:
    if "step_rule" in given and given["method"] != "paper":
        raise InputError("step_rule needs method='paper'")
    if given["tolerance"] == 0:
        raise InputError("tolerance needs a number above 0")
    exact = given.flag("exact") or "resume" in given
    saved = given.path("certificate")
    replaceable = saved is not None and (os.path.isfile(saved) or not os.path.exists(saved))
    if "checkpoint_interval" in given and not (exact and replaceable):
        raise InputError("checkpoint_interval needs exact=True, and a regular file as certificate")
    share, shares = _share(given)
    return _c.gpb_solve_options(
        relaxation=_relaxation(given),
        method=given.choice("method", _c.METHODS),
        step_rule=given.choice("step_rule", _c.STEP_RULES),
        heuristic=given.choice("heuristic", _c.HEURISTICS),
        **{name: given.real(name)
           for name in ("tolerance", "time_limit", "heuristic_time", "checkpoint_interval")},
        max_iterations=given.count("max_iterations", least=0, default=_c.UNLIMITED),
        seed=given.count("seed", least=0, default=1),
        node_limit=given.count("node_limit"),
        threads=given.count("threads"),
        stop_at=given.exact("stop_at"),
        gap=given.exact("gap"),
        trace_bounds="trace" in given,
        exact=exact,
        resume=given.c_path("resume"),
        share=share,
        shares=shares,
        checkpoint=given.c_path("certificate") if exact and replaceable else None)
