import random
from itertools import pairwise

import pytest

import schensted as sc
from tests import naive


def check(word, k, strict):
    found = sc.greene_subsequences(word, k, strict=strict)
    held = [i for chain in found for i in chain]
    most = [0, *sc.greene_numbers(word, strict=strict)][: k + 1][-1]
    assert (len(found), len(held), len(set(held))) == (k, most, most)
    for i, j in (pair for chain in found for pair in pairwise(chain)):
        assert i < j
        assert word[i] < word[j] if strict else word[i] <= word[j]


@pytest.mark.parametrize("strict", [True, False])
def test_they_attain_greenes_numbers(strict):
    for word in [*naive.perms_up_to(7), *naive.words_up_to(5, 3)]:
        for k in range(5):
            check(word, k, strict)
    draws = random.Random(0)
    for letters in 5, 50, 10**6:
        for k in 2, 7, 30, 600:
            check([draws.randrange(letters) for _ in range(500)], k, strict)


def test_longest_subsequences_are_counted_without_listing():
    family = sc.LongestIncreasingSubsequences([i ^ 1 for i in range(4000)])
    assert family.count() == 2**2000
    assert family.rank(family.unrank(3**1000)) == 3**1000
    assert family.random(1) in family
