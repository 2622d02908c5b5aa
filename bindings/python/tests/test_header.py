"""The package's picture of gpbound.h is true, and it offers every option of the command."""
import ctypes
import os
import re
import shlex
import subprocess

import gpbound
from gpbound import _c

ENUMERATIONS = {
    "GPB_RELAXATION_": _c.RELAXATIONS, "GPB_METHOD_": _c.METHODS, "GPB_STEP_": _c.STEP_RULES,
    "GPB_HEURISTIC_": _c.HEURISTICS, "GPB_MERGE_": _c.MERGES, "GPB_PHASE_": _c.PHASES,
    "GPB_PROBLEM_": _c.PROBLEM_KINDS, "GPB_PARTITION_": _c.PARTITION_LAYOUTS,
    "GPB_FIGURE_": _c.FIGURES, "GPB_OBJECTIVE_": [name.replace("-", "_") for name in _c.OBJECTIVES],
    "GPB_CHECK_": _c.CHECK_ANSWERS, "GPB_": ("detect", *_c.CHOICES[1:]),
}


def test_structures_and_enumerations_match(source):
    facts = [f"GPB_NUMBER_SIZE == {_c.NUMBER_SIZE}"]
    for prefix, names in ENUMERATIONS.items():
        facts += [f"{prefix}{name.upper()} == {value}" for value, name in enumerate(names)]
    for name, kind in vars(_c).items():
        if name.startswith("gpb_") and issubclass(kind, ctypes.Structure):
            for member, _ in kind._fields_:
                field = getattr(kind, member)
                facts.append(f"offsetof({name}, {member}) == {field.offset}")
                facts.append(f"sizeof((({name} *)0)->{member}) == {field.size}")
    assert len(facts) > 250
    text = '#include "gpbound.h"\n' + "".join(f'_Static_assert({fact}, "{fact}");\n'
                                              for fact in facts)
    compiler = shlex.split(os.environ.get("CC", "cc"))
    subprocess.run([*compiler, "-fsyntax-only", "-I", source / "src", "-xc", "-"],
                   input=text.encode(), check=True)


def test_every_option_of_the_command_is_offered(program):
    shown = subprocess.run([program, "solve", "--help"], capture_output=True, text=True).stdout
    options = {name.replace("-", "_") for name in re.findall(r"^  --([a-z-]+)", shown, re.M)}
    offered = {"parts", *gpbound.Options.__annotations__}
    assert options - {"json", "help"} == offered - {"progress"}


def test_the_version_is_the_commands(program):
    shown = subprocess.run([program, "--version"], capture_output=True, text=True).stdout
    assert shown.startswith(f"gpbound {gpbound.__version__}\n")
