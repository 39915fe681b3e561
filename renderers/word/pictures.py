"""Pictures in a Word document. Word's support for SVG varies, so a drawing becomes a PNG."""

import base64
import io
import itertools

from docx.document import Document
from docx.oxml.shape import CT_Inline
from lxml import etree
from PIL import Image

from sldc.renderers.errors import RenderError
from sldc.renderers.plain_text import one_line
from sldc.renderers.svg import as_png

_EMU = 635  # in a twentieth of a point
_PIXELS = 220 / 1440  # likewise
_SCREEN_PIXEL = 15  # twentieths of a point


class Pictures:
    def __init__(self, document: Document) -> None:
        self._part, self._ids = document.part, itertools.count(1001)
        self._added: dict[tuple[str, int, int], tuple[str, int, int]] = {}

    def run(self, source: str, description: str, widest: int, tallest: int) -> str:
        """As wide as it may be, in twentieths of a point. A bitmap is not enlarged."""
        if (key := (source, widest, tallest)) not in self._added:
            self._added[key] = self._add(*key)
        relation, width, height = self._added[key]
        inline = CT_Inline.new_pic_inline(next(self._ids), relation, "picture", width, height)  # type: ignore[arg-type]
        inline.docPr.set("descr", one_line(description))
        return f"<w:r><w:drawing>{etree.tostring(inline, encoding='unicode')}</w:drawing></w:r>"

    def _add(self, source: str, widest: int, tallest: int) -> tuple[str, int, int]:
        kind, _, encoded = source.partition(",")
        content, is_drawing = base64.b64decode(encoded), "svg" in kind
        if is_drawing:
            content = _as_png(content, widest, tallest)
        image = Image.open(io.BytesIO(content))
        scale = min(widest / image.width, tallest / image.height, widest if is_drawing else _SCREEN_PIXEL)
        if image.format != "PNG":  # python-docx knows only some kinds of JPEG
            image.convert("RGB").save(buffer := io.BytesIO(), "JPEG", quality=92)
            content = buffer.getvalue()
        relation, _ = self._part.get_or_add_image(io.BytesIO(content))
        return relation, round(image.width * scale * _EMU), round(image.height * scale * _EMU)


def _as_png(drawing: bytes, widest: int, tallest: int) -> bytes:
    try:
        root = etree.fromstring(drawing, etree.XMLParser(resolve_entities=False, huge_tree=True))
        return as_png(
            etree.tostring(root, encoding="unicode"), round(widest * _PIXELS), round(tallest * _PIXELS)
        )
    except (ValueError, etree.XMLSyntaxError) as error:
        raise RenderError(f"the Word document would lack a drawing: {error}") from None
