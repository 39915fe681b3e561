"""Ordinary designs that must pass, each beside the slip that must still be caught."""

import pytest

import sldc

SPEC = """sldc: 2
project: {{name: T}}
{top}
zones: {{z: {{{zone}}}}}
mixes: {{m: {{{mix}}}}}
mitigation: {{aar: avoidance, {methods}}}
structures:
  s:
    service_life: 50 years
    elements:
      e: {{type: {kind}, mix: m, reinforcement: {steel}, faces: {{f: {{zone: z, {face}}}}}}}
"""
EUROCODE, ACI = "carbonation: [ec2, en206]", "carbonation: aci318, freeze-thaw: aci318"
USUAL = {
    "top": "",
    "methods": EUROCODE,
    "kind": "wall",
    "steel": "{diameter: 16 mm}",
    "mix": "strength: C35/45",
}
CASES = {
    "classes beside a type": (
        {"zone": "type: buried, classes: {en206: XC2}", "face": "cover: 40 mm"},
        ("type: buried", "type: buried, soil_sulfate: 1.5 %"),
    ),
    "a class that the facts call for": (
        {"zone": "type: atmospheric, coast_distance: 30 km, classes: {en206: XC4}", "face": "cover: 40 mm"},
        ("30 km", "300 m"),
    ),
    "fresh water": (  # ACI 318-14, Table 19.3.1.1: F2 and C1
        {
            "zone": "type: splash, seawater: false, freezing: true, water_sulfate: 30 ppm",
            "methods": ACI + ", chloride: aci318, leaching: {governed_by: freeze-thaw}",
            "mix": "strength: 4500 psi, w_cm: 0.45, air: 6 %, max_aggregate: 1 in",
            "face": "cover: 3 in",
        },
        (
            "seawater: false, freezing: true, water_sulfate: 30 ppm",
            "seawater: true, freezing: true, excluded: {sulfate: Low C3A.}",
        ),
    ),
    "salt that cars carry in": (
        {
            "zone": "type: direct-deicing, freezing: false, classes: {en206: [XC3, XD3]}",
            "methods": EUROCODE + ", chloride: [ec2, en206]",
            "face": "cover: 55 mm",
        },
        ("XC3", "XC4"),
    ),
    "plain concrete": (
        {"zone": "classes: {en206: X0}", "methods": "", "kind": "footing", "steel": "none", "face": ""},
        ("zone: z,", "zone: z, cover: 40 mm"),
    ),
    "bond in Germany": (  # DIN EN 1992-1-1/NA, 4.4.1.3(1): 32 + 10
        {
            "top": "national: {annex: de}",
            "zone": "classes: {en206: XC4}",
            "steel": "{diameter: 32 mm}",
            "face": "cover: 42 mm",
        },
        ("42 mm", "41 mm"),
    ),
    "less air in strong concrete": (  # ACI 318-14, 19.3.3.3
        {
            "zone": "classes: {aci318: [F2, C1]}",
            "methods": ACI,
            "mix": "strength: 6000 psi, air: 5 %, max_aggregate: 3/4 in",
            "face": "cover: 2 in",
        },
        ("6000 psi", "4500 psi"),
    ),
}


def status(text):
    try:
        return sldc.check_text(text).status
    except sldc.SpecError:
        return "error"


@pytest.mark.parametrize("name", CASES)
def test_it_passes_and_its_slip_does_not(name):
    parts, slip = CASES[name]
    text = SPEC.format(**USUAL | parts)
    assert status(text) == "pass"
    assert status(text.replace(*slip)) != "pass"
