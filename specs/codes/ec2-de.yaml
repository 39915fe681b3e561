codes:
  ec2-de:
    title: DIN EN 1992-1-1/NA
    edition: "2013"
    publication: "DIN EN 1992-1-1/NA:2013, Table 4.4DE, and DIN 1045-2, Tables F.2.1 and F.2.2; from secondary sources."
    about: The German covers and limits on the mix.
    limits:
      - The covers are for 50 years. No rule for a longer life was found.
      - Additions count by the k-values of EN 206, not by those of DIN 1045-2.
    chosen_by: "`national: {annex: de}`, with the methods `ec2` and `en206`"
    based_on: ec2
    without: [base-class, life-step, strength-step, slab-step, control-step]
    judges: [carbonation, chloride, freeze-thaw, scaling, sulfate, chemical, leaching]
    replaces: [ec2, en206]
    longest_life: 50 years
    measures:
      surface-treatment: have its wearing surface treated against abrasion
    tables:
      bars:  # with the additive safety element of the chloride classes in it
        source: Table 4.4DE
        evidence: A
        when: {tendons: false}
        gives: cover
        unit: mm
        rows:
          - {class: XC1, values: 10}
          - {class: X0, values: 10, source: &own "our own floor, that of XC1", evidence: B}
          - {class: [XC2, XC3], values: 20}
          - {class: XC4, values: 25}
          - {class: [XD1, XD2, XD3, XS1, XS3], values: 40}
          - {class: XS2, values: 40 (B)}
      tendons:  # 40, 45 and 50 in the chloride classes, with a safety element of 10, 5 and 0
        source: Table 4.4DE, for tendons
        evidence: B
        when: {tendons: true}
        gives: cover
        unit: mm
        rows:
          - {class: XC1, values: 20}
          - {class: [XC2, XC3], values: 30}
          - {class: XC4, values: 35}
          - {class: [XD1, XD2, XD3, XS1, XS2, XS3], values: 50}
      strength:
        title: Adjustment for the strength
        source: with Table 4.4DE
        evidence: B
        gives: cover_addition
        unit: mm
        rows:
          - {class: XC2, strength: {at_least: 25 MPa}, values: -5}
          - {class: XC3, strength: {at_least: 30 MPa}, values: -5}
          - {class: XC4, strength: {at_least: 35 MPa}, values: -5}
          - {class: [XD1, XS1], strength: {at_least: 40 MPa}, values: -5}
          - {class: [XD2, XD3, XS2, XS3], strength: {at_least: 45 MPa}, values: -5}
      deviation:
        source: 4.4.1.3
        evidence: A
        gives: deviation
        unit: mm
        rows:
          - {class: [X0, XC1], values: 10}
          - {class: [XC2, XC3, XC4, XD1, XD2, XS1], values: 15}
          - {class: [XD3, XS2, XS3], values: 15 (B)}
      bond-deviation:
        source: 4.4.1.3
        evidence: B
        gives: bond_deviation
        rows: [{values: 10 mm}]
      mix:
        source: with DIN 1045-2, Tables F.2.1 and F.2.2
        evidence: A
        columns: &limits [{gives: max_w_cm}, {gives: min_strength, unit: MPa}, {gives: min_binder, unit: kg/m3}]
        rows:
          - {class: X0, values: [none, 8, none]}
          - {class: [XC1, XC2], values: [0.75, 16, 240]}
          - {class: XC3, values: [0.65, 20, 260]}
          - {class: [XC4, XF1, XA1], values: [0.60, 25, 280]}
          - class: [XD1, XS1]
            with_class: &frost [XF2, XF3, XF4]
            any: &entrained
              - {air: {at_least: 4.0 %}, aggregate: {at_least: 31.5 mm}}
              - {air: {at_least: 4.5 %}, aggregate: {at_least: 16 mm}}
              - {air: {at_least: 5.5 %}}
            values: [0.55, 25, 300]
          - {class: [XD1, XS1], values: [0.55, 30, 300]}
          - {class: [XD2, XS2], with_class: *frost, any: *entrained, values: [0.50, 30, 320]}
          - {class: XA2, with_class: *frost, any: *entrained, values: [0.50, 30 (B), 320]}
          - {class: [XD2, XS2, XA2], values: [0.50, 35, 320]}
          - {class: [XD3, XS3], with_class: *frost, any: *entrained, values: [0.45, 30, 320]}
          - {class: XA3, with_class: *frost, any: *entrained, values: [0.45, 30 (B), 320]}
          - {class: [XD3, XS3, XA3], values: [0.45, 35, 320]}
          - {class: XF2, any: *entrained, values: [0.55, 25, 300]}
          - {class: XF3, any: *entrained, values: [0.55, 25, 300 (B)]}
          - {class: [XF2, XF3], values: [0.50, 35, 320]}
          - {class: XF4, values: [0.50, 30, 320]}
      abrasion-mix:
        source: with DIN 1045-2, Table F.2.2
        evidence: A
        when: {abrasion: [XM1, XM2, XM3]}
        columns: *limits
        rows:
          - {abrasion: XM1, with_class: *frost, any: *entrained, values: [0.55, 25 (B), 300]}
          - {abrasion: XM1, values: [0.55, 30, 300]}
          - {abrasion: XM2, measure: surface-treatment, with_class: *frost, any: *entrained, values: [0.55, 25 (B), 300]}
          - {abrasion: XM2, measure: surface-treatment, values: [0.55, 30, 300]}
          - {with_class: *frost, any: *entrained, values: [0.45, 30, 320], evidence: B}
          - {abrasion: XM2, values: [0.45, 35, 320], evidence: B}
          - {abrasion: XM3, values: [0.45, 35, 320]}
      air:
        source: with DIN 1045-2, Table F.2.2
        evidence: B
        gives: min_air
        unit: "%"
        columns: [{aggregate: {at_least: 31.5 mm}}, {aggregate: {at_least: 16 mm}}, {}]
        rows:
          - {class: XF4, values: [4.0, 4.5, 5.5]}
          - {class: [XF2, XF3], any: *entrained, values: [4.0, 4.5, 5.5]}
          - {class: [XF2, XF3], values: [none, none, none]}
