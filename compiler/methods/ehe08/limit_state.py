"""The durability limit state of EHE-08, Annex 9: t_L > γ_t t_g."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sldc.compiler.checking.inputs import NoAnswer
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.common import protection
from sldc.compiler.methods.common.cast_in_chloride import limit_cast_in_chloride
from sldc.compiler.methods.common.classes import read_classes
from sldc.compiler.methods.common.cover import GREATEST_COVER, answer_cover, read_cover, steel_type
from sldc.compiler.methods.ehe08.mortar import equivalent_cover
from sldc.compiler.methods.rilem.initiation import rain_exposure, stated_binder_parameters
from sldc.compiler.models import ehe08 as model
from sldc.compiler.models.rilem_degradation import cracking_time, hakkinen_rate
from sldc.compiler.project.mixes import added_to_cement, additions, describe_binder, fits_binder
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source
from sldc.compiler.roots import least_passing

_GENERAL = {
    "carbonation": ("IIa", "IIb", "I", "IIIa", "IIIb", "IIIc", "IV"),
    "chloride": ("IIIa", "IIIb", "IIIc", "IV"),
}
_ROOT_RATE = "mm/year^0.5"


class Initiation(NamedTuple):
    """The time to reach a depth d, which goes with its `power`."""

    time: Callable[[float], float]
    formula: str
    power: float


def annex(place: str) -> Source:
    return Source("ehe08", place)


def check(sheet: Sheet) -> None:
    life, cover, classes = sheet.life("t_{g}"), read_cover(sheet), _classes(sheet)
    factor = sheet.number(
        sheet.options, "lifetime_factor", Stated(table("ehe08")["lifetime_factor"], annex("Annex 9, 1"))
    )
    initiation = _chloride(sheet, classes) if sheet.case.mechanism == "chloride" else _carbonation(sheet)
    propagation, formula = _propagation(sheet, classes, cover.formula)
    with sheet.side_conditions():
        mortar = equivalent_cover(sheet, classes)
    limit_cast_in_chloride(
        sheet, table("ehe08")["cast_in_chloride"]["prestressed" if sheet.is_prestressed else "reinforced"]
    )
    sheet.inputs_complete()

    def estimated(effective: float) -> float:
        return initiation.time(effective + mortar) + propagation(effective)

    depth = sheet.step(
        "Depth to the steel",
        "d",
        cover.formula + " + $c_{e}$" * bool(mortar),
        cover.effective + mortar,
        "mm",
        None,
    )
    first = sheet.step(
        "Initiation period",
        "t_{i}",
        initiation.formula,
        initiation.time(depth),
        "years",
        annex("Annex 9, 1.2.2"),
    )
    later = sheet.step(
        "Propagation period", "t_{p}", formula, propagation(cover.effective), "years", annex("Annex 9, 1.2.3")
    )
    never = "corrosion never starts" if math.isinf(first) else ""
    total = sheet.step(
        "Estimated life",
        "t_{L}",
        "" if never else "$t_{i}$ + $t_{p}$",
        first + later,
        "years",
        annex("Annex 9, 1.2.4"),
    )
    needed = sheet.step(
        "Design life", "t_{d}", "$γ_{t}$ · $t_{g}$", factor * life, "years", annex("Annex 9, 1")
    )
    sheet.add_criterion("service-life", "Estimated life", total, ">", needed, "years", sheet.face.at("cover"))
    sheet.answer("initiation_time", "Initiation period", first, "years", note=never)
    sheet.answer("propagation_time", "Propagation period", later, "years")
    sheet.answer("service_life", "Estimated life", total, "years", "max", never)
    sheet.answer("design_life", "Design life", needed, "years")
    least = least_passing(lambda effective: estimated(effective) > needed * (1 + 1e-8), 1e-3, GREATEST_COVER)
    answer_cover(sheet, cover, least and least + cover.deducted)
    if 0 < first < math.inf and cover.effective > 5:
        thinner = sheet.show(estimated(cover.effective - 5), "years")
        sheet.notes.append(
            f"The initiation period goes with the cover to the power {initiation.power:.3g}: "
            f"{sheet.show(5, 'mm')} less would give a life of {thinner}."
        )


def _classes(sheet: Sheet) -> list[str]:
    assert sheet.case.face is not None
    general = _GENERAL[sheet.case.mechanism]
    fix = f"add one of {', '.join(general)} to the zone's `classes: {{ehe08: ...}}`"
    return read_classes(sheet, sheet.case.face.zone, "ehe08", general, fix)


def _carbonation(sheet: Sheet) -> Initiation:
    mix, tables = sheet.mix, table("ehe08")
    environment = Stated(tables["environment"][rain_exposure(sheet)], annex("Table A.9.1"))
    entrained = (sheet.optional_number(mix, "air", "") or 0) >= tables["air"]["from"]
    if entrained:
        sheet.add_requirement("air", tables["air"]["from"], "%", verified=True)
    air = Stated(tables["air"]["factor"] if entrained else 1.0, annex("Table A.9.2"))
    factors = (
        sheet.given("c_env", "Environmental factor", "c_{env}", environment),
        sheet.given("c_air", "Air factor", "c_{air}", air),
    )
    strength = sheet.number(mix, "strength")
    sheet.add_requirement("min-strength", strength, "MPa", verified=True)
    sheet.add_requirement("binder", describe_binder(mix), verified=True)
    rate = hakkinen_rate(*factors, *_binder_parameters(sheet, strength), strength)
    formula = "$c_{env}$ · $c_{air}$ · $a$ · ($f_{ck}$ + 8)^{$b$}"
    sheet.step("Carbonation factor", "K_{c}", formula, rate, _ROOT_RATE, annex("Annex 9, 1.2.2.1"))
    return Initiation(lambda depth: (depth / rate) ** 2, r"(\frac{$d$}{$K_{c}$})^{2}", 2)


def _binder_parameters(sheet: Sheet, strength: float) -> tuple[float, float]:
    mix, rows = sheet.mix, table("ehe08")["carbonation"]
    if "hakkinen" in mix:
        return stated_binder_parameters(sheet)
    cement = sheet.choice(mix, "cement")
    # Additions count on top of the cement's own row, and the faster of the two holds.
    found = [next((row for row in rows if cement in row["cements"]), None)]
    found += [next((row for row in rows if fits_binder(mix, row)), None)] if additions(mix) else []
    if None in found:
        message = f"Table A.9.3 has no row for {describe_binder(mix)}"
        fix = "name a listed cement, such as CEM III/A, or state the mix's `hakkinen: {a: ..., b: ...}`"
        sheet.refuse("outside-table", message, mix.at("cement"), fix)
        return math.nan, math.nan
    row = max(filter(None, found), key=lambda row: hakkinen_rate(1, 1, row["a"], row["b"], strength))
    a, b = (
        sheet.number(mix, f"hakkinen.{key}", Stated(float(row[key]), annex(f"Table A.9.3, {row['title']}")))
        for key in "ab"
    )
    return a, b


def _chloride(sheet: Sheet, classes: list[str]) -> Initiation:
    mix, tables, place = sheet.mix, table("ehe08"), annex("Annex 9, 1.2.2.2")
    usual = Stated(tables["threshold"][steel_type(sheet)], place)
    threshold = sheet.number(protection.credited(sheet, "critical_chloride"), "critical_chloride", usual)
    protection.note_uncredited(sheet, "propagation", "barrier")
    surface, initial = _surface(sheet, classes), sheet.number(mix, "initial_chloride")
    sheet.add_requirement("total-chloride", initial, "%", verified=True)
    if "tested_diffusion.coefficient" in mix:
        diffusion = sheet.number(mix, "tested_diffusion.coefficient")
    else:
        diffusion = _tabulated_diffusion(sheet)
        if "tested_diffusion.age" in mix:
            sheet.missing(
                mix, "tested_diffusion.coefficient", "state it, or remove `age`: the table is for 28 days"
            )
    age, exponent = (
        sheet.number(mix, f"tested_diffusion.{key}", Stated(tables["diffusion"][key], place))
        for key in ("age", "exponent")
    )
    if "tested_diffusion.coefficient" in mix:
        sheet.add_requirement(
            "tested-diffusion", diffusion, "m2/s", True, age=sheet.show(age * 365.25, "days")
        )
    rate = math.nan if sheet.incomplete else model.chloride_rate(diffusion, threshold, surface, initial)
    formula = r"(\frac{$d$^{2}}{$K_{0}$^{2} · $t_{0}$^{$n$}})^{1/(1 − $n$)}"
    if rate in (0, math.inf):
        formula = ""
        never = "The surface content does not exceed the critical one, so corrosion never starts."
        sheet.notes.append(
            "The initial content reaches the critical one, so corrosion starts at once." if rate else never
        )
    else:
        share = r"\frac{$C_{crit}$ − $C_{0}$}{$C_{s}$ − $C_{0}$}"
        working = rf"56157 · \sqrt{{12 · $D_{{0}}$ · 10^{{4}}}} · (1 − \sqrt{{{share}}})"
        sheet.step("Penetration factor at the test's age", "K_{0}", working, rate, _ROOT_RATE, place)
    return Initiation(
        lambda depth: model.chloride_initiation(depth, rate, age, exponent), formula, 2 / (1 - exponent)
    )


def tabulated_surfaces(classes: list[str], coast_distance: float) -> list[float]:
    """In % of concrete."""
    tables = table("ehe08")
    coastal = tables["coastal_surface"] if "IIIa" in classes else {}
    contents = [tables["surface"][name] for name in classes if name in tables["surface"]]
    return contents + [content for reach, content in coastal.items() if coast_distance <= reach]


def _surface(sheet: Sheet, classes: list[str]) -> float:
    zone, tables = sheet.zone, table("ehe08")
    if "surface_chloride" in zone:
        return sheet.number(zone, "surface_chloride")
    distance = sheet.number(zone, "coast_distance") if "IIIa" in classes else 0.0
    contents = tabulated_surfaces(classes, distance)
    if distance > max(tables["coastal_surface"]):
        message = "class IIIa ends 5000 m from the coast"
        sheet.refuse(
            "outside-table", message, zone.at("coast_distance"), "state the zone's `surface_chloride`"
        )
    tabulated = Stated(max(contents, default=math.nan), annex("Annex 9, 1.2.2.2"))
    sheet.given("surface_chloride", "Surface chloride", "C_{s,c}", tabulated, "% concrete")
    content = sheet.in_basis(Amount(tabulated.value, "% concrete"), "chloride", "%")
    return sheet.step(
        "Surface chloride, by mass of cement", "C_{s}", r"$C_{s,c}$ · \frac{$ρ_{c}$}{$B$}", content, "%", None
    )


def _tabulated_diffusion(sheet: Sheet) -> float:
    mix, rules = sheet.mix, table("ehe08")["diffusion"]
    cement, ratio = sheet.choice(mix, "cement"), sheet.number(mix, "w_cm")
    fix = "state the mix's `tested_diffusion: {coefficient: ...}`"
    if cement not in rules["cements"]:
        sheet.refuse("outside-table", f"Table A.9.4 has no row for {cement}", mix.at("cement"), fix)
        return math.nan
    if ratio < rules["w_c"][0] or ratio > rules["w_c"][-1]:
        sheet.refuse(
            "outside-table", f"Table A.9.4 is for a w/c of 0.40 to 0.60, not {ratio:g}", mix.at("w_cm"), fix
        )
    sheet.add_requirement("max-w-cm", ratio, verified=True)
    if added := sum(added_to_cement(mix).values()):  # the table is by the mass of cement
        formula = rf"\frac{{$w/b$}}{{1 − {added / 100:.6g}}}"
        ratio = sheet.step(
            "Water to cement ratio", "w/c", formula, ratio / (1 - added / 100), "", annex("Table A.9.4")
        )
        if ratio > rules["w_c"][-1] + 1e-9:
            reason = f"without its additions the w/c is {ratio:.2f}, and Table A.9.4 ends at 0.60"
            sheet.no_answer = NoAnswer(reason, f"{fix}, or name the blended `cement`")
    if ratio not in rules["w_c"]:
        sheet.notes.append(
            "The diffusion coefficient is interpolated linearly between two columns of Table A.9.4."
        )
    sheet.add_requirement("binder", describe_binder(mix), verified=True)
    value = float(np.interp(ratio, rules["w_c"], rules["cements"][cement])) * 1e-12
    return sheet.number(mix, "tested_diffusion.coefficient", Stated(value, annex("Table A.9.4")))


def _propagation(sheet: Sheet, classes: list[str], cover: str) -> tuple[Callable[[float], float], str]:
    rates = [rate / 1000 for name, rate in table("ehe08")["corrosion_rate"].items() if name in classes]
    if not protection.propagation_allowed(sheet):
        return lambda _: 0.0, ""
    if not rates and "corrosion_rate" not in sheet.zone:
        sheet.notes.append("Table A.9.5 has no rate for this class, so no propagation period is counted.")
        return lambda _: 0.0, ""
    rate = sheet.number(
        sheet.zone, "corrosion_rate", Stated(max(rates, default=math.nan), annex("Table A.9.5"))
    )
    diameter = sheet.number(sheet.steel, "diameter")
    sheet.add_requirement("greatest-bar", diameter, "mm", verified=True)
    return lambda effective: cracking_time(
        effective, diameter, 1000 * rate
    ), rf"\frac{{80 · {cover}}}{{$φ$ · 1000 · $r$}}"
