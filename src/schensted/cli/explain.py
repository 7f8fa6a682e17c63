"""The command `explain`."""

from typing import Annotated, Any

from typer import Option

from schensted.cli.app import at_most_one, command
from schensted.cli.correspondences import Choice, input_given, pair_given
from schensted.cli.inputs import Input, read_cell
from schensted.cli.outputs import Result
from schensted.cli.slides import MaxEntry
from schensted.core.errors import as_bad_input, within
from schensted.families.knuth import KnuthClass
from schensted.insertion.growth import GrowthDiagram
from schensted.matrices.correspondences import RULES
from schensted.matrices.growth import MatrixGrowthDiagram
from schensted.ranks.shadows import shadow_lines
from schensted.slides import taquin
from schensted.stories import explain as explaining


def _flag(name: str, meaning: str) -> Any:
    return Option(f"--{name}", help=meaning)


@command(
    "explain",
    [
        "explain 3 1 5 2 4",
        "explain --variant hecke 2 2 1 2 -o steps.html",
        "rim-hook -k 2 2:2 1:1 | schensted explain",
        "explain --class '1 2 4/3 5'",
        "explain --rectify '. . 1/. 2 3/4'",
    ],
    ("text", "html"),
)
def explain(
    given: Input,
    choice: Choice,
    inverse: Annotated[bool, _flag("inverse", "Take P and Q apart; undo another step.")] = False,
    into: Annotated[
        str | None, Option(metavar="TABLEAU", help="Insert into this tableau, not the empty one.")
    ] = None,
    knuth_class: Annotated[bool, _flag("class", "Search for a tableau's words.")] = False,
    ranks: Annotated[bool, _flag("ranks", "Build P and Q by ranks.")] = False,
    growth: Annotated[bool, _flag("growth", "Fill a growth diagram.")] = False,
    slide: Annotated[
        str | None, Option(metavar="R,C", help="Slide a skew tableau into this cell, from 0.")
    ] = None,
    rectify: Annotated[
        bool, _flag("rectify", "Slide a skew tableau until it is straight.")
    ] = False,
    evacuation: Annotated[bool, _flag("evacuation", "Evacuate a tableau.")] = False,
    promotion: Annotated[bool, _flag("promotion", "Promote a tableau.")] = False,
    max_entry: MaxEntry = None,
    toggle: Annotated[bool, _flag("toggle", "Apply RSK's toggles to an array.")] = False,
    hillman_grassl: Annotated[bool, _flag("hillman-grassl", "Or that bijection's rule.")] = False,
    hook_walk: Annotated[bool, _flag("hook-walk", "Fill a shape at random.")] = False,
    seed: Annotated[int | None, Option(min=0, metavar="N", help="Seed for --hook-walk.")] = None,
) -> Result:
    """Show an algorithm step by step, as text or as a page that plays.

    By default the input is inserted, and a pair P, Q is taken apart again.
    """
    reader, said = given.reader, choice.said()
    options: dict[str, Any] = {"max_entry": max_entry, "rng": seed, "notation": given.notation}
    flags = {"class": knuth_class, "ranks": ranks, "growth": growth, "slide": slide is not None}
    flags |= {"rectify": rectify, "evacuation": evacuation, "promotion": promotion}
    flags |= {"toggle": toggle, "hillman-grassl": hillman_grassl, "hook-walk": hook_walk}
    at_most_one(flags)
    reversible = dict.fromkeys(["slide", "promotion", "toggle", "hillman-grassl"], False)
    at_most_one(flags | reversible | {"inverse": inverse})
    subject: Any
    with as_bad_input():
        if knuth_class:
            scheme = said.pop("scheme", None) or given.loaded.said.get("scheme", "row")
            subject = KnuthClass(reader.tableau(given.loaded), scheme=scheme)
        elif ranks and choice.biword:
            tops, word = reader.biword(given.loaded)
            subject, _ = shadow_lines(word, positions=tops), said.pop("variant")
        elif ranks:
            subject = shadow_lines(reader.word(given.loaded))
        elif growth and said.get("variant") in RULES:
            subject = MatrixGrowthDiagram(reader.array(given.loaded), variant=said.pop("variant"))
        elif toggle or hillman_grassl:
            subject = reader.array(given.loaded)
            options["of"] = "inverse_" * inverse + ("toggle_rsk" if toggle else "hillman_grassl")
        elif growth:
            subject = GrowthDiagram(reader.word(given.loaded), scheme=said.pop("scheme", "row"))
        elif slide is not None:
            move = taquin.inverse_slide if inverse else taquin.slide
            subject = move(reader.skew_tableau(given.loaded), read_cell(slide, "--slide"))
        elif rectify:
            subject, options["of"] = reader.skew_tableau(given.loaded), "rectify"
        elif evacuation or promotion:
            subject = reader.tableau(given.loaded)
            options["of"] = "evacuation" if evacuation else "inverse_" * inverse + "promotion"
        elif hook_walk:
            subject, options["of"] = reader.shape(given.loaded), "hook_walk"
        elif inverse or given.holds_pair:
            subject, said = pair_given(given, said), {}
        else:
            rule, subject = input_given(given, said)
            said = {"variant": rule.entry.name, **rule.settings}
        with within("--into"):
            start = None if into is None else given.tableau(into, said.get("k"))
        steps = explaining.explain(subject, into=start, **said, **options)
    return Result(
        lambda: steps.text().split("\n"), dict, html=steps.html, streams=True, is_picture=True
    )
