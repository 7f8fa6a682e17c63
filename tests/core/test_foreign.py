"""Stand-ins for other libraries' objects, which iterate as those do."""

import tracemalloc
from types import SimpleNamespace

import pytest

import schensted as sc


class Frame:
    def __init__(self, **columns):
        self.columns = columns
        self.shape = len(next(iter(columns.values()))), len(columns)

    def __iter__(self):
        return iter(self.columns)

    def itertuples(self, index, name):
        return zip(*self.columns.values(), strict=True)


class FlatMatrix:
    shape = 2, 2

    def __iter__(self):
        return iter([0, 1, 2, 0])

    def tolist(self):
        return [[0, 1], [2, 0]]


class Cycles:
    def __iter__(self):
        return iter(self.cycle_tuples())

    def cycle_tuples(self):
        return [(1, 2), (3, 4)]


class GroupElement(Cycles):
    def domain(self):
        return [2, 1, 4, 3]


def test_they_are_converted():
    assert sc.rsk(Frame(value=[3, 1, 2])) == sc.rsk([3, 1, 2])
    assert sc.longest_increasing_subsequence(Frame(value=[3, 1, 2])) == (1, 2)
    assert sc.poset_ranks(Frame(lo=[1, 2], hi=[2, 3])) == {1: 0, 2: 1, 3: 2}
    assert sc.rsk_matrix(Frame(a=[0, 2], b=[1, 0])) == sc.rsk_matrix([[0, 1], [2, 0]])
    assert sc.rsk_matrix(FlatMatrix()) == sc.rsk_matrix([[0, 1], [2, 0]])
    assert sc.rsk(GroupElement()) == sc.rsk([2, 1, 4, 3])
    assert sc.Partition(SimpleNamespace(partition=(2, 1), integer=3)) == (2, 1)


@pytest.mark.parametrize("thing", [Frame(a=[1], b=[2]), FlatMatrix(), Cycles()])
def test_what_is_no_word_is_refused(thing):
    with pytest.raises((sc.SchenstedError, TypeError), match=r"2 columns|one-line form"):
        sc.rsk(thing)


def test_a_shared_letter_is_not_copied_before_it_is_refused():
    word = [1] + ["x" * 10**6] * 1000
    tracemalloc.start()
    with pytest.raises(sc.SchenstedError, match="cannot be compared"):
        sc.rsk(word)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10**7
