"""Listing standard tableaux as row words, and the words of a Knuth class beside them.

The tableau is a cursor that each call moves on, so a listing runs in constant memory.
"""

from schensted.kernels.compiler import Array, Pointer, kernel, pointer


@kernel
def _step_up(rows: Pointer, n: int, shape: Pointer) -> int:
    """Move to the next row word in ascending order of (last row, last but one, ...).

    Gives how many entries were placed anew, or 0 at the end. `shape` is scratch, all zeros.
    """
    last = 0
    for k in range(n):
        row = rows[k] + 0
        shape[row] += 1
        if row < last:
            # Entry k moves to the next corner down, and those before it fill columns in turn.
            row += 1
            while shape[row] == shape[row + 1]:
                row += 1
            rows[k] = row
            shape[row] -= 1
            row = 0
            for entry in range(k):
                row = row if shape[row] else 0
                rows[entry] = row
                shape[row] -= 1
                row += 1
            return k + 1
        last = row
    return 0


@kernel
def _step_down(rows: Pointer, n: int, shape: Pointer) -> int:
    """The opposite of `_step_up`."""
    for k in range(n):
        row = rows[k] + 0
        shape[row] += 1
        if shape[row] < shape[0]:
            # Entry k moves to the next corner up, and those before it fill rows in turn.
            row -= 1
            while shape[row] == shape[row + 1]:
                row -= 1
            rows[k] = row
            shape[row] -= 1
            row = 0
            for entry in range(k):
                row = row if shape[row] else row + 1
                rows[entry] = row
                shape[row] -= 1
            return k + 1
    return 0


@kernel
def list_row_words(cursor: Array, scratch: Array, out: Array) -> tuple[int, bool]:
    """Fill lines of `out` from `cursor` on; give how many, and whether more remain."""
    n, rows, shape = len(cursor), pointer(cursor, 0), pointer(scratch, 0)
    for line in range(len(out)):
        target = pointer(out, line * n)
        for i in range(n):
            target[i] = rows[i]
        if not _step_up(rows, n, shape):
            return line + 1, False
    return len(out), True


@kernel
def list_words(
    cursor: Array,
    scratch: Array,
    ascending: bool,
    word: Array,
    cells: Array,
    starts: Array,
    alphabet: Array,
    out: Array,
) -> tuple[int, bool]:
    """Like `list_row_words` for the words with one P, of which `word` has Q = `cursor`.

    Only the start of the word changes from one to the next. It is inserted into an empty tableau,
    whose row r has room from `cells[starts[r]]`, and deleted in the new order.
    """
    n, rows, shape = len(cursor), pointer(cursor, 0), pointer(scratch, 0)
    letters, start, names = pointer(word, 0), pointer(starts, 0), pointer(alphabet, 0)
    for line in range(len(out)):
        target = pointer(out, line * n)
        for i in range(n):
            target[i] = names[letters[i]]
        changed = _step_up(rows, n, shape) if ascending else _step_down(rows, n, shape)
        if not changed:
            return line + 1, False
        for i in range(changed):
            letter, r, c = letters[i], 0, shape[0] + 0
            while True:
                row = pointer(cells, start[r])
                c = min(c, shape[r])
                while c and row[c - 1] > letter:
                    c -= 1
                row[c], letter = letter, row[c]
                if c == shape[r]:
                    break
                r += 1
            shape[r] += 1
        for i in range(changed - 1, -1, -1):
            shape[rows[i]] -= 1
            c = shape[rows[i]] + 0
            letter = pointer(cells, start[rows[i]])[c]
            for r in range(rows[i] - 1, -1, -1):
                row = pointer(cells, start[r])
                while c + 1 < shape[r] and row[c + 1] < letter:
                    c += 1
                row[c], letter = letter, row[c]
            letters[i] = letter
    return len(out), True
