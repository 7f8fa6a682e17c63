"""Rim hook insertion, told as in Lee's Figure 4.4: the inner part A beside the outer part B."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from schensted.core.errors import place
from schensted.core.inputs import Letter
from schensted.pictures.figures.tableaux import tints_for
from schensted.pictures.grid import Grid
from schensted.pictures.palette import FAINT, RED, THICK
from schensted.pictures.scene import Item, Scene, Square, shown
from schensted.rimhooks.bumping import HookInserter, hook_of_width
from schensted.rimhooks.correspondence import rim_hook_insert
from schensted.rimhooks.snakes import RimHook
from schensted.rimhooks.tableau import Piece, RimHookTableau
from schensted.stories.bumps import Frame

_CASES = {
    "disjoint": "Case 1: the hook of {}s misses the bumping hook, and crosses to A as it is.",
    "overlap": "Case 2: the hook of {}s overlaps the bumping hook; the shared cells move one step "
    "out along their diagonals as it crosses to A.",
    "equal": "Case 3: the hook of {}s is the bumping hook; it slides down the border of A until it "
    "fits, and the bumping hook goes with it.",
}


@dataclass(frozen=True)
class _Stage:
    """Two panels, each with room for the final shape."""

    left: Grid
    right: Grid
    shape: Sequence[int]
    tints: Mapping[object, str]

    def frame(
        self, sentence: str, panels: Mapping[str, Mapping[int, Piece]], sigma: RimHook | None
    ) -> Frame:
        return Frame(sentence, partial(self._scene, sentence, panels, sigma))

    def _scene(
        self, title: str, panels: Mapping[str, Mapping[int, Piece]], sigma: RimHook | None
    ) -> Scene:
        tiles: list[Item] = []
        lines: list[Item] = []
        outlines: list[Item] = []
        for grid, (name, pieces) in zip((self.left, self.right), panels.items(), strict=False):
            marked = sigma if sigma and name != "hook" else ()
            for number, (letter, hook) in pieces.items():
                fill = self.tints.get(letter, "ffffff") if name != "Q" else "ffffff"
                for i, cell in enumerate(hook):
                    square = Square(shown(letter), fill, cell in marked)
                    tiles.append(grid.tile(cell, square, stroke=FAINT, key=(number, i)))
                lines.append(grid.border(hook))
            lines.append(grid.name_over(self.shape, name)._replace(italic=len(name) == 1))
            if marked:
                outlines.append(grid.border(marked, RED, THICK)._replace(caption=""))
        return Scene([*tiles, *lines, *outlines], title, self.left.characters)


def hook_story(
    hooks: Sequence[tuple[Letter, int]], k: int, into: RimHookTableau | None, notation: str
) -> Iterator[Frame]:
    """Insert `hooks`: into a given tableau, or into the empty one while Q keeps the record."""
    tableaux = [RimHookTableau([], k) if into is None else into]
    for hook in hooks:
        tableaux.append(rim_hook_insert(tableaux[-1], hook).tableau)
    letters, shape = tableaux[-1].content, tableaux[-1].shape
    grid = Grid.fitting([*map(shown, letters), str(len(hooks))], notation)
    stage = _Stage(grid, grid.beside(shape, shape), shape, tints_for(letters))
    q: dict[int, Piece] = {}
    if not hooks:
        yield stage.frame(
            "There is no hook to insert.", {"P": dict(enumerate(tableaux[0].hooks))}, None
        )
    for time, ((letter, width), tableau) in enumerate(zip(hooks, tableaux, strict=False), 1):
        # Numbers are renewed for each insertion, since equal hooks may have been retiled.
        first, name, tau = time * 1000, shown(letter), hook_of_width(width, k)
        outer = dict(enumerate(tableau.hooks, first + 1))
        yield stage.frame(
            f"Hook {time} of {len(hooks)} holds {name} and has width {width}.",
            {"P": dict(outer), "hook": {first: (letter, tau)}},
            None,
        )
        inner = {number: outer.pop(number) for number, x in list(outer.items()) if x[0] <= letter}
        for step in HookInserter(tableau.hooks).insert(letter, tau):
            if step.case == "position":
                inner[first] = letter, step.after
                sentence = (
                    f"A takes the hooks up to {name}, and B the rest. The new hook slides down the "
                    f"border of A until it fits, with its head in {place(*step.after.head)}. "
                    "It is the first bumping hook."
                )
            else:
                del outer[number := next(iter(outer))]
                inner[number], sentence = (
                    (step.letter, step.after),
                    _CASES[step.case].format(shown(step.letter)),
                )
            yield stage.frame(sentence, {"A": dict(inner), "B": dict(outer)}, step.sigma)
        sentence, panels = (
            "B is used up, so A is the new P. It has grown by the bumping hook",
            {"P": inner},
        )
        if into is None:
            q[-time] = time, step.sigma
            sentence, panels["Q"] = f"{sentence}; Q records {time} there", dict(q)
        yield stage.frame(f"{sentence}.", panels, step.sigma)
