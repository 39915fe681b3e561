"""From format 1 to format 2, by the smallest edits to the text. Comments, layout and encoding stay."""

import json
import math
import re
from collections.abc import Iterator
from itertools import starmap
from typing import NamedTuple

from sldc.compiler.budget import Budget
from sldc.compiler.checking.case import Detail
from sldc.compiler.decoding import decode, decode_exactly
from sldc.compiler.diagnostics import Location, Log, ReadError, SpecError
from sldc.compiler.field_data.measurements import measured
from sldc.compiler.pipeline.compiling import Effort, compile_spec
from sldc.compiler.pipeline.gate import Gate
from sldc.compiler.reading import yaml_tree
from sldc.compiler.reading.chloride_basis import BarePercent
from sldc.compiler.reading.document import read_document
from sldc.compiler.reading.files import Files, Store
from sldc.compiler.results.compiled import Compiled
from sldc.compiler.review.waivers import needed_keys

_UNIT = 'unit: "% binder"'

_UNLIMITED = Gate(max_work=math.inf)  # only its owner rewrites a spec


class Migration(NamedTuple):
    """`files` holds those that change.

    `compiled` is the spec in format 2, and None for a calibration grid.
    """

    files: dict[str, bytes]
    compiled: Compiled | None
    notes: tuple[str, ...] = ()


class _Edit(NamedTuple):
    """Replaces the first match of `old` from `location` on. Decoding adds and drops no such text."""

    location: Location
    old: str
    new: str


class _Rewritten:
    def __init__(self, store: Store, files: dict[str, bytes]) -> None:
        self._store, self._files = store, files

    def read(self, name: str, limit: int) -> bytes:
        return self._files[name] if name in self._files else self._store.read(name, limit)


def migrate(name: str, data: bytes, store: Store) -> Migration:
    """Raises SpecError if the spec is wrong, or if a calculated value would change.

    Nothing is written here.
    """
    log, files, is_grid = Log(), Files(store), _is_grid(name, data)
    # A spec whose version was raised by hand is mended like any other.
    document = read_document(
        name,
        data,
        "calibration" if is_grid else "spec",
        files,
        log,
        measured,
        lenient=True,
        budget=Budget(math.inf),
    )
    if log.error_count:
        raise SpecError(log.sorted(), files.sources)
    versions = [edit for file, text in files.sources.items() for edit in _version_edits(file, text)]
    effort, is_old = Effort(Detail.VERDICT), document.root.integer("sldc", 1) == 1
    before = compile_spec(name, data, store, effort, _UNLIMITED) if is_old and not is_grid else None
    bounds = list(_waiver_edits(before)) if before else []
    edits = [*versions, *map(_basis_edit, document.bare_percents), *(edit for edit, _ in bounds)]
    rewritten = {
        file: _edited(data if file == name else files.read(file), text, own)
        for file, text in files.sources.items()
        if (own := [edit for edit in edits if edit.location.file == file])
    }
    if is_grid:
        return Migration(rewritten, None)
    try:
        after = compile_spec(
            name, rewritten.get(name, data), _Rewritten(store, rewritten), effort, _UNLIMITED
        )
    except SpecError:
        if before is None:
            raise
        after = None
    if after is None or (before and _essence(before) != _essence(after)):
        message = "the rewritten spec would not say the same, so nothing was written"
        fix = (
            "make the changes by hand: `sldc: 2`, `% binder` after each chloride content, "
            "and bounds on each waiver, which cannot be added to one that shares its keys through `<<`"
        )
        log.error("migration", message, document.root.at("sldc"), fix)
        raise SpecError(log.sorted(), files.sources)
    return Migration(rewritten, after, tuple(note for _, note in bounds))


def _essence(compiled: Compiled) -> object:
    return compiled.document, [(check.status, check.values) for check in compiled.checks]


def _is_grid(name: str, data: bytes) -> bool:
    try:
        root = yaml_tree.parse(decode(data).text, name, Log())
    except ReadError:
        return False
    return isinstance(root, yaml_tree.Mapping) and "name" in root.entries and "structures" not in root.entries


def _version_edits(file: str, text: str) -> list[_Edit]:
    root = yaml_tree.parse(text, file, Log())
    assert isinstance(root, yaml_tree.Mapping)
    _, version = root.entries.get("sldc", (None, None))
    is_old = isinstance(version, yaml_tree.Scalar) and version.text != "2"
    return [_Edit(version.location, "1", "2")] if version and is_old else []


def _waiver_edits(compiled: Compiled) -> Iterator[tuple[_Edit, str]]:
    """Each waiver is bound to today's value. One for several failures becomes one for each."""
    text, checks = compiled.sources[compiled.spec_name], {check.id: check for check in compiled.checks}
    root = yaml_tree.parse(text, compiled.spec_name, Log())
    assert isinstance(root, yaml_tree.Mapping)
    listed = root.entries.get("waivers", (None, None))[1]
    nodes = listed.items if isinstance(listed, yaml_tree.Sequence) else [listed] * bool(listed)
    for node, waiver in zip(nodes, compiled.waivers, strict=True):
        assert isinstance(node, yaml_tree.Mapping)
        check = checks.get(waiver.check)
        failing = {each.id: each for each in check.criteria if each.holds is False} if check else {}
        wanted = [needed_keys(check, failing[name]) for name in waiver.criteria] if check else []
        if missing := {key: value for key, value in (wanted or [{}])[-1].items() if key not in node.entries}:
            glue = ", " if node.in_braces else "{newline}"
            new = "".join(_literal(_entry(*item)) + glue for item in missing.items()) + "{old}"
            note = (
                f"The waiver of {waiver.check} now has {', '.join(_entry(*item) for item in missing.items())}"
            )
            yield _Edit(node.entries["reason"][0], "[\"']?reason", new), note
        if wanted[:-1]:
            shared = {"reason": waiver.reason, "approver": waiver.approver} | (
                {"expires": waiver.expires} if waiver.expires else {}
            )
            copies = [
                ", ".join(starmap(_entry, ({"check": waiver.check} | keys | shared).items()))
                for keys in wanted[:-1]
            ]
            note = (
                f"The waiver of {waiver.check} covered {len(wanted)} failures, and is now one for each. "
                "Delete those that were never approved"
            )
            yield _before_item(node, [f"{{{copy}}}" for copy in copies], text), note


def _before_item(node: yaml_tree.Mapping, items: list[str], text: str) -> _Edit:
    _, line, column = node.location
    start = text.split("\n")[line - 1][: column - 1]
    glue = "{line_end}" + start if start.strip() == "-" else ", "
    first = r"\{" if node.in_braces else "[\"']?" + re.escape(next(iter(node.entries)))
    return _Edit(node.location, first, "".join(_literal(item) + glue for item in items) + "{old}")


def _entry(key: str, text: str) -> str:
    is_plain = key in ("accepted", "failures", "expires")
    return f"{key}: {text if is_plain else json.dumps(text, ensure_ascii=False)}"


def _literal(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")


def _basis_edit(bare: BarePercent) -> _Edit:
    if bare.place == "value":
        return _Edit(bare.location, r"(?i:wt[ ]*)?[%％﹪]\.?", "% binder")
    return _Edit(
        bare.location,
        "[\"']?file",
        f"{_UNIT}{', ' if bare.place == 'file in braces' else '{newline}'}{{old}}",
    )


def _edited(data: bytes, decoded: str, edits: list[_Edit]) -> bytes:
    text, encoding = decode_exactly(data)
    line_ends = [0, *(match.end() for match in re.finditer(r"\r\n?|\n", text))]
    lines = decoded.split("\n")
    replacements: dict[tuple[int, int], str] = {}
    for (_, line, column), old, new in dict.fromkeys(edits):
        # Columns count in the tidied text, so the match is found by its number on the line.
        earlier = len(re.findall(old, lines[line - 1][: column - 1]))
        matches = re.compile(old).finditer(text, line_ends[line - 1])
        match = next(each for index, each in enumerate(matches) if index == earlier)
        line_end = "\r\n" if "\r\n" in text else "\n"
        # Two edits at one place both go before what was there.
        earlier_edit = replacements.get(match.span(), match[0])
        replacements[match.span()] = new.format(
            line_end=line_end, newline=line_end + " " * (column - 1), old=earlier_edit
        )
    for (start, end), new in sorted(replacements.items(), reverse=True):
        text = text[:start] + new + text[end:]
    return text.encode(encoding)
