# yaml-language-server: $schema=../schemas/spec.schema.json
# A building to Eurocode 2. The transfer beam is the span/depth example of the UTHM lecture slides;
# the floor beam has the loads of their last exercise. The rest is made up for illustration.
sldc: 2

project:
  name: Office building
  description: Cover, concrete, fire, deflection, cracking and detailing for the main members of an office building.

national:
  name: Recommended values, with the slides' α_cc and cap on the steel factor
  alpha_cc: 0.85
  steel_factor_cap: 1.5

zones:
  indoors:
    type: interior
    classes: {en206: XC1}
  facade:
    type: atmospheric
    mechanisms: [carbonation, freeze-thaw, aar]
    excluded: {chloride: The building stands inland and away from salted roads.}
    classes: {en206: [XC4, XF1]}
    rain: exposed
  ground:
    type: buried
    mechanisms: [carbonation, sulfate, aar]
    excluded:
      chloride: Neither the soil nor the groundwater is saline.
      freeze-thaw: The footings lie below the depth of frost.
    classes: {en206: [XC2, XA2]}

mixes:
  c25: {strength: C25/30, w_cm: 0.60, binder: {content: 280 kg/m3}, max_aggregate: 20 mm}
  c30: {strength: C30/37, w_cm: 0.50, binder: {content: 320 kg/m3}, max_aggregate: 20 mm}

mitigation:
  carbonation: [ec2, en206]
  freeze-thaw: en206
  sulfate: en206
  aar: avoidance

structures:
  office:
    service_life: {category: 4}
    elements:
      transfer-beam:
        type: beam
        mix: c25
        span: 8 m
        system: simply-supported
        section: {width: 200 mm, effective_depth: 654 mm}
        reinforcement:
          diameter: 20 mm
          links: 8 mm
          yield_strength: 500 MPa
          area: 1257 mm2
          required_area: 1220 mm2
          compression: {required_area: 356 mm2, area: 402 mm2}
        faces:
          all: {zone: indoors, cover: 25 mm}
        checks:
          deflection: ec2
          fire: {method: ec2, rating: R60}
      floor-beam:
        type: beam
        mix: c25
        span: 7 m
        system: simply-supported
        section: {width: 250 mm, height: 500 mm}
        loads: {line: {permanent: 8.65 kN/m, variable: 3.6 kN/m}, psi2: 0.3}
        reinforcement: {count: 4, diameter: 16 mm, links: 8 mm, yield_strength: 500 MPa}
        faces:
          all: {zone: indoors, cover: 30 mm}
        checks:
          capacity: ec2
          deflection:
            - ec2
            - method: ec2
              label: calculated
              approach: calculated
              creep: 2.5
              shrinkage: 0.0004
              partitions: false
              justified: {partitions: "The floor is open, and carries no brittle walls or finishes."}
          cracking:
            - ec2
            - {method: ec2, label: calculated, approach: calculated}
          detailing: ec2
          fire: {method: ec2, rating: R60}
      floor-slab:
        type: slab
        mix: c25
        span: 4 m
        system: simply-supported
        section: {height: 180 mm}
        loads: {line: {permanent: 6 kN/m, variable: 3 kN/m}}
        reinforcement: {diameter: 12 mm, spacing: 200 mm, yield_strength: 500 MPa}
        faces:
          soffit: {zone: indoors, cover: 25 mm}
        checks:
          capacity: ec2
          deflection: ec2
          cracking: ec2
          detailing: ec2
          fire: {method: ec2, rating: REI90}
      facade-column:
        type: column
        mix: c30
        reinforcement: {diameter: 25 mm, links: 8 mm}
        faces:
          outside:
            zone: facade
            cover: 40 mm
            mitigation: {carbonation: [ec2, en206, rilem-stochastic]}
      footing:
        type: footing
        mix: c30
        reinforcement: {diameter: 20 mm}
        faces:
          underside: {zone: ground, cover: 40 mm, cast_against: blinding}
          sides: {zone: ground, cover: 75 mm, cast_against: soil}
