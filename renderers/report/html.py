"""The report, the specification and the owner's manual as HTML that loads nothing.

The pages for paper are also what the PDF and the Word documents are made from.
"""

import base64
import hashlib
import re
from functools import cache
from importlib.resources import files
from operator import attrgetter

import jinja2
from markupsafe import Markup, escape

from sldc.compiler.results.compiled import Compiled
from sldc.compiler.results.display import as_words, show, verdict
from sldc.compiler.results.formulas import forms
from sldc.compiler.results.specification import OPEN_CHOICE
from sldc.renderers import clause_documents, costs, notices, phrases
from sldc.renderers.broken_limits import broken_limits
from sldc.renderers.design_table import design_table
from sldc.renderers.report import calculations, drawn_sections, manual
from sldc.renderers.report.equations import formula_html, symbol_html
from sldc.renderers.report.view import ChartAddress, Drawn, View, image_source, page_name, svg_source

_WHOLE = re.compile(r"\([\d.]+ [^\s<>()]{1,6}\)|m²/s")


def report_pages(
    compiled: Compiled, drawn: Drawn | None = None, chart_address: ChartAddress | None = None
) -> dict[str, str]:
    """For a screen, by the names of their files."""
    view, pages = View(compiled, "screen", drawn), {}
    view.chart_address = chart_address
    for page in view.pages:
        view.page = page
        pages[page_name(view.page)] = _rendered("report.html" if view.page == 1 else "further.html", view)
    return pages


def report_on_paper(compiled: Compiled, drawn: Drawn | None = None) -> str:
    return _rendered("report.html", View(compiled, "paper", drawn))


def specification_on_paper(compiled: Compiled) -> str:
    view = View(compiled, "paper")
    view.sections, view.full = {}, False  # it has no calculation book to link to
    return _rendered("clauses.html", view)


def owners_manual(compiled: Compiled) -> str:
    view = View(compiled, "paper")
    view.sections = {name: (number, title) for number, (name, title) in enumerate(manual.SECTIONS.items(), 1)}
    view.full = False
    return _rendered("manual.html", view, manual=manual.Manual(compiled))


def _rendered(template: str, view: View, **more: object) -> str:
    """Text from the spec reaches the templates as data only, and is escaped there."""
    document = view.compiled.document
    context = {"view": view, "compiled": view.compiled, "document": document, "units": document.units}
    # The compiler has checked the style sheet.
    return _environment().get_template(template).render(context, house_style=Markup(document.css), **more)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("sldc.renderers.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_unbroken,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    script = (files("sldc.renderers.report") / "templates" / "report.js").read_text("utf-8")
    environment.filters.update(
        marked=_marked,
        words=as_words,
        svg=svg_source,
        formula=formula_html,
        symbol=symbol_html,
        source=image_source,
        unquoted=lambda text: text.replace("`", ""),
        sentence=lambda text: (
            f"{text[:1].upper() if text[:1].isascii() and ' ' in text[:6] else text[:1]}{text[1:]}."
        ),
        breakable=lambda key: Markup("<span>{}</span>").format(Markup(".</span><span>").join(key.split("."))),
        paragraphs=re.compile(r"\n\s*\n").split,
        place=lambda check, view: view.place(check),
        grouped_by=lambda items, name: calculations.grouped(items, attrgetter(name)).items(),
    )
    environment.globals.update(
        show=show,
        verdict=verdict,
        forms=forms,
        phrases=phrases,
        costs=costs,
        remedy=notices.remedy,
        broken_limits=broken_limits,
        design_table=design_table,
        clause_documents=clause_documents,
        chunks=calculations.chunks,
        drawn_sections=drawn_sections,
        page_name=page_name,
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    return environment


def _marked(text: str) -> Markup:
    """An open choice stands out, and a unit stays whole."""
    html = OPEN_CHOICE.sub(r"<mark>\g<0></mark>", str(escape(_unbroken(text))))
    return Markup(_WHOLE.sub(r'<span class="unit">\g<0></span>', html))


def _unbroken(value: object) -> object:
    """A number stays on one line with its power of ten and its %."""
    return value.replace(" × 10", "\u00a0×\u00a010").replace(" %", "\u00a0%") if type(value) is str else value
