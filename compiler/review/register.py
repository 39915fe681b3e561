"""The register of findings: one for each cause, however many checks it touches."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.diagnostics import OVERRIDES, Location, Log
from sldc.compiler.reading.reasons import approver_of
from sldc.compiler.reading.sections import Section, Stated
from sldc.compiler.results.vocabulary import Finding, Origin
from sldc.compiler.review.key_paths import KeyPaths, Path, Viewpoint, dotted, key_paths

_SAID_BETTER_BY = {"departure": "contradiction", "gap": "departure"}


@dataclass
class _Entry:
    raised: Finding
    path: Path
    related: tuple[Path, ...]
    reason: str
    has_withheld_reason: bool
    checks: dict[str, None] = field(default_factory=dict)


class Register:
    def __init__(self, root: Section) -> None:
        self._root = root
        self._entries: dict[tuple[object, ...], _Entry] = {}
        self._reasons_used: set[Origin] = set()
        self._borrowed: set[Origin] = set()  # those of the spec that answer for an override

    @cached_property
    def paths(self) -> KeyPaths:
        return key_paths(self._root)

    def add(self, raised: Finding, viewpoint: Viewpoint, checks: Iterable[str] = ()) -> None:
        path, *related = (self.paths.path(place, viewpoint) for place in (raised.place, *raised.related))
        stated = [each for each, place in zip(related, raised.related, strict=True) if not place.absent]
        given, first = self._given_reason(raised, viewpoint), next(self._reasons(raised, viewpoint), None)
        self._reasons_used.update(each.origin for each in (given or first,) if each)
        reason = given.value if given else self._own_reason(raised, viewpoint)
        new = _Entry(raised, path, tuple(stated), reason, not reason and bool(first or raised.reason))
        if given and _rests_on_override(raised) and not _is_override(given.origin):
            self._borrowed.add(given.origin)
        entry = self._entries.setdefault((raised.kind, raised.place, raised.cause, new.reason), new)
        if (raised.is_about_scatter, raised.margin) < (entry.raised.is_about_scatter, entry.raised.margin):
            entry.raised, entry.path, entry.related = raised, new.path, new.related
        entry.checks |= dict.fromkeys(checks)

    def add_for(self, worked: Worked, raised: Finding) -> None:
        self.add(raised, viewpoint_of(worked), [worked.check.id])

    def has_reason(self, raised: Finding, viewpoint: Viewpoint) -> bool:
        return bool(self._own_reason(raised, viewpoint) or self._given_reason(raised, viewpoint))

    def _given_reason(self, raised: Finding, viewpoint: Viewpoint) -> Stated[str] | None:
        """That for a departure vouches for the value in the spec, and does not pass to an override."""
        reasons = self._reasons(raised, viewpoint)
        if raised.kind == "departure" and _rests_on_override(raised):
            reasons = filter(lambda reason: _is_override(reason.origin), reasons)
        return next(reasons, None)

    def _own_reason(self, raised: Finding, viewpoint: Viewpoint) -> str:
        """Nor does the `source` of a protection pass to one."""
        if raised.reason and raised.kind == "departure" and _rests_on_override(raised):
            top, name, *_ = (*self.paths.path(raised.place, viewpoint), "", "")
            protection = (
                dict(self._root.named("protections")).get(str(name)) if top == "protections" else None
            )
            if protection and not _is_override(protection.at("source")):
                return ""
        return raised.reason

    def _reasons(self, raised: Finding, viewpoint: Viewpoint) -> Iterator[Stated[str]]:
        paths = (self.paths.path(place, viewpoint) for place in (raised.place, *raised.related))
        return filter(None, (self.paths.reason(path, viewpoint, raised.is_about_scatter) for path in paths))

    def findings(self) -> list[Finding]:
        """Open ones first.

        A value that contradicts another is not also a departure; nor is a departure a gap.
        """
        kinds = {
            (entry.raised.place, bool(entry.reason), entry.raised.kind)
            for entry in self._entries.values()
            if not entry.raised.is_about_scatter
        }
        findings = [
            self._finding(entry)
            for entry in self._entries.values()
            if (entry.raised.place, bool(entry.reason), _SAID_BETTER_BY.get(entry.raised.kind)) not in kinds
        ]
        return sorted(
            findings, key=lambda each: (each.status != "open", each.location, each.kind, each.message)
        )

    def note_unused_reasons(self, log: Log) -> None:
        main_file = self._root.location.file  # another spec may need the reasons of a shared file
        for key, location in self.paths.reasons():
            if location in self._borrowed:
                message = f"this reason for `{key}` answers a finding that rests on an override"
                log.warning("override", message, location, "see that it holds for the new value too")
            if location.file == main_file and location not in self._reasons_used:
                message = f"the review has no finding that this reason for `{key}` answers"
                log.note("unused-reason", message, location, "remove it, or move it")

    def _finding(self, entry: _Entry) -> Finding:
        raised, (owner, key) = entry.raised, self.paths.where_to_justify(entry.path)
        home = f"`{dotted(owner)}`" if owner else "the spec"
        fix = f"{raised.fix}; or give a reason, by adding `justified: {{{key}: ...}}` to {home}"
        message = raised.message
        if entry.has_withheld_reason:
            message = f"the spec's reason does not pass to an override, and {message}"
            fix = f"{raised.fix}; or, if the reason holds for this value too, put the value in the spec"
        return raised._replace(
            message=message,
            fix="" if entry.reason else fix,
            reason=entry.reason,
            key=dotted(entry.path),
            related_keys=tuple(dict.fromkeys(dotted(path) for path in entry.related if path != entry.path)),
            checks=tuple(entry.checks),
            approver=approver_of(entry.reason),
            stated=self.paths.stated_text(entry.path),
        )


def _rests_on_override(raised: Finding) -> bool:
    return any(_is_override(place.location) for place in (raised.place, *raised.related))


def _is_override(origin: Origin) -> bool:
    return isinstance(origin, Location) and origin.file == OVERRIDES


def viewpoint_of(worked: Worked) -> Viewpoint:
    return Viewpoint.of(worked.case.element, worked.case.face, worked.case.mechanism)
