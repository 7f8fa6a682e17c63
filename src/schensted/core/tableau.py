"""Semistandard tableaux, in English notation.

1 1 2 4      rows increase weakly to the right,
2 3          columns increase strictly downwards
5
"""

from itertools import chain

from schensted.core.errors import SchenstedError, brief, place
from schensted.core.filling import (
    Filling,
    Rows,
    check_increasing,
    check_standard,
    entries,
    transposed,
    with_checked_letters,
)
from schensted.core.inputs import Letter, Word


class Tableau(Filling):
    """A semistandard tableau: a tuple of rows of any mutually comparable letters.

    >>> t = Tableau([[1, 1, 4], [2, 3]])
    >>> t.shape, t.size, t[1][0]
    (Partition([3, 2]), 5, 2)
    >>> Tableau([[4, 5], [3]])  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    schensted...SchenstedError: row 2, column 1: 3 must be greater than the 4 above it
    """

    __slots__ = ()

    @classmethod
    def _checked(cls, rows: list[list[Letter]]) -> Rows:
        if rows and rows[0][0] is None:
            raise SchenstedError(
                f"{place(0, 0)}: this cell is empty, but the tableau must not be skew"
            )
        checked = with_checked_letters(rows)
        check_increasing(checked, strict_rows=False, strict_columns=True)
        return checked

    @property
    def is_standard(self) -> bool:
        """Whether the entries are 1, 2, ..., n, each once."""
        return set(chain.from_iterable(self)).issuperset(range(1, self.size + 1))

    def transpose(self) -> "Tableau":
        """The tableau with rows and columns exchanged; no row may repeat a letter.

        >>> Tableau([[1, 2, 4], [3, 5]]).transpose()
        Tableau([[1, 3], [2, 5], [4]])
        """
        for (r, c), letter in entries(self):
            if c and letter == self[r][c - 1]:
                raise SchenstedError(
                    f"{place(r, c)}: {brief(letter)} repeats in its row, "
                    "so the transpose would not be a tableau"
                )
        return Tableau._trusted(transposed(self))

    def reading_word(self) -> Word:
        """The rows, bottom first, each from the left. Inserting it gives this tableau.

        >>> Tableau([[1, 2, 4], [3, 5]]).reading_word()
        (3, 5, 1, 2, 4)
        """
        return tuple(chain.from_iterable(reversed(self)))

    def column_word(self) -> Word:
        """The columns, leftmost first, each from the bottom. Inserting it gives this tableau.

        >>> Tableau([[1, 2, 4], [3, 5]]).column_word()
        (3, 1, 5, 2, 4)
        """
        return tuple(chain.from_iterable(map(reversed, transposed(self))))


class RowStrictTableau(Filling):
    """The transpose of a semistandard tableau: rows increase strictly, and columns weakly.

    >>> RowStrictTableau([[1, 2], [1]]).transpose()
    Tableau([[1, 1], [2]])
    """

    __slots__ = ()

    @classmethod
    def _checked(cls, rows: list[list[Letter]]) -> Rows:
        checked = with_checked_letters(rows)
        check_increasing(checked, strict_rows=True, strict_columns=False)
        return checked

    def transpose(self) -> Tableau:
        """The semistandard tableau with rows and columns exchanged."""
        return Tableau._trusted(transposed(self))


def require_standard(tableau: Tableau, name: str) -> None:
    """Raise unless the entries are 1..n."""
    if not tableau.is_standard:
        check_standard(entries(tableau), tableau.size, name)


def check_positive(tableau: Rows, why: str = "") -> None:
    """Refuse a tableau whose letters are not among 1, 2, ..."""
    if set(map(type, chain.from_iterable(tableau))) == {int} and tableau[0][0] > 0:
        return
    for cell, entry in entries(tableau):
        if entry is not None and (not isinstance(entry, int) or entry < 1):
            raise SchenstedError(f"{place(*cell)}: {brief(entry)} must be a positive integer{why}")
