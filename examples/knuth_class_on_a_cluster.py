"""Share a Knuth class out by rank: `python examples/knuth_class_on_a_cluster.py SCHEDULER`.

No task lists a word outside its own range of ranks, so the work divides evenly.
"""

import sys
from collections import Counter
from itertools import pairwise

import numpy as np
from distributed import Client

import schensted as sc

# 8,270,262 words.
P = [[1, 2, 4, 7, 11, 16], [3, 5, 8, 12, 17], [6, 9, 13], [10, 14, 18], [15]]


def first_letters(p, start, stop):
    """How often each letter comes first, among the words with these ranks."""
    tally = Counter()
    for block in sc.KnuthClass(p).batches(50_000, start=start):
        letters, counts = np.unique(block[: stop - start, 0], return_counts=True)
        tally.update(dict(zip(letters.tolist(), counts.tolist(), strict=True)))
        start += len(block)
        if start >= stop:
            break
    return tally


def over_the_class(executor, p, pieces=32):
    """The same for the whole class, on any executor."""
    total = sc.KnuthClass(p).count()
    starts, stops = zip(*pairwise(total * i // pieces for i in range(pieces + 1)), strict=True)
    return sum(executor.map(first_letters, [p] * pieces, starts, stops), Counter())


if __name__ == "__main__":
    with Client(sys.argv[1]) as client:
        print(dict(sorted(over_the_class(client.get_executor(), P).items())))
