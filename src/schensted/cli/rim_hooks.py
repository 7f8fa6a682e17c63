"""The command `rim-hook`."""

from typing import Annotated

from typer import Option

from schensted.cli.app import command
from schensted.cli.correspondences import insert_input, invert
from schensted.cli.inputs import HookSize, Input
from schensted.cli.outputs import DRAWN, Result
from schensted.correspondences.table import named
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
