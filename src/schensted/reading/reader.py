"""The one reader behind every command."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

from schensted.core.errors import SchenstedError, as_bad_input
from schensted.core.filling import TableauPair
from schensted.core.inputs import Letter, Word
from schensted.core.partition import Partition
from schensted.core.set_valued import SetValuedTableau
from schensted.core.skew import SkewTableau
from schensted.core.tableau import Tableau
from schensted.correspondences.table import DEFAULT, named, rule_for
from schensted.formats.json_text import Document
from schensted.matrices.weights import Matrix, WeightRows
from schensted.reading.options import Options
from schensted.reading.sheet import Sheet
from schensted.reading.sources import Loaded, Source, load, opened
from schensted.reading.values.matrices import array_of, biword_of, matrix_of
from schensted.reading.values.shapes import parts_of, shape_of
from schensted.reading.values.tableaux import filling_of, pair_of, straight
from schensted.reading.values.words import hooks_of, relations_of, word_of

T = TypeVar("T")


@dataclass(frozen=True)
class Reader(Options):
    """Reads words, tableaux, shapes and matrices as people and other programs write them.

    A source is text (`str`), the contents of a file (`bytes`) or a file (`Path`). Each option is
    the command's flag of the same name; `note` is called with a sentence for each guess.

    >>> Reader().word("Out[1]= {3, 1, 2}")
    (3, 1, 2)
    >>> Reader(note=print).tableau("124/35")
    read each character as one cell; spaces around / keep them together
    Tableau([[1, 2, 4], [3, 5]])
    >>> Reader().shape("5 2^3 1")
    Partition([5, 2, 2, 2, 1])
    """

    def word(self, source: Source) -> Word:
        """A word."""
        return read(self, source, "word", word_of)

    def tableau(self, source: Source) -> Tableau:
        """A semistandard tableau; of a pair, P."""
        tableau: Tableau = read(self, source, "tableau", partial(filling_of, build=straight))
        return tableau

    def skew_tableau(self, source: Source) -> SkewTableau:
        """A skew tableau, with a dot, `None`, an empty field or an indent for each inner cell."""
        tableau: SkewTableau = read(self, source, "tableau", partial(filling_of, build=SkewTableau))
        return tableau

    def pair(self, source: Source) -> TableauPair[Any, Any]:
        """P and Q, as the kinds of tableau of the variant that the source names, if it does."""
        return read_pair(self, [source], {})

    def shape(self, source: Source) -> Partition:
        """A shape; `2^3` stands for three parts of 2."""
        return read(self, source, "shape", shape_of)

    def matrix(self, source: Source) -> Matrix:
        """A matrix of counts."""
        return read(self, source, "matrix", matrix_of)

    def array(self, source: Source) -> WeightRows:
        """Integers, fractions or floats from 0 up, in a rectangle or any other Young shape."""
        return read(self, source, "matrix", array_of)

    def biword(self, source: Source) -> tuple[Word, Word]:
        """A two-line array, as `(top, bottom)`: two lines, or else two columns."""
        return read(self, source, "biword", biword_of)

    def hooks(self, source: Source) -> tuple[tuple[Letter, int], ...]:
        """Hooks for rim hook insertion, each written `letter:width`."""
        return read(self, source, "hooks", hooks_of)

    def relations(self, source: Source) -> tuple[tuple[Letter, Letter], ...]:
        """The defining pairs of a poset: `(a, b)`, `a < b`, `a -> b`, or names two at a time."""
        return read(self, source, "relations", relations_of)


def read(
    options: Options, source: Source | Loaded, wanted: str, build: Callable[[Sheet, Options], T]
) -> T:
    """All three stages."""
    sheet = opened(options, source, wanted)
    with as_bad_input():
        return build(sheet, options)


def read_parts(source: Source) -> list[int]:
    """Whole numbers that are written as a shape is, but in any order."""
    return read(Options(), source, "parts", lambda x, options: parts_of(x.only("a list"), options))


def read_pair(
    options: Options, sources: Sequence[Source | Loaded], given: Document
) -> TableauPair[Any, Any]:
    """The pair in one source or two, made as the input says unless `given` overrules that."""
    loaded = [load(options, source) for source in sources]
    with as_bad_input():
        sets = named((loaded[0].said | given).get("variant", DEFAULT)).kinds[1] is SetValuedTableau
        if len(loaded) == 1:
            sheet = opened(options, loaded[0], "pair", sets)
            if not sheet.is_pair:
                raise SchenstedError("expected P and Q, but the input holds one tableau")
            halves = [(sheet, grid) for grid in sheet.grids]
        else:
            sheets = opened(options, loaded[0], "half"), opened(options, loaded[1], "half", sets)
            halves = [(sheet, sheet.only("one tableau")) for sheet in sheets]
        return pair_of(halves, options, rule_for(halves[0][0].said | given))
