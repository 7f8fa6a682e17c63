"""Charts of experiments. This module needs the `plot` extra."""

import io
import math
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.backend_bases import FigureCanvasBase
from matplotlib.figure import Figure

from schensted.core.errors import SchenstedError
from schensted.core.partition import Partition
from schensted.experiments.laws import TRACY_WIDOM, moments, scaled
from schensted.formats.files import check_writable, replacing
from schensted.pictures.figures.outlines import limit_curve
from schensted.pictures.palette import BLUE, COOL, RED

_TRACY_WIDOM_SKEWNESS = 0.2241
_SHAPES_AVERAGED = 2000


def _histogram(figure: Figure, panels: int, lengths: Sequence[int], n: int) -> None:
    axes, counts = figure.add_subplot(1, panels, panels), Counter(lengths)
    width = scaled(1, n) - scaled(0, n)
    heights = [count / len(lengths) / width for count in counts.values()]
    found = moments([scaled(length, n) for length in lengths])
    label = f"samples: mean {found.mean:.4f}, variance {found.variance:.4f}"
    axes.bar(
        [scaled(x, n) for x in counts],
        heights,
        width,
        color=f"#{COOL}",
        edgecolor=f"#{BLUE}",
        label=label,
    )
    # The gamma law with the same three moments is within a line's width of Tracy and Widom's.
    order = 4 / _TRACY_WIDOM_SKEWNESS**2
    scale = math.sqrt(TRACY_WIDOM.variance / order)
    x = np.linspace(-5, 2.5, 200)
    y = (x - TRACY_WIDOM.mean) / scale + order
    density = np.exp((order - 1) * np.log(y) - y - math.lgamma(order)) / scale
    label = f"Tracy-Widom (gamma fit): mean {TRACY_WIDOM.mean}, variance {TRACY_WIDOM.variance}"
    axes.plot(x, density, color=f"#{RED}", label=label)
    axes.set(xlabel=r"$(\mathrm{first\ row} - 2\sqrt{n})\,/\,n^{1/6}$", ylabel="density")
    axes.set_ylim(0, 1.3 * max(0.45, *heights))
    axes.legend(loc="upper left", frameon=False, fontsize="small")


def _outline(shape: Partition, diagonals: np.ndarray) -> np.ndarray:
    """Row + column of the border, where column - row is each of `diagonals`."""
    addable, removable = shape.addable_cells(), [(r + 1, c + 1) for r, c in shape.removable_cells()]
    across, up = zip(*sorted((c - r, c + r) for r, c in [*addable, *removable]), strict=True)
    return np.asarray(np.maximum(np.interp(diagonals, across, up, 0, 0), abs(diagonals)))


def _limit_shape(figure: Figure, shapes: Sequence[Partition], n: int) -> None:
    axes, root, u = figure.add_subplot(1, 2, 1), math.sqrt(max(n, 1)), np.linspace(-2.3, 2.3, 1500)
    outlines = [_outline(shape, u * root) / root for shape in shapes[:_SHAPES_AVERAGED]]
    axes.fill_between(u, abs(u), outlines[0], color=f"#{COOL}", label="the first sample")
    axes.plot(
        u, np.mean(outlines, axis=0), color=f"#{BLUE}", label=f"the mean of {len(outlines):,}"
    )
    rows, columns = np.array(limit_curve()).T
    axes.plot(
        columns - rows, columns + rows, "--", color=f"#{RED}", label="Vershik-Kerov-Logan-Shepp"
    )
    axes.set(
        aspect="equal",
        ylim=(0, 3.2),
        xlabel=r"(column $-$ row) $/\sqrt{n}$",
        ylabel=r"(column + row) $/\sqrt{n}$",
    )
    axes.legend(loc="upper center", frameon=False, fontsize="small")


def check_chart(path: Path) -> None:
    """Refuse a file that cannot be written, by making a trial chart in its format."""
    form = path.suffix[1:].lower()
    if form not in FigureCanvasBase.get_supported_filetypes() or not path.parent.is_dir():
        raise SchenstedError("give a .png, .svg or .pdf file in a folder that exists")
    check_writable(path)
    trial = Figure(figsize=(1, 1))
    trial.suptitle("$n$")
    try:
        trial.savefig(io.BytesIO(), format=form)
    except Exception as error:  # each format has its own outside programs, and their failures
        reason = str(error).strip().partition("\n")[0]
        raise SchenstedError(f"Matplotlib cannot write {form} here: {reason}") from None


def save_chart(path: Path, n: int, lengths: Sequence[int], shapes: Sequence[Partition]) -> None:
    """The histogram of scaled lengths, beside the limit shape if there are shapes."""
    figure = Figure(figsize=(11 if shapes else 6, 4.2), dpi=150, layout="constrained")
    figure.suptitle(f"{len(lengths):,} random permutations of n = {n:,} letters")
    if shapes:
        _limit_shape(figure, shapes, n)
    _histogram(figure, 2 if shapes else 1, lengths, n)
    with replacing(path) as stream:
        figure.savefig(stream.buffer, format=path.suffix[1:].lower())
