"""As-built test results against the clauses (SHRP2 R19A, D1.6): a check for each property, and their sum."""

from collections.abc import Iterator, Sequence

from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.checking.random_inputs import Default, read_random
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.checking.trace import Trace
from sldc.compiler.clauses.acceptance import Terms
from sldc.compiler.clauses.governing import terms_of_acceptance
from sldc.compiler.clauses.lots import Results, judge
from sldc.compiler.diagnostics import Log
from sldc.compiler.field_data.samples import AGE_TOLERANCE
from sldc.compiler.library import cite, table
from sldc.compiler.project.correlations import curve_of
from sldc.compiler.project.model import Element, Face, Project
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import RandomSpec, Section
from sldc.compiler.results.identifiers import as_id, name_id
from sldc.compiler.results.vocabulary import Source, Value

_TOPICS = {
    "migration_coefficient": ("migration",),
    "diffusion_coefficient": ("diffusion",),
    "tested_diffusion": ("tested-diffusion",),
    "carbonation_resistance": ("carbonation-resistance",),
    # The total content bounds the water-soluble one, whose limit counts where there is no other.
    "initial_chloride": ("total-chloride", "concrete-chloride", "soluble-chloride"),
    "strength": ("min-strength",),
    "cube_strength": ("min-cube-strength",),
    "air": ("air",),
    "charge_passed": ("charge-passed",),
    "resistivity": ("resistivity",),
    "w_cm": ("max-w-cm",),
    "cover": ("cover",),
}
_OTHER_SPECIMEN = {"strength": "cube_strength", "cube_strength": "strength"}
_MEASURED = Default(Source("sldc", "as measured"))
_REMEDY = "have the designer assess the result; a waiver records its acceptance"


def has_test_results(element: Element) -> bool:
    return any("as_built" in part for part in (element.section, *(face.section for face in element.faces)))


def conformity_checks(project: Project, design: Sequence[Worked], detail: Detail, log: Log) -> list[Worked]:
    tested = tuple(filter(has_test_results, project.elements))
    designed = [each.check for each in design if tested and not each.case.as_built]
    checks = []
    for terms in terms_of_acceptance(project._replace(elements=tested), designed).values():
        element = terms.element
        options = Section(grammar().methods["test-results"], element.section.at("as_built"))
        whole = Sheet(
            Case(project, element, None, element.mix, "conformity", "test-results", options), detail, log
        )
        parts = list(_parts(whole, terms))
        if parts:
            whole.remedies.append(_REMEDY)
            check = whole.finish()._replace(parts=tuple(part.check.id for part in parts))
            checks += [Worked(whole.case, check, Trace()), *parts]
    return checks


def _parts(whole: Sheet, terms: Terms) -> Iterator[Worked]:
    """Each also adds its inputs and criteria to the whole."""
    element = terms.element
    owners: list[tuple[Face | None, Section]] = [(None, element.section)]
    for face, owner in owners + [(face, face.section) for face in element.faces]:
        results = owner.section("as_built")
        for key in results.entries:
            sheet = Sheet(whole.case._replace(face=face, label=key), whole.detail, whole.log)
            _judge_property(sheet, terms, results, key)
            for item in sheet.inputs.values():
                is_of_face = face is not None and item.name == key
                whole.record(
                    item._replace(name=f"{face.name}.{key}", title=f"{item.title} ({face.name})")
                    if face and is_of_face
                    else item
                )
            if sheet.criteria and not sheet.incomplete:
                whole.criteria += sheet.criteria
                check = sheet.finish()._replace(
                    zone=None, location=results.at(key), targets=tuple(_choices_of_rule(terms, key))
                )
                yield Worked(sheet.case, check, sheet.trace)


def _choices_of_rule(terms: Terms, key: str) -> Iterator[Value]:
    """As targets, so that a comparison shows a kinder one."""
    if key == "air":
        usual = table("acceptance")["air"]["tolerance"]
        yield Value("air_tolerance", "", terms.air_tolerance.number("air_tolerance", usual), "%", "max")
    if key == "air" or "strength" in key:
        names = terms.governing_codes() or ["clause"]
        applied = {
            f"acceptance_by_{name}": name in names for name in (*table("acceptance")["codes"], "clause")
        }
        if key != "air":
            rules = terms.rules(_TOPICS[key][0])
            applied["producer_criteria"] = any(rule.is_for_uncertified for rule in rules)
        for name, applies in applied.items():
            yield Value(name, "", float(applies), "", "min", "applied" if applies else "not applied")


def _judge_property(sheet: Sheet, terms: Terms, results: Section, key: str) -> None:
    face, field = sheet.case.face, results.field_of(key)
    rules = next(filter(None, (terms.rules(topic, face and face.name) for topic in _TOPICS.get(key, ()))), [])
    basis = "% concrete" if rules and rules[0].unit == "% concrete" else "%"
    measured, spec = (
        read_random(sheet, results, key, _MEASURED, "" if face else None, basis),
        results.random(key),
    )
    if sheet.incomplete or spec is None:
        return
    if key == "strength" and rules and _is_of_a_cube_grade(sheet):
        rules = []
    if not rules:
        if spec.data and spec.data.key_shown:
            message = (
                f"the file shows these results to be `{key}`, not `{_OTHER_SPECIMEN[key]}`, and no clause "
                "limits that"
            )
            fix = "give the mix a class with both, such as `strength: C35/45`"
            sheet.log.error("conflict", message, results.at(key), fix)
        elif key == "strength" and _is_of_a_cube_grade(sheet):
            message = "`strength` is that of cylinders, and the mix's grade is that of cubes"
            sheet.log.error(
                "conflict", message, results.at(key), "if cubes were tested, give them as `cube_strength`"
            )
        elif key in _TOPICS:
            message = f"no clause limits `{key}` for this element, so the result is compared with nothing"
            sheet.log.warning(
                "unchecked", message, results.at(key), "remove it, or check a mechanism that needs it"
            )
        return
    data = spec.data if spec.data and spec.data.samples else None
    readings = (
        [sheet.in_basis(Amount(value, data.unit), field.kind, basis) for value in data.readings]
        if data
        else []
    )
    found = Results(
        as_id(key, name_id(face.name)) if face else as_id(key),
        f"{field.title} ({face.name})" if face else field.title,
        readings,
        data.samples if data else (),
        measured.mean,
        measured.sd if spec.states_scatter and not spec.is_scatter_measured else 0.0,
        results.place(key),
        specified=terms.number(_TOPICS[key][0]) if "strength" in key else None,
        tolerance=terms.cover_tolerance(face) if face else None,
        doubt_of_order=data.doubt_of_order if data else "",
    )
    judge(sheet, found, rules)
    if key in ("charge_passed", "resistivity"):
        _question_electrical(sheet, spec, key, found)
    if key == "air":
        _question_air_tolerance(sheet, terms, found)
    if "strength" in key and not terms.governing_codes():
        sheet.remedies.append("name the code that judges strength, as in `acceptance: {code: aci318}`")
    sheet.remedies.append(_REMEDY)


def _is_of_a_cube_grade(sheet: Sheet) -> bool:
    mix = sheet.case.mix
    return bool(
        mix
        and "strength" not in mix.section
        and "strength"
        in (
            sheet.element.section("mix")
            if mix.is_in_place
            else sheet.case.project.root.section("mixes").section(mix.name)
        )
    )


def _question_electrical(sheet: Sheet, spec: RandomSpec, key: str, found: Results) -> None:
    mix = sheet.mix
    age, curve = mix.number("electrical_test_age", 28.0), curve_of(mix)
    if spec.data and spec.data.latest_age > age * (1 + AGE_TOLERANCE) + 1e-9:
        message = (
            f"there are results at {spec.data.latest_age:.0f} days, and the specified one is at {age:.0f}"
        )
        sheet.add_finding(
            "late-electrical-test",
            message,
            found.place,
            fix=f"choose the results at {age:.0f} days, with `where`",
        )
    if curve and curve.key == key and any(curve.at(each) is None for each in found.readings or [found.mean]):
        message = (
            "a result is worse than every point of the `correlation`, so no as-built coefficient follows "
            "from them"
        )
        sheet.add_finding("result-beyond-correlation", message, found.place)


def _question_air_tolerance(sheet: Sheet, terms: Terms, found: Results) -> None:
    widest, stated = table("acceptance")["air"]["widest"], terms.air_tolerance.number("air_tolerance", 0.0)
    if stated > widest["tolerance"] and not sheet.fails:
        trials = {each: Sheet(sheet.case, sheet.detail, Log()) for each in (widest["tolerance"], None)}
        for tolerance, trial in trials.items():
            judge(trial, found, list(terms.air(tolerance)))
        if all(trial.fails for trial in trials.values()):
            message = (
                f"the air content of `{terms.element.name}` passes with `air_tolerance: {stated:g} %`, "
                f"and fails with the {widest['tolerance']} % of {cite(Source(*widest['source']))}"
            )
            sheet.add_finding("air-passes-by-tolerance", message, terms.air_tolerance.place("air_tolerance"))
