"""The commands that take a tableau to a tableau, and `statistics`."""

from typing import Annotated

from typer import Option

from schensted.cli.app import command
from schensted.cli.inputs import Input, read_cell
from schensted.cli.outputs import DATA, DRAWN, Result, tableau_result
from schensted.core.errors import within
from schensted.formats.documents import document_of
from schensted.formats.text import tableau_line
from schensted.slides import statistics, symmetries, taquin

MaxEntry = Annotated[
    int | None, Option(min=0, metavar="M", help="The letters are 1..M; by default, the greatest.")
]
Inverse = Annotated[bool, Option("--inverse", help="Go the other way.")]


@command("slide", ["slide '. 2/1 3' --cell 0,0", "slide '1 2/3' --cell 1,1 --inverse"], DRAWN)
def slide(
    given: Input,
    cell: Annotated[str, Option(metavar="R,C", help="The cell to slide into, counted from 0.")],
    inverse: Inverse = False,
) -> Result:
    """Make one jeu de taquin slide.

    It goes into an inner corner, or with --inverse into an outer cell.
    """
    start = read_cell(cell, "--cell")
    move = taquin.inverse_slide if inverse else taquin.slide
    step = move(given.reader.skew_tableau(given.loaded), start)
    return Result(
        tableau_result(step.tableau, given.notation).lines,
        lambda: document_of(step.tableau) | {"path": step.path},
        lambda: step,
        line=lambda: tableau_line(step.tableau),
        comments=["path: " + " ".join(f"{r},{c}" for r, c in step.path)],
    )


@command("rectify", ["rectify '. . 1/. 2 3/4'"], DRAWN)
def rectify(given: Input) -> Result:
    """Slide a skew tableau to a straight one.

    Write a dot in each inner cell.
    """
    return tableau_result(taquin.rectify(given.reader.skew_tableau(given.loaded)), given.notation)


@command("evacuation", ["evacuation '1 2 3/4'"], DRAWN)
def evacuation(given: Input, max_entry: MaxEntry = None) -> Result:
    """Apply Schuetzenberger's involution to a tableau."""
    result = symmetries.evacuation(given.reader.tableau(given.loaded), max_entry=max_entry)
    return tableau_result(result, given.notation)


@command("promotion", ["promotion '1 2 3/4'", "promotion '1 1/2' --max-entry 3 --inverse"], DRAWN)
def promotion(given: Input, max_entry: MaxEntry = None, inverse: Inverse = False) -> Result:
    """Promote a tableau."""
    move = symmetries.inverse_promotion if inverse else symmetries.promotion
    result = move(given.reader.tableau(given.loaded), max_entry=max_entry)
    return tableau_result(result, given.notation)


@command("bender-knuth", ["bender-knuth -i 1 '1 1 1 2/2 3'"], DRAWN)
def bender_knuth(
    given: Input, i: Annotated[int, Option("-i", min=1, metavar="I", help="The lesser letter.")]
) -> Result:
    """Exchange the numbers of I and I + 1 in a tableau."""
    return tableau_result(symmetries.bender_knuth(given.tableau(given.loaded), i), given.notation)


@command("product", ["product '1 3/4' --by '2 2'"], DRAWN)
def product(
    given: Input,
    by: Annotated[
        list[str], Option(metavar="TABLEAU", help="The factor on the right; may be repeated.")
    ],
) -> Result:
    """Multiply tableaux in the plactic monoid."""
    first = given.tableau(given.loaded)
    with within("--by"):
        others = [given.tableau(text) for text in by]
    return tableau_result(taquin.plactic_product(first, *others), given.notation)


@command("standardise", ["standardise 'a a c/b c'"], DRAWN)
def standardise(given: Input) -> Result:
    """Renumber a tableau 1..n, equal letters from the left."""
    return tableau_result(statistics.standardise(given.tableau(given.loaded)), given.notation)


@command("statistics", ["statistics '1 3 4/2 5'"], DATA)
def show_statistics(given: Input) -> Result:
    """Print a tableau's descents, major index and charge."""
    tableau = given.tableau(given.loaded)
    descents, charge = statistics.descents(tableau), statistics.charge(tableau)
    major_index = statistics.major_index(tableau)
    return Result(
        lambda: [
            " ".join(["descents:", *map(str, descents)]),
            f"major index: {major_index}",
            f"charge: {charge}",
        ],
        lambda: {
            "kind": "statistics",
            "descents": descents,
            "major_index": major_index,
            "charge": charge,
        },
    )
