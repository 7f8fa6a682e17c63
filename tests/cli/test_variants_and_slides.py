import json

import pytest

import schensted as sc

INPUTS = [
    ("dual", "1 1 2 3\n1 2 1 3\n"),
    ("dual", "a a b\nx y x\n"),
    ("burge", "0 1 0\n1 2 0\n"),
    ("edelman-greene", "3 2 1 3 2 5\n"),
    ("hecke", "2 3 2 3 2 3 1 2 1 3\n"),
    ("hecke", "1 1\n"),
    ("hecke", "1 1 2 2\n"),
    ("hecke", "b a n a n a\n"),
    ("shifted", "2 3 5 1 6 9 4 8 7 10\n"),
    ("shifted", "'b\\'' '1\\'' c\n"),
    ("domino", "-3 2 -4 5 1\n"),
    *((variant, "\n") for variant in ("edelman-greene", "hecke", "shifted", "domino")),
]


@pytest.mark.parametrize(("variant", "text"), INPUTS)
@pytest.mark.parametrize("options", ["", "--format json", "--notation french"])
def test_each_variant_is_read_back_inverted_and_drawn(output, variant, text, options):
    pair = output(f"rsk --variant {variant} {options}", text)
    notation = options if "french" in options else ""
    assert output(f"inverse {notation}", pair) == text
    picture = output(f"rsk --variant {variant} --format svg {notation}", text)
    assert output(f"draw --as pair --format svg {notation}", pair) == picture


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("inverse --variant hecke '1 2/2' '{1,2} 4/3'", "2 2 1 2"),
        ("inverse --variant hecke '1/2' '{1,2}/{3,4}'", "2 2 1 1"),
        ("inverse --variant hecke 1 {1,2}", "1 1"),
        ("inverse --variant hecke [[1,2]] [[[1,2],[3]]]", "1 1 2"),
        ("inverse --variant hecke ([[1]],[[[1,2]]])", "1 1"),
        ('inverse --variant shifted "1 2 3/4" "1 2 3\'/4"', "2 4 1 3"),
        ("inverse --variant domino 12/12 11/22", "2 -1"),
        ("rsk --variant dual 112/121 | inverse", "1 1 2\n1 2 1"),
        ("rsk --variant burge 01/20 | inverse", "0 1\n2 0"),
        ("rsk --biword '112 / 121' | inverse", "112\n121"),
        ("slide '. 2/1 3' --cell 0,0", "# path: 0,0 1,0 1,1\n1 2\n3"),
        ("slide 12/3 --cell 1,1 --inverse | rectify", "1 2\n3"),
        ("slide 12/3 --cell 1,1 --inverse --format json | rectify", "1 2\n3"),
        ("rectify ..1/.23/4", "1 3\n2\n4"),
        ("evacuation 123/4", "1 3 4\n2"),
        ("evacuation 11/2 --max-entry 3 --notation french", "3\n2 3"),
        ("promotion 124/35 | promotion --inverse", "1 2 4\n3 5"),
        ("bender-knuth -i 1 '. 1 1/1 3'", ". 2 2\n2 3"),
        ("product '1 3/4' --by '2 2' --by 1", "1 1 2\n2\n3\n4"),
        ("standardise 'a a c/b c'", "1 2 5\n3 4"),
        ("statistics 134/25", "descents: 1 4\nmajor index: 5\ncharge: 5"),
    ],
)
def test_results(output, line, expected):
    assert output(line) == f"{expected}\n"


def test_json_and_pictures_of_slides(output):
    saved = output("slide '. 2/1 3' --cell 0,0 --format json")
    step = sc.slide([[None, 2], [1, 3]], (0, 0))
    assert (sc.from_json(saved), json.loads(saved)["path"]) == (
        step.tableau,
        [[0, 0], [1, 0], [1, 1]],
    )
    assert output("slide '. 2/1 3' --cell 0,0 --format svg").strip() == sc.draw(step).svg()
    assert sc.from_json(output("statistics 12/3 --format json"))["descents"] == [2]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("rsk --variant edelman-greene 1 2 1 2", "position 4: the word must be reduced"),
        ("rsk --variant edelman-greene a b", "position 1 must be an integer"),
        ("rsk --variant domino 1.5", "position 1 must be an integer"),
        ("rsk --variant dual '1 1/2 2'", "column 2"),
        ("rsk --variant hecke --scheme column 1", "a scheme applies to words"),
        ("rsk --variant shifted 1 2 4 3 | class", "another kind"),
        ("rsk --variant shifted 1 2 4 3 --format json | evacuation", "another kind"),
        ("slide '. 1' --cell 1", "--cell gives a cell as row,column"),
        ("slide '. 1' --cell '0,0 0,1'", "one cell"),
        ("product 1 --by '2 1'", "--by: row 1, column 2"),
        ("promotion 'a b'", "positive integer"),
    ],
)
def test_refusals(shell, line, message):
    status, out, errors = shell(line)
    assert (status, out, errors.count("\n")) == (2, "", 1)
    assert message in errors
