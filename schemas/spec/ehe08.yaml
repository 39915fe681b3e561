objects:
  site:
    keys:
      coast_distance: {is: distance, title: Distance from the coast, min: 0, max: 5e6, example: 300 m,
         review: {implies: [chloride], at_most: 5000, reaches: air}}
  classes:
    review: condition
    keys:
      ehe08:
        list: {choice: [I, IIa, IIb, IIIa, IIIb, IIIc, IV, Qa, Qb, Qc, H, F, E]}
        example: IIIa
        about: "The general exposure class of EHE-08, and any specific ones."
  mix:
    keys:
      tested_diffusion:
        about: A tested chloride diffusion coefficient, in place of EHE-08's Table A.9.4 or the Life-365 formulas.
        review: layout
        keys:
          coefficient: {is: random diffusion, title: Diffusion coefficient at the test, symbol: "D_{0}", min: 1e-16, max: 1e-9, usual: [1e-13, 5e-11], example: 8e-12 m2/s,
             default: by cement and w/c, source: [ehe08, Table A.9.4],
             review: {clause: tested-diffusion, describes: chloride transport, mechanism: chloride}}
          age: {is: years, title: Age at the test, symbol: "t_{0}", min: 0.002, max: 25, example: 28 days, about: The default is 28 days.,
             default: 28 days, source: [ehe08, 'Annex 9, 1.2.2.2'],
             review: {clause: exactly, reference: {value: 28 days, source: [ehe08, 'Annex 9, 1.2.2.2']}, kinder: lower}}
          exponent: {is: number, title: Age factor of the diffusion coefficient, symbol: n, min: 0, max: 0.9, example: "0.5",
             default: 0.5 in ehe08; by binder in diffusion, source: [ehe08, 'Annex 9, 1.2.2.2'],
             review: {reference: default, kinder: higher, clause: at least, describes: ageing, mechanism: chloride}}
  face:
    keys:
      mortar:
        about: A coating mortar, which `ehe08` counts as cover.
        required: [thickness]
        review: specified
        keys:
          thickness: {is: length, title: Thickness of the mortar, symbol: e, above: 0, max: 200, example: 10 mm}
          carbonation_rate: {is: root_rate, title: Carbonation rate of the mortar, min: 0, max: 100, example: 0.8 mm/day^0.5}
          chloride_rate: {is: root_rate, title: Chloride penetration rate of the mortar, min: 0, max: 100, example: 1.5 mm/day^0.5}
          capillarity: {is: capillary, title: Capillary absorption of the mortar, min: 0, max: 100, example: 0.2 kg/m2/h^0.5}
          flexural_strength: {is: stress, title: Flexural strength of the mortar, min: 0, max: 50, example: 4 MPa}
          modulus: {is: stress, title: Modulus of the mortar, min: 500, max: 1e5, example: 20 GPa}
          shrinkage: {is: percent, title: Drying shrinkage of the mortar, min: 0, max: 1, usual: [0.002, 0.3], example: 0.03 %}
          bond_strength: {is: stress, title: Bond strength of the mortar, min: 0, max: 20, example: 1.2 MPa}
          expansion: {is: expansion, title: Thermal expansion of the mortar, min: 1e-6, max: 1e-4, example: 10e-6 /K}

methods:
  ehe08:
    about: The durability limit state of EHE-08, Annex 9.
    traits: {is_model: true, layout: en206, cross_checks: {carbonation: 2}, references: {surface_chloride: ehe08.references.surface_chloride}}
    for: {carbonation: ehe08.limit_state.check, chloride: ehe08.limit_state.check}
    keys:
      lifetime_factor: {is: number, title: Safety factor on the life, symbol: "γ_{t}", min: 1, max: 10, example: "1.1",
         default: '1.1', source: [ehe08, 'Annex 9, 1'], review: {reference: default, kinder: lower}}
      critical_chloride: {is: random chloride, title: Critical chloride content, symbol: "C_{crit}", above: 0, max: 20, usual: [0.1, 8], example: 0.6 %,
         default: 0.6 % binder; 0.3 for prestressing steel, source: [ehe08, 'Annex 9, 1.2.2.2'],
         review: {reference: default, kinder: higher}}
