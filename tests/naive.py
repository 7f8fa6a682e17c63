"""Slow, obvious twins of the library's routines, written straight from the definitions."""

from itertools import permutations, product

from hypothesis import strategies as st

words = st.lists(st.integers(-4, 6), max_size=25)
permutation_words = st.integers(0, 25).flatmap(lambda n: st.permutations(range(1, n + 1)))
shapes = st.lists(st.integers(1, 9), max_size=7).map(lambda parts: sorted(parts, reverse=True))


def perms(n):
    return permutations(range(1, n + 1))


def perms_up_to(n):
    return (word for size in range(n + 1) for word in perms(size))


def words_up_to(n, letters):
    return (w for size in range(n + 1) for w in product(range(1, letters + 1), repeat=size))


def inverted(permutation):
    return tuple(permutation.index(i) + 1 for i in range(1, len(permutation) + 1))


def partitions(n, largest=None):
    if n == 0:
        return [()]
    firsts = range(min(n, largest or n), 0, -1)
    return [(first, *rest) for first in firsts for rest in partitions(n - first, first)]


def partitions_up_to(n):
    return [shape for size in range(n + 1) for shape in partitions(size)]


def cells(shape):
    return [(r, c) for r, part in enumerate(shape) for c in range(part)]


def rows_of(filling):
    """From {cell: entry} to a list of rows."""
    height = max((r + 1 for r, _ in filling), default=0)
    return [[filling[cell] for cell in sorted(filling) if cell[0] == r] for r in range(height)]


def filling_of(rows):
    return {(r, c): x for r, row in enumerate(rows) for c, x in enumerate(row)}


def rsk(word):
    p, q = {}, {}
    for time, letter in enumerate(word, 1):
        r = c = 0
        while (r, c) in p:
            if p[r, c] > letter:
                p[r, c], letter, r, c = letter, p[r, c], r + 1, 0
            else:
                c += 1
        p[r, c], q[r, c] = letter, time
    return rows_of(p), rows_of(q)


def semistandard(shape, max_entry, inner=()):
    """Every semistandard filling, as lists of rows with None in the inner cells."""
    fillings = [dict.fromkeys(cells(inner))]
    for r, c in cells(shape):
        if (r, c) not in cells(inner):
            fillings = [
                {**f, (r, c): x}
                for f in fillings
                for x in range(
                    max(f.get((r, c - 1)) or 1, (f.get((r - 1, c)) or 0) + 1), max_entry + 1
                )
            ]
    return [rows_of(f) for f in fillings]


def standard(shape, inner=()):
    """Every standard filling, ascending in (row of n, row of n - 1, ...)."""
    todo = set(cells(shape)) - set(cells(inner))

    def fill(left):
        if not left:
            return [dict.fromkeys(cells(inner))]
        corners = [(r, c) for r, c in sorted(left) if not {(r + 1, c), (r, c + 1)} & left]
        return [{**f, cell: len(left)} for cell in corners for f in fill(left - {cell})]

    return [rows_of(f) for f in fill(todo)]


def content(rows, letters):
    return tuple(sum(list(row).count(x) for row in rows) for x in range(1, letters + 1))


def knuth_neighbours(word):
    for i in range(len(word) - 2):
        a, b, c = word[i : i + 3]
        if a <= c < b or b <= c < a:  # xzy <-> zxy
            yield (*word[:i], b, a, c, *word[i + 3 :])
        if b < a <= c or c < a <= b:  # yxz <-> yzx
            yield (*word[:i], a, c, b, *word[i + 3 :])


def closure(start, neighbours):
    seen, todo = {start}, [start]
    while todo:
        new = set(neighbours(todo.pop())) - seen
        seen |= new
        todo += new
    return seen


def fits(observed, expected):
    """Whether counts pass a chi-square test at about the 0.01% level (Wilson and Hilferty)."""
    assert set(observed) <= set(expected)
    freedom = max(len(expected) - 1, 1)
    statistic = sum((observed[key] - mean) ** 2 / mean for key, mean in expected.items())
    return statistic < freedom * (1 - 2 / (9 * freedom) + 3.72 * (2 / (9 * freedom)) ** 0.5) ** 3
