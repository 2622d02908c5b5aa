#!/usr/bin/env python3
"""Says whether a certificate is about your graph, and prints its problem in your own units.

It shares no code with gpbound and computes exactly. It does not check the proof, so run
gpbound-check on the same file too. The exit code is 0 for the same graph, 1 for another graph,
and 2 for a file that it cannot read.
"""
from __future__ import annotations

import argparse
import csv
import gzip
import re
import sys
from collections import Counter
from dataclasses import dataclass, field
from decimal import Context, Decimal
from fractions import Fraction
from typing import Iterator
from urllib.parse import unquote

MINIMISED = ("min-cut", "cluster-editing")
MAXIMISED = ("max-cut", "modularity", "clique-partition")


class Difference(Exception):
    """The certificate is about another graph."""


@dataclass
class Graph:
    vertices: dict[str, Fraction] = field(default_factory=dict)  # each name's weight, in order
    edges: dict[frozenset[str], Fraction] = field(default_factory=dict)
    has_loops: bool = False  # only modularity counts them, as edges with one end

    def add_edge(self, u: str, v: str, weight: Fraction) -> None:
        """A pair that is listed again is the same edge."""
        if u == v and not self.has_loops:
            return
        if self.edges.setdefault(frozenset((u, v)), weight) != weight:
            raise ValueError(f"the edge between {u!r} and {v!r} has two weights")


def lines_of(path: str) -> Iterator[bytes]:
    with gzip.open(path) if path.endswith(".gz") else open(path, "rb") as file:
        yield from file


def shown(number: Fraction) -> str:
    """In decimals, if they are exact."""
    decimal = Context(prec=2000).divide(Decimal(number.numerator), Decimal(number.denominator))
    return f"{decimal:f}" if Fraction(decimal) == number else str(number)


# ---- Your graph ----

def read_metis(graph: Graph, path: str) -> Graph:
    header, *rows = [line.decode().split() for line in lines_of(path) if line[:1] != b"%"]
    n, m = int(header[0]), int(header[1])
    has_sizes, has_weights, has_edge_weights = map(int, "".join(header[2:3]).zfill(3))
    if header[3:] not in ([], ["1"]) or len(rows) < n or any(rows[n:]):
        raise ValueError(f"expected {n} lines of neighbours, with at most one weight a vertex")
    for vertex, row in enumerate(rows[:n], 1):
        words = iter(row[has_sizes:])
        graph.vertices[str(vertex)] = Fraction(next(words) if has_weights else 1)
        for neighbour in words:
            graph.add_edge(str(vertex), neighbour, Fraction(next(words) if has_edge_weights else 1))
    if m not in (len(graph.edges), sum(len(ends) == 2 for ends in graph.edges)):
        raise ValueError(f"the header states {m} edges, and {len(graph.edges)} are listed")
    return graph


def rows_of(path: str, header: bool) -> list[list[str]]:
    """The cells have commas between them in a .csv file, and otherwise blanks."""
    lines = [line.decode("utf-8-sig").strip() for line in lines_of(path)]
    lines = [line for line in lines if line and line[0] not in "#%"][header:]
    if path.endswith((".csv", ".csv.gz")):
        return [[cell.strip() for cell in row] for row in csv.reader(lines)]
    return [re.sub(r"\s\{('weight':(.*))?\}$", r" \2", line).split() for line in lines]  # NetworkX


def read_edges(graph: Graph, path: str, weights_path: str | None, header: bool) -> Graph:
    for row in rows_of(path, header):
        u, v, weight = row + ["1"] if len(row) == 2 else row
        graph.vertices.update({u: Fraction(1), v: Fraction(1)})
        graph.add_edge(u, v, Fraction(weight))
    if weights_path is not None:
        graph.vertices.update((v, Fraction(w)) for v, w in rows_of(weights_path, header))
    if all(name.isdecimal() for name in graph.vertices):
        graph.vertices = dict(sorted(graph.vertices.items(), key=lambda item: int(item[0])))
    return graph


# ---- The certificate ----

class Certificate:
    """What it states in its own numbers. Its proof is passed over."""

    def __init__(self, path: str) -> None:
        self.names: list[str] = []
        self.vertex_unit: int | None = None
        self._tokens = self._split(path)
        self._word = b""  # that was read ahead
        if self._after("gpbound-certificate") not in (1, 2, 3, 4):
            raise ValueError("the certificate has a format that this script does not know")
        n, self.groups, self.capacity = map(self._after, ("vertices", "groups", "capacity"))
        self.weights = [self._after("weights"), *self._numbers(n - 1)]
        self.unit = self._after("unit")
        self.edges = [self._numbers(3) for _ in range(self._after("edges"))]
        bound_unit = self._read_objective()
        self.capacities = self._numbers(self.groups) if self._has("capacities") else []
        self.fixed, self.together, self.apart = map(self._pairs, ("fixed", "together", "apart"))
        self.sides = ("upper", "lower") if self.objective in MAXIMISED else ("lower", "upper")
        while not self._has(self.sides[0]):
            self._word = b""
        self.proved = Fraction(self._numbers(1)[0], bound_unit)
        self.partition = self._numbers(self._after("partition"))
        self.reached = Fraction(self._after(self.sides[1]), bound_unit) if self.partition else None

    def _read_objective(self) -> int:
        """Returns the unit of the bounds."""
        self.objective = next(self._tokens).decode() if self._has("objective") else "min-cut"
        self.resolution: Fraction | None = None
        self.loops: Counter[int] = Counter()
        if self.objective not in MINIMISED + MAXIMISED:
            raise ValueError(f"the objective {self.objective!r} is unknown")
        if self.objective != "modularity":
            return self.unit
        p, q = self._after("resolution"), self._numbers(1)[0]
        self.resolution = Fraction(p, q)
        for vertex, weight in self._pairs("loops"):
            self.loops[vertex] += weight
        return q * (2 * sum(self.loops.values()) + 2 * sum(edge[2] for edge in self.edges))**2

    def _split(self, path: str) -> Iterator[bytes]:
        for line in lines_of(path):
            text, _, comment = line.partition(b"#")
            if found := re.fullmatch(rb" name \d+ (\S+)\s*", comment):
                self.names.append(unquote(found[1].decode()))
            if found := re.fullmatch(rb" vertex-unit (\d+)\s*", comment):
                self.vertex_unit = int(found[1])
            yield from text.split()

    def _numbers(self, count: int) -> list[int]:
        return [int(next(self._tokens)) for _ in range(count)]

    def _after(self, word: str) -> int:
        if not self._has(word):
            raise ValueError(f"the certificate lacks the word {word}")
        return self._numbers(1)[0]

    def _has(self, word: str) -> bool:
        """Takes the word, if it comes next."""
        self._word = self._word or next(self._tokens)
        found = self._word == word.encode()
        self._word = b"" if found else self._word
        return found

    def _pairs(self, word: str) -> list[list[int]]:
        return [self._numbers(2) for _ in range(self._numbers(1)[0])] if self._has(word) else []


# ---- The comparison ----

def match_vertices(stated: Certificate, graph: Graph, by_name: bool) -> list[str]:
    """Your name for each vertex. Comments only propose it: every number is compared afterwards."""
    names = stated.names if by_name else list(graph.vertices)
    for name in sorted(set(names) ^ set(graph.vertices)):
        raise Difference(f"only {'the certificate' if name in names else 'your file'} has {name!r}")
    if not len(stated.weights) == len(names) == len(graph.vertices):
        raise Difference(f"the certificate has {len(stated.weights)} vertices and {len(names)} "
                         f"names, and your file {len(graph.vertices)} vertices")
    return names


def compare_vertices(stated: Certificate, graph: Graph, names: list[str]) -> Fraction:
    """Returns the factor by which the certificate multiplies your vertex weights."""
    total, stated_total = sum(graph.vertices.values()), sum(stated.weights)
    scale = Fraction(stated.vertex_unit or (stated_total / total if total and stated_total else 1))
    for name, weight in zip(names, stated.weights):
        if weight != graph.vertices[name] * scale:
            raise Difference(f"the vertex {name!r} has another weight in the certificate")
    return scale


def compare_edges(stated: Certificate, graph: Graph, names: list[str]) -> None:
    edges = Graph(has_loops=True)
    for i, j, weight in stated.edges + [[v, v, weight] for v, weight in stated.loops.items()]:
        edges.add_edge(names[i - 1], names[j - 1], Fraction(weight, stated.unit))
    for ends in [*graph.edges, *edges.edges]:
        theirs, yours = (each.edges.get(ends, Fraction(0)) for each in (edges, graph))
        if theirs != yours:
            raise Difference(f"the edge {sorted(ends)} weighs {shown(theirs)} in the certificate, "
                             f"and {shown(yours)} in your file")


def print_terms(stated: Certificate, names: list[str], scale: Fraction) -> None:
    if stated.capacities:
        print("capacities  ", *(shown(capacity / scale) for capacity in stated.capacities))
    for vertex, group in stated.fixed:
        print(f"fixed        {names[vertex - 1]!r} in group {group}")
    for label, pairs in (("together", stated.together), ("apart", stated.apart)):
        for i, j in pairs:
            print(f"{label:<12} {names[i - 1]!r} and {names[j - 1]!r}")
    resolution = "" if stated.resolution is None else f" at resolution {shown(stated.resolution)}"
    print(f"objective    {stated.objective}{resolution}, "
          f"{'maximised' if stated.objective in MAXIMISED else 'minimised'}")


def compare(stated: Certificate, graph: Graph, by_name: bool, list_groups: bool) -> None:
    names = match_vertices(stated, graph, by_name)
    scale = compare_vertices(stated, graph, names)
    compare_edges(stated, graph, names)
    print(f"the same graph, with its vertices matched by {'name' if by_name else 'order'}")
    print(f"vertices     {len(names)}, of total weight {shown(sum(stated.weights) / scale)}")
    print(f"groups       at most {stated.groups}, each of weight at most "
          f"{shown(stated.capacity / scale)}")
    print_terms(stated, names, scale)
    print(f"{stated.sides[0]} bound  {shown(stated.proved)} (if gpbound-check accepts it)")
    if stated.reached is not None:
        print(f"{stated.sides[1]} bound  {shown(stated.reached)}")
    for group in sorted(set(stated.partition)) if list_groups else []:
        print(f"group {group:<6}", [v for v, at in zip(names, stated.partition) if at == group])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("certificate")
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("--metis", metavar="FILE", help="your graph, in METIS format")
    source.add_argument("--edges", metavar="FILE", help="or as lines 'u v' or 'u v weight'")
    parser.add_argument("--vertex-weights", metavar="FILE",
                        help="with --edges: lines 'v weight', which may add isolated vertices")
    parser.add_argument("--header", action="store_true", help="these two files start with headings")
    parser.add_argument("--groups", action="store_true", help="print the partition, in your names")
    given = parser.parse_args()
    if given.metis and (given.vertex_weights or given.header):
        parser.error("--vertex-weights and --header go with --edges")
    try:
        stated = Certificate(given.certificate)
        empty = Graph(has_loops=stated.objective == "modularity")
        graph = (read_metis(empty, given.metis) if given.metis
                 else read_edges(empty, given.edges, given.vertex_weights, given.header))
        compare(stated, graph, bool(given.edges and stated.names), given.groups)
    except Difference as difference:
        print(f"another graph: {difference}")
        return 1
    except (StopIteration, EOFError):
        print("cannot compare: a file or a line ends too soon", file=sys.stderr)
        return 2
    except (OSError, ValueError, IndexError, ZeroDivisionError, csv.Error) as error:
        print(f"cannot compare: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
