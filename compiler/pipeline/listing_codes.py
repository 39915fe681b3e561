"""The codes that a project can use, laid out for reading."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from sldc.compiler.codes import model
from sldc.compiler.codes.catalogue import Catalogue, open_catalogue
from sldc.compiler.codes.condition_text import in_words
from sldc.compiler.codes.quantities import QUANTITIES
from sldc.compiler.diagnostics import Diagnostic, Log, ReadError, SpecError
from sldc.compiler.reading.document import read_codes, read_main_file
from sldc.compiler.reading.files import Files, Folder
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.results.vocabulary import Table


class Listing(NamedTuple):
    title: str
    paragraphs: list[str]
    tables: list[Table]


def book_of(path: Path | None) -> tuple[Catalogue, tuple[Diagnostic, ...], Mapping[str, str]]:
    """With the codes of a spec or of a file of codes, its warnings, and the texts read. Raises SpecError."""
    log = Log()
    if path is None:
        return open_catalogue(grammar(), {}, log), (), {}
    files = Files(Folder(path.parent))
    language, codes = read_codes(path.name, read_main_file(path), files, log)
    try:
        book = open_catalogue(language, codes, log)
    except ReadError as error:
        log.caught(error, next(iter(codes.values())).location)
    if log.error_count:
        raise SpecError(log.sorted(), files.sources)
    return book, log.sorted(), files.sources


def how_chosen(book: Catalogue, name: str) -> str:
    return book.language.codes[name].chosen_by or f"the method `{name}`"


def listing(book: Catalogue, name: str) -> Listing:
    code = book.code(name)
    assert code is not None
    header = code.header
    paragraphs = [
        header.about,
        f"It is chosen by {how_chosen(book, name)}, for {', '.join(header.judges)}. "
        f"A zone states its classes under `{header.classes_of}`.",
        f"Its covers are for up to {code.longest_life:g} years." if code.longest_life else "",
        "Its covers are to the main bars; links are looked up apart." * code.is_to_main_bars,
        *header.limits,
        "For each class of a face, the first row and column that fit hold. The most severe class governs.",
    ]
    tables = [
        Table("Classes, the mildest first", ("Class", "For"), tuple(code.classes.items())),
        Table(
            "Measures that a design may claim",
            ("Measure", "The concrete shall"),
            tuple(code.measures.items()),
        ),
        Table(
            "Classes that follow from a zone; the first rule that fits holds",
            ("Zone", "Gives", "Accepts"),
            tuple(_rules(code)),
        ),
        *(_laid_out(table, code) for table in code.tables.values()),
    ]
    return Listing(header.full_title, list(filter(None, paragraphs)), [each for each in tables if each.rows])


def _rules(code: model.Code) -> Iterator[tuple[str, str, str]]:
    for rule in (rule for family in code.exposure.get("families", {}).values() for rule in family["rules"]):
        when = dict(rule["when"])
        if isinstance(when.get("seawater"), dict):
            when = {key: wanted for key, wanted in when.items() if key != "seawater"} | {"fresh_water": False}
        yield in_words(when, "code-exposure") or "any", rule["gives"] or "", ", ".join(rule["accepts"])


def _laid_out(table: model.Table, code: model.Code) -> Table:
    grades = [cell.evidence for cell in table.cells]
    usual = max(grades, key=grades.count)
    sources = [cell.row.source for cell in table.cells]
    source = max(sources, key=sources.count)
    quantities = {column.gives for column in table.columns}
    what = table.title or (QUANTITIES[min(quantities)].title if len(quantities) == 1 else "")
    owner = "" if table.header.name == code.header.name else f" of {table.header.full_title}"
    parts = (
        f"{table.name}: {source}{owner}",
        what,
        in_words(table.when) and f"For {in_words(table.when)}",
        f"Evidence: {model.GRADES[usual]}",
    )
    heads = [
        ", ".join(filter(None, (QUANTITIES[each.gives].title * (len(quantities) > 1), in_words(each.when))))
        for each in table.columns
    ]
    rows = []
    for start in range(0, len(table.cells), len(table.columns)):
        cells = table.cells[start : start + len(table.columns)]
        row = cells[0].row
        marked = [cell.text + f" ({cell.evidence})" * (cell.evidence != usual) for cell in cells]
        label = (in_words(row.when) or ("otherwise" if start else "always")) + f" [{row.source}]" * (
            row.source != source
        )
        label += "".join(f" [{text}]" for text in (row.note, row.caution) if text)
        rows.append((label, *marked))
    return Table(". ".join(filter(None, parts)), ("", *heads), tuple(rows))
