"""The methods that a `design_code` gives to whatever the spec names no method for."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from sldc.compiler.diagnostics import Location, Log, excerpt, suggest
from sldc.compiler.library import table
from sldc.compiler.project.model import CORROSION
from sldc.compiler.reading.code_headers import Header
from sldc.compiler.reading.grammar import Grammar, choice_key
from sldc.compiler.reading.sections import Section, SpecValue, Stated
from sldc.compiler.results.vocabulary import Source

_AVOIDED = ("aar", "def")


class DesignCode(NamedTuple):
    """`methods` and `plain` hold, by mechanism, the options of each method."""

    name: str
    classes: str
    methods: dict[str, list[Section]]
    plain: dict[str, list[Section]]
    fire: str
    at: Location

    def mitigation(self, like: Section, mechanisms: Iterable[str], is_plain: bool) -> Section:
        """As if the spec had stated it, in a scope outside all others."""
        given = self.plain if is_plain else self.methods
        entries: dict[str, Stated[SpecValue]] = {
            name: Stated([Stated(each, self.at) for each in given[name]], self.at)
            for name in mechanisms
            if name in given
        }
        return Section(like.field, self.at, entries)


def design_code_of(root: Section, language: Grammar, log: Log) -> DesignCode | None:
    typed, at, named = root.text("design_code"), root.at("design_code"), table("design_codes")
    if typed is None:
        return None
    known = [*named, *(name for name, code in language.codes.items() if not code.chosen_by)]
    name = next((each for each in known if choice_key(each) == choice_key(typed)), None)
    if name is None:
        fix = "write `eurocode`" if choice_key(typed) in ("ec2", "en1992", "en206") else suggest(typed, known)
        log.error("unknown-name", f"no design code is named `{excerpt(typed)}`", at, fix)
        return None
    entry = named.get(name) or _entry_of(language.codes[name])

    def options(method: str) -> Section:
        stated = entry.get("options", {}).get(method, {})
        return Section(
            language.methods[method],
            at,
            {key: Stated(value, Source("sldc", f"design code {name}")) for key, value in stated.items()},
        )

    judged = (*entry.get("judges", ()), *language.method_subjects[entry["mix"]])
    methods = {each: [name] if each in entry.get("judges", ()) else [entry["mix"]] for each in judged}
    methods |= {each: ["avoidance"] for each in _AVOIDED} | dict.fromkeys(CORROSION[:2], entry["corrosion"])
    plain = methods | {each: [entry["plain"]] * bool(entry["plain"]) for each in CORROSION[:2]}
    reinforced, unreinforced = (
        {mechanism: list(map(options, names)) for mechanism, names in each.items() if names}
        for each in (methods, plain)
    )
    return DesignCode(name, entry["classes"], reinforced, unreinforced, entry.get("fire", ""), at)


def _entry_of(code: Header) -> dict[str, Any]:
    named: list[dict[str, Any]] = list(table("design_codes").values())
    usual = next((each for each in named if each["classes"] == code.classes_of), None)
    if usual is None:  # its classes are its own, so no other code can fill in for corrosion
        corrosion, plain = [code.name], code.name if code.limits_mix else ""
    else:
        corrosion = [code.name, *(each for each in usual["corrosion"] if each not in code.replaces)]
        plain = code.name if code.limits_mix else usual["plain"]
    own = {"classes": code.classes_of, "corrosion": corrosion, "plain": plain, "judges": code.judges}
    return (usual or named[-1]) | own
