"""gpbound.audit."""
from __future__ import annotations

import contextlib
import ctypes
import time
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

from . import _c
from ._checker import Checker, CheckStopped
from ._errors import InputError, InvalidCertificate
from ._instance import Graph, Instance
from ._monitor import Monitor
from ._numbers import Number, bound, decimal_text, estimate, exact_text, fraction
from ._options import Given, Options, Partition
from ._partitions import group_numbers
from ._result import Evidence, Result, take_result
from ._run import Run

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, repr=False, eq=False)
class Finding:
    """An audit's verdict, with the figures that it rests on. It is true only if proved."""

    verdict: str  # "proved", "false" or "not_proved"
    reason: str
    outlook: str | None  # what more time might bring
    claim: Fraction | None
    claim_cut: Fraction | None
    given_cut: Fraction | None
    lower_bound: Fraction | None
    upper_bound: Fraction | None
    gap: float | None
    given_gap: float | None
    needed_capacity: Fraction | None  # that would admit a given partition whose group is too heavy
    needed_imbalance: Fraction | None
    stopped_at_claim: bool  # so better bounds may be provable
    result: Result | None  # with the certificate and the partition; None if nothing was solved
    optimal: bool = False  # the bounds are equal

    def __bool__(self) -> bool:
        return self.verdict == "proved"

    def __repr__(self) -> str:
        return f"<Finding {self.verdict}: {self.reason}>"

    def _repr_html_(self) -> str | None:
        return None if self.result is None else self.result._repr_html_()


class Relay:
    """Passes a certificate from the library on to gpbound-check, and the answer back."""

    def __init__(self, monitor: Monitor, no_limits: bool) -> None:
        self._monitor = monitor
        self._no_limits = no_limits
        self._checker: Checker | None = None

    def _answer_to(self, piece: _c.gpb_check_piece) -> str:
        deadline = time.monotonic() + piece.seconds_left

        def give_up() -> bool:
            return self._monitor.stopping or time.monotonic() > deadline

        if give_up():
            raise CheckStopped
        if piece.first:
            self.close()
        self._checker = self._checker or Checker(_c.text(piece.name), self._no_limits)
        self._checker.feed(ctypes.string_at(piece.bytes, piece.length), give_up)
        if piece.last:
            self._checker.verdict(give_up)
        return "valid" if piece.last else "go_on"

    def take(self, piece: ctypes._Pointer[_c.gpb_check_piece], _context: object,
             answer: ctypes._Pointer[ctypes.c_int], error: ctypes._Pointer[_c.gpb_error]) -> int:
        """The gpb_checker."""
        word = "stopped"
        try:
            word = self._answer_to(piece.contents)
        except InvalidCertificate as refusal:
            word = "invalid"
            error.contents.message = _c.c_string(str(refusal))[:_c.gpb_error.message.size - 1]
        except CheckStopped:
            pass
        except BaseException as failure:
            self._monitor.fail(failure)
        answer[0] = _c.CHECK_ANSWERS.index(word)
        return 0

    def close(self) -> None:
        if self._checker is not None:
            self._checker.close()
        self._checker = None


def _claim_text(claim: Number | None, name: str, given: Given) -> bytes | None:
    """Only a modularity may be a fraction without a decimal form."""
    if isinstance(claim, Fraction) and given["objective"] == "modularity":
        return decimal_text(claim).encode()
    return None if claim is None else exact_text(claim, name)


def _verdict_for_report(verdict: str, found: _c.gpb_finding, instance: Instance) -> str:
    """A report has no other place for what was claimed."""
    posed = _c.library.gpb_problem_describe(instance.problem).contents
    value = "cut" if _c.OBJECTIVES[posed.objective].endswith("cut") else "value"
    figures = {f"The claimed {'upper' if posed.maximised else 'lower'} bound": found.claim,
               f"The claimed {value}": found.claim_cut,
               f"The given partition's {value}": found.given_cut}
    return f"{verdict.replace('_', ' ')}: {_c.text(found.reason)}." + "".join(
        f" {name} is {_c.text(figure)}." for name, figure in figures.items() if figure)


def _take_finding(handle: _c.Handle, run: Run) -> Finding:
    instance = run.instance
    found = ctypes.cast(handle._as_parameter_, ctypes.POINTER(_c.gpb_finding)).contents
    verdict = _c.text(_c.library.gpb_verdict_name(found.verdict))
    result = None
    if found.result:
        borrowed = _c.Handle(ctypes.c_void_p(found.result), free=None, parent=handle)
        words = _verdict_for_report(verdict, found, instance)
        result = take_result(Evidence(borrowed, instance, run.options, words))
    exact = ("claim", "claim_cut", "needed_capacity", "needed_imbalance")
    return Finding(verdict=verdict, reason=_c.text(found.reason),
                   outlook=found.outlook and _c.advice(found.outlook),
                   gap=estimate(found.gap), given_gap=estimate(found.given_gap),
                   stopped_at_claim=found.stopped_at_claim, result=result, optimal=found.optimal,
                   given_cut=fraction(found.given_fraction or found.given_cut),
                   lower_bound=bound(found, "lower"), upper_bound=bound(found, "upper"),
                   **{name: fraction(getattr(found, name)) for name in exact})


def audit(graph: Graph, parts: int | None = None, *, claim: Number | None = None,
          claim_cut: Number | None = None,
          given_partition: Partition | None = None,
          given_certificate: _c.AnyPath | None = None, no_limits: bool = False,
          **options: Unpack[Options]) -> Finding:
    """Judges what someone says about a problem. The graph and the options are those of solve.

    claim              that no partition is better than this: by default, that none cuts less
    claim_cut          that some partition reaches this value
    given_partition    that this partition is feasible: a dict by vertex, a group for each vertex
                       in order, a list of sets of vertices, an igraph clustering, or a path
    given_certificate  that the certificate at this path is valid, and about this problem
    no_limits          as for check

    A false claim or an invalid certificate is a verdict, and raises nothing.
    """
    given = Given(parts, options)
    if all(said is None for said in (claim, claim_cut, given_partition, given_certificate)):
        raise InputError("nothing to audit: give claim, claim_cut, given_partition or "
                         "given_certificate")
    for name in ("stop_at", "resume"):
        if name in given:
            raise InputError(f"{name} is an option of solve, and not of audit")
    if "start" in given and not (given_partition is None and given_certificate is None):
        raise InputError("start does not go with a given partition or certificate")
    run = Run(graph, given,
              {"given_partition": given_partition, "given_certificate": given_certificate})
    run.monitor.blas_threads = 1  # an audit may come to branch, and the tree has its own threads
    problem = run.instance.problem
    request = _c.gpb_audit_request(
        claim=_claim_text(claim, "claim", given),
        claim_cut=_claim_text(claim_cut, "claim_cut", given),
        certificate=None if given_certificate is None else _c.c_path(given_certificate),
        search="heuristic" in given or "heuristic_time" in given,
        keep_relaxation="relaxation" in given)
    if given_partition is not None:
        request.partition = group_numbers(given_partition, graph, run.instance, "given_partition")

    def judge() -> _c.Handle:
        with contextlib.closing(Relay(run.monitor, no_limits)) as relay:
            request.checker = _c.gpb_checker(relay.take)
            return _c.make(_c.library.gpb_audit, problem, ctypes.byref(request),
                           ctypes.byref(run.options), free=_c.library.gpb_finding_free,
                           parent=problem)

    with run.saving_on_signals():
        finding = _take_finding(run.monitor.run(judge), run)
        run.finish(finding.result)
    return finding
