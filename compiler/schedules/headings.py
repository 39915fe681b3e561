"""What each column of a schedule holds, by its heading."""

import itertools
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from sldc.compiler.library import table
from sldc.compiler.schedules.words import Words, holds, without, words_of

IGNORED = "ignore"
_UNITS = {
    "mm": "mm",
    "cm": "cm",
    "m": "m",
    "in": "in",
    "inch": "in",
    "inche": "in",
    "ft": "ft",
    "feet": "ft",
    "psi": "psi",
    "ksi": "ksi",
    "mpa": "MPa",
    "min": "min",
    "minute": "min",
    "h": "h",
    "hr": "h",
    "hrs": "h",
    "hour": "h",
    "year": "years",
    "yr": "years",
    "yrs": "years",
}
_ALSO_WORDS = ("m", "h", "min", "cm")  # units only in brackets, or alone below a heading
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


class Column(NamedTuple):
    """`holds` is empty for one that is not recognised."""

    heading: str
    holds: str = ""
    unit: str = ""
    face: str = ""


def kinds() -> list[str]:
    return [name for name in table("schedules")["columns"] if name != "ours"]


def unit_in(text: str) -> str:
    """Of a text that is only a unit."""
    bare = text.strip("()[] .").casefold()
    return {'"': "in", "#": "#", "%": "%", "n/mm2": "MPa", "n/mm²": "MPa"}.get(bare) or _UNITS.get(
        " ".join(words_of(bare)), ""
    )


@lru_cache(maxsize=4096)
def column_of(heading: str) -> Column:
    units = [unit for part in _BRACKETS.findall(heading) if (unit := unit_in(part))]
    words = words_of(
        re.sub(r"(?i)n/mm[2²]", "mpa", _BRACKETS.sub(lambda m: " " if unit_in(m[1]) else m[0], heading))
    )
    units += [_UNITS[word] for word in words if word in _UNITS and word not in _ALSO_WORDS] + ["#"] * (
        "#" in heading
    )
    words = tuple(word for word in words if word not in _UNITS or word in _ALSO_WORDS)
    outside = tuple(word for word in words_of(_BRACKETS.sub(" ", heading)) if word in words)
    known = table("schedules")
    for own, columns in itertools.product((words, outside), (known["columns"], known["last_resort"])):
        fitting = [found for name, phrases in columns.items() for found in _fits(own, name, phrases)]
        if fitting:
            _, name, face = max(fitting, key=lambda each: each[0])
            return Column(
                heading,
                name,
                next((unit for unit in reversed(units) if unit != "in"), units[0] if units else ""),
                face,
            )
    return Column(heading, "", units[0] if units else "")


def _fits(words: Words, name: str, phrases: list[str]) -> Iterator[tuple[bool, str, str]]:
    """With whether the phrase is the whole heading."""
    known = table("schedules")
    for rest in filter(lambda each: each is not None, (without(words, phrase) for phrase in phrases)):
        own = {
            word for phrase in phrases if len(words_of(phrase)) == 1 for word in words_of(phrase)
        }  # as in `Stirrups / ties`
        others = [word for word in rest or () if word not in (*known["fillers"], *own, "face")]
        faces = [known["faces"][word] for word in others if word in known["faces"]]
        if not others or (name in ("exposure", "cover", "bar", "strand") and len(faces) == len(others)):
            yield not rest, name, faces[0] if len(faces) == 1 and name in ("exposure", "cover") else ""


def is_harmless(column: Column) -> bool:
    return holds(words_of(column.heading), table("schedules")["harmless"])


def must_be_placed(column: Column) -> bool:
    return holds(words_of(column.heading), table("schedules")["never_ignored"])


def heading_row(
    row: list[str], below: list[str], stated: Mapping[str, str]
) -> tuple[list[Column], bool] | None:
    """The columns, and whether the row below is part of the heading. None for any other row."""

    def of(text: str) -> Column:
        own = column_of(text)
        return own._replace(holds=stated.get(" ".join(words_of(text)), own.holds)) if stated else own

    alone = list(map(of, row))
    if sum(bool(each.holds) for each in alone) < 2:
        return None
    both, over = [], ""
    for upper, lower in itertools.zip_longest(row, below, fillvalue=""):
        over = upper or (over if lower else "")
        if lower in ("", upper):
            both.append(of(upper))
        elif unit_in(lower) and (lower.casefold() not in ("h", "m") or column_of(over).holds != "size"):
            both.append(of(over)._replace(heading=f"{over} {lower}", unit=unit_in(lower)))
        else:
            whole, part = of(f"{over} {lower}".strip()), of(lower)
            both.append(
                whole
                if whole.holds or not part.holds or must_be_placed(whole)
                else part._replace(heading=whole.heading, unit=part.unit or whole.unit)
            )
    filled = [index for index, text in enumerate(below) if text]
    fitting = sum(bool(both[index].holds) for index in filled)
    names = [index for index, each in enumerate(alone) if each.holds in ("mark", "either")]
    is_data = any(below[index : index + 1] not in ([], [""], [row[index]]) for index in names)
    is_double = bool(filled) and not is_data and 2 * fitting > len(filled)
    columns = both if is_double else alone
    held = {each.holds for each in columns} - {""}
    return (columns, is_double) if len(held) >= 3 and held & {"mark", "either"} else None
