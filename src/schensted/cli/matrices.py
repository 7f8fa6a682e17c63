"""The commands on arrays of numbers: `toggle`, `hillman-grassl`, `passage` and `pattern`."""

from typing import Annotated, TypeAlias

from typer import Option

import schensted as sc
from schensted.cli.app import Threads, at_most_one, command, use_threads
from schensted.cli.inputs import Input
from schensted.cli.outputs import DRAWN, Result, tableau_result
from schensted.cli.slides import MaxEntry
from schensted.core.errors import as_bad_input
from schensted.core.filling import Filling
from schensted.formats.documents import document_of
from schensted.formats.json_text import json_weights, number_text
from schensted.formats.text import array_lines
from schensted.matrices.weights import WeightRows

Inverse: TypeAlias = Annotated[bool, Option("--inverse", help="Go the other way.")]


def _array_result(rows: WeightRows) -> Result:
    """A reverse plane partition, a pattern, or plain rows."""
    return Result(
        lambda: array_lines(rows),
        lambda: (
            document_of(rows)
            if isinstance(rows, Filling)
            else {"kind": "array", "rows": list(map(json_weights, rows))}
        ),
        lambda: rows if isinstance(rows, Filling) else sc.ReversePlanePartition._trusted(rows),
        line=lambda: array_lines(rows, one_line=True)[0],
    )


@command("toggle", ["toggle '1 0 2/0 2 0/1 1'", "toggle --inverse '[[1/2, 2], [3/4]]'"], DRAWN)
def toggle(given: Input, inverse: Inverse = False, threads: Threads = None) -> Result:
    """Turn an array into a reverse plane partition, by RSK's toggles.

    The array has any Young shape, and holds integers, decimals or, in brackets, fractions.
    """
    use_threads(threads)
    bijection = sc.inverse_toggle_rsk if inverse else sc.toggle_rsk
    return _array_result(bijection(given.reader.array(given.loaded)))


@command("hillman-grassl", ["hillman-grassl '1 0 2/0 2 0/1 1'"], DRAWN)
def hillman_grassl(given: Input, inverse: Inverse = False, threads: Threads = None) -> Result:
    """Turn an array into a reverse plane partition, as Hillman and Grassl do."""
    use_threads(threads)
    bijection = sc.inverse_hillman_grassl if inverse else sc.hillman_grassl
    return _array_result(bijection(given.reader.array(given.loaded)))


@command("passage", ["passage '1 0 2/3 2 0' --path", "passage '0.5 1/2 0' --shape"], DRAWN)
def passage(
    given: Input,
    path: Annotated[bool, Option("--path", help="Print a best path's cells, from 0.")] = False,
    shape: Annotated[bool, Option("--shape", help="Print the row lengths under RSK.")] = False,
    threads: Threads = None,
) -> Result:
    """Print the last-passage time of a matrix."""
    use_threads(threads)
    at_most_one({"path": path, "shape": shape})
    matrix = given.reader.array(given.loaded)
    if shape:
        lengths = sc.rsk_matrix_shape(matrix)
        return Result(
            lambda: [" ".join(map(number_text, lengths))],
            lambda: {"kind": "row_lengths", "lengths": json_weights(lengths)},
        )
    found = sc.last_passage(matrix)
    return Result(
        lambda: [" ".join(f"{r},{c}" for r, c in found.path) if path else number_text(found.time)],
        lambda: document_of(found),
        lambda: found,
    )


@command("pattern", ["pattern '1 1 2/2 3'", "pattern --inverse '3 2 0/3 1/2'"], DRAWN)
def pattern(given: Input, inverse: Inverse = False, max_entry: MaxEntry = None) -> Result:
    """Print the Gelfand-Tsetlin pattern of a tableau."""
    at_most_one({"inverse": inverse, "max-entry": max_entry is not None})
    with as_bad_input():
        if inverse:
            tableau = sc.from_gelfand_tsetlin(given.reader.array(given.loaded))
            return tableau_result(tableau, given.notation)
        tableau = given.reader.tableau(given.loaded)
        return _array_result(sc.gelfand_tsetlin(tableau, max_entry=max_entry))
