"""Plain drawings as SVG, and any drawing as PNG. Lengths are in points."""

from collections.abc import Iterable, Sequence
from html import escape
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from sldc.renderers.plain_text import one_line

INK, ACCENT, PALE = "#1a1a1a", "#17456b", "#e4e4e4"


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.size, self._shapes = (width, height), list[str]()

    def add(self, shape: str, content: str = "", **attributes: float | str) -> None:
        """An underscore in an attribute's name stands for a hyphen."""
        texts = {
            name.replace("_", "-"): escape(value) if isinstance(value, str) else f"{value:.1f}"
            for name, value in attributes.items()
        }
        written = "".join(f' {name}="{text}"' for name, text in texts.items())
        self._shapes.append(f"<{shape}{written}>{escape(content)}</{shape}>")

    def line(self, start: complex, end: complex, colour: str, width: float, dashes: str = "none") -> None:
        ends = {"x1": start.real, "y1": start.imag, "x2": end.real, "y2": end.imag}
        self.add("line", "", **ends, stroke=colour, stroke_width=width, stroke_dasharray=dashes)

    def path(self, runs: Iterable[Sequence[complex]], is_closed: bool = False, **style: float | str) -> None:
        """Many lines as one shape, which a PDF draws far faster."""
        parts = (
            "M" + "L".join(f"{at.real:.1f} {at.imag:.1f}" for at in run) + "Z" * is_closed
            for run in runs
            if run
        )
        if drawn := "".join(parts):
            self.add("path", "", **{"d": drawn, "fill": "none", **style})

    def dot(self, centre: complex, radius: float, colour: str, outline: str = "none") -> None:
        self.add(
            "circle", cx=centre.real, cy=centre.imag, r=radius, fill=colour, stroke=outline, stroke_width=0.5
        )

    def text(
        self, at: complex, words: str, anchor: str = "start", size: float = 7, colour: str = INK
    ) -> None:
        """`at` is level with the middle of the letters."""
        y = at.imag + 0.36 * size
        self.add("text", one_line(words), x=at.real, y=y, text_anchor=anchor, font_size=size, fill=colour)

    def svg(self, ground: str = "") -> bytes:
        width, height = self.size
        behind = f'<rect width="{width}" height="{height}" fill="{ground}"/>' if ground else ""
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
            f'viewBox="0 0 {width} {height}" font-family="DejaVu Sans, Verdana, sans-serif">'
            f"{behind}{''.join(self._shapes)}</svg>"
        ).encode()


def shortened(words: str, most: int) -> str:
    return words if len(words) <= most else f"{words[: most - 1]}…"


def font_folder() -> Path:
    """matplotlib ships these fonts, so a document looks the same on every machine."""
    package = find_spec("matplotlib")
    assert package is not None and package.origin is not None
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf"


def as_png(drawing: str, width: int, height: int) -> bytes:
    """As large as fits that many pixels."""
    import resvg_py

    fonts = [str(font_folder() / f"DejaVuSans{face}.ttf") for face in ("", "-Bold", "-Oblique")]
    families: Any = dict.fromkeys(
        ("font_family", "serif_family", "sans_serif_family", "monospace_family"), "DejaVu Sans"
    )
    size: Any = {"width": width, "height": height, "dpi": 96}
    return bytes(resvg_py.svg_to_bytes(drawing, skip_system_fonts=True, font_files=fonts, **size, **families))
