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
"""How many 32-bit cells `count_above` looks at in one instruction."""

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


def _count_above(_: Any, cells: Any, start: Any, letter: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        vector = ir.VectorType(ir.IntType(32), LANES)
        zeros = ir.Constant(vector, None)
        address = builder.bitcast(builder.gep(arguments[0], [arguments[1]]), vector.as_pointer())
        one_copy = builder.insert_element(zeros, arguments[2], ir.IntType(32)(0))
        copies = builder.shuffle_vector(one_copy, zeros, zeros)
        above = builder.icmp_signed(">", builder.load(address, align=4), copies)
        mask = builder.bitcast(above, ir.IntType(LANES))
        return builder.ctpop(builder.zext(mask, ir.IntType(64)))

    if cells.dtype != numba.int32:
        return None
    return numba.int64(cells, numba.int64, numba.int32), generate


count_above: Callable[[Pointer, int, int], int] = intrinsic(_count_above)
"""How many of `cells[start : start + LANES]` exceed `letter`, without a branch."""
