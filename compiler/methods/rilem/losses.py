"""Loss of concrete to frost, weathering and ice, and of steel at cracks (RILEM Report 14, 8.2 to 8.5)."""

import math

import numpy as np

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.rilem.degradation import Attack, Means, book, cube_strength, default
from sldc.compiler.models import rilem_degradation as model
from sldc.compiler.project.mixes import ADDITIONS, describe_binder, is_blended_unstated
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Axis, Chart, Series

_RATE = "Rate of loss"


def frost(sheet: Sheet) -> Attack:
    mix = sheet.mix
    means = {
        "frost_coefficient": _environment(sheet, "frost", "Table 8.1"),
        "cube_strength": cube_strength(sheet),
    }
    air, curing = sheet.number(mix, "air"), _curing(sheet)
    if air == 0:
        message = "eq. 8.2 has no value for concrete without air"
        sheet.refuse("out-of-range", message, mix.at("air"), "state the entrapped air, often 1 to 2 %")
    if is_blended_unstated(mix):
        message = f"eq. 8.5 needs the additions that {mix.text('cement')} holds"
        sheet.refuse(
            "missing-input", message, mix.at("cement"), "state the shares of the whole binder in `binder`"
        )
    fly_ash, slag, fume = (sheet.number(mix, f"binder.{name}", default(0, "eq. 8.5")) for name in ADDITIONS)
    denominator = model.ageing_denominator(fume, slag, fly_ash)
    if denominator <= 1e-9:
        message = f"eq. 8.5 has no value for {describe_binder(mix)}: its denominator is {denominator:.2f}"
        sheet.refuse(
            "out-of-range", message, mix.at("binder"), "use less silica fume or slag, or another method"
        )
    sheet.add_requirement("air", air, "%", verified=True)
    sheet.add_requirement("binder", describe_binder(mix), verified=True)

    def depth(x: Means, time: float) -> float:
        return (
            model.frost_rate(x["frost_coefficient"], curing, 1 / denominator, x["air"], x["cube_strength"])
            * time
        )

    def work(time: str) -> str:
        _work_curing(sheet, curing)
        formula = r"\frac{1}{1 − 0.045 · $SF$ − 0.008 · $SG$ − 0.001 · $FA$}"
        sheet.step("Ageing coefficient", "c_{age}", formula, 1 / denominator, "", book("eq. 8.5"))
        formula = "$c_{env}$ · $c_{cur}$ · $c_{age}$ · $a$^{−0.7} · ($f_{ck}$ + 8)^{−1.4}"
        return _linear(sheet, formula, depth(means, 1.0), "eq. 8.2", time)

    means["air"], scatter = air, {"frost_coefficient": "environment", "cube_strength": "strength"}
    if "scatter" in sheet.options and "scatter.air" in sheet.options:  # Table 4.2's is not for this
        scatter["air"] = "air"
    return Attack(means, scatter, depth, 1.0, work)


def surface(sheet: Sheet) -> Attack:
    means = {
        "surface_coefficient": _environment(sheet, "surface", "Table 8.2"),
        "cube_strength": cube_strength(sheet),
    }
    curing, (weakest, strongest) = _curing(sheet), table("rilem")["surface_strength"]
    if means["cube_strength"] < weakest or means["cube_strength"] > strongest:
        message = (
            f"eq. 8.6 is for cube strengths of {weakest} to {strongest} MPa, not {means['cube_strength']:g}"
        )
        sheet.refuse(
            "outside-table", message, sheet.mix.at("cube_strength"), "state a strength in that range"
        )

    def depth(x: Means, time: float) -> float:
        return model.surface_rate(x["surface_coefficient"], curing, x["cube_strength"]) * time

    def work(time: str) -> str:
        _work_curing(sheet, curing)
        return _linear(sheet, "$c_{env}$ · $c_{cur}$ · $f_{ck}$^{−3.3}", depth(means, 1.0), "eq. 8.6", time)

    return Attack(
        means, {"surface_coefficient": "environment", "cube_strength": "strength"}, depth, 1.0, work
    )


def ice(sheet: Sheet) -> Attack:
    means = {"ice.drift": sheet.number(sheet.zone, "ice.drift"), "cube_strength": cube_strength(sheet)}
    scatter = {"ice.drift": "environment", "cube_strength": "strength"}
    wear = sheet.choice(sheet.zone, "ice.wear", Stated("loosening", book("the severe case of 8.4.2")))
    weakest, strongest = table("rilem")["ice_strength"]
    if means["cube_strength"] < weakest or means["cube_strength"] > strongest:
        message = f"the abrasion model was derived for cube strengths of {weakest} to {strongest} MPa"
        sheet.refuse(
            "outside-table", message, sheet.mix.at("cube_strength"), "state a strength in that range"
        )
    if wear == "protruding":
        return _protruding_stones(sheet, means, scatter)
    fraction = 1.0
    if wear != "paste":
        fraction = sheet.number(
            sheet.mix, "paste_fraction", default(table("rilem")["paste_fraction"][wear], "8.4.2")
        )
    abrasion, formula, place = {
        "paste": (model.bonded_abrasion, r"\frac{3}{$f_{ck}$} · $v$", "eq. 8.7"),
        "bonded": (model.bonded_abrasion, r"\frac{3 · $p′$}{$f_{ck}$} · $v$", "eq. 8.10"),
        "loosening": (model.loosening_abrasion, r"\frac{3}{$p′$ · $f_{ck}$} · $v$", "eq. 8.9, 8.11"),
    }[wear]

    def depth(x: Means, time: float) -> float:
        return abrasion(x["cube_strength"], x["ice.drift"] * time, fraction)

    return Attack(
        means, scatter, depth, 1.0, lambda time: _linear(sheet, formula, depth(means, 1.0), place, time)
    )


def cracks(sheet: Sheet) -> Attack:
    stated = sheet.find(sheet.zone, "crack_corrosion")
    if stated and isinstance(stated.value, str):
        sheet.text("crack_condition", "Condition at the cracks", stated.value, stated.origin)
        tabulated = default(table("rilem")["cracks"][stated.value] / 1000, "8.5.4, the severe end")
        rate = sheet.given("crack_corrosion", "Rate of corrosion at cracks", "r", tabulated, "mm/year")
    else:
        rate = sheet.number(sheet.zone, "crack_corrosion")
    means, scatter = {"crack_corrosion": rate}, {"crack_corrosion": "corrosion_rate"}
    return Attack(
        means, scatter, lambda x, time: x["crack_corrosion"] * time, 1.0, lambda time: f"$r$ · {time}"
    )


def draw_frost_strength(sheet: Sheet, cube: float, loss: float, influence: float) -> None:
    if loss >= influence:
        sheet.notes.append("The loss exceeds the stated depth of influence, so eq. 8.1 is not drawn.")
        return
    index = model.frost_index(loss, influence)
    sheet.step("Index of the damaged edge zone", "n", "", index, "", book("eq. 8.1"))
    depths = tuple(np.linspace(0, 1.2 * influence, 40).tolist())
    strengths = tuple(model.frost_strength(cube, depth, influence, index) for depth in depths)
    axes = Axis("Depth", "mm", ((loss, "apparent loss"),)), Axis("Cube strength", "MPa")
    series = (Series("strength", depths, strengths),)
    sheet.charts.append(
        Chart("frost", "Strength of the edge zone at the target life", *axes, series, requested=True)
    )


def _protruding_stones(sheet: Sheet, means: dict[str, float], scatter: dict[str, str]) -> Attack:
    mix = sheet.mix
    impacts, to_loosen = sheet.number(sheet.zone, "ice.impacts"), sheet.number(mix, "impacts_to_loosen")
    stones = [
        (stone.number("share", math.nan), stone.number("radius", math.nan))
        for stone in mix.sections("stones")
    ]
    volume = sum(share for share, _ in stones)
    if not stones:
        sheet.missing(mix, "stones", "add `stones: [{share: 0.4, radius: 8 mm}]` to the mix")
    elif volume >= 1:
        sheet.refuse(
            "out-of-range", "the stones fill the whole volume", mix.at("stones"), "correct their shares"
        )
    grading = ", ".join(
        f"{100 * share:g} % of the volume at a radius of {radius:g} mm" for share, radius in stones
    )
    sheet.add_requirement("design-property", grading, verified=True, property="coarse aggregate")
    sheet.given("stones.volume", "Volume share of the stones", "Σa", Stated(volume, mix.at("stones")))
    weighted = Stated(sum(share * radius for share, radius in stones), mix.at("stones"))
    sheet.given("stones.radius", "Sum of share times radius", "ΣaR", weighted, "mm")
    for title, bound in (
        ("volume share of the stones", f"at least {sheet.show(volume, '', 'min')}"),
        ("sum of share times radius", f"at most {sheet.show(weighted.value, 'mm', 'max')}"),
    ):
        sheet.add_requirement("design-property", bound, verified=True, property=title)

    def depth(x: Means, time: float) -> float:
        paste = model.paste_abrasion(x["cube_strength"], x["ice.drift"] * time)
        return model.protruding_abrasion(stones, impacts * time, to_loosen, paste)

    def work(time: str) -> str:
        sheet.step(
            "Abrasion of cement stone",
            "b",
            r"\frac{3}{$f_{ck}$} · $v$",
            model.paste_abrasion(means["cube_strength"], means["ice.drift"]),
            "mm/year",
            book("eq. 8.7, 8.8"),
        )
        return rf"$ΣaR$ · \frac{{ln($n_{{s}}$ · {time})}}{{ln($n_{{1}}$)}} + (1 − $Σa$) · $b$ · {time}"

    return Attack(means, scatter, depth, 1.0, work, curved=True)


def _environment(sheet: Sheet, kind: str, place: str) -> float:
    zone, key = sheet.zone, f"{kind}_coefficient"
    if key in zone and f"{kind}_class" not in zone:
        return sheet.number(zone, key)
    low, high = table("rilem")[kind][sheet.choice(zone, f"{kind}_class")]
    value = sheet.number(zone, key, default(high, f"{place}, the severe end"))
    if not low <= value <= high and f"{kind}_class" in sheet.inputs:
        message = f"`{key}` lies outside the range of its `{kind}_class`, {low:g} to {high:g}"
        places = zone.place(key), zone.place(f"{kind}_class")
        sheet.add_finding("coefficient-outside-class", message, *places)
    return value


def _curing(sheet: Sheet) -> float:
    mix = sheet.mix
    if "curing_coefficient" not in mix:
        days = sheet.number(mix, "curing")
        sheet.add_requirement("curing", days, "days", verified=True)
        return model.curing_coefficient(days)
    coefficient = sheet.number(mix, "curing_coefficient")
    days = model.curing_days(coefficient)
    if mix.number("curing", math.inf) < 0.9 * days:
        message = f"a `curing_coefficient` of {coefficient:g} needs {days:.1f} days of curing"
        sheet.refuse("conflict", message, mix.at("curing_coefficient"), "keep one of the two")
    sheet.add_requirement("curing", days if math.isnan(days) else math.ceil(days), "days")
    return coefficient


def _work_curing(sheet: Sheet, coefficient: float) -> None:
    if "curing" in sheet.inputs:
        formula = r"\frac{1}{0.85 + 0.17 · log10($t_{c}$)}"
        sheet.step("Curing coefficient", "c_{cur}", formula, coefficient, "", book("eq. 8.4"))


def _linear(sheet: Sheet, formula: str, rate: float, place: str, time: str) -> str:
    sheet.step(_RATE, "r", formula, rate, "mm/year", book(place))
    sheet.answer("loss_rate", _RATE, rate, "mm/year")
    return f"$r$ · {time}"
