import operator
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import schensted as sc
from tests import naive

ORDERS = {
    (True, False): operator.lt,
    (False, False): operator.le,
    (True, True): operator.gt,
    (False, True): operator.ge,
}
reals = st.lists(st.sampled_from([-np.inf, -2.5, -0.0, 0.0, 5e-324, 1.0, np.inf]), max_size=40)
extremes = st.lists(st.sampled_from([-(2**63), -1, 0, 2**63 - 1]), max_size=40)
texts = st.text("abc", max_size=20)


def naive_ranks(word, follows):
    ranks = []
    for letter in word:
        earlier = [rank for x, rank in zip(word, ranks, strict=False) if follows(x, letter)]
        ranks.append(max(earlier, default=-1) + 1)
    return ranks


@pytest.mark.parametrize(("strict", "decreasing"), ORDERS)
@given(word=st.lists(st.integers(0, 30), max_size=70) | reals | extremes | texts)
def test_against_the_quadratic_definition(either_path, word, strict, decreasing):
    follows, options = ORDERS[strict, decreasing], {"strict": strict, "decreasing": decreasing}
    ranks = naive_ranks(word, follows)
    for form in word, np.array(list(word)):
        indices = sc.longest_increasing_indices(form, **options)
        letters = sc.longest_increasing_subsequence(form, **options)
        assert sc.longest_increasing_length(form, **options) == max(ranks, default=-1) + 1
        assert [ranks[i] for i in indices] == list(range(max(ranks, default=-1) + 1))
        assert list(indices) == sorted(indices)
        assert repr(letters) == repr(tuple(word[i] for i in indices))
        assert all(map(follows, letters, letters[1:]))
        if not decreasing:
            assert list(sc.subsequence_ranks(form, strict=strict)) == ranks


def test_a_key_orders_things_that_are_no_letters():
    rows = [{"n": 2}, {"n": 1}, {"n": 3}]
    assert sc.longest_increasing_subsequence(iter(rows), key=lambda row: row["n"]) == tuple(
        rows[1:]
    )
    with pytest.raises(sc.SchenstedError, match="position 2: NaN"):
        sc.longest_increasing_length(["1", "nan"], key=float)


@pytest.mark.parametrize(("strict", "decreasing"), ORDERS)
@given(word=st.lists(st.integers(0, 4), max_size=7))
def test_greenes_numbers_against_every_subword(word, strict, decreasing):
    # A subword splits into k such subsequences unless it has k + 1 letters that go the other way.
    opposite = ORDERS[not strict, not decreasing]
    subwords = [s for size in range(1, len(word) + 1) for s in combinations(word, size)]
    needed = {subword: max(naive_ranks(subword, opposite)) + 1 for subword in subwords}
    expected = [
        max(len(subword) for subword in subwords if needed[subword] <= k)
        for k in range(1, needed.get(tuple(word), 0) + 1)
    ]
    assert list(sc.greene_numbers(word, strict=strict, decreasing=decreasing)) == expected


def test_the_rank_construction_is_rsk():
    for word in [*naive.perms_up_to(6), *naive.words_up_to(5, 3)]:
        lines = sc.shadow_lines(word)
        assert (lines.p, lines.q) == sc.rsk(word)
        first_round = tuple(tuple(x for _, x in line) for table in lines[:1] for line in table)
        assert first_round == sc.rank_classes(word)


def test_inverting_a_permutation_reflects_its_shadow_lines():
    for word in naive.perms(5):
        reflected = tuple(
            tuple(tuple(point[::-1] for point in line[::-1]) for line in table)
            for table in sc.shadow_lines(word)
        )
        assert sc.shadow_lines(naive.inverted(word)) == reflected


@given(st.lists(st.tuples(st.integers(0, 4), st.integers(0, 4)), max_size=8), st.booleans())
def test_ranks_of_a_set_of_pairs(columns, strict):
    top, bottom = [x for x, _ in columns], [y for _, y in columns]

    def rank(i):
        def is_below(j):
            if strict:
                return top[j] < top[i] and bottom[j] < bottom[i]
            return top[j] <= top[i] and bottom[j] <= bottom[i] and (columns[j], j) < (columns[i], i)

        return max((rank(j) + 1 for j in filter(is_below, range(len(columns)))), default=0)

    ranks = tuple(map(rank, range(len(columns))))
    assert sc.subsequence_ranks(bottom, strict=strict, positions=top) == ranks
    lines = sc.shadow_lines(bottom, positions=top)
    assert (lines.p, lines.q) == sc.rsk_biword(top, bottom)
