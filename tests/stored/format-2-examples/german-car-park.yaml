# yaml-language-server: $schema=../schemas/spec.schema.json
# A made-up car park under both generations of Eurocode 2. The German annex gives the covers and the mix of 2004.
# For the edition of 2023, one mix states its exposure resistance classes, and those of the other are solved.
sldc: 2

project: {name: Parkhaus am Bahnhof}
national: {annex: de}

zones:
  parking:
    type: direct-deicing
    classes: {en206: [XC4, XD3, XF4]}
  facade:
    type: atmospheric
    rain: exposed
    coast_distance: 300 km
    classes: {en206: [XC4, XF1]}
  stairs:
    type: interior
    classes: {en206: [XC1]}

mixes:
  decks:
    cement: CEM III/A 42.5 N
    binder: {slag: 50 %, content: 360 kg/m3}
    strength: C35/45
    w_cm: 0.45
    air: 5 %
    max_aggregate: 16 mm
    exposure_resistance: [XRC4, XRDS2]
  walls:
    cement: CEM II/A-LL 42.5 R
    binder: {content: 300 kg/m3}
    strength: C25/30
    w_cm: 0.58
    max_aggregate: 16 mm

mitigation:
  carbonation: [ec2, ec2-2023, en206]
  chloride: [ec2, ec2-2023, en206]
  freeze-thaw: en206
  scaling: en206
  aar: avoidance

structures:
  car-park:
    service_life: 50 years
    elements:
      deck:
        type: slab
        mix: decks
        reinforcement: {diameter: 14 mm}
        faces:
          top: {zone: parking, cover: 55 mm}
      column:
        type: column
        mix: decks
        reinforcement: {diameter: 25 mm, links: 10 mm}
        faces:
          sides: {zone: parking, cover: 55 mm}
      stair-wall:
        type: wall
        mix: walls
        reinforcement: {diameter: 10 mm}
        faces:
          outside: {zone: facade, cover: 40 mm}
          inside: {zone: stairs, cover: 25 mm}
