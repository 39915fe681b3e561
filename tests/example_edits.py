"""Single elements of the examples as plain data, and the edits that the property tests make to them."""

import json
import re
from functools import cache

import yaml

import sldc
from sldc.compiler.reading.grammar import grammar
from support import EXAMPLES

_NUMBER = re.compile(r"\d+\.?\d*(?:e-?\d+)?")
# What describes the site is a fact to the review as long as it lies in the published range.
_FACTS = {"surface_chloride", "temperature", "humidity", "rain", "driving_rain", "time_of_wetness", "climate"}


def copy(data):
    return json.loads(json.dumps(data))


def _without(data, unwanted):
    if isinstance(data, dict):
        return {key: _without(value, unwanted) for key, value in data.items() if key not in unwanted}
    return [_without(each, unwanted) for each in data] if isinstance(data, list) else data


@cache
def single_elements():
    """Each with its own zones and mix, and without the example's reasons."""
    specs = {}
    for path in sorted(EXAMPLES.glob("*.yaml")):
        unwanted = ("justified", "report", "optimize", "as_built", "alternatives", "design_chart")
        unwanted += ("repairs", "inspections")  # they name files and mixes beyond the element
        unwanted += ("tolerance",)  # going back from a wide one to the default is a change of the design
        spec = _without(yaml.safe_load(path.read_text("utf-8")), unwanted)
        for included in spec.pop("include", ()):
            spec |= yaml.safe_load((path.parent / included).read_text("utf-8"))
        for structure in spec["structures"].values():
            for name, element in structure.get("elements", {}).items():
                # The pile cap's soil holds less chloride than the threshold, so that no cover fails.
                if (
                    name != "pile-cap"
                    and "mix" in element
                    and any("cover" in face for face in element["faces"].values())
                ):
                    used = {face["zone"] for face in element["faces"].values()}
                    specs[f"{path.stem}/{name}"] = spec | {
                        "zones": {zone: spec["zones"][zone] for zone in sorted(used)},
                        "mixes": {element["mix"]: spec["mixes"][element["mix"]]},
                        "structures": {"s": structure | {"elements": {"e": element}}},
                    }
    return specs


def element_of(spec):
    return spec["structures"]["s"]["elements"]["e"]


def run(spec):
    try:
        return sldc.check_text(yaml.safe_dump(spec, sort_keys=False))
    except sldc.SpecError:
        return None


def times(value, factor):
    """Of a random variable, the mean; of a mapping of loads, each one."""
    if isinstance(value, dict):
        kept = ("sd", "cov", "tolerance", "psi2", "unit", "category")
        return {key: each if key in kept else times(each, factor) for key, each in value.items()}
    if isinstance(value, list):
        return [times(each, factor) for each in value]
    return _NUMBER.sub(lambda number: f"{float(number[0]) * factor:.4g}", str(value), count=1)


def scaled(spec, key, factor):
    """Wherever the key is stated."""
    if not isinstance(spec, dict):
        return spec
    return {
        name: times(each, factor) if name == key else each if name == "codes" else scaled(each, key, factor)
        for name, each in spec.items()
    }


@cache
def just_failing(name):
    """The element with its cover thinned, or its loads raised, until a limit state fails."""
    spec = single_elements()[name]
    key, step = (
        ("loads", 1.1)
        if "ec2" in str(element_of(spec).get("checks")) and "loads" in element_of(spec)
        else ("cover", 0.92)
    )
    for _ in range(40):
        spec = scaled(spec, key, step)
        outcome = run(spec)
        if outcome and any(check.status == "fail" for check in outcome.checks.values()):
            return spec
    raise AssertionError(f"{name} never fails")


def optimistic_edits(spec):
    """Each is a path and a value. They come from the schema, so that a new key is tried too."""
    site, mix = grammar().objects["zone"], grammar().objects["mix"]
    for name, zone in spec["zones"].items():
        yield from _parameters(("zones", name), zone, site, _FACTS)
        yield from _scatters(("zones", name), spec.get("site", {}) | zone, site)
        listed = zone.get("mechanisms") or sorted(
            {each.split("/")[3] for each in run(spec).checks if each.count("/") == 4}
        )
        yield from (
            (("zones", name, "mechanisms"), [m for m in listed if m != dropped]) for dropped in listed
        )
    for name, stated in spec["mixes"].items():
        yield from _parameters(("mixes", name), stated, mix, {"migration_coefficient"})
        yield from _scatters(("mixes", name), stated, mix)
    own = ("structures", "s", "elements", "e")
    for name, face in element_of(spec)["faces"].items():
        yield from _scatters((*own, "faces", name), face, grammar().objects["face"])
    for path in (("mitigation",), (*own, "mitigation"), (*own, "checks")):
        for subject, methods in (_at(spec, path) or {}).items():
            listed = [
                {"method": m} if isinstance(m, str) else m
                for m in (methods if isinstance(methods, list) else [methods])
            ]
            for index, options in enumerate(listed):
                field = grammar().methods.get(
                    options.get("method", "governed_by"), grammar().objects["code-options"]
                )
                for (key,), value in _parameters((), options, field, ()):
                    yield (*path, subject), [*listed[:index], options | {key: value}, *listed[index + 1 :]]


def edited(spec, path, value):
    spec = copy(spec)
    _at(spec, path[:-1])[path[-1]] = value
    return spec


def _at(data, path):
    for key in path:
        data = data.get(key) if data else None
    return data


def _parameters(path, stated, owner, left_out):
    for key, field in owner.keys.items():
        if owner.roles[key].reference and key not in left_out:
            values = [*field.choices, *[True, False] * (field.form == "flag")]
            if not values and (usual := stated.get(key, field.example)):
                values = [times(usual, factor) for factor in (0.1, 0.5, 0.9, 1.2, 2, 10)]
            yield from (((*path, key), value) for value in values)


def _scatters(path, stated, owner):
    for key, value in stated.items():
        if key in owner.keys and "random" in (
            part.form for part in (owner.keys[key], *owner.keys[key].parts)
        ):
            mean = value.get("mean", value.get("nominal")) if isinstance(value, dict) else value
            if mean not in (None, "solve"):
                shapes = [{"sd": 0}, {"cov": 0.02}, {"max": times(mean, 1.1)}, {"min": times(mean, 0.95)}]
                shapes += [{"distribution": name} for name in ("normal", "lognormal", "gumbel", "uniform")]
                yield from (((*path, key), {"mean": mean, **shape}) for shape in shapes)
