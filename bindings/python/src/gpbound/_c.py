"""gpbound.h, as ctypes sees it. tests/test_header.py compares the two.

ctypes releases the interpreter's lock for the length of each call.
"""
from __future__ import annotations

import ctypes
import os
import re
import weakref
from ctypes import POINTER, c_bool, c_char, c_char_p, c_double, c_int, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any, Callable, Union

from ._errors import BY_STATUS, InputError

NATIVE = Path(__file__).parent / "native"
NUMBER_SIZE = 2048
UNLIMITED = c_size_t(-1).value
FREE = UNLIMITED

# The enumerations, in order and as the command spells them.
OBJECTIVES = ("min-cut", "max-cut", "modularity", "cluster-editing", "clique-partition")
RELAXATIONS = ("dnn", "sdp", "met", "cuts", "flow", "auto")
METHODS = ("fast", "paper")
STEP_RULES = ("adaptive", "balanced")
HEURISTICS = ("search", "vc", "hyp", "anneal", "none")
MERGES = ("equal", "sum", "max", "min")
CHOICES = ("auto", "yes", "no")
PHASES = ("relaxation", "heuristic", "tree")
PROBLEM_KINDS = ("equipartition", "knapsack", "bounded_groups")
PARTITION_LAYOUTS = ("plain", "named")
FIGURES = ("none", "graph", "bounds", "tree", "matrix")
CHECK_ANSWERS = ("go_on", "valid", "invalid", "stopped")

AnyPath = Union[str, "os.PathLike[str]"]


def _members(*runs: tuple[Any, str]) -> list[tuple[str, Any]]:
    """Lists a structure's members from runs of names that share a type."""
    return [(name, kind) for kind, names in runs for name in names.split()]


class Sized(ctypes.Structure):
    """A structure that the caller fills, and that starts with its own size."""

    def __init__(self, **members: object) -> None:
        super().__init__(size=ctypes.sizeof(self), **members)


class gpb_error(ctypes.Structure):
    _fields_ = _members((c_int, "status"), (c_char * 1024, "message"))


class gpb_read_options(Sized):
    _fields_ = _members(
        (c_size_t, "size"), (c_char_p, "format variable vertex_weights weight_column encoding"),
        (c_size_t, "constraint vertices"), (c_int, "merge header decimal_comma"),
        (c_bool, "unweighted_edges unweighted_vertices"))


class gpb_graph_arrays(Sized):
    _fields_ = _members(
        (c_size_t, "size vertices edges"), (c_int, "merge"), (POINTER(c_size_t), "from to"),
        (POINTER(c_double), "edge_weights"), (POINTER(c_char_p), "edge_weight_text"),
        (POINTER(c_double), "vertex_weights"), (POINTER(c_char_p), "vertex_weight_text names"))


class gpb_graph_info(ctypes.Structure):
    _fields_ = _members(
        (c_size_t, "vertices edges"), (c_char_p, "format"),
        (c_size_t, "loops_dropped repeats_merged"), (c_bool, "has_vertex_weights has_names"),
        (c_char_p, "notes"))


class gpb_pairs(ctypes.Structure):
    _fields_ = _members((c_size_t, "count"), (POINTER(c_size_t), "ends"))


class gpb_target_weights(ctypes.Structure):
    _fields_ = _members((c_size_t, "parts"), (POINTER(c_char_p), "weights"))


class gpb_problem_options(Sized):
    _fields_ = _members(
        (c_size_t, "size parts"), (c_char_p, "capacity imbalance ufactor"), (c_int, "objective"),
        (c_char_p, "resolution"), (POINTER(c_char_p), "capacities target_weights"),
        (POINTER(c_size_t), "fixed"), (POINTER(gpb_pairs), "together apart"))


class gpb_problem_info(ctypes.Structure):
    _fields_ = _members((c_int, "kind"), (c_size_t, "groups"), (c_char_p, "capacity"),
                        (c_bool, "full"), (c_char_p, "description notes"), (c_int, "objective"),
                        (c_bool, "maximised constrained"))


class gpb_progress(ctypes.Structure):
    _fields_ = _members(
        (c_int, "phase"), (c_size_t, "iteration"),
        (c_double, "seconds primal_value dual_value residual step eigenvalue_bound lp_bound cut"),
        (c_size_t, "triangles"), (c_int, "relaxation"), (c_size_t, "inequalities"),
        (c_double, "lower_bound"), (c_size_t, "nodes open_nodes"), (c_double, "upper_bound"),
        (c_bool, "maximised"))


gpb_progress_callback = ctypes.CFUNCTYPE(c_bool, POINTER(gpb_progress), c_void_p)


class gpb_solve_options(Sized):
    _fields_ = _members(
        (c_size_t, "size"), (c_int, "relaxation method step_rule heuristic"),
        (c_double, "tolerance"), (c_size_t, "max_iterations"),
        (c_double, "time_limit heuristic_time"), (c_char_p, "stop_at"), (c_uint64, "seed"),
        (POINTER(c_size_t), "start"), (c_bool, "trace_bounds"), (gpb_progress_callback, "progress"),
        (c_void_p, "context"), (c_bool, "exact"), (c_char_p, "gap"),
        (c_size_t, "node_limit threads"), (c_char_p, "resume"), (c_size_t, "share shares"),
        (c_char_p, "checkpoint"), (c_double, "checkpoint_interval"))


class gpb_summary(ctypes.Structure):
    _fields_ = _members(
        (c_int, "outcome"), (c_char_p, "lower_bound upper_bound"), (POINTER(c_size_t), "partition"),
        (c_bool, "optimal"), (c_double, "gap relaxation_value eigenvalue_bound lp_bound"),
        (c_size_t, "iterations triangles"), (c_double, "seconds"), (c_int, "relaxation"),
        (c_bool, "relaxation_solved"), (c_size_t, "inequalities nodes leaves"),
        (c_char_p, "write_failure"), (c_size_t, "open_nodes"), (c_double, "seconds_needed"),
        (c_char_p, "lower_fraction upper_fraction"), (c_bool, "flows_prove_more"))


class gpb_iterate(ctypes.Structure):
    _fields_ = _members((c_size_t, "order"), (POINTER(c_double), "X"))


class gpb_merged(Sized):
    _fields_ = _members((c_size_t, "size"), (c_char * NUMBER_SIZE, "lower_bound upper_bound"),
                        (c_bool, "optimal"), (c_size_t, "leaves"), (c_int, "objective"),
                        (c_double, "gap"), (c_bool, "maximised"),
                        (c_char * NUMBER_SIZE, "lower_fraction upper_fraction"))


class gpb_check_piece(ctypes.Structure):
    _fields_ = _members((c_char_p, "name"), (c_void_p, "bytes"), (c_size_t, "length"),
                        (c_bool, "last"), (c_double, "seconds_left"), (c_bool, "first"))


gpb_checker = ctypes.CFUNCTYPE(c_int, POINTER(gpb_check_piece), c_void_p, POINTER(c_int),
                               POINTER(gpb_error))


class gpb_audit_request(Sized):
    _fields_ = _members(
        (c_size_t, "size"), (c_char_p, "claim claim_cut"), (POINTER(c_size_t), "partition"),
        (c_char_p, "certificate"), (gpb_checker, "checker"), (c_void_p, "checker_context"),
        (c_bool, "check_result search keep_relaxation"), (c_void_p, "earlier"))


class gpb_finding(ctypes.Structure):
    _fields_ = _members(
        (c_int, "verdict"),
        (c_char_p, "reason outlook claim claim_cut given_cut lower_bound upper_bound"),
        (c_double, "gap given_gap"), (c_char_p, "needed_capacity needed_imbalance"),
        (c_void_p, "result"), (c_bool, "renumbered checked stopped_at_claim optimal"),
        (c_char_p, "lower_fraction upper_fraction given_fraction"))


class gpb_setting(ctypes.Structure):
    _fields_ = _members((c_char_p, "name value"))


class gpb_row_run(ctypes.Structure):
    _fields_ = _members((c_char_p, "path"), (c_void_p, "graph problem"),
                        (POINTER(gpb_solve_options), "options"))


gpb_row_callback = ctypes.CFUNCTYPE(None, POINTER(gpb_row_run), c_void_p)
gpb_stop_callback = ctypes.CFUNCTYPE(c_bool, c_void_p)


class gpb_table_options(Sized):
    _fields_ = _members(
        (c_size_t, "size"), (POINTER(gpb_setting), "settings"), (c_size_t, "setting_count"),
        (gpb_checker, "checker"), (gpb_row_callback, "before_run"), (gpb_stop_callback, "stopped"),
        (c_void_p, "context"), (c_bool, "second_opinion read_only"))


class gpb_table_info(ctypes.Structure):
    _fields_ = _members((c_size_t, "rows"), (c_char_p, "notes"))


class gpb_report_options(Sized):
    _fields_ = _members((c_size_t, "size"), (c_bool, "fragment"),
                        (c_char_p, "title verdict certificate"), (c_int, "figure"))


def _load() -> ctypes.CDLL:
    try:
        loaded = ctypes.CDLL(str(NATIVE / "libgpbound.so"))
    except OSError as failure:
        raise ImportError(f"gpbound cannot load its library: {failure}. A wheel needs the system "
                          "libraries that it was built with; see doc/python.md.") from failure
    # The functions that do not return a status. Arguments are passed as ctypes values or bytes.
    results = {
        "version": c_char_p, "outcome_name": c_char_p, "verdict_name": c_char_p,
        "graph_vertex_name": c_char_p, "blas_set_threads": c_size_t, "output_stream": c_void_p,
        "graph_describe": POINTER(gpb_graph_info), "problem_describe": POINTER(gpb_problem_info),
        "result_summary": POINTER(gpb_summary), "result_iterate": POINTER(gpb_iterate),
        "table_describe": POINTER(gpb_table_info), "table_recall": c_bool,
        "table_column": c_char_p, "table_cell": c_char_p,
    }
    for name, result in results.items():
        getattr(loaded, "gpb_" + name).restype = result
    return loaded


library = _load()


def text(raw: bytes) -> str:
    return raw.decode(errors="replace")


def advice(raw: bytes) -> str:
    """The library's words name the command's options: --vertex-weights is vertex_weights here."""
    return re.sub(r"(?<![^ (\n])--([a-z]+(?:-[a-z]+)*)", lambda found: found[1].replace("-", "_"),
                  text(raw))


def c_string(value: str) -> bytes:
    """For names and other text that is only shown."""
    return value.replace("\0", "\ufffd").encode(errors="backslashreplace")


def c_path(path: AnyPath) -> bytes:
    encoded = os.fsencode(path)
    if b"\0" in encoded:
        raise InputError(f"the path {path!r} has a null character")
    return encoded


def call(function: Callable[..., int], *arguments: object) -> None:
    """Calls a function that ends with a gpb_error, and raises what it reports."""
    error = gpb_error()
    status = function(*arguments, ctypes.byref(error))
    if status != 0:
        message = advice(error.message).removeprefix("gpb_graph_from_arrays: ")
        raise BY_STATUS[status - 1](message)


class Handle:
    """Owns an object of the library, and keeps alive the one that it depends on."""

    def __init__(self, pointer: c_void_p, free: Callable[[c_void_p], object] | None,
                 parent: Handle | None = None) -> None:
        self._as_parameter_ = pointer
        # At exit an abandoned run may still be using the object.
        weakref.finalize(self, Handle._release, pointer, free, parent).atexit = False

    @staticmethod
    def _release(pointer: c_void_p, free: Callable[[c_void_p], object] | None,
                 parent: Handle | None) -> None:
        """`parent` is an argument only so that it lives until this call."""
        if free is not None:
            free(pointer)


def make(function: Callable[..., int], *arguments: object, free: Callable[[c_void_p], object],
         parent: Handle | None = None) -> Handle:
    """Calls a function that makes an object."""
    pointer = c_void_p()
    call(function, *arguments, ctypes.byref(pointer))
    return Handle(pointer, free, parent)
