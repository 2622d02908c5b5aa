"""Output files, which the library writes whole or not at all."""
from __future__ import annotations

import contextlib
import ctypes
import os
from typing import Iterable, Iterator, Mapping

from . import _c
from ._errors import InputError


def _open(path: _c.AnyPath) -> ctypes.c_void_p:
    output = ctypes.c_void_p()
    _c.call(_c.library.gpb_output_open, _c.c_path(path), ctypes.byref(output))
    return output


@contextlib.contextmanager
def whole_file(path: _c.AnyPath) -> Iterator[ctypes.c_void_p]:
    """Gives a C stream. The file takes its place only if the block ends well."""
    output = _open(path)
    try:
        yield ctypes.c_void_p(_c.library.gpb_output_stream(output))
    except BaseException:
        _c.library.gpb_output_discard(output)
        raise
    _c.call(_c.library.gpb_output_commit, output)


def write_lines(path: _c.AnyPath, lines: Iterable[str]) -> None:
    with whole_file(path) as stream:
        for line in lines:
            _c.library.fputs(line.encode(), stream)  # a failure shows when the file is committed


def _same_file(one: str, other: str) -> bool:
    if os.path.exists(one) and os.path.exists(other):
        return os.path.samefile(one, other)
    return os.path.realpath(one) == os.path.realpath(other)


def try_outputs(outputs: Mapping[str, str], inputs: Mapping[str, str]) -> None:
    """Finds a bad path before the work is done. Both mappings go from an option to its path."""
    taken = dict(inputs)
    for name, path in outputs.items():
        _c.c_path(path)
        if path == "-":
            raise InputError(f"{name} needs the name of a file; for standard output, give "
                             "'/dev/stdout'")
        if os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path):
            continue  # opening a pipe would end its reader's input
        for other, its_path in taken.items():
            if _same_file(path, its_path) and (name, other) != ("certificate", "resume"):
                raise InputError(f"{name} and {other} are the same file, {path}")
        _c.library.gpb_output_discard(_open(path))
        taken[name] = path
