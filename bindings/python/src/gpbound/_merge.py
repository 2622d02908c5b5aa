"""gpbound.merge."""
from __future__ import annotations

import ctypes
import os
from dataclasses import dataclass
from fractions import Fraction
from typing import Iterable

from . import _c
from ._numbers import bound


@dataclass(frozen=True, repr=False)
class Merged:
    """What a merged certificate proves."""

    lower_bound: Fraction | None
    upper_bound: Fraction | None
    optimal: bool
    leaves: int

    def __repr__(self) -> str:
        return "Merged(" + ", ".join(f"{name}={value}" for name, value in vars(self).items()) + ")"


def merge(certificates: Iterable[_c.AnyPath], output: _c.AnyPath) -> Merged:
    """Joins certificates of one problem, such as the shares of a resumed run, into one that has
    the best proof of each case and the best partition. `output` may be one of them.

    If they prove that no partition exists, it writes that proof and raises InfeasibleError.
    """
    if isinstance(certificates, (str, os.PathLike)):
        raise TypeError("merge needs a list of paths, and not one path")
    paths = [_c.c_path(path) for path in certificates]
    merged = _c.gpb_merged()
    _c.call(_c.library.gpb_certificates_merge, (ctypes.c_char_p * len(paths))(*paths),
            ctypes.c_size_t(len(paths)), _c.c_path(output), None, ctypes.byref(merged))
    return Merged(bound(merged, "lower"), bound(merged, "upper"), merged.optimal, merged.leaves)
