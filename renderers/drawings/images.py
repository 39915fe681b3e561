"""A user's drawings and style sheet, checked so that rendering them reads and runs nothing."""

import base64
import io
import re
import warnings
from collections.abc import Iterable
from typing import Any, NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from sldc.compiler import limits
from sldc.compiler.decoding import decode
from sldc.compiler.diagnostics import ReadError, excerpt
from sldc.compiler.results.compiled import Image
from sldc.compiler.results.vocabulary import Attachment
from sldc.renderers.drawings.drawing_errors import lost_images, weasyprint_or_none
from sldc.renderers.drawings.svg_size import SvgSize

_EMBEDDED = re.compile(r"\s*(#|data:(image/(png|jpe?g)|font/\w+);base64,)", re.IGNORECASE)
_FORBIDDEN_TAGS = ("script", "foreignobject", "iframe")
_RASTER = re.compile(r"\s*data:image/\w+;base64,(.*)", re.IGNORECASE | re.DOTALL)


class _Measured(NamedTuple):
    image: Image
    pixels: int
    elements: int = 0


class Gallery:
    """The images of one report. Each is checked once, and every use of it counts towards the limits."""

    def __init__(self, tries_drawings: bool) -> None:
        self._tries_drawings = tries_drawings
        self._known: dict[str, _Measured | ReadError] = {}
        self._bytes = self._pixels = self._elements = 0
        self._excess: ReadError | None = None

    def read(self, file: Attachment) -> Image | None:
        """None once a limit has been reported."""
        if self._excess:
            return None
        if is_new := file.name not in self._known:
            try:
                self._known[file.name] = _measure(file)
            except ReadError as error:
                self._known[file.name] = error
        found = self._known[file.name]
        if isinstance(found, ReadError):
            raise found.with_traceback(None)
        self._bytes += len(file.content)
        self._pixels += found.pixels * (is_new or bool(found.elements))
        self._elements += found.elements
        for total, most, noun in (
            (self._bytes, limits.SHOWN_IMAGE_BYTES, "bytes"),
            (self._pixels, limits.SHOWN_IMAGE_PIXELS, "pixels"),
            (self._elements, limits.SHOWN_SVG_ELEMENTS, "SVG elements"),
        ):
            if total > most:
                message = (
                    f"with this use of `{file.name}`, the report's images hold more than {most:,} {noun}"
                )
                self._excess = ReadError("limit", message, "show fewer images, or smaller ones")
                raise self._excess
        if is_new and found.elements and self._tries_drawings:
            _try_drawing(file)
        return found.image


def _measure(file: Attachment) -> _Measured:
    if file.content.startswith((b"\x89PNG", b"\xff\xd8")):
        return _raster(file)
    check = _SvgCheck(file.name)
    try:
        check.run(file.content)
        elements = check.size.total()
    except (expat.ExpatError, ValueError, LookupError) as error:
        is_svg = check.elements and isinstance(error, expat.ExpatError)
        reason = f"its XML is malformed ({error})" if is_svg else "it is not a PNG, JPEG or SVG image"
        raise _broken(file.name, reason) from None
    except RecursionError:
        raise _broken(file.name, "a part of it holds itself, or it is nested too deeply to draw") from None
    if elements > limits.SVG_ELEMENTS:
        raise _too_many_elements(file.name)
    if missing := check.size.missing_ids():
        raise _broken(file.name, f"it uses a part `{excerpt(missing[0])}` that it does not hold")
    return _Measured(Image("image/svg+xml", file.content), check.pixels, elements)


def _try_drawing(file: Attachment) -> None:
    if weasyprint := weasyprint_or_none():
        from weasyprint.urls import URLFetcher

        page = f'<img src="data:image/svg+xml;base64,{base64.b64encode(file.content).decode()}">'
        with lost_images() as lost:
            weasyprint.HTML(string=page, url_fetcher=URLFetcher(allowed_protocols=("data",))).write_pdf()
        if lost:
            raise _broken(file.name, "the PDF cannot show it; it may hold a malformed number or transform")


def _too_many_elements(name: str) -> ReadError:
    return ReadError(
        "limit", f"`{name}` draws more than {limits.SVG_ELEMENTS:,} elements", "export it as PNG"
    )


def read_style_sheet(file: Attachment) -> str:
    css = decode(file.content).text
    if "</" in css or "<!--" in css:
        raise _unsafe(file.name, "HTML markup")
    _check_css(css, file.name)
    return css


def _raster(file: Attachment) -> _Measured:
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
                    media_type = "image/png" if image.format == "PNG" else "image/jpeg"
                    return _Measured(Image(media_type, file.content), image.width * image.height)
    except Pillow.DecompressionBombError:
        pass
    except (OSError, ValueError, SyntaxError):
        raise _broken(file.name, "the image is damaged") from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = tolerant
    raise _too_many_pixels(file.name)


def _embedded_pixels(address: str, name: str) -> int:
    """An image inside a drawing or a style sheet is held to the same limit as one by itself."""
    found = _RASTER.match(address)
    if found is None:
        return 0
    try:
        return _raster(Attachment(name, base64.b64decode(unquote(found[1]) + "=="))).pixels
    except ValueError:
        raise _broken(name, "an image inside it is damaged") from None


def _too_many_pixels(name: str) -> ReadError:
    return ReadError("limit", f"`{name}` has more than {limits.IMAGE_PIXELS:,} pixels", "scale it down")


class _SvgCheck:
    def __init__(self, name: str) -> None:
        self._name, self.elements = name, 0
        self._style: list[str] | None = None
        self.size, self.pixels = SvgSize(), 0

    def run(self, content: bytes) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = lambda text: (
            self._style.append(text) if self._style is not None else self.size.text(text)
        )
        parser.EntityDeclHandler = lambda *_: self._refuse("an XML entity")
        parser.ProcessingInstructionHandler = self._instruction
        parser.Parse(content, True)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2].lower()
        if not self.elements and tag != "svg":
            raise ValueError(tag)
        self.elements += 1
        if self.elements > limits.SVG_ELEMENTS:
            raise _too_many_elements(self._name)
        box = attributes.get("viewBox", "").replace(",", " ").split()[2:]
        sizes = (
            [*box, *(attributes.get(key, "1") for key in ("width", "height"))] if self.elements == 1 else []
        )
        if tag == "path" and re.search(
            r"[^\s\d.,+\-eEmlhvcsqtazMLHVCSQTAZ]", attributes.get("d", "").replace("none", "")
        ):
            raise _broken(self._name, f"the path `{excerpt(attributes['d'])}` is malformed")
        if any(re.fullmatch(r"-.*|[0.]+[a-z%]*", size.strip()) for size in sizes):
            raise _broken(self._name, "it has no width or no height")
        self.size.start(tag, attributes)
        if tag in _FORBIDDEN_TAGS:
            self._refuse(f"a `{tag}` element")
        if tag == "style":
            self._style = []
        for key, value in attributes.items():
            key = key.rpartition(":")[2].lower()
            if key.startswith("on") or (key in ("href", "src") and tag != "a" and not _EMBEDDED.match(value)):
                self._refuse(f"`{key}` with `{excerpt(value)}`")
            if key in ("href", "src"):
                self.pixels += _embedded_pixels(value, self._name)
                if self.pixels > limits.SHOWN_IMAGE_PIXELS:
                    raise _too_many_pixels(self._name)
            if "(" in value and key not in ("transform", "d", "href"):
                _check_css(value, self._name)

    def _instruction(self, target: str, _: str) -> None:
        if target == "xml-stylesheet":
            self._refuse("a linked style sheet")

    def _end(self, tag: str) -> None:
        self.size.end()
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
                _embedded_pixels(target, name)
            pending.append(getattr(token, "arguments", None) or getattr(token, "content", None) or ())


def _broken(name: str, reason: str) -> ReadError:
    return ReadError("image", f"cannot use `{name}`: {reason}", "export it again as PNG, JPEG or SVG")


def _unsafe(name: str, what: str) -> ReadError:
    fix = "remove it; embed images and fonts as base64 `data:` addresses, or export a drawing as PNG"
    return ReadError(
        "unsafe-content", f"`{name}` holds {what}, and a report may not load or run anything", fix
    )
