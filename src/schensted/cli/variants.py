"""Each correspondence as the command sees it: what it reads, and what its inverse writes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

import schensted
from schensted.cli import terminal
from schensted.cli.outputs import Result, word_result
from schensted.core.errors import SchenstedError
from schensted.core.filling import TableauPair
from schensted.core.inputs import Word
from schensted.core.limits import LARGE
from schensted.formats.documents import Document, document_of, encode, scheme_from
from schensted.formats.reader import Reader, Source, settings_of
from schensted.formats.text import biword_lines, grid_lines, letter_text, pair_lines
from schensted.insertion.biwords import Matrix
from schensted.insertion.rsk import inverse_rsk, rsk
from schensted.rimhooks.correspondence import inverse_rim_hook_rsk, rim_hook_rsk
from schensted.rimhooks.tableau import RimHookTableau

AnyPair: TypeAlias = TableauPair[Any, Any]


@dataclass(frozen=True)
class Variant:
    """Both directions. Each is given the settings; the forward one may add to them."""

    forward: Callable[[Reader, Source, Document], AnyPair]
    backward: Callable[[AnyPair, Document], Result]


def comments_for(settings: Document) -> list[str]:
    """What `inverse` must know about how a pair was made."""
    said = {name: value for name, value in settings.items() if value not in ("rsk", "row")}
    return [f"{name}: {x if isinstance(x, str) else encode(x)}" for name, x in said.items()]


def pair_result(pair: AnyPair, settings: Document, notation: str) -> Result:
    """P and Q, and how they were made."""
    columns = max((terminal.width() - 11) // (2 * len(str(pair.p.size)) + 2), 1)
    return Result(
        lambda: _lines(pair, notation),
        lambda: {"kind": "pair", **settings} | document_of(pair) | settings,
        drawn=lambda: pair,
        comments=comments_for(settings),
        preview=lambda: pair_lines(*pair, corner=(terminal.SHORT_LINES, columns)),
    )


def _lines(pair: AnyPair, notation: str) -> list[str]:
    """Rim hooks are shown with their borders, where those can be read back and are not too many."""
    p, french = pair.p, notation == "french"
    if (
        isinstance(p, RimHookTableau)
        and 0 < p.size <= LARGE
        and all(letter_text(x) == str(x) for x in p.content)
    ):
        lines = schensted.draw(pair, notation="french" if french else "english").text().split("\n")
        return [lines[-1], *lines[:-1]] if french else lines
    heading, *lines = pair_lines(*pair)
    return [heading, *lines[:: -1 if french else 1]]


def _insert_hooks(reader: Reader, source: Any, settings: Document) -> AnyPair:
    k = settings.get("k") or settings_of(source).get("k")
    if k is None:
        raise SchenstedError("the size of the rim hooks is missing; give it with -k")
    settings["k"] = k
    return rim_hook_rsk(reader.hooks(source), k)


def _remove_hooks(pair: AnyPair, settings: Document) -> Result:
    hooks = inverse_rim_hook_rsk(pair.p, pair.q, pair.p.k)
    return Result(
        lambda: [" ".join(f"{letter_text(letter)}:{width}" for letter, width in hooks)],
        lambda: {"kind": "hooks", "k": pair.p.k, "hooks": hooks},
    )


def _biword_result(lines: tuple[Word, Word]) -> Result:
    top, bottom = lines
    return Result(
        lambda: biword_lines(top, bottom), lambda: {"kind": "biword", "top": top, "bottom": bottom}
    )


def _matrix_result(matrix: Matrix) -> Result:
    return Result(lambda: grid_lines(matrix), lambda: {"kind": "matrix", "rows": matrix})


def _on_words(forward: Callable[[Word], AnyPair], backward: Callable[..., Word]) -> Variant:
    return Variant(
        lambda reader, source, _: forward(reader.word(source)),
        lambda pair, _: word_result(backward(*pair)),
    )


def _on_biwords(forward: Callable[..., AnyPair], backward: Callable[..., Any]) -> Variant:
    return Variant(
        lambda reader, source, _: forward(*reader.biword(source)),
        lambda pair, _: _biword_result(backward(*pair)),
    )


def _on_matrices(forward: Callable[[Matrix], AnyPair], backward: Callable[..., Matrix]) -> Variant:
    def read(reader: Reader, source: Source, settings: Document) -> AnyPair:
        matrix = reader.matrix(source)
        settings["size"] = [len(matrix), len(matrix[0]) if matrix else 0]
        return forward(matrix)

    return Variant(read, lambda pair, said: _matrix_result(backward(*pair, size=said.get("size"))))


def scheme_in(settings: Document) -> Any:
    """The scheme that `settings` describe."""
    return scheme_from(settings.get("scheme", "row"))


VARIANTS = {
    "rsk": Variant(
        lambda reader, source, settings: rsk(reader.word(source), scheme=scheme_in(settings)),
        lambda pair, settings: word_result(inverse_rsk(*pair, scheme=scheme_in(settings))),
    ),
    "biword": _on_biwords(schensted.rsk_biword, schensted.inverse_rsk_biword),
    "matrix": _on_matrices(schensted.rsk_matrix, schensted.inverse_rsk_matrix),
    "dual": _on_biwords(schensted.dual_rsk, schensted.inverse_dual_rsk),
    "burge": _on_matrices(schensted.burge, schensted.inverse_burge),
    "edelman-greene": _on_words(schensted.edelman_greene, schensted.inverse_edelman_greene),
    "hecke": _on_words(schensted.hecke, schensted.inverse_hecke),
    "shifted": _on_words(schensted.shifted_rsk, schensted.inverse_shifted_rsk),
    "rim-hook": Variant(_insert_hooks, _remove_hooks),
    "domino": _on_words(schensted.domino_rsk, schensted.inverse_domino_rsk),
}
