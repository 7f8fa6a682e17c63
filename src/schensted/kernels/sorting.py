"""Stable sorting, and tableaux as row words.

A standard tableau on 0..n-1 is kept as its row word: the row of 0, of 1, and so on.
"""

import numpy as np

from schensted.kernels.compiler import Array, kernel


def stable_order(values: Array) -> Array:
    """The positions of `values` from least to greatest, ties from left to right."""
    order = np.empty(len(values), np.int32)
    if len(values) and values.dtype.kind in "iu" and values.dtype != np.uint64:
        least, greatest = int(values.min()), int(values.max())
        if greatest - least <= 2 * len(values):
            keys = (values - np.int64(least) if least else values).astype(np.int32)
            _counting_sort(keys, np.zeros(greatest - least + 2, np.int32), order)
            return order
    order[:] = np.argsort(values, kind="stable")
    return order


@kernel
def _counting_sort(keys: Array, starts: Array, order: Array) -> None:
    for key in keys:
        starts[key + 1] += 1
    for key in range(1, len(starts)):
        starts[key] += starts[key - 1]
    for i in range(len(keys)):
        order[starts[keys[i]]] = i
        starts[keys[i]] += 1


def inverse(permutation: Array) -> Array:
    """The inverse of a permutation of 0..n-1."""
    result = np.empty(len(permutation), np.int32)
    result[permutation] = np.arange(len(permutation), dtype=np.int32)
    return result


def transpose(rows: Array) -> Array:
    """The row word of the transposed tableau: the column of each entry."""
    columns = np.empty_like(rows)
    _number_within_rows(rows, np.zeros(len(rows), np.int32), columns)
    return columns


@kernel
def _number_within_rows(rows: Array, lengths: Array, columns: Array) -> None:
    for i in range(len(rows)):
        columns[i] = lengths[rows[i]]
        lengths[rows[i]] += 1
