# yaml-language-server: $schema=../schemas/spec.schema.json
# One deck from its design, through acceptance and two inspections, to a repair.
# Every test result, core, price and product here is MADE UP for illustration.
sldc: 2

project:
  name: River bridge deck, in service
  description: >-
    The deck met its design and was accepted. Two inspections show that chloride enters faster than was designed for,
    and without a repair the deck would miss its target. All results and prices are made up for illustration.

scenario: {pathway: SSP2-4.5}

site:
  temperature: 10 degC

zones:
  deicing:
    type: direct-deicing
    surface_chloride: 4 % binder

mixes:
  deck:
    binder: {fly_ash: 25 %, content: 360 kg/m3}
    w_cm: 0.40
    strength: 35 MPa
    air: 6 %
    max_aggregate: 25 mm
    migration_coefficient: 7e-12 m2/s
    carbonation_test_depth: 5 mm
    curing: 7 days
  overlay:
    binder: {fly_ash: 30 %, content: 400 kg/m3}
    w_cm: 0.38
    strength: 35 MPa
    air: 6 %
    migration_coefficient: 4e-12 m2/s

protections:
  membrane:
    description: a bonded waterproofing membrane
    barrier: {efficiency: 100 %, life: 20 years, renewals: 4, interval: 10 years}
    source: Made up for this example

mitigation:
  chloride: fib34
  carbonation: {governed_by: chloride}
  freeze-thaw: aci318
  scaling: aci318
  aar: avoidance

structures:
  bridge:
    service_life: 75 years
    built: 2000
    age: 26 years
    elements:
      deck:
        type: deck
        mix: deck
        # Acceptance, in 2000.
        as_built:
          migration_coefficient: {readings: [5.9, 6.8, 6.2, 7.2, 6.1, 6.6, 6.5, 7.0], unit: 1e-12 m2/s}
        faces:
          top:
            zone: deicing
            cover: {nominal: 70 mm, tolerance: 12.5 mm}
            as_built:
              cover: {file: data/deck-cover-survey.csv, column: Cover}
            inspections:
              - age: 12 years
                profiles: {file: data/deck-cores-12-years.csv}
                initial_chloride: 0.1 % binder
              - age: 26 years
                profiles: {file: data/deck-cores-26-years.csv}
                initial_chloride: 0.1 % binder
                examined: 40
                corroding: 4
                detection: 80 %
                false_alarm: 10 %
            # Remove this, and the inspected check fails.
            repairs:
              - {age: 30 years, remove: 40 mm, mix: overlay}

optimize:
  what-and-when:
    title: What to do, and when
    element: deck
    area: 1200 m2
    period: 49 years
    inflation: 2 %
    discount: 5 %
    currency: EUR
    carbon_factors: {edition: ice3}
    repairs:
      new-cover: {remove: 40 mm, mix: overlay, ages: [30 years, 45 years], price: 180 /m2, carbon: 4 kg/m2}
      thin-cover: {remove: 25 mm, mix: overlay, ages: [27 years], price: 190 /m2, carbon: 3 kg/m2}
      membrane: {protection: membrane, ages: [27 years], price: 45 /m2, carbon: 6 kg/m2}
