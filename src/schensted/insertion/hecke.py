"""Hecke insertion, and Edelman-Greene insertion, which is its case of reduced words.

    1 2 4   <- 1          1 2 4        1 bumps 2 but cannot take its place,
    3              gives  2            2 takes the place of 3,
                          3            3 ends a new row

P increases strictly along rows and down columns. Hecke insertion is due to Buch, Kresch,
Shimozono, Tamvakis and Yong.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import chain

from schensted.core.errors import SchenstedError, brief, place, within
from schensted.core.filling import (
    Rows,
    RowsLike,
    TableauPair,
    check_increasing,
    checked_pair,
    entries,
)
from schensted.core.inputs import Letter, Word, as_integers, as_word, position
from schensted.core.partition import Cell
from schensted.core.set_valued import SetValuedTableau
from schensted.core.tableau import Tableau, require_standard
from schensted.insertion.inserters import MarkingInserter, record, unwind
from schensted.insertion.rsk import Pair


class _HeckeInserter(MarkingInserter):
    """Row insertion in which a letter is only ever written where the tableau stays strict.

    An insertion is marked if it adds no cell. It then ends at the corner below its last row's end.
    """

    def insert(self, letter: Letter) -> list[Cell]:
        blocked = -1  # the column, if any, in which the row above still holds this letter
        for r, row in enumerate(self._lines):
            c = bisect_right(row, letter)
            fits = c != blocked and row[c - 1] != letter
            if c == len(row):
                return self._end(r, letter) if fits else self._absorb(r)
            if fits:
                row[c], letter, blocked = letter, row[c], -1
            else:
                letter, blocked = row[c], c
        return self._end(len(self._lines), letter)

    def _absorb(self, r: int) -> list[Cell]:
        lines = self._lines
        while r + 1 < len(lines) and len(lines[r + 1]) == len(lines[r]):
            r += 1
        self.marks.append(True)
        return [(r, len(lines[r]) - 1)]

    def delete(self, cell: Cell) -> tuple[Letter, list[Cell]]:
        c = len(self._lines[cell[0]]) - 1
        if self.marks.pop():
            letter, blocked = self._lines[cell[0]][c], c
        else:
            letter, blocked = self._take_last(cell[0]), -1
        for row in reversed(self._lines[: cell[0]]):
            # The path never moves left, and often goes straight up.
            try:
                if row[c + 1] < letter:
                    c = bisect_left(row, letter, c + 2) - 1
                fits = c != blocked and row[c + 1] != letter
            except IndexError:
                fits = c != blocked
            if fits:
                row[c], letter, blocked = letter, row[c], -1
            else:
                letter, blocked = row[c], c
        return letter, [cell]


def _increasing(rows: RowsLike) -> Tableau:
    tableau = Tableau(rows)
    check_increasing(tableau, strict_rows=True, strict_columns=True)
    return tableau


def hecke(word: Iterable[Letter]) -> TableauPair[Tableau, SetValuedTableau]:
    """The strictly increasing P and the set-valued Q of any word.

    >>> hecke([2, 2, 1, 2])
    TableauPair(p=Tableau([[1, 2], [2]]), q=SetValuedTableau([[[1, 2], [4]], [[3]]]))
    """
    inserter = _HeckeInserter()
    q: list[list[list[int]]] = []
    for times in record(inserter, as_word(word)):
        row: list[list[int]] = []
        for time in times:
            if not inserter.marks[time - 1]:
                row.append([])
            row[-1].append(time)
        q.append(row)
    sets = SetValuedTableau._trusted(map(tuple, row) for row in q)
    return TableauPair(Tableau._trusted(inserter.rows()), sets)


def inverse_hecke(p: RowsLike, q: RowsLike) -> Word:
    """The word of a strictly increasing P and a standard set-valued Q.

    >>> inverse_hecke([[1, 2], [2]], [[[1, 2], [4]], [[3]]])
    (2, 2, 1, 2)
    """
    pair = checked_pair(p, q, _increasing, SetValuedTableau)
    times = [list(chain.from_iterable(row)) for row in pair.q]
    firsts = {entry[0] for _, entry in entries(pair.q)}
    marks = [time not in firsts for time in range(1, sum(map(len, times)) + 1)]
    return unwind(_HeckeInserter(pair.p, marks), times)


def _check_reduced(word: Sequence[Letter], what: str, where: Callable[[int], str]) -> None:
    """Letter i exchanges places i and i + 1, and must not uncross two things that have crossed."""
    at: dict[int, int] = {}
    for index, i in enumerate(word):
        if not isinstance(i, int):
            raise SchenstedError(f"{where(index)}: {brief(i)} must be an integer")
        left, right = at.get(i, i), at.get(i + 1, i + 1)
        if left > right:
            raise SchenstedError(
                f"{where(index)}: {what} must be reduced, but this {brief(i)} exchanges "
                f"{brief(right)} and {brief(left)} a second time"
            )
        at[i], at[i + 1] = right, left


def edelman_greene(word: Iterable[int]) -> Pair:
    """The strictly increasing P and the standard Q of a reduced word.

    >>> edelman_greene([1, 2, 1])
    TableauPair(p=Tableau([[1, 2], [2]]), q=Tableau([[1, 2], [3]]))

    The letter i stands for the exchange of i and i + 1.
    """
    letters, inserter = as_integers(word, "a word", "position", None), _HeckeInserter()
    _check_reduced(letters, "the word", position)
    q = record(inserter, letters)
    return TableauPair(Tableau._trusted(inserter.rows()), Tableau._trusted(q))


def inverse_edelman_greene(p: RowsLike, q: RowsLike) -> Word:
    """The reduced word of a strictly increasing P, whose reading word is reduced, and a standard Q.

    >>> inverse_edelman_greene([[1, 2], [2]], [[1, 3], [2]])
    (2, 1, 2)
    """
    p, q = checked_pair(p, q, _increasing, Tableau)
    require_standard(q, "Q")
    with within("P"):
        _check_reduced(p.reading_word(), "its reading word", lambda i: _place_in_reading(p, i))
    return unwind(_HeckeInserter(p, [False] * p.size), q)


def _place_in_reading(rows: Rows, index: int) -> str:
    (r, c), _ = list(entries(rows[::-1]))[index]
    return place(len(rows) - 1 - r, c)
