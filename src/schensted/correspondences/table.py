"""Every correspondence. Nothing outside this table lists them, or names one."""

from collections.abc import Mapping
from functools import partial
from typing import Any, NamedTuple

from schensted.core.errors import SchenstedError, brief
from schensted.core.filling import Filling, RowsLike, TableauPair, checked_pair, made_by
from schensted.core.inputs import as_integer, as_integers
from schensted.core.tableau import Tableau
from schensted.insertion import biwords, co_rsk, dual, hecke, rsk, shifted, star
from schensted.insertion.correspondence import Correspondence
from schensted.insertion.schemes import ROW, UNSAVED, as_scheme, as_setting
from schensted.matrices.correspondences import BURGE, MATRIX
from schensted.rimhooks import correspondence, dominoes, ribbons
from schensted.rimhooks.tableau import RimHookTableau

# Where no variant is named, the first entry that fits is meant.
TABLE = {
    entry.name: entry
    for entry in (
        rsk.RSK,
        biwords.BIWORD,
        MATRIX,
        dual.DUAL,
        BURGE,
        co_rsk.CO_RSK,
        star.STAR,
        hecke.EDELMAN_GREENE,
        hecke.HECKE,
        shifted.SHIFTED,
        correspondence.RIM_HOOK,
        dominoes.DOMINO,
        ribbons.RIBBON,
    )
}
DEFAULT = next(iter(TABLE))


class Rule(NamedTuple):
    """A correspondence with its settings."""

    entry: Correspondence
    settings: dict[str, Any]

    @property
    def k(self) -> int | None:
        """The size of the rim hooks, if P and Q are made of them."""
        return self.settings.get("k", self.entry.k)

    @property
    def keywords(self) -> dict[str, Any]:
        """The settings that insertion takes, which a matrix's size is not among."""
        return {name: x for name, x in self.settings.items() if name in self.entry.settings}

    def forward(self, given: Any) -> TableauPair[Any, Any]:
        """P and Q of an input."""
        lines = given if self.entry.takes == "biword" else [given]
        return self.entry.forward(*lines, **self.keywords)

    def backward(self, pair: TableauPair[Any, Any]) -> Any:
        """The input of P and Q."""
        return self.entry.backward(*pair, **self.settings)

    def pair(self, p: Any, q: Any) -> TableauPair[Any, Any]:
        """Rows as the kinds of tableau that this makes, in a pair that remembers it."""
        kinds = (partial(tableau_of_kind, kind, k=self.k) for kind in self.entry.kinds)
        return made_by(self.entry.name, *checked_pair(p, q, *kinds), **self.settings)


def tableau_of_kind(kind: type[Filling], rows: RowsLike, k: int | None = None) -> Filling:
    """`rows` as a tableau of any kind."""
    return RimHookTableau(rows, needed_k(k)) if kind is RimHookTableau else kind(rows)


def needed_k(k: int | None) -> int:
    """The size of rim hooks, which must have been given."""
    if k is None:
        raise SchenstedError("the size of the rim hooks is missing; give it with -k")
    return as_integer(k, "k", 1)


def named(variant: Any) -> Correspondence:
    """The entry of this name."""
    if not isinstance(variant, str) or variant not in TABLE:
        raise SchenstedError(f"the variant is one of {', '.join(TABLE)}; not {brief(variant)}")
    return TABLE[variant]


def rule_for(said: Mapping[str, Any]) -> Rule:
    """The correspondence that a "variant" and its settings describe."""
    scheme, k = said.get("scheme", ROW), said.get("k")
    fitting = (name for name, x in TABLE.items() if k is None or "k" in x.settings)
    entry = named(said["variant"] if "variant" in said else next(fitting))
    settings: dict[str, Any] = {}
    if scheme not in (ROW, "row"):
        if "scheme" not in entry.settings:
            takers = ", ".join(name for name, x in TABLE.items() if "scheme" in x.settings)
            raise SchenstedError(f"a scheme applies only to the variant {takers}, not {entry.name}")
        settings |= {"scheme": UNSAVED} if scheme == UNSAVED else as_setting(as_scheme(scheme))
    if "k" in entry.settings:
        settings["k"] = needed_k(k)
    elif k not in (None, entry.k):
        raise SchenstedError(f"-k does not go with the variant {entry.name}")
    if entry.takes == "matrix" and "size" in said:
        settings["size"] = tuple(as_integers(said["size"], "the size", "side"))
    return Rule(entry, settings)


def rule_of(pair: TableauPair[Any, Any], **overruled: Any) -> Rule:
    """What made `pair`; if it does not know, the first entry with its kinds of tableau."""
    kinds = tuple(type(t) if isinstance(t, Filling) else Tableau for t in pair)
    fitting = (name for name, entry in TABLE.items() if entry.kinds == kinds)
    variant = overruled.get("variant") or pair.variant or next(fitting, None)
    if variant is None:
        raise TypeError(f"no correspondence pairs a {kinds[0].__name__} with a {kinds[1].__name__}")
    size = {"k": pair.p.k} if isinstance(pair.p, RimHookTableau) else {}
    return rule_for(size | pair.settings | overruled | {"variant": variant})
