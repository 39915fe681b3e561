"""References for the values of RILEM Report 14."""

from sldc.compiler.checking.references import Asked, Reference
from sldc.compiler.library import table
from sldc.compiler.methods.rilem.degradation import book
from sldc.compiler.methods.rilem.mechanisms import HOTTEST_TABULATED
from sldc.compiler.project.exposure import least_classes

_TABLES = {"frost": "Table 8.1", "surface": "Table 8.2"}
_REMAINING_SHARE = 0.6  # of a bar's diameter: 15 of 25 mm in the book's column


def environment(asked: Asked) -> Reference | None:
    """The severe end of the zone's class, or else of the mildest class that the exposure allows."""
    kind = asked.key.removesuffix("_coefficient")
    name = asked.section.text(f"{kind}_class") or _mildest(asked, kind, "favourable")
    return asked.bounded(
        float(table("rilem")[kind][name][1]), book(_TABLES[kind]), f"the severe end of `{name}`"
    )


def crack_corrosion(asked: Asked) -> Reference | None:
    """A condition that is named is held against the exposure instead."""
    name = _mildest(asked, "cracks", "carbonation-dry")
    return asked.bounded(table("rilem")["cracks"][name] / 1000, book("8.5.4"), f"the rate for `{name}`")


def climate(asked: Asked) -> Reference | None:
    """A city of Table 8.7 is the source's own value, unless the zone is hotter than the table goes."""
    temperature = asked.section.mean("temperature")
    if asked.section.text(asked.key) and not (temperature and temperature.value >= HOTTEST_TABULATED):
        return None
    if asked.number is None:
        return asked.replaced(1.0, "1, the value at 20 °C", book("eq. 8.30"))
    return asked.bounded(1.0, book("eq. 8.30"), "the value at 20 °C")


def lifetime_factor(asked: Asked) -> Reference | None:
    """Table 6.2 is for linear degradation. Carbonation and chloride slow down, and need a larger factor."""
    stated, options = asked.section.value(asked.key), asked.section
    if stated == "computed" or (stated is None and ("cov" in options or "target_beta" in options)):
        return None
    if asked.case.mechanism not in ("carbonation", "chloride"):
        return None if stated in (None, "table") else asked.removed()
    reference = asked.replaced("computed", "the factor computed for the same safety class", book("eq. 5.10"))
    if stated not in (None, "table"):
        return reference
    return reference._replace(
        subject="the `lifetime_factor` of Table 6.2",
        hint="That table is for linear degradation, and falls short of its class for one that slows down",
        fix="add `lifetime_factor: computed`",
    )


def allowed_corrosion(asked: Asked) -> Reference | None:
    """The book leaves the limit to the designer. Its own examples give up at most 40 % of a bar."""
    assert asked.face is not None
    diameter = asked.face.reinforcement.diameter
    if diameter is None:
        return asked.removed()._replace(
            hint="No bar diameter is stated to hold it against", fix="state the `diameter`"
        )
    remaining = _REMAINING_SHARE * diameter
    limit = remaining if asked.key == "min_diameter" else (diameter - remaining) / 2
    return asked.bounded(limit, book("6.3.2"), "which leaves 60 % of the diameter")


def _mildest(asked: Asked, code: str, otherwise: str) -> str:
    assert asked.face is not None
    return next((each.accepts[0] for each in least_classes(asked.face.zone, code)), otherwise)
