"""NumPy and SciPy adjacency matrices, read by the same rules as a matrix in a file."""
from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._edges import EdgeList
from ._errors import InputError
from ._options import Given

Entries = tuple[NDArray[np.int64], NDArray[np.int64], NDArray[Any]]  # rows, columns, values


def _nonzero_entries(matrix: Any) -> Entries:
    """In order of rows, and then of columns."""
    if hasattr(matrix, "tocsr"):
        summed = matrix.tocsr(copy=True)
        summed.sum_duplicates()  # which is what SciPy means by a repeated entry
        summed.eliminate_zeros()
        listed = summed.tocoo()
        return listed.row.astype(np.int64), listed.col.astype(np.int64), listed.data
    dense = np.asarray(matrix.filled(0) if hasattr(matrix, "filled") else matrix)  # if masked
    if dense.dtype.kind not in "biufO":
        raise InputError(f"the matrix holds {dense.dtype}, and not real numbers")
    rows, columns = np.nonzero(dense != 0)
    return rows.astype(np.int64), columns.astype(np.int64), dense[rows, columns]


def _chosen(entries: Entries, which: NDArray[np.bool_]) -> Entries:
    return entries[0][which], entries[1][which], entries[2][which]


def _numbers(values: NDArray[Any]) -> list[object]:
    """A float32 stays one, since its shortest decimal is not that of the same number as a double.
    """
    return list(values if values.dtype.kind == "f" and values.itemsize != 8 else values.tolist())


def _only_rounding(ones: NDArray[Any], others: NDArray[Any], values: NDArray[Any]) -> bool:
    """Whether the differences are within a few units in the last place of the largest entry."""
    if values.dtype.kind != "f":
        return False
    return bool(abs(ones - others).max() <= 16 * np.finfo(values.dtype).eps * abs(values).max())


def _asymmetry(unequal: Entries, mirrored: NDArray[Any], values: NDArray[Any]) -> InputError:
    i, j, entry = (part[0] for part in unequal)
    advice = ("the entries differ only by rounding, so give merge='max'"
              if _only_rounding(unequal[2], mirrored, values) else
              "merge='max' or 'min' takes one entry of each pair, and 'sum' adds the two")
    return InputError(f"the matrix is not symmetric: [{i}, {j}] is {entry} and [{j}, {i}] is "
                      f"{mirrored[0]}; {advice}")


def _as_edges(entries: Entries, n: int, merging: bool) -> Entries:
    """One triangle stands for both. Otherwise a missing reverse entry is a weight of 0."""
    rows, columns, values = entries
    if (rows <= columns).all() or (rows >= columns).all():
        return entries
    keys, reverse_keys = rows * n + columns, columns * n + rows
    reverse = np.minimum(np.searchsorted(keys, reverse_keys), len(keys) - 1)
    lone = keys[reverse] != reverse_keys
    if merging:
        return (np.append(rows, columns[lone]), np.append(columns, rows[lone]),
                np.append(values, np.zeros_like(values[lone])))
    # NaN differs from itself, and gets its own message from the library.
    unequal = lone | ((values[reverse] != values) & (values == values))
    if unequal.any():
        raise _asymmetry(_chosen(entries, unequal), np.where(lone, 0, values[reverse])[unequal],
                         values)
    return _chosen(entries, rows <= columns)


def _like_a_laplacian(entries: Entries) -> bool:
    rows, columns, values = entries
    if values.dtype.kind not in "if":
        return False
    diagonal, others = values[rows == columns], values[rows != columns]
    return bool((diagonal > 0).sum() > 1 and len(others) > 0 and (others <= 0).all())


def from_matrix(matrix: Any, given: Given) -> EdgeList:
    shape = tuple(matrix.shape)
    if len(shape) != 2 or shape[0] - shape[1] not in (0, 1):
        raise InputError(f"an adjacency matrix is n by n, or n + 1 by n with the vertex weights as "
                         f"its last row; this one has the shape {shape}")
    if "weight_column" in given:
        raise InputError("weight_column does not apply to a matrix")
    n = shape[1]
    entries = _nonzero_entries(matrix)
    _, weighed, last_row = _chosen(entries, entries[0] == n)
    rows, columns, values = _chosen(entries, entries[0] < n)
    if given.unweighted("edges"):
        values = np.ones(len(values))
    merging = given["merge"] not in (None, "equal")
    rows, columns, values = _as_edges((rows, columns, values), n, merging)
    edges = EdgeList(range(n), rows.tolist(), columns.tolist(), _numbers(values))
    if _like_a_laplacian((rows, columns, values)):
        edges.notes.append("this looks like a Laplacian, with a positive diagonal and negative "
                           "weights; if it is one, give its negative, or unweighted_edges=True")
    if shape[0] > n and not given.unweighted("vertices") and "vertex_weights" not in given:
        weights = dict(zip(weighed.tolist(), _numbers(last_row)))
        edges.vertex_weights = [weights.get(vertex, 0) for vertex in range(n)]
        edges.notes.append("the matrix's last row was taken as the vertex weights")
    return edges
