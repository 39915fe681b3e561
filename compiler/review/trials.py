"""A check worked again in another way, and how the two outcomes compare."""

import math
from typing import NamedTuple

from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.running import work
from sldc.compiler.diagnostics import Location
from sldc.compiler.library import merged
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.display import compare, show
from sldc.compiler.results.vocabulary import BETA, Check, Criterion, Requirement, UnitSystem

_NOISE = 1e-9
_SAME = 1e-3  # a share of a specified value that makes no difference on site


class Trial(NamedTuple):
    """`check` is None if it cannot be worked in this way, and `obstacle` then says why."""

    check: Check | None
    obstacle: str = ""
    read: frozenset[Location] = frozenset()

    @property
    def fails(self) -> bool:
        return self.check is not None and self.check.status == "fail"


class Contrast(NamedTuple):
    """One criterion in two workings of a check. `ending` gives the limit, if both have the same."""

    subject: str
    before: str
    after: str
    ending: str = ""


def try_case(case: Case, function: str = "") -> Trial:
    outcome = work(case, Detail.MARGIN, function)
    errors = [each.message for each in outcome.diagnostics if each.severity == "error"]
    return Trial(outcome.check, errors[0] if errors else "", frozenset(outcome.trace.read))


def with_method(case: Case, method: str, options: Section | None = None) -> Case:
    options = options or Section(case.project.language.methods[method], case.options.location)
    return case._replace(method=method, options=options, label="")


def overturns(check: Check, trial: Trial) -> bool:
    """The pass is lost; or what the check leaves to be specified would have to be more."""
    return trial.check is None or trial.fails or _stricter(check, trial.check) is not None


def asks_more(check: Check, other: Check) -> bool:
    """Whether the other leaves more to be specified: a stricter limit, or one on a further property."""
    topics = {each.topic for each in check.requirements}
    further = (each for each in other.requirements if not each.verified and each.topic not in topics)
    return _stricter(check, other) is not None or any(
        "sense" in merged("clauses")[each.topic] for each in further
    )


def is_better(first: Check | None, second: Check | None) -> bool:
    """Whether the first has more room somewhere, and less nowhere."""
    if first is None or second is None:
        return first is not None
    before, after = ({each.id: each.margin for each in check.criteria} for check in (second, first))
    gains = [
        new - old
        for name, new in after.items()
        if new is not None and (old := before.get(name)) is not None and new != old
    ]
    gains += [1.0] * bool(_stricter(first, second)) + [-1.0] * bool(_stricter(second, first))
    gains += [1.0 if first.status == "pass" else -1.0] * (first.status != second.status)
    return any(gain > _NOISE for gain in gains) and not any(gain < -_NOISE for gain in gains)


def margin_of(trial: Trial) -> float:
    margin = trial.check and trial.check.governing.margin
    return -math.inf if margin is None else margin


def contrast(check: Check, reworked: Check, units: UnitSystem) -> Contrast:
    if reworked.status == "pass" and (pair := _stricter(check, reworked)):
        topic = merged("clauses")[pair[0].topic]
        before, after = (show(each.value, each.unit, units, topic["sense"]) for each in pair)
        return Contrast(f"the {_lowered(topic['title'])} to be specified", before, after)
    new = reworked.governing
    old = next((each for each in check.criteria if each.id == new.id), None)
    if old is None:
        return Contrast("the result", "a pass", "a failure", f"; then {in_words(new, units)}")
    (old_value, old_limit), (new_value, new_limit) = (_compared(each, units) for each in (old, new))
    if old.limit == new.limit:
        return Contrast(_subject(new), old_value, new_value, f"; it needs {_needed(new, new_limit)}")
    if old_value == new_value:
        return Contrast(
            f"the limit on {_subject(new)}", old_limit, new_limit, f"; the design gives {new_value}"
        )
    return Contrast(_subject(new), f"{old_value} against {old_limit}", f"{new_value} against {new_limit}")


def in_words(criterion: Criterion, units: UnitSystem) -> str:
    value, limit = _compared(criterion, units)
    return f"{_subject(criterion)} is {value} and needs {_needed(criterion, limit)}"


def failures(check: Check, units: UnitSystem) -> str:
    return "; ".join(in_words(each, units) for each in check.criteria if each.holds is False)


def _stricter(check: Check, reworked: Check) -> tuple[Requirement, Requirement] | None:
    """An open requirement that the reworked check sets higher than any of the first on that topic."""
    for new in reworked.requirements:
        sign = {"min": 1, "max": -1}.get(merged("clauses")[new.topic].get("sense"))
        if new.verified or sign is None or not isinstance(new.value, float):
            continue
        olds = [
            (sign * old.value, old)
            for old in check.requirements
            if old.topic == new.topic and isinstance(old.value, float)
        ]
        if olds and sign * new.value > (most := max(olds, key=lambda pair: pair[0]))[0] + _SAME * abs(
            new.value
        ):
            return most[1], new
    return None


def _compared(criterion: Criterion, units: UnitSystem) -> tuple[str, str]:
    value, limit = compare(criterion, units)
    if (
        criterion.id == BETA
        and isinstance(criterion.value, float)
        and abs(criterion.value - float(criterion.limit)) > 0.01
    ):
        return f"{criterion.value:.2f}".replace("-", "−"), limit
    return value, limit


def _subject(criterion: Criterion) -> str:
    return "β" if criterion.id == BETA else f"the {_lowered(criterion.title.removeprefix('The '))}"


def _needed(criterion: Criterion, limit: str) -> str:
    return limit if criterion.relation == "is" else f"{criterion.relation} {limit}"


def _lowered(title: str) -> str:
    return title[0].lower() + title[1:]
