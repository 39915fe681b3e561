# yaml-language-server: $schema=../schemas/spec.schema.json
# The beam of RILEM Report 14, section 6.3.3, by every design method. Its effective depth is solved.
sldc: 2

project:
  name: Beam exposed to frost
  description: >-
    A rectangular beam with three bars, whose self-weight grows with its depth. The covers are to the hoops,
    so they are 10 mm less than the book's, which are to the main bars.

zones:
  outdoors:
    type: atmospheric
    mechanisms: [freeze-thaw, crack-corrosion, carbonation]
    frost_class: moderate
    crack_corrosion: 0.03 mm/year
    rain: sheltered
    excluded:
      aar: &scope The book's example has neither (6.3.3).
      chloride: *scope

mixes:
  k40: {cube_strength: 40 MPa, air: 2 %, curing: 3 days}

mitigation:
  freeze-thaw:
    method: rilem-deterministic
    residual_cover: 10 mm
    justified: {residual_cover: "Over the hoops, this leaves the book's 20 mm to the main bars (6.3.2)."}
  crack-corrosion: {method: rilem-deterministic, min_diameter: 20 mm}
  carbonation: rilem-deterministic

structures:
  frame:
    service_life: 50 years
    elements:
      separated: &beam
        type: beam
        mix: k40
        loads: {moment: {permanent: 10 kNm, per_depth: 0.1 kNm/mm, variable: 50 kNm}}
        reinforcement: {count: 3, diameter: 30 mm, links: 10 mm, yield_strength: 400 MPa}
        faces:
          # The book's 30 mm lasts 164.5 years, just short of the 165 needed.
          all: {zone: outdoors, cover: 31 mm}
        checks:
          capacity: {method: rilem-separated, ordinary_diameter: 20 mm, ordinary_width: 300 mm}
      combined: &combined
        <<: *beam
        section: {width: 300 mm}
        reinforcement: {count: 3, diameter: 28 mm, links: 10 mm, yield_strength: 400 MPa}
        faces:
          all: {zone: outdoors, cover: 30 mm}
        checks:
          capacity: {method: rilem-combined, ordinary_diameter: 20 mm}
      combined-class-2:
        <<: *combined
        faces:
          all: {zone: outdoors, cover: 25 mm}
        checks:
          capacity:
            method: rilem-combined
            safety_class: 2
            ordinary_diameter: 20 mm
            justified: {safety_class: The book works the beam for both classes (6.3.3).}
