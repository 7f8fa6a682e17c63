"""The options by which every command gets its input."""

import re
import sys
from collections.abc import Iterator
from contextlib import nullcontext, suppress
from copy import copy
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Annotated, Any, Literal, TypeAlias

from typer import Argument, Option

from schensted.cli.terminal import note
from schensted.core.errors import SchenstedError, brief, within
from schensted.core.partition import Cell
from schensted.core.skew import straight_or_skew
from schensted.formats import documents
from schensted.insertion.schemes import BumpingScheme
from schensted.reading.decoding import decode, line_blocks, read_file, read_stream
from schensted.reading.options import typed_column
from schensted.reading.reader import Reader, read
from schensted.reading.sources import load
from schensted.reading.values.tableaux import filling_of
from schensted.rimhooks.tableau import RimHookTableau

Items: TypeAlias = Annotated[
    list[str] | None,
    Argument(metavar="INPUT", help="The input itself; or use -f, or a pipe.", show_default=False),
]
SchemeOption: TypeAlias = Annotated[
    str | None,
    Option(
        metavar="NAME|FILE",
        help="Bumping scheme: row (the default), column, mirror, random:SEED or a JSON file.",
    ),
]
HookSize: TypeAlias = Annotated[
    int | None, Option("-k", min=1, metavar="K", help="Work with rim hooks of K cells.")
]


@dataclass
class Input:
    """Where the input is and how to read it."""

    items: Items = None
    file: Annotated[
        Path | None, Option("--file", "-f", metavar="FILE", help="Read the input from FILE.")
    ] = None
    letters: Annotated[
        Literal["auto", "numbers", "text"], Option(help="Compare letters as numbers or as text.")
    ] = "auto"
    column: Annotated[
        str | None,
        Option(
            metavar="NAME|N|all",
            help="Take one column of a table (from 1), or read along its lines.",
        ),
    ] = None
    cycles: Annotated[bool, Option("--cycles", help="The input is in cycle notation.")] = False
    counted: Annotated[
        bool | None,
        Option("--counted/--no-counted", help="Whether a first number only counts the rest."),
    ] = None
    each_line: Annotated[
        bool, Option("--each-line", help="Take one input a line, and give one result a line.")
    ] = False
    decimal: Annotated[
        Literal["point", "comma"] | None, Option(help="The decimal mark, where it is in doubt.")
    ] = None
    encoding: Annotated[
        str | None, Option(metavar="NAME", help="The encoding of a file that is not Unicode.")
    ] = None
    notation: Annotated[
        Literal["english", "french", "russian"],
        Option(help="French has the longest row at the bottom; Russian draws it aslant."),
    ] = "english"

    @cached_property
    def reader(self) -> Reader:
        """A reader with these options."""
        return Reader(
            letters=self.letters,
            column=typed_column(self.column),
            cycles=self.cycles,
            counted=self.counted,
            decimal=self.decimal,
            encoding=self.encoding,
            notation="french" if self.notation == "french" else "english",
            note=note,
        )

    @cached_property
    def loaded(self) -> Any:
        """The input, read and cleaned once, for any of the reader's methods."""
        if (text := self._arguments()) is not None:
            return load(self.reader, text)
        with self._stream() as stream:
            data = read_stream(stream)
        if not data or data.isspace():
            note("the input is empty")
        return load(self.reader, data)

    @property
    def holds_pair(self) -> bool:
        """Whether the input is plainly both P and Q."""
        items = self.items or []
        with suppress(SchenstedError):
            if self.loaded.sheet("anything", False).is_pair:
                return True
        return len(items) == 2 and all("/" in x for x in items)

    def tableau(self, source: Any, k: int | None = None) -> Any:
        """A straight or skew tableau; or with `k`, one of rim hooks."""
        build = partial(RimHookTableau, k=k) if k else straight_or_skew
        return read(self.reader, source, "tableau", partial(filling_of, build=build, hooks=bool(k)))

    def line_blocks(self) -> Iterator[list[str | bytes]]:
        """The lines of the input, in blocks of those that have arrived."""
        if (text := self._arguments()) is not None:
            yield list(text.splitlines())
        else:
            with self._stream() as stream:
                yield from line_blocks(stream, self.reader)

    def on_line(self, line: str | bytes) -> "Input":
        """The same options, for one line of the input."""
        single = copy(self)
        single.items, single.loaded = None, load(self.reader, line)
        return single

    def _arguments(self) -> str | None:
        """The input as one text, if it is in the arguments."""
        if self.items and self.file:
            raise SchenstedError("give the input as arguments or with -f, not both")
        if not self.items or self.items == ["-"]:
            return None
        text = " ".join(self.items)
        if len(self.items) == 1 and "." in text[1:-1] and _is_file(text):
            raise SchenstedError(f"{brief(text)} is a file; read it with -f")
        if len(self.items) > 1 and re.fullmatch(r"\w+(?: \w+)+", self.items[0]) and "/" not in text:
            note("the arguments are read as one line; rows are separated by /")
        return text

    def _stream(self) -> Any:
        """The file or standard input, to be used in a `with`."""
        if self.file and str(self.file) != "-":
            return self.file.open("rb")
        if sys.stdin is None or (sys.stdin.isatty() and not (self.items or self.file)):
            raise SchenstedError("no input: give it as arguments, with -f FILE, or through a pipe")
        return nullcontext(sys.stdin.buffer)


def _is_file(text: str) -> bool:
    try:
        return Path(text).is_file()
    except OSError:
        return False


def read_cells(option: str | None, flag: str) -> list[Cell]:
    """The cells that an option lists."""
    if option and not re.fullmatch(r"\s*(?:\(?\d{1,9}+, ?\d{1,9}+\)?[\s;/]*)+", option):
        raise SchenstedError(f"{flag} gives a cell as row,column, such as 2,0; not {brief(option)}")
    return [(int(r), int(c)) for r, c in re.findall(r"(\d+), ?(\d+)", option or "")]


def read_cell(option: str, flag: str) -> Cell:
    """The one cell that an option gives."""
    if len(cells := read_cells(option, flag)) != 1:
        raise SchenstedError(f"{flag} takes one cell")
    return cells[0]


def read_scheme(option: str | None, flag: str = "--scheme") -> BumpingScheme:
    """The scheme that `--scheme` names."""
    name, _, seed = (option or "row").partition(":")
    if name == "random":
        if not (seed.isdecimal() and len(seed) < 1000):
            raise SchenstedError(f"a random scheme needs a seed, as in {flag} random:7")
        return BumpingScheme.random(int(seed))
    if option is None or option in ("row", "column", "mirror"):
        return BumpingScheme(name)
    if not Path(option).exists():
        raise SchenstedError(
            f"{flag} is row, column, mirror, random:SEED or a file, not {brief(option)}"
        )
    with within(option):
        scheme = documents.from_json(decode(read_file(option), None, note))
        if not isinstance(scheme, BumpingScheme):
            raise SchenstedError("the JSON does not hold a scheme")
    return scheme
