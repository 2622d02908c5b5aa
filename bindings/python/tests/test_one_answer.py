"""An object and the same data as a file give one answer."""
import itertools
import random
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import gpbound

TWO_TRIANGLES = [(0, 3), (3, 4), (4, 0), (1, 2), (2, 5), (5, 1), (4, 5)]


def optimum(graph, parts=2, **options):
    result = gpbound.solve(graph, parts, exact=True, **options)
    assert result.optimal
    return result.upper_bound


def shuffled(items, chance):
    return chance.sample(list(items), len(items))


def forms(names, edges, heading, chance):
    """Each form lists the vertices in another order. With it comes each key's name."""
    table = pd.DataFrame([(*shuffled(pair, chance), float(weight))
                          for pair, weight in shuffled(edges.items(), chance)],
                         columns=["Source", "Target", heading])
    network = nx.Graph()
    network.add_nodes_from(shuffled(names, chance))
    network.add_weighted_edges_from(table.itertuples(index=False), heading)
    order = shuffled(names, chance)
    frame = nx.to_pandas_adjacency(network, order, weight=heading)
    table.to_csv("edges.csv", index=False)
    frame.to_csv("frame.matrix")
    nx.write_graphml(network, "network.graphml")
    same = dict(zip(names, names))
    by_text = {str(name): name for name in names}
    yield from ((path, by_text) for path in ("edges.csv", "frame.matrix", "network.graphml"))
    yield pd.read_csv("frame.matrix", index_col=0), by_text
    yield from ((graph, same) for graph in (network, nx.MultiDiGraph(network), table, frame))
    yield igraph.Graph.TupleList(table.itertuples(index=False), edge_attrs=[heading]), same
    yield igraph.Graph.from_networkx(network), list(network)
    yield frame.astype({order[0]: np.float32}).replace(0, np.nan), same
    for matrix in (frame.to_numpy(np.float32), scipy.sparse.triu(frame.to_numpy())):
        yield matrix, order


@pytest.mark.parametrize("seed", range(6))
def test_every_form_gives_one_answer(seed):
    chance = random.Random(seed)
    names = shuffled(range(8) if seed % 2 else "a b c source target u v Zoë".split(), chance)
    pairs = [*zip(names, names[1:]), *chance.sample(list(itertools.combinations(names, 2)), 12)]
    edges = {pair: Fraction(chance.randint(1, 999), 100) for pair in pairs}

    def cut(side):
        return sum(weight for (u, v), weight in edges.items() if (u in side) != (v in side))

    least = min(map(cut, itertools.combinations(names, 4)))
    claimed = shuffled(names, chance)[:4]
    for graph, name_of in forms(names, edges, ("weight", "Weight", "WEIGHT")[seed % 3], chance):
        result = gpbound.solve(graph, 2, exact=True, quiet=True)
        assert (result.lower_bound, result.upper_bound, result.edges) == (least, least, len(edges))
        assert cut({name_of[key] for key in result.communities()[0]}) == least
        given = {key: name_of[key] in claimed for key in result.partition}
        found = gpbound.audit(graph, 2, given_partition=given, relaxation="dnn", quiet=True)
        assert found.given_cut == cut(claimed)


@pytest.mark.parametrize("names", ["abcdef", range(6)])
def test_a_pivot_table_is_refused_with_advice_that_works(names):
    edges = pd.DataFrame([(names[u], names[v], weight) for u, v, weight in (
        (0, 1, 9), (0, 2, 1), (1, 2, 8), (1, 3, 1), (2, 3, 2), (3, 4, 7), (3, 5, 1), (4, 5, 6))],
        columns=["source", "target", "weight"])
    frame = edges.pivot_table(index="source", columns="target", values="weight", fill_value=0)
    both = frame.index.union(frame.columns)
    for table in (frame, frame.T, frame.reindex(index=both), frame.reindex(columns=both).T[1:]):
        with pytest.raises(gpbound.InputError, match="row and column labels differ.*reindex"):
            gpbound.solve(table, 2)
    assert optimum(frame.reindex(index=both, columns=both, fill_value=0)) == optimum(edges) == 3


def test_one_labelled_axis_names_the_vertices():
    path = nx.to_numpy_array(nx.path_graph(4))
    names = ["source", "a", "b", "target"]
    for frame in (pd.DataFrame(path, columns=names), pd.DataFrame(path, index=names),
                  pd.DataFrame(path, [1, 2, 3, 4], names)):
        assert {"source", "a"} in gpbound.solve(frame, 2).communities()
    assert optimum(pd.DataFrame(path, [1, 2, 3, 4], ["X1", "X2", "X3", "X4"])) == 1


@pytest.mark.parametrize("heading", ["Weight", "edge_weight", "value", "Cost"])
def test_an_attribute_is_found_as_a_heading_is(heading):
    table = pd.DataFrame({"Source": list("abc"), "Target": list("bcd"), heading: [1, 50, 1]})
    table.to_csv("table.csv", index=False)
    network = nx.from_pandas_edgelist(table, "Source", "Target", edge_attr=True)
    for graph in ("table.csv", table, network, igraph.Graph.from_networkx(network)):
        assert optimum(graph, quiet=True) == 2


def test_other_numbers_on_the_edges_get_a_note():
    graph = nx.Graph([(0, 1, {"length": 7, "kind": "road"})])
    with pytest.warns(gpbound.Note, match="weight_column='length'"):
        assert optimum(graph) == 1
    assert optimum(graph, weight_column="length") == 7


def test_a_vertex_weight_in_capitals():
    graph = nx.path_graph(4)
    graph.nodes[0]["Weight"] = 3
    assert gpbound.solve(graph, 2).capacity == 3


def test_parallel_edges_add_up():
    pairs = [(0, 1)] * 3 + [(2, 3)] * 3 + [(1, 2), (2, 1), (3, 0)]
    for graph in (nx.MultiGraph(pairs), nx.MultiGraph(pairs).to_directed(), igraph.Graph(pairs)):
        with pytest.warns(gpbound.Note) as heard:
            assert optimum(graph) == 3
        assert "parallel edges" in str(heard[0].message)
        assert optimum(graph, merge="equal") == 2
    tenths = nx.MultiGraph([(0, 1, {"weight": 0.1}), (0, 1, {"weight": np.float32(0.2)})])
    assert optimum(tenths, quiet=True) == Fraction(3, 10)
    tenths.add_edge(0, 1, weight="heavy")
    with pytest.raises(gpbound.InputError, match="no sum"):
        optimum(tenths)


def test_an_igraph_clustering_holds_numbers_and_not_names():
    named = igraph.Graph.TupleList(TWO_TRIANGLES)
    converted = igraph.Graph.from_networkx(nx.Graph(TWO_TRIANGLES))
    ascending = nx.Graph()
    ascending.add_nodes_from(range(6))
    ascending.add_edges_from(TWO_TRIANGLES)
    nx.write_edgelist(ascending, "g.edgelist", data=False)
    for own in (named, converted):
        clustering = igraph.VertexClustering(own, [0, 0, 0, 1, 1, 1])
        for graph in (own, ascending, "g.edgelist"):
            for given in (clustering, clustering.as_cover()):
                found = gpbound.audit(graph, 2, given_partition=given, quiet=True)
                assert found and found.given_cut == found.lower_bound == 1


def test_names_that_igraph_hid_get_a_note():
    with pytest.warns(gpbound.Note, match="_nx_name"):
        result = gpbound.solve(igraph.Graph.from_networkx(nx.Graph(TWO_TRIANGLES)), 2)
    assert {0, 1, 2} in result.communities()


def test_print_options_change_no_weight():
    matrix = np.array([[0, 1.2345678], [1.2345678, 0]], np.float32)
    for legacy in (False, "1.13"):
        with np.printoptions(legacy=legacy, precision=3):
            assert str(optimum(matrix)) == "1.2345678"


def test_rounding_is_named():
    matrix = np.array([[0, 0.3], [0.1 + 0.2, 0]])
    with pytest.raises(gpbound.InputError, match="only by rounding, so give merge='max'$"):
        gpbound.solve(matrix, 2)
    assert optimum(matrix, merge="max") == Fraction(repr(0.1 + 0.2))


def test_lists_of_neighbours_get_advice_that_works():
    lists = [[1, 3], [0, 2], [1, 3], [2, 0]]
    with pytest.raises(TypeError, match=r"networkx.Graph\(dict\(enumerate\(lists\)\)\)"):
        gpbound.solve(lists, 2)
    assert optimum(nx.Graph(dict(enumerate(lists)))) == 2


def test_a_laplacian_gets_a_note():
    with pytest.warns(gpbound.Note) as heard:
        gpbound.solve(nx.laplacian_matrix(nx.path_graph(4)), 2)
    assert any("Laplacian" in str(note.message) for note in heard)
