"""Rows from cleaned text: one tableau or matrix, or P and Q together."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any, TypeAlias

from schensted.core.errors import SchenstedError, brief
from schensted.core.filling import place_of_entry, refilled
from schensted.core.inputs import Letter
from schensted.formats.brackets import depth, is_bracketed, nested, peeled, tokens
from schensted.formats.cleaning import BLANKS
from schensted.formats.letters import Speller
from schensted.formats.tables import grid_tokens

Grid: TypeAlias = list[list[Any]]

_BOX = "\u2500-\u257f"
_RULE = re.compile(rf"(?m)^[ {_BOX}]*+$|^ *+\+[-+| ]*+$|^\|[-+| ]*+$")
_PAIR_HEADING = re.compile(r"(?m)^[^\S\n]*+(?:P[ |\t,;]++Q|(Q)[ |\t,;]++P)[ |\t,;]*+$")
_RUNS_NOTE = "read each character as one cell; spaces around / keep them together"
_RUN_NOTE = "read each character as one cell; put it in [brackets] if it is a single letter"
_LABEL = re.compile(r"(?m)^[^\S\n]*+([PQ])[^\S\n]*+(?:[:=]|$)")


def _unboxed(body: str) -> str:
    """A drawn tableau without its lines."""
    if re.search(rf"[{_BOX}]|\+--", body):
        return re.sub(f"[{_BOX}|]", " ", _RULE.sub("", body))
    return "" if set(body.split()) == {"∅"} else body


def check_flush(body: str) -> None:
    """Refuse a drawing whose rows are indented with nothing, which would be read as straight."""
    if "│" in body or "+--" in body:
        starts = set(map(len, re.findall(r"(?m)^ *+(?=[│|] )", body)))
        if len(starts) > 1:
            raise SchenstedError(
                "the drawn rows start in different columns; a skew tableau needs a dot in each "
                "inner cell, and a shifted pair needs --variant shifted"
            )


def is_pair(speller: Speller) -> bool:
    """Whether the text holds both P and Q."""
    body = _unboxed(speller.text.body)
    return "|" in body or bool(split_pair(replace(speller, note=lambda sentence: None)))


def split_pair(speller: Speller, sets: bool = False) -> tuple[Grid, Grid] | None:
    """The tokens of P and of Q, if the text is marked as holding both; Q may hold `sets`."""
    body = speller.text.body
    if heading := _PAIR_HEADING.search(body[:2000]):
        if title := body[: heading.start()].strip():
            speller.note(f"skipped {brief(speller.text.spelled(title))} above P and Q")
        rest = body[heading.end() :]
        if sets and "{" not in rest and _unboxed(rest) != rest:  # a drawn set has no braces
            rest = re.sub(r"\d++(?:,\d++)++", r"{\g<0>}", rest)
        left, right = _halves(_unboxed(rest))
        return (right, left) if heading[1] else (left, right)
    pieces = _LABEL.split(body)
    if pieces[1::2] == ["P", "Q"] and pieces[2].strip():
        return token_rows(pieces[2], speller), token_rows(pieces[4], speller, sets)
    if is_bracketed(body):
        tree = peeled(nested(body), 2)
        if len(tree) == 2 and (depth(tree) >= 3 or tree == [[], []]):
            return _as_grid(peeled(tree[:1], 2)), _as_grid(peeled(tree[1:], 2 + sets))
    return None


def guess_pair(speller: Speller, sets: bool) -> tuple[Grid, Grid]:
    """The same for unmarked text: side by side, in two paragraphs, or on two lines."""
    body = speller.text.body.strip()
    if "|" in body:
        return _halves(body)
    for separator in r"\n[\s,;]*\n", "\n":
        if len(pieces := re.split(separator, body)) == 2:
            return token_rows(pieces[0], speller), token_rows(pieces[1], speller, sets)
    raise SchenstedError(
        "expected P and Q: side by side with | between them, or one after the other "
        "with a blank line between them"
    )


def _halves(body: str) -> tuple[Grid, Grid]:
    p: Grid = []
    q: Grid = []
    for line in filter(None, (line.rstrip(" \t|,;") for line in body.split("\n"))):
        left, bar, right = line.partition("|")
        split = nested if "{" in line else tokens
        row = split(left)
        p.append(row if bar else row[: len(row) // 2])
        q.append(split(right) if bar else row[len(row) // 2 :])
    return p, q


def _as_grid(tree: Any) -> Grid:
    if not isinstance(tree, list):
        raise SchenstedError(f"expected a list of rows, not {brief(tree)}")
    if tree in ([], [[]]):
        return []
    for r, row in enumerate(tree, 1):
        if isinstance(row, list) != isinstance(tree[0], list):
            raise SchenstedError(f"row {r}: every row must be in brackets of its own, or none")
    return tree if isinstance(tree[0], list) else [tree]


def token_rows(body: str, speller: Speller, sets: bool = False) -> Grid:
    """The tokens of one tableau or matrix, row by row; with `sets`, a cell may be in brackets."""
    if sets and "{" in body and not re.match(r"\s*+[\[({]\s*+[\[({]", body):
        return [nested(row) for row in re.split("[/\n]", body.strip())]
    if is_bracketed(body):
        return _as_grid(peeled(nested(body), 2 + sets))
    body = _unboxed(body)
    if "\n" in body.strip():
        rows = grid_tokens(body, speller)
        if "/" not in body or not any("/" in token for row in rows for token in row):
            return rows
        if len(rows) != 1:
            raise SchenstedError(
                "the input has several lines with / in them, as a list of tableaux has; give one"
            )
        body = " ".join(rows[0])  # one line of slashes under a title
    is_matlab = "/" not in body and re.search(r"[^\s,;] ++[^\s,;]", body)
    pieces = re.split("[/;]" if is_matlab else "/", body.strip().rstrip("/;"))
    return [tokens(piece) for piece in pieces] if body.strip() else []


def letter_rows(grid: Grid, speller: Speller, *, labels: bool = False) -> Grid:
    """`grid` with letters for tokens and `None` for blanks.

    With `labels`, a cell may also be a primed number or a set of numbers.
    """
    cells = list(chain.from_iterable(grid))

    def where(index: int) -> str:
        return place_of_entry(grid, index)

    special: dict[int, Letter] = {}
    has_lists = list in set(map(type, cells))
    if has_lists or not BLANKS.isdisjoint(cells) or (labels and "'" in speller.text.body):
        for i, cell in enumerate(cells):
            if isinstance(cell, list):
                if not labels or list in map(type, cell):
                    raise SchenstedError(f"{where(i)}: a cell holds one letter, not a list")
                special[i] = tuple(speller.integers(cell, lambda _, i=i: where(i)))  # type: ignore[misc]
            elif cell in BLANKS:
                special[i] = None
            elif labels and re.fullmatch(r"\d+'", cell):
                special[i] = cell
    if not special:
        return refilled(grid, speller.convert(cells, where))
    places = [i for i in range(len(cells)) if i not in special]
    letters = iter(speller.convert([cells[i] for i in places], lambda j: where(places[j])))
    return refilled(
        grid, (special[i] if i in special else next(letters) for i in range(len(cells)))
    )


def built(
    grid: Grid,
    speller: Speller,
    build: Callable[[Grid], Any],
    french: bool,
    *,
    labels: bool = False,
) -> Any:
    """The tableau that `build` makes of `grid`, in which rows such as 124 may be runs."""
    readings = [grid]
    cells = list(chain.from_iterable(grid))
    if set(map(len, grid)) == {1} and all(_is_run(cell) for cell in cells):
        runs = [re.findall(".'?", cell) for cell in cells]
        body = speller.text.body.strip()
        if runs != grid and not is_bracketed(body):
            # Typed on one line without spaces, runs are meant; otherwise they are a last resort.
            readings.insert(0 if len(body.split()) == 1 else 1, runs)
    failures: list[SchenstedError] = []
    for reading in readings:
        try:
            result = oriented(letter_rows(reading, speller, labels=labels), build, french)
        except SchenstedError as error:
            failures.append(error)
            continue
        if reading is not grid:
            speller.note(_RUNS_NOTE if len(grid) > 1 else _RUN_NOTE)
        return result
    raise failures[0]


def _is_run(cell: Any) -> bool:
    return isinstance(cell, str) and bool(re.fullmatch(r"\.*+(?:\d'|[^\W_])*+", cell))


def rectangle(body: str, speller: Speller) -> Grid:
    """The tokens of a matrix or a two-line array, which may be typed as runs such as 112/121."""
    runs = body.strip().split("/")
    if len(runs) > 1 and all(len(run) == len(runs[0]) > 1 and run.isalnum() for run in runs):
        speller.note(_RUNS_NOTE)
        return list(map(list, runs))
    return token_rows(body, speller)


def oriented(rows: Sequence[Any], build: Callable[[Any], Any], french: bool) -> Any:
    """`build(rows)`. No tableau is valid both ways up, so French notation may accept either."""
    try:
        return build(rows[::-1] if french else rows)
    except SchenstedError as error:
        fault = error
    try:
        turned = build(rows if french else rows[::-1])
    except SchenstedError:
        raise fault from None
    if french:
        return turned
    raise SchenstedError(f"{fault}; it is valid the other way up, with --notation french")
