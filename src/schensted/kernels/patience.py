"""Patience sorting: the rank of each letter, which is its column on entering the first row."""

from collections.abc import Iterator

import numpy as np

from schensted.kernels.compiler import Array, kernel
from schensted.kernels.vectors import pointer

_GROUP = 16
_LETTERS_A_CALL = 1 << 22


@kernel
def deal(letters: Array, weak: int, tops: Array, piles: int, ranks: Array) -> int:
    """Put each letter on its pile, whose number goes in `ranks`; give the new number of piles.

    With `weak` = 1 a letter goes beyond its equals. A group's binary searches run in step and
    without branches, so that their loads overlap.
    """
    word, top, rank = pointer(letters, 0), pointer(tops, 0), pointer(ranks, 0)
    for start in range(0, len(letters), _GROUP):
        stop = min(start + _GROUP, len(letters))
        for i in range(start, stop):
            rank[i] = 0
        span = piles + 1
        while span > 1:
            half = span >> 1
            for i in range(start, stop):
                rank[i] += half * (top[rank[i] + half - 1] < word[i])
            span -= half
        for i in range(start, stop):
            pile = rank[i] + 0
            while pile < piles and top[pile] < word[i]:  # taken by an earlier letter of the group
                pile += 1
            top[pile], rank[i] = word[i] - weak, pile
            piles = max(piles, pile + 1)
    return piles


def first_row(word: Array, columns: Array) -> int:
    """The length of P's first row; `columns` gets the one at which each letter enters it."""
    tops, piles = np.empty_like(word), 0
    for start in range(0, len(word), _LETTERS_A_CALL):
        part = slice(start, start + _LETTERS_A_CALL)
        piles = deal(word[part], 0, tops, piles, columns[part])
    return piles


def _as_integers(values: Array) -> Array:
    """64-bit integers in the order of these real numbers, none of them at either extreme."""
    if values.dtype.kind == "f":
        bits = np.add(values, 0.0, dtype=np.float64).view(np.int64)  # adding zero turns -0.0 to 0.0
        bits ^= (bits >> 63) & np.int64(2**63 - 1)
        return bits
    if len(values) and values.itemsize == 8 and max(-int(values.min()), int(values.max())) > 2**62:
        return np.unique(values, return_inverse=True)[1].astype(np.int64)
    return np.require(values, np.int64, ["C", "W", "A"])


def ranks_of(values: Array, strict: bool, decreasing: bool) -> Array:
    """For each of the real `values`, the most steps in a monotone subsequence that ends there."""
    letters = ~_as_integers(values) if decreasing else _as_integers(values)
    tops, ranks, piles = np.empty_like(letters), np.empty(len(letters), np.int32), 0
    for start in range(0, len(letters), _LETTERS_A_CALL):
        part = slice(start, start + _LETTERS_A_CALL)
        piles = deal(letters[part], int(not strict), tops, piles, ranks[part])
    return ranks


def trace_back(ranks: Array, length: int) -> list[int]:
    """The last letter of the top rank, the last before it one lower, and so on; first first."""
    indices = np.empty(length, np.int64)
    _trace_back(ranks, indices)
    return list(indices.tolist())


@kernel
def _trace_back(ranks: Array, indices: Array) -> None:
    wanted = len(indices) - 1
    for i in range(len(ranks) - 1, -1, -1):
        if ranks[i] == wanted:
            indices[wanted] = i
            wanted -= 1


@kernel
def _displace(letters: Array, places: Array, columns: Array, row: Array) -> int:
    """Keep the letters that leave a row, with their `places`, and put in `row` those that stay."""
    tops, kept = np.empty(len(row), letters.dtype), 0
    for i in range(len(columns)):
        letter, place, c = letters[i], places[i], columns[i]
        letters[kept], places[kept] = tops[c], row[c]
        kept += row[c] >= 0
        tops[c], row[c] = letter, place
    return kept


def first_rows(values: Array, height: int) -> Iterator[Array]:
    """For each of P's first rows, where its letters stand among the real `values`."""
    letters, places = _as_integers(values).copy(), np.arange(len(values), dtype=np.int32)
    tops, columns = np.empty_like(letters), np.empty_like(places)
    for _ in range(height):
        if not len(letters):
            return
        row = np.full(deal(letters, 1, tops, 0, columns), -1, np.int32)
        letters = letters[: _displace(letters, places, columns[: len(letters)], row)]
        yield row
