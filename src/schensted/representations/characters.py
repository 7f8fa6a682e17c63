"""Characters of the symmetric group, as signed counts of rim hook tableaux (Murnaghan-Nakayama)."""

import math
from collections import Counter
from collections.abc import Callable, Iterable
from functools import cache
from typing import TypeAlias

from schensted.core.errors import SchenstedError
from schensted.core.inputs import as_integers
from schensted.core.integers import printable
from schensted.core.limits import MAX_CLASSES, check_size
from schensted.core.memory import no_cycles
from schensted.core.partition import Partition
from schensted.core.progress import paced, report
from schensted.families.hooks import standard_count
from schensted.families.partitions import Partitions
from schensted.representations.beads import bits_of, shape_with, with_hook, without_hook

_Ways: TypeAlias = dict[int, int]
"""Shapes, as bits, with signed counts."""


def _cycles(cycle_type: Iterable[int]) -> list[int]:
    cycles = sorted(as_integers(cycle_type, "a cycle type", "cycle", 1), reverse=True)
    check_size(sum(cycles), "the cycle type", "letters")
    return cycles


def _moved(ways: _Ways, move: Callable[[int, int], list[tuple[int, int]]], k: int) -> _Ways:
    after: _Ways = {}
    for bits, count in ways.items():
        for other, sign in move(bits, k) if count else ():
            after[other] = after.get(other, 0) + sign * count
    return after


def _degree(bits: int) -> int:
    """The character at the identity, by the hook formula."""
    return standard_count(shape_with(bits))


def character(shape: Iterable[int], cycle_type: Iterable[int]) -> int:
    """The irreducible character of `shape` at a permutation with these cycle lengths.

    >>> character([2, 1], [3]), character([2, 1], [1, 1, 1])
    (-1, 2)
    """
    parts, cycles = Partition(shape), _cycles(cycle_type)
    if sum(cycles) != parts.size:
        raise SchenstedError(
            f"the cycle lengths add up to {sum(cycles):,} and must add up to the shape's "
            f"{parts.size:,} cells; a fixed point is a cycle of length 1"
        )
    ways = {bits_of(parts, len(parts)): 1}
    for k in paced([length for length in cycles if length > 1]):
        ways = _moved(ways, without_hook, k)
    return printable(sum(count * _degree(bits) for bits, count in ways.items() if count))


def character_column(cycle_type: Iterable[int]) -> dict[Partition, int]:
    """Every character's value at a permutation with these cycle lengths, in `Partitions` order.

    >>> character_column([2, 1])
    {Partition([3]): 1, Partition([2, 1]): 0, Partition([1, 1, 1]): -1}
    """
    cycles = _cycles(cycle_type)
    check_size(n := sum(cycles), "the group", "letters", MAX_CLASSES)
    ways = {bits_of(shape, n): standard_count(shape) for shape in Partitions(cycles.count(1))}
    for k in paced([length for length in reversed(cycles) if length > 1]):
        ways = _moved(ways, with_hook, k)
    with no_cycles():
        return {shape: ways.get(bits_of(shape, n), 0) for shape in Partitions(n)}


def kronecker_coefficient(a: Iterable[int], b: Iterable[int], c: Iterable[int]) -> int:
    """How often the character of `c` is in the product of those of `a` and `b`.

    >>> kronecker_coefficient([3, 2, 1], [3, 2, 1], [3, 2, 1])
    5
    """
    shapes = Partition(a), Partition(b), Partition(c)
    if len(sizes := dict.fromkeys(shape.size for shape in shapes)) > 1:
        raise SchenstedError(f"the shapes must have one size, not {' and '.join(map(str, sizes))}")
    check_size(n := shapes[0].size, "the group", "letters", MAX_CLASSES)
    powers, degree, removals = Counter(shapes), cache(_degree), cache(without_hook)
    # The mean of the three characters' product. Classes that share their longest cycles share work.
    total, covered, classes, order = 0, 0, Partitions(n).count(), math.factorial(n)
    stack = [([{bits_of(shape, len(shape)): 1} for shape in powers], n, n + 1, 0, order)]
    while stack:
        vectors, left, last, repeats, arrangements = stack.pop()
        values = (sum(x * degree(bits) for bits, x in ways.items()) for ways in vectors)
        members = arrangements // math.factorial(left)
        total += members * math.prod(map(pow, values, powers.values()))
        for k in range(2, min(left, last) + 1):
            after = [_moved(ways, removals, k) for ways in vectors]
            if all(any(ways.values()) for ways in after):
                copies = repeats + 1 if k == last else 1
                stack.append((after, left - k, k, copies, arrangements // (k * copies)))
        if not (covered := covered + 1) % 256:
            report(covered / classes)
    return total // order
