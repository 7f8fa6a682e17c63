"""The other correspondences and the slides, against SageMath at 1,000 letters."""

import random

from insertion import permutation
from measure import against_sage, alone, best
from sage.combinat.growth import GrowthDiagram
from sage.combinat.rsk import RSK, RSK_inverse
from sage.combinat.skew_tableau import SkewTableau
from sage.combinat.tableau import StandardTableau

import schensted as sc

N = 1000


def _lists(tableau):
    return [[list(x) if isinstance(x, tuple) else x for x in row] for row in tableau]


def _pairs(pair):
    return list(map(_lists, pair))


def _cells(pair):
    """Each label's cells, whether primed or not and however the rows are padded."""
    return [[[str(x) for x in row if x is not None] for row in t] for t in pair]


def _growth(rule, word):
    diagram = GrowthDiagram(rule, word)
    return diagram.P_symbol(), diagram.Q_symbol()


def _skew(size):
    """A standard skew tableau: a random tableau of twice the size, without its lesser half."""
    rows = sc.rsk(permutation(2 * size)).q
    return [[x - size if x > size else None for x in row] for row in rows]


def _ahead(work, ours, theirs, plain):
    return against_sage(work, ours, theirs, 1, lambda mine, peer: plain(mine) == plain(peer))


def correspondences():
    draws, rules = random.Random(0), RSK.rules
    word = permutation(N)
    signed = [draws.choice((x, -x)) for x in word]
    repeats = [draws.randint(1, 100) for _ in range(N)]
    columns = sorted(divmod(x, 60) for x in draws.sample(range(3600), N))
    top, bottom = ([x + 1 for x in line] for line in zip(*columns, strict=True))
    matrix = [[int((i, j) in set(columns)) for j in range(60)] for i in range(60)]
    staircase = [list(range(i, 46)) for i in range(1, 46)]
    recording = sc.StandardTableaux(range(45, 0, -1)).random(0)
    reduced = list(sc.inverse_edelman_greene(staircase, recording)[:N])

    for name, there, back, given, rule in [
        ("dual_rsk", sc.dual_rsk, sc.inverse_dual_rsk, (top, bottom), rules.dualRSK),
        ("edelman_greene", sc.edelman_greene, sc.inverse_edelman_greene, (reduced,), rules.EG),
        ("hecke", sc.hecke, sc.inverse_hecke, (repeats,), rules.Hecke),
    ]:
        pair, sage_pair = there(*given), RSK(*given, insertion=rule)
        yield _ahead(
            f"`{name}`",
            lambda there=there, given=given: there(*given),
            lambda given=given, rule=rule: RSK(*given, insertion=rule),
            _pairs,
        )
        yield _ahead(
            "its inverse",
            lambda back=back, pair=pair: back(*pair),
            lambda sage_pair=sage_pair, rule=rule: RSK_inverse(*sage_pair, insertion=rule),
            lambda result: list(result[1] if len(result) == 2 else result),
        )
    growth = GrowthDiagram.rules
    yield _ahead(
        "`burge`, against a growth diagram",
        lambda: sc.burge(matrix),
        lambda: [t.conjugate() for t in _growth(growth.Burge(), matrix)][::-1],
        _pairs,
    )
    yield _ahead(
        "`shifted_rsk`, against a growth diagram",
        lambda: sc.shifted_rsk(word),
        lambda: _growth(growth.ShiftedShapes(), word),
        _cells,
    )
    yield _ahead(
        "`domino_rsk`, against a growth diagram",
        lambda: sc.domino_rsk(signed),
        lambda: _growth(growth.Domino(), signed),
        _cells,
    )


def slides():
    t, skew = sc.rsk(permutation(N)).p, sc.SkewTableau(_skew(N))
    sage_t, sage_skew = StandardTableau(t.to_list()), SkewTableau(skew.to_list())
    for name, ours, theirs in [
        ("rectify", lambda: sc.rectify(skew), sage_skew.rectify),
        ("evacuation", lambda: sc.evacuation(t), sage_t.evacuation),
        ("promotion", lambda: sc.promotion(t), sage_t.promotion),
        ("inverse_promotion", lambda: sc.inverse_promotion(t), sage_t.promotion_inverse),
        ("bender_knuth", lambda: sc.bender_knuth(t, 9), lambda: sage_t.bender_knuth_involution(9)),
    ]:
        yield _ahead(f"`{name}`", ours, theirs, _lists)
    yield _ahead("`charge`", lambda: sc.charge(t), sage_t.charge, int)
    rows, skew_rows = sc.rsk(permutation(10**5)).p.to_list(), _skew(10**5)
    yield alone(
        "`evacuation`, 10^5 cells in plain lists", best(lambda: sc.evacuation(rows)).seconds
    )
    yield alone("`rectify`, the same", best(lambda: sc.rectify(skew_rows)).seconds)
