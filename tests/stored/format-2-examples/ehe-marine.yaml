# yaml-language-server: $schema=../schemas/spec.schema.json
# Harbour works by EHE-08, Annex 9. The project is made up for illustration.
sldc: 2

project:
  name: Harbour terminal
  description: Members on the quay, in the tide, further inland, and under de-icing salt.

zones:
  quay: &quay
    type: atmospheric
    mechanisms: [chloride, carbonation]
    classes: {ehe08: IIIa, en206: [XC4, XS1]}
    coast_distance: 100 m
    rain: exposed
    excluded:
      aar: &scope The example is of the corrosion models of Annex 9 alone.
      freeze-thaw: *scope
  inland: {<<: *quay, coast_distance: 2 km}
  tide:
    type: splash
    mechanisms: [chloride]
    classes: {ehe08: IIIc, en206: XS3}
    excluded: {aar: *scope, sulfate: *scope, freeze-thaw: *scope, leaching: *scope, carbonation: *scope}
  ramp:
    type: direct-deicing
    mechanisms: [chloride]
    classes: {ehe08: IV, en206: XD3}
    excluded: {aar: *scope, freeze-thaw: *scope, scaling: *scope, carbonation: *scope}

mixes:
  portland: &portland
    cement: CEM I
    strength: C30/37
    w_cm: 0.45
    binder: {content: 300 kg/m3}
    initial_chloride: 0.1 % binder
    max_aggregate: 20 mm
  fly-ash: {<<: *portland, cement: CEM II/A-V, strength: C35/45, binder: {content: 325 kg/m3}}
  slag: {<<: *portland, cement: CEM III/B, strength: C35/45, binder: {content: 350 kg/m3}}

mitigation:
  chloride: [ehe08, ec2]
  carbonation: ehe08

structures:
  terminal:
    service_life: 50 years
    elements:
      quay-wall:
        type: wall
        mix: portland
        reinforcement: {diameter: 16 mm}
        faces:
          seaward: {zone: quay, cover: 45 mm}
      canopy:
        description: Precast, with little cover and a coating mortar.
        mix: portland
        reinforcement: {diameter: 10 mm}
        mitigation:
          chloride: ehe08
          justified: {chloride: "EHE-08 credits a coating mortar as cover, and the tables of Eurocode 2 do not."}
        faces:
          outside:
            zone: quay
            cover: 20 mm
            mortar:
              thickness: 10 mm
              chloride_rate: 1.5 mm/day^0.5
              flexural_strength: 4 MPa
              modulus: 20 GPa
              shrinkage: 0.03 %
              bond_strength: 1.2 MPa
      gatehouse:
        type: wall
        mix: portland
        reinforcement: {diameter: 16 mm}
        faces:
          outside: {zone: inland, cover: 45 mm}
      piles:
        type: pile
        mix: slag
        reinforcement: {diameter: 25 mm, links: 10 mm}
        faces:
          all: {zone: tide, cover: 55 mm}
      ramp:
        type: slab
        mix: fly-ash
        reinforcement: {diameter: 12 mm}
        faces:
          top: {zone: ramp, cover: 50 mm}
