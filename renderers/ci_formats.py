"""JUnit XML, SARIF 2.1.0 and GitHub annotations."""

import json
from collections.abc import Sequence
from typing import Any
from urllib.parse import quote
from xml.etree import ElementTree

from sldc.compiler.version import VERSION
from sldc.renderers.findings import FAILED, WAIVED, Finding, Run
from sldc.renderers.plain_text import one_line


def junit(runs: Sequence[Run], strict: bool) -> str:
    root = ElementTree.Element("testsuites", name="sldc")
    for run in runs:
        suite, findings = ElementTree.SubElement(root, "testsuite", name=one_line(run.path)), run.findings()
        by_check = {finding.check: finding for finding in findings}
        for check in run.compiled.checks if run.compiled else ():
            finding = by_check.get(check.id)
            case = _test_case(suite, run, check.id, f"{check.structure}.{check.element}", finding or check)
            if finding:
                _outcome(case, "failure" if finding.code == FAILED else "skipped", run, finding)
        for finding in findings:
            if not finding.check and finding.severity != "note":
                case = _test_case(suite, run, f"{finding.code} at {finding.location}", "spec", finding)
                _outcome(
                    case,
                    "error" if finding.severity == "error" else "failure" if strict else "system-err",
                    run,
                    finding,
                )
    for element in (root, *root):
        for attribute, tag in (
            ("tests", "testcase"),
            ("failures", "failure"),
            ("errors", "error"),
            ("skipped", "skipped"),
        ):
            element.set(attribute, str(sum(1 for _ in element.iter(tag))))
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(root, encoding="unicode") + "\n"


def sarif(runs: Sequence[Run], strict: bool) -> str:
    results = [_sarif_result(run, finding, strict) for run in runs for finding in run.findings()]
    driver = {
        "name": "sldc",
        "version": VERSION,
        "rules": [{"id": code} for code in sorted({r["ruleId"] for r in results})],
    }
    run = {"tool": {"driver": driver}, "columnKind": "unicodeCodePoints", "results": results}
    return json.dumps({"version": "2.1.0", "runs": [run]}, indent=2, ensure_ascii=False) + "\n"


def github(runs: Sequence[Run], strict: bool) -> str:
    lines = []
    for run in runs:
        for finding in run.findings():
            level = _level(finding, strict).replace("note", "notice")
            path, (_, line, column) = _property(run.path_of(finding.location)), finding.location
            place = f"file={path},line={line},col={column}"
            lines.append(f"::{level} {place},title=sldc {finding.code}::{_escaped(_text(finding))}\n")
    return "".join(lines)


def _test_case(
    suite: ElementTree.Element, run: Run, name: str, group: str, located: Any
) -> ElementTree.Element:
    place = {"file": one_line(run.path_of(located.location)), "line": str(located.location.line)}
    return ElementTree.SubElement(suite, "testcase", place, name=one_line(name), classname=group)


def _outcome(case: ElementTree.Element, tag: str, run: Run, finding: Finding) -> None:
    attributes = {} if tag == "system-err" else {"message": one_line(finding.message)}
    place = f"{run.path_of(finding.location)}:{finding.location.line}:{finding.location.column}"
    ElementTree.SubElement(case, tag, attributes).text = one_line(f"{place}: {_text(finding)}")


def _sarif_result(run: Run, finding: Finding, strict: bool) -> dict[str, Any]:
    region = {"startLine": finding.location.line, "startColumn": finding.location.column}
    uri = quote(run.path_of(finding.location), errors="replace")
    result: dict[str, Any] = {
        "ruleId": finding.code,
        "level": _level(finding, strict),
        # In SARIF, brackets would make a link of a name.
        "message": {"text": _text(finding).replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")},
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}],
    }
    if finding.check:
        result["partialFingerprints"] = {"check/v1": finding.check}
    if finding.code == WAIVED:
        result["suppressions"] = [{"kind": "inSource", "status": "accepted"}]
    return result


def _level(finding: Finding, strict: bool) -> str:
    return "error" if strict and finding.severity == "warning" else finding.severity


def _text(finding: Finding) -> str:
    return one_line(f"{finding.message}. Fix: {finding.fix}" if finding.fix else finding.message)


def _escaped(text: str) -> str:
    return text.replace("%", "%25")


def _property(text: str) -> str:
    return _escaped(one_line(text)).replace(":", "%3A").replace(",", "%2C")
