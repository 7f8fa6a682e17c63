"""Other libraries' objects that iterate as something they are not, known by their attributes."""

from itertools import islice
from typing import Any

from schensted.core.errors import SchenstedError
from schensted.core.limits import check_size


def as_native(thing: Any, what: str, flat: bool) -> Any:
    """`thing` as something that iterates as its items; `flat` if those are not to be rows."""
    sides = getattr(thing, "shape", None)
    if isinstance(sides, tuple) and len(sides) == 2:
        check_size(sides[0] * sides[1], what, "entries")
        rows = _rows(thing, what)
        if flat and sides[1] != 1 and (sides[0] != 1 or hasattr(thing, "columns")):
            raise SchenstedError(f"{what} is one list, but this has {sides[1]:,} columns")
        return [x for row in rows for x in row] if flat else rows
    if isinstance(sides, tuple) and len(sides) == 1 and hasattr(thing, "tolist"):
        check_size(sides[0], what, "entries")
        return thing.tolist()  # a tensor's items are tensors
    if hasattr(thing, "integer") and isinstance(getattr(thing, "partition", None), tuple | list):
        return thing.partition
    in_cycles = any(hasattr(thing, name) for name in ("cycle_tuples", "cycle_string", "cycles"))
    for name in ("tuple", "domain")[: 1 + in_cycles]:  # a group element's images
        if callable(getattr(thing, name, None)):
            return getattr(thing, name)()
    if in_cycles and not all(hasattr(x, "__index__") for x in islice(thing, 1)):
        raise TypeError(
            f"{what} must be in one-line form, not the cycles of {type(thing).__name__}"
        )
    return thing


def _rows(table: Any, what: str) -> list[list[Any]]:
    if hasattr(table, "itertuples"):
        return list(map(list, table.itertuples(index=False, name=None)))
    if hasattr(table, "iter_rows"):
        return list(map(list, table.iter_rows()))
    for name in "tolist", "toarray", "to_numpy", "__array__":
        if hasattr(table, name):
            rows = getattr(table, name)()
            return list(rows if name == "tolist" else rows.tolist())
    raise TypeError(f"{what} must be a sequence, not a {type(table).__name__}")
