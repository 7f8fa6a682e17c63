"""The steps of any correspondence, in both directions."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from schensted.core.errors import SchenstedError
from schensted.core.filling import Rows
from schensted.core.inputs import Letter, as_list, as_word
from schensted.correspondences.table import Rule
from schensted.insertion.biwords import sorted_columns
from schensted.insertion.inserters import Move
from schensted.matrices.correspondences import columns_of
from schensted.matrices.weights import as_matrix
from schensted.rimhooks.bumping import HookStep, hook_of_width
from schensted.rimhooks.correspondence import as_hooks
from schensted.rimhooks.tableau import RimHookTableau, retiled


class Columns(NamedTuple):
    """Any input as what is inserted, in order, under what Q records."""

    top: Sequence[Letter]
    bottom: Sequence[Any]


class HookPass(NamedTuple):
    """The insertion or deletion of one hook, with P as it was before and as it is after."""

    before: RimHookTableau
    steps: Sequence[HookStep]
    after: RimHookTableau


def checked_input(rule: Rule, given: Any) -> Any:
    """`given` in a form that can be gone through more than once."""
    if rule.entry.takes == "biword":
        if len(lines := as_list(given, "a two-line array")) != 2:
            raise SchenstedError(f"a two-line array is (top, bottom), not {len(lines):,} lines")
        return [as_list(line, "a line of a two-line array") for line in lines]
    if rule.entry.takes == "hooks":
        return list(zip(*as_hooks(given, rule.settings["k"]), strict=True))
    return as_matrix(given) if rule.entry.takes == "matrix" else as_word(given)


def cells_needed(rule: Rule, given: Any) -> int:
    """The most cells that a checked input can add to P."""
    if rule.entry.takes == "matrix":
        return sum(map(sum, given))
    return len(given[0] if rule.entry.takes == "biword" else given) * (rule.k or 1)


def as_columns(rule: Rule, given: Any) -> Columns:
    """The columns of a checked input."""
    if rule.entry.takes == "matrix":
        return Columns(*columns_of(given, descending=rule.entry.descending))
    if rule.entry.takes == "biword":
        return Columns(*sorted_columns(*given, descending=rule.entry.descending)[:2])
    return Columns(range(1, len(given) + 1), given)


def moves_there_and_back(
    rule: Rule, letters: Sequence[Letter], start: Rows = ()
) -> tuple[list[list[Move]], list[list[Move]]]:
    """For each letter the moves of its insertion; and those of its deletion, last letter first."""
    inserter = rule.entry.inserter(start, **rule.keywords)
    there = list(map(inserter.insert, letters))
    return there, [inserter.delete(moves[-1][0])[1] for moves in reversed(there)]


def hook_insertions(rule: Rule, items: Sequence[Any], p: RimHookTableau) -> Iterator[HookPass]:
    """Insert hooks into `p`. Equal hooks may be tiled anew, so each pass starts afresh."""
    for letter, width in map(rule.entry.hook_of, items):
        inserter = rule.entry.inserter(p.hooks)
        steps = list(inserter.insert(letter, hook_of_width(width, p.k)))
        yield HookPass(p, steps, p := retiled(inserter.pieces, p.k))


def hook_deletions(rule: Rule, p: RimHookTableau, q: RimHookTableau) -> Iterator[HookPass]:
    """Undo `hook_insertions`."""
    for _, sigma in reversed(q.hooks):
        inserter = rule.entry.inserter(p.hooks)
        steps = list(inserter.delete(sigma))
        yield HookPass(p, steps, p := retiled(inserter.pieces, p.k))
