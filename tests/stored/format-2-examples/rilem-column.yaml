# yaml-language-server: $schema=../schemas/spec.schema.json
# The column of RILEM Report 14, section 6.3.2, by both design methods. Its width is solved.
sldc: 2

project:
  name: Column in a freezing river
  description: >-
    A square column with four bars, partly immersed in river water that freezes. The covers are to the
    hoops, so they are 10 mm less than the book's, which are to the main bars.

zones:
  river:
    type: splash
    mechanisms: [freeze-thaw, crack-corrosion, carbonation]
    frost_class: hard
    crack_corrosion: 0.03 mm/year
    rain: sheltered
    seawater: false
    excluded:
      aar: &scope The book's example has fresh water, and no chemical attack (6.3.2).
      sulfate: *scope
      leaching: *scope
      chloride: *scope

mixes:
  k40: {cube_strength: 40 MPa, air: 4 %, curing_coefficient: 1}

mitigation:
  freeze-thaw:
    method: rilem-safety-factor
    residual_cover: 10 mm
    justified: {residual_cover: "Over the hoops, this leaves the book's 20 mm to the main bars (6.3.2)."}
  crack-corrosion: {method: rilem-safety-factor, min_diameter: 15 mm}
  carbonation:
    method: rilem-safety-factor
    lifetime_factor: table
    justified: {lifetime_factor: The book uses this factor for every mechanism of its column (6.3.2).}

structures:
  pier:
    service_life: 50 years
    elements:
      separated: &column
        type: column
        mix: k40
        loads: {axial: {permanent: 1000 kN, variable: 3000 kN}}
        reinforcement: {count: 4, diameter: 25 mm, links: 10 mm, yield_strength: 400 MPa}
        faces:
          all: {zone: river, cover: 35 mm}
        checks:
          capacity: {method: rilem-separated, ordinary_diameter: 15 mm}
      combined:
        <<: *column
        faces:
          all: {zone: river, cover: 30 mm}
        checks:
          capacity: {method: rilem-combined, ordinary_diameter: 15 mm}
