"""Semistandard fillings with a given content, of one shape or of several side by side.

A path removes cells from the greatest letter down, and equal letters from the top row down.
No formula counts these, so counts are summed over the graph and remembered.
"""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate, chain, pairwise, zip_longest
from operator import ge
from typing import Any, TypeAlias

from schensted.core.errors import SchenstedError, brief
from schensted.core.filling import Rows
from schensted.core.inputs import Letter
from schensted.core.integers import exact_quotient, product, ratio_type
from schensted.core.partition import Partition, corner_rows, corners_of
from schensted.core.randomness import Stream
from schensted.core.tableau import Tableau
from schensted.families.hooks import corner_weights, random_standard, standard_count, weighted_tally
from schensted.families.paths import PathFamily, Tally, tally_of
from schensted.families.standard import Parts, without_cell
from schensted.insertion.inserters import relabelled

State: TypeAlias = tuple[Parts, int]
"""The row lengths of all the shapes, each shape followed by a 0; and the first row allowed."""

Tableaux: TypeAlias = tuple[Tableau, ...]


class WithContent(PathFamily[Tableaux, State, int]):
    """Tuples of tableaux of these shapes that hold `content[i]` copies of i + 1 between them."""

    def __init__(self, shapes: Sequence[Partition], content: Sequence[int]) -> None:
        self._shapes, self._content = tuple(shapes), tuple(content)
        self._spans = list(pairwise(accumulate((len(s) + 1 for s in shapes), initial=0)))
        self._letters = [i for i, copies in enumerate(content, 1) for _ in range(copies)]
        self._below = [0, *accumulate(content)]
        # While no more than this many cells are left, their letters all differ.
        self._distinct = next(
            (self._below[i] + 1 for i, copies in enumerate(content) if copies > 1),
            len(self._letters),
        )
        self._known: dict[State, int] = {}

    def _arguments(self) -> dict[str, Any]:
        return {"0": self._shapes, "1": self._content}

    def _split(self, parts: Parts) -> list[Parts]:
        return [parts[start:stop] for start, stop in self._spans]

    def _root(self) -> State:
        return tuple(part for shape in self._shapes for part in (*shape, 0)), 0

    def _after(self, state: State, choice: int) -> State:
        parts = without_cell(state[0], choice)
        left = sum(parts)
        return parts, choice if left and self._letters[left - 1] == self._letters[left] else 0

    def _choices(self, state: State) -> Sequence[int]:
        rows = [row for row in corner_rows(state[0]) if row >= state[1]]
        if sum(state[0]) <= self._distinct:
            return rows
        return [row for row in rows if self._can_be_filled(self._after(state, row))]

    @cached_property
    def _demands(self) -> list[list[int]]:
        """For each letter, how many copies the 1, 2, ... commonest smaller letters have."""
        height = max(map(len, self._shapes))
        commonest = accumulate(
            self._content, lambda most, x: sorted([*most, x], reverse=True)[:height], initial=[0]
        )
        return [list(accumulate(most)) for most in commonest]

    def _can_be_filled(self, state: State) -> bool:
        """Give the greatest letter the longest columns; the rest must dominate what remains."""
        parts, first_row = state
        if not (left := sum(parts)):
            return True
        letter = self._letters[left - 1]
        copies = left - self._below[letter - 1]
        rows = [0] * max(map(len, self._shapes))
        open_columns = rows.copy()
        for start, stop in self._spans:
            for row in range(start, stop - 1):
                rows[row - start] += parts[row]
                if row >= first_row:
                    open_columns[row - start] += parts[row] - parts[row + 1]
        for depth in reversed(range(len(rows))):
            used = min(copies, open_columns[depth])
            rows[depth] -= used
            copies -= used
        return not copies and all(map(ge, accumulate(rows), self._demands[letter - 1]))

    def _is_empty(self) -> bool:
        root = self._root()
        return sum(root[0]) != len(self._letters) or not self._can_be_filled(root)

    def _count(self) -> int:
        if self._is_empty():
            return 0
        # The count ignores the order of the content, and single letters first suit the formula.
        ascending = tuple(sorted(filter(None, self._content)))
        twin = self if ascending == self._content else WithContent(self._shapes, ascending)
        return twin._paths_from(self._root())

    def _paths_from(self, origin: State) -> int:
        known = self._known
        pending: list[tuple[State, list[State] | None]] = [(origin, None)]
        while pending:
            state, children = pending.pop()
            if children is not None:
                known[state] = sum(map(known.__getitem__, children))
            elif state in known:
                continue
            elif sum(state[0]) <= self._distinct and not state[1]:
                known[state] = _standard_fillings(self._split(state[0]))
            else:
                children = [self._after(state, row) for row in self._choices(state)]
                pending += [(state, children), *((child, None) for child in children)]
        return known[origin]

    def _tally(self, state: State, choices: Sequence[int], total: int) -> Tally:
        left = sum(state[0])
        if left <= self._distinct and not state[1]:
            shapes = map(corners_of, self._split(state[0]))
            weights = (corner_weights(x, ratio_type(left), {}).values() for x in shapes)
            return weighted_tally(chain.from_iterable(weights), left, total)
        return tally_of(self._paths_from(self._after(state, row)) for row in choices)

    def _built_from(self, path: Sequence[int]) -> Tableaux:
        rows: list[list[Letter]] = [[] for _ in range(self._spans[-1][1])]
        for row, letter in zip(reversed(path), self._letters, strict=True):
            rows[row].append(letter)
        return tuple(Tableau._trusted(rows[start : stop - 1]) for start, stop in self._spans)

    def _path_to(self, member: Tableaux) -> list[int]:
        rows = [row for tableau in member for row in (*tableau, ())]
        return [r for _, r in sorted((-x, r) for r, row in enumerate(rows) for x in row)]

    def _member(self, candidate: Sequence[Rows]) -> Tableaux:
        """The caller has checked the shapes."""
        found = sorted(x for tableau in candidate for row in tableau for x in row)
        for has, should_have in zip_longest(found, self._letters):
            if has != should_have:
                raise SchenstedError(f"its content must be {brief(list(self._content))}")
        return tuple(map(Tableau._trusted, candidate))

    def _sample(self, stream: Stream) -> Tableaux:
        if self._distinct < len(self._letters):
            return super()._sample(stream)
        dealt = [self._letters[i] for i in stream.permutation(len(self._letters))]
        hands = pairwise(accumulate((shape.size for shape in self._shapes), initial=0))
        return tuple(
            Tableau._trusted(relabelled(random_standard(shape, stream), sorted(dealt[start:stop])))
            for shape, (start, stop) in zip(self._shapes, hands, strict=True)
        )


def _standard_fillings(shapes: Sequence[Parts]) -> int:
    """The ways to deal 1..n out among the shapes, times the ways to fill each."""
    sizes = [sum(shape) for shape in shapes if shape[0]]
    counts = [standard_count(Partition._trusted(filter(None, shape))) for shape in shapes]
    if len(sizes) < 2:
        return product(counts)
    deals = exact_quotient(math.factorial(sum(sizes)), product(list(map(math.factorial, sizes))))
    return product([deals, *counts])
