"""What a model of the life does not know about the materials and the shape that it is given."""

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Place
from sldc.compiler.project.cements import cement_of
from sldc.compiler.project.correlations import correlated
from sldc.compiler.project.model import CORROSION

_RESISTANT = ("epoxy", "galvanized", "a1035")
# Our own bound. A cylinder holds up to 1 / sqrt(1 − c / r) times the chloride of a slab, which is then 15 %
# more.
_COVER_OVER_RADIUS = 0.25


def add_caveats(sheet: Sheet) -> None:
    case = sheet.case
    if not (case.face and case.mix and case.mechanism in CORROSION):
        return
    steel = case.face.reinforcement.type
    if steel in _RESISTANT and not case.face.protections:
        message = f"the model gives {steel} bars no credit"
        _note(
            sheet,
            message,
            case.face.reinforcement.place("type"),
            "if tests bear one out, state it as a `protection`, with its source",
        )
    _of_limestone(sheet)
    _of_electrical_tests(sheet)
    _of_curvature(sheet)
    _of_its_years(sheet)


def _note(sheet: Sheet, message: str, place: Place, fix: str) -> None:
    sheet.add_note("assumed", message, place.location, fix)


def _of_limestone(sheet: Sheet) -> None:
    mix = sheet.mix
    if (cement := cement_of(mix)).kind != "Type IL" and not cement.share("L"):
        return
    place = mix.place("cement")
    _note(
        sheet,
        f"the model's tables take the limestone of {cement.kind} for Portland cement",
        place,
        "tests of the mix will show whether that holds",
    )
    is_tested = any(
        sheet.trace.has_read(mix, key) for key in ("carbonation_resistance", "carbonation_test_depth")
    )
    if sheet.case.mechanism == "carbonation" and not is_tested:
        message = (
            f"`{sheet.case.method}` has no rate of carbonation for {cement.kind}, and takes that of "
            "Portland cement, which may be slower"
        )
        sheet.add_finding("limestone-carbonation", message, place)


def _of_electrical_tests(sheet: Sheet) -> None:
    mix = sheet.mix
    if sheet.case.mechanism != "chloride":
        return
    if found := correlated(mix):
        if "migration_coefficient" in sheet.inputs:
            sheet.optional_number(mix, found.key)
            sheet.text(
                "correlation",
                "Correlation with the migration coefficient",
                mix.text("correlation.source", ""),
                mix.at("correlation"),
            )
        return
    for key in ("charge_passed", "resistivity"):
        if key in mix:
            message = f"`{key}` is a test of acceptance, and the model gives it no credit"
            _note(
                sheet,
                message,
                mix.place(key),
                "to let it stand for the migration coefficient, give the mix's `correlation`",
            )


def _of_curvature(sheet: Sheet) -> None:
    diameter, cover = sheet.element.diameter, sheet.face.mean("cover")
    geometry = sheet.inputs.get("geometry")
    if not (diameter and cover) or (geometry and geometry.value == "corner"):
        return
    sheet.notes.append("The model takes the round face as flat, which understates the ingress a little.")
    if cover.value / (diameter / 2) > _COVER_OVER_RADIUS:
        message = (
            f"`{sheet.case.method}` takes the face as flat, and the cover is more than a quarter of "
            "the radius: "
            "what enters converges on the bars"
        )
        places = sheet.element.place("section.diameter"), sheet.face.place("cover")
        sheet.add_finding("curved-face", message, *places)


def _of_its_years(sheet: Sheet) -> None:
    case, root = sheet.case, sheet.case.project.root
    if "scenario" in root and not sheet.trace.has_read(root, "scenario"):
        message = f"`{case.method}` takes no account of the `scenario`"
        _note(
            sheet,
            message,
            root.place("scenario"),
            "use `fib34`, or state the future climate as the zone's",
        )
    if "repairs" in sheet.face and not sheet.trace.has_read(sheet.face, "repairs"):
        sheet.notes.append(
            "The repairs are given no credit, and their concrete is taken to be no worse than the old."
        )
