"""The first stage: a spec's bytes to its project."""

import contextlib
import datetime
from collections.abc import Iterator
from typing import NamedTuple

from sldc.compiler.budget import Budget
from sldc.compiler.codes.catalogue import open_catalogue
from sldc.compiler.diagnostics import Log, ReadError, SpecError
from sldc.compiler.field_data.measurements import measured
from sldc.compiler.pipeline.gate import Gate
from sldc.compiler.project.model import Project
from sldc.compiler.project.resolve import resolve
from sldc.compiler.reading.document import Document, read_document, read_requirements
from sldc.compiler.reading.files import Files, Store
from sldc.compiler.reading.sections import Section
from sldc.compiler.reading.yaml_tree import Mapping
from sldc.compiler.results.schedules import Schedule
from sldc.compiler.review.requirements import check_names


class Loaded(NamedTuple):
    """`owner` has the documents that were given beside the spec. `log` goes on through every stage."""

    name: str
    project: Project
    document: Document
    owner: list[Document]
    today: datetime.date
    files: Files
    budget: Budget
    log: Log
    schedules: tuple[Schedule, ...]

    @property
    def requirements(self) -> list[Section]:
        return [each.root.section("requirements") for each in (self.document, *self.owner)]

    def stop_on_errors(self) -> None:
        if self.log.error_count:
            raise SpecError(self.log.sorted(), self.files.sources)


def load(name: str, data: bytes, store: Store, gate: Gate) -> Loaded:
    """Raises SpecError if nothing can be read. Other errors stay in the log, so that one run finds all."""
    log, files, budget = Log(), Files(store), Budget(gate.max_work)
    of_owner = [read_requirements(*each, log, measured) for each in gate.requirements]
    owner = [document for document, _ in of_owner]
    texts = {file: text for _, texts in of_owner for file, text in texts.items()}
    codes = {name: code for each in reversed(owner) for name, code in each.codes.items()}
    schedules: list[Schedule] = []
    try:
        document = read_document(
            name,
            data,
            "spec",
            files,
            log,
            measured,
            budget=budget,
            owner_codes=codes,
            overrides=gate.overrides,
            expand=lambda tree: schedules.extend(_schedules(tree, files, log)),
        )
    except SpecError as error:
        raise SpecError(error.diagnostics, files.sources | texts) from None
    files.sources |= texts
    for each in (document, *owner):
        check_names(each.root.section("requirements"), document.language, log)
    with refusing(document.root, files, log):
        project = resolve(document.root, open_catalogue(document.language, document.codes, log), log)
    return Loaded(
        name,
        project,
        document,
        owner,
        gate.today or datetime.date.today(),
        files,
        budget,
        log,
        tuple(schedules),
    )


def _schedules(tree: Mapping, files: Files, log: Log) -> list[Schedule]:
    _, structures = tree.entries.get("structures", (None, None))
    if not any(
        isinstance(each, Mapping) and "schedule" in each.entries
        for _, each in getattr(structures, "entries", {}).values()
    ):
        return []
    from sldc.compiler.schedules.expanding import expand_schedules

    return expand_schedules(tree, files, log)


@contextlib.contextmanager
def refusing(root: Section, files: Files, log: Log) -> Iterator[None]:
    """A limit that is passed ends the run, with all that is in the log."""
    try:
        yield
    except ReadError as error:
        log.caught(error, root.location)
        raise SpecError(log.sorted(), files.sources) from None
