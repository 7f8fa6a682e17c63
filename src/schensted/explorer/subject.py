"""The input that most views share: what was typed or drawn at random, and the Python for it."""

import math
import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from schensted.core.errors import SchenstedError
from schensted.core.filling import Filling, TableauPair
from schensted.core.inputs import Word, python_letters
from schensted.core.limits import check_size
from schensted.core.randomness import as_stream
from schensted.core.skew import SkewTableau, straight_or_skew
from schensted.core.tableau import Tableau
from schensted.correspondences.steps import as_columns, cells_needed, checked_input
from schensted.correspondences.table import DEFAULT, Rule, rule_of
from schensted.experiments.sampling import plan
from schensted.explorer.request import Request
from schensted.formats.text import grid_lines, word_line
from schensted.insertion.schemes import ROW, BumpingScheme, as_scheme
from schensted.reading.reader import read, read_pair
from schensted.reading.sources import Loaded, load
from schensted.reading.values.tableaux import filling_of

_TYPED = 400
"""A random input of up to so many letters is put in the page's box, where it can be edited."""
_LONGEST_GRID = 100_000
"""A longer text is not tried as a pair or a tableau."""


def literal(value: Any) -> str:
    """Letters, or rows of them, as Python."""
    return repr([list(x) if isinstance(value, Filling) else x for x in value])


@dataclass
class Subject:
    """An input for a correspondence. It may have been given as its `pair`, or as a `tableau`."""

    rule: Rule
    given: Any
    pair: TableauPair[Any, Any] | None = None
    tableau: Tableau | SkewTableau | None = None
    source: str = ""
    """Python that is shorter than the input itself."""

    @cached_property
    def cells(self) -> int:
        """At most how many P has."""
        return cells_needed(self.rule, self.given)

    @cached_property
    def result(self) -> TableauPair[Any, Any]:
        """P and Q."""
        return self.pair or self.rule.forward(self.given)

    @cached_property
    def word(self) -> Word:
        """The letters, in the order in which they are inserted."""
        items = as_columns(self.rule, self.given).bottom
        return tuple(x for x, _ in items) if self.rule.entry.takes == "hooks" else tuple(items)

    @property
    def scheme(self) -> BumpingScheme:
        """The bumping scheme, which is row insertion where none applies."""
        return as_scheme(self.rule.settings.get("scheme", "row"))

    def keywords(self, *names: str) -> str:
        """These settings, or else all, as the end of a call."""
        settings = {x: y for x, y in self.rule.keywords.items() if x in names or not names}
        return "".join(f", {name}={_qualified(repr(value))}" for name, value in settings.items())

    def code(self) -> list[str]:
        """Lines that make `given` and `pair`."""
        entry = self.rule.entry
        star = "*" * (entry.takes == "biword")
        return [
            f"given = {self.source or literal(self.given)}",
            f"pair = sc.{entry.forward.__name__}({star}given{self.keywords()})",
        ]

    def word_code(self) -> str:
        """A line that makes `word`."""
        return f"word = {self.source or literal(self.word)}"


def _qualified(code: str) -> str:
    return re.sub(r"\b(?=BumpingScheme|Partition|Tableau)", "sc.", code)


def _typed(rule: Rule, given: Any) -> str:
    if rule.entry.takes == "hooks":
        return " ".join(f"{letter}:{width}" for letter, width in given)
    return word_line(given) if rule.entry.takes == "word" else "\n".join(grid_lines(given))


def _random(request: Request) -> tuple[Subject, str | None]:
    n, rule = request.number("random", "the size", 1, request.most), request.rule
    stream, entry = as_stream(request.seed), rule.entry
    check_size(n * (rule.k or 1), "the input", limit=request.most)
    side, source = math.isqrt(n) + 1, ""
    if entry.random_input:
        given = entry.random_input(n, stream)
    elif entry.takes == "matrix":
        side = min(side, 300)
        counts = Counter(stream.below(side * side) for _ in range(n))
        given = [[counts[i * side + j] for j in range(side)] for i in range(side)]
    else:
        given = [x + 1 for x in python_letters(plan(n, 1, request.seed).permutation(0))]
        if entry.takes == "biword":
            given = [sorted(1 + stream.below(side) for _ in given), given]
        elif entry.takes == "hooks":
            given = [(x, 1 + stream.below(rule.settings["k"])) for x in given]
        else:
            source = f"sc.sample_statistic(lambda s: s.word, {n}, 1, rng={request.seed})[0]"
    if n <= _TYPED:
        return Subject(rule, given), _typed(rule, given)
    return Subject(rule, given, source=source), None


def _as_tableau(request: Request, loaded: Loaded) -> Tableau | SkewTableau | None:
    """The input as a tableau, if it is plainly one, and no word in a line, a column or cycles."""
    notes, text = list[str](), request["input"]
    has_rows = (
        re.fullmatch(r"[-+\d.\s]+(?:/[-+\d.\s]*)+", text) and request.reader.letters != "text"
    )
    if re.fullmatch(r"\s*+(?>\([^()]*+\)\s*+)++", text):
        return None
    reader = replace(request.reader, note=notes.append)
    try:
        t: Tableau | SkewTableau = read(
            reader, loaded, "tableau", partial(filling_of, build=straight_or_skew)
        )
    except SchenstedError as error:
        if has_rows:
            raise SchenstedError(f"as a tableau, {error}; --matrix reads a matrix") from None
        return None
    if not (isinstance(t, SkewTableau) or (len(t) > 1 and len(t[0]) > 1) or "/" in text):
        return None
    request.notes += notes
    return t


def _read(request: Request) -> Subject:
    reader, rule = request.reader, request.rule
    loaded, is_pair = load(reader, request["input"]), False
    if len(request["input"]) <= _LONGEST_GRID and not (reader.column or reader.cycles):
        with suppress(SchenstedError):
            is_pair = loaded.sheet("anything", False).is_pair
        if is_pair:
            chosen = {"variant": rule.entry.name, **rule.settings}
            pair = read_pair(
                reader, [loaded], {} if "variant" in loaded.said else chosen | loaded.said
            )
            rule = rule_of(pair)
            check_size(
                math.prod(rule.settings.get("size", ())), "the matrix", "entries", request.most
            )
            request.notes.append(f"read as the P and Q of: {rule.entry.title}")
            return Subject(rule, rule.backward(pair), pair=pair)
        if rule.entry.takes == "word" and (t := _as_tableau(request, loaded)):
            request.notes.append("read as a tableau, whose word is its rows from the bottom up")
            return Subject(rule, t.reading_word(), tableau=t)
    return Subject(rule, checked_input(rule, getattr(reader, rule.entry.takes)(loaded)))


def note_row_insertion(request: Request, subject: Subject, *, has_schemes: bool = False) -> None:
    """Say so, if a view inserts the letters otherwise than the menus would suggest."""
    entry, is_ignored = subject.rule.entry, subject.scheme != ROW and not has_schemes
    if is_ignored or entry.name != DEFAULT:
        request.notes.append("this view takes the letters alone, and inserts them by rows")


def subject_of(request: Request) -> tuple[Subject, str | None]:
    """The input; and its text, if it is random and short enough for the page's box."""
    subject, text = _random(request) if request["random"] else (_read(request), None)
    check_size(subject.cells, "the input", limit=request.most)
    return subject, text
