"""How the checks changed."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator

from sldc.compiler.results.vocabulary import UnitSystem
from sldc.renderers.diff.change import Change, Json, Weight, differences, from_to, is_weaker, shown

_RANKS = {"pass": 0, "waived": 1, "fail": 2}
_UNREPORTED = ("samples", "seed", "beta_se", "governing_cover")
_SENSES = {"up": "min", "down": "max"}
_TARGETS_AMONG_INPUTS = {"service_life": "target_service_life", "target_beta": "target_beta"}


def check_changes(before: Json, after: Json, renamed: dict[str, str], units: UnitSystem) -> Iterator[Change]:
    old, new = by_id(before), by_id(after)
    for name, check in old.items():
        _describe_other_zone(check, new.get(renamed.get(name) or name) or check, before, after)
    for name, now in renamed.items():
        first, second = old.pop(name), new.pop(now)
        moved = _compared(first, second, units) or Change(Weight.MOVED, "check", now, second["status"])
        yield moved._replace(verdict=f"renamed from {name}; {moved.verdict}")
    worked = {name.rpartition("/")[0] for name, check in new.items() if check["status"] == "pass"}
    # Older results have one check for all the test results, whose parts are then nothing new.
    known = {
        part
        for name, check in new.items()
        if "parts" not in old.get(name, {"parts": 0})
        for part in check.get("parts", ())
    }
    for name in {**new, **old}:
        if name not in new:
            # A mechanism that was left to another loses nothing by a check of its own.
            is_replaced = old[name]["method"] == "governed_by" and name.rpartition("/")[0] in worked
            weight = Weight.VERDICT if is_replaced else Weight.WEAKENED
            yield Change(weight, "check", name, f"removed; was {old[name]['status']}")
        elif name not in old:
            status = new[name]["status"]
            weight = Weight.VERDICT if name in known else _weight_of(status)
            yield Change(weight, "check", name, f"added: {status}", margin=_margin(new[name]))
        elif change := _compared(old[name], new[name], units):
            yield change


def _describe_other_zone(old: Json, new: Json, before: Json, after: Json) -> None:
    """A name alone would hide that the new zone is of another type or class."""
    if old.get("zone") != new.get("zone"):
        for check, results in ((old, before), (new, after)):
            if zone := results.get("zones", {}).get(check["zone"]):
                check["zone"] += f" ({', '.join(filter(None, [zone['type'], *zone['classes'].values()]))})"


def by_id(results: Json) -> Json:
    return {check["id"]: dict(check) for check in results["checks"]}


def _weight_of(status: str) -> Weight:
    return {"fail": Weight.FAILS, "waived": Weight.EXCUSED, "pass": Weight.VERDICT}[status]


def _compared(old: Json, new: Json, units: UnitSystem) -> Change | None:
    was, now = old["status"], new["status"]
    rounding = old.get("rounding", {}) | new.get("rounding", {})
    results = [
        *differences(_margins(old), _margins(new), units),
        *differences(_answers(old, rounding), _answers(new, rounding), units),
    ]
    inputs = [
        f"{key}: {old[key]} → {new[key]}"
        for key in ("zone", "mix", "basis")
        if old.get(key, new.get(key)) != new.get(key) and key in new
    ]
    inputs += differences(inputs_of(old), inputs_of(new), units, exact=True)
    concerns = [
        *_lowered_targets(old, new, units),
        *_lost_readings(old, new, units),
        *_rewritten_inspections(old, new),
        *_new_failures(old, new),
        *_failures_talked_away(old, new, units),
        *_worse_under_waiver(old, new, units),
    ]
    lives = [targets_of(each).get("service_life") for each in (old, new)]
    if all(lives) and "target_service_life" not in new["inputs"]:
        inputs += differences({"service_life": lives[0]}, {"service_life": lives[1]}, units, exact=True)
    weights = [weight for weight, _ in concerns]
    if was != now:
        weights.append(_weight_of(now) if _RANKS[now] > _RANKS[was] else Weight.VERDICT)
    if not (weights or results or inputs):
        return None
    verdict = "; ".join([now if was == now else f"{was} → {now}", *(text for _, text in concerns)])
    return Change(
        min(weights, default=Weight.MOVED), "check", new["id"], verdict, results, inputs, _margin(new)
    )


def targets_of(check: Json) -> Json:
    """Older results have them only as inputs."""
    inputs = check["inputs"]
    targets = check.get("targets") or {
        name: {"value": inputs[key]["value"], "unit": inputs[key]["unit"], "sense": "min"}
        for name, key in _TARGETS_AMONG_INPUTS.items()
        if key in inputs
    }
    return {name: item | {"words": item.get("note", "")} for name, item in targets.items()}


def _lowered_targets(old: Json, new: Json, units: UnitSystem) -> Iterator[tuple[Weight, str]]:
    first, second = targets_of(old), targets_of(new)
    for name, target in first.items():
        if name in second and is_weaker(target, second[name]):
            words = "a shorter life" if name == "service_life" else f"a lower target, {name}"
            yield Weight.WEAKENED, f"{words}: {from_to(target, second[name], units)}"


def _lost_readings(old: Json, new: Json, units: UnitSystem) -> Iterator[tuple[Weight, str]]:
    """Years of weather are left out, since a newer period may take the place of a longer one."""
    for name, item in old["inputs"].items() if not old.get("parts") else ():
        if item.get("data", {}).get("description", "").startswith("yearly values") or name.startswith(
            "inspection_"
        ):
            continue
        was, now = (each.get("data", {}) for each in (item, new["inputs"].get(name, {})))
        first, second = (
            Counter(_reading(each, units) for each in data.get("readings", ())) for data in (was, now)
        )
        lost = list((first - second).elements())
        if now.get("count", 0) < was.get("count", 0):
            yield Weight.WEAKENED, f"fewer results for {name}: {was['count']} → {now.get('count', 0)}"
        elif lost:
            more = f" and {len(lost) - 6:,} more" * (len(lost) > 6)
            yield Weight.WEAKENED, f"results for {name} were changed or deleted: {', '.join(lost[:6])}{more}"


def _rewritten_inspections(old: Json, new: Json) -> Iterator[tuple[Weight, str]]:
    """An inspection is a record, whatever its number. Adding another is no regression."""

    def records(check: Json) -> list[Json]:
        found: dict[str, Json] = defaultdict(dict)
        for name, item in check["inputs"].items():
            if name.startswith("inspection_"):
                number, _, key = name.partition(".")
                found[number][key] = f"{item['value']:.6g}"
                found[number][f"{key}, readings"] = item.get("data", {}).get("count")
        return list(found.values())

    kept = records(new)
    for record in records(old):
        if not any(record.items() <= each.items() for each in kept):
            yield Weight.WEAKENED, f"the inspection at {record.get('age')} years was changed or deleted"


def _reading(reading: Json, units: UnitSystem) -> str:
    labels = ", ".join(
        filter(None, (f"lot {reading['lot']}" if "lot" in reading else "", reading.get("date")))
    )
    return shown(reading, units, 5) + f" ({labels})" * bool(labels)


def _new_failures(old: Json, new: Json) -> Iterator[tuple[Weight, str]]:
    """A check that fails already would otherwise hide each further failure."""
    if old["status"] == new["status"] == "fail" and "rounding" in old and not new.get("parts"):
        before = {
            each["title"]: each.get("failures", 1) for each in old["criteria"] if each["holds"] is False
        }
        for each in new["criteria"]:
            if each["holds"] is False and each.get("failures", 1) > before.get(each["title"], 0):
                yield Weight.FAILS, f"a new failure of “{each['title']}”"


def _failures_talked_away(old: Json, new: Json, units: UnitSystem) -> Iterator[tuple[Weight, str]]:
    if old["status"] == "pass" or new.get("parts"):
        return
    now = {each["title"]: each for each in new.get("criteria", ())}
    for each in (each for each in old.get("criteria", ()) if each["holds"] is False):
        later = now.get(each["title"], each)
        if later["holds"] is None:
            yield Weight.WEAKENED, f"“{each['title']}” failed, and its value is no longer stated"
        elif old["mechanism"] == "conformity" and later["holds"] and later["limit"] != each["limit"]:
            first, second = ({"value": side["limit"], "unit": side["unit"]} for side in (each, later))
            yield (
                Weight.WEAKENED,
                f"“{each['title']}” passes under a new limit: {from_to(first, second, units)}",
            )


def _worse_under_waiver(old: Json, new: Json, units: UnitSystem) -> Iterator[tuple[Weight, str]]:
    if new["status"] != "waived" or old["status"] != "waived" or new.get("parts"):
        return
    before = {each["title"]: each for each in old.get("criteria", ())}
    for criterion in new.get("criteria", ()):
        title, earlier = criterion["title"], before.get(criterion["title"])
        if criterion["holds"] is not False:
            continue
        if earlier is None or earlier["holds"] is not False:
            yield Weight.EXCUSED, f"“{title}” now fails under a waiver"
        elif (
            None not in (earlier["margin"], criterion["margin"])
            and criterion["margin"] < earlier["margin"] - 1e-9
        ):
            key = "value" if earlier["value"] != criterion["value"] else "limit"
            first, second = ({"value": each[key], "unit": each["unit"]} for each in (earlier, criterion))
            yield Weight.EXCUSED, f"the waived “{title}” got worse: {key} {from_to(first, second, units)}"
        elif earlier.get("failures", 1) < criterion.get("failures", 1) and "rounding" in old:
            yield Weight.EXCUSED, f"more readings fail under the waiver of “{title}”: {criterion['readings']}"


def _margin(check: Json) -> float:
    return min((item["value"] for item in _margins(check).values()), default=math.inf)


def _margins(check: Json) -> Json:
    return {
        f"margin of “{criterion['title']}”": {"value": 100 * criterion["margin"], "unit": "%"}
        for criterion in check.get("criteria", ())
        if criterion["margin"] is not None
    }


def _answers(check: Json, rounding: dict[str, str]) -> Json:
    return {
        name: value | {"rounding": _SENSES.get(rounding.get(name, ""), "exact")}
        for name, value in check["values"].items()
        if name not in _UNREPORTED
    }


def inputs_of(check: Json) -> Json:
    flat = {}
    for name, item in check["inputs"].items():
        flat[name] = item
        for key in ("family", "sd", "min", "max") if "distribution" in item else ():
            unit = "K" if (key, item["unit"]) == ("sd", "degC") else item["unit"]
            flat[f"{name}, {key}"] = {"value": item["distribution"][key], "unit": unit}
        if "data" in item:
            flat[f"{name}, readings"] = {"value": item["data"]["count"], "unit": ""}
            flat[f"{name}, source"] = {"value": item["data"]["description"], "unit": ""}
    return flat
