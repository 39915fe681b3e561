"""Ways in which engineers write things, rewritten as the keys that the language has.

A fragment names those of an object under `shorthands`. Each changes the entries of one mapping.
"""

import math
import re
from collections.abc import Callable

from sldc.compiler.diagnostics import NOWHERE, Location, Log, ReadError, excerpt
from sldc.compiler.library import table
from sldc.compiler.reading.grammar import BOUNDS, Field, choice_key
from sldc.compiler.reading.quantities import find_unit, parse_quantity, plain_signs, split_quantity
from sldc.compiler.reading.yaml_tree import Mapping, Node, Scalar, Sequence

Entries = dict[str, tuple[Location, Node]]
REFUSED = Scalar("", True, NOWHERE)  # stands for a value whose error is in the log
_ADDITIONS = ("fly_ash", "slag", "silica_fume")
_OF_BARS = ("diameter", "min_diameter", "links", *BOUNDS)
_BAR_SIZE = re.compile(r"(#|no\.?) *(\d{1,2})", re.IGNORECASE)
_BARE_BAR_SIZE = re.compile(r"(?m)^[^#\n\"']{0,300}?\b(?:diameter|links): +(#\d{1,2})\b *(?=[,}#]|$)")
_WITH_TOLERANCE = re.compile(r"\(?([\d.,]+) *%? *(?:±|\+/?-) *([\d.,]+) *\)? *%")
_ROUNDING = 0.005  # of the binder: masses are given to the nearest few kilograms


def spelled_out(entries: Entries, field: Field, log: Log) -> Entries:
    own: Entries = {}
    for typed, entry in entries.items():
        key = field.other_names.get(typed, typed)
        if key in own:
            log.error("repeated-key", f"`{key}` is given twice, under two names", entry[0], "remove one")
        own.setdefault(key, entry)
    for name in field.shorthands:
        rewrite, keys = _SHORTHANDS[name]
        try:
            rewrite(own, field)
        except ReadError as error:
            log.caught(error, next(own[key][0] for key in keys if key in own))
            own |= {key: (own[key][0], REFUSED) for key in keys if key in own}
    return own


def _text(entries: Entries, key: str) -> str:
    node = entries[key][1] if key in entries else None
    return node.text.strip() if isinstance(node, Scalar) else ""


def _put(entries: Entries, key: str, text: str, like: str) -> None:
    """The new value is located where `like` is stated."""
    at, node = entries[like]
    entries[key] = at, Scalar(text, False, node.location)


def _add(entries: Entries, key: str, text: str, like: str) -> None:
    if key in entries:
        raise ReadError(
            "conflict", f"`{like}` already gives the `{key}`", "keep one of the two", entries[key][0]
        )
    at = entries[like][0]
    entries[key] = at, Scalar(text, False, at)


def _bar_sizes(entries: Entries, _: Field) -> None:
    sizes = table("bars")
    for key in _OF_BARS:
        if re.fullmatch(r"\d\d ?M", _text(entries, key)):
            message = "the Canadian sizes are not shipped, and their numbers are not their diameters"
            raise ReadError("unknown-name", message, "give the diameter in mm", entries[key][1].location)
        if _text(entries, key) in map(str, sizes["inches"]):
            typed = _text(entries, key)
            raise ReadError(
                "missing-unit",
                f"`{typed}` has no unit",
                f'write `{typed} mm`, or the size `"#{typed}"`',
                entries[key][1].location,
            )
        if match := _BAR_SIZE.fullmatch(text := _text(entries, key)):
            number, at = int(match[2]), entries[key][1].location
            if number == 10 and match[1] != "#":
                message = f"`{text}` is a bar of 3/8 in in SI editions, and one of 1.27 in in others"
                raise ReadError("ambiguous", message, 'write `"#3"` or `"#10"`', at)
            inches = sizes["inches"].get(number) or sizes["inches"].get(sizes["metric_names"].get(number))
            if inches is None:
                fix = (
                    "use one of "
                    + ", ".join(f"#{size}" for size in sizes["inches"])
                    + "; or give the diameter"
                )
                raise ReadError("unknown-name", f"`{text}` is not a bar size of ASTM A615", fix, at)
            _put(entries, key, f"{inches} in", key)


def _grade_as_type(entries: Entries, field: Field) -> None:
    typed = re.sub("^stainless-?(steel)?-?|-?stainless-?(steel)?$", "", choice_key(_text(entries, "type")))
    if grade := field.keys["grade"].by_case.get(typed):
        _add(entries, "grade", grade, "type")
        _put(entries, "type", "stainless", "type")


def _air_with_tolerance(entries: Entries, _: Field) -> None:
    if match := _WITH_TOLERANCE.fullmatch(plain_signs(_text(entries, "air"))[:100]):
        _add(entries, "air_tolerance", f"{match[2]} %", "air")
        _put(entries, "air", f"{match[1]} %", "air")


def _binder_by_mass(entries: Entries, _: Field) -> None:
    """Masses become shares of the whole.

    A `cement` that is left tells that the shares are beside the cement's own.
    """
    stated = {key: text for key in ("cement", *_ADDITIONS) if (text := _text(entries, key))}
    if "cement" in stated and not stated["cement"][0].isdigit():
        fix = "name the cement beside `binder`, with the mix's own `cement`"
        raise ReadError(
            "wrong-type", "in `binder`, `cement` is a mass or a share", fix, entries["cement"][1].location
        )
    masses = {key: mass for key in stated if (mass := _mass(entries, key)) is not None}
    if not masses:
        if "cement" in stated:
            _check_shares(entries, stated)
        return
    if shares := [key for key in stated if key not in masses and split_quantity(stated[key])[0]]:
        message = (
            f"`{shares[0]}` is no mass, and `{next(iter(masses))}` is; a share could be of the cement or "
            "of the binder"
        )
        raise ReadError(
            "ambiguous",
            message,
            "give all as masses, or all as shares with the `content`",
            entries[shares[0]][0],
        )
    content, total = _mass(entries, "content"), sum(masses.values())
    if "cement" not in masses:
        if content is None:
            fix = "add the mass of `cement`, or the whole `content`"
            raise ReadError("missing-key", "the masses of the additions do not give their shares", fix)
        total = content
    elif content is not None and not math.isclose(content, total, rel_tol=_ROUNDING):
        message = f"the masses add up to {total:.0f} kg/m3, and the `content` is {content:.0f} kg/m3"
        raise ReadError(
            "conflict", message, "correct them, or leave the `content` out", entries["content"][0]
        )
    if total <= 0:
        raise ReadError("out-of-range", "the binder has no mass", "correct the masses")
    if "content" not in entries:
        _add(entries, "content", f"{total:.12g} kg/m3", "cement")
    for key in masses.keys() - {"cement"}:
        _put(entries, key, f"{100 * masses[key] / total:.10g} %", key)
    if "cement" not in masses:
        _add(entries, "cement", f"{max(total - sum(masses.values()), 0):.12g} kg/m3", "content")


def _mass(entries: Entries, key: str) -> float | None:
    try:
        text = _text(entries, key)
        unit = split_quantity(text)[1] if text else ""
        is_mass = find_unit(unit, "density") or (unit and not find_unit(unit, "percent"))
        return parse_quantity(text, "density").value if is_mass else None
    except ReadError as error:
        error.location = entries[key][1].location
        raise


def _check_shares(entries: Entries, stated: dict[str, str]) -> None:
    total = sum(parse_quantity(text, "percent").value for text in stated.values())
    if not math.isclose(total, 100, rel_tol=_ROUNDING):
        message = f"the shares of the binder add up to {total:g} %"
        raise ReadError("conflict", message, "correct them; `cement` may be left out", entries["cement"][0])
    del entries["cement"]


def _no_reinforcement(entries: Entries, _: Field) -> None:
    if choice_key(_text(entries, "reinforcement")) == "none":
        at, word = entries["reinforcement"]
        entries["reinforcement"] = at, (bars := Mapping(word.location))
        bars.entries["type"] = word.location, word


def _two_zones(entries: Entries, _: Field) -> None:
    at, node = entries.get("zone", (None, None))
    if at and isinstance(node, Sequence):
        if len(node.items) not in (1, 2) or (len(node.items) == 2 and "back_zone" in entries):
            fix = "name one zone, or for a steel plate one for each of its two sides"
            raise ReadError("wrong-type", "a face lies in one zone, or between two", fix)
        for key, item in zip(("zone", "back_zone"), node.items, strict=False):
            entries[key] = at if key == "zone" else item.location, item


def refuse_bare_bar_size(text: str, file: str) -> None:
    """YAML would take the size for a comment, and its own error would point elsewhere."""
    if "#" in text and (match := _BARE_BAR_SIZE.search(text)):
        start = match.start(1)
        at = Location(file, text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start))
        message = f"YAML takes `{excerpt(match[1])}` for the start of a comment"
        raise ReadError("syntax", message, f'put it in quotes: `"{match[1]}"`', at)


_SHORTHANDS: dict[str, tuple[Callable[[Entries, Field], None], tuple[str, ...]]] = {
    "bar-sizes": (_bar_sizes, _OF_BARS),
    "grade-as-type": (_grade_as_type, ("type", "grade")),
    "air-with-tolerance": (_air_with_tolerance, ("air", "air_tolerance")),
    "binder-by-mass": (_binder_by_mass, ("cement", *_ADDITIONS, "content")),
    "no-reinforcement": (_no_reinforcement, ("reinforcement",)),
    "two-zones": (_two_zones, ("zone",)),
}
