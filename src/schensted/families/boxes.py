"""Plane partitions in a box."""

from typing import Any

from schensted.core.errors import SchenstedError
from schensted.core.inputs import as_integer
from schensted.core.limits import MAX_ENTRY, check_size
from schensted.core.tableau import Tableau
from schensted.families.family import Image
from schensted.families.semistandard import SemistandardTableaux
from schensted.matrices.plane import PlanePartition


class PlanePartitions(Image[PlanePartition, Tableau]):
    """Those with `a` rows, `b` columns and entries from 0 to `c`. A candidate may omit zeros.

    >>> PlanePartitions(2, 2, 2).count(), PlanePartitions(2, 2, 2).unrank(0)
    (20, PlanePartition([[0, 0], [0, 0]]))

    Turned half a turn, and with i added to row i, a member is a semistandard tableau on
    1..a + c. Members come in the order of those.
    """

    def __init__(self, a: int, b: int, c: int) -> None:
        self._sides = a, b, c = as_integer(a, "a"), as_integer(b, "b"), as_integer(c, "c")
        check_size(a * b, "the floor of the box")
        check_size(a + c, "the box", "levels", MAX_ENTRY)
        self._inner = SemistandardTableaux([b] * a if b else [], max_entry=a + c)

    def _arguments(self) -> dict[str, Any]:
        return dict(zip("012", self._sides, strict=True))

    def _member(self, candidate: Any) -> PlanePartition:
        (a, b, c), rows = self._sides, PlanePartition(candidate)
        stacks = [heights for row in rows if (heights := list(filter(None, row)))]
        if len(stacks) > a or any(len(row) > b or row[0] > c for row in stacks[:1]):
            raise SchenstedError("it does not fit in the box")
        padded = ([*row, *[0] * (b - len(row))] for row in [*stacks, *[[]] * (a - len(stacks))])
        return PlanePartition._trusted(padded if b else ())

    def _forth(self, inner: Tableau) -> PlanePartition:
        rows = [[x - i for x in reversed(row)] for i, row in enumerate(inner, 1)]
        return PlanePartition._trusted(reversed(rows))

    def _back(self, member: PlanePartition) -> Tableau:
        return Tableau._trusted([x + i for x in row[::-1]] for i, row in enumerate(member[::-1], 1))
