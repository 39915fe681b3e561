"""Designs compared by the present value of construction, maintenance and repair."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.evaluation import Evaluation, evaluate
from sldc.compiler.checking.planning import plan_element
from sldc.compiler.checking.running import Runner
from sldc.compiler.diagnostics import Diagnostic, Log
from sldc.compiler.models import life_cycle_cost as model
from sldc.compiler.project.model import Mix, Project, Repair
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.compiled import Costing, PricedDesign
from sldc.compiler.results.display import show, verdict
from sldc.compiler.results.vocabulary import Check
from sldc.compiler.review.reviewing import review_variant
from sldc.compiler.studies.carbon import carbon_of, factors_in_words
from sldc.compiler.studies.design_options import NONE, Choice, Subject, find_subject


class _Item(NamedTuple):
    """`quantity` of something that `rates` prices, bought at the age `year`. `carbon` is that of one unit."""

    stage: str
    year: float
    quantity: float
    rates: Section
    carbon: float | None


def _item(stage: str, year: float, quantity: float, rates: Section) -> _Item:
    """What is free has no carbon unless it states some."""
    return _Item(
        stage,
        year,
        quantity,
        rates,
        rates.number("carbon") if rates.number("price") else rates.number("carbon", 0.0),
    )


def cost_studies(project: Project, runner: Runner, priced: bool) -> Iterator[Costing]:
    """Unless `priced`, the designs are only searched for errors."""
    searched = set()
    for name, study in project.root.named("optimize"):
        if study in searched and not priced:  # an alias of an earlier one
            continue
        searched.add(study)
        subject = find_subject(project, study, runner.log)
        if subject is None:
            continue
        for mix in _mixes_without_carbon(subject):
            carbon_of(mix, study.section("carbon_factors"), runner.log)
        if any(
            each.is_done and each.protection and each.protection.integer("barrier.renewals", 0)
            for each in subject.face.repairs
        ):
            message = "the costs leave out the renewals of a barrier that is there already"
            runner.log.note("assumed", message, study.location, "add them to each design that keeps it")
        jobs = [(subject, choice, priced) for choice in subject.choices()]
        is_slow = priced and bool(subject.face.inspections or "repairs" in study)
        tried = runner.map(_tried, jobs, slow=len(jobs) * is_slow)
        designs = [design for design, _ in tried if design]
        for diagnostic in (each for _, diagnostics in tried for each in diagnostics):
            runner.log.add(diagnostic)
        if designs:
            designs.sort(
                key=lambda design: (not design.passes, bool(design.condition), design.total, design.title)
            )
            period, inflation, discount = map(study.required_number, ("period", "inflation", "discount"))
            subject_name = f"{subject.element.structure_name}/{subject.element.name}"
            terms = study.text("currency", ""), period, inflation, discount
            basis = factors_in_words(study.section("carbon_factors"))
            yield Costing(name, subject_name, *terms, _with_front(designs), subject.from_age, basis)


def _tried(job: tuple[Subject, Choice, bool]) -> tuple[PricedDesign | None, list[Diagnostic]]:
    """A warning about a design that is not the project's would only confuse, so only errors are kept."""
    (subject, choice, priced), own, of_prices = job, Runner(Log()), Log()
    cases = list(plan_element(subject.project, subject.varied(choice), own.log))
    evaluation = evaluate(cases, own, Detail.VERDICT if priced else Detail.INPUTS)
    design = _price(subject, choice, evaluation.checks, of_prices) if evaluation.checks else None
    if design and design.passes:
        design = _reviewed(design, evaluation, own)
    return design, [*of_prices.sorted(), *own.log.errors()]


def _mixes_without_carbon(subject: Subject) -> Iterator[Mix]:
    mixes = subject.project.mixes
    yield from (mixes[name] for name, rates in subject.study.named("mixes") if "carbon" not in rates)
    yield from (mixes[name] for _, rates in subject.study.named("repairs") if (name := rates.text("mix")))


def _with_front(designs: list[PricedDesign]) -> tuple[PricedDesign, ...]:
    """Of cost against carbon. One that passes on a condition displaces none that has no condition."""
    if any(each.passes and each.carbon is None for each in designs):
        return tuple(designs)
    least, front = {False: math.inf, True: math.inf}, set()
    for design in sorted(designs, key=lambda each: (each.total, each.carbon or 0.0)):
        if (
            design.passes
            and design.carbon is not None
            and design.carbon < min(least[False], least[bool(design.condition)])
        ):
            least[bool(design.condition)] = design.carbon
            front.add(design)
    return tuple(design._replace(on_front=design in front) for design in designs)


def _reviewed(design: PricedDesign, evaluation: Evaluation, runner: Runner) -> PricedDesign:
    """A design is held to the review like the project's own. An untested mix may cost more than its price."""
    project = evaluation.cases[0].project
    reviewed = review_variant(project, evaluation.worked(), runner).findings
    findings = [each for each in reviewed if each.status == "open"]
    if findings and project.format > 1:
        return design._replace(passes=False, reason=f"{findings[0].kind}: {findings[0].message}")
    conditions = [
        f"mix {name} is untested, and must reach a migration coefficient "
        f"of {show(solved.adopted, 'm2/s', sense='max')}"
        for name, solved in evaluation.solved.items()
    ]
    conditions += [f"the review has an open {finding.kind} at {finding.key}" for finding in findings[:1]]
    # The study changes the cover, and the reason was written for the stated one.
    conditions += [
        f"the reason at {each.key} must hold for this cover too"
        for each in reviewed
        if each.reason and each.key.endswith(".cover")
    ]
    return design._replace(condition="; ".join(conditions))


def _price(subject: Subject, choice: Choice, checks: list[Check], log: Log) -> PricedDesign:
    study, units = subject.study, subject.project.units
    answers = [answer for check in checks if (answer := check.answer("service_life"))]
    # A life beyond the end of a calculation counts as ending there.
    known = (answer.exceeds if answer.value is None else answer.value for answer in answers)
    life = min((years for years in known if years is not None), default=math.inf)
    if not answers and choice.paint is None and "repair" in study:
        fix = "use a method that gives one, such as `fib34` or `diffusion`"
        log.error(
            "missing-input",
            "no check of this element gives a service life to time the repairs",
            study.at("repair"),
            fix,
        )
    items = list(_painting(subject, choice, checks) if choice.paint else _concreting(subject, choice, life))
    construction, maintenance, repair = [
        model.present_value(
            [
                (item.year - subject.from_age, item.quantity * item.rates.required_number("price"))
                for item in items
                if item.stage == stage
            ],
            study.required_number("inflation"),
            study.required_number("discount"),
        )
        for stage in ("construction", "maintenance", "repair")
    ]
    # A total that silently lacked one material's share would favour that material.
    has_carbon = all(item.carbon is not None for item in items)
    carbon = sum(item.quantity * (item.carbon or 0.0) for item in items) if has_carbon else None
    failed = [check for check in checks if check.status == "fail"]
    first = min(failed, key=lambda check: check.method == "governed_by", default=None)
    reason = f"{first.mechanism}: {verdict(first.governing, units)}" if first else ""
    parts = {
        **choice._asdict(),
        "cover": choice.cover and show(choice.cover, "mm", units),
        "repair_age": None,
    }
    if choice.repair:
        parts["repair"] = (
            f"{choice.repair} at {show(choice.repair_age, 'years')}" if choice.repair_age else "no repair"
        )
    title = ", ".join(str(value) for value in parts.values() if value not in (None, NONE))
    chosen = tuple((key, value) for key, value in choice._asdict().items() if value is not None)
    return PricedDesign(
        title,
        chosen,
        not failed,
        reason,
        None if math.isinf(life) else life,
        construction,
        maintenance,
        repair,
        carbon,
        subject.yaml(choice),
    )


def _concreting(subject: Subject, choice: Choice, life: float) -> Iterator[_Item]:
    study = subject.study
    area, period = study.required_number("area"), subject.from_age + study.required_number("period")
    if choice.mix:
        concrete = _item(
            "construction",
            0,
            area * subject.height(choice) / 1000,
            study.section("mixes").section(choice.mix),
        )
        of_mix = (
            None
            if "carbon" in concrete.rates
            else carbon_of(subject.project.mixes[choice.mix], study.section("carbon_factors"), Log())
        )
        yield concrete if of_mix is None else concrete._replace(carbon=of_mix)
    if choice.steel:
        yield _item("construction", 0, area, study.section("steels").section(choice.steel))
    if choice.barrier:
        rates = study.section("barriers").section(choice.barrier)
        yield _item("construction", 0, area, rates)
        if choice.barrier != NONE:
            for year in _renewals(subject.protections(choice)[choice.barrier], 0.0, period):
                yield _item("maintenance", year, area, rates)
    if work := subject.repair(choice):
        yield from _repairing(subject, work, study.section("repairs").section(str(choice.repair)), period)
    if "repair" in study:
        patching = study.section("repair")
        for year in model.repair_years(
            max(life, subject.from_age), patching.required_number("interval"), period
        ):
            yield _item("repair", year, area * patching.number("share", 100) / 100, patching)


def _repairing(subject: Subject, repair: Repair, rates: Section, period: float) -> Iterator[_Item]:
    area = subject.study.required_number("area")
    item = _item("repair", repair.age, area, rates)
    if (
        repair.mix
        and (of_mix := carbon_of(repair.mix, subject.study.section("carbon_factors"), Log())) is not None
    ):
        is_known = "carbon" in rates or not repair.protection
        item = item._replace(
            carbon=(item.carbon or 0.0) + of_mix * repair.thickness / 1000 if is_known else None
        )
    yield item
    renewal = rates.section("renewal") if "renewal" in rates else rates
    for year in _renewals(repair.protection, repair.age, period) if repair.protection else ():
        yield _item("maintenance", year, area, renewal)


def _renewals(protection: Section, applied: float, period: float) -> list[float]:
    barrier = protection.section("barrier")
    interval = barrier.number("interval") or barrier.number("life", math.inf)
    return model.recurring(applied + interval, interval, period)[: barrier.integer("renewals", 0)]


def _painting(subject: Subject, choice: Choice, checks: list[Check]) -> Iterator[_Item]:
    area, period = subject.study.required_number("area"), subject.study.required_number("period")
    rates = subject.study.section("paints").section(str(choice.paint))
    check = next(check for check in checks if check.method == "paint" and check.face == subject.face.name)
    years = {value.name: value.value or math.inf for value in check.values}
    yield _item("construction", 0, area, rates)
    for operation in ("touch_up", "maintenance_repaint", "full_repaint"):
        for year in model.recurring(years[operation], years["full_repaint"], period):
            yield _item("maintenance", year, area, rates.section(operation))
