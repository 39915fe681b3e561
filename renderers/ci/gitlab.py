"""GitLab's Code Quality report."""

import json
from collections.abc import Sequence

from sldc.renderers.ci.located import notices_by_level
from sldc.renderers.notices import Run

_SEVERITIES = {"error": "blocker", "warning": "minor", "note": "info"}


def code_quality(runs: Sequence[Run], strict: bool) -> str:
    issues = [
        {
            "description": notice.text,
            "check_name": notice.code,
            "fingerprint": notice.fingerprint,
            "severity": _SEVERITIES[notice.severity],
            "location": {"path": notice.path, "lines": {"begin": notice.location.line}},
        }
        for notice in notices_by_level(runs, strict)
    ]
    return json.dumps(issues, indent=2, ensure_ascii=False) + "\n"
