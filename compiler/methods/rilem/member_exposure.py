"""What a column or beam loses, taken from its own faces (RILEM Report 14, 6.2.2)."""

import math
from typing import NamedTuple

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Location
from sldc.compiler.methods.common.cover import GREATEST_COVER, Cover, read_cover
from sldc.compiler.methods.rilem import initiation, losses, mechanisms
from sldc.compiler.methods.rilem.degradation import Attack
from sldc.compiler.models import rilem_degradation as model
from sldc.compiler.project.model import Face
from sldc.compiler.results.formulas import substituted
from sldc.compiler.roots import least_passing


class Exposure(NamedTuple):
    """One face. Its cover is to the hoops."""

    name: str
    cover: Cover
    cover_at: Location
    concrete: list[Attack]
    cracks: Attack | None
    carbonation: Attack | None
    corrosion_rate: float
    workings: list[tuple[Sheet, Attack]]  # each attack, with the sheet that read its inputs

    def concrete_loss(self, time: float) -> float:
        return sum(attack.depth(attack.means, time) for attack in self.concrete)

    def bar_loss(self, time: float) -> float:
        return self.cracks.depth(self.cracks.means, time) if self.cracks else 0.0

    def work_rates(self, sheet: Sheet) -> None:
        """The rates behind the losses. Faces share their symbols, so these steps show numbers only."""
        for own, attack in self.workings:
            attack.work("")
            for step in own.steps:
                formula = substituted(step, own.inputs.values(), own.steps)
                title = f"{step.title} ({self.name}, {own.case.mechanism})"
                sheet.steps.append(step._replace(title=title, symbol="", formula=formula))

    def uncracked_cover(self, hoop: float, life: float) -> float:
        return least_passing(lambda cover: self.cracking_life(cover, hoop) >= life, 0.1, GREATEST_COVER)

    def cracking_formula(self, hoop: float) -> str:
        assert self.carbonation is not None
        rate, cover = self.carbonation.depth(self.carbonation.means, 1.0), self.cover.effective
        if not self.corrosion_rate:
            return ""
        propagation = rf"\frac{{80 · {cover:g}}}{{{hoop:g} · {1000 * self.corrosion_rate:g}}}"
        return rf"(\frac{{{cover:g}}}{{{rate:.4g}}})^{{2}} + {propagation}"

    def cracking_life(self, cover: float, hoop: float) -> float:
        """Eq. 6.22."""
        if self.carbonation is None:
            return math.inf
        initiation_time = self.carbonation.time_to(self.carbonation.means, cover)
        return initiation_time + model.cracking_time(cover, hoop, 1000 * self.corrosion_rate)


def read_exposures(sheet: Sheet) -> list[Exposure]:
    faces = sheet.case.element.outer_faces
    if not faces and not sheet.element.section("faces").entries:
        sheet.missing(sheet.element, "faces", "add the faces from which the element loses concrete and steel")
    sheet.incomplete |= not faces
    exposures = [_read_face(sheet, face) for face in faces]
    for present, mechanism, consequence in (
        (any(exposure.concrete for exposure in exposures), "freeze-thaw", "no concrete is lost"),
        (any(exposure.cracks for exposure in exposures), "crack-corrosion", "the bars do not corrode"),
        (
            any(exposure.carbonation for exposure in exposures),
            "carbonation",
            "the cover is not checked for cracking",
        ),
    ):
        if exposures and not present:
            sheet.notes.append(f"No face has a mechanism such as {mechanism}, so {consequence}.")
    outdoors = [face.zone for face in faces if face.zone.type != "interior"]
    is_considered = (zone.own.section("excluded").entries.keys() | zone.mechanisms for zone in outdoors)
    if outdoors and not any("crack-corrosion" in names for names in is_considered):
        message = "no face of this member has `crack-corrosion`, so its bars are taken to lose nothing"
        sheet.add_finding("member-without-crack-corrosion", message, outdoors[0].own.place("mechanisms"))
    return exposures


def _read_face(sheet: Sheet, face: Face) -> Exposure:
    parts: list[Sheet] = []

    def part(mechanism: str) -> Sheet:
        parts.append(sheet.side_sheet(sheet.case._replace(face=face, mechanism=mechanism)))
        return parts[-1]

    acting = face.mechanisms
    cover = read_cover(part("capacity"))
    # Frost and scaling are one model, and count once.
    readers = {mechanisms.LOSSES[name]: name for name in acting if name in mechanisms.LOSSES}
    concrete = [read(part(name)) for read, name in readers.items()]
    cracks = losses.cracks(part("crack-corrosion")) if "crack-corrosion" in acting else None
    carbonation, rate = None, 0.0
    if "carbonation" in acting:
        carbonation, (rate, _) = (
            initiation.hakkinen(part("carbonation")),
            mechanisms.corrosion_rate(parts[-1]),
        )
    attacks = [*concrete, *filter(None, (cracks, carbonation))]
    for read in parts:
        sheet.incomplete |= read.incomplete
        sheet.requirements += [wanted for wanted in read.requirements if wanted.topic != "cover"]
        for name, item in read.inputs.items():
            if name != "cube_strength":
                sheet.record(
                    item._replace(name=f"{face.name}.{name}", title=f"{item.title} ({face.name})", symbol="")
                )
    return Exposure(
        face.name,
        cover,
        face.section.at("cover"),
        concrete,
        cracks,
        carbonation,
        rate,
        list(zip(parts[1:], attacks, strict=True)),
    )
