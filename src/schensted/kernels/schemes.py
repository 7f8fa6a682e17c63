"""Insertion under the mirror and random schemes: the compiled twin of `insertion/schemes.py`.

A tableau is the row of each of the letters 0..n-1; one that is absent is in row n + 1.
A scheme is the state of a random scheme's stream, or `None` for the mirror scheme.
"""

from collections.abc import Iterator

import numpy as np

from schensted.core.progress import report
from schensted.core.randomness import KEY_BASE, KEY_MASK
from schensted.kernels.compiler import Array, kernel
from schensted.kernels.randomness import draw_permutation

_LETTERS_VISITED = 5 * 10**6
"""How much work a kernel does before Ctrl-C can be heard."""


@kernel
def _bump(shape: Array, row: int, state: np.uint64 | None, scratch: Array, back: bool) -> int:
    """Where the removable cell in `row` is sent, with -1 for a new letter; or the way `back`."""
    corners, pairing = scratch[0], scratch[1]
    m = key = r = 0
    while shape[r]:
        key = key * KEY_BASE + shape[r] & KEY_MASK
        corners[m] = r
        m += shape[r] > shape[r + 1]
        r += 1
    corners[m] = -1
    if state is None:
        for i in range(m + 1):
            pairing[i] = m - i
    else:
        draw_permutation(state, key, pairing[: m + 1])
    for i in range(m + 1):
        target = corners[pairing[i] - 1] + 1 if pairing[i] else 0
        if row == (target if back else corners[i]):
            break
    return int(corners[i] if back else target)


@kernel
def _insert(word: Array, p_rows: Array, q_rows: Array, state: np.uint64 | None) -> None:
    shape, scratch = np.empty(len(p_rows) + 2, np.int32), np.empty((2, len(p_rows) + 1), np.int32)
    for time, letter in enumerate(word):
        shape[:] = 0
        extra = p_rows[letter] = -1
        for j in range(len(p_rows)):
            if p_rows[j] == extra:
                extra = p_rows[j] = _bump(shape, extra, state, scratch, False)
            shape[p_rows[j]] += 1
        q_rows[time] = extra


@kernel
def _delete(word: Array, p_rows: Array, q_rows: Array, state: np.uint64 | None) -> None:
    shape, scratch = np.empty(len(p_rows) + 2, np.int32), np.empty((2, len(p_rows) + 1), np.int32)
    for time in range(len(word) - 1, -1, -1):
        shape[:] = 0
        for row in p_rows:
            shape[row] += 1
        j, extra = len(p_rows), q_rows[time]
        while extra >= 0:
            j -= 1
            shape[p_rows[j]] -= 1
            if p_rows[j] == extra:
                extra = p_rows[j] = _bump(shape, extra, state, scratch, True)
        word[time], p_rows[j] = j, len(p_rows) + 1


def _spells(n: int, backwards: bool = False) -> Iterator[slice]:
    """The times 0..n-1, a few at once."""
    starts = range(0, n, _LETTERS_VISITED // (n + 1) + 1)
    for done, start in enumerate(reversed(starts) if backwards else starts, 1):
        yield slice(start, start + starts.step)
        report(done / len(starts))


def row_words_under(word: Array, state: int | None) -> tuple[Array, Array]:
    """The row words of P and Q of a permutation of 0..n-1."""
    p_rows, q_rows = np.full(len(word), len(word) + 1, np.int32), np.empty(len(word), np.int32)
    for times in _spells(len(word)):
        _insert(word[times], p_rows, q_rows[times], None if state is None else np.uint64(state))
    return p_rows, q_rows


def word_under(p_rows: Array, q_rows: Array, state: int | None) -> Array:
    """The inverse of `row_words_under`."""
    word, left = np.empty(len(p_rows), np.int32), p_rows.copy()
    for times in _spells(len(word), backwards=True):
        _delete(word[times], left, q_rows[times], None if state is None else np.uint64(state))
    return word
