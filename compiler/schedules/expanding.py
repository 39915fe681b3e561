"""Each `schedule` of a spec's tree, read into the `elements` beside it."""

from collections.abc import Iterable
from functools import partial

from sldc.compiler.diagnostics import Log, ReadError, excerpt, suggest
from sldc.compiler.reading.files import Files
from sldc.compiler.reading.yaml_tree import Mapping, Node, Scalar
from sldc.compiler.results.schedules import Schedule, ScheduleSheet
from sldc.compiler.results.vocabulary import Attachment
from sldc.compiler.schedules.elements import Elements
from sldc.compiler.schedules.headings import IGNORED, column_of, kinds
from sldc.compiler.schedules.members import Names
from sldc.compiler.schedules.rows import Layout, lay_out
from sldc.compiler.schedules.sheets import sheets_of
from sldc.compiler.schedules.telling import (
    locate,
    tell_columns,
    tell_life,
    tell_remarks,
    tell_rows,
    tell_types,
    tell_unrated,
)
from sldc.compiler.schedules.words import words_of


def expand_schedules(tree: Mapping, files: Files, log: Log) -> list[Schedule]:
    """A `schedule` that is itself written wrongly is left for the validation to report."""
    names, found = Names(_inner(tree, "zones").entries, _inner(tree, "mixes").entries), []
    for name, (_, structure) in _inner(tree, "structures").entries.items():
        stated = _inner(structure, "schedule")
        _, file = stated.entries.get("file", (None, None))
        if isinstance(structure, Mapping) and isinstance(file, Scalar):
            elements = Mapping(stated.location)
            elements.entries = dict(_inner(structure, "elements").entries)
            structure.entries["elements"] = stated.location, elements
            try:
                path = files.resolve(file.text, file.location.file)
                _, life = structure.entries.get("service_life", (None, None))
                found.append(
                    _read(
                        name,
                        life.text if isinstance(life, Scalar) else "",
                        Attachment(path, files.read(path)),
                        stated,
                        elements,
                        names,
                        log,
                    )
                )
            except ReadError as error:
                log.caught(error, file.location)
                elements.broken = True
    return found


def _inner(node: Node, key: str) -> Mapping:
    inner = node.entries.get(key, (None, None))[1] if isinstance(node, Mapping) else None
    return inner if isinstance(inner, Mapping) else Mapping(node.location)


def _read(
    structure: str, life: str, file: Attachment, stated: Mapping, elements: Mapping, names: Names, log: Log
) -> Schedule:
    _, wanted = stated.entries.get("sheet", (None, None))
    grids, mapped = (
        sheets_of(file, wanted.text if isinstance(wanted, Scalar) else None),
        _mapped(_inner(stated, "columns"), log),
    )
    files = {title: f"{file.name}[{title}]" if title else file.name for title in grids}
    layouts = {title: lay_out(files[title], title, grid, mapped, log) for title, grid in grids.items()}
    rows = [row for layout in layouts.values() for row in layout.members]
    if not rows:
        message = f"`{file.name}` has no members below a row of headings"
        widest = max(
            (row for grid in grids.values() for row in list(grid.rows.values())[:20]),
            key=lambda row: sum(map(bool, row)),
            default=[],
        )
        if unknown := [f"`{excerpt(text)}`" for text in widest if text and not column_of(text).holds]:
            message += f"; these are no known headings: {', '.join(unknown[:20])}"
        raise ReadError("schedule", message, "head its columns like `Mark`, `Type`, `Bar` and `Exposure`")
    _refuse_idle_columns(_inner(stated, "columns"), layouts.values(), log)
    gathered, sheets = Elements(rows, names, log), []
    gathered.add_to(elements)
    for title, layout in layouts.items():
        log.reworded[files[title]] = partial(locate, title, layout)
        tell_columns(files[title], layout, log)
        tell_remarks(grids[title], layout, log)
        tell_life(files[title], grids[title], layout, life, log)
        tell_rows(files[title], grids[title], layout, log)
        members = {line: each for (name, line), each in gathered.places.items() if name == files[title]}
        ours = (
            index for columns in layout.columns for index, each in enumerate(columns) if each.holds == "ours"
        )
        width = min(ours, default=max(map(len, grids[title].rows.values()), default=0))
        sheets += [ScheduleSheet(title, grids[title].rows, layout.headings, members, width)] * bool(members)
    tell_unrated(rows, log)
    tell_types(gathered.types, rows[0].at._replace(line=rows[0].heading), log)
    return Schedule(structure, file.name, file.content, next(iter(grids.values())).delimiter, tuple(sheets))


def _mapped(columns: Mapping, log: Log) -> dict[str, str]:
    """It may be written either way round: `Ref: mark`, or `mark: Ref`."""
    known, mapped = {" ".join(words_of(each)): each for each in (*kinds(), IGNORED)}, {}
    for heading, (at, value) in columns.entries.items():
        if isinstance(value, Scalar):
            first, second = (" ".join(words_of(each)) for each in (heading, value.text))
            first, second = (first, second) if second in known else (second, first)
            if second in known:
                mapped[first] = known[second]
            else:
                log.error(
                    "unknown-name",
                    f"a schedule has no column `{excerpt(value.text)}`",
                    at,
                    suggest(value.text, known.values()),
                )
    return mapped


def _refuse_idle_columns(columns: Mapping, layouts: Iterable[Layout], log: Log) -> None:
    headings = {
        words_of(each.heading): each.heading
        for layout in layouts
        for listed in layout.columns
        for each in listed
        if each.heading
    }
    for heading, (at, value) in columns.entries.items():
        if isinstance(value, Scalar) and not {words_of(heading), words_of(value.text)} & headings.keys():
            log.error(
                "unknown-name",
                f"no column is headed `{excerpt(heading)}`",
                at,
                suggest(heading, headings.values()),
            )
