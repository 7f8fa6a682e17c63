"""A group that is repeated possessively is written as an atomic one: `(?>ab)*+`.

Early releases of Python 3.11, such as Debian 12's, otherwise keep the characters of a last, failed
repetition. Later ones match both forms alike, so there only the source shows the difference.
"""

import re
from pathlib import Path

import schensted as sc

PIECE = re.compile(r"\\.|\[\^?\]?(?:\\.|[^]\\])*\]|\((?:\?>)?|\)(?:(?:[*+?]|\{[\d,]+\})\+)?")


def is_safe(line):
    opened = []
    for piece in PIECE.findall(line):
        if piece[0] == "(":
            opened.append(piece)
        elif piece[0] == ")":
            start = opened.pop() if opened else ""
            if piece != ")" and start != "(?>":
                return False
    return True


def test_the_check_itself():
    assert is_safe(r"(?>a[)](?:b)\))*+ (c)+")
    assert not is_safe(r"(?:(?>a)b){2,}+")


def test_every_possessive_group_is_atomic():
    files = Path(sc.__file__).parent.rglob("*.py")
    assert [
        x for file in files for x in file.read_text("utf-8").split("\n") if not is_safe(x)
    ] == []
