"""Speed and memory of sldc, as ratios within one run. Needs the `benchmark` extra, and Linux or macOS.

python benchmarks/run.py [design] [yardstick] [workbench] [examples] [scaling] [reports] [review] ...
"""

import compileall
import datetime
import math
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple
from unittest import mock

import portfolio
import workbench
import yaml

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
SLDC = (sys.executable, "-m", "sldc")


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # of the largest process


def measure(*command: str | Path, repeats: int = 5) -> Cost:
    """The fastest of a few runs of a whole process."""
    costs = []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in (0, 1):
            raise SystemExit(f"{command} failed")
        costs.append(
            Cost(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))
        )
    return min(costs)


def report(title: str, ratio: float, goal: str, detail: str = "") -> None:
    print(f"{title:<58}{ratio:8.2f}   {goal:<14}{detail}", flush=True)


def write_portfolio(folder: Path, count: int) -> Path:
    path = folder / f"portfolio-{count}.yaml"
    path.write_text(portfolio.spec_text(portfolio.cases(count)))
    return path


def against_yardstick(folder: Path) -> None:
    """`SLDC_YARDSTICK` may name another script that prints the seconds for one β."""
    script = os.environ.get("SLDC_YARDSTICK") or Path(__file__).with_name("yardstick.py")
    spec = write_portfolio(folder, 1000)
    for title, flags, goal in (
        ("as JSON", ("--format", "json"), "at least 55"),
        ("as JUnit", ("--format", "junit"), "at least 100"),
        ("as JSON, on one core", ("--format", "json", "--jobs", "1"), ""),
        ("as text", (), ""),
    ):
        # In turns, so that a change in the machine's load falls on both.
        ratios = sorted(
            1000
            * float(subprocess.check_output([sys.executable, script]))
            / measure(*SLDC, "check", spec, *flags, repeats=1).seconds
            for _ in range(9)
        )
        spread = f"{ratios[0]:.0f} to {ratios[-1]:.0f}"
        report(f"OpenTURNS / check 1,000 {title}", statistics.median(ratios), goal, spread)


def in_the_workbench(folder: Path) -> None:
    spec = shutil.copytree(EXAMPLES, folder / "examples") / "overpass.yaml"
    cold = measure(*SLDC, "check", spec, repeats=9).seconds
    sliders = {
        "cover": "structures.overpass.elements.deck.faces.top.cover",
        "migration coefficient": "mixes.deck.migration_coefficient",
        "surface chloride": "zones.direct.surface_chloride",
        "life": "structures.overpass.service_life",
    }
    saves = {
        "a cover": ("nominal: 2.75 in", [f"nominal: {2.8 + n / 20:.2f} in" for n in range(7)]),
        "the life": ("life: 75 years", [f"life: {74 - n} years" for n in range(7)]),
    }
    with workbench.opened(spec, "overpass/deck/top") as page:
        for title, key in sliders.items():
            seconds = workbench.slider_seconds(page, key)
            report(f"the slider of the {title} / check", seconds / cold, "at most 0.1", f"{seconds:.3f} s")
        for title, (old, news) in saves.items():
            seconds = workbench.save_seconds(page, spec, old, news)
            report(f"saving {title} / check", seconds / cold, "at most 1", f"{seconds:.2f} s")


def bare_imports() -> float:
    return measure(
        sys.executable, "-c", "import numpy, scipy.special, yaml, jsonschema, click", repeats=9
    ).seconds


def design(folder: Path) -> None:
    imports, flags = bare_imports(), ("--code", "eurocode", "--life", "50", "--out", folder / "out")
    for title, kinds in (("", 60), (", no two alike", 5000)):
        small, large = (
            measure(*SLDC, "design", _schedule(folder, count, kinds), *flags, repeats=2)
            for count in (500, 5000)
        )
        report(
            f"design 500 members{title} / bare imports",
            small.seconds / imports,
            "at most 15",
            f"{small.seconds:.1f} s",
        )
        report("  5,000 / those", large.seconds / small.seconds, "at most 11", f"{large.megabytes:.0f} MB")


def _schedule(folder: Path, count: int, kinds: int) -> Path:
    """Made-up members, of so many different kinds."""
    rows = ["Mark,Type,Width (mm),Depth (mm),Bar,Links,Exposure,Fire,Concrete"]
    for number in range(count):
        pick = random.Random(kind := number % kinds).choice
        cells = (
            pick(["Beam", "Column", "Slab", "Wall"]),
            f"{350 + kind % 100},{450 + kind // 100}",
            pick(["H12", "H16", "H20", "H25", "H32"]),
            pick(["H8", "H10"]),
            pick(["XC1", "XC3", "XC4 XF1", "XC3 XD1", "XC4 XD3 XF4", "XC4 XS1", "XC2 XA1"]),
            pick(["", "R60", "R90"]),
            pick(["", "", "C40/50"]),
        )
        rows.append(f"M{number},{','.join(cells)}")
    (path := folder / f"members-{count}.csv").write_text("\n".join(rows))
    return path


def examples(folder: Path) -> None:
    imports = bare_imports()
    overpass = measure(*SLDC, "check", EXAMPLES / "overpass.yaml", repeats=9).seconds
    for command, name, goal in (
        ("build", "overpass", 15),
        ("build", "in-service", 25),
        ("check", "in-service", 4),
    ):
        flags = ("--out", folder / "out") if command == "build" else ()
        seconds = measure(*SLDC, command, EXAMPLES / f"{name}.yaml", *flags).seconds
        report(f"{command} {name} / bare imports", seconds / imports, f"at most {goal}")
    report("check overpass / bare imports", overpass / imports, "at most 2.5", f"{overpass:.2f} s")
    for spec in sorted(EXAMPLES.glob("*.yaml")):
        if spec.stem != "overpass":
            report(
                f"check {spec.stem} / check overpass",
                measure(*SLDC, "check", spec).seconds / overpass,
                "at most 2",
            )
    report("a slab stepped through 150 years / check overpass", _slab_seconds() / overpass, "at most 0.2")


def scaling(folder: Path) -> None:
    small, large = (
        measure(*SLDC, "check", write_portfolio(folder, count), repeats=2) for count in (1000, 10_000)
    )
    report(
        "check 10,000 / check 1,000",
        large.seconds / small.seconds,
        "at most 11",
        f"{large.megabytes:.0f} MB in the largest process",
    )


def weather(folder: Path) -> None:
    short, long = (measure(*SLDC, "check", _hourly_spec(folder, years), repeats=3) for years in (3, 30))
    report(
        "check with 30 years of hourly weather / with 3",
        long.seconds / short.seconds,
        "at most 10",
        f"{long.seconds:.1f} s",
    )
    report("  its memory", long.megabytes / short.megabytes, "at most 10", f"{long.megabytes:.0f} MB")


def _hourly_spec(folder: Path, years: int) -> Path:
    """Made-up records in the layout of DWD."""
    hours = (datetime.datetime(1990, 1, 1) + datetime.timedelta(hours=n) for n in range(round(8766 * years)))
    rows = (
        f"1;{hour:%Y%m%d%H};3;{10 + 9 * math.sin(n / 1395) + 4 * math.sin(n / 3.82):.1f};80.0;eor\n"
        for n, hour in enumerate(hours)
    )
    with (folder / "hourly.txt").open("w") as file:  # streamed, since a child's peak memory starts at ours
        file.write("STATIONS_ID;MESS_DATUM;QN_9;TT_TU;RF_TU;eor\n")
        file.writelines(rows)
    spec = folder / "weather.yaml"
    spec.write_text(
        "sldc: 1\nproject: {name: Weather}\nsite: {temperature: {weather: hourly.txt}}\n"
        "zones: {z: {type: splash, mechanisms: [chloride], surface_chloride: 3 %}}\n"
        "mixes: {m: {binder: {fly_ash: 25 %}, migration_coefficient: 6e-12 m2/s}}\n"
        "mitigation: {chloride: fib34}\n"
        "structures: {s: {service_life: 100, elements: {e: {mix: m, faces: {f: {zone: z, cover: 70 mm}}}}}}\n"
    )
    return spec


def reports(folder: Path) -> None:
    spec = EXAMPLES / "overpass.yaml"
    check = measure(*SLDC, "check", spec, repeats=9).seconds
    for formats, goal in (("html", "at most 5"), ("html,pdf,json,md", "at most 10"), ("docx", "")):
        cost = measure(*SLDC, "build", spec, "--out", folder / "out", "--format", formats, repeats=3)
        report(f"build overpass as {formats} / check", cost.seconds / check, goal)
    built = {
        count: measure(*SLDC, "build", write_portfolio(folder, count), "--out", folder / "out", repeats=1)
        for count in (100, 300, 500, 1000)
    }
    for few, many in ((100, 300), (500, 1000)):  # the report on paper is a summary past 300
        detail = f"memory {built[many].megabytes / built[few].megabytes:.2f}; {built[many].seconds:.0f} s"
        ratio = built[many].seconds / built[few].seconds
        report(f"build {many:,} checks / build {few}", ratio, f"at most {many // few}", detail)


def review(_: Path) -> None:
    text = portfolio.spec_text(portfolio.cases(1000))
    with_exponents = text.replace("m2/s}", "m2/s, ageing_exponent: 0.62}")
    report("the review / the rest of checking 1,000", _share_of_review(text), "at most 0.25")
    report("  with a kinder exponent in every mix", _share_of_review(with_exponents), "")


def _share_of_review(text: str) -> float:
    """On one core, in a running process, with the detail of `sldc check`. The median of three runs."""
    from sldc.compiler.checking.case import Detail
    from sldc.compiler.pipeline import compiling, judging
    from sldc.compiler.reading.files import Folder

    stage, shares, spent = judging.review, [], []

    def timed(*arguments: Any) -> Any:
        start = time.perf_counter()
        found = stage(*arguments)
        spent.append(time.perf_counter() - start)
        return found

    with mock.patch.object(judging, "review", timed):
        for _ in range(3):
            start = time.perf_counter()
            compiling.compile_spec(
                "spec.yaml", text.encode(), Folder(EXAMPLES), compiling.Effort(Detail.VERDICT)
            )
            shares.append(spent[-1] / (time.perf_counter() - start - spent[-1]))
    return statistics.median(shares)


def _slab_seconds() -> float:
    """One `diffusion` check that runs for all its 150 years, with the reading of its spec."""
    import sldc

    text = """
sldc: 1
project: {name: Slab}
zones: {z: {type: splash, mechanisms: [chloride], surface_chloride: 0.2 % concrete, temperature: 10 degC}}
mixes: {m: {w_cm: 0.3, binder: {silica_fume: 8 %, fly_ash: 25 %}}}
mitigation: {chloride: diffusion}
structures:
  s:
    service_life: 75
    elements: {e: {mix: m, section: {height: 200 mm}, faces: {f: {zone: z, cover: 60 mm}}}}
"""
    times = []
    for _ in range(5):
        start = time.perf_counter()
        (check,) = sldc.check_text(text).checks.values()
        times.append(time.perf_counter() - start)
    if check.values["initiation_time"].note != "more than 150 years":
        raise SystemExit("the slab stopped early")
    return min(times)


def updates(folder: Path) -> None:
    """Each example against itself without its inspections, and without the study that would dwarf both."""
    shutil.copytree(EXAMPLES / "data", folder / "data")
    for name, has_repair in (("cooling-tower", False), ("in-service", False), ("in-service", True)):
        spec = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text("utf-8"))
        spec.pop("optimize", None)
        ((element,),) = (each["elements"].values() for each in spec["structures"].values())
        (face,) = element["faces"].values()
        if not has_repair:
            face.pop("repairs", None)
        (folder / "updated.yaml").write_text(yaml.safe_dump(spec))
        del face["inspections"]
        (folder / "plain.yaml").write_text(yaml.safe_dump(spec))
        updated, plain = (
            measure(*SLDC, "check", folder / f"{each}.yaml").seconds for each in ("updated", "plain")
        )
        report(
            f"{name}{', with its repair' * has_repair}: inspected / plain",
            updated / plain,
            "at most 3",
            f"{updated:.2f} s",
        )


def main() -> None:
    parts = {
        "design": design,
        "yardstick": against_yardstick,
        "workbench": in_the_workbench,
        "examples": examples,
        "scaling": scaling,
        "reports": reports,
        "review": review,
        "weather": weather,
        "updates": updates,
    }
    for package in ("sldc", "compiler", "renderers"):  # as an installation does
        compileall.compile_dir(EXAMPLES.parent / package, quiet=1)
    for name in sys.argv[1:] or parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
