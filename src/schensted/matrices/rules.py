"""A local rule of `kernels/local_rules.py` on a whole array: at once, or step by step."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, Any, NamedTuple

from schensted.core.inputs import python_letters
from schensted.core.partition import Cell
from schensted.core.progress import paced
from schensted.kernels.choice import Later, fastest
from schensted.kernels.local_rules import along_row, exchange
from schensted.matrices.weights import Weight, Weights

if TYPE_CHECKING:
    from schensted.kernels import diagonals
else:
    diagonals = Later("schensted.kernels.diagonals")


def _starts(shape: Sequence[int]) -> list[int]:
    """Where each diagonal begins, with an empty one on either side; a negative index serves."""
    below = len(shape)
    changes = [0, *[1] * below, *[0] * shape[0]]
    for row, part in enumerate(shape):
        changes[below - row + part] -= 1
    starts = list(accumulate((length + 1 for length in accumulate(changes)), initial=1))[:-1]
    return starts[below:] + starts[:below]


def _laid_out(weights: Weights, starts: list[int]) -> tuple[list[Any], list[Any]]:
    entries = list(python_letters(weights.entries))
    x = [0 * weights.greatest] * (len(entries) + len(starts) + 1)
    exchange(x, starts, weights.shape, entries)
    return x, entries


def applied(rule: int, weights: Weights) -> Any:
    """The entries, row by row, once the rule has been applied at every cell."""
    if not (shape := weights.shape):
        return []
    starts = _starts(shape)

    def plain() -> list[Any]:
        x, entries = _laid_out(weights, starts)
        for row in paced(range(len(shape))[:: 1 if rule > 0 else -1]):
            along_row(x, starts, rule, row, 0, shape[row])
        exchange(x, starts, shape, entries)
        return entries

    return fastest(
        weights.size_for_kernels,
        plain,
        lambda: diagonals.apply(rule, weights.entries, shape, starts),
    )


class LocalStep(NamedTuple):
    """A cell joins or leaves. Its diagonal, from that cell up, then holds these `values`."""

    cell: Cell
    values: Sequence[Weight]


def local_steps(rule: int, weights: Weights) -> Iterator[LocalStep]:
    """Row by row; an inverse rule starts from the last cell."""
    starts = _starts(weights.shape or [1])
    x, _ = _laid_out(weights, starts)
    cells = [(r, c) for r, part in enumerate(weights.shape) for c in range(part)]
    for r, c in cells[:: 1 if rule > 0 else -1]:
        along_row(x, starts, rule, r, c, c + 1)
        here = starts[c - r]
        yield LocalStep((r, c), weights.numbers(x[here + min(r, c) : here - 1 : -1]))
