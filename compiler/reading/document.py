"""One YAML document, read as far as its errors allow."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from sldc.compiler import limits
from sldc.compiler.budget import Budget
from sldc.compiler.diagnostics import Location, Log, ReadError, SpecError
from sldc.compiler.reading import chloride_basis
from sldc.compiler.reading.chloride_basis import BarePercent
from sldc.compiler.reading.data_work import count_data_work
from sldc.compiler.reading.files import Files, Folder, Memory, read_file
from sldc.compiler.reading.grammar import Grammar, grammar
from sldc.compiler.reading.includes import FORMATS, load_tree
from sldc.compiler.reading.overrides import apply_overrides
from sldc.compiler.reading.own_codes import language_with
from sldc.compiler.reading.random_variables import DataReader
from sldc.compiler.reading.sections import Section
from sldc.compiler.reading.validation import TooManyErrors, validate
from sldc.compiler.reading.yaml_tree import Mapping, Scalar
from sldc.compiler.results.vocabulary import Override


class Document(NamedTuple):
    root: Section
    bare_percents: list[BarePercent]
    language: Grammar
    codes: dict[str, Section]  # its own, and those of the owner that it lacks
    overrides: tuple[Override, ...]


def read_main_file(path: Path) -> bytes:
    """Raises SpecError. A link is followed only within the project, like any other file's."""
    try:
        return Folder(path.parent).read(path.name, limits.FILE_BYTES)
    except ReadError as error:
        raise _unreadable(error, path.name) from None


def name_beside(spec: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path, spec.parent)).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()


def read_beside(spec: Path, path: Path) -> tuple[str, bytes]:
    """A file that the command names, wherever it lies, with its name from the spec's folder."""
    name = name_beside(spec, path)
    try:
        return name, read_file(path, str(path), limits.FILE_BYTES)
    except ReadError as error:
        raise _unreadable(error, name) from None


def _unreadable(error: ReadError, name: str) -> SpecError:
    log = Log()
    log.caught(error, Location(name, 1, 1))
    return SpecError(log.sorted(), {})


def read_document(
    name: str,
    data: bytes,
    object_name: str,
    files: Files,
    log: Log,
    read_data: DataReader,
    lenient: bool = False,
    budget: Budget | None = None,
    owner_codes: dict[str, Section] | None = None,
    overrides: Sequence[tuple[str, str]] = (),
    expand: Callable[[Mapping], object] = id,
) -> Document:
    """Raises SpecError if nothing can be read; other errors stay in the log.

    `lenient` lets a bare % pass. `expand` may add to the tree what other files hold.
    """
    start = Location(name, 1, 1)
    try:
        expand(tree := load_tree(name, data, files, log))
        tree, applied = apply_overrides(tree, overrides, files, log)
        count_data_work(tree, files, budget or Budget())
        _, version = tree.entries.get("sldc", (start, None))
        if isinstance(version, Scalar) and version.text.isdigit() and version.text not in FORMATS:
            message = f"this release reads formats {' and '.join(FORMATS)}, not format {version.text[:20]}"
            raise ReadError(
                "format", message, f"upgrade sldc, or write `sldc: {FORMATS[-1]}`", version.location
            )
        codes = (owner_codes or {}) | _own_codes(tree, object_name, files, log, read_data)
        language = language_with(codes, log)
        root, bare_percents = validate(tree, object_name, language, files, log, read_data)
        for bare in bare_percents[: limits.ERRORS] if root.integer("sldc", 1) > 1 and not lenient else ():
            chloride_basis.refuse(bare, log)
        return Document(root, bare_percents, language, codes, applied)
    except ReadError as error:
        log.caught(error, start)
    except TooManyErrors:
        message = f"reading stopped after {limits.ERRORS} errors"
        log.error("limit", message, start, "mend these and run again")
    raise SpecError(log.sorted(), files.sources)


def read_codes(name: str, data: bytes, files: Files, log: Log) -> tuple[Grammar, dict[str, Section]]:
    """Only the codes of a spec, or of a file that one includes. Raises SpecError if nothing can be read."""
    try:
        codes = _own_codes(load_tree(name, data, files, log), "spec", files, log, lambda stated, *_: stated)
        return language_with(codes, log), codes
    except ReadError as error:
        log.caught(error, Location(name, 1, 1))
    except TooManyErrors:
        pass
    raise SpecError(log.sorted(), files.sources)


def _own_codes(
    tree: Mapping, object_name: str, files: Files, log: Log, read_data: DataReader
) -> dict[str, Section]:
    """They are read first, since their names and classes are words of the rest."""
    if "codes" not in tree.entries or "codes" not in grammar().object(object_name).keys:
        return {}
    alone = Mapping(tree.location)
    alone.entries, alone.broken = {"codes": tree.entries["codes"]}, True  # so that nothing is missing
    return dict(validate(alone, object_name, grammar(), files, log, read_data)[0].named("codes"))


def read_requirements(
    name: str, data: bytes, log: Log, read_data: DataReader
) -> tuple[Document, dict[str, str]]:
    """A file given beside the spec, with its text.

    It stands alone, so that nothing of the spec's can change it.
    """
    files = Files(Memory({}))
    return read_document(name, data, "requirements-file", files, log, read_data), files.sources
