"""Bounds for graph partitioning that anyone can check. The manual is doc/python.md.

    result = gpbound.solve(networkx.karate_club_graph(), parts=2, exact=True)
    result.lower_bound, result.upper_bound, result.partition
    result.write_certificate("karate.cert")
    gpbound.check("karate.cert")
"""
from ._audit import Finding, audit
from ._c import library as _library
from ._checker import Checked, check
from ._errors import (
    Error,
    InfeasibleError,
    InputError,
    InvalidCertificate,
    LimitError,
    Note,
    NumericalError,
    OutOfMemoryError,
    WriteError,
)
from ._merge import Merged, merge
from ._options import Options
from ._progress import Progress
from ._result import Interrupted, Result
from ._solve import solve
from ._table import Table, audit_table

__version__: str = _library.gpb_version().decode()

__all__ = [
    "solve", "audit", "audit_table", "check", "merge",
    "Options", "Progress", "Result", "Finding", "Table", "Checked", "Merged",
    "Error", "InputError", "InfeasibleError", "OutOfMemoryError", "LimitError", "WriteError",
    "NumericalError", "InvalidCertificate", "Interrupted", "Note",
]

# A traceback then names gpbound.InputError, and not the private module that defines it.
for _kind in (Error, *Error.__subclasses__(), Interrupted, Note):
    _kind.__module__ = __name__
