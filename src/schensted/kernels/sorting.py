"""Stable sorting, and tableaux as row words.

A standard tableau on 0..n-1 is kept as its row word: the row of 0, of 1, and so on.
"""

import numpy as np

from schensted.kernels.compiler import Array, kernel


def _as_keys(values: Array) -> Array | None:
    """Integers in one of the two forms that kernels are compiled for."""
    if values.dtype.kind not in "iub" or values.dtype == np.uint64:
        return None
    return np.require(values, np.int32 if values.dtype == np.int32 else np.int64, ["C", "A", "W"])


def stable_order(values: Array) -> Array:
    """The positions of `values` from least to greatest, ties from left to right."""
    if (keys := _as_keys(values)) is not None and len(order := counting_sort(keys)[0]):
        return order
    if values.dtype == object:
        return np.array(sorted(range(len(values)), key=values.tolist().__getitem__), np.int32)
    order = np.argsort(values).astype(np.int32)  # several times faster than a stable sort
    ordered = values.take(order)
    if (ordered[1:] == ordered[:-1]).any():
        order = np.argsort(values, kind="stable").astype(np.int32)
    return order


def ranks_in(values: Array, ranks: Array) -> None:
    """Fill `ranks` with the place of each value in `stable_order`."""
    if (keys := _as_keys(values)) is None or not _as_permutation(keys, ranks):
        invert(stable_order(values), ranks)


@kernel
def _as_permutation(keys: Array, ranks: Array) -> bool:
    """Subtract the least key; give whether that leaves each of 0..n-1 once."""
    least, seen = keys.min() if len(keys) else 0, np.zeros(len(keys) // 64 + 1, np.int64)
    for i in range(len(keys)):
        if keys[i] // 2 - least // 2 > len(keys):  # halved, or the difference could overflow
            return False
        rank = np.int64(keys[i]) - least
        if rank >= len(keys) or seen[rank >> 6] >> (rank & 63) & 1:
            return False
        seen[rank >> 6] |= 1 << (rank & 63)
        ranks[i] = rank
    return True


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
def invert(permutation: Array, inverse: Array) -> None:
    """Fill in the inverse of a permutation of 0..n-1."""
    for i in range(len(permutation)):
        inverse[permutation[i]] = i


@kernel
def transpose(rows: Array) -> Array:
    """The row word of the transposed tableau: the column of each entry."""
    columns, lengths = np.empty(len(rows), np.int32), np.zeros(len(rows), np.int32)
    for i in range(len(rows)):
        columns[i] = lengths[rows[i]]
        lengths[rows[i]] += 1
    return columns
