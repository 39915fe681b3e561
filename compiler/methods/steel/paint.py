"""Paint: the practical lives of NACE 7422 (SHRP2 R19A, D1.5.2), or a durability range of ISO 12944."""

import math

import numpy as np

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.steel.atmosphere import read_category
from sldc.compiler.methods.steel.plates import keep_whole, question_back
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Axis, Chart, Series, Source, Task

_SEQUENCE = Source("nace7422", "SHRP2 Table 1-11")


def check(sheet: Sheet) -> None:
    options, rules, life = sheet.options, table("steel")["paint"], sheet.life()
    required = sheet.number(options, "required_life", sheet.case.element.service_life)
    question_back(sheet)
    keep_whole(sheet)
    if "durability" in options:
        _by_durability(sheet, required, life)
        return
    system = sheet.optional_text(options, "system")
    practical = sheet.optional_number(options, "practical_life") or _tabulated_life(sheet, system)
    sheet.inputs_complete()
    _measure_access(sheet)
    years = {"Touch-up": practical}
    for name, title, symbol in (
        ("maintenance", "Maintenance repaint", "M"),
        ("full_repaint", "Full repaint", "F"),
    ):
        years[title] = sheet.step(
            title, symbol, f"{rules[name]} · $P$", rules[name] * practical, "years", _SEQUENCE
        )
    at = options.at("practical_life" if "practical_life" in options else "system")
    holds = sheet.add_criterion(
        "coating-life", "Time to the full repaint", years["Full repaint"], "≥", required, "years", at
    )
    needed = math.ceil(required / rules["full_repaint"])
    longest = max(max(entry["practical_life"].values()) for entry in rules["systems"].values())
    sheet.remedies.append(
        f"use a system with a practical life of {needed} years"
        if needed <= longest
        else "no tabulated system lasts that long: plan to repaint, and state the paint's own `required_life`"
    )
    for name, (title, year) in zip(
        ("touch_up", "maintenance_repaint", "full_repaint"), years.items(), strict=True
    ):
        sheet.answer(name, title, year, "years")
    if system:
        sheet.add_requirement(
            "paint-system",
            rules["systems"][system]["layers"],
            verified=holds,
            thickness=rules["systems"][system]["thickness"],
        )
    whole = {title: f"{math.floor(year + 1e-9)}" for title, year in years.items()}
    sheet.add_requirement(
        "paint-life",
        practical,
        "years",
        holds,
        touch_up=whole["Touch-up"],
        maintenance=whole["Maintenance repaint"],
        full=whole["Full repaint"],
    )
    cycle = max(int(whole["Full repaint"]), 1)
    sheet.schedule(
        Task("maintenance", "Touch up the paint", int(whole["Touch-up"]), cycle),
        Task("maintenance", "Overcoat the paint", int(whole["Maintenance repaint"]), cycle),
        Task("renewal", "Repaint in full", cycle, cycle),
    )
    sheet.charts.append(_timeline(years, max(life, required)))


def _by_durability(sheet: Sheet, required: float, life: float) -> None:
    options, face = sheet.options, sheet.case.face
    assert face is not None
    for key in options.entries.keys() & {"system", "practical_life"}:
        sheet.refuse("conflict", f"`durability` replaces `{key}`", options.at(key), "keep one of the two")
    ranges = table("steel")["durability"]
    entry = ranges[sheet.choice(options, "durability")]
    category = read_category(sheet, face.zone, sheet.zone.field_of("classes.iso12944").choices)
    sheet.inputs_complete()
    title, source = (
        "Time to the first major maintenance",
        Source("iso12944-1", "the lower end of the range; grade A"),
    )
    years = sheet.step(title, "F", "", entry["years"][0], "years", source)
    holds = sheet.add_criterion(
        "coating-life", title, years, "≥", required, "years", options.at("durability")
    )
    enough = next((name for name, each in ranges.items() if each["years"][0] >= required), None)
    if not holds:
        sheet.remedies.append(
            f"use `durability: {enough}`"
            if enough
            else "no range promises that: plan to repaint, and state the paint's own `required_life`"
        )
    sheet.answer("full_repaint", title, years, "years")
    sheet.notes.append("A durability range is a guide for planning, and no guarantee. Its lower end is used.")
    sheet.add_requirement("paint-durability", entry["title"], verified=holds, category=f"category {category}")
    if years < life:
        _measure_access(sheet)
        sheet.add_requirement("coating-maintenance", due := years or entry["years"][1], "years")
        sheet.schedule(Task("renewal", "Inspect the paint, and renew it as needed", due, due))


def _measure_access(sheet: Sheet) -> None:
    assert sheet.case.face is not None
    places = sheet.face.place("zone"), sheet.zone.place("type"), sheet.options.place()
    sheet.measure("zone_type", "the zone's type", sheet.case.face.zone.stated_type, "", *places)


def _tabulated_life(sheet: Sheet, system: str | None) -> float:
    assert sheet.case.face is not None
    zone = sheet.case.face.zone
    if "classes.iso12944" not in zone.section and zone.type in ("submerged", "groundwater"):
        message = "no paint life is tabulated for steel under water or in the ground"
        sheet.refuse(
            "outside-table",
            message,
            sheet.options.location,
            "use `corrosion-allowance`, perhaps with a `coating`",
        )
        return math.nan
    category = read_category(sheet, zone, ["C2", "C3", "C4", "C5", "C5-M"])
    if system is None:
        sheet.missing(sheet.options, "system")
        return math.nan
    lives = table("steel")["paint"]["systems"][system]["practical_life"]
    if category in ("C1", "C2"):
        sheet.notes.append(f"Category {category} is given the life of C3, the mildest in the table.")
        category = "C3"
    if category == "C5":
        sheet.notes.append(
            "Category C5 is given the life of C5-M, which is its marine part in older editions."
        )
        category = "C5-M"
    if category not in lives:
        message = f"paint lives are tabulated for {', '.join(lives)}, not for {category}"
        fix = "state the method's `practical_life`"
        sheet.refuse("outside-table", message, sheet.zone.at("classes.iso12944"), fix)
        return math.nan
    stated = Stated(float(lives[category]), Source("nace7422", "SHRP2 Table 1-12"))
    return sheet.given("practical_life", "Practical life", "P", stated, "years")


def _timeline(years: dict[str, float], life: float) -> Chart:
    """Each full repaint starts the sequence again."""
    starts = np.arange(0, life, years["Full repaint"])
    series = []
    for row, (title, year) in enumerate(years.items()):
        times = tuple(float(start + year) for start in starts if start + year < life)
        series.append(Series(title, times, (row,) * len(times), "points"))
    x = Axis("Age", "years", ((0.0, ""), (life, "service life")))
    return Chart(
        "maintenance", "Maintenance of the paint", x, Axis("", categories=tuple(years)), tuple(series)
    )
