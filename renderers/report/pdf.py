"""The report as PDF, by WeasyPrint."""

import contextlib
import os
from collections.abc import Iterator
from typing import Any

from sldc.renderers.drawings.drawing_errors import lost_images, weasyprint_or_none
from sldc.renderers.errors import RenderError
from sldc.renderers.svg import font_folder

_NO_PANGO = """the PDF needs the Pango library, which could not be loaded. Install it:
  Linux:    sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
            (Fedora: sudo dnf install pango)
  macOS:    brew install pango
  Windows:  install MSYS2, run `pacman -S mingw-w64-x86_64-pango` in it, and set
            WEASYPRINT_DLL_DIRECTORIES to its mingw64\\bin folder
Or leave the PDF out with `--format html,json,md`."""
# Charts name DejaVu Sans.
# Each face is a family of its own: where one falls back on another of the same family, WeasyPrint
# prints the wrong glyph.
_FONTS = (
    ("Report Serif", "normal", "normal", "STIXGeneral"),
    ("Report Bold", "bold", "normal", "STIXGeneralBol"),
    ("Report Italic", "normal", "italic", "STIXGeneralItalic"),
    ("Report Sans", "normal", "normal", "DejaVuSans"),
    ("Report Mono", "normal", "normal", "DejaVuSansMono"),
    ("DejaVu Sans", "normal", "normal", "DejaVuSans"),
)


def report_pdf(html: str) -> bytes:
    weasyprint = weasyprint_or_none()
    if weasyprint is None:
        raise RenderError(_NO_PANGO)
    from weasyprint.text.fonts import FontConfiguration

    fetcher, fonts = _fetcher(), FontConfiguration()
    faces = "".join(
        f'@font-face {{ font-family: "{family}"; font-weight: {weight}; font-style: {style}; '
        f"src: url(font:{name}); }}"
        for family, weight, style, name in _FONTS
    )
    with _fixed_clock(), lost_images() as lost:
        style_sheet = weasyprint.CSS(string=faces, font_config=fonts, url_fetcher=fetcher)
        document = weasyprint.HTML(string=html, url_fetcher=fetcher)
        pdf: bytes = document.write_pdf(stylesheets=[style_sheet], font_config=fonts)
    if lost:
        raise RenderError(f"the PDF would lack an image: {lost[0][:60]}…{lost[0][60:][-120:]}")
    return pdf


def _fetcher() -> Any:
    """It serves embedded data and our fonts, and reads no other file or address."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    files = {f"font:{name}": font_folder() / f"{name}.ttf" for *_, name in _FONTS}

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            return (
                URLFetcherResponse(url, files[url].read_bytes())
                if url in files
                else super().fetch(url, headers)
            )

    return Fetcher(allowed_protocols=("data",))


@contextlib.contextmanager
def _fixed_clock() -> Iterator[None]:
    """Embedded fonts carry the time of their making, unless this variable is set."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before
