"""The partitions of a number."""

from collections.abc import Iterator
from functools import cached_property
from itertools import count, takewhile
from operator import sub
from typing import Any

from schensted.core.errors import SchenstedError, plural
from schensted.core.inputs import as_integer
from schensted.core.limits import check_size
from schensted.core.partition import Partition
from schensted.core.randomness import Stream
from schensted.families.family import Family


class Partitions(Family[Partition]):
    """The partitions of `n` in reverse lexicographic order: (n) first, (1, ..., 1) last.

    >>> [tuple(shape) for shape in Partitions(4)]
    [(4,), (3, 1), (2, 2), (2, 1, 1), (1, 1, 1, 1)]
    """

    def __init__(self, n: int) -> None:
        self._n = as_integer(n, "n")
        check_size(self._n, "the shape")

    def _arguments(self) -> dict[str, Any]:
        return {"0": self._n}

    @cached_property
    def _numbers(self) -> list[int]:
        """p(0), ..., p(n), by Euler's recurrence on the pentagonal numbers."""
        pentagonal = (j * (3 * j + sign) // 2 for j in count(1) for sign in (-1, 1))
        steps = {gap: i & 2 for i, gap in enumerate(takewhile(self._n.__ge__, pentagonal))}
        numbers = [1]
        added: list[int] = []
        taken: list[int] = []
        for m in range(1, self._n + 1):
            if m in steps:
                (taken if steps[m] else added).append(-m)
            numbers.append(
                sum(map(numbers.__getitem__, added)) - sum(map(numbers.__getitem__, taken))
            )
        return numbers

    def _count(self) -> int:
        return self._numbers[-1]

    def _member(self, candidate: Any) -> Partition:
        shape = Partition(candidate)
        if shape.size != self._n:
            raise SchenstedError(f"it has {plural(shape.size, 'cell')}")
        return shape

    def _list_from(self, start: int) -> Iterator[Partition]:
        if start and start == self._size:
            return
        parts = list(self._unrank(start) if start else filter(None, [self._n]))
        while True:
            yield Partition._trusted(parts)
            ones = parts.count(1)
            if ones == len(parts):
                return
            part = parts[-ones - 1] - 1
            copies, rest = divmod(part + 1 + ones, part)
            parts[-ones - 1 :] = [part] * copies + [rest] * (rest > 0)

    def _bounded(self) -> Iterator[tuple[int, list[int]]]:
        """For k = n down to 1: how many partitions 0, 1, ... have with no part over k.

        One row of that table is kept. The caller may cut it short to save work.
        """
        row = self._numbers.copy()
        for k in range(self._n, 0, -1):
            yield k, row
            row[k:] = map(sub, row[k:], row)

    def _unrank(self, rank: int) -> Partition:
        parts, left = [], self._n
        for k, row in self._bounded():
            while left >= k and rank < row[left - k]:
                parts.append(k)
                left -= k
            rank -= row[left - k] if left >= k else 0
            del row[left + 1 :]
        return Partition._trusted(parts)

    def _rank(self, member: Partition) -> int:
        rank, left = 0, self._n
        for k, row in self._bounded():
            left -= k * member.count(k)
            rank += row[left - k] if left >= k else 0
            del row[left + 1 :]
        return rank

    @cached_property
    def _divisor_sums(self) -> list[int]:
        sums = [0] * (self._n + 1)
        for d in range(1, self._n + 1):
            sums[d::d] = [total + d for total in sums[d::d]]
        return sums

    def _sample(self, stream: Stream) -> Partition:
        # Nijenhuis and Wilf: n p(n) sums d p(n - m) over all d dividing m, for m/d parts of d.
        parts, left = [], self._n
        while left:
            draw, m = stream.below(left * self._numbers[left]), 1
            while draw >= (weight := self._divisor_sums[m] * self._numbers[left - m]):
                draw, m = draw - weight, m + 1
            draw //= self._numbers[left - m]
            for d in range(1, m + 1):
                if m % d == 0 and (draw := draw - d) < 0:
                    parts += [d] * (m // d)
                    break
            left -= m
        return Partition._trusted(sorted(parts, reverse=True))
