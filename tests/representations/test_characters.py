from collections import Counter
from itertools import combinations
from math import factorial, prod

import pytest

import schensted as sc


@pytest.mark.parametrize("n", [0, 1, 5, 9])
def test_character_tables_are_orthogonal(n):
    table = sc.character_table(n)

    def centraliser(cycles):
        return prod(k**copies * factorial(copies) for k, copies in Counter(cycles).items())

    for a, b in combinations(table, 2):
        assert sum(row[a] * row[b] for row in table.values()) == 0
        assert sum(table[a][c] * table[b][c] * factorial(n) // centraliser(c) for c in table) == 0
    for cycles in table:
        assert sum(row[cycles] ** 2 for row in table.values()) == centraliser(cycles)
        assert all(sc.character(shape, cycles[::-1]) == table[shape][cycles] for shape in table)


def test_a_character_is_a_signed_count_of_rim_hook_tableaux():
    for shape in sc.Partitions(12):
        assert sc.character(shape, [3] * 4) == sum(t.sign for t in sc.RimHookTableaux(shape, 3))
    with pytest.raises(sc.SchenstedError, match="add up to 2"):
        sc.character([3], [2])
    with pytest.raises(sc.SchenstedError, match="cycle 2 must be at least 1"):
        sc.character([2, 1], [2, 0, 1])
