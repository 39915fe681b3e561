"""The codes that a project can use: the shipped ones, each read when it is first needed, and its own."""

import hashlib
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple, cast

from sldc.compiler import limits
from sldc.compiler.codes.consistency import check_against_inherited, check_consistency
from sldc.compiler.codes.model import Code
from sldc.compiler.codes.tables import Vocabulary, known_name, read_condition, read_table
from sldc.compiler.diagnostics import Location, Log, ReadError
from sldc.compiler.library import shipped_code_texts
from sldc.compiler.reading.code_headers import Header
from sldc.compiler.reading.files import Files, Memory
from sldc.compiler.reading.grammar import Grammar, grammar
from sldc.compiler.reading.sections import Section, SpecValue
from sldc.compiler.reading.validation import validate
from sldc.compiler.reading.yaml_tree import Mapping as Tree
from sldc.compiler.reading.yaml_tree import parse

_LIMITS = "codes.check.limit_for_stated_classes"


class Catalogue(NamedTuple):
    """One of `own` is None if it has errors."""

    language: Grammar
    own: Mapping[str, Code | None]
    digests: Mapping[str, str]

    def code(self, name: str) -> Code | None:
        return self.own[name] if name in self.own else shipped_code(name)


def open_catalogue(language: Grammar, stated: Mapping[str, Section], log: Log) -> Catalogue:
    own: dict[str, Code | None] = {}
    for name, section in stated.items():
        if (header := language.codes.get(name)) and not header.is_shipped:
            is_whole = not section.is_damaged() and header.classes_of in language.object("classes").keys
            own[name] = read_code(header, section, language, log) if is_whole else None
    return Catalogue(language, own, {name: digest(stated[name]) for name in own})


@cache
def shipped_code(name: str) -> Code:
    log, files = Log(), Files(Memory({}))
    tree = cast(Tree, parse(shipped_code_texts()[name], f"{name}.yaml", log))
    tree.broken = True  # it is no whole spec
    root, _ = validate(tree, "spec", grammar(), files, log, lambda stated, *_: stated)
    code = (
        None
        if log.error_count
        else read_code(grammar().codes[name], root.section("codes").section(name), grammar(), log)
    )
    if code is None:
        raise RuntimeError(f"a shipped code is faulty: {log.errors()[0]}")
    return code


def read_code(header: Header, stated: Section, language: Grammar, log: Log) -> Code | None:
    errors, base_name = log.error_count, stated.text("based_on")
    base = shipped_code(base_name) if base_name else None
    _limit_size(stated)
    measures = (base.measures if base else {}) | _texts(stated.section("measures"))
    words = Vocabulary(language.object("classes").keys[header.classes_of].parts[0].choices, measures)
    tables = dict(base.tables) if base else {}
    for typed, at in stated.stated_texts("without"):
        tables.pop(known_name(typed, tables, "table", cast(Location, at), log), None)
    own = {name: read_table(name, each, header, words, log) for name, each in stated.named("tables")}
    check_against_inherited(own, tables, stated, log)
    tables |= own
    if not tables:
        log.error("missing-key", "the code has no table", stated.at("tables"), "add one")
    renamed = stated.section("counts_as")
    counts_as = {
        known_name(name, words.classes, "class", renamed.names[name], log): known_name(
            other, words.classes, "class", renamed.at(name), log
        )
        for name, other in _texts(renamed).items()
    }

    def setting(key: str, value: str, inherited: bool) -> bool:
        return stated.text(key) == value if key in stated else inherited

    used = {name for table in tables.values() for name in table.names("measure")}
    code = Code(
        header,
        tables,
        {name: text for name, text in measures.items() if name in used},
        (base.counts_as if base else {}) | counts_as,
        stated.number("longest_life") or (base and base.longest_life) or None,
        stated.number("presumed_life") or (base and base.presumed_life) or None,
        setting("cover_to", "main-bars", bool(base and base.is_to_main_bars)),
        setting("bond", "eurocode", bool(base and base.has_eurocode_bond)),
        setting("additions", "k-values", bool(base and base.has_k_values)),
        {name: each.text("about", "") for name, each in stated.named("classes")},
        _exposure(header, stated, log),
    )
    if log.error_count == errors:
        check_consistency(code, stated, log)
    return code if log.error_count == errors else None


def digest(stated: Section) -> str:
    """Of what a code says, however its file is laid out."""

    def plain(value: SpecValue) -> object:
        if isinstance(value, Section):
            entries = [(key, plain(each.value)) for key, each in value.entries.items()]
            return entries if value.field.form == "named" else sorted(entries, key=lambda entry: entry[0])
        return [plain(each.value) for each in value] if isinstance(value, list) else value

    return hashlib.sha256(repr(plain(stated)).encode()).hexdigest()[:16]


def _limit_size(stated: Section) -> None:
    rows = (row for _, table in stated.named("tables") for row in table.sections("rows"))
    if (
        sum(len(row.items("values")) for row in rows) > limits.CODE_CELLS
        or len(stated.section("classes").entries) > 200
    ):
        message = f"the code has more than {limits.CODE_CELLS:,} cells, or more than 200 classes"
        raise ReadError("limit", message, "split it into several codes", stated.location)


def _texts(named: Section) -> dict[str, str]:
    return {name: named.text(name, "") for name in named.entries}


def _exposure(header: Header, stated: Section, log: Log) -> dict[str, Any]:
    classes = dict(stated.named("classes"))
    if not classes:
        if "exposure" in stated:
            fix = "remove it; the classes of another code follow by that code's rules"
            log.error("conflict", "`exposure` is for a code's own `classes`", stated.at("exposure"), fix)
        return {}
    family_of = {name: each.text("family", "exposure") for name, each in classes.items()}
    implies = {name: each.texts("implies") for name, each in classes.items() if each.texts("implies")}
    families: dict[str, dict[str, Any]] = {}
    for name, family in family_of.items():
        families.setdefault(family, {"classes": [], "rules": []})["classes"].append(name)
    for rule in stated.sections("exposure"):
        gives = rule.text("gives") and known_name(
            rule.text("gives", ""), classes, "class", rule.at("gives"), log
        )
        accepts = [
            known_name(name, classes, "class", cast(Location, at), log)
            for name, at in rule.stated_texts("accepts")
        ]
        named = [name for name in (gives, *accepts) if name]
        if any(name not in classes for name in named):
            continue
        if len({family_of[name] for name in named}) != 1 or (gives and accepts and gives not in accepts):
            fix = "name classes of one family, with that of `gives` among those of `accepts`"
            log.error("conflict", "this rule does not say which classes fit", rule.location, fix)
            continue
        own = families[family_of[named[0]]]
        place = rule.text("source")
        own["rules"].append(
            {
                "when": _zone_conditions(rule.section("when"), log),
                "gives": gives,
                "location": rule.location,
                "accepts": accepts or own["classes"][own["classes"].index(gives) :],
                "source": [header.reference, place or ""] if place or not header.is_shipped else ["sldc"],
            }
        )
    return {
        "title": header.title,
        "key": f"classes.{header.name}",
        "source": [header.reference],
        "limits": {_LIMITS: header.name},
        "mild": [name for name in classes if name not in implies],
        "always_in_force": True,
        "implies": implies,
        "families": families,
    }


def _zone_conditions(stated: Section, log: Log) -> dict[str, Any]:
    when: dict[str, Any] = {key: read_condition(stated, key, log) for key in stated.entries}
    if "acts" in when:
        when["acts"] = when["acts"][0]
    if "fresh_water" in when:
        when["seawater"] = False if when.pop("fresh_water") else {"not": False}
    return when
