from math import factorial

import pytest
from hypothesis import given
from hypothesis import strategies as st

import schensted as sc
from tests import naive


def is_rim_hook(cells):
    def neighbours(cell):
        return [(r, c) for r, c in cells if abs(r - cell[0]) + abs(c - cell[1]) == 1]

    thin = not any((r + 1, c + 1) in cells for r, c in cells)
    return thin and naive.closure(min(cells), neighbours) == cells


@pytest.mark.parametrize("k", range(1, 6))
def test_addable_and_removable_rim_hooks(k):
    for n in range(7):
        removable = {larger: set() for larger in naive.partitions(n + k)}
        for shape in naive.partitions(n):
            own, addable = set(naive.cells(shape)), set()
            for larger in removable:
                cells = set(naive.cells(larger)) - own
                if len(cells) == k and is_rim_hook(cells):
                    addable.add(hook := sc.RimHook(cells))
                    removable[larger].add(hook)
                    assert hook.height == len({r for r, _ in cells}) - 1
                    assert sc.Partition(larger).core(k) == sc.Partition(shape).core(k)
            assert sorted(sc.addable_rim_hooks(shape, k)) == sorted(addable)
        for larger, hooks in removable.items():
            assert sorted(sc.removable_rim_hooks(larger, k)) == sorted(hooks)


@given(naive.shapes, st.integers(1, 7))
def test_core_and_quotient(parts, k):
    shape = sc.Partition(parts)
    core, quotient = shape.core(k), shape.quotient(k)
    assert sc.Partition.from_core_and_quotient(core, quotient) == shape
    assert not sc.removable_rim_hooks(core, k)
    divisible = [h // k for row in shape.hook_lengths() for h in row if h % k == 0]
    assert sorted(divisible) == sorted(h for s in quotient for row in s.hook_lengths() for h in row)


def test_what_is_no_core():
    with pytest.raises(sc.SchenstedError, match="not a 2-core"):
        sc.Partition.from_core_and_quotient([2], [[], []])


@pytest.mark.parametrize(("k", "n"), [(1, 6), (2, 5), (3, 4), (5, 3)])
def test_the_squares_of_the_standard_counts(k, n):
    counts = [sc.RimHookTableaux(shape, k).count() for shape in sc.Partitions(k * n)]
    assert sum(count**2 for count in counts) == k**n * factorial(n)
