"""Robinson-Schensted insertion of a permutation: blocks of records fall through bands of rows."""

from functools import partial

import numpy as np

from schensted.core.progress import listening, report
from schensted.kernels.compiler import Array, Pointer, kernel, pointer
from schensted.kernels.exchange import EMPTY, GROUP, IDLE, PADDING, exchange
from schensted.kernels.pipeline import BAND, BLOCK, run_pipeline, stage_count
from schensted.kernels.sorting import inverse, stable_order, transpose

IDLE_SHARE = 24
"""Idle records are dropped once they are one in so many."""


@kernel
def new_records(word: Array) -> Array:
    """Three lines: each letter, the column to search from, and the time of its insertion."""
    records = np.empty((3, len(word) + GROUP), np.int32)
    for time in range(len(word)):
        records[0, time], records[1, time], records[2, time] = word[time], len(word), time
    return records


@kernel
def fields(records: Array, first: int) -> tuple[Pointer, Pointer, Pointer]:
    """The letters, columns and times from record `first` on."""
    line = records.shape[1]
    return (
        pointer(records, first),
        pointer(records, first + line),
        pointer(records, first + 2 * line),
    )


@kernel
def drop_idle(records: Array, first: int, count: int, target: int) -> int:
    """Move those of `count` records from `first` that are not idle to `target`; give how many."""
    letters, columns, times = fields(records, 0)
    kept = target
    for i in range(first, first + count):
        letter = letters[i]
        letters[kept], columns[kept], times[kept] = letter, columns[i], times[i]
        kept += letter != IDLE
    return kept - target


@kernel
def push_row(
    row: Pointer, length: int, labels: Pointer, records: Array, first: int, count: int
) -> int:
    """Push records through a row of P, whose row of Q is `labels`; give its new length."""
    letters, columns, times = fields(records, first)
    if length == 0:
        for i in range(PADDING):
            row[-1 - i] = IDLE
        row[0] = EMPTY
    for i in range(count, count + -count % GROUP):
        letters[i], columns[i] = IDLE, -1
    longer = exchange(row, 0, length, letters, columns, count, labels)
    for column in range(length, longer):
        labels[column] = times[labels[column]]
    return longer


@kernel
def _open_rows(height: int, width: int, left: int) -> tuple[Array, Array, Array, Array]:
    """Room for rows of P and Q, their starts and lengths, and the size of each block."""
    starts, end = np.empty(height, np.int64), 0
    for r in range(height):
        # The i-th row holds at most 1/i of what is left. Room that is not used is never touched.
        starts[r] = end + PADDING
        end = starts[r] + min(width, left // (r + 1)) + 1
    counts = np.empty((left - 1) // BLOCK + 1, np.int64)
    for block in range(len(counts)):
        counts[block] = min(BLOCK, left - block * BLOCK)
    return np.empty((2, end), np.int32), starts, np.zeros(height, np.int64), counts


@kernel
def _push_band(
    cells: Array, starts: Array, lengths: Array, counts: Array, records: Array, top: int, block: int
) -> None:
    """Push one block through the `BAND` rows from `top`."""
    first, count, idle = block * BLOCK, counts[block], 0
    for r in range(top, top + BAND):
        row, labels = pointer(cells, starts[r]), pointer(cells, starts[r] + cells.shape[1])
        idle -= lengths[r]
        lengths[r] = push_row(row, lengths[r], labels, records, first, count)
        idle += lengths[r]
        if idle * IDLE_SHARE > count:
            count, idle = drop_idle(records, first, count, first), 0
    counts[block] = count


@kernel
def _close_rows(
    cells: Array,
    starts: Array,
    lengths: Array,
    counts: Array,
    records: Array,
    top: int,
    rows: Array,
) -> int:
    """Enter the finished rows in the row words, and close up the records; give how many remain."""
    for r in range(len(lengths)):
        for i in range(starts[r], starts[r] + lengths[r]):
            rows[0, cells[0, i]] = rows[1, cells[1, i]] = top + r
    left = 0
    for block in range(len(counts)):
        left += drop_idle(records, block * BLOCK, counts[block], left)
    return left


def is_narrow(cells: "int | Array", width: "int | Array") -> "bool | Array":
    """Whether so many cells, in rows at most `width` long, are cheaper to treat as columns.

    By rows they take at least cells² / 2·width bumps; as two transposes, at most cells·width.
    """
    return (cells > 2 * width * width) & (cells > 2 * BAND * width)


def _fill_rows(word: Array, rows: Array) -> tuple[int, Array, Array]:
    """Fill in row words until the rest is narrow; give the next row, its letters and its times."""
    n = left = width = len(word)
    records, top = new_records(np.ascontiguousarray(word)), 0
    while left and not is_narrow(left, width):
        height = BAND * stage_count(left)
        _, _, lengths, counts = bands = _open_rows(height, width, left)
        stages = [partial(_push_band, *bands, records, r) for r in range(0, height, BAND)]
        run_pipeline(stages, len(counts))
        top, width, left = top + height, int(lengths[-1]), _close_rows(*bands, records, top, rows)
        report(1 - (left / n) ** 1.4)  # a random word's remaining work, roughly
    return top, records[0, :left], records[2, :left]


def row_words(word: Array, *, with_p: bool = True) -> tuple[Array, Array]:
    """The row words of P and Q for a permutation of 0..n-1; P's is unfinished unless `with_p`."""
    rows = np.empty((2, len(word)), np.int32)
    top, letters, times = _fill_rows(word, rows)
    p_rows, q_rows = rows[0], rows[1]
    if len(letters):
        # Reversing a word transposes P, and complementing it transposes Q. If the transposes have
        # a narrow part in turn, it is at most a quarter the size.
        order = stable_order(letters)
        rest = inverse(order)
        with listening(None):
            q_rows[times] = top + transpose(row_words(len(rest) - 1 - rest)[1])
            if with_p:
                p_rows[letters[order]] = top + transpose(row_words(rest[::-1])[0])
    return p_rows, q_rows
