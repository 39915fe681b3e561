"""The inspected check: a model's check worked again, updated from what was found in service."""

from collections.abc import Iterator

from sldc.compiler.checking.case import Case
from sldc.compiler.diagnostics import Log
from sldc.compiler.project.inspections import DATA, shows_corrosion, usable_keys
from sldc.compiler.project.model import CORROSION, Face, Project
from sldc.compiler.reading.sections import Section

LABEL = "inspected"


def inspected_case(design: Case, built: Case) -> Iterator[Case]:
    """It starts from the face as it was built."""
    face = built.face
    if (
        face
        and built.mechanism in built.traits.updates
        and any(usable_keys(face, each, built.mechanism) for each in face.inspections)
    ):
        yield built._replace(label=f"{design.label} {LABEL}".strip(), as_built=True, inspected=True)


def unused_data(project: Project, face: Face) -> Iterator[tuple[Section, str, str]]:
    """Each inspection and key that no check of the face can take, with the way to have it taken."""
    updated = [
        mechanism
        for mechanism in face.mechanisms
        if any(
            mechanism in project.language.traits[each.field.name].updates
            for each in face.methods_for(mechanism)
        )
    ]
    for inspection in face.inspections:
        for key in (each for each in DATA if each in inspection):
            of = [mechanism for mechanism in CORROSION if key in usable_keys(face, inspection, mechanism)]
            if not of:
                yield inspection, key, "it follows a repair, so have it assessed apart, as a face of its own"
            elif of[0] not in updated:
                acts = "" if of[0] in face.mechanisms else "add it to the zone's `mechanisms`, and "
                # The model that can be updated for most mechanisms.
                able = max(
                    project.language.traits, key=lambda name: len(project.language.traits[name].updates)
                )
                yield inspection, key, f"it is of `{of[0]}`: {acts}list `{able}` for that on this face"


def refuse_ignored_corrosion(project: Project, face: Face, log: Log) -> None:
    """Other unused data are a gap. These show that the limit state is reached, so no reason will do."""
    for inspection, key, fix in unused_data(project, face):
        if shows_corrosion(face, inspection, key):
            message = (
                f"these data show steel that may be corroding, and no check of `{face.name}` can take them in"
            )
            log.error("unchecked", message, inspection.at(key), fix)
