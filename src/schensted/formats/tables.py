"""Text laid out in lines: headings above the data, and columns to choose among."""

import re
from dataclasses import dataclass
from itertools import islice

from schensted.core.errors import SchenstedError, brief, plural
from schensted.formats.brackets import tokens
from schensted.formats.cleaning import COMMA, COMMA_NUMBER, GROUPING_DOUBT, QUOTED
from schensted.formats.letters import Speller, is_number

_MAX_HEADINGS = 6
_LINE = re.compile(r"(?m)^[^\S\n]*+(?:[,;][^\S\n]*+)*+[^\s,;].*+")
_MISSING = re.compile(r"[._]|n/?a|nan|none|null|nothing|#.+", re.IGNORECASE)
_TOTAL = re.compile(r"(?:grand )?total|sum|mean|average", re.IGNORECASE)
_INDEX_NAMES = ("", "index", "Unnamed: 0")


@dataclass
class Table:
    """Lines of data, the heading line just above them, and what separates their fields."""

    body: str
    heading: str | None
    delimiter: str | None
    indexed: bool = False

    def fields(self, line: str) -> list[str]:
        """The fields of one line, without the empty ones at its end."""
        if self.delimiter is None:
            return tokens(line)
        fields = list(map(str.strip, line.split(self.delimiter)))
        while fields and not fields[-1]:
            fields.pop()
        return fields

    def lines(self) -> list[str]:
        """The lines that hold something."""
        return _LINE.findall(self.body)


def _loose(line: str) -> list[str]:
    return re.findall(r"[^\s,;]+", line.lstrip(" \t,;")[:10_000]) or [""]


def _is_heading(line: str, following: str, last: list[str]) -> bool:
    """Whether `line` is a title or a header, judged against the tokens of the last line."""
    found = _loose(line)
    if re.fullmatch(r"[,;\t]0(?:[,;\t]\d+)*", line.rstrip()):  # pandas numbers unnamed columns
        return len(_loose(following)) == len(found) + 1
    if (
        re.match(r"[-+.]*\d", found[0])
        or is_number(found[0])
        or any(map(_MISSING.fullmatch, found))
    ):
        return False
    numbers = sum(map(is_number, found))
    if not numbers:
        return True
    # With numbers in it, it may be data with a typo: it has to read like a phrase.
    if sum(bool(re.search(rf"[^\W\d_]{{2}}|{QUOTED}", token)) for token in found) < numbers:
        return False
    is_phrase = len(found) != len(last) and not re.search(r"[,;\t]", line.rstrip(",;\t "))
    return is_phrase or all(map(is_number, last))


def as_table(body: str, speller: Speller, names: str | None = None) -> Table:
    """Find the data in `body`. `names` is a column that the user has asked for by name."""
    if re.match(r"sep=.\n", body):  # a line that Excel writes for itself
        body = body[6:]
    footer = re.search(r"\n(?:Name: .*, )?dtype: \w+\s*\Z", body[-300:])
    if footer:
        body = body[: -len(footer[0])]
    end = len(body.rstrip(" \t\n,;"))
    last_line = body[body.rfind("\n", 0, end) + 1 : end]
    first = list(islice(_LINE.finditer(body), _MAX_HEADINGS + 1))

    skipped, last = 0, _loose(last_line)
    if any(map(is_number, last)):
        while skipped < len(first) - 1 and _is_heading(
            first[skipped][0], first[skipped + 1][0], last
        ):
            skipped += 1
        if skipped and len(_loose(body[first[skipped].start() :])) < skipped:
            skipped = 0
    header = skipped - 1
    if names:
        spelled = (speller.text.spelled(line[0]).casefold() for line in first[: skipped or None])
        holders = [i for i, line in enumerate(spelled) if names.casefold() in line]
        header = holders[-1 if skipped else 0] if holders else header
        skipped = max(skipped, header + 1)
    heading = first[header][0] if skipped else None
    if skipped:
        if skipped > bool(names):
            title = brief(speller.text.spelled(first[0][0].strip()))
            speller.note(f"skipped {plural(skipped, 'line')} above the data, starting {title}")
        body = body[first[skipped - 1].end() :]

    delimiter = next((mark for mark in ";\t," if mark in body), None)
    if speller.decimal == "comma" and delimiter == ",":
        delimiter = None
    if "," in body and (speller.decimal == "comma" or _commas_are_in_numbers(body, delimiter)):
        body = re.sub(r"(?<=\d),(?=\d)", COMMA, body)
    return Table(body, heading, delimiter, indexed=bool(footer))


def _commas_are_in_numbers(body: str, delimiter: str | None) -> bool:
    """In a file of semicolons or tabs, whether some whole field is a number with a comma."""
    if delimiter not in (";", "\t") or re.search(r"\d +-?\d", body):
        return False
    fields = (field.strip() for field in re.split(f"[{delimiter}\n]", body) if "," in field)
    plausible = rf"(?=[^,]*+,[^,]*+$|[^,]{{1,4}}(?:,\d{{3}})+(?:\.\d+)?$){COMMA_NUMBER}|.*[^\W\d].*"
    return all(re.fullmatch(plausible, field) for field in fields)


def word_tokens(body: str, speller: Speller, column: int | str | None) -> list[str]:
    """The tokens of a word that runs along lines, or down one column of them."""
    named = column if isinstance(column, str) and column != "all" else None
    table = as_table(body, speller, named)
    gaps = set(map(len, re.findall(r"(?<=\d) (\d+)", table.body))) if ";" in table.body else None
    if gaps == {3}:
        raise SchenstedError(f"a space between digits {GROUPING_DOUBT}")
    if column == "all":
        return tokens(table.body)
    if column is None:
        data = table.body.strip()
        if "\n" not in data or not any(mark in data for mark in " \t,;\xa0"):
            _refuse_doubtful_commas(data, speller)
            return tokens(data)
    if not (lines := table.lines()):
        return []
    rows = list(map(table.fields, lines))
    width = max(map(len, rows), default=0)
    names = [speller.text.spelled(name) for name in _names(table)]
    if len(names) == width - 1 and _counts([row[0] for row in rows]):  # R leaves the corner out
        names.insert(0, "")
    if len(rows) > 1 and _TOTAL.fullmatch(speller.text.spelled(rows[-1][0])) and width > 1:
        speller.note(f"skipped the last line, which is a {speller.text.spelled(rows.pop()[0])}")
    if column is not None:
        return _column(rows, _column_number(column, names, width))

    used = [c for c in range(width) if any(c < len(row) and row[c] for row in rows)]
    has_header = len(names) >= width > 1 or (bool(names) and names[0] in _INDEX_NAMES)
    regular = len(set(map(len, rows))) == 1
    if len(used) > 1 and used[0] == 0:
        labels = [row[0] for row in rows]
        numbered = _counts(labels)
        from_zero = not names and regular and width == 2 and numbered and labels[0] == "0"
        if table.indexed or (has_header and names[0] in _INDEX_NAMES) or from_zero:
            speller.note("skipped the first column, which is an index")
            used, has_header = used[1:], True
    if len(used) == 1:
        return _column(rows, used[0])

    if table.delimiter is None:
        is_table = regular and (has_header or _counts([r[0] for r in rows]) or _counts(rows[0]))
    else:
        wrapped = lines[0].rstrip().endswith(table.delimiter) > lines[-1].rstrip().endswith(
            table.delimiter
        )
        is_table = has_header or (regular and not wrapped)
    if is_table:
        listed = f" ({brief(names)[1:-1]})" if has_header else ""
        decimals = "; --decimal comma reads 1,5 as one number" * (
            table.delimiter == "," and width == 2
        )
        raise SchenstedError(
            f"the input has {width} columns{listed}; choose one with --column, or read along "
            f"the lines with --column all, --biword or --matrix{decimals}"
        )
    _refuse_doubtful_commas(table.body, speller)
    if regular:
        speller.note(f"read {plural(len(rows), 'line')} as one word; --column chooses a column")
    return tokens(table.body)


def _refuse_doubtful_commas(body: str, speller: Speller) -> None:
    """Refuse `1,5 2,5 3`, where commas may be inside numbers or between them."""
    if speller.decimal or "," not in body or ";" in body:
        return
    pieces = body.split()
    doubtful = [piece for piece in pieces if "," in piece]
    pattern = re.compile(r"-?\d+,\d+|-?\d{1,3}(?:,\d{3})+(?:\.\d+)?")
    if len(pieces) > 1 and all(map(pattern.fullmatch, doubtful)):
        raise SchenstedError(
            f"{brief(doubtful[0])} may be one number or two; use --decimal comma if commas are "
            "decimal marks, or --decimal point if they separate letters"
        )


def _names(table: Table) -> list[str]:
    return table.fields(table.heading) if table.heading else []


def _counts(labels: list[str]) -> bool:
    """Whether `labels` are three or more of 0, 1, 2, ... or of 1, 2, 3, ..."""
    start = int(labels[:1] == ["1"])
    return len(labels) > 2 and all(x == str(i) for i, x in enumerate(labels, start))


def _column_number(column: int | str, names: list[str], width: int) -> int:
    if isinstance(column, int):
        if not 1 <= column <= width:
            raise SchenstedError(f"--column {column}: the input's columns are 1 to {width}")
        return column - 1
    matches = [c for c, name in enumerate(names) if name == column] or [
        c for c, name in enumerate(names) if name.strip().casefold() == column.casefold()
    ]
    if len(matches) != 1:
        found = f"its columns are {brief(names)[1:-1]}" if names else "it has no header"
        raise SchenstedError(f"--column {brief(column)} must name one column of the input; {found}")
    return matches[0]


def _column(rows: list[list[str]], c: int) -> list[str]:
    """One column, which may end before the others do but has no gap."""
    values = [row[c] if c < len(row) else "" for row in rows]
    while values and not values[-1]:
        values.pop()
    if not values:
        raise SchenstedError(f"column {c + 1} has no values")
    if "" in values:
        raise SchenstedError(f"data row {values.index('') + 1}: column {c + 1} has no value")
    return values


def grid_tokens(body: str, speller: Speller) -> list[list[str]]:
    """A row of tokens for each line; an empty field before a full one is kept, as ''."""
    table = as_table(body, speller)
    rows = list(map(table.fields, table.lines()))
    if any(" " in field for row in rows for field in row):
        rows = list(map(tokens, table.lines()))
    names = _names(table)
    if names and table.delimiter and speller.text.spelled(names[0]) in _INDEX_NAMES:
        speller.note("skipped the first column, which is an index")
        return [row[1:] for row in rows]
    return rows
