"""Failures that someone has accepted: each for one criterion, down to one value, and until one day."""

import datetime
import math
import re
from collections import defaultdict
from collections.abc import Sequence

from sldc.compiler.checking.sheet import meets
from sldc.compiler.diagnostics import Log, ReadError, excerpt, suggest
from sldc.compiler.project.model import Project
from sldc.compiler.reading.quantities import parse_in_unit
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.display import as_typed, compare, joined, show
from sldc.compiler.results.identifiers import as_id, released_titles
from sldc.compiler.results.vocabulary import Check, Criterion, Relation, Sense, Waiver
from sldc.compiler.review.approvers import Approvers

_ROOM = 0.1  # of the limit; a waiver that accepts this much more than it needs to draws a warning


def apply_waivers(
    project: Project, checks: Sequence[Check], approvers: Approvers, today: datetime.date, log: Log
) -> tuple[list[Check], tuple[Waiver, ...]]:
    """A check that sums up others shares its criteria with them, and so its waivers."""
    by_id = {check.id: check for check in checks}
    whole = {part: check.id for check in checks for part in check.parts}
    granted: dict[str, list[Waiver]] = defaultdict(list)
    waivers = []
    for stated in project.root.sections("waivers"):
        try:
            waiver = _read(stated, by_id, project, log)
        except ReadError as error:
            log.caught(error, stated.location)
            continue
        if waiver.criteria:
            waiver = waiver._replace(
                objection=_objection(waiver, by_id[waiver.check], project, approvers, today)
            )
            granted[whole.get(waiver.check, waiver.check)].append(waiver)
        waivers.append(waiver)
    return [_waived(check, granted.get(whole.get(check.id, check.id), ())) for check in checks], tuple(
        waivers
    )


def within_waivers(check: Check, waivers: Sequence[Waiver]) -> Check:
    """The check with each accepted value in place of its limit, as the review must see a waived one."""
    accepted = {name: each.accepted for each in waivers if not each.objection for name in each.criteria}

    def relaxed(criterion: Criterion) -> Criterion:
        if criterion.id not in accepted or criterion.holds is not False:
            return criterion
        bound = accepted[criterion.id]
        if not isinstance(bound, float):
            return criterion._replace(holds=True)
        return criterion._replace(limit=bound, holds=_is_within(criterion, bound))

    criteria = tuple(map(relaxed, check.criteria))
    fails = any(criterion.holds is False for criterion in criteria)
    return check._replace(criteria=criteria, status="fail" if fails else "pass")


def needed_keys(check: Check, criterion: Criterion) -> dict[str, str]:
    """What format 2 asks of a waiver for this criterion, with the present value."""
    keys = {"criterion": criterion.id} if _main_criteria(check) != [criterion.id] else {}
    if isinstance(criterion.value, float) and math.isfinite(criterion.value):
        keys["accepted"] = as_typed(
            criterion.value, criterion.unit, "min" if criterion.relation == "≤" else "max"
        )
    return keys | ({"failures": str(criterion.failures)} if criterion.failures > 1 else {})


def _waived(check: Check, waivers: Sequence[Waiver]) -> Check:
    if not waivers or check.status != "fail":
        return check
    failing = {criterion.id for criterion in check.criteria if criterion.holds is False}
    own = tuple(waiver for waiver in waivers if failing.intersection(waiver.criteria))
    covered = {name for waiver in own if not waiver.objection for name in waiver.criteria}
    return check._replace(waivers=own, status="waived" if failing <= covered else "fail")


def _read(stated: Section, checks: dict[str, Check], project: Project, log: Log) -> Waiver:
    name, at = stated.text("check", ""), stated.at("check")
    waiver = Waiver(
        name, stated.text("reason", ""), stated.text("approver", ""), at, expires=stated.text("expires", "")
    )
    if name not in checks:
        log.warning("idle-waiver", f"no check has the id `{excerpt(name)}`", at, suggest(name, checks))
        return waiver
    check = checks[name]
    named = _named_criteria(stated, check) if "criterion" in stated else check.criteria
    failing = [criterion for criterion in named if criterion.holds is False]
    if not failing:
        subject = f"“{named[0].name}” of `{name}`" if "criterion" in stated else f"`{name}`"
        log.warning("idle-waiver", f"{subject} passes", at, "remove this waiver")
        return waiver
    if "criterion" not in stated and (project.format > 1 or "accepted" in stated):
        failing = _only_criterion(stated, check, failing, project.format)
    names = {criterion.id: criterion.name for criterion in failing}
    if len(names) > 1:
        message = f"this one waiver covers {len(names)} failures, whatever their values: {_listed(failing)}"
        log.warning("wide-waiver", message, at, "write one for each `criterion`, with its `accepted` value")
    waiver = waiver._replace(criteria=tuple(names), titles=tuple(names.values()))
    return _with_bound(waiver, stated, check, failing[0], project, log) if names else waiver


def criteria_named(typed: str, check: Check) -> list[Criterion]:
    """By its id; or by a title that it has or once had, or a part of one."""

    def words(text: str) -> str:
        return " ".join(["", *re.findall(r"[^\s,()]+", text.casefold()), ""])

    def titles(criterion: Criterion) -> list[str]:
        former = released_titles(criterion.id)
        is_reworded = as_id(criterion.name) not in map(as_id, former)
        return [words(each) for each in (criterion.name, criterion.title, *(former if is_reworded else ()))]

    # Format 1 had these older words.
    older = re.sub(r"(?i)(?<=against the )least", "minimum", typed)
    wanted = words(re.sub(r"(?i)(?<=against the )greatest", "maximum", older))
    return (
        [each for each in check.criteria if typed == each.id]
        or [each for each in check.criteria if wanted in titles(each)]
        or [each for each in check.criteria if any(wanted in title for title in titles(each))]
    )


def _named_criteria(stated: Section, check: Check) -> list[Criterion]:
    fitting = criteria_named(typed := stated.text("criterion", ""), check)
    count = len({each.id for each in fitting})
    if count == 1:
        return fitting
    failing = [each for each in check.criteria if each.holds is False]
    message = f"`{excerpt(typed)}` fits {count or 'none'} of the criteria of `{check.id}`"
    fix = f"name one of {_listed(fitting or failing or check.criteria)}"
    raise ReadError("ambiguous" if count else "unknown-name", message, fix, stated.at("criterion"))


def _only_criterion(
    stated: Section, check: Check, failing: list[Criterion], spec_format: int
) -> list[Criterion]:
    """A waiver that names none is for the check's one main criterion, whatever else comes to fail."""
    main = _main_criteria(check)
    if len(main) == 1 and (own := [each for each in failing if each.id == main[0]]):
        return own
    if spec_format == 1 and len(failing) == 1:
        return failing
    message = f"`{check.id}` has several criteria, and the waiver names none"
    fix = f"add {_keys_to_add(stated, check, failing[0])}" + (
        f"; and a waiver each for {_listed(failing[1:])}" if failing[1:] else ""
    )
    raise ReadError("missing-key", message, fix)


def _main_criteria(check: Check) -> list[str]:
    return list(dict.fromkeys(each.id for each in check.criteria if not each.is_side_condition))


def _with_bound(
    waiver: Waiver, stated: Section, check: Check, criterion: Criterion, project: Project, log: Log
) -> Waiver:
    typed, at = stated.text("accepted"), stated.at("accepted")
    if isinstance(criterion.value, str | None) or isinstance(criterion.limit, str):
        return waiver._replace(accepted=typed)
    if typed is None:
        if project.format > 1:
            message = f"the waiver does not say what value of “{criterion.name}” is `accepted`"
            raise ReadError("missing-key", message, f"add {_keys_to_add(stated, check, criterion)}")
        return waiver
    try:
        bound = parse_in_unit(typed, criterion.unit)
    except ReadError as error:
        error.location = at
        raise
    spare = abs(bound - criterion.value)
    if _is_within(criterion, bound) and spare > _ROOM * abs(criterion.limit or criterion.value):
        value = show(criterion.value, criterion.unit, project.units)
        message = f"`{excerpt(typed)}` accepts far worse than the {value} that the design gives"
        log.warning("wide-waiver", message, at, "accept no more than has been assessed")
    if stated.integer("failures", 1) > criterion.failures:
        message = (
            f"the waiver accepts {stated.integer('failures', 1)} failures, and there are {criterion.failures}"
        )
        log.warning("wide-waiver", message, stated.at("failures"), "accept no more than has been assessed")
    sense: Sense = "max" if criterion.relation == "≤" else "min"
    return waiver._replace(
        accepted=bound, unit=criterion.unit, sense=sense, failures=stated.integer("failures", 1)
    )


def _objection(
    waiver: Waiver, check: Check, project: Project, approvers: Approvers, today: datetime.date
) -> str:
    if not approvers.allows(waiver.approver):
        return f"{waiver.approver} is not among the owner's approvers"
    if waiver.expires and waiver.expires < f"{today:%Y-%m-%d}":
        return f"it expired after {waiver.expires}"
    for criterion in check.criteria:
        if criterion.id in waiver.criteria and criterion.holds is False and waiver.accepted is not None:
            if isinstance(waiver.accepted, str):
                if waiver.accepted.casefold() != str(criterion.value).casefold():
                    return f"it accepts “{waiver.accepted}” only"
            elif not _is_within(criterion, waiver.accepted):
                value, accepted = compare(criterion._replace(limit=waiver.accepted), project.units)
                return f"{value} is worse than the accepted {accepted}"
            if waiver.failures and criterion.failures > waiver.failures:
                return (
                    f"there are {criterion.failures} failures, and it accepts {waiver.failures}; "
                    f"if all were assessed, state `failures: {criterion.failures}`"
                )
    return ""


def _is_within(criterion: Criterion, bound: float) -> bool:
    relation: Relation = "≤" if criterion.relation == "≤" else "≥"
    return isinstance(criterion.value, float) and meets(criterion.value, relation, bound)


def _keys_to_add(stated: Section, check: Check, criterion: Criterion) -> str:
    missing = [f"`{key}: {text}`" for key, text in needed_keys(check, criterion).items() if key not in stated]
    return joined(missing or ["`accepted`"])


def _listed(criteria: Sequence[Criterion]) -> str:
    names = list(dict.fromkeys(f"`{each.id}` ({each.name})" for each in criteria))
    return joined(names[:8] + [f"{len(names) - 8} more"] * (len(names) > 8))
