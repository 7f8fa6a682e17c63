"""Listing standard tableaux as row words, and the words of a Knuth class beside them.

The tableau is a cursor that each call moves on, so a listing runs in constant memory.
"""

import math
from functools import cache
from itertools import groupby

import numpy as np

from schensted.kernels.compiler import Array, kernel
from schensted.kernels.vectors import Pointer, pointer

HEAD = 8
"""Most steps change only so many entries, and those steps are looked up in a table."""


@kernel
def _step_up(rows: Pointer, n: int, shape: Pointer) -> int:
    """Move to the next row word in ascending order of (last row, last but one, ...).

    Gives how many entries were placed anew, or 0 at the end. `shape` is scratch, all zeros.
    """
    last = 0
    for k in range(n):
        row = rows[k] + 0
        shape[row] += 1
        if row < last:
            # Entry k moves to the next corner down, and those before it fill columns in turn.
            row += 1
            while shape[row] == shape[row + 1]:
                row += 1
            rows[k] = row
            shape[row] -= 1
            row = 0
            for entry in range(k):
                row = row if shape[row] else 0
                rows[entry] = row
                shape[row] -= 1
                row += 1
            return k + 1
        last = row
    return 0


@kernel
def _step_down(rows: Pointer, n: int, shape: Pointer) -> int:
    """The opposite of `_step_up`."""
    for k in range(n):
        row = rows[k] + 0
        shape[row] += 1
        if shape[row] < shape[0]:
            # Entry k moves to the next corner up, and those before it fill rows in turn.
            row -= 1
            while shape[row] == shape[row + 1]:
                row -= 1
            rows[k] = row
            shape[row] -= 1
            row = 0
            for entry in range(k):
                row = row if shape[row] else row + 1
                rows[entry] = row
                shape[row] -= 1
            return k + 1
    return 0


@kernel
def _head_number(rows: Pointer) -> int:
    """A number for the first `HEAD` entries, of which entry i is in one of i + 1 rows."""
    number = 0
    for i in range(HEAD):
        number = number * (i + 1) + rows[i]
    return number


@kernel
def _enter_heads(heads: Array, places: Array) -> None:
    for place in range(len(heads)):
        if heads[place, 0] == 0:
            places[_head_number(pointer(heads, place * HEAD))] = place


@cache
def head_table(dtype: str) -> tuple[Array, Array]:
    """The row words of `HEAD` cells in order, with -1s after each shape; and each one's place."""
    words: list[tuple[int, ...]] = [()]
    for i in range(HEAD):
        rows = range(i + 1)
        words = [(*w, r) for w in words for r in rows if not r or w.count(r - 1) > w.count(r)]
    shapes = groupby(sorted(words, key=lambda w: (sorted(w), w[::-1])), key=sorted)
    heads = np.array([w for _, run in shapes for w in (*run, (-1,) * HEAD)], dtype)
    _enter_heads(heads, places := np.zeros(math.factorial(HEAD), np.int16))
    return heads, places


@kernel
def list_row_words(
    cursor: Array, scratch: Array, heads: Array, places: Array, out: Array
) -> tuple[int, bool]:
    """Fill lines of `out` from `cursor` on; give how many, and whether more remain."""
    n, rows, shape, line = len(cursor), pointer(cursor, 0), pointer(scratch, 0), 0
    while line < len(out):
        target = pointer(out, line * n)
        for i in range(n):
            target[i] = rows[i]
        line += 1
        if n >= HEAD:
            place = places[_head_number(rows)] + 0
            while line < len(out) and heads[place + 1, 0] == 0:
                place += 1
                head, target = pointer(heads, place * HEAD), pointer(out, line * n)
                for i in range(HEAD):
                    target[i] = head[i]
                for i in range(HEAD, n):
                    target[i] = rows[i]
                line += 1
            for i in range(HEAD):
                rows[i] = heads[place, i]
        if not _step_up(rows, n, shape):
            return line, False
    return line, True


@kernel
def list_words(
    cursor: Array,
    scratch: Array,
    ascending: bool,
    word: Array,
    cells: Array,
    starts: Array,
    alphabet: Array,
    out: Array,
) -> tuple[int, bool]:
    """Like `list_row_words` for the words with one P, of which `word` has Q = `cursor`.

    Only the start of the word changes from one to the next. It is inserted into an empty tableau,
    whose row r has room from `cells[starts[r]]`, and deleted in the new order. Its rows of one
    cell are a stack, the `leg`, at the end of `cells`: a bump there moves them all down at once.
    """
    n, rows, shape = len(cursor), pointer(cursor, 0), pointer(scratch, 0)
    letters, start, names = pointer(word, 0), pointer(starts, 0), pointer(alphabet, 0)
    leg = pointer(cells, n)
    for line in range(len(out)):
        target = pointer(out, line * n)
        for i in range(n):
            target[i] = names[letters[i]]
        changed = _step_up(rows, n, shape) if ascending else _step_down(rows, n, shape)
        if not changed:
            return line + 1, False
        height = legs = 0
        for i in range(changed):
            letter, r, c = letters[i], 0, shape[0] + 0
            while r < height:
                row = pointer(cells, start[r])
                c = min(c, shape[r])
                while c and row[c - 1] > letter:
                    c -= 1
                row[c], letter = letter, row[c]
                if c == shape[r]:
                    shape[r] += 1
                    break
                r += 1
            else:
                if legs and leg[legs - 1] < letter:
                    row, legs, height = pointer(cells, start[r]), legs - 1, height + 1
                    row[0], row[1], shape[r] = leg[legs], letter, 2
                else:
                    leg[legs], legs = letter, legs + 1
        for i in range(changed - 1, -1, -1):
            bottom, c = min(rows[i] + 0, height), 0
            if bottom == height:
                legs -= 1
                letter = leg[legs]
            else:
                shape[bottom] -= 1
                row, c = pointer(cells, start[bottom]), shape[bottom] + 0
                letter = row[c]
                if c == 1:
                    leg[legs], legs, shape[bottom], height = row[0], legs + 1, 0, height - 1
            for r in range(bottom - 1, -1, -1):
                row = pointer(cells, start[r])
                while c + 1 < shape[r] and row[c + 1] < letter:
                    c += 1
                row[c], letter = letter, row[c]
            letters[i] = letter
    return len(out), True
