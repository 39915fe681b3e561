specs:
  beam: |
    sldc: 2
    project: {name: Office}
    zones:
      room: {type: interior, classes: {en206: XC1}}
    mixes:
      c30: {strength: C30/37, max_aggregate: 20 mm}
    mitigation: {carbonation: [ec2, en206], aar: avoidance}
    structures:
      office:
        service_life: 50 years
        elements:
          floor:
            type: beam
            mix: c30
            span: 6 m
            system: simply-supported
            section: {width: 300 mm, height: 500 mm}
            loads: {line: {permanent: 18 kN/m, variable: 9 kN/m}}
            reinforcement: {count: 4, diameter: 20 mm, links: 8 mm, yield_strength: 500 MPa}
            faces: {all: {zone: room, cover: 30 mm}}
            checks: {capacity: ec2}
  wall: |
    sldc: 2
    project: {name: Store}
    site: {freezing: false, seawater: false}
    zones:
      hall: {type: interior, classes: {en206: XC3}}
    mixes:
      c30: {strength: C30/37, max_aggregate: 20 mm}
    mitigation: {carbonation: [ec2, en206], aar: avoidance}
    structures:
      store:
        service_life: 50 years
        elements:
          panel:
            type: wall
            mix: c30
            reinforcement: {diameter: 12 mm}
            faces: {front: {zone: hall, cover: 35 mm}}
  shelter: |
    sldc: 2
    project: {name: Shelter}
    site: {freezing: false, seawater: false}
    zones:
      air: {type: atmospheric, mechanisms: [carbonation, aar], excluded: {chloride: It stands far from the sea and from salted roads.}, humidity: 70 %, rain: sheltered}
    mixes:
      plain: {w_cm: 0.55, curing: 7 days}
    mitigation: {carbonation: fib34, aar: avoidance}
    structures:
      shelter:
        service_life: 50 years
        elements:
          post:
            mix: plain
            faces: {front: {zone: air, cover: 40 mm}}
  quay: |
    sldc: 2
    project: {name: Quay}
    site: {seawater: true, freezing: false}
    zones:
      sea: {type: submerged}
    mixes:
      marine: {w_cm: 0.40, strength: 40 MPa}
    mitigation: {chloride: aci318, sulfate: avoidance, aar: avoidance}
    structures:
      quay:
        service_life: 50 years
        elements:
          fender:
            type: beam
            mix: marine
            reinforcement: {diameter: 20 mm}
            faces: {front: {zone: sea, cover: 65 mm}}
  own-code: |
    sldc: 2
    project: {name: Yard}
    site: {freezing: false, seawater: false}
    codes:
      county:
        title: County Manual
        edition: "2025"
        judges: [sulfate]
        classes: {mild: {}, harsh: {implies: [sulfate]}}
        tables:
          water: {source: Table 1, gives: max_w_cm, rows: [{class: mild, values: 0.55}, {class: harsh, values: 0.45}]}
          cement: {source: Table 2, gives: sulfate_resistance, rows: [{class: mild, values: none}, {class: harsh, values: high}]}
    zones:
      soil: {type: buried, mechanisms: [sulfate, carbonation, aar], excluded: {chloride: The soil and its water are not saline.}, classes: {county: harsh}}
    mixes:
      dense: {w_cm: 0.45, strength: C35/45}
    mitigation: {sulfate: county, carbonation: [ec2, en206], aar: avoidance}
    structures:
      yard:
        service_life: 50 years
        elements:
          base:
            type: footing
            mix: dense
            reinforcement: {diameter: 12 mm}
            faces: {underside: {zone: soil, cover: 40 mm, cast_against: blinding}}
  frost: |
    sldc: 2
    project: {name: Canopy}
    zones:
      air:
        type: atmospheric
        mechanisms: [freeze-thaw, carbonation, aar, crack-corrosion]
        excluded: {chloride: It stands far from the sea and from salted roads.}
        frost_class: moderate
        crack_corrosion: 0.03 mm/year
        rain: sheltered
    mixes:
      k40: {cube_strength: 40 MPa, air: 4 %, curing: 7 days}
    mitigation:
      freeze-thaw: rilem-safety-factor
      carbonation: rilem-safety-factor
      aar: avoidance
      crack-corrosion: {method: rilem-safety-factor, min_diameter: 15 mm}
    structures:
      canopy:
        service_life: 50 years
        elements:
          edge:
            type: beam
            mix: k40
            section: {width: 300 mm}
            loads: {moment: {permanent: 40 kNm, variable: 50 kNm}}
            reinforcement: {count: 3, diameter: 25 mm, links: 10 mm, yield_strength: 400 MPa}
            faces: {all: {zone: air, cover: 45 mm}}
            checks: {capacity: rilem-combined}
  pile: |
    sldc: 2
    project: {name: Jetty}
    zones:
      sea: {type: submerged, seawater: true}
    mitigation: {steel-corrosion: {method: corrosion-allowance, standard: en1993-5}}
    structures:
      jetty:
        service_life: 50 years
        elements:
          pile:
            material: steel
            thickness: 20 mm
            required_thickness: 10 mm
            faces: {shaft: {zone: sea}}
  girder: |
    sldc: 2
    project: {name: Footbridge}
    site: {temperature: 10 degC, humidity: 80 %}
    zones:
      air: {type: atmospheric, classes: {iso12944: C3}}
    mitigation: {steel-corrosion: {method: paint, durability: VH}}
    structures:
      bridge:
        service_life: 25 years
        elements:
          girder: {material: steel, thickness: 20 mm, required_thickness: 15 mm, faces: {web: {zone: air}}}
rules:
  limestone-carbonation:
    spec: shelter
    both: {"w_cm: 0.55": "w_cm: 0.55, cement: Type IL"}
    sound: {7 days: "7 days, carbonation_resistance: 4000 (mm2/year)/(kg/m3)"}
  curved-face:
    spec: shelter
    both: {"mix: plain": "mix: plain\n        section: {diameter: 320 mm}"}
    draws: {320 mm: 310 mm}
  annex-for-members:
    spec: beam
    draws: {"zones:": "national: {annex: de}\nzones:"}
    sound: {"zones:": "national: {name: German values for members, alpha_cc: 0.85}\nzones:"}
  design-moment-below-loads:
    spec: beam
    both: {"9 kN/m}": "9 kN/m}, design_moment: 171 kNm"}
    draws: {171 kNm: 165 kNm}
  effective-depth-of-layers:
    spec: beam
    both: {"count: 4, diameter: 20 mm": "count: 8, diameter: 16 mm", 500 mm: "500 mm, effective_depth: 440 mm"}
    draws: {440 mm: 454 mm}
  footing-on-ground:
    spec: own-code
    draws: {"40 mm, cast_against: blinding": 35 mm}
  repeated-inspection:
    spec: shelter
    both:
      40 mm: >-
        40 mm, inspections: [{age: 20 years, carbonation_depth: {readings: [9, 12, 10, 14, 8], unit: mm}},
        {age: 30 years, carbonation_depth: {readings: [11, 14, 12, 17, 10], unit: mm}}]
    draws: {"11, 14, 12, 17, 10": "9, 12, 10, 14, 8"}
  unexplained-inspection:
    spec: shelter
    both: {40 mm: "40 mm, inspections: [{age: 20 years, carbonation_depth: {readings: [9, 12, 10, 14, 8], unit: mm}}]"}
    draws: {"9, 12, 10, 14, 8": "0.9, 1.2, 1.0, 1.4, 0.8"}
  structure-class-for-life:
    spec: quay
    both: {"aar: avoidance": "aar: {method: astm-c1778, structure_class: S3}", 40 MPa: "40 MPa, aggregate_reactivity: R1"}
    draws: {S3: S2}
  prevention-without-addition:
    spec: quay
    both:
      "aar: avoidance": "aar: {method: astm-c1778, structure_class: S3}"
      40 MPa: "40 MPa, aggregate_reactivity: R2, binder: {content: 380 kg/m3}"
    sound: {380 kg/m3: "380 kg/m3, fly_ash: 25 %"}
  little-steel-left:
    spec: pile
    both: {20 mm: 4.5 mm, "zone: sea": "zone: sea, corrosion_allowance: 3.5 mm"}
    draws: {"required_thickness: 10 mm": ""}
    sound: {10 mm: 1 mm}
  allowance-over-thickness:
    spec: pile
    both: {"zone: sea": "zone: sea, corrosion_allowance: 10 mm"}
    draws: {"allowance: 10 mm": "allowance: 11 mm"}
  climate-above-category:
    spec: girder
    both: {80 %: "80 %, so2_deposition: 10 mg/m2/day, chloride_deposition: 300 mg/m2/day"}
    sound: {C3: C5}
  climate-below-category:
    spec: girder
    both:
      80 %: "80 %, so2_deposition: 5 mg/m2/day, chloride_deposition: 3 mg/m2/day"
      "paint, durability: VH": "corrosion-allowance, standard: iso9224"
    draws: {C3: C4}
  protection-without-renewal:
    spec: pile
    both: {"corrosion-allowance, standard: en1993-5": cathodic-protection, 50 years: 60 years}
    sound: {cathodic-protection: "cathodic-protection, design_life: 30 years, renewals: 1"}
  back-side-unchecked:
    spec: girder
    both: {"zones:": "zones:\n  fill: {type: buried, ground: compacted-fill}", "zone: air": "zone: [air, fill]"}
    sound: {"{method: paint, durability: VH}": "[{method: paint, durability: VH}, {method: corrosion-allowance, standard: en1993-5}]"}
  ground-against-sea:
    spec: pile
    both: {"seawater: true": "classes: {iso12944: Im2}, ground: seawater-immersed"}
    draws: {seawater-immersed: fresh-water}
  low-water-too-mild:
    spec: pile
    both: {shaft: low-water}
    sound: {"type: submerged": "type: tidal, ground: seawater-low-water"}
  low-water-unchecked:
    spec: pile
    both: {"zones:": "zones:\n  spray: {type: splash, seawater: true}", "shaft:": "head: {zone: spray}, shaft:"}
    sound: {"zones:": "zones:\n  tide: {type: tidal, seawater: true}", "shaft:": "low-water: {zone: tide}, shaft:"}
  cover-undecided:
    spec: quay
    draws: {", cover: 65 mm": ""}
  prestressed-cracked-cover:
    spec: quay
    both: {"diameter: 20 mm": "type: prestressing, diameter: 15 mm", 65 mm: "80 mm, cast_against: soil"}
    sound: {"chloride: aci318": "chloride: {method: aci318, measures: [uncracked]}"}
  member-without-crack-corrosion:
    spec: frost
    draws: {", crack-corrosion]": "]", "crack_corrosion: 0.03 mm/year": "", "crack-corrosion: {method: rilem-safety-factor, min_diameter: 15 mm}": ""}
  coefficient-outside-class:
    spec: frost
    both: {moderate: "moderate\n    frost_coefficient: 40"}
    draws: {"coefficient: 40": "coefficient: 41"}
  life-beyond-pathway:
    spec: quay
    both:
      "zones:": "scenario: {pathway: SSP2-4.5, start: 2030}\nzones:"
      submerged: "submerged, temperature: 12 degC, surface_chloride: 3 % binder"
      "w_cm: 0.40": "binder: {fly_ash: 25 %}, migration_coefficient: 4e-12 m2/s"
      aci318: fib34
      50 years: 120 years
    draws: {120 years: 121 years}
  soluble-over-total-chloride:
    spec: wall
    both: {20 mm: "20 mm, water_soluble_chloride: 0.4 %"}
    draws: {0.4 %: 0.45 %}
  tolerance-over-deviation:
    spec: wall
    both: {35 mm: "{nominal: 35 mm, tolerance: 10 mm}"}
    draws: {10 mm: 11 mm}
  crack-narrower-than-allowed:
    spec: shelter
    both: {fib34: "{method: fib34, crack_width: 0.3 mm}", "mix: plain": "mix: plain\n        crack_width: 0.30 mm", 40 mm: 80 mm}
    draws: {0.3 mm: 0.2 mm}
  code-asks-nothing:
    spec: own-code
    draws: {"values: 0.45": "values: none", "values: high": "values: none"}
  life-beyond-code:
    spec: quay
    both: {50 years: 100 years}
    draws: {100 years: 101 years}
  code-lacks-table:
    spec: own-code
    draws: {"gives: sulfate_resistance": "gives: min_strength", "values: high": "values: 35 MPa"}
  code-lacks-class:
    spec: own-code
    both: {"tables:": "tables:\n      cover: {source: Table 3, gives: cover, rows: [{class: [mild, harsh], values: 40 mm}]}"}
    draws: {", {class: harsh, values: 0.45}": "", ", {class: harsh, values: high}": ""}
  national-value-unused:
    spec: wall
    both: {"zones:": "national: {name: House values, cover_deviation: 10 mm}\nzones:", 35 mm: 45 mm}
    draws: {"[ec2, en206]": "[ec2-2023, en206]"}
    sound: {"[ec2, en206]": "[ec2-2023, ec2, en206]"}
  cast-in-chloride-ignored:
    spec: quay
    both: {aci318: aashto, 65 mm: 100 mm, 40 MPa: "40 MPa, initial_chloride: 0.4 % binder"}
    draws: {0.4 %: 0.45 %}
  deviation-below-code:
    spec: wall
    both: {"[ec2, en206]": "{method: codigo-estructural, cover_deviation: 5 mm}", 35 mm: 25 mm}
    sound: {", cover_deviation: 5 mm": "", 25 mm: 30 mm}
  tolerance-below-nominal:
    spec: quay
    both: {aci318: aashto, 65 mm: "{nominal: 82 mm, tolerance: 13 mm}"}
    draws: {13 mm: 14 mm}
  cover-below-advice:
    spec: quay
    draws: {65 mm: 60 mm}
  table-caution:
    spec: wall
    both: {"[ec2, en206]": is456, ", classes: {en206: XC3}": ""}
    draws: {20 mm: 10 mm}
