import os
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


class Finished(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Runs the command line in an empty folder. `spec` is first written to spec.yaml."""
    from sldc._cli.main import run

    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SLDC_DEBUG", "1")

    def invoke(*arguments, spec=None):
        if spec is not None:
            Path("spec.yaml").write_text(spec, "utf-8")
        return Finished(run([str(argument) for argument in arguments]), *capsys.readouterr())

    return invoke
