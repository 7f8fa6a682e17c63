r"""LaTeX's one-line forms: `\young`, `\yng`, `\ytableaushort` and `\ydiagram`."""

import re

from schensted.core.errors import SchenstedError, brief
from schensted.reading.dialects.latex import cell_of, joined, without_comments
from schensted.reading.drawings import diagram, drawn
from schensted.reading.sheet import Sheet, Token
from schensted.reading.text import Text

_BRACED = r"\{(?>[^{}]|\{[^{}]*+\})*+\}"
_MACRO = re.compile(
    rf"(?<!\\)\\(young|yng|ytableaushort|ydiagram)\s*+(?:\[[^][]*+\]\s*+)?(\([^()]*+\)|{_BRACED})"
)
_CELL = re.compile(rf"(?:\*\([^()]*+\)\s*+)?(?:\\[a-zA-Z]++|{_BRACED}|\S)")


def read(text: Text) -> Sheet | None:
    """The rows of one macro, or of two."""
    if "\\y" not in text.body or not _MACRO.search(text.raw):
        return None
    return joined(
        [
            (_diagram if name in ("yng", "ydiagram") else _tableau)(argument[1:-1], text)
            for name, argument in _MACRO.findall(without_comments(text))
        ]
    )


def _tableau(argument: str, text: Text) -> Sheet:
    rows: list[list[Token]] = [[]]
    for cell in _CELL.findall(argument):
        if cell == ",":
            rows.append([])
        else:
            rows[-1].append(None if cell == ":" else cell_of(cell, len(rows) - 1))
    return drawn(list(filter(None, rows)), text)


def _diagram(argument: str, text: Text) -> Sheet:
    """Each row is its length, after the number of its inner cells and a plus sign."""
    outer, inner = [], []
    for r, row in enumerate(argument.split(",") if argument.strip() else [], 1):
        if not (found := re.fullmatch(r"\s*+(?:(\d{1,12})\s*+\+)?\s*+(\d{1,12})\s*+", row)):
            raise SchenstedError(f"row {r}: {brief(row)} must be a length, as in 3 or 1+2")
        inner.append(int(found[1] or 0))
        outer.append(inner[-1] + int(found[2]))
    return diagram(outer, inner, text)
