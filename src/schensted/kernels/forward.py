"""Robinson-Schensted insertion of a permutation: blocks of records fall through bands of rows."""

from functools import partial

import numpy as np

from schensted.core.progress import listening, report
from schensted.kernels.compiler import Array, inlined, kernel
from schensted.kernels.exchange import ABREAST, EMPTY, GROUP, IDLE, PADDING, exchange, search
from schensted.kernels.patience import first_row
from schensted.kernels.pipeline import BAND, STEPS_A_CALL, block_size, claim, finish, run_pipeline
from schensted.kernels.sorting import ranks_in, transpose
from schensted.kernels.vectors import Pointer, clamp, pointer, shifted

_IDLE_SHARE = 24
"""Idle records are dropped once they are one in so many."""

_MOST_ROWS = 16 * BAND


@inlined
def fields(records: Array, first: int) -> tuple[Pointer, Pointer, Pointer]:
    """The letters, the columns to search from, and the times, from record `first` on."""
    line = records.shape[1]
    return (
        pointer(records, first),
        pointer(records, first + line),
        pointer(records, first + 2 * line),
    )


@inlined
def _drop_idle(records: Array, first: int, count: int, target: int) -> int:
    """Move those of `count` records from `first` that are not idle to `target`; give how many."""
    letters, columns, times = fields(records, 0)
    kept = target
    for i in range(first, first + count):
        letter = letters[i]
        letters[kept], columns[kept], times[kept] = letter, columns[i], times[i]
        kept += letter != IDLE
    return kept - target


@kernel
def push_band(
    cells: Array, starts: Array, lengths: Array, records: Array, first: int, count: int
) -> int:
    """Push records through the rows that start at these `cells`; give how many come out.

    The second line of `cells` is Q's. Room for a whole number of groups must follow `first`.
    """
    letters, columns, times = fields(records, first)
    start, length, line, idle = pointer(starts, 0), pointer(lengths, 0), cells.shape[1], 0
    for top in range(0, len(starts), ABREAST):
        groups = -(-count // GROUP)
        for i in range(count, groups * GROUP):
            letters[i], columns[i] = IDLE, -1
        for r in range(top, top + ABREAST):
            idle -= length[r]
            if length[r] == 0:
                row = pointer(cells, start[r])
                for i in range(PADDING):
                    row[-1 - i] = IDLE
                row[0] = EMPTY
        for turn in range(top, top + groups + ABREAST - 1):
            rows = range(max(top, turn - groups + 1), min(top + ABREAST, turn + 1))
            for r in rows:  # in a loop of its own, or LLVM takes the vectors apart
                clamp(shifted(columns, (turn - r) * GROUP), length[r])
            for r in rows:
                at = (turn - r) * GROUP
                search(
                    pointer(cells, start[r]),
                    0,
                    shifted(letters, at),
                    shifted(columns, at),
                )
            for r in rows:
                at, row = (turn - r) * GROUP, pointer(cells, start[r])
                group = shifted(letters, at), shifted(columns, at), shifted(times, at)
                length[r] = exchange(row, length[r], *group, shifted(row, line))
        for r in range(top, top + ABREAST):
            idle += length[r]
        if idle * _IDLE_SHARE > count:
            count, idle = _drop_idle(records, first, count, first), 0
    return count


@kernel
def _push_blocks(
    cells: Array,
    starts: Array,
    lengths: Array,
    counts: Array,
    records: Array,
    size: int,
    state: Array,
) -> None:
    for _ in range(STEPS_A_CALL):
        stage, block = claim(state)
        if stage < 0:
            return
        band = slice(stage * BAND, (stage + 1) * BAND)
        counts[block] = push_band(
            cells, starts[band], lengths[band], records, block * size, counts[block]
        )
        finish(state, stage, block)


@kernel
def open_rows(height: int, width: int, left: int) -> tuple[Array, Array, Array]:
    """Room for rows of P and Q, their starts, and their lengths."""
    starts, end = np.empty(height, np.int64), 0
    for r in range(height):
        starts[r] = end + PADDING
        end = starts[r] + min(width, left // (r + 1)) + 1  # the i-th row has at most 1/i of all
    return np.empty((2, end), np.int32), starts, np.zeros(height, np.int64)


@kernel
def close_rows(cells: Array, starts: Array, lengths: Array, top: int, p: Array, q: Array) -> None:
    """Enter finished rows, from row `top` on, in the row words."""
    for r in range(len(lengths)):
        for i in range(starts[r], starts[r] + lengths[r]):
            p[cells[0, i]] = q[cells[1, i]] = top + r


@kernel
def _close_up(records: Array, counts: Array, size: int) -> int:
    left = 0
    for block in range(len(counts)):
        left += _drop_idle(records, block * size, counts[block], left)
    return left


def is_narrow(cells: "int | Array", width: "int | Array") -> "bool | Array":
    """Whether so many cells, in rows at most `width` long, are cheaper to treat as columns.

    By rows they take at least cells² / 2·width bumps; as two transposes, at most cells·width.
    """
    return (cells > 2 * width * width) & (cells > 2 * BAND * width)


def _fill_rows(values: Array, rows: Array, with_p: bool) -> tuple[int, Array, Array]:
    """Fill in row words until the rest is narrow; give the next row, its letters and its times."""
    n = left = len(values)
    records, top, height = np.empty((3, n + GROUP), np.int32), 0, 4 * BAND
    ranks_in(values, records[0, :n])
    width = first_row(records[0, :n], records[1, :n])
    records[2, :n] = np.arange(n, dtype=np.int32)
    height = min(height, -(-2 * (n // max(width, 1) + 1) // BAND) * BAND)  # enough for a short word
    report(0)
    while left and not is_narrow(left, width):
        if not with_p and top and left > max(0.8 * width, 4 * BAND) * width:
            break  # one transpose is then enough, and pays sooner
        size = block_size(left) // GROUP * GROUP
        counts = np.minimum(np.arange(left, 0, -size), size)
        bands = open_rows(height, width, left)
        run_pipeline(
            partial(_push_blocks, *bands, counts, records, size), height // BAND, len(counts)
        )
        close_rows(*bands, top, *rows)
        top, width, left = top + height, int(bands[2][-1]), _close_up(records, counts, size)
        height = min(2 * height, _MOST_ROWS)
        report(1 - (left / n) ** 1.4)  # a random word's remaining work, roughly
    return top, records[0, :left], records[2, :left]


def row_words(values: Array, *, with_p: bool = True) -> tuple[Array, Array]:
    """The row words of P and Q, with equal letters ranked from the left; P's only `with_p`."""
    rows = np.empty((2, len(values)), np.int32)
    top, letters, times = _fill_rows(values, rows, with_p)
    p_rows, q_rows = rows[0], rows[1]
    if len(letters):
        # Reversing a word transposes P, and complementing it transposes Q.
        with listening(None):
            q_rows[times] = top + transpose(row_words(~letters, with_p=False)[1])
            if with_p:
                p_rows[np.sort(letters)] = top + transpose(row_words(letters[::-1])[0])
    return p_rows, q_rows
