"""The work of a spec's checks, of its studies and of its prose, counted before any of it is done."""

import copy
from collections.abc import Sequence
from functools import cache

from sldc.compiler.budget import Budget
from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.planning import plan_element
from sldc.compiler.checking.running import work
from sldc.compiler.diagnostics import Log, ReadError
from sldc.compiler.project.model import Project
from sldc.compiler.reading.sections import RandomSpec, Section
from sldc.compiler.studies.design_options import find_subject

_FOR_INPUTS_ALONE = 0.4  # of a check
_CHARACTERS_IN_A_UNIT = 40  # of prose in the PDF
_FOR_A_NARRATIVE = 5
_TRIALS = 4
_READINGS_IN_A_UNIT = 200
_FOR_A_REPAIR, _FOR_AN_INSPECTION = 150, 60


def count_work(project: Project, cases: Sequence[Case], budget: Budget) -> None:
    readings = cache(_readings_in)
    for case in cases:
        face, mix = case.face, case.mix
        sections = (
            case.options,
            case.element.section,
            mix and mix.section,
            face and face.section,
            face and face.zone.section,
        )
        if many := sum(map(readings, filter(None, sections))) // _READINGS_IN_A_UNIT:
            budget.add(many, "checks with many readings", case.location)
        units = _of_case(case)
        budget.add(
            units,
            "inspections" if case.inspected else "checks by time stepping" if units > 1 else "checks",
            case.location,
        )
        if "scenario" in project.root and case.mechanism in case.traits.updates:
            budget.add(2 * units, "climate pathways", project.root.at("scenario"))
        if others := case.element.section.texts("alternatives"):
            budget.add(units * len(set(others)), "alternative mixes", case.element.section.at("alternatives"))


def count_search(budget: Budget, cases: Sequence[Case]) -> None:
    """A look-up in a table takes a small part of a unit, and is repeated less often than a model."""
    for case in cases:
        units = _TRIALS * _of_case(case) if case.traits.is_model else 1
        budget.add(units, "choosing covers and concretes", case.location)


def count_studies(project: Project, is_priced: bool, may_skip: bool, budget: Budget, log: Log) -> bool:
    """Returns whether they are to be priced."""
    if is_priced and may_skip:
        try:
            _count_studies(project, True, copy.deepcopy(budget))
        except ReadError as error:
            message = "the cost studies are past the limit on work, so the results do not hold them"
            log.note("limit", message, project.root.at("optimize"), error.fix)
            is_priced = False
    _count_studies(project, is_priced, budget)
    return is_priced


def _count_studies(project: Project, prices_studies: bool, budget: Budget) -> None:
    for name, study in project.root.named("optimize"):
        if subject := find_subject(project, study, Log()):
            choices = list(subject.choices())
            # The ends of the list have the smallest and the largest cover, which set the size of a grid.
            ends = (
                list(plan_element(project, subject.varied(each), Log())) for each in (choices[0], choices[-1])
            )
            units = max(
                sum(_of_case(case) if prices_studies else _FOR_INPUTS_ALONE for case in each) for each in ends
            )
            budget.add(
                len(choices) * max(units, _FOR_INPUTS_ALONE),
                "cost studies",
                project.root.section("optimize").names[name],
            )


def count_prose(project: Project, budget: Budget) -> None:
    for entry in project.root.section("report").sections("narrative"):
        size = sum(len(entry.text(key, "")) for key in ("title", "text", "caption"))
        budget.add(_FOR_A_NARRATIVE + size / _CHARACTERS_IN_A_UNIT, "narratives", entry.location)
    for element in project.elements:
        if size := len(element.section.text("description", "")) // _CHARACTERS_IN_A_UNIT:
            budget.add(size, "descriptions", element.section.at("description"))


def _of_case(case: Case) -> float:
    units = work(case, Detail.INPUTS).trace.work if case.traits.estimates_work else 1.0
    if case.face and case.mechanism in case.traits.updates:
        units += _FOR_A_REPAIR * len(case.face.repairs) * (case.mechanism == "chloride")
        units += _FOR_AN_INSPECTION * len(case.face.inspections) * case.inspected
    return units


def _readings_in(section: Section) -> int:
    own = (value for value, _ in section.entries.values())
    results = section.section("as_built") if "as_built" in section.entries else None
    count = sum(len(each.data.readings) for each in own if isinstance(each, RandomSpec) and each.data)
    return count + (_readings_in(results) if results else 0)
