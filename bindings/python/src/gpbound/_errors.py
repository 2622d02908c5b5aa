"""The exceptions: one for each way in which the library can fail."""
from __future__ import annotations

from typing import Any


class Error(Exception):
    """The base of every failure that gpbound reports."""

    result: Any = None  # the Result of a run whose bounds are valid, though a write failed


class InputError(Error, ValueError):
    """A bad option, graph or file."""


class InfeasibleError(Error, ValueError):
    """No partition meets the constraints."""


class OutOfMemoryError(Error, MemoryError):
    """The problem needs more memory than there is."""


class LimitError(Error):
    """The input is past a limit that the manual states."""


class WriteError(Error, OSError):
    """A file could not be written. Whatever was at its path is still there."""


class NumericalError(Error, ArithmeticError):
    """BLAS, LAPACK or GLPK failed."""


class InvalidCertificate(Error, ValueError):
    """The checker refused a certificate. The message names the line and the rule."""


class Note(UserWarning):
    """Something that gpbound decided for itself, such as dropping a loop."""


# In the order of gpb_status, after GPB_OK.
BY_STATUS = (InputError, InfeasibleError, OutOfMemoryError, LimitError, WriteError, NumericalError)
