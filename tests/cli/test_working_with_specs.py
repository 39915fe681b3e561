import json
import subprocess
import sys
from pathlib import Path

import pytest

from support import EXAMPLES, git, spec

THIN = spec(face="cover: {nominal: 50 mm, sd: 7.6 mm}")


@pytest.mark.parametrize("template", ["us-bridge", "eurocode-building", "marine"])
def test_a_new_spec_builds_at_once_and_is_never_overwritten(cli, template):
    assert cli("init", "--template", template).status == 0
    assert cli("build", "spec.yaml", "--strict", "--format", "html").status == 0
    assert json.loads(Path("sldc.schema.json").read_text("utf-8")) == json.loads(cli("schema").out)
    assert (cli("init", spec="mine").status, Path("spec.yaml").read_text()) == (2, "mine")


@pytest.mark.parametrize(
    ("system", "file", "schema"),
    [("github", ".github/workflows/sldc.yml", "github-workflows"), ("gitlab", ".gitlab-ci.yml", "gitlab-ci")],
)
def test_the_workflows_are_valid(cli, system, file, schema):
    git(".", "init")
    assert cli("init", "my specs/deck.yaml", "--ci", system).status == 0
    assert "sldc build 'my specs/deck.yaml'" in Path(file).read_text()
    assert (
        subprocess.run(
            [sys.executable, "-m", "check_jsonschema", "--builtin-schema", f"vendor.{schema}", file],
            check=False,
        ).returncode
        == 0
    )


def test_explain(cli):
    finished = cli("explain", "spec.yaml", "f/chloride", spec=THIN)
    expected = (
        "line 15",
        "SHRP2 R19A, Table 1-4",
        "A = ((t_0 / t))^a = ((0.0767 / 75))^0.6 = 0.01606",
        "raise the nominal cover to 70 mm",
    )
    assert finished.status == 1
    assert [words for words in expected if words not in finished.out] == []
    assert cli("explain", "spec.yaml", "C1").out == finished.out
    assert "did you mean" in cli("explain", "spec.yaml", "s/e/f/chloride/fib43").err
    assert "fits 9 checks" in cli("explain", EXAMPLES / "overpass.yaml", "deck").err


def test_methods(cli):
    assert all(words in cli("methods").out for words in ("rilem-markov:", "surface_chloride", "target_beta"))
    assert "e.g. R60" not in cli("methods").out
    assert "REI240" in cli("methods", "EC2").out
    assert cli("methods", "fib43").status == 2


def test_diff_names_the_verdict_the_margin_the_input_and_the_clause(cli):
    Path("old.yaml").write_text(spec())
    finished = cli("diff", "old.yaml", "spec.yaml", spec=THIN)
    expected = (
        "s/e/f/chloride/fib34 (pass → fail)",
        "beta: 1.38 → 0.",
        "cover: 70 mm → 50 mm (spec.yaml:15)",
        "at least 50 mm",
    )
    assert finished.status == 1
    assert [words for words in expected if words not in finished.out] == []
    assert (
        "| `s/e/f/chloride/fib34` | pass → fail |"
        in cli("diff", "old.yaml", "spec.yaml", "--format", "markdown").out
    )
    assert cli("diff", "old.yaml", "old.yaml").out == "No differences; the result is pass\n"


def test_diff_can_gate_on_regressions_alone(cli):
    def status(old, new):
        Path("old.json").write_text(cli("check", "spec.yaml", "--format", "json", spec=old).out, "utf-8")
        return cli("diff", "old.json", "spec.yaml", "--fail-on", "regression", spec=new).status

    assert (status(spec(), THIN), status(THIN, THIN), status(THIN, spec())) == (1, 0, 0)
    assert status(spec(), spec() + "          g: {zone: z, cover: 40 mm}\n") == 1
    assert status(THIN, spec().replace("  f:", "  g:")) == 1  # a failing check vanished


def test_diff_against_a_git_revision_reads_its_includes_too(cli):
    git(".", "init")
    Path("specs").mkdir()
    Path("specs/a.yaml").write_text(spec(top="include: ../site.yaml").replace(", temperature: 11.5 degC", ""))
    Path("site.yaml").write_text("site: {temperature: 11.5 degC}")
    git(".", "add", ".")
    git(".", "commit", "-m", "first")
    Path("site.yaml").write_text("site: {temperature: 20 degC}")
    assert "temperature: 11.5 °C → 20 °C (../site.yaml:1)" in cli("diff", "specs/a.yaml", "--rev", "HEAD").out
    assert "added: pass" in cli("diff", "spec.yaml", "--rev", "HEAD", spec=spec()).out
    assert cli("diff", "spec.yaml", "--rev", "--output=x").status == 2


@pytest.mark.parametrize("content", ["{", '{"format": 1}', '{"format": 2}', "[NaN]"])
def test_diff_refuses_what_is_not_results(cli, content):
    Path("old.json").write_text(content)
    assert cli("diff", "old.json", "spec.yaml", spec=spec()).status == 2
