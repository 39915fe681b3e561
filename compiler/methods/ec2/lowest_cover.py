"""The lowest cover that EN 1992-1-1 allows a face, whatever method checks it."""

from sldc.compiler.library import table
from sldc.compiler.methods.ec2.recommended import cover_columns
from sldc.compiler.project.exposure import least_classes
from sldc.compiler.project.model import Element, Face, is_cast_on_ground
from sldc.compiler.results.vocabulary import Source


def lowest_allowed(element: Element, face: Face) -> tuple[float, str, Source]:
    """The nominal cover and what it is for, with the mildest class that fits and every reduction granted."""
    tables, steel = table("eurocode"), face.reinforcement.type
    # Some countries let stainless bars do without the cover against chloride.
    families = ("XC",) if steel == "stainless" else ("XC", "XS")
    classes = [each.accepts[0] for each in least_classes(face.zone, "en206") if each.family in families]
    if not face.zone.has_type:
        classes = [
            name
            for name in face.zone.section.texts("classes.en206")
            if name.replace("XD", "XS")[:2] in families
        ]
    columns = cover_columns("prestressing_cover" if steel == "prestressing" else "reinforcing_cover")
    grade = 3 if element.service_life.value > 50 else 1
    deviation = tables["least_deviation"]["rejection" if element.section.precast else "measured"]
    mortar = face.section.number("mortar.thickness", 0.0)
    needs = [(10.0 + deviation, "in any concrete", "eq. 4.2")]
    needs += [
        (columns[name][grade - 1] + deviation - mortar, f"in class {name}, with every reduction", "4.4.1")
        for name in classes
    ]
    if steel != "prestressing" and (bar := face.reinforcement.diameter):
        links = 0.0 if face.is_layer else (face.reinforcement.links or 0.0)
        needs.append((bar - links, "for the bond of these bars", "Table 4.2"))
    if (
        ground := face.section.text("cast_against", "blinding" if is_cast_on_ground(element, face) else "")
    ) not in ("", "formwork"):
        floor = tables["national"][f"against_{ground}"]["value"]
        needs.append((floor - face.section.number("milling", 0.0), f"against {ground}", "4.4.1.3"))
    cover, purpose, place = max(needs)
    return cover + face.section.number("milling", 0.0), purpose, Source("ec2", place)
