"""What solve and audit share: the steps before the library is called, and those after."""
from __future__ import annotations

import contextlib
import functools
import os
import warnings
from typing import Callable, ContextManager, Mapping, Optional, cast

from . import _c, _signals
from ._errors import Error, InputError, Note
from ._files import try_outputs, write_lines
from ._instance import Graph, load
from ._monitor import Monitor
from ._options import Figure, Given, figure_for, solve_options
from ._partitions import start_groups
from ._posing import CONSTRAINT_FILES
from ._progress import trace_header
from ._result import Interrupted, Result

# The report comes after the certificate, which it names.
OUTPUTS = ("certificate", "partition", "named_partition", "edits", "trace", "matrix", "report")


class Run:
    def __init__(self, graph: Graph, given: Given, more_inputs: Mapping[str, object]) -> None:
        self._quiet = given.flag("quiet")
        self.options = solve_options(given)
        self.monitor = Monitor(given, self.options)
        self._outputs = {name: path for name in OUTPUTS if (path := given.path(name)) is not None}
        self._figure = cast(Optional[Figure], given["figure"])
        figure_for(given.path("report"), self._figure)  # refuses a bad choice before the work
        inputs = {name: given[name] for name in ("resume", *CONSTRAINT_FILES)}
        inputs.update({"the graph": graph}, **more_inputs)
        if isinstance(graph, (str, os.PathLike)):
            inputs["vertex_weights"] = given["vertex_weights"]
        try_outputs(self._outputs, {name: os.fsdecode(_c.c_path(path))
                                    for name, path in inputs.items()
                                    if isinstance(path, (str, os.PathLike))})
        self.instance = load(graph, given)
        if "start" in given:
            self.options.start = start_groups(given["start"], graph, self.instance)
        for note in self.instance.notes:
            self._note(note)

    def _note(self, text: str) -> None:
        if not self._quiet:
            warnings.warn(text, Note, stacklevel=4)  # at the call of solve or audit

    def saving_on_signals(self) -> ContextManager[None]:
        """A run without files has nothing to save, and so dies at once."""
        return _signals.postponed(self.monitor.stop) if self._outputs else contextlib.nullcontext()

    def finish(self, result: Result | None) -> None:
        """Writes every file that can be written, and only then raises a failure or Ctrl-C."""
        failure: Error | None = None if result is None else result._write_failure()
        for name, path in self._outputs.items():
            try:
                self._writer(name, result)(path)
            except InputError as obstacle:
                self._note(f"{path} was not written: {obstacle}")
            except Error as problem:
                failure = failure or problem
        if failure is not None:
            failure.result = result
            raise failure
        if self.monitor.interrupted:
            raise Interrupted(result)

    def _writer(self, name: str, result: Result | None) -> Callable[[str], None]:
        if result is None:
            raise InputError("nothing was solved")
        writers: dict[str, Callable[[str], None]] = {
            "certificate": result.write_certificate,
            "partition": result.write_partition,
            "named_partition": functools.partial(result.write_partition, named=True),
            "edits": result.write_edits,
            "trace": functools.partial(
                write_lines, lines=[trace_header(result.maximised), *(self.monitor.trace or [])]),
            "matrix": result.write_matrix,
            "report": functools.partial(result.write_report, figure=self._figure),
        }
        return writers[name]
