"""The located tree against the grammar. Every error is logged, and reading goes on."""

import re
from typing import Any

from sldc.compiler import limits
from sldc.compiler.diagnostics import Location, Log, Place, ReadError, closest, excerpt, suggest
from sldc.compiler.reading import scalars
from sldc.compiler.reading.chloride_basis import BarePercent, in_variable, is_bare
from sldc.compiler.reading.files import Files
from sldc.compiler.reading.grammar import AUTO, BY_SUBJECT, JUSTIFIED, Field, Grammar, choice_key, grammar
from sldc.compiler.reading.random_variables import DataReader, read_random
from sldc.compiler.reading.reasons import read_justified, read_reason
from sldc.compiler.reading.sections import (
    INVALID,
    Invalid,
    RandomSpec,
    Section,
    SpecValue,
    Stated,
)
from sldc.compiler.reading.shorthands import REFUSED, spelled_out
from sldc.compiler.reading.yaml_tree import Mapping, Node, Scalar, Sequence
from sldc.compiler.results.vocabulary import Attachment, Finding
from sldc.compiler.rules import finding

_CONTAINERS = {"object": Mapping, "named": Mapping, "list": Sequence}


class TooManyErrors(Exception):  # noqa: N818 - it ends the reading; the errors are in the log
    pass


def validate(
    root: Mapping, object_name: str, language: Grammar, files: Files, log: Log, read_data: DataReader
) -> tuple[Section, list[BarePercent]]:
    reader = _Reader(language, files, log, read_data)
    section = reader.section(root, language.object(object_name), root.location)
    section.findings = tuple(reader.findings)
    return section, list(reader.bare_percents)


class _Reader:
    def __init__(self, language: Grammar, files: Files, log: Log, read_data: DataReader) -> None:
        self._language = language
        self._files, self._log, self._read_data = files, log, read_data
        self.bare_percents: dict[BarePercent, None] = {}
        self.findings: dict[Finding, None] = {}
        self._shared: dict[tuple[int, Field], Any] = {}

    def stated(self, node: Node, field: Field, key_location: Location) -> Stated[Any]:
        """A scalar is located at its value, anything larger at its key."""
        location = node.location if type(node) is Scalar and node.text else key_location
        if node is REFUSED:
            return Stated(INVALID, key_location)
        try:
            if type(node) is Scalar or not node.shared:  # type: ignore[union-attr]
                return Stated(self._value(node, field, location), location)
            key = (id(node), field)
            if key not in self._shared:
                self._shared[key] = self._value(node, field, location)
            return Stated(self._shared[key], location)
        except ReadError as error:
            self._log.caught(error, location)
        if self._log.error_count > limits.ERRORS:
            raise TooManyErrors
        return Stated(INVALID, location)

    def section(self, node: Mapping, field: Field, location: Location) -> Section:
        entries = node.entries
        if field.object_name in BY_SUBJECT:
            entries = self._respelled(node, field)
        elif field.shorthands or field.other_names:
            entries = spelled_out(entries, field, self._log)
        section = Section(field, location, broken=node.broken)
        if JUSTIFIED in entries:
            section.reasons = read_justified(entries[JUSTIFIED][1], field, self._log)
        unknown = [key for key in entries if key != JUSTIFIED and key not in field.keys]
        missing = [key for key in field.required if key not in entries]
        for key, (key_location, value) in entries.items():
            if key in field.keys:
                section.entries[key] = self.stated(value, field.keys[key], key_location)
        self._note_clashes(node, location)
        if "cube_strength" in section.entries or "strength" in section.entries:
            self._follow_headings(section)
        for key in unknown:
            self._unknown_key(key, entries[key][0], section)
        for key in missing:
            if key not in section.entries and not node.broken:
                example = field.keys[key].example or "..."
                self._log.error("missing-key", f"`{key}` is missing", location, f"add `{key}: {example}`")
            section.entries.setdefault(key, Stated(INVALID, location))
        return section

    def _note_clashes(self, node: Mapping, location: Location) -> None:
        for key, first, last in node.clashes:
            message = (
                f"two `<<` keys give `{excerpt(key)}`, on lines {first.line} and {last.line}. "
                "sldc takes the first, and other readers of YAML take the last"
            )
            self.findings[finding("merge-keys-clash", message, Place(location))] = None

    def _follow_headings(self, section: Section) -> None:
        """Readings go under the key that their file shows them to be of."""
        for key, stated in list(section.entries.items()):
            shown = (
                stated.value.data.key_shown
                if isinstance(stated.value, RandomSpec) and stated.value.data
                else ""
            )
            if shown in section.entries:
                message = f"the file of `{key}` holds `{shown}`, which is given too"
                self._log.error("conflict", message, section.at(key), "keep one, or correct the heading")
            elif shown:
                section.entries[shown] = section.entries.pop(key)

    def _value(self, node: Node, field: Field, location: Location) -> Any:
        form = field.form
        if form == "either":
            return self._value(node, _fitting_form(node, field), location)
        if form == "mitigation":
            return self._methods(node, field, location)
        if form == "reason" and not (isinstance(node, Scalar) and node.is_null):
            return read_reason(node, field.name)
        if isinstance(node, Scalar) and node.is_null:
            example = f"like `{field.example}`" if field.example else "a value"
            fix = f"give it {example}, or remove it"
            if field.name in ("diameter", "links"):
                fix += '; a bar size needs quotes, as in `"#5"`, or YAML takes it for a comment'
            raise ReadError("no-value", f"`{field.name}` has no value", fix)
        if form == "list":
            items = node.items if isinstance(node, Sequence) else [node]
            return [self.stated(item, field.parts[0], item.location) for item in items]
        if isinstance(node, Mapping):
            if form == "object":
                return self.section(node, field, location)
            if form == "named":
                return self._named(node, field, location)
            if form == "random":
                return self._variable(node, field, location)
        elif isinstance(node, Scalar) and form not in _CONTAINERS:
            return self._scalar(node.text, field, location)
        raise _wrong_shape(field)

    def _variable(self, node: Mapping, field: Field, location: Location) -> RandomSpec | Invalid:
        stated = self.section(node, grammar().object("random-variable"), location)
        variable = read_random(stated, field, self._log, self._read_data)
        if isinstance(variable, RandomSpec) and variable.data:
            self.findings |= {each._replace(place=Place(location)): None for each in variable.data.findings}
        if field.kind == "chloride" and isinstance(variable, RandomSpec):
            file_key = node.entries["file"][0] if "file" in node.entries else location
            self.bare_percents |= dict.fromkeys(in_variable(stated, variable, file_key, node.in_braces))
        return variable

    def _scalar(self, text: str, field: Field, location: Location) -> SpecValue:
        if field.may_be_auto and choice_key(text) == AUTO:
            return RandomSpec(is_auto=True) if field.form == "random" else AUTO
        if field.kind == "chloride" and is_bare(text):
            self.bare_percents[BarePercent(location, text)] = None
        match field.form:
            case "quantity":
                amount = scalars.read_amount(text, field, location, self._log)
                return amount if field.kind == "chloride" else amount.value
            case "random":
                return RandomSpec(scalars.read_amount(text, field, location, self._log))
            case "choice":
                return scalars.read_choice(text, field)
            case "date":
                return scalars.read_date(text)
            case "flag":
                return scalars.read_flag(text, field)
            case "integer":
                return scalars.read_integer(text, field)
            case "file":
                name = self._files.resolve(text, location.file)
                return Attachment(name, self._files.read(name))
        return scalars.read_text(text, field)

    def _named(self, node: Mapping, field: Field, location: Location) -> Section:
        section = Section(field, location)
        self._note_clashes(node, location)
        for name, (key_location, value) in node.entries.items():
            if not name.strip() or len(name) > limits.NAME_LENGTH or "\n" in name or "\t" in name:
                message = f"a name is one line of 1 to {limits.NAME_LENGTH} characters"
                self._log.error("bad-name", message, key_location, "rename it")
            if (
                name == JUSTIFIED
                and isinstance(value, Mapping)
                and value.entries.keys() - field.parts[0].keys.keys()
            ):
                fix = f"put it inside the entry of `{field.name}` that the reason is for"
                self._log.error("unknown-key", f"`{JUSTIFIED}` cannot stand among names", key_location, fix)
                continue
            section.entries[name] = self.stated(value, field.parts[0], key_location)
            section.names[name] = key_location
        return section

    def _methods(self, node: Node, field: Field, location: Location) -> list[Stated[Any]]:
        """A method's name, a mapping with its options, or a list of either."""
        items = node.items if isinstance(node, Sequence) else [node]
        if not items:
            raise ReadError("no-mitigation", f"`{field.name}` lists no method", "name one")
        methods = []
        for item in items:
            at = item.location if isinstance(node, Sequence) else location
            try:
                methods.append(Stated[Any](self._method(item, field.name, at), at))
            except ReadError as error:
                self._log.caught(error, at)
                methods.append(Stated(INVALID, at))
        return methods

    def _method(self, node: Node, subject: str, location: Location) -> Section:
        language = self._language
        suitable = [name for name, subjects in language.method_subjects.items() if subject in subjects]
        named = node.entries.get("method", (location, None))[1] if isinstance(node, Mapping) else node
        if isinstance(node, Mapping) and named is None and "governed_by" in node.entries:
            named = Scalar("governed_by", True, location)
        if not isinstance(named, Scalar) or named.is_null:
            fix = f"write `{subject}: {suitable[0]}` or `{subject}: {{method: {suitable[0]}, ...}}`"
            raise ReadError("missing-key", f"`{subject}` names no method", fix)
        typed = choice_key(named.text)
        name = next((name for name in language.methods if choice_key(name) == typed), None)
        if name is None:
            message, fix = f"`{excerpt(named.text)}` is not a method", suggest(named.text, suitable)
            if code := language.codes.get(typed):
                fix = f"that code is chosen by {code.chosen_by}"
            raise ReadError("unknown-name", message, fix, named.location)
        if name not in suitable:
            message = f"`{name}` cannot judge `{subject}`"
            raise ReadError("wrong-method", message, "use one of: " + ", ".join(suitable), named.location)
        options = node if isinstance(node, Mapping) else Mapping(location)
        return self.section(options, language.methods[name], location)

    def _respelled(self, node: Mapping, field: Field) -> dict[str, tuple[Location, Node]]:
        """Mechanisms are names, so their letter case is free."""
        entries: dict[str, tuple[Location, Node]] = {}
        for key, entry in node.entries.items():
            name = choice_key(key) if choice_key(key) in field.keys else key
            if name in entries:
                self._log.error("repeated-key", f"`{name}` is given twice", entry[0], "remove one")
            entries[name] = entry
        return entries

    def _unknown_key(self, key: str, location: Location, section: Section) -> None:
        known = section.field.keys
        fix = suggest(key, known)
        if closest(key, [*known, JUSTIFIED]) == JUSTIFIED:
            fix = f"did you mean `{JUSTIFIED}`?"
        elif section.field.object_name == "exclusions" and " " in key:
            fix = "inside {...}, put quotes around a reason that holds a comma"
        elif ":" in key:
            fix = "put a space after the colon"
        elif homes := _homes_of(key):
            fix = f"it belongs in: {', '.join(homes)}; here, {fix}"
        message = f"`{excerpt(key)}` is not a key of `{section.field.name}`"
        self._log.error("unknown-key", message, location, fix)
        if (meant := closest(key, known)) and meant not in section.entries:
            section.entries[meant] = Stated(INVALID, location)
        if self._log.error_count > limits.ERRORS:
            raise TooManyErrors


def _homes_of(key: str) -> list[str]:
    language = grammar()
    methods = [f"method {name}" for name, field in language.methods.items() if key in field.keys]
    objects = [name for name, field in language.objects.items() if key in field.keys]
    return [name for name in objects if not re.fullmatch(".*-options|code-.*", name)] + methods


def _fitting_form(node: Node, field: Field) -> Field:
    """Mappings and lists take the form of their shape; text takes a quantity if it starts as one."""
    if not isinstance(node, Scalar):
        fitting = [part for part in field.parts if _CONTAINERS.get(part.form) is type(node)]
        return (fitting or field.parts)[0]
    numeric = node.text[:1] in tuple("0123456789.,+-−")
    scalar_forms = [part for part in field.parts if part.form not in _CONTAINERS]
    fitting = [part for part in scalar_forms if bool(part.kind) == numeric]
    return (fitting or scalar_forms or field.parts)[0]


def _wrong_shape(field: Field) -> ReadError:
    if field.form == "object":
        fix = "give it keys from: " + ", ".join(field.keys)
        return ReadError("wrong-type", f"`{field.name}` must be a mapping", fix)
    if field.form == "named":
        fix = "write `name: {...}` for each, without dashes"
        return ReadError("wrong-type", f"`{field.name}` must map names to entries", fix)
    fix = f"write it like `{field.example}`" if field.example else "give one value"
    return ReadError("wrong-type", f"`{field.name}` takes a single value", fix)
