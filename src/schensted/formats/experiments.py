"""Experiment files, in CSV and JSON. Each holds all that is needed to carry the run on."""

import csv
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
from schensted.formats.documents import VERSION, Document, integer_from, json_integer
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
        settings["seed"] = json_integer(self.seed)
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
    # Digits count the same whether or not they are written as a string.
    spelled = re.sub(r'"(\d+)"', r"\1", documents.encode(fields))
    return f"table:{hashlib.sha256(spelled.encode()).hexdigest()[:12]}"


def _from_csv(text: str) -> Document:
    # A spreadsheet may have saved it again, with its own quotes and separators.
    top = text.lstrip().partition("\n")[0]
    delimiter = next((mark for mark in ";\t" if mark in top), ",")
    try:
        records = list(
            csv.reader(text.lower().splitlines(), delimiter=delimiter, skipinitialspace=True)
        )
    except csv.Error:
        records = []
    header, *rows = [list(map(str.strip, row)) for row in records if "".join(row).strip()] or [[]]
    measure = next((x for x, name in _VALUE_COLUMN.items() if name in header), None)
    if measure is None or not rows or not set(_COLUMNS) <= set(header):
        raise SchenstedError("it is not an experiment file")
    order = [header.index(name) for name in (*_COLUMNS, _VALUE_COLUMN[measure])]
    if any(cell for row in [header, *rows] for c, cell in enumerate(row) if c not in order):
        raise SchenstedError("it has columns besides the experiment's, which would be lost")
    lines = [[row[c] if c < len(row) else "" for c in order] for row in rows]
    values = []
    for i, line in enumerate(lines):
        is_empty_shape = (measure, line[2], line[5]) == ("shapes", "0", "")
        numbers = line[2:4] + ([] if is_empty_shape else re.split(" +", line[5]))
        same_run = line[:5] == [str(i), str(VERSION), *lines[0][2:5]]
        if not (same_run and all(map(_NUMBER.fullmatch, numbers))):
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
        run = Run(measure, as_integer(n, "n"), as_integer(integer_from(seed), "the seed"), scheme)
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
