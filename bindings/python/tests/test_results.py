"""Options, failures, files, certificates and audits."""
import dataclasses
import doctest
import gc
import gzip
import os
import pickle
import shutil
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest

import gpbound


@pytest.mark.parametrize("options", [
    {"parts": None}, {"parts": 0}, {"parts": -2}, {"parts": 2.5}, {"parts": 2**64 + 2},
    {"parts": True}, {"exact": "no"}, {"relaxation": "best"}, {"time_limit": -1},
    {"time_limit": float("nan")}, {"tolerance": 0}, {"step_rule": "balanced"}, {"share": (1, 2)},
    {"imbalance": 3, "capacity": 10}, {"certificate": 5}, {"format": "metis"}, {"gap": "1\0"},
    {"time_limit": True}, {"checkpoint_interval": 5}, {"certificate": "-"},
])
def test_a_bad_option(grid, options):
    with pytest.raises(gpbound.InputError):
        gpbound.solve(grid, **{"parts": 2, **options})


def test_other_failures(grid):
    with pytest.raises(TypeError, match="did you mean time_limit"):
        gpbound.solve(grid, 2, timelimit=1)
    with pytest.raises(TypeError, match="did you mean weight_column"):
        gpbound.solve(grid, 2, weight="cost")
    with pytest.raises(gpbound.InfeasibleError):
        gpbound.solve(grid, 2, capacity=9)
    with pytest.raises(gpbound.LimitError):
        gpbound.solve(nx.empty_graph(30001), 2, relaxation="dnn")


def test_a_large_sparse_graph_gets_flows():
    result = gpbound.solve(nx.grid_2d_graph(4, 600), 2, heuristic="none")
    assert (result.relaxation, result.lower_bound) == ("flow", 4)
    chosen = gpbound.solve(nx.cycle_graph(6), 2, relaxation="flow")
    assert (chosen.lower_bound, chosen.matrix()) == (2, None)
    unasked = gpbound.solve(nx.cycle_graph(402), 2, exact=True, time_limit=60)
    assert unasked.relaxation == "flow" and unasked.matrix().shape == (402, 402)
    with pytest.raises(gpbound.InputError, match="no matrix"):
        gpbound.solve(nx.cycle_graph(6), 2, relaxation="flow", matrix="X.csv")


def test_paths_are_tried_before_the_work(source, grid):
    heard = []
    with pytest.raises(gpbound.WriteError):
        gpbound.solve(grid, 2, certificate="no/where", progress=heard.append)
    shutil.copy(source / "data/grid-4x5.graph", "g.graph")
    for outputs in ({"partition": "./g.graph"}, {"partition": "one", "report": "one"}):
        with pytest.raises(gpbound.InputError, match="the same file"):
            gpbound.solve("g.graph", 2, progress=heard.append, **outputs)
    assert not heard and os.listdir() == ["g.graph"]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_failed_write_loses_nothing_else(grid):
    with pytest.raises(gpbound.WriteError) as caught:
        gpbound.solve(grid, 2, certificate="/dev/full", partition="groups")
    assert caught.value.result.upper_bound == 5 and os.path.exists("groups")


def test_without_a_partition(grid):
    with pytest.warns(gpbound.Note, match="groups was not written"):
        result = gpbound.solve(grid, 2, heuristic="none", partition="groups", certificate="c")
    assert (result.upper_bound, result.partition, result.gap) == (None, None, None)
    assert gpbound.check("c").upper_bound is None and os.listdir() == ["c"]


def test_a_result_outlives_its_graph_and_can_be_pickled(grid):
    result = gpbound.audit(grid, 2, claim=4).result
    gc.collect()
    assert result.matrix().diagonal() == pytest.approx(1, abs=0.1)
    assert dataclasses.asdict(result)["lower_bound"] == result.lower_bound
    copy = pickle.loads(pickle.dumps(result))
    assert (copy.lower_bound, copy.partition) == (result.lower_bound, result.partition)
    with pytest.raises(gpbound.Error, match="from the original"):
        copy.write_certificate("c")


def test_a_notebook_shows_the_report():
    shown = gpbound.audit(nx.cycle_graph(["<b>", "&", "c", "d"]), 2, claim=3)._repr_html_()
    assert shown.startswith("<div") and "<svg" in shown and "Verdict: false" in shown
    assert "The claimed lower bound is 3." in shown
    assert "<bdi>&#60;b&#62;</bdi>" in shown


@pytest.mark.parametrize("name", ["proof.cert", "-proof.cert.gz"])
def test_check(name):
    graph = nx.cycle_graph(6)
    nx.set_edge_attributes(graph, 0.1, "weight")
    gpbound.solve(graph, 2, exact=True).write_certificate(name)
    checked = gpbound.check(name)
    assert checked.lower_bound == checked.upper_bound == Fraction(1, 5) and checked.optimal
    assert (checked.vertices, checked.edges, checked.groups) == (6, 6, 2)
    assert gpbound.audit(graph, 2, claim=0.2, given_certificate=name)


def test_check_refuses(grid):
    gpbound.solve(grid, 2, certificate="good")
    good = Path("good").read_bytes()
    for bad in (b"", good[:-20], good + b"more\n", b"nonsense\n" * 10**6):
        Path("bad").write_bytes(bad)
        with pytest.raises(gpbound.InvalidCertificate, match=r"^bad:\d+: invalid"):
            gpbound.check("bad")
        assert gpbound.audit(grid, 2, given_certificate="bad").verdict == "not_proved"
    Path("short.gz").write_bytes(gzip.compress(good)[:-4])
    for path in ("short.gz", "absent", "."):
        with pytest.raises(gpbound.InputError, match="cannot read"):
            gpbound.check(path)


def test_a_given_partition_in_every_form(grid):
    left = {vertex for vertex in grid if vertex[0] < 2}
    side = {vertex: "left" if vertex in left else "right" for vertex in reversed(list(grid))}
    halves = [left, set(grid) - left]
    for given in (side, halves, map(tuple, halves), [1] * 10 + [2] * 10, [(1,)] * 10 + [()] * 10):
        found = gpbound.audit(grid, 2, given_partition=given, relaxation="dnn")
        assert found and found.given_cut == 5
        assert "(heuristic_time)" in found.outlook
    found = gpbound.audit(grid, 2, given_partition=[0] * 12 + [1] * 8)
    assert found.verdict == "false" and found.needed_capacity == 12
    for given in ([left], [left, set(grid)], [0, 1], [None] * 20):
        with pytest.raises(gpbound.InputError, match="given_partition"):
            gpbound.audit(grid, 2, given_partition=given)


def test_shares_merge_into_a_proof(source):
    problem = {"graph": source / "data/gpkc50-14.graph", "capacity": 1469}
    first = gpbound.solve(**problem, exact=True, node_limit=4, certificate="first")
    assert not first.optimal and first.leaves > 1
    shares = [gpbound.solve(**problem, resume="first", share=(i, 2), certificate=f"share{i}")
              for i in (1, 2)]
    merged = gpbound.merge(["share1", Path("share2")], "merged")
    assert merged.lower_bound == gpbound.check("merged").lower_bound
    assert merged.optimal and "share_done" in [share.status for share in shares]


def test_a_merged_proof_of_infeasibility_raises():
    Path("odd.graph").write_text("7 3 10\n2 2\n2 1 3\n4 2 4\n4 3\n4\n4\n6\n")
    with pytest.raises(gpbound.InfeasibleError):
        gpbound.solve("odd.graph", 2, capacity=13, exact=True, certificate="none")
    with pytest.raises(gpbound.InfeasibleError):
        gpbound.merge(["none"], "merged")
    assert gpbound.check("merged").lower_bound > 3


def test_a_failed_checkpoint_keeps_the_result(hard):
    def hide_folder(progress):
        if progress.phase == "tree" and Path("folder").exists():
            Path("folder").rename("hidden")

    Path("folder").mkdir()
    with pytest.raises(gpbound.WriteError, match="ended early") as caught:
        gpbound.solve(**hard, certificate="folder/proof", checkpoint_interval=0.01,
                      partition="groups", progress=hide_folder)
    result = caught.value.result
    assert result.status == "write_failed" and Path("groups").exists()
    result.write_certificate("elsewhere")
    assert gpbound.check("elsewhere").lower_bound == result.lower_bound > 0


def test_an_audit_can_lift_the_checkers_limits():
    Path("edge.rudy").write_text("2 1\n1 2 1\n")
    Path("long").write_text(
        "gpbound-certificate 3 vertices 2 groups 2 capacity 1 weights 1 1 unit 1 edges 1 1 2 1\n"
        f"leaf 2 scale 1{'0' * 10000} gain 1 rows 0 0 hypermetric 0 loads 0 plus 0 minus 0\n"
        "lower 0 partition 0 end\n")
    with pytest.raises(gpbound.LimitError, match="no_limits=True"):
        gpbound.audit("edge.rudy", 2, given_certificate="long")
    assert gpbound.audit("edge.rudy", 2, given_certificate="long", no_limits=True)


def test_the_manual_is_true(source):
    shutil.copytree(source / "data", "data")
    shutil.copytree(source / "examples", "examples")
    text = (source / "doc/python.md").read_text().replace("```", "")
    page = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(page)
    assert failed == 0 and tried > 10


def test_exact_numbers_print_in_decimals():
    result = gpbound.solve(nx.Graph([(0, 1, {"weight": -1.25})]), 2, certificate="c")
    for holder in (result, gpbound.check("c"), gpbound.merge(["c"], "d"),
                   pickle.loads(pickle.dumps(result))):
        bound = holder.upper_bound
        assert isinstance(bound, Fraction) and bound == Fraction(-5, 4)
        assert f"{bound} {bound!s} {bound:7.3f}" == "-1.25 -1.25  -1.250"
        assert "upper_bound=-1.25" in str(holder)


def test_check_takes_a_bound_of_5000_digits():
    digits = "7" * 5000
    Path("long").write_text(
        f"gpbound-certificate 3 vertices 2 groups 2 capacity 1 weights 1 1 unit 1 edges 1 1 2 "
        f"-{digits} leaf 2 scale 1 gain 1 rows 0 0 hypermetric 0 loads 0 plus 0 minus 0\n"
        f"lower -{digits} partition 0 end\n")
    checked = gpbound.check("long")
    assert checked.lower_bound == -7 * (10**5000 - 1) // 9
    assert digits in str(checked) and digits in repr(checked.lower_bound)


def test_each_figure_can_be_saved(source, command):
    def label(path):
        image = ElementTree.parse(path).getroot()
        assert image.tag == "{http://www.w3.org/2000/svg}svg"
        return image.get("aria-label")

    path = source / "data/grid-4x5.graph"
    result = gpbound.solve(path, 3, report="run.svg", figure="bounds")
    assert "bounds" in label("run.svg")
    for figure, word in ((None, "partition"), ("graph", "partition"), ("bounds", "bounds"),
                         ("tree", "tree"), ("matrix", "matrix")):
        result.write_report("package.SVG", figure=figure)
        chosen = {"figure": figure} if figure else {}
        command("solve", path, parts=3, report="command.svg", **chosen)
        assert word in label("package.SVG") and word in label("command.svg")
    for options in ({"figure": "graph"}, {"report": "a.svg", "figure": "x"}, {"report": "a.pdf"}):
        with pytest.raises(gpbound.InputError, match="figure"):
            gpbound.solve(path, 3, **options)


def test_a_note_on_the_problem_is_passed_on(grid):
    with pytest.warns(gpbound.Note, match="imbalance"):
        gpbound.solve(grid, 2, imbalance=0.03)
