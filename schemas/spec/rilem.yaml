mechanisms:
  surface-deterioration: Surface deterioration
  ice-abrasion: Abrasion by ice
  crack-corrosion: Corrosion at cracks

targets: {lifetime_factor: min, safety_class: max}

objects:
  site:
    keys:
      frost_class: {choice: [very-hard, hard, moderate, favourable], example: hard, about: "RILEM Report 14, Table 8.1.",
         review: {implies: [freeze-thaw, scaling], unless: favourable, reaches: weather}}
      frost_coefficient:
        {is: number, title: Environmental coefficient of frost, symbol: "c_{env}", above: 0, max: 1000, usual: [1, 160],
         example: "60", about: In place of the class's severe end.,
         default: the severe end of the class, source: [rilem14, Table 8.1],
         review: {reference: rilem.references.environment, kinder: lower, implies: [freeze-thaw, scaling], above: 20, reaches: weather}}
      surface_class: {choice: [very-hard, hard, normal, favourable], example: normal, about: "RILEM Report 14, Table 8.2.",
         review: {implies: [surface-deterioration], unless: favourable, reaches: weather}}
      surface_coefficient:
        {is: number, title: Environmental coefficient of weathering, symbol: "c_{env}", above: 0, max: 5e6,
         usual: [100, 500000], example: "5000", about: In place of the class's severe end.,
         default: the severe end of the class, source: [rilem14, Table 8.2],
         review: {reference: rilem.references.environment, kinder: lower, implies: [surface-deterioration], above: 1000, reaches: weather}}
      ice:
        about: Drifting ice.
        required: [drift]
        review: {implies: [ice-abrasion], reaches: waterline}
        keys:
          drift: {is: drift, title: Movement of the ice, symbol: v, above: 0, max: 20000, example: 10 km/year, review: fact}
          wear:
            default: loosening
            source: [rilem14, 8.4.2]
            review: {reference: default, kinder: either}
            title: Kind of wear
            choice: [loosening, bonded, protruding, paste]
            about: Stones loosened by frost (the default), bonded, loosened by impacts as they protrude; or cement stone alone.
          impacts: {is: number, title: Impacts in a year, symbol: "n_{s}", min: 1, max: 1e12, example: "10000",
             review: fact}
      corrosion_rate:
        {is: rate, title: Rate of corrosion, symbol: r, above: 0, max: 2, usual: [0.0001, 0.2], example: 12 um/year,
         about: "Of depassivated steel in uncracked concrete, in place of the tables.",
         default: by humidity or class, source: [rilem14, Table 8.6],
         review: {reference: default, kinder: lower}}
      concrete_humidity:
        {is: percent, title: Relative humidity in the concrete, min: 50, max: 99, example: 90 %,
         about: "For RILEM Table 8.6. The default is 95 % in the rain, and 90 % under shelter.",
         default: 95 % in the rain; 90 % under shelter, source: [rilem14, 8.5.4],
         review: {reference: default, kinder: either}}
      climate:
        title: Temperature coefficient
        symbol: "c_{T}"
        example: Helsinki
        about: The c_T of RILEM eq. 8.30, or a city of Table 8.7. The default is 1, which is for 20 °C.
        default: '1'
        source: [rilem14, eq. 8.30]
        review: {reference: rilem.references.climate, kinder: lower}
        either: [{is: number, above: 0, max: 10}, {choice: [Sodankylä, Helsinki, Amsterdam, Madrid]}]
      crack_corrosion:
        title: Rate of corrosion at cracks
        symbol: r
        example: 0.03 mm/year
        about: A rate, or one of the conditions of RILEM section 8.5.4.
        review: {reference: rilem.references.crack_corrosion, kinder: lower, implies: [crack-corrosion], reaches: weather}
        either:
          - {is: rate, above: 0, max: 2, usual: [0.0005, 0.3]}
          - {choice: [carbonation-wet, carbonation-dry, chloride-saturated, chloride-wet, chloride-dry]}
      wetting_cycle:
        about: For Bakker's model of carbonation.
        required: [dry, wet, moisture_difference]
        review: fact
        keys:
          dry: {is: years, title: Drying period, symbol: "t_{dry}", min: 0.0001, max: 1, example: 20 days}
          wet: {is: years, title: Wetting period, symbol: "t_{wet}", min: 0, max: 1, example: 5 days}
          moisture_difference: {is: density, symbol: "ΔC_{v}", above: 0, max: 0.1, example: 0.005 kg/m3}
  mix:
    keys:
      air_entrained: {is: flag, about: "For Häkkinen's model. The default is true from 4 % of air.",
         default: true from 4 % of air, source: [rilem14, Table 8.4], review: {clause: exactly}}
      curing_coefficient: {is: number, symbol: "c_{cur}", min: 0.78, max: 1.25, example: "1", about: In place of `curing` in RILEM eq. 8.4.,
         review: {clause: at most}}
      hakkinen:
        about: The parameters of Häkkinen's model, for a binder that Table 8.5 lacks.
        required: [a, b]
        default: by binder
        source: [rilem14, Table 8.5]
        review: {reference: default, kinder: lower, clause: at most, describes: carbonation resistance, mechanism: carbonation}
        keys:
          a: {is: number, title: Binder factor of the carbonation rate, symbol: a, above: 0, max: 1e5, example: "360"}
          b: {is: number, title: Binder exponent of the carbonation rate, symbol: b, min: -4, max: 0, example: "-1.2"}
      diffusion_coefficient:
        {is: random diffusion, title: Apparent chloride diffusion coefficient, symbol: D, min: 1e-16, max: 1e-9,
         usual: [5e-14, 5e-11], example: 1e-12 m2/s, about: "A constant one, for the RILEM methods.",
         default: 1e-11 m2/s, source: [rilem14, 8.5.3],
         review: {clause: diffusion, describes: chloride transport, mechanism: chloride}}
      co2_diffusion: {is: diffusion, title: Diffusion coefficient of CO₂, symbol: "D_{c}", min: 1e-12, max: 1e-4, usual: [1e-10, 1e-6], example: 2e-8 m2/s,
         review: {clause: at most, describes: carbonation resistance, mechanism: carbonation}}
      co2_binding: {is: density, title: CO₂ bound by the concrete, symbol: a, min: 1, max: 1000, example: 100 kg/m3,
         review: {clause: at least}}
      vapour_diffusion: {is: diffusion, title: Diffusion coefficient of water vapour, symbol: "D_{v}", min: 1e-12, max: 1e-4, usual: [1e-9, 1e-5], example: 1e-6 m2/s,
         review: {clause: at most}}
      evaporable_water: {is: density, symbol: b, min: 1, max: 300, example: 40 kg/m3, review: {clause: at least}}
      oxygen_permeability: {is: permeability, symbol: "K_{O}", min: 1e-21, max: 1e-12, example: 1e-16 m2, about: At 60 % relative humidity.,
         review: {clause: at most, describes: carbonation resistance, mechanism: carbonation}}
      alkali_content: {is: density, title: Alkaline content, symbol: "c_{a}", min: 10, max: 2000, example: 400 kg/m3, about: "CaO in the cement matrix, for Parrott's model.",
         review: {clause: at least}}
      paste_fraction:
        {is: ratio, title: Volume share of cement stone, symbol: "p′", above: 0, max: 1, usual: [0.3, 0.7], example: "0.5",
         about: With aggregate up to 4 mm. The default is the severe end of 0.4 to 0.6.,
         default: "0.4 or 0.6, the severe end", source: [rilem14, 8.4.2], review: {clause: exactly}}
      stones:
        about: The coarse aggregate, for RILEM eq. 8.8.
        review: specified
        list:
          required: [share, radius]
          keys:
            share: {is: ratio, above: 0, max: 1, example: "0.2", about: Of the concrete's volume.}
            radius: {is: length, min: 1, max: 100, example: 8 mm}
      impacts_to_loosen: {is: number, title: Number of impacts that loosen a stone, symbol: "n_{1}", min: 2, max: 1e12, example: "1000",
         review: {clause: at least}}

  rilem-options:
    keys:
      model:
        default: hakkinen; erf
        source: [rilem14, 8.5.3]
        review: {reference: default, kinder: either, optional: true}
        choice: [hakkinen, schiessl, bakker, parrott, erf, parabola]
        about: The first four are for carbonation (default hakkinen), the last two for chloride (default erf).
      exponent: {is: number, title: Exponent of time, symbol: n, min: 0.1, max: 1, example: "0.5", about: For Parrott's model.,
         review: {reference: {value: '0.5', source: [rilem14, 8.5.3]}, kinder: lower}}
      critical_chloride: {is: random chloride, title: Critical chloride content, symbol: "C_{crit}", above: 0, max: 20, usual: [0.1, 8], example: 0.4 %,
         default: 0.4 % binder; 0.2 for prestressing steel, source: [rilem14, 8.5.3],
         review: {reference: default, kinder: higher}}
      propagation_to:
        default: cracking for carbonation; else none
        source: [rilem14, 8.5.2]
        review: {reference: default, kinder: either, optional: true}
        title: End of the propagation period
        choice: [none, cracking, radius-loss]
        about: The default is cracking for carbonation, except under rilem-stochastic, and none for chloride.
      max_corrosion: {is: length, title: Maximum depth of corrosion, symbol: "s_{max}", above: 0, max: 30, example: 0.1 mm,
         review: {reference: rilem.references.allowed_corrosion, kinder: higher}}
      min_diameter: {is: length, title: Minimum final diameter, symbol: "φ_{min}", min: 0, max: 200, example: 12 mm, about: At cracks.,
         review: {reference: rilem.references.allowed_corrosion, kinder: lower}}
      residual_cover:
        {is: length, title: Minimum final cover, symbol: "c_{min}", min: 0, max: 200, example: 20 mm,
         about: What must remain after a loss of concrete. The default is 20 mm.,
         default: 20 mm, source: [rilem14, 6.3.2], review: {reference: default, kinder: lower}}
      influence_depth:
        {is: length, title: Depth of frost influence, symbol: H, min: 1, max: 1000, example: 50 mm,
         about: Draws the strength of the frost-damaged edge zone (eq. 8.1)., review: descriptive}

  target-options:
    keys:
      target_beta: {is: number, title: Target reliability index, symbol: "β_{t}", above: 0, max: 5, usual: [0.5, 4.8], example: "1.28",
         default: "1.28, or that of the safety class", source: [rilem14, 4.2.2],
         review: {reference: default, kinder: lower, needs_a_check: true}}

  scatter-options:
    keys:
      cov: {is: ratio, title: Coefficient of variation of the degradation, symbol: ν, min: 0.01, max: 3, usual: [0.1, 1.5], example: "0.6",
            default: '0.6', source: [rilem14, 5.3.3],
            review: {reference: {value: '0.6', source: [rilem14, 5.3.3]}, kinder: lower}}

  factor-options:
    like: [scatter-options]
    keys:
      safety_class: {choice: [1, 2], about: "RILEM Table 6.2: 1 (the default) where a failure is serious, else 2.",
         default: '1', source: [rilem14, Table 6.2], review: {reference: default, kinder: either}}
      lifetime_factor:
        title: Lifetime safety factor
        symbol: "γ_{t}"
        example: computed
        about: "A number; `table` (Table 6.2); `computed` (eq. 5.10, or 5.23 if combined); or `lognormal` (eq. 5.12)."
        default: table
        source: [rilem14, Table 6.2]
        review: {reference: rilem.references.lifetime_factor, kinder: lower, when_absent: true}
        either: [{is: number, min: 1, max: 100}, {choice: [table, computed, lognormal]}]

  member-options:
    like: [factor-options]
    keys:
      ordinary_diameter:
        {is: length, title: Bar diameter of the ordinary design, symbol: "φ_{ord}", min: 1, max: 200, usual: [6, 60], example: 20 mm,
         about: "The default is the stated diameter, less what corrodes.", review: fact}
      ordinary_width:
        {is: length, title: Width of the ordinary design, symbol: "b_{ord}", min: 20, max: 50000, example: 300 mm,
         about: Of a beam. The default follows from the stated width., review: fact}
      residual_cover:
        {is: length, title: Minimum final cover to the main bars, symbol: "C_{min}", min: 0, max: 200, example: 20 mm,
         default: 20 mm, source: [rilem14, 6.3.2], review: {reference: default, kinder: lower}}
      residual_hoop: {is: length, title: Minimum final hoop diameter, symbol: "φ_{w,min}", min: 0, max: 50, example: 0 mm,
         default: 0 mm, source: [rilem14, 6.3.2], review: {reference: default, kinder: lower}}
      modular_ratio: {is: number, symbol: "α_{e}", min: 2, max: 40, example: "6",
         default: from the cube strength, source: [sldc], review: {reference: default, kinder: either}}

methods:
  rilem-deterministic:
    about: The mean service life against the target.
    traits: {is_model: true, cover_loss: rilem.mechanisms.cover_loss}
    for: {chloride: &d rilem.mean_life.deterministic, carbonation: *d, freeze-thaw: *d, scaling: *d,
          surface-deterioration: *d, ice-abrasion: *d, crack-corrosion: *d}
    like: [rilem-options]
  rilem-safety-factor:
    about: The mean service life against the target times a lifetime safety factor.
    traits: {is_model: true, cover_loss: rilem.mechanisms.cover_loss}
    for: {chloride: &f rilem.mean_life.with_safety_factor, carbonation: *f, freeze-thaw: *f, scaling: *f,
          surface-deterioration: *f, ice-abrasion: *f, crack-corrosion: *f}
    like: [rilem-options, target-options, factor-options]
    keys:
      limit_state: {choice: [serviceability, ultimate], about: The default is serviceability.,
         default: serviceability, source: [rilem14, 5.3.2], review: {reference: default, kinder: either}}
      principle: {choice: [separated, combined], title: Safety principle, about: The default is separated.,
         default: separated, source: [rilem14, 5.3.2], review: {reference: default, kinder: either}}
      margin_reduction:
        {is: ratio, title: Reduction of the safety margin, symbol: "m_{Θ}", min: 0.001, max: 0.999, example: "0.5",
         about: "The structure's own m, which the combined principle needs.", review: fact}
  rilem-stochastic:
    about: A normal resistance against a normal degradation.
    traits: {is_model: true, cover_loss: rilem.mechanisms.cover_loss, cross_checks: {carbonation: 3}}
    for: {chloride: &s rilem.stochastic.normal, carbonation: *s, freeze-thaw: *s, scaling: *s,
          surface-deterioration: *s, ice-abrasion: *s, crack-corrosion: *s}
    like: [rilem-options, target-options, scatter-options]
  rilem-lognormal:
    about: A lognormal service life, with its scatter from that of the inputs.
    traits: {is_model: true, cover_loss: rilem.mechanisms.cover_loss}
    for: {chloride: &l rilem.stochastic.lognormal, carbonation: *l, freeze-thaw: *l, scaling: *l,
          surface-deterioration: *l, ice-abrasion: *l, crack-corrosion: *l}
    like: [rilem-options, target-options]
    keys:
      scatter:
        about: Coefficients of variation. The cover and chloride contents carry their own.
        default: 0.2 to 0.5
        source: [rilem14, Table 4.2]
        review: {reference: default, kinder: lower}
        keys:
          environment: &cov {is: ratio, min: 0, max: 3, usual: [0.01, 1.5], example: "0.5"}
          air: *cov
          strength: *cov
          material: *cov
          corrosion_rate: *cov
          diameter: *cov
  rilem-markov:
    about: A Markov chain of condition states, fitted to the degradation curve.
    traits: {is_model: true, cover_loss: rilem.mechanisms.cover_loss}
    for: {chloride: &m rilem.markov.check, carbonation: *m, freeze-thaw: *m, scaling: *m,
          surface-deterioration: *m, ice-abrasion: *m, crack-corrosion: *m}
    like: [rilem-options, target-options]
    keys:
      curve: {choice: [linear, quadratic, square-root], title: Reference curve, about: The default is the model's own shape.,
         default: the model's own shape, source: [rilem14, appendix], review: {reference: default, kinder: either}}
  rilem-separated:
    about: The ordinary design of a column or beam, enlarged by what it will lose.
    traits: {is_model: true, bends: [capacity], as_built: {capacity: [cover, strength, cube_strength]}}
    for: {capacity: rilem.member.check}
    like: [member-options]
  rilem-combined:
    about: A column or beam designed for its state at the end of the design life.
    traits: {is_model: true, bends: [capacity], as_built: {capacity: [cover, strength, cube_strength]}}
    for: {capacity: rilem.member.check}
    like: [member-options]
    keys:
      max_margin_reduction:
        {is: ratio, title: Maximum reduction of the safety margin, symbol: "m_{max}", min: 0.01, max: 0.99, example: "0.7",
         about: "The m for which a `computed` factor is derived. The default is 0.7.",
         default: '0.7', source: [rilem14, eq. 6.13], review: {reference: default, kinder: higher}}
