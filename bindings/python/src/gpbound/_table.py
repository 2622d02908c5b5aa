"""gpbound.audit_table."""
from __future__ import annotations

import contextlib
import ctypes
import itertools
import os
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable, Iterable

from . import _c
from ._audit import Relay
from ._errors import InputError, Note
from ._instance import graph_notes
from ._monitor import Monitor
from ._numbers import exact_number, exact_text
from ._options import Given, Options
from ._posing import listed_numbers

if TYPE_CHECKING:
    from typing_extensions import Unpack

# How to read the columns that are not text.
_READERS: dict[str, Callable[[str], object]] = {
    **dict.fromkeys(("claim", "claim_cut", "given_cut", "lower_bound", "upper_bound", "capacity"),
                    exact_number),
    **dict.fromkeys(("gap_percent", "relaxation_value", "seconds"), float),
    **dict.fromkeys(("vertices", "groups"), int),
    **dict.fromkeys(("stopped_at_claim", "second_opinion", "constrained"), bool),
}


@dataclass(frozen=True, repr=False)
class Table:
    """The results of a table of claims. It is true only if no claim is false or left open."""

    rows: list[dict[str, Any]]  # by the columns of results.csv, with None for an empty cell
    markdown: str
    latex: str

    def __bool__(self) -> bool:
        return all(row["verdict"] in ("proved", "bounds") for row in self.rows)

    def __repr__(self) -> str:
        return self.markdown

    def _repr_markdown_(self) -> str:
        return self.markdown


def _setting(name: str, value: object) -> _c.gpb_setting:
    if isinstance(value, os.PathLike):
        text = _c.c_path(value)
    elif name in ("capacities", "target_weights") and not isinstance(value, str):
        text = b",".join(listed_numbers(value, name))
    elif name in ("fixed", "together", "apart", "start") and not isinstance(value, str):
        raise InputError(f"for a table, {name} needs a path")
    elif name in ("header", "decimal_comma") and isinstance(value, bool):
        text = b"yes" if value else b"no"
    else:
        text = b"" if value is True else exact_text(value, name)
    return _c.gpb_setting(name.encode(), text)


def _settings(given: Given) -> ctypes.Array[_c.gpb_setting]:
    """A switch that is off is left out. The library refuses what is no option of a table."""
    settings = [_setting(name, given[name]) for name in ("parts", *Options.__annotations__)
                if name in given and name not in ("progress", "quiet")
                and (given[name] is not False or name in ("header", "decimal_comma"))]
    return (_c.gpb_setting * len(settings))(*settings)


def _row(table: _c.Handle, row: int) -> dict[str, Any]:
    cells: dict[str, Any] = {}
    for index in itertools.count():
        column = _c.library.gpb_table_column(ctypes.c_size_t(index))
        if column is None:
            break
        cell = _c.text(_c.library.gpb_table_cell(table, ctypes.c_size_t(row), column))
        read = _READERS.get(_c.text(column), str)
        cells[_c.text(column)] = read(cell) if cell or read is bool else None
    for side in ("lower", "upper"):
        if cells[side + "_fraction"] is not None:
            cells[side + "_bound"] = exact_number(cells[side + "_fraction"])
    return cells


def _settle(table: _c.Handle, rows: Iterable[int], relay: Relay) -> None:
    """Finished rows come first, so that the results have them even if the run is stopped."""
    recall = _c.library.gpb_table_recall
    for row in [row for row in map(ctypes.c_size_t, rows) if not recall(table, row)]:
        if not recall(table, row):  # a repeat of it may have been done meanwhile
            relay.close()
            _c.library.gpb_table_audit(table, row, None)  # the row keeps its error
    _c.call(_c.library.gpb_table_save, table)


def audit_table(table: _c.AnyPath, output: _c.AnyPath, parts: int | None = None, *,
                no_limits: bool = False, **options: Unpack[Options]) -> Table:
    """Audits the table of claims in a file, as `gpbound audit --table` does.

    The folder `output` gets the evidence and the results, and a later call resumes from it. The
    options hold for every row that does not say otherwise. A row that cannot be audited has the
    verdict "error", and raises nothing. Ctrl-C saves the results, and is then raised.
    """
    given = Given(parts, options)
    followed = _c.gpb_solve_options()
    monitor = Monitor(given, followed)
    notes: list[str] = []

    def before_run(run: ctypes._Pointer[_c.gpb_row_run], _context: object) -> None:
        row = run.contents
        row.options.contents.progress = followed.progress
        graph = _c.Handle(ctypes.c_void_p(row.graph), free=None)
        posed = _c.library.gpb_problem_describe(ctypes.c_void_p(row.problem)).contents
        doubts = _c.advice(posed.notes or b"").splitlines()
        notes.extend(f"{_c.text(row.path)}: {note}"
                     for note in graph_notes(graph, given, posed.objective) + doubts)

    def work() -> list[dict[str, Any]]:
        with contextlib.closing(Relay(monitor, no_limits)) as relay:
            settings = _settings(given)
            asked = _c.gpb_table_options(
                settings=settings, setting_count=len(settings), checker=_c.gpb_checker(relay.take),
                before_run=_c.gpb_row_callback(before_run),
                stopped=_c.gpb_stop_callback(lambda _context: monitor.stopping))
            handle = _c.make(_c.library.gpb_table_open, _c.c_path(table), _c.c_path(output),
                             ctypes.byref(asked), free=_c.library.gpb_table_free)
            info = _c.library.gpb_table_describe(handle).contents
            notes.extend(_c.advice(info.notes or b"").splitlines())
            _settle(handle, range(info.rows), relay)
            return [_row(handle, row) for row in range(info.rows)]

    rows = monitor.run(work)
    for note in [] if given.flag("quiet") else dict.fromkeys(notes):
        warnings.warn(note, Note, stacklevel=2)
    if monitor.interrupted:
        raise KeyboardInterrupt
    return Table(rows, Path(output, "results.md").read_text("utf-8"),
                 Path(output, "results.tex").read_text("utf-8"))
