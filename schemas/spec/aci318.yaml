objects:
  site:
    keys:
      soil_sulfate:
        {is: mass_share, title: Water-soluble sulfate in the soil, min: 0, max: 100, usual: [0.001, 10], example: 0.14 %,
         review: {implies: [sulfate, chemical], at_least: 0.1, reaches: ground}}
      water_sulfate: {is: ppm, title: Sulfate in the water, min: 0, max: 500000, example: 800 ppm,
         review: {implies: [sulfate, chemical], at_least: 150, reaches: wet}}
      seawater: {is: flag, title: In contact with sea water,
         review: {implies: [chloride], reaches: wet}}
      freezing: {is: flag, title: Freezing occurs, about: "false gives ACI 318 class F0.",
         review: {implies: [freeze-thaw, scaling], reaches: weather}}
      watertight: {is: flag, title: Wet and must be watertight, about: "true gives ACI 318 class W1, or W2 in the 2019 edition.",
         review: {needs_a_check: true, only: true, reaches: wet}}
  classes:
    review: condition
    keys:
      aci318:
        list: {choice: [F0, F1, F2, F3, S0, S1, S2, S3, W0, W1, W2, C0, C1, C2]}
        example: "[C2, F3]"
        about: ACI 318 classes; W2 is of the 2019 edition. A category left out is derived from the site data and the zone's type.
  mix:
    keys:
      c3a: {is: percent, title: Tricalcium aluminate in the cement, min: 0, max: 25, usual: [1, 16], example: 7 %,
            review: {clause: at most}}
      sulfate_resistance:
        review: {clause: at least}
        choice: [none, moderate, high]
        about: The cement's sulfate resistance, where its type does not say.
      water_soluble_chloride:
        {is: percent, min: 0, max: 10, example: 0.08 %, about: By mass of Portland cement (ASTM C1218).,
         review: {clause: soluble-chloride}}
      spacing_factor: {is: length, title: Air-void spacing factor, above: 0, max: 5, example: 0.007 in,
         review: {clause: spacing-factor}}
      durability_factor: {is: number, min: 0, max: 120, example: "92", about: "By ASTM C666, procedure A.",
         review: {clause: durability-factor}}
      scaling_rating: {is: number, min: 0, max: 5, example: "2", about: "By ASTM C672, after 50 cycles.",
         review: {clause: scaling}}
      aggregate_reactivity: {choice: [non-reactive, reactive, R0, R1, R2, R3], example: R1,
         about: "By ASTM C1778 or AASHTO R 80. R0 is non-reactive.",
         review: {clause: aar, implies: [aar], only: [reactive, R1, R2, R3]}}
      aar_prevention_level: {choice: [V, W, X, Y, Z, ZZ], title: Level of prevention, example: X,
         about: The level of ASTM C1778 that the mix's measures reach., review: {clause: aar-level}}
      aar_prevention: {is: text, title: Preventive measure, about: The AASHTO R 80 measure used with a reactive aggregate.,
         review: {clause: aar-prevention}}
      curing_temperature:
        {is: temperature, title: Highest temperature while curing, min: 5, max: 200, usual: [15, 100], example: 65 degC,
         review: {clause: curing-temperature, implies: [def], above: 71.12}}

methods:
  aci318:
    about: Mix limits for the zone's ACI 318 exposure classes, and against corrosion the minimum cover.
    traits: {tabulates_cover: true, accepted_by: aci318, cross_checks: {leaching: 2}}
    for: {freeze-thaw: &aci aci318.mix_limits.check, scaling: *aci, sulfate: *aci, chloride: *aci, leaching: *aci, carbonation: *aci}
    keys:
      edition: {choice: [2014, 2019], other_names: {"318-14": "2014", "318-19": "2019"}, example: "2019", default: "2014",
         source: [sldc], review: fact}
      measures: {list: {is: text}, about: "`sldc codes aci318-19` lists them.", review: specified}
  astm-c1778:
    about: The level of prevention against alkali-silica reaction that the aggregate, the exposure and the structure call for.
    for: {aar: asr.levels.check}
    keys:
      structure_class:
        {choice: [S1, S2, S3, S4], other_names: {SC1: S1, SC2: S2, SC3: S3, SC4: S4}, title: Class of the structure, example: S3,
         about: "From S1, where the reaction would do no harm, to S4, where none can be borne.", review: condition}
  avoidance:
    about: Removes a condition that the mechanism needs.
    traits: {removes_hazard: true, cross_checks: {leaching: 1}}
    for: {aar: shrp2.avoidance.aggregate, def: shrp2.avoidance.ettringite, sulfate: shrp2.avoidance.sulfate,
          leaching: shrp2.avoidance.leaching, chloride: shrp2.avoidance.stainless, carbonation: shrp2.avoidance.stainless}
