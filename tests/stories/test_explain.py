import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import schensted as sc
from tests import naive

short_permutations = st.integers(0, 7).flatmap(lambda n: st.permutations(range(1, n + 1)))


def sentences(explanation):
    return [step.sentence for step in explanation]


def numbers_in(text):
    return [
        list(map(int, found)) for line in text.splitlines() if (found := re.findall(r"\d+", line))
    ]


@given(short_permutations, st.sampled_from(["row", "column", "mirror"]))
def test_a_step_for_every_bump_there_and_back(word, scheme):
    p, q = pair = sc.rsk(word, scheme=scheme)
    steps = [
        sc.insert(sc.rsk(word[:i], scheme=scheme).p, x, scheme=scheme) for i, x in enumerate(word)
    ]
    there, back = sc.explain(word, scheme=scheme), sc.explain(pair, scheme=scheme)
    for explanation in there, back:
        bumps = [sentence for sentence in sentences(explanation) if "takes the place" in sentence]
        assert len(bumps) == sum(len(step.path) - 1 for step in steps)
    side_by_side = [[*left, *right] for left, right in zip(p, q, strict=True)]
    assert (
        numbers_in(there[-1].picture.text())[1:]
        == numbers_in(back[0].picture.text())
        == side_by_side
    )
    assert back[-1].sentence.endswith(f"is {' '.join(map(str, word)) or 'empty'}.")


def test_the_class_search_finds_the_words_in_order():
    family = sc.KnuthClass([[1, 2, 4], [3, 5]])
    said = sentences(sc.explain(family))
    words = [
        tuple(map(int, x[1].split())) for s in said if (x := re.search(r"word \d is (.*)\.", s))
    ]
    assert words == list(family)
    assert sum(s.startswith("Try a") for s in said) == sum(s.startswith("Back up") for s in said)


@given(naive.words, st.sampled_from(["english", "french"]))
def test_the_rank_rounds_end_in_p_and_q(word, notation):
    p, q = sc.rsk(word)
    last = sc.explain(sc.shadow_lines([x + 4 for x in word]), notation=notation)[-1].picture.text()
    rows = [[*(x + 4 for x in left), *right] for left, right in zip(p, q, strict=True)]
    assert numbers_in(last)[-len(p) :] == rows[:: -1 if notation == "french" else 1]


def test_lees_figure_4_4():
    into = [list(map(int, x)) for x in ["11123334", "12223444", "22557777", "2556", "2666", "6666"]]
    steps = sc.explain([(3, 2)], k=4, into=into)
    assert [x[5] for x in sentences(steps) if x.startswith("Case")] == list("13221")
    result = sc.rim_hook_insert(sc.RimHookTableau(into, 4), (3, 2)).tableau
    assert numbers_in(steps[-1].picture.text()) == result.to_list()


def test_inserting_into_a_tableau_and_saving(tmp_path):
    steps = sc.explain([6], into=[[2, 4, 7], [3, 8]])
    assert steps[2].sentence == "6 takes the place of 7 in row 1; 7 moves to row 2."
    steps.save(tmp_path / "steps.txt")
    assert f"3. {steps[2].sentence}\n{steps[2].picture}" in (tmp_path / "steps.txt").read_text(
        "utf-8"
    )


@pytest.mark.parametrize(
    ("subject", "options", "message"),
    [
        (range(201), {}, "the limit is 200"),
        (range(150, 0, -1), {}, "the limit is 5,000"),
        (sc.KnuthClass([range(1, 60, 2), range(2, 61, 2)]), {}, "the limit is 5,000"),
        ([1, 1], {"scheme": "mirror"}, "repeated"),
        (["a"], {"into": [[1]]}, "cannot be compared"),
        ([(1, 1)], {"k": 2, "scheme": "mirror"}, "scheme applies only"),
    ],
)
def test_refusals(subject, options, message):
    with pytest.raises(sc.SchenstedError, match=message):
        sc.explain(subject, **options)
