"""Each rule has a spec that draws it, and a sound twin that draws nothing.

A file in rules/ holds some `specs`, and for each rule two sets of edits to one of them: `draws` and `sound`.
An edit replaces a text that the spec holds once. Edits under `both` come first. Under `files`, a data file is
either
one text or `{draws: ..., sound: ...}`.
"""

import datetime
from pathlib import Path

import pytest
import yaml

import sldc
from sldc.compiler.library import merged

FILES = [
    yaml.safe_load(path.read_text("utf-8"))
    for path in sorted(Path(__file__).with_name("rules").glob("*.yaml"))
]
CASES = {
    id: case | {"spec": each["specs"][case["spec"]]} for each in FILES for id, case in each["rules"].items()
}


def checked(case, side):
    text = case["spec"]
    for old, new in (*case.get("both", {}).items(), *case.get(side, {}).items()):
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    files = {
        name: each[side] if isinstance(each, dict) else each for name, each in case.get("files", {}).items()
    }
    return sldc.check_text(text, files=files, today=datetime.date(2026, 12, 1))


def test_every_rule_has_a_case():
    assert sorted(CASES) == sorted(merged("rules"))


@pytest.mark.parametrize("rule", CASES)
def test_a_rule_is_drawn_and_its_twin_is_sound(rule):
    drawn, twin = (checked(CASES[rule], side) for side in ("draws", "sound"))
    assert rule in [each.rule for each in drawn.review if each.status == "open"]
    assert [each.message for each in twin.review if each.status == "open" or each.rule == rule] == []
    assert (drawn.status, twin.status) == ("fail", "pass")
