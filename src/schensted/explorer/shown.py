"""What a view gives."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from schensted.core.filling import Filling, style_of
from schensted.formats.json_text import Document
from schensted.pictures.scene import Point, shown
from schensted.stories.explain import Step


class Spot(NamedTuple):
    """A cell that can be clicked in the last step, and the move that this makes."""

    move: str
    label: str
    corners: Sequence[Point]


@dataclass
class Shown:
    """One or more steps, and the other forms of the same thing."""

    title: str
    steps: Sequence[Step]
    document: Callable[[], Document]
    code: Callable[[], list[str]]
    """Lines of Python that make either `steps` or a `picture`."""
    summary: str = ""
    spots: Sequence[Spot] = ()


def spelled(**tableaux: Filling) -> str:
    """Small tableaux in words, which a screen reader cannot get from their picture."""
    return ",  ".join(
        f"{name} = "
        + (
            " / ".join(
                " ".join("\u00b7" if x is None else shown(style_of(t).spelled(x)) for x in row)
                for row in t
            )
            or "∅"
        )
        for name, t in tableaux.items()
        if t.size <= 60
    )
