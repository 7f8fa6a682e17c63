"""The commands that count, list or sample a family."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain, islice
from typing import Annotated, Any

from typer import Argument, Option

from schensted.cli import terminal
from schensted.cli.app import at_most_one, command
from schensted.cli.inputs import HookSize, Input, SchemeOption, read_scheme
from schensted.cli.outputs import DRAWN, Result, count_result
from schensted.core.errors import SchenstedError, as_bad_input, brief, within
from schensted.core.randomness import as_stream
from schensted.families.boxes import PlanePartitions
from schensted.families.family import Family
from schensted.families.knuth import KnuthClass
from schensted.families.partitions import Partitions
from schensted.families.rim_hooks import RimHookTableaux
from schensted.families.semistandard import SemistandardTableaux
from schensted.families.standard import StandardTableaux
from schensted.formats.json_text import Document
from schensted.formats.text import rows_line, tableau_line, word_line
from schensted.reading.reader import Reader, read, read_parts
from schensted.reading.sources import opened
from schensted.reading.values.depot import depot_of
from schensted.reading.values.shapes import is_lone_number, skew_shape_of

_FLOOD = 1000
"""A longer listing reaches a terminal only if the user asks for it."""


@dataclass
class Selection:
    """Which members of a family are wanted."""

    count: Annotated[bool, Option("--count", help="Print only how many there are.")] = False
    limit: Annotated[int | None, Option(min=0, metavar="N", help="List at most N.")] = None
    start: Annotated[
        str | None, Option(metavar="RANK", help="List from this rank on; the first is 0.")
    ] = None
    sample: Annotated[
        int | None, Option(min=0, metavar="N", help="Draw N uniformly, with replacement.")
    ] = None
    seed: Annotated[int | None, Option(min=0, metavar="N", help="Seed for --sample.")] = None

    def __post_init__(self) -> None:
        listing = self.limit is not None or self.start is not None
        if self.count + listing + (self.sample is not None) > 1:
            raise SchenstedError("choose one of --count, --sample, and --limit with --start")
        if self.seed is not None and self.sample is None:
            raise SchenstedError("--seed needs --sample")

    @property
    def flag(self) -> str | None:
        """The first of these options that is given."""
        return next(
            (name for name, x in vars(self).items() if x is not None and x is not False), None
        )

    def _first_rank(self) -> int:
        if self.start and not re.fullmatch(r"\d+(e\d{1,6})?", self.start, re.ASCII):
            raise SchenstedError(
                f"--start is a rank from 0, as in 12 or 1e60; not {brief(self.start.strip())}"
            )
        return int(Decimal(self.start or 0))  # int() refuses a long string

    def _members(self, family: Family[Any]) -> Iterator[Any]:
        if self.sample is not None:
            stream: Any = as_stream(self.seed)
            draws = (family.random(stream) for _ in range(self.sample))
            return chain(list(islice(draws, 1)), draws)  # an empty family raises before any output
        members = family.starting_at(self._first_rank())
        if self.limit is None:
            return members
        return (member for _, member in zip(range(self.limit), members, strict=False))

    def result(
        self,
        family: Family[Any],
        line: Callable[[Any], str],
        fields: Document,
        spelled: Callable[[Any], Any] | None = None,
    ) -> Result:
        """The answer for `family`, whose document has these `fields` besides its members."""
        if self.count:
            return count_result(family.count())
        members = map(spelled, self._members(family)) if spelled else self._members(family)

        def listing(shown: Iterator[Any]) -> Result:
            return Result(
                lambda: map(line, shown), lambda: fields | {fields["kind"]: shown}, streams=True
            )

        def drawn() -> Any:
            if (
                isinstance(family, KnuthClass)
                and (self.limit, self.start, self.sample) == (None,) * 3
            ):
                return family
            if fields["kind"] == "words" or len(chosen := list(islice(members, 2))) != 1:
                raise SchenstedError(
                    "a picture is of a whole class, or of one member: use --limit 1 or --sample 1"
                )
            return chosen[0]

        result = listing(members)
        result.drawn = drawn
        if self.limit is None and self.sample is None:
            result.for_terminal = lambda: listing(self._without_flooding(family, members))
        return result

    def _without_flooding(self, family: Family[Any], members: Iterator[Any]) -> Iterator[Any]:
        total = family.count()
        if total - self._first_rank() <= _FLOOD:
            yield from members
            return
        yield from islice(members, 10)
        terminal.note(
            f"there are {_amount(total)} in all; --limit N lists more, --sample N draws some, "
            "and a pipe or -o FILE gets every one"
        )


def _amount(count: int) -> str:
    digits = str(count)
    if len(digits) <= 24:
        return f"{count:,}"
    return f"about {digits[0]}.{digits[1:3]} x 10^{len(digits) - 1}"


@command("class", ["class '1 2 4/3 5'", "class '1 4 6/2 7/3 8/5/9' --sample 3 --seed 1"], DRAWN)
def knuth_class(
    given: Input,
    selection: Selection,
    scheme: SchemeOption = None,
    depot: Annotated[bool, Option("--depot", help="Read the IOI 2001 Depot format.")] = False,
) -> Result:
    """List the words that have a given insertion tableau."""
    loaded = given.loaded
    p = read(given.reader, loaded, "depot", depot_of) if depot else given.reader.tableau(loaded)
    with as_bad_input():
        rule = read_scheme(scheme) if scheme else loaded.said.get("scheme", "row")
    return selection.result(KnuthClass(p, scheme=rule), word_line, {"kind": "words"})


@command("tableaux", ["tableaux 3,2", "tableaux 4,2 --max-entry 3 --count"], DRAWN)
def tableaux(
    given: Input,
    selection: Selection,
    max_entry: Annotated[
        int | None, Option(min=0, metavar="M", help="Semistandard ones on the letters 1..M.")
    ] = None,
    content: Annotated[
        str | None, Option(metavar="A,B,...", help="Semistandard ones with A ones, B twos, ...")
    ] = None,
    inner: Annotated[
        str | None, Option(metavar="SHAPE", help="Skew ones, with this shape cut out.")
    ] = None,
    k: HookSize = None,
) -> Result:
    """List the tableaux of a shape, one a line.

    They are standard unless an option says otherwise. A bare number means every shape with so
    many cells; [4] is the shape with one row, and 3,2/1 is a skew shape.
    """
    sheet = opened(given.reader, given.loaded, "shape")
    with as_bad_input():
        outer, cut = skew_shape_of(sheet, given.reader)
    if inner is not None:
        if cut:
            raise SchenstedError("the shape is skew already, and takes no --inner")
        with within("--inner"):
            cut = Reader().shape(inner)
    at_most_one({"max-entry": max_entry is not None, "content": content is not None})
    if k and max_entry is not None:
        raise SchenstedError("-k goes with --content, but not with --max-entry")
    shape = outer.size if cut is None and is_lone_number(sheet.grids[0]) else outer
    fields: Document = {"kind": "tableaux"}
    family: Family[Any]
    if k:
        family, fields["k"] = RimHookTableaux(shape, k, content=_counts(content), inner=cut), k
    elif max_entry is not None or content is not None:
        family = SemistandardTableaux(
            shape, max_entry=max_entry, content=_counts(content), inner=cut
        )
    else:
        family = StandardTableaux(shape, inner=cut)
    if cut is not None:
        fields["inner"] = cut
    return selection.result(family, tableau_line, fields)


@command("partitions", ["partitions 5", "partitions 100 --distinct --max-length 8 --count"], DRAWN)
def partitions(
    selection: Selection,
    n: Annotated[int, Argument(min=0, metavar="N", help="The sum of the parts.")],
    max_part: Annotated[int | None, Option(min=0, metavar="M", help="The greatest part.")] = None,
    max_length: Annotated[int | None, Option(min=0, metavar="M", help="The most parts.")] = None,
    distinct: Annotated[bool, Option("--distinct", help="No two parts are equal.")] = False,
) -> Result:
    """List the partitions of a number, one a line."""
    family = Partitions(n, max_part=max_part, max_length=max_length, distinct=distinct)
    return selection.result(family, word_line, {"kind": "partitions"})


@command(
    "plane-partitions",
    ["plane-partitions 2 2 2 --count", "plane-partitions 20 20 20 --sample 1 -o cubes.svg"],
    DRAWN,
)
def plane_partitions(
    selection: Selection,
    a: Annotated[int, Argument(min=0, metavar="A", help="Rows.")],
    b: Annotated[int, Argument(min=0, metavar="B", help="Columns.")],
    c: Annotated[int, Argument(min=0, metavar="C", help="The greatest height.")],
) -> Result:
    """List the plane partitions in a box, one a line."""
    return selection.result(PlanePartitions(a, b, c), rows_line, {"kind": "plane_partitions"})


def _counts(content: str | None) -> list[int] | None:
    with within("--content"):
        return None if content is None else read_parts(content)
