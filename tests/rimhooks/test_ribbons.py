import math
import random
from itertools import permutations, product

import pytest

import schensted as sc
from schensted import lee
from tests import naive


def grown(shape, hook):
    rows = [r for r, _ in hook]
    parts = [*shape, *[0] * len(hook)]
    return sc.Partition(part + rows.count(r) for r, part in enumerate(parts))


def by_growth(hooks, k):
    """The chains of shapes of P and Q, from the local rule on every square."""
    line, top = [sc.Partition()] * (len(hooks) + 1), [sc.Partition()]
    for letter, width in hooks:
        new = [sc.Partition()]
        for level, x in enumerate(sorted(x for x, _ in hooks)):
            corner, left, below = line[level], line[level + 1], new[-1]
            places = sc.addable_rim_hooks(left, k)
            if x == letter:
                new.append(grown(left, next(h for h in places if h.height == k - width)))
            elif left == below != corner:
                old = next(h for h in sc.addable_rim_hooks(corner, k) if grown(corner, h) == left)
                lower = (h for h in places if h.tail[1] - h.tail[0] < old.tail[1] - old.tail[0])
                new.append(grown(left, next(h for h in lower if h.height == old.height)))
            elif corner in (left, below):
                new.append(max(left, below, key=sum))
            else:
                above = {grown(below, h) for h in sc.addable_rim_hooks(below, k)}
                (both,) = above & {grown(left, h) for h in places}
                new.append(both)
        line = new
        top.append(line[-1])
    return line, top


def chain(tableau):
    shapes = [sc.Partition()]
    for _, hook in tableau.hooks:
        shapes.append(grown(shapes[-1], hook))
    return shapes


@pytest.mark.parametrize(("n", "k"), [(0, 2), (5, 1), (4, 2), (4, 3), (3, 4), (2, 7)])
def test_it_is_a_bijection_that_keeps_spin_and_symmetry(n, k):
    pairs = set()
    for word, widths in product(permutations(range(1, n + 1)), product(range(1, k + 1), repeat=n)):
        hooks = tuple(zip(word, widths, strict=True))
        p, q = pair = sc.ribbon_rsk(hooks, k)
        pairs.add(pair)
        assert sc.inverse_ribbon_rsk(p.to_list(), q.to_list(), k) == hooks
        assert p.spin + q.spin == sum(k - width for width in widths)
        assert sc.ribbon_rsk([(i + 1, widths[i]) for i in map(word.index, sorted(word))], k) == (
            q,
            p,
        )
        assert k > 1 or pair == sc.rsk(word)
    of_one_shape = sum(sc.RimHookTableaux(x, k).count() ** 2 for x in sc.Partitions(n * k))
    assert len(pairs) == k**n * math.factorial(n) == of_one_shape


@pytest.mark.parametrize("k", [1, 2, 3, 5])
def test_it_agrees_with_the_growth_diagram(k, either_path):
    draws = random.Random(k)
    for widths in range(1, k + 1), [1], [k]:
        hooks = tuple((x, draws.choice(widths)) for x in draws.sample(range(99), 25))
        pair = sc.ribbon_rsk(hooks, k)
        assert tuple(map(chain, pair)) == by_growth(hooks, k)
        assert sc.inverse_ribbon_rsk(*pair, k) == hooks


def test_a_repeated_letter_is_refused(output):
    with pytest.raises(sc.SchenstedError, match="hook 2: 1 is repeated"):
        sc.ribbon_rsk([(1, 1), (1, 2)], 2)
    with pytest.raises(sc.SchenstedError, match="P, row 1, column 2: 1 is repeated"):
        sc.inverse_ribbon_rsk([[1, 1]], [[1, 2]], 1)
    assert output("rsk --variant ribbon -k 3 2:1 1:2 3:1 | rim-hook --inverse") == "2:1 1:2 3:1\n"


@pytest.mark.parametrize("k", [1, 2, 3])
def test_lees_lemmas(k):
    for shape in naive.partitions_up_to(7):
        assert set(lee.outer_rim(shape)) == {
            (r, c) for r, c in naive.cells(shape) if (r + 1, c + 1) not in naive.cells(shape)
        }
        snake = sc.RimHook(lee.outside_border(shape, k)[:k])
        assert lee.slide_down(shape, lee.slide_up(shape, snake)) == snake
        for tau in sc.addable_rim_hooks([], k):
            assert lee.position(shape, tau) in sc.addable_rim_hooks(shape, k)
            assert lee.hook(shape, lee.position(shape, tau)) == tau
    for t in sc.RimHookTableaux(3 * k, k):
        for sigma in sc.removable_rim_hooks(t.shape, k):
            cut = [[None] * (len(row) - [r for r, _ in sigma].count(i)) for i, row in enumerate(t)]
            s = sc.RimHookTableau(filter(None, cut), k)
            smaller, larger, left = lee.bump_in(t, s)
            while left is None:
                assert lee.bump_out(smaller, larger)[0] == t
                t, s = smaller, larger
                smaller, larger, left = lee.bump_in(t, s)
            assert 1 <= left[1] <= k
            break
