"""Bytes in and out: whole files, decoded on the way in and replaced atomically on the way out."""

import codecs
import errno
import io
import math
import os
import re
import stat
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO, TextIO, TypeAlias

from schensted.core.errors import SchenstedError, brief
from schensted.core.limits import MAX_BYTES, check_size

Note: TypeAlias = Callable[[str], None]
PathLike: TypeAlias = str | os.PathLike[str]

NPY_MAGIC = b"\x93NUMPY"

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]
_PACKED = {b"PK\x03\x04": "a zip archive or a spreadsheet", b"\x1f\x8b": "compressed"}


def read_stream(stream: BinaryIO) -> bytes:
    """All that `stream` holds, unless that is over the limit."""
    with suppress(OSError):
        check_size(os.fstat(stream.fileno()).st_size, "the input", "bytes", MAX_BYTES)
    chunks: list[bytes] = []
    size = 0
    while chunk := stream.read(1 << 24):
        chunks.append(chunk)
        size += len(chunk)
        check_size(size, "the input", "bytes", MAX_BYTES)
    return b"".join(chunks)


def read_file(path: PathLike) -> bytes:
    """The bytes of a file."""
    with Path(path).open("rb") as stream:
        return read_stream(stream)


def decode(data: bytes, encoding: str | None, note: Note) -> str:
    """`data` as text: by its byte-order mark, else `encoding`, else what it looks like."""
    for magic, kind in _PACKED.items():
        if data.startswith(magic):
            raise SchenstedError(f"the input is {kind}; give it as plain text or CSV")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding)
    start = data[:200]
    if encoding is None and 4 * start.count(0) > len(start):
        encoding = "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    try:
        return data.decode(encoding or "utf-8")
    except LookupError:
        raise SchenstedError(f"there is no text encoding named {brief(encoding)}") from None
    except UnicodeError as error:
        where = f"byte {getattr(error, 'start', 0) + 1:,}"
        if encoding or re.search(rb"[\x81\x8d\x8f\x90\x9d]", data):
            raise SchenstedError(
                f"{where}: the input is not {encoding or 'UTF-8'} text; "
                "name its encoding with --encoding"
            ) from None
    note(f"{where} is not UTF-8, so the input is read as Windows-1252; --encoding names another")
    return data.decode("cp1252")


def load_npy(data: bytes) -> Any:
    """The array in a `.npy` file, whose header is checked before it is believed."""
    import numpy as np

    stream = io.BytesIO(data)
    npy: Any = np.lib.format
    try:
        with warnings.catch_warnings(action="ignore"):
            first = npy.read_magic(stream) == (1, 0)
            header = npy.read_array_header_1_0 if first else npy.read_array_header_2_0
            shape, fortran, dtype = header(stream)
    except Exception:  # NumPy hands the header to Python's parser, which raises many things
        raise SchenstedError("the .npy file has a damaged header") from None
    if dtype.kind not in "biufU" or not dtype.itemsize or len(shape) not in (1, 2):
        raise SchenstedError("a .npy file must hold numbers or text in one or two dimensions")
    check_size(math.prod(max(side, 1) for side in shape), "the .npy file", "entries")
    body = memoryview(data)[stream.tell() :]
    if min(shape) < 0 or len(body) != math.prod(shape) * dtype.itemsize:
        raise SchenstedError("the .npy file is not as long as its header says")
    if dtype.kind == "U" and np.frombuffer(body, dtype.str[0] + "u4").max(initial=0) > 0x10FFFF:
        raise SchenstedError("the .npy file holds text that is not Unicode")
    return np.frombuffer(body, dtype).reshape(shape, order="F" if fortran else "C")


def _is_special(path: Path) -> bool:
    """Whether this is a device or a pipe, which is written to and must not be replaced."""
    return path.exists() and not (path.is_file() or path.is_dir())


def check_writable(path: Path) -> None:
    """Raise the `OSError` that writing to `path` is sure to meet."""
    if _is_special(path):
        return
    target = Path(os.path.realpath(path))
    faults = {
        errno.EISDIR: target.is_dir(),
        errno.ENOENT: not target.parent.is_dir(),
        errno.EACCES: not all(os.access(x, os.W_OK) for x in (target.parent, target) if x.exists()),
    }
    for code in filter(faults.get, faults):
        raise OSError(code, os.strerror(code), str(path))


@contextmanager
def replacing(path: PathLike) -> Iterator[TextIO]:
    """A UTF-8 stream that becomes the file at `path` only once all of it is safely written."""
    given = Path(path)
    check_writable(given)
    options: dict[str, Any] = {"encoding": "utf-8", "errors": "backslashreplace", "newline": ""}
    target = Path(os.path.realpath(given))
    draft = target.with_name(f".{os.urandom(6).hex()}.part")
    try:
        if _is_special(given):
            with given.open("w", **options) as stream:
                yield stream
            return
        with draft.open("x", **options) as stream:
            if target.exists():
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    except OSError as error:
        if error.filename in (None, str(draft)):
            error.filename = str(given)
        raise
    finally:
        with suppress(OSError):
            draft.unlink()
