"""The rows of a schedule, gathered by their marks into the elements of a spec's tree."""

from collections import defaultdict

from sldc.compiler.diagnostics import Location, Log, excerpt
from sldc.compiler.library import table
from sldc.compiler.reading.yaml_tree import Mapping, Scalar
from sldc.compiler.results.schedules import ScheduleRow
from sldc.compiler.schedules.member_types import MemberType
from sldc.compiler.schedules.members import Member, Names, Path, Values
from sldc.compiler.schedules.rows import Row

_ASSUMED_STRAND = {"type": "prestressing", "tendon": "strand", "diameter": "16 mm"}


class Elements:
    """`places` has the element and the faces of each row, and `types` what each type was taken for."""

    def __init__(self, rows: list[Row], names: Names, log: Log) -> None:
        self._log, self._members = log, dict[str, list[tuple[Row, Member]]]()
        self.places: dict[tuple[str, int], ScheduleRow] = {}
        self.types: dict[str, MemberType] = {}
        levels: dict[str, set[str]] = defaultdict(set)
        for mark, level in ((row.one("mark"), row.one("level")) for row in rows):
            if mark and level:
                levels[mark.text].add(level.text)
        name = ""
        for row in rows:
            mark, level = row.one("mark"), row.one("level")
            if mark:
                name = f"{mark.text} ({level.text})" if level and len(levels[mark.text]) > 1 else mark.text
            elif not (name and row.one("face")):
                log.error("schedule", "the member has no mark", row.at, "give it one")
                continue
            known = self._members.setdefault(name, [])
            known.append((row, member := Member(row, known[0][1].type if known else None, names, log)))
            self.types |= {member.type_text: member.type} if member.type_text else {}

        for name, members in self._members.items():
            self._assume_tendons(members)
            self.places |= {
                (row.at.file, row.at.line): ScheduleRow(name, tuple(member.all_faces))
                for row, member in members
            }

    def add_to(self, elements: Mapping) -> None:
        """What the spec says of an element of the same name joins its row."""
        own, elements.entries = elements.entries, {}
        for name, rows in self._members.items():
            at, stated = own.pop(name, (rows[0][0].at, None))
            node = Mapping(rows[0][0].at)
            values = self._values(name, rows, stated if isinstance(stated, Mapping) else Mapping(at))
            if values is None:
                elements.broken = True
                continue
            for face, row in ((face, row) for row, member in rows for face in member.all_faces):
                _mapping_at(
                    _mapping_at(node, ("faces",), rows[0][0].place_of("faces")), (face,), row.place_of("face")
                )
            for path, (text, place) in values.items():
                _mapping_at(node, path[:-1], place).entries[path[-1]] = place, Scalar(text, False, place)
            if isinstance(stated, Mapping):
                self._join(node, stated)
            elements.entries[name] = node.location, node
        elements.entries |= own

    def _values(self, name: str, rows: list[tuple[Row, Member]], stated: Mapping) -> Values | None:
        """None if they have a fault."""
        (first, leading), errors, seen = rows[0], self._log.error_count, dict[str, int]()
        values = {("reinforcement", *path): each for path, each in leading.steel.items()}
        for row, member in rows:
            if repeated := seen.keys() & member.faces.keys():
                message = f"`{excerpt(name)}` is also on row {seen[min(repeated)]}"
                self._log.error(
                    "schedule",
                    message,
                    row.at,
                    "give each row its own mark, or name each face in a `Face` column",
                )
                continue
            seen |= dict.fromkeys(member.faces, row.at.line)
            for path, (text, at) in member.values.items():
                if values.setdefault(path, (text, at))[0] != text:
                    message = (
                        f"row {values[path][1].line} gives `{excerpt(name)}` another {path[-1]}: "
                        f"`{values[path][0]}`"
                    )
                    self._log.error("schedule", message, at, "make them agree, or give each row its own mark")
            steel = {
                path: each
                for path, each in member.steel.items()
                if each[0] != leading.steel.get(path, ("",))[0]
            }
            if ("diameter",) in member.steel and ("type",) in leading.steel.keys() - member.steel.keys():
                steel["type",] = "carbon", member.steel["diameter",][1]
            for face, own in member.all_faces.items():
                values |= {("faces", face, *path): each for path, each in own.items()}
                restated = steel if face in member.faces else steel | member.strand
                values |= {("faces", face, "reinforcement", *path): each for path, each in restated.items()}
                if "cover" not in stated.entries:
                    values.setdefault(("faces", face, "cover"), ("auto", row.place_of("cover")))
                if not (
                    own.keys() & {("exposure",), ("zone",)} or stated.entries.keys() & {"exposure", "faces"}
                ):
                    self._log.error(
                        "schedule", "the member has no exposure", row.place_of("exposure"), "give its classes"
                    )
        self._settle_mix(values, first)
        if any(path[0] == "checks" for path in values):
            values["checks", "fire", "method"] = (
                table("design_codes")["eurocode"]["fire"],
                first.place_of("faces"),
            )
        return (
            values if errors == self._log.error_count and all(member.is_sound for _, member in rows) else None
        )

    def _assume_tendons(self, rows: list[tuple[Row, Member]]) -> None:
        """Without any, the concrete would get the limits of one that is not prestressed."""
        row, member = rows[0]
        if "prestressed" in member.type.qualities and not any(
            each.strand or ("tendon",) in each.steel for _, each in rows
        ):
            at = row.place_of("strand")
            member.strand = {(key,): (text, at) for key, text in _ASSUMED_STRAND.items()}
            member.is_strand_assumed = True
            message = (
                "a prestressed member without a strand is taken to have one of "
                f"{_ASSUMED_STRAND['diameter']}, with a cover of its own"
            )
            self._log.warning(
                "assumed",
                message,
                row.place_of("type"),
                "add a `Strand` column, with a size such as `12.5 mm` or `70 mm duct`",
            )

    def _settle_mix(self, values: Values, row: Row) -> None:
        """One that states something, and no strength, is still to be chosen."""
        parts = [path for path in values if path[0] == "mix" and path[1:]]
        if parts and ("mix",) in values:
            self._log.error(
                "schedule",
                "the row names a mix, and states a part of one",
                values[parts[0]][1],
                "keep one of the two",
            )
        elif not parts:
            values.setdefault(("mix",), ("auto", row.place_of("concrete")))
        elif not any(path[1].endswith("strength") for path in parts):
            values["mix", "strength"] = "auto", row.place_of("concrete")

    def _join(self, node: Mapping, stated: Mapping) -> None:
        for key, (at, value) in stated.entries.items():
            _, own = node.entries.get(key, (at, None))
            if isinstance(own, Mapping) and isinstance(value, Mapping):
                self._join(own, value)
            elif own is None or (isinstance(own, Scalar) and own.text == "auto"):
                node.entries[key] = at, value
            else:
                self._log.error("repeated-key", f"`{key}` is also given at {own.location}", at, "remove one")


def _mapping_at(node: Mapping, path: Path, at: Location) -> Mapping:
    for key in path:
        inner = node.entries.setdefault(key, (at, Mapping(at)))[1]
        assert isinstance(inner, Mapping)
        node = inner
    return node
