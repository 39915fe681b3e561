"""What to change in the files so that the spec says what a trial does, and what comes of that change."""

import difflib
from collections.abc import Iterator
from typing import NamedTuple

import yaml

from sldc._workbench.trial import Trial
from sldc.compiler.checking.case import Detail
from sldc.compiler.diagnostics import Location, Log, ReadError
from sldc.compiler.pipeline.compiling import Effort
from sldc.compiler.reading.files import Files, Store
from sldc.compiler.reading.includes import load_tree
from sldc.compiler.reading.overrides import apply_overrides
from sldc.compiler.reading.source_edits import edited_sources
from sldc.compiler.reading.tree_text import differing_keys
from sldc.compiler.reading.yaml_tree import Mapping
from sldc.compiler.results.compiled import Compiled


class Edit(NamedTuple):
    """`new` replaces `old`, which starts at `line`. If `old` is empty, it goes in before that line."""

    path: str
    line: int
    old: str
    new: str


class Offer(NamedTuple):
    """An anchor carries the edits to the keys in `side_effects`.

    `outcome` is the edited design, where it may differ from the trial.
    """

    edits: list[Edit]
    side_effects: list[str]
    outcome: Compiled | None


class _Edited(NamedTuple):
    texts: dict[str, str]
    others: Store

    def read(self, name: str, limit: int) -> bytes:
        return self.texts[name].encode() if name in self.texts else self.others.read(name, limit)


def offer(trial: Trial) -> Offer | None:
    """The edits are made on a copy, and read back. None if no sound ones are found."""
    assert trial.compiled
    if trial.compiled.schedules:  # its cells are no YAML
        return None
    saved, name = trial.saved, trial.compiled.spec_name
    files = Files(saved.snapshot)
    stated = load_tree(name, saved.content, files, Log())
    sources = dict(files.sources)
    try:
        wanted, applied = apply_overrides(stated, trial.overrides, files, Log())
        texts = edited_sources(sources, wanted, (each.steps for each in applied))
        store = _Edited(texts, saved.snapshot)
        content = texts[name].encode() if name in texts else saved.content
        side_effects = differing_keys(wanted, _tree(name, content, store))
    except (yaml.YAMLError, ReadError):
        return None
    outcome = None
    if side_effects or trial.compiled.open_findings:  # a reason in the spec holds for an edit
        outcome = saved.compile(Effort(Detail.MARGIN, focus=trial.face), edited=(content, store))[0].compiled
        if outcome is None:
            return None
    paths = {file: trial.run.path_of(Location(file, 1, 1)) for file in texts}
    edits = [edit for file, path in paths.items() for edit in _edits(path, sources[file], texts[file])]
    return Offer(edits, side_effects, outcome)


def _tree(name: str, content: bytes, store: Store) -> Mapping:
    log = Log()
    tree = load_tree(name, content, Files(store), log)
    if log.error_count:
        raise yaml.YAMLError
    return tree


def _edits(path: str, before: str, after: str) -> Iterator[Edit]:
    """From the last line up, so that no edit moves the line of the next."""
    old, new = before.split("\n"), after.split("\n")
    for kind, start, end, new_start, new_end in reversed(
        difflib.SequenceMatcher(None, old, new).get_opcodes()
    ):
        if kind != "equal":
            yield Edit(path, start + 1, "\n".join(old[start:end]), "\n".join(new[new_start:new_end]))
