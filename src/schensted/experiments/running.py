"""Batches of samples on any executor: in order, and with a bound on those in flight."""

import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from itertools import chain
from typing import TYPE_CHECKING, Any, TypeVar

from schensted.core.errors import SchenstedError, brief
from schensted.core.progress import listening, report
from schensted.core.version import VERSION
from schensted.kernels.choice import kernels_are_loaded, thread_count

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

T = TypeVar("T")

_TASKS_A_WORKER = 4
_MOST_SAMPLES = 10_000
_BATCH_SECONDS = 0.1
"""Long beside the sending of a batch, and short enough for Ctrl-C and a progress bar."""


def collected(experiment: Any, executor: "Executor | None") -> tuple[Any, ...]:
    """All the results of an experiment's `run`."""
    if executor is not None and not hasattr(executor, "submit"):
        raise TypeError(f"executor must be a concurrent.futures.Executor, not {brief(executor)}")
    return tuple(chain.from_iterable(experiment.run(executor)))


def _workers(executor: Any) -> int:
    """An executor need not say how wide it is, but the standard ones and Dask's do."""
    client = getattr(executor, "_client", executor)
    if hasattr(client, "nthreads"):
        return max(int(sum(client.nthreads().values())), 1)
    return int(getattr(executor, "_max_workers", 0) or thread_count())


def _awaited(future: "Future[T]", executor: Any) -> T:
    from concurrent.futures import CancelledError, wait

    while not future.done():
        wait([future], timeout=1)
        # Dask may leave a task unanswered for ever once its client has lost the scheduler.
        if getattr(getattr(executor, "_client", None), "status", "") in ("closing", "closed"):
            raise CancelledError("the Dask client has closed")
    return future.result()


def _timed(task: Callable[[range], T], batch: range, version: str = VERSION) -> tuple[T, float]:
    if version != VERSION:
        raise SchenstedError(f"a worker has schensted {VERSION}, and the run needs {version}")
    start = time.perf_counter()
    with listening(None):
        return task(batch), time.perf_counter() - start


def in_batches(
    task: Callable[[range], list[T]],
    samples: range,
    size: int,
    executor: "Executor | None",
    threads_help: bool,
) -> Iterator[list[T]]:
    """The results of `task` for the `samples`, in batches that grow from `size` as time allows.

    Without an executor they run here, and on local threads once the kernels are loaded.
    """
    from concurrent.futures import ThreadPoolExecutor

    in_flight: deque[Future[tuple[list[T], float]]] = deque()
    done, sent, bound, checked = samples.start, samples.start, 0, 0.0
    with ExitStack() as stack:
        stack.callback(lambda: [future.cancel() for future in in_flight])
        while done < samples.stop:
            size = max(1, min(size, _MOST_SAMPLES, samples.stop // 16))
            if executor is None and threads_help and kernels_are_loaded():
                executor = ThreadPoolExecutor(thread_count())
                stack.callback(executor.shutdown, cancel_futures=True)
            if executor is not None and time.monotonic() > checked:  # workers may have joined
                bound, checked = _TASKS_A_WORKER * _workers(executor), time.monotonic() + 1
            while executor is not None and len(in_flight) < bound and sent < samples.stop:
                batch = range(sent, min(sent + size, samples.stop))
                in_flight.append(executor.submit(_timed, task, batch, VERSION))
                sent = batch.stop
            if in_flight:
                results, seconds = _awaited(in_flight.popleft(), executor)
            else:
                results, seconds = _timed(task, range(sent, min(sent + size, samples.stop)))
                sent += len(results)
            size = min(int(len(results) * _BATCH_SECONDS / (seconds + 1e-9)), 8 * size)
            done += len(results)
            report(done / samples.stop)
            yield results
