codes:
  aci318:
    title: ACI 318
    edition: "2014"
    about: The exposure classes of ACI 318-14 with their limits, and its specified covers.
    limits:
      - No text of this edition was seen. SHRP2 R19A confirms classes F1 to F3, S1 and C2; the rest is that of later editions.
      - A precast member is taken as made in a plant. Its tendons are given the covers of bars of their size.
    chosen_by: "the method `aci318`"
    judges: [freeze-thaw, scaling, sulfate, chloride, carbonation, leaching]
    classes_of: aci318
    cover_to: main-bars
    measures:
      uncracked: be of class U, or have no tension in its precompressed zone under the sustained loads
      cracked: have the larger cover that a prestressed member of class T or C needs in corrosive exposure
    tables:
      mix:
        source: Table 19.3.2.1
        evidence: A
        columns: [{gives: max_w_cm}, {gives: min_strength, unit: psi}, {gives: sulfate_resistance}]
        rows:
          - {class: [F0, S0, W0, C0, C1], values: [none, 2500, none], evidence: B}
          - {class: F1, values: [0.55, 3500, none]}
          - {class: F2, values: [0.45, 4500, none]}
          - {class: F3, values: [0.40, 5000, none]}
          - {class: S1, values: [0.50, 4000, moderate]}
          - {class: [S2, S3], values: [0.45, 4500, high], evidence: B}
          - {class: W1, values: [0.50, 4000, none], evidence: B}
          - {class: C2, values: [0.40, 5000, none]}
      chloride:
        source: Table 19.3.2.1
        evidence: A
        gives: max_soluble_chloride
        unit: "%"
        rows:
          - {class: [C0, C1, C2], prestressed: true, values: 0.06 (B)}
          - {class: C0, values: 1.00 (B)}
          - {class: C1, values: 0.30 (B)}
          - {class: C2, values: 0.15}
      cover:
        source: Table 20.6.1.3.1
        evidence: B
        when: {prestressed: false}
        gives: cover
        columns: &editions [{units: us, unit: in}, {units: si, unit: mm}]
        rows:
          - {cast_against: soil, values: [3, 75]}
          - &inside-large {precast: true, zone: interior, member: [slab, deck, wall], bar: {above: 36 mm}, values: [1.25, 30],
                           source: &plant "Table 20.6.1.3.3", evidence: B}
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
          - {zone: interior, values: [1.5, 40]}
          - {bar: {at_most: 16 mm}, values: [1.5, 40]}
          - {values: [2, 50]}
      prestressed-cover:
        source: Table 20.6.1.3.2
        evidence: B
        when: {prestressed: true}
        gives: cover
        columns: *editions
        rows:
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
      bundles:
        source: bundled bars
        evidence: B
        when: {bundled: true}
        columns:
          - {gives: bar_factor}
          - {gives: max_bond_cover, unit: mm}
        rows:
          - {cast_against: soil, values: [1, 75]}
          - {values: [1, 50]}
      precast-bars:
        source: Table 20.6.1.3.3
        evidence: B
        when: {precast: true, zone: interior, member: [beam, girder, column], links: false, bundled: false}
        columns:
          - {gives: bar_factor}
          - {gives: max_bond_cover, unit: in}
        rows: [{values: [1, 1.5]}]
      cracked:
        title: Factor for a cracked prestressed member
        source: corrosive exposure
        evidence: B
        when: {class: C2, prestressed: true}
        gives: cover_factor
        rows:
          - {measure: cracked, values: 1.5}
          - {measure: uncracked, values: 1}
      corrosive:
        source: commentary on corrosive exposure
        evidence: B
        gives: advised_cover
        rows:
          - {class: C2, member: *flat, values: 50 mm, source: "our own bound, the largest cover in the weather"}
          - {class: C2, values: 2.5 in}
