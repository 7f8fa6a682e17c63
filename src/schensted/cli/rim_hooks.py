"""The commands `rim-hook` and `characters`."""

from typing import Annotated

from typer import Argument, Option

from schensted.cli.app import command
from schensted.cli.correspondences import insert_input, invert
from schensted.cli.inputs import HookSize, Input
from schensted.cli.outputs import DRAWN, Result
from schensted.core.errors import SchenstedError, within
from schensted.core.partition import Partition
from schensted.correspondences.table import named
from schensted.formats.documents import json_integer
from schensted.formats.text import table_lines
from schensted.reading.reader import Reader, read_parts
from schensted.representations.characters import character, character_table
from schensted.rimhooks.correspondence import RIM_HOOK


@command(
    "rim-hook",
    ["rim-hook -k 4 3:2 4:4 2:1", "rim-hook -k 2 2:2 1:1 | schensted rim-hook --inverse"],
    DRAWN,
)
def rim_hook(
    given: Input,
    k: HookSize = None,
    inverse: Annotated[
        bool, Option("--inverse", help="Go from P and Q back to the hooks.")
    ] = False,
) -> Result:
    """Insert rim hooks, written letter:width, and print P and Q."""
    made = named(given.loaded.said.get("variant", RIM_HOOK.name)) if inverse else RIM_HOOK
    settings = {"variant": (made if made.takes == "hooks" else RIM_HOOK).name} | (
        {"k": k} if k else {}
    )
    return (invert if inverse else insert_input)(given, settings)


def _name(shape: Partition) -> str:
    return ",".join(map(str, shape)) or "0"


@command("characters", ["characters 4", "characters 3,1 2,2"], ("text", "json", "csv"))
def characters(
    shape: Annotated[str, Argument(metavar="N|SHAPE", help="The table's n, or one value's shape.")],
    cycle_type: Annotated[
        str | None,
        Argument(metavar="CYCLES", help="One value's cycle lengths.", show_default=False),
    ] = None,
) -> Result:
    """Print a symmetric group's character table, or one value.

    A row is a shape, and a column is a cycle type.
    """
    parts = Reader().shape(shape)
    if cycle_type is not None:
        with within("the cycle type"):
            cycles = read_parts(cycle_type)
        value = str(character(parts, cycles))
        return Result(
            lambda: [value], lambda: {"kind": "count", "count": value}, csv=lambda: [[value]]
        )
    if len(parts) > 1:
        raise SchenstedError("give n for a table, or a shape and a cycle type for one value")
    table = character_table(parts.size)
    values = [list(row.values()) for row in table.values()]
    rows: list[list[object]] = [
        ["", *map(_name, table)],
        *([_name(x), *row] for x, row in zip(table, values, strict=True)),
    ]
    return Result(
        lambda: table_lines(rows),
        lambda: {
            "kind": "characters",
            "partitions": list(table),
            "values": [list(map(json_integer, x)) for x in values],
        },
        csv=lambda: rows,
    )
