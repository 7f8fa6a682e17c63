"""Insertion, its inverse and the Knuth class search, told one bump at a time."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from schensted.core.errors import place, plural
from schensted.core.filling import Rows, entries
from schensted.core.inputs import Letter
from schensted.core.partition import Cell
from schensted.core.tableau import Tableau
from schensted.families.knuth import search
from schensted.insertion.inserters import cells_in_order
from schensted.insertion.schemes import COLUMN, ROW, BumpingScheme, inserter_for, is_classical
from schensted.pictures.grid import Grid
from schensted.pictures.palette import COOL, FAINT, MUTED, PAPER, WARM
from schensted.pictures.scene import Item, Label, Scene, Square, shown


class Frame(NamedTuple):
    """A sentence, and the way to make its scene, which waits until the story is known to fit."""

    sentence: str
    scene: Callable[[], Scene]


@dataclass
class _Stage:
    """Tiles, known by their numbers, in the slots of a word, in P, or on their way to a cell."""

    texts: list[str]
    shape: Sequence[int]
    slots: int
    scheme: BumpingScheme
    notation: str
    word: dict[int, int] = field(default_factory=dict)
    p: dict[Cell, int] = field(default_factory=dict)
    q: dict[Cell, int] | None = None
    flying: tuple[int, Cell] | None = None
    ghosts: Sequence[str] = ()
    """What the slots show once their tiles have left."""

    def frame(self, sentence: str, trail: Sequence[Cell] = ()) -> Frame:
        still = replace(self, word=dict(self.word), p=dict(self.p))
        still.q = None if self.q is None else dict(self.q)
        return Frame(sentence, partial(still.scene, sentence, tuple(trail)))

    def scene(self, title: str, trail: Sequence[Cell]) -> Scene:
        grid = Grid.fitting([*self.texts, str(self.slots)], self.notation)
        margin = 2 if self.scheme == COLUMN or self.notation == "russian" else 1
        top = grid.box(self.shape).top - (margin if self.notation == "english" else 0) - 1.5
        left = grid.box(self.shape).left
        line = replace(grid, notation="english", height=1, x=left, y=round(top * 2) / 2)
        if self.notation == "russian":
            line = replace(
                line, width=(grid.columns + 3) / grid.characters[0], height=2 / grid.characters[1]
            )
        items: list[Item] = [
            line.tile((0, i), Square(text), stroke=FAINT, ink=MUTED)
            for i, text in enumerate(self.ghosts or [""] * self.slots)
        ]
        items.append(Label(*grid.point(0.5, -1.5), " "))  # keeps text frames in line
        items += [line.tile((0, i), Square(self.texts[x]), key=x) for i, x in self.word.items()]
        for cell, x in self.p.items():
            fill = WARM if cell in trail[-1:] else COOL if cell in trail else PAPER
            items.append(grid.tile(cell, Square(self.texts[x], fill, fill == WARM), key=x))
        if self.scheme != COLUMN or not self.flying:
            items.append(grid.name_over(self.shape, "P"))
        if self.q is not None:
            beside = grid.beside(self.shape, self.shape)
            items += [beside.tile(cell, Square(str(x)), key=-x) for cell, x in self.q.items()]
            items.append(beside.name_over(self.shape, "Q"))
        if self.flying:
            x, (r, c) = self.flying
            wings = (-1.5, c) if self.scheme == COLUMN else (r, -1.5)
            items.append(grid.tile(wings, Square(self.texts[x], WARM), key=x))
        return Scene(items, title, grid.characters)

    def where(self, cell: Cell) -> str:
        if is_classical(self.scheme):
            return f"row {cell[0] + 1}" if self.scheme == ROW else f"column {cell[1] + 1}"
        return place(*cell)

    def _bumps(self, tile: int, path: Sequence[Cell], start: int) -> Iterator[Frame]:
        """The bumps along `path` from `start`, all but the last cell's."""
        for i in range(start, len(path) - 1):
            mover, tile, self.p[path[i]] = self.texts[tile], self.p[path[i]], tile
            self.flying = tile, path[i + 1]
            yield self.frame(
                f"{mover} takes the place of {self.texts[tile]} in {self.where(path[i])}; "
                f"{self.texts[tile]} moves to {self.where(path[i + 1])}.",
                path[: i + 1],
            )

    def insert(self, slot: int, path: Sequence[Cell], opening: str) -> Iterator[Frame]:
        """The tile in `slot` enters P along `path`."""
        self.flying = self.word.pop(slot), path[0]
        yield self.frame(f"{opening} {self.texts[self.flying[0]]} goes to {self.where(path[0])}.")
        yield from self._bumps(self.flying[0], path, 0)
        tile, self.flying, recorded = self.flying[0], None, ""
        self.p[path[-1]] = tile
        if self.q is not None:
            self.q[path[-1]], recorded = slot + 1, f"; Q records {slot + 1} there"
        yield self.frame(
            f"{self.texts[tile]} makes a new cell in {self.where(path[-1])}{recorded}.", path
        )

    def delete(self, slot: int, path: Sequence[Cell], opening: str) -> Iterator[Frame]:
        """A tile leaves P along `path`, for `slot`."""
        tile = self.p.pop(path[0])
        sentence = f"{opening} {self.texts[tile]} leaves {place(*path[0])}"
        if self.q is not None:
            del self.q[path[0]]
        if len(path) > 1:
            self.flying = tile, path[1]
            yield self.frame(f"{sentence} and moves to {self.where(path[1])}.")
            yield from self._bumps(tile, path, 1)
            mover, tile, self.flying = self.flying[0], self.p[path[-1]], None
            self.p[path[-1]] = mover
            sentence = (
                f"{self.texts[mover]} takes the place of {self.texts[tile]} in "
                f"{self.where(path[-1])}; {self.texts[tile]} leaves the tableau"
            )
        self.word[slot] = tile
        yield self.frame(f"{sentence} and is letter {slot + 1} of the word.", path)

    def spelled(self) -> str:
        return " ".join(self.texts[self.word[slot]] for slot in sorted(self.word)) or "empty"


def _stage_holding(
    rows: Rows, more: Sequence[Letter], shape: Sequence[int], scheme: BumpingScheme, notation: str
) -> _Stage:
    """A stage with `rows` in P, and the letters `more` in the word."""
    cells = dict(entries(rows))
    texts = list(map(shown, [*more, *cells.values()]))
    word, p = {i: i for i in range(len(more))}, {x: i for i, x in enumerate(cells, len(more))}
    return _Stage(texts, shape, len(more) or len(cells), scheme, notation, word, p)


def insertion_story(
    word: Sequence[Letter], into: Tableau | None, scheme: BumpingScheme, notation: str
) -> Iterator[Frame]:
    """Insert `word`: into a given tableau, or into the empty one while Q keeps the record."""
    inserter = inserter_for(scheme, into or ())
    paths = [inserter.insert(letter) for letter in word]
    stage = _stage_holding(into or (), word, list(map(len, inserter.rows())), scheme, notation)
    stage.q = {} if into is None else None
    stage.slots, stage.ghosts = len(word), stage.texts[: len(word)]
    yield stage.frame(f"The word is {stage.spelled()}. Its letters enter P from left to right.")
    for slot, path in enumerate(paths):
        yield from stage.insert(slot, path, f"Letter {slot + 1} of {len(word)}:")
    yield stage.frame(f"Every letter is in, and the shape is {list(stage.shape)}.")


def inverse_story(p: Tableau, q: Tableau, scheme: BumpingScheme, notation: str) -> Iterator[Frame]:
    """Take P apart in the order that Q gives."""
    stage, inserter = _stage_holding(p, (), p.shape, scheme, notation), inserter_for(scheme, p)
    stage.q = {cell: label for label, cell in enumerate(cells_in_order(q), 1)}
    yield stage.frame(
        "Q says when each cell was made, so the insertions can be undone, last first."
    )
    for cell, label in reversed(list(stage.q.items())):
        yield from stage.delete(label - 1, inserter.delete(cell)[1], f"Q's greatest is {label}, so")
    yield stage.frame(f"P and Q are used up, and the word is {stage.spelled()}.")


def class_story(p: Tableau, scheme: BumpingScheme, notation: str) -> Iterator[Frame]:
    """Mäkinen and Nummenmaa's search, with its backtracking."""
    stage, found = _stage_holding(p, (), p.shape, scheme, notation), 0
    yield stage.frame("Any corner may have been made last. Try each in turn, lowest first.")
    for step in search(inserter_for(scheme, p), p.shape):
        slot = p.size - len(step.tail)
        if step.kind == "delete":
            yield from stage.delete(slot, step.path, "Try a corner:")
        elif step.kind == "restore":
            yield from stage.insert(slot - 1, step.path, "Back up:")
        else:
            found += 1
            yield stage.frame(f"The tableau is used up, so word {found} is {stage.spelled()}.")
    yield stage.frame(f"Every corner has been tried. The class has {plural(found, 'word')}.")
