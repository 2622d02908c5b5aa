"""Tables of claims, and certificates whose vertices come in another order."""
import subprocess
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest

import gpbound


def test_a_table_is_the_commands(source, program):
    claims = source / "examples/claims.csv"
    table = gpbound.audit_table(claims, "ours", time_limit=600, exact=False)
    assert [row["verdict"] for row in table.rows] == ["proved", "false", "proved"] and not table
    last = table.rows[2]
    assert (last["claim"], last["vertices"], last["groups"]) == (Fraction("385.5"), 14, None)
    assert gpbound.check(Path("ours", last["certificate"])).lower_bound == last["lower_bound"]

    audit = [program, "audit", "--table", claims, "--time-limit", "600", "--output"]
    assert subprocess.run([*audit, "ours", "--pending"], capture_output=True).stdout == b""
    assert subprocess.run([*audit, "theirs"], capture_output=True).returncode == 1
    assert table.latex == Path("theirs/results.tex").read_text("utf-8")
    assert table.markdown == Path("theirs/results.md").read_text("utf-8")

    reports = []
    assert gpbound.audit_table(claims, "ours", progress=reports.append).rows == table.rows
    assert not reports
    Path("ours", last["certificate"]).write_text("gpbound-certificate 1 vertices")
    assert gpbound.audit_table(claims, "ours", progress=reports.append).latex == table.latex
    assert reports


def test_options_notes_and_errors():
    Path("ring.edgelist").write_text("a b\nb c\nc d\nd a\na a\n")
    Path("claims.csv").write_text("graph,k,remark\nring.edgelist,,\nring.edgelist,4,\nabsent,,\n")
    with pytest.warns(gpbound.Note) as notes:
        table = gpbound.audit_table("claims.csv", "folder", parts=2, exact=True, header=False)
    assert ["'remark'" in str(note.message) for note in notes] == [True, False]
    assert [row["lower_bound"] for row in table.rows] == [2, 4, None]
    assert [row["verdict"] for row in table.rows] == ["bounds", "bounds", "error"]
    assert "absent" in table.rows[2]["reason"]
    for wrong in ({"certificate": "c"}, {"time_limit": -1}, {"exact": 3}, {"seed": True}):
        with pytest.raises(gpbound.InputError, match=next(iter(wrong))):
            gpbound.audit_table("claims.csv", "folder", **wrong)


def test_a_stopped_table_is_saved(source):
    graph = source / "data/rand80-100.graph"
    Path("claims.csv").write_text(f"graph,k\n{graph},5\n{graph},4\n")
    table = gpbound.audit_table("claims.csv", "folder", exact=True, progress=lambda report: False)
    assert [row["verdict"] for row in table.rows] == ["pending", "pending"]

    def interrupt(report):
        raise KeyboardInterrupt
    with pytest.raises(KeyboardInterrupt):
        gpbound.audit_table("claims.csv", "other", exact=True, progress=interrupt)
    assert "pending" in Path("other/results.csv").read_text()


def test_vertices_are_matched_by_name():
    graph = nx.les_miserables_graph()
    result = gpbound.solve(graph, 2)
    result.write_certificate("lesmis.cert")
    nx.write_weighted_edgelist(graph, "lesmis.edgelist")
    assert list(nx.read_weighted_edgelist("lesmis.edgelist")) != list(graph)
    finding = gpbound.audit("lesmis.edgelist", 2, given_certificate="lesmis.cert")
    assert finding.verdict == "proved"
    assert (finding.lower_bound, finding.upper_bound) == (result.lower_bound, result.upper_bound)
    graph["Valjean"]["Javert"]["weight"] += 1
    assert gpbound.audit(graph, 2, given_certificate="lesmis.cert").verdict == "not_proved"
