"""Robinson-Schensted insertion of a permutation, a row at a time.

A record is a letter on its way down, with the column that it left and the time of the insertion
that it belongs to. Pushing records through one row leaves the bumped letters, in time order, as
the records for the next row (Casselman's delayed reinsertion).

    a row in memory:    -1 ... -1 | letters | EMPTY
                        LANES cells
"""

from functools import partial

import numpy as np

from schensted.core.progress import listening, report
from schensted.kernels.compiler import LANES, Array, Pointer, count_above, kernel, pointer
from schensted.kernels.pipeline import BAND, BLOCK, run_pipeline, stage_count
from schensted.kernels.sorting import inverse, stable_order, transpose

EMPTY = 2**31 - 1
"""Greater than every letter: bumping it makes the row longer."""

GROUP = 16
"""Records that are searched for before any is written, so that loads need not wait on stores."""


@kernel
def first_above(row: Pointer, letter: int, low: int, high: int) -> int:
    """The first column from `low` that holds more than `letter`, or `high` if none before does."""
    while low < high:
        middle = (low + high) >> 1
        if row[middle] > letter:
            high = middle
        else:
            low = middle + 1
    return low


@kernel
def push_row(
    row: Pointer,
    length: int,
    labels: Pointer,
    letters: Pointer,
    columns: Pointer,
    times: Pointer,
    count: int,
) -> tuple[int, int]:
    """Insert `count` records into a row, leaving the bumped records in their place.

    Gives the row's new length and the number bumped. `labels` is the same row of Q.
    """
    bumped = 0
    for start in range(0, count, GROUP):
        stop = min(start + GROUP, count)
        for i in range(start, stop):
            # A bump path never moves right, and seldom far left.
            column = min(columns[i], length)
            above = count_above(row, column - LANES, letters[i])
            column -= above
            if above == LANES:
                column = first_above(row, letters[i], 0, column)
            columns[i] = column
        for i in range(start, stop):
            letter, column = letters[i], columns[i] + 0
            while row[column] < letter:  # an earlier record of this group took the cell
                column += 1
            displaced = row[column]
            row[column] = letter
            if displaced == EMPTY:
                labels[length] = times[i]
                length += 1
                row[length] = EMPTY
            else:
                letters[bumped], columns[bumped], times[bumped] = displaced, column, times[i]
                bumped += 1
    return length, bumped


@kernel
def clear_row(row: Pointer) -> None:
    """Make `row` empty."""
    for i in range(LANES):
        row[-1 - i] = -1
    row[0] = EMPTY


@kernel
def _push_band(
    p: Array,
    q: Array,
    starts: Array,
    lengths: Array,
    records: Array,
    counts: Array,
    top: int,
    block: int,
) -> None:
    """Push one block through the `BAND` rows from `top`."""
    first, stride = block * BLOCK, records.shape[1]
    letters = pointer(records, first)
    columns = pointer(records, first + stride)
    times = pointer(records, first + 2 * stride)
    for r in range(top, top + BAND):
        row = pointer(p, starts[r])
        if lengths[r] == 0:
            clear_row(row)
        lengths[r], counts[block] = push_row(
            row, lengths[r], pointer(q, starts[r]), letters, columns, times, counts[block]
        )


@kernel
def _settle(cells: Array, starts: Array, lengths: Array, top: int, rows: Array) -> None:
    """Enter finished rows in a row word."""
    for r in range(len(lengths)):
        for i in range(starts[r], starts[r] + lengths[r]):
            rows[cells[i]] = top + r


@kernel
def _close_up(records: Array, counts: Array) -> int:
    """Move what is left of each block to the front, and give the total."""
    total = 0
    for block in range(len(counts)):
        for field in range(3):
            source = pointer(records, field * records.shape[1] + block * BLOCK)
            target = pointer(records, field * records.shape[1] + total)
            for i in range(counts[block]):
                target[i] = source[i]
        total += counts[block]
    return total


def is_narrow(cells: "int | Array", width: "int | Array") -> "bool | Array":
    """Whether so many cells, in rows at most `width` long, are cheaper to treat as columns.

    By rows they take at least cells² / 2·width bumps; as two transposes, at most cells·width.
    """
    return (cells > 2 * width * width) & (cells > 2 * BAND * width)


def _fill_rows(word: Array, p_rows: Array, q_rows: Array) -> tuple[int, Array, Array]:
    """Fill in row words until the rest is narrow; give the next row, its letters and its times."""
    n = left = width = len(word)
    records = np.empty((3, n), np.int32)
    records[0], records[1], records[2] = word, n, np.arange(n, dtype=np.int32)
    top = 0
    while left and not is_narrow(left, width):
        height = BAND * stage_count(left)
        # The i-th of these rows holds at most 1/i of what is left. Unused room is never touched.
        room = np.minimum(width, left // np.arange(1, height + 1)) + LANES + 1
        starts = np.cumsum(room) - room + LANES
        p, q = np.empty((2, room.sum()), np.int32)
        lengths = np.zeros(height, np.int64)
        counts = np.minimum(BLOCK, np.arange(left, 0, -BLOCK))
        push = partial(_push_band, p, q, starts, lengths, records, counts)
        run_pipeline([partial(push, r) for r in range(0, height, BAND)], range(len(counts)))
        _settle(p, starts, lengths, top, p_rows)
        _settle(q, starts, lengths, top, q_rows)
        top, width, left = top + height, int(lengths[-1]), _close_up(records, counts)
        report(1 - (left / n) ** 1.4)  # a random word's remaining work, roughly
    return top, records[0, :left], records[2, :left]


def row_words(word: Array, *, with_p: bool = True) -> tuple[Array, Array]:
    """The row words of P and Q for a permutation of 0..n-1; P's is unfinished unless `with_p`."""
    p_rows, q_rows = np.empty((2, len(word)), np.int32)
    top, letters, times = _fill_rows(word, p_rows, q_rows)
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
