# ACI 318, Tables 19.3.3.1 and 26.4.2.2(b), from material that cites the 2019 and 2025 editions.
# The limits of the classes and the covers are in `codes/`.
metric_strength: {2500: 17, 3500: 24, 4000: 28, 4500: 31, 5000: 35}  # MPa, as the code's SI edition rounds them
cement_resistance: {Type I: none, Type III: none, Type II: moderate, Type I/II: moderate, MS: moderate, Type V: high, HS: high}
c3a: {moderate: 8, high: 5, seawater: 10, seawater_w_cm: 0.40}
air:  # % by nominal aggregate size
  sizes: [9.5, 12.5, 19, 25, 37.5, 50, 75]
  size_names: [3/8 in, 1/2 in, 3/4 in, 1 in, 1 1/2 in, 2 in, 3 in]
  F1: [6, 5.5, 5, 4.5, 4.5, 4, 3.5]
  F2: [7.5, 7, 6, 6, 5.5, 5, 4.5]
  F3: [7.5, 7, 6, 6, 5.5, 5, 4.5]
  relief: {less: 1, psi: 5000}
binder_limits:  # class F3, % of the binder
  - {id: fly-ash, title: Fly ash, parts: [fly_ash], limit: 25}
  - {id: slag, title: Slag, parts: [slag], limit: 50}
  - {id: silica-fume, title: Silica fume, parts: [silica_fume], limit: 10}
  - {id: pozzolans, title: Fly ash and silica fume, parts: [fly_ash, silica_fume], limit: 35}
  - {id: all-additions, title: All three additions, parts: [fly_ash, slag, silica_fume], limit: 50}
# Acceptance values of SHRP2 R19A: Tables 1-3 and 2-9.
tests: {spacing_factor: 0.2032, durability_factor: 90, scaling_rating: 3}
curing_temperature: 71.11111111111  # 160 °F
leaching_w_cm: 0.40
