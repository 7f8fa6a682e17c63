"""Words from cleaned text: plain, in brackets, as one run of characters, or as cycles."""

import re
from typing import Any

from schensted.core.errors import SchenstedError, brief
from schensted.core.inputs import Letter, position
from schensted.core.limits import check_size
from schensted.formats.brackets import is_bracketed, nested, peeled
from schensted.formats.letters import Speller, is_number
from schensted.formats.tables import word_tokens

_CYCLES = re.compile(r"(?:\([^()]*+\)\s*+){2,}+;*+")
_MATHEMATICA_CYCLES = re.compile(r"Cycles\[(.*)\]", re.DOTALL)


def read_word(speller: Speller, column: int | str | None, cycles: bool) -> list[Letter]:
    """The word in the speller's text."""
    body = speller.text.body.strip()
    if found := _MATHEMATICA_CYCLES.fullmatch(body):
        return _permutation(peeled(nested(found[1]), 2), speller)
    if cycles or _CYCLES.fullmatch(body):
        return _permutation(peeled(nested(body), 2), speller)
    if is_bracketed(body) and (speller.letters != "text" or not _looks_like_letters(body)):
        letters = speller.convert(flat(nested(body)), position)
        if re.fullmatch(r"\(\d++(?:[ ,]\d++)++\)", body) and len(set(letters)) == len(letters):
            speller.note("read the parentheses as one word; --cycles reads them as a cycle")
        return letters
    if body.startswith(("[", "(", "{")) and speller.letters != "text":
        nested(body)  # a bracket that is never closed is the likeliest fault
    found_tokens = word_tokens(speller.text.body, speller, column)
    if len(found_tokens) == 1 and found_tokens[0] == body and _is_run(body, speller):
        characters = list(speller.text.spelled(body))
        speller.note(
            f"read {brief(speller.text.spelled(body))} as one letter a character; "
            "put it in [brackets] if it is a single letter"
        )
        return speller.convert(characters, position) if body.isalnum() else characters
    return speller.convert(found_tokens, position)


def _looks_like_letters(body: str) -> bool:
    """Whether brackets belong to the letters, as in `[red] [blue]`, and do not hold a list."""
    pieces = body.split()
    return len(pieces) > 1 and is_bracketed(pieces[0]) and pieces[0][-1] != ","


def _is_run(token: str, speller: Speller) -> bool:
    """Whether a lone token is a word written without separators."""
    spelled = speller.text.spelled(token)
    if len(spelled) < 2:
        return False
    if speller.letters == "text":
        return True
    if token.isdigit() or not (is_number(token) or token.lower() == "nan"):
        if spelled.isalnum():
            return True
        raise SchenstedError(
            f"{brief(spelled)} is neither a number nor a run of letters or digits; "
            "separate the letters, or take each character as one with --letters text"
        )
    return False


def flat(tree: list[Any]) -> list[Any]:
    """The items of a list, a single row or a single column, however it is wrapped."""
    items = peeled(tree, 1)
    if list not in set(map(type, items)):
        return items
    if all(isinstance(item, list) and len(item) == 1 for item in items):
        return flat([item[0] for item in items])
    raise SchenstedError(
        "a word is one list, but this has lists inside it; "
        "a two-line array needs --biword, and a matrix --matrix"
    )


def _permutation(groups: list[Any], speller: Speller) -> list[int]:
    """The one-line form of disjoint cycles on 1..n, where n is the greatest number in them."""
    if not all(isinstance(g, list) and list not in map(type, g) for g in groups):
        raise SchenstedError("cycles are numbers in parentheses, as in (1 3)(2 5)")
    if all(len(g) == 1 and g[0].isdigit() for g in groups) and any(len(g[0]) > 1 for g in groups):
        speller.note("read each digit in the cycles as one number")
        groups = [list(group[0]) for group in groups]
    images: dict[int, int] = {}
    for count, group in enumerate(groups, 1):
        cycle = speller.integers(group, lambda _, count=count: f"cycle {count}")  # type: ignore[misc]
        for x, image in zip(cycle, cycle[1:] + cycle[:1], strict=True):
            if x < 1 or x in images:
                rule = "cycles count from 1" if x < 1 else "cycles must be disjoint"
                raise SchenstedError(f"cycle {count}: {brief(x)} cannot be here, since {rule}")
            images[x] = image
    n = max(images, default=0)
    check_size(n, "the permutation", "letters")
    return [images.get(x, x) for x in range(1, n + 1)]
