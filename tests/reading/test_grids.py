import pytest

import schensted as sc

P, Q = sc.Tableau([[1, 2, 4], [3, 5]]), sc.Tableau([[1, 3, 5], [2, 4]])
reader = sc.Reader()


@pytest.mark.parametrize(
    "source",
    [
        "1 2 4/3 5",
        "1,2,4 / 3,5",
        "124/35",
        "124\n35",
        "1 2 4; 3 5",
        "  1  2  4\r\n  3  5\r\n",
        "1,2,4\n3,5,\n,,\n",
        "1;2;4\n3;5;\n",
        "1\t2\t4\n3\t5\t\n",
        "My tableau\n1 2 4\n3 5",
        ",0,1,2\n0,1,2,4.0\n1,3,5,\n",
        "[[1, 2, 4], [3, 5]]",
        "Out[6]= {{1, 2, 4}, {3, 5}}",
        "[ [ 1, 2, 4 ],\n  [ 3, 5 ] ];",
        "Tableau([[1, 2, 4], [3, 5]])",
        "list(c(1, 2, 4), c(3, 5))",
        "+---+---+---+\n| 1 | 2 | 4 |\n+---+---+---+\n| 3 | 5 |\n+---+---+",
        "\\begin{ytableau}\n1 & *(gray) 2 & 4 \\\\ % top\n3 & 5\n\\end{ytableau}",
        r"\ytableaushort{124,3{5}}",
        r"\young(124,35)",
        r"$\begin{array}[b]{*{3}c}\cline{1-3} \lr{1}&\lr{2}&\lr{4}\\ \lr{3}&\lr{5}\\\end{array}$",
        '{"p": [[1, 2, 4], [3, 5]], "q": [[1, 3, 5], [2, 4]]}',
    ],
)
def test_ways_to_write_a_tableau(source):
    assert repr(reader.tableau(source)) == repr(P)


@pytest.mark.parametrize(
    ("source", "rows"),
    [
        ("", []),
        ("[]", []),
        ("13/24", [[1, 3], [2, 4]]),
        ("13 / 24", [[13], [24]]),
        ("13\n24", [[13], [24]]),
        ("9/10", [[9], [10]]),
        ("[12]", [[12]]),
        ("aab/c", [["a", "a", "b"], ["c"]]),
        ("-1 2.5/0", [[-1, 2.5], [0]]),
    ],
)
def test_other_tableaux(source, rows):
    assert reader.tableau(source).to_list() == rows


@pytest.mark.parametrize(
    "source", [". 2/1", "_ 2\n1", ",2\n1,", "[[None, 2], [1]]", r"\ytableaushort{\none2,1}"]
)
def test_skew_tableaux(source):
    assert reader.skew_tableau(source).to_list() == [[None, 2], [1]]


def test_french_notation():
    with pytest.raises(sc.SchenstedError, match="valid the other way up, with --notation french"):
        reader.tableau("3 5/1 2 4")
    assert sc.Reader(notation="french").tableau("3 5/1 2 4") == P


@pytest.mark.parametrize(
    "source",
    [
        "P     | Q\n1 2 4 | 1 3 5\n3 5   | 2 4\n",
        "Title\nQ | P |\n1 3 5 | 1 2 4 |\n2 4 | 3 5 |\n | |",
        "1 2 4 | 1 3 5\n3 5 | 2 4",
        "1 2 4\n3 5\n\n1 3 5\n2 4\n",
        "P:\n1 2 4\n3 5\nQ:\n1 3 5\n2 4\n",
        "P = 124/35\nQ = 135/24",
        "1 2 4/3 5\n1 3 5/2 4",
        "[[[1, 2, 4], [3, 5]], [[1, 3, 5], [2, 4]]]",
        repr(sc.TableauPair(P, Q)),
    ],
)
def test_ways_to_write_a_pair(source):
    assert reader.pair(source) == (P, Q)


@pytest.mark.parametrize(
    "source",
    [
        "5,2,2,1",
        "(5, 2, 2, 1)",
        "[5,2,2,1,0]",
        "5 2^2 1",
        "5 2² 1",
        "$(5,2^{2},1)$",
        "n\n5\n2\n2\n1",
    ],
)
def test_ways_to_write_a_shape(source):
    assert reader.shape(source) == (5, 2, 2, 1)


@pytest.mark.parametrize(
    "source",
    [
        "0 1 2/3 0 0",
        "0,1,2\n3,0,0",
        "[0 1 2]\n[3 0 0]",
        "[0 1 2; 3 0 0]",
        "[[0. 1. 2.]\n [3. 0. 0.]]",
    ],
)
def test_ways_to_write_a_matrix(source):
    assert repr(reader.matrix(source)) == "((0, 1, 2), (3, 0, 0))"


@pytest.mark.parametrize(
    "source",
    [
        "1 1 2/b c a",
        "1 1 2\nb c a",
        "top,bottom\n1,b\n1,c\n2,a",
        "[(1, 'b'), (1, 'c'), (2, 'a')]",
        r"\left(\begin{array}{ccc} 1 & 1 & 2 \\ b & c & a \end{array}\right)",
    ],
)
def test_ways_to_write_a_two_line_array(source):
    assert reader.biword(source) == ((1, 1, 2), ("b", "c", "a"))


@pytest.mark.parametrize(
    ("method", "source", "message"),
    [
        ("tableau", "4 5/3 4 1", "row 2"),
        ("tableau", "1 2/3 x", "row 2, column 2: 'x' is not a number"),
        ("tableau", "x 2\n3", "row 1, column 1"),
        ("tableau", "1,,2\n3", "row 1, column 2: this cell is empty"),
        ("tableau", "1 2//3", "row 2: a row must not be empty"),
        ("tableau", "[[1, 2], 3]", "row 2"),
        ("tableau", '{"rows": [1]}', "JSON list"),
        ("pair", "1 2 3", "expected P and Q"),
        ("pair", "1 2 | 1\n3 | 2", "same shape"),
        ("pair", '{"p": [[1]]}', 'no "q" field'),
        ("shape", "2,3", "part 2"),
        ("shape", "2.5", "part 1: 2.5 must be a whole number"),
        ("shape", "1000000000000", "the limit"),
        ("shape", "1^1000000000000", "the limit"),
        ("shape", "0^1000000000000", "the limit"),
        ("matrix", "1 1000000000000", "the limit"),
        ("matrix", "1 2/3", "row 2"),
        ("matrix", "1 0.5", "row 1, column 2"),
        ("biword", "1 2 3/1 2", "equally long"),
    ],
)
def test_refusals(method, source, message):
    with pytest.raises(sc.SchenstedError, match=message):
        getattr(reader, method)(source)
