"""RSK and its inverse, against C++, against SageMath, and against themselves."""

import struct
import subprocess
import sys
import tempfile
import time
from itertools import chain
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from measure import Timing, alone, best, faster, python, threads, within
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
        outputs = [subprocess.check_output([program], input=letters) for _ in range(2)]
        seconds = min(struct.unpack("d", output[:8])[0] for output in outputs)
        return Timing(seconds, np.frombuffer(outputs[0][8:], np.int32).tolist())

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
        if must := {10: 10, 1000: 30, 10**5: 120}.get(n):
            yield faster(f"`rsk`, {n:,} letters", ours.seconds, "SageMath", sage.seconds, must)
        if n == 10**5:
            yield _inverse(word, ours.result, sage.result)
    yield faster("`rsk`, 10^6 letters", ours.seconds, "C++", cpp.seconds, 4)
    with threads(1):
        single = best(lambda: sc.rsk(word))
    yield faster("`rsk`, 10^6 letters, one thread", single.seconds, "C++", cpp.seconds, 2)

    script = """if True:
        import time, numpy, schensted
        word = numpy.random.default_rng(0).permutation(10**7)
        schensted.rsk(word[:10**5])
        start = time.perf_counter()
        p, q = schensted.rsk(word)
        seconds = time.perf_counter() - start
        with open("/proc/self/status") as status:
            print(seconds, next(line.split()[1] for line in status if "VmHWM" in line))
        assert len(p[0]) == schensted.longest_increasing_length(word)"""
    seconds, kilobytes = map(float, python(script).split())
    curves["schensted"][10**7] = seconds
    yield within("`rsk`, 10^7 letters", seconds, "10^6 letters", ours.seconds, 40)
    per_letter = kilobytes * 1024 / 10**7
    figure = f"{per_letter:.0f} bytes a letter"
    yield alone(
        "the same: the process's peak memory", seconds, figure, "under 150", per_letter < 150
    )
    _plot(curves)


def _inverse(word, pair, sage_pair):
    ours, sage = best(lambda: sc.inverse_rsk(*pair)), best(lambda: RSK_inverse(*sage_pair))
    assert list(ours.result) == word == sage.result[1]
    return faster("`inverse_rsk`, 100,000 letters", ours.seconds, "SageMath", sage.seconds, 80)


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
