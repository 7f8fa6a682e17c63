"""What hook lengths give: exact counts of tableaux, and uniform samples."""

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate
from operator import sub

from schensted.core.integers import exact_quotient, product, product_of_powers
from schensted.core.partition import Partition, conjugate_parts, corner_rows
from schensted.core.randomness import Stream
from schensted.core.tableau import Tableau
from schensted.kernels.choice import kernel_pays
from schensted.kernels.hook_walk import hook_walk

_WALK_SECONDS = 8e-6


def _hook_multiplicities(shape: Sequence[int], top: int) -> list[int]:
    """How many cells have each hook length 0..top.

    Hook lengths along a row fall one at a time between corners, so each run is added at once.
    """
    changes = [0] * (top + 2)
    corners = corner_rows(shape)
    parts = [*shape, 0]
    for corner in corners:
        left, right = parts[corner + 1], parts[corner]
        for row in range(corner + 1):
            reach = parts[row] + corner - row
            changes[reach - right + 1] += 1
            changes[reach - left + 1] -= 1
    return list(accumulate(changes[:-1]))


def standard_count(shape: Sequence[int]) -> int:
    """The hook formula: n! over the product of the hook lengths.

    >>> standard_count([3, 2])
    5
    """
    n = sum(shape)
    if n in (len(shape), *shape[:1]):
        return 1
    return product_of_powers([1 - hooks for hooks in _hook_multiplicities(shape, n)])


def semistandard_count(shape: Sequence[int], max_entry: int) -> int:
    """The hook-content formula: over all cells, (max_entry + column - row) / hook length.

    >>> semistandard_count([2, 1], 3)
    8
    """
    if len(shape) > max_entry or not shape:
        return int(not shape)
    span = len(shape) + shape[0]
    changes = [0] * (span + 1)
    for row, part in enumerate(shape):
        changes[len(shape) - row] += 1
        changes[len(shape) - row + part] -= 1
    on_diagonal, lowest = list(accumulate(changes)), max_entry - len(shape)
    if lowest > 10 * span:  # too far out to sieve for primes
        hooks = product_of_powers(_hook_multiplicities(shape, span))
        return exact_quotient(
            product([(lowest + d) ** k for d, k in enumerate(on_diagonal)]), hooks
        )
    factors = [0] * lowest + on_diagonal
    return product_of_powers(list(map(sub, factors, _hook_multiplicities(shape, lowest + span))))


def corner_counts(parts: Sequence[int], cells: int, total: int) -> list[int]:
    """How many of `total` standard fillings of `cells` cells end in each corner of `parts`.

    The share of a corner follows from the diagonals of the corners and of the addable cells.
    `cells` exceeds the size of `parts` if other shapes are being filled alongside it.
    """
    corners = corner_rows(parts)
    padded = [*parts, 0]
    removable = [parts[row] - row - 1 for row in corners]
    addable = [padded[0], *(padded[row + 1] - row - 1 for row in corners)]
    return [
        total
        * -math.prod([x - y for y in addable])
        // (cells * math.prod([x - y for y in removable if y != x]))
        for x in removable
    ]


def tableau_with_rows(rows: Iterable[int], height: int) -> Tableau:
    """The standard tableau with 1, 2, ... in these rows."""
    lines: list[list[int]] = [[] for _ in range(height)]
    for entry, row in enumerate(rows, 1):
        lines[row].append(entry)
    return Tableau._trusted(lines)


def random_standard(
    shape: Partition, stream: Stream, visited: list[tuple[int, int, int]] | None = None
) -> Tableau:
    """A uniform standard tableau of this shape; `visited` collects the steps of the hook walk."""
    n = shape.size
    outline = list(shape), conjugate_parts(shape), list(accumulate(shape, initial=0))
    if visited is None and kernel_pays(n * _WALK_SECONDS):
        from schensted.families import arrays

        return arrays.random_standard(outline, stream)
    row_of = [row for row, part in enumerate(shape) for _ in range(part)]
    rows = [0] * n
    hook_walk(stream, *outline, row_of, list(range(n)), list(range(n)), rows, n, 0, visited)
    return tableau_with_rows(rows, len(shape))


def random_semistandard(shape: Partition, max_entry: int, stream: Stream) -> Tableau:
    """A uniform semistandard tableau, by Krattenthaler's proof of the hook-content formula.

    Each cell, from the last column up, gets one of `max_entry` + column - row values and slides
    into place. Every tableau arises in as many ways as the product of the hook lengths.
    """
    rows = [[0] * part for part in shape]
    for column, height in reversed(list(enumerate(conjugate_parts(shape)))):
        for row in reversed(range(height)):
            entry = max_entry - stream.below(max_entry + column - row)
            r, c = row, column
            while True:
                right = rows[r][c + 1] if c + 1 < shape[r] else math.inf
                under = rows[r + 1][c] if r + 1 < len(shape) and c < shape[r + 1] else math.inf
                if entry <= right and entry < under:
                    break
                if right + 1 < under:
                    rows[r][c], c = rows[r][c + 1] + 1, c + 1
                else:
                    rows[r][c], r = rows[r + 1][c] - 1, r + 1
            rows[r][c] = entry
    return Tableau._trusted(rows)
