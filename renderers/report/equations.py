"""Symbols and formulas as HTML. WeasyPrint has no MathML, and a picture could not be searched."""

import re
from collections.abc import Callable
from functools import lru_cache

from markupsafe import Markup, escape

from sldc.compiler.results.formulas import parse, typeset

_GROUPS: dict[str, Callable[..., str]] = {
    "_": lambda sub: f"<sub>{sub}</sub>",
    "^": lambda sup: f"<sup>{sup}</sup>",
    r"\sqrt": lambda inner: f'<span class="radical">√<span class="root">{inner}</span></span>',
    r"\frac": lambda top, bottom: f'<span class="frac"><span>{top}</span><span>{bottom}</span></span>',
}


@lru_cache(maxsize=2048)
def formula_html(markup: str) -> Markup:
    marked = re.sub(r"\$([^$]+)\$", "\x01\\1\x02", markup)
    return Markup(typeset(parse(marked), escape, _GROUPS).replace("\x01", "<i>").replace("\x02", "</i>"))


def symbol_html(symbol: str) -> Markup:
    return formula_html(f"${symbol}$" if symbol else "")
