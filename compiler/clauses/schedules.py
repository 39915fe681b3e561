"""The schedules of the specification: classes of concrete, covers, frequencies and rules of acceptance."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from sldc.compiler.clauses.acceptance import Terms
from sldc.compiler.clauses.classes import Class, exposure_classes
from sldc.compiler.clauses.governing import Governing
from sldc.compiler.clauses.wording import Wording
from sldc.compiler.library import merged
from sldc.compiler.results.compiled import Titles
from sldc.compiler.results.display import capitalised, joined, show
from sldc.compiler.results.vocabulary import Table, UnitSystem

NONE = "–"
_MOST_COLUMNS = 6  # classes on one page
_STAGES = {"prequalification": "trials", "production": "production"}
_OF_COVER = {
    ("fractile", "≥"): "Mean less k sd, minimum",
    ("mean", "≥"): "Mean, minimum",
    ("each", "≥"): "Each reading, minimum",
    ("each", "≤"): "Each reading, maximum",
}


class Schedules:
    def __init__(self, classes: Sequence[Class], wording: Wording, titles: Titles, units: UnitSystem) -> None:
        self._classes, self._wording, self._titles, self._units = classes, wording, titles, units
        self._order = {topic: index for index, topic in enumerate(merged("clauses"))}

    def of_classes(self) -> Iterator[Table]:
        for classes in self._pages():
            rows: dict[tuple[int, str, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
            for each in classes:
                for place, title, text in self._about(each):
                    rows[place, title, ""][each.name].append(text)
                for limit in each.limits:
                    rows[self._row_of(limit.topic, dict(limit.requirement.details))][each.name].append(
                        self._cell(limit)
                    )
                if not any(limit.topic == "curing" for limit in each.limits):
                    rows[self._row_of("curing", {})][each.name].append(self._wording.choice("curing"))
            lines = tuple(
                (title, *("; ".join(cells[each.name]) or NONE for each in classes), test)
                for (_, title, test), cells in sorted(rows.items(), key=lambda row: row[0][0])
            )
            first = 30 - 2 * len(classes)
            widths = (first, *[(103 - 2 * first) / len(classes)] * len(classes))
            yield Table(
                "Classes of concrete", ("Property", *self._heads(classes), "Test, and when"), lines, widths
            )

    def of_rules(self) -> Iterator[Table]:
        for classes in self._pages():
            rows: dict[tuple[int, str, str], dict[str, str]] = defaultdict(dict)
            for each in classes:
                for topic in dict.fromkeys(limit.topic for limit in each.limits):
                    for rule in each.terms.rules(topic):
                        words = f"{rule.subject}, {'minimum' if rule.relation == '≥' else 'maximum'}"
                        words += (
                            f" ({rule.code})" * bool(rule.code)
                            + "; not for a certified plant" * rule.is_for_uncertified
                        )
                        title = self._wording.entry(topic)["title"]
                        rows[self._order[topic], title, capitalised(words)][each.name] = rule.shown(
                            self._units
                        )
            ordered = sorted(rows.items(), key=lambda row: row[0][0])
            lines = tuple(
                (
                    title * (index == 0 or ordered[index - 1][0][1] != title),
                    rule,
                    *(cells.get(each.name, NONE) for each in classes),
                )
                for index, ((_, title, rule), cells) in enumerate(ordered)
            )
            if lines:
                widths = (22 - len(classes), 44 - 4 * len(classes))
                yield Table(
                    "Acceptance of concrete",
                    ("Property", "Rule", *self._heads(classes)),
                    lines,
                    widths,
                )

    def of_covers(
        self, governing: Sequence[Governing], terms: dict[tuple[str, str], Terms]
    ) -> Iterator[Table]:
        class_of = {(each.structure_name, each.name): of.name for of in self._classes for each in of.elements}
        faces: dict[tuple[str, str, str], dict[str, str]] = defaultdict(dict)
        for entry in sorted(governing, key=lambda each: self._order[each.topic]):
            topic = self._wording.entry(entry.topic)
            if topic["article"] == "cover" and "row" in topic and entry.subject.face:
                faces[*entry.element, entry.subject.face][topic["row"]] = entry.shown(self._units)
        for (structure, element, name), cells in faces.items():
            own = terms[structure, element]
            cover = own.faces[name].section.random("cover")
            if "Tolerance" in cells and not (cover and (cover.tolerance or cover.sd or cover.cov)):
                cells["Tolerance"] += ", as the design assumes"
            if milling := own.faces[name].section.number("milling"):
                cells["Of which may be milled off"] = show(milling, "mm", self._units, "max")
            cells |= {
                _OF_COVER[rule.statistic, rule.relation]: rule.shown(self._units)
                for rule in own.rules("cover", name)
            }
        limits = list(_OF_COVER.values())
        columns = sorted(
            dict.fromkeys(title for cells in faces.values() for title in cells),
            key=lambda title: limits.index(title) if title in limits else -1,
        )
        lines = tuple(
            (
                self._titles.place(*place),
                class_of.get(place[:2], NONE),
                *(cells.get(title, NONE) for title in columns),
            )
            for place, cells in faces.items()
        )
        if lines:
            yield Table("Cover", ("Element and face", "Class", *columns), lines, (26, 7))

    def of_frequencies(self, governing: Sequence[Governing]) -> Iterator[Table]:
        tests: dict[str, dict[str, None]] = defaultdict(dict)
        for topic in sorted({each.topic for each in governing}, key=self._order.__getitem__):
            if key := self._wording.entry(topic).get("frequency"):
                tests[key][self._wording.entry(topic)["title"].removesuffix(" of the mix")] = None
        lines = [
            (
                "; ".join(titles),
                f"{'Readings' if key == 'cover' else 'One result'} "
                f"{self._wording.choice(f'frequency.{key}')}",
            )
            for key, titles in tests.items()
        ]
        if any(each.topic in ("max-w-cm", "min-binder") for each in governing):
            lines.append(("Proportions of the mix", "The record of every batch"))
        if lines:
            yield Table("Frequency of tests", ("Property", "At least"), tuple(lines), (45,))

    def _pages(self) -> Iterator[Sequence[Class]]:
        count = len(self._classes)
        size = -(-count // -(-count // _MOST_COLUMNS)) if count else 1
        return (self._classes[start : start + size] for start in range(0, count, size))

    @staticmethod
    def _heads(classes: Sequence[Class]) -> list[str]:
        return [f"Class {each.name}" for each in classes]

    def _about(self, of: Class) -> Iterator[tuple[int, str, str]]:
        yield (
            -4,
            "Used in",
            joined([self._titles.place(each.structure_name, each.name, None) for each in of.elements]),
        )
        if of.mix:
            yield -3, "Mix in the design", self._titles.of("mix", of.mix.name)
            if ageing := of.mix.section.mean("ageing_exponent"):
                yield (
                    self._order["migration"],
                    "Ageing exponent in the design, for information",
                    show(ageing.value),
                )
        code, title = ("en206", "EN 206") if self._wording.layout == "en206" else ("aci318", "ACI 318")
        if names := exposure_classes(of, code):
            yield -2, f"Exposure classes of {title}", ", ".join(names)
        if of.mix and (consistence := of.mix.section.text("consistence")):
            yield -1, "Consistence", consistence

    def _row_of(self, topic: str, details: dict[str, str]) -> tuple[int, str, str]:
        entry = self._wording.entry(topic)
        stages = joined([_STAGES[each] for each in entry["stages"]])
        return (
            self._order[topic],
            capitalised(self._wording.filled(entry["row"], details)),
            f"{entry['method']}; {stages}",
        )

    def _cell(self, limit: Governing) -> str:
        if limit.requirement.value is None:
            return "Required"
        words = {**dict(limit.requirement.details), "value": limit.shown(self._units)}
        return capitalised(
            self._wording.filled(self._wording.entry(limit.topic).get("cell", "{value}"), words)
        )
