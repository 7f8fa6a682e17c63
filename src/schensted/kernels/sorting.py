"""Stable sorting, and tableaux as row words.

A standard tableau on 0..n-1 is kept as its row word: the row of 0, of 1, and so on.
"""

import numpy as np

from schensted.kernels.compiler import Array, kernel


def stable_order(values: Array) -> Array:
    """The positions of `values` from least to greatest, ties from left to right."""
    if values.dtype.kind in "iu" and values.dtype != np.uint64:
        keys = values if values.dtype == np.int32 else np.require(values, np.int64, ["C", "A", "W"])
        order, _ = counting_sort(keys)
        if len(order) == len(values):
            return order
    return np.argsort(values, kind="stable").astype(np.int32)


@kernel
def counting_sort(keys: Array) -> tuple[Array, Array]:
    """The stable order, and where each key's run ends in it; nothing, if the keys are sparse."""
    least = greatest = keys[0] if len(keys) else 0
    for i in range(len(keys)):
        least, greatest = min(least, keys[i]), max(greatest, keys[i])
    if not len(keys) or greatest // 2 - least // 2 > len(keys):
        return np.empty(0, np.int32), np.empty(0, np.int32)
    order, ends = np.empty(len(keys), np.int32), np.zeros(greatest - least + 2, np.int32)
    for i in range(len(keys)):
        ends[keys[i] - least + 1] += 1
    for key in range(1, len(ends)):
        ends[key] += ends[key - 1]
    for i in range(len(keys)):
        order[ends[keys[i] - least]] = i
        ends[keys[i] - least] += 1
    return order, ends[:-1]


@kernel
def inverse(permutation: Array) -> Array:
    """The inverse of a permutation of 0..n-1."""
    result = np.empty(len(permutation), np.int32)
    for i in range(len(permutation)):
        result[permutation[i]] = i
    return result


@kernel
def transpose(rows: Array) -> Array:
    """The row word of the transposed tableau: the column of each entry."""
    columns, lengths = np.empty(len(rows), np.int32), np.zeros(len(rows), np.int32)
    for i in range(len(rows)):
        columns[i] = lengths[rows[i]]
        lengths[rows[i]] += 1
    return columns
