"""A graph as lists, which is the form that every kind of graph object takes on its way to C."""
from __future__ import annotations

import ctypes
from dataclasses import dataclass, field
from typing import Any, Hashable, Iterable, Mapping, Sequence, cast

from . import _c
from ._errors import InputError
from ._numbers import exact_text

LARGEST_EXACT_INTEGER = 2**53


@dataclass
class EdgeList:
    vertices: Sequence[Hashable]
    tails: Sequence[int]  # positions in `vertices`
    heads: Sequence[int]
    weights: Sequence[object] | None = None
    vertex_weights: Sequence[object] | None = None
    notes: list[str] = field(default_factory=list)


def by_vertex(values: object, vertices: Sequence[Hashable], what: str) -> list[Any]:
    """One value for each vertex, from a mapping by vertex or from a sequence in their order."""
    if hasattr(values, "keys"):  # a pandas Series is no Mapping, but its order must not count
        mapping = dict(cast(Mapping[Hashable, object], values))
        for vertex in vertices:
            if vertex not in mapping:
                raise InputError(f"{what} has nothing for the vertex {vertex!r}")
        for stranger in mapping.keys() - set(vertices):
            raise InputError(f"{what} has {stranger!r}, which is not a vertex")
        return [mapping[vertex] for vertex in vertices]
    if isinstance(values, (str, bytes, set, frozenset)) or not isinstance(values, Iterable):
        raise InputError(f"{what} needs a dict or a sequence, not {values!r}")
    listed = list(values)
    if len(listed) != len(vertices):
        raise InputError(f"{what} has {len(listed)} entries for {len(vertices)} vertices")
    return listed


def _names(vertices: Sequence[Hashable]) -> list[bytes]:
    """The library needs names that differ, which str(1) and str("1") do not."""
    for spelling in ("{!s}", "{!r}"):
        names = [_c.c_string(spelling.format(vertex)) for vertex in vertices]
        if all(names) and len(set(names)) == len(names):
            return names
    return [b"%d: %s" % pair for pair in enumerate(names)]


def _array(kind: Any, values: Sequence[object]) -> Any:
    array = (kind * len(values))()
    array[:] = values
    return array


def _is_double(value: object) -> bool:
    return type(value) is float or (type(value) is int and abs(value) <= LARGEST_EXACT_INTEGER)


def _weight_members(owner: str, weights: Sequence[object] | None) -> dict[str, object]:
    """Doubles where they lose nothing, since text is slower."""
    if weights is None:
        return {}
    if all(map(_is_double, weights)):
        return {owner + "_weights": _array(ctypes.c_double, weights)}
    texts = [exact_text(weight, f"the weight of {owner} {at}") for at, weight in enumerate(weights)]
    return {owner + "_weight_text": _array(ctypes.c_char_p, texts)}


def make_graph(edges: EdgeList, merge: int) -> _c.Handle:
    arrays = _c.gpb_graph_arrays(
        vertices=len(edges.vertices), edges=len(edges.tails), merge=merge,
        names=_array(ctypes.c_char_p, _names(edges.vertices)),
        **{"from": _array(ctypes.c_size_t, edges.tails),
           "to": _array(ctypes.c_size_t, edges.heads)},
        **_weight_members("edge", edges.weights), **_weight_members("vertex", edges.vertex_weights))
    return _c.make(_c.library.gpb_graph_from_arrays, ctypes.byref(arrays),
                   free=_c.library.gpb_graph_free)


def list_edges(graph: _c.Handle, vertices: Sequence[Hashable], loops: bool) -> EdgeList:
    """The way back, without the vertex weights."""
    tails, heads, weights = [], [], []
    tail, head = ctypes.c_size_t(), ctypes.c_size_t()
    weight = ctypes.create_string_buffer(_c.NUMBER_SIZE)
    for edge in range(_c.library.gpb_graph_describe(graph).contents.edges):
        _c.call(_c.library.gpb_graph_edge, graph, ctypes.c_size_t(edge), ctypes.byref(tail),
                ctypes.byref(head), weight)
        tails.append(tail.value)
        heads.append(head.value)
        weights.append(weight.value.decode())
    for vertex in range(len(vertices) if loops else 0):
        _c.call(_c.library.gpb_graph_loop_weight, graph, ctypes.c_size_t(vertex), weight)
        tails.append(vertex)
        heads.append(vertex)
        weights.append(weight.value.decode())
    return EdgeList(vertices, tails, heads, weights)
