"""The words of each clause: the library's, the layout's, or the project's own; and the figures that it
chooses.
"""

import re
from collections.abc import Mapping
from typing import Any

from sldc.compiler.diagnostics import Log
from sldc.compiler.library import merged, table
from sldc.compiler.project.exposure import stated_classes
from sldc.compiler.project.model import Project
from sldc.compiler.project.names import report_unknown
from sldc.compiler.results.display import joined, show
from sldc.compiler.results.specification import OpenChoice, Specification

_PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Wording:
    """It remembers which choices were asked for and are open."""

    def __init__(self, project: Project) -> None:
        self.options, self._units = project.root.section("specification"), project.units
        self.layout = self.options.text("layout") or _usual_layout(project)
        self.open_choices: dict[OpenChoice, None] = {}
        self._entries: dict[str, dict[str, Any]] = {}

    def entry(self, name: str) -> dict[str, Any]:
        """A reworded clause is issued with its values in it, and not by way of a schedule."""
        if name not in self._entries:
            own = self.options.section("wording").section(name)
            entry = _library_entry(name, self.layout) | {key: own.text(key, "") for key in own.entries}
            if "text" in own:
                entry.pop("scheduled", None)
            if "test" in own:
                entry["method"] = entry.get("method") and "See the clause"
                entry.pop("scheduled_test", None)
                if _PLACEHOLDER.search(entry["test"]):
                    entry.pop("scheduled", None)
            self._entries[name] = entry
        return self._entries[name]

    def is_reworded(self, name: str) -> bool:
        return name in self.options.section("wording").entries

    def filled(self, template: str, words: Mapping[str, str]) -> str:
        """Nothing is evaluated, and what is put in is not searched again."""
        return _PLACEHOLDER.sub(
            lambda found: words[found[1]] if found[1] in words else self.choice(found[1]), template
        )

    def choice(self, key: str) -> str:
        if key == "engineer":
            return self.options.text(key, "the Engineer")
        value = self.options.value(key)
        if isinstance(value, float):
            return show(value, self.options.field_of(key).unit, self._units)
        if isinstance(value, str | int):
            return str(value).rstrip(". ")
        return self.mark(f"specification.{key}", table("specification")["choices"][key])

    def mark(self, key: str, subject: str) -> str:
        choice = OpenChoice(key, subject)
        self.open_choices[choice] = None
        return choice.mark


def check_wording(project: Project, log: Log) -> None:
    """Other words must not drop a value that the design rests on."""
    options = project.root.section("specification")
    known = [*merged("clauses"), *table("specification")["general"]]
    for name, own in options.named("wording"):
        if name not in known:
            report_unknown(name, known, "clause", options.section("wording").names[name], log)
            continue
        entry = _library_entry(name, options.text("layout") or _usual_layout(project))
        offered = {*_PLACEHOLDER.findall(entry["text"] + entry.get("test", "")), "engineer"}
        for key in own.entries:
            used = set(re.findall(r"\{([^{}]*)\}", own.text(key, "")))
            needed = set(_PLACEHOLDER.findall(entry[key])) - {"engineer"} if key == "text" else set()
            fix = f"ours is: {entry.get(key, '')}"
            if unknown := sorted(used - offered):
                log.error("wording", f"the clause `{name}` has no `{{{unknown[0][:60]}}}`", own.at(key), fix)
            elif (lost := sorted(needed - used)) and not own.is_invalid(key):
                message = (
                    f"these words drop {joined([f'`{{{each}}}`' for each in lost])}, which the design fills "
                    "in"
                )
                log.error("wording", message, own.at(key), fix)
    for name, own in options.named("clauses"):
        if name in known:
            message = f"`{name}` is the name of one of sldc's clauses"
            log.error(
                "bad-name",
                message,
                options.section("clauses").names[name],
                "rename it; to reword that one, use `wording`",
            )
        for key in ("text", "test"):
            if unknown := sorted(set(_PLACEHOLDER.findall(own.text(key, ""))) - {"engineer"}):
                message = f"nothing fills in `{{{unknown[0]}}}` in a clause of the project's own"
                log.error("wording", message, own.at(key), "write it out")


def note_idle_wording(project: Project, specification: Specification, log: Log) -> None:
    issued = {each.name for each in specification.paragraphs}
    for name, origin in project.root.section("specification").section("wording").names.items():
        if name not in issued:
            message = f"this design has no clause `{name}`, so these words are not issued"
            log.note("wording", message, origin, "to issue them anyway, put them under `clauses`")


def _library_entry(name: str, layout: str) -> dict[str, Any]:
    entry = merged("clauses").get(name) or table("specification")["general"][name]
    return {**entry, **entry.get(layout, {})}


def _usual_layout(project: Project) -> str:
    # One face stands for its zone, which is enough for a default.
    faces = {face.zone.name: face for element in project.elements for face in element.faces}
    own = [
        project.language.traits[each.field.name].layout
        for face in faces.values()
        for name in face.zone.mechanisms
        for each in face.methods_for(name)
    ]
    systems = table("specification")["layouts"].keys() & table("exposure")["codes"].keys()
    own += [name for name in systems for face in faces.values() if stated_classes(face.zone, name)]
    return next(filter(None, own), "three-part") if project.units == "si" else "three-part"
