# yaml-language-server: $schema=../schemas/spec.schema.json
# The deck of the overpass, verified as built (SHRP2 R19A, D1.6).
# The cover survey and the test results are MADE UP for illustration. The surface chlorides are Table 1-6.
sldc: 2

project:
  name: Overpass deck, as built
  description: >-
    The design of the deck is set beside the results of construction. The cover survey and the test results are
    made up for illustration. The surface chlorides are those of four nearby bridges in SHRP2 R19A, Table 1-6.

requirements:
  service_life: 75 years
  target_beta: {chloride: 1.3}
  methods: {chloride: [fib34], freeze-thaw: [aci318]}
  approvers: [Owner's engineer]

site:
  temperature: {mean: 11.5 degC, sd: 2 degC}

zones:
  deicing:
    type: direct-deicing
    # Four bridges are too few to trust their scatter, so it is stated.
    surface_chloride: {readings: [2.2, 4.8, 4.0, 4.1], unit: "% binder", cov: 0.5}
  sheltered:
    type: atmospheric
    mechanisms: [carbonation, freeze-thaw, aar]
    excluded: {chloride: The survey is of the top. overpass.yaml checks the underside for chloride.}
    rain: sheltered
    humidity: {mean: 63 %, sd: 4 %}

mixes:
  deck:
    binder: {fly_ash: 25 %, content: 350 kg/m3}
    w_cm: 0.40
    strength: 35 MPa
    air: 6 %
    max_aggregate: 25 mm
    initial_chloride: 0.1 % binder
    migration_coefficient: 7e-12 m2/s
    carbonation_test_depth: 5 mm
    curing: 7 days

mitigation:
  chloride: fib34
  carbonation: fib34
  freeze-thaw: aci318
  scaling: aci318
  aar: avoidance

structures:
  overpass:
    service_life: 75 years
    age: 12 years
    elements:
      deck:
        type: deck
        mix: deck
        as_built:
          migration_coefficient:
            {readings: [5.9e-12, 6.8e-12, 5.2e-12, 7.4e-12, 6.1e-12, 6.6e-12, 5.5e-12, 7.0e-12], unit: m2/s}
          strength: {file: data/deck-cylinders.csv}
          air: {readings: [6.4, 5.8, 6.9, 6.2, 6.5, 6.0], unit: "%"}
        faces:
          top:
            zone: deicing
            cover: {nominal: 70 mm, tolerance: 12.5 mm}
            mitigation: {carbonation: {governed_by: chloride}}
            as_built:
              cover: {file: data/deck-cover-survey.csv, column: Cover}
          underside: {zone: sheltered, cover: {nominal: 45 mm, tolerance: 12.5 mm}}
