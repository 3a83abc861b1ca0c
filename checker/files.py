"""Reading text as people save it, and writing it so that nothing is lost."""

from __future__ import annotations

import codecs
import errno
import os
import shutil
from pathlib import Path

from checker.errors import InputError, Problem

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def decode(data: bytes) -> tuple[str, str | None]:
    """The text, with plain line ends, and a warning if its encoding was guessed.

    Raises UnicodeDecodeError if the bytes are not text.
    """
    encoding, warning = _marked_encoding(data), None
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        # Windows-1252 would garble the rest of a file that is mostly UTF-8.
        if encoding or not data.decode("utf-8", "ignore").isascii():
            raise
        text, warning = data.decode("cp1252"), "not UTF-8, so read as Windows-1252"
    return text.replace("\r\n", "\n").replace("\r", "\n"), warning


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[:2].count(0) == 1:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return None


def check_writable(path: str | os.PathLike[str]) -> None:
    """Raise InputError if `write_atomically` would fail. Nothing is left behind."""
    try:
        target = _target(path)
        if _is_stream(target):
            return
        folder = next(parent for parent in target.parents if parent.exists())
        probe = _temporary(folder)
        probe.touch(exist_ok=False)
        probe.unlink()
    except OSError as error:
        raise _unwritable(path, error) from None


def write_atomically(path: str | os.PathLike[str], text: str) -> None:
    """Write UTF-8, making folders as needed. The old file stays until the new one is whole."""
    data = text.encode("utf-8", "backslashreplace")
    try:
        target = _target(path)
        if _is_stream(target):
            target.write_bytes(data)
        else:
            _replace(target, data)
    except OSError as error:
        raise _unwritable(path, error) from None


def _replace(target: Path, data: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    temporary = _temporary(target.parent)
    try:
        with temporary.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)


def _target(path: str | os.PathLike[str]) -> Path:
    """The file behind any links, so that replacing it keeps them."""
    given = Path(path)
    if given.is_dir():
        raise OSError(errno.EISDIR, "it is a folder")
    if given.exists() and not os.access(given, os.W_OK):
        raise OSError(errno.EACCES, "it is read-only")
    return given if _is_stream(given) else Path(os.path.realpath(given))


def _is_stream(path: Path) -> bool:
    """A device or a pipe is written to, never replaced."""
    return path.exists() and not path.is_file()


def _temporary(folder: Path) -> Path:
    return folder / f".errata-{os.urandom(8).hex()}.tmp"


def _unwritable(path: str | os.PathLike[str], error: OSError) -> InputError:
    return InputError([Problem(os.fspath(path), 1, f"cannot be written: {error.strerror}")])
