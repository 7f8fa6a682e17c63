"""The fast path of a correspondence: letters to ranks, the kernels, and row words to tableaux.

This module imports Numba: import it only after `kernel_pays` has said yes.
"""

from collections.abc import Sequence
from itertools import chain

import numpy as np

from schensted.core.filling import Rows
from schensted.core.inputs import Letter, Word, letter_array
from schensted.core.partition import Partition
from schensted.core.tableau import Tableau, require_standard
from schensted.insertion.schemes import COLUMN, BumpingScheme, is_classical, random_state
from schensted.kernels.backward import word_of
from schensted.kernels.compiler import Array
from schensted.kernels.forward import row_words
from schensted.kernels.schemes import row_words_under, word_under
from schensted.kernels.sorting import counting_sort, inverse, stable_order, transpose


def _order(values: Array) -> Array:
    if values.dtype != object:
        return stable_order(values)
    return np.array(sorted(range(len(values)), key=values.tolist().__getitem__), np.int32)


def _word_order(values: Array, scheme: BumpingScheme) -> Array:
    """In column insertion a letter bumps its equal, so the later of two counts as the smaller."""
    return len(values) - 1 - _order(values[::-1]) if scheme == COLUMN else _order(values)


def tableau_of(rows: Array, letters: Array | None = None) -> Tableau:
    """The tableau with this row word, holding the sorted `letters` or else 1..n."""
    ranks, ends = counting_sort(rows)
    flat, stops = ranks + 1 if letters is None else letters.take(ranks), ends.tolist()
    spans = map(slice, [0, *stops], stops)
    if len(flat) > 100 * len(stops):  # long rows are converted one by one, inside the cache
        return Tableau._trusted(flat[span].tolist() for span in spans)
    return tuple.__new__(Tableau, map(tuple(flat.tolist()).__getitem__, spans))


def row_word(tableau: Rows) -> tuple[Array, Array]:
    """Undo `tableau_of`: the row word, and the sorted letters."""
    values = letter_array(list(chain.from_iterable(reversed(tableau))))
    lengths = np.fromiter(map(len, reversed(tableau)), np.int64, len(tableau))
    order = _order(values)
    rows = np.repeat(np.arange(len(tableau), dtype=np.int32)[::-1], lengths)
    return rows[order], values.take(order)


def _row_words(order: Array, scheme: BumpingScheme, with_p: bool = True) -> tuple[Array, Array]:
    if not is_classical(scheme):
        return row_words_under(inverse(order), random_state(scheme))
    p_rows, q_rows = row_words(inverse(order), with_p=with_p)
    if scheme == COLUMN:
        return transpose(p_rows) if with_p else p_rows, transpose(q_rows)
    return p_rows, q_rows


def rsk(word: Sequence[Letter], scheme: BumpingScheme) -> tuple[Tableau, Tableau]:
    """P and Q."""
    values = letter_array(word)
    order = _word_order(values, scheme)
    p_rows, q_rows = _row_words(order, scheme)
    return tableau_of(p_rows, values.take(order)), tableau_of(q_rows)


def rsk_shape(word: Sequence[Letter], scheme: BumpingScheme) -> Partition:
    """Their shape."""
    _, q_rows = _row_words(_word_order(letter_array(word), scheme), scheme, with_p=False)
    return Partition._trusted(np.bincount(q_rows).tolist())


def inverse_rsk(p: Tableau, q: Tableau, scheme: BumpingScheme) -> Word:
    """The word; raises unless Q is standard."""
    (p_rows, letters), (q_rows, labels) = row_word(p), row_word(q)
    if not np.array_equal(labels, np.arange(1, len(labels) + 1)):
        require_standard(q, "Q")
    if not is_classical(scheme):
        ranks = word_under(p_rows, q_rows, random_state(scheme))
    elif scheme == COLUMN:
        ranks = word_of(transpose(p_rows), transpose(q_rows))
    else:
        ranks = word_of(p_rows, q_rows)
    return tuple(letters.take(ranks).tolist())
