codes:
  ec2-fr:
    title: NF EN 1992-1-1/NA
    edition: "2016"
    publication: "French annex to EN 1992-1-1: NF EN 1992-1-1/NA:2016, and NF EN 206/CN:2014; from secondary sources."
    about: The French structural classes with the recommended covers, and the French limits on the mix.
    limits:
      - The limits on the mix are those of 2014, which the edition of 2022 reworked. The PM cement of XS2 and XS3 is not checked.
      - The further class that some binders earn is not shipped.
      - An amendment of April 2026 is reported, and was not seen.
      - Each class XA takes the cover of the class XD with its number.
    chosen_by: "`national: {annex: fr}`, with the methods `ec2` and `en206`"
    judges: [carbonation, chloride, freeze-thaw, scaling, sulfate, chemical, leaching]
    replaces: [ec2, en206]
    based_on: ec2
    without: [slab-step, control-step]
    counts_as: {XA1: XD1, XA2: XD2, XA3: XD3}
    measures:
      compact-cover: have the compact cover for which its structural class has been lowered
    tables:
      life-step:
        title: Change of the class for the life
        source: Table 4.3NF
        evidence: A
        gives: class_step
        rows:
          - {life: {above: 50 years}, values: 2}
          - {life: {at_most: 25 years}, values: -1}
      strength-step:
        title: Change of the class for the strength
        source: Table 4.3NF
        evidence: A
        gives: class_step
        rows:
          - {class: [X0, XC1], strength: {at_least: 50 MPa}, values: -2 (B)}
          - {class: [XC2, XC3], strength: {at_least: 55 MPa}, values: -2 (B)}
          - {class: [XC4, XD1, XD2, XS1, XS2], strength: {at_least: 60 MPa}, values: -2 (B)}
          - {class: [XD3, XS3], strength: {at_least: 70 MPa}, values: -2 (B)}
          - {class: [X0, XC1, XC2, XC3], strength: {at_least: 30 MPa}, values: -1}
          - {class: XC4, strength: {at_least: 35 MPa}, values: -1 (B)}
          - {class: [XD1, XD2, XS1, XS2], strength: {at_least: 40 MPa}, values: -1 (B)}
          - {class: [XD3, XS3], strength: {at_least: 45 MPa}, values: -1 (B)}
      compact-step:
        title: Change of the class for a compact cover
        source: Table 4.3NF
        evidence: A
        gives: class_step
        rows: [{measure: compact-cover, values: -1}]
      deviation:
        source: 4.4.1.3
        evidence: B
        gives: deviation
        rows: [{values: 10 mm}]
      mix:
        source: with NF EN 206/CN, Table NA.F.1
        evidence: B
        columns: [{gives: min_strength, unit: MPa}, {gives: max_w_cm}]
        rows:
          - {class: [XC1, XC2], values: [20 (A), 0.65]}
          - {class: [XC3, XC4, XD1, XF1], values: [25 (A), 0.60]}
          - {class: [XD2, XS1, XS2, XA1], values: [30 (A), 0.55]}
          - {class: [XD3, XS3, XA2], values: [35 (A), 0.50]}
          - {class: XF2, values: [25 (A), 0.55]}
          - {class: XF3, values: [30 (A), 0.55]}
          - {class: XF4, values: [30 (A), 0.45]}
          - {class: XA3, values: [40 (A), 0.45]}
      binder:  # that for 20 mm, times 0.90, 0.975, 1, 1.05, 1.075 and 1.10
        source: with NF EN 206/CN, Table NA.F.1
        evidence: B
        gives: min_binder
        unit: kg/m3
        columns: [{aggregate: {at_least: 31.5 mm}}, {aggregate: {at_least: 22.4 mm}}, {aggregate: {at_least: 20 mm}},
                  {aggregate: {at_least: 16 mm}}, {aggregate: {at_least: 14 mm}}, {}]
        rows:
          - {class: [XC1, XC2], values: [234, 253.5, 260, 273, 279.5, 286]}
          - {class: [XC3, XC4, XD1, XF1], values: [252, 273, 280, 294, 301, 308]}
          - {class: [XD2, XS1, XS2, XA1], values: [297, 321.75, 330, 346.5, 354.75, 363]}
          - {class: [XD3, XS3, XA2], values: [315, 341.25, 350, 367.5, 376.25, 385]}
          - {class: XF2, values: [270, 292.5, 300, 315, 322.5, 330]}
          - {class: XF3, values: [283.5, 307.125, 315, 330.75, 338.625, 346.5]}
          - {class: XF4, values: [306, 331.5, 340, 357, 365.5, 374]}
          - {class: XA3, values: [324, 351, 360, 378, 387, 396]}
      air:
        source: with NF EN 206/CN, Table NA.F.1
        evidence: B
        gives: min_air
        rows: [{class: [XF2, XF3, XF4], values: 4 %}]
