"""A user's drawings and style sheet, checked so that rendering them reads and runs nothing."""

import io
import re
import warnings
from collections.abc import Iterable
from typing import Any
from xml.parsers import expat

from sldc.compiler import limits
from sldc.compiler.diagnostics import ReadError, excerpt
from sldc.compiler.reading.decoding import decode
from sldc.compiler.reading.sections import Attachment
from sldc.compiler.results.compiled import Image

_EMBEDDED = re.compile(r"\s*(#|data:(image/(png|jpe?g)|font/\w+);base64,)", re.IGNORECASE)
_FORBIDDEN_TAGS = ("script", "foreignobject", "iframe")
_MOST_SVG_ELEMENTS = 200_000


def read_image(file: Attachment) -> Image:
    if file.content.startswith((b"\x89PNG", b"\xff\xd8")):
        return Image(_raster_type(file), file.content)
    try:
        _SvgCheck(file.name).run(file.content)
    except (expat.ExpatError, ValueError, LookupError):
        raise _broken(file.name, "it is not a PNG, JPEG or SVG image") from None
    return Image("image/svg+xml", file.content)


def read_style_sheet(file: Attachment) -> str:
    css = decode(file.content).text
    if "</" in css or "<!--" in css:
        raise _unsafe(file.name, "HTML markup")
    _check_css(css, file.name)
    return css


def _raster_type(file: Attachment) -> str:
    from PIL import Image as Pillow
    from PIL import ImageFile

    # WeasyPrint switches this on for the whole process, and half a drawing must not pass for a whole one.
    tolerant, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with Pillow.open(io.BytesIO(file.content), formats=("PNG", "JPEG")) as image:
                if image.width * image.height <= limits.IMAGE_PIXELS:
                    image.load()
                    return "image/png" if image.format == "PNG" else "image/jpeg"
    except Pillow.DecompressionBombError:
        pass
    except (OSError, ValueError, SyntaxError):
        raise _broken(file.name, "the image is damaged") from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = tolerant
    raise ReadError("limit", f"`{file.name}` has more than {limits.IMAGE_PIXELS:,} pixels", "scale it down")


class _SvgCheck:
    def __init__(self, name: str) -> None:
        self._name, self._elements = name, 0
        self._style: list[str] | None = None

    def run(self, content: bytes) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = lambda text: (
            self._style.append(text) if self._style is not None else None
        )
        parser.EntityDeclHandler = lambda *_: self._refuse("an XML entity")
        parser.ProcessingInstructionHandler = self._instruction
        parser.Parse(content, True)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2].lower()
        if not self._elements and tag != "svg":
            raise ValueError(tag)
        self._elements += 1
        if self._elements > _MOST_SVG_ELEMENTS:
            raise ReadError(
                "limit", f"`{self._name}` has more than {_MOST_SVG_ELEMENTS:,} elements", "export it as PNG"
            )
        if tag in _FORBIDDEN_TAGS:
            self._refuse(f"a `{tag}` element")
        if tag == "style":
            self._style = []
        for key, value in attributes.items():
            key = key.rpartition(":")[2].lower()
            if key.startswith("on") or (key in ("href", "src") and tag != "a" and not _EMBEDDED.match(value)):
                self._refuse(f"`{key}` with `{excerpt(value)}`")
            if "(" in value and key not in ("transform", "d", "href"):
                _check_css(value, self._name)

    def _instruction(self, target: str, _: str) -> None:
        if target == "xml-stylesheet":
            self._refuse("a linked style sheet")

    def _end(self, tag: str) -> None:
        if self._style is not None:
            _check_css("".join(self._style), self._name)
        self._style = None

    def _refuse(self, what: str) -> None:
        raise _unsafe(self._name, what)


def _check_css(css: str, name: str) -> None:
    import tinycss2

    pending: list[Iterable[Any]] = [tinycss2.parse_component_value_list(css)]
    while pending:
        for token in pending.pop():
            if token.type == "at-keyword" and token.lower_value == "import":
                raise _unsafe(name, "an `@import`")
            targets = [token.value] if token.type == "url" else []
            if token.type == "function" and re.search("url|src|image", token.lower_name):
                targets = [argument.value for argument in token.arguments if argument.type == "string"]
            for target in targets:
                if not _EMBEDDED.match(target):
                    raise _unsafe(name, f"a link to `{excerpt(target)}`")
            pending.append(getattr(token, "arguments", None) or getattr(token, "content", None) or ())


def _broken(name: str, reason: str) -> ReadError:
    return ReadError("image", f"cannot use `{name}`: {reason}", "export it again as PNG, JPEG or SVG")


def _unsafe(name: str, what: str) -> ReadError:
    fix = "remove it; embed images and fonts as base64 `data:` addresses, or export a drawing as PNG"
    return ReadError(
        "unsafe-content", f"`{name}` holds {what}, and a report may not load or run anything", fix
    )
