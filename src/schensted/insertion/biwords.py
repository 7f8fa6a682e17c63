"""Knuth's generalisation: two-line arrays and matrices, where Q is semistandard too.

    top      1 1 2            0 1 1           P = 1 3    Q = 1 1
    bottom   2 3 1            1 0 0               2          2

The bottom line is inserted, and the top line takes the place of 1, 2, ..., n in Q.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TypeAlias

from schensted.core.errors import SchenstedError, brief, place, within
from schensted.core.filling import RowsLike, TableauPair, entries, made_by
from schensted.core.inputs import Letter, Word, as_integer, as_integers, as_list, as_word, is_array
from schensted.core.limits import check_size
from schensted.core.tableau import Tableau
from schensted.insertion.correspondence import Correspondence
from schensted.insertion.inserters import RowInserter, relabelled, standardised
from schensted.insertion.rsk import Pair, as_pair, inverse_rsk, rsk
from schensted.insertion.schemes import ROW, BumpingScheme

Matrix: TypeAlias = tuple[tuple[int, ...], ...]


def sorted_columns(
    top: Iterable[Letter], bottom: Iterable[Letter], *, descending: bool = False
) -> tuple[Word, Word, list[int]]:
    """The two lines with their columns sorted, and where each column came from."""
    with within("the top line"):
        above = as_word(top, "the top line")
    with within("the bottom line"):
        below = as_word(bottom, "the bottom line")
    if len(above) != len(below):
        raise SchenstedError(
            f"the two lines must be equally long, but the top has {len(above):,} letters "
            f"and the bottom {len(below):,}"
        )
    order = sorted(range(len(below)), key=below.__getitem__, reverse=descending)
    order.sort(key=above.__getitem__)
    return tuple(above[i] for i in order), tuple(below[i] for i in order), order


def distinct_columns(
    top: Iterable[Letter], bottom: Iterable[Letter], taker: str, *, descending: bool = False
) -> tuple[Word, Word]:
    """The sorted lines, for a correspondence that takes no column twice."""
    above, below, origins = sorted_columns(top, bottom, descending=descending)
    for i, (column, following) in enumerate(pairwise(zip(above, below, strict=True))):
        if column == following:
            raise SchenstedError(
                f"column {origins[i + 1] + 1}: {brief(column)} repeats column {origins[i] + 1}, "
                f"and {taker} takes each column at most once"
            )
    return above, below


def insert_columns(top: Word, bottom: Word, scheme: BumpingScheme = ROW) -> Pair:
    """Insert `bottom` in the order given, recording `top`."""
    p, q = rsk(bottom, scheme=scheme)
    return TableauPair(p, Tableau._trusted(relabelled(q, top)))


def remove_columns(pair: Pair, scheme: BumpingScheme = ROW) -> tuple[Word, Word]:
    """Undo `insert_columns`."""
    q, top = standardised(pair.q)
    return tuple(top), inverse_rsk(pair.p, Tableau._trusted(q), scheme=scheme)


def rsk_biword(top: Iterable[Letter], bottom: Iterable[Letter]) -> Pair:
    """P and Q of a two-line array, whose columns may come in any order.

    >>> rsk_biword([2, 1, 1], [1, 2, 3])
    TableauPair(p=Tableau([[1, 3], [2]]), q=Tableau([[1, 1], [2]]))
    """
    above, below, _ = sorted_columns(top, bottom)
    return made_by(BIWORD.name, *insert_columns(above, below))


def inverse_rsk_biword(p: RowsLike, q: RowsLike) -> tuple[Word, Word]:
    """The two-line array `(top, bottom)` of two semistandard tableaux, with its columns sorted.

    >>> inverse_rsk_biword([[1, 3], [2]], [[1, 1], [2]])
    ((1, 1, 2), (2, 3, 1))
    """
    return remove_columns(as_pair(p, q))


def as_matrix(matrix: Iterable[Iterable[int]]) -> Matrix:
    """`matrix` as equally long rows of counts, whose total is within the limit."""
    rows: list[tuple[int, ...]] = []
    for r, given in enumerate(as_list(matrix, "a matrix"), 1):
        row = as_list(given, f"row {r}")
        if is_array(matrix) or is_array(given):  # np.zeros and np.loadtxt make floats
            row = [int(x) if isinstance(x, float) and x.is_integer() else x for x in row]
        rows.append(tuple(as_integers(row, f"row {r}", f"row {r}, column")))
        check_size(len(rows) * len(row), "the matrix", "entries")
        if len(row) != len(rows[0]):
            raise SchenstedError(
                f"row {r}: its {len(row)} entries must be as many as the {len(rows[0])} of row 1"
            )
    check_size(sum(map(sum, rows)), "the tableau of this matrix")
    return tuple(rows)


def size_of(matrix: Matrix) -> tuple[int, int]:
    """Its rows and columns."""
    return len(matrix), len(matrix[0]) if matrix else 0


def columns_of(matrix: Matrix, *, descending: bool = False) -> tuple[Word, Word]:
    """The two-line array of `matrix`; under equal tops the bottoms ascend, or descend."""
    top: list[int] = []
    bottom: list[int] = []
    for i, row in enumerate(matrix, 1):
        top += [i] * sum(row)
        for j, copies in list(enumerate(row, 1))[:: -1 if descending else 1]:
            bottom += [j] * copies
    return tuple(top), tuple(bottom)


def matrix_of(pair: Pair, size: Iterable[int] | None, scheme: BumpingScheme = ROW) -> Matrix:
    """The matrix that counts the columns of the pair's two-line array."""
    for name, tableau in zip("PQ", pair, strict=True):
        for cell, entry in entries(tableau):
            if not isinstance(entry, int) or entry < 1:
                raise SchenstedError(
                    f"{name}, {place(*cell)}: {brief(entry)} must be a positive integer, "
                    "to number a row or column of the matrix"
                )
    needed = [max((row[-1] for row in tableau), default=0) for tableau in (pair.q, pair.p)]
    wanted: Sequence[int] = needed if size is None else as_list(size, "size")
    if len(wanted) != 2:
        raise SchenstedError(f"size is (rows, columns), not {brief(size)}")
    height = as_integer(wanted[0], "the number of rows", needed[0])
    width = as_integer(wanted[1], "the number of columns", needed[1])
    check_size(height * max(width, 1), "the matrix", "entries")
    matrix = [[0] * width for _ in range(height)]
    for i, j in zip(*remove_columns(pair, scheme), strict=True):
        matrix[i - 1][j - 1] += 1
    return tuple(map(tuple, matrix))


def rsk_matrix(m: Iterable[Iterable[int]]) -> Pair:
    """P and Q of the two-line array with `m[i][j]` copies of the column (i + 1, j + 1).

    >>> rsk_matrix([[0, 1, 1], [1, 0, 0]])
    TableauPair(p=Tableau([[1, 3], [2]]), q=Tableau([[1, 1], [2]]))
    """
    matrix = as_matrix(m)
    return made_by(MATRIX.name, *insert_columns(*columns_of(matrix)), size=size_of(matrix))


def inverse_rsk_matrix(p: RowsLike, q: RowsLike, *, size: Iterable[int] | None = None) -> Matrix:
    """The smallest matrix with this P and Q, or the one of `size=(rows, columns)`.

    >>> inverse_rsk_matrix([[1, 3], [2]], [[1, 1], [2]], size=(2, 4))
    ((0, 1, 1, 0), (1, 0, 0, 0))
    """
    return matrix_of(as_pair(p, q), size)


BIWORD = Correspondence(
    "biword",
    "RSK of a two-line array",
    "biword",
    (Tableau, Tableau),
    rsk_biword,
    inverse_rsk_biword,
    RowInserter,
    example="1 1 1 2 2 3 3 / 1 3 3 2 2 1 2",
)
MATRIX = BIWORD._replace(
    name="matrix",
    title="RSK of a matrix",
    takes="matrix",
    forward=rsk_matrix,
    backward=inverse_rsk_matrix,
    example="1 0 2 / 0 2 0 / 1 1 0",
)
