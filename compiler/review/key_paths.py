"""From a place in the spec to its dotted key, and to the reason that the spec gives for it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from sldc.compiler.diagnostics import Location, Place
from sldc.compiler.project.exposure import stated_text
from sldc.compiler.project.model import Element, Face
from sldc.compiler.reading.sections import RandomSpec, Section, SpecValue, Stated

Path = tuple[str | int, ...]
_OF_THE_MEAN = ("mean", "nominal", "readings", "lots", "file", "weather", "profiles")


class Viewpoint(NamedTuple):
    """The named things that a finding is about. A YAML anchor can put one statement under several."""

    owners: tuple[Path, ...] = ()
    mechanism: str = ""

    @classmethod
    def of(cls, element: Element, face: Face | None = None, mechanism: str = "") -> "Viewpoint":
        own: Path = ("structures", element.structure_name, "elements", element.name)
        owners: list[Path] = []
        for each in [face] if face else element.faces:
            outer, _, layer = each.name.rpartition(":") if each.is_layer else (each.name, "", "")
            owners += [(*own, "faces", outer, "layers", layer)] * each.is_layer + [(*own, "faces", outer)]
            owners += [
                *(("zones", zone.name) for zone in each.zones),
                *(("protections", name) for name in each.protections),
            ]
        owners += [own, own[:2], *([("mixes", element.mix.name)] if element.mix else [])]
        return cls(tuple(owners), mechanism)


class KeyPaths:
    def __init__(self, root: Section) -> None:
        self._owned: dict[tuple[Location, Path], list[Path]] = {}
        self._first: dict[Location, Path] = {}
        self._values: dict[Path, Section | RandomSpec] = {}
        self._add(root, root.location, (), ())

    def path(self, place: Place, viewpoint: Viewpoint) -> Path:
        owned = (self._owned.get((place.location, owner)) for owner in (*viewpoint.owners, ()))
        paths = next(filter(None, owned), [self._first.get(place.location, ())])
        return (*min(paths, key=lambda path: (viewpoint.mechanism not in path, -len(path))), *place.absent)

    def reason(self, path: Path, viewpoint: Viewpoint, is_about_scatter: bool) -> Stated[str] | None:
        """The nearest one.

        A zone may answer for what it takes from the site, and a face for its element's cover.
        """
        paths = [path]
        if path[:1] == ("site",):
            paths += [(*owner, *path[1:]) for owner in viewpoint.owners if owner[0] == "zones"]
        elif path[2::2] == ("elements", "cover"):
            paths += [(*owner, "cover") for owner in viewpoint.owners if owner[4:5] == ("faces",)]
        return next((reason for each in paths for reason in self._reasons_for(each, is_about_scatter)), None)

    def where_to_justify(self, path: Path) -> tuple[Path, str]:
        """The object that should hold the reason, and the key to give it under."""
        for length in range(len(path) - 1, -1, -1):
            owner, key = self._values.get(path[:length]), path[length]
            if isinstance(key, int) or (isinstance(owner, Section) and owner.field.form == "named"):
                entry = self._values[path[: length + 1]]
                assert isinstance(entry, Section)
                return path[: length + 1], _naming_keys(entry)[0]
            if isinstance(owner, Section):
                return path[:length], key
        return (), "structures"

    def stated_text(self, path: Path) -> str:
        owner, key = self._values.get(path[:-1]), path[-1] if path else ""
        if not (isinstance(owner, Section) and key in owner.entries and key in owner.field.keys):
            return ""
        text, variable = stated_text(owner, str(key)), owner.random(str(key))
        spread = variable and (variable.sd or variable.tolerance)
        scatter = (
            f"; spread {spread.value:.4g}"
            if spread
            else f"; cov {variable.cov:g}"
            if variable and variable.cov is not None
            else ""
        )
        return "" if text == "..." and not scatter else text + scatter

    def reasons(self) -> Iterator[tuple[str, Location]]:
        for value in self._values.values():
            for key, (_, origin) in dict(value.reasons).items():
                if isinstance(origin, Location):
                    yield key, origin

    def _reasons_for(self, path: Path, is_about_scatter: bool) -> Iterator[Stated[str]]:
        own = self._values.get(path)
        if isinstance(own, RandomSpec):
            yield from (reason for key, reason in own.reasons if (key in _OF_THE_MEAN) != is_about_scatter)
        elif own:
            yield from (own.reasons[key] for key in _naming_keys(own) if key in own.reasons)
        for length in range(len(path) - 1, -1, -1):
            owner = self._values.get(path[:length])
            if isinstance(owner, Section):
                if owner.field.form == "named":  # one reason never covers every mix, zone or element
                    return
                keys = [key for key in path[length:] if isinstance(key, str)]
                dotted = (".".join(keys[:end]) for end in range(len(keys), 0, -1))
                yield from (owner.reasons[key] for key in dotted if key in owner.reasons)

    def _add(self, value: SpecValue, location: Location, path: Path, owner: Path) -> None:
        self._note(location, path, owner)
        if isinstance(value, list):
            for index, (item, origin) in enumerate(value):
                is_numbered = isinstance(item, Section) and len(value) > 1
                if isinstance(origin, Location):
                    self._add(item, origin, (*path, index) if is_numbered else path, owner)
        elif isinstance(value, RandomSpec) and value.reasons:
            self._values[path] = value
        elif isinstance(value, Section):
            self._values[path] = value
            if value.location != location:  # it is an alias
                self._note(value.location, path, owner)
            is_named = value.field.form == "named"
            for key, (item, origin) in value.entries.items():
                if isinstance(origin, Location):
                    self._add(item, origin, (*path, key), (*path, key) if is_named else owner)

    def _note(self, location: Location, path: Path, owner: Path) -> None:
        self._owned.setdefault((location, owner), []).append(path)
        self._first.setdefault(location, path)


@lru_cache(maxsize=2)
def key_paths(root: Section) -> KeyPaths:
    """Many designs of one spec are reviewed in turn."""
    return KeyPaths(root)


def dotted(path: Path) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).removeprefix(".")


def _naming_keys(section: Section) -> list[str]:
    """The keys that stand for the whole object: a zone's `type`, or a mitigation's `method`."""
    keys = section.field.keys
    return [key for key in ("governed_by", "method", "type", "zone") if key in keys] or ["description"]
