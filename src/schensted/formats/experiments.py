"""Experiment files, in CSV and JSON. Each holds all that is needed to carry the run on."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from schensted.core.errors import SchenstedError, as_bad_input, within
from schensted.core.inputs import as_integer, as_integers, as_list
from schensted.core.limits import MAX_DIGITS
from schensted.core.partition import Partition
from schensted.formats import documents
from schensted.formats.documents import VERSION, Document
from schensted.insertion.schemes import BumpingScheme

_SETTINGS = ("measure", "n", "seed", "scheme")
_COLUMNS = ["sample", "version", "n", "seed", "scheme"]
_NUMBER = re.compile(f"[0-9]{{1,{MAX_DIGITS}}}")
_VALUE_COLUMN = {"lis": "lis", "shapes": "shape"}


@dataclass
class Run:
    """An experiment's settings, and the results of its samples so far."""

    measure: str
    n: int
    seed: int
    scheme: str
    values: list[Any] = field(default_factory=list, compare=False)

    def document(self) -> Document:
        """The run as JSON fields."""
        settings = {name: getattr(self, name) for name in _SETTINGS}
        return {"kind": "experiment", **settings, "values": self.values}

    def rows(self) -> Iterator[list[Any]]:
        """The run as CSV rows. Settings are columns, since CSV readers know no comments."""
        yield [*_COLUMNS, _VALUE_COLUMN[self.measure]]
        for i, value in enumerate(self.values):
            shown = " ".join(map(str, value)) if self.measure == "shapes" else value
            yield [i, VERSION, self.n, self.seed, self.scheme, shown]


def scheme_label(scheme: BumpingScheme) -> str:
    """A short name that tells one scheme from another."""
    fields = documents.scheme_fields(scheme)
    if isinstance(fields, str):
        return fields
    if "seed" in fields:
        return f"random:{fields['seed']}"
    return f"table:{hashlib.sha256(documents.encode(fields).encode()).hexdigest()[:12]}"


def _from_csv(text: str) -> Document:
    # A spreadsheet may have saved it again, with its own quotes and separators.
    trimmed = (line.rstrip(",;\t ") for line in text.replace('"', "").lower().splitlines())
    rows = [list(map(str.strip, re.split("[,;\t]", line))) for line in trimmed if line]
    header, *lines = rows or [[]]
    measure = next((x for x, name in _VALUE_COLUMN.items() if header == [*_COLUMNS, name]), None)
    if measure is None or not lines:
        raise SchenstedError("it is not an experiment file")
    values = []
    for i, line in enumerate(lines):
        if measure == "shapes" and line[2:3] == ["0"] and len(line) == 5:
            line.append("")  # the empty shape
        if (
            len(line) != 6
            or line[:5] != [str(i), str(VERSION), *lines[0][2:5]]
            or not all(map(_NUMBER.fullmatch, [*line[2:4], *line[5].split()]))
        ):
            raise SchenstedError(f"line {i + 2}: this is not sample {i} of a version {VERSION} run")
        parts = list(map(int, line[5].split()))
        values.append(parts if measure == "shapes" or len(parts) != 1 else parts[0])
    _, _, n, seed, scheme, _ = lines[0]
    return {"measure": measure, "n": int(n), "seed": int(seed), "scheme": scheme, "values": values}


def read_run(text: str) -> Run:
    """The run in a CSV or JSON file."""
    text = text.lstrip("\ufeff")
    fields = documents.parse(text) if documents.is_document(text) else _from_csv(text)
    if fields.get("kind", "experiment") != "experiment":
        raise SchenstedError("it is not an experiment file")
    measure, n, seed, scheme, values = (documents.field(fields, x) for x in (*_SETTINGS, "values"))
    with as_bad_input():
        run = Run(measure, as_integer(n, "n"), as_integer(seed, "the seed"), scheme)
        if measure == "lis":
            run.values = as_integers(values, "the values", "value")
            wrong = [not min(n, 1) <= length <= n for length in run.values]
        else:
            with within("a shape"):
                run.values = list(map(Partition, as_list(values, "the values")))
            wrong = [shape.size != n for shape in run.values]
    if any(wrong):
        raise SchenstedError(f"sample {wrong.index(True)} cannot come from {n:,} letters")
    return run
