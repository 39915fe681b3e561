"""The cover of a face against a code, over all its classes."""

import math
from collections.abc import Mapping

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.checking.trace import Excursion
from sldc.compiler.codes.model import Code
from sldc.compiler.methods.codes.citing import (
    cite_cell,
    cite_warnings,
    fail_as_forbidden,
    refuse_unless_tabulated,
)
from sldc.compiler.methods.codes.classes import is_of_corrosion
from sldc.compiler.methods.codes.cover_rules import Demand, Steel, demand_of
from sldc.compiler.methods.codes.cover_working import show_working
from sldc.compiler.methods.codes.facts import Facts
from sldc.compiler.methods.codes.resistance import settle_resistance
from sldc.compiler.methods.common.bond import bond_cover
from sldc.compiler.methods.common.cover import (
    Cover,
    answer_cover,
    lower_tolerance,
    question_tolerance,
    steel_type,
)
from sldc.compiler.project.model import CORROSION
from sldc.compiler.results.display import joined
from sldc.compiler.rules import finding

_USUAL_TOLERANCE = 12.7  # mm; that of the examples of SHRP2 R19A
_THICKEST_BAR, _COARSEST_AGGREGATE = 58.0, 63.0  # mm; a cover that allows these needs no clause on them


class CoverCheck:
    """Made before the inputs are complete, since a look-up may find one missing. `judge` comes after."""

    def __init__(
        self,
        sheet: Sheet,
        code: Code,
        classes: list[str],
        facts: Facts,
        cover: Cover,
        stated: Mapping[str, float] | None = None,
        needs_bars: bool = True,
    ) -> None:
        self._sheet, self._code, self._cover, self._classes = sheet, code, cover, classes
        self._stated = dict(stated or {})
        steel_type(sheet)
        if "cover_deviation" in sheet.options:
            self._stated["deviation"] = sheet.number(sheet.options, "cover_deviation", symbol="")
        self._steels = self._read_steels(needs_bars)
        self._facts = settle_resistance(
            sheet, code, classes, _within_life(sheet, code, facts), self._is_enough
        )
        self.demands = self._demands(self._facts, classes)
        for found in (each for demand in self.demands for each in demand.faults):
            refuse_unless_tabulated(sheet, found)
        if not self.demands and sheet.case.mechanism in CORROSION and not sheet.incomplete:
            message = f"{code.header.title} has no cover for class {joined(classes, 'or')}"
            sheet.refuse(
                "outside-table",
                message,
                sheet.case.location,
                "state the class for corrosion too, or use another method",
            )
        if "cover_deviation" in sheet.options and self.demands:
            self._check_deviation()

    def needed(self, mildest: bool = False, facts: Facts | None = None) -> float:
        demands = self._demands(facts or self._facts, self._classes, mildest)
        return max(each.nominal(self._cover.deducted) for each in demands)

    def judge(self, is_left_open: bool = False) -> None:
        """`is_left_open` gives no verdict on the cover."""
        sheet, code, cover = self._sheet, self._code, self._cover
        if not self.demands:
            return
        if forbidden := [each for demand in self.demands for each in demand.faults]:
            for found in {each.name: each for each in forbidden}.values():
                fail_as_forbidden(sheet, code, found)
            answer_cover(sheet, cover, math.inf, f"not permitted in class {forbidden[0].name}")
            sheet.remedies.pop()  # the table's own remedy says more
            return
        governing = max(self.demands, key=lambda each: each.nominal(cover.deducted))
        rule, needed = (
            show_working(sheet, code, self.demands, governing, cover),
            governing.nominal(cover.deducted),
        )
        cite_warnings(
            sheet,
            code,
            (each for demand in self.demands for group in demand.found.values() for each in group),
        )
        provided = None if is_left_open else cover.nominal
        holds = sheet.add_criterion(
            "cover", "Nominal cover", provided, "≥", needed, "mm", sheet.face.at("cover")
        )
        hints, sheet.remedies = sheet.remedies, []
        answer_cover(sheet, cover, needed, f"{rule} governs")
        sheet.remedies += hints * (not holds)
        self._specify_tolerance(governing, needed, holds)
        if holds:
            self._limit_open_sizes(governing)
            self._question_advice()
            self._question_deviation()

    def _is_enough(self, facts: Facts, classes: list[str]) -> bool:
        return all(
            each.nominal(self._cover.deducted) <= self._cover.nominal + 1e-9
            for each in self._demands(facts, classes)
        )

    def _demands(self, facts: Facts, classes: list[str], mildest: bool = False) -> list[Demand]:
        demands = (
            demand_of(
                self._code,
                name,
                steel,
                facts.assuming(links=True, bar=steel.diameter, bundled=False) if steel.is_links else facts,
                self._stated,
                is_of_corrosion(self._sheet, self._code, name),
                mildest,
            )
            for name in classes
            for steel in self._steels
        )
        return list(filter(None, demands))

    def _read_steels(self, needs_bars: bool) -> list[Steel]:
        sheet, code, bars = self._sheet, self._code, self._sheet.steel
        assert sheet.case.face is not None
        sheet.note_read(bars, "diameter")  # it is stated for the cover, whether or not this row asks for it
        if code.has_eurocode_bond:
            with sheet.side_conditions():
                return [Steel(bond=bond_cover(sheet) if needs_bars else 0.0)]
        diameter = aggregate = links = 0.0
        if code.gives("bar_factor"):
            diameter = (sheet.optional_number(bars, "diameter") or 0.0) * math.sqrt(
                sheet.optional_number(bars, "bundle") or 1
            )
        if code.gives("aggregate_factor"):
            aggregate = sheet.optional_number(sheet.mix, "max_aggregate") or 0.0
        # The cover of a further layer is to that steel itself.
        if (code.gives("bar_factor") or code.is_to_main_bars) and not sheet.case.face.is_layer:
            links = sheet.optional_number(bars, "links") or 0.0
        if links and code.is_to_main_bars:
            return [Steel(False, links, diameter, 0.0, aggregate), Steel(True, 0.0, links, 0.0, aggregate)]
        return [Steel(False, 0.0, diameter, links, aggregate)]

    def _limit_open_sizes(self, demand: Demand) -> None:
        sheet = self._sheet
        room = self._cover.nominal - demand.without_ground(self._cover.deducted) + demand.minimum
        for quantity, section, key, usual, topic in (
            ("bar_factor", sheet.steel, "diameter", _THICKEST_BAR, "greatest-bar"),
            ("aggregate_factor", sheet.mix, "max_aggregate", _COARSEST_AGGREGATE, "greatest-aggregate"),
        ):
            if (factor := demand.most(quantity)) and key not in section and room / factor < usual:
                with sheet.side_conditions():
                    sheet.limit_property(section, key, "≤", room / factor, topic)

    def _check_deviation(self) -> None:
        sheet, stated = self._sheet, self._stated["deviation"]
        for demand in self.demands:
            usual = demand._replace(stated={}).most("deviation")
            allowed = [each for each in demand.found["least_deviation"] if each.number is not None]
            if stated >= usual or not self._code.gives("least_deviation"):
                continue
            if not allowed or stated < demand.most("least_deviation"):
                least = sheet.show(demand.most("least_deviation") if allowed else usual, "mm")
                message = f"{self._code.header.title} allows this face a deviation of no less than {least}"
                fix = f"raise it; `sldc codes {self._code.header.name}` shows what a `cover_control` allows"
                sheet.refuse("out-of-range", message, sheet.options.at("cover_deviation"), fix)
            elif control := sheet.options.text("cover_control"):
                sheet.add_requirement("cover-control", control)

    def _question_deviation(self) -> None:
        """A stated deviation that the pass rests on needs the code's leave, or a reason."""
        sheet = self._sheet
        if "cover_deviation" not in sheet.options:
            return
        for demand in self.demands:
            usual = demand._replace(
                stated={key: value for key, value in demand.stated.items() if key != "deviation"}
            )
            if usual.nominal(self._cover.deducted) <= self._cover.nominal + 1e-9:
                continue
            for found in demand.found["least_deviation"]:
                cite_cell(sheet, self._code, found)
            if not demand.found["least_deviation"]:
                message = (
                    "the pass rests on a `cover_deviation` below the "
                    f"{sheet.show(usual.most('deviation'), 'mm')} "
                    f"of {self._code.header.title}"
                )
                sheet.add_finding("deviation-below-code", message, sheet.options.place("cover_deviation"))

    def _specify_tolerance(self, governing: Demand, needed: float, holds: bool) -> None:
        sheet, nominal, deviation = self._sheet, self._cover.nominal, governing.deviation
        if governing.numbers("deviation"):
            least = governing.without_ground(self._cover.deducted) - deviation
            if deviation or "deviation" in self._stated:
                sheet.add_requirement("cover-deviation", deviation, "mm")
            else:
                sheet.add_requirement("cover-floor", min(needed, nominal), "mm")
            if holds:
                question_tolerance(sheet, nominal, least, deviation)
            return
        # A table of nominal covers presumes the usual workmanship.
        asked = needed if math.isnan(nominal) else min(needed, nominal)
        allowed, tolerance = min(_USUAL_TOLERANCE, asked / 3), lower_tolerance(sheet, nominal)
        sheet.add_requirement("cover-floor", asked - allowed, "mm")
        if nominal - tolerance < asked - allowed - 1e-6:
            message = (
                f"with a tolerance of {sheet.show(tolerance, 'mm')}, the `cover` may fall short of "
                f"{sheet.show(asked, 'mm')} by more than the {sheet.show(allowed, 'mm')} that "
                f"{self._code.header.title} is taken to allow"
            )
            sheet.add_finding("tolerance-below-nominal", message, sheet.face.place("cover"))

    def _question_advice(self) -> None:
        sheet = self._sheet
        advice = [each for demand in self.demands for each in demand.found["advised_cover"] if each.number]
        found = max(advice, key=lambda each: each.severity, default=None)
        if (
            found and found.cell and self._cover.effective < found.severity - 0.5
        ):  # one in mm may fall just short
            message = (
                f"in class {found.name}, {sheet.show(found.severity, 'mm')} of cover is advised "
                f"({self._code.header.title}, {found.cell.row.source}), and the table's minimum alone "
                "says nothing of the life"
            )
            raised = finding("cover-below-advice", message, sheet.face.place("cover"))
            sheet.trace.excursions.append(Excursion(raised, model_confirms=True))


def _within_life(sheet: Sheet, code: Code, facts: Facts) -> Facts:
    """Beyond its longest life, a code gives only a floor under the cover that a model asks for."""
    face, life, longest = sheet.case.face, sheet.life(), code.longest_life
    assert face is not None
    if longest is None or not life > longest:
        return facts
    methods = face.methods_for(sheet.case.mechanism)
    is_listed = sheet.options.field.name in {
        each.field.name for each in methods
    }  # and not a trial of the review
    traits = [sheet.case.project.language.traits[each.field.name] for each in methods]
    message = (
        f"the covers of {code.header.title} are for up to {longest:g} years, and the service life is {life:g}"
    )
    if sheet.case.mechanism in CORROSION and is_listed and not any(each.is_model for each in traits):
        fix = (
            f"list a model of the life too for `{sheet.case.mechanism}`, such as `fib34`; or write a code "
            "of your own"
        )
        sheet.refuse("outside-table", message, sheet.case.element.life_location, fix)
    sheet.notes.append(
        f"{message[0].upper()}{message[1:]}. The cover for {longest:g} years is only a minimum."
    )
    return facts.assuming(life=longest)
