"""The kinds of JSON document: each is an object with a `version`, a `kind` and its own fields."""

from functools import singledispatch
from typing import Any

from schensted.core.errors import SchenstedError, as_bad_input, brief
from schensted.core.filling import Filling, TableauPair
from schensted.core.inputs import Letter, as_cell, as_list, as_word
from schensted.core.limits import MAX_CELLS
from schensted.core.partition import Partition
from schensted.core.set_valued import SetValuedTableau
from schensted.core.shifted import ShiftedPrimedTableau, ShiftedTableau
from schensted.core.skew import SkewTableau
from schensted.core.tableau import RowStrictTableau, Tableau
from schensted.correspondences.table import DEFAULT, rule_for, rule_of, tableau_of_kind
from schensted.formats.json_text import (
    Document,
    field,
    integer_from,
    json_integer,
    json_pieces,
    json_weights,
    letters_from,
    parse,
    rows_from,
    weights_from,
)
from schensted.insertion.schemes import UNSAVED, BumpingScheme, can_be_saved, definition_of
from schensted.matrices.passage import LastPassage
from schensted.matrices.patterns import GelfandTsetlinPattern
from schensted.matrices.plane import PlanePartition, ReversePlanePartition
from schensted.matrices.weights import as_matrix, as_weights
from schensted.representations.decomposition import Decomposition
from schensted.representations.products import as_sum
from schensted.rimhooks.correspondence import as_hooks
from schensted.rimhooks.tableau import RimHookTableau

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


def to_json(value: Any) -> str:
    """A shape, a tableau of any kind, a pair, a word or a bumping scheme, as JSON text.

    >>> to_json(sc.Tableau([[1, 2], [3]]))
    '{"version": 1, "kind": "tableau", "rows": [[1, 2], [3]]}'
    """
    return "".join(json_pieces(document_of(value))).rstrip()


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
