"""What a command gives back, and how that reaches a terminal, a pipe or a file."""

import csv
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TextIO

from schensted.cli import terminal
from schensted.core.errors import SchenstedError, brief
from schensted.core.filling import Filling
from schensted.core.inputs import Word
from schensted.formats.documents import Document, document_of, json_pieces
from schensted.formats.files import replacing
from schensted.formats.text import grid_lines, word_line
from schensted.pictures.draw import Picture, draw

DATA = ("text", "json")
DRAWN = (*DATA, "svg", "latex", "tex")

_EXTENSIONS = {".json": "json", ".svg": "svg", ".tex": "tex", ".html": "html", ".csv": "csv"}
_FOREIGN = (".pdf", ".png", ".jpg", ".jpeg", ".eps", ".npy", ".xlsx", ".gz")


@dataclass
class Result:
    """A command's answer, in each form that it has. Only the form asked for is produced."""

    lines: Callable[[], Iterable[str]]
    document: Callable[[], Document]
    drawn: Callable[[], Any] | None = None
    """Its picture, or a thing that `draw` takes."""
    html: Callable[[], str] | None = None
    csv: Callable[[], Iterable[Iterable[object]]] | None = None
    preview: Callable[[], Iterable[str]] | None = None
    """A better start than the first lines for a terminal that cannot take it all."""
    streams: bool = False
    """Whether it is a listing, which is written as it is produced and never shortened here."""
    for_terminal: "Callable[[], Result] | None" = None
    """What a terminal gets instead."""


def word_result(word: Word) -> Result:
    """A word."""
    return Result(lambda: [word_line(word)], lambda: {"kind": "word", "word": word})


def tableau_result(tableau: Filling, notation: str) -> Result:
    """A tableau of any kind."""
    return Result(
        lambda: grid_lines(tableau)[:: -1 if notation == "french" else 1],
        lambda: document_of(tableau),
        lambda: tableau,
    )


def choose_format(given: str | None, path: Path | None, offered: Sequence[str]) -> str:
    """The format that `--format` names, or else the file's extension, or else the first offered."""
    suffix = path.suffix.lower() if path else ""
    chosen = given or _EXTENSIONS.get(suffix) or (suffix[1:] if suffix in _FOREIGN else offered[0])
    if chosen not in offered:
        raise SchenstedError(f"this command writes {', '.join(offered)}; not {brief(chosen)}")
    return chosen


def destination(path: Path | None) -> AbstractContextManager[TextIO]:
    """The stream for `-o`. Opening it before the work finds a bad path at once."""
    if path and str(path) != "-":
        return replacing(path)
    if sys.stdout is None:
        raise SchenstedError("standard output is closed; name a file with -o")
    return nullcontext(sys.stdout)


def write(result: Result, form: str, notation: str, stream: TextIO) -> None:
    """Write `result` in the format `form`."""
    if result.for_terminal and stream.isatty():
        result = result.for_terminal()
    if form == "text":
        lines = result.lines()
        if stream.isatty() and not result.streams:
            lines = terminal.shortened(lines, _lazily(result.preview) if result.preview else None)
        stream.writelines(f"{line}\n" for line in lines)
    elif form == "json":
        stream.writelines(_json(result, stream))
    elif form == "csv" and result.csv:
        csv.writer(stream, lineterminator="\n").writerows(result.csv())
    elif form == "html" and result.html:
        stream.write(result.html())
    elif form in DRAWN and result.drawn:
        thing = result.drawn()
        picture = thing if isinstance(thing, Picture) else draw(thing, notation=notation)
        print(
            picture.svg() if form == "svg" else picture.latex(standalone=form == "tex"), file=stream
        )
    else:
        raise SchenstedError(f"this result cannot be written as {form}")
    stream.flush()


def _json(result: Result, stream: TextIO) -> Iterable[str]:
    pieces = json_pieces(result.document())
    if result.streams:
        return pieces
    text = "".join(pieces)  # whole, so that a letter which JSON cannot hold leaves no stump
    if stream.isatty():
        return (f"{line}\n" for line in terminal.shortened(text.splitlines()))
    return [text]


def _lazily(lines: Callable[[], Iterable[str]]) -> Iterator[str]:
    yield from lines()
