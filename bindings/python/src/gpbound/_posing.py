"""From the options to the library's problem, with constraints given as files or as objects."""
from __future__ import annotations

import ctypes
import numbers
import os
import re
from typing import Any, Hashable, Iterable, Mapping, Sequence, cast

from . import _c
from ._edges import by_vertex
from ._errors import InputError
from ._networks import NetworkXGraph
from ._numbers import exact_text
from ._options import Given

CONSTRAINT_FILES = ("target_weights", "fixed", "together", "apart")


def _is_path(value: object) -> bool:
    """A string of numbers is a list, as on the command line."""
    if isinstance(value, str):
        return re.fullmatch(r"[0-9.,+\-eE ]*[0-9][0-9.,+\-eE ]*", value) is None
    return isinstance(value, os.PathLike)


def _is_sequence(value: object) -> bool:
    return (isinstance(value, Iterable) and not hasattr(value, "keys")
            and not isinstance(value, (str, bytes, set, frozenset)))


def listed_numbers(value: object, name: str) -> list[bytes]:
    """A number for each group, from a sequence or from the command's text with commas."""
    if isinstance(value, str):
        value = [item.strip() for item in value.split(",")]
    texts = ([exact_text(item, f"a number in {name}") for item in cast(Iterable[object], value)]
             if _is_sequence(value) else [])
    if not texts:
        raise InputError(f"{name} needs a list with a number for each group, not {value!r}")
    return texts


def plain_options(given: Given) -> _c.gpb_problem_options:
    """Those that need no graph, so that a mistake shows before a large one is read."""
    objective = given.choice("objective", _c.OBJECTIVES)
    if objective == 0 and not any(
            name in given for name in ("parts", "capacity", "capacities", "target_weights")):
        raise InputError("state the problem with parts=K or capacity=W")
    if "capacities" in given and "target_weights" in given:
        raise InputError("capacities and target_weights both limit the groups; give one of them")
    if "edits" in given and given["objective"] != "cluster-editing":
        raise InputError("edits needs objective='cluster-editing'")
    options = _c.gpb_problem_options(
        parts=given.count("parts"), objective=objective,
        **{name: given.exact(name) for name in ("capacity", "imbalance", "ufactor", "resolution")})
    for name in ("capacities", "target_weights"):
        if name in given:
            from_file = name == "target_weights" and _is_path(given[name])
            texts = _read_target_weights(given) if from_file else listed_numbers(given[name], name)
            if options.parts not in (0, len(texts)):
                raise InputError(f"{name} lists {len(texts)} groups, and parts is {options.parts}")
            options.parts = len(texts)
            setattr(options, name, (ctypes.c_char_p * len(texts))(*texts))
    return options


def _read_target_weights(given: Given) -> list[bytes]:
    if "parts" not in given:
        raise InputError("a file of target weights needs parts")
    read = _c.make(_c.library.gpb_target_weights_read, given.c_path("target_weights"),
                   ctypes.c_size_t(given.count("parts")),
                   ctypes.c_size_t(given.count("constraint")),
                   free=_c.library.gpb_target_weights_free)
    targets = ctypes.cast(read._as_parameter_, ctypes.POINTER(_c.gpb_target_weights)).contents
    return list(targets.weights[:targets.parts])


def _fixed_group(group: object) -> int:
    if group is None or (isinstance(group, numbers.Real) and group == -1):
        return _c.FREE
    if not isinstance(group, numbers.Integral) or not 0 <= int(group) < _c.FREE:
        raise InputError(f"fixed needs groups that are whole numbers from 0, not {group!r}")
    return int(group)


def _fixed(given: Given, graph: _c.Handle,
           vertices: Sequence[Hashable]) -> ctypes.Array[ctypes.c_size_t]:
    groups = (ctypes.c_size_t * len(vertices))()
    value = given["fixed"]
    if isinstance(value, (str, os.PathLike)):
        _c.call(_c.library.gpb_fixed_read, graph, given.c_path("fixed"), groups)
        return groups
    if hasattr(value, "keys"):
        value = {**dict.fromkeys(vertices), **dict(cast(Mapping[Hashable, object], value))}
    groups[:] = [_fixed_group(group) for group in by_vertex(value, vertices, "fixed")]
    return groups


def _listed_ends(pairs: object, name: str, vertices: Sequence[Hashable]) -> list[int]:
    if isinstance(pairs, NetworkXGraph):
        pairs = list(pairs.edges())
    if not isinstance(pairs, Iterable):
        raise InputError(f"{name} needs a list of pairs of vertices, or a path, not {pairs!r}")
    position = {vertex: at for at, vertex in enumerate(vertices)}
    ends = []
    for pair in pairs:
        both = list(pair) if isinstance(pair, Iterable) and not isinstance(pair, str) else []
        if len(both) != 2:
            raise InputError(f"{name} has {pair!r}, which is not a pair of vertices")
        for vertex in both:
            if not isinstance(vertex, Hashable) or vertex not in position:
                raise InputError(f"{name} has {vertex!r}, which is not a vertex")
            ends.append(position[vertex])
    return ends


def _pairs(given: Given, name: str, graph: _c.Handle, vertices: Sequence[Hashable]) -> Any:
    if isinstance(given[name], (str, os.PathLike)):
        read = _c.make(_c.library.gpb_pairs_read, graph, given.c_path(name),
                       free=_c.library.gpb_pairs_free)
        pairs = ctypes.cast(read._as_parameter_, ctypes.POINTER(_c.gpb_pairs)).contents
        ends = pairs.ends[:2 * pairs.count]
    else:
        ends = _listed_ends(given[name], name, vertices)
    return ctypes.pointer(_c.gpb_pairs(len(ends) // 2, (ctypes.c_size_t * len(ends))(*ends)))


def pose(options: _c.gpb_problem_options, given: Given, graph: _c.Handle,
         vertices: Sequence[Hashable]) -> _c.Handle:
    """Adds the constraints that name vertices to the plain options, and makes the problem."""
    if "fixed" in given:
        options.fixed = _fixed(given, graph, vertices)
    for name in ("together", "apart"):
        if name in given:
            setattr(options, name, _pairs(given, name, graph, vertices))
    return _c.make(_c.library.gpb_problem_new, graph, ctypes.byref(options),
                   free=_c.library.gpb_problem_free, parent=graph)
