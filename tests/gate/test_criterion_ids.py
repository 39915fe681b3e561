"""Waivers and comparisons go by ids. The titles in the files of the release of format 2 go on working."""

import json
import re

import pytest

import sldc
from sldc.compiler.results.identifiers import as_id, name_id, released_titles
from sldc.compiler.review import waivers
from sldc.renderers.diff.difference import compare_results
from support import ROOT, example, spec_without_findings

STORED = ROOT / "tests" / "stored" / "format-2-examples"
THIN = spec_without_findings(face="cover: 60 mm")


def waived(criterion):
    waiver = (
        f'check: s/e/f/chloride/fib34, criterion: "{criterion}", accepted: 1.0, reason: Sealed., '
        "approver: Owner"
    )
    return sldc.check_text(f"{THIN}\nwaivers: [{{{waiver}}}]")


@pytest.mark.parametrize("criterion", ["beta", "Reliability index", "index"])
@pytest.mark.parametrize("is_reworded", [False, True])
def test_a_waiver_outlasts_a_new_title(criterion, is_reworded, monkeypatch):
    if is_reworded:
        monkeypatch.setattr("sldc.compiler.methods.common.verdict.judge.__defaults__", ("Safety",))
    check = waived(criterion).checks["s/e/f/chloride/fib34"]
    assert (check.status, check.criteria[0].id) == ("waived", "beta")
    assert (check.criteria[0].title == "Safety") == is_reworded


@pytest.mark.parametrize("has_ids", [False, True])
def test_a_new_title_is_no_difference(has_ids):
    text = json.dumps(waived("beta").to_dict())
    before = text if has_ids else re.sub(r'"id": "beta", |"criterion_ids": \["beta"\], ', "", text)
    after = text.replace("Reliability index", "Safety")
    assert ('"id": "beta"' in before) == has_ids
    assert compare_results(json.loads(before), json.loads(after)).changes == []


@pytest.mark.parametrize("name", ["overpass", "eurocode-building", "as-built", "rilem-beam", "wharf"])
def test_each_released_title_names_its_criterion(name):
    released = json.loads((STORED / "results" / f"{name}.json").read_text("utf-8"))
    checks = {each.id: each for each in sldc.check_file(STORED / f"{name}.yaml")._compiled.checks}
    for check in released["checks"]:
        for old in check["criteria"]:
            found = waivers.criteria_named(old["title"], checks[check["id"]])
            assert [(each.value, each.limit) for each in found] == [
                pytest.approx((old["value"], old["limit"]))
            ]


def test_ids_are_short_words_and_differ_within_a_check():
    for check in (each for name in ("overpass", "as-built") for each in example(name).checks.values()):
        ids = [each.id for each in check.criteria]
        assert len(set(ids)) == len(ids)
        assert all(re.fullmatch("[a-z0-9]+(-[a-z0-9]+)*", each) for each in ids)


def test_names_that_differ_only_in_case_or_script_get_different_ids():
    names = ["top", "Top", "top!", "上", "下", "?", "1.1", "1-1", "Pour 1"]
    ids = list(map(name_id, names))
    assert (len(set(ids)), ids[0], ids[-1][:7]) == (len(names), "top", "pour-1-")
    assert as_id(released_titles("cover-top")[0]) == as_id("Nominal cover (top)")


def test_sarif_keeps_its_rule_ids_and_carries_ours(cli):
    text = spec_without_findings(
        face="cover: {nominal: 64 mm, sd: 0 mm}",
        mix="binder: {fly_ash: 25 %}, migration_coefficient: 7e-12 m2/s, ageing_exponent: 0.8",
    )
    results = json.loads(cli("check", "spec.yaml", "--format", "sarif", spec=text).out)["runs"][0]["results"]
    assert ("departure", "kinder-value") in [
        (each["ruleId"], each.get("properties", {}).get("rule")) for each in results
    ]
