codes:
  aci318-19:
    title: ACI 318
    edition: "2019"
    publication: "ACI 318-19, Building Code Requirements for Structural Concrete, chapters 19, 20 and 26; from secondary sources."
    about: The exposure classes of ACI 318-19 with their limits, and its specified covers.
    limits:
      - A precast member is taken as made in a plant. Its tendons are given the covers of bars of their size.
    chosen_by: "the method `aci318` with `edition: 2019`"
    based_on: aci318
    measures:
      cased: be cast in a permanent casing, or in a socket in rock
    tables:
      mix:  # S3 is that of option 1
        source: Table 19.3.2.1
        evidence: A
        columns: [{gives: max_w_cm}, {gives: min_strength, unit: psi}, {gives: sulfate_resistance}]
        rows:
          - {class: [F0, S0, W0, C0, C1], values: [none, 2500, none], evidence: B}
          - {class: F1, values: [0.55, 3500, none]}
          - {class: F2, values: [0.45, 4500, none]}
          - {class: F3, values: [0.40, 5000, none]}
          - {class: S1, values: [0.50, 4000, moderate]}
          - {class: [S2, S3], values: [0.45, 4500, high]}
          - {class: W1, values: [none, 2500 (B), none]}  # two public implementations agree on the w/cm
          - {class: W2, values: [0.50, 4000, none]}
          - {class: C2, values: [0.40, 5000, none]}
      chloride:
        source: Table 19.3.2.1
        evidence: A
        gives: max_soluble_chloride
        unit: "%"
        rows:
          - {class: [C0, C1, C2], prestressed: true, values: 0.06}
          - {class: C0, values: 1.00}
          - {class: C1, values: 0.30}
          - {class: C2, values: 0.15}
      cover:
        source: Table 20.5.1.3.1
        evidence: A
        when: {prestressed: false}
        gives: cover
        columns: &editions [{units: us, unit: in}, {units: si, unit: mm}]
        rows:  # the source gives those of piles in mm, which the code's two editions round from half inches
          - &sea {member: pile, precast: true, zone: [submerged, splash, groundwater], seawater: true, values: [2.5, 65],
                  source: &deep Table 20.5.1.3.4, evidence: B}
          - &driven {member: pile, precast: true, zone: &ground [buried, groundwater], values: [1.5, 40], source: *deep, evidence: B}
          - &cased {member: pile, measure: cased, values: [1.5, 40], source: *deep, evidence: B}
          - &uncased {member: pile, precast: false, zone: *ground, values: [3, 75], source: *deep, evidence: B}
          - {cast_against: soil, values: [3, 75]}
          - &inside-large {precast: true, zone: interior, member: [slab, deck, wall], bar: {above: 36 mm}, values: [1.25, 30],
                           source: &plant "Table 20.5.1.3.3", evidence: B}
          - &inside {precast: true, zone: interior, member: [slab, deck, wall], values: [0.625, 15.875], source: *plant, evidence: B}
          - &inside-links {precast: true, zone: interior, member: [beam, girder, column], links: true, values: [0.375, 10],
                           source: *plant, evidence: B}
          - &inside-bars {precast: true, zone: interior, member: [beam, girder, column], values: [0.625, 15.875], source: *plant, evidence: B}
          - &wall-large {precast: true, member: wall, bar: {above: 36 mm}, values: [1.5, 40], source: *plant, evidence: B}
          - &wall {precast: true, member: wall, values: [0.75, 20], source: *plant, evidence: B}
          - &small {precast: true, member: &others [slab, deck, beam, girder, column, pier, abutment, footing, barrier, railing, other],
                    bar: {at_most: 16 mm}, values: [1.25, 30], source: *plant, evidence: B}
          - &medium {precast: true, member: *others, bar: {at_most: 36 mm}, values: [1.5, 40], source: *plant, evidence: B}
          - &large {precast: true, member: *others, values: [2, 50], source: *plant, evidence: B}
          - {zone: interior, member: &flat [slab, deck, wall], bar: {at_most: 36 mm}, values: [0.75, 20]}
          - {zone: interior, member: *flat, values: [1.5, 40], evidence: B}
          - {zone: interior, values: [1.5, 40]}
          - {bar: {at_most: 16 mm}, values: [1.5, 40]}
          - {values: [2, 50]}
      prestressed-cover:
        source: Table 20.5.1.3.2
        evidence: A
        when: {prestressed: true}
        gives: cover
        columns: *editions
        rows:
          - {<<: *sea, values: [2, 50]}
          - *driven
          - *cased
          - *uncased
          - {cast_against: soil, values: [3, 75]}
          - *inside-large
          - *inside
          - *inside-links
          - *inside-bars
          - *wall-large
          - *wall
          - *small
          - *medium
          - *large
          - {zone: interior, member: *flat, values: [0.75, 20]}
          - {zone: interior, links: true, values: [1, 25]}
          - {member: *flat, values: [1, 25]}
          - {values: [1.5, 40]}
