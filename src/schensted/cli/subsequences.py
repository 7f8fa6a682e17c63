"""The commands `lis` and `ranks`."""

import re
from collections.abc import Sequence
from functools import partial
from typing import Annotated

from typer import Option

import schensted
from schensted.cli.app import at_most_one, command
from schensted.cli.inputs import Input
from schensted.cli.listings import Selection
from schensted.cli.outputs import DATA, DRAWN, Result
from schensted.core.inputs import Letter
from schensted.formats.text import letter_text, word_line
from schensted.ranks.posets import covering_pairs, longest_chain, poset_ranks
from schensted.ranks.shadows import shadow_lines
from schensted.ranks.subsequences import (
    by_rank,
    greene_numbers,
    longest_increasing_indices,
    opposites,
    rank_classes,
    subsequence_ranks,
)

_WHOLE = re.compile(r"[-\w./+@~]*\w[-\w./+@~]*")


@command(
    "lis",
    ["lis 6 3 1 7 2 5 8 4", "lis 2 2 3 1 --weak --length", "lis 2 1 4 3 --all --indices"],
    DATA,
)
def lis(
    given: Input,
    selection: Selection,
    every: Annotated[bool, Option("--all", help="List all the longest ones.")] = False,
    disjoint: Annotated[
        int | None, Option(min=0, metavar="K", help="Print K that together hold the most letters.")
    ] = None,
    weak: Annotated[bool, Option("--weak", help="Let equal letters follow each other.")] = False,
    decreasing: Annotated[bool, Option("--decreasing", help="Find a decreasing one.")] = False,
    length: Annotated[bool, Option("--length", help="Print only its length.")] = False,
    indices: Annotated[bool, Option("--indices", help="Print its positions, from 0.")] = False,
    greene: Annotated[
        bool, Option("--greene", help="Print the most letters that 1, 2, ... of them can hold.")
    ] = False,
) -> Result:
    """Print a longest increasing subsequence; or count, list or sample them."""
    at_most_one({"length": length, "indices": indices, "greene": greene})
    several = {selection.flag or "all": every or selection.flag, "disjoint": disjoint is not None}
    at_most_one({"length": length, "greene": greene, **several})
    word = given.reader.word(given.loaded)
    if any(several.values()):
        keys = opposites(word) if decreasing else word

        def spelled(places: Sequence[int]) -> Sequence[Letter]:
            return places if indices else [word[i] for i in places]

        if disjoint is not None:
            found = list(
                map(spelled, schensted.greene_subsequences(keys, disjoint, strict=not weak))
            )
            return Result(lambda: map(word_line, found), lambda: {"kind": "words", "words": found})
        family = schensted.LongestIncreasingSubsequences(keys, strict=not weak)
        return selection.result(family, word_line, {"kind": "words"}, spelled)
    if greene:
        numbers = greene_numbers(word, strict=not weak, decreasing=decreasing)
        return Result(lambda: [word_line(numbers)], lambda: {"kind": "greene", "numbers": numbers})
    places = longest_increasing_indices(word, strict=not weak, decreasing=decreasing)
    letters = [word[i] for i in places]
    return Result(
        lambda: [str(len(places)) if length else word_line(places if indices else letters)],
        lambda: {"kind": "subsequence", "length": len(places), "indices": places, "word": letters},
    )


@command("ranks", ["ranks 6 3 1 7 2 5 8 4", "ranks --pairs a b  b d  c d"], DRAWN)
def ranks(
    given: Input,
    rounds: Annotated[
        bool, Option("--rounds", help="Print every round's table: the shadow lines.")
    ] = False,
    pairs: Annotated[
        bool, Option("--pairs", help="The input is a poset, as the pairs that tsort takes.")
    ] = False,
    biword: Annotated[bool, Option("--biword", help="The input is a two-line array.")] = False,
    chain: Annotated[bool, Option("--chain", help="Print the poset's longest chain.")] = False,
    covers: Annotated[bool, Option("--covers", help="Print the poset's covering pairs.")] = False,
) -> Result:
    """Print a word's letters or a poset's elements, rank by rank."""
    at_most_one(
        {
            "rounds": rounds,
            "pairs": pairs and not (chain or covers),
            "chain": chain,
            "covers": covers,
        }
    )
    if pairs or chain or covers:
        at_most_one({"biword": biword, "pairs": True})
        return _poset(given, chain, covers)
    tops, word = (
        given.reader.biword(given.loaded) if biword else (None, given.reader.word(given.loaded))
    )
    fields = {"word": word} | ({} if tops is None else {"positions": tops})
    if not rounds:
        classes = partial(rank_classes, word, positions=tops)
        return Result(
            lambda: [f"{rank}: {word_line(x)}" for rank, x in enumerate(classes())],
            lambda: {"kind": "ranks", **fields, "ranks": subsequence_ranks(word, positions=tops)},
            lambda: shadow_lines(word, positions=tops),
        )
    shadows = shadow_lines(word, positions=tops)

    def lines() -> list[str]:
        text = []
        for number, table in enumerate(shadows, 1):
            text.append(f"round {number}")
            for rank, line in enumerate(table):
                text.append(
                    f"  {rank}: "
                    + " ".join(f"({letter_text(t)}, {letter_text(x)})" for t, x in line)
                )
        return text

    return Result(
        lines, lambda: {"kind": "shadow_lines", **fields, "rounds": shadows}, lambda: shadows
    )


def _poset(given: Input, chain: bool, covers: bool) -> Result:
    relations = given.reader.relations(given.loaded)
    # As for tsort, a name paired with itself only says that it exists.
    pairs = [(a, b) for a, b in relations if a != b]
    loners = [a for a, b in relations if a == b]

    def drawn() -> object:
        return schensted.draw(relations, view="poset")

    if covers:
        kept = covering_pairs(pairs)
        return Result(lambda: map(_names, kept), lambda: {"kind": "poset", "covers": kept}, drawn)
    if chain:
        longest = longest_chain(pairs) or tuple(loners[:1])
        return Result(lambda: [_names(longest)], lambda: {"kind": "poset", "chain": longest}, drawn)
    rank_of = poset_ranks(pairs, loners)
    levels = by_rank(rank_of, list(rank_of.values()))
    return Result(
        lambda: (f"{rank}: {_names(level)}" for rank, level in enumerate(levels)),
        lambda: {"kind": "poset", "ranks": levels},
        drawn,
    )


def _names(elements: tuple[object, ...]) -> str:
    """Names as tsort would print them, quoted only if they would not be read back whole."""
    return " ".join(
        name if name.isprintable() and _WHOLE.fullmatch(name) else letter_text(name)
        for name in map(str, elements)
    )
