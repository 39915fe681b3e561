codes:
  is456:
    title: IS 456
    edition: "2000"
    publication: "IS 456:2000, Plain and reinforced concrete, code of practice, Tables 3, 5 and 16; from secondary sources."
    about: The Indian nominal covers and limits on the mix, for reinforced concrete.
    limits:
      - The tables name no life. The cement contents are for aggregate of 20 mm, and count the whole binder.
      - The strengths are those of cubes.
    judges: [chloride, carbonation]
    classes:
      mild: {about: "Sheltered from the weather, and not on the coast."}
      moderate: {about: "In rain, under fresh water, or in harmless soil."}
      severe: {about: "Wetted and dried, on the coast, or under the sea."}
      very-severe: {about: "In sea spray, or in aggressive ground."}
      extreme: {about: "In the tidal zone, or in contact with aggressive chemicals."}
    tables:
      cover:
        source: Table 16
        evidence: A
        when: {prestressed: false}
        gives: cover
        unit: mm
        rows:
          - {class: mild, values: 20}
          - {class: moderate, values: 30}
          - {class: severe, values: 45}
          - {class: very-severe, values: 50}
          - {class: extreme, values: 75}
      thin-bars:
        title: Adjustment for thin bars
        source: Table 16
        evidence: B
        gives: cover_addition
        rows: [{class: mild, bar: &thin {at_most: 12 mm}, values: -5 mm}]
      members:
        title: Minimum for this kind of member
        source: columns and footings
        evidence: B
        gives: min_cover
        rows:
          - {member: &columns [column, pier], least_side: {at_most: 200 mm}, bar: *thin, values: 25 mm}
          - {member: *columns, values: 40 mm}
          - {member: footing, values: 50 mm}
      sizes:
        source: 26.4.1
        evidence: A
        gives: bar_factor
        rows: [{values: 1}]
      fine-aggregate:
        title: Aggregate of less than 20 mm
        source: Table 5
        evidence: A
        gives: aggregate_factor
        rows:
          - {aggregate: {at_least: 19 mm}, values: none}
          - {values: none, caution: "its cement contents are for aggregate of 20 mm, and the addition for a smaller size is not shipped.
             State the largest aggregate"}
      deviation:
        source: Table 16, note 2
        evidence: A
        gives: deviation
        rows: [{values: 0 mm}]
      mix:
        source: Table 5
        evidence: A
        columns: [{gives: min_binder, unit: kg/m3}, {gives: max_w_cm}, {gives: min_cube_strength, unit: MPa}]
        rows:
          - {class: mild, values: [300, 0.55, 20]}
          - {class: moderate, values: [300, 0.50, 25]}
          - {class: severe, values: [320, 0.45, 30]}
          - {class: very-severe, values: [340 (B), 0.45, 35]}
          - {class: extreme, values: [360 (B), 0.40, 40]}
    exposure:
      - {when: {type: tidal, fresh_water: false}, gives: extreme, source: &classes Table 3}
      - {when: {type: splash, fresh_water: false}, gives: extreme, accepts: [very-severe, extreme], source: *classes}
      - {when: {type: [direct-deicing]}, gives: very-severe}
      - {when: {type: [buried, groundwater], seawater: true}, gives: very-severe, source: *classes}
      - {when: {type: [buried, groundwater], soil_sulfate: {at_least: 0.2 %}}, gives: very-severe}
      - {when: {type: submerged, fresh_water: false}, gives: severe, source: *classes}
      - {when: {type: [splash, groundwater, indirect-deicing]}, gives: severe, source: *classes}
      - {when: {type: atmospheric, coast_distance: {at_most: 5 km}, rain: exposed}, gives: severe, source: *classes}
      - {when: {type: atmospheric}, gives: severe, accepts: [moderate, severe, very-severe, extreme], source: *classes}
      - {when: {type: [buried, submerged]}, gives: moderate, source: *classes}
      - {when: {type: interior, coast_distance: {at_most: 5 km}}, gives: moderate, accepts: [mild, moderate, severe, very-severe, extreme]}
      - {when: {type: interior}, gives: mild, source: *classes}
