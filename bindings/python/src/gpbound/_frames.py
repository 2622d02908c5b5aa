"""pandas DataFrames: a table of edges, or an adjacency matrix with labels."""
from __future__ import annotations

import re
from typing import Any, Hashable, Sequence

import numpy as np
from numpy.typing import NDArray

from ._attributes import Attributes, heading, weigh_edges
from ._edges import EdgeList
from ._errors import InputError
from ._matrices import from_matrix
from ._numbers import exact_text
from ._options import Given

END_HEADINGS = (
    ("source", "from", "src", "sourceid", "fromid", "sourcenode", "fromnode", "node1", "u", "i"),
    ("target", "to", "dst", "dest", "destination", "targetid", "toid", "targetnode", "tonode",
     "node2", "v", "j"))


def _end_columns(frame: Any) -> tuple[str, str] | None:
    """None for a matrix, whose vertices may be called source and target too."""
    by_heading = {heading(name): name for name in frame.columns}
    tails, heads = ([by_heading[word] for word in words if word in by_heading]
                    for words in END_HEADINGS)
    if not (tails and heads) or {tails[0], heads[0]} & set(frame.index):
        return None
    square = frame.shape[0] == frame.shape[1]
    symmetric = square and frame.to_numpy().tolist() == frame.to_numpy().T.tolist()
    return None if symmetric else (tails[0], heads[0])


def _from_edge_table(frame: Any, ends: tuple[str, str], given: Given) -> EdgeList:
    if frame[list(ends)].isna().to_numpy().any():
        raise InputError(f"a cell of the column {ends[0]!r} or {ends[1]!r} is empty")
    pairs = list(zip(*(frame[end].tolist() for end in ends)))
    vertices: list[Any] = list(dict.fromkeys(vertex for pair in pairs for vertex in pair))
    if all(isinstance(vertex, int) for vertex in vertices):
        vertices.sort()
    position = {vertex: at for at, vertex in enumerate(vertices)}
    edges = EdgeList(vertices, [position[tail] for tail, _ in pairs],
                     [position[head] for _, head in pairs])
    others = [name for name in frame.columns if name not in ends]
    weigh_edges(edges, Attributes(others, lambda name: list(frame[name].array)), given)
    return edges


def _merely_counts(axis: Any, other: Any) -> bool:
    """Whether an axis has no labels of its own, but numbers its rows or columns."""
    labels = list(axis)
    if getattr(axis, "name", None) is not None or set(labels) == set(other):
        return False
    if type(axis).__name__ == "RangeIndex" and labels == list(range(len(labels))):
        return True
    return (all(isinstance(label, str) and not label.isdigit() for label in other)
            and labels in (list(range(len(labels))), list(range(1, len(labels) + 1))))


def _same_label(row: object, column: object) -> bool:
    """A heading that was in a file is text, and R makes it X7 for 7 and New.York for New York."""
    respelt = re.sub(r"\W", ".", str(row))
    return row == column or str(column) in (str(row), respelt, "X" + respelt)


def _vertices(frame: Any) -> Sequence[Hashable]:
    columns = list(frame.columns)
    rows = list(frame.index)[:len(columns)]
    if len(set(columns)) < len(columns):
        raise InputError("two columns of the matrix have the same label")
    if all(map(_same_label, rows, columns)) or _merely_counts(frame.index, columns):
        return columns
    if set(rows) == set(columns):
        raise InputError("the matrix has its rows in another order than its columns; "
                         "give frame.loc[frame.columns]")
    if _merely_counts(frame.columns, rows) and len(set(rows)) == len(columns):
        return rows
    row, column = next(pair for pair in zip(rows, columns) if not _same_label(*pair))
    raise InputError(
        f"the row and column labels differ, as {row!r} and {column!r} do, so this is no adjacency "
        "matrix. With names = frame.index.union(frame.columns), give frame.reindex(index=names, "
        "columns=names, fill_value=0). A table of edges needs the columns source and target")


def _widened(value: Any) -> object:
    """The double with the same shortest decimal, so that it equals its mirror in a wider column."""
    narrow = isinstance(value, np.floating) and value.itemsize < 8
    return float(exact_text(value, "an entry")) if narrow else value


def _entries(frame: Any) -> NDArray[Any]:
    """NumPy's common type for several columns would change a float32 or a large integer."""
    kinds = set(getattr(frame, "dtypes", ()))
    if len(kinds) <= 1 and all(isinstance(kind, np.dtype) for kind in kinds):
        return np.asarray(frame)
    entries = np.empty(frame.shape, object)
    for at in range(frame.shape[1]):
        entries[:, at] = list(map(_widened, frame.iloc[:, at].array))
    return entries


def from_frame(frame: Any, given: Given) -> EdgeList:
    ends = _end_columns(frame)
    if ends is not None:
        return _from_edge_table(frame, ends, given)
    vertices, entries = _vertices(frame), _entries(frame)
    empty = frame.isna().to_numpy() if hasattr(frame, "isna") else np.zeros(frame.shape, bool)
    edges = from_matrix(np.where(empty, np.zeros_like(entries), entries), given)
    edges.vertices = vertices
    if empty.any():
        edges.notes.append("an empty cell of the matrix was taken as 0")
    return edges
