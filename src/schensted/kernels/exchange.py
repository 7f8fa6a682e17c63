"""The inner loop of insertion and of its inverse: many letters through one row.

A record is a letter, with the column that it left in the row before. Passing records through a
row leaves the displaced letters, in the same order, as the records for the next row. This is
Casselman's delayed reinsertion, and it keeps one row in the cache for thousands of bumps.

    a row in memory:    IDLE ... IDLE | increasing letters, from 0 up | EMPTY

Removing a record would cost a copy of all the others. So a record with nothing to do has the
letter IDLE and points at a cell that holds IDLE, with which it harmlessly changes places.
"""

import numpy as np

from schensted.kernels.compiler import LANES, Pointer, kernel, lowest_bit, step_left

IDLE, EMPTY = -1, -2

PADDING = LANES + 1
"""Cells of IDLE that an idle record needs: its own, and those that its search looks at."""

GROUP = 2 * LANES
"""Records that are searched for before any is written, so that loads need not wait on stores."""


@kernel
def _first_above(row: Pointer, letter: int, low: int, high: int) -> int:
    """The first column from `low` that holds more than `letter`, most likely near `high`."""
    near = high - 2 * LANES
    if near > low and row[near - 1] <= letter:
        low = near
    while low < high:
        middle = (low + high) >> 1
        above = row[middle] > letter
        low, high = low if above else middle + 1, middle if above else high
    return low


@kernel
def exchange(
    row: Pointer,
    low: int,
    high: int,
    letters: Pointer,
    columns: Pointer,
    count: int,
    settled: Pointer,
) -> int:
    """Let each of `count` records in turn take the place of the first greater letter in the row.

    The row starts at column `low`, and no search starts right of `high`. A record that takes the
    place of EMPTY there lengthens the row and turns idle: its number is entered in `settled`, at
    its column. Gives the new `high`. Idle records must follow, up to a whole number of groups.
    """
    for start in range(0, count, GROUP):
        for i in range(GROUP):
            columns[start + i] = min(columns[start + i], np.int32(high))
        # A bump path never moves right, and seldom far left.
        for first in range(start, start + GROUP, LANES):
            unfinished = step_left(row, letters, columns, first)
            while unfinished:
                i = first + lowest_bit(unfinished)
                columns[i] = _first_above(row, letters[i], low, columns[i] + 0)
                unfinished &= unfinished - 1
        for offset in range(GROUP):
            i = start + offset
            letter, column = letters[i], columns[i] + 0
            displaced = row[column]
            if displaced < letter:  # EMPTY, or an earlier record of this group took the cell
                while EMPTY < row[column] < letter:
                    column += 1
                displaced, columns[i] = row[column], column
                if displaced == EMPTY:
                    settled[high], row[high + 1] = i, EMPTY
                    high += 1
                    displaced, columns[i] = IDLE, -1
            row[column], letters[i] = letter, displaced
    return high
