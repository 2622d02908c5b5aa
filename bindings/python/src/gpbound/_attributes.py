"""Which attribute or column holds the weights, by the rules for the headings of a file."""
from __future__ import annotations

import numbers
import re
from typing import Callable, Iterable, Mapping, NamedTuple

from ._edges import EdgeList
from ._errors import InputError
from ._options import Given

WEIGHT_HEADINGS = ("weight", "weights", "edgeweight", "gewicht", "poids", "peso")
WEIGHT_LIKE_HEADINGS = ("w", "wt", "value", "cost")
ROW_HEADINGS = ("id", "index", "key", "edge", "edgeid", "nxmultiedgekey", "unnamed0")


def heading(name: object) -> str:
    """Letter case and punctuation do not count."""
    return re.sub(r"[\W_]", "", str(name).casefold())


class Attributes(NamedTuple):
    """Of all edges, or of all vertices."""

    names: Iterable[str]
    values: Callable[[str], Iterable[object]]  # with None where one is missing

    @staticmethod
    def of_dicts(dicts: list[Mapping[str, object]]) -> Attributes:
        return Attributes({name: None for data in dicts for name in data},
                          lambda name: (data.get(name) for data in dicts))

    def spelt_like(self, wanted: str) -> list[str]:
        """The very name comes first."""
        return sorted((name for name in self.names if heading(name) == heading(wanted)),
                      key=lambda name: name != wanted)

    def weights(self, wanted: str) -> list[object] | None:
        """An item without the attribute weighs 1; None if no item has it."""
        found: list[object] = []
        for name in self.spelt_like(wanted):
            more = list(self.values(name))
            found = [new if old is None else old for old, new in zip(found or more, more)]
        if all(value is None for value in found):
            return None
        return [1 if value is None else value for value in found]

    def chosen_weights(self, wanted: str, owner: str) -> list[object]:
        weights = self.weights(wanted)
        if weights is None:
            raise InputError(f"no {owner} has the attribute {wanted!r}")
        return weights

    def holds_numbers(self, name: str) -> bool:
        return any(isinstance(value, numbers.Number) and not isinstance(value, bool)
                   for value in self.values(name))


def _find_edge_weights(attributes: Attributes, notes: list[str]) -> list[object] | None:
    for wanted in WEIGHT_HEADINGS:
        if (weights := attributes.weights(wanted)) is not None:
            return weights
    numeric = [name for name in attributes.names
               if heading(name) not in ROW_HEADINGS and attributes.holds_numbers(name)]
    for name in numeric:
        if heading(name) in WEIGHT_LIKE_HEADINGS:
            notes.append(f"the edge weights are {name!r}; unweighted_edges=True ignores them")
            return attributes.weights(name)
    if numeric:
        notes.append(f"every edge weighs 1; if {numeric[0]!r} holds the weights, give "
                     f"weight_column={numeric[0]!r}")
    return None


def weigh_edges(edges: EdgeList, attributes: Attributes, given: Given) -> None:
    if given.unweighted("edges") or not edges.tails:
        return
    if given.word("weight_column") is None:
        edges.weights = _find_edge_weights(attributes, edges.notes)
    else:
        edges.weights = attributes.chosen_weights(str(given["weight_column"]), "edge")


def weigh_vertices(edges: EdgeList, attributes: Attributes, given: Given) -> None:
    chosen = given["vertex_weights"]
    if isinstance(chosen, str):
        edges.vertex_weights = attributes.chosen_weights(chosen, "vertex")
    elif not given.unweighted("vertices"):
        edges.vertex_weights = attributes.weights("weight")
