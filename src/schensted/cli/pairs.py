"""Pairs of tableaux, and the inputs that they come from, as results of a command."""

from collections.abc import Callable
from typing import Any

import schensted
from schensted.cli import terminal
from schensted.cli.outputs import Result, word_result
from schensted.core.filling import TableauPair
from schensted.core.limits import LARGE
from schensted.correspondences.table import DEFAULT
from schensted.formats.documents import document_of, made_fields
from schensted.formats.json_text import encode
from schensted.formats.text import (
    biword_lines,
    filling_line,
    grid_lines,
    letter_text,
    pair_lines,
    rows_line,
)
from schensted.rimhooks.tableau import RimHookTableau


def comments_for(pair: TableauPair[Any, Any]) -> list[str]:
    """What `inverse` must know about how a pair was made."""
    said = {name: value for name, value in made_fields(pair).items() if value != DEFAULT}
    return [f"{name}: {x if isinstance(x, str) else encode(x)}" for name, x in said.items()]


def pair_result(pair: TableauPair[Any, Any], notation: str, **fields: Any) -> Result:
    """P and Q, and how they were made."""
    columns = max((terminal.width() - 11) // (2 * len(str(pair.p.size)) + 2), 1)
    return Result(
        lambda: _lines(pair, notation),
        lambda: {"kind": "pair", **made_fields(pair), **fields} | document_of(pair),
        drawn=lambda: pair,
        comments=comments_for(pair),
        line=lambda: " | ".join(map(filling_line, pair)),
        preview=lambda: pair_lines(*pair, corner=(terminal.SHORT_LINES, columns)),
    )


def _lines(pair: TableauPair[Any, Any], notation: str) -> list[str]:
    """Rim hooks are shown with their borders, where those can be read back and are not too many."""
    p, french = pair.p, notation == "french"
    if (
        isinstance(p, RimHookTableau)
        and 0 < p.size <= LARGE
        and all(letter_text(x) == str(x) for x in p.content)
    ):
        lines = schensted.draw(pair, notation="french" if french else "english").text().split("\n")
        return [lines[-1], *lines[:-1]] if french else lines
    heading, *lines = pair_lines(*pair)
    return [heading, *lines[:: -1 if french else 1]]


INPUT_RESULTS: dict[str, Callable[[Any, int | None], Result]] = {
    "word": lambda word, _: word_result(word),
    "biword": lambda lines, _: Result(
        lambda: biword_lines(*lines),
        lambda: {"kind": "biword", "top": lines[0], "bottom": lines[1]},
        line=lambda: rows_line(lines),
    ),
    "matrix": lambda rows, _: Result(
        lambda: grid_lines(rows),
        lambda: {"kind": "matrix", "rows": rows},
        line=lambda: rows_line(rows),
    ),
    "hooks": lambda hooks, k: Result(
        lambda: [" ".join(f"{letter_text(letter)}:{width}" for letter, width in hooks)],
        lambda: {"kind": "hooks", "k": k, "hooks": hooks},
    ),
}
"""For each kind of input, its result, given the size of any rim hooks."""
