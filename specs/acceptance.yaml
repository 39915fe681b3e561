# How test results are judged. `compiler/clauses/acceptance.py` turns these figures into rules.
fewest_results: 3  # the smallest sample of EN 1990, Table D1, and of a running mean

# A code governs an element that a method `accepted_by` it checks, or whose zones state its classes.
# Both sets of figures are from secondary sources, which agree. Strengths are in MPa. Each rule holds for samples of
# `fewest` to `most` results. `number` is that of the results in a running mean, or of the standard deviations.
codes:
  aci318:
    source: [aci318, 26.12.3.1]
    tests_cubes: false
    air: target
    strength:
      - {of: running mean, number: 3, fewest: 3, by_lot: false}
      - {of: each, below: {si: 3.5, us: 3.447378646584}, share_below: 0.1}  # 500 psi, or the share where that is more
  en206:
    source: [en206, Annex B]
    tests_cubes: true
    air: minimum
    strength:
      - {of: each, margin: -4}
      - {of: mean, margin: 1, fewest: 2, most: 4}
      - {of: mean, margin: 2, fewest: 5, most: 6}
      - {of: running mean, number: 6, margin: 2, fewest: 7}
      - {of: running mean, number: 3, margin: 4, fewest: 3, most: 14, by_lot: false, unless_certified: true,
         source: &production [en206, 8.2.1.3]}
      - {of: mean less deviations, number: 1.48, fewest: 15, by_lot: false, unless_certified: true, source: *production}

air:
  tolerance: 1.5  # our own choice
  widest: {tolerance: 2, source: [shrp2, D2.4.4]}
  # EN 206 gives a minimum, not a target. These margins on it are from one secondary source.
  on_minimum: {below: 0.5, above: 4, source: [en206, as applied in Germany]}

# The sources limit only the mean of these, so the limits on single results are our own.
coefficient: {deviations: 3, without_scatter: 2}  # the design's standard deviations; or else times the limit
w_cm: {above: 0.02}
cover: {tolerances_below: 2, usual_sd: 6}  # mm; SHRP2 R19A, D2.5.1.1.5
