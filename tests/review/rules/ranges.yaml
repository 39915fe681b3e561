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
            faces: {all: {zone: room, cover: 40 mm}}
            checks: {capacity: ec2}
  slab: |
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
            type: slab
            mix: c30
            span: 4 m
            system: simply-supported
            section: {height: 200 mm}
            loads: {line: {permanent: 6 kN/m, variable: 3 kN/m}}
            reinforcement: {diameter: 12 mm, spacing: 125 mm, yield_strength: 500 MPa}
            faces: {soffit: {zone: room, cover: 25 mm}}
            checks: {capacity: ec2}
  lintel: |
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
          lintel:
            type: beam
            mix: c30
            system: simply-supported
            section: {width: 450 mm, height: 200 mm}
            reinforcement: {diameter: 16 mm, links: 8 mm}
            faces: {all: {zone: room, cover: 55 mm}}
            checks: {fire: {method: ec2, rating: R120}}
  column: |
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
      k40: {strength: C32/40, air: 4 %, curing: 7 days}
    mitigation:
      freeze-thaw: rilem-safety-factor
      carbonation: rilem-safety-factor
      aar: avoidance
      crack-corrosion: {method: rilem-safety-factor, min_diameter: 15 mm}
    structures:
      canopy:
        service_life: 50 years
        elements:
          support:
            type: column
            mix: k40
            span: 1.9 m
            section: {width: 400 mm}
            loads: {axial: {permanent: 800 kN, variable: 400 kN}}
            reinforcement: {count: 4, diameter: 25 mm, links: 8 mm, yield_strength: 400 MPa}
            faces: {all: {zone: air, cover: 45 mm}}
            checks: {capacity: rilem-combined}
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
          wall: {mix: marine, faces: {front: {zone: sea, cover: 80 mm}}}
  steel: |
    sldc: 2
    project: {name: Mast}
    zones:
      around: {type: atmospheric, classes: {iso12944: C3}}
    mitigation: {steel-corrosion: {method: corrosion-allowance, standard: iso9224}}
    structures:
      mast:
        service_life: 100 years
        elements:
          leg: {material: steel, thickness: 30 mm, required_thickness: 10 mm, faces: {all: {zone: around}}}
rules:
  life-beyond-eurocode:
    spec: beam
    both: {50 years: 100 years}
    draws: {100 years: 101 years}
  class-beyond-s6:
    spec: beam
    both: {"zones:": "national: {name: House values, base_class: 5}\nzones:", 50 years: 100 years, 40 mm: 45 mm}
    draws: {C30/37: C25/30}
  deep-beam:
    spec: beam
    both: {6 m: 1.5 m}
    draws: {1.5 m: 1.45 m}
  web-crushes:
    spec: beam
    both: {6 m: 1.6 m, 18 kN/m: 570 kN/m, "diameter: 20 mm": "diameter: 25 mm"}
    draws: {570 kN/m: 575 kN/m}
  slab-shear:
    spec: slab
    both: {4 m: 1.5 m, 3 kN/m: 120 kN/m}
    sound: {200 mm: 220 mm}
  much-compression-steel:
    spec: beam
    both: {"links: 8 mm": "links: 8 mm, compression: {area: 6000 mm2}"}
    draws: {6000 mm2: 6100 mm2}
  corroded-bars:
    spec: column
    both: &beam {"type: column": "type: beam", "span: 1.9 m": "span: 6 m\n        system: simply-supported", "axial: {permanent: 800 kN, variable: 400 kN}": "moment: {permanent: 60 kNm, variable: 30 kNm}", 400 mm: "400 mm, effective_depth: 550 mm"}
    draws: {rilem-combined: ec2}
    sound: {rilem-combined: "[ec2, rilem-combined]"}
  beam-without-links:
    spec: beam
    draws: {"links: 8 mm": "links: 0 mm"}
  slender-member:
    spec: slab
    both: {C30/37: C50/60, "capacity: ec2": "deflection: ec2", 4 m: 6.9 m, "6 kN/m, variable: 3 kN/m": "5 kN/m, variable: 0.5 kN/m"}
    sound: {200 mm: 205 mm}
  cover-beyond-crack-tables:
    spec: slab
    both: {"capacity: ec2": "cracking: ec2", XC1: XC3, 4 m: 6 m, 200 mm: 400 mm, 125 mm: 200 mm, 12 mm: 20 mm, "6 kN/m, variable: 3": "21.5 kN/m, variable: 10"}
    draws: {25 mm: 75 mm}
    sound: {25 mm: 45 mm}
  cover-beyond-restraint-table:
    spec: slab
    both:
      "capacity: ec2": "capacity: ec2, cracking: {method: ec2, restraint: true}"
      125 mm: 80 mm
      25 mm: 50 mm
    draws: {50 mm: 51 mm}
  fire-without-soffit:
    spec: lintel
    draws: {"all:": "sides:"}
    sound: {"all:": "soffit: {zone: room, cover: 55 mm}, sides:"}
  shallow-beam-in-fire:
    spec: lintel
    draws: {200 mm: 195 mm}
  small-beam-in-fire:
    spec: lintel
    both: {450 mm: 400 mm}
    draws: {400 mm: 390 mm}
  strong-concrete-in-fire:
    spec: lintel
    draws: {C30/37: C55/67}
    sound: {C30/37: C50/60}
  slender-wall-in-fire:
    spec: lintel
    both: {"type: beam": "type: wall", "system: simply-supported": "span: 9 m", "450 mm, height: 200 mm": 225 mm}
    draws: {9 m: 9.1 m}
  unbraced-column-in-fire:
    spec: lintel
    both: {"type: beam": "type: column", 200 mm: 450 mm, R120: R60}
    draws: {simply-supported: cantilever}
  short-length-in-fire:
    spec: lintel
    both: {"type: beam": "type: column", "system: simply-supported": "span: 5 m", 200 mm: 450 mm, R120: "R60, effective_length: 2.5 m"}
    draws: {2.5 m: 2.4 m}
  heavy-column-in-fire:
    spec: lintel
    both: {"type: beam": "type: column", "system: simply-supported": "span: 3 m", 200 mm: 450 mm, 16 mm: "32 mm, count: 10"}
    draws: {"count: 10": "count: 12"}
  life-beyond-en206:
    spec: quay
    both: {"sulfate: avoidance": "sulfate: en206", submerged: "submerged, classes: {en206: [XS2, XA1]}"}
    draws: {100 years: 101 years}
  cover-thin-from-start:
    spec: column
    both: {"carbonation: rilem-safety-factor": "carbonation: rilem-lognormal", 45 mm: "{nominal: 45 mm, sd: 25 mm}"}
    sound: {"sd: 25 mm": "sd: 8 mm"}
  slender-column:
    spec: column
    draws: {1.9 m: 2 m}
  column-lacks-bars:
    spec: column
    draws: {"count: 4": "count: 3"}
  column-lacks-steel:
    spec: column
    both: {400 mm: 1000 mm}
    sound: {"count: 4": "count: 8"}
  beam-lacks-steel:
    spec: column
    both: {<<: *beam, 400 mm: "1100 mm, effective_depth: 1100 mm", 60 kNm: 140 kNm}
    draws: {"count: 4": "count: 3"}
  solved-beam-too-heavy:
    spec: column
    both: {<<: *beam, 400 mm: 400 mm, 60 kNm: 5 kNm}
    sound: {5 kNm: "5 kNm, per_depth: 0.05 kNm/mm"}
  column-lacks-hoops:
    spec: column
    both: {0.03 mm/year: 0.01 mm/year, 8 mm: 6 mm}
    draws: {6 mm: 5 mm}
  open-concrete:
    spec: quay
    both: {"25 %}": "35 %}, w_cm: 0.48, ageing_exponent: {mean: 0.6, sd: 0.15}"}
    draws: {"0.48": "0.50"}
  wide-crack:
    spec: column
    both:
      "carbonation: rilem-safety-factor": "carbonation: {method: fib34, crack_width: 0.6 mm}"
      4 %: "4 %, w_cm: 0.40"
      sheltered: "sheltered\n    humidity: 80 %"
      45 mm: 55 mm
    draws: {0.6 mm: 0.65 mm}
  long-steel-loss:
    spec: steel
    both: {"atmospheric, classes: {iso12944: C3}": buried, iso9224: fhwa}
    draws: {100 years: 101 years}
  long-loss-in-air:
    spec: steel
    draws: {100 years: 101 years}
  long-zinc-life:
    spec: steel
    both: {C3: C2, "corrosion-allowance, standard: iso9224": galvanizing, 100 years: 110 years}
    sound: {galvanizing: "galvanizing, required_life: 100 years"}
  paint-out-of-reach:
    spec: steel
    both: {atmospheric: buried, C3: Im3, 100 years: 30 years}
    draws: {"corrosion-allowance, standard: iso9224": "paint, durability: VH, required_life: 25 years"}
    sound: {iso9224: fhwa}
  outside-calibration:
    spec: quay
    both:
      fib34: "fib34-partial-factor, carbonation: {governed_by: chloride}, leaching: avoidance"
      submerged: splash
      18 degC: 21 degC
      80 mm: 100 mm
    draws: {21 degC: 22 degC}
