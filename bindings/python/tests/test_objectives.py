"""Other objectives and constraints. Modularity is compared with NetworkX's and igraph's."""
import contextlib
import io
import random
import re
from fractions import Fraction
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pytest

import gpbound


@pytest.fixture
def two():
    """Two triangles, joined by one edge. The highest modularity is 5/14."""
    return nx.Graph(["ab", "bc", "ac", "cd", "de", "ef", "df"])


def seeded_graph(seed):
    draw = random.Random(seed)
    graph = nx.gnm_random_graph(9, 15, seed=seed)
    graph.add_edges_from((v, v) for v in draw.sample(range(9), seed % 3))
    if seed % 4 == 3:
        graph = nx.MultiGraph(graph)
        graph.add_edges_from([(0, 0), (0, 0), (1, 2), (1, 2)])
    for _, _, data in graph.edges(data=True):
        data["weight"] = draw.randint(1, 40) / 8 if seed % 2 else 1
    return graph


@pytest.mark.parametrize("seed", range(12))
def test_modularity_is_that_of_networkx_and_igraph(seed):
    graph, resolution = seeded_graph(seed), (1, 0.5, 1.7)[seed // 4]
    other = igraph.Graph.from_networkx(graph)
    options = {"objective": "modularity", "resolution": resolution, "exact": True, "quiet": True}
    result = gpbound.solve(graph, **options)
    assert result.optimal and result.lower_bound == result.upper_bound
    assert gpbound.solve(other, **options).upper_bound == result.upper_bound
    best = pytest.approx(float(result.lower_bound), abs=1e-12)
    assert nx.community.modularity(graph, result.communities(), resolution=resolution) == best
    groups = list(result.partition.values())
    # Graph.modularity of igraph 0.10.2 does not pass the resolution on to this method.
    assert igraph.GraphBase.modularity(other, groups, "weight", resolution) == best
    found = nx.community.louvain_communities(graph, resolution=resolution, seed=seed)
    finding = gpbound.audit(graph, given_partition=found, **options)
    assert float(finding.given_cut) == pytest.approx(
        nx.community.modularity(graph, found, resolution=resolution), abs=1e-12)
    assert finding.reason.endswith("and optimal") == (finding.given_cut == result.upper_bound)


@pytest.mark.parametrize("seed", range(6))
def test_the_optimum_is_that_of_igraph(seed):
    graph = igraph.Graph.from_networkx(seeded_graph(seed))
    try:
        theirs = graph.community_optimal_modularity(weights="weight").membership
    except NotImplementedError:
        pytest.skip("igraph has no GLPK")
    result = gpbound.solve(graph, objective="modularity", exact=True, quiet=True)
    assert graph.modularity(theirs, "weight") == pytest.approx(float(result.upper_bound), abs=1e-9)


def test_modularity_stays_exact(two):
    result = gpbound.solve(two, objective="modularity", exact=True, certificate="c")
    finding = gpbound.audit(two, objective="modularity", claim=result.upper_bound,
                            claim_cut=result.lower_bound, given_certificate="c")
    assert finding and finding.claim == Fraction(5, 14)
    Path("claims.csv").write_text("graph,claim\ntwo.edges,0.35714285714285715\n")
    nx.write_edgelist(two, "two.edges", data=False)
    row, = gpbound.audit_table("claims.csv", "out", objective="modularity", capacities=[3, 4]).rows
    assert row["lower_bound"] == row["upper_bound"] == Fraction(5, 14) and row["constrained"]
    for holder in (result, finding, gpbound.check("c"), gpbound.merge(["c"], "d")):
        assert holder.lower_bound == holder.upper_bound == Fraction(5, 14) and holder.optimal
    assert not gpbound.audit(two, objective="modularity",
                             claim=Fraction(5, 14) - Fraction(1, 3**60))


def test_loops_and_directions(two, recwarn):
    two.add_edge("a", "a")
    nx.write_edgelist(two, "two.edges", data=False)
    for graph, more in ((two, {}), ("two.edges", {"vertex_weights": [1] * 6})):
        result = gpbound.solve(graph, objective="modularity", exact=True, **more)
        assert result.upper_bound == Fraction(47, 128)
    assert not recwarn
    with pytest.warns(gpbound.Note, match="undirected"):
        gpbound.solve(nx.DiGraph([(0, 1), (1, 2)]), objective="modularity")


def test_a_maximum_without_a_partition(two):
    seen = []
    result = gpbound.solve(two, objective="max-cut", heuristic="none", certificate="c",
                           progress=seen.append)
    for holder in (result, gpbound.check("c"), gpbound.merge(["c"], "d")):
        assert holder.lower_bound is None and holder.upper_bound in (5, 6) and not holder.optimal
    assert result.maximised and gpbound.check("c").objective == "max-cut"
    assert seen[-1].maximised and re.search(r"bound [5-7]$", str(seen[-1]))


def test_objects_equal_files_and_the_command(two, command):
    nx.write_edgelist(two, "two.edges", data=False)
    texts = {"fixed": "vertex,group\na,1\n", "together": "c d\n", "apart": "a b\n",
             "target_weights": "0 = 0.33\n",
             "start": "vertex,group\na,1\nb,0\nc,1\nd,1\ne,1\nf,0\n"}
    for name, text in texts.items():
        Path(name).write_text(text)
    files = {name: name for name in texts}
    objects = {"fixed": {"a": 1}, "together": [("c", "d")], "apart": nx.Graph(["ab"]),
               "target_weights": [0.33, 0.67], "start": [{"b", "f"}, {"a", "c", "d", "e"}]}
    common = {"objective": "max-cut", "parts": 2, "ufactor": 20, "heuristic": "none"}
    kinds = ("certificate", "matrix", "trace")
    expected = command("solve", "two.edges", **common, **files, **{k: f"{k}.0" for k in kinds})
    for constraints in (files, objects):
        result = gpbound.solve("two.edges", **common, **constraints, **{k: k for k in kinds})
        assert (result.description, result.lower_bound) == (expected["description"], 4)
        order = np.argsort(expected["partition"], kind="stable")
        assert result.matrix()[order][:, order] == pytest.approx(np.loadtxt("matrix.0"), abs=1e-6)
        for kind in kinds[:2]:
            assert Path(kind).read_text() == Path(f"{kind}.0").read_text()
        assert Path("trace").read_text().split()[0] == Path("trace.0").read_text().split()[0]


def test_constraints_by_the_graphs_own_nodes(grid):
    result = gpbound.solve(grid, capacities=[4, 16], fixed={(3, 4): 0}, apart=[((0, 0), (3, 4))])
    assert len(result.communities()[0]) == 4 and result.upper_bound == 4
    assert (result.partition[3, 4], result.partition[0, 0]) == (0, 1)


def test_edits(two):
    two.remove_edge("c", "d")
    two.add_edges_from(["ga", "gb", "gh", "hd", "he", "hf"])
    result = gpbound.solve(two, objective="cluster-editing", exact=True, edits="edits")
    assert result.edits() == [("c", "g"), ("g", "h")] and result.upper_bound == 2
    assert Path("edits").read_text() == "c g\ng h\n"


@pytest.mark.parametrize("options, message", [
    ({"objective": "most"}, "one of 'min-cut'"),
    ({"parts": 2, "resolution": 2}, "only modularity"),
    ({"parts": 2, "edits": "edits"}, "needs objective="),
    ({"parts": 3, "capacities": [3, 3]}, "lists 2 groups"),
    ({"capacities": {3, 4}}, "needs a list"),
    ({"capacities": [3, 3], "target_weights": "1,1"}, "give one"),
    ({"target_weights": "shares"}, "needs parts"),
    ({"parts": 2, "fixed": {"z": 0}}, "'z', which is not a vertex"),
    ({"parts": 2, "fixed": {"a": -2}}, "whole numbers"),
    ({"parts": 2, "apart": ["a", "b"]}, "not a pair"),
    ({"parts": 2, "together": [("a", 1)]}, "1, which is not a vertex"),
    ({"parts": 2, "apart": "pairs", "partition": "pairs"}, "the same file"),
    ({"parts": 2, "start": [0, 0, 0, 0, 0, 1]}, "cannot start.*group 0 weighs 5"),
    ({"parts": 2, "apart": [("a", "b")], "method": "paper"}, "know nothing of"),
])
def test_refusals(two, options, message):
    with pytest.raises(gpbound.InputError, match=message):
        gpbound.solve(two, **options)


def test_the_readme_is_true(source):
    """Each example ends with a comment that has what it prints."""
    examples = re.findall(r"```python\n(.*?)```", (source / "README.md").read_text(), re.S)
    assert any("objective=" in example for example in examples)
    for example in examples:
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(example, {})
        assert printed.getvalue() == example.rpartition("# ")[2]
