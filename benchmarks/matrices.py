"""The local rules, against our own `rsk` of 10^6 letters and against SageMath."""

import numpy as np
from insertion import permutation
from measure import against_sage, alone, best, within
from sage.combinat.hillman_grassl import hillman_grassl, sulzgruber_correspondence

import schensted as sc


def matrices():
    rng, word = np.random.default_rng(0), permutation(10**6)
    unit = "`rsk` of 10^6 letters", best(lambda: sc.rsk(word)).seconds
    floats, counts = rng.exponential(size=(1000, 1000)), rng.integers(0, 100, (1000, 1000))
    seconds = best(lambda: sc.rsk_matrix_shape(floats)).seconds
    yield within("`rsk_matrix_shape`, array of 1,000 x 1,000 floats", seconds, *unit, 1)
    toggles = sum(k * k for k in range(1000))
    yield alone("the same", seconds, f"{seconds / toggles * 1e9:.2f} ns a toggle")
    rows = floats.tolist()
    yield within("the same, as lists", best(lambda: sc.rsk_matrix_shape(rows)).seconds, *unit, 1)
    small, large = (best(lambda m=m: sc.rsk_matrix_shape(m)) for m in (counts, counts * 10**6))
    yield within("integers 10^6 times larger", large.seconds, "under 100", small.seconds, 2)
    dense = rng.integers(90, 111, (200, 200)).tolist()
    seconds, pair = best(lambda: sc.rsk_matrix(dense))
    yield within("`rsk_matrix`, 200 x 200 entries near 100", seconds, *unit, 0.33)
    yield alone("its inverse", best(lambda: sc.inverse_rsk_matrix(*pair)).seconds)
    seconds = best(lambda: sc.PlanePartitions(300, 300, 300).random(1)).seconds
    yield within("a plane partition in a 300-box", seconds, *unit, 1)
    # SageMath's toggles recurse once a cell. Its paths only slow down, so they get ten seconds.
    for ours, theirs, n in (
        (sc.toggle_rsk, sulzgruber_correspondence, 30),
        (sc.hillman_grassl, hillman_grassl, 200),
    ):
        m = rng.integers(0, 10, (n, n)).tolist()
        yield against_sage(
            f"`{ours.__name__}`, {n} x {n} entries under 10",
            lambda ours=ours, m=m: ours(m),
            lambda theirs=theirs, m=m: theirs(m),
            100,
            lambda mine, peer: mine.to_list() == peer,
        )
    seconds = best(lambda: sc.sample_passage_times(100, 10**4, rng=1)).seconds
    yield alone("`sample_passage_times`, 10,000 of 100 x 100", seconds)
