"""Families of a size: those of each shape with so many cells, in the order of `Partitions`."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator
from itertools import chain, takewhile
from typing import Any

from schensted.core.errors import SchenstedError, plural
from schensted.core.filling import Filling
from schensted.core.inputs import as_integer, is_array
from schensted.core.partition import Partition
from schensted.families.family import Family


def as_size(shape: Any) -> int | None:
    """`shape` as a number of cells, if it is a number."""
    is_number = hasattr(shape, "__index__") and not (is_array(shape) and shape.ndim)
    return as_integer(shape, "n") if is_number else None


class ByShape(Family[Any]):
    """One family after another, each of a shape with `_n` cells."""

    _n: int
    _shapes: Iterable[Partition]

    @abstractmethod
    def _part(self, shape: Partition) -> Family[Any]: ...

    def _part_of(self, tableau: Filling) -> Family[Any]:
        if tableau.size != self._n:
            raise SchenstedError(f"it has {plural(tableau.size, 'cell')}")
        return self._part(tableau.shape)

    def _count(self) -> int:
        return sum(self._part(shape)._size for shape in self._shapes)

    def _member(self, candidate: Any) -> Any:
        return self._part_of(candidate)._member(candidate)

    def _parts_from(self, rank: int) -> Iterator[tuple[Any, int]]:
        """Each shape's family from the one that holds `rank`, with the rank to begin at."""
        for part in map(self._part, self._shapes):
            if rank and rank >= part._size:
                rank -= part._size
            elif not part._is_empty():
                yield part, rank
                rank = 0

    def _list_from(self, start: int) -> Iterator[Any]:
        return chain.from_iterable(
            part._list_from(first) for part, first in self._parts_from(start)
        )

    def _rank(self, member: Any) -> int:
        earlier = takewhile(member.shape.__ne__, self._shapes)
        return sum(self._part(x)._size for x in earlier) + self._part_of(member)._rank(member)

    def _unrank(self, rank: int) -> Any:
        part, rest = next(self._parts_from(rank))
        return part._unrank(rest)


class OfSize(ByShape):
    """What `kind(shape, **options)` gives for each of the `shapes`, which have `n` cells."""

    def __init__(self, n: int, shapes: Iterable[Partition], kind: Any, **options: Any) -> None:
        self._n, self._shapes, self._kind, self._options = n, shapes, kind, options

    def _arguments(self) -> dict[str, Any]:
        return {"0": self._n, **self._options}

    def _part(self, shape: Partition) -> Family[Any]:
        part: Family[Any] = self._kind(shape, **self._options)
        return part

    def _is_empty(self) -> bool:
        return next(self._parts_from(0), None) is None
