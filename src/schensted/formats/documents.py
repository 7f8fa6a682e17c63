"""The JSON format: one object with a `version`, a `kind` and the fields of that kind."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import singledispatch
from itertools import chain
from typing import Any, TypeAlias

from schensted.core.errors import SchenstedError, as_bad_input, brief
from schensted.core.filling import Filling, TableauPair
from schensted.core.inputs import Letter, as_cell, as_list, as_word
from schensted.core.integers import printable, ratio_type
from schensted.core.limits import MAX_CELLS, MAX_DIGITS, MAX_NESTING, check_size
from schensted.core.partition import Partition
from schensted.core.set_valued import SetValuedTableau
from schensted.core.shifted import ShiftedPrimedTableau, ShiftedTableau
from schensted.core.skew import SkewTableau
from schensted.core.tableau import RowStrictTableau, Tableau
from schensted.correspondences.table import DEFAULT, rule_for, rule_of, tableau_of_kind
from schensted.insertion.schemes import UNSAVED, BumpingScheme, can_be_saved, definition_of
from schensted.matrices.passage import LastPassage
from schensted.matrices.patterns import GelfandTsetlinPattern
from schensted.matrices.plane import PlanePartition, ReversePlanePartition
from schensted.matrices.weights import Weight, as_matrix, as_weights
from schensted.representations.decomposition import Decomposition
from schensted.representations.products import as_sum
from schensted.rimhooks.correspondence import as_hooks
from schensted.rimhooks.tableau import RimHookTableau

Document: TypeAlias = dict[str, Any]

VERSION = 1

_DIGITS = re.compile(f"-?[0-9]{{1,{MAX_DIGITS}}}")
FRACTION = re.compile(f"{_DIGITS.pattern}(?:/[1-9][0-9]{{0,{MAX_DIGITS - 1}}})?")
_GAP = r"(?:[\s\ufeff]++|(?://|#).*+|/\*[\s\S]*?\*/)*+"
"""White space, or the comments that people put in JSON."""

TABLEAU_KINDS: dict[str, type[Filling]] = {
    "tableau": Tableau,
    "skew_tableau": SkewTableau,
    "rim_hook_tableau": RimHookTableau,
    "row_strict_tableau": RowStrictTableau,
    "set_valued_tableau": SetValuedTableau,
    "shifted_tableau": ShiftedTableau,
    "shifted_primed_tableau": ShiftedPrimedTableau,
    "plane_partition": PlanePartition,
    "reverse_plane_partition": ReversePlanePartition,
    "gelfand_tsetlin_pattern": GelfandTsetlinPattern,
}

SETTINGS = ("variant", "scheme", "k", "size")
"""The fields, or comments, that say how a pair was made."""

_REPORTS = (
    "count",
    "subsequence",
    "greene",
    "ranks",
    "shadow_lines",
    "poset",
    "characters",
    "kostka",
    "young_matrix",
    "statistics",
    "experiment",
    "lis_distribution",
)
"""Kinds that stand for no one value of the library's, and are read back as dictionaries."""


@singledispatch
def document_of(value: Any) -> Document:
    """The kind and fields of `value`."""
    if hasattr(value, "tableau"):
        raise TypeError(f"this {type(value).__name__} has no JSON form, but its .tableau has")
    return {"kind": "word", "word": as_word(value, "a value for JSON")}


document_of.register(Partition, lambda shape: {"kind": "partition", "parts": shape})
document_of.register(BumpingScheme, lambda x: {"kind": "scheme", "scheme": scheme_fields(x)})


@document_of.register
def _(tableau: Filling) -> Document:
    kind = next(name for name, cls in TABLEAU_KINDS.items() if type(tableau) is cls)
    return {"kind": kind, **_hook_size(tableau), "rows": tableau.to_list()}


@document_of.register
def _(rpp: ReversePlanePartition) -> Document:
    return {"kind": "reverse_plane_partition", "rows": list(map(json_weights, rpp))}


@document_of.register
def _(found: LastPassage) -> Document:
    return {"kind": "last_passage", "time": json_weights([found.time])[0], "path": found.path}


@document_of.register(dict)
def _(terms: dict[Any, Any]) -> Document:
    listed = [{"shape": x, "coefficient": json_integer(ways)} for x, ways in as_sum(terms).items()]
    return {"kind": "sum", "terms": listed}


@document_of.register
def _(found: Decomposition) -> Document:
    def term(shape: Partition) -> Document:
        fields: Document = {"shape": shape, "coefficient": json_integer(found.terms[shape])}
        fields |= {"dimension": found.dimension(shape)} if found.n else {}
        return fields | ({"fillings": list(found.fillings(shape))} if found.with_fillings else {})

    return {"kind": "sum", **({"n": found.n} if found.n else {}), "terms": map(term, found.terms)}


@document_of.register(TableauPair)
def _(pair: TableauPair[Any, Any]) -> Document:
    made = {name: x for name, x in made_fields(pair).items() if x != DEFAULT}
    p, q = pair
    return {"kind": "pair", **made, **_hook_size(p), "p": p.to_list(), "q": q.to_list()}


def made_fields(pair: TableauPair[Any, Any]) -> Document:
    """The variant and settings of `pair`."""
    entry, settings = rule_of(pair)
    if isinstance(scheme := settings.get("scheme"), BumpingScheme):
        settings["scheme"] = scheme_fields(scheme) if can_be_saved(scheme) else UNSAVED
    return {"variant": entry.name, **settings}


def made_from(fields: Document) -> Document:
    """Undo `made_fields`, among other fields."""
    said = {name: fields[name] for name in SETTINGS if name in fields}
    if said.get("scheme", UNSAVED) != UNSAVED:
        said["scheme"] = scheme_from(said["scheme"])
    return said


def _hook_size(tableau: Filling) -> Document:
    return {"k": k} if (k := getattr(tableau, "k", None)) else {}


def scheme_fields(scheme: BumpingScheme) -> Any:
    """A scheme as its name, its seed or its table."""
    rule, default = definition_of(scheme)
    if isinstance(rule, str):
        return rule
    if isinstance(rule, int):
        return {"seed": json_integer(rule)}
    if isinstance(rule, dict) and default:
        table = [{"shape": shape, "targets": pairing[:-1]} for shape, pairing in rule.items()]
        return {"table": table, "default": scheme_fields(default)}
    raise SchenstedError("a scheme defined by a function cannot be saved; give it as a table")


def scheme_from(fields: Any) -> BumpingScheme:
    """Undo `scheme_fields`."""
    if isinstance(fields, str):
        return BumpingScheme(fields)
    if isinstance(fields, dict) and "seed" in fields:
        return BumpingScheme.random(integer_from(fields["seed"]))
    entries = as_list(field(fields, "table"), "a table")
    table = {Partition(field(entry, "shape")): field(entry, "targets") for entry in entries}
    if len(table) < len(entries):
        raise SchenstedError("the table lists one shape twice")
    return BumpingScheme(table, default=scheme_from(fields.get("default", "row")))


def json_integer(number: int) -> int | str:
    """`number`, or its digits if JavaScript would round it."""
    return number if abs(number) <= 2**53 else str(printable(number))


def integer_from(value: Any) -> Any:
    """Undo `json_integer`."""
    return int(Decimal(value)) if isinstance(value, str) and _DIGITS.fullmatch(value) else value


def json_weights(weights: Sequence[Weight]) -> Sequence[Weight]:
    """Numbers of one type; fractions become strings such as "1/3"."""
    return weights if not weights or type(weights[0]) in (int, float) else list(map(str, weights))


def weights_from(items: Any) -> list[Weight]:
    """Undo `json_weights`."""
    return [
        ratio_type(0)(x) if isinstance(x, str) and FRACTION.fullmatch(x) else x
        for x in letters_from(items)
    ]


def encode(value: Any) -> str:
    """`value` as strict JSON."""

    def refuse(letter: Letter) -> None:
        raise SchenstedError(
            f"JSON holds integers, floats, strings and tuples of them, not {brief(letter)}"
        )

    try:
        text = json.dumps(value, default=refuse)
    except SchenstedError:
        raise
    except ValueError:
        raise SchenstedError(f"a number has over {MAX_DIGITS:,} digits, the limit") from None
    if "Infinity" in text:  # JSON has no such word, but every reader rounds 1e999 to it
        return re.sub(r'("(?:[^"\\]|\\.)*+")|Infinity', lambda match: match[1] or "1e999", text)
    return text


def json_pieces(document: Document) -> Iterator[str]:
    """The text of `document`; a field that is an iterator is written as it is produced."""
    yield f'{{"version": {VERSION}'
    for name, value in document.items():
        yield f', "{name}": '
        if isinstance(value, Iterator):
            yield "["
            for i, item in enumerate(value):
                yield (",\n" if i else "\n") + encode(item)
            yield "\n]"
        else:
            yield encode(value)
    yield "}\n"


def to_json(value: Any) -> str:
    """A shape, a tableau of any kind, a pair, a word or a bumping scheme, as JSON text.

    >>> to_json(sc.Tableau([[1, 2], [3]]))
    '{"version": 1, "kind": "tableau", "rows": [[1, 2], [3]]}'
    """
    return "".join(json_pieces(document_of(value))).rstrip()


def is_document(text: str) -> bool:
    """Whether `text` starts as a JSON object does, and not as a list in braces."""
    return bool(re.match(rf'{_GAP}\{{{_GAP}"[^"]*+"\s*+:', text))


def parse(text: str) -> Document:
    """The object in `text`, if this release can read it."""

    def unique(pairs: list[tuple[str, Any]]) -> Document:
        if len(fields := dict(pairs)) < len(pairs):
            raise SchenstedError("a JSON object gives one field twice")
        return fields

    try:
        document = json.loads(text.lstrip("\ufeff"), object_pairs_hook=unique)
    except json.JSONDecodeError as error:
        fault = f"this is not valid JSON ({error.msg})"
        if error.doc.startswith(("//", "/*", "#"), error.pos):
            fault = "this is a comment, which JSON does not allow"
        elif error.msg == "Extra data" and error.doc.startswith("{", error.pos):
            fault = "a second JSON object starts here; --each-line takes one a line"
        raise SchenstedError(f"line {error.lineno}, column {error.colno}: {fault}") from None
    except RecursionError:
        raise SchenstedError(f"the JSON nests more than {MAX_NESTING} deep, the limit") from None
    except SchenstedError:
        raise
    except ValueError:
        raise SchenstedError(f"a number has over {MAX_DIGITS:,} digits, the limit") from None
    if not isinstance(document, dict):
        raise SchenstedError("the JSON must be an object with a version and a kind")
    if not isinstance(version := document.get("version", VERSION), int | float):
        raise SchenstedError(f"the JSON's version must be a number, not {brief(version)}")
    if version != VERSION:
        raise SchenstedError(
            f"the JSON has format version {brief(version)}, and this release reads "
            f"version {VERSION}; upgrade schensted"
        )
    _check_depth(document)
    if "kind" not in document and "p" in document:
        document["kind"] = "pair"
    elif "kind" not in document and "table" in document:
        return {"kind": "scheme", "scheme": document}
    return document


def _check_depth(document: Document) -> None:
    level: list[Any] = [document]
    for levels in range(1, MAX_NESTING + 2):
        members = chain.from_iterable(x.values() if type(x) is dict else x for x in level)
        level = [x for x in members if type(x) in (list, dict)]
        if not level:
            return
        check_size(levels + 1, "the JSON", "levels of brackets", MAX_NESTING)


def field(document: Any, name: str) -> Any:
    """A field that must be there."""
    if not isinstance(document, Mapping) or name not in document:
        raise SchenstedError(f'the JSON has no "{name}" field')
    return document[name]


def letters_from(items: Any) -> list[Letter]:
    """A JSON list as letters: the lists inside it are tuples."""
    if not isinstance(items, list):
        raise SchenstedError(f"expected a JSON list, not {brief(items)}")
    if list not in set(map(type, items)):
        return items
    return [tuple(letters_from(x)) if type(x) is list else x for x in items]


def rows_from(rows: Any) -> list[list[Letter]]:
    """A JSON list of lists as rows of letters."""
    return list(map(letters_from, as_list(rows, "the rows")))


def hooks_from(document: Document) -> tuple[tuple[Letter, int], ...]:
    """The hooks in a document."""
    return tuple(zip(*as_hooks(rows_from(field(document, "hooks")), MAX_CELLS), strict=True))


def value_of(document: Document) -> Any:
    """Undo `document_of`."""
    kind, k = field(document, "kind"), document.get("k")
    if kind in ("array", "reverse_plane_partition"):
        weights = as_weights(list(map(weights_from, as_list(field(document, "rows"), "the rows"))))
        rows = weights.rows(weights.entries)
        return rows if kind == "array" else ReversePlanePartition(rows)
    if isinstance(kind, str) and kind in TABLEAU_KINDS:
        return tableau_of_kind(TABLEAU_KINDS[kind], rows_from(field(document, "rows")), k)
    match kind:
        case "partition":
            return Partition(field(document, "parts"))
        case "scheme":
            return scheme_from(field(document, "scheme"))
        case "pair":
            p, q = rows_from(field(document, "p")), rows_from(field(document, "q"))
            return rule_for(made_from(document)).pair(p, q)
        case "word":
            return tuple(as_word(letters_from(field(document, "word"))))
        case "biword":
            return tuple(
                tuple(as_word(letters_from(field(document, x)))) for x in ("top", "bottom")
            )
        case "matrix":
            return as_matrix(field(document, "rows"))
        case "hooks":
            return hooks_from(document)
        case "words":
            return tuple(tuple(as_word(word)) for word in rows_from(field(document, "words")))
        case "tableaux":
            listed = map(rows_from, as_list(field(document, "tableaux"), "the tableaux"))
            cls = RimHookTableau if k else SkewTableau if "inner" in document else Tableau
            return tuple(tableau_of_kind(cls, rows, k) for rows in listed)
        case "plane_partitions":
            return tuple(
                map(PlanePartition, as_list(field(document, kind), "the plane partitions"))
            )
        case "row_lengths":
            return tuple(weights_from(field(document, "lengths")))
        case "last_passage":
            path = tuple(map(as_cell, as_list(field(document, "path"), "the path")))
            return LastPassage(weights_from([field(document, "time")])[0], path)
        case "sum":
            terms = as_list(field(document, "terms"), "the terms")
            found = {
                Partition(field(x, "shape")): integer_from(field(x, "coefficient")) for x in terms
            }
            if len(found) < len(terms):
                raise SchenstedError("the sum lists one shape twice")
            return as_sum(found)
        case "partitions":
            return tuple(map(Partition, as_list(field(document, kind), "the partitions")))
        case "characters" | "kostka":
            values = rows_from(field(document, "values"))
            return document | {"values": [list(map(integer_from, row)) for row in values]}
        case "experiment":
            return document | {"seed": integer_from(field(document, "seed"))}
    if kind in _REPORTS:
        return document
    raise SchenstedError(f"the JSON has the unknown kind {brief(kind)}")


def from_json(text: str) -> Any:
    """The value that `to_json` or the command wrote, checked as any other input is.

    >>> from_json('{"version": 1, "kind": "partition", "parts": [2, 1]}')
    Partition([2, 1])
    """
    with as_bad_input():
        return value_of(parse(text))
