"""Listings that start in plain Python and move to a kernel once that pays."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice, repeat
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from schensted.core.inputs import as_integer
from schensted.core.limits import MAX_CELLS, check_size
from schensted.families.family import Family
from schensted.kernels.choice import kernel_pays

if TYPE_CHECKING:
    from numpy.typing import NDArray

T = TypeVar("T")
Chunk = TypeVar("Chunk")
Block: TypeAlias = "NDArray[Any]"

_CHUNK_CELLS = 1 << 16


class VolumeFamily(Family[T]):
    """A family whose members are lines of `_width` numbers, which a kernel can list."""

    _width: int

    @abstractmethod
    def _plain_seconds(self) -> tuple[float, float]:
        """Rough plain times for the first member and for each after it; zeros if no kernel fits."""

    @abstractmethod
    def _plain_from(self, start: int) -> Iterator[T]: ...

    @abstractmethod
    def _kernel_from(self, start: int, sizes: Iterable[int]) -> Iterator[Block]: ...

    @abstractmethod
    def _block_of(self, members: list[T]) -> Block: ...

    @abstractmethod
    def _members_of(self, block: Block) -> Iterable[T]: ...

    def _list_from(self, start: int) -> Iterator[T]:
        most = _CHUNK_CELLS // (self._width + 1) + 1
        sizes = chain((4**i for i in range(8) if 4**i < most), repeat(most))
        return chain.from_iterable(self._chunks(start, sizes, iter, self._members_of))

    def _batches(self, size: int, start: int) -> Iterator[Block]:
        return self._chunks(start, repeat(size), self._block_of, lambda block: block)

    def _chunks(
        self,
        start: int,
        sizes: Iterator[int],
        of_members: Callable[[list[T]], Chunk],
        of_block: Callable[[Block], Chunk],
    ) -> Iterator[Chunk]:
        members = self._plain_from(start)
        to_begin, each = self._plain_seconds()
        for size in sizes:
            if each and kernel_pays(to_begin + size * each):
                if not start or start < self._size:
                    yield from map(of_block, self._kernel_from(start, chain([size], sizes)))
                return
            chunk = list(islice(members, size))
            if chunk:
                yield of_members(chunk)
            if len(chunk) < size:
                return
            start, to_begin = start + size, 0


def batch_size(family: Family[Any], size: int, width: int) -> int:
    """`size`, checked as the number of lines in a block."""
    lines = as_integer(size, "the batch size", 1)
    if lines * max(width, 1) > MAX_CELLS:
        lines = min(lines, family._size)
        check_size(lines * width, "a batch", "entries")
    return lines
