"""A growth diagram, square by square."""

import itertools
from collections.abc import Iterator

from schensted.insertion.growth import GrowthDiagram, local_rule, new_cell, times_by_letter
from schensted.pictures.figures.plots import growth_parts
from schensted.pictures.palette import WARM
from schensted.pictures.scene import Item, Path, shown
from schensted.stories.frames import Frame, still

_RULES = {
    "cross": "The square has a cross, so {corner} gains its lone cell, in row {row}",
    "same": "The square has no cross and its three shapes are alike, so nothing grows",
    "one": "Only one side has grown, so the fourth corner copies that side",
    "union": "The two sides have grown by different cells, so the fourth corner gets both",
    "bump": "Both sides have grown by the same cell, so that is bumped to row {row}",
}


def growth_story(diagram: GrowthDiagram, notation: str) -> Iterator[Frame]:
    """Each shape from the three to its left and below it."""
    grid, sprites, side = growth_parts(diagram, notation)
    shapes, times = diagram.shapes, times_by_letter(diagram)
    known: list[Item] = [sprite for point, sprite in sprites.items() if 0 in point]
    yield still(
        "A cross marks each letter, with time across and letters up. The shapes on the left and "
        "bottom edges are empty, and each other one follows from three of its neighbours.",
        [*grid.items, *known],
        grid.characters,
    )
    for time, level in itertools.product(range(len(times)), repeat=2):
        corner, left = shapes[time][level : level + 2]
        below = shapes[time + 1][level]
        case, shape = local_rule(diagram.scheme, corner, left, below, times[level] == time)
        row = new_cell(left, shape)[0] + 1 if shape != left else 0
        rule = _RULES[case].format(corner=list(corner) or "the empty shape", row=row)
        known.append(sprites[time + 1, level + 1])
        corners = [(time, level), (time + 1, level), (time + 1, level + 1), (time, level + 1)]
        points = tuple((x * side, -y * side) for x, y in corners)
        square = Path(points, None, fill=WARM, closed=True)
        yield still(
            f"Time {time + 1}, letter {shown(diagram.word[times[level]])}. {rule}. "
            f"The new shape is {list(shape) or 'empty'}.",
            [square, *grid.items, *known],
            grid.characters,
        )
    p, q = (
        " / ".join(" ".join(map(shown, x)) for x in t) or "empty" for t in (diagram.p, diagram.q)
    )
    yield still(
        f"The shapes up the right edge spell P, which is {p}. Those along the top spell Q, "
        f"which is {q}.",
        [*grid.items, *known],
        grid.characters,
    )
