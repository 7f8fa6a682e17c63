"""Semistandard tableaux of a shape, with bounded entries or with a given content."""

import math
import operator
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Any, TypeAlias

from schensted.core.errors import MismatchError, SchenstedError, brief, place
from schensted.core.filling import entries
from schensted.core.inputs import as_integer, as_integers
from schensted.core.integers import determinant
from schensted.core.limits import MAX_ENTRY, check_size
from schensted.core.partition import (
    Corners,
    Partition,
    corners_of,
    parts_with,
    without_corner,
)
from schensted.core.randomness import Stream
from schensted.core.tableau import Tableau
from schensted.families.content import WithContent
from schensted.families.family import Image
from schensted.families.hooks import random_semistandard, semistandard_count
from schensted.families.partitions import Partitions
from schensted.families.paths import PathFamily, Tally
from schensted.families.standard import check_shape
from schensted.families.unions import OfSize, as_size
from schensted.insertion.rsk import rsk

Entry: TypeAlias = tuple[int, int]
"""A letter and its row."""


class _Entries(Sequence[Entry]):
    """What the last entry of a tableau can be: any letter from `least`, in any of the `corners`."""

    def __init__(self, least: int, corners: list[int], limit: Entry) -> None:
        self._least, self._corners = least, corners[::-1]
        letter, top_row = limit
        self._length = (letter - least) * len(corners) + sum(row >= top_row for row in corners)

    def __len__(self) -> int:
        return self._length

    def __getitem__(self, index: Any) -> Any:
        if not 0 <= index < self._length:
            raise IndexError(index)
        letter, corner = divmod(index, len(self._corners))
        return self._least + letter, self._corners[corner]

    def index(self, value: Entry, start: int = 0, stop: int = 0) -> int:
        return (value[0] - self._least) * len(self._corners) + self._corners.index(value[1])


class _Bounded(PathFamily[tuple[Tableau], tuple[Corners, Entry], Entry]):
    """A path removes the greatest letter's topmost cell; a state remembers the last removed."""

    def __init__(self, shape: Partition, max_entry: int) -> None:
        self._shape, self._max_entry = shape, max_entry

    def _arguments(self) -> dict[str, Any]:
        return {"0": self._shape, "1": self._max_entry}

    def _count(self) -> int:
        return semistandard_count(self._shape, self._max_entry)

    def _is_empty(self) -> bool:
        return len(self._shape) > self._max_entry

    def _member(self, candidate: tuple[Tableau]) -> tuple[Tableau]:
        for cell, entry in entries(candidate[0]):
            if entry > self._max_entry:
                raise SchenstedError(f"{place(*cell)}: {brief(entry)} is over the largest entry")
        return candidate

    def _sample(self, stream: Stream) -> tuple[Tableau]:
        return (random_semistandard(self._shape, self._max_entry, stream),)

    def _root(self) -> tuple[Corners, Entry]:
        return corners_of(self._shape), (self._max_entry, 0)

    def _choices(self, state: tuple[Corners, Entry]) -> Sequence[Entry]:
        corners = [row for row, _ in state[0]]
        return _Entries(corners[-1] + 1, corners, state[1]) if corners else ()

    def _after(self, state: tuple[Corners, Entry], choice: Entry) -> tuple[Corners, Entry]:
        return without_corner(state[0], choice[1]), choice

    def _tally(self, state: tuple[Corners, Entry], choices: Sequence[Entry], total: int) -> Tally:
        return lambda i: i and _flagged_count(parts_with(state[0]), *choices[i - 1])

    def _built_from(self, path: Sequence[Entry]) -> tuple[Tableau]:
        rows: list[list[int]] = [[] for _ in self._shape]
        for letter, row in reversed(path):
            rows[row].append(letter)
        return (Tableau._trusted(rows),)

    def _path_to(self, member: tuple[Tableau]) -> list[Entry]:
        cells = [(letter, r) for r, row in enumerate(member[0]) for letter in row]
        return sorted(cells, key=lambda entry: (-entry[0], entry[1]))


def _flagged_count(shape: Sequence[int], letter: int, top_row: int) -> int:
    """The tableaux on 1..letter that hold `letter` nowhere above `top_row` (Jacobi and Trudi)."""

    def rows_of(length: int, letters: int) -> int:
        return math.comb(letters + length - 1, length) if length > 0 else int(length == 0)

    return determinant(
        [
            [rows_of(part - i + j, letter - (i < top_row)) for j in range(len(shape))]
            for i, part in enumerate(shape)
        ]
    )


def as_content(content: Iterable[int]) -> tuple[int, ...]:
    """`content` as counts of the letters 1, 2, ..."""
    counts = as_integers(content, "a content", "content entry")
    check_size(sum(counts), "the content", "letters")
    return tuple(counts)


def check_positive(tableau: Sequence[Sequence[Any]]) -> None:
    """Refuse a candidate whose letters are not 1, 2, ..."""
    for cell, entry in entries(tableau):
        if not isinstance(entry, int) or entry < 1:
            raise SchenstedError(f"{place(*cell)}: {brief(entry)} must be a positive integer")


class _BoundedOfSize(OfSize):
    """RSK pairs these with the symmetric matrices whose entries add up to n."""

    def _weights(self) -> list[int]:
        """How many of those matrices have entries above the diagonal that add up to 0, 1, ..."""
        n, letters = self._n, self._options["max_entry"]
        pairs = math.comb(letters, 2)
        above = accumulate(range(n // 2), lambda x, j: x * (pairs + j) // (j + 1), initial=1)
        on = list(accumulate(range(n), lambda x, j: x * (letters + j) // (j + 1), initial=1))
        return list(map(operator.mul, above, on[::-2]))

    def _count(self) -> int:
        return sum(self._weights())

    def _sample(self, stream: Stream) -> Any:
        letters, tallies = self._options["max_entry"], list(accumulate(self._weights()))
        above = bisect_right(tallies, stream.below(tallies[-1]))
        cells = [(x + 1, x + 1) for x in _multiset(letters, self._n - 2 * above, stream)]
        for x in _multiset(math.comb(letters, 2), above, stream):
            j = (math.isqrt(8 * x + 1) + 1) // 2
            i = x - math.comb(j, 2)
            cells += [(i + 1, j + 1), (j + 1, i + 1)]
        return rsk([bottom for _, bottom in sorted(cells)]).p


def _multiset(kinds: int, size: int, stream: Stream) -> list[int]:
    """A uniform multiset of range(kinds), by Pólya's urn: each draw goes back in twice."""
    drawn: list[int] = []
    for _ in range(size):
        x = stream.below(kinds + len(drawn))
        drawn.append(x if x < kinds else drawn[x - kinds])
    return drawn


class SemistandardTableaux(Image[Tableau, Any]):
    """The tableaux of a shape on the letters 1..`max_entry`, or with `content[i]` copies of i + 1.

    >>> SemistandardTableaux([2, 1], max_entry=3).count()
    8
    >>> list(SemistandardTableaux([3, 1], content=[2, 1, 1]))
    [Tableau([[1, 1, 3], [2]]), Tableau([[1, 1, 2], [3]])]

    Read a tableau's entries from the greatest down, and equal ones from the top. With `content`,
    members ascend in the rows of those entries. With `max_entry` they ascend in the letters, and
    where the letters agree, the lower row comes first. A number in place of the shape means
    every shape with so many cells, in the order of `Partitions`.
    """

    def __init__(
        self,
        shape: int | Iterable[int],
        *,
        max_entry: int | None = None,
        content: Iterable[int] | None = None,
    ) -> None:
        n = as_size(shape)
        self._shape = Partition(shape) if n is None else None  # type: ignore[arg-type]
        if (max_entry is None) == (content is None):
            raise MismatchError("give exactly one of max_entry and content")
        options: dict[str, Any]
        if content is not None:
            options = {"content": as_content(content)}
            height = len(options["content"]) if sum(options["content"]) == n else 0
        else:
            options = {"max_entry": (height := as_integer(max_entry, "max_entry"))}
            check_size(height, "the alphabet", "letters", MAX_ENTRY)
        self._given = {"0": self._shape if n is None else n, **options}
        if n is not None:
            union = OfSize if content is not None else _BoundedOfSize
            self._inner = union(n, Partitions(n, max_length=height), type(self), **options)
        elif content is not None:
            self._inner = WithContent([self._given["0"]], options["content"])
        else:
            self._inner = _Bounded(self._given["0"], height)

    def _arguments(self) -> dict[str, Any]:
        return self._given

    def _member(self, candidate: Any) -> Tableau:
        tableau = Tableau(candidate)
        check_shape(tableau.shape, self._shape)
        check_positive(tableau)
        self._inner._member(self._back(tableau))
        return tableau

    def _forth(self, inner: Any) -> Any:
        return inner if self._shape is None else inner[0]

    def _back(self, member: Tableau) -> Any:
        return member if self._shape is None else (member,)
