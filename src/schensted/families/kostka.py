"""Kostka numbers of skew shapes that share one content, counted a letter at a time.

The greatest letter fills a horizontal strip of each shape. Fillings that leave the same shapes,
in any order, have the same future and are counted together.
"""

import math
from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import compress, count
from typing import TypeAlias

from schensted.core.integers import determinant, exact_quotient, product
from schensted.core.partition import conjugate_parts
from schensted.core.progress import paced
from schensted.families.hooks import standard_count

Parts: TypeAlias = tuple[int, ...]
Skew: TypeAlias = tuple[Parts, Parts]
"""An outer shape, and an inner one with as many rows; either may end in zeros."""


def aitken(outer: Sequence[int], inner: Sequence[int]) -> int:
    """Aitken's count: n! times the determinant of 1 / (outer[i] - i - inner[j] + j)!."""
    if outer and outer[0] < len(outer):  # the conjugates give a smaller determinant
        outer, inner = conjugate_parts(outer), conjugate_parts(inner)
    height, n = len(outer), sum(outer) - sum(inner)
    tops = [part + height - 1 - i for i, part in enumerate(outer)]
    bottoms = [part + height - 1 - j for j, part in enumerate([*inner, *[0] * height][:height])]
    # Scaling row i by tops[i]! and column j by 1 / bottoms[j]! leaves binomial coefficients.
    scaled = determinant([[math.comb(top, bottom) for bottom in bottoms] for top in tops])
    numerator = product([scaled, *map(math.factorial, [n, *bottoms])])
    return exact_quotient(numerator, product(list(map(math.factorial, tops))))


def standard_fillings(shapes: Sequence[Skew]) -> int:
    """The ways to deal 1..n out among the shapes, times the ways to fill each."""
    sizes = [sum(outer) - sum(inner) for outer, inner in shapes]
    bare = [(list(filter(None, outer)), list(filter(None, inner))) for outer, inner in shapes]
    counts = [aitken(outer, inner) if inner else standard_count(outer) for outer, inner in bare]
    if sum(map(bool, sizes)) < 2:
        return product(counts)
    deals = exact_quotient(math.factorial(sum(sizes)), product(list(map(math.factorial, sizes))))
    return product([deals, *counts])


def without_strips(shape: Skew, least: int, most: int) -> list[tuple[Parts, int]]:
    """What is left of the outer shape, and the cells taken, for each horizontal strip so large."""
    outer, inner = shape
    room = [
        x - max(below, cut) for x, below, cut in zip(outer, [*outer[1:], 0], inner, strict=False)
    ]
    found, later = [(outer, 0)], sum(room)
    for r in compress(count(), room):
        later -= room[r]
        found = [
            ((*parts[:r], parts[r] - x, *parts[r + 1 :]) if x else parts, taken + x)
            for parts, taken in found
            for x in range(max(least - later - taken, 0), min(room[r], most - taken) + 1)
        ]
    return [(parts, taken) for parts, taken in found if taken >= least]


def kostka(shapes: Sequence[Skew], content: Sequence[int]) -> int:
    """The semistandard fillings of the `shapes`, whose cells are as many as the letters."""
    strips, level = cache(without_strips), {tuple(sorted(shapes)): 1}
    for copies in paced(sorted((x for x in content if x > 1), reverse=True)):
        before, level = level, Counter[tuple[Skew, ...]]()
        for state, ways in before.items():
            partials: list[tuple[tuple[Skew, ...], int]] = [((), copies)]
            for i, shape in enumerate(state, 1):
                partials = [
                    ((*done, (parts, shape[1])), left - taken)
                    for done, left in partials
                    for parts, taken in strips(shape, left * (i == len(state)), left)
                ]
            for done, _ in partials:
                level[tuple(sorted(done))] += ways
    # Only single letters are left, for which there is a formula.
    return sum(ways * standard_fillings(state) for state, ways in level.items())
