"""Compiles the C library and the two commands, and ships them inside the package."""
from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist
from setuptools.errors import ExecError

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # before setuptools 70.1
    from wheel.bdist_wheel import bdist_wheel

HERE = Path(__file__).resolve().parent
# A source distribution carries the C sources in core/; otherwise this is a checkout.
CORE = HERE / "core" if (HERE / "core").is_dir() else HERE.parent.parent
PROGRAMS = ("gpbound", "gpbound-check")

NEEDS = """gpbound needs a C compiler, make, autoconf, automake, pkg-config, and the
headers of BLAS, LAPACK, GLPK and GMP. zlib, matio and igraph are optional. On Debian or Ubuntu:
  apt-get install gcc make autoconf automake pkg-config libopenblas-dev liblapack-dev \\
    libglpk-dev libgmp-dev zlib1g-dev libmatio-dev libigraph-dev"""


def copy_core(target: Path) -> None:
    """Copies what the build reads, and nothing that an earlier build left in the checkout."""
    names = ("COPYING", "configure.ac", "Makefile.am", "library.mk", "units.mk",
             "gpbound.pc.in")
    files = [CORE / name for name in names]
    for rules in CORE.glob("*/local.mk"):
        if rules.parent.name in ("src", "oracles"):
            files += [file for file in rules.parent.rglob("*")
                      if file.suffix in (".mk", ".m4", ".c", ".h", ".inc", ".map")]
        else:  # empty rules for the tests and the like save automake's time
            (target / rules.parent.name).mkdir(parents=True, exist_ok=True)
            (target / rules.relative_to(CORE)).touch()
    for file in files:
        copy = target / file.relative_to(CORE)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, copy)


def compile_core(target: Path) -> None:
    choices = shlex.split(os.environ.get("GPBOUND_CONFIGURE", ""))
    steps = [
        ["autoreconf", "--install"],
        ["./configure", "--quiet", "--without-coq",
         "--without-cmocka", *choices],
        ["make", "all-local", *PROGRAMS],
    ]
    environment = {"MAKEFLAGS": f"-j{os.cpu_count() or 1}", **os.environ}
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        copy_core(work)
        for step in steps:
            try:
                subprocess.run(step, cwd=work, env=environment, check=True)
            except (OSError, subprocess.CalledProcessError) as failure:
                raise ExecError(f"{step[0]} failed: {failure}\n{NEEDS}") from failure
        library = next(file for file in work.glob("libgpbound.*")
                       if file.suffix in (".so", ".dylib"))
        target.mkdir(parents=True, exist_ok=True)
        shutil.copy(library, target / "libgpbound.so")
        for name in (*PROGRAMS, "COPYING"):
            shutil.copy(work / name, target)


class BuildWithCore(build_py):
    def run(self) -> None:
        super().run()
        root = HERE / "src" if self.editable_mode else Path(self.build_lib)
        compile_core(root / "gpbound" / "native")


class SourceWithCore(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        copy_core(Path(base_dir) / "core")


class NativeDistribution(Distribution):
    """Marks the wheel as one for this platform."""

    def has_ext_modules(self) -> bool:
        return True


class AnyPythonWheel(bdist_wheel):
    """The library is loaded through ctypes, so it suits every version of Python."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


setup(
    version=re.findall(r"AC_INIT\(\[gpbound\], \[(.*?)\]", (CORE / "configure.ac").read_text())[0],
    distclass=NativeDistribution,
    cmdclass={"build_py": BuildWithCore, "sdist": SourceWithCore, "bdist_wheel": AnyPythonWheel},
)
