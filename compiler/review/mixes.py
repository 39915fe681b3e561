"""Each mix's statements against one another, and the hazards that they imply."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from sldc.compiler.checking import as_built, inspected
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.diagnostics import Location
from sldc.compiler.library import cite, table
from sldc.compiler.project.attributes import MixValues
from sldc.compiler.project.cements import cement_of
from sldc.compiler.project.correlations import correlated
from sldc.compiler.project.exposure import Fact, comparable
from sldc.compiler.project.mixes import (
    ADDITIONS,
    PORTLAND_CEMENTS,
    STRENGTH_CLASSES,
    additions,
    cement_resistance,
    is_non_reactive,
)
from sldc.compiler.project.model import Mix
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.reading.reasons import is_placeholder
from sldc.compiler.reading.roles import Role
from sldc.compiler.results.display import show
from sldc.compiler.results.vocabulary import Finding, Source
from sldc.compiler.review.contradictions import contradiction
from sldc.compiler.review.groups import by_element, grouped, ids
from sldc.compiler.review.key_paths import Viewpoint
from sldc.compiler.review.register import Register, viewpoint_of
from sldc.compiler.rules import finding

_Conflict = tuple[str, str, str, str]  # the rule, the two keys, and why
_AFTER_DESIGN = (as_built.LABEL, inspected.LABEL)
_RESISTANCES = ("none", "moderate", "high")
_NO_MEASURE = re.compile(
    r"\W*(no|none|not|nothing|nil|without|untreated|unknown|to be|risk)\b(?! +(more|less|over|above|exceed))",
    re.IGNORECASE,
)
_NAMES_OF = {"fly_ash": "fly[ -]?ash|pfa", "slag": "slag|ggbf?s", "silica_fume": "silica[ -]fume|microsilica"}


def review_mixes(checks: Sequence[Worked], register: Register) -> None:
    of_mix = defaultdict(list)
    for each in checks:
        of_mix[each.case.element.mix].append(each)
    for mix, group in of_mix.items():
        if mix:
            for raised in _contradictions(mix):
                register.add(raised, Viewpoint((("mixes", mix.name),)), ids(group))
    for group in by_element(checks).values():
        for raised in (*_unchecked_hazards(group), *_poor_test_results(group)):
            register.add(raised, Viewpoint.of(group[0].case.element), ids(group))
    models = (each for each in checks if each.case.traits.is_model and each.case.face)
    for group in grouped(
        models,
        lambda check: (
            check.id.rpartition("/")[0],
            check.label.rpartition(" ")[2] in _AFTER_DESIGN and check.label,
        ),
    ).values():
        case = group[0].case
        repairs = case.face.repairs if case.face and case.mechanism == "chloride" else ()
        following = [each for each in group if each.case.traits.follows_repairs]
        pairs = [(group, case.mix), *((following, each.mix) for each in repairs if following)]
        for raised in (each for using, mix in pairs if mix for each in _passed_over(using, mix.section)):
            register.add(raised, viewpoint_of(group[0]), ids(group))
        for placed in (each.mix for each in repairs if each.mix):
            for raised in _contradictions(placed):
                register.add(raised, Viewpoint((("mixes", placed.name),)), ids(group))


def _contradictions(mix: Mix) -> Iterator[Finding]:
    for rule, first, second, because in _conflicts(mix.section):
        facts = Fact(mix.section, first), Fact(mix.section, second)
        yield contradiction(rule, f"mix `{mix.name}`", facts, because)


def _conflicts(mix: MixValues) -> Iterator[_Conflict]:
    yield from _of_the_cement(mix)
    prevention = mix.text("aar_prevention")
    if prevention and "aggregate_reactivity" in mix and not is_non_reactive(mix):
        if is_placeholder(prevention) or _NO_MEASURE.match(prevention):
            yield (
                "prevention-is-none",
                "aar_prevention",
                "aggregate_reactivity",
                "a reactive aggregate needs a measure, and that is none",
            )
        yield from _of_the_prevention(mix, prevention)
    if mix.flag("air_entrained") is False and (mix.air or 0.0) >= table("rilem")["entrained"]["from_air"]:
        yield (
            "air-against-entrainment",
            "air_entrained",
            "air",
            "so much air is entrained, or the concrete is not compacted",
        )
    if (
        (stated := mix.mean("migration_coefficient"))
        and (test := correlated(mix))
        and test.value > 1.01 * stated.value
    ):
        because = f"by the `correlation`, that limit allows a coefficient of {show(test.value, 'm2/s')}"
        yield "coefficient-against-correlation", "migration_coefficient", test.key, because
    cylinder, cube = mix.strength, mix.cube_strength
    if cylinder and cube:
        # One class more than the cylinder strength gives is within the scatter between the two tests.
        above = [STRENGTH_CLASSES[each] for each in STRENGTH_CLASSES if each >= cylinder][1:2]
        if above and cube > above[0]:
            yield (
                "cube-against-cylinder",
                "cube_strength",
                "strength",
                "no strength class has a cube strength so far above its cylinder strength",
            )


def _of_the_prevention(mix: MixValues, prevention: str) -> Iterator[_Conflict]:
    """The measure is free text, and may offer a choice: the binder need hold only one of its additions."""
    if "binder" not in mix or (mix.cement or "CEM I") not in PORTLAND_CEMENTS:
        return
    asked = {}
    for name in ADDITIONS:
        pattern = rf"(?:\b(no|without) +|(?<![\d.,-])(\d+(?:\.\d+)?) ?% *(?:of )?)?(?:{_NAMES_OF[name]})"
        if (match := re.search(pattern, prevention, re.IGNORECASE)) and not match[1]:
            asked[name] = float(match[2] or 0)
    held = additions(mix)
    if asked and not any(name in held and held[name] >= share for name, share in asked.items()):
        name = next(iter(asked))
        amount = f"only {held[name]:g} %" if name in held else "no"
        yield (
            "prevention-against-binder",
            "aar_prevention",
            "binder",
            f"the binder holds {amount} {name.replace('_', ' ')}",
        )


def _of_the_cement(mix: MixValues) -> Iterator[_Conflict]:
    rules, cement, c3a = table("aci318"), (mix.cement or ""), mix.number("c3a")
    by_type, declared = cement_resistance(mix), mix.text("sulfate_resistance", "none")
    is_portland = not cement_of(mix).is_by_performance and (not cement or cement in PORTLAND_CEMENTS)
    meets_by_c3a = c3a is not None and c3a <= rules["c3a"].get(declared, 100)
    if by_type and _RESISTANCES.index(declared) > _RESISTANCES.index(by_type) and not meets_by_c3a:
        resistance = "no" if by_type == "none" else f"only {by_type}"
        yield (
            "sulfate-resistance-against-cement",
            "sulfate_resistance",
            "cement",
            f"that cement has {resistance} resistance to sulfate",
        )
    for key, claimed in (("cement", by_type), ("sulfate_resistance", declared)):
        if is_portland and c3a is not None and c3a > (most := rules["c3a"].get(claimed, 100)):
            yield (
                "c3a-against-cement",
                "c3a",
                key,
                f"a Portland cement of {claimed} resistance holds at most {most} %",
            )
            return


def _unchecked_hazards(group: list[Worked]) -> Iterator[Finding]:
    element, checked = group[0].case.element, {each.case.mechanism for each in group}
    mix = element.mix
    for key in mix.section.entries if mix else ():
        assert mix is not None
        role = mix.section.role_of(key)
        is_stated = isinstance(mix.section.entries[key].origin, Location)
        if (
            role.needs_a_check
            and is_stated
            and not any(each.trace.has_read(mix.section, key) for each in group)
        ):
            message = (
                f"mix `{mix.name}` has {Fact(mix.section, key)}, and no check of `{element.name}` uses it"
            )
            yield finding("mix-value-needs-check", message, mix.section.place(key))
        if role.implies and not checked & set(role.implies) and role.is_hazard(comparable(mix.section, key)):
            mechanism = role.implies[0]
            message = (
                f"mix `{mix.name}` has {Fact(mix.section, key)}, "
                f"but nothing checks `{mechanism}` on `{element.name}`"
            )
            yield finding(
                "mix-implies-mechanism",
                message,
                mix.section.place(key),
                fix=f"add `{mechanism}` to a zone's `mechanisms`",
            )


def _poor_test_results(group: list[Worked]) -> Iterator[Finding]:
    """A result that fails its usual limit, where the methods that check its mechanism never look at it."""
    mix, widest = group[0].case.mix, table("acceptance")["air"]["widest"]
    if mix and mix.section.number("air_tolerance", 0.0) > widest["tolerance"]:
        source = Source(*widest["source"])
        message = (
            f"mix `{mix.name}` has {Fact(mix.section, 'air_tolerance')}, which is wider than the "
            f"{widest['tolerance']} % of {cite(source)}"
        )
        yield finding(
            "wide-air-tolerance",
            message,
            mix.section.place("air_tolerance"),
            mix.section.place("air"),
            sources=(source,),
        )
    needs_air = next(
        (each for each in group if any(need.topic == "air" for need in each.check.requirements)), None
    )
    if mix and needs_air and mix.section.flag("air_entrained") is False and "air" not in mix.section:
        message = (
            f"mix `{mix.name}` has `air_entrained: false`, and `{needs_air.case.method}` specifies "
            "entrained air"
        )
        yield finding("air-not-entrained", message, mix.section.place("air_entrained"))
    for rule in table("exposure")["test_limits"] if mix else ():
        assert mix is not None
        key, source = rule["key"], Source(*rule["source"])
        value, usual = mix.section.number(key), table("aci318")["tests"][key]
        if value is None or (value <= usual + 1e-9 if rule["sense"] == "max" else value >= usual):
            continue
        checking = [each for each in group if each.case.mechanism in rule["for"]]
        if checking and not any(each.trace.has_read(mix.section, key) for each in group):
            limit = show(usual, mix.section.field_of(key).unit)
            message = (
                f"mix `{mix.name}` has {Fact(mix.section, key)}, "
                f"which `{checking[0].case.method}` does not look at, "
                f"and which fails the usual limit of {limit} ({cite(source)})"
            )
            yield finding("poor-test-result", message, mix.section.place(key), sources=(source,))


@cache
def _describing_keys() -> list[tuple[str, Role]]:
    mix = grammar().object("mix")
    inner = [
        (f"{key}.{part}", role)
        for key, field in mix.keys.items()
        if not mix.roles[key].describes
        for part, role in field.roles.items()
    ]
    return [(key, role) for key, role in (*mix.roles.items(), *inner) if role.describes]


def _passed_over(group: list[Worked], mix: MixValues) -> Iterator[Finding]:
    """A model that lacks its own coefficient falls back on a default, and passes over another model's."""
    case, stated = group[0].case, {}
    for key, role in _describing_keys():
        if role.mechanism == case.mechanism and key.partition(".")[0] in mix.entries and key in mix:
            place = mix.place(key)
            if not (place.absent or mix.text(key)):
                stated[key] = role, place, any(each.trace.has_read(mix, key) for each in group)
    described = {role.describes for role, _, is_read in stated.values() if is_read}
    for key, (role, place, _) in stated.items():
        if role.describes not in described:
            message = (
                f"`{case.method}` makes no use of {Fact(mix, key)}, "
                f"and takes its own value for the {role.describes}"
            )
            rivals = [
                f"`{other}`"
                for other, same in _describing_keys()
                if same.describes == role.describes and other != key
            ]
            fix = (
                f"state the key that `{case.method}` works with; "
                f"`sldc methods {case.method}` shows which of {', '.join(rivals)} it is"
            )
            yield finding("coefficient-passed-over", message, place, fix=fix)
