"""Whole batches of random permutations, each reduced to its shape or its longest subsequence."""

import numpy as np

from schensted.kernels.compiler import Array, kernel, pointer
from schensted.kernels.exchange import PADDING
from schensted.kernels.forward import IDLE_SHARE, drop_idle, new_records, push_row
from schensted.kernels.patience import deal
from schensted.kernels.randomness import draw_permutation


@kernel
def _shapes(state: np.uint64, first: int, word: Array, cells: Array, ends: Array) -> Array:
    row, labels = pointer(cells, PADDING), pointer(cells, PADDING + len(word) + 1)
    parts = []
    for sample in range(len(ends)):
        draw_permutation(state, first + sample, word)
        records, count, left = new_records(word), len(word), len(word)
        while left:
            parts.append(push_row(row, 0, labels, records, 0, count))
            left -= parts[-1]
            if (count - left) * IDLE_SHARE > count:
                count = drop_idle(records, 0, count, 0)
        ends[sample] = len(parts)
    return np.array(parts)


def shapes(state: int, samples: range, n: int) -> list[list[int]]:
    """The shape of each of these samples' permutations of n letters."""
    word, cells = np.empty(n, np.int32), np.empty(PADDING + 2 * n + 1, np.int32)
    ends = np.empty(len(samples), np.int64)
    parts = _shapes(np.uint64(state), samples.start, word, cells, ends).tolist()
    stops = ends.tolist()
    return [parts[start:stop] for start, stop in zip([0, *stops], stops, strict=False)]


@kernel
def _lengths(state: np.uint64, first: int, n: int, lengths: Array) -> None:
    letters, tops, ranks = np.empty(n, np.int64), np.empty(n, np.int64), np.empty(n, np.int32)
    for sample in range(len(lengths)):
        draw_permutation(state, first + sample, letters)
        lengths[sample] = deal(letters, 0, tops, 0, ranks)


def lis_lengths(state: int, samples: range, n: int) -> list[int]:
    """The length of a longest increasing subsequence of each."""
    lengths = np.empty(len(samples), np.int64)
    _lengths(np.uint64(state), samples.start, n, lengths)
    return list(lengths.tolist())


def permutation(state: int, sample: int, n: int) -> Array:
    """One sample's permutation of 0..n-1."""
    letters = np.empty(n, np.int32)
    draw_permutation(np.uint64(state), sample, letters)
    return letters
