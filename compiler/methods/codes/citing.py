"""What a check says of a cell that it uses: its place, its evidence, its cautions, and why there is none."""

from collections.abc import Iterable

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.codes.condition_text import in_words
from sldc.compiler.codes.model import GRADES, Code
from sldc.compiler.codes.quantities import QUANTITIES
from sldc.compiler.methods.codes.facts import Known, Open
from sldc.compiler.methods.codes.lookup import Found
from sldc.compiler.project.exposure import Fact
from sldc.compiler.results.display import as_typed, joined
from sldc.compiler.results.identifiers import as_id, name_id
from sldc.compiler.results.vocabulary import Source
from sldc.compiler.rules import finding


def cite_cell(sheet: Sheet, code: Code, found: Found, report_only: bool = False) -> Source:
    """Also tells the reader all that comes with the cell."""
    cell, header = found.cell, found.table.header
    assert cell is not None
    sheet.codes.append(code.header.name)
    sheet.notes.append(f"{header.full_title}, {cell.row.source}: {GRADES[cell.evidence]}.")
    if cell.evidence == "B" and not report_only:
        message = f"some values that are taken from {header.full_title} are from one secondary source"
        fix = f"confirm them; `sldc codes {header.name}` marks each" if header.is_shipped else "confirm them"
        sheet.log.note("unconfirmed", message, sheet.case.project.root.at("mitigation"), fix)
    if cell.row.note:
        sheet.notes.append(cell.row.note)
    inherited = found.table.if_inherited if header.name != code.header.name else ""
    for caution in filter(None, (cell.row.caution, inherited)):
        message = f"{code.header.title}, {cell.row.source}: {caution.rstrip('.')}"
        fix = "confirm that it holds for this design"
        sheet.trace.findings.append(
            finding("table-caution", message, sheet.face.place("zone"), sheet.options.place(), cause=message)
        )
    if found.assumed:
        keys = _keys(found.assumed)
        sheet.notes.append(
            f"The spec leaves {keys.replace('`', '')} open, so {cell.row.source} is read at its most severe."
        )
        sheet.remedies.append(f"state {keys}, since the table may then ask for less")
    return source_of(found)


def source_of(found: Found) -> Source:
    cell = found.cell
    assert cell is not None
    is_by_class = any("class" in each for each in cell.conditions)
    conditions = [
        in_words({key: value for key, value in each.items() if key not in ("class", "any")})
        for each in cell.conditions
    ]
    place = ", ".join(filter(None, (cell.row.source, found.name * is_by_class, *conditions)))
    grade = f"; grade {cell.evidence}" if len(cell.evidence) == 1 else ""
    return Source(found.table.header.reference, place + grade)


def refuse_unless_tabulated(sheet: Sheet, found: Found) -> bool:
    """Returns whether the check can go on with it."""
    if found.could_fit:
        _ask_for(sheet, found, *found.could_fit)
    elif found.is_outside and not sheet.incomplete:
        given = [
            f"{item.title.lower()} "
            f"{sheet.show(item.value, item.unit) if not isinstance(item.value, str) else item.value}"
            for item in sheet.inputs.values()
            if not item.name.startswith(("class", "cover"))
        ]
        message = (
            f"{_table(found)} has no {QUANTITIES[found.quantity].title.lower().removeprefix('tabulated ')} "
            f"for {_face(sheet)} in class {found.name}" + (f", with {joined(given)}" if given else "")
        )
        note = found.cell.row.note if found.cell else ""
        fix = "keep within the table, use another method, or add the value in a code of your own"
        if not found.table.header.is_shipped:
            fix = (
                "add a row for such a face; or, if the table is for some faces only, say which in its `when`"
            )
        sheet.refuse("outside-table", f"{message}. {note}".rstrip(". "), sheet.case.location, fix)
    return not (found.could_fit or found.is_outside)


def _ask_for(sheet: Sheet, found: Found, fact: Open, value: Known) -> None:
    section, key = fact.section, fact.key
    sheet.incomplete = True
    if section.is_invalid(key):
        return
    if key in section:
        message = f"{Fact(section, key)} does not say enough for {_table(found)}".rstrip(",")
        sheet.refuse(
            "missing-input", message, section.at(key), "name one of " + ", ".join(map(str, fact.possible))
        )
    elif key == "strength" and "cube_strength" in section:
        sheet.missing(
            section,
            key,
            (
                "the mix gives that of cubes only, and this code is for cylinders: write a class such as "
                "`C40/50`"
            ),
        )
    else:
        example = (
            as_typed(value, section.field_of(key).unit, "exact")
            if isinstance(value, float)
            else str(value).lower()
            if isinstance(value, bool)
            else value
        )
        sheet.missing(section, key, f"state it; the table permits `{key}: {example}`, among others")


def cite_warnings(sheet: Sheet, code: Code, cells: Iterable[Found]) -> None:
    """A caution holds wherever its row fits, whether or not its value governs."""
    for found in cells:
        if found.cell and found.cell.row.caution and not found.assumed:
            cite_cell(sheet, code, found)


def fail_as_forbidden(sheet: Sheet, code: Code, found: Found) -> None:
    source = cite_cell(sheet, code, found)
    where = source.place.partition(";")[0]
    title = f"The design in class {found.name}"
    sheet.step(title, "", "", "not permitted", "", source)
    sheet.add_criterion_in_words(
        as_id("permitted", name_id(found.name.casefold())),
        title,
        f"not permitted ({where})",
        "to be one that the table permits",
        False,
        sheet.case.location,
    )
    sheet.remedies.append(
        f"choose a concrete or a steel that the table permits; `sldc codes {code.header.name}` prints it"
    )


def _keys(assumed: tuple[Open, ...]) -> str:
    return joined(list(dict.fromkeys(f"`{each.key}`" for each in assumed)))


def _table(found: Found) -> str:
    if not found.table.cells:  # it stands for all the tables of a code
        return found.table.header.title
    return f"{found.table.header.title}, {(found.cell or found.table.cells[0]).row.source},"


def _face(sheet: Sheet) -> str:
    assert sheet.case.face is not None
    return f"{sheet.case.element.name}/{sheet.case.face.name}"
