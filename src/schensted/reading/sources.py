"""From a source to a sheet: the first two stages of reading."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeAlias

from schensted.core.errors import as_bad_input, brief
from schensted.formats import documents, json_text
from schensted.formats.json_text import Document
from schensted.reading.decoding import NPY_MAGIC, decode, load_npy, read_file
from schensted.reading.dialects import recognise, saved
from schensted.reading.options import Options, remark
from schensted.reading.sheet import Sheet
from schensted.reading.text import Text, clean

Source: TypeAlias = str | bytes | os.PathLike[str]


@dataclass
class Loaded:
    """A source that is decoded, and can be read as one thing or another."""

    sheet: Callable[[str, bool], Sheet]
    """Given what is wanted, and whether Q holds sets."""
    said: Document
    """How the input says that it was made, where that can be told before it is read."""
    document: Document | None = None


def load(options: Options, source: "Source | Loaded") -> Loaded:
    """Decode `source`, unless that has been done."""
    if isinstance(source, Loaded):
        return source
    if not isinstance(source, str | bytes | os.PathLike):
        raise TypeError(f"a source is text, bytes or a path, not {brief(source)}")
    if isinstance(source, os.PathLike):
        source = read_file(source)
    if isinstance(source, bytes):
        if source.startswith(NPY_MAGIC):
            items = load_npy(source).tolist()
            return Loaded(lambda *_: saved.from_array(items), {})
        source = decode(source, options.encoding, partial(remark, options))
    if fenced := re.fullmatch(r"\s*+```\w*(\r?\n.*)```\s*+", source, re.DOTALL):
        source = fenced[1]
    with as_bad_input():
        if json_text.is_document(source):
            document = json_text.parse(source)
            said = documents.made_from(document)
            return Loaded(lambda wanted, _: saved.from_document(document, wanted), said, document)
        text = clean(source, options)
        said = _settings(text)
        return Loaded(partial(_sheet, text, said), said)


def _sheet(text: Text, said: Document, wanted: str, sets: bool) -> Sheet:
    text = replace(text, wanted=wanted, sets=sets, notes=[])
    sheet = recognise(text)
    return replace(sheet, said=sheet.said | said, notes=text.notes)


def _settings(text: Text) -> Document:
    fields = {
        name: x if re.fullmatch("[a-z-]+", x) else json_text.parse(f'{{"x": {x}}}')["x"]
        for name, x in text.settings.items()
    }
    return documents.made_from(fields)


def opened(options: Options, source: "Source | Loaded", wanted: str, sets: bool = False) -> Sheet:
    """The sheet of `source`, once the user has heard what was guessed about it."""
    loaded = load(options, source)
    with as_bad_input():
        sheet = loaded.sheet(wanted, sets)
    for sentence in dict.fromkeys(sheet.notes):
        remark(options, sentence)
    return sheet
