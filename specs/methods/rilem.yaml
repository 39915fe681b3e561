rilem-deterministic:
  title: RILEM deterministic design
  strategy: Deterministic
  inputs: &on-a-face
    zone: [rain, surface_chloride, frost_class, surface_class, ice, crack_corrosion, corrosion_rate,
      concrete_humidity, climate, wetting_cycle]
    mix: [cube_strength, binder, air, curing, curing_coefficient, diffusion_coefficient,
      hakkinen, co2_diffusion, co2_binding,
      oxygen_permeability, alkali_content, paste_fraction]
    face: [cover]
    reinforcement: [type, diameter]
  summary: The mean service life of the degradation model must exceed the target.
  limits:
    - The method has no safety margin.
    - &apart What the face's other mechanisms take from the cover is deducted at its mean. They are not taken to speed each other up.
  validity: []
  sources: [[rilem14, 3.3.2]]
rilem-safety-factor:
  title: RILEM lifetime safety factor
  strategy: Lifetime safety factor
  inputs: *on-a-face
  summary: The mean service life must exceed the design life, which is the target life times a lifetime safety factor.
  limits: [*apart]
  validity: []
  sources: [[rilem14, "3.3.4, chapter 5"]]
rilem-stochastic:
  title: RILEM stochastic design
  strategy: Probabilistic
  inputs: *on-a-face
  summary: The depth of attack and the depth that may be lost are normal variables, which gives β in closed form.
  limits:
    - One coefficient of variation stands for all the scatter of the attack.
    - *apart
  validity: []
  sources: [[rilem14, "4.2"]]
rilem-lognormal:
  title: RILEM lognormal service life
  strategy: Probabilistic
  inputs: *on-a-face
  summary: The service life is lognormal. Its mean is the model's, and its scatter follows to first order from that of the inputs.
  limits:
    - The inputs are independent, and the model is linearised at their means.
    - *apart
  validity:
    - &thin
      {rule: cover-thin-from-start, of: index_of_cover_alone, min: target_beta,
       why: This method cannot see a cover that is too thin from the start}
  sources: [[rilem14, "4.3"]]
rilem-markov:
  title: RILEM Markov chain
  strategy: Probabilistic
  inputs: *on-a-face
  summary: >-
    A structure passes through five condition states, of which the fourth is the limit state. The transition
    probabilities are fitted so that the mean state follows the degradation curve.
  limits:
    - The scatter comes from the chain, not from the inputs. There is no repair.
    - *apart
  validity:
    - *thin
  sources: [[rilem14, appendix]]
rilem-separated:
  title: RILEM separated design
  strategy: Structural durability design
  inputs: &of-a-member
    zone: [rain, frost_class, surface_class, ice, crack_corrosion, corrosion_rate]
    mix: [cube_strength, binder, air, curing, curing_coefficient]
    element: [type, section, loads]
    face: [cover]
    reinforcement: [count, diameter, links, yield_strength]
  summary: The ordinary design is enlarged by the concrete and steel that will be lost within the design life.
  limits:
    - &member Only a square column in pure compression, or a rectangular beam in pure bending, is covered; slenderness and shear are not. It does not replace the structural code's checks.
  validity: &of-members
    - {rule: slender-column, of: slenderness, max: slenderness_limit, why: The method leaves out buckling}
    - {rule: column-lacks-bars, of: column_bars, min: 4, why: A square column has a bar in each corner}
    - {rule: column-lacks-steel, of: column_steel, min: 0.2, why: "With less, it is not a reinforced column"}
    - {rule: beam-lacks-steel, of: beam_steel, min: 0.13, why: "With less, the beam breaks as it cracks"}
    - {rule: solved-beam-too-heavy, of: permanent_moment, min: moment_of_own_weight,
       why: The solved beam alone weighs more}
    - {rule: column-lacks-hoops, of: column_hoops, min: 6, why: The bars count only where hoops hold them}
    - {rule: deep-beam, of: span_to_height, min: 3, why: Plane sections do not stay plane in a deep beam}
  sources: [[rilem14, chapter 6]]
rilem-combined:
  title: RILEM combined design
  strategy: Structural durability design
  inputs: *of-a-member
  summary: >-
    The member is designed for its state at the end of the design life. Its safety margin may not fall by more than
    the share that the lifetime safety factor was derived for.
  limits: [*member]
  validity: *of-members
  sources: [[rilem14, chapter 6]]
