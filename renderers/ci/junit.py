"""JUnit XML: a test for each check, each finding and each requirement that is not met."""

from collections import Counter
from collections.abc import Sequence
from xml.etree import ElementTree

from sldc.compiler.diagnostics import Location
from sldc.compiler.results.compiled import UNMET
from sldc.renderers.ci.located import located_notices
from sldc.renderers.notices import FAILED, Notice, Run
from sldc.renderers.plain_text import one_line

_COUNTED = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
_TAGS = {"error": "failure", "warning": "system-err", "note": "system-out"}


def junit(runs: Sequence[Run], strict: bool) -> str:
    root = ElementTree.Element("testsuites", name="sldc")
    for run in runs:
        suite = ElementTree.SubElement(root, "testsuite", name=one_line(run.path))
        found = list(located_notices(run, strict, Counter()))
        errors = {
            (each.code, run.in_a_file(each.location)) for each in run.diagnostics if each.severity == "error"
        }
        by_check = {notice.check: notice for notice in found}
        for check in run.compiled.checks if run.compiled else ():
            notice, group = by_check.get(check.id), f"{check.structure}.{check.element}"
            case = _test_case(suite, run, check.id, group, notice.location if notice else check.location)
            if notice:
                _outcome(case, "failure" if notice.code == FAILED else "skipped", notice)
        for notice in found:
            if notice.key:
                group = "requirements" if notice.code == UNMET else "review"
                case = _test_case(suite, run, f"{notice.code}: {notice.key}", group, notice.location)
                _outcome(case, _TAGS[notice.severity], notice)
            elif not notice.check and (notice.severity != "note" or notice.code == "override"):
                case = _test_case(suite, run, f"{notice.code} at {notice.location}", "spec", notice.location)
                is_wrong = (notice.code, notice.location) in errors
                _outcome(case, "error" if is_wrong else _TAGS[notice.severity], notice)
    for element in (root, *root):
        for attribute, tag in _COUNTED.items():
            element.set(attribute, str(sum(1 for _ in element.iter(tag))))
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(root, encoding="unicode") + "\n"


def _test_case(
    suite: ElementTree.Element, run: Run, name: str, group: str, at: Location
) -> ElementTree.Element:
    at = run.in_a_file(at)
    place = {"file": one_line(run.path_of(at)), "line": str(at.line)}
    return ElementTree.SubElement(suite, "testcase", place, name=one_line(name), classname=one_line(group))


def _outcome(case: ElementTree.Element, tag: str, notice: Notice) -> None:
    attributes = {} if tag.startswith("system-") else {"message": one_line(notice.message)}
    _, line, column = notice.location
    ElementTree.SubElement(case, tag, attributes).text = one_line(
        f"{notice.path}:{line}:{column}: {notice.text}"
    )
