"""The first rows of P, which depend on no others, for a word that is too long to hold."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

from schensted.core.inputs import (
    Letter,
    as_list,
    as_word_or_array,
    is_array,
    letter_array,
    position,
    python_letters,
)
from schensted.core.progress import paced, report
from schensted.kernels.choice import Later, fastest

if TYPE_CHECKING:
    from schensted.insertion import arrays
else:
    arrays = Later("schensted.insertion.arrays")

_BLOCK = 1 << 18


def top_rows(word: Iterable[Letter], height: int) -> list[list[Letter]]:
    """The first `height` rows of the insertion tableau."""
    rows: list[list[Letter]] = []
    done = 0

    def size() -> int:
        return max(_BLOCK, 2 * sum(map(len, rows)))

    for block in _blocks(word, size):
        # Inserting the rows, bottom first, gives them back. So they go in front of the block.
        held = list(chain.from_iterable(reversed(rows)))
        where = partial(_place, done, len(held))
        letters = as_word_or_array(_joined(held, block), where)
        rows = _rows_of(letters, height)
        done += len(block)
    return rows


def _rows_of(letters: Sequence[Letter], height: int) -> list[list[Letter]]:
    return fastest(
        len(letters), lambda: _plain_rows(letters, height), lambda: arrays.top_rows(letters, height)
    )


def _place(done: int, held: int, index: int) -> str:
    return position(done + index - held) if index >= held else "earlier"


def _blocks(word: Any, size: Callable[[], int]) -> Iterator[Any]:
    if is_array(word) and word.ndim == 1:
        start = 0
        while len(block := word[start : start + size()]):
            yield block
            report((start := start + len(block)) / len(word))
        return
    if not isinstance(word, Iterator | range):
        word = as_list(word, "a word", flat=True)
    items = iter(word)
    for first in items:
        if is_array(first) and first.ndim == 1:
            yield from _blocks(first, size)
        else:
            yield [first, *islice(items, size() - 1)]


def _joined(held: list[Letter], block: Any) -> Any:
    if not held:
        return block
    if is_array(block) and (front := letter_array(held)).dtype.kind == block.dtype.kind != "O":
        import numpy as np

        return np.concatenate([front, block])
    return held + as_list(block, "a word")


def _plain_rows(letters: Sequence[Letter], height: int) -> list[list[Letter]]:
    rows: list[list[Letter]] = []
    for letter in paced(python_letters(letters)):
        for row in rows:
            c = bisect_right(row, letter)
            if c == len(row):
                row.append(letter)
                break
            row[c], letter = letter, row[c]
        else:
            rows += [[letter]] * (len(rows) < height)
    return rows
