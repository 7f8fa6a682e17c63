"""The one reader behind every command."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import KW_ONLY, dataclass, replace
from functools import partial
from itertools import chain, dropwhile
from typing import Any, Literal, TypeAlias

from schensted.core.errors import SchenstedError, as_bad_input, brief, place, within
from schensted.core.filling import Filling, Style, TableauPair, place_of_entry, refilled, style_of
from schensted.core.inputs import Letter, Word, as_word, position
from schensted.core.limits import check_size
from schensted.core.partition import Partition
from schensted.core.set_valued import SetValuedTableau
from schensted.core.skew import SkewTableau
from schensted.core.tableau import Tableau
from schensted.correspondences.table import DEFAULT, named, rule_for, tableau_of_kind
from schensted.formats import documents, grids
from schensted.formats.brackets import is_bracketed, nested, tokens
from schensted.formats.cleaning import clean
from schensted.formats.documents import Document, field, letters_from, rows_from
from schensted.formats.files import NPY_MAGIC, Note, decode, load_npy, read_file
from schensted.formats.letters import Speller, whole_numbers
from schensted.formats.words import flat, read_word
from schensted.insertion.biwords import Matrix, as_matrix

Source: TypeAlias = str | bytes | os.PathLike[str]
Loaded: TypeAlias = Speller | Document

_CHOICES = {
    "letters": ("auto", "numbers", "text"),
    "decimal": (None, "point", "comma"),
    "notation": ("english", "french"),
}
_PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,99}")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


@dataclass(frozen=True)
class Reader:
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

    _: KW_ONLY
    letters: Literal["auto", "numbers", "text"] = "auto"
    column: int | str | None = None
    decimal: Literal["point", "comma"] | None = None
    notation: Literal["english", "french"] = "english"
    encoding: str | None = None
    cycles: bool = False
    note: Note | None = None

    def __post_init__(self) -> None:
        for name, choices in _CHOICES.items():
            if (value := getattr(self, name)) not in choices:
                listed = " or ".join(filter(None, choices))
                raise SchenstedError(f"{name} must be {listed}, not {brief(value)}")

    def word(self, source: Source) -> Word:
        """A word."""
        with _opened(self, source) as loaded:
            if isinstance(loaded, Speller):
                return tuple(read_word(loaded, self.column, self.cycles))
            if "array" not in loaded:
                return tuple(as_word(letters_from(field(loaded, "word"))))
            items, column = loaded["array"], self.column
            if column is None or not items or not isinstance(items[0], list):
                return tuple(as_word(flat(items)))
            if column == "all":
                return tuple(as_word(chain.from_iterable(items)))
            if not isinstance(column, int) or not 1 <= column <= len(items[0]):
                raise SchenstedError(f"--column must be from 1 to {len(items[0])} for this array")
            return tuple(as_word([row[column - 1] for row in items]))

    def tableau(self, source: Source) -> Tableau:
        """A semistandard tableau; of a pair, P."""
        tableau: Tableau = read_filling(self, source, _straight)
        return tableau

    def skew_tableau(self, source: Source) -> SkewTableau:
        """A skew tableau, with `.` or `None` or an empty field for each inner cell."""
        tableau: SkewTableau = read_filling(self, source, SkewTableau)
        return tableau

    def pair(self, source: Source) -> TableauPair[Any, Any]:
        """P and Q, as the kinds of tableau of the variant that the source names, if it does."""
        return read_pair(self, source, {})

    def shape(self, source: Source) -> Partition:
        """A shape; `2^3` stands for three parts of 2."""
        return Partition(read_parts(self, source))

    def matrix(self, source: Source) -> Matrix:
        """A matrix of counts."""
        with _opened(self, source) as loaded:
            if isinstance(loaded, Speller):
                grid = grids.rectangle(loaded.text.body, loaded)
                rows = grids.letter_rows(grid, loaded)
            else:
                rows = _rows(loaded)
            entries = list(chain.from_iterable(rows))
            return as_matrix(refilled(rows, whole_numbers(entries, partial(place_of_entry, rows))))

    def biword(self, source: Source) -> tuple[Word, Word]:
        """A two-line array, as `(top, bottom)`: two lines, or else two columns."""
        with _opened(self, source) as loaded:
            if isinstance(loaded, Speller):
                body = loaded.text.body.strip()
                if body.count("\n") == 1 and not is_bracketed(body):
                    body = body.replace("\n", " / ")  # a top line of words is no header
                lines = grids.rectangle(body, loaded)
            elif "top" in loaded:
                lines = rows_from([loaded["top"], field(loaded, "bottom")])
            else:
                lines = _rows(loaded)
            if len(lines) != 2 and set(map(len, lines)) <= {2}:
                lines = [[line[0] for line in lines], [line[1] for line in lines]]
            if len(lines) != 2 or len(lines[0]) != len(lines[1]):
                raise SchenstedError("a two-line array is two equally long lines, or two columns")
            words = []
            for name, line in zip(("the top line", "the bottom line"), lines, strict=True):
                with within(name):
                    if isinstance(loaded, Speller):
                        if "" in line:
                            raise SchenstedError(f"{position(line.index(''))} has no value")
                        line = loaded.convert(flat(line), position)
                    words.append(tuple(as_word(line)))
            return words[0], words[1]

    def hooks(self, source: Source) -> tuple[tuple[Letter, int], ...]:
        """Hooks for rim hook insertion, each written `letter:width`."""
        with _opened(self, source) as loaded:
            if not isinstance(loaded, Speller):
                return documents.hooks_from(loaded)
            halves = [token.rpartition(":") for token in flat(nested(loaded.text.body))]
            for i, (letter, _, width) in enumerate(halves):
                if not letter:
                    spelled = brief(loaded.text.spelled(width))
                    raise SchenstedError(f"{_hook(i)}: {spelled} must be letter:width, as in 3:2")
            letters = loaded.convert([half[0] for half in halves], _hook)
            return tuple(zip(letters, loaded.integers([x[2] for x in halves], _hook), strict=True))

    def relations(self, source: Source) -> tuple[tuple[Letter, Letter], ...]:
        """The defining pairs of a poset, as `tsort` takes them: names, two at a time."""
        with _opened(self, source) as loaded:
            if not isinstance(loaded, Speller):
                raise SchenstedError("pairs are plain text: names, two at a time")
            names: list[Letter] = list(map(loaded.text.spelled, tokens(loaded.text.body)))
            if len(names) % 2:
                raise SchenstedError(f"the last name, {brief(names[-1])}, has no partner")
            # 1 and 01 are different names, so only plainly written integers become numbers.
            if self.letters != "text" and all(map(_PLAIN_INTEGER.fullmatch, names)):
                names = list(map(int, names))
            return tuple(zip(names[::2], names[1::2], strict=True))


def read_parts(reader: Reader, source: Source) -> list[int]:
    """Whole numbers written as a shape is, in any order."""
    with _opened(reader, source) as loaded:
        if not isinstance(loaded, Speller):
            parts = loaded["array"] if "array" in loaded else field(loaded, "parts")
            return whole_numbers(letters_from(parts), _part)
        body = re.sub(r"\^\{(\d+)\}", r"^\1", loaded.text.body)
        body = re.sub("[⁰¹²³⁴-⁹]+", lambda run: f"^{run[0].translate(_SUPERSCRIPTS)} ", body)
        if not is_bracketed(body) and (title := re.match(r"(?:[^\d\n]*+\n)++(?=.*\d)", body)):
            if title[0].strip():
                loaded.note(f"skipped {brief(loaded.text.spelled(title[0].strip()))}")
            body = body[title.end() :]
        powers = [token.partition("^") for token in flat(nested(body))]
        parts = loaded.integers([part for part, _, _ in powers], _part)
        copies = loaded.integers([times if hat else "1" for _, hat, times in powers], _part)
        if min(copies, default=0) < 0:
            raise SchenstedError(f"{_part(copies.index(min(copies)))}: a power is negative")
        runs = list(zip(parts, copies, strict=True))
        check_size(sum(max(abs(part), 1) * times for part, times in runs), "the shape")
        return [part for part, times in runs for _ in range(times)]


@contextmanager
def _opened(reader: Reader, source: "Source | Loaded") -> Iterator[Loaded]:
    if not isinstance(source, str | bytes | os.PathLike | Speller | dict):
        raise TypeError(f"a source is text, bytes or a path, not {brief(source)}")
    loaded = load(reader, source)
    with as_bad_input():
        yield loaded


def load(reader: Reader, source: "Source | Loaded") -> Loaded:
    """Cleaned text, or the fields of JSON, or an array as the one field "array"."""
    note = reader.note or (lambda sentence: None)
    if isinstance(source, os.PathLike):
        source = read_file(source)
    if isinstance(source, bytes):
        if source.startswith(NPY_MAGIC):
            return {"array": load_npy(source).tolist()}
        source = decode(source, reader.encoding, note)
    if not isinstance(source, str):
        return source
    if fenced := re.fullmatch(r"\s*+```\w*\r?\n(.*)```\s*+", source, re.DOTALL):
        source = fenced[1]
    if documents.is_document(source):
        document = documents.parse(source)
        document.pop("array", None)
        return document
    return Speller(clean(source), reader.letters, reader.decimal, note)


def read_filling(
    reader: Reader, source: "Source | Loaded", build: Callable[[Any], Filling], hooks: bool = False
) -> Any:
    """The tableau that `build` makes of the rows; with `hooks`, rim hooks are welcome."""
    french = reader.notation == "french"
    with _opened(reader, source) as loaded:
        _check_kind(loaded, hooks)
        if not isinstance(loaded, Speller):
            if "p" in loaded and reader.note:
                reader.note("the input is a pair, of which P is used")
            return grids.oriented(_rows(loaded), build, french and "array" in loaded)
        grids.check_flush(loaded.text.body)
        if pair := grids.split_pair(loaded):
            loaded.note("the input is a pair, of which P is used")
        grid = pair[0] if pair else grids.token_rows(loaded.text.body, loaded)
        return grids.built(grid, loaded, build, french)


def read_pair(
    reader: Reader, source: "Source | Loaded", given: Document, q_source: Source | None = None
) -> TableauPair[Any, Any]:
    """The pair, made as the input says that it was, unless `given` overrules that."""
    with _opened(reader, source) as loaded:
        rule = rule_for(settings_of(loaded) | given)
        if not isinstance(loaded, Speller) and q_source is None:
            return rule.pair(rows_from(field(loaded, "p")), rows_from(field(loaded, "q")))
        spellers: list[Any] = [loaded, loaded if q_source is None else load(reader, q_source)]
        sets = rule.entry.kinds[1] is SetValuedTableau
        if q_source is None:
            halves = grids.split_pair(spellers[0], sets) or grids.guess_pair(spellers[0], sets)
        else:
            halves = tuple(  # type: ignore[assignment]
                grids.token_rows(x.text.body, x, held) if isinstance(x, Speller) else _rows(x)
                for x, held in zip(spellers, (False, sets), strict=True)
            )
        tableaux = []
        for name, cls, grid, speller in zip("PQ", rule.entry.kinds, halves, spellers, strict=True):
            build = partial(tableau_of_kind, cls, k=rule.k)
            with within(name):
                if not isinstance(speller, Speller):
                    tableaux.append(build(grid))
                    continue
                if style_of(cls).indent:  # LaTeX indents its rows with blanks
                    grid = [list(dropwhile(lambda cell: cell == ".", row)) for row in grid]
                else:
                    grids.check_flush(speller.text.body)
                labels = name == "Q" and rule.entry.takes != "biword"
                if labels:
                    speller = replace(speller, letters="numbers")
                french = reader.notation == "french"
                tableaux.append(grids.built(grid, speller, build, french, labels=labels))
        return rule.pair(*tableaux)


def settings_of(loaded: Loaded) -> Document:
    """What the input says about how it was made: its variant, scheme, k and size."""
    if not isinstance(loaded, Speller):
        return documents.made_from(loaded)
    return documents.made_from(
        {
            name: value
            if re.fullmatch("[a-z-]+", value)
            else documents.parse(f'{{"x": {value}}}')["x"]
            for name, value in loaded.text.settings.items()
        }
    )


def _check_kind(loaded: Loaded, hooks: bool) -> None:
    """Refuse the kinds whose rows could pass for those of an ordinary tableau."""
    said = settings_of(loaded)
    entry, kind = (
        named(said.get("variant", DEFAULT)),
        None if isinstance(loaded, Speller) else loaded.get("kind"),
    )
    cls = documents.TABLEAU_KINDS.get(str(kind), entry.kinds[0])
    if style_of(cls) != Style() or (said.get("k", entry.k or 1) != 1 and not hooks):
        raise SchenstedError("this takes an ordinary tableau, and the input is of another kind")


def _hook(index: int) -> str:
    return f"hook {index + 1}"


def _part(index: int) -> str:
    return f"part {index + 1}"


def _rows(loaded: Document) -> list[list[Any]]:
    if "array" in loaded:
        return rows_from(loaded["array"])
    if isinstance(listed := loaded.get("tableaux"), list):
        if len(listed) != 1:
            raise SchenstedError(f"the input lists {len(listed):,} tableaux; give one")
        return rows_from(listed[0])
    return rows_from(loaded["p"] if "p" in loaded else field(loaded, "rows"))


def _straight(rows: list[list[Any]]) -> Tableau:
    for r, row in enumerate(rows):
        if None in row:
            raise SchenstedError(f"{place(r, row.index(None))}: this cell is empty")
    return Tableau(rows)
