"""Rows on one line: `1 2 4/3 5`, MATLAB's `1 2 4; 3 5`, and the skew shape `3 2 1 / 2 1`."""

import re

from schensted.core.errors import SchenstedError
from schensted.reading import dialects
from schensted.reading.dialects import plain
from schensted.reading.sheet import Grid, Sheet, sheet_of
from schensted.reading.text import Text

_MISSING = re.compile(r"(?i)(?<![^\s,;/])(?:#?n/a|#DIV/0!)(?![^\s,;/])")


def _guarded(body: str) -> str:
    """`body` with another character for the slash in what stands for a missing number."""
    if re.search(r"\d", body):
        return _MISSING.sub(lambda found: found[0].replace("/", "\2"), body)
    return body


def read(text: Text) -> Sheet | None:
    """The rows between the slashes of the one line of data."""
    body = _guarded(text.body.strip())
    if "\n" in body:
        if "/" not in body or (re.search("[,;\t]", body) and body.count("/") < body.count("\n")):
            return None
        lines = plain.grid(text).lines
        body = _guarded("\n".join(text.body.split("\n")[lines[0] - 1 :]).strip()) if lines else ""
        if "/" not in body:
            return None
        if len(lines) > 1:
            raise SchenstedError(
                "the input has several lines with / in them, as a list of tableaux has; "
                "give one; --each-line takes them in turn"
            )
    is_matlab = "/" not in body and re.search(r"[^\s,;] ++[^\s,;]", body)
    pieces = re.split("[/;]" if is_matlab else "/", body.rstrip("/;")) if body else []
    rows = [text.tokens(piece.replace("\2", "/")) for piece in pieces]
    is_tight = set(map(len, rows)) == {1} and len(body.split()) == 1
    return sheet_of(Grid.of(rows, "typed", is_tight=is_tight))


def skew_shape(text: Text) -> Sheet | None:
    """The outer and the inner shape."""
    halves = re.split(r"/|\u2216|\\setminus\b", _guarded(text.body))
    if len(halves) != 2 or not re.search(r"\d", halves[0].rpartition("\n")[2]):
        return None
    outer, inner = (dialects.recognise(text.part(half)).only("a shape") for half in halves)
    return sheet_of(outer, inner, kind="partition")
