"""A face against a deemed-to-satisfy code: its cover, and the limits on its mix."""

from sldc.compiler.checking.inputs import Unfinished
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.checking.trace import Excursion
from sldc.compiler.codes.catalogue import shipped_code
from sldc.compiler.codes.model import Code
from sldc.compiler.codes.quantities import OF_THE_MIX
from sldc.compiler.diagnostics import Place, excerpt, suggest
from sldc.compiler.methods.codes.classes import classes_of, implied_by
from sldc.compiler.methods.codes.cover import CoverCheck
from sldc.compiler.methods.codes.facts import Facts
from sldc.compiler.methods.codes.lookup import look_up
from sldc.compiler.methods.codes.mix import governing_limits, limit_mix
from sldc.compiler.methods.common.cover import read_cover
from sldc.compiler.project.exposure import Fact, comparable
from sldc.compiler.project.model import CORROSION
from sldc.compiler.project.national import annex_code
from sldc.compiler.reading.code_headers import BUILT_IN_CLASSES
from sldc.compiler.reading.grammar import choice_key
from sldc.compiler.results.display import joined
from sldc.compiler.rules import finding

_PRESUMED_LIFE = 100.0  # years; no shipped table goes further
_BEARS_ON = {"sulfate": "sulfate_resistance", "freeze-thaw": "min_air", "scaling": "min_air"}
_NATIONAL_COVER = (
    "annex", "cover_deviation", "safety_addition", "against_blinding", "against_soil", "base_class",
    "reinforcing_cover", "prestressing_cover",
)  # fmt: skip


def check(sheet: Sheet, needs_bars: bool = True) -> None:
    code = open_code(sheet, sheet.case.method)
    classes = classes_of(sheet, code)
    facts = facts_under(sheet, code, classes)
    cover = None
    if code.gives("cover") and _judges_cover(sheet, needs_bars):
        needs_bars &= sheet.case.mechanism in CORROSION
        cover = CoverCheck(sheet, code, classes, facts, read_cover(sheet), needs_bars=needs_bars)
    limits = governing_limits(sheet, [code], classes, facts)
    sheet.inputs_complete()
    if cover:
        cover.judge()
    limit_mix(sheet, code, limits)
    _question_unlimited_classes(sheet, code, classes)
    if "ec2" in code.header.replaces:
        _question_national(sheet)
    if not sheet.criteria:
        sheet.add_criterion_in_words(
            "code-limits", "Limits of the code", None, "none for these classes", None, sheet.case.location
        )
        message = (
            f"`{sheet.case.method}` asks nothing of class {joined(classes)}, so nothing checks "
            f"`{sheet.case.mechanism}`"
        )
        sheet.add_finding("code-asks-nothing", message, sheet.options.place())
    if not limits.keys() & {"max_chloride", "max_soluble_chloride"} and sheet.case.mechanism in CORROSION:
        _question_cast_in_chloride(sheet, facts)
    question_life(sheet, code)


def limit_for_stated_classes(sheet: Sheet) -> None:
    """For a face that another method checks, and whose bars need not be known."""
    check(sheet, needs_bars=False)


def open_code(sheet: Sheet, name: str) -> Code:
    code = sheet.case.project.catalogue.code(name)
    if code is None:  # its errors are in the log
        sheet.incomplete = True
        raise Unfinished
    sheet.codes.append(name)
    return code


def facts_under(sheet: Sheet, code: Code, classes: list[str]) -> Facts:
    """With the measures that the design claims, each of which becomes a clause."""
    facts, claimed = Facts(sheet, classes), []
    known = {choice_key(name): name for name in code.measures}
    if "measures" in sheet.options:
        sheet.text(
            "measures",
            "Measures claimed",
            ", ".join(sheet.options.texts("measures")),
            sheet.options.at("measures"),
        )
        for typed in sheet.options.texts("measures"):
            if name := known.get(choice_key(typed)):
                claimed.append(name)
                sheet.add_requirement("measure", code.measures[name].rstrip("."), code=code.header.full_title)
            else:
                fix = suggest(typed, code.measures) if code.measures else "remove it; that code has none"
                message = f"{code.header.title} has no measure `{excerpt(typed)}`"
                sheet.refuse("unknown-name", message, sheet.options.at("measures"), fix)
    if sheet.element.flag("quality_control") and any(
        table.wanted("quality_control") for table in code.tables.values()
    ):
        sheet.add_requirement("special-control")
    return facts.assuming(measure=tuple(claimed))


def question_life(sheet: Sheet, code: Code) -> None:
    """Tables that name no life, and limits on the mix, are not for any life whatever."""
    life, presumed = sheet.life(), code.longest_life or code.presumed_life or _PRESUMED_LIFE
    if life > presumed:
        message = (
            f"the tables of {code.header.title} are taken to serve up to {presumed:g} years, and the "
            f"service life is {life:g}"
        )
        place = Place(sheet.case.element.life_location)
        raised = finding(
            "life-beyond-code",
            message,
            place,
            sheet.options.place(),
            fix=f"list a model of the life for `{sheet.case.mechanism}` too",
            cause=code.header.name,
        )
        sheet.trace.excursions.append(Excursion(raised, model_confirms=True))


def _question_unlimited_classes(sheet: Sheet, code: Code, classes: list[str]) -> None:
    """A row that was forgotten must not read as no limit."""
    limited = {
        name for table in code.tables.values() for quantity, name in table.by_class if quantity in OF_THE_MIX
    }
    telling = _BEARS_ON.get(sheet.case.mechanism)
    if telling and not code.header.is_shipped and not code.gives(telling):
        message = (
            f"{code.header.title} has no table of `{telling}`, so nothing in it bears on "
            f"`{sheet.case.mechanism}` itself"
        )
        sheet.add_finding("code-lacks-table", message, sheet.options.place())
    if not limited and sheet.case.mechanism in CORROSION:
        return
    for name in classes:
        implied = implied_by(sheet, code, name)
        is_own = not implied and code.header.classes_of not in BUILT_IN_CLASSES
        if code.counts_as.get(name, name) not in limited and (is_own or sheet.case.mechanism in implied):
            message = f"{code.header.title} has no limit on the mix for class {name}, not even `none`"
            sheet.add_finding("code-lacks-class", message, sheet.options.place())


def _question_national(sheet: Sheet) -> None:
    """`national` is of the edition of 2004.

    It must not seem to bind a cover that only another code judges.
    """
    face, national = sheet.case.face, sheet.case.project.root.section("national")
    assert face is not None
    stated = [key for key in _NATIONAL_COVER if key in national]
    if stated and "ec2" not in {each.field.name for name in CORROSION for each in face.methods_for(name)}:
        if sheet.case.method == annex_code(sheet.case.project.root):
            return
        message = (
            f"`{sheet.case.method}` makes no use of the national `{stated[0]}`, which is for EN 1992-1-1:2004"
        )
        sheet.add_finding("national-value-unused", message, national.place(stated[0]))


def _judges_cover(sheet: Sheet, is_listed: bool) -> bool:
    """A class for frost or chemicals may ask for a cover too, which must not be lost if corrosion has
    another method.
    """
    face = sheet.case.face
    assert face is not None
    if face.is_plain or (sheet.case.mechanism in CORROSION and is_listed):
        return not face.is_plain
    for_corrosion = {
        each.field.name for name in face.mechanisms if name in CORROSION for each in face.methods_for(name)
    }
    return "cover" in sheet.face and sheet.case.method not in for_corrosion


def _question_cast_in_chloride(sheet: Sheet, facts: Facts) -> None:
    for key in ("initial_chloride", "water_soluble_chloride"):
        if isinstance(content := comparable(sheet.mix, key), float):
            (found,) = look_up(shipped_code("en206"), "max_chloride", "X0", facts)
            if found.number and content > found.number:
                message = (
                    f"`{sheet.case.method}` does not look at {Fact(sheet.mix, key)}, "
                    f"which is above the {found.number:g} % that EN 206 allows in all"
                )
                sheet.add_finding("cast-in-chloride-ignored", message, sheet.mix.place(key))
