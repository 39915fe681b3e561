# yaml-language-server: $schema=../schemas/spec.schema.json
# A pier in drifting ice, by RILEM Report 14. The project is made up for illustration.
sldc: 2

project:
  name: Arctic pier
  description: >-
    Frost, ice and weathering each take concrete from the pier. Every check allows for what the other
    mechanisms take from the same cover.

zones:
  waterline:
    type: splash
    mechanisms: [freeze-thaw, ice-abrasion]
    frost_class: very-hard
    ice: {drift: 10 km/year, wear: bonded}
    seawater: false
    excluded:
      chloride: The ice is that of a fresh-water estuary.
      carbonation: The concrete is saturated, and wears away faster than it carbonates.
      aar: &materials The example leaves the choice of materials aside.
      sulfate: *materials
      leaching: *materials
    justified:
      ice.wear: The strong, air-entrained paste is taken to hold its stones (RILEM Report 14, 8.4.2).
  above:
    type: atmospheric
    mechanisms: [freeze-thaw, surface-deterioration, chloride, carbonation]
    frost_class: moderate
    surface_class: hard
    surface_chloride: 0.3 % concrete
    excluded: {aar: *materials}

mixes:
  arctic:
    strength: C60/75
    binder: {silica_fume: 5 %, content: 420 kg/m3}
    air: 6 %
    curing: 14 days
    paste_fraction: 0.45
    diffusion_coefficient: 3e-13 m2/s

mitigation:
  freeze-thaw: [rilem-stochastic, rilem-markov]
  ice-abrasion: rilem-safety-factor
  surface-deterioration: rilem-lognormal
  carbonation: {governed_by: chloride}
  chloride:
    method: rilem-safety-factor
    model: parabola
    lifetime_factor: computed
    safety_class: 2
    justified: {safety_class: "The start of corrosion leads to a repair, and puts nobody at risk."}

structures:
  pier:
    service_life: 60 years
    elements:
      shaft:
        type: column
        mix: arctic
        faces:
          ice-belt: {zone: waterline, cover: {nominal: 90 mm, sd: 10 mm}}
          upper: {zone: above, cover: {nominal: 100 mm, sd: 8 mm}}
