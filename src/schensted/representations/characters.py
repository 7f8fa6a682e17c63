"""Characters of the symmetric group, as signed counts of rim hook tableaux (Murnaghan-Nakayama).

A shape is an integer whose bits are its beads. Removing a rim hook of k cells moves a bead down k
places, and its sign is -1 for each bead that it passes.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache

from schensted.core import abacus
from schensted.core.errors import SchenstedError
from schensted.core.inputs import as_integer, as_integers
from schensted.core.integers import printable
from schensted.core.limits import MAX_CHARACTER_TABLE, check_size
from schensted.core.partition import Partition
from schensted.core.progress import report
from schensted.families.hooks import standard_count
from schensted.families.partitions import Partitions


def _bits(shape: Partition, rows: int) -> int:
    return sum(1 << bead + rows for bead in abacus.beads(shape, rows))


def _places(bits: int) -> Iterator[int]:
    while bits:
        yield (place := bits.bit_length() - 1)
        bits ^= 1 << place


def _removals(bits: int, k: int) -> list[tuple[int, int]]:
    """Each shape that is left when a rim hook of k cells is removed, with the hook's sign."""
    return [
        (bits ^ (1 << k | 1) << gap, -1 if (bits >> gap & (1 << k) - 1).bit_count() % 2 else 1)
        for gap in _places(bits >> k & ~bits)
    ]


def character(shape: Iterable[int], cycle_type: Iterable[int]) -> int:
    """The irreducible character of `shape` at a permutation with these cycle lengths.

    >>> character([2, 1], [3]), character([2, 1], [1, 1, 1])
    (-1, 2)
    """
    parts = Partition(shape)
    cycles = sorted(as_integers(cycle_type, "a cycle type", "cycle", 1), reverse=True)
    check_size(sum(cycles), "the cycle type", "letters")
    if sum(cycles) != parts.size:
        raise SchenstedError(
            f"the cycle lengths add up to {sum(cycles):,} and must add up to the shape's "
            f"{parts.size:,} cells; a fixed point is a cycle of length 1"
        )
    ways = Counter({_bits(parts, len(parts)): 1})
    for k in filter(lambda length: length > 1, cycles):
        before, ways = ways, Counter()
        for bits, count in before.items():
            for smaller, sign in _removals(bits, k):
                ways[smaller] += sign * count
    # Only fixed points are left, whose tableaux the hook formula counts.
    return printable(
        sum(
            count * standard_count(abacus.parts_of([x - len(parts) for x in _places(bits)]))
            for bits, count in ways.items()
            if count
        )
    )


def character_table(n: int) -> dict[Partition, dict[Partition, int]]:
    """`table[shape][cycle_type]` for the symmetric group on `n` letters, in `Partitions` order.

    >>> [list(row.values()) for row in character_table(3).values()]
    [[1, 1, 1], [-1, 0, 2], [1, -1, 1]]
    """
    n = as_integer(n, "n")
    check_size(n, "a character table's group", "letters", MAX_CHARACTER_TABLE)
    shapes = [list(Partitions(size)) for size in range(n + 1)]
    place = [{_bits(shape, n): i for i, shape in enumerate(level)} for level in shapes]

    @cache
    def removals(size: int, k: int) -> list[list[tuple[int, int]]]:
        below = place[size - k]
        return [[(below[x], sign) for x, sign in _removals(bits, k)] for bits in place[size]]

    columns: dict[tuple[int, ...], list[int]] = {(): [1]}
    for size in range(1, n + 1):
        for i, cycles in enumerate(shapes[size]):
            if size == n or size + cycles[0] <= n:  # a longer cycle can still be put in front
                rest = columns[cycles[1:]]
                columns[cycles] = [
                    sum([sign * rest[j] for j, sign in terms])
                    for terms in removals(size, cycles[0])
                ]
            if size == n > 20:
                report(i / len(shapes[n]))
    return {
        shape: {cycles: columns[cycles][i] for cycles in shapes[n]}
        for i, shape in enumerate(shapes[n])
    }
