"""NetworkX and igraph graphs. They are known by their methods, so neither package is imported."""
from __future__ import annotations

import decimal
from typing import Any, Hashable, Iterator, Protocol, Sequence, runtime_checkable

from . import _c
from ._attributes import Attributes, weigh_edges, weigh_vertices
from ._edges import EdgeList
from ._errors import InputError
from ._numbers import exact_text
from ._options import Given


@runtime_checkable
class NetworkXGraph(Protocol):
    @property
    def nodes(self) -> Any: ...

    @property
    def edges(self) -> Any: ...

    def is_directed(self) -> bool: ...

    def is_multigraph(self) -> bool: ...


@runtime_checkable
class IGraphGraph(Protocol):
    @property
    def vs(self) -> Any: ...

    @property
    def es(self) -> Any: ...

    def is_directed(self) -> bool: ...

    def has_multiple(self) -> bool: ...

    def get_edgelist(self) -> list[tuple[int, int]]: ...


@runtime_checkable
class IGraphClustering(Protocol):
    @property
    def graph(self) -> IGraphGraph: ...

    @property
    def membership(self) -> Any: ...

    def __iter__(self) -> Iterator[list[int]]: ...


def _exact_sum(weights: list[object]) -> decimal.Decimal:
    digits = decimal.Context(prec=_c.NUMBER_SIZE, traps=[decimal.InvalidOperation, decimal.Inexact])
    try:
        with decimal.localcontext(digits):
            return sum((decimal.Decimal(exact_text(weight, "an edge's weight").decode())
                        for weight in weights), decimal.Decimal(0))
    except decimal.DecimalException:
        raise InputError(f"parallel edges have the weights {weights}, which have no sum") from None


def _add_up_parallel_edges(edges: EdgeList, directed: bool) -> None:
    """An object has each edge once, so a repeat is meant. Opposite arcs are still one edge."""
    bundles: dict[tuple[int, int], list[object]] = {}
    listed = edges.weights or [1] * len(edges.tails)
    for tail, head, weight in zip(edges.tails, edges.heads, listed):
        pair = (tail, head) if directed or tail < head else (head, tail)
        bundles.setdefault(pair, []).append(weight)
    repeats = len(edges.tails) - len(bundles)
    if repeats:
        edges.tails, edges.heads = zip(*bundles)
        edges.weights = [_exact_sum(weights) if len(weights) > 1 else weights[0]
                         for weights in bundles.values()]
        edges.notes.append(f"parallel edges whose weights were added up: {repeats}; "
                           "merge='equal' would count them once, as in a file")


def from_networkx(graph: NetworkXGraph, given: Given) -> EdgeList:
    position = {vertex: at for at, vertex in enumerate(graph.nodes)}
    triples = list(graph.edges(data=True))
    edges = EdgeList(list(position), [position[tail] for tail, _, _ in triples],
                     [position[head] for _, head, _ in triples])
    weigh_edges(edges, Attributes.of_dicts([data for _, _, data in triples]), given)
    weigh_vertices(edges, Attributes.of_dicts([data for _, data in graph.nodes(data=True)]), given)
    if graph.is_multigraph() and "merge" not in given:
        _add_up_parallel_edges(edges, graph.is_directed())
    return edges


def _names(graph: IGraphGraph, attribute: str) -> list[Hashable]:
    """Empty, unless every vertex has one and no two the same."""
    names = graph.vs[attribute] if attribute in graph.vs.attributes() else []
    return list(names) if len(set(names) - {None}) == len(graph.vs) else []


def from_igraph(graph: IGraphGraph, given: Given) -> EdgeList:
    """The vertices are their names, and else their numbers."""
    names, numbers = _names(graph, "name"), list(range(len(graph.vs)))
    pairs = graph.get_edgelist()
    edges = EdgeList(names or numbers, [tail for tail, _ in pairs], [head for _, head in pairs])
    if not names and "name" in graph.vs.attributes():
        edges.notes.append("the vertices go by their numbers, since names are missing or repeated")
    elif not names and _names(graph, "_nx_name") not in ([], numbers):
        edges.notes.append("the vertices go by igraph's numbers, and not by NetworkX's names; for "
                           "those, set graph.vs['name'] = graph.vs['_nx_name']")
    weigh_edges(edges, Attributes(graph.es.attributes(), graph.es.get_attribute_values), given)
    weigh_vertices(edges, Attributes(graph.vs.attributes(), graph.vs.get_attribute_values), given)
    if "merge" not in given and graph.has_multiple():
        _add_up_parallel_edges(edges, graph.is_directed())
    return edges


def clusters_by_vertex(clustering: IGraphClustering, graph: object,
                       vertices: Sequence[Hashable], what: str) -> list[set[Hashable]]:
    """A clustering holds the numbers of its own graph's vertices. They are matched with `vertices`
    by name if the names are the same, and else by position."""
    own = clustering.graph
    if len(own.vs) != len(vertices):
        raise InputError(f"{what} has {len(own.vs)} vertices, and not {len(vertices)}")
    by_number = isinstance(graph, IGraphGraph) and not _names(graph, "name")
    names = [] if by_number else _names(own, "name") or _names(own, "_nx_name")
    if set(names) != set(vertices):
        by_text = {str(vertex): vertex for vertex in vertices}  # a file's names are text
        same = set(map(str, names)) == by_text.keys()
        names = [by_text[str(name)] for name in names] if same else list(vertices)
    return [{names[number] for number in cluster} for cluster in clustering]
