specs:
  cylinders: |
    sldc: 2
    project: {name: Store}
    zones:
      hall: {type: interior, classes: {en206: XC1}}
    mixes:
      c30: {strength: C30/37, max_aggregate: 20 mm}
    mitigation: {carbonation: [ec2, en206], aar: avoidance}
    acceptance: {code: en206}
    structures:
      store:
        service_life: 50 years
        elements:
          wall:
            mix: c30
            reinforcement: {diameter: 12 mm}
            faces: {front: {zone: hall, cover: 30 mm}}
            as_built: {strength: {file: tests.csv}}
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
          wall:
            mix: marine
            faces: {front: {zone: sea, cover: 80 mm}}
  survey: |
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
            faces:
              front:
                zone: air
                cover: 40 mm
                inspections: [{age: 20 years, carbonation_depth: {file: survey.csv}}]
rules:
  plant-not-certified:
    spec: cylinders
    files: {tests.csv: "Strength (MPa)\n32\n33\n34"}
    sound: {"code: en206": "code: en206, certified_plant: true"}
  order-of-results:
    spec: cylinders
    both: {"code: en206": "code: aci318"}
    files:
      tests.csv:
        draws: "Sampled,Strength (MPa)\n03/02/26,38\n02/03/26,39\n01/04/26,37\n04/01/26,40"
        sound: "Sampled,Strength (MPa)\n2026-02-03,38\n2026-03-02,39\n2026-04-01,37\n2026-01-04,40"
  lots-of-one:
    spec: cylinders
    both: {"code: en206": "code: en206, certified_plant: true"}
    files:
      tests.csv:
        draws: "Pour,Strength (MPa)\nA,29\nB,30\nC,29"
        sound: "Pour,Strength (MPa)\nA,29\nA,35\nB,30\nB,34\nC,29\nC,36"
  too-few-results:
    spec: quay
    both: {80 mm: "80 mm, as_built: {cover: {readings: [84, 86, 85], unit: mm}}"}
    draws: {"86, 85": "86"}
  late-electrical-test:
    spec: quay
    both: {6e-12 m2/s: "6e-12 m2/s, charge_passed: 1000 coulombs", "mix: marine": "mix: marine\n        as_built: {charge_passed: {file: tests.csv}}"}
    files:
      tests.csv:
        draws: "Age,Charge (coulombs)\n56,700\n56,720\n56,740"
        sound: "Age,Charge (coulombs)\n28,800\n28,820\n28,840"
  result-beyond-correlation:
    spec: quay
    both:
      "migration_coefficient: 6e-12 m2/s": >-
        charge_passed: 2000 coulombs, correlation: {source: Trial mix report 12, points: [
        {charge_passed: 500 coulombs, migration_coefficient: 2e-12 m2/s},
        {charge_passed: 1000 coulombs, migration_coefficient: 3e-12 m2/s},
        {charge_passed: 2000 coulombs, migration_coefficient: 5e-12 m2/s}]}
      "mix: marine": "mix: marine\n        as_built: {charge_passed: {readings: [1200, 1300, 1250, 1350, 1280, 1220, 1310, 2050], unit: coulombs}}"
    sound: {"5e-12 m2/s}": "5e-12 m2/s}, {charge_passed: 2500 coulombs, migration_coefficient: 6e-12 m2/s}"}
  air-passes-by-tolerance:
    spec: cylinders
    both:
      "interior, classes: {en206: XC1}": "atmospheric, classes: {en206: [XC4, XF3]}, excluded: {chloride: It stands far from the sea and from salted roads.}"
      "aar: avoidance": "aar: avoidance, freeze-thaw: en206"
      20 mm: "20 mm, air: 6 %"
      30 mm: 40 mm
      "strength: {file: tests.csv}": "air: {readings: [4.5, 6, 7], unit: '%'}"
    draws: {"code: en206": "code: en206, air_tolerance: 3 %", "4.5": "3.5"}
  single-specimens:
    spec: cylinders
    files:
      tests.csv:
        draws: "Sample,Strength (MPa)\n1a,37\n1b,39\n2,39\n3,40"
        sound: "Sample,Strength (MPa)\n1,38\n2,39\n3,40"
  late-results:
    spec: cylinders
    files: {tests.csv: "Age,Strength (MPa)\n28,38\n28,39\n28,40\n56,43\n56,44\n56,46"}
    draws: {tests.csv: "tests.csv, where: {Age: 56}"}
    sound: {tests.csv: "tests.csv, where: {Age: 28}"}
  lot-without-result:
    spec: cylinders
    both: &at-28-days {tests.csv: "tests.csv, where: {Age: 28}"}
    files:
      tests.csv:
        draws: "Lot,Age,Strength (MPa)\nA,7,26\nB,28,38\nB,28,39\nB,28,40"
        sound: "Lot,Age,Strength (MPa)\nA,7,26\nA,28,37\nA,28,38\nA,28,40\nB,28,38\nB,28,39\nB,28,40"
  rows-nearly-chosen:
    spec: cylinders
    both: *at-28-days
    files:
      tests.csv:
        draws: "Age,Strength (MPa)\n28,38\n28,39\n28,40\n82,35"
        sound: "Age,Strength (MPa)\n28,38\n28,39\n28,40\n28,35"
  mixed-readings:
    spec: cylinders
    files: {tests.csv: "Mix,Strength (MPa)\nc30,38\nc30,39\nc30,40\nc40,49"}
    sound: {tests.csv: "tests.csv, where: {Mix: c30}"}
  repeated-rows:
    spec: cylinders
    files:
      tests.csv:
        draws: "Station,Strength (MPa)\n1,38\n2,39\n3,40\n1,38\n2,39\n3,40"
        sound: "Station,Strength (MPa)\n1,38\n2,39\n3,40"
  summary-row:
    spec: cylinders
    files:
      tests.csv:
        draws: "Station,Strength (MPa)\n1,38\n2,39\n3,40\nWall mean,39"
        sound: "Station,Strength (MPa)\n1,38\n2,39\n3,40"
  short-rows:
    spec: cylinders
    files:
      tests.csv:
        draws: "Station,Age,Strength (MPa)\n1,28,38\n2,28,39\n3,28,40\n28,35"
        sound: "Station,Age,Strength (MPa)\n1,28,38\n2,28,39\n3,28,40\n4,28,35"
  other-electrode:
    spec: survey
    both: &map {"carbonation_depth: {file: survey.csv}": "electrode: copper-sulfate, detection: 80 %, false_alarm: 10 %, potentials: {file: survey.csv, column: Potential}"}
    files:
      survey.csv:
        draws: "Potential (mV),Electrode\n-40,SCE\n-70,SCE\n-55,SCE"
        sound: "Potential (mV),Electrode\n-115,CSE\n-145,CSE\n-130,CSE"
  more-potentials:
    spec: survey
    both: *map
    files:
      survey.csv:
        draws: "Potential (mV),Second line (mV)\n-115,-120\n-145,-160\n-130,-110"
        sound: "Potential (mV)\n-115\n-145\n-130\n-120\n-160\n-110"
  depth-at-cover:
    spec: survey
    files:
      survey.csv:
        draws: "Carbonation (mm),Cover (mm)\n9,40\n10,42\n12,12"
        sound: "Carbonation (mm),Cover (mm)\n9,40\n10,42\n12,13"
  places-without-reading:
    spec: survey
    files:
      survey.csv:
        draws: "Place,Carbonation (mm),Remark\n1,9,\n2,,spalled\n3,12,\n4,10,"
        sound: "Place,Carbonation (mm),Remark\n1,9,\n2,15,spalled\n3,12,\n4,10,"
  places-chosen:
    spec: survey
    files: {survey.csv: "Side,Surface,Carbonation (mm)\nnorth,smooth,9\nnorth,smooth,10\nnorth,smooth,12\nnorth,rough,14"}
    draws: {survey.csv: "survey.csv, where: {Surface: smooth}"}
    sound: {survey.csv: "survey.csv, where: {Side: north}"}
  damaged-cores:
    spec: quay
    both: &cores {80 mm: "80 mm, inspections: [{age: 20 years, profiles: {file: cores.csv}}]"}
    files:
      cores.csv:
        draws: "Depth (mm),Chloride (% binder),Remark\n3,2.55,\n8,1.84,\n15,,delaminated\n25,0.35,\n35,0.08,\n50,0.01,"
        sound: "Depth (mm),Chloride (% binder),Remark\n3,2.55,\n8,1.84,\n15,1.04,\n25,0.35,\n35,0.08,\n50,0.01,"
  cores-chosen:
    spec: quay
    both: *cores
    files:
      cores.csv: |
        Core,Depth (mm),Chloride (% binder)
        A,3,2.55
        A,8,1.84
        A,15,1.04
        A,25,0.35
        A,35,0.08
        B,3,3.10
        B,8,2.40
        B,15,1.55
        B,25,0.70
        B,35,0.25
    draws: {cores.csv: "cores.csv, cores: [A]"}
  result-called-gap:
    spec: cylinders
    files: {tests.csv: "Strength (MPa)\n38\n39\n30\n40"}
    draws: {tests.csv: "tests.csv, missing: ['30']"}
  other-test:
    spec: quay
    both: {6e-12 m2/s: "{file: tests.csv}"}
    files:
      tests.csv:
        draws: "NT Build 443\nD (1e-12 m2/s)\n3.1\n3.9\n3.5\n4.2\n3.3\n3.8"
        sound: "NT Build 492\nD (1e-12 m2/s)\n5.1\n6.3\n5.8\n6.9\n5.5\n6.4"
  other-quantity:
    spec: cylinders
    files: {tests.csv: "Cylinder strength (MPa),Core strength (MPa)\n38,36\n39,38\n40,37"}
    draws: {tests.csv: "tests.csv, column: Core strength"}
    sound: {tests.csv: "tests.csv, column: Cylinder strength"}
