"""However an example is damaged, the answer is a verdict or a located diagnostic."""

import json
import os
import random
import re

import pytest

import sldc
from sldc.compiler.checking.case import Detail
from sldc.compiler.pipeline.compiling import Effort, compile_spec
from sldc.compiler.reading.files import Folder
from sldc.renderers.outputs import Outputs
from sldc.renderers.terminal import explanation
from support import EXAMPLES

ROUNDS = int(os.environ.get("SLDC_MUTATIONS", "25"))
NUMBER = r"(?<![\w.-])\d+(\.\d+)?(?=[ ,}\n]|e-)"
PAIR = r"\b[\w-]+: [^,{}\[\]\n]+"
ODD_VALUES = (
    "0",
    "-1",
    "1e9",
    "1e-9",
    "[]",
    "{}",
    "~",
    "x",
    "[1, [2]]",
    "{sd: 0}",
    "{mean: 1}",
    "true",
    "solve",
)


def mutate(text, draw):
    def somewhere(pattern, replace):
        match = draw.choice(list(re.finditer(pattern, text)))
        return text[: match.start()] + replace(match[0]) + text[match.end() :]

    return draw.choice(
        [
            lambda: somewhere(
                NUMBER, lambda old: f"{float(old) * draw.choice((0, 0.01, 0.3, 0.9, 1.1, 3, 20)):g}"
            ),
            lambda: somewhere(NUMBER, lambda old: f"{float(old) * draw.uniform(0.2, 3):.3g}"),
            lambda: somewhere(PAIR, lambda old: f"{old.partition(':')[0]}: {draw.choice(ODD_VALUES)}"),
            lambda: somewhere(PAIR + ",?", lambda _: ""),
            lambda: somewhere(PAIR, lambda _: draw.choice(re.findall(PAIR, text))),
            lambda: somewhere(r"(?m)^.+\n", lambda old: draw.choice(("", old * 2, " " + old))),
        ]
    )()


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_mutated_examples(path):
    original, outcomes = re.sub(r"(?m)(^| )#.*", "", path.read_text("utf-8")), set()
    for seed in range(ROUNDS):
        draw, text = random.Random(seed), original
        for _ in range(draw.choice((1, 1, 2, 3))):
            text = mutate(text, draw)
        try:
            compiled = compile_spec("spec.yaml", text.encode(), Folder(EXAMPLES), Effort(Detail.RESULTS))
        except sldc.SpecError as refusal:
            lines = {"spec.yaml": text.count("\n") + 2}
            assert all(
                1 <= each.location.line <= lines.get(each.location.file, 99) and each.fix
                for each in refusal.diagnostics
            )
            outcomes.add("error")
        else:
            assert all(list(explanation(found, compiled)) for found in compiled.checks)
            outcomes.add(json.loads(Outputs(compiled).render("json"))["status"])
    assert len(outcomes) > 1
