"""The kernels against the plain path, on words long enough to fill several blocks and bands."""

from concurrent.futures import ThreadPoolExecutor
from itertools import product

import numpy as np
import pytest

import schensted as sc
from schensted.kernels.pipeline import run_pipeline

rng = np.random.default_rng(1)
WORDS = {
    "random": rng.permutation(17_000),
    "ties": rng.integers(0, 90, 17_000),
    "two letters": rng.integers(0, 2, 1500),
    "floats": rng.normal(size=3000).round(1),
    "spread out": rng.integers(-(2**62), 2**62, 3000),
    "sorted": np.arange(1000),
    "constant": np.zeros(1000, int),
    "decreasing": np.arange(1000)[::-1],
    "hook": np.r_[np.arange(500)[::-1], np.arange(500, 1000)],
    "tall": -np.arange(2500) + rng.integers(0, 30, 2500),
    "wide": np.arange(2500) + rng.integers(0, 30, 2500),
    "tall below a square": np.where(
        rng.random(4000) < 0.7, rng.permutation(4000), np.arange(4000)[::-1]
    ),
    "rectangle": np.arange(2000).reshape(200, 10)[::-1].ravel(),
}


@pytest.mark.parametrize("scheme", ["row", "column"])
@pytest.mark.parametrize("name", WORDS)
def test_both_paths_agree_on_any_number_of_threads(name, scheme, monkeypatch):
    word = WORDS[name]
    expected = sc.rsk(word, scheme=scheme)
    monkeypatch.setenv("SCHENSTED_KERNELS", "always")
    for threads in "1", "2":
        monkeypatch.setenv("SCHENSTED_THREADS", threads)
        assert sc.rsk(word, scheme=scheme) == expected
        assert sc.rsk_shape(word, scheme=scheme) == expected.p.shape
        assert sc.inverse_rsk(*expected, scheme=scheme) == tuple(word.tolist())


def test_long_words_from_several_threads_at_once(monkeypatch):
    monkeypatch.setenv("SCHENSTED_KERNELS", "always")
    monkeypatch.setenv("SCHENSTED_THREADS", "5")

    def check(seed):
        noise = np.random.default_rng(seed).integers(0, 10 ** (2 * seed), 60_000)
        word = np.argsort(noise - np.arange(60_000))
        p, q = sc.rsk(word)
        assert sc.rsk(np.argsort(word) + 1).p == q == sc.Tableau(q.to_list())
        return sc.inverse_rsk(p, q) == tuple(word.tolist())

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(check, range(4)))


@pytest.mark.parametrize("bad_block", [0, 4, 5, 99])
@pytest.mark.parametrize("failing", range(6))
def test_a_failing_stage_stops_the_pipeline(failing, bad_block):
    stages = [lambda block: None] * 6
    stages[failing] = lambda block: 1 / (block - bad_block)
    with pytest.raises(ZeroDivisionError):
        run_pipeline(stages, 100)


@pytest.mark.parametrize("blocks", [0, 1, 2, 50])
def test_every_stage_gets_the_blocks_in_order_and_every_block_the_stages(blocks):
    visits = []
    run_pipeline([lambda block, i=i: visits.append((i, block)) for i in range(6)], blocks)
    assert sorted(visits, key=lambda visit: visit[0]) == list(product(range(6), range(blocks)))
    assert [i for i, _ in sorted(visits, key=lambda visit: visit[1])] == [*range(6)] * blocks


@pytest.mark.parametrize("shape", [*sc.Partitions(8), (4, 3, 2, 1), (6, 5), (2, *[1] * 130)])
@pytest.mark.parametrize(("size", "start"), [(1, 0), (7, 1), (1000, 0)])
def test_listing_by_table_agrees_with_the_plain_listing(shape, size, start, monkeypatch):
    def blocks():
        return [x.tolist() for x in sc.StandardTableaux(shape).batches(size, start=start)]

    expected = blocks()
    monkeypatch.setenv("SCHENSTED_KERNELS", "always")
    assert blocks() == expected
