specs:
  quay: |
    sldc: 2
    project: {name: Quay}
    site: {temperature: 18 degC, seawater: true, freezing: false}
    zones:
      sea: {type: submerged, surface_chloride: 3 % binder}
    mixes:
      marine: {binder: {fly_ash: 25 %}, migration_coefficient: 6e-12 m2/s}
    mitigation: {chloride: fib34, sulfate: avoidance, aar: avoidance}
    structures:
      quay:
        service_life: 100 years
        elements:
          wall: {mix: marine, faces: {front: {zone: sea, cover: 65 mm}}}
  office: |
    sldc: 2
    project: {name: Office}
    zones:
      room: {type: interior, humidity: 50 %}
    mixes:
      c30: {strength: C30/37, w_cm: 0.55}
    mitigation: {carbonation: ec2, aar: avoidance}
    structures:
      office:
        service_life: 50 years
        elements:
          floor:
            type: slab
            mix: c30
            reinforcement: {diameter: 12 mm}
            faces: {soffit: {zone: room, cover: 30 mm}}
  beam: |
    sldc: 2
    project: {name: Beam}
    zones:
      room: {type: interior, humidity: 50 %}
    mixes:
      c30: {strength: C30/37, max_aggregate: 20 mm}
    mitigation: {carbonation: ec2, aar: avoidance}
    structures:
      office:
        service_life: 50 years
        elements:
          lintel:
            type: beam
            mix: c30
            span: 6 m
            system: simply-supported
            section: {width: 300 mm, height: 500 mm}
            reinforcement: {count: 4, diameter: 20 mm, links: 8 mm, yield_strength: 500 MPa}
            loads: {line: {permanent: 20 kN/m, variable: 10 kN/m}}
            checks: {capacity: ec2}
            faces: {soffit: {zone: room, cover: 35 mm}}
  yard: |
    sldc: 2
    project: {name: Yard}
    site: {coast_distance: 50 km}
    zones:
      air: {type: atmospheric, freezing: true}
    mixes:
      c35: {strength: C35/45, w_cm: 0.45}
    mitigation: {carbonation: ec2, freeze-thaw: en206, aar: avoidance}
    structures:
      yard:
        service_life: 50 years
        elements:
          wall: {mix: c35, reinforcement: {diameter: 12 mm}, faces: {front: {zone: air, cover: 45 mm}}}
  canopy: |
    sldc: 2
    project: {name: Canopy}
    site: {coast_distance: 50 km, freezing: false}
    zones:
      air: {type: atmospheric, humidity: 70 %, rain: sheltered}
    mixes:
      c30: {carbonation_test_depth: 8 mm, curing: 7 days}
    mitigation: {carbonation: fib34, aar: avoidance}
    structures:
      canopy:
        service_life: 50 years
        elements:
          roof: {mix: c30, faces: {soffit: {zone: air, cover: 45 mm}}}
  pile: |
    sldc: 2
    project: {name: Pile}
    zones:
      soil: {type: buried, ground: undisturbed-soil}
    mitigation:
      steel-corrosion: {method: corrosion-allowance, standard: en1993-5}
    structures:
      bridge:
        service_life: 75 years
        elements:
          pile: {material: steel, faces: {all: {zone: soil, corrosion_allowance: 10 mm}}}
rules:  # Without `sound`, the twin is the spec with only the edits of `both`.
  value-needs-check:
    spec: beam
    draws: {"checks: {capacity: ec2}": ""}
  option-unused:
    spec: beam
    both: {6 m: 4 m, "capacity: ec2": "capacity: ec2, deflection: {method: ec2, creep: 2.5, shrinkage: 0.0004}"}
    sound: {"creep:": "approach: calculated, creep:"}
  idle-mitigation:
    spec: office
    both: {30 mm: "30 mm, mitigation: {def: avoidance}"}
    sound: {50 %: "50 %, mechanisms: [aar, carbonation, def]"}
  inspection-unused:
    spec: canopy
    both: {45 mm: "45 mm, inspections: [{age: 20 years, carbonation_depth: {readings: [17, 21, 19, 22], unit: mm}}]"}
    draws: {fib34: ec2, "mix: c30": "mix: c30, reinforcement: {diameter: 12 mm}"}
  repair-unchecked:
    spec: office
    both: {"mixes:": "mixes:\n  mortar: {strength: C40/50}"}
    draws: {30 mm: "30 mm, repairs: [{age: 25 years, remove: 20 mm, mix: mortar}]"}
    sound: {"  floor:": "  patch: {mix: mortar, reinforcement: {diameter: 12 mm}, faces: {soffit: {zone: room, cover: 30 mm}}}\n      floor:"}
  minimum-cover:
    spec: canopy
    both: {8 mm: 3 mm, "mix: c30": "mix: c30, reinforcement: {diameter: 25 mm}"}
    draws: {45 mm: 24 mm}
    sound: {45 mm: 25 mm}
  class-cover-broken:
    spec: canopy
    both: {8 mm: 3 mm, sheltered: "sheltered, classes: {en206: XC3}", "mix: c30": "mix: c30, reinforcement: {diameter: 12 mm}"}
    draws: {45 mm: 34 mm}
    sound: {45 mm: 35 mm}
  class-limits-broken:
    spec: office
    both: {50 %: "50 %, classes: {en206: XC1}"}
    draws: {"0.55": "0.66"}
    sound: {"0.55": "0.65", "carbonation: ec2": "carbonation: [ec2, en206]"}
  no-faces:
    spec: beam
    draws: {"faces: {soffit: {zone: room, cover: 35 mm}}": "", "capacity: ec2": "deflection: ec2", 500 mm: "500 mm, effective_depth: 440 mm"}
  age-past-life:
    spec: office
    draws: {50 years: "50 years\n    age: 51 years"}
    sound: {50 years: "100 years\n    age: 51 years"}
  cover-beyond-section:
    spec: office
    both: {"type: slab": "type: slab\n        section: {height: 100 mm}"}
    draws: {30 mm: 51 mm}
    sound: {30 mm: 50 mm}
  layer-outside-cover:
    spec: office
    draws: {30 mm: "30 mm, layers: {second: {cover: 29 mm}}"}
    sound: {30 mm: "30 mm, layers: {second: {cover: 42 mm}}"}
  missing-face:
    spec: beam
    both: {soffit: top}
    sound: {"faces: {": "faces: {soffit: {zone: room, cover: 35 mm}, "}
  soil-in-dry-zone:
    spec: yard
    both: {45 mm: "75 mm, cast_against: soil"}
    sound: {atmospheric: "buried, soil_sulfate: 0.05 %", "carbonation: ec2": "chloride: ec2"}
  strand-hidden:
    spec: office
    both: {"{diameter: 12 mm}": "{type: prestressing, diameter: 12 mm}", 30 mm: "30 mm, reinforcement: {type: black}"}
    sound: {"zone: room": "zone: room, layers: {strand: {cover: 50 mm, reinforcement: {type: prestressing, tendon: strand}}}"}
  layer-named-strand:
    spec: office
    both: {30 mm: "30 mm, layers: {strand: {cover: 50 mm}}"}
    sound: {50 mm: "50 mm, reinforcement: {type: prestressing, tendon: strand}"}
  mix-value-needs-check:
    spec: office
    both: {"0.55": "0.55, exposure_resistance: XRC4"}
    sound: {"carbonation: ec2": "carbonation: [ec2, ec2-2023]"}
  mix-implies-mechanism:
    spec: office
    draws: {"0.55": "0.55, curing_temperature: 75 degC"}
    sound: {"0.55": "0.55, curing_temperature: 65 degC"}
  wide-air-tolerance:
    spec: yard
    draws: {"0.45": "0.45, air: 6.5 %, air_tolerance: 2.1 %"}
    sound: {"0.45": "0.45, air: 6.5 %, air_tolerance: 2 %"}
  air-not-entrained:
    spec: yard
    draws: {"0.45": "0.45, air_entrained: false"}
    sound: {"0.45": "0.45, air_entrained: true, air: 5 %"}
  poor-test-result:
    spec: yard
    draws: {"0.45": "0.45, durability_factor: 89"}
    sound: {"0.45": "0.45, durability_factor: 90"}
  coefficient-passed-over:
    spec: quay
    both: {"marine: {": "marine: {w_cm: 0.4, "}
    draws: {migration_coefficient: diffusion_coefficient}
  unusual-governing:
    spec: quay
    draws: {"sulfate: avoidance": "sulfate: {governed_by: chloride}"}
  does-not-govern:
    spec: canopy
    both:
      "coast_distance: 50 km": "temperature: 12 degC, surface_chloride: 1 % binder"
      "c30: {": "c30: {binder: {slag: 70 %}, migration_coefficient: 3e-12 m2/s, "
      "carbonation: fib34": "chloride: fib34, carbonation: {governed_by: chloride}"
    draws: {45 mm: 35 mm}
  limit-state-unchecked:
    spec: beam
    draws: {"count: 4": "count: 2", "capacity: ec2": "detailing: ec2"}
    sound: {"capacity: ec2": "detailing: ec2, capacity: ec2"}
  outer-method-dropped:
    spec: office
    both: {"carbonation: ec2": "carbonation: [ec2, en206]"}
    draws: {"0.55": "0.66", 30 mm: "30 mm, mitigation: {carbonation: ec2}"}
    sound: {"0.55": "0.65", 30 mm: "30 mm, mitigation: {carbonation: [ec2, en206]}"}
  mix-limits-only:
    spec: office
    draws: {"carbonation: ec2": "carbonation: en206"}
    sound: {"carbonation: ec2": "carbonation: [en206, ec2]"}
  site-hazard-set-aside:
    spec: yard
    both: {50 km: 2 km}
    draws: {"freezing: true": "freezing: true, coast_distance: 6 km"}
    sound: {"carbonation: ec2": "carbonation: ec2, chloride: ec2"}
  implied-and-excluded:
    spec: yard
    draws: {"freezing: true": "freezing: true, excluded: {freeze-thaw: Insulation keeps the wall above zero.}"}
  mechanism-left-out:
    spec: office
    both: {50 %: "50 %, mechanisms: [carbonation]"}
    sound: {"[carbonation]": "[carbonation], excluded: {aar: The concrete stays dry in heated rooms.}"}
  mechanism-implied:
    spec: office
    both: {50 %: "50 %, freezing: true"}
    sound: {interior: "interior, mechanisms: [aar, carbonation, freeze-thaw]", "aar: avoidance": "aar: avoidance, freeze-thaw: aci318"}
  zone-unused:
    spec: quay
    both: {"zones:": "zones:\n  dock: {type: submerged, surface_chloride: 3.2 % binder}"}
    sound: {"faces: {": "faces: {back: {zone: dock, cover: 70 mm}, "}
  kinder-value:
    spec: quay
    both: {"6e-12 m2/s": "6e-12 m2/s, ageing_exponent: {mean: 0.7, sd: 0.15}"}
    draws: {65 mm: 55 mm}
  kinder-scatter:
    spec: canopy
    draws: {45 mm: "{nominal: 42 mm, sd: 2 mm}"}
  outer-option-dropped:
    spec: quay
    both: {"chloride: fib34": "chloride: {method: fib34, target_beta: 1.8}"}
    draws: {65 mm: "65 mm, mitigation: {chloride: fib34}"}
    sound: {65 mm: "85 mm, mitigation: {chloride: {method: fib34, target_beta: 1.8}}"}
  rain-on-face:
    spec: canopy
    draws: {"rain: sheltered": "driving_rain: 0.5, time_of_wetness: 0.2", 45 mm: 30 mm}
  merge-keys-clash:
    spec: office
    draws: {"cover: 30 mm": "<<: {cover: 30 mm}, <<: {cover: 25 mm}"}
    sound: {"cover: 30 mm": "<<: [{cover: 30 mm}, {cover: 25 mm}]"}
  redistribution-not-continuous:
    spec: beam
    draws: {6 m: "6 m\n        redistribution: 0.85"}
    sound: {6 m: "6 m\n        redistribution: 1"}
  flat-slab-not-slab:
    spec: office
    draws: {"type: slab": "type: beam\n        system: flat-slab"}
    sound: {"type: slab": "type: slab\n        system: flat-slab"}
  slab-deeper-than-wide:
    spec: beam
    draws: {"type: beam": "type: slab"}
  tension-face-compressed:
    spec: beam
    both: {"faces: {": "tension_face: top\n        faces: {top: {zone: room, cover: 35 mm}, "}
    sound: {"tension_face: top": "tension_face: soffit"}
  tension-face-at-side:
    spec: beam
    both: {"faces: {": "tension_face: side\n        faces: {side: {zone: room, cover: 35 mm}, "}
    sound: {"tension_face: side": "tension_face: soffit"}
  web-wider-than-member:
    spec: beam
    draws: {6 m: "6 m\n        web_thickness: 301 mm"}
    sound: {6 m: "6 m\n        web_thickness: 300 mm"}
  load-below-weight:
    spec: beam
    draws: {20 kN/m: 3.3 kN/m}
    sound: {20 kN/m: 3.75 kN/m}
  moment-below-weight:
    spec: beam
    draws: {"line: {permanent: 20 kN/m, variable: 10 kN/m}": "moment: {permanent: 15 kNm, variable: 45 kNm}"}
    sound: {"line: {permanent: 20 kN/m, variable: 10 kN/m}": "moment: {permanent: 17 kNm, variable: 45 kNm}"}
  design-moment-below-span:
    spec: beam
    both: {simply-supported: interior-span}
    draws: {"loads: {": "loads: {design_moment: 92 kNm, "}
    sound: {"loads: {": "loads: {design_moment: 95 kNm, "}
  prevention-is-none:
    spec: quay
    draws: {"marine: {": "marine: {aggregate_reactivity: R1, aar_prevention: none, "}
    sound: {"marine: {": "marine: {aggregate_reactivity: R1, aar_prevention: 25 % fly ash, "}
  air-against-entrainment:
    spec: office
    draws: {"0.55": "0.55, air_entrained: false, air: 4 %"}
    sound: {"0.55": "0.55, air_entrained: false, air: 3.5 %"}
  coefficient-against-correlation:
    spec: quay
    both:
      "marine: {": >-
        marine: {charge_passed: 1500 C, correlation: {source: Report 7 of the trial mixes, points: [
        {charge_passed: 500 C, migration_coefficient: 2e-12 m2/s}, {charge_passed: 1500 C, migration_coefficient: 6e-12 m2/s},
        {charge_passed: 2500 C, migration_coefficient: 12e-12 m2/s}]},
    draws: {"1500 C, correlation": "1550 C, correlation"}
  cube-against-cylinder:
    spec: office
    draws: {C30/37: "30 MPa, cube_strength: 41 MPa"}
    sound: {C30/37: "30 MPa, cube_strength: 40 MPa"}
  prevention-against-binder:
    spec: quay
    draws: {"marine: {": "marine: {aggregate_reactivity: R1, aar_prevention: 30 % fly ash, "}
    sound: {"marine: {": "marine: {aggregate_reactivity: R1, aar_prevention: 25 % fly ash, "}
  sulfate-resistance-against-cement:
    spec: office
    draws: {"0.55": "0.55, cement: Type II, sulfate_resistance: high"}
    sound: {"0.55": "0.55, cement: Type V, sulfate_resistance: high"}
  c3a-against-cement:
    spec: office
    draws: {"0.55": "0.55, cement: Type V, c3a: 5.5 %"}
    sound: {"0.55": "0.55, cement: Type V, c3a: 5 %"}
  frost-free-with-frost-class:
    spec: yard
    both: {atmospheric: "atmospheric, classes: {en206: [XC4, XF1]}"}
    draws: {"freezing: true": "freezing: false"}
  months-against-year:
    spec: quay
    both: {18 degC: "18 degC, monthly_temperature: [9 °C, 10 °C, 12 °C, 14 °C, 17 °C, 20 °C, 22 °C, 22 °C, 20 °C, 17 °C, 13 °C, 10 °C]"}
    sound: {18 degC: 15.5 degC}
  class-too-mild:
    spec: yard
    draws: {atmospheric: "atmospheric, rain: exposed, classes: {en206: [XC3, XF1]}"}
    sound: {atmospheric: "atmospheric, rain: exposed, classes: {en206: [XC4, XF1]}"}
  class-against-type:
    spec: yard
    both: {50 km: 1 km, "carbonation: ec2": "carbonation: ec2, chloride: ec2", 45 mm: 55 mm}
    draws: {atmospheric: "atmospheric, classes: {en206: [XC4, XS3, XF1]}"}
    sound: {atmospheric: "atmospheric, classes: {en206: [XC4, XS1, XF1]}"}
  salt-without-frost:
    spec: yard
    both: {atmospheric: indirect-deicing, "carbonation: ec2": "carbonation: ec2, chloride: ec2", 45 mm: 55 mm}
    draws: {"freezing: true": "freezing: false"}
  frost-free-below-zero:
    spec: office
    draws: {50 %: "50 %, freezing: false, temperature: 0 degC"}
    sound: {50 %: "50 %, freezing: false, temperature: 5 degC"}
  frost-free-cool-year:
    spec: yard
    draws: {"freezing: true": "freezing: false, temperature: 9.5 degC"}
    sound: {"freezing: true": "freezing: false, temperature: 10 degC"}
  frost-free-cold-month:
    spec: yard
    both: {atmospheric: "atmospheric, monthly_temperature: [0 °C, 2 °C, 6 °C, 11 °C, 16 °C, 21 °C, 24 °C, 23 °C, 19 °C, 13 °C, 7 °C, 2 °C]"}
    draws: {"freezing: true": "freezing: false"}
  frost-free-on-freezing-site:
    spec: yard
    both: {50 km: "50 km, freezing: true"}
    draws: {"atmospheric, freezing: true": "atmospheric, freezing: false"}
  slight-but-aggressive-ground:
    spec: pile
    draws: {undisturbed-soil: "aggressive-soil, aggressivity: slight"}
    sound: {undisturbed-soil: "aggressive-soil, aggressivity: moderate"}
  extreme-but-harmless-ground:
    spec: pile
    draws: {undisturbed-soil: "undisturbed-soil, aggressivity: extreme"}
    sound: {undisturbed-soil: "aggressive-soil, aggressivity: extreme"}
  slight-but-sea-water:
    spec: pile
    draws: {"buried, ground: undisturbed-soil": "submerged, seawater: true, aggressivity: slight"}
    sound: {"buried, ground: undisturbed-soil": "submerged, seawater: true, aggressivity: extreme"}
  harmless-but-sulfate-ground:
    spec: pile
    draws: {undisturbed-soil: "undisturbed-soil, soil_sulfate: 0.2 %"}
    sound: {undisturbed-soil: "undisturbed-soil, soil_sulfate: 0.19 %"}
  rain-indoors:
    spec: office
    draws: {50 %: "50 %, rain: exposed"}
    sound: {50 %: "50 %, rain: sheltered"}
  dry-concrete-in-rain:
    spec: yard
    draws: {atmospheric: "atmospheric, rain: exposed, concrete_humidity: 89 %"}
    sound: {atmospheric: "atmospheric, rain: exposed, concrete_humidity: 90 %"}
  dry-concrete-in-water:
    spec: quay
    draws: {submerged: "submerged, concrete_humidity: 89 %"}
    sound: {submerged: "submerged, concrete_humidity: 95 %"}
  class-missing:
    spec: office
    both: {"type: interior, humidity: 50 %": "type: atmospheric, rain: sheltered, classes: {en206: XC3}", 30 mm: 35 mm}
    draws: {sheltered: "sheltered, coast_distance: 300 m"}
    sound: {sheltered: "sheltered, coast_distance: 30 km"}
  rating-unchecked:
    spec: office
    both: {"type: slab": "type: slab\n        fire: R60\n        section: {thickness: 200 mm}"}
    draws: {"sldc: 2": "sldc: 2\ndesign_code: aci318"}
    sound: {"sldc: 2": "sldc: 2\ndesign_code: eurocode"}
