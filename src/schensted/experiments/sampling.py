"""Seeded experiments on uniform permutations.

Sample i has a stream of its own, found from the seed and i alone. So results do not depend on
the executor, the number of workers or the size of a batch, and a run can be resumed or extended.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from schensted.core.errors import brief
from schensted.core.inputs import as_integer, python_letters
from schensted.core.limits import check_size
from schensted.core.partition import Partition
from schensted.core.progress import listening, report
from schensted.core.randomness import Rng, Stream, as_stream
from schensted.core.tableau import Tableau
from schensted.experiments.running import check_executor, in_order
from schensted.insertion import schemes
from schensted.insertion.rsk import BUMP_SECONDS, Pair, rsk, rsk_shape
from schensted.insertion.schemes import COLUMN, ROW, BumpingScheme, SchemeLike, as_scheme
from schensted.kernels.choice import kernel_pays
from schensted.ranks.subsequences import plain_ranks

if TYPE_CHECKING:
    from concurrent.futures import Executor

T = TypeVar("T")

_DRAW_SECONDS = 1e-6
_BATCH_SECONDS = 0.1
_KERNEL_GAIN = 60

_LONG = 200_000
"""A longer permutation has the threads to itself, and Ctrl-C is heard in the middle of it."""


@dataclass(frozen=True)
class Experiment:
    """What a worker must know. Called with a range of sample numbers, it gives their results."""

    n: int
    samples: int
    state: int
    scheme: BumpingScheme = ROW
    statistic: "Callable[[Sample], Any] | None" = None
    lis_only: bool = False

    @property
    def _plain_seconds(self) -> float:
        bumps = 0 if self.lis_only else self.n**1.5 / 2
        slowness = 1 if schemes.is_classical(self.scheme) else 30
        return float((self.n + 10) * _DRAW_SECONDS + bumps * BUMP_SECONDS * slowness)

    def _on_kernels(self) -> bool:
        return self.n > 0 and kernel_pays(self.samples * self._plain_seconds)

    def permutation(self, sample: int) -> Sequence[int]:
        """The permutation of 0..n-1 that a sample draws, as a list or an array."""
        if kernel_pays(self.n * _DRAW_SECONDS):
            from schensted.kernels import sampling

            letters: Any = sampling.permutation(self.state, sample, self.n)
            return letters  # type: ignore[no-any-return]
        return Stream(self.state).child(sample).permutation(self.n)

    def _shapes(self, batch: range) -> list[Partition]:
        if schemes.is_classical(self.scheme) and self.n <= _LONG and self._on_kernels():
            from schensted.kernels import sampling

            shapes = map(Partition._trusted, sampling.shapes(self.state, batch, self.n))
            return list(map(Partition.conjugate, shapes) if self.scheme == COLUMN else shapes)
        with listening(None):
            return [rsk_shape(self.permutation(i), scheme=self.scheme) for i in batch]

    def _lis_lengths(self, batch: range) -> list[int]:
        if self._on_kernels():
            from schensted.kernels import sampling

            return sampling.lis_lengths(self.state, batch, self.n)
        words = (python_letters(self.permutation(i)) for i in batch)
        return [max(plain_ranks(word, strict=True), default=-1) + 1 for word in words]

    def __call__(self, batch: range) -> list[Any]:
        """The results of these samples."""
        if self.lis_only:
            return self._lis_lengths(batch)
        shapes = self._shapes(batch)
        if self.statistic is None:
            return shapes
        return [self.statistic(Sample(x, i, self)) for i, x in zip(batch, shapes, strict=True)]

    def run(self, executor: "Executor | None", start: int = 0) -> Iterator[list[Any]]:
        """The results from sample `start` on, a batch at a time."""
        fast = schemes.has_kernel(self.scheme) and self._on_kernels()
        gain = (
            _KERNEL_GAIN if fast and schemes.is_classical(self.scheme) and not self.statistic else 1
        )
        size = int(_BATCH_SECONDS * gain / self._plain_seconds)
        size = max(1, min(size, 10_000, self.samples // 16))
        batches = (range(i, min(i + size, self.samples)) for i in range(start, self.samples, size))
        # Local threads help only while kernels hold no lock, and only if a sample leaves any idle.
        alone = executor is None and (not fast or (self.n > _LONG and not self.lis_only))
        for results in map(self, batches) if alone else in_order(self, batches, executor):
            start += len(results)
            report(start / self.samples)
            yield results


@dataclass(frozen=True)
class Sample:
    """What a statistic is given: a `shape`, and on request the `word`, `p` and `q` behind it."""

    shape: Partition
    _number: int = field(repr=False)
    _experiment: Experiment = field(repr=False)

    @cached_property
    def word(self) -> tuple[int, ...]:
        """The permutation of 1..n."""
        return tuple(x + 1 for x in python_letters(self._experiment.permutation(self._number)))

    @cached_property
    def _pair(self) -> Pair:
        return rsk(self.word, scheme=self._experiment.scheme)

    @property
    def p(self) -> Tableau:
        """The insertion tableau."""
        return self._pair.p

    @property
    def q(self) -> Tableau:
        """The recording tableau."""
        return self._pair.q


def plan(n: int, samples: int, rng: Rng, **details: Any) -> Experiment:
    """An experiment, with its sizes checked."""
    n, samples = as_integer(n, "n"), as_integer(samples, "samples")
    check_size(n, "a permutation", "letters")
    check_size(samples, "the experiment", "samples")
    return Experiment(n, samples, as_stream(rng).bits(), **details)


def _results(experiment: Experiment, executor: "Executor | None") -> tuple[Any, ...]:
    check_executor(executor)
    return tuple(result for batch in experiment.run(executor) for result in batch)


def sample_shapes(
    n: int,
    samples: int,
    *,
    rng: Rng = None,
    executor: "Executor | None" = None,
    scheme: SchemeLike = "row",
) -> tuple[Partition, ...]:
    """The shapes of uniform permutations of `n` letters: draws from the Plancherel measure.

    >>> sample_shapes(6, 2, rng=1)
    (Partition([4, 2]), Partition([2, 2, 1, 1]))

    A seed gives the same permutations in every function here, on any executor.
    """
    return _results(plan(n, samples, rng, scheme=as_scheme(scheme)), executor)


def sample_lis_lengths(
    n: int, samples: int, *, rng: Rng = None, executor: "Executor | None" = None
) -> tuple[int, ...]:
    """The lengths of longest increasing subsequences of uniform permutations of `n` letters.

    >>> sample_lis_lengths(6, 2, rng=1)
    (4, 2)
    """
    return _results(plan(n, samples, rng, lis_only=True), executor)


def sample_statistic(
    statistic: Callable[[Sample], T],
    n: int,
    samples: int,
    *,
    rng: Rng = None,
    executor: "Executor | None" = None,
    scheme: SchemeLike = "row",
) -> tuple[T, ...]:
    """`statistic` of each `Sample`, computed on the workers.

    >>> sample_statistic(lambda sample: len(sample.shape), 6, 2, rng=1)
    (2, 4)
    """
    if not callable(statistic):
        raise TypeError(f"statistic must be a function of a sample, not {brief(statistic)}")
    return _results(plan(n, samples, rng, scheme=as_scheme(scheme), statistic=statistic), executor)
