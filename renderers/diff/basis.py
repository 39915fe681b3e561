"""How the basis of the verdicts changed: findings and their reasons, waivers, requirements and zones."""

from collections.abc import Iterator
from typing import NamedTuple

from sldc.compiler.results.identifiers import as_id, released_titles
from sldc.compiler.results.vocabulary import UnitSystem
from sldc.renderers.diff.change import Change, Json, Weight, differences, from_to, is_weaker, shown


class _Finding(NamedTuple):
    status: str = ""
    reason: str = ""
    text: str = ""
    stated: str = ""  # the value that the reason was given for
    needs_reason: bool = True
    checks: int = 0


def basis_changes(before: Json, after: Json, renamed: dict[str, str], units: UnitSystem) -> Iterator[Change]:
    was, now = before.get("spec_format"), after.get("spec_format")
    if was and now and was != now:
        text = ["in format 1, an open finding does not fail the build"] * (now < was)
        yield Change(Weight.WEAKENED if now < was else Weight.BASIS, "spec", "format", f"{was} → {now}", text)
    yield from _requirement_changes(before, after, units)
    yield from _waiver_changes(before, after, renamed, units)
    yield from _review_changes(before, after)
    yield from _zone_changes(before.get("zones", {}), after.get("zones", {}))
    yield from _newly_replaceable(before, after, renamed)
    yield from _code_changes(before, after)
    yield from _choice_changes(before, after, units)
    yield from _overrides(before, after)


def _overrides(before: Json, after: Json) -> Iterator[Change]:
    """Those on both sides are listed too, since neither side is then the stored spec."""
    old, new = (
        {each["key"]: each["value"] for each in side.get("overrides", ())} for side in (before, after)
    )
    for key in {**old, **new}:
        yield Change(Weight.BASIS, "override", key, f"{old.get(key, 'none')} → {new.get(key, 'none')}")


def _choice_changes(before: Json, after: Json, units: UnitSystem) -> Iterator[Change]:
    """A chosen value can change with no edit near it, and the drawings must then follow."""

    def values(each: Json) -> Json:
        plain = {key: {"value": each[key], "unit": ""} for key in ("strength_class", "max_w_cm")}
        return plain | {key: each[key] for key in ("cover", "min_binder", "air") if each.get(key)}

    old, new = (
        {
            f"{each['structure']}/{each['element']}/{each['face']}": values(each)
            for each in side.get("design", ())
        }
        for side in (before, after)
    )
    for face in (each for each in new if each in old):
        if changed := list(differences(old[face], new[face], units)):
            yield Change(Weight.BASIS, "choice", face, "changed", changed)


def _code_changes(before: Json, after: Json) -> Iterator[Change]:
    """Whether edited tables ask for less cannot be told from the results, so someone must look."""
    old, new = before.get("own_codes", {}), after.get("own_codes", {})
    for name in sorted(old.keys() & new.keys()):
        if old[name] != new[name]:
            yield Change(Weight.WEAKENED, "code", name, "edited", ["its tables may ask for less than before"])


def _newly_replaceable(before: Json, after: Json, renamed: dict[str, str]) -> Iterator[Change]:
    """Such an element may escape the owner's service life."""
    was, now = before.get("replaceable"), after.get("replaceable", ())
    elements = {each["id"]: f"{each['structure']}/{each['element']}" for each in after["checks"]}
    lasting = {
        elements.get(renamed.get(each["id"], each["id"]))
        for each in before["checks"]
        if was is not None and f"{each['structure']}/{each['element']}" not in was
    }
    yield from (
        Change(Weight.WEAKENED, "element", name, "now replaceable") for name in now if name in lasting
    )


def _review_changes(before: Json, after: Json) -> Iterator[Change]:
    """Results from before the review have none, so what it finds in them now is no regression."""
    old, new = _findings(before), _findings(after)
    is_comparable = "review" in before or before["status"] == "absent"
    # A reason that moves with its renamed mix or zone is not a new one.
    moved = [(each.reason, each.stated, name.split()[0]) for name, each in old.items() if name not in new]
    for subject in {**new, **old}:
        was, now = old.get(subject, _Finding()), new.get(subject, _Finding())
        weight = Weight.BASIS
        if not now.status:
            verdict = f"removed; was {was.status}"
        elif was.status != now.status:
            verdict = f"{was.status} → {now.status}" if was.status else f"added: {now.status}"
            if now.status == "open":
                weight = Weight.FAILS
            elif (twin := (now.reason, now.stated, subject.split()[0])) in moved:
                moved.remove(twin)
            elif now.needs_reason:
                weight = Weight.EXCUSED
        elif now.status == "justified" and was.stated != now.stated:
            verdict, weight = f"another value is justified; it was {was.stated}", Weight.EXCUSED
        elif was.reason != now.reason:
            verdict = f"another reason; it was “{was.reason}”"
            weight = Weight.EXCUSED if now.needs_reason and now.status != "open" else weight
        elif now.status == "justified" and now.checks > was.checks:
            verdict, weight = f"the reason now serves {now.checks} checks, not {was.checks}", Weight.EXCUSED
        elif now.status == "justified" and was.text != now.text:
            verdict = "changed, under the same reason"
        else:
            continue
        yield Change(
            weight if is_comparable else Weight.BASIS, "review", subject, verdict, [now.text or was.text]
        )


def _findings(results: Json) -> dict[str, _Finding]:
    """Of several on one key, an open one counts."""

    def signed(item: Json) -> str:
        return str(item.get("reason", "")) + (
            f" (approved by {item['approver']})" if "approver" in item else ""
        )

    found = {
        f"{each['mechanism']} in zones.{each['zone']}": _Finding(
            "excluded", signed(each), signed(each), needs_reason=not each.get("by_fact")
        )
        for each in results.get("excluded", ())
    }
    for each in sorted(results.get("review", ()), key=lambda each: each["status"] == "open"):
        text = each["message"] + f". Reason: {signed(each)}" * bool(signed(each))
        stated = each.get("stated", "")
        found[f"{each['kind']} at {each['key']}"] = _Finding(
            each["status"], signed(each), text, stated, checks=len(each.get("checks", ()))
        )
    return found


def _waiver_changes(
    before: Json, after: Json, renamed: dict[str, str], units: UnitSystem
) -> Iterator[Change]:
    old = [each | {"check": renamed.get(each["check"], each["check"])} for each in _waivers(before)]
    kept = set()
    for waiver in _waivers(after):
        subject = waiver["check"] + "".join(f", {name}" for name in waiver["criteria"][:3])
        fitting = [index for index, each in enumerate(old) if _is_same_waiver(each, waiver)]
        kept.update(fitting)
        text = [f"{_terms(waiver, units)}: {waiver['reason']}"]
        if not fitting:
            yield Change(Weight.EXCUSED, "waiver", subject, "added", text)
            continue
        earlier = min((old[index] for index in fitting), key=lambda each: len(_loosened(each, waiver, units)))
        if loosened := _loosened(earlier, waiver, units):
            yield Change(Weight.EXCUSED, "waiver", subject, "; ".join(loosened), text)
        elif "waivers" in before and _terms(earlier, units) != _terms(waiver, units):
            yield Change(Weight.BASIS, "waiver", subject, "changed", text)
    for index, waiver in enumerate(old):
        if index not in kept:
            yield Change(Weight.BASIS, "waiver", waiver["check"], "removed", [waiver["reason"]])


def _waivers(results: Json) -> list[Json]:
    """Older results have them only on their checks."""
    on_checks = (
        {"check": each["id"], "criteria": []} | each["waiver"]
        for each in results["checks"]
        if "waiver" in each
    )
    return list(results.get("waivers", on_checks))


def _is_same_waiver(old: Json, new: Json) -> bool:
    """An idle one names no criterion, and an earlier one names it by its title."""
    key = "criterion_ids" if "criterion_ids" in old and "criterion_ids" in new else "criteria"
    first, second = set(old[key]), set(new[key])
    if key == "criteria" and "criterion_ids" in new:
        known = set(map(as_id, first))
        pairs = zip(new["criterion_ids"], new["criteria"], strict=False)
        second = {title for id, title in pairs if not known & set(map(as_id, released_titles(id)))}
    return old["check"] == new["check"] and (not first or second <= first)


def _loosened(old: Json, new: Json, units: UnitSystem) -> list[str]:
    ways = []
    if (
        "accepted" in old
        and new["criteria"]
        and ("accepted" not in new or is_weaker(old["accepted"], new["accepted"]))
    ):
        ways.append(f"it accepts worse: {from_to(old['accepted'], new.get('accepted'), units)}")
    if new.get("failures", 1) > old.get("failures", 1):
        ways.append(f"it accepts more failures: {old.get('failures', 1)} → {new['failures']}")
    if "expires" in old and new.get("expires", "never") > old["expires"]:
        ways.append(f"it expires later: {old['expires']} → {new.get('expires', 'never')}")
    if old["reason"].split() != new["reason"].split():
        ways.append(f"another reason; it was “{old['reason']}”")
    if old["approver"] != new["approver"]:
        ways.append(f"another approver: {old['approver']} → {new['approver']}")
    return ways


def _terms(waiver: Json, units: UnitSystem) -> str:
    accepted = shown(waiver["accepted"], units, 4) if "accepted" in waiver else "any value"
    ending = f"until {waiver['expires']}" if "expires" in waiver else "with no expiry"
    return f"{waiver['approver']} accepts {accepted}, {ending}"


def _requirement_changes(before: Json, after: Json, units: UnitSystem) -> Iterator[Change]:
    def words(each: Json) -> str:
        required = each["required"]
        return shown(required, units) if isinstance(required, dict) else "; ".join(required) or "nobody"

    old, new = before.get("requirements", []), after.get("requirements", [])
    for each in old:
        same = [other for other in new if other["key"] == each["key"]]
        if not any(_asks_as_much(each, other) for other in same):
            verdict = f"weakened: {words(each)} → {words(same[0])}" if same else f"removed; was {words(each)}"
            yield Change(Weight.WEAKENED, "requirement", each["key"], verdict)
    for each in new:
        was = next(
            (
                other["status"]
                for other in old
                if (other["key"], other["required"]) == (each["key"], each["required"])
            ),
            "",
        )
        if was != each["status"]:
            verdict = f"{was} → {each['status']}" if was else f"added: {words(each)}, {each['status']}"
            weight = Weight.BASIS if each["status"] == "met" else Weight.FAILS
            yield Change(weight, "requirement", each["key"], verdict, [each.get("message", each["given"])])


def _asks_as_much(old: Json, new: Json) -> bool:
    if isinstance(old["required"], dict):
        return not is_weaker(old["required"], new["required"])
    return old["key"] != "approvers" or set(new["required"]) <= set(old["required"])


def _zone_changes(old: Json, new: Json) -> Iterator[Change]:
    def facts(zone: Json) -> dict[str, str]:
        return {"type": zone["type"], "mechanisms": ", ".join(zone["mechanisms"])} | dict(zone["classes"])

    for name in old:
        first, second = facts(old[name]), facts(new.get(name) or old[name])
        changed = [
            f"{key}: {first.get(key) or 'none'} → {second.get(key) or 'none'}"
            for key in first | second
            if first.get(key) != second.get(key)
        ]
        if changed:
            yield Change(Weight.BASIS, "zone", name, "changed", inputs=changed)
