"""References for the values of structural steel."""

import math
import re

from sldc.compiler.checking.references import Asked, Reference
from sldc.compiler.library import table
from sldc.compiler.methods.steel.galvanizing import usual_coating
from sldc.compiler.methods.steel.losses import tabulated_loss
from sldc.compiler.project.model import Zone
from sldc.compiler.results.vocabulary import Source

_USUAL_ROWS = {
    "buried": "undisturbed-soil",
    "groundwater": "undisturbed-soil",
    "submerged": "seawater-immersed",
    "tidal": "seawater-low-water",
    "splash": "seawater-splash",
}
_OF_A_SIDE = re.compile(
    "front|back|rear|inner|outer|inside|outside|land|seaward|sea-?side|water-?side", re.IGNORECASE
)


def corrosion_rate(asked: Asked) -> Reference | None:
    """The mean rate of EN 1993-5, in each zone's own row or else the usual one for its type."""
    assert asked.face is not None
    rows = [_row(zone) for zone in asked.face.zones]
    if not all(rows):
        return asked.removed()._replace(hint="No rate is shipped for such a zone", fix="use a `standard`")
    years = min(asked.case.element.service_life.value, table("steel")["en1993-5"]["years"][-1])
    rate = sum(tabulated_loss(row, years) for row in rows) / len(rows) / years
    return asked.bounded(
        rate, Source("en1993-5", "Tables 4.1 and 4.2"), f"the mean rate in `{'` and `'.join(rows)}`"
    )


def _row(zone: Zone) -> str:
    """Water is taken for the sea unless the zone says otherwise."""
    stated = zone.section.ground or ""
    if stated and zone.stated_type in table("steel")["ground"][stated]["zones"]:
        return stated
    is_fresh = zone.section.seawater is False and zone.type in ("submerged", "splash")
    return "fresh-water" if is_fresh else _USUAL_ROWS.get(zone.stated_type, "")


def zinc(asked: Asked) -> Reference | None:
    """A galvanizer promises no more than ISO 1461 asks."""
    assert asked.face is not None
    owner = asked.face.section if "thickness" in asked.face.section else asked.case.element.section
    usual = usual_coating(owner.number("thickness", math.inf))
    return asked.bounded(usual, Source("iso1461", "Table 3"), "the mean coating that it sets")


def paint_life(asked: Asked) -> Reference | None:
    """Paint is renewed, so it need not last as long as the steel."""
    usual = table("steel")["paint"]["required_life"]
    return asked.bounded(min(usual, asked.case.element.service_life.value), Source("shrp2", "Table 1-1"))


def sides(asked: Asked) -> Reference | None:
    """Where the faces are named for the two sides, each has its own allowance. One thickness serves both."""
    element = asked.case.element
    named = [face for face in element.faces if _OF_A_SIDE.search(face.name)]
    has_thickness = any(
        "thickness" in part for part in (element.section, *(face.section for face in element.faces))
    )
    if asked.number != 1 or (len(element.faces) > 1 and named and not has_thickness):
        return None
    return asked.removed()._replace(
        fix="remove it; if the sides lie in two zones, write `zone: [front, back]`"
    )
