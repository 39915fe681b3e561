"""A firm's Word template, checked before any report is put on it."""

import io
import re
import zipfile
import zlib
from xml.parsers import expat

from sldc.compiler import limits
from sldc.compiler.diagnostics import ReadError
from sldc.compiler.results.vocabulary import Attachment

_ACTIVE = re.compile(r"vbaProject|activeX|/embeddings/", re.I)
_FETCHING_FIELD = re.compile(rb"\b(DDE(AUTO)?|INCLUDE(TEXT|PICTURE)|LINK) ")
_HARMLESS_LINKS = ("hyperlink", "attachedTemplate")  # the second is dropped from the report


def read_word_template(file: Attachment) -> bytes:
    """Nothing in it may run, or fetch another file, when the report is opened."""
    try:
        with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
            if sum(each.file_size for each in archive.infolist()) > limits.UNPACKED_BYTES:
                raise ReadError(
                    "limit", f"`{file.name}` is too large when it is unpacked", "remove its pictures"
                )
            if not {"[Content_Types].xml", "word/document.xml", "word/styles.xml"} <= set(archive.namelist()):
                raise zipfile.BadZipFile
            for name in archive.namelist():
                _check_part(file, name, archive.read(name))
    except (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, RuntimeError, NotImplementedError):
        raise ReadError(
            "file", f"`{file.name}` is not a Word document or template", "save it as .docx or .dotx"
        ) from None
    return file.content


def _check_part(file: Attachment, name: str, content: bytes) -> None:
    def refuse(what: str) -> None:
        raise ReadError(
            "unsafe-content", f"`{file.name}` holds {what}", "save a copy without it, as .docx or .dotx"
        )

    def element(_: str, attributes: dict[str, str]) -> None:
        if attributes.get("TargetMode") == "External" and not attributes.get("Type", "").endswith(
            _HARMLESS_LINKS
        ):
            refuse("a link to another file")

    if _ACTIVE.search(name):
        refuse("a macro or an embedded object")
    if name.endswith((".xml", ".rels")):
        if b"macroEnabled" in content or _FETCHING_FIELD.search(content):
            refuse("a macro, or a field that fetches another file")
        parser = expat.ParserCreate()
        parser.StartElementHandler = element
        parser.StartDoctypeDeclHandler = lambda *_: refuse("a document type of its own")
        parser.Parse(content, True)
