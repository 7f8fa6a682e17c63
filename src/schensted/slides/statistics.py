"""Standardisation, descents, major index and charge, for straight and skew tableaux."""

from bisect import bisect_left
from itertools import groupby, pairwise

from schensted.core.filling import RowsLike
from schensted.core.skew import SkewTableau, straight_or_skew
from schensted.core.tableau import Tableau
from schensted.insertion.inserters import cells_in_order, standardised


def standardise(t: RowsLike) -> Tableau | SkewTableau:
    """The tableau on 1..n that orders the cells as `t` does, equal letters from the left.

    >>> standardise([["a", "a", "c"], ["b", "c"]])
    Tableau([[1, 2, 5], [3, 4]])
    """
    tableau = straight_or_skew(t)
    return tableau._trusted(standardised(tableau)[0])


def descents(t: RowsLike) -> tuple[int, ...]:
    """Each i such that i + 1 is in a lower row than i, in the standardisation of `t`.

    >>> descents([[1, 3, 4], [2, 5]])
    (1, 4)
    """
    cells = pairwise(cells_in_order(straight_or_skew(t)))
    return tuple(i for i, (cell, following) in enumerate(cells, 1) if following[0] > cell[0])


def major_index(t: RowsLike) -> int:
    """The sum of the descents.

    >>> major_index([[1, 3, 4], [2, 5]])
    5
    """
    return sum(descents(t))


def charge(t: RowsLike) -> int:
    """Lascoux and Schützenberger's charge of the reading word.

    >>> charge([[1, 1, 2], [2, 3]]), charge([[1, 1, 2, 2, 3]])
    (2, 4)

    Where a letter is more frequent than a smaller one, their reflections sort the content first.
    """
    word = straight_or_skew(t).reading_word()
    in_order = sorted(range(len(word)), key=word.__getitem__)
    places = [list(same) for _, same in groupby(in_order, key=word.__getitem__)]
    for last in range(1, len(places)):
        i = last
        while i and len(places[i - 1]) < len(places[i]):
            places[i - 1 : i + 1] = _reflected(places[i - 1], places[i])
            i -= 1
    total = 0
    while places:
        # Read leftwards round and round for 1, 2, ...; a letter counts the turns made before it.
        here, turns = len(word), 0
        for copies in places:
            nearest = bisect_left(copies, here) - 1
            turns += nearest < 0
            here = copies.pop(nearest)
            total += turns
        while places and not places[-1]:
            places.pop()
    return total


def _reflected(low: list[int], high: list[int]) -> tuple[list[int], list[int]]:
    """The places of two consecutive letters once the first has gained the second's surplus."""
    unmatched: list[int] = []
    is_high = set(high)
    for place in sorted(low + high):
        if place in is_high:
            unmatched.append(place)
        elif unmatched:
            unmatched.pop()
    lowered = unmatched[: len(high) - len(low)]
    return sorted(low + lowered), sorted(is_high.difference(lowered))
