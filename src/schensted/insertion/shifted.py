"""Shifted insertion (Sagan; Worley).

    2 4 5   <- 1          1 2 4 5      1 takes the place of 2, which was on the diagonal,
      6            gives    6          so 2 goes on by columns, and so do 4 and 5

An insertion that ends by columns has a prime in Q.
"""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import chain

from schensted.core.filling import RowsLike, TableauPair, checked_pair, entries, place_of_entry
from schensted.core.inputs import Letter, Word, as_word, check_distinct, position
from schensted.core.partition import Cell
from schensted.core.shifted import ShiftedPrimedTableau, ShiftedTableau, unprimed
from schensted.insertion.inserters import MarkingInserter, record, unwind

_NO_REPEATS = "shifted insertion takes each letter at most once"


class _ShiftedInserter(MarkingInserter):
    """By rows until a letter leaves the diagonal; then by columns, which marks the insertion.

    A cell is (row, place in that row), so the cell above (r, c) is (r - 1, c + 1).
    """

    def insert(self, letter: Letter) -> list[Cell]:
        for r, row in enumerate(self._lines):
            c = bisect_left(row, letter)
            if c == len(row):
                return self._end(r, letter)
            row[c], letter = letter, row[c]
            if not c:
                return self._by_columns(r, letter)
        return self._end(len(self._lines), letter)

    def _by_columns(self, r: int, letter: Letter) -> list[Cell]:
        lines, c = self._lines, 0
        while True:
            c += 1
            while r and (c + 1 == len(lines[r - 1]) or letter < lines[r - 1][c + 1]):
                r, c = r - 1, c + 1
            if c == len(lines[r]):
                return self._end(r, letter, marked=True)
            lines[r][c], letter = letter, lines[r][c]

    def delete(self, cell: Cell) -> tuple[Letter, list[Cell]]:
        lines, (r, c) = self._lines, cell
        letter, by_columns = self._take_last(r), self.marks.pop()
        while by_columns and c:
            c -= 1
            while (
                r + 1 < len(lines) and 0 < c <= len(lines[r + 1]) and lines[r + 1][c - 1] < letter
            ):
                r, c = r + 1, c - 1
            lines[r][c], letter = letter, lines[r][c]
        return self._bump_up(r, letter, [cell])


def shifted_rsk(word: Iterable[Letter]) -> TableauPair[ShiftedTableau, ShiftedPrimedTableau]:
    """The shifted P and the primed Q of a word whose letters all differ.

    >>> shifted_rsk([2, 4, 1, 3])
    TableauPair(p=ShiftedTableau([[1, 2, 3], [4]]), q=ShiftedPrimedTableau([[1, 2, "3'"], [4]]))
    """
    letters, inserter = as_word(word), _ShiftedInserter()
    check_distinct(letters, position, _NO_REPEATS)
    times = record(inserter, letters)
    q = ([f"{time}'" if inserter.marks[time - 1] else time for time in row] for row in times)
    return TableauPair(ShiftedTableau._trusted(inserter.rows()), ShiftedPrimedTableau._trusted(q))


def inverse_shifted_rsk(p: RowsLike, q: RowsLike) -> Word:
    """The word of a shifted P with no letter twice and a primed standard Q.

    >>> inverse_shifted_rsk([[1, 2, 3], [4]], [[1, 2, "3'"], [4]])
    (2, 4, 1, 3)
    """
    pair = checked_pair(p, q, _distinct, ShiftedPrimedTableau)
    times = [list(map(unprimed, row)) for row in pair.q]
    primed = {times[r][c] for (r, c), entry in entries(pair.q) if isinstance(entry, str)}
    marks = [time in primed for time in range(1, pair.q.size + 1)]
    return unwind(_ShiftedInserter(pair.p, marks), times)


def _distinct(rows: RowsLike) -> ShiftedTableau:
    p = ShiftedTableau(rows)
    letters = chain.from_iterable(p)
    check_distinct(letters, lambda i: place_of_entry(p, i, range(len(p))), _NO_REPEATS)
    return p
