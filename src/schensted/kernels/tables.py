"""The compiled twin of `representations/tables.py`. Up to its limit, every entry fits 64 bits."""

from collections.abc import Iterator, Sequence

import numpy as np

from schensted.kernels.compiler import Array, inlined, kernel
from schensted.kernels.vectors import Pointer, pointer


@inlined
def _add(target: Pointer, source: Pointer, width: int, sign: int) -> None:
    for column in range(width):
        target[column] += sign * source[column]


@kernel
def _block(
    shapes: Array,
    level: Array,
    at: int,
    smaller: Array,
    below: Array,
    k: int,
    width: int,
    strips: bool,
) -> None:
    """Fill the columns from `at` on; shapes are bits, and their order is descending."""
    stack = np.empty((64 * k + 1, 3), np.int64)
    for i in range(len(shapes)):
        # A strip is k moves of one place, each below the last. A rim hook is one move of k.
        stack[0], depth, step = (shapes[i], 64, k), 1, 1 if strips else k
        while depth:
            depth -= 1
            bits, limit, left = stack[depth, 0], stack[depth, 1], stack[depth, 2]
            for gap in range(min(limit, 64 - step)):
                if bits >> gap & 1 or not bits >> gap + step & 1:
                    continue
                moved = bits ^ 1 << gap ^ 1 << gap + step
                if left > step:
                    stack[depth], depth = (moved, gap, left - 1), depth + 1
                    continue
                sign = 1
                for between in range(gap + 1, gap + step):
                    sign *= 1 - 2 * (bits >> between & 1)
                j = len(smaller) - 1 - np.searchsorted(smaller[::-1], moved)
                source = pointer(below, (j + 1) * below.shape[1] - width)
                _add(pointer(level, i * level.shape[1] + at), source, width, sign)


def rows(
    beads: Sequence[list[int]], blocks: Sequence[list[tuple[int, int]]], strips: bool
) -> Iterator[list[int]]:
    """The rows of the last level."""
    shapes = [np.array(level, np.uint64).view(np.int64) for level in beads]
    levels = [np.ones((1, 1), np.int64)]
    for size in range(1, len(beads)):
        level, at = np.zeros((len(beads[size]), sum(x for _, x in blocks[size])), np.int64), 0
        for k, width in blocks[size]:
            _block(shapes[size], level, at, shapes[size - k], levels[size - k], k, width, strips)
            at += width
        levels.append(level)
    return map(np.ndarray.tolist, levels[-1])
