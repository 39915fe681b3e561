"""Text from bytes, however Windows or a spreadsheet saved them."""

import codecs
import unicodedata
from typing import NamedTuple

from sldc.compiler.diagnostics import ReadError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ODD_SPACES = "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000"
_INVISIBLE = "\ufeff\u200b\u2060"


class Decoded(NamedTuple):
    text: str
    guessed_code_page: bool


def decode(data: bytes) -> Decoded:
    encoding = _marked_encoding(data)
    try:
        return Decoded(tidy(data.decode(encoding or "utf-8")), guessed_code_page=False)
    except UnicodeDecodeError:
        if encoding is None:
            try:
                return Decoded(tidy(data.decode("cp1252")), guessed_code_page=True)
            except UnicodeDecodeError:
                pass
    raise ReadError("encoding", "the file is not text in UTF-8, UTF-16 or Windows-1252", "save it as UTF-8")


def decode_exactly(data: bytes) -> tuple[str, str]:
    """Of a file that `decode` accepts: its untidied text, and an encoding that gives back the very same
    bytes.
    """
    in_order = ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be")
    marked = (encoding for (mark, _), encoding in zip(_MARKS, in_order, strict=True) if data.startswith(mark))
    encoding = (
        next(marked, None)
        or _marked_encoding(data)
        or ("cp1252" if decode(data).guessed_code_page else "utf-8")
    )
    return data.decode(encoding), encoding


def tidy(text: str) -> str:
    """One kind of line end, of space and of accent. A DOS end-of-file mark is dropped."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    if text.isascii():
        return text
    for space in _ODD_SPACES:
        text = text.replace(space, " ")
    for mark in _INVISIBLE:
        text = text.replace(mark, "")
    return unicodedata.normalize("NFC", text.encode("utf-8", "replace").decode())


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without a mark shows in the zero byte of each ASCII character.
    head = data[:400]
    if head[1::2].count(0) > len(head) // 4:
        return "utf-16-le"
    return "utf-16-be" if head[0::2].count(0) > len(head) // 4 else None
