"""NetworkX and igraph graphs. They are known by their methods, so neither package is imported."""
from __future__ import annotations

from typing import Any, Callable, Hashable, Iterable, Protocol, Sequence, runtime_checkable

from ._edges import EdgeList
from ._errors import InputError
from ._options import Given


@runtime_checkable
class NetworkXGraph(Protocol):
    @property
    def nodes(self) -> Any: ...

    @property
    def edges(self) -> Any: ...

    def is_multigraph(self) -> bool: ...


@runtime_checkable
class IGraphGraph(Protocol):
    @property
    def vs(self) -> Any: ...

    @property
    def es(self) -> Any: ...

    def get_edgelist(self) -> list[tuple[int, int]]: ...


Attribute = Callable[[str], Iterable[object]]  # its values, with None where one is missing


def _weights(attribute: Attribute, chosen: object, owner: str) -> list[object] | None:
    """The attribute that was chosen, which must exist, or else "weight" if that does."""
    values = list(attribute(chosen if isinstance(chosen, str) else "weight"))
    if any(value is not None for value in values):
        return [1 if value is None else value for value in values]
    if isinstance(chosen, str):
        raise InputError(f"no {owner} has the attribute {chosen!r}")
    return None


def _weigh(edges: EdgeList, of_edges: Attribute, of_vertices: Attribute, given: Given) -> EdgeList:
    if not given.unweighted("edges") and edges.tails:
        given.word("weight_column")  # refuses anything but a string
        edges.weights = _weights(of_edges, given["weight_column"], "edge")
    if not given.unweighted("vertices") or isinstance(given["vertex_weights"], str):
        edges.vertex_weights = _weights(of_vertices, given["vertex_weights"], "vertex")
    return edges


def from_networkx(graph: NetworkXGraph, given: Given) -> EdgeList:
    position = {vertex: at for at, vertex in enumerate(graph.nodes)}
    triples = list(graph.edges(data=True))
    edges = EdgeList(list(position), [position[tail] for tail, _, _ in triples],
                     [position[head] for _, head, _ in triples])
    return _weigh(edges, lambda name: (data.get(name) for _, _, data in triples),
                  lambda name: (data.get(name) for _, data in graph.nodes(data=True)), given)


def from_igraph(graph: IGraphGraph, given: Given) -> EdgeList:
    """The vertices are their names, if all have one and no two the same, and else their numbers."""
    def attribute_of(items: Any) -> Attribute:
        return lambda name: list(items[name]) if name in items.attributes() else []

    names: Sequence[Hashable] = list(attribute_of(graph.vs)("name"))
    named = len(set(names) - {None}) == len(graph.vs)
    pairs = graph.get_edgelist()
    edges = EdgeList(names if named else range(len(graph.vs)), [tail for tail, _ in pairs],
                     [head for _, head in pairs])
    if names and not named:
        edges.notes.append("the vertices go by their numbers, since names are missing or repeated")
    return _weigh(edges, attribute_of(graph.es), attribute_of(graph.vs), given)
