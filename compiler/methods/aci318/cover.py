"""The specified cover of ACI 318.

What its tables cannot settle is a gap, and the limits on the mix still hold.
"""

import math

from sldc.compiler.checking.sheet import Sheet, meets
from sldc.compiler.checking.trace import Excursion
from sldc.compiler.codes.model import Code
from sldc.compiler.methods.codes.check import question_life
from sldc.compiler.methods.codes.cover import CoverCheck
from sldc.compiler.methods.codes.facts import Facts
from sldc.compiler.methods.common.cover import Cover, read_cover
from sldc.compiler.results.display import joined
from sldc.compiler.rules import finding

_EDITIONS = {"si": "SI", "us": "inch-pound"}


def check_cover(sheet: Sheet, code: Code, name: str, facts: Facts) -> None:
    is_stated = "cover" in sheet.face
    cover = read_cover(sheet) if is_stated else Cover(math.nan, 0.0)
    check = CoverCheck(sheet, code, [name], facts, cover)
    if sheet.incomplete:
        return
    other_units = "si" if sheet.units == "us" else "us"
    other = facts.assuming(units=other_units)
    if not meets(cover.nominal, "≥", check.needed()) and meets(cover.nominal, "≥", check.needed(facts=other)):
        check = CoverCheck(sheet, code, [name], other, cover)
        sheet.notes.append(f"The cover is that of the {_EDITIONS[other_units]} edition of ACI 318.")
    mildest = min(check.needed(mildest=True), check.needed(mildest=True, facts=other))
    doubt = ""
    if not is_stated:
        doubt = "the face states no `cover`"
    elif meets(cover.nominal, "≥", check.needed()):
        pass
    elif meets(cover.nominal, "≥", mildest):
        keys = {
            f"`{fact.key}`"
            for each in check.demands
            for found in each.found["cover"]
            for fact in found.assumed
        }
        doubt = (
            f"the cover is enough only for some values of {joined(sorted(keys) or ['`type`'])}, which the "
            "spec leaves open"
        )
    _question_cracking(sheet, check, other, cover)
    check.judge(is_left_open=bool(doubt))
    if doubt:
        message, place = f"`aci318` cannot judge the cover: {doubt}", sheet.face.place("cover")
        raised = finding("cover-undecided", message, place, sheet.options.place())
        sheet.trace.excursions.append(Excursion(raised))
    question_life(sheet, code)


def _question_cracking(sheet: Sheet, check: CoverCheck, facts: Facts, cover: Cover) -> None:
    """The spec does not hold the stresses, so the design must say whether a prestressed member cracks."""
    claimed = facts["measure"]
    assert isinstance(claimed, tuple)
    if not sheet.is_prestressed or {"cracked", "uncracked"} & set(claimed):
        return
    needed = min(
        check.needed(facts=facts.assuming(measure=(*claimed, "cracked"), units=each)) for each in _EDITIONS
    )
    if meets(cover.nominal, "≥", check.needed()) and not meets(cover.nominal, "≥", needed):
        message = (
            f"in class C2, a prestressed member of class T or C needs {sheet.show(needed, 'mm')} of cover"
        )
        sheet.add_finding(
            "prestressed-cracked-cover", message, sheet.face.place("cover"), sheet.options.place()
        )
