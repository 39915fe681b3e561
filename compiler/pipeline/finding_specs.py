"""Which files are specs, which specs read a changed file, and which spec a renamed one was."""

import contextlib
import difflib
import posixpath
import re
from collections.abc import Sequence
from pathlib import Path

from sldc.compiler import limits
from sldc.compiler.decoding import decode
from sldc.compiler.diagnostics import Log, ReadError, SpecError
from sldc.compiler.reading import yaml_tree
from sldc.compiler.reading.document import read_document, read_main_file
from sldc.compiler.reading.files import Files, Folder, git_root
from sldc.compiler.reading.git import git_names
from sldc.compiler.reading.git_revision import Revision

_YAML = (".yaml", ".yml")
_KEYS = {"sldc", "project", "structures"}  # a spec that lacks one is still a spec, and gets its error


def is_spec(name: str, data: bytes) -> bool:
    is_yaml = name.lower().endswith(_YAML)
    try:
        text = decode(data).text
    except ReadError:
        return is_yaml
    if "structures" not in text and "sldc" not in text:
        return False
    try:
        root = yaml_tree.parse(text, name, Log())
    except ReadError:  # only its words can tell
        return (
            is_yaml and len(_KEYS & set(re.findall(r"(\w+)[\"']?\s*:", text))) > 1 and _looks_versioned(text)
        )
    keys = root.entries.keys() if isinstance(root, yaml_tree.Mapping) else set()
    return len(_KEYS & keys) > 1 and (is_yaml or "structures" in keys)


def _looks_versioned(text: str) -> bool:
    return bool(re.search(r"\bsldc[\"']?\s*:\s*[\"']?\d|\bstructures[\"']?\s*:", text))


def specs_touched_by(changed: Sequence[Path], read_by_all: Sequence[Path] = ()) -> list[Path]:
    """The specs among these files, and those that read one of the others, or one that is being deleted."""
    specs = [path for path in changed if _is_spec_file(path)]
    root = git_root(Path.cwd().resolve())
    others = {path.resolve() for path in changed if path not in specs}
    if root is None:
        tracked = [each for folder in {path.parent for path in changed} for each in sorted(folder.glob("*"))]
    else:
        gone = git_names(root, "diff", "--cached", "--name-only", "--no-renames", "--diff-filter=D")
        others |= {root / name for name in gone}
        tracked = [
            root / name for name in git_names(root, "ls-files", "--cached", "--others", "--exclude-standard")
        ]
    seen = {path.resolve() for path in specs}
    others |= {path.resolve() for path in read_by_all if not path.exists()}  # so that it gets its error
    common = [path.resolve() for path in read_by_all]
    for path in tracked if others else ():
        if (
            path.suffix.lower() in _YAML
            and path.is_file()
            and path.resolve() not in seen
            and _is_spec_file(path)
        ):
            seen.add(path.resolve())
            # A submodule or a linked folder changes as a whole.
            if any(others & {file, *file.parents} for file in (*common, *_files_read_by(path))):
                specs.append(path)
    return specs


def former_path(revision: Revision, path: str, content: bytes) -> str | None:
    """Of the specs or results files that have gone since the revision, the most like this one.

    However unlike it is, so that a rewrite cannot hide what was dropped.
    """
    is_results, likeness = path.lower().endswith(".json"), {}
    for name in revision.gone_since():
        if name.lower().endswith(".json" if is_results else (*_YAML, posixpath.splitext(path)[1] or ".yaml")):
            with contextlib.suppress(ReadError):
                old = revision.read(name, limits.RESULTS_BYTES if is_results else limits.FILE_BYTES)
                if b'"checks"' in old if is_results else is_spec(name, old):
                    matcher = difflib.SequenceMatcher(None, old.splitlines(), content.splitlines())
                    likeness[name] = matcher.quick_ratio()
    return max(likeness, key=likeness.__getitem__, default=None)


def _is_spec_file(path: Path) -> bool:
    """A YAML file that cannot be read may be one, and gets its error."""
    try:
        return is_spec(path.name, read_main_file(path))
    except SpecError:
        return path.suffix.lower() in _YAML


class _Recorder(Folder):
    def __init__(self, spec_folder: Path) -> None:
        super().__init__(spec_folder)
        self.asked: list[Path] = []
        self._folder = spec_folder

    def read(self, name: str, limit: int) -> bytes:
        with contextlib.suppress(OSError, RuntimeError, ValueError):
            self.asked.append((self._folder / name).resolve())
        return super().read(name, limit)


def _files_read_by(spec: Path) -> list[Path]:
    store = _Recorder(spec.parent)
    with contextlib.suppress(SpecError):
        read_document(spec.name, read_main_file(spec), "spec", Files(store), Log(), lambda stated, *_: stated)
    return store.asked
