"""Each stage can be called alone, and an output's detail changes nothing that it shows."""

import pytest

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.evaluation import evaluate
from sldc.compiler.checking.planning import plan
from sldc.compiler.checking.running import Runner
from sldc.compiler.pipeline.compiling import Effort, compile_file, compile_spec
from sldc.compiler.pipeline.gate import Gate
from sldc.compiler.pipeline.judging import judge
from sldc.compiler.pipeline.loading import load
from sldc.compiler.reading.files import Folder, Memory
from sldc.renderers.notices import Run
from support import EXAMPLES, spec


def test_one_loaded_spec_can_be_judged_again_and_again():
    loaded = load("spec.yaml", spec(face="cover: {nominal: 66 mm, sd: 0 mm}").encode(), Memory({}), Gate())
    cases, runner = plan(loaded.project, loaded.log), Runner(loaded.log)
    first, second = (
        judge(loaded, evaluate(cases, runner, Detail.MARGIN).worked(), runner, Detail.MARGIN)
        for _ in range(2)
    )
    assert first == second
    assert [check.id for check in first.checks] == ["s/e/f/chloride/fib34"]


@pytest.mark.parametrize("name", ["overpass", "coastal-bridge"])
def test_what_ci_shows_does_not_need_the_answers_of_passing_checks(name):
    text = (
        (EXAMPLES / f"{name}.yaml")
        .read_bytes()
        .replace(b"life: 75", b"life: 95")
        .replace(b"life: 100", b"life: 130")
    )

    def notices(detail):
        compiled = compile_spec("spec.yaml", text, Folder(EXAMPLES), Effort(detail))
        return Run("spec.yaml", compiled, compiled.diagnostics, {}).notices()

    assert any(each.check for each in notices(Detail.VERDICT))
    assert notices(Detail.REMEDY) == notices(Detail.VERDICT)


def test_slow_checks_give_the_same_results_on_two_cores():
    path = EXAMPLES / "in-service.yaml"
    alone, shared = (compile_file(path, Effort(Detail.VERDICT, jobs=jobs)).checks for jobs in (1, 2))
    assert alone == shared
