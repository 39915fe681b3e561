"""The rules by which one element's test results are judged. The clauses and the checks both come here."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from sldc.compiler.clauses.acceptance_rules import AcceptanceRule
from sldc.compiler.library import table
from sldc.compiler.project.exposure import stated_classes
from sldc.compiler.project.model import Element, Face, Project
from sldc.compiler.reading.sections import TOLERANCE_IN_SDS, Section
from sldc.compiler.results.vocabulary import Requirement, Source

_OWN = Source("sldc", "own limit")
_CLAUSE = Source("sldc", "the clause")
_COEFFICIENTS = ("migration", "diffusion", "tested-diffusion", "carbonation-resistance", "charge-passed")
_CHLORIDES = ("total-chloride", "concrete-chloride", "soluble-chloride")


class Terms(NamedTuple):
    """`demands` holds the governing requirement by face and topic; `methods` those that check the element."""

    project: Project
    element: Element
    demands: Mapping[tuple[str | None, str], Requirement]
    methods: frozenset[str]
    faces: Mapping[str, Face]

    @property
    def options(self) -> Section:
        return self.project.root.section("acceptance")

    @property
    def air_tolerance(self) -> Section:
        """Where it is stated: that of the mix comes before that of the project."""
        mix = self.element.mix
        return mix.section if mix and "air_tolerance" in mix.section else self.options

    def number(self, topic: str, face: str | None = None) -> float | None:
        demand = self.demands.get((face, topic))
        return demand.value if demand and isinstance(demand.value, float) else None

    def rules(self, topic: str, face: str | None = None) -> list[AcceptanceRule]:
        """None for a topic that `as_built` has no key for."""
        if topic == "cover":
            return list(self._cover(self.faces[face or ""]))
        limit = self.number(topic)
        if limit is None:
            return []
        unit = self.demands[None, topic].unit
        if topic in ("min-strength", "min-cube-strength"):
            return list(self._strength(limit, is_cube=topic == "min-cube-strength"))
        if topic in _COEFFICIENTS:
            return [
                AcceptanceRule("mean", "≤", limit, unit, _CLAUSE),
                self._single_coefficient(topic, limit, unit),
            ]
        if topic == "max-w-cm":
            most = limit + _figures("w_cm")["above"]
            return [
                AcceptanceRule("mean", "≤", limit, unit, _CLAUSE),
                AcceptanceRule("each", "≤", most, unit, _OWN),
            ]
        if topic == "air":
            return list(self.air(self.air_tolerance.number("air_tolerance")))
        if topic == "resistivity":
            least = limit / _figures("coefficient")["without_scatter"]
            return [
                AcceptanceRule("mean", "≥", limit, unit, _CLAUSE),
                AcceptanceRule("each", "≥", least, unit, _OWN),
            ]
        return [AcceptanceRule("each", "≤", limit, unit, _CLAUSE)] if topic in _CHLORIDES else []

    def in_words(self, topic: str, face: str | None) -> str:
        rules = self.rules(topic, face)
        fewest = table("acceptance")["fewest_results"]
        sample = f"At least {fewest} results are needed" + (
            " in each lot." if needs_whole_lots(rules) else "."
        )
        return " ".join([sample, *(rule.words(self.project.units) for rule in rules)]) if rules else ""

    def governing_codes(self) -> list[str]:
        if stated := self.options.text("code"):
            return [stated]
        codes, mix = _figures("codes"), self.element.mix
        named = {self.project.language.traits[method].accepted_by for method in self.methods}
        used = [
            name
            for name in codes
            if name in named or any(stated_classes(face.zone, name) for face in self.element.faces)
        ]
        has_cubes = mix and "cube_strength" in mix.section
        return used or [name for name, code in codes.items() if has_cubes and code["tests_cubes"]]

    def _strength(self, limit: float, is_cube: bool) -> Iterator[AcceptanceRule]:
        codes = _figures("codes")
        names = [name for name in self.governing_codes() if codes[name]["tests_cubes"] or not is_cube]
        if not names:
            yield AcceptanceRule("each", "≥", limit, "MPa", _CLAUSE)
        for name, entry in ((code, each) for code in names for each in codes[code]["strength"]):
            if entry.get("unless_certified") and self.options.flag("certified_plant"):
                continue
            below = entry.get("below", {}).get(self.project.units, 0)
            margin = entry.get("margin", -max(below, entry.get("share_below", 0) * limit))
            yield AcceptanceRule(
                entry["of"],
                "≥",
                limit + margin,
                "MPa",
                Source(*entry.get("source", codes[name]["source"])),
                (entry.get("fewest", 1), entry.get("most", math.inf)),
                entry.get("number", 0),
                entry.get("by_lot", True),
                entry.get("unless_certified", False),
                table("exposure")["codes"][name]["title"] if len(names) > 1 else "",
            )

    def _single_coefficient(self, topic: str, limit: float, unit: str) -> AcceptanceRule:
        entry, cov = _figures("coefficient"), dict(self.demands[None, topic].details).get("cov")
        factor = 1 + entry["deviations"] * float(cov) / 100 if cov else entry["without_scatter"]
        return AcceptanceRule("each", "≤", factor * limit, unit, _OWN)

    def air(self, stated_tolerance: float | None) -> Iterator[AcceptanceRule]:
        """A code may give a target. Other methods count on a minimum, which the mean must keep."""
        least, entry = self.number("air") or 0.0, _figures("air")["on_minimum"]
        tolerance = stated_tolerance or _figures("air")["tolerance"]
        target = max(self.number("design-air") or 0.0, least)
        low, high, source = (
            target - tolerance,
            target + tolerance,
            Source("sldc", "the target and its tolerance"),
        )
        given = {_figures("codes")[name]["air"] for name in self.governing_codes()}
        if "minimum" in given:
            low, source = max(low, least - entry["below"]), Source(*entry["source"])
            if "target" not in given and stated_tolerance is None:
                high = max(high, least + entry["above"])
        yield AcceptanceRule("each", "≥", max(low, 0.0), "%", source)
        yield AcceptanceRule("each", "≤", high, "%", source)
        if given != {"target"}:
            yield AcceptanceRule("mean", "≥", least, "%", _CLAUSE)

    def cover_tolerance(self, face: Face) -> float | None:
        stated = (self.number(topic, face.name) for topic in ("cover-tolerance", "cover-deviation"))
        cover = face.section.random("cover")
        own = cover.tolerance.value if cover and cover.tolerance else None
        return min((value for value in stated if value is not None), default=own)

    def _cover(self, face: Face) -> Iterator[AcceptanceRule]:
        nominal, entry = face.section.mean("cover"), _figures("cover")
        if nominal is None:
            return
        nominal = nominal._replace(value=max(nominal.value, self.number("cover", face.name) or 0.0))
        if (excess := self.number("cover-excess", face.name)) is not None:
            yield AcceptanceRule("each", "≤", nominal.value + entry["tolerances_below"] * excess, "mm", _OWN)
        tolerance, deviation = self.cover_tolerance(face), self.number("cover-deviation", face.name)
        if tolerance is None:
            yield AcceptanceRule("mean", "≥", nominal.value, "mm", _CLAUSE)
            tolerance = TOLERANCE_IN_SDS * entry["usual_sd"]
        else:
            sizes = table("acceptance")["fewest_results"], math.inf
            yield AcceptanceRule(
                "fractile", "≥", nominal.value - tolerance, "mm", Source("en1990", "Table D1"), sizes
            )
        below = entry["tolerances_below"] * tolerance
        floor = self.number("cover-floor", face.name) or 0.0
        if floor > nominal.value - min(below, math.inf if deviation is None else deviation):
            yield AcceptanceRule("each", "≥", floor, "mm", _CLAUSE)
        elif deviation is not None and deviation <= below:
            yield AcceptanceRule("each", "≥", nominal.value - deviation, "mm", Source("ec2", "4.4.1.3"))
        else:
            yield AcceptanceRule("each", "≥", max(nominal.value - below, 0.0), "mm", _OWN)


def needs_whole_lots(rules: list[AcceptanceRule]) -> bool:
    """Whether each lot must be a sample by itself, as it must to show a scatter."""
    return any(rule.statistic == "fractile" for rule in rules)


def _figures(name: str) -> dict[str, Any]:
    figures: dict[str, Any] = table("acceptance")[name]
    return figures
