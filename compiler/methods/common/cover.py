"""The cover of a face, as every method reads and answers it."""

import math
from typing import NamedTuple

from sldc.compiler.checking.inputs import NoAnswer
from sldc.compiler.checking.method_functions import declared_function
from sldc.compiler.checking.random_inputs import Default, read_random
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.reading.sections import TOLERANCE_IN_SDS, Stated
from sldc.compiler.reliability.variables import Variable
from sldc.compiler.results.display import COVER_STEPS, round_up
from sldc.compiler.results.vocabulary import Source

GREATEST_COVER = 1000.0  # mm; no solver looks further
_THICKEST_USUAL = grammar().object("layer").keys["cover"].usual[1]
_BARS_WITH_A_CLAUSE = ("epoxy", "galvanized", "a1035")
_CARBON_STEEL = Stated("carbon", Source("sldc", "default"))


class Cover(NamedTuple):
    nominal: float
    milling: float
    lost: float = 0.0  # to the face's other mechanisms, within the life

    @property
    def deducted(self) -> float:
        return self.milling + self.lost

    @property
    def effective(self) -> float:
        return self.nominal - self.deducted

    @property
    def formula(self) -> str:
        """The effective cover, for use in a step."""
        deductions = " − $m$" * bool(self.milling) + " − $c_{o}$" * bool(self.lost)
        return f"($c${deductions})" if deductions else "$c$"


def read_cover(sheet: Sheet, may_be_lost: bool = False) -> Cover:
    """Unless it `may_be_lost`, a check of a cover that will wear away has no answer."""
    return _with_deductions(sheet, sheet.number(sheet.face, "cover"), may_be_lost)


def read_random_cover(sheet: Sheet, default: Default, may_be_lost: bool = False) -> tuple[Cover, Variable]:
    variable = read_random(sheet, sheet.face, "cover", default)
    if variable.is_random:
        sheet.add_requirement(
            "cover-tolerance", TOLERANCE_IN_SDS * variable.sd, "mm", sd=sheet.show(variable.sd, "mm", "max")
        )
    nominal = variable.mean if "cover" in sheet.inputs else math.nan
    return _with_deductions(sheet, nominal, may_be_lost), variable


def steel_type(sheet: Sheet) -> str:
    bars = sheet.steel
    steel, origin = sheet.find(bars, "type") or _CARBON_STEEL
    sheet.text("steel", "Steel", str(steel), origin)
    sheet.note_read(bars, "tendon")
    if "tendon" in bars and steel != "prestressing":
        message = f"`tendon` is for prestressing steel, and this is {steel}"
        sheet.refuse("conflict", message, bars.at("tendon"), "add `type: prestressing`, or remove it")
    if steel == "stainless":
        sheet.add_requirement("stainless", verified=True)
    if grade := sheet.optional_text(bars, "grade"):
        sheet.add_requirement("stainless-grade", grade, verified=True)
        if steel != "stainless":
            message = f"`grade` is that of a stainless steel, and this is {steel}"
            sheet.refuse("conflict", message, bars.at("grade"), "add `type: stainless`, or remove it")
    if steel in _BARS_WITH_A_CLAUSE:
        sheet.add_requirement(f"{steel}-bars", verified=True)
    return str(steel)


def answer_cover(sheet: Sheet, cover: Cover, nominal: float, note: str = "") -> None:
    """`nominal` includes any milling; 0 says that any cover will do, and infinity that none will."""
    if nominal > GREATEST_COVER:
        nominal, note = math.inf, note or f"no cover up to {GREATEST_COVER:g} mm is enough"
    elif nominal <= 0:
        nominal, note = 0.0, note or "any cover is enough"
    rounded = round_up(nominal, COVER_STEPS[sheet.units]) if math.isfinite(nominal) else math.inf
    sheet.answer("required_cover", "Required nominal cover", nominal, "mm", "min", note)
    sheet.answer("required_cover_rounded", "Required cover, rounded up", rounded, "mm", "min", note)
    if cover.nominal < nominal and _THICKEST_USUAL < nominal < math.inf:
        sheet.remedies.append(
            f"change the concrete or the steel: it would need {sheet.show(rounded, 'mm')} of cover"
        )
    elif cover.nominal < nominal < math.inf:
        sheet.remedies.append(f"raise the nominal cover to {sheet.show(rounded, 'mm')}")
    elif math.isinf(nominal):
        sheet.remedies.append(f"change the concrete or the steel: {note}")


def lower_tolerance(sheet: Sheet, nominal: float) -> float:
    """As the design states it, in any of its ways; 0 if it states none."""
    stated = sheet.face.random("cover")
    if stated is None or sheet.case.as_built:
        return 0.0
    sd = stated.sd.value if stated.sd else (stated.cov or 0.0) * nominal
    return stated.tolerance.value if stated.tolerance else TOLERANCE_IN_SDS * sd


def question_tolerance(sheet: Sheet, nominal: float, least: float, deviation: float) -> None:
    tolerance = lower_tolerance(sheet, nominal)
    if nominal - tolerance < least - 1e-6:
        shown = [sheet.show(value, "mm") for value in (tolerance, nominal - tolerance, least, deviation)]
        message = (
            "the scatter of the `cover` is a tolerance of {}, which leaves {} against a minimum cover of {}; "
            "`{}` allows for a `cover_deviation` of {}"
        ).format(*shown[:3], sheet.case.method, shown[3])
        places = sheet.face.place("cover"), sheet.options.place("cover_deviation")
        sheet.add_finding("tolerance-over-deviation", message, *places)


def _with_deductions(sheet: Sheet, nominal: float, may_be_lost: bool) -> Cover:
    cover = Cover(nominal, sheet.optional_number(sheet.face, "milling") or 0.0)
    if cover.effective <= 0:
        message = "the milling allowance takes the whole cover"
        sheet.refuse(
            "conflict", message, sheet.face.at("milling"), "state the cover with the allowance in it"
        )
    milling = sheet.show(cover.milling, "mm", "max")
    allowance = f" It includes {milling} that may later be milled off." if cover.milling else ""
    sheet.add_requirement("cover", nominal, "mm", verified=True, milling=allowance)
    if (stated := sheet.face.random("cover")) and stated.excess:
        sheet.add_requirement("cover-excess", stated.excess.value, "mm")
    if stated and stated.excess and stated.tolerance:
        sheet.add_requirement(
            "cover-tolerance",
            stated.tolerance.value,
            "mm",
            sd=sheet.show(stated.tolerance.value / TOLERANCE_IN_SDS, "mm", "max"),
        )
    cover = cover._replace(lost=_lost_cover(sheet))
    if cover.effective <= 0 and not may_be_lost:
        sheet.no_answer = NoAnswer("the whole cover wears away within the life", "raise the cover")
    return cover


def _lost_cover(sheet: Sheet) -> float:
    face = sheet.case.face
    if (
        face is None or sheet.case.mechanism not in grammar().mechanisms
    ):  # a member's check counts its own losses
        return 0.0
    methods = (options.field.name for name in face.zone.mechanisms for options in face.methods_for(name))
    functions = {sheet.case.project.language.traits[method].cover_loss for method in methods} - {""}
    return float(sum(declared_function(name)(sheet) for name in sorted(functions)))
