# yaml-language-server: $schema=../schemas/spec.schema.json
# A made-up highway bridge under AASHTO LRFD, with fib 34 beside it. On each face the larger cover governs.
sldc: 2

project: {name: SR 14 over Cedar Creek, units: us}

site:
  temperature: 49 degF
  soil_sulfate: 500 ppm

zones:
  deck-top: {type: direct-deicing, surface_chloride: 18 lb/yd3}
  spray: {type: indirect-deicing, surface_chloride: 10 lb/yd3, classes: {iso12944: C4}}
  soffit: {type: atmospheric, surface_chloride: 7 lb/yd3}
  soil: {type: buried, surface_chloride: 3.5 lb/yd3, aggressivity: moderate}

mixes:
  deck:
    binder: {cement: 460 lb/yd3, fly_ash: 150 lb/yd3}
    w_cm: 0.40
    strength: 5 ksi
    air: 6.5 ± 1.5 %
    max_aggregate: 3/4 in
    migration_coefficient: 0.30 in2/yr
    charge_passed: 1500 coulombs
    electrical_test_age: 56 days
    aggregate_reactivity: R1
  substructure:
    cement: Type IL
    binder: {slag: 40 %, content: 600 pcy}
    w_cm: 0.40
    strength: 5000 psi
    air: 6.5 ± 1.5 %
    max_aggregate: 1 in
    aggregate_reactivity: R1

mitigation:
  chloride: [fib34, aashto]
  carbonation: aashto
  freeze-thaw: &aci {method: aci318, edition: 2019}
  scaling: *aci
  aar: {method: astm-c1778, structure_class: S3}

structures:
  bridge:
    service_life: 75 years
    elements:
      deck:
        type: deck
        mix: deck
        reinforcement: {type: epoxy, diameter: "#5"}
        faces:
          top: {zone: deck-top, cover: {nominal: 2.75 in, tolerance: {plus: 0.25 in, minus: 0.5 in}}, milling: 0.25 in}
          soffit: {zone: soffit, cover: 1.5 in}
      pier:
        type: column
        mix: substructure
        section: {diameter: 42 in}
        reinforcement: {diameter: "#10", links: "#4"}
        faces:
          sides: {zone: spray, cover: {nominal: 3 in, tolerance: 0.5 in}}
      footing:
        type: footing
        mix: substructure
        reinforcement: {diameter: "#8"}
        faces:
          all: {zone: soil, cover: 3 in, cast_against: soil}
      girders:
        material: steel
        faces:
          all: {zone: spray}
        mitigation:
          steel-corrosion: {method: paint, system: inorganic-zinc, required_life: 25 years}
      railing:
        material: steel
        type: railing
        replaceable: true
        service_life: 20 years
        thickness: 3/8 in
        faces:
          all: {zone: spray}
        mitigation:
          steel-corrosion: galvanizing
      h-piles:
        material: steel
        thickness: 0.615 in
        faces:
          all: {zone: soil, corrosion_allowance: 3/16 in}
        mitigation:
          steel-corrosion: {method: corrosion-allowance, standard: fdot}
