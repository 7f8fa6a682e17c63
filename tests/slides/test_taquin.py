import random

import pytest
from hypothesis import given

import schensted as sc
from tests import naive


def skew_tableaux(cells, letters):
    for outer in naive.partitions_up_to(cells):
        for inner in naive.partitions_up_to(sum(outer)):
            if set(naive.cells(inner)) <= set(naive.cells(outer)):
                yield from map(sc.SkewTableau, naive.semistandard(outer, letters, inner))


def rectified_by_slides(t, choose):
    while corners := t.inner_shape.removable_cells():
        t = sc.slide(t, choose(corners)).tableau
    return t


def test_a_slide_moves_letters_back_along_its_path_and_is_undone():
    for t in skew_tableaux(6, 3):
        for corner in t.inner_shape.removable_cells():
            step, expected = sc.slide(t, corner), naive.filling_of(t)
            for cell, following in zip(step.path, step.path[1:], strict=False):
                expected[cell] = expected[following]
            del expected[step.cell]
            assert step.tableau == sc.SkewTableau(naive.rows_of(expected))
            assert sc.inverse_slide(step.tableau, step.cell) == (t, corner, step.path[::-1])
        for cell in t.shape.addable_cells():
            step = sc.inverse_slide(t, cell)
            assert sc.slide(step.tableau.to_list(), step.cell).tableau == t


def test_slides_in_any_order_give_the_insertion_tableau_of_the_reading_word():
    draws = random.Random(0)
    for t in skew_tableaux(7, 3):
        expected = naive.rsk(t.reading_word())[0]
        assert sc.rectify(t).to_list() == expected
        assert rectified_by_slides(t, draws.choice).to_list() == expected


@given(word=naive.words)
def test_rectifying_a_word_laid_along_a_diagonal(word, either_path):
    t = sc.SkewTableau([[*[None] * i, x] for i, x in enumerate(word)][::-1])
    assert sc.rectify(t) == rectified_by_slides(t, max) == sc.rsk(word).p


@given(naive.words, naive.words, naive.words)
def test_the_plactic_product_is_concatenation(u, v, w):
    a, b, c = (sc.rsk(word).p for word in (u, v, w))
    assert sc.plactic_product(a, b, c) == sc.rsk(u + v + w).p
    assert sc.plactic_product(a, sc.plactic_product(b, c)) == sc.plactic_product(a, b, c)
    assert sc.plactic_product(a, sc.plactic_product()) == a


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sc.slide([[None, None, 1]], (0, 0)), r"row 1, column 1: .* are \[\(0, 1\)\]"),
        (lambda: sc.slide([[1]], (0, 0)), "not a corner of the inner shape"),
        (lambda: sc.inverse_slide([[1]], (1, 1)), "row 2, column 2: .* not addable"),
        (lambda: sc.rectify([[None, 2], [1, 2]]), "row 2, column 2: 2 must be greater"),
        (lambda: sc.plactic_product([[1]], [[2, 1]]), "tableau 2: row 1, column 2"),
        (lambda: sc.plactic_product([[1]], [["a"]]), "tableau 2: 'a' cannot be compared"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sc.SchenstedError, match=message):
        call()
