"""The commands `rsk` and `inverse`."""

from dataclasses import dataclass
from typing import Annotated, Any

from typer import Option

import schensted
from schensted.cli.app import Threads, command, use_threads
from schensted.cli.batches import pairs_together
from schensted.cli.inputs import HookSize, Input, SchemeOption, read_scheme
from schensted.cli.outputs import DATA, DRAWN, Result, word_result
from schensted.cli.pairs import INPUT_RESULTS, pair_result
from schensted.core.errors import SchenstedError, as_bad_input
from schensted.core.filling import TableauPair
from schensted.correspondences.table import DEFAULT, TABLE, Rule, named, rule_for, rule_of
from schensted.formats.documents import scheme_fields
from schensted.formats.json_text import Document
from schensted.reading.reader import Reader, read_pair


@dataclass
class Choice:
    """Which correspondence is meant."""

    scheme: SchemeOption = None
    variant: Annotated[
        str | None,
        Option(
            metavar="NAME",
            help=f"The correspondence: {', '.join(TABLE)}.",
            autocompletion=lambda: list(TABLE),
        ),
    ] = None
    biword: Annotated[bool, Option("--biword", help="Work with a two-line array.")] = False
    matrix: Annotated[bool, Option("--matrix", help="Work with a matrix of counts.")] = False
    k: HookSize = None

    def said(self) -> Document:
        """What the flags say, in the terms in which a saved pair says it."""
        if self.biword and self.matrix:
            raise SchenstedError("give --biword or --matrix, not both")
        form, variant = "biword" if self.biword else "matrix" if self.matrix else None, self.variant
        if form and variant in (None, DEFAULT):
            variant = next(name for name, entry in TABLE.items() if entry.takes == form)
        if variant is not None and form not in (None, named(variant).takes):
            raise SchenstedError(f"--{form} does not go with --variant {variant}")
        said = {"variant": variant, "k": self.k, "scheme": self.scheme and read_scheme(self.scheme)}
        return {name: value for name, value in said.items() if value}


def pair_given(given: Input, said: Document) -> TableauPair[Any, Any]:
    """P and Q from two arguments or from one input."""
    if given.items and len(given.items) == 2 and not given.file:
        return read_pair(given.reader, given.items, said)
    return read_pair(given.reader, [given.loaded], said)


def input_given(given: Input, said: Document) -> tuple[Rule, Any]:
    """The correspondence, and its input. Saved hooks say what size they are."""
    with as_bad_input():
        if "k" in named(said.get("variant", DEFAULT)).settings:
            said = {"k": given.loaded.said.get("k")} | said
        rule = rule_for(said)
    return rule, getattr(given.reader, rule.entry.takes)(given.loaded)


def insert_input(given: Input, said: Document) -> Result:
    """Read what a correspondence takes, and apply it."""
    rule, subject = input_given(given, said)
    asked = {"scheme": scheme_fields(said["scheme"])} if "scheme" in said else {}
    with as_bad_input():
        return pair_result(rule.forward(subject), given.notation, **asked)


def invert(given: Input, said: Document) -> Result:
    """Read a pair, and undo the correspondence that made it."""
    rule = rule_of(pair := pair_given(given, said))
    with as_bad_input():
        return INPUT_RESULTS[rule.entry.takes](rule.backward(pair), rule.k)


@command(
    "rsk",
    ["rsk 3 1 5 2 4", "rsk --matrix '0 1/2 0' --format json", "rsk --variant domino -2 3 1"],
    DRAWN,
)
def rsk(given: Input, choice: Choice, threads: Threads = None) -> Result:
    """Insert a word, and print its tableaux P and Q."""
    use_threads(threads)
    result = insert_input(given, said := choice.said())
    if not said and given.reader == Reader(note=given.reader.note):
        result.together = pairs_together
    return result


@command("inverse", ["inverse '1 2 4/3 5' '1 3 5/2 4'", "rsk 3 1 2 | schensted inverse"], DATA)
def inverse(given: Input, choice: Choice, threads: Threads = None) -> Result:
    """Print the word that has the tableaux P and Q.

    The output of `rsk` says which scheme and variant made it, so they need not be given again.
    """
    use_threads(threads)
    return invert(given, choice.said())


@command("scramble", ["scramble 4 2 6 5 1 7 3 --there mirror --back row"], DATA)
def scramble(
    given: Input,
    there: Annotated[
        str, Option(metavar="SCHEME", help="The scheme that inserts the word.")
    ] = "mirror",
    back: Annotated[str, Option(metavar="SCHEME", help="The scheme that reads it back.")] = "row",
) -> Result:
    """Insert a word under one bumping scheme, and read it back under another.

    Exchanging the two schemes undoes it. They are written as for --scheme of rsk.
    """
    word = given.reader.word(given.loaded)
    return word_result(
        schensted.scramble(word, read_scheme(there, "--there"), read_scheme(back, "--back"))
    )
