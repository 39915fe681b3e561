# Defaults of the fib Bulletin 34 models. An entry without a mean has none: the spec must state it.
target_beta: {value: 1.3, source: [shrp2, D1.1.4]}
migration_limits:
  ceiling: {value: 15.0e-12, source: [shrp2, Table 1-8]}
  floor: {value: 2.0e-12, source: [shrp2, D2.5.1.1.1]}

variables:
  cover: {family: normal, sd: 6, source: [shrp2, D2.5.1.1.5]}
  surface_chloride: {family: lognormal, cov: 0.5, source: [shrp2, Table 1-4]}
  migration_coefficient: {family: normal, cov: 0.2, source: [shrp2, Table 1-4]}
  temperature: {family: normal, sd: 2, source: [shrp2, Table 1-4]}
  initial_chloride: {family: normal, mean: 0.1, source: [shrp2, Table 1-4]}
  critical_chloride: {family: beta, mean: 0.6, sd: 0.15, low: 0.2, high: 2.0, source: [shrp2, Table 1-4]}
  convection_zone: {family: beta, mean: 8.9, sd: 5.6, low: 0, high: 50, source: [shrp2, Table 1-4]}
  temperature_coefficient: {family: normal, mean: 4800, sd: 700, low: 3500, high: 5500, source: [shrp2, Table 1-4]}
  transfer_parameter: {family: normal, mean: 1, source: [shrp2, Table 1-4]}
  reference_temperature: {family: normal, mean: 19.85, source: [shrp2, Table 1-4]}
  reference_age: {family: normal, mean: 0.0767, source: [shrp2, Table 1-4]}
  humidity: {family: normal, source: [jcss, ""]}
  time_of_wetness: {family: normal, source: [jcss, ""]}
  co2: {family: normal, mean: 0.00082, sd: 0.0001, source: [jcss, ""]}
  curing_exponent: {family: normal, mean: -0.567, sd: 0.024, source: [jcss, ""]}
  test_factor: {family: normal, mean: 1.25, sd: 0.35, source: [jcss, ""]}
  test_error: {family: normal, mean: 315.5, sd: 48, source: [jcss, ""]}
  rain_exponent: {family: normal, mean: 0.446, sd: 0.163, source: [jcss, ""]}

ageing:  # beta variables on 0 to 1
  w_c: [0.40, 0.60]
  most_silica_fume: 10  # % in a ternary blend that takes a row below; as in ACI 318, Table 26.4.2.2(b)
  in_air: {mean: 0.65, sd: 0.15, place: "Table 4-3, atmospheric"}
  binders:  # the first that fits; where two slag ranges overlap, the larger sd comes first
    - {mean: 0.30, sd: 0.12, place: "Table 1-4, Portland cement"}
    - {fly_ash: [20, 35], mean: 0.60, sd: 0.15, place: "Table 1-4, 20 to 35 % fly ash"}
    - {slag: [36, 65], mean: 0.40, sd: 0.18, place: "Table 3-3, 36 to 65 % slag"}
    - {slag: [30, 45], mean: 0.40, sd: 0.15, place: "Table 2-2, 30 to 45 % slag"}
    - {slag: [65, 80], mean: 0.45, sd: 0.20, place: "Table 3-3, 66 to 80 % slag"}
efficiency: {fly_ash: 0.5, slag: 1, silica_fume: 2}  # k in the equivalent w/c (JCSS)

carbonation_resistance:  # JCSS: mean R_ACC in 1e-11 (m²/s)/(kg/m³), by equivalent w/c
  - {title: CEM I, by_w_c: {0.40: 3.1, 0.45: 5.2, 0.50: 6.8, 0.55: 9.8, 0.60: 13.4}}
  - {title: 22 % fly ash, fly_ash: [22, 22], by_w_c: {0.40: 0.3, 0.45: 1.9, 0.50: 2.4, 0.55: 6.5, 0.60: 8.3}}
  - {title: 5 % silica fume, silica_fume: [5, 5], by_w_c: {0.35: 3.5, 0.40: 5.5, 0.55: 16.5}}
  - {title: CEM III/B, slag: [66, 80], cement: CEM III/B, by_w_c: {0.40: 8.3, 0.45: 16.9, 0.50: 26.6, 0.55: 44.3, 0.60: 80.0}}

partial_factors:  # SHRP2 R19A, Table 4-11; the ranges lie within both D4.1.2 and Tables 4-3 to 4-5
  target_beta: 1.3
  range: {time: [75, 100], temperature: [11.5, 21], critical_chloride: [0.6, 0.6]}
  outside: {rule: outside-calibration, why: The partial factors were not calibrated there}
  sets:
    - title: 20 to 35 % fly ash, with a convection zone
      factors: {cover: 0.75, surface_chloride: 1.20, diffusion: 2.65, threshold: 0.90}
      range: {ageing_exponent: [0.6, 0.6], convection_zone: [8.9, 8.9], surface_chloride: [2, 6]}
    - title: 66 to 80 % slag, with a convection zone
      factors: {cover: 0.75, surface_chloride: 1.20, diffusion: 3.85, threshold: 0.90}
      range: {ageing_exponent: [0.45, 0.45], convection_zone: [8.9, 8.9], surface_chloride: [2, 6]}
    - title: atmospheric, without a convection zone
      factors: {cover: 0.75, surface_chloride: 1.30, diffusion: 2.50, threshold: 0.85}
      range: {ageing_exponent: [0.65, 0.65], convection_zone: [0, 0], surface_chloride: [2, 3.5]}
