"""References for values that several methods read."""

import statistics

from sldc.compiler.checking.references import Asked, Change, Reference
from sldc.compiler.library import table
from sldc.compiler.project.exposure import published_range
from sldc.compiler.project.model import SLABS, Mix
from sldc.compiler.reading.reasons import is_placeholder
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.display import show
from sldc.compiler.results.vocabulary import Source

_NEVER_REPLACED = ("pile", "footing", "abutment", "pier", "column")
_MOST_SALTED = (
    "submerged",
    "splash",
    "direct-deicing",
)  # no other zone can be what the site's chloride is meant for
_NO_SOURCES = ("assumed", "assumption", "estimate", "estimated", "guess", "unknown")
_UPRIGHT_RAIN = 0.5  # the share of the rain that the wind drives from one side
_SHORTEST_LIFE = 10.0  # years
_UPRIGHT = ("wall", "column", "pier", "abutment", "pile", "barrier")
_WITH_A_SOFFIT = (*SLABS, "beam", "girder")


def surface_chloride(asked: Asked) -> Reference | None:
    """The lower end of the published range for such a zone."""
    assert asked.face is not None
    stated, zone = asked.section.mean(asked.key), asked.face.zone
    row = published_range(zone, "surface_chloride")
    if stated is None:
        return None
    low, high = (bound * in_binder(row.get("unit", "%"), asked.case.mix) for bound in row["range"])
    outer, own = zone.site.mean(asked.key), asked.key in zone.own.entries
    if (
        own
        and outer
        and zone.type in _MOST_SALTED
        and zone.section.seawater is not False
        and (site := outer.value * in_binder(outer.unit, asked.case.mix)) > low
    ):
        return asked.bounded(
            site / in_binder(stated.unit, asked.case.mix), zone.site.at(asked.key), "that of the site"
        )
    note = f"the lowest published for {row['title']}"
    return with_basis_hint(asked, low, high, Source(*row["source"]), note)


def with_basis_hint(asked: Asked, low: float, high: float, source: Source, note: str) -> Reference | None:
    """`low` and `high` are in % of binder."""
    stated, mix = asked.section.mean(asked.key), asked.case.mix
    assert stated is not None
    reference = asked.bounded(low / in_binder(stated.unit, mix), source, note)
    as_concrete = stated.value * in_binder("% concrete", mix)
    if reference and stated.unit == "%" and 0.8 * low <= as_concrete <= high:
        hint = f"By mass of concrete it would fit, being {show(as_concrete, '%', digits=2)} of the binder"
        fix = (
            f"if that is meant, write `{stated.value:g} % concrete`; "
            "else state the published value, or readings"
        )
        return reference._replace(hint=hint, fix=fix)
    return reference


def temperature(asked: Asked) -> Reference | None:
    """That of the site, for a zone that states its own."""
    assert asked.face is not None
    site = asked.face.zone.site
    if (outer := site.mean(asked.key)) and site.at(asked.key) != asked.section.at(asked.key):
        return asked.bounded(outer.value, site.at(asked.key), "that of the site")
    if months := site.numbers("monthly_temperature"):
        return asked.bounded(
            statistics.fmean(months), site.at("monthly_temperature"), "the mean of the site's months"
        )
    return asked.bounded(asked.section.field_of(asked.key).usual[0], Source("sldc", "the coldest usual year"))


def humidity(asked: Asked) -> Reference | None:
    assert asked.face is not None
    zone = asked.face.zone
    outer = zone.site.mean(asked.key) if asked.key in zone.own.entries else None
    if outer and zone.type in ("atmospheric", "indirect-deicing"):
        return asked.bounded(outer.value, zone.site.at(asked.key), "that of the site")
    row = published_range(zone, "humidity")
    return asked.bounded(row["at_most"], Source(*row["source"]), row["title"])


def rain_on_face(asked: Asked) -> Reference | None:
    """Rain slows carbonation, and a zone's rain does not reach each of its faces alike."""
    face, kind = asked.face, asked.case.element.section.type
    assert face is not None
    if asked.section.text(asked.key) == "sheltered" or asked.number == 0:
        return None
    if asked.key == "rain" and asked.section.number("driving_rain"):  # that key's finding says it all
        return None
    is_all_round = face.facing is None and face.name.casefold() == "all" and kind in _WITH_A_SOFFIT
    is_upright = face.facing == "side" or (face.facing is None and kind in _UPRIGHT)
    if face.facing == "down" or is_all_round:
        why = (
            f"face `{face.name}` {'takes in the soffit' if is_all_round else 'looks down'}, "
            "and no rain falls there"
        )
        fix = "put that face in a zone with `rain: sheltered`"
    elif is_upright and asked.number == 1:
        why = f"face `{face.name}` is upright, and only a face that looks up gets all the rain"
        fix = "state the share that the wind data give"
    elif is_upright:
        return asked.bounded(_UPRIGHT_RAIN, Source("sldc"), "the most that an upright face is taken to get")
    else:
        return None
    source = Source("jcss", "under shelter")
    return Reference(
        Change("zone", "rain", Stated("sheltered", source), asked.owner),
        "no rain",
        source,
        rule="rain-on-face",
        hint=f"But {why}",
        fix=fix,
        related=(face.section.place("facing"), face.section.place("zone")),
    )


def service_life(asked: Asked) -> Reference | None:
    """An element that cannot be replaced must last as long as its structure."""
    element = asked.case.element
    outer, kind = element.structure_life, element.section.type
    is_replaceable = (
        element.section.replaceable and not element.section.mass_concrete and kind not in _NEVER_REPLACED
    )
    if is_replaceable and element.service_life.value < _SHORTEST_LIFE:
        source = Source("en1990", "Table 2.1, category 2")
        text = f"{_SHORTEST_LIFE:g} years, the shortest life of a replaceable part"
        change = Change("life", asked.key, Stated(_SHORTEST_LIFE, source))
        return Reference(
            change,
            text,
            source,
            is_kinder=True,
            subject=f"`service_life: {element.service_life.value:g} years`",
        )
    if outer is None or is_replaceable or not element.service_life.value < outer.value:
        return None
    return Reference(
        Change("life", asked.key, outer),
        f"{outer.value:g} years, the life of its structure",
        outer.origin,
        is_kinder=True,
        subject=f"`service_life: {element.service_life.value:g} years`",
        hint=f"A {kind} is not a part that is replaced" if kind in _NEVER_REPLACED else "",
        fix="remove it" + ("" if kind in _NEVER_REPLACED else ", or mark the element `replaceable: true`"),
    )


def protection_value(asked: Asked) -> Reference | None:
    """The protection's `source` is the reason, but one for bars says nothing of prestressing steel."""
    assert asked.face is not None
    reference, source = asked.removed(), asked.section.text("source", "")
    if asked.key == "barrier":
        reference = reference._replace(text="no barrier", subject=f"the barrier of `{asked.owner}`")
    elif asked.face.reinforcement.type == "prestressing":
        named_on = asked.face.section if "protection" in asked.face.section else asked.case.element.section
        return reference._replace(
            hint=f"The protection `{asked.owner}` is credited to prestressing steel",
            fix="name it for the bars only, and give the prestressing steel a layer of its own",
            related=(named_on.place("protection"),),
        )
    return reference._replace(
        reason=""
        if is_placeholder(source) or source.casefold().strip(" .") in _NO_SOURCES
        else f"Source: {source}"
    )


def in_binder(unit: str, mix: Mix | None) -> float:
    """The % of binder in one unit of chloride content."""
    usual = table("ranges")["usual_mix"]
    content, density = (
        mix.section.number(key, usual[key]) if mix else usual[key] for key in ("binder.content", "density")
    )
    return float({"%": 1.0, "% concrete": density / content}.get(unit, 100 / content))
