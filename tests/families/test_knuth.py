from collections import defaultdict

import pytest
from hypothesis import given
from hypothesis import strategies as st

import schensted as sc
from tests import naive


def classes(words, scheme="row"):
    found = defaultdict(list)
    for word in words:
        found[sc.rsk(word, scheme=scheme).p].append(word)
    return found.items()


@pytest.mark.parametrize("words", [list(naive.perms_up_to(7)), list(naive.words_up_to(6, 3))])
def test_a_class_is_the_brute_force_set_and_the_closure_under_knuths_relations(words, either_path):
    for p, members in classes(words):
        assert sorted(sc.KnuthClass(p)) == members
        assert naive.closure(members[0], naive.knuth_neighbours) == set(members)


@given(st.lists(st.integers(0, 5), max_size=9).map(tuple))
def test_the_class_of_a_word(either_path, word):
    members = list(sc.KnuthClass(sc.rsk(word).p))
    assert sorted(members) == sorted(naive.closure(word, naive.knuth_neighbours))
    assert sc.knuth_equivalent(word, members[-1])
    assert sc.knuth_equivalent(word, word[::-1]) == (word[::-1] in members)
    assert sorted(sc.knuth_moves(word)) == sorted(set(naive.knuth_neighbours(word)))


@pytest.mark.parametrize("scheme", ["row", "column", "mirror", sc.BumpingScheme.random(1)], ids=str)
def test_classes_and_first_letters_under_a_scheme(scheme, either_path):
    repeats = naive.words_up_to(5, 3) if scheme in ("row", "column") else ()
    for p, members in classes(sorted({*naive.perms(6), *repeats}), scheme):
        family = sc.KnuthClass(p, scheme=scheme)
        assert sorted(family) == members
        assert list(family.first_letters()) == sorted({word[0] for word in members if word})


@pytest.mark.parametrize("scheme", ["mirror", sc.BumpingScheme.random(4)], ids=str)
def test_the_search_for_first_letters_finds_those_of_the_listing(scheme):
    for p in sc.StandardTableaux(7):
        family = sc.KnuthClass(p, scheme=scheme)
        assert family.first_letters() == tuple(sorted({word[0] for word in family}))
