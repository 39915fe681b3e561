"""The exposure classes of a zone under one code: as stated, or as they follow from its facts."""

from collections.abc import Sequence

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.project.exposure import (
    LeastClass,
    class_system,
    fitting_choices,
    least_classes,
    stated_classes,
)
from sldc.compiler.project.model import Zone
from sldc.compiler.results.display import joined
from sldc.compiler.results.vocabulary import Origin, Source

_EN206_PREFIXES = {
    "carbonation": ("XC", "X0"),
    "chloride": ("XD", "XS"),
    "freeze-thaw": ("XF",),
    "scaling": ("XF2", "XF4"),
}
_ACI_CATEGORY = {
    "freeze-thaw": "F",
    "scaling": "F",
    "sulfate": "S",
    "chloride": "C",
    "carbonation": "C",
    "leaching": "W",
}
_ACI_TITLES = {"F": "Freezing class", "S": "Sulfate class", "W": "Water class", "C": "Corrosion class"}
_ACI_SITE_DATA = {
    "F": ("freezing",),
    "S": ("seawater", "soil_sulfate", "water_sulfate"),
    "W": ("watertight",),
    "C": ("seawater",),
}


def classes_to_offer(zone: Zone, code: str, wanted: Sequence[str]) -> list[str]:
    return fitting_choices(zone, class_system(zone, code)["key"], list(wanted)) or list(wanted)


def derivable(sheet: Sheet, zone: Zone, code: str) -> list[LeastClass]:
    """Where the zone states classes of this code, only those for a mechanism that is checked."""
    found, face = [each for each in least_classes(zone, code) if each.gives], sheet.case.face
    if face is None or not stated_classes(zone, code):
        return found
    checked = set(face.mechanisms) if zone.may_gain_classes else set()
    return [each for each in found if not each.mechanisms or checked & set(each.mechanisms)]


def record_derived(sheet: Sheet, zone: Zone, code: str, name: str) -> None:
    if stated_classes(zone, code) and name not in class_system(zone, code).get("mild", ()):
        sheet.trace.added_classes[name] = code


def en206_classes(
    sheet: Sheet, zone: Zone, prefixes: tuple[str, ...] = (), for_all_that_act: bool = False
) -> list[str]:
    """All the zone's classes, of which one must have one of the prefixes: by default, those of the
    mechanism.
    """
    prefixes = prefixes or _EN206_PREFIXES.get(sheet.case.mechanism, ("XA",))
    if (
        prefixes == ("XA",)
        and zone.section.seawater
        and sheet.options.location == sheet.case.project.root.at("design_code")
    ):
        prefixes += ("XS",)  # sea water needs no class XA
    known = zone.section.field_of("classes.en206").parts[0].choices
    needed = tuple(name for prefix in prefixes for name in known if name.startswith(prefix))
    offered = joined(classes_to_offer(zone, "en206", needed), "or")
    fix = f"add the one of {offered} that fits to the zone's `classes: {{en206: [...]}}`"
    if not zone.has_type:
        fix = f"add the one of {offered} that fits"
    elif prefixes == ("XA",):
        fix += (
            "; if nothing attacks it, state its `soil_sulfate` or `water_sulfate`, or exclude "
            f"`{sheet.case.mechanism}`"
        )
    return read_classes(sheet, zone, "en206", needed, fix, for_all_that_act)


def aci318_classes(sheet: Sheet, has_w2: bool = True) -> dict[str, str]:
    """By category. That of the mechanism must be among them."""
    assert sheet.case.face is not None
    zone, needed = sheet.case.face.zone, _ACI_CATEGORY.get(sheet.case.mechanism, "C")
    classes = {each: name for each in "FSWC" if (name := aci318_class(sheet, each, each == needed, has_w2))}
    if needed not in classes and (zone.may_gain_classes or needed == "C"):
        known = [
            name for name in zone.section.field_of("classes.aci318").parts[0].choices if name[0] == needed
        ]
        offered = [name for name in classes_to_offer(zone, "aci318", known) if has_w2 or name != "W2"]
        data = {
            "F": ", or give `freezing: false`",
            "S": ", or give `soil_sulfate`, `water_sulfate` or `seawater`",
        }
        fix = f"add the one of {joined(offered, 'or')} that fits to the zone's `classes: {{aci318: [...]}}`"
        sheet.missing(
            sheet.zone,
            "classes.aci318",
            fix + data.get(needed, "") if zone.has_type else fix.partition(" to the zone")[0],
        )
    return classes


def aci318_class(sheet: Sheet, category: str, is_needed: bool, has_w2: bool = False) -> str | None:
    """Where a stated class and the site data disagree, the more severe holds."""
    assert sheet.case.face is not None
    zone = sheet.case.face.zone
    sheet.find(zone.section, "classes.aci318")
    listed = [item for item in zone.section.stated_texts("classes.aci318") if item.value[0] == category]
    stated = max(listed, key=lambda item: item.value, default=None)
    fitting = (
        least_classes(zone, "aci318")
        if stated or (category == "C" and is_needed)
        else derivable(sheet, zone, "aci318")
    )
    derived = next((each for each in fitting if each.family == category), None)
    if derived and derived.gives == "W1" and has_w2:  # since 2019, that is the class of watertight concrete
        derived = derived._replace(gives="W2")
    for key in _ACI_SITE_DATA[category] if derived else ():
        is_flag = zone.section.field_of(key).form == "flag"
        (sheet.optional_flag if is_flag else sheet.optional_number)(zone.section, key)
    origin: Origin
    if stated and not (derived and derived.use == "always" and str(derived.gives) > stated.value):
        name, origin = stated
    elif derived and derived.gives and (is_needed or derived.use != "if needed"):
        name, origin = derived.gives, derived.derivation
        if not stated and derived.mechanisms:
            record_derived(sheet, zone, "aci318", name)
    elif (category, sheet.case.mechanism) == ("C", "carbonation") and zone.has_type:
        name, origin = "C1", Source("aci318", "Table 19.3.1.1, moist and without chloride from outside")
    else:
        return None
    sheet.text(f"class_{category}", _ACI_TITLES[category], name, origin)
    return name


def read_classes(
    sheet: Sheet, zone: Zone, code: str, needed: tuple[str, ...], fix: str, always_derives: bool = False
) -> list[str]:
    """If none of the stated classes is one of `needed`, the families that have none stated are derived."""
    section, key = zone.section, class_system(zone, code)["key"]
    names = section.texts(key)
    origin: Origin = section.at(key)
    sheet.find(section, key)
    sheet.trace.codes_used.add(code)
    if section.has_invalid_items(key):
        sheet.incomplete = True
    elif always_derives or not set(names) & set(needed):
        derived = [each for each in derivable(sheet, zone, code) if not set(each.classes) & set(names)]
        for each in derived:
            sheet.trace.read.update(fact.section.at(fact.key) for fact in each.facts)
            sheet.text(f"class_{each.family}", "Derived exposure class", str(each.gives), each.derivation)
            record_derived(sheet, zone, code, str(each.gives))
        if derived and not names:
            origin = derived[0].source
        names += [str(each.gives) for each in derived]
        if (
            not set(names) & set(needed)
            and sheet.case.mechanism not in zone.ruled_out
            and zone.may_gain_classes
        ):
            sheet.missing(section, key, fix)
    sheet.text(key, "Exposure classes", ", ".join(names), origin)
    return names
