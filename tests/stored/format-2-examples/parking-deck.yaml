# yaml-language-server: $schema=../schemas/spec.schema.json
# A parking deck by time stepping. Decks A and B are two published Life-365 runs.
# The protections' values and all prices are MADE UP for illustration; use your own.
sldc: 2

project:
  name: Parking deck
  location: New York City
  description: >-
    Two slabs with different concretes, a corner column, and a study of what would protect the poorer slab most
    cheaply. The values of the protective measures, and all prices, are made up for illustration.

site:
  monthly_temperature:
    [-0.4 degC, 0.7 degC, 5.3 degC, 10.8 degC, 16.6 degC, 21.7 degC,
     24.7 degC, 24.1 degC, 20.1 degC, 14.1 degC, 8.6 degC, 2.6 degC]

zones:
  garage:
    type: direct-deicing
    mechanisms: [chloride]
    excluded:
      aar: &scope The published runs are of chloride alone.
      freeze-thaw: *scope
      scaling: *scope
      carbonation: *scope
    surface_chloride: 1.0 % concrete
    build_up: 10 years

mixes:
  a: {w_cm: 0.31, binder: {fly_ash: 16 %, silica_fume: 6 %}}
  b: {w_cm: 0.36, binder: {fly_ash: 15 %}}

protections:
  inhibitor:
    description: a corrosion inhibitor in the concrete
    critical_chloride: 0.24 % concrete
    source: made up for illustration
  resistant-bars:
    description: corrosion-resistant bars
    critical_chloride: 0.4 % concrete
    propagation: 10 years
    source: made up for illustration
  membrane:
    description: a traffic-bearing membrane
    barrier: {efficiency: 100 %, life: 20 years, renewals: 1}
    source: made up for illustration

mitigation:
  chloride: diffusion

structures:
  garage:
    service_life: 75 years
    elements:
      deck-a: &deck
        type: slab
        mix: a
        section: {height: 200 mm}
        faces:
          top: {zone: garage, cover: 60 mm}
      deck-b:
        <<: *deck
        service_life: 25 years
        justified: {service_life: This slab shows how long the poorer concrete lasts without protection.}
        mix: b
      ramp:
        <<: *deck
        mix: b
        faces:
          top: {zone: garage, cover: 60 mm, protection: [resistant-bars, membrane]}
      column:
        type: column
        mix: a
        section: {width: 450 mm, height: 450 mm}
        faces:
          foot: {zone: garage, cover: 70 mm}

optimize:
  ramp:
    element: ramp
    area: 1000 m2
    period: 150 years
    inflation: 1.8 %
    discount: 2 %
    currency: USD
    covers: [50 mm, 60 mm, 70 mm]
    mixes:
      a: {price: 190 /m3, carbon: 390 kg/m3}
      b: {price: 140 /m3, carbon: 340 kg/m3}
    steels:
      none: {price: 20 /m2, carbon: 25 kg/m2}
      inhibitor: {price: 27 /m2, carbon: 27 kg/m2}
      resistant-bars: {price: 75 /m2, carbon: 45 kg/m2}
    barriers:
      none: {price: 0 /m2}
      membrane: {price: 33 /m2, carbon: 8 kg/m2}
    repair: {price: 400 /m2, share: 10 %, interval: 10 years, carbon: 60 kg/m2}
