"""Tableaux that change in place, one letter at a time: the plain path of every correspondence.

    1 3 4   <- 2          1 2 4          2 takes the place of 3,
    5 7            gives  3 7            3 takes the place of 5,
                          5              5 ends a new row

A path lists the cells that a step changes, in the order in which it changes them.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from operator import itemgetter
from typing import Protocol

from schensted.core.filling import Rows, transposed
from schensted.core.inputs import Letter, Word
from schensted.core.partition import Cell


class Inserter(Protocol):
    """An insertion rule together with the tableau that it is working on."""

    def insert(self, letter: Letter) -> list[Cell]:
        """Insert `letter`; the path ends at the new cell."""

    def delete(self, cell: Cell) -> tuple[Letter, list[Cell]]:
        """Undo the insertion that made the removable `cell`; give its letter and the path back."""

    def rows(self) -> Rows:
        """The tableau as it stands, valid until the next step."""


class RowInserter:
    """Schensted's rule: a letter takes the place of the first greater letter in the row."""

    # `_find` gives the cell that a letter takes; `_find_back` the cell after the one it returns to.
    _find, _find_back = staticmethod(bisect_right), staticmethod(bisect_left)

    def __init__(self, rows: Rows = ()) -> None:
        self._lines = list(map(list, rows))

    def insert(self, letter: Letter) -> list[Cell]:
        """Bump down from the first row."""
        path, find = [], self._find
        for r, row in enumerate(self._lines):
            c = find(row, letter)
            path.append((r, c))
            if c == len(row):
                row.append(letter)
                return path
            row[c], letter = letter, row[c]
        path.append((len(self._lines), 0))
        self._lines.append([letter])
        return path

    def delete(self, cell: Cell) -> tuple[Letter, list[Cell]]:
        """Bump up from `cell`."""
        return self._bump_up(cell[0], self._take_last(cell[0]), [cell])

    def _take_last(self, r: int) -> Letter:
        letter = self._lines[r].pop()
        if not self._lines[-1]:
            self._lines.pop()
        return letter

    def _bump_up(self, start: int, letter: Letter, path: list[Cell]) -> tuple[Letter, list[Cell]]:
        lines, find_back = self._lines, self._find_back
        for r in reversed(range(start)):
            row = lines[r]
            c = find_back(row, letter) - 1
            path.append((r, c))
            row[c], letter = letter, row[c]
        return letter, path

    def rows(self) -> Rows:
        """The tableau as it stands."""
        return self._lines


class ColumnInserter(RowInserter):
    """The same in columns, where a letter also takes the place of an equal one."""

    _find, _find_back = staticmethod(bisect_left), staticmethod(bisect_right)

    def __init__(self, rows: Rows = ()) -> None:
        self._lines = transposed(rows)

    def insert(self, letter: Letter) -> list[Cell]:
        """Bump right from the first column."""
        return [(r, c) for c, r in super().insert(letter)]

    def delete(self, cell: Cell) -> tuple[Letter, list[Cell]]:
        """Bump left from `cell`."""
        letter, path = super().delete((cell[1], cell[0]))
        return letter, [(r, c) for c, r in path]

    def rows(self) -> Rows:
        """The tableau as it stands."""
        return transposed(self._lines)


class MarkingInserter(RowInserter):
    """The base of rules whose insertions end in two ways, which Q has to tell apart.

    `marks` says for each insertion so far whether it ended in the rule's own way. Of a path, only
    the cell at the rim is sure to be listed: nothing shows these rules step by step.
    """

    def __init__(self, rows: Rows = (), marks: Iterable[bool] = ()) -> None:
        super().__init__(rows)
        self.marks = list(marks)

    def _end(self, r: int, letter: Letter, marked: bool = False) -> list[Cell]:
        """Finish an insertion with a new cell at the end of row r."""
        if r == len(self._lines):
            self._lines.append([])
        self._lines[r].append(letter)
        self.marks.append(marked)
        return [(r, len(self._lines[r]) - 1)]


def record(inserter: Inserter, word: Iterable[Letter]) -> list[list[int]]:
    """Insert `word` into an empty tableau, and give Q: when each cell appeared."""
    q: list[list[int]] = []
    for time, letter in enumerate(word, 1):
        row = inserter.insert(letter)[-1][0]
        if row == len(q):
            q.append([time])
        else:
            q[row].append(time)
    return q


def unwind(inserter: Inserter, q: Rows) -> Word:
    """Undo `record`."""
    return tuple([inserter.delete(cell)[0] for cell in reversed(cells_in_order(q))][::-1])


def cells_in_order(rows: Rows) -> list[Cell]:
    """The cells of a semistandard tableau from least letter to greatest, ties left to right."""
    reading = [
        (letter, (r, c))
        for r in reversed(range(len(rows)))
        for c, letter in enumerate(rows[r])
        if letter is not None
    ]
    return [cell for _, cell in sorted(reading, key=itemgetter(0))]


def standardised(rows: Rows) -> tuple[list[list[int]], list[Letter]]:
    """The standard tableau that orders cells as `rows` does, and the letters in that order."""
    standard = list(map(list, rows))
    cells = cells_in_order(rows)
    for label, (r, c) in enumerate(cells, 1):
        standard[r][c] = label
    return standard, [rows[r][c] for r, c in cells]


def relabelled(standard: Rows, letters: "list[Letter] | Word") -> list[list[Letter]]:
    """Undo `standardised`."""
    return [[letters[label - 1] for label in row] for row in standard]
