import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given

import schensted as sc
from tests import naive


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([[4, 5], [3]], "row 2, column 1: 3 must be greater than the 4 above it"),
        ([[1, 2], [2, 2]], "row 2, column 2: 2 must be greater than the 2 above it"),
        ([[1, 3, 2]], "row 1, column 3: 2 must be at least the 3 to its left"),
        ([[1], [2, 3]], "row 2: its 2 cells must be at most the 1 of the row above"),
        ([[1], []], "row 2: a row must not be empty"),
        ([[1, 2], [float("nan")]], "row 2, column 1: NaN"),
        ([[1, 2], ["a"]], r"row 2, column 1: 'a' cannot be compared with \d \(row 1"),
        ([[1j]], "1j cannot be compared with anything"),
        ([[None]], "row 1, column 1: this cell is empty"),
    ],
)
def test_refusals_name_the_place_and_the_rule(rows, message):
    with pytest.raises(sc.SchenstedError, match=message):
        sc.Tableau(rows)


@pytest.mark.parametrize("rows", [5, [1, 2], "12/3", [[[1]]], [{1, 2}]])
def test_wrong_types(rows):
    with pytest.raises(TypeError):
        sc.Tableau(rows)


@pytest.mark.parametrize(
    "word",
    [
        [1.0, float("nan")],
        np.array([1.0, np.nan]),
        [np.float32("nan")],
        [Decimal("NaN")],
        [(1, float("nan"))],
        [1, "a"],
        [(1, 2), (1, "a")],
        [1j],
        [frozenset({1}), frozenset({2})],
        np.ma.array([1, 2], mask=[0, 1]),
    ],
)
def test_letters_without_an_order_are_refused(word, either_path):
    with pytest.raises(sc.SchenstedError, match="position"):
        sc.rsk(word)


@pytest.mark.parametrize(
    "word",
    [
        [2, 1.0, True, 1, Fraction(1, 2)],
        [2**53 + 1, float(2**53), 2**53 - 1],
        [10**30, -(10**30), 0],
        [2**63 - 1, -(2**63), 0],
        [0.0, -0.0, float("inf"), -1.5],
        [(2, "a"), (1, "b"), (1,)],
        ["b", "", "a\0", "a"],
    ],
)
def test_letters_come_back_as_they_went_in(word, either_path):
    p, q = sc.rsk(word)
    assert repr((p.to_list(), q.to_list())) == repr(naive.rsk(word))
    assert repr(sc.inverse_rsk(p, q)) == repr(tuple(word))


@pytest.mark.parametrize("dtype", ["i1", "u1", ">i4", "i8", "u8", "f2", "f4", "f8", "?", "U3", "O"])
def test_arrays_give_python_letters_and_stay_unchanged(dtype, either_path):
    array = np.array([127, 0, 5, 5, 100, 1]).astype(dtype)[::-1]
    array.flags.writeable = False
    for word in array, list(array):
        assert repr(sc.rsk(word).p.to_list()) == repr(naive.rsk(array.tolist())[0])


def test_extreme_array_values(either_path):
    for array in np.array([2**64 - 1, 0, 2**63], "u8"), np.array([127, -128, 0] * 99, "i1"):
        assert sc.rsk(array).p.to_list() == naive.rsk(array.tolist())[0]


@given(naive.words)
def test_reading_words_insert_to_the_tableau(word):
    p = sc.rsk(word).p
    assert sc.rsk(p.reading_word()).p == sc.rsk(p.column_word()).p == p


@given(naive.permutation_words)
def test_reversing_a_permutation_transposes_p(word):
    p = sc.rsk(word).p
    assert p.is_standard
    assert sc.rsk(word[::-1]).p == p.transpose()


def test_what_is_not_standard_or_has_no_transpose():
    assert not any(sc.Tableau(rows).is_standard for rows in ([[1, 1]], [[2]], [["a"]]))
    with pytest.raises(sc.SchenstedError, match="row 1, column 2: 1 repeats"):
        sc.Tableau([[1, 1]]).transpose()


@given(naive.words)
def test_results_are_values(word):
    pair = sc.rsk(word)
    for value in pair, pair.p, sc.insert(pair.p, 0), sc.GrowthDiagram(word[:5]):
        for twin in pickle.loads(pickle.dumps(value)), eval(repr(value), vars(sc)):
            assert (type(twin), twin, hash(twin)) == (type(value), value, hash(value))


def test_a_large_repr_is_short_and_says_so():
    for value in sc.Tableau([range(5000)]), sc.Partition([1] * 5000):
        assert len(repr(value)) < 200
        assert "5,000 cells" in repr(value)
        assert "shortened" in repr(value)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([[1, None]], "row 1, column 2: an inner cell"),
        ([[None, 1], [None, None]], "row 2, column 2: an inner cell"),
        ([[None, 2], [1, 2]], "row 2, column 2: 2 must be greater than the 2 above"),
        ([[None, 3, 2]], "row 1, column 3: 2 must be at least the 3"),
        ([[None, 3], ["a"]], "row 2, column 1"),
    ],
)
def test_skew_refusals(rows, message):
    with pytest.raises(sc.SchenstedError, match=message):
        sc.SkewTableau(rows)
