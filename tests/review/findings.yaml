# For each case: the end of its finding's key, words of the message, and the edits that make its sound twin.
# The causes are those of each case's first line.
departures:
  ageing-hides-w-cm: [ageing_exponent, "with 0.30", {"w_cm: 0.75": "w_cm: 0.40, binder: {fly_ash: 25 %}", 65 mm: 90 mm}]
  ageing-of-portland: [ageing_exponent, "1.44 as stated, and −1.18", {"w_cm: 0.6": "w_cm: 0.4, binder: {fly_ash: 25 %}", 60 mm: 90 mm}]
  area: [reinforcement.area, "603 mm²", {"count: 3, diameter: 16 mm": "count: 4, diameter: 25 mm"}]
  bar-threshold-on-strand: [critical_chloride, prestressing steel, {"type: prestressing": "type: carbon"}]
  default-factor: [lifetime_factor, Table 6.2, {42 mm: 75 mm}]
  ehe-surface-chloride-basis:
    - surface_chloride
    - "% concrete"
    - {"0.5 %": 0.5 % concrete, "CEM I, w_cm: 0.6": "CEM III/A, w_cm: 0.4", 300 kg: 350 kg, 15 mm: 55 mm}
  long-propagation: [propagation, with 6 years, {"propagation: 100": "propagation: 10", 20 mm: 160 mm}]
  no-scatter: [ageing_exponent, no scatter, {55 mm: 95 mm}]
  override-drops-beta: [target_beta, outer scope, {85 mm: 150 mm}]
  required-area: [required_area, the steel that the loads need, {"span: 9 m": "span: 6 m"}]
  short-element-life: [e.service_life, life of its structure, {"type: pile": "type: barrier\n        replaceable: true"}]
  span-depth-uncapped: [deflection.approach, without a cap, {"span: 7 m": "span: 4 m"}]
  steel-rate: [rate, 15 mm, {"allowance: 1 mm": "allowance: 15 mm"}]
  steel-stress: [steel_stress, crack width, {"count: 3, diameter: 20": "count: 4, diameter: 25"}]
  surface-chloride-basis: [surface_chloride, By mass of concrete it would fit, {0.6 %: 0.6 % concrete, 50 mm: 90 mm}]
  surface-chloride-basis-diffusion: [surface_chloride, By mass of concrete it would fit, {0.8 %: 0.8 % concrete, 75 mm: 160 mm}]
  surface-chloride-zero: [surface_chloride, lowest published, {"chloride: 0 %": "chloride: 2 %", 15 mm: 75 mm}]

contradictions:
  aar-none: [aar_prevention, aggregate_reactivity, {"prevention: none": "prevention: 25 % fly ash"}]
  atmospheric-xs3: [z.type, XS3, {"seawater: true, ": "", XS3: XS1}]
  class-against-zone: [classes.en206, "type: splash", {"type: splash": "type: atmospheric"}]
  cover-tolerance: [cover, cover_deviation, {"sd: 15 mm": "sd: 6 mm"}]
  dry-concrete-in-rain: [concrete_humidity, "rain: exposed", {70 %: 95 %, C16/20: C35/45, 10 mm: 40 mm}]
  f0-freezing: [classes.aci318, "freezing: true", {"[F0]": "[F3]", "splash,": "splash, seawater: false,", "0.65": "0.40", 3000 psi: 5000 psi, "air: 1 %": "air: 6 %, max_aggregate: 1 in"}]
  line-on-continuous: [design_moment, loads.line, {"moment: 20 kNm": "moment: 180 kNm", "2, diameter: 12": "4, diameter: 20"}]
  paint-buried: [classes.iso12944, "type: buried", {"type: buried": "type: atmospheric"}]
  redistribution-determinate: [redistribution, simply-supported, {"system: simply-supported": "system: end-span"}]
  self-weight: [line.permanent, alone weighs, {2 kN/m: 13 kN/m, "4, diameter: 16": "6, diameter: 25"}]
  soffit-site-rain: [driving_rain, soffit, {"[carbonation]": "[carbonation], rain: sheltered", 15 mm: 50 mm}]
  type-i-high: [sulfate_resistance, Type I, {"cement: Type I": "cement: Type V"}]

gaps:
  c2-not-applied: [classes.aci318, C2, {"w_cm: 0.5, strength: 4000": "w_cm: 0.4, strength: 5000"}]
  carbonation-governed: [governed_by, "β is −0.29", {30 mm: 70 mm}]
  crack-tables-thick-cover: [cracking.approach, 25 mm, {75 mm: 40 mm, splash: atmospheric}]
  deep-beam: [span, deep beam, {3000 mm: 900 mm, "4, diameter: 16": "4, diameter: 25", 400 kN: 200 kN, "variable: 200": "variable: 100"}]
  ehe-no-least-cover: [cover, usual minimum, {"w_cm: 0.6": "w_cm: 0.5", 10 mm: 40 mm}]
  ehe-specific-classes: [classes.ehe08, Qc, {", Qc, F, E]": "]"}]
  fire-shallow-beam: [section.height, all sides, {150 mm: 400 mm}]
  fire-top-only: [checks.fire, soffit, {"{top:": "{soffit:"}]
  lognormal-thin-margin: [cover, cover` alone, {23 mm: 35 mm}]
  mechanisms-replace: [mechanisms, "`chloride`", {"[def]": "[def, chloride], surface_chloride: 4 %", "{def:": "{chloride: fib34, def:", 15 mm: 90 mm}]
  no-links-detailing: [links, minimum links, {"links: 0 mm": "links: 8 mm"}]
  no-minimum-cover: [cover, against soil, {0.75 in: 3 in}]
  no-minimum-cover-deck: [cover, usual minimum, {1.375 in: 2.5 in}]
  other-models-key: [diffusion_coefficient, makes no use, {", diffusion_coefficient: 2e-11 m2/s": ""}]
  rilem-slender-column: [span, buckling, {"span: 12 m": "span: 1 m", 250 mm: 400 mm, "count: 1": "count: 4"}]
  splash-no-chloride: [seawater, "`chloride`", {"[leaching]": "[leaching, chloride]", "{leaching:": "{chloride: fib34, leaching:", 15 mm: 90 mm}]
  sulfate-unchecked: [soil_sulfate, "`sulfate`", {"[chloride]": "[chloride, sulfate]", "{chloride:": "{sulfate: aci318, chloride:"}]
  unused-splash-zone: [zones.splash, no face lies, {"  splash: {type: splash, surface_chloride: 5 %}\n": ""}]
  weak-concrete-cover: [classes.en206, strength, {C12/15: C35/45, 300 years: 100 years}]
