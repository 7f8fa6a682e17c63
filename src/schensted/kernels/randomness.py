"""The compiled twin of `core/randomness.py`: the same draws from the same state.

A stream is an array of one unsigned 64-bit integer.
"""

import numpy as np
from numba.extending import overload

from schensted.core.randomness import GAMMA, MULTIPLIERS, Stream
from schensted.kernels import hook_walk
from schensted.kernels.compiler import Array, kernel

_GAMMA, _FIRST, _SECOND = map(np.uint64, (GAMMA, *MULTIPLIERS))


@kernel
def bits(stream: Array) -> np.uint64:
    """64 random bits."""
    stream[0] += _GAMMA
    z = stream[0]
    z = (z ^ z >> np.uint64(30)) * _FIRST
    z = (z ^ z >> np.uint64(27)) * _SECOND
    return np.uint64(z ^ z >> np.uint64(31))


@kernel
def below(stream: Array, bound: int) -> int:
    """One of 0..bound-1, exactly uniformly; `bound` is under 2**31."""
    while True:
        scaled = int(np.int64(bits(stream) >> np.uint64(32))) * bound
        low = scaled & 0xFFFFFFFF
        if low >= bound or low >= 2**32 % bound:
            return scaled >> 32


# Compiled code that calls Stream.below gets the kernel above instead.
overload(Stream.below)(lambda self, bound: lambda self, bound: below(self, bound))

compiled_hook_walk = kernel(hook_walk.hook_walk)
compiled_hook_content = kernel(hook_walk.hook_content)


@kernel
def child(state: np.uint64, sample: int) -> Array:
    """`Stream(state).child(sample)`."""
    stream = np.full(1, state + np.uint64(sample) * _GAMMA)
    stream[0] = bits(stream)
    return stream


@kernel
def draw_weights(stream: Array, rate: float, weights: Array) -> None:
    """Fill `weights` as `Stream.exponential` would; an array of integers rounds them down."""
    for i in range(len(weights)):
        weights[i] = -np.log((np.int64(bits(stream) >> np.uint64(11)) + 0.5) * 2.0**-53) / rate


@kernel
def draw_permutation(state: np.uint64, sample: int, letters: Array) -> None:
    """Fill `letters` as `Stream(state).child(sample).permutation(n)` would."""
    stream = child(state, sample)
    letters[:1] = 0
    for i in range(1, len(letters)):
        j = below(stream, i + 1)
        letters[i] = letters[j]
        letters[j] = i
