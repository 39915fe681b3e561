"""What the manual names and shows must exist and work."""

import re
import runpy
import shlex
import shutil

import pytest
import yaml

import sldc
from sldc._cli.main import run
from sldc.compiler.library import table
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
RUNNABLE = re.compile(r"```(sh|python|yaml(?=\nsldc: 2))\n(.*?)```", re.DOTALL)
# Their examples are tasks, servers or whole sittings, which other tests and CI run.
WITHOUT_A_RUN = {
    "rules.md",
    "development.md",
    "diagnostics.md",
    "keys.md",
    "measurements.md",
    "performance.md",
    "tutorial.md",
    "validation.md",
    "workbench.md",
}


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_snippets_are_yaml(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), anchor
    assert all(isinstance(yaml.safe_load(block), dict) for block in blocks(page, "yaml"))


def test_the_validation_page_names_real_tests():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    named = re.findall(r"`(test_\w+)`", (ROOT / "docs" / "validation.md").read_text("utf-8"))
    assert named
    assert [name for name in named if f"def {name}(" not in source] == []


def test_the_first_spec_of_the_manual_passes_without_a_warning():
    outcome = sldc.check_text(blocks(ROOT / "docs" / "spec.md", "yaml")[0])
    assert (outcome.status, outcome.diagnostics) == ("pass", ())


@pytest.mark.parametrize(
    "page", [page for page in PAGES if page.name not in WITHOUT_A_RUN], ids=lambda page: page.name
)
def test_a_page_opens_with_an_example_and_its_examples_run(page, tmp_path, monkeypatch):
    """A whole spec passes without a warning, and is then `spec.yaml` to the commands that follow it."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    text = page.read_text("utf-8")
    assert RUNNABLE.search(text.partition("\n## ")[0])
    for language, block in RUNNABLE.findall(text):
        if language == "python":
            exec(block, {})
        elif language == "yaml":
            outcome = sldc.check_text(block)
            assert outcome.status == "pass"
            assert [each for each in outcome.diagnostics if each.severity != "note"] == []
            (tmp_path / "spec.yaml").write_text(block, "utf-8")
        else:
            for line in block.splitlines():
                program, *arguments = shlex.split(line, comments=True)
                assert (program, run(arguments)) == ("sldc", 1 if line.endswith("# fails") else 0), line


@pytest.mark.parametrize("name", ["keys", "diagnostics", "rules"])
def test_the_generated_pages_are_current(name):
    """Writing the page of diagnostics runs each example, and fails if it does not give its code."""
    written = runpy.run_path(ROOT / "docs" / "generators" / f"{name}.py")["page"]()
    assert written == (ROOT / "docs" / f"{name}.md").read_text("utf-8"), "run `python tasks.py docs`"


def test_every_diagnostic_code_is_in_the_manual():
    raised = re.compile(
        r'(?:ReadError|caution|\.note|\.error|\.warning|\.refuse|\.add_note|Diagnostic)\(\s*(?:"(?:note|warning|error)",\s*)?"([a-z-]+)",'
    )
    in_source = {
        code
        for folder in ("compiler", "renderers")
        for path in (ROOT / folder).rglob("*.py")
        for code in raised.findall(path.read_text("utf-8"))
    }
    in_source = in_source - {"note", "error", "warning"} | {
        "departure",
        "contradiction",
        "gap",
        "limit-state",
        "requirement",
        "waived",
    }
    assert (
        in_source
        == anchors(ROOT / "docs" / "diagnostics.md") - {"diagnostics"}
        == table("diagnostics").keys()
    )
