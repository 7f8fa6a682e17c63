"""Blocks passing through a line of stages, one thread a stage."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from queue import SimpleQueue
from threading import Event

from schensted.kernels.choice import thread_count

BLOCK = 4096
"""Records in a block: with a row of the tableau, they fit in the processor's nearest caches."""

BAND = 64
"""Rows in a stage. A block takes about a millisecond to cross them, and then Ctrl-C is heard."""


def stage_count(records: int) -> int:
    """As many stages as there are threads, if there are blocks enough to keep them busy."""
    return max(1, min(thread_count(), records // (2 * BLOCK)))


def run_pipeline(stages: Sequence[Callable[[int], None]], blocks: Iterable[int]) -> None:
    """Give each stage all the blocks in order, each once the stage before is done with it."""
    if len(stages) == 1:
        for block in blocks:
            stages[0](block)
        return
    finished: list[SimpleQueue[int | None]] = [SimpleQueue() for _ in stages]
    abandoned = Event()

    def work(stage: int, source: Iterable[int]) -> None:
        try:
            for block in source:
                if abandoned.is_set():
                    break
                stages[stage](block)
                finished[stage].put(block)
        finally:
            finished[stage].put(None)

    with ThreadPoolExecutor(len(stages) - 1) as pool:
        try:
            later = [
                pool.submit(work, stage, iter(finished[stage - 1].get, None))
                for stage in range(1, len(stages))
            ]
            work(0, blocks)
            for future in later:
                future.result()
        finally:
            abandoned.set()
            finished[0].put(None)
