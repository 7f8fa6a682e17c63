"""Batches of samples on any executor: in order, and with a bound on those in flight."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any, TypeVar

from schensted.core.errors import brief
from schensted.kernels.choice import thread_count

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

T = TypeVar("T")

_TASKS_A_WORKER = 4


def check_executor(executor: object) -> None:
    """Refuse what cannot take tasks."""
    if executor is not None and not hasattr(executor, "submit"):
        raise TypeError(f"executor must be a concurrent.futures.Executor, not {brief(executor)}")


def _workers(executor: Any) -> int:
    """An executor need not say how wide it is, but the standard ones and Dask's do."""
    client = getattr(executor, "_client", executor)
    if hasattr(client, "nthreads"):
        return max(int(sum(client.nthreads().values())), 1)
    return int(getattr(executor, "_max_workers", 0) or thread_count())


def in_order(
    task: Callable[[range], T], batches: Iterable[range], executor: "Executor | None"
) -> Iterator[T]:
    """`task` of each batch, run on `executor` or else on local threads."""
    from concurrent.futures import ThreadPoolExecutor

    in_flight: deque[Future[T]] = deque()
    with ExitStack() as stack:
        pool = executor or stack.enter_context(ThreadPoolExecutor(thread_count()))
        stack.callback(lambda: [future.cancel() for future in in_flight])
        bound = _TASKS_A_WORKER * _workers(pool)
        for count, batch in enumerate(batches, 1):
            in_flight.append(pool.submit(task, batch))
            while len(in_flight) >= bound:
                yield in_flight.popleft().result()
            if count % (8 * bound) == 0:  # workers may have joined
                bound = _TASKS_A_WORKER * _workers(pool)
        while in_flight:
            yield in_flight.popleft().result()
