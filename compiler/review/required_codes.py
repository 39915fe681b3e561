"""A code in the owner's file is the one that holds: the spec cannot put another in its place."""

from collections.abc import Mapping, Sequence

from sldc.compiler.codes.catalogue import digest
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.vocabulary import OwnerRequirement


def judge_codes(
    of_owner: Sequence[Mapping[str, Section]], in_use: Mapping[str, Section]
) -> tuple[OwnerRequirement, ...]:
    judged = {}
    for name, code in (entry for codes in of_owner for entry in codes.items()):
        used, at = in_use[name], code.location
        title = f"{code.text('title')} ({code.text('edition')})"
        row = OwnerRequirement(
            f"codes.{name}", f"Code, {name}", (title,), "", "as the owner gives it", at, at
        )
        if digest(used) != digest(code):
            row = row._replace(
                given="another version",
                location=used.location,
                message=f"the owner requires the code `{name}` as {at.file} gives it, but this one differs",
                fix="remove it, and the owner's is used",
            )
        judged[name, digest(code)] = row
    return tuple(judged.values())
