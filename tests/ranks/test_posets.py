from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import schensted as sc
from tests import naive

acyclic = st.lists(st.sets(st.integers(0, 11), min_size=2, max_size=2).map(sorted).map(tuple))


@given(acyclic)
def test_against_the_definitions(pairs):
    def rank(d):
        return max((rank(c) + 1 for c, e in set(pairs) if e == d), default=0)

    def above(c):
        return naive.closure(c, lambda x: [d for b, d in pairs if b == x]) - {c}

    ranks = sc.poset_ranks(pairs, elements={99})
    assert ranks == {x: rank(x) for x in {99}.union(*pairs)}
    assert list(ranks.values()) == sorted(ranks.values())
    chain = sc.longest_chain(iter(pairs))
    assert len(chain) == (max(ranks.values()) + 1 if pairs else 0)
    assert set(pairwise(chain)) <= set(pairs)
    covers = [(c, d) for c, d in dict.fromkeys(pairs) if not any(d in above(x) for x in above(c))]
    assert list(sc.covering_pairs(pairs)) == covers


def test_a_long_chain_with_shortcuts(monkeypatch):
    monkeypatch.setattr("schensted.ranks.posets._REACH_BITS", 0)
    steps = list(pairwise(range(5000)))
    pairs = np.array(steps + [(i, i + 7) for i in range(4990)])
    assert sc.longest_chain(pairs) == tuple(range(5000))
    assert repr(sc.covering_pairs(pairs)) == repr(tuple(steps))


@pytest.mark.parametrize(
    ("pairs", "message"),
    [
        ([(0, 1), (3, 9), (1, 2), (2, 3), (3, 1)], "loop: 1 < 3 < 1|loop: 1 < 2 < 3 < 1"),
        ([("a", "a")], "loop: 'a' < 'a'"),
        ([*pairwise(range(100)), (99, 0)], r"0 < 1 < .* \(84 more\) < 99 < 0"),
        ([(1, 2), (1, 2, 3)], "pair 2"),
        ([(1, float("nan"))], "NaN"),
    ],
)
def test_refusals(pairs, message):
    with pytest.raises(sc.SchenstedError, match=message):
        sc.poset_ranks(pairs)
