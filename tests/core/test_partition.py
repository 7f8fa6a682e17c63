import pickle

import numpy as np
import pytest
from hypothesis import given

import schensted as sc
from tests import naive


@pytest.mark.parametrize("parts", [[3, 1], (3, 1, 0), range(3, 0, -2), np.array([3, 1])])
def test_any_sequence_serves(parts):
    for shape in sc.Partition(parts), sc.Partition(iter(parts)):
        assert shape == (3, 1)
        assert {type(part) for part in shape} == {int}


@pytest.mark.parametrize(
    ("parts", "error", "message"),
    [
        ([1, 2], sc.SchenstedError, "part 2: 2 must be at most the 1 before it"),
        ([2, 0, 1], sc.SchenstedError, "part 3: 1 must be at most the 0"),
        ([2, -1], sc.SchenstedError, "part 2 must be at least 0"),
        ([10**12], sc.SchenstedError, "the limit is 100,000,000"),
        ([10**5000], sc.SchenstedError, "5,000 digits"),
        (range(10**30), sc.SchenstedError, "the limit"),
        ([2.5], TypeError, "part 1 must be an integer"),
        ({2, 1}, TypeError, "must be in order"),
        (3, TypeError, "must be a sequence"),
    ],
)
def test_refusals(parts, error, message):
    with pytest.raises(error, match=message):
        sc.Partition(parts)


@given(naive.shapes)
def test_conjugate_and_hooks_match_the_cells(parts):
    shape, cells = sc.Partition(parts), naive.cells(parts)
    assert set(naive.cells(shape.conjugate())) == {(c, r) for r, c in cells}
    for r, c in cells:
        hook = [(i, j) for i, j in cells if (i == r and j >= c) or (j == c and i > r)]
        assert shape.hook_lengths()[r][c] == len(hook)


def test_neighbours_in_youngs_lattice():
    for shape in map(sc.Partition, naive.partitions_up_to(7)):
        own = set(naive.cells(shape))
        larger = [s for s in naive.partitions(shape.size + 1) if own < set(naive.cells(s))]
        assert list(shape.successors()) == larger
        for cell, successor in zip(shape.addable_cells(), shape.successors(), strict=True):
            assert set(naive.cells(successor)) - own == {cell}
            assert successor.predecessors()[successor.removable_cells().index(cell)] == shape
        assert len(shape.addable_cells()) == len(shape.removable_cells()) + 1


@given(naive.shapes)
def test_is_a_value(parts):
    shape = sc.Partition(parts)
    for twin in pickle.loads(pickle.dumps(shape)), eval(repr(shape), vars(sc)):
        assert (type(twin), twin, hash(twin)) == (sc.Partition, shape, hash(shape))
