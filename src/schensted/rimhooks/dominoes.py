"""Domino insertion of signed permutations (Barbasch and Vogan), by Garfinkle's bumping rule.

A positive letter enters the first row lying down, and a negative one the first column standing
up. Overlaps are settled as for rim hooks. The rules differ where a domino is covered exactly:
it moves to the next row if it lies, and to the next column if it stands.
"""

import math
from bisect import bisect_left
from collections.abc import Iterable

from schensted.core.errors import SchenstedError, brief
from schensted.core.filling import RowsLike, TableauPair
from schensted.core.inputs import Word, as_integers, check_distinct, position
from schensted.core.limits import check_size
from schensted.core.partition import Cell
from schensted.rimhooks.bumping import moved_past
from schensted.rimhooks.correspondence import HookPair, as_hook_pair, check_standard_hooks
from schensted.rimhooks.snakes import RimHook
from schensted.rimhooks.tableau import Piece, from_pieces


def _line(domino: RimHook) -> tuple[bool, int]:
    """Whether it stands, and the column in which it does, or else the row in which it lies."""
    (bottom, _), (top, right) = domino
    return (True, right) if top < bottom else (False, top)


class _DominoInserter:
    """A domino tableau that changes in place, visiting only the dominoes that move."""

    def __init__(self, pieces: Iterable[Piece] = ()) -> None:
        self.dominoes: dict[int, RimHook] = {}
        self._letters: dict[Cell, float] = {}
        self._move(pieces)

    def _move(self, pieces: Iterable[Piece]) -> None:
        for letter, domino in pieces:
            self.dominoes[letter] = domino
            self._letters[domino[0]] = self._letters[domino[1]] = letter

    def _after(self, letter: float, stands: bool, line: int, back: int = 0) -> RimHook:
        """The two cells of a line that follow the letters less than `letter`, or `back` earlier."""
        at, places = self._letters.get, range(len(self._letters))
        if stands:
            r = bisect_left(places, letter, key=lambda r: at((r, line), math.inf)) - back
            return RimHook._trusted(((r + 1, line), (r, line)))
        c = bisect_left(places, letter, key=lambda c: at((line, c), math.inf)) - back
        return RimHook._trusted(((line, c), (line, c + 1)))

    def insert(self, signed: int) -> RimHook:
        """Insert a letter, and give the domino by which the shape grows."""
        at, sigma = self._letters.get, self._after(abs(signed), signed < 0, 0)
        moves: list[Piece] = [(abs(signed), sigma)]
        while (letter := min(at(sigma[0], math.inf), at(sigma[1], math.inf))) < math.inf:
            tau = self.dominoes[int(letter)]
            if tau == sigma:
                stands, line = _line(tau)
                tau = sigma = self._after(letter, stands, line + 1)
            else:
                tau, sigma = moved_past(tau, sigma, 1), moved_past(sigma, tau, 1)
            moves.append((letter, tau))
        self._move(moves)
        return sigma

    def delete(self, outer: RimHook) -> int:
        """Undo the insertion that gave `outer`, and give its letter."""
        sigma, moves = outer, []
        while True:
            letter = int(max(self._letters[sigma[0]], self._letters[sigma[1]]))
            tau = self.dominoes[letter]
            if tau == sigma:
                stands, line = _line(tau)
                if not line:
                    break
                tau = sigma = self._after(letter, stands, line - 1, back=2)
            else:
                tau, sigma = moved_past(tau, sigma, -1), moved_past(sigma, tau, -1)
            moves.append((letter, tau))
        self._move(moves)
        del self.dominoes[letter], self._letters[outer[0]], self._letters[outer[1]]
        return -letter if stands else letter


def domino_rsk(signed: Iterable[int]) -> HookPair:
    """The standard domino tableaux P and Q of a signed permutation of 1..n.

    >>> domino_rsk([2, -1])
    TableauPair(p=RimHookTableau([[1, 2], [1, 2]], 2), q=RimHookTableau([[1, 1], [2, 2]], 2))
    """
    word = as_integers(signed, "a signed permutation", "position", None)
    check_size(2 * len(word), "the tableau")
    rule = f"a signed permutation holds each of 1 to {len(word):,} once, with or without a minus"
    for i, letter in enumerate(word):
        if not 0 < abs(letter) <= len(word):
            raise SchenstedError(f"{position(i)}: {brief(letter)} is out of range; {rule}")
    check_distinct(map(abs, word), position, rule)
    inserter = _DominoInserter()
    q = list(enumerate(map(inserter.insert, word), 1))
    p = sorted(inserter.dominoes.items())
    return TableauPair(from_pieces(p, 2), from_pieces(q, 2))


def inverse_domino_rsk(p: RowsLike, q: RowsLike) -> Word:
    """The signed permutation of two standard domino tableaux.

    >>> inverse_domino_rsk([[1, 2], [1, 2]], [[1, 1], [2, 2]])
    (2, -1)
    """
    pair = as_hook_pair(p, q, 2)
    check_standard_hooks(pair.p, "P")
    inserter = _DominoInserter((int(letter), domino) for letter, domino in pair.p.hooks)
    return tuple([inserter.delete(domino) for _, domino in reversed(pair.q.hooks)][::-1])
