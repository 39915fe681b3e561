"""SARIF 2.1.0, with what GitHub's code scanning requires of it."""

import json
import re
from collections.abc import Sequence
from typing import Any
from urllib.parse import quote

from sldc.compiler.library import table
from sldc.compiler.version import VERSION
from sldc.renderers.ci.located import notices_by_level
from sldc.renderers.notices import WAIVED, Notice, Run

_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
_MOST_RESULTS = 25_000  # GitHub refuses a run with more


def sarif(runs: Sequence[Run], strict: bool) -> str:
    found = notices_by_level(runs, strict)
    kept = found[:_MOST_RESULTS]
    codes = sorted({notice.code for notice in kept})
    run = {
        "tool": {"driver": {"name": "sldc", "version": VERSION, "rules": list(map(_rule, codes))}},
        "columnKind": "unicodeCodePoints",
        "results": [_result(notice, codes.index(notice.code)) for notice in kept],
    }
    if len(found) > len(kept):
        notice = {
            "level": "warning",
            "message": {"text": f"{len(found) - len(kept)} more results are left out."},
        }
        run["invocations"] = [{"executionSuccessful": True, "toolExecutionNotifications": [notice]}]
    log = {"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}
    return json.dumps(log, indent=2, ensure_ascii=False) + "\n"


def _rule(code: str) -> dict[str, Any]:
    meaning = _escaped(re.sub(r"\[(.*?)\]\(.*?\)", r"\1", table("diagnostics")[code]))
    advice = (
        f"The message says what to change. The manual's page of diagnostics has an example under “{code}”."
    )
    return {
        "id": code,
        "shortDescription": {"text": meaning},
        "fullDescription": {"text": meaning},
        "help": {"text": f"{meaning} {advice}"},
    }


def _result(notice: Notice, rule: int) -> dict[str, Any]:
    _, line, column = notice.location
    region = {"startLine": line, "startColumn": column, "endLine": line, "endColumn": notice.end_column}
    uri = quote(notice.path, errors="replace")
    fingerprints = {"primaryLocationLineHash": f"{notice.fingerprint}:1"}
    if notice.check:
        fingerprints["check/v1"] = notice.check
    if notice.key:
        fingerprints["finding/v1"] = f"{notice.code}:{notice.key}"
    result = {
        "ruleId": notice.code,
        "ruleIndex": rule,
        "level": notice.severity,
        "message": {"text": _escaped(notice.text)},
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}],
        "partialFingerprints": fingerprints,
    }
    if notice.rule:
        result["properties"] = {"rule": notice.rule}
    # GitHub ignores this, so the level and the message say it too.
    if notice.code == WAIVED or (notice.key and notice.severity == "note"):
        result["suppressions"] = [{"kind": "inSource", "status": "accepted"}]
    return result


def _escaped(text: str) -> str:
    """Brackets would make a link of a name, and braces a placeholder."""
    return re.sub(r"([{}])", r"\1\1", re.sub(r"([\\\[\]])", r"\\\1", text))
