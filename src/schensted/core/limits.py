"""Bounds on input, checked before memory is spent on it."""

from schensted.core.errors import SchenstedError, brief

MAX_CELLS = 10**8
"""Cells in a shape, letters in a word, entries in a matrix."""

MAX_NESTING = 32
"""Depth of brackets in text, and of tuples in a letter."""

MAX_DIGITS = 4300
"""Digits in a number that is read or written as a letter; Python's own bound."""

MAX_ENTRY = 10**14
"""The largest entry of a family of semistandard tableaux."""

MAX_GROWTH = 1000
"""Letters in a growth diagram, which holds a shape for every pair of them."""


def check_size(size: int, what: str, unit: str = "cells", limit: int = MAX_CELLS) -> None:
    """Refuse `what` if its `size` is over the limit."""
    if size > limit:
        amount = f"{size:,}" if size < 10**30 else brief(size)
        raise SchenstedError(f"{what} has too many {unit} ({amount}); the limit is {limit:,}")
