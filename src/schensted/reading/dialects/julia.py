"""Julia's arrays under their sizes, AbstractAlgebra.jl's tableaux and diagrams among them."""

import re
from dataclasses import replace

from schensted.reading import dialects
from schensted.reading.drawings import BOX, drawn, trimmed
from schensted.reading.sheet import Sheet
from schensted.reading.text import Text, clean

_HEADER = re.compile(r"\s*+(?:.*+\n)??\d++[\u00d7x]\d++ ([A-Z][\w.]*+)(?:\{.*\})?:? *+\n")


def read(text: Text) -> Sheet | None:
    """What is below the header. In a tableau, zeros pad the rows."""
    if not (header := _HEADER.match(text.raw)):
        return None
    rest = "\n" * header[0].count("\n") + text.raw[header.end() :]
    sheet = dialects.recognise(replace(clean(rest, text.options), wanted=_wanted(header[1], text)))
    if not header[1].endswith(("SkewDiagram", "YoungTableau")) or len(sheet.grids) > 1:
        return sheet
    rows = sheet.grids[0].rows()
    if header[1].endswith("SkewDiagram"):
        cells = [[{"1": BOX, "0": 0}.get(x) for x in row] for row in rows]
        return drawn([[x for x in row if x != 0] for row in cells], text)
    if sheet.grids[0].layout == "typed":
        return drawn([trimmed(["" if x == "0" else x for x in row]) for row in rows], text)
    return sheet


def _wanted(name: str, text: Text) -> str:
    return "matrix" if name.endswith("SkewDiagram") else text.wanted
