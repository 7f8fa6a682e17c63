"""Uniform tableaux from hook lengths. These loops run as they stand, or compiled.

In the hook walk of Greene, Nijenhuis and Wilf, the greatest entry goes where a walk ends that
starts at a uniform cell and keeps jumping to a uniform other cell of its hook. Uniform over the
whole hook: a fair coin between arm and leg would be biased, even on the shape (3, 1).
"""

from typing import Any

from schensted.core.randomness import Stream

below = Stream.below


def hook_walk(
    stream: Any,
    widths: Any,
    heights: Any,
    starts: Any,
    row_of: Any,
    pool: Any,
    slot: Any,
    row_word: Any,
    entries: int,
    stop: int,
    visited: Any = None,
) -> None:
    """Choose the rows of entries number `entries` - 1 down to `stop`, shrinking the shape.

    Cells are numbered row by row: row r begins at `starts[r]`, and `row_of` leads back.
    The first `entries` places of `pool` hold the cells that are left, and `slot` finds each there.
    A list given as `visited` gets the entry, row and column of every stop on the way.
    """
    for entry in range(entries - 1, stop - 1, -1):
        cell = pool[below(stream, entry + 1)]
        row = row_of[cell]
        column = cell - starts[row]
        while True:
            if visited is not None:
                visited.append((entry, row, column))
            arm, leg = widths[row] - column - 1, heights[column] - row - 1
            if arm + leg == 0:
                break
            jump = below(stream, arm + leg)
            if jump < arm:
                column += jump + 1
            else:
                row += jump - arm + 1
        row_word[entry] = row
        widths[row] -= 1
        heights[column] -= 1
        freed = slot[starts[row] + column]
        pool[freed] = pool[entry]
        slot[pool[entry]] = freed


def hook_content(
    stream: Any, cells: Any, starts: Any, column: int, height: int, max_entry: int
) -> None:
    """One column of Krattenthaler's proof of the hook-content formula, from the bottom up.

    Each cell gets one of `max_entry` + column - row values and slides into place. Row r begins at
    `starts[r]`, and the cells just outside the shape hold `max_entry` + 2.
    """
    for row in range(height - 1, -1, -1):
        entry = max_entry - below(stream, max_entry + column - row)
        r, c = row, column
        while True:
            here = starts[r] + c
            right, under = cells[here + 1], cells[starts[r + 1] + c]
            if (entry <= right) & (entry < under):
                break
            across = right + 1 < under
            cells[here] = right + 1 if across else under - 1
            r, c = r + 1 - across, c + across
        cells[here] = entry
