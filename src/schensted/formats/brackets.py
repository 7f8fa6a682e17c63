"""Cleaned text as tokens, and as nested lists of them."""

import re
from typing import Any

from schensted.core.errors import SchenstedError, brief
from schensted.core.limits import MAX_NESTING, check_size

_CLOSERS = {"[": "]", "(": ")", "{": "}"}
_GAP = re.compile(r"[,;][^\S\n]*+[,;][^\S\n]*+[^\s,;]")


def tokens(text: str) -> list[str]:
    """Split at spaces, commas and semicolons; two of the last with nothing between are a fault."""
    if "," in text or ";" in text:
        if gap := _GAP.search(text):
            raise SchenstedError(f"a value is missing between the separators in {brief(gap[0])}")
        text = text.replace(",", " ").replace(";", " ")
    found = text.split()
    check_size(len(found), "the input", "entries")
    return found


def is_bracketed(text: str) -> bool:
    """Whether the whole of `text` is inside brackets, one pair or several."""
    inside = text.strip().rstrip(";,.").rstrip()
    return inside[:1] in _CLOSERS and inside[-1] in _CLOSERS.values()


def nested(text: str) -> list[Any]:
    """The tokens of `text`, with a list for each pair of brackets of any kind.

    >>> nested("{{1, 2}, {3}}"), nested("[1 2; 3 4]")
    ([[['1', '2'], ['3']]], [[['1', '2'], ['3', '4']]])
    """
    stack: list[list[Any]] = [[]]
    expected: list[str] = []
    pieces = re.split(
        r"([][(){}])", text.rstrip().removesuffix(".") if is_bracketed(text) else text
    )
    for i, piece in enumerate(pieces):
        if i % 2 == 0:
            if expected and ";" in piece.strip(" ;") and " " in piece.replace("; ", ";").strip():
                stack[-1] += map(tokens, piece.split(";"))  # Julia's and MATLAB's matrices
            else:
                stack[-1] += tokens(piece)
        elif piece in _CLOSERS:
            check_size(len(stack), "the input", "levels of brackets", MAX_NESTING)
            expected.append(_CLOSERS[piece])
            stack[-1].append([])
            stack.append(stack[-1][-1])
        elif expected and piece == expected.pop():
            stack.pop()
        else:
            before = "".join(pieces[max(i - 3, 0) : i])[-20:]
            raise SchenstedError(f"the {piece} after {brief(before)} closes no bracket of its kind")
    if expected:
        raise SchenstedError(f"a closing {expected[-1]} is missing at the end")
    return stack[0]


def depth(tree: Any) -> int:
    """How many lists deep the first token is."""
    levels = 0
    while isinstance(tree, list):
        levels, tree = levels + 1, tree[0] if tree else None
    return levels


def peeled(tree: list[Any], levels: int) -> list[Any]:
    """`tree` without the outer brackets that make it more than `levels` deep."""
    while len(tree) == 1 and depth(tree) > levels:
        tree = tree[0]
    return tree
