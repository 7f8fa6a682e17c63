"""The `kernel` decorator, and the few operations that Numba lacks."""

import hashlib
from collections.abc import Callable
from importlib import resources
from typing import Any, TypeAlias, TypeVar, cast

import numba
from llvmlite import ir
from numba.extending import intrinsic
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Pointer: TypeAlias = Any

LANES = 8
"""How many 32-bit cells one vector instruction looks at."""

F = TypeVar("F", bound=Callable[..., Any])


def _sources_digest() -> str:
    files = sorted(resources.files("schensted.kernels").iterdir(), key=lambda file: file.name)
    sources = b"".join(file.read_bytes() for file in files if file.name.endswith(".py"))
    return hashlib.sha256(sources).hexdigest()[:8]


_DIGEST = _sources_digest()


def kernel(function: F) -> F:
    """Compile `function` at its first call, to run without the GIL and be cached on disk."""
    # Numba files its cache under the function's name and checks only the function's own file.
    # With the digest in the name, an edit to any kernel compiles its callers again too.
    function.__qualname__ += f"_{_DIGEST}"
    options = {"nogil": True, "error_model": "numpy"}
    try:
        return cast(F, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # no folder is writable, so each process compiles for itself
        return cast(F, numba.njit(**options)(function))


def _pointer(_: Any, array: Any, start: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        return builder.gep(data, [arguments[1]])

    if array.layout != "C":
        return None
    return numba.types.CPointer(array.dtype)(array, numba.int64), generate


pointer: Callable[[Array, int], Pointer] = intrinsic(_pointer)
"""`array[start:]` without Numba's test for negative indices, which reach back before `start`.

The pointer does not keep the array alive: take it only from an argument of the kernel.
"""


def _count_above(builder: Any, row: Any, columns: Any, letters: Any) -> Any:
    """For `LANES` records: how many of the `LANES` cells left of its column exceed its letter."""
    word, vector = ir.IntType(32), ir.VectorType(ir.IntType(32), LANES)
    zeros = ir.Constant(vector, None)
    masks = []
    for lane in range(LANES):
        column, letter = (builder.load(builder.gep(x, [word(lane)])) for x in (columns, letters))
        window = builder.gep(builder.gep(row, [column]), [word(-LANES)])
        cells = builder.load(builder.bitcast(window, vector.as_pointer()), align=4)
        copies = builder.shuffle_vector(
            builder.insert_element(zeros, letter, word(0)), zeros, zeros
        )
        masks.append(builder.sext(builder.icmp_signed(">", cells, copies), vector))
    # Three rounds of adding neighbours leave the sum of mask i in lane i. The first two are
    # in the order of x86's horizontal add.
    pairs = [0, 2, 8, 10, 4, 6, 12, 14], [1, 3, 9, 11, 5, 7, 13, 15]
    halves = [0, 1, 2, 3, 8, 9, 10, 11], [4, 5, 6, 7, 12, 13, 14, 15]
    for picks in pairs, pairs, halves:
        masks = [
            builder.add(*(builder.shuffle_vector(x, y, ir.Constant(vector, p)) for p in picks))
            for x, y in zip(masks[::2], masks[1::2], strict=True)
        ]
    return builder.neg(masks[0])


def _step_left(_: Any, row: Any, letters: Any, columns: Any, start: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        letters, columns = (builder.gep(array, [arguments[3]]) for array in arguments[1:3])
        steps = _count_above(builder, arguments[0], columns, letters)
        stored = builder.bitcast(columns, steps.type.as_pointer())
        builder.store(builder.sub(builder.load(stored, align=4), steps), stored, align=4)
        unfinished = builder.icmp_signed("==", steps, ir.Constant(steps.type, [LANES] * LANES))
        return builder.zext(builder.bitcast(unfinished, ir.IntType(LANES)), ir.IntType(64))

    if {row.dtype, letters.dtype, columns.dtype} != {numba.int32}:
        return None
    return numba.int64(row, letters, columns, numba.int64), generate


step_left: Callable[[Pointer, Pointer, Pointer, int], int] = intrinsic(_step_left)
"""Move `LANES` records from `start` left past the greater cells of a row, without a branch.

Each moves at most `LANES` cells. The result has a bit set for each that may have further to go.
"""


def _lowest_bit(_: Any, bits: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.cttz(arguments[0], ir.IntType(1)(0))

    return numba.int64(numba.int64), generate


lowest_bit: Callable[[int], int] = intrinsic(_lowest_bit)
"""The place of the lowest bit that is set."""
