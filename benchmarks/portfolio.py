"""A portfolio of distinct chloride checks, as plain numbers and as a spec."""

import random
from typing import NamedTuple

_ZONES = 40


class Case(NamedTuple):
    zone: int
    surface: float  # % of binder
    temperature: float  # °C
    cover: float  # mm
    cover_sd: float
    migration: float  # m²/s
    years: float


def cases(count: int) -> list[Case]:
    """Fly-ash concrete under de-icing salt, spread widely around the usual target of β = 1.3."""
    draw = random.Random(1)
    zones = [(round(draw.uniform(2, 4.5), 2), round(draw.uniform(8, 20), 1)) for _ in range(_ZONES)]
    return [
        Case(
            index % _ZONES,
            *zones[index % _ZONES],
            round(draw.uniform(55, 100), 1),
            round(draw.uniform(5, 12), 1),
            round(draw.uniform(3, 10), 2) * 1e-12,
            draw.choice((50, 75, 100)),
        )
        for index in range(count)
    ]


def spec_text(portfolio: list[Case]) -> str:
    lines = ["sldc: 1", "project: {name: Portfolio}", "mitigation: {chloride: fib34}", "zones:"]
    lines += [
        f"  z{case.zone}: {{type: direct-deicing, mechanisms: [chloride], "
        f"surface_chloride: {case.surface} %, temperature: {case.temperature} degC}}"
        for case in portfolio[:_ZONES]
    ]
    lines.append("mixes:")
    lines += [
        f"  m{index}: {{binder: {{fly_ash: 25 %}}, migration_coefficient: {case.migration:.3g} m2/s}}"
        for index, case in enumerate(portfolio)
    ]
    lines += ["structures:", "  portfolio:", "    elements:"]
    lines += [
        f"      e{index}: {{mix: m{index}, service_life: {case.years}, faces: {{top: {{zone: z{case.zone}, "
        f"cover: {{nominal: {case.cover} mm, sd: {case.cover_sd} mm}}}}}}}}"
        for index, case in enumerate(portfolio)
    ]
    return "\n".join(lines) + "\n"
