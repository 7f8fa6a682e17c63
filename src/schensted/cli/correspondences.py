"""The commands `rsk` and `inverse`."""

from dataclasses import dataclass
from typing import Annotated

from typer import Option

from schensted.cli.app import Threads, command, use_threads
from schensted.cli.inputs import HookSize, Input, SchemeOption, read_scheme
from schensted.cli.outputs import DATA, DRAWN, Result
from schensted.cli.variants import VARIANTS, AnyPair, pair_result
from schensted.core.errors import SchenstedError, as_bad_input, brief
from schensted.formats.documents import Document, scheme_fields
from schensted.formats.reader import pair_and_settings


@dataclass
class Rule:
    """Which correspondence is meant."""

    scheme: SchemeOption = None
    variant: Annotated[
        str | None,
        Option(
            metavar="NAME",
            help=f"The correspondence: {', '.join(VARIANTS)}.",
            autocompletion=lambda: list(VARIANTS),
        ),
    ] = None
    biword: Annotated[bool, Option("--biword", help="Work with a two-line array.")] = False
    matrix: Annotated[bool, Option("--matrix", help="Work with a matrix of counts.")] = False
    k: HookSize = None

    def settings(self) -> Document:
        """What the flags say, in the terms in which a saved pair says it."""
        if self.biword and self.matrix:
            raise SchenstedError("give --biword or --matrix, not both")
        form = "biword" if self.biword else "matrix" if self.matrix else None
        variant = form if self.variant in (None, "rsk") and form else self.variant
        if form and {"dual": "biword", "burge": "matrix"}.get(variant or "", variant) != form:
            raise SchenstedError(f"--{form} does not go with --variant {variant}")
        if variant and variant not in VARIANTS:
            raise SchenstedError(f"--variant is one of {', '.join(VARIANTS)}; not {brief(variant)}")
        said = {
            "variant": variant,
            "k": self.k,
            "scheme": self.scheme and scheme_fields(read_scheme(self.scheme)),
        }
        return {name: value for name, value in said.items() if value}


def _check_options_apply(settings: Document) -> None:
    variant, k = settings["variant"], settings.get("k")
    if variant != "rsk" and settings.get("scheme", "row") != "row":
        raise SchenstedError(f"a scheme applies to words, not to the variant {variant}")
    if k and variant != "rim-hook" and (variant, k) != ("domino", 2):
        raise SchenstedError(f"-k does not go with the variant {variant}")


def read_pair(given: Input, settings: Document) -> tuple[AnyPair, Document]:
    """P and Q from two arguments or from one input, and how they were made."""
    if given.items and len(given.items) == 2 and not given.file:
        return pair_and_settings(given.reader, given.items[0], settings, given.items[1])
    return pair_and_settings(given.reader, given.loaded, settings)


def insert_input(given: Input, settings: Document) -> Result:
    """Read what a correspondence takes, and apply it."""
    _check_options_apply(settings)
    with as_bad_input():
        pair = VARIANTS[settings["variant"]].forward(given.reader, given.loaded, settings)
    return pair_result(pair, settings, given.notation)


def invert(given: Input, settings: Document) -> Result:
    """Read a pair, and undo the correspondence that made it."""
    pair, settings = read_pair(given, settings)
    _check_options_apply(settings)
    with as_bad_input():
        return VARIANTS[settings["variant"]].backward(pair, settings)


@command(
    "rsk",
    ["rsk 3 1 5 2 4", "rsk --matrix '0 1/2 0' --format json", "rsk --variant domino -2 3 1"],
    DRAWN,
)
def rsk(given: Input, rule: Rule, threads: Threads = None) -> Result:
    """Insert a word, and print its tableaux P and Q."""
    use_threads(threads)
    return insert_input(given, {"variant": "rim-hook" if rule.k else "rsk"} | rule.settings())


@command("inverse", ["inverse '1 2 4/3 5' '1 3 5/2 4'", "rsk 3 1 2 | schensted inverse"], DATA)
def inverse(given: Input, rule: Rule, threads: Threads = None) -> Result:
    """Print the word that has the tableaux P and Q.

    The output of `rsk` says which scheme and variant made it, so they need not be given again.
    """
    use_threads(threads)
    return invert(given, rule.settings())
