"""Matrices in pictures, stories, files and commands."""

import pickle
import re
from fractions import Fraction
from pathlib import Path

import pytest

import schensted as sc

ARRAY = [[1, 0, 2], [0, 2, 0], [1, 1]]
THIRDS = [[Fraction(1, 3), 1], [2, 0]]
VALUES = [
    sc.toggle_rsk(ARRAY),
    sc.toggle_rsk(THIRDS),
    sc.hillman_grassl([[0.1, 1e22], [3e-9]]),
    sc.toggle_rsk([]),
    sc.last_passage(THIRDS),
    sc.last_passage([]),
    sc.PlanePartition([[3, 1], [2]]),
    sc.PlanePartition([]),
    sc.gelfand_tsetlin([[1, 1, 2], [2, 3]]),
    sc.gelfand_tsetlin([]),
]


@pytest.mark.parametrize("value", VALUES, ids=repr)
def test_values_travel_and_are_drawn(value):
    names = {"Fraction": Fraction} | {name: getattr(sc, name) for name in sc.__all__}
    for twin in (
        sc.from_json(sc.to_json(value)),
        pickle.loads(pickle.dumps(value)),
        eval(repr(value), names),
    ):
        assert (type(twin), twin) == (type(value), value)
        picture = sc.draw(twin)
        assert all([picture.text(), picture.svg(), picture.latex(standalone=True)])


def test_a_growth_diagram_is_a_value():
    diagram = sc.MatrixGrowthDiagram([[1, 2], [3, 4]], variant="burge")
    assert diagram.shapes[-1][-1] == (9, 1)
    assert {diagram, pickle.loads(pickle.dumps(diagram)), eval(repr(diagram), vars(sc))} == {
        diagram
    }
    assert diagram != sc.MatrixGrowthDiagram(diagram.matrix)


def test_cubes_tile_the_hexagon():
    heights = sc.PlanePartitions(5, 7, 4).random(1)
    faces = sc.draw(heights).svg().count("<path")
    assert faces == 5 * 7 + (5 + 7) * heights[0][0]


@pytest.mark.parametrize("name", ["toggle_rsk", "hillman_grassl"])
def test_a_story_ends_in_the_result(name):
    rpp = getattr(sc, name)(ARRAY)
    assert sc.explain(ARRAY, of=name)[-1].picture.text() == sc.draw(rpp).text()
    undone = sc.explain(rpp, of=f"inverse_{name}")[-1].picture.text()
    assert re.findall(r"\d+", undone) == [str(x) for row in ARRAY for x in row]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("toggle '1 0 2/0 2 0/1 1'", "0 2 3\n1 3 3\n2 4\n"),
        ("toggle 102/020/11 | toggle --inverse", "1 0 2\n0 2 0\n1 1\n"),
        ("hillman-grassl '[[1/2, 2], [3]]'", "[[1/2, 5/2], [7/2]]\n"),
        ("toggle '[[1/2, 2], [3]]' --format json | toggle --inverse", "[[1/2, 2], [3]]\n"),
        ("hillman-grassl '0.5 2/3 0' | hillman-grassl --inverse", "0.5 2.0\n3.0 0.0\n"),
        ("passage '1 0 2/3 2 0'", "6\n"),
        ("passage '1 0 2/3 2 0' --path", "0,0 1,0 1,1 1,2\n"),
        ("passage '2 3/3 0' --shape", "5 3\n"),
        ("pattern '1 1 2/2 3' --max-entry 4 | pattern --inverse", "1 1 2\n2 3\n"),
        ("plane-partitions 1 2 1", "0 0\n1 0\n1 1\n"),
        ("plane-partitions 4 9 4 --count", "677352676\n"),
    ],
)
def test_commands(output, line, expected):
    assert output(line) == expected


@pytest.mark.parametrize(
    ("line", "shows"),
    [
        ("explain --toggle '1 2/3 4'", "is toggled to 0 + 3"),
        ("explain --hillman-grassl --inverse '1 2/3 4'", "this is the array"),
        ("explain --growth --variant burge '1 2/3 4'", "give (9, 1)"),
        ("draw --as matrix-growth '1 2/3 4'", "8,2"),
        ("draw --as passage '1 2/3 4'", "[3]"),
        ("pattern 112/23 | draw --as particles --format svg", "interlacing"),
        ("plane-partitions 2 2 2 --limit 1 --start 19 --format json | draw --as cubes", "##"),
    ],
)
def test_pictures_and_stories(output, line, shows):
    assert shows in output(line)


@pytest.mark.parametrize("text", ["'1 x'", "'1 nan'", "'1 -1'", "'[[1, 1/0]]'", "'[[1, [2]]]'"])
def test_a_bad_entry_is_placed(shell, text):
    status, _, error = shell(f"toggle {text}")
    assert (status, "row 1, column 2" in error) == (2, True)


def test_a_chart(output):
    output("experiment passage -n 5 --shapes --samples 9 --plot chart.svg")
    assert "<svg" in Path("chart.svg").read_text("utf-8")


@pytest.mark.parametrize(
    "command", ["toggle", "toggle --format json", "passage", "passage --shape"]
)
@pytest.mark.parametrize("entry", ["9" * 4300, "9" * 4300 + "/7"], ids=["integer", "fraction"])
def test_a_result_with_too_many_digits(shell, command, entry):
    status, _, error = shell(command, f"[[{entry}, {entry}, {entry}]]")
    assert (status, "over 4,300 digits" in error) == (2, True)
