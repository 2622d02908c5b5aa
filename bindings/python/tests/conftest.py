"""The tests run on the installed package. GPBOUND_SOURCE names the top of the source tree, and
GPBOUND_BUILD the folder with the command that the package is compared with."""
import json
import os
import subprocess
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def source():
    return Path(os.environ["GPBOUND_SOURCE"])


@pytest.fixture(scope="session")
def program():
    return Path(os.environ["GPBOUND_BUILD"], "gpbound")


@pytest.fixture(scope="session")
def command(program):
    """Runs the command with the package's keyword arguments, and gives its JSON."""
    def run(name, graph, **options):
        words = ["--" + key.replace("_", "-") + ("" if value is True else f"={value}")
                 for key, value in options.items()]
        done = subprocess.run([program, name, graph, "--json", *words], capture_output=True)
        assert done.returncode in (0, 1), done.stderr
        return json.loads(done.stdout, parse_float=Fraction)
    return run


@pytest.fixture
def grid():
    return nx.grid_2d_graph(4, 5)


@pytest.fixture
def hard(source):
    """A problem on which an exact run would take days."""
    return {"graph": source / "data/rand80-100.graph", "parts": 5, "exact": True}
