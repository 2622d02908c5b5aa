"""The package's modules and its commands."""
import ast
import graphlib
import subprocess
import sys
from pathlib import Path

import gpbound


def imported_by(module):
    """Imports inside functions, and those for the type checker alone, count too."""
    for node in ast.walk(ast.parse(module.read_text())):
        if isinstance(node, ast.ImportFrom) and node.level > 0:
            yield from [node.module] if node.module else (alias.name for alias in node.names)


def test_the_modules_import_one_way():
    imports = {module.stem: set(imported_by(module))
               for module in Path(gpbound.__file__).parent.glob("*.py")}
    assert {"_c", "_run"} <= imports["_solve"]
    assert set(graphlib.TopologicalSorter(imports).static_order()) == set(imports)


def test_the_commands(source):
    def run(entry, *words):
        code = f"import gpbound.__main__ as commands; commands.{entry}()"
        return subprocess.run([sys.executable, "-c", code, *words], capture_output=True, text=True)

    problem = [source / "data/grid-4x5.graph", "--parts", "2"]
    assert run("solver", "audit", *problem, "--claim", "5", "--certificate", "c").returncode == 0
    assert "lower bound  5\n" in run("checker", "c").stdout
    assert run("checker", "absent").returncode == 2
