"""`draw`: from any of the library's values to a picture."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

from schensted.core.errors import SchenstedError, brief
from schensted.core.filling import Filling, TableauPair, checked_pair
from schensted.core.foreign import as_native
from schensted.core.inputs import as_cell, as_integer, as_list
from schensted.core.limits import LARGE
from schensted.core.partition import Cell, Partition
from schensted.core.skew import straight_or_skew
from schensted.core.tableau import Tableau
from schensted.families.family import Family
from schensted.families.knuth import KnuthClass
from schensted.families.longest import LongestIncreasingSubsequences
from schensted.families.partitions import Partitions
from schensted.formats.files import replacing
from schensted.insertion.growth import GrowthDiagram
from schensted.insertion.schemes import SchemeLike, as_scheme
from schensted.insertion.step import Deletion, Insertion
from schensted.matrices.growth import MatrixGrowthDiagram
from schensted.matrices.passage import LastPassage
from schensted.matrices.patterns import GelfandTsetlinPattern
from schensted.matrices.plane import PlanePartition
from schensted.pictures.figures import (
    graphs,
    matrices,
    outlines,
    plots,
    posets,
    sequences,
    sums,
    tableaux,
)
from schensted.pictures.figures.tableaux import describe, highlighted, panel_of, panels_scene
from schensted.pictures.grid import Grid
from schensted.pictures.palette import COOL
from schensted.pictures.render.latex import to_latex
from schensted.pictures.render.svg import to_svg
from schensted.pictures.render.text import to_text
from schensted.pictures.scene import Scene
from schensted.ranks.shadows import ShadowLines
from schensted.representations.decomposition import Decomposition, product_of
from schensted.representations.products import as_sum
from schensted.rimhooks.correspondence import RimHookDeletion, RimHookInsertion
from schensted.rimhooks.snakes import RimHook
from schensted.slides.taquin import Slide


def save_as(path: str | os.PathLike[str], writers: Mapping[str, Callable[[], str]]) -> None:
    """Write what the writer for the file's extension gives, replacing the file atomically."""
    suffix = Path(path).suffix.lower()
    if suffix not in writers:
        raise SchenstedError(f"{brief(os.fspath(path))} must end in {' or '.join(writers)}")
    with replacing(path) as stream:
        stream.write(writers[suffix]() + "\n")


class Picture:
    """What `draw` gives: one picture in three formats. It shows itself in a notebook."""

    def __init__(self, scene: Scene) -> None:
        self._scene = scene

    def text(self) -> str:
        """The picture in box-drawing characters."""
        return to_text(self._scene)

    def svg(self) -> str:
        """The picture as an SVG image."""
        return to_svg(self._scene)

    def latex(self, *, standalone: bool = False) -> str:
        """The picture as a LaTeX snippet, or as a document that compiles by itself."""
        return to_latex(self._scene, standalone)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a `.svg`, a standalone `.tex` or a `.txt` file."""
        save_as(
            path, {".svg": self.svg, ".tex": lambda: self.latex(standalone=True), ".txt": self.text}
        )

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        text = self.text() if len(self._scene.items) <= 2 * LARGE else ""
        return text if 0 < len(text) < 10_000 else f"<Picture: {self._scene.title}; see .text()>"

    _repr_svg_ = svg


def scene_of(picture: Picture) -> Scene:
    """What a picture is made of."""
    return picture._scene  # noqa: SLF001


@dataclass(frozen=True)
class _Options:
    notation: str
    view: str | None
    highlight: list[Cell]
    scheme: "SchemeLike | None"
    limit_shape: bool
    k: int | None
    n: int | None

    def allow(self, kind: str, *names: str, views: tuple[str, ...] = ()) -> None:
        """Refuse any option but these, which would otherwise be silently lost."""
        if self.view is not None and self.view not in views:
            choices = f"its views are {', '.join(views)}" if views else "it has only one"
            raise SchenstedError(f"{kind} has no view {brief(self.view)}; {choices}")
        given = self.highlight, self.scheme, self.limit_shape, self.n is not None
        for name, value in zip(("highlight", "scheme", "limit_shape", "n"), given, strict=True):
            if value and name not in names:
                raise SchenstedError(f"{name} does not apply to {kind}")


_Figure: TypeAlias = Callable[[Any, _Options], Scene]


def _shape_scene(shape: Partition, options: _Options) -> Scene:
    views = ("cells", "hooks", "corners", "outline", "lattice", "neighbours")
    notation, title = options.notation, describe("A diagram", shape)
    if options.scheme:
        options.allow("a scheme on a shape", "scheme", "highlight")
        return tableaux.scheme_scene(shape, as_scheme(options.scheme), notation, options.highlight)
    large = options.limit_shape or (shape.size > LARGE and not options.highlight)
    view = options.view or ("outline" if large else "cells")
    extra = {"outline": "limit_shape", "lattice": "", "neighbours": ""}.get(view, "highlight")
    options.allow(f"a shape's {view}" if view in views else "a shape", extra, views=views)
    if view == "outline":
        return outlines.outline_scene(shape, title, notation, options.limit_shape)
    if view == "lattice":
        return graphs.lattice_scene([shape], notation)
    if view == "neighbours":
        return graphs.neighbours_scene(shape, notation)
    if view == "corners":
        return tableaux.corners_scene(shape, notation, options.highlight)
    panel = tableaux.shape_panel(shape, hook_lengths=view == "hooks")
    return panels_scene([highlighted(panel, options.highlight)], title, notation)


def _tableaux_scene(named: dict[str, Filling], options: _Options) -> Scene:
    shape, views = next(iter(named.values())).shape, ("cells", "levels", "heat")
    title = describe("The tableaux P and Q" if len(named) > 1 else "A tableau", shape)
    large = options.limit_shape or (shape.size > LARGE and not options.highlight)
    view = options.view or ("levels" if large else "cells")
    extra = "highlight" if view == "cells" else "limit_shape"
    options.allow(f"a tableau's {view}" if view in views else "a tableau", extra, views=views)
    if view != "cells":
        return outlines.levels_scene(
            named, title, options.notation, view == "heat", options.limit_shape
        )
    panels = [highlighted(panel_of(t, name), options.highlight) for name, t in named.items()]
    return panels_scene(panels, title, options.notation)


def _step_scene(step: Any, options: _Options) -> Scene:
    if options.view == "chain" and isinstance(step, Insertion):
        options.allow("a chain of stages", views=("chain",))
        return sequences.chain_scene(step, options.notation)
    options.allow("a step", "highlight", views=("chain",) * isinstance(step, Insertion))
    panel, path = panel_of(step.tableau), getattr(step, "path", ())
    changed = [cell for cell in getattr(step, "cells", path) if cell in panel.squares]
    panel = highlighted(highlighted(panel, changed), options.highlight, COOL)
    title = describe("The cells changed in a tableau", step.tableau.shape)
    return panels_scene([panel], title, options.notation, path)


def _recognised(thing: Any) -> Any:
    """Plain lists as the shape, the tableau or the pair that their depth says they are."""
    if isinstance(thing, Family):
        raise TypeError(f"draw takes the members of a {type(thing).__name__}, one at a time")
    thing = thing if isinstance(thing, list | tuple) else as_native(thing, "a thing to draw", False)
    if isinstance(thing, str | bytes) or not isinstance(thing, Iterable):
        raise TypeError(f"draw does not know how to draw {brief(thing)}")
    items = as_list(thing, "a thing to draw")
    if not items or not isinstance(items[0], Iterable):
        return Partition(items)
    if len(items) == 2 and (
        isinstance(items[0], Filling) or items == [[], []] or _is_nested(items[0])
    ):
        return TableauPair(*items)
    return straight_or_skew(items)


def _as_filling(rows: Any) -> Filling:
    return rows if isinstance(rows, Filling) else Tableau(rows)


def _is_nested(rows: Any) -> bool:
    return isinstance(rows, list) and bool(rows) and isinstance(rows[0], list)


def _pair_scene(pair: TableauPair[Any, Any], options: _Options) -> Scene:
    p, q = checked_pair(pair.p, pair.q, _as_filling, _as_filling)
    return _tableaux_scene({"P": p, "Q": q}, options)


def _diagram(kind: str, figure: Callable[[Any, str], Scene], *views: str) -> _Figure:
    """A figure that takes no option but the notation."""

    def scene(thing: Any, options: _Options) -> Scene:
        options.allow(kind, views=views)
        return figure(thing, options.notation)

    return scene


def _or_cells(kind: str, figure: Callable[[Any], Scene], view: str) -> _Figure:
    """A figure of its own for a kind of tableau, which may also be drawn as its cells."""

    def scene(rows: Filling, options: _Options) -> Scene:
        if options.view == "cells" or (options.highlight and not options.view):
            return _tableaux_scene({"": rows}, options)
        options.allow(kind, views=(view, "cells"))
        return figure(rows)

    return scene


_FIGURES: dict[type, _Figure] = {
    Partition: _shape_scene,
    Filling: lambda tableau, options: _tableaux_scene({"": tableau}, options),
    TableauPair: _pair_scene,
    **dict.fromkeys([Insertion, Deletion, Slide, RimHookInsertion, RimHookDeletion], _step_scene),
    PlanePartition: _or_cells("a plane partition", matrices.cubes_scene, "cubes"),
    GelfandTsetlinPattern: _or_cells("a pattern", matrices.pattern_scene, "particles"),
    LastPassage: _diagram("a last-passage path", matrices.passage_scene),
    MatrixGrowthDiagram: _diagram("a growth diagram", lambda x, _: matrices.matrix_growth_scene(x)),
    dict: _diagram("a sum of shapes", lambda x, notation: sums.sum_scene(as_sum(x), notation)),
    Decomposition: _diagram("a decomposition", sums.decomposition_scene),
    LongestIncreasingSubsequences: _diagram("a plot", lambda x, _: plots.subsequence_scene(x)),
    RimHook: _diagram("a rim hook", sequences.rim_hook_scene),
    ShadowLines: _diagram("a picture of shadow lines", lambda x, _: plots.shadows_scene(x)),
    GrowthDiagram: _diagram("a growth diagram", plots.growth_scene),
    KnuthClass: _diagram("a Knuth class", lambda x, _: graphs.knuth_scene(x)),
    Partitions: _diagram("Young's lattice", graphs.lattice_scene, "lattice"),
}


def _scene(thing: Any, options: _Options) -> Scene:
    if options.k is not None:
        options.allow("a word of hooks")
        return sequences.hooks_scene(thing, as_integer(options.k, "k", 1), options.notation)
    if options.view == "poset":
        options.allow("a poset", views=("poset",))
        return posets.poset_scene([as_list(pair, "a pair") for pair in as_list(thing, "the pairs")])
    if options.view in (views := ("product", "fillings")):
        options.allow("a product", "n", views=views)
        found = product_of(thing, options.n, options.view == "fillings")
        return sums.decomposition_scene(found, options.notation)
    figure = next(filter(None, map(_FIGURES.get, type(thing).__mro__)), None)
    return figure(thing, options) if figure else _scene(_recognised(thing), options)


def draw(
    thing: Any,
    *,
    notation: str = "english",
    view: str | None = None,
    highlight: Iterable[Iterable[int]] = (),
    scheme: "SchemeLike | None" = None,
    limit_shape: bool = False,
    k: int | None = None,
    n: int | None = None,
) -> Picture:
    """A picture of a shape, a tableau of any kind, a pair, a step, or one of the diagrams.

    >>> draw([[1, 2, 4], [3, 5]], highlight=[(0, 1)])
    ┌───┬───┬───┐
    │ 1 │[2]│ 4 │
    ├───┼───┼───┘
    │ 3 │ 5 │
    └───┴───┘

    The diagrams are `shadow_lines`, a `GrowthDiagram`, a `KnuthClass` with its moves, and
    `Partitions(n)` with Young's lattice below it. Plane partitions, patterns, `last_passage`
    and `schur_product` have pictures of their own. `notation` is english, french or russian.
    A shape's `view` is cells, hooks, corners, outline, lattice or neighbours; a tableau's is cells,
    levels or heat; an insertion has a chain, and pairs (a, b) a poset. `scheme` adds its arrows to
    a shape; `limit_shape` adds the curve of random shapes. With `k`, `thing` is a word of hooks.
    Two shapes have the views product and fillings, where `n` adds the dimensions for SU(n).
    """
    Grid(notation)  # checks the name even where it plays no part
    cells = [as_cell(cell) for cell in highlight]
    return Picture(_scene(thing, _Options(notation, view, cells, scheme, limit_shape, k, n)))


def notebook_picture(value: Any) -> str | None:
    """The SVG of `value`, unless it is too large to draw."""
    try:
        return draw(value).svg()
    except SchenstedError:
        return None
