# The bridge manual of a made-up road agency. A spec includes this file, and names `county` as a method.
codes:
  county:
    title: Larch County Bridge Manual
    edition: "2025"
    about: The covers and the concrete that the county asks of its bridges.
    judges: [chloride, carbonation]
    longest_life: 100 years
    classes:
      sheltered: {about: Away from salt.}
      spray: {about: Within reach of salt spray from the road., implies: [chloride]}
      salted: {about: Salt is spread on it., implies: [chloride]}
    exposure:
      - {when: {type: direct-deicing}, gives: salted, source: "4.2"}
      - {when: {type: indirect-deicing}, gives: spray, source: "4.2"}
      - {when: {type: [atmospheric, interior]}, gives: sheltered, source: "4.2"}
    measures:
      steel-forms: be cast in steel forms at a certified plant
    tables:
      cover:
        source: Table 4-1
        evidence: standard
        gives: cover
        unit: mm
        columns: [{life: {at_most: 75 years}}, {life: {at_most: 100 years}}]
        rows:
          - {class: sheltered, values: [40, 45]}
          - {class: spray, values: [55, 65]}
          - {class: salted, steel: [stainless, a1035], values: [50, 50]}
          - {class: salted, steel: [epoxy, galvanized], values: [65, 75]}
          - {class: salted, values: [75, not permitted]}
      precast:
        title: Adjustment for steel forms
        source: "4.3"
        evidence: standard
        gives: cover_addition
        rows:
          - {precast: true, measure: steel-forms, values: -5 mm}
      concrete:
        source: Table 4-2
        evidence: standard
        columns:
          - {gives: max_w_cm}
          - {gives: min_strength, unit: MPa}
          - {gives: max_charge_passed, unit: coulombs}
        rows:
          - {class: sheltered, values: [0.45, 30, none]}
          - {class: spray, values: [0.42, 35, 2500]}
          - {class: salted, values: [0.40, 35, 1500]}
