"""A partition that the caller gives, in any of its forms, as a group number for each vertex."""
from __future__ import annotations

import ctypes
import numbers
import os
from typing import Any, Hashable, Iterable, Sequence

from . import _c
from ._edges import by_vertex
from ._errors import InfeasibleError, InputError
from ._instance import Instance
from ._networks import IGraphClustering, clusters_by_vertex


def _is_group(item: object, one_for_each_vertex: bool) -> bool:
    """A tuple can also be the label of a group, as a string always is."""
    if isinstance(item, tuple):
        return not one_for_each_vertex
    return isinstance(item, Iterable) and not isinstance(item, (str, bytes))


def _labels(partition: object, vertices: Sequence[Hashable], what: str) -> list[Any]:
    """The group of each vertex. A list of sets, lists or arrays is a list of the groups."""
    if isinstance(partition, Iterable) and not hasattr(partition, "keys"):
        partition = list(partition)
        one_each = len(partition) == len(vertices)
        if partition and all(_is_group(item, one_each) for item in partition):
            groups: dict[Hashable, int] = {}
            for number, group in enumerate(partition):
                for vertex in group:
                    if groups.setdefault(vertex, number) != number:
                        raise InputError(f"{what} has the vertex {vertex!r} in two groups")
            partition = groups
    return by_vertex(partition, vertices, what)


def group_numbers(partition: object, graph: object, instance: Instance,
                  what: str) -> ctypes.Array[ctypes.c_size_t]:
    n = len(instance.vertices)
    groups = (ctypes.c_size_t * n)()
    if isinstance(partition, (str, os.PathLike)):
        _c.call(_c.library.gpb_partition_read, instance.graph, _c.c_path(partition), groups)
        return groups
    if isinstance(partition, IGraphClustering):
        partition = clusters_by_vertex(partition, graph, instance.vertices, what)
    labels = _labels(partition, instance.vertices, what)
    if any(label is None or label != label for label in labels):
        raise InputError(f"{what} has None or NaN for a group")
    numbered = all(isinstance(label, numbers.Integral) and 0 <= int(label) <= n for label in labels)
    number = {label: at for at, label in enumerate(dict.fromkeys(labels))}
    groups[:] = [label if numbered else number[label] for label in labels]
    return groups


def start_groups(partition: object, graph: object,
                 instance: Instance) -> ctypes.Array[ctypes.c_size_t]:
    groups = group_numbers(partition, graph, instance, "start")
    try:
        _c.call(_c.library.gpb_partition_renumber, instance.problem, groups)
    except InfeasibleError as reason:
        raise InputError(f"cannot start from this partition: {reason}") from None
    return groups
