# An example of each code in specs/diagnostics.yaml. It may `change` text of the spec, `add` to its end, write `files` and name a `command`.
spec: |
  sldc: 2
  project: {name: Quay}
  site: {temperature: 12 degC}
  zones:
    sea:
      type: submerged
      surface_chloride: 3 % binder
      excluded: {sulfate: The materials report treats it.}
  mixes:
    marine: {binder: {fly_ash: 25 %}, migration_coefficient: 6e-12 m2/s}
  mitigation: {chloride: fib34, aar: avoidance}
  structures:
    quay:
      service_life: 100 years
      elements:
        wall:
          mix: marine
          faces:
            seaward: {zone: sea, cover: 65 mm}

codes:
  ambiguous: {change: {65 mm: '"1,250 mm"'}}
  assumed:
    change: {"excluded: {sulfate: The materials report treats it.}": "seawater: false", "aar:": "sulfate: avoidance, aar:"}
  bad-name: {change: {seaward: '""'}}
  chloride-basis: {change: {3 % binder: 3 %}}
  conflict:
    change: {65 mm: "{nominal: 65 mm, sd: 6 mm, cov: 0.1}"}
  contradiction:
    change: {"type: submerged": "type: submerged\n    classes: {en206: XS1}"}
  data:
    change: {65 mm: "{file: covers.csv}"}
    files: {covers.csv: "Cover (mm)\n64\nn/a\n66\n"}
  decimal-comma: {change: {65 mm: "65,5 mm"}}
  departure:
    change: {6e-12 m2/s: "12e-12 m2/s, ageing_exponent: 0.8"}
  distribution:
    change: {65 mm: "{nominal: 65 mm, distribution: beta}"}
  encoding: {change: {Quay: '"\e"'}}
  few-readings: {change: {65 mm: "{readings: [64, 66, 69], unit: mm}"}}
  file: {add: "include: [zones.yaml]"}
  format: {change: {"sldc: 2": "sldc: 9"}}
  gap:
    change: {"excluded: {sulfate: The materials report treats it.}": "mechanisms: [chloride, aar]"}
  gaps:
    change: {65 mm: "{file: covers.csv, column: Cover}"}
    files: {covers.csv: "Point,Cover (mm)\n1,64\n2,\n3,66\n"}
  governed-by:
    change: {"aar: avoidance": "aar: {governed_by: leaching}"}
  governed-by-cycle:
    change: {"aar: avoidance": "aar: {governed_by: chloride}", fib34: "{governed_by: aar}"}
  heading:
    change: {3 % binder: "{file: cores.csv, cov: 0.3}"}
    files: {cores.csv: "Chloride by mass of concrete (%)\n0.45\n0.5\n"}
  idle-waiver:
    add: "waivers: [{check: quay/wall/seaward/chloride/fib34, reason: It is coated., approver: The owner}]"
  image:
    add: "report: {logo: logo.png}"
    files: {logo.png: no picture}
  implausible: {change: {65 mm: 6.5 mm}}
  include-cycle:
    add: "include: [zones.yaml]"
    files: {zones.yaml: "include: [zones.yaml]"}
  inspection-due:
    change:
      "service_life: 100 years": "service_life: 50 years\n    age: 30 years"
      "cover: 65 mm": "cover: 90 mm, inspections: [{age: 10 years, examined: 20, corroding: 0}]"
  limit:
    change: {Quay: "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]"}
  limit-state: {change: {65 mm: 50 mm}}
  migration:
    change: {"sldc: 2": "sldc: &one 1", "name: Quay": "name: Quay, document: {revision: *one}"}
    command: migrate spec.yaml
  missing-input: {change: {"temperature: 12 degC": "freezing: false"}}
  missing-key: {change: {"name: Quay": "units: si"}}
  missing-unit: {change: {65 mm: "65"}}
  no-fit:
    change: {3 % binder: "{profiles: [{file: core.csv, exposure: 10 years, initial: 0.1 % binder}]}"}
    files: {core.csv: "Depth (mm),Chloride (% binder)\n5,1\n15,2\n25,3\n35,4\n45,5\n"}
  no-mitigation: {change: {"fib34, aar: avoidance": fib34}}
  no-reason: {change: {The materials report treats it.: TODO}}
  no-solution:
    command: calibrate grid.yaml
    files:
      grid.yaml: >-
        {sldc: 2, name: mine, service_life: [100], temperature: [12 degC], cover: [50 mm],
        surface_chloride: [0.15 % binder], ageing_exponent: 0.6, convection_zone: 8.9 mm}
  no-value: {change: {"mix: marine": "mix:"}}
  not-a-number: {change: {65 mm: thick}}
  not-a-spec: {command: check notes.yaml, files: {notes.yaml: some notes}}
  nothing-to-check:
    change: {"seaward: {zone: sea, cover: 65 mm}": "{}"}
  override: {command: check spec.yaml --set sldc=1}
  out-of-range: {change: {25 %: 125 %}}
  outside-calibration:
    change: {fib34: "{method: fib34-partial-factor, factors: mine}"}
    add: "partial_factors: {mine: {cover: 1, surface_chloride: 1, diffusion: 1, threshold: 1, target_beta: 1.3}}"
  outside-project: {add: "include: [../zones.yaml]"}
  outside-table: {change: {"25 %}": "25 %}, w_cm: 0.7"}}
  repeated-check: {change: {fib34: "[fib34, fib34]"}}
  repeated-date:
    change: {12 degC: "{weather: weather.csv}"}
    files: {weather.csv: "Date,Temperature (C)\n2025-01-01,11\n2025-01-01,13\n"}
  repeated-key: {add: "site: {temperature: 20 degC}"}
  requirement: {add: "requirements: {service_life: 120 years}"}
  revision: {fix: "The message gives git's own reason."}
  schedule:
    change: {"    elements:": "    schedule: {file: members.csv}\n    elements:"}
    files: {members.csv: "Mark,Type,Bar,Exposure\nB1,Bean,H20,XC1\n"}
  syntax: {change: {"Quay}": Quay}}
  tab: {change: {"  marine:": "\tmarine:"}}
  tag: {change: {Quay: "!custom Quay"}}
  unchecked:
    change: {"aar:": "leaching: avoidance, aar:"}
  unknown-key: {change: {"cover:": "covr:"}}
  unknown-name: {change: {"mix: marine": "mix: marin"}}
  unread: {change: {12 degC: "12 degC, humidity: 70 %"}}
  unsafe-content:
    add: "report: {css: house.css}"
    files: {house.css: '@import "other.css";'}
  unconfirmed: {change: {fib34: "[fib34, aashto]"}}
  unused: {change: {fib34: "{method: fib34, rain_exponent: 0.4}"}}
  unused-reason:
    change: {6e-12 m2/s: "6e-12 m2/s, justified: {ageing_exponent: Tested for five years.}"}
  waived:
    change: {65 mm: 50 mm}
    add: "waivers: [{check: quay/wall/seaward/chloride/fib34, accepted: 1.15, reason: It is coated., approver: The owner}]"
  wide-waiver:
    change: {65 mm: 50 mm}
    add: "waivers: [{check: quay/wall/seaward/chloride/fib34, accepted: 0, reason: It is coated., approver: The owner}]"
  revision:
    change: {"name: Quay": "name: Quay, document: {revision: B, revisions: [{revision: A, description: First issue}]}"}
  wording:
    add: "specification: {wording: {migration: {text: The concrete shall be dense.}}}"
  wrong-method: {change: {fib34: paint}}
  wrong-type: {change: {"mix: marine": "mix: [marine]"}}
  wrong-unit: {change: {65 mm: 65 MPa}}
