"""Each mechanism as a degradation: its attack, what resists it, and any propagation."""

import bisect
import math
from collections.abc import Callable

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Location, Log
from sldc.compiler.library import table
from sldc.compiler.methods.common import protection
from sldc.compiler.methods.common.cover import GREATEST_COVER, Cover, answer_cover, read_cover, steel_type
from sldc.compiler.methods.rilem import initiation, losses
from sldc.compiler.methods.rilem.degradation import Attack, Degradation, Means, Propagation, book, default
from sldc.compiler.models import rilem_degradation as model
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source
from sldc.compiler.roots import least_passing

LOSSES: dict[str, Callable[[Sheet], Attack]] = {
    "freeze-thaw": losses.frost,
    "scaling": losses.frost,
    "surface-deterioration": losses.surface,
    "ice-abrasion": losses.ice,
}
_ON_THE_DEPTH = ("rilem-deterministic", "rilem-stochastic")  # the others put their margin on the life
HOTTEST_TABULATED = 20.0  # °C, the temperature of Table 8.6


def read_degradation(sheet: Sheet, propagates_by_default: bool = True) -> Degradation:
    mechanism = sheet.case.mechanism
    if mechanism == "crack-corrosion":
        return _at_cracks(sheet)
    cover, propagation = read_cover(sheet, may_be_lost=True), None
    formula, reserve = cover.formula, cover.deducted
    if mechanism in LOSSES:
        attack = LOSSES[mechanism](sheet)
        formula += " − $c_{min}$"
        reserve += sheet.number(sheet.options, "residual_cover", default(20, "6.3.2"))
        if LOSSES[mechanism] is losses.frost:
            sheet.optional_number(sheet.options, "influence_depth")
    else:
        attack = initiation.chloride(sheet) if mechanism == "chloride" else initiation.carbonation(sheet)
        usual = "cracking" if mechanism == "carbonation" and propagates_by_default else "none"
        propagation = _propagation(sheet, cover.nominal, reserve, formula, usual)
    if attack.curved and sheet.case.method not in _ON_THE_DEPTH:
        attack = _through_target_life(sheet, attack)
    return Degradation(attack, propagation, "cover", cover.nominal, reserve, formula)


def cover_loss(sheet: Sheet) -> float:
    """What the face's other RILEM mechanisms take from the same cover within the target life."""
    face, own = sheet.case.face, LOSSES.get(sheet.case.mechanism)
    assert face is not None
    readers = {}
    for name in face.zone.mechanisms:
        methods = face.methods_for(name)
        if LOSSES.get(name, own) is not own and any(each.field.name.startswith("rilem-") for each in methods):
            readers[LOSSES[name]] = name
    total = 0.0
    for read, name in readers.items():
        part = sheet.side_sheet(sheet.case._replace(mechanism=name), Log())
        attack = read(part)
        sheet.incomplete |= part.incomplete
        for problem in part.log.errors():
            sheet.log.add(problem)
        total += 0.0 if part.incomplete else attack.depth(attack.means, sheet.life())
    if total:
        stated = Stated(total, Source("sldc", "the mean loss to " + " and ".join(readers.values())))
        sheet.given(
            "other_losses", "Cover lost to other mechanisms in the target life", "c_{o}", stated, "mm"
        )
    return total


def _through_target_life(sheet: Sheet, attack: Attack) -> Attack:
    """Where an attack levels off, a long mean life says nothing of the margin in depth."""
    life = sheet.life()
    sheet.notes.append("The mean life is that of a plain power law through the depth at the target life.")
    return attack._replace(
        depth=lambda x, time: attack.depth(x, life) * (time / life) ** attack.exponent, curved=False
    )


def work_attack(
    sheet: Sheet, degradation: Degradation, time: float, symbol: str = "t"
) -> tuple[float, float]:
    """The steps to the resistance, and to the mean depth of attack at `time`."""
    means, attack = degradation.means(), degradation.attack
    formula = attack.work(f"${symbol}$")
    depth = sheet.step("Mean depth of attack", "S", formula, attack.depth(means, time), "mm", None)
    if "influence_depth" in sheet.inputs:
        losses.draw_frost_strength(
            sheet, means["cube_strength"], depth, float(sheet.inputs["influence_depth"].value)
        )
    resistance = degradation.resistance(means)
    return sheet.step(
        "Depth that may be lost", "R", degradation.resistance_formula, resistance, "mm", None
    ), depth


def work_life(sheet: Sheet, degradation: Degradation, life: float) -> float:
    """The steps to the mean service life."""
    resistance, depth = work_attack(sheet, degradation, life)
    attack, means = degradation.attack, degradation.means()
    formula = ""
    if not attack.curved and resistance > 0 and 0 < depth < math.inf:
        power = "" if attack.exponent == 1 else f"^{{{1 / attack.exponent:.4g}}}"
        formula = rf"$t$ · (\frac{{$R$}}{{$S$}}){power}"
    first = attack.time_to(means, resistance)
    if degradation.propagation is None:
        return sheet.step("Mean service life", "t_{L}", formula, first, "years", None)
    sheet.step("Initiation period", "t_{0}", formula, first, "years", book("eq. 8.20"))
    later = degradation.propagation.work()
    sheet.answer(
        "initiation_time", "Initiation period", first, "years", note="never" if math.isinf(first) else ""
    )
    sheet.answer("propagation_time", "Propagation period", later, "years")
    formula = "$t_{0}$ + $t_{1}$" if math.isfinite(first + later) else ""
    return sheet.step("Mean service life", "t_{L}", formula, first + later, "years", book("eq. 8.13"))


def answer_size(sheet: Sheet, degradation: Degradation, passes: Callable[[float], bool]) -> None:
    """The least cover, or at cracks the least bar, for which `passes` holds."""
    least = degradation.reserve + least_passing(
        lambda extra: passes(degradation.reserve + extra), 1e-6, GREATEST_COVER
    )
    if degradation.size == "cover":
        answer_cover(sheet, Cover(degradation.stated_size, 0.0), least)
        return
    title = "Required bar diameter" if degradation.size == "diameter" else "Depth of corrosion to allow for"
    sheet.answer(f"required_{degradation.size}", title, least, "mm", "min")
    sheet.answer(
        "required_cover", "Required nominal cover", 0.0, "mm", "min", "the cover plays no part at a crack"
    )
    if math.isfinite(least):
        sheet.remedies.append(f"raise `{degradation.size}` to {sheet.show(least, 'mm', 'min')}")
    elif math.isfinite(degradation.ceiling):
        sheet.remedies.append("use thicker `links`, which corrode away first")


def size_location(sheet: Sheet, degradation: Degradation) -> Location:
    if degradation.resistance(degradation.means()) == degradation.ceiling:
        return sheet.steel.at("links")
    home = {"cover": sheet.face, "diameter": sheet.steel}.get(degradation.size, sheet.options)
    return home.at(degradation.size)


def corrosion_rate(sheet: Sheet) -> tuple[float, Callable[[], None]]:
    """In mm/year, with the function that writes its step."""
    zone, rules = sheet.zone, table("rilem")["corrosion"]
    if "corrosion_rate" in zone:
        return sheet.number(zone, "corrosion_rate"), lambda: None
    humidity = sheet.optional_number(zone, "concrete_humidity")
    if humidity is None:  # concrete is no drier than the air around it
        in_air = zone.mean("humidity")
        humidity = max(
            rules["usual_humidity"][initiation.rain_exposure(sheet)], min(in_air.value, 95) if in_air else 0
        )
    # Between two rows, the faster of them.
    rows = {
        bisect.bisect_right(rules["humidity"], humidity) - 1,
        bisect.bisect_left(rules["humidity"], humidity),
    }
    tabulated = max(rules[sheet.case.mechanism][row] for row in rows) / 1000
    sheet.given(
        "base_rate",
        "Rate of corrosion at 20 °C",
        "r_{0}",
        default(tabulated, f"Table 8.6, {humidity:g} %"),
        "mm/year",
    )
    rate = _climate(sheet) * tabulated

    def work() -> None:
        sheet.step("Rate of corrosion", "r", "$c_{T}$ · $r_{0}$", rate, "mm/year", book("eq. 8.30"))

    return rate, work


def _climate(sheet: Sheet) -> float:
    zone = sheet.zone
    city, temperature = zone.value("climate"), zone.random("temperature")
    sheet.note_read(zone, "climate", "temperature")
    if isinstance(city, str):
        tabulated = default(table("rilem")["climate"][city], f"Table 8.7, {city}")
        return sheet.given("climate", "Temperature coefficient", "c_{T}", tabulated)
    if city is None and temperature and temperature.mean and temperature.mean.value > HOTTEST_TABULATED:
        message = "Table 8.6 is for 20 °C, and steel corrodes faster in this zone"
        sheet.refuse(
            "outside-table", message, zone.at("temperature"), "state its `climate` or `corrosion_rate`"
        )
    return sheet.number(zone, "climate", default(1, "eq. 8.30, at 20 °C"))


def _propagation(sheet: Sheet, nominal: float, reserve: float, cover: str, usual: str) -> Propagation | None:
    end = sheet.choice(sheet.options, "propagation_to", Stated(usual, book("8.5.2")))
    if end == "none" or not protection.propagation_allowed(sheet):
        sheet.find(sheet.options, "max_corrosion")
        return None
    rate, work_rate = corrosion_rate(sheet)
    means, scatter = {"corrosion_rate": rate}, {"corrosion_rate": "corrosion_rate"}
    if end == "radius-loss":
        loss, formula, place = (
            _max_corrosion(sheet),
            r"\frac{$s_{max}$}{$r$}",
            "eq. 8.28",
        )
    else:
        if "diameter" not in sheet.steel:
            fix = "add `reinforcement: {diameter: 16 mm}`, or give the method `propagation_to: none`"
            sheet.missing(sheet.steel, "diameter", fix)
        means["diameter"], scatter["diameter"] = (
            sheet.optional_number(sheet.steel, "diameter") or math.nan,
            "diameter",
        )
        formula, place = rf"\frac{{80 · {cover}}}{{$φ$ · 1000 · $r$}}", "eq. 8.29"
        sheet.add_requirement("greatest-bar", means["diameter"], "mm", verified=True)

    def time(x: Means) -> float:
        if end == "radius-loss":
            return model.radius_loss_time(loss, x["corrosion_rate"])
        return model.cracking_time(max(x["cover"] - reserve, 0.0), x["diameter"], 1000 * x["corrosion_rate"])

    def work() -> float:
        work_rate()
        value = time({**means, "cover": nominal})
        return sheet.step("Propagation period", "t_{1}", formula if rate else "", value, "years", book(place))

    return Propagation(means, scatter, time, work)


def _at_cracks(sheet: Sheet) -> Degradation:
    attack, options = losses.cracks(sheet), sheet.options
    if steel_type(sheet) == "prestressing":
        message = "prestressing steel may lose no section, so it has no service life at a crack"
        sheet.refuse(
            "conflict", message, sheet.steel.at("type"), "keep it uncracked, and remove `crack-corrosion`"
        )
    if "max_corrosion" in options and "min_diameter" not in options:
        allowed = _max_corrosion(sheet)
        sheet.add_requirement("bar-allowance", 2 * allowed, "mm")
        return _within_links(sheet, Degradation(attack, None, "max_corrosion", allowed, 0.0, "$s_{max}$"))
    diameter, least = sheet.number(sheet.steel, "diameter"), sheet.number(options, "min_diameter")
    sheet.add_requirement("least-bar", diameter, "mm", verified=True)
    if diameter > least:
        sheet.add_requirement("bar-allowance", diameter - least, "mm")
    formula = r"\frac{$φ$ − $φ_{min}$}{2}"
    return _within_links(sheet, Degradation(attack, None, "diameter", diameter, least, formula, 0.5))


def _within_links(sheet: Sheet, degradation: Degradation) -> Degradation:
    """A crack crosses the links too, and they must outlast the life (6.2.2)."""
    assert sheet.case.face is not None
    links = None if sheet.case.face.is_layer else sheet.optional_number(sheet.steel, "links")
    if not links:
        return degradation
    sheet.add_requirement("least-hoop", links, "mm", verified=True)
    formula = rf"min({degradation.resistance_formula}, \frac{{$φ_{{w}}$}}{{2}})"
    return degradation._replace(resistance_formula=formula, ceiling=links / 2)


def _max_corrosion(sheet: Sheet) -> float:
    depth = sheet.number(sheet.options, "max_corrosion")
    if 2 * depth >= (sheet.steel.diameter or math.inf):
        message = "this depth of corrosion would leave nothing of the bar"
        sheet.refuse("conflict", message, sheet.options.at("max_corrosion"), "state less than its radius")
    return depth
