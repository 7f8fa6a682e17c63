"""Many short words, each a line of an array, to the row words of P and Q and back."""

import numpy as np

from schensted.kernels.backward import word_of
from schensted.kernels.compiler import Array, kernel
from schensted.kernels.exchange import ABREAST, GROUP
from schensted.kernels.forward import close_rows, open_rows, push_band, row_words
from schensted.kernels.pipeline import in_shares
from schensted.kernels.vectors import lowest_bit, pointer

_BITS = 63
_SHORT = 4096
"""Longer words are taken one by one, which finds those with tall shapes."""
_LETTERS_A_SHARE = 1 << 17


@kernel
def _insert_by_bits(words: Array, p: Array, q: Array) -> None:
    """A letter is one bit and a row is a set of them, so a bump needs no search and no branch."""
    n, scratch = words.shape[1], np.zeros((2, _BITS + 2), np.int64)
    for line in range(len(words)):
        word, p_rows, q_rows = pointer(words, line * n), pointer(p, line * n), pointer(q, line * n)
        bits, rows = scratch[0], scratch[1]
        for i in range(n):
            rank = 0
            for j in range(i):
                rank += word[j] <= word[i]
            for j in range(i + 1, n):
                rank += word[j] < word[i]
            bits[i], rows[rank], q_rows[i] = 1 << rank, 0, 0
        r, going = 0, 1
        while going:
            r, row, going = r + 1, 0, 0
            for i in range(n):
                above = row & -bits[i]
                displaced = above & -above
                row ^= bits[i] | displaced
                bits[i], rows[np.uint64(lowest_bit(displaced))] = displaced, r
                q_rows[i] += displaced != 0
                going |= displaced
        for i in range(n):
            p_rows[i] = rows[i]


@kernel
def insert_permutation(word: Array, p: Array, q: Array) -> None:
    """Fill in the row words of a permutation of 0..n-1, on this thread."""
    count = left = width = len(word)
    records, top = np.empty((3, count + GROUP), np.int32), 0
    for time in range(count):
        records[0, time], records[1, time], records[2, time] = word[time], count, time
    while left:
        cells, starts, lengths = open_rows(ABREAST, width, left)
        count = push_band(cells, starts, lengths, records, 0, count)
        close_rows(cells, starts, lengths, top, p, q)
        top, width, left = top + ABREAST, lengths[-1], left - lengths.sum()


@kernel
def _insert_inverses(orders: Array, p: Array, q: Array) -> None:
    for line in range(len(orders)):
        insert_permutation(orders[line], q[line], p[line])  # inverting a word exchanges P and Q


def insert_lines(words: Array) -> tuple[Array, Array]:
    """The row words of P and of Q for each line."""
    lines, n = words.shape
    if lines == 1:
        p_rows, q_rows = row_words(words[0])
        return p_rows[None], q_rows[None]
    p, q = np.empty((2, lines, n), np.int32)
    dtype = np.float64 if words.dtype.kind == "f" else np.int64

    def share(part: slice) -> None:
        if n <= _BITS and np.can_cast(words.dtype, dtype):
            _insert_by_bits(np.require(words[part], dtype, ["C", "A", "W"]), p[part], q[part])
        else:
            orders = np.argsort(words[part], axis=1, kind="stable").astype(np.int32, order="C")
            _insert_inverses(orders, p[part], q[part])

    if n <= _SHORT:
        in_shares(share, lines, _LETTERS_A_SHARE // n)
    for line in range(lines if n > _SHORT else 0):
        p[line], q[line] = row_words(words[line])
    return p, q


@kernel
def first_fault(p: Array, q: Array) -> int:
    """The first line that is not two row words of one shape, or -1."""
    n = p.shape[1]
    shapes = np.empty((2, n + 1), np.int32)
    for line in range(len(p)):
        shapes[:] = 0
        for i in range(n):
            for side, row in enumerate((p[line, i], q[line, i])):
                if not 0 <= row < n or (row and shapes[side, row] == shapes[side, row - 1]):
                    return line
                shapes[side, row] += 1
        for row in range(n):
            if shapes[0, row] != shapes[1, row]:
                return line
    return -1


@kernel
def _delete_lines(p: Array, q: Array, words: Array) -> None:
    n = p.shape[1]
    cells, starts, lengths = np.empty(n, np.int32), np.empty(n + 1, np.int32), np.zeros(n, np.int32)
    for line in range(len(p)):
        starts[:] = 0
        for i in range(n):
            starts[p[line, i] + 1] += 1
        for r in range(n):
            starts[r + 1] += starts[r]
        for i in range(n):
            cells[starts[p[line, i]] + lengths[p[line, i]]] = i
            lengths[p[line, i]] += 1
        for time in range(n - 1, -1, -1):
            bottom = q[line, time]
            lengths[bottom] -= 1
            c = lengths[bottom] + 0
            letter = cells[starts[bottom] + c]
            for r in range(bottom - 1, -1, -1):
                row = cells[starts[r] :]
                while c + 1 < lengths[r] and row[c + 1] < letter:
                    c += 1
                row[c], letter = letter, row[c]
            words[line, time] = letter


def delete_lines(p: Array, q: Array) -> Array:
    """The permutations with these row words, which have no fault."""
    lines, n = p.shape
    words = np.empty((lines, n), np.int32)
    if n <= _SHORT // 8:
        in_shares(lambda x: _delete_lines(p[x], q[x], words[x]), lines, _LETTERS_A_SHARE // n)
    for line in range(lines if n > _SHORT // 8 else 0):
        words[line] = word_of(p[line], q[line])
    return words
