"""From what the caller calls a graph to a problem that the library can solve."""
from __future__ import annotations

import ctypes
import os
from dataclasses import dataclass
from typing import Hashable, Iterable, Protocol, Sequence, Union, runtime_checkable

from . import _c
from ._edges import EdgeList, by_vertex, list_edges, make_graph
from ._errors import InputError
from ._networks import IGraphGraph, NetworkXGraph, from_igraph, from_networkx
from ._options import FILE_READING, Given, read_options
from ._posing import plain_options, pose


@runtime_checkable
class Matrix(Protocol):
    @property
    def shape(self) -> tuple[int, ...]: ...


Graph = Union[_c.AnyPath, NetworkXGraph, IGraphGraph, Matrix]

# [[0, 1], [1, 0]] could be any of the three, so the caller has to say which.
CONVERSIONS = (". Convert edges with networkx.Graph(edges), lists of neighbours with "
               "networkx.Graph(dict(enumerate(lists))), a dict of them with networkx.Graph(dict), "
               "and the rows of a matrix with numpy.array(rows)")


@dataclass(frozen=True)
class Instance:
    graph: _c.Handle
    problem: _c.Handle
    vertices: Sequence[Hashable]
    title: str | None
    notes: Sequence[str]


def graph_notes(graph: _c.Handle, given: Given, objective: int) -> list[str]:
    info = _c.library.gpb_graph_describe(graph).contents
    notes = _c.text(info.notes or b"").splitlines()
    if info.loops_dropped and _c.OBJECTIVES[objective] != "modularity":
        notes.append(f"loops dropped, since a loop is never cut: {info.loops_dropped}")
    if info.repeats_merged and "merge" not in given:
        notes.append(f"repeats of an edge that count only once: {info.repeats_merged}; "
                     "merge='sum' would add them up")
    return notes


def _own_vertices(graph: _c.Handle) -> Sequence[Hashable]:
    """A file's names or ids; without any, the numbers from 1, as in a named partition."""
    info = _c.library.gpb_graph_describe(graph).contents
    if not info.has_names:
        return range(1, info.vertices + 1)
    return [_c.text(_c.library.gpb_graph_vertex_name(graph, ctypes.c_size_t(vertex)))
            for vertex in range(info.vertices)]


def _convert(graph: object, given: Given) -> EdgeList:
    for name in FILE_READING:
        if name in given:
            raise InputError(f"{name} applies only to a graph in a file")
    if isinstance(graph, NetworkXGraph):
        return from_networkx(graph, given)
    if isinstance(graph, IGraphGraph):
        return from_igraph(graph, given)
    # Whoever has one of these has NumPy, which the package does not require.
    if hasattr(graph, "columns") and hasattr(graph, "index"):
        from ._frames import from_frame
        return from_frame(graph, given)
    if isinstance(graph, Matrix):
        from ._matrices import from_matrix
        return from_matrix(graph, given)
    raise TypeError("the graph must be a NetworkX or igraph graph, a matrix, a DataFrame or a "
                    f"path, and not a {type(graph).__name__}"
                    + (CONVERSIONS if isinstance(graph, Iterable) else ""))


def load(graph: Graph, given: Given) -> Instance:
    posing = plain_options(given)
    weights = given["vertex_weights"]
    modularity = given["objective"] == "modularity"
    if isinstance(graph, (str, os.PathLike)):
        reading = read_options(given)
        reading.unweighted_vertices |= weights is not None and reading.vertex_weights is None
        made = _c.make(_c.library.gpb_graph_read, _c.c_path(graph), ctypes.byref(reading),
                       free=_c.library.gpb_graph_free)
        vertices, notes = _own_vertices(made), graph_notes(made, given, posing.objective)
        title = os.path.basename(graph)
        if weights is not None and reading.vertex_weights is None:
            edges = list_edges(made, vertices, loops=modularity)
            edges.vertex_weights = by_vertex(weights, vertices, "vertex_weights")
            made = make_graph(edges, merge=0)
    else:
        edges = _convert(graph, given)
        names_attribute = isinstance(weights, str) and edges.vertex_weights is not None
        if weights is not None and not names_attribute:
            edges.vertex_weights = by_vertex(weights, edges.vertices, "vertex_weights")
        made = make_graph(edges, given.choice("merge", _c.MERGES))
        vertices, notes = edges.vertices, edges.notes + graph_notes(made, given, posing.objective)
        title = str(getattr(graph, "name", "")) if isinstance(graph, NetworkXGraph) else ""
    if modularity and isinstance(graph, (NetworkXGraph, IGraphGraph)) and graph.is_directed():
        notes.append("the modularity is that of the undirected graph")
    problem = pose(posing, given, made, vertices)
    doubts = _c.library.gpb_problem_describe(problem).contents.notes
    notes += _c.advice(doubts or b"").splitlines()
    return Instance(made, problem, vertices, title or None, notes)
