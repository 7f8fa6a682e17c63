"""The two correspondences on two-line arrays that rest on column insertion.

Dual RSK is column insertion with both tableaux transposed. Burge's correspondence is column
insertion as it stands, with the bottoms descending under equal tops.
"""

from collections.abc import Iterable

from schensted.core.filling import RowsLike, TableauPair, checked_pair, made_by, transposed
from schensted.core.inputs import Letter, Word
from schensted.core.tableau import RowStrictTableau, Tableau
from schensted.insertion.biwords import (
    Matrix,
    as_matrix,
    columns_of,
    distinct_columns,
    insert_columns,
    matrix_of,
    size_of,
)
from schensted.insertion.correspondence import Correspondence
from schensted.insertion.inserters import (
    ColumnInserter,
    StrictRowInserter,
    relabelled,
    standardised,
)
from schensted.insertion.rsk import Pair, as_pair, inverse_rsk, rsk
from schensted.insertion.schemes import COLUMN


def dual_rsk(
    top: Iterable[Letter], bottom: Iterable[Letter]
) -> TableauPair[RowStrictTableau, Tableau]:
    """The row-strict P and the semistandard Q of a two-line array with no column twice.

    >>> dual_rsk([1, 1, 2], [1, 2, 1])
    TableauPair(p=RowStrictTableau([[1, 2], [1]]), q=Tableau([[1, 1], [2]]))
    """
    above, below = distinct_columns(top, bottom, "dual RSK")
    p, q = map(transposed, rsk(below, scheme=COLUMN))
    return made_by(DUAL.name, RowStrictTableau._trusted(p), Tableau._trusted(relabelled(q, above)))


def inverse_dual_rsk(p: RowsLike, q: RowsLike) -> tuple[Word, Word]:
    """The two-line array `(top, bottom)` of a row-strict P and a semistandard Q, sorted.

    >>> inverse_dual_rsk([[1, 2], [1]], [[1, 1], [2]])
    ((1, 1, 2), (1, 2, 1))
    """
    pair = checked_pair(p, q, RowStrictTableau, Tableau)
    standard, top = standardised(pair.q)
    turned = (Tableau._trusted(transposed(rows)) for rows in (pair.p, standard))
    return tuple(top), inverse_rsk(*turned, scheme=COLUMN)


def burge(matrix: Iterable[Iterable[int]]) -> Pair:
    """Burge's semistandard P and Q of a matrix of counts; P holds its column numbers.

    >>> burge([[0, 1], [1, 0]])
    TableauPair(p=Tableau([[1, 2]]), q=Tableau([[1, 2]]))
    """
    counts = as_matrix(matrix)
    pair = insert_columns(*columns_of(counts, descending=True), COLUMN)
    return made_by(BURGE.name, *pair, size=size_of(counts))


def inverse_burge(p: RowsLike, q: RowsLike, *, size: Iterable[int] | None = None) -> Matrix:
    """The smallest matrix to which `burge` gives this P and Q, or the one of this `size`.

    >>> inverse_burge([[1, 2]], [[1, 2]])
    ((0, 1), (1, 0))
    """
    return matrix_of(as_pair(p, q), size, COLUMN)


DUAL = Correspondence(
    "dual",
    "Dual RSK",
    "biword",
    (RowStrictTableau, Tableau),
    dual_rsk,
    inverse_dual_rsk,
    StrictRowInserter,
    example="1 1 2 3 3 4 / 1 3 2 1 3 2",
)
BURGE = Correspondence(
    "burge",
    "Burge's correspondence",
    "matrix",
    (Tableau, Tableau),
    burge,
    inverse_burge,
    ColumnInserter,
    example="1 0 2 / 0 2 0 / 1 1 0",
    descending=True,
)
