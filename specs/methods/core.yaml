# What the report says about each method: its strategy, a summary, and the limits of its model.
# `validity` bounds the quantities that the method measures; leaving a range is a gap. A table that a method
# cannot read beyond its ends is an error instead, and is not listed here.
fib34:
  title: fib Bulletin 34, full probabilistic
  strategy: Full probabilistic
  inputs:
    zone: [surface_chloride, temperature, convection_zone, humidity, rain, driving_rain, time_of_wetness, co2]
    mix: [migration_coefficient, ageing_exponent, binder, w_cm, initial_chloride, curing,
      carbonation_resistance, carbonation_test_depth]
    face: [cover, milling, protection, inspections, repairs]
  summary: >-
    The limit state is depassivation of the steel within the service life, unless the check names a later one. Every uncertain input is a random
    variable, and the reliability index β comes from simulation. A check passes when β, less three standard errors,
    reaches the target.
  limits:
    - The concrete is taken as uniform, and as uncracked unless a check states a crack. Ingress is one-dimensional. Corners, joints and cracks need their own measures.
    - The random variables are independent. The exposure changes with time only by a stated climate scenario.
    - The end of the service life is the start of corrosion, unless a check names a later limit state or a protective measure states a propagation period.
  validity:
    - &dense
      {rule: open-concrete, of: equivalent_w_c, for: [chloride], max: 0.6,
       why: The ageing exponents were found on denser concrete}
    - {rule: wide-crack, of: crack_width, max: 0.62, why: The tests had no wider crack}
  sources: [[fib34], [shrp2]]
fib34-partial-factor:
  title: fib Bulletin 34, partial factors
  strategy: Partial factors
  inputs:
    zone: [surface_chloride, temperature, convection_zone]
    mix: [migration_coefficient, ageing_exponent, binder, w_cm, initial_chloride]
    face: [cover, milling, protection, inspections]
  summary: >-
    The chloride model is evaluated once, with factors on the cover, the surface content, the diffusion coefficient
    and the critical content. The full probabilistic method is run beside it and must hold too.
  limits:
    - The published factors are preliminary, and hold only for the range of cases that they were calibrated on.
  validity:
    - *dense  # and the range of the set of factors
  sources: [[shrp2, D4]]
aci318:
  title: ACI 318 exposure classes and cover
  strategy: Deemed to satisfy
  inputs:
    zone: [classes, soil_sulfate, water_sulfate, seawater, freezing, watertight]
    mix: [strength, w_cm, air, max_aggregate, binder, cement, c3a, sulfate_resistance, initial_chloride,
      water_soluble_chloride, spacing_factor, durability_factor, scaling_rating]
    face: [cover, cast_against]
    reinforcement: [type, diameter, links]
  summary: >-
    The limits of all the exposure classes of a face are merged. A property that the mix states is verified; one
    that it leaves open is specified, and has to be shown at prequalification.
  limits:
    - The limits and the covers are not tied to a service life. The cover is checked against chloride and carbonation only.
  validity: []
  sources: [[aci318], [shrp2, Table 1-3]]
avoidance:
  title: Avoidance of deterioration
  strategy: Avoidance
  inputs:
    zone: [soil_sulfate, water_sulfate, seawater]
    mix: [aggregate_reactivity, aar_prevention, curing_temperature, w_cm, strength, cement]
    reinforcement: [type]
  summary: A condition that the mechanism needs is removed by the choice of materials or by control of construction.
  limits:
    - Avoidance holds only if its clauses are met. The grade of a stainless steel is not checked against the exposure.
  validity: []
  sources: [[shrp2, Table 1-3]]
governed_by:
  title: Governed by another mechanism
  strategy: Governed
  inputs: {}
  summary: The measures against another mechanism cover this one. It holds only where all checks of that mechanism pass.
  limits:
    - A governed mechanism is not calculated.
  validity: []
  sources: [[shrp2, Table 1-3]]
corrosion-allowance:
  title: Corrosion allowance
  strategy: Sacrificial thickness
  inputs:
    zone: [ground, aggressivity, classes, temperature, humidity, so2_deposition, chloride_deposition]
    face: [corrosion_allowance, back_zone, thickness, required_thickness]
  summary: The thickness that unprotected steel loses over its life is compared with the allowance provided.
  limits:
    - The loss is taken as uniform. Pitting, stray currents and microbial corrosion are not covered.
  validity:
    - {rule: long-steel-loss, of: years_in_proportion, max: 100, why: The figures are for 75 years}
    - {rule: long-loss-in-air, of: years_in_the_air, max: 100, why: The line beyond 20 years is itself an estimate}
  sources: [[shrp2, D1.5.1]]
galvanizing:
  title: Hot-dip galvanizing
  strategy: Protective coating
  inputs:
    zone: [classes, temperature, humidity, so2_deposition, chloride_deposition]
    face: [thickness]
  summary: >-
    The zinc is lost at a steady rate, which is the highest of its corrosivity category. Its life ends when the mean
    coating is gone.
  limits:
    - It holds for steel in the air. Places that stay wet or gather salt lose their zinc sooner.
  validity:
    - {rule: long-zinc-life, of: years_of_zinc, max: 100, why: No guide gives the life of zinc beyond that}
  sources: [[iso1461], [iso9223]]
cathodic-protection:
  title: Cathodic protection
  strategy: Specified measure
  inputs: {}
  summary: The design life of the system, with its renewals, is compared with the service life. Its upkeep is specified.
  limits:
    - The system is not designed here. It protects only steel that stays under water or in the ground.
  validity: []
  sources: [[sldc]]
astm-c1778:
  title: ASTM C1778 levels of prevention
  strategy: Deemed to satisfy
  inputs:
    zone: [seawater]
    mix: [aggregate_reactivity, aar_prevention_level]
  summary: >-
    The reactivity of the aggregate and the exposure give a level of risk. That and the class of the structure give the
    level of prevention, which is specified.
  limits:
    - The guide's table of measures and its rows for dry concrete are not shipped. Alkali-carbonate reaction is not covered.
  validity: []
  sources: [[astm-c1778]]
paint:
  title: Paint system
  strategy: Protective coating
  inputs:
    zone: [classes]
  summary: >-
    The practical life of the system is the time to its first touch-up. A maintenance repaint follows at 1.33 times
    and a full repaint at 1.83 times that. The full repaint must not fall due before the life required of the paint.
  limits:
    - The lives assume that touch-up and maintenance repaint are done on time.
  validity:
    - {rule: paint-out-of-reach, of: zone_type, one_of: [splash, direct-deicing, indirect-deicing, atmospheric, interior],
       why: Its lives need touching up and repainting in the open air}
  sources: [[nace7422], [shrp2, D1.5.2]]
declared-life:
  title: Declared life of a product
  strategy: Declaration
  inputs: {}
  summary: The life that the supplier declares is compared with the life required of the part.
  limits:
    - No deterioration of the product is modelled.
  validity: []
  sources: [[shrp2, Table 1-1]]
