"""A notice as a CI service shows it: with its level, its file, and an identity that outlasts a commit."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence

from sldc.compiler.diagnostics import Severity
from sldc.renderers.notices import Notice, Run

LEVELS: tuple[Severity, ...] = ("error", "warning", "note")


def notices_by_level(runs: Sequence[Run], strict: bool) -> list[Notice]:
    """Errors come first, since every service shows only so many."""
    seen: Counter[str] = Counter()
    found = [notice for run in runs for notice in located_notices(run, strict, seen)]
    return sorted(found, key=lambda notice: LEVELS.index(notice.severity))


def located_notices(run: Run, strict: bool, seen: Counter[str]) -> Iterator[Notice]:
    lines = run.source_lines()
    for notice in run.notices():
        notice = notice._replace(location=run.in_a_file(notice.location))
        file, line, column = notice.location
        source = "".join(lines.get(file, [])[line - 1 : line])
        # Neither the line's number nor a calculated value, so that an alert is not closed and raised anew.
        identity = "\n".join(
            (run.path, notice.code, notice.check or notice.key or f"{file}\n{source.strip()}")
        )
        seen[identity] += 1
        digest = hashlib.sha256(f"{identity}\n{seen[identity]}".encode(errors="replace")).hexdigest()[:16]
        yield notice._replace(
            severity="error" if strict and notice.severity == "warning" else notice.severity,
            path=run.path_of(notice.location),
            end_column=max(len(source), column) + 1,
            fingerprint=digest,
        )
