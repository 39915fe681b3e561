"""A point of a sweep must be what `--set` gives. β of 1.381 at 70 mm is case 1-2 of SHRP2 R19A."""

import csv
import io
import math
from pathlib import Path

import pytest
import yaml

import sldc
from sldc.compiler.reading.ranges import read_varied
from sldc.renderers.sweep_chart import sweep_chart
from support import spec, spec_without_findings

COVER, CHECK = "structures.s.elements.e.faces.f.cover", "s/e/f/chloride/fib34"


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("40:60:10 mm", ("40 mm", "50 mm", "60 mm")),
        ("0.1:0.3:0.1", ("0.1", "0.2", "0.3")),
        ("3:2:-0.5 in", ("3 in", "2.5 in", "2 in")),
        ("40, 50 mm", ("40 mm", "50 mm")),
        ("{mean: 1, sd: 2}, fib34", ("{mean: 1, sd: 2}", "fib34")),
    ],
)
def test_lists_and_ranges(text, values):
    assert read_varied("key", text).values == values


@pytest.mark.parametrize(
    "text", ["", "40:60", "60:40:10", "1:2:0", "0,38,0,40", "5,000 psi", "1, 2 in, 3 mm", "1:9999:1"]
)
def test_values_that_could_be_misread_are_refused(text):
    with pytest.raises(sldc.InputError):
        read_varied("key", text)


def test_the_csv_of_one_key(cli):
    finished = cli("sweep", "spec.yaml", "--vary", f"{COVER}=50:70:10 mm", "--format", "csv", spec=spec())
    rows = list(csv.DictReader(io.StringIO(finished.out.lstrip("\ufeff"))))
    assert finished.status == 1
    assert [(float(row[f"{COVER} [mm]"]), row["design"]) for row in rows] == [
        (50, "fail"),
        (60, "fail"),
        (70, "pass"),
    ]
    assert float(rows[-1]["beta"]) == pytest.approx(1.381, abs=0.01)


def test_each_point_of_a_grid_equals_its_own_run():
    data, life = yaml.safe_load(spec()), "structures.s.service_life"
    rows = sldc.sweep(data, {COVER: "60, 80 mm", life: ["50 years", "100 years"]}).records()
    assert len(rows) == 4
    for row in rows:
        overrides = {COVER: f"{row[COVER + ' [mm]']} mm", life: f"{row[life + ' [years]']} years"}
        alone = sldc.check_dict(data, overrides=overrides)
        assert row["design"] == alone.status
        assert row["beta"] == alone.checks[CHECK].values["beta"].value


def test_a_point_that_only_the_review_fails_says_why(cli):
    text = spec_without_findings(face="cover: 55 mm")
    finished = cli("sweep", "spec.yaml", "--vary", "mixes.m.ageing_exponent=0.8,0.85", spec=text)
    assert finished.status == 1
    assert finished.out.count("open departure at mixes.m.ageing_exponent") == 2


def test_a_wrong_point_is_kept_and_sets_the_status(cli):
    finished = cli("sweep", "spec.yaml", "--vary", f"{COVER}=70,900 mm", spec=spec())
    assert finished.status == 2
    assert "2 trials: 1 pass, 1 error" in finished.out


def test_the_plot_marks_what_fails(cli):
    assert (
        cli("sweep", "spec.yaml", "--vary", f"{COVER}=50,70 mm", "--plot", "a.svg", spec=spec()).status == 1
    )
    assert all(
        words in Path("a.svg").read_text("utf-8") for words in ("Reliability index", "The design fails")
    )


def test_each_point_has_its_own_warnings():
    rows = sldc.sweep(yaml.safe_load(spec()), {COVER: "80, 350, 400 mm"}).records()
    assert [bool(row["warnings"]) for row in rows] == [False, True, True]


def test_a_line_is_broken_where_the_spec_is_wrong():
    swept = sldc.sweep(yaml.safe_load(spec()), {"mixes.m.binder.fly_ash": "0, 10, 25 %"})._swept
    first, middle, last = swept.points
    wrong = sldc.sweep(yaml.safe_load(spec()), {"mixes.m.binder.fly_ash": "25, 99 %"})._swept.points[1]
    chart = sweep_chart(swept._replace(points=(first, wrong._replace(values=middle.values), last)))
    assert (math.isnan(chart.series[0].y[1]), chart.x.marks) == (True, ((10, "error"),))


def test_a_sweep_says_that_an_open_coefficient_is_solved_again():
    data = yaml.safe_load(spec(mix="binder: {fly_ash: 25 %, content: 350 kg/m3}"))
    text = repr(sldc.sweep(data, {COVER: "60, 70 mm"}))
    assert (text.count("Migration coefficient: ≤"), "specified anew" in text) == (2, True)
