"""The profiles of one inspection, as readings of the surface content and of the apparent coefficient."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from scipy import special

from sldc.compiler.diagnostics import Diagnostic, ReadError, caution, excerpt
from sldc.compiler.field_data.profile_readings import dataset_of, fitted
from sldc.compiler.field_data.profiles import Profile
from sldc.compiler.field_data.samples import some
from sldc.compiler.field_data.surveys import findings_on_choice
from sldc.compiler.models.fib34_chloride import MM2_PER_YEAR
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.scalars import roughly_of_binder
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.vocabulary import Dataset, Finding
from sldc.compiler.rules import finding

_SHARE_OF_SCATTER = 0.3  # of a measured content; a fit may miss it by this much
_LEAST_MISS = 0.2  # % of the binder; the backgrounds of real cores differ by nearly as much
_NEAR_THE_SURFACE = 0.9  # of the surface content; no coefficient gives all of it at a depth


class Fits(NamedTuple):
    surfaces: Dataset
    coefficients: Dataset
    initial: Amount


def fits_of(inspection: Section, cautions: list[Diagnostic]) -> Fits | None:
    """None if chloride has entered no core."""
    age, at = inspection.required_number("age"), inspection.at("profiles")
    profiles, ages, findings = [], set(), []
    for entry in inspection.sections("profiles"):
        found = fitted(entry, cautions, age, inspection.amount("initial_chloride"))
        own = {each.fit.years for each in found}
        # A stated exposure may be shorter than the age, but it does not make one survey of two.
        ages |= {max(each, age) for each in own} if own == {entry.number("exposure")} else own
        if entry.texts("cores"):
            findings.append(
                finding("cores-chosen", "the cores are chosen by name, and those left out may be the worst")
            )
        findings += findings_on_choice(entry.section("where"))
        profiles += found
    if len({profile.unit for profile in profiles}) > 1:
        raise ReadError("conflict", "the profiles are on different bases", "give them all in one unit", at)
    if len({(profile.depths, profile.contents) for profile in profiles}) < len(profiles):
        raise ReadError("conflict", "a profile is given twice, and would count twice", "remove the copy", at)
    if not profiles:
        return None
    if damaged := [each.name for each in profiles if each.is_damaged]:
        findings.append(
            finding(
                "damaged-cores",
                f"{some(damaged)} lacks slices where it was damaged, and they may be the worst",
            )
        )
    elif gaps := sum(each.gaps for each in profiles):
        cautions.append(
            caution(
                "gaps",
                f"{gaps:,} of the slices have no content, and are left out",
                "fill them in if they are known",
                "note",
            )
        )
    data = dataset_of(profiles)._replace(
        years=tuple(sorted({each.year for each in profiles if each.year})), ages=tuple(sorted(ages))
    )
    unit, surfaces = profiles[0].unit, tuple(each.fit.surface for each in profiles)
    coefficients = tuple(_spread(each, cautions) / (age * MM2_PER_YEAR) for each in profiles)
    return Fits(
        data._replace(readings=surfaces, unit=unit, findings=(*findings, *_mixtures(profiles))),
        data._replace(readings=coefficients, unit="m2/s", charts=()),
        Amount(sum(each.fit.initial for each in profiles) / len(profiles), unit),
    )


def _spread(profile: Profile, cautions: list[Diagnostic]) -> float:
    """D t in mm². Least squares follow the outer points, but it is the deep ones that are near the steel."""
    fit, deeper = profile.fit, len(profile.depths) // 2
    spreads = [fit.diffusion * MM2_PER_YEAR * fit.years]
    for depth, content in zip(profile.depths[deeper:], profile.contents[deeper:], strict=True):
        missed = content - float(fit.content(depth))
        if (
            missed > _SHARE_OF_SCATTER * content
            and roughly_of_binder(Amount(missed, profile.unit)) > _LEAST_MISS
        ):
            share = min((content - fit.initial) / (fit.surface - fit.initial), _NEAR_THE_SURFACE)
            spreads.append(math.pow(depth / (2 * special.erfcinv(share)), 2))
    if len(spreads) > 1:
        message = (
            f"deep in {profile.name} there is far more chloride than its fit gives, so its coefficient "
            "is taken "
            f"{max(spreads) / spreads[0]:.2g} times as high, to reach that"
        )
        cautions.append(
            caution("assumed", message, "if it was cast in, state it as the inspection's `initial_chloride`")
        )
    return max(spreads)


def _mixtures(profiles: list[Profile]) -> Iterator[Finding]:
    values: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for profile in profiles:
        for heading, value in profile.kinds:
            values[profile.file, excerpt(heading)][excerpt(value).casefold()] = None
    for (file, heading), found in values.items():
        if len(found) > 1:
            yield finding(
                "mixed-readings",
                f"the cores of `{file}` are judged together, but they differ in `{heading}`: {some(found)}",
                fix=f'choose those of this face, as in `where: {{"{heading}": {next(iter(found))}}}`',
            )
