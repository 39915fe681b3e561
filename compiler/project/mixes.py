"""A mix's own consistency, and what follows from its binder."""

import math
import re
from typing import Any

from sldc.compiler.diagnostics import Log
from sldc.compiler.library import table
from sldc.compiler.project.attributes import MixValues
from sldc.compiler.project.cements import cement_of, check_designation
from sldc.compiler.project.correlations import with_correlated_coefficient
from sldc.compiler.project.model import Mix
from sldc.compiler.reading.sections import INVALID, Section, SpecValue, Stated

ADDITIONS = ("fly_ash", "slag", "silica_fume")
# No table here tells Type IL from the cement that it has replaced. The checks say so.
PORTLAND_CEMENTS = ("CEM I", "Type I", "Type II", "Type I/II", "Type III", "Type V", "Type IL")
_OTHER_CONSTITUENTS = ("-P", "-Q", "-T", "-L", "-LL")  # `binder` has no key for these
# EN 206: cylinder and cube strength of each class
STRENGTH_CLASSES = dict(
    zip(
        (8, 12, 16, 20, 25, 28, 30, 32, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100),
        (10, 15, 20, 25, 30, 35, 37, 40, 45, 50, 55, 60, 67, 75, 85, 95, 105, 115),
        strict=True,
    )
)


def resolve_mix(name: str, section: MixValues, log: Log) -> Mix:
    if check_designation(section, log):
        section = _with_what_the_cement_holds(section, log)
    section = with_correlated_coefficient(section, log)
    _check_resistance_classes(section, log)
    if sum(additions(section).values()) >= 100:
        message = "the additions make up 100 % of the binder or more"
        log.error("out-of-range", message, section.at("binder"), "leave a share for Portland cement")
    if (own := blended_addition(section)) and additions(section).get(own[0], 100) < own[1]:
        message = f"{section.value('cement')} alone holds at least {own[1]} % of `{own[0]}`"
        log.error("conflict", message, section.at("binder"), "state the shares of the whole binder")
    if (grade := section.text("strength", "")).startswith(("M", "m")):
        cube = float(grade[1:])
        if (section.cube_strength or cube) != cube:
            log.error(
                "conflict",
                f"`cube_strength` contradicts the grade {grade}",
                section.at("cube_strength"),
                "keep one of the two",
            )
        return Mix(
            name,
            section.without("strength").overlaid({"cube_strength": Stated(cube, section.at("strength"))}),
        )
    if section.text("strength"):
        return Mix(name, section.overlaid(_class_strengths(section, log)))
    if (section.cube_strength or 1e9) < (section.strength or 0):
        message = "the cube strength is below the cylinder strength"
        log.error("conflict", message, section.at("cube_strength"), "check whether the two are swapped")
    return Mix(name, section)


def additions(mix: MixValues) -> dict[str, float]:
    """The additions that the binder holds, in %."""
    binder = mix.section("binder")
    return {name: share for name in ADDITIONS if (share := binder.number(name, 0.0))}


def is_blended_unstated(mix: MixValues) -> bool:
    """The cement is a blend, and `binder` does not say of what."""
    cement = mix.cement or "CEM I"
    if own := blended_addition(mix):
        return own[0] not in additions(mix)
    if (designation := cement_of(mix)).pozzolan or cement == "Type IP":
        return not additions(mix).keys() & {"fly_ash", "silica_fume"}
    if cement == "Type IT" and designation.shares:
        return False
    return cement not in PORTLAND_CEMENTS and (cement.endswith(_OTHER_CONSTITUENTS) or not additions(mix))


def blended_addition(mix: MixValues) -> tuple[str, float] | None:
    """The addition that the cement's name implies, and its least share."""
    entry = table("cements").get(mix.cement or "")
    return (entry[0], entry[1]) if entry else None


def added_to_cement(mix: MixValues) -> dict[str, float]:
    """The additions, in % of the binder, that cannot be part of the cement.

    A cement that is not named, or whose name does not say, is taken to hold as much as any cement can.
    """
    cement, blends = (mix.cement or ""), table("cements")
    rows = [blends[cement]] if cement in blends else []
    if not rows and cement not in PORTLAND_CEMENTS and not cement.endswith(_OTHER_CONSTITUENTS):
        rows = [row for name, row in blends.items() if name.startswith("CEM")]
    added = {}
    for name, share in additions(mix).items():
        most = max((row[2] for row in rows if row[0] == name), default=0)
        if share > most:
            added[name] = 100 * (share - most) / (100 - most)
    return added


def fits_binder(mix: MixValues, row: dict[str, Any]) -> bool:
    """Whether a table row, which gives a range for each addition that it allows, is for this mix."""
    if is_blended_unstated(mix):
        return row.get("cement") == mix.cement and not additions(mix)
    shares = additions(mix)
    ranges = {name: row.get(name, (0, 0)) for name in ADDITIONS}
    return all(low <= shares.get(name, 0) <= high for name, (low, high) in ranges.items())


def describe_binder(mix: MixValues) -> str:
    parts = [f"{round(share, 1):g} % {name.replace('_', ' ')}" for name, share in additions(mix).items()]
    cement = cement_of(mix)
    name = cement.name or "Portland cement"
    in_all = " in all" * (cement.is_c595 and cement.kind != "Type IL")
    return f"{name} with {' and '.join(parts)}{in_all}" if parts else name


def cement_resistance(mix: MixValues) -> str | None:
    """To sulfate, as far as the cement's name says."""
    cement = cement_of(mix)
    by_type: str | None = table("aci318")["cement_resistance"].get(cement.kind)
    return cement.resistance or by_type


def is_non_reactive(mix: MixValues) -> bool:
    return mix.text("aggregate_reactivity") in ("non-reactive", "R0")


def share_that_counts(mix: MixValues) -> float:
    """Of the binder, as cement, by the k-values of EN 206."""
    added = added_to_cement(mix)
    counted = cement = 100 - sum(added.values())
    for name, share in added.items():
        rule = table("eurocode")["k_values"][name]
        most = rule["most"] if mix.cement in PORTLAND_CEMENTS else rule.get("most_with_blends", rule["most"])
        above, lower_k = rule.get("k_above_w_c", (math.inf, 0))
        counted += (lower_k if (mix.w_cm or 0.0) > above else rule["k"]) * min(share, most * cement)
    return float(counted / 100)


def least_clinker(mix: MixValues) -> float:
    """In % of the binder, with minor constituents counted as clinker.

    It is 0 for a cement that gives no bound.
    """
    cement, rest = cement_of(mix), 100 - sum(additions(mix).values())
    if cement.kind == "Type IL":
        return rest * (1 - (cement.share("L") or 15) / 100)
    if cement.kind in ("", *PORTLAND_CEMENTS) or (blended_addition(mix) and not is_blended_unstated(mix)):
        return rest
    return 0.8 * rest if cement.kind.startswith("CEM II/A") else 0.0  # EN 197-1


def _with_what_the_cement_holds(mix: MixValues, log: Log) -> MixValues:
    """Shares are of the whole binder, so those of a blended cement belong in them."""
    cement, stated, own = cement_of(mix), additions(mix), blended_addition(mix)
    is_by_mass, slag, pozzolans = (
        "binder.cement" in mix,
        cement.share("S"),
        stated.get("fly_ash", 0) + stated.get("silica_fume", 0),
    )
    if slag:
        others = pozzolans if not cement.pozzolan or is_by_mass else 0.0
        inside = slag * (1 - (others + stated.get("slag", 0) * is_by_mass) / 100)
        if is_by_mass or "slag" not in stated:
            mix = mix.changed(
                "binder.slag", Stated(round(inside + stated.get("slag", 0), 8), mix.at("cement"))
            )
        elif stated["slag"] < inside - 0.5:
            message = f"{cement.name} alone gives the binder {inside:.0f} % of `slag`"
            log.error(
                "conflict",
                message,
                mix.at("binder.slag"),
                "state the shares of the whole binder, or give masses",
            )
    if (
        cement.pozzolan
        and not is_by_mass
        and 0 < pozzolans < cement.pozzolan * (1 - stated.get("slag", 0) / 100 * (not slag)) - 0.5
    ):
        message = f"{cement.name} alone holds more pozzolan than the `binder`"
        log.error("conflict", message, mix.at("binder"), "state the shares of the whole binder")
    is_plain = cement.kind in ("", *PORTLAND_CEMENTS) or cement.kind.endswith(_OTHER_CONSTITUENTS)
    is_known = is_plain or (slag and not cement.pozzolan) or (own and own[0] not in stated)
    if is_by_mass and stated and not is_known:
        message = (
            f"{cement.name} holds additions of its own, so these masses do not give the shares of the "
            "whole binder"
        )
        log.error(
            "ambiguous",
            message,
            mix.at("binder"),
            "state the shares of the whole binder in %, with its `content`",
        )
    return mix


def _check_resistance_classes(mix: MixValues, log: Log) -> None:
    families = [name.rstrip("0123456789.") for name in set(mix.texts("exposure_resistance"))]
    if len(families) > len(set(families)):
        message = "a concrete has one class XRC and one class XRDS"
        log.error("conflict", message, mix.at("exposure_resistance"), "keep one of each")


def _class_strengths(section: Section, log: Log) -> dict[str, Stated[SpecValue]]:
    text, location = section.text("strength", ""), section.at("strength")
    cylinder, cube = map(int, re.findall(r"\d+", text))
    if STRENGTH_CLASSES.get(cylinder) != cube:
        nearest = min(STRENGTH_CLASSES, key=lambda known: abs(known - cylinder))
        fix = f"did you mean `C{nearest}/{STRENGTH_CLASSES[nearest]}`?"
        log.error("unknown-name", f"`{text}` is not a strength class", section.at("strength"), fix)
        return dict.fromkeys(("strength", "cube_strength"), Stated(INVALID, location))
    if section.number("cube_strength", cube) != cube:
        message = f"`cube_strength` contradicts the class {text}"
        log.error("conflict", message, section.at("cube_strength"), "keep one of the two")
    return {"strength": Stated(float(cylinder), location), "cube_strength": Stated(float(cube), location)}
