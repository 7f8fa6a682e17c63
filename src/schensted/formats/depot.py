"""The input format of "Depot" (IOI 2001): the number of rows, then each row after its length."""

from schensted.core.errors import SchenstedError, plural
from schensted.core.tableau import Tableau
from schensted.formats.brackets import tokens
from schensted.formats.letters import Speller
from schensted.formats.reader import Reader, Source, load


def read_depot(source: Source, reader: Reader) -> Tableau:
    r"""The tableau in `source`.

    >>> read_depot("2\n2 1 3\n1 2\n", sc.Reader())
    Tableau([[1, 3], [2]])
    """
    speller = load(reader, source)
    if not isinstance(speller, Speller):
        raise SchenstedError("Depot input is plain text")
    lines = [
        (number, speller.integers(found, lambda i, n=number: f"line {n}, entry {i + 1}"))  # type: ignore[misc]
        for number, line in enumerate(speller.text.body.split("\n"), 1)
        if (found := tokens(line))
    ]
    if not lines or len(lines[0][1]) != 1:
        raise SchenstedError("Depot input starts with a line that holds only the number of rows")
    (number, (height,)), *rows = lines
    if height != len(rows):
        raise SchenstedError(f"line {number}: announces {plural(height, 'row')}, not {len(rows)}")
    for number, (length, *row) in rows:
        if length != len(row):
            raise SchenstedError(
                f"line {number}: announces {plural(length, 'number')} but holds {len(row)}"
            )
    return Tableau([row[1:] for _, row in rows])
