"""The codes that a spec or its owner defines, as far as they extend the language."""

import re
from collections.abc import Mapping
from typing import Any

from sldc.compiler import limits
from sldc.compiler.diagnostics import Location, Log, ReadError, excerpt, suggest
from sldc.compiler.reading.code_headers import BUILT_IN_CLASSES, Header, shipped_headers
from sldc.compiler.reading.grammar import JUSTIFIED, Grammar, choice_key, grammar, grammar_with
from sldc.compiler.reading.sections import Section

_NAME = re.compile("[a-z][a-z0-9-]{0,39}")
_CLASS = re.compile(r"\w[\w .+/-]{0,39}")
_TEXTS = ("title", "edition", "publication", "about", "classes_of")
_JUDGED = ("chloride", "carbonation", "freeze-thaw", "scaling", "sulfate", "chemical", "leaching")
_LISTS = ("limits", "judges", "replaces")


def language_with(codes: Mapping[str, Section], log: Log) -> Grammar:
    if len(codes) > limits.CODES:
        raise ReadError("limit", f"the spec has more than {limits.CODES} codes", "include only those it uses")
    headers = [_header(name, code, log) for name, code in codes.items() if _is_free(name, code, log)]
    titles = {header.full_title: header.name for header in shipped_headers().values()}
    for header in headers:
        if (other := titles.setdefault(header.full_title, header.name)) != header.name:
            message = (
                f"`{header.name}` has the title and edition of `{other}`, so the report could not tell "
                "them apart"
            )
            log.error("conflict", message, codes[header.name].at("title"), "give it a title of its own")
    return grammar_with(headers)


def _is_free(name: str, code: Section, log: Log) -> bool:
    taken = {*grammar().methods, *grammar().codes, *grammar().object("classes").keys, JUSTIFIED}
    if not _NAME.fullmatch(name):
        fix = "use small letters, digits and hyphens, as in `county-2024`"
        log.error("bad-name", f"`{excerpt(name)}` cannot be the name of a code", code.location, fix)
    elif choice_key(name) in map(choice_key, taken):
        fix = "rename it" + f", and write `based_on: {name}` to build on that" * (name in _bases())
        log.error("bad-name", f"`{name}` is the name of a shipped code or method", code.location, fix)
    else:
        return True
    return False


def _header(name: str, code: Section, log: Log) -> Header:
    stated: dict[str, Any] = {key: text for key in _TEXTS if (text := code.text(key))}
    stated |= {key: code.texts(key) for key in _LISTS if key in code}
    stated["classes"] = list(code.section("classes").entries)
    base = _base(code, log)
    _check_classes(code, log)
    parts = (part for _, each in code.named("tables") for part in (each, *each.sections("columns")))
    gives = {part.text("gives") for part in parts}
    if stated.get("classes_of") == "en206":
        stated.setdefault("replaces", ["ec2"] * ("cover" in gives) + ["en206"] * ("max_w_cm" in gives))
    header = Header.of(name, stated, base, gives)
    if (
        base
        and "without" not in code
        and not gives & {"cover", "cover_factor", "cover_addition", "deviation"}
    ):
        header = header._replace(has_shipped_covers=base.has_shipped_covers)
    for mechanism, at in code.stated_texts("judges"):
        if mechanism not in _JUDGED and isinstance(at, Location):
            message = f"a table of covers or of limits on the mix cannot judge `{mechanism}`"
            log.error("wrong-method", message, at, "keep to " + ", ".join(_JUDGED))
    if "chosen_by" in code:
        log.error("conflict", "`chosen_by` is for shipped codes", code.at("chosen_by"), "remove it")
    if not header.judges and not code.is_damaged() and (base or "based_on" not in code):
        fix = "add `judges: [chloride, carbonation]`, or the mechanisms that its tables are for"
        log.error("missing-key", "`judges` is missing", code.location, fix)
    # Its uses should raise no further errors.
    return header._replace(judges=header.judges or tuple(grammar().mechanisms))


def _bases() -> list[str]:
    """Much of ACI 318 is not in its tables, so a code that took only those would seem to check more
    than it does.
    """
    return [name for name, header in shipped_headers().items() if header.classes_of != "aci318"]


def _base(code: Section, log: Log) -> Header | None:
    name = code.text("based_on")
    if name is not None and name not in _bases():
        fix = suggest(name, _bases())
        if name in shipped_headers():
            fix = "write `classes_of: aci318`, and list `aci318` beside your code among the methods"
        log.error("unknown-name", f"a code cannot be based on `{excerpt(name)}`", code.at("based_on"), fix)
        return None
    return shipped_headers().get(name or "")


def _check_classes(code: Section, log: Log) -> None:
    ways = [key for key in ("based_on", "classes_of", "classes") if key in code]
    known = [*BUILT_IN_CLASSES, *(name for name, header in shipped_headers().items() if header.classes)]
    classes = code.section("classes")
    if len(ways) > 1:
        message = f"`{ways[0]}` and `{ways[1]}` both say what the classes are"
        log.error("conflict", message, code.at(ways[1]), "keep one of the two")
    elif ways in ([], ["classes"]) and not classes.entries and not code.is_damaged():
        fix = "add `classes: {mild: {}, severe: {}}`, or `classes_of: en206`"
        log.error("missing-key", "the code has no classes", code.location, fix)
    elif (other := code.text("classes_of")) and other not in known:
        message = f"no code's classes are named `{excerpt(other)}`"
        log.error("unknown-name", message, code.at("classes_of"), suggest(other, known))
    seen: dict[str, str] = {}
    for name, at in classes.names.items():
        if not _CLASS.fullmatch(name) or seen.setdefault(choice_key(name), name) != name:
            fix = "use letters, digits and hyphens, and names that differ by more than their case"
            log.error("bad-name", f"`{excerpt(name)}` cannot be the name of a class", at, fix)
