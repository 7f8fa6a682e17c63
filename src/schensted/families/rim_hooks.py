"""Rim hook tableaux of a shape, through their quotient tableaux."""

from collections.abc import Iterable
from typing import Any

from schensted.core.inputs import as_integer
from schensted.core.partition import Partition
from schensted.core.tableau import Tableau
from schensted.families.content import Tableaux, WithContent
from schensted.families.family import Image
from schensted.families.semistandard import as_content, check_positive
from schensted.families.standard import check_shape
from schensted.rimhooks.tableau import RimHookTableau, from_runners, runners_of


class RimHookTableaux(Image[RimHookTableau, Tableaux]):
    """The standard tableaux of a shape with rim hooks of `k` cells, or those with a `content`.

    >>> list(RimHookTableaux([2, 2], 2))
    [RimHookTableau([[1, 1], [2, 2]], 2), RimHookTableau([[1, 2], [1, 2]], 2)]
    >>> RimHookTableaux([3, 3, 3], 3, content=[1, 2]).count(), RimHookTableaux([3, 2, 1], 2).count()
    (3, 0)

    `content[i]` hooks hold i + 1. A shape whose k-core is not empty has none. Stack the quotient
    tableaux, runner 0 on top: members ascend in the rows of their entries, greatest entry first.
    """

    def __init__(
        self, shape: Iterable[int], k: int, *, content: Iterable[int] | None = None
    ) -> None:
        self._shape, self._k = Partition(shape), as_integer(k, "k", 1)
        self._given: dict[str, Any] = {"0": self._shape, "1": self._k}
        if content is not None:
            self._given["content"] = as_content(content)
        if self._shape.core(self._k):
            self._runners, self._inner = [], WithContent([Partition()], [1])  # which is empty
            return
        quotient = self._shape.quotient(self._k) if self._shape else ()
        self._runners = [runner for runner, part in enumerate(quotient) if part] or [0]
        self._inner = WithContent(
            [part for part in quotient if part] or [Partition()],
            self._given.get("content", [1] * (self._shape.size // self._k)),
        )

    def _arguments(self) -> dict[str, Any]:
        return self._given

    def _member(self, candidate: Any) -> RimHookTableau:
        tableau = RimHookTableau(candidate, self._k)
        check_shape(tableau.shape, self._shape)
        check_positive(tableau)
        self._inner._member(self._back(tableau))
        return tableau

    def _forth(self, inner: Tableaux) -> RimHookTableau:
        return from_runners(dict(zip(self._runners, inner, strict=True)), self._k)

    def _back(self, member: RimHookTableau) -> Tableaux:
        runners = runners_of(member)
        return tuple(runners.get(runner, Tableau()) for runner in self._runners)
