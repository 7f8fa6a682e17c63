"""RSK and its inverse, against C++, against SageMath, and against themselves."""

import struct
import subprocess
import sys
import tempfile
import time
from collections import deque
from functools import partial
from itertools import chain
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from measure import Timing, alone, best, faster, in_new_process, memory, python, threads, within
from sage.combinat.rsk import RSK, RSK_inverse

import schensted as sc

RESULTS = Path("build/bench")


def permutation(n):
    return (np.random.default_rng(n).permutation(n) + 1).tolist()


def compiled_baseline():
    program, source = RESULTS / "baseline", Path(__file__).with_name("baseline.cpp")
    subprocess.run(["c++", "-O3", "-march=native", "-std=c++17", source, "-o", program], check=True)

    def run(word):
        letters = np.array(word, np.int32).tobytes()
        output = subprocess.check_output([program], input=letters)
        return Timing(*struct.unpack("d", output[:8]), np.frombuffer(output[8:], np.int32).tolist())

    return run


def speed():
    baseline, curves = compiled_baseline(), {}
    for n in 10, 100, 1000, 10**4, 10**5, 10**6:
        word = permutation(n)
        ours, cpp = best(lambda word=word: sc.rsk(word)), baseline(word)
        assert cpp.result == list(chain(*ours.result.p, *ours.result.q))
        times = {"schensted": ours.seconds, "C++, one core": cpp.seconds}
        if n <= 10**5:
            sage = best(lambda word=word: RSK(word))
            assert [t.to_list() for t in ours.result] == [t.to_list() for t in sage.result]
            times["SageMath"] = sage.seconds
        for name, seconds in times.items():
            curves.setdefault(name, {})[n] = seconds
        if must := {10: 10, 1000: 30, 10**5: 160}.get(n):
            yield faster(f"`rsk`, {n:,} letters", ours.seconds, "SageMath", sage.seconds, must)
        if n == 10**5:
            yield _inverse(word, ours.result, sage.result)
    array = np.array(word)
    # In turns, so that a slow spell of the machine falls on all sides.
    turns = [
        (
            baseline(word).seconds,
            *(best(partial(f, x), 2).seconds for f, x in ((sc.rsk, word), (sc.rsk_arrays, array))),
        )
        for _ in range(2)
    ]
    peer, lists, arrays = map(min, zip(*turns, strict=True))
    yield faster("`rsk`, 10^6 letters", lists, "C++", peer, 7)
    yield faster("`rsk_arrays`, 10^6 letters", arrays, "C++", peer, 9)
    with threads(1):
        single = best(lambda: sc.rsk(word))
    yield faster("`rsk`, 10^6 letters, one thread", single.seconds, "C++", peer, 2)

    setup = "word = np.random.default_rng(0).permutation(10**7); sc.{0}(word[:10**5])"
    seconds, peak = in_new_process(setup.format("rsk"), "sc.rsk(word)")
    curves["schensted"][10**7] = seconds
    yield within("`rsk`, 10^7 letters", seconds, "10^6 letters", lists, 40)
    yield memory("the same: the process's peak", seconds, peak / 10**7, 150, "bytes a letter")
    seconds, peak = in_new_process(
        setup.format("rsk_arrays"), "sc.rsk_arrays(word)", beyond_setup=True
    )
    yield memory(
        "`rsk_arrays`, 10^7 letters: its peak", seconds, peak / 10**7, 40, "bytes a letter"
    )
    _plot(curves)


def arrays():
    words = np.random.default_rng(0).random((10**6, 10)).argsort()
    lists = words.tolist()
    ours, loop = best(lambda: sc.rsk_arrays(words)), best(lambda: deque(map(sc.rsk, lists), 0), 5)
    assert (sc.inverse_rsk_arrays(*ours.result) == words).all()
    yield faster(
        "`rsk_arrays`, 10^6 words of 10", ours.seconds, "a loop over `rsk`", loop.seconds, 30
    )
    setup = "rng = np.random.default_rng(0); blocks = (rng.random(10**5) for _ in range(1000))"
    streams = {"in arrays": "blocks", "one by one": "(x for b in blocks for x in b.tolist())"}
    for name, stream in streams.items():
        seconds, peak = in_new_process(setup, f"sc.rsk_shape({stream}, rows=3)")
        work = f"3 rows of 10^8 floats {name}, {seconds * 10 / 3:.0f} ns a letter a row"
        yield memory(work, seconds, peak / 10**6, 200, "MB")


def other_insertions():
    n, side = 10**5, 448
    word, repeats = permutation(n), np.random.default_rng(0).integers(0, 1000, n).tolist()
    staircase = sc.Tableau(range(r + 1, side) for r in range(side - 1))
    reduced = sc.inverse_edelman_greene(staircase, sc.StandardTableaux(staircase.shape).random(1))
    reference = best(lambda: sc.rsk(word)).seconds
    for name, forward, backward, letters in [
        ("`hecke`, a permutation", sc.hecke, sc.inverse_hecke, word),
        ("`hecke`, 1,000 different letters", sc.hecke, sc.inverse_hecke, repeats),
        ("`shifted_rsk`", sc.shifted_rsk, sc.inverse_shifted_rsk, word),
        ("`edelman_greene`", sc.edelman_greene, sc.inverse_edelman_greene, reduced),
    ]:
        there = best(partial(forward, letters))
        back = best(partial(backward, *there.result))
        assert list(back.result) == list(letters)
        yield within(name, there.seconds, "`rsk`", reference, 20)
        yield within("its inverse", back.seconds, "`rsk`", reference, 20)


def _inverse(word, pair, sage_pair):
    ours, sage = best(lambda: sc.inverse_rsk(*pair)), best(lambda: RSK_inverse(*sage_pair))
    assert list(ours.result) == word == sage.result[1]
    return faster("`inverse_rsk`, 100,000 letters", ours.seconds, "SageMath", sage.seconds, 160)


def _plot(curves):
    figure = Figure(figsize=(6.4, 4), layout="constrained")
    axes = figure.add_subplot()
    for (name, points), style in zip(curves.items(), ["o-", "s--", "^:"], strict=True):
        colour = {"o-": "#0072b2", "s--": "#009e73", "^:": "#d55e00"}[style]
        axes.loglog(list(points), list(points.values()), style, color=colour, label=name)
    axes.set(xlabel="letters in a random permutation", ylabel="seconds for P and Q")
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(RESULTS / "scaling.svg", metadata={"Date": None})


def awkward_words():
    n, reference = 10**6, None
    words = {
        "random": permutation(n),
        "decreasing": list(range(n, 0, -1)),
        "hook-shaped": [*range(n // 2, 0, -1), *range(n // 2 + 1, n + 1)],
        "four-letter": np.random.default_rng(0).integers(0, 4, n).tolist(),
    }
    for name, word in words.items():
        there = best(lambda word=word: sc.rsk(word))
        back = best(lambda there=there: sc.inverse_rsk(*there.result))
        assert list(back.result) == word
        if reference is None:
            reference = there.seconds, back.seconds
            yield alone("`inverse_rsk`, 10^6 letters", back.seconds)
            continue
        yield within(f"`rsk`, {name} word of 10^6", there.seconds, "a random word", reference[0], 2)
        yield within("its inverse", back.seconds, "a random word", reference[1], 2)


def start_up():
    def fresh(script, **settings):
        return float(
            python(
                f"import time; t = time.perf_counter(); {script}; print(time.perf_counter() - t)",
                **settings,
            )
        )

    def whole_command():
        start = time.perf_counter()
        subprocess.check_output([Path(sys.executable).with_name("schensted"), "rsk", "3", "1", "2"])
        return time.perf_counter() - start

    # In turns, so that a slow spell of the machine falls on both sides.
    peer = "import passagemath_combinat, sage.combinat.rsk"
    turns = [(fresh(peer), fresh("import schensted"), whole_command()) for _ in range(10)]
    sage, ours, whole = map(min, zip(*turns, strict=True))
    yield faster("`import schensted`", ours, "importing SageMath", sage, 10)
    yield faster("the whole of `schensted rsk 3 1 2`", whole, "importing SageMath", sage, 4)
    with tempfile.TemporaryDirectory() as cache:
        settings = {"NUMBA_CACHE_DIR": cache, "SCHENSTED_KERNELS": "always"}
        first, *later = (
            fresh("import schensted; schensted.rsk([2, 1])", **settings) for _ in range(4)
        )
    yield alone("first call of a kernel ever: compiling", first)
    yield alone("first call in a later process: loading", min(later))
