"""The Robinson-Schensted correspondence between words and pairs of tableaux.

    3 1 5 2 4    <->    P = 1 2 4    Q = 1 3 5
                            3 5          2 4

P holds the letters, and Q says when each cell appeared.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from functools import partial
from typing import TypeAlias

from schensted.core.filling import RowsLike, TableauPair, checked_pair, made_by
from schensted.core.inputs import Letter, Word, as_word_or_array, position, python_letters
from schensted.core.partition import Partition
from schensted.core.tableau import Tableau, require_standard
from schensted.insertion import schemes
from schensted.insertion.correspondence import Correspondence
from schensted.insertion.inserters import record, unwind
from schensted.insertion.schemes import ROW, BumpingScheme, SchemeLike, as_scheme
from schensted.insertion.step import newcomer, tableau_under
from schensted.kernels.choice import kernel_pays

Pair: TypeAlias = TableauPair[Tableau, Tableau]

BUMP_SECONDS = 0.25e-6
"""Roughly what one bump takes in plain Python."""


def _scheme_kernel_pays(n: int, scheme: BumpingScheme) -> bool:
    """The choice for any scheme but row and column, where an insertion visits every letter."""
    return schemes.has_kernel(scheme) and kernel_pays(n * (n + 30) * BUMP_SECONDS)


def _wants_kernel(letters: Sequence[Letter], scheme: BumpingScheme) -> bool:
    """Whether to use a kernel, once the scheme is known to take these letters."""
    n = len(letters)
    if scheme is not ROW and not schemes.is_classical(scheme):
        schemes.check_repeats(scheme, python_letters(letters), position)
        return _scheme_kernel_pays(n, scheme)
    if kernel_pays(0.5 * n**1.5 * BUMP_SECONDS):
        return True
    # That was the cost of a random word; a tall tableau takes far more bumps.
    return n > 500 and kernel_pays(_extra_bumps(python_letters(letters), scheme) * BUMP_SECONDS)


def _extra_bumps(letters: Sequence[Letter], scheme: BumpingScheme) -> float:
    """An estimate from the longest path, which is a longest monotone subsequence."""
    tops: list[Letter] = []
    for letter in reversed(letters) if scheme == ROW else letters:
        pile = bisect_left(tops, letter)
        tops[pile : pile + 1] = [letter]
    return max(0.0, len(letters) * (len(tops) - 2 * math.sqrt(len(letters))) / 2)


def _row_rsk(letters: Iterable[Letter]) -> Pair:
    """Row insertion stripped of bump paths and calls, which would double a short word's time."""
    p: list[list[Letter]] = []
    q: list[list[int]] = []
    time = 0
    for letter in letters:
        time, r = time + 1, 0
        for row in p:
            if not letter < row[-1]:
                row.append(letter)
                q[r].append(time)
                break
            c = bisect_right(row, letter)
            row[c], letter = letter, row[c]
            r += 1  # noqa: SIM113
        else:
            p.append([letter])
            q.append([time])
    new = tuple.__new__
    pair = new(TableauPair, (new(Tableau, map(tuple, p)), new(Tableau, map(tuple, q))))
    pair.__dict__["variant"] = "rsk"
    return pair


def _plain_rsk(letters: Sequence[Letter], scheme: BumpingScheme) -> Pair:
    letters = python_letters(letters)
    if scheme is ROW:
        return _row_rsk(letters)
    inserter = schemes.inserter_for(scheme)
    q = record(inserter, letters)
    return made_by(
        "rsk", Tableau._trusted(inserter.rows()), Tableau._trusted(q), **schemes.as_setting(scheme)
    )


def rsk(word: Iterable[Letter], *, scheme: SchemeLike = "row") -> Pair:
    """The insertion tableau P and the recording tableau Q of `word`.

    >>> rsk([3, 1, 5, 2, 4])
    TableauPair(p=Tableau([[1, 2, 4], [3, 5]]), q=Tableau([[1, 3, 5], [2, 4]]))
    >>> rsk("banana").p
    Tableau([['a', 'a', 'a'], ['b', 'n', 'n']])

    Letters may repeat under the row and column schemes, and must differ under any other.
    """
    rule, letters = as_scheme(scheme), as_word_or_array(word)
    if _wants_kernel(letters, rule):
        from schensted.insertion import arrays

        return made_by("rsk", *arrays.rsk(letters, rule), **schemes.as_setting(rule))
    return _plain_rsk(letters, rule)


def rsk_shape(word: Iterable[Letter], *, scheme: SchemeLike = "row") -> Partition:
    """The shape that P and Q share, which for a long word is cheaper than building them.

    >>> rsk_shape([3, 1, 5, 2, 4])
    Partition([3, 2])
    """
    rule, letters = as_scheme(scheme), as_word_or_array(word)
    if _wants_kernel(letters, rule):
        from schensted.insertion import arrays

        return arrays.rsk_shape(letters, rule)
    return _plain_rsk(letters, rule).q.shape


def as_pair(p: RowsLike, q: RowsLike, scheme: BumpingScheme = ROW) -> Pair:
    """`p` and `q` as semistandard tableaux of one shape."""
    return checked_pair(p, q, partial(tableau_under, scheme), Tableau)


def inverse_rsk(p: RowsLike, q: RowsLike, *, scheme: SchemeLike = "row") -> Word:
    """The word whose insertion tableau is `p` and whose recording tableau is the standard `q`.

    >>> inverse_rsk([[1, 2, 4], [3, 5]], [[1, 3, 5], [2, 4]])
    (3, 1, 5, 2, 4)
    """
    rule = as_scheme(scheme)
    p, q = as_pair(p, q, rule)
    longest_path = len(p) if rule == ROW or not p else len(p[0])
    if (
        kernel_pays(p.size * (4 + longest_path / 4) * BUMP_SECONDS)
        if schemes.is_classical(rule)
        else _scheme_kernel_pays(p.size, rule)
    ):
        from schensted.insertion import arrays

        return arrays.inverse_rsk(p, q, rule)
    require_standard(q, "Q")
    return unwind(schemes.inserter_for(rule, p), q)


def scramble(word: Iterable[Letter], there: SchemeLike, back: SchemeLike) -> Word:
    """Insert `word` under one scheme and read it back under another.

    >>> scramble([4, 2, 6, 5, 1, 7, 3], "mirror", "row")
    (5, 4, 6, 2, 3, 7, 1)
    >>> scramble(_, "row", "mirror")
    (4, 2, 6, 5, 1, 7, 3)

    Exchanging the schemes undoes it. This is no cipher: it protects nothing.
    """
    return inverse_rsk(*rsk(word, scheme=there), scheme=back)


def _start(rows: RowsLike, letters: Sequence[Letter], scheme: SchemeLike = "row") -> Tableau:
    tableau = tableau_under(rule := as_scheme(scheme), rows)
    for letter in letters:
        newcomer(tableau, letter, rule)
    return tableau


RSK = Correspondence(
    "rsk",
    "Robinson-Schensted insertion",
    "word",
    (Tableau, Tableau),
    rsk,
    inverse_rsk,
    lambda rows, scheme="row": schemes.inserter_for(as_scheme(scheme), rows),
    example="6 3 1 7 2 5 8 4",
    settings=("scheme",),
    start=_start,
)
