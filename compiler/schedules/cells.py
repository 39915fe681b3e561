"""The text of a cell, as the spec would state it. Each reader raises ReadError for what it cannot place."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from sldc.compiler.diagnostics import ReadError, excerpt
from sldc.compiler.library import table
from sldc.compiler.reading.quantities import find_unit, parse_quantity, plain_signs, split_quantity
from sldc.compiler.schedules.headings import unit_in
from sldc.compiler.schedules.words import words_of

_FEET = re.compile(r"""(\d+) ?' ?-? ?(?:([\d ./-]+) ?(?:"|in\.?)?)?""")
_ROUND = re.compile(r"(?i)[ø⌀∅φϕ]|\bdia(?:meter|m)?\b\.?|(?<=\d)dia\b\.?")
_BAR = re.compile(
    r"""(?: \(? (?P<count>\d{1,3}) \)? (?:\ ?(?:nos?\b\.?|nr\b|x|-))? \ ? (?=[a-zø\#]|no\.\ ?\d) )?
    (?: (?:\#|no\.\ ?)\ ?(?P<number>\d{1,2})
      | (?:ha|hb|db|[htyrbnd]|ø)\ ?(?P<lettered>\d{1,2}(?:\.\d)?)(?:\ ?mm)?
      | (?P<size>\d+/\d+|\d*\.?\d+)\ ?(?P<unit>mm|in\b\.?|"|ø(?!\ ?\d))? )
    (?![\d.]) (?:\ ?(?:@|at\b|-|/|c/?)\ ?\d[\d./\ ]*(?:mm|cm|in\b\.?|")?(?![a-z]*\d)){0,2}""",
    re.VERBOSE,
)
_BESIDE_BARS = frozenset(
    words_of(
        "ef ew t b tb top bottom btm bot each way face both c cc crs ctrs centres centers o oc "
        "links ties stirrups hoops spiral helix "
        "pitch legs leg bars bar vert vertical horiz horizontal main ø and nf ff min max typ cont "
        "f w helical mesh fabric wwr wwf no layer lo lax"
    )
)
_COATINGS = {
    "epoxy": "epoxy",
    "ecr": "epoxy",
    "galv": "galvanized",
    "galvanized": "galvanized",
    "galvanised": "galvanized",
    "stainless": "stainless",
    "ss": "stainless",
    "coated": "",
    "black": "carbon",
    "uncoated": "carbon",
}
_MESH = re.compile(
    r"\b(?P<kind>[abq]) ?(?P<area>\d{3,4})(?: ?[ab])?\b|\d+ ?x ?\d+[ "
    r"-]+[wd](?P<wire>\d+(?:\.\d)?) ?[x/] ?[wd](?P=wire)"
)
_MESH_PITCHES = {"a": 200, "b": 100, "q": 150}  # a name that these give no whole millimetre for is refused
_TENDONS = {"strand": "strand", "wire": "plain-wire", "duct": "round-duct"}


class Bars(NamedTuple):
    """`sizes` are from the smallest to the largest. `number` is 0 unless each group has one."""

    sizes: tuple[str, ...]
    number: int = 0
    steel: str = ""
    tendon: str = ""


def _unplaced(text: str, what: str, fix: str) -> ReadError:
    return ReadError("unknown-name", f"`{excerpt(text)}` cannot be read as {what}", fix)


def with_unit(text: str, unit: str, kind: str) -> str:
    if kind == "length" and (feet := _FEET.fullmatch(plain_signs(text))):
        return f"{12 * int(feet[1]) + (split_quantity(feet[2].strip(' -'))[0] if feet[2] else 0):g} in"
    try:
        has_unit = bool(split_quantity(text)[1])
    except ReadError as error:
        if error.code != "ambiguous" or not unit:
            raise
        has_unit = False  # the unit may tell what a comma means
    if not (has_unit or find_unit(unit, kind)):
        example = {"length": "mm", "stress": "MPa"}.get(kind, "years")
        raise ReadError(
            "missing-unit",
            "the numbers of this column have no unit",
            f"add one to its heading, as in `({example})`",
        )
    typed = text if has_unit else f"{text} {unit}"
    parse_quantity(typed, kind)
    return typed


def millimetres(length: str) -> float:
    if length.startswith("#"):
        sizes = table("bars")
        return float(
            25.4 * sizes["inches"].get(sizes["metric_names"].get(int(length[1:]), int(length[1:])), 0)
        )
    return parse_quantity(length, "length").value


def sizes(text: str, unit: str) -> tuple[list[str], bool]:
    """One or two, and whether it is a diameter."""
    bare = re.sub(
        r"(?i)\b(thk|thick|deep|dp|wide|sq|square|waist|throat|overall)\b\.?", "", _ROUND.sub("", text)
    )
    parts = [part.strip() for part in re.split(r"(?i)[x×*]", bare)]
    if len(parts) > 3:
        raise _unplaced(text, "a size", "write it like `300 x 500`")
    unit = (split_quantity(parts[-1])[1] if len(parts) > 1 and "'" not in parts[-1] else "") or unit
    lengths = [with_unit(part, unit, "length") for part in parts]
    return lengths[-2:], bool(_ROUND.search(text))  # of three, the first is a length in plan


def _wire_of_mesh(match: re.Match[str]) -> str:
    """A mesh is named for its area: in mm² for a metre, or in hundredths of in² for a wire."""
    if match["wire"]:
        return f" {math.sqrt(float(match['wire']) / 25 / math.pi):.3f} in "
    diameter = math.sqrt(int(match["area"]) * _MESH_PITCHES[match["kind"]] / 250 / math.pi)
    return f" ø{round(diameter)} " if abs(diameter - round(diameter)) < 0.05 else " unknown "


@lru_cache(maxsize=1024)
def bars(text: str, unit: str) -> Bars:
    plain = re.sub("[⌀∅φϕф]", "ø", plain_signs(text).casefold()).replace("(e)", " epoxy ")
    plain = _MESH.sub(
        _wire_of_mesh, re.sub(r"(?<=\d),(?=\d\b)", ".", re.sub(r"\be\. ?([fw])\b\.?", r"e\1", plain))
    )
    plain = re.sub(
        r"\b[tb][12]\b|\b\d[- ]?leg(ged|s)?\b", " ", re.sub(r"\bdia\b\.?", "ø", plain)
    )  # layers and legs
    plain = re.sub(r"\b(spirals?|helical|helix|ties|links|stirrups|hoops|b\.s\.?)(?!\w)", "", plain)
    plain = re.sub(r" +", " ", plain).strip()
    if "strand" in plain:
        unit = unit or "mm" * bool(re.search(r"\b(9|1\d)(\.\d)? strand", plain))
        plain = re.sub(
            r"^\(?\d+\)?(?: ?x|[ -]|no\.?)+(?=ø? ?[\d./]+)|\b(?:gr\.? ?|y)?(?:270|1860) "
            r"?(?:ksi|k|s7)?\b|\b7[- ]wire",
            "",
            plain,
        )  # their number
    plain = re.sub(r"\b(\d+) ?(?:-|x|nos?\b\.?) ?(?=\d\d? ?(?:mm|ø))", r"\1ø", plain)  # as in 8-20 mm
    found, rest = list(_BAR.finditer(plain)), set(words_of(_BAR.sub(" ", plain)))
    if not found or rest - _BESIDE_BARS - _COATINGS.keys() - _TENDONS.keys():
        raise _unplaced(
            text, "a bar", "write it like `H20`, `4H20`, `H12@200`, `#5` or `16 mm`; or `plain` for no steel"
        )
    sized = sorted({_bar_size(each, unit, text) for each in found}, key=millimetres)
    tendon = next((_TENDONS[word] for word in _TENDONS if word in rest), "")
    if tendon and len(sized) > 1:
        raise _unplaced(
            text, "one kind of steel", "give the strand and the bars a row each, with a `Face` column"
        )
    counts = [int(each["count"] or 0) for each in found]
    steel = (
        "prestressing" if tendon else next(filter(None, (_COATINGS.get(word) for word in sorted(rest))), "")
    )
    return Bars(tuple(sized), sum(counts) * all(counts), steel, tendon)


def _bar_size(match: re.Match[str], unit: str, text: str) -> str:
    if match["number"] or (unit == "#" and match["size"] and match["unit"] is None):
        return f"#{match['number'] or match['size']}"
    if match["lettered"]:
        return f"{match['lettered']} mm"
    unit = {"ø": "mm", '"': "in"}.get(match["unit"], match["unit"]) or unit
    if unit not in ("mm", "in", "in.") or (unit != "mm" and split_quantity(match["size"])[0] > 2.5):
        raise ReadError(
            "missing-unit",
            f"`{excerpt(text)}` could be a diameter or a size",
            "add its unit, as in `16 mm` or `#5`, or add `(mm)` or `(#)` to the heading",
        )
    return f"{match['size']} {unit}"


def strength(text: str, unit: str) -> tuple[str, bool]:
    """With whether it is only the least."""
    bare, is_least = re.subn(r"(?i)^(?:≥|>=|min(?:imum)?\b\.?) *| +min(?:imum)?\.?$", "", text)
    bare = re.sub(r"(?i)^(?:f.?c|fck|grade|class) *=? *", "", bare)
    if match := re.fullmatch(r"(?i)(?:[RP]?C ?)?(\d{1,3}) ?[/-] ?(\d{1,3})", bare):
        return f"C{match[1]}/{match[2]}", bool(is_least)
    if match := re.fullmatch(r"(?i)(M|N|S|H[AMP])[ -]?(\d{2,3})", bare):
        return f"M{match[2]}" if match[1] in "Mm" else f"{match[2]} MPa", bool(is_least)
    if re.fullmatch(r"(?i)C ?\d+", bare):
        raise ReadError(
            "ambiguous",
            f"`{bare}` could be a strength of cylinders or of cubes",
            "write both, as in `C30/37`",
        )
    if not bare[:1].isdigit():
        raise _unplaced(
            text,
            "a concrete",
            "write it like `C30/37` or `5000 psi`, name a mix of the spec, or leave it empty",
        )
    return with_unit(bare, unit, "stress"), bool(is_least)


def rating(text: str, unit: str, is_slab: bool) -> str:
    """Empty for none. Minutes alone are for bearing the load, and in a slab also for separating."""
    bare = re.sub(r"(?i)^(frl|frr|fr|f)[ -]?(?=\d)|/(?:\d+|-)/(?:\d+|-)$|-AB?$", "", text)
    if match := re.fullmatch(r"(?i)(R|REI|EI|R/EI)[ -]?(\d+)(?: ?mins?)?", bare):
        return f"{match[1].upper().replace('/', '')}{match[2]}" * bool(int(match[2]))
    try:
        number, own = split_quantity(re.sub(r"(?<=\d)-(?=[a-zA-Z])", " ", bare))
    except ReadError:
        number, own = math.nan, "?"
    own = unit_in(own) if own else unit or ("min" if number == 0 or number >= 15 else "")
    if own not in ("min", "h"):
        raise _unplaced(text, "a fire rating", "write it like `R60`, `REI 90` or `2 h`")
    return f"{'REI' if is_slab else 'R'}{number * (60 if own == 'h' else 1):g}" * bool(number)


def cast_against(text: str) -> str:
    words = tuple(
        word for word in words_of(text) if word not in ("cast", "against", "on", "mm") and not word.isdigit()
    )
    for name, phrases in table("schedules")["cast_against"].items():
        if words in map(words_of, phrases):
            return str(name)
    raise _unplaced(text, "what concrete is cast against", "write `soil`, `blinding` or `formwork`")


def is_yes(text: str) -> bool:
    if text.casefold() not in ("y", "yes", "true", "x", "✓", "n", "no", "false"):
        raise _unplaced(text, "yes or no", "write `yes` or `no`")
    return text[0] not in "nNfF"
