"""Graphs of every kind, and their numbers."""
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import gpbound


def total_weight(graph, **options):
    """With a vertex in each group, every edge is cut."""
    return gpbound.solve(graph, capacity=1, **options).upper_bound


def test_the_partition_is_by_the_graphs_own_vertices():
    vertices = [1, "1", (2, 3), "", frozenset(), "a\0b", "\udc80", 2.5]
    graph = nx.path_graph(vertices)
    result = gpbound.solve(graph, 2)
    assert list(result.partition) == vertices
    assert nx.cut_size(graph, *result.communities()) == result.upper_bound == 1


def test_a_data_frame_keeps_its_labels():
    labels = [3, 1, 2, 0]
    path = nx.to_numpy_array(nx.path_graph(4), nodelist=labels)
    result = gpbound.solve(pd.DataFrame(path, labels, labels), 2)
    assert sorted(map(sorted, result.communities())) == [[0, 1], [2, 3]]
    for index, columns in ((sorted(labels), labels), ("aabc", "aabc")):
        with pytest.raises(gpbound.InputError, match="another order|same label"):
            gpbound.solve(pd.DataFrame(path, list(index), list(columns)), 2)


def test_igraph_vertices_are_names_or_numbers():
    graph = igraph.Graph([(0, 1), (2, 3)])
    assert list(gpbound.solve(graph, 2).partition) == [0, 1, 2, 3]
    graph.vs["name"] = list("abcd")
    assert set(map(frozenset, gpbound.solve(graph, 2).communities())) == {
        frozenset("ab"), frozenset("cd")}
    graph.vs["name"] = list("abca")
    with pytest.warns(gpbound.Note, match="by their numbers"):
        assert list(gpbound.solve(graph, 2).partition) == [0, 1, 2, 3]


def test_a_files_vertices_are_its_names_or_count_from_one(source):
    Path("e.csv").write_text("from;to;cost\nAnn;Bo;0,5\nBo;Cy;2\n")
    result = gpbound.solve("e.csv", 2, weight_column="cost", decimal_comma=True, quiet=True)
    assert result.upper_bound == Fraction(1, 2) and set(result.partition) == {"Ann", "Bo", "Cy"}
    assert list(gpbound.solve(source / "data/grid-4x5.graph", 2).partition) == list(range(1, 21))


@pytest.mark.parametrize("weight, meant", [
    (0.1, "0.1"), (0.1 + 0.2, "0.30000000000000004"), (1e23, "1e23"), (5e-324, "5e-324"),
    (-2.5, "-2.5"), (2**53 + 1, 2**53 + 1), (10**30, 10**30), (True, 1),
    (Fraction(-1, 8), "-0.125"),
    (Decimal("1.10"), "1.1"), (np.float32(0.1), "0.1"), (np.float64(0.1), "0.1"),
    (np.float16(0.1), "0.1"), (np.uint64(2**64 - 1), 2**64 - 1), (np.True_, 1),
])
def test_a_weight_is_exact(weight, meant):
    assert total_weight(nx.Graph([(0, 1, {"weight": weight})])) == Fraction(meant)
    assert total_weight(np.array([[0, 1], [1, 0]], np.array(weight).dtype) * weight) == Fraction(
        meant)


@pytest.mark.parametrize("weight", [float("nan"), float("inf"), Fraction(1, 3), 1j, "heavy", [1]])
def test_a_bad_weight_is_refused(weight):
    with pytest.raises(gpbound.InputError, match="weight of edge 0"):
        total_weight(nx.Graph([(0, 1, {"weight": weight})]))


def test_attributes():
    graph = nx.Graph([(0, 1, {"weight": 5, "cost": 7}), (1, 2)])
    for given in (graph, igraph.Graph.from_networkx(graph)):
        assert total_weight(given) == 6
        assert total_weight(given, weight_column="cost") == 8
        assert total_weight(given, unweighted=True) == 2
        with pytest.raises(gpbound.InputError, match="no edge has the attribute 'cots'"):
            total_weight(given, weight_column="cots")


def test_vertex_weights():
    weights = [0.3, 0.1, 0.1, 0.1]
    plain, weighed = nx.path_graph(4), nx.path_graph(4)
    for name in ("weight", "size"):
        nx.set_node_attributes(weighed, dict(enumerate(weights)), name)
    Path("p.graph").write_text("4 3\n2\n1 3\n2 4\n3\n")
    Path("p.weights").write_text("0.3\n0.1\n0.1\n0.1\n")
    for graph, given in [
        (weighed, None), (weighed, "size"), (igraph.Graph.from_networkx(weighed), "size"),
        (plain, weights), (plain, np.array(weights)), (plain, {3: 0.1, 2: 0.1, 1: 0.1, 0: 0.3}),
        (np.vstack([nx.to_numpy_array(plain), weights]), None),
        ("p.graph", weights), ("p.graph", "p.weights"),
    ]:
        result = gpbound.solve(graph, capacity=0.3, vertex_weights=given, quiet=True)
        assert sorted(map(len, result.communities())) == [1, 3] and result.upper_bound == 1
    assert gpbound.solve(weighed, 2, unweighted_vertices=True).capacity == 2
    for given in ([1, 2], {0: 1}, dict.fromkeys(range(5), 1), [1, 1, 1, -1], "size", 3):
        with pytest.raises(gpbound.InputError):
            gpbound.solve(plain, 2, vertex_weights=given)


def test_loops_and_repeats_are_noted():
    graph = nx.MultiGraph([(0, 1), (0, 1), (1, 1)])
    with pytest.warns(gpbound.Note) as heard:
        assert total_weight(pd.DataFrame(graph.edges(), columns=["u", "v"])) == 1
    assert [str(note.message).split()[0] for note in heard] == ["loops", "repeats"]
    assert heard[0].filename == __file__
    assert total_weight(graph, merge="sum", quiet=True) == 2
    with pytest.raises(gpbound.InputError, match="(?<!-)merge"):
        total_weight(nx.DiGraph([(0, 1, {"weight": 2}), (1, 0)]))


@pytest.mark.parametrize("form", [np.array, scipy.sparse.csc_matrix, scipy.sparse.lil_array])
def test_matrices_that_are_not_symmetric(form):
    lopsided = np.array([[0, 2, 0], [3, 0, 5], [0, 0, 0]])
    assert total_weight(form(np.triu(lopsided))) == 7 and total_weight(form(np.tril(lopsided))) == 3
    assert [total_weight(form(lopsided), merge=how) for how in ("sum", "max", "min")] == [10, 8, 2]
    with pytest.raises(gpbound.InputError, match=r"\[0, 1\] is 2 and \[1, 0\] is 3"):
        total_weight(form(lopsided))


def test_a_sparse_matrix_adds_its_repeats_and_is_left_alone():
    matrix = scipy.sparse.coo_matrix(([1, 2, 0], ([0, 0, 1], [1, 1, 0])), shape=(2, 2))
    assert total_weight(matrix) == 3 and matrix.nnz == 3
    assert total_weight(scipy.sparse.csr_matrix((3, 3))) == 0


@pytest.mark.parametrize("graph", [
    np.ones((2, 3)), np.ones(4), np.ones((2, 2), complex), np.full((2, 2), "a"),
    np.array([[0, np.nan], [np.nan, 0]]), np.zeros((0, 0)), nx.Graph(), "absent.graph", "a\0b",
])
def test_what_is_no_graph(graph):
    with pytest.raises(gpbound.InputError):
        gpbound.solve(graph, 2)


def test_a_list_could_be_edges_or_rows():
    with pytest.raises(TypeError, match="not a list"):
        gpbound.solve([(0, 1), (1, 0)], 2)
