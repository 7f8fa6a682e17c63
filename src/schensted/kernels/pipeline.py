"""Blocks passing through a line of stages, each block on one thread from start to finish.

A block enters a stage once the block before has left it. With more stages than threads, the
threads seldom wait, however unequal the stages are.
"""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from queue import SimpleQueue

from schensted.kernels.choice import thread_count

BLOCK = 4096
"""Records in a block: with a row of the tableau, they fit in the processor's nearest caches."""

BAND = 32
"""Rows in a stage. A block crosses them in under a millisecond, and then Ctrl-C is heard."""

_STAGES_A_THREAD = 2


def stage_count(records: int) -> int:
    """Stages for every thread, if there are blocks enough to keep them all busy."""
    return _STAGES_A_THREAD * (min(thread_count(), records // (2 * BLOCK)) or 1)


def run_pipeline(stages: Sequence[Callable[[int], None]], blocks: int) -> None:
    """Take each of the blocks 0, 1, ... through all the stages."""
    threads = len(stages) // _STAGES_A_THREAD
    if threads <= 1:
        for block in range(blocks):
            for stage in stages:
                stage(block)
        return
    # Each thread tells the next of every stage that it leaves, and at last that it has stopped.
    signals: list[SimpleQueue[bool]] = [SimpleQueue() for _ in range(threads)]

    def work(thread: int) -> None:
        try:
            for block in range(thread, blocks, threads):
                for stage in stages:
                    if block and not signals[thread - 1].get():
                        return
                    stage(block)
                    signals[thread].put(True)
        finally:
            signals[thread].put(False)

    with ThreadPoolExecutor(threads - 1) as pool:
        try:
            others = [pool.submit(work, thread) for thread in range(1, threads)]
            work(0)
            for future in others:
                future.result()
        finally:
            for queue in signals:
                queue.put(False)
