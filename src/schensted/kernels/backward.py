"""The inverse of `forward`: records rise through the rows, latest first.

Going up, a letter takes the place of the last smaller one. That is insertion seen in a mirror, so
the same loop serves: column c is kept at -c, letter x as 2n - 1 - x, and time t as n - 1 - t.

A record is idle until the row where Q says that its insertion ended. There it enters with its
mirrored time as its letter, which fetches the row's last letter and stays behind as a filler.
"""

import numpy as np

from schensted.core.progress import listening, report
from schensted.kernels.compiler import Array, inlined, kernel
from schensted.kernels.exchange import ABREAST, GROUP, IDLE, PADDING, exchange, search
from schensted.kernels.forward import fields, is_narrow, row_words
from schensted.kernels.pipeline import BAND, STEPS_A_CALL, block_size, claim, finish, run_pipeline
from schensted.kernels.sorting import stable_order, transpose
from schensted.kernels.vectors import pointer, shifted

_MOST_STAGES = 16


@kernel
def _lay_out(rows: Array, origins: Array, mirror: int, cells: Array) -> None:
    """Write out the rows that have an origin, leftwards from it, with entry i as `mirror` - i."""
    places = origins.copy()
    for entry in range(len(rows)):
        if rows[entry] < len(places):
            cells[places[rows[entry]]] = mirror - entry
            places[rows[entry]] -= 1


@inlined
def _pull_band(
    cells: Array, rows: Array, records: Array, scratch: Array, bottom: int, first: int, size: int
) -> None:
    """Pull a block through the band above `bottom`; `rows` has their origins, lengths and fronts.

    `records` has a letter, a column and a last row for every mirrored time. Those that reach the
    band are gathered in `scratch`, whose third line says where each went.
    """
    top, count = max(bottom - BAND, 0), 0
    origin, length, front = fields(rows, 0)
    all_letters, all_columns, last_rows = fields(records, first)
    letters, columns, slots = fields(scratch, 0)
    for i in range(size):
        letters[count], columns[count], slots[i] = all_letters[i], all_columns[i], count
        count += last_rows[i] >= top
    for i in range(count, count + GROUP):
        letters[i], columns[i] = IDLE, PADDING
    groups = -(-count // GROUP)
    for low in range(bottom - 1, top - 1, -ABREAST):
        abreast = min(ABREAST, low - top + 1)
        for turn in range(groups + abreast - 1):
            behind = range(max(0, turn - groups + 1), min(abreast, turn + 1))
            for k in behind:
                r, at = low - k, (turn - k) * GROUP
                row = pointer(cells, origin[r])
                labels, column = shifted(row, cells.shape[1]), front[r]
                while IDLE < labels[column] < first + size:
                    slot = slots[labels[column] - first]
                    if slot >= at + GROUP:
                        break
                    letters[slot], columns[slot] = labels[column], column
                    column += 1
                    front[r] = column
                search(row, 1 - length[r], shifted(letters, at), shifted(columns, at))
            for k in behind:
                row, at = pointer(cells, origin[low - k]), (turn - k) * GROUP
                exchange(row, PADDING, shifted(letters, at), shifted(columns, at), slots, row)
    for i in range(size):
        slot = slots[i] if last_rows[i] >= top else count
        all_letters[i], all_columns[i] = letters[slot], columns[slot]


@kernel
def _pull_steps(
    cells: Array, rows: Array, records: Array, scratch: Array, bottom: int, state: Array
) -> None:
    size = scratch.shape[1] - GROUP
    for _ in range(STEPS_A_CALL):
        stage, block = claim(state)
        if stage < 0:
            return
        count = min(size, records.shape[1] - block * size)
        _pull_band(cells, rows, records, scratch, bottom - stage * BAND, block * size, count)
        finish(state, stage, block)


def word_of(p_rows: Array, q_rows: Array) -> Array:
    """The permutation of 0..n-1 whose P and Q have these row words."""
    n = len(p_rows)
    shape = np.bincount(p_rows)
    cells_from = np.cumsum(shape[::-1])[::-1]
    narrow = np.flatnonzero(is_narrow(cells_from, shape))
    height = int(narrow[0]) if len(narrow) else len(shape)

    records = np.empty((3, n), np.int32)
    records[0], records[1], records[2] = IDLE, PADDING, q_rows[::-1]
    if height < len(shape):
        letters, times = _narrow_word(p_rows, q_rows, height)
        records[0, n - 1 - times], records[1, n - 1 - times] = 2 * n - 1 - letters, 0

    shape = shape[:height]
    origins = np.cumsum(shape + PADDING) - 1
    cells = np.full((2, shape.sum() + (height + 1) * PADDING), IDLE, np.int32)
    _lay_out(p_rows, origins, 2 * n - 1, cells[0])
    _lay_out(q_rows, origins, n - 1, cells[1])
    rows, size = np.array([origins, shape, 1 - shape]), block_size(n)

    def pull(state: Array) -> None:
        _pull_steps(cells, rows, records, np.empty((3, size + GROUP), np.int32), height, state)

    report(0)
    while height > 0:
        stages = min(-(-height // BAND), _MOST_STAGES)
        run_pipeline(pull, stages, -(-n // size))
        height = max(height - stages * BAND, 0)
        report((cells_from[height] / n) ** 1.4)
    return 2 * n - 1 - records[0, ::-1]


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
