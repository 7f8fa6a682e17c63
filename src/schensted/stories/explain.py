"""`explain`: an algorithm's work, one step at a time, as text or as a player."""

import os
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple, overload

from schensted.core.errors import SchenstedError, plural
from schensted.core.filling import RowsLike, TableauPair
from schensted.core.inputs import as_integer, as_word, position
from schensted.core.limits import MAX_EXPLAINED, MAX_STEPS, check_size
from schensted.core.tableau import require_standard
from schensted.families.knuth import KnuthClass, class_of
from schensted.insertion.rsk import as_pair
from schensted.insertion.schemes import ROW, SchemeLike, as_scheme, check_repeats
from schensted.insertion.step import newcomer, tableau_under
from schensted.pictures.draw import Picture, save_as
from schensted.pictures.figures.plots import word_of
from schensted.pictures.grid import Grid
from schensted.ranks.shadows import ShadowLines
from schensted.rimhooks.correspondence import as_hooks
from schensted.rimhooks.tableau import RimHookTableau
from schensted.stories import player
from schensted.stories.bumps import Frame, class_story, insertion_story, inverse_story
from schensted.stories.hooks import hook_story
from schensted.stories.ranks import rank_story


class Step(NamedTuple):
    """What happens, and how things stand afterwards."""

    sentence: str
    picture: Picture


class Explanation(Sequence[Step]):
    """What `explain` gives: a sequence of steps. It plays in a notebook."""

    def __init__(self, title: str, frames: Iterator[Frame]) -> None:
        self._title, self._frames = title, list(islice(frames, MAX_STEPS + 1))
        if len(self._frames) > MAX_STEPS:
            raise SchenstedError(f"the explanation has too many steps; the limit is {MAX_STEPS:,}")

    def __len__(self) -> int:
        return len(self._frames)

    @overload
    def __getitem__(self, index: int) -> Step: ...
    @overload
    def __getitem__(self, index: slice) -> list[Step]: ...
    def __getitem__(self, index: int | slice) -> Step | list[Step]:
        if isinstance(index, slice):
            return [self[i] for i in range(len(self))[index]]
        sentence, scene = self._frames[index]
        return Step(sentence, Picture(scene()))

    def text(self) -> str:
        """Each sentence, numbered, over its picture."""
        return "\n\n".join(f"{i}. {x.sentence}\n{x.picture}" for i, x in enumerate(self, 1))

    def html(self) -> str:
        """A page that plays the steps. It is one file, and uses no network."""
        return player.page(self._title, self._repr_html_())

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a `.html` or a `.txt` file."""
        save_as(path, {".html": self.html, ".txt": self.text})

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"<Explanation: {self._title}, in {plural(len(self), 'step')}>"

    def _repr_html_(self) -> str:
        return player.widget(self._title, self._frames)


def _check_cells(cells: int) -> None:
    check_size(cells, "an explanation's tableau", "cells", MAX_EXPLAINED)


def explain(
    word: Any,
    *,
    scheme: SchemeLike = "row",
    k: int | None = None,
    into: RowsLike | None = None,
    notation: str = "english",
) -> Explanation:
    """The steps of inserting `word`, into the empty tableau or `into` a given one.

    >>> explain([7, 6])[4].sentence
    '6 takes the place of 7 in row 1; 7 moves to row 2.'

    With `k`, the word is of rim hooks. In place of a word, a `TableauPair` is taken apart again,
    a `KnuthClass` is searched, and `shadow_lines` are built round by round.
    """
    rule = as_scheme(scheme)
    Grid(notation)  # checks the name
    if isinstance(word, TableauPair | KnuthClass | ShadowLines) and (k, into) != (None, None):
        raise SchenstedError("k and into apply only to a word that is being inserted")
    if rule != ROW and (k is not None or isinstance(word, KnuthClass | ShadowLines)):
        raise SchenstedError("scheme applies only to a word of letters, or to a pair")
    if isinstance(word, TableauPair):
        p, q = as_pair(word.p, word.q, rule)
        _check_cells(p.size)
        require_standard(q, "Q")
        return Explanation("From P and Q back to the word", inverse_story(p, q, rule, notation))
    if isinstance(word, KnuthClass):
        p, rule = class_of(word)
        _check_cells(p.size)
        return Explanation("Every word of a tableau", class_story(p, rule, notation))
    if isinstance(word, ShadowLines):
        _check_cells(len(letters := word_of(word)))
        return Explanation("P and Q by ranks", rank_story(letters, notation))
    if k is not None:
        k = as_integer(k, "k", 1)
        hooks = list(zip(*as_hooks(word, k), strict=True))
        start = None if into is None else RimHookTableau(into, k)
        _check_cells(k * len(hooks) + (start.size if start else 0))
        return Explanation("Rim hook insertion", hook_story(hooks, k, start, notation))
    letters = as_word(word)
    tableau = None if into is None else tableau_under(rule, into)
    _check_cells(len(letters) + (tableau.size if tableau else 0))
    check_repeats(rule, letters, position)
    for letter in letters if tableau else ():
        newcomer(tableau or (), letter, rule)
    return Explanation(
        "From a word to its tableaux", insertion_story(letters, tableau, rule, notation)
    )
