"""The package's results equal the command's."""
from pathlib import Path

import igraph
import networkx as nx
import pytest

import gpbound

SAME = ("lower_bound", "upper_bound", "optimal", "status", "problem", "description", "groups",
        "capacity", "vertices", "edges", "relaxation", "relaxation_solved", "iterations", "nodes",
        "leaves", "inequalities", "open_nodes")


def assert_same(result, expected):
    assert {key: getattr(result, key) for key in SAME} == {key: expected[key] for key in SAME}
    assert (result.partition and list(result.partition.values())) == expected["partition"]


@pytest.mark.parametrize("name, options", [
    ("grid-6x6", {"parts": 2}),
    ("grid-6x6", {"parts": 4, "relaxation": "met", "seed": 5}),
    ("grid-4x5", {"parts": 3, "exact": True}),
    ("rand50-20", {"parts": 3, "imbalance": 20.5, "relaxation": "cuts"}),
    ("rand50-20", {"parts": 3, "ufactor": 300, "heuristic": "none", "max_iterations": 5}),
    ("rand50-20", {"parts": 4, "exact": True, "gap": 2, "unweighted": True}),
    ("rand80-12", {"parts": 2, "method": "paper", "step_rule": "balanced", "tolerance": 1e-4}),
    ("gpkc50-14", {"capacity": 1469, "stop_at": 300}),
    ("gpkc50-14", {"capacity": 1469, "parts": 8, "exact": True, "node_limit": 3}),
])
def test_a_file(source, command, name, options):
    path = source / "data" / f"{name}.graph"
    assert_same(gpbound.solve(path, **options), command("solve", path, **options))


def test_every_kind_of_object(command):
    graph = nx.gnp_random_graph(16, 0.4, seed=3)
    for u, v, data in graph.edges(data=True):
        data["weight"] = (u * v % 7 + 1) / 10
    matrix = nx.to_scipy_sparse_array(graph)
    nx.to_pandas_adjacency(graph).to_csv("g.matrix")  # with the names, which a certificate shows
    expected = command("solve", "g.matrix", parts=4, certificate="command.cert")
    for given in (graph, graph.to_directed(), igraph.Graph.from_networkx(graph), matrix,
                  matrix.tocoo(), matrix.todok(), matrix.toarray()):
        assert_same(gpbound.solve(given, 4, certificate="package.cert", quiet=True), expected)
        assert Path("package.cert").read_bytes() == Path("command.cert").read_bytes()


def test_the_files(source, command):
    path = source / "data/grid-4x5.graph"
    kinds = ("certificate", "partition", "named_partition", "matrix", "trace", "report")
    command("solve", path, parts=3, **{kind: f"command.{kind}" for kind in kinds})
    gpbound.solve(path, 3, **{kind: f"package.{kind}" for kind in kinds})
    files = {kind: [Path(f"{who}.{kind}").read_text() for who in ("command", "package")]
             for kind in kinds}
    for kind in kinds[:4]:
        assert files[kind][0] == files[kind][1]
    assert files["trace"][0].splitlines()[0] == files["trace"][1].splitlines()[0]
    assert "gpbound-check package.certificate" in files["report"][1]


@pytest.mark.parametrize("said", [
    {"claim": 5}, {"claim": 5.5}, {"claim_cut": 4}, {"claim": 3, "claim_cut": 5},
    {"given_partition": "halves"}, {"given_partition": "lopsided"},
    {"given_certificate": "two.cert"}, {"given_certificate": "three.cert"},
])
def test_an_audit(source, command, said):
    path = source / "data/grid-4x5.graph"
    Path("halves").write_text("0\n1\n" * 10)
    Path("lopsided").write_text("0\n1\n1\n1\n" * 5)
    gpbound.solve(path, 2, certificate="two.cert")
    gpbound.solve(path, 3, certificate="three.cert")
    found, expected = gpbound.audit(path, 2, **said), command("audit", path, parts=2, **said)
    for key in ("verdict", "reason", "lower_bound", "upper_bound", "given_cut"):
        assert getattr(found, key) == expected.get(key)
    assert bool(found) == (expected["verdict"] == "proved")
