"""A spec may come from a stranger's pull request."""

import os

import pytest

import sldc
from sldc.compiler import limits
from support import error, errors, git, spec

BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 12)
)


def many_checks(elements, faces):
    listed = ", ".join(f"f{n}: *f" for n in range(faces))
    return (
        "sldc: 1\nproject: {name: Many}\nzones: {z: {type: interior, mechanisms: [aar]}}\nmixes: {m: {}}\n"
        "mitigation: {aar: avoidance}\nstructures:\n  s:\n    service_life: 50\n    elements:\n"
        f"      e: &e {{mix: m, faces: {{f: &f {{zone: z}}, {listed}}}}}\n"
        + "".join(f"      e{n}: *e\n" for n in range(elements - 1))
    )


@pytest.mark.parametrize(
    "text",
    [
        spec() + "#" * limits.FILE_BYTES,
        spec(top="deep: " + "[" * 100 + "]" * 100),
        spec(top=BOMB),
        spec(top="long: [" + "1," * limits.NODES + "]"),
        many_checks(251, 199),
    ],
    ids=["size", "nesting", "aliases", "values", "checks"],
)
def test_past_a_limit_it_refuses(text):
    assert error(text).code == "limit"


def test_endless_nesting_is_an_error_not_a_crash():
    assert error(top="deep: " + "[" * 1_000_000).location.line == 17


def test_a_flood_of_errors_is_cut_short():
    found = errors(spec(top="".join(f"key{n}: 1\n" for n in range(5000))))
    assert len(found) < limits.ERRORS + 5


def test_twenty_thousand_checks_work():
    assert len(sldc.check_text(many_checks(100, 199)).checks) == 20_000


def test_the_depth_of_includes_and_the_service_life_are_limited():
    chain = {f"{n}.yaml": f"include: {n + 1}.yaml" for n in range(20)}
    assert error(top="include: 0.yaml", files=chain).code == "limit"
    assert error(life=1001).code == "out-of-range"


@pytest.mark.parametrize(
    "name", ["../secret.yaml", "link.yaml", "/etc/passwd", "C:\\\\x.yaml", "file:///x.yaml", ".git/x.yaml"]
)
def test_files_stay_inside_the_project(tmp_path, name):
    project = tmp_path / "project"
    project.mkdir()
    git(project, "init")
    for place in (tmp_path / "secret.yaml", project / ".git" / "x.yaml"):
        place.write_text("site: {}")
    if name == "link.yaml":
        os.symlink(tmp_path / "secret.yaml", project / name)
    for key in (
        f'include: "{name}"',
        f'report: {{logo: "{name}"}}',
        f'site: {{humidity: {{file: "{name}"}}}}',
    ):
        (project / "spec.yaml").write_text(spec(top=key))
        with pytest.raises(sldc.SpecError, match="outside-project"):
            sldc.check_file(project / "spec.yaml")


def test_the_git_root_is_the_project(tmp_path):
    (tmp_path / "my specs").mkdir()
    (tmp_path / "shared.yaml").write_text("site: {}")
    (tmp_path / "my specs" / "a b.yaml").write_text(spec(top="include: ../shared.yaml"))
    with pytest.raises(sldc.SpecError, match="outside-project"):
        sldc.check_file(tmp_path / "my specs" / "a b.yaml")
    git(tmp_path, "init")
    assert sldc.check_file(tmp_path / "my specs" / "a b.yaml").status == "pass"
