"""Values that replace those of a spec for one run. They enter the tree before anything is validated."""

import re
from collections import Counter
from collections.abc import Sequence as Items
from functools import cached_property

from sldc.compiler.diagnostics import OVERRIDES, Diagnostic, Location, Log, ReadError, excerpt, suggest
from sldc.compiler.reading import yaml_tree
from sldc.compiler.reading.files import Files
from sldc.compiler.reading.grammar import JUSTIFIED, Field, choice_key, grammar
from sldc.compiler.reading.override_inheritance import (
    MEANS,
    has_scatter,
    inherit_scatters,
    is_random,
    lost_parts,
    with_scatter_of,
    with_unchanged_parts_of,
)
from sldc.compiler.reading.quantities import split_quantity
from sldc.compiler.reading.tree_text import as_text, walk
from sldc.compiler.reading.yaml_tree import Mapping, Node, Scalar, Sequence
from sldc.compiler.results.display import joined
from sldc.compiler.results.vocabulary import Override

_FIXED = {
    "sldc": "it decides whether the review gates",
    "include": "the includes are read first",
    "requirements": "they are the owner's",
}
_REMOVAL = "null"
_LONGEST_KEY = 1000


def apply_overrides(
    tree: Mapping, wanted: Items[tuple[str, str]], files: Files, log: Log
) -> tuple[Mapping, tuple[Override, ...]]:
    """Each value is YAML text. Together they count as one more file, with a line for each."""
    if not wanted:
        return tree, ()
    lines = [" ".join(f"{key}={value}".splitlines()) for key, value in wanted]
    files.sources[OVERRIDES] = "\n".join(lines)
    applied: dict[str, Override] = {}
    stated, stored = _Statements(tree), tree
    for number, line in enumerate(lines, 1):
        key, text = line[: len(wanted[number - 1][0])], line[len(wanted[number - 1][0]) + 1 :]
        try:
            edit = _Edit(key, text.strip(), number, log)
            edited = edit.applied_to(tree)
            _refuse_repetition(edit.path, applied)
        except ReadError as error:
            log.caught(error, Location(OVERRIDES, number, 1))
            continue
        tree, applied[edit.path] = edited, edit.outcome(stated)
        log.add(_note(applied[edit.path], number, edit.dropped))
    inherit_scatters(stored, tree, log)
    return tree, tuple(applied.values())


class _Statements:
    """The keys under which each value stands; an anchor puts one under several."""

    def __init__(self, tree: Mapping) -> None:
        self._tree = tree

    @cached_property
    def _uses(self) -> Counter[int]:
        return Counter(id(node) for _, node in walk(self._tree, ""))

    def keys_of(self, node: Node | None) -> list[str]:
        return [key for key, each in walk(self._tree, "") if each is node] if self._uses[id(node)] > 1 else []


class _Edit:
    """It copies what it changes, since an anchor may share that with other keys."""

    def __init__(self, key: str, text: str, line: int, log: Log) -> None:
        self._key, self._text, self._line = key, text, line
        self._value = _parse(text, Location(OVERRIDES, line, len(key) + 2), log)
        self._steps: list[str] = []
        self._old: Node | None = None
        self._keeps_scatter = False
        self.dropped: list[str] = []  # the parts of the replaced value that the new one lacks

    @property
    def path(self) -> str:
        return "".join(each if each[0] == "[" else f".{each}" for each in self._steps)[1:]

    def applied_to(self, tree: Mapping) -> Mapping:
        first = re.split(r"[.\[]", self._key)[0]
        if first in _FIXED:
            raise _refusal(f"`{first}` cannot be overridden, as {_FIXED[first]}", "edit the file")
        if first == "waivers" and (self._value or "." in self._key):
            raise _refusal(
                "a waiver cannot be overridden, as someone has approved it",
                "edit the file, or remove it with `null`",
            )
        if len(self._key) > _LONGEST_KEY:
            raise _refusal(f"the key has more than {_LONGEST_KEY} characters", "correct it")
        return self._in_mapping(tree, grammar().object("spec"), self._key)

    def outcome(self, stated: _Statements) -> Override:
        old = self._old
        return Override(
            self._key,
            tuple(self._steps),
            self._text,
            as_text(old) if old else "",
            tuple(key for key in stated.keys_of(old) if key != self.path),
            self._keeps_scatter,
        )

    def _here(self, rest: str) -> Location:
        return Location(OVERRIDES, self._line, len(self._key) - len(rest) + 1)

    def _within(self, node: Node, field: Field | None, rest: str) -> Node:
        if isinstance(node, Sequence) or rest.startswith("["):
            return self._in_list(node, field, rest)
        field = _as_mapping(field)
        if isinstance(node, Scalar):
            node = self._spelled_out(node, field, rest)
        if field and field.form == "mitigation":
            field = _method_of(node)
        elif field and field.form == "random":
            field = grammar().object("random-variable")
        return self._in_mapping(node, field, rest)

    def _in_list(self, node: Node, field: Field | None, rest: str) -> Node:
        items: list[Node] = list(node.items) if isinstance(node, Sequence) else [node]
        match = re.match(r"\[(\d{1,9})\](?:\.|$|(?=\[))", rest)
        index, after = (int(match[1]), rest[match.end() :]) if match else (0, rest)
        if index >= len(items) or (not match and (len(items) > 1 or rest[0] == "[")):
            fix = f"choose one, from `{self.path}[0]` to `{self.path}[{len(items) - 1}]`"
            raise _refusal(f"`{self.path}` lists {len(items)}", fix, self._here(rest))
        self._steps += [f"[{index}]"] * isinstance(node, Sequence)
        if after:
            items[index] = self._within(items[index], field, after)
        else:
            self._old = items[index]
            self.dropped = list(lost_parts(self._old, self._value)) if self._value else []
            items[index : index + 1] = (
                [with_unchanged_parts_of(self._old, self._value)] if self._value else []
            )
        copy = Sequence(node.location)
        copy.items = items
        return copy

    def _in_mapping(self, node: Mapping, field: Field | None, rest: str) -> Mapping:
        name, after = self._next_name(node, field, rest)
        here, copy = self._here(rest), _copied(node)
        inner = field and (field.parts[0] if field.form == "named" else field.keys.get(name))
        self._steps.append(name)
        at, old = node.entries.get(name, (here, None))
        if after:
            new = self._within(old or Mapping(here), inner, after)
            is_one_value = inner is not None and _is_one_value(inner, field)
            copy.entries[name] = here if is_one_value and not self._changes_nothing else at, new
        elif self._value is None:
            if old is None:
                raise _refusal(f"there is no `{self.path}` to remove", suggest(name, node.entries), here)
            self._old = copy.entries.pop(name)[1]
        else:
            new = self._replacing(old, inner)
            copy.entries[name] = (at, old) if old and self._changes_nothing else (here, new)
        return copy

    def _replacing(self, old: Node | None, field: Field | None) -> Node:
        """A single value is the mean, and leaves a stated scatter as it is."""
        assert self._value
        self._old, new = old, self._value
        if not isinstance(new, Scalar):
            self.dropped = list(lost_parts(old, new))
            return with_unchanged_parts_of(old, new)
        kept = with_scatter_of(old, new, field)
        self._keeps_scatter = kept is not new and has_scatter(kept)
        self.dropped = list(lost_parts(old, kept)) if new.text.casefold() != "solve" else []
        if isinstance(old, Mapping) and isinstance(kept, Mapping) and not self.dropped:
            for key in (each for each in MEANS if each in kept.entries):
                self._old = old.entries.get(key, (None, None))[1]
                self._steps.append(key)
        return kept

    @property
    def _changes_nothing(self) -> bool:
        """Then the spec's own statement stays, and its reason with it."""
        old, new = self._old, self._value
        if not (isinstance(old, Scalar) and isinstance(new, Scalar)):
            return old is not None and new is not None and as_text(old) == as_text(new)
        try:
            return old.text == new.text or split_quantity(old.text) == split_quantity(new.text)
        except ReadError:
            return False

    def _next_name(self, node: Mapping, field: Field | None, rest: str) -> tuple[str, str]:
        """A name may hold a dot, so the longest that fits is taken."""
        fitting = [name for name in node.entries if rest == name or rest.startswith((f"{name}.", f"{name}["))]
        typed = max(fitting, key=len, default=rest if self._steps[-1:] == [JUSTIFIED] else "")
        typed = typed or re.split(r"[.\[]", rest)[0]
        after = rest[len(typed) :]
        if not typed or after == ".":
            fix = "write it like `mixes.marine.w_cm`"
            raise _refusal(f"`{excerpt(self._key)}` is not a key", fix, self._here(rest))
        if field and field.form == "named" and typed not in node.entries:
            message = f"`{self.path}` has no `{excerpt(typed)}`"
            raise ReadError("unknown-name", message, suggest(typed, node.entries), self._here(rest))
        others = field.other_names if field and field.form == "object" else {}
        same = (name for name in node.entries if others.get(name, name) == others.get(typed, typed))
        return next(same, typed), after.removeprefix(".")

    def _spelled_out(self, node: Scalar, field: Field | None, rest: str) -> Mapping:
        mapping = Mapping(node.location)
        if not node.is_null:
            key = {"mitigation": "method", "random": "mean"}.get(field.form if field else "")
            if key is None:
                fix = f"set `{self.path}` itself"
                raise _refusal(f"`{self.path}` is a single value, with no keys", fix, self._here(rest))
            mapping.entries["nominal" if key == "mean" and rest == "nominal" else key] = node.location, node
        return mapping


def _parse(text: str, at: Location, log: Log) -> Node | None:
    """None stands for a removal. Plain text is taken whole, so that a `#` starts no comment."""
    if not text:
        fix = f"give it one; `{_REMOVAL}` removes the key"
        raise ReadError("no-value", "the override has no value", fix, at)
    if text == _REMOVAL:
        return None
    is_yaml = text[0] in "{[\"'"
    padding = "\n" * (at.line - 1) + " " * (at.column - 1)
    return yaml_tree.parse(
        padding + (text if is_yaml else "'" + text.replace("'", "''") + "'"), OVERRIDES, log
    )


def _as_mapping(field: Field | None) -> Field | None:
    while field and field.form in ("either", "list"):
        field = next((part for part in field.parts if part.keys or part.parts or part.form == "random"), None)
    return field


def _is_one_value(field: Field, parent: Field | None) -> bool:
    """Whether one reason may answer for all of it, as for a random variable or a binder."""
    is_entry = parent is None or parent.form == "named" or parent.object_name == "spec"
    return is_random(field) or (field.form == "object" and not is_entry and field.name != "mitigation")


def _method_of(node: Mapping) -> Field | None:
    named = node.entries.get("method", (None, None))[1]
    typed = choice_key(named.text) if isinstance(named, Scalar) else "governed-by"
    return next((field for name, field in grammar().methods.items() if choice_key(name) == typed), None)


def _copied(node: Mapping) -> Mapping:
    copy = Mapping(node.location)
    copy.entries, copy.broken, copy.clashes = dict(node.entries), node.broken, node.clashes
    copy.in_braces = node.in_braces
    return copy


def _refuse_repetition(path: str, applied: dict[str, Override]) -> None:
    """A later override may add to an earlier one, but not undo it."""
    for earlier, override in applied.items():
        if earlier == path or earlier.startswith((f"{path}.", f"{path}[")):
            raise ReadError("repeated-key", f"`{override.key}` is set already", "keep one of the two")
        removed = re.fullmatch(r"(.*\[)(\d+)\]", earlier) if override.value == _REMOVAL else None
        later = removed and re.match(re.escape(removed[1]) + r"(\d+)", path)
        if removed and later and int(later[1]) >= int(removed[2]):
            raise _refusal(
                f"`{override.key}` has moved the items of this list", "remove the later items first"
            )


def _refusal(message: str, fix: str, location: Location | None = None) -> ReadError:
    return ReadError("override", message, fix, location)


def _note(override: Override, line: int, dropped: Items[str]) -> Diagnostic:
    """It is a warning if the override takes more away than it may seem to."""
    message = f"`{override.key}` is " + ("removed" if override.value == _REMOVAL else f"`{override.value}`")
    message += " in this run" + ", with the stated scatter" * override.keeps_scatter
    message += (
        f"; the spec has `{excerpt(override.stated)}`" if override.stated else "; the spec has none there"
    )
    if override.shared_with:
        others = ", ".join(f"`{key}`" for key in override.shared_with[:3])
        message += f". An anchor gives that to {others}{' and more' * (len(override.shared_with) > 3)} too"
        message += ", where it stays"
    if not dropped:
        return Diagnostic("note", "override", message, Location(OVERRIDES, line, 1), "")
    message += f". The run goes without its {joined([f'`{excerpt(key)}`' for key in dropped[:20]])}"
    message += " and more" * (len(dropped) > 20)
    fix = "to keep them, override one key at a time, or give them again"
    return Diagnostic("warning", "override", message, Location(OVERRIDES, line, 1), fix)
