"""The covers and concretes, with what governs each, in the words that every output shares."""

import itertools
from collections.abc import Sequence

from sldc.compiler.results.choices import Concrete, FaceDesign
from sldc.compiler.results.compiled import Compiled
from sldc.compiler.results.display import show
from sldc.compiler.results.vocabulary import Table, UnitSystem


def cover_text(face: FaceDesign, units: UnitSystem) -> str:
    return "plain" if face.cover is None else show(face.cover, "mm", units, digits=4)


def limits_text(concrete: Concrete, units: UnitSystem) -> str:
    parts = (
        f"w/c ≤ {concrete.max_w_cm:.2f}" if concrete.max_w_cm else "",
        f"binder ≥ {show(concrete.min_binder, 'kg/m3', units)}" if concrete.min_binder else "",
        f"air {concrete.air:g} %" if concrete.air else "",
        *concrete.resistances,
    )
    return ", ".join(filter(None, parts))


def governs_text(face: FaceDesign) -> str:
    if face.cover_grounds is None:
        return "as stated" * (face.cover is not None)
    return ", ".join(face.cover_grounds.reasons)


def concrete_governs_text(face: FaceDesign) -> str:
    grounds = face.concrete_grounds
    return "as stated" if grounds is None else ", ".join(grounds.reasons).replace("`", "") or "exposure"


def remark_text(face: FaceDesign) -> str:
    problems = "FAILS: " * face.fails + "; ".join(face.problems)
    return ". ".join(filter(None, (problems, face.advice.replace("`", ""))))


def design_table(compiled: Compiled, faces: Sequence[FaceDesign]) -> Table:
    """A column that is empty throughout is left out."""
    units, is_one = compiled.document.units, len({each.structure for each in compiled.elements}) == 1
    heads = ("Member", "Exposure", "Cover", "Governed by", "Concrete", "Limits", "Remark")
    rows = [
        (
            "/".join([each.structure] * (not is_one) + [each.element] + [each.face] * (each.face != "all")),
            each.zone,
            cover_text(each, units),
            governs_text(each),
            (each.concrete.strength_class or "open") + _mark(each),
            limits_text(each.concrete, units),
            remark_text(each),
        )
        for each in faces
    ]
    kept = [any(row[index] for row in rows) for index in range(len(heads))]
    return Table(
        "Covers and concretes",
        tuple(itertools.compress(heads, kept)),
        tuple(tuple(itertools.compress(row, kept)) for row in rows),
        tuple(itertools.compress((11, 13, 8, 16, 11, 24), kept))[: sum(kept) - 1],
    )


def _mark(face: FaceDesign) -> str:
    why = concrete_governs_text(face)
    return {"exposure": "", "as stated": " (stated)", "max_classes": " (merged)"}.get(why, " (minimum)")
