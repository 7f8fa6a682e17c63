from functools import reduce

import pytest
from hypothesis import given

import schensted as sc
from tests import naive

SMALL = [sc.Tableau(t) for shape in naive.partitions_up_to(6) for t in naive.semistandard(shape, 4)]


def evacuated_by_slides(t):
    """Schützenberger's definition, for a standard tableau."""
    filling = {}
    for label in range(t.size, 0, -1):
        t, cell, _ = sc.slide([[None, *t[0][1:]], *t[1:]], (0, 0))
        filling[cell] = label
    return naive.rows_of(filling)


def test_evacuation_is_the_sequence_of_slides():
    for n in range(8):
        for t in sc.StandardTableaux(n):
            assert sc.evacuation(t).to_list() == evacuated_by_slides(t)


def test_reversing_and_complementing_evacuates_both_tableaux():
    for word in naive.perms_up_to(6):
        turned = [len(word) + 1 - x for x in reversed(word)]
        assert sc.rsk(turned) == tuple(map(sc.evacuation, sc.rsk(word)))


@given(word=naive.words)
def test_the_same_with_repeated_letters(word, either_path):
    p, q = sc.rsk([x + 5 for x in word])
    assert sc.rsk([7 - x for x in word[::-1]]) == (sc.evacuation(p, max_entry=11), sc.evacuation(q))


def test_promotion_and_evacuation_are_products_of_bender_knuth_moves():
    for t in SMALL:
        promoted, evacuated = sc.promotion(t, max_entry=4), sc.evacuation(t, max_entry=4)
        assert promoted == reduce(sc.bender_knuth, [3, 2, 1], t)
        assert evacuated == reduce(sc.bender_knuth, [1, 2, 1, 3, 2, 1], t)
        assert sc.inverse_promotion(promoted, max_entry=4) == t
        assert sc.evacuation(evacuated, max_entry=4) == t


@pytest.mark.parametrize(("a", "b"), [(1, 4), (2, 2), (2, 5), (3, 3), (4, 3), (3, 4)])
def test_promotion_on_a_rectangle_has_order_dividing_its_size(a, b):
    for t in sc.StandardTableaux([b] * a):
        assert reduce(lambda t, _: sc.promotion(t), range(a * b), t) == t


@pytest.mark.parametrize("inner", [(), (1,), (2, 1), (3, 1, 1)])
def test_a_bender_knuth_move_is_an_involution_that_exchanges_two_counts(inner):
    for t in naive.semistandard((4, 3, 1), 4, inner):
        for i in 1, 2, 3, 4:
            moved, counts = sc.bender_knuth(t, i), list(naive.content(t, 5))
            counts[i - 1], counts[i] = counts[i], counts[i - 1]
            assert naive.content(moved, 5) == tuple(counts)
            assert type(moved) is (sc.SkewTableau if inner else sc.Tableau)
            assert sc.bender_knuth(moved.to_list(), i).to_list() == t


def test_values_known_from_sagemath():
    t = [[1, 3, 4, 6, 7, 10], [2, 5, 8], [9]]
    assert sc.evacuation(t).to_list() == [[1, 2, 5, 6, 8, 9], [3, 7, 10], [4]]
    assert sc.promotion(t).to_list() == [[1, 2, 4, 5, 7, 8], [3, 6, 9], [10]]


@pytest.mark.parametrize("move", [sc.evacuation, sc.promotion, sc.inverse_promotion])
def test_the_letters_must_lie_in_the_alphabet(move):
    assert move([]) == ()
    for bad in "a", 0, 0.5:
        with pytest.raises(sc.SchenstedError, match=r"row 1, column 1: .* positive integer"):
            move([[bad]])
    with pytest.raises(sc.SchenstedError, match=r"max_entry.* at least 3, not 2"):
        move([[1, 3]], max_entry=2)
