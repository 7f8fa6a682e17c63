"""The inverse of `forward`: records rise through the rows, latest first.

Q says when each row gives up its last letter. That letter joins the records as they pass, so
a block of times that starts empty below the last row is full when it leaves the first.

    a row in memory:    letters | EMPTY ... EMPTY
                                  LANES cells
"""

from functools import partial

import numpy as np

from schensted.core.progress import listening, report
from schensted.kernels.compiler import LANES, Array, Pointer, count_above, kernel, pointer
from schensted.kernels.forward import EMPTY, GROUP, first_above, is_narrow, row_words
from schensted.kernels.pipeline import BAND, BLOCK, run_pipeline, stage_count
from schensted.kernels.sorting import stable_order, transpose


@kernel
def _pull_row(
    row: Pointer,
    length: int,
    labels: Pointer,
    letters: Pointer,
    columns: Pointer,
    times: Pointer,
    first: int,
    stop: int,
    earliest: int,
) -> tuple[int, int]:
    """Pass records `first` to `stop` up through a row, adding those born in it since `earliest`.

    Gives the row's new length and the new first record; the records grow towards the front.
    """
    final_length = first_above(labels, earliest - 1, 0, length)
    out = new_first = first - (length - final_length)
    for start in range(first, stop, GROUP):
        end = min(start + GROUP, stop)
        for i in range(start, end):
            above = count_above(row, columns[i] + 1, letters[i])
            column = columns[i] + LANES - above
            if above == 0:
                column = first_above(row, letters[i], column, length) - 1
            columns[i] = column
        for i in range(start, end):
            letter, column, time = letters[i], columns[i] + 0, times[i]
            while labels[length - 1] > time:
                length -= 1
                letters[out], columns[out], times[out] = row[length], length, labels[length]
                row[length] = EMPTY
                out += 1
            while row[column] > letter:  # the cell has changed since the search
                column -= 1
            letters[out], columns[out], times[out] = row[column], column, time
            row[column] = letter
            out += 1
    for column in range(length - 1, final_length - 1, -1):
        letters[out], columns[out], times[out] = row[column], column, labels[column]
        row[column] = EMPTY
        out += 1
    return final_length, new_first


@kernel
def _pull_band(
    p: Array,
    q: Array,
    starts: Array,
    lengths: Array,
    records: Array,
    firsts: Array,
    bottom: int,
    block: int,
) -> None:
    """Pull one block, which holds the block-th latest times, through the band above `bottom`."""
    n = records.shape[1]
    letters, columns, times = pointer(records, 0), pointer(records, n), pointer(records, 2 * n)
    stop = min((block + 1) * BLOCK, n)
    for r in range(bottom - 1, max(bottom - BAND, 0) - 1, -1):
        row, labels = pointer(p, starts[r]), pointer(q, starts[r])
        lengths[r], firsts[block] = _pull_row(
            row, lengths[r], labels, letters, columns, times, firsts[block], stop, n - stop
        )


@kernel
def _lay_out(rows: Array, ends: Array, cells: Array) -> None:
    """Write out the rows of a row word, except those that `ends` has no place for."""
    for entry in range(len(rows)):
        if rows[entry] < len(ends):
            cells[ends[rows[entry]]] = entry
            ends[rows[entry]] += 1


def word_of(p_rows: Array, q_rows: Array) -> Array:
    """The permutation of 0..n-1 whose P and Q have these row words."""
    n = len(p_rows)
    shape = np.bincount(p_rows)
    cells_from = np.cumsum(shape[::-1])[::-1]
    narrow = np.flatnonzero(is_narrow(cells_from, shape))
    height = int(narrow[0]) if len(narrow) else len(shape)

    records = np.empty((3, n), np.int32)
    firsts = np.minimum(np.arange(BLOCK, n + BLOCK, BLOCK), n)
    if height < len(shape):
        _start_records(*_narrow_word(p_rows, q_rows, height), records, firsts)

    lengths = shape[:height].copy()
    starts = np.cumsum(lengths + LANES) - lengths - LANES
    p, q = np.full((2, lengths.sum() + height * LANES), EMPTY, np.int32)
    _lay_out(p_rows, starts.copy(), p)
    _lay_out(q_rows, starts.copy(), q)
    pull = partial(_pull_band, p, q, starts, lengths, records, firsts)
    while height > 0:
        bottoms = range(height, 0, -BAND)[: stage_count(n)]
        run_pipeline([partial(pull, bottom) for bottom in bottoms], range(len(firsts)))
        height = max(bottoms[-1] - BAND, 0)
        report((cells_from[height] / n) ** 1.4)
    return records[0, ::-1]


def _narrow_word(p_rows: Array, q_rows: Array, top: int) -> tuple[Array, Array]:
    """The letters that were bumped into row `top`, and when, found from the transposes.

    The reversed word has the transpose of P, and the transpose of Q evacuated. Evacuating is
    inserting the reading word reversed and complemented. All of these tableaux are wide.
    """
    letters, times = np.flatnonzero(p_rows >= top), np.flatnonzero(q_rows >= top)
    p, q = transpose(p_rows[letters] - top), transpose(q_rows[times] - top)
    reading_word = stable_order(-q)
    with listening(None):
        evacuated, _ = row_words(len(q) - 1 - reading_word[::-1])
        return letters[word_of(p, evacuated)[::-1]], times


@kernel
def _start_records(letters: Array, times: Array, records: Array, firsts: Array) -> None:
    """Put records, given earliest first, into their blocks."""
    for i in range(len(times)):
        block = (records.shape[1] - 1 - times[i]) // BLOCK
        firsts[block] -= 1
        records[0, firsts[block]] = letters[i]
        records[1, firsts[block]] = 0
        records[2, firsts[block]] = times[i]
