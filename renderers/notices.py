"""One kind of notice for the terminal and for every CI format."""

import posixpath
import re
from collections.abc import Mapping
from typing import NamedTuple

from sldc.compiler.diagnostics import OVERRIDES, Diagnostic, Location, Severity
from sldc.compiler.results.compiled import Compiled, as_diagnostic, unmet_diagnostic
from sldc.compiler.results.display import verdict
from sldc.compiler.results.vocabulary import Check, Finding, UnitSystem
from sldc.renderers import phrases
from sldc.renderers.broken_limits import BrokenLimit
from sldc.renderers.plain_text import one_line

FAILED, WAIVED = "limit-state", "waived"
_MOST_LISTED = 20


class Notice(NamedTuple):
    """`check` is the id of the check that it is about, and `key` that of a finding or of a requirement.

    For a CI service it also gets its `path`, and a `fingerprint` that outlasts a commit.
    """

    severity: Severity
    code: str
    message: str
    location: Location
    fix: str
    check: str = ""
    key: str = ""
    rule: str = ""
    path: str = ""
    end_column: int = 0
    fingerprint: str = ""

    @property
    def text(self) -> str:
        return one_line(f"{self.message}. Fix: {self.fix}" if self.fix else self.message)


class Run(NamedTuple):
    """One spec's outcome. `compiled` is None if the spec is wrong; `path` is as the user should see it."""

    path: str
    compiled: Compiled | None
    diagnostics: tuple[Diagnostic, ...]
    sources: Mapping[str, str]
    paths: Mapping[str, str] | None = None  # of files that do not lie where their names say

    @property
    def has_warnings(self) -> bool:
        return any(diagnostic.severity == "warning" for diagnostic in self.diagnostics)

    def path_of(self, location: Location) -> str:
        if location.file == OVERRIDES:
            return OVERRIDES
        for name, path in (self.paths or {}).items():
            if location.file.startswith(name):
                return path + location.file.removeprefix(name)
        return posixpath.normpath(posixpath.join(posixpath.dirname(self.path), location.file))

    def in_a_file(self, location: Location) -> Location:
        """A CI service needs a file, so what lies in an override is shown at the head of the spec."""
        if sheet := re.fullmatch(r"(?i)(.*\.xls[xm])\[.*]", location.file):
            return location._replace(file=sheet[1])
        return Location(posixpath.basename(self.path), 1, 1) if location.file == OVERRIDES else location

    def source_lines(self) -> dict[str, list[str]]:
        return {name: text.split("\n") for name, text in self.sources.items()}

    def notices(self) -> list[Notice]:
        compiled = self.compiled
        if compiled is None:
            return [Notice(*diagnostic) for diagnostic in self.diagnostics]
        return [
            *(Notice(*diagnostic) for diagnostic in compiled.other_diagnostics),
            *(Notice(*unmet_diagnostic(each), key=each.key) for each in compiled.unmet_requirements),
            *(finding_notice(finding, compiled) for finding in compiled.review),
            *(
                check_notice(check, compiled.document.units)
                for check in compiled.checks
                if check.status != "pass"
            ),
        ]


def finding_notice(finding: Finding, compiled: Compiled) -> Notice:
    return Notice(*as_diagnostic(finding, compiled.spec_format), key=finding.key, rule=finding.rule.id)


def check_notice(check: Check, units: UnitSystem) -> Notice:
    """It points at the line of the input to change."""
    failing = [criterion for criterion in check.criteria if criterion.holds is False]
    failing = [each for each in failing if each.id not in check.waived_criteria] or failing
    location = check.governing.location
    if check.parts:  # each has a notice of its own
        story = (
            f"it sums up the test results, of which these fail: {'; '.join(each.name for each in failing)}"
        )
    else:
        relevant = [each for each in check.waivers if each.objection or check.status == "waived"]
        stories = [phrases.waiver_story(waiver, units) for waiver in relevant]
        story = "; ".join([*(verdict(criterion, units) for criterion in failing), *stories])
    if check.status == "waived":
        return Notice("note", WAIVED, f"{check.id} fails and is waived: {story}", location, "", check.id)
    return Notice("error", FAILED, f"{check.id} fails: {story}", location, remedy(check), check.id)


def limit_notice(limit: BrokenLimit, units: UnitSystem) -> Notice:
    notice, ids = check_notice(limit.check, units), [each.id for each in limit.checks]
    if len(ids) == 1:
        return notice
    listed = ", ".join(ids[:_MOST_LISTED]) + f" and {len(ids) - _MOST_LISTED:,} more" * (
        len(ids) > _MOST_LISTED
    )
    return notice._replace(
        message=f"{len(ids):,} checks fail: {notice.message.partition(' fails: ')[2]}. They are {listed}"
    )


def remedy(check: Check) -> str:
    """The remedies of one criterion are alternatives; those of several may all be needed."""
    glue = "; or " if sum(criterion.holds is False for criterion in check.criteria) == 1 else "; "
    return glue.join(dict.fromkeys(check.remedies)) or "change the value to meet the limit"
