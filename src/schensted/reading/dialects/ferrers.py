"""Diagrams made of one sign, such as SageMath's stars and SymPy's `#`; and the empty shape."""

import re
from itertools import dropwhile

from schensted.reading.drawings import BOX, MARGIN_NOTE, diagram, drawn
from schensted.reading.sheet import Sheet, Token, unplaced
from schensted.reading.text import Text

_SIGNS = re.compile(r"[\s.·]*+([*#•●○◦□■☐◻◼▢⬜])(?>\1|[\s.·])*+")
_EMPTY = re.compile(r"\s*+(?:-|∅|\{?\\(?:emptyset|varnothing)\}?|\+\+\s++\+\+)\s*+")


def read(text: Text) -> Sheet | None:
    """The shape, whose inner cells are dots or spaces."""
    if _EMPTY.fullmatch(text.body):
        return diagram([], [], text)
    if not (found := _SIGNS.fullmatch(text.raw)):
        return None
    lines = text.raw.rstrip().expandtabs().split("\n")
    lines = list(dropwhile(lambda line: not line, lines))
    gap = re.search(rf"{re.escape(found[1])}( *+)\S", text.raw)
    pitch = 1 + len(gap[1]) if gap else 1
    margin = min(len(line) - len(line.lstrip()) for line in lines if line.strip())
    if margin:
        text.notes.append(MARGIN_NOTE)
    rows: list[list[Token]] = []
    for line in lines:
        drawn_part = line.rstrip() or line  # a row of inner cells may be spaces alone
        if any(x != " " for i, x in enumerate(drawn_part[margin:]) if i % pitch):
            raise unplaced(line, f"row {len(rows) + 1}", "evenly spaced columns")
        rows.append([BOX if x == found[1] else None for x in drawn_part[margin::pitch]])
    return drawn(list(filter(None, rows)), text)
