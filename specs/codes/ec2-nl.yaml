codes:
  ec2-nl:
    title: NEN-EN 1992-1-1+NB
    edition: "2016"
    publication: "Dutch annex to EN 1992-1-1: NEN-EN 1992-1-1+NB:2016, and NEN 8005; from secondary sources."
    about: The Dutch covers and limits on the mix.
    limits:
      - The minimum strengths are those of EN 206-1. The 25 % of clinker that some classes need since 2022 is not checked.
      - A life between 50, 75 and 100 years takes the class of the next longer.
    chosen_by: "`national: {annex: nl}`, with the methods `ec2` and `en206`"
    judges: [carbonation, chloride, freeze-thaw, scaling, sulfate, chemical, leaching]
    replaces: [ec2, en206]
    based_on: ec2
    without: [ground]
    tables:
      life-step:
        title: Change of the class for the life
        source: Table 4.3N
        evidence: A
        gives: class_step
        rows:
          - {life: {above: 75 years}, values: 2}
          - {life: {above: 50 years}, values: 1}
      bars:
        source: Table 4.4N
        evidence: B
        when: {tendons: false}
        gives: cover
        unit: mm
        columns: &columns
          - {class: X0}
          - {class: XC1}
          - {class: [XC2, XC3]}
          - {class: XC4}
          - {class: [XD1, XS1]}
          - {class: [XD2, XD3, XS2, XS3]}
        rows:
          - {structural_class: {at_most: 1}, values: [10, 10, 10, 15, 20, 25]}
          - {structural_class: {at_most: 2}, values: [10, 10, 15, 20, 25, 30]}
          - {structural_class: {at_most: 3}, values: [10, 10, 20, 25, 30, 35]}
          - {structural_class: {at_most: 4}, values: [10, 15, 25, 30, 35, 40]}
          - {structural_class: {at_most: 5}, values: [15, 20, 30, 35, 40, 45]}
          - {structural_class: {at_most: 6}, values: [20, 25, 35, 40, 45, 50]}
      tendons:
        source: Table 4.5N
        evidence: B
        when: {tendons: true}
        gives: cover
        unit: mm
        columns: *columns
        rows:
          - {structural_class: {at_most: 1}, values: [10, 15, 15, 20, 25, 30]}
          - {structural_class: {at_most: 2}, values: [10, 15, 20, 25, 30, 35]}
          - {structural_class: {at_most: 3}, values: [10, 15, 25, 30, 35, 40]}
          - {structural_class: {at_most: 4}, values: [10, 20, 30, 35, 40, 45]}
          - {structural_class: {at_most: 5}, values: [15, 25, 35, 40, 45, 50]}
          - {structural_class: {at_most: 6}, values: [20, 30, 40, 45, 50, 55]}
      abrasion:
        title: Addition for abrasion
        source: 4.4.1.2
        evidence: B
        gives: surface_addition
        rows: [{abrasion: [XM1, XM2, XM3], values: 0 mm}]
      deviation:
        source: 4.4.1.3
        evidence: A
        gives: deviation
        rows: [{values: 5 mm}]
      ground:
        title: Margin against the ground
        source: 4.4.1.3
        evidence: B
        gives: ground_margin
        rows:
          - {cast_against: blinding, values: 10 mm}
          - {cast_against: soil, values: 50 mm}
      mix:
        source: with NEN 8005
        evidence: B
        columns: [{gives: max_w_cm}, {gives: min_binder, unit: kg/m3}]
        rows:
          - {class: XC1, values: [0.65, 260]}
          - {class: XC2, values: [0.60, 280]}
          - {class: XC3, values: [0.55, 280]}
          - {class: [XD1, XF1, XA1], values: [0.55, 300]}
          - {class: [XC4, XD2, XS1, XF3], values: [0.50, 300]}
          - {class: [XD3, XS2], values: [0.45, 300]}
          - {class: XS3, values: [0.45, 320]}
          - class: XF2
            any: &entrained
              - {air: {at_least: 3.0 %}, aggregate: {at_least: 63 mm}}
              - {air: {at_least: 3.5 %}, aggregate: {at_least: 31.5 mm}}
              - {air: {at_least: 4.0 %}, aggregate: {at_least: 16 mm}}
              - {air: {at_least: 5.0 %}}
            values: [0.55, 300]
          - {class: XF2, values: [0.45, 300]}
          - {class: XF4, any: *entrained, values: [0.50, 300]}
          - {class: XF4, values: [0.45, 320]}
          - {class: XA2, values: [0.50, 320]}
          - {class: XA3, values: [0.45, 340]}
      air:
        source: with NEN 8005
        evidence: B
        gives: min_air
        unit: "%"
        columns: [{aggregate: {at_least: 63 mm}}, {aggregate: {at_least: 31.5 mm}}, {aggregate: {at_least: 16 mm}}, {}]
        rows:
          - {class: [XF2, XF4], any: *entrained, values: [3.0, 3.5, 4.0, 5.0]}
          - {class: [XF2, XF3, XF4], values: [none, none, none, none]}
