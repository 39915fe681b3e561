"""One row of a schedule, as the keys of an element and of its faces."""

import re
from collections.abc import Callable, Collection
from functools import partial
from typing import NamedTuple, TypeVar

from sldc.compiler.diagnostics import Location, Log, ReadError, excerpt
from sldc.compiler.library import table
from sldc.compiler.schedules import cells
from sldc.compiler.schedules.member_types import MemberType, member_type
from sldc.compiler.schedules.rows import Cell, Row
from sldc.compiler.schedules.words import is_one_of

T = TypeVar("T")
Path = tuple[str, ...]
Values = dict[Path, tuple[str, Location]]
_SLABS, _WALLS, _COLUMNS = ("slab", "deck"), ("wall", "barrier", "abutment"), ("column", "pier", "pile")
_SIZES = ("width", "size", "diameter", "depth", "height", "thickness")
_AS_THEY_ARE = {"w/c": ("mix", "w_cm"), "load ratio": ("checks", "fire", "load_ratio")}
_QUANTITIES = {
    "aggregate": (("mix", "max_aggregate"), "length"),
    "life": (("service_life",), "years"),
    "effective length": (("checks", "fire", "effective_length"), "length"),
}


class Names(NamedTuple):
    """Those that the spec defines, which a cell may use."""

    zones: Collection[str]
    mixes: Collection[str]


class Member:
    """`values` are the element's own, `steel` has its reinforcement, and `faces` has each face."""

    def __init__(self, row: Row, earlier: MemberType | None, names: Names, log: Log) -> None:
        self._row, self._names, self._log = row, names, log
        self.values: Values = {}
        self.steel: Values = {}
        self.strand: Values = {}  # where the row has both
        self.is_strand_assumed = False
        self.type = self._type(earlier)
        self._sizes()
        self._concrete()
        self._fire()
        self._others()
        self.faces = self._faces()
        self._bars()

    @property
    def all_faces(self) -> dict[str, Values]:
        """Strand beside bars is checked on faces of its own."""
        left_out = [("cover",)] * self.is_strand_assumed
        return self.faces | {
            f"{name} strand".removeprefix("all "): {
                path: each for path, each in own.items() if path not in left_out
            }
            for name, own in self.faces.items()
            if self.strand
        }

    def _read(self, cell: Cell | None, read: Callable[[str, str], T]) -> T | None:
        try:
            return read(cell.text, cell.column.unit) if cell else None
        except ReadError as error:
            assert cell is not None
            is_of_the_column = error.message.startswith("the numbers of this column")
            self._log.caught(error, cell.at._replace(line=self._row.heading) if is_of_the_column else cell.at)
            self.is_sound = False
            return None

    def _refuse(self, message: str, at: Location, fix: str) -> None:
        self._log.error("schedule", message, at, fix)
        self.is_sound = False

    def _type(self, earlier: MemberType | None) -> MemberType:
        self.is_sound, cell, mark = True, self._row.one("type"), self._row.one("mark")
        self.type_text = (
            cell.text
            if cell
            else ""
            if earlier
            else self._row.under or (mark.text if mark and member_type(mark.text) else "")
        )
        found, at = (
            member_type(self.type_text) if self.type_text else earlier,
            cell.at if cell else self._row.place_of("type"),
        )
        if found is None or "not concrete" in found.qualities:
            message = (
                f"`{excerpt(self.type_text)}` is no type of concrete member that is known"
                if self.type_text
                else "the member has no type"
            )
            self._refuse(
                message,
                at,
                "end it with slab, deck, beam, girder, column, wall, barrier, pier, abutment, "
                "pile, footing or other",
            )
            return MemberType("other", frozenset())
        self.values["type",] = found.type, at
        if (title := member_type(self._row.under)) and title.type == found.type:
            found = found._replace(qualities=found.qualities | (title.qualities & {"prestressed"}))
        if "precast" in found.qualities:
            self.values["precast",] = "true", self._row.place_of("precast")
        if "flat" in found.qualities:
            self.values["system",] = "flat-slab", self._row.place_of("system")
        return found

    def _sizes(self) -> None:
        kind, is_round, given = self.type.type, "round" in self.type.qualities, []
        for cell in filter(None, map(self._row.one, _SIZES)):
            lengths, is_diameter = self._read(cell, cells.sizes) or ([], False)
            given += [(length, cell) for length in lengths]
            is_round |= is_diameter or cell.column.holds == "diameter"
        if not given:
            return
        keys, (first, cell) = ["width", "height"], given[0]
        lacks_width = (
            len(given) == 1
            and cell.column.holds in ("depth", "height")
            and any(each.holds == "width" for each in self._row.columns)
        )
        if (
            lacks_width
            and ("fire" in self._row.cells)
            and ((kind in _COLUMNS and not is_round) or (kind in _WALLS and cells.millimetres(first) > 1000))
        ):
            self._refuse("the member has no width", self._row.place_of("width"), "fill it in")
        if (
            kind in (*_SLABS, *_WALLS)
            and cell.column.unit == "cm"
            and min(cells.millimetres(each) for each, _ in given) >= 1000
        ):
            self._log.warning("implausible", f"a {kind} of {first} is very thick", cell.at, "check the unit")
        if kind in (*_SLABS, *_WALLS):
            given, keys = [min(given, key=lambda each: cells.millimetres(each[0]))], ["thickness"]
        elif kind in _COLUMNS and is_round:
            keys = ["diameter"]
        elif len(given) == 1 and given[0][1].column.holds in _SIZES[3:] and kind not in _COLUMNS:
            keys = ["height"]
        elif (
            kind in _COLUMNS
            and len(given) > 1
            and cells.millimetres(given[1][0]) > max(2000, 4 * cells.millimetres(given[0][0]))
        ):
            self._refuse(
                "this could be the member's length, and not a size of its section",
                given[1][1].at,
                "head such a column `Length`",
            )
        for key, (length, cell) in zip(keys, given, strict=False):
            self.values["section", key] = length, cell.at

    def _concrete(self) -> None:
        for cell in filter(None, map(self._row.one, ("least concrete", "cube strength", "concrete"))):
            if cell.text in self._names.mixes:
                self.values["mix",] = cell.text, cell.at
            elif not is_one_of(cell.text, "to_choose") and (found := self._read(cell, cells.strength)):
                text, is_least = found
                is_cubes = cell.column.holds == "cube strength" and text[0].isdigit()
                key = "min_strength" if is_least or cell.column.holds == "least concrete" else "strength"
                self.values["mix", "cube_strength" if is_cubes else key] = text, cell.at

    def _fire(self) -> None:
        cell = self._row.one("fire")
        if cell and (rating := self._read(cell, partial(cells.rating, is_slab=self.type.type in _SLABS))):
            self.values["fire",] = rating, cell.at
            if "ribbed" in self.type.qualities:
                self.values["type",] = "other", self._row.place_of("type")
                message = (
                    "a ribbed floor with a fire rating has the type `other`, since the tables for "
                    "slabs and beams are not for it"
                )
                self._log.note(
                    "assumed", message, cell.at, "give its rib a row as a beam, and its topping one as a slab"
                )
            elif "webbed" in self.type.qualities:
                message = "in fire, a beam with a thin web is checked as a solid one"
                self._log.warning(
                    "assumed",
                    message,
                    cell.at,
                    "give the width at its steel, and its `web_thickness` in a spec",
                )
            elif "voided" in self.type.qualities:
                message = "in fire, a slab with voids is checked as a solid one"
                self._log.warning(
                    "assumed", message, cell.at, "give as its depth that of a solid slab with the same area"
                )

    def _others(self) -> None:
        row, kind = self._row, self.type.type
        wanted = _QUANTITIES | {
            name: (("span",), "length")
            for name, kinds in (("length", _COLUMNS[:2]), ("clear height", (*_COLUMNS, *_WALLS)))
            if kind in kinds
        }
        for name, (path, quantity) in wanted.items():
            cell = row.one(name) if ("fire",) in self.values or path[0] not in ("span", "checks") else None
            if cell and (
                text := self._read(
                    cell._replace(column=cell.column._replace(unit="years")) if name == "life" else cell,
                    partial(cells.with_unit, kind=quantity),
                )
            ):
                self.values[path] = text, cell.at
        for name, path in _AS_THEY_ARE.items():
            if (cell := row.one(name)) and (("fire",) in self.values or path[0] != "checks"):
                self.values[path] = cell.text, cell.at
        if cell := row.one("air"):
            self.values["mix", "air"] = cell.text.removesuffix("%") + " %", cell.at
        if (cell := row.one("precast")) and self._read(cell, lambda text, _: cells.is_yes(text)):
            self.values["precast",] = "true", cell.at

    def _bars(self) -> None:
        row, steel = self._row, self.steel
        # What runs across a slab or a wall is no link.
        is_flat = self.type.type in (*_SLABS, *_WALLS, "footing")
        across = [
            cell
            for cell in row.cells.get("link", ())
            if is_flat and "transv" in cell.column.heading.casefold()
        ]
        main = [*row.cells.get("bar", ()), *across]
        if (not main and "plain" in self.type.qualities) or (
            main and main[0].text.casefold() in ("none", "plain", "unreinforced")
        ):
            steel["type",] = "none", main[0].at if main else row.place_of("bar")
            return
        strands = (
            cell._replace(text=cell.text + " strand" * (not re.search("(?i)strand|wire|duct", cell.text)))
            for cell in row.cells.get("strand", ())
        )
        found = [(each, cell) for cell in (*main, *strands) if (each := self._read(cell, cells.bars))]
        links = [
            (each, cell)
            for cell in row.cells.get("link", ())
            if cell not in across and (each := self._read(cell, cells.bars))
        ]
        of_bars, of_strand = (
            self._steel([each for each in found if bool(each[0].tendon) == wanted])
            for wanted in (False, True)
        )
        steel |= of_bars or of_strand
        self.strand = of_strand if of_bars else {}
        if links:
            steel["links",] = min(
                ((each.sizes[0], cell.at) for each, cell in links),
                key=lambda pair: cells.millimetres(pair[0]),
            )
        if (count := row.one("count")) and self.type.type in _COLUMNS and ("fire",) in self.values:
            steel["count",] = count.text, count.at
        if (named := row.one("steel")) and not re.match(r"(?i)B ?500|gr(ade)?\.? ?\d|fe ?\d|no$", named.text):
            steel.setdefault(("type",), (named.text, named.at))
        kinds = (
            {each.steel or "carbon" for each, _ in found if not each.tendon}
            if any(each.steel for each, _ in found)
            else set()
        )
        if (
            len(
                (kinds or {steel.get(("type",), ("carbon",))[0]})
                | {each.steel for each, _ in links if each.steel}
            )
            > 1
            and of_bars
        ):
            steel["type",] = "carbon", steel["diameter",][1]
            self._log.note(
                "assumed",
                "bars and links of different steels are all taken as uncoated",
                row.at,
                "give each a `Face` of its own",
            )

        elif links and not any(each.steel for each, _ in links) and kinds - {"carbon"}:
            self._log.note(
                "assumed",
                "links are taken to be of the same steel as the bars",
                row.at,
                "write `black` after those that are not",
            )

    def _steel(self, found: list[tuple[cells.Bars, Cell]]) -> Values:
        sizes = sorted(
            ((size, cell.at) for each, cell in found for size in each.sizes),
            key=lambda pair: cells.millimetres(pair[0]),
        )
        if not sizes:
            return {}
        (bars, cell), steel = found[0], Values({("diameter",): sizes[-1]})
        if ("fire",) in self.values:
            steel |= {("min_diameter",): sizes[0]} if sizes[0][0] != sizes[-1][0] else {}
            steel |= (
                {("count",): (str(bars.number), cell.at)}
                if bars.number and self.type.type in _COLUMNS
                else {}
            )
        return steel | {
            (key,): (text, cell.at) for key, text in (("type", bars.steel), ("tendon", bars.tendon)) if text
        }

    def _faces(self) -> dict[str, Values]:
        """A column such as `Top cover` makes a face, and those without such a word serve every face."""
        row, named = self._row, self._row.one("face")
        own = [cell for name in ("exposure", "cover") for cell in row.cells.get(name, ())]
        names = list(dict.fromkeys(cell.column.face for cell in own if cell.column.face))
        if names and all(
            any(cell.column.holds == name and not cell.column.face for cell in own)
            for name in ("exposure", "cover")
        ):
            names.append("other")
        default = named.text if named and named.text.casefold() not in ("all", "all faces") else "all"
        return {
            name: self._face(name, [cell for cell in own if cell.column.face in (name, "")])
            for name in names or [default]
        }

    def _face(self, name: str, own: list[Cell]) -> Values:
        values: Values = {}
        classes, covers = (
            [cell for cell in own if cell.column.holds == each] for each in ("exposure", "cover")
        )
        classes = [cell for cell in classes if cell.column.face] or classes
        if classes:
            text = " ".join(cell.text for cell in classes)
            values["zone" if text in self._names.zones else "exposure",] = text, classes[0].at
        is_dry = bool(classes) and {*re.findall(r"\w+", " ".join(cell.text for cell in classes).upper())} <= {
            *table("schedules")["dry_classes"]
        }
        if is_dry and self.type.qualities & {"outdoors", "grounded"}:
            message = (
                "the member's type puts it outdoors or on the ground, and its classes are for dry concrete"
            )
            self._log.warning("implausible", message, classes[0].at, "check them")
        cover = max(covers, key=lambda cell: bool(cell.column.face), default=None)
        if (
            cover
            and not is_one_of(cover.text, "to_choose")
            and (length := self._read(cover, partial(cells.with_unit, kind="length")))
        ):
            values["cover",] = length, cover.at
        if cell := self._row.one("cast against") or self._row.one("cast against soil"):
            is_asked = cell.column.holds.endswith("soil") and len(cell.text) < 4
            against = self._read(
                cell,
                lambda text, _: (
                    ("formwork", "soil")[cells.is_yes(text)] if is_asked else cells.cast_against(text)
                ),
            )
            if against:
                values["cast_against",] = against, cell.at
        elif (
            "grounded" in self.type.qualities
            and not is_dry
            and "precast" not in self.type.qualities
            and not re.search("(?i)top|side\\b(?<!underside)", name)
        ):
            values["cast_against",] = "soil", (at := self._row.place_of("cast against"))
            self._log.note(
                "assumed",
                "a member on the ground that does not say is taken as cast against soil",
                at,
                "fill in `Cast against`",
            )
        return values
