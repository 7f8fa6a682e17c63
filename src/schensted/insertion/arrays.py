"""The fast path of a correspondence: letters to ranks, the kernels, and row words to tableaux.

This module imports Numba: import it only after `kernel_pays` has said yes.
"""

from collections.abc import Sequence
from itertools import chain

import numpy as np

from schensted.core.filling import Rows, check_standard, entries
from schensted.core.inputs import Letter, Word, letter_array
from schensted.core.partition import Partition
from schensted.core.tableau import Tableau
from schensted.kernels.backward import word_of
from schensted.kernels.compiler import Array
from schensted.kernels.forward import row_words
from schensted.kernels.sorting import counting_sort, inverse, stable_order, transpose


def _order(values: Array) -> Array:
    if values.dtype != object:
        return stable_order(values)
    return np.array(sorted(range(len(values)), key=values.tolist().__getitem__), np.int32)


def _word_order(values: Array, by_column: bool) -> Array:
    """In column insertion a letter bumps its equal, so the later of two counts as the smaller."""
    return len(values) - 1 - _order(values[::-1]) if by_column else _order(values)


def tableau_of(rows: Array, letters: Array | None = None) -> Tableau:
    """The tableau with this row word, holding the sorted `letters` or else 1..n."""
    ranks, ends = counting_sort(rows)
    flat = tuple((ranks + 1 if letters is None else letters.take(ranks)).tolist())
    stops = ends.tolist()
    return tuple.__new__(Tableau, map(flat.__getitem__, map(slice, [0, *stops], stops)))


def row_word(tableau: Rows) -> tuple[Array, Array]:
    """Undo `tableau_of`: the row word, and the sorted letters."""
    values = letter_array(list(chain.from_iterable(reversed(tableau))))
    lengths = np.fromiter(map(len, reversed(tableau)), np.int64, len(tableau))
    order = _order(values)
    return np.repeat(np.arange(len(tableau), dtype=np.int32)[::-1], lengths)[order], values.take(
        order
    )


def rsk(word: Sequence[Letter], by_column: bool) -> tuple[Tableau, Tableau]:
    """P and Q under row or column insertion."""
    values = letter_array(word)
    order = _word_order(values, by_column)
    p_rows, q_rows = row_words(inverse(order))
    if by_column:
        p_rows, q_rows = transpose(p_rows), transpose(q_rows)
    return tableau_of(p_rows, values.take(order)), tableau_of(q_rows)


def rsk_shape(word: Sequence[Letter], by_column: bool) -> Partition:
    """The shape under row or column insertion."""
    _, q_rows = row_words(inverse(_word_order(letter_array(word), by_column)), with_p=False)
    return Partition._trusted(np.bincount(transpose(q_rows) if by_column else q_rows).tolist())


def inverse_rsk(p: Tableau, q: Tableau, by_column: bool) -> Word:
    """The word under row or column insertion; raises unless Q is standard."""
    (p_rows, letters), (q_rows, labels) = row_word(p), row_word(q)
    if not np.array_equal(labels, np.arange(1, len(labels) + 1)):
        check_standard(entries(q), len(labels), "Q")
    if by_column:
        p_rows, q_rows = transpose(p_rows), transpose(q_rows)
    return tuple(letters.take(word_of(p_rows, q_rows)).tolist())
