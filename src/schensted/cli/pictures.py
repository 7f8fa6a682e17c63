"""The command `draw`."""

from collections.abc import Callable
from contextlib import nullcontext, suppress
from typing import Annotated, Any, Literal, TypeAlias

from typer import Option

from schensted.cli.app import command
from schensted.cli.correspondences import pair_given
from schensted.cli.inputs import HookSize, Input, SchemeOption, read_cells, read_scheme
from schensted.cli.outputs import Result
from schensted.cli.pairs import comments_for
from schensted.core.errors import SchenstedError, as_bad_input, brief, within
from schensted.core.filling import TableauPair
from schensted.core.skew import SkewTableau, padded_inner
from schensted.correspondences.table import needed_k
from schensted.families.knuth import KnuthClass
from schensted.families.partitions import Partitions
from schensted.formats import documents
from schensted.insertion.growth import GrowthDiagram
from schensted.insertion.step import insert as insert_letter
from schensted.matrices.growth import MatrixGrowthDiagram
from schensted.matrices.passage import last_passage
from schensted.matrices.patterns import GelfandTsetlinPattern
from schensted.matrices.plane import PlanePartition
from schensted.pictures import draw as drawing
from schensted.ranks.shadows import shadow_lines
from schensted.reading.reader import Reader, read
from schensted.reading.values.shapes import skew_shape_of

_Kind: TypeAlias = Literal[
    "shape",
    "tableau",
    "pair",
    "class",
    "shadows",
    "growth",
    "lattice",
    "hooks",
    "cubes",
    "particles",
    "passage",
    "matrix-growth",
]


def _guess(given: Input) -> str:
    """A pair if it is marked as one, a tableau if it has rows, and otherwise a shape."""
    if given.loaded.document:
        return "json" if "kind" in given.loaded.document else "tableau"
    if given.holds_pair:
        return "pair"
    with suppress(SchenstedError):
        sheet = given.loaded.sheet("anything", False)
        grid = sheet.grids[0]
        if "kind" in sheet.said:
            return "shape" if sheet.said["kind"] == "partition" else "tableau"
        if len(grid.lengths) < 2 and grid.layout != "rows":
            return "shape"
    with suppress(SchenstedError):
        given.tableau(given.loaded)
        return "tableau"
    with suppress(SchenstedError):
        sheet = given.loaded.sheet("shape", False)
        if len(sheet.grids) > 1 or sheet.grids[0].layout == "list":
            skew_shape_of(sheet, Reader())
            return "shape"
    return "tableau"


def _diagram(given: Input) -> Any:
    """A shape; a skew one is a tableau of empty cells."""
    outer, inner = read(given.reader, given.loaded, "shape", skew_shape_of)
    if not inner:
        return outer
    rows = zip(outer, padded_inner(outer, inner), strict=True)
    return SkewTableau._trusted([None] * cut + [""] * (part - cut) for part, cut in rows)


@command(
    "draw",
    [
        "draw '1 2 4/3 5' --insert 3 -o bump.svg",
        "draw 5,3,2 --view hooks",
        "draw --as growth 3 1 2",
    ],
    ("text", "svg", "latex", "tex"),
)
def draw(
    given: Input,
    kind: Annotated[
        _Kind | None,
        Option(
            "--as",
            metavar="KIND",
            help="Read a shape, tableau or pair; or draw a tableau's class, a word's shadows or "
            "growth, the lattice up to a size, a word of hooks with -k, a plane partition's cubes, "
            "a pattern's particles, or a matrix's passage or matrix-growth. "
            "By default, what the input looks like.",
        ),
    ] = None,
    view: Annotated[
        str | None,
        Option(
            metavar="NAME",
            help="cells, hooks, corners, outline, lattice or neighbours for a shape; "
            "cells, levels or heat for a tableau; chain with --insert.",
        ),
    ] = None,
    highlight: Annotated[
        str | None, Option(metavar="'R,C ...'", help="Cells to pick out, counted from 0.")
    ] = None,
    insert: Annotated[
        str | None, Option(metavar="LETTER", help="Insert a letter, and show its bump path.")
    ] = None,
    limit_shape: Annotated[
        bool, Option("--limit-shape", help="Add the Vershik-Kerov-Logan-Shepp curve.")
    ] = False,
    scheme: SchemeOption = None,
    k: HookSize = None,
) -> Result:
    """Draw a shape, a tableau, a pair or a diagram.

    The format latex is a snippet, and tex is a whole document.
    """
    reader, rule = given.reader, read_scheme(scheme)
    loaded = given.loaded
    k = k or loaded.said.get("k")
    chosen = kind or ("tableau" if insert else _guess(given))
    readers: dict[str, Callable[[], Any]] = {
        "json": lambda: documents.value_of(loaded.document),
        "shape": lambda: _diagram(given),
        "tableau": lambda: given.tableau(loaded, k),
        "pair": lambda: pair_given(given, {"k": k} if k else {}),
        "class": lambda: KnuthClass(reader.tableau(loaded), scheme=rule),
        "shadows": lambda: shadow_lines(reader.word(loaded)),
        "growth": lambda: GrowthDiagram(reader.word(loaded), scheme=rule),
        "cubes": lambda: PlanePartition(reader.array(loaded)),
        "particles": lambda: GelfandTsetlinPattern(reader.array(loaded)),
        "passage": lambda: last_passage(reader.array(loaded)),
        "matrix-growth": lambda: MatrixGrowthDiagram(reader.array(loaded)),
        "hooks": lambda: reader.hooks(loaded),
        "lattice": lambda: Partitions(reader.shape(loaded).size),
    }
    with as_bad_input():
        if chosen == "json" and loaded.document["kind"] not in (
            "pair",
            "partition",
            "last_passage",
            "sum",
            *documents.TABLEAU_KINDS,
        ):
            raise SchenstedError(
                f"say with --as how to draw JSON of kind {brief(loaded.document['kind'])}"
            )
        with (
            within("read as a shape (--as says otherwise)")
            if chosen == "shape" and not kind
            else nullcontext()
        ):
            thing = readers[chosen]()
        if insert:
            with within("--insert"):
                letters = Reader(letters=given.letters).word(f"[{insert}]")
            if len(letters) != 1:
                raise SchenstedError("--insert takes one letter")
            thing = insert_letter(thing, letters[0], scheme=rule)
        on_shape = scheme and not insert and chosen not in ("class", "growth")
        picture = drawing.draw(
            thing,
            notation=given.notation,
            view=view,
            highlight=read_cells(highlight, "--highlight"),
            scheme=rule if on_shape else None,
            limit_shape=limit_shape,
            k=needed_k(k) if chosen == "hooks" else None,
        )
    made = comments_for(thing) if isinstance(thing, TableauPair) else []
    return Result(
        lambda: picture.text().split("\n"),
        dict,
        drawn=lambda: picture,
        comments=made,
        is_picture=True,
    )
