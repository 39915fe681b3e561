checks:
  fire: Fire resistance
  deflection: Deflection
  cracking: Cracking
  detailing: Detailing of reinforcement

targets: {rating: min, max_crack_width: max}

objects:
  spec:
    review: layout
    keys:
      national: {is: national}
  classes:
    review: condition
    keys:
      en206:
        list:
          choice: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4, XA1, XA2, XA3]
        example: "[XC4, XS1]"
        about: The classes of EN 206 and EN 1992-1-1.
  mix:
    keys:
      exposure_resistance:
        about: The classes of EN 1992-1-1:2023, one for carbonation and one for chloride. One that is left out is solved.
        example: "[XRC4, XRDS2]"
        review: {needs_a_check: true, plain: specified}
        list:
          choice: [XRC0.5, XRC1, XRC2, XRC3, XRC4, XRC5, XRC6, XRC7,
                   XRDS0.5, XRDS1, XRDS1.5, XRDS2, XRDS3, XRDS4, XRDS5, XRDS6, XRDS8, XRDS10]
  face:
    keys:
      abrasion: {choice: [XM1, XM2, XM3], title: Abrasion class, review: {needs_a_check: true}}
      uneven: {is: flag, title: Uneven surface, about: Such as exposed aggregate., review: fact}
      cast_against: {choice: [blinding, soil, formwork], about: "Prepared ground or blinding; soil; or a form or casing, which is the default but for a footing or a cast pile.", review: condition}
  element:
    keys:
      span: {is: length, symbol: L, min: 100, max: 200000, usual: [500, 40000], example: 8 m, about: "The shorter span of a two-way slab, the longer of a flat slab, and the clear height of a column or wall.",
         review: condition}
      span_ratio: {is: number, title: Longer over shorter span, min: 1, max: 100, example: "1.4", about: Of a slab supported on four edges.,
         review: fact}
      system:
        review: condition
        title: Structural system
        choice: [simply-supported, end-span, interior-span, flat-slab, cantilever]
        example: simply-supported
      redistribution: {is: number, title: Redistribution ratio, symbol: δ, min: 0.7, max: 1, example: "0.85",
         default: '1', source: [sldc], review: condition}
      tension_face: {is: text, example: soffit, about: The face next to the tension steel. The default is the one with the most cover.,
         default: the face with the most cover, source: [sldc], review: condition}
      slab_geometry: {is: flag, about: Whether construction leaves the bars undisturbed. The default is true for a slab.,
         default: true for a slab, source: [ec2, Table 4.3N],
         review: {reference: ec2.references.slab_geometry, kinder: either}}
      quality_control: {is: flag, title: Special quality control of the concrete, review: specified}
      crack_width: {is: length, title: Maximum crack width, symbol: "w_{max}", min: 0.02, max: 1, example: 0.2 mm,
         about: "The project's own limit. A clause binds it, and the check of `cracking` uses it where it is the tighter.", review: specified}
      web_thickness: {is: length, min: 20, max: 5000, example: 120 mm, about: "Of an I-beam, for fire.", review: specified}
  loads:
    keys:
      line:
        about: A uniform load; on a slab, that of a strip as wide as its section.
        required: [permanent, variable]
        review: {needs_a_check: true}
        keys:
          permanent: {is: line_load, title: Permanent load, symbol: "g_{k}", above: 0, max: 1e5, example: 8.65 kN/m}
          variable: {is: line_load, title: Variable load, symbol: "q_{k}", min: 0, max: 1e5, example: 3.6 kN/m}
      design_moment: {is: moment, symbol: "M_{Ed}", above: 0, max: 1e7, example: 250 kNm, about: "Replaces the factored loads, unless they give more.",
         review: {needs_a_check: true}}
      psi2: {is: ratio, title: Quasi-permanent share of the variable load, symbol: "ψ_{2}", min: 0, max: 1, example: "0.3",
         default: '0.3', source: [ec2-notes], review: {reference: default, kinder: lower}}
  reinforcement:
    keys:
      spacing: {is: length, title: Bar spacing, symbol: s, min: 10, max: 2000, example: 150 mm, review: specified}
      area: {is: area, title: Tension steel provided, symbol: "A_{s}", min: 1, max: 1e7, example: 1257 mm2,
         review: {reference: ec2.references.area_of_the_bars, kinder: higher}}
      required_area: {is: area, title: Tension steel required, symbol: "A_{req}", min: 1, max: 1e7, example: 1220 mm2,
         review: {reference: ec2.references.area_for_the_loads, kinder: lower}}
      compression:
        about: Compression steel.
        review: specified
        keys:
          area: {is: area, title: Compression steel provided, symbol: "A′_{s}", min: 0, max: 1e7, example: 402 mm2}
          required_area: {is: area, title: Compression steel required, symbol: "A′_{req}", min: 0, max: 1e7, example: 356 mm2}
          depth: {is: length, title: Depth of the compression steel, symbol: d′, min: 5, max: 1000, example: 45 mm}
      secondary_area: {is: area, title: Secondary steel, min: 1, max: 1e6, example: 250 mm2, about: In the slab's strip.,
         review: specified}
      secondary_spacing: {is: length, title: Spacing of the secondary steel, min: 10, max: 2000, example: 300 mm,
         review: specified}
      min_diameter: {is: length, title: Smallest main bar, min: 1, max: 200, usual: [4, 60], example: 16 mm,
         about: "For fire, where the main bars differ. `diameter` is then the largest.", review: fact}
      bundle: {is: integer, title: Bars in a bundle, symbol: "n_{b}", min: 1, max: 4, example: 2, review: fact}
      tendon:
        review: fact
        choice: [strand, plain-wire, indented-wire, round-duct, rectangular-duct]
        example: strand
        about: For prestressing steel. `diameter` is that of the duct, or its longer side.
      duct_height: {is: length, title: Shorter side of the duct, min: 5, max: 200, example: 25 mm, review: fact}

  national:
    about: Nationally determined parameters of EN 1992. What is left out takes the recommended value.
    keys:
      annex: {is: text, pattern: "[a-z][a-z0-9-]{0,30}", title: National annex, example: de, review: condition,
              about: "`de`, `nl`, `fr`, `dk`, `se`, `no` or `it`, for the cover and the mix; or `xx`, for a code of your own named `ec2-xx`."}
      name: {is: text, title: National parameters, example: UK National Annex (2009), about: "The set and its edition, as the report should name them. It is needed unless `annex` is stated.",
         review: descriptive}
      cover_deviation: {is: length, title: Allowance for deviation, symbol: "Δc_{dev}", min: 0, max: 50, example: 10 mm,
         default: 10 mm or that of the annex, source: [ec2, 4.4.1.3], review: {reference: default, kinder: lower}}
      safety_addition: {is: length, title: Additive safety element, symbol: "Δc_{γ}", min: 0, max: 50, example: 0 mm,
         default: 0 mm, source: [ec2, 4.4.1.2], review: {reference: default, kinder: lower}}
      stainless_reduction: {is: length, title: Reduction for stainless steel, symbol: "Δc_{st}", min: 0, max: 50, example: 0 mm,
         default: 0 mm, source: [ec2, 4.4.1.2], review: {reference: default, kinder: higher}}
      coating_reduction: {is: length, title: Reduction for added protection, symbol: "Δc_{add}", min: 0, max: 50, example: 0 mm,
         default: 0 mm, source: [ec2, 4.4.1.2], review: {reference: default, kinder: higher}}
      against_blinding: {is: length, title: Minimum cover against blinding, symbol: "k_{1}", min: 0, max: 200, example: 40 mm,
         default: 40 mm, source: [ec2, 4.4.1.3], review: {reference: default, kinder: lower}}
      against_soil: {is: length, title: Minimum cover against soil, symbol: "k_{2}", min: 0, max: 200, example: 75 mm,
         default: 75 mm, source: [ec2, 4.4.1.3], review: {reference: default, kinder: lower}}
      base_class: {is: integer, title: Structural class for 50 years, min: 1, max: 6, example: 4,
         default: '4', source: [ec2, 4.4.1.2], review: {reference: default, kinder: lower}}
      reinforcing_cover: {is: cover-table, review: layout}
      prestressing_cover: {is: cover-table, review: layout}
      crack_width:
        about: The maximum crack width in each class.
        default: 0.4 mm in X0 and XC1; else 0.3 mm
        source: [ec2, Table 7.1N]
        review: {reference: default, kinder: higher}
        keys: {X0: &w {is: length, title: Maximum crack width, symbol: "w_{max}", min: 0.02, max: 1, example: 0.3 mm},
               XC1: *w, XC2: *w, XC3: *w, XC4: *w, XD1: *w, XD2: *w, XD3: *w, XS1: *w, XS2: *w, XS3: *w}
      alpha_cc: {is: number, title: Coefficient for long-term effects, symbol: "α_{cc}", min: 0.8, max: 1, example: "0.85",
         default: '1', source: [ec2, 3.1.6], review: {reference: default, kinder: higher}}
      gamma_c: {is: number, title: Partial factor on concrete, symbol: "γ_{c}", min: 1, max: 2, example: "1.5",
         default: '1.5', source: [ec2, 2.4.2.4], review: {reference: default, kinder: lower}}
      gamma_s: {is: number, title: Partial factor on steel, symbol: "γ_{s}", min: 1, max: 2, example: "1.15",
         default: '1.15', source: [ec2, 2.4.2.4], review: {reference: default, kinder: lower}}
      gamma_g: {is: number, title: Partial factor on permanent load, symbol: "γ_{G}", min: 1, max: 2, example: "1.35",
         default: '1.35', source: [en1990, Table A1.2(B)], review: {reference: default, kinder: lower}}
      gamma_q: {is: number, title: Partial factor on variable load, symbol: "γ_{Q}", min: 1, max: 2, example: "1.5",
         default: '1.5', source: [en1990, Table A1.2(B)], review: {reference: default, kinder: lower}}
      steel_factor_cap: {is: number, title: Cap on the steel factor, min: 1, max: 10, example: "1.5", about: The standard sets none.,
         review: {reference: {value: '1.5', source: [ec2-notes]}, kinder: higher}}
  cover-table:
    about: "The minimum cover for durability in each class: six values, for S1 to S6."
    review: {reference: default, kinder: lower}
    keys: {X0: &c {list: {is: length, min: 0, max: 200}}, XC1: *c, XC2: *c, XC3: *c, XC4: *c,
           XD1: *c, XD2: *c, XD3: *c, XS1: *c, XS2: *c, XS3: *c}

methods:
  en206:
    about: Mix limits for the zone's EN 206 exposure classes.
    traits: {limits_mix_only: true, accepted_by: en206, layout: en206, cross_checks: {leaching: 3}}
    for: {carbonation: &e en206.mix_limits.check, chloride: *e, freeze-thaw: *e, scaling: *e, sulfate: *e, chemical: *e, leaching: *e}
    keys:
      measures: {list: {is: text}, about: Measures of the national annex that the design claims., review: specified}
  ec2:
    about: Cover, fire, required steel, deflection, cracking and detailing by Eurocode 2.
    traits: {tabulates_cover: true, cross_checks: {capacity: 1, deflection: 1, cracking: 1, detailing: 1},
             usual_inputs: ec2.references.mildest_member, accepted_by: en206, layout: en206,
             bends: [capacity, deflection, cracking, detailing],
             # Bars that lie too deep weaken a member, which no clause on the cover would show.
             as_built: {capacity: &built [cover, strength, cube_strength], deflection: *built, cracking: *built,
                        fire: [], detailing: []}}
    for: {carbonation: ec2.cover.check, chloride: ec2.cover.check, fire: ec2.fire.check, capacity: ec2.bending.check,
          deflection: ec2.deflection.check, cracking: ec2.cracking.check, detailing: ec2.detailing.check}
    keys:
      cover_deviation: {is: length, title: Allowance for deviation, symbol: "Δc_{dev}", min: 0, max: 50, example: 10 mm,
         default: the national value, source: [ec2, 4.4.1.3], review: specified}
      cover_control:
        review: specified
        choice: [measured, rejection]
        about: "Cover: `measured` allows a deviation down to 5 mm, and `rejection` of faulty members down to 0."
      measures: {list: {is: text}, about: "Cover: measures of the national annex that the design claims.", review: specified}
      coated: {is: flag, title: Added protection, about: "Cover: takes the national reduction for a coating.",
         review: specified}
      rating:
        review: {needs_a_check: true}
        choice: [R30, R60, R90, R120, R180, R240, REI30, REI60, REI90, REI120, REI180, REI240,
                 EI30, EI60, EI90, EI120, EI180, EI240]
        title: Fire resistance
        example: R60
        about: Fire.
      faces: {list: {is: text}, title: Faces exposed to fire, about: "Fire: the default is all.",
         default: all, source: [sldc], review: {reference: ec2.references.heated_faces, kinder: either}}
      sides: {list: {is: text}, title: Side faces, about: "Fire: where a beam's corner bars need 10 mm more. The default is all.",
         default: all, source: [sldc], review: {reference: ec2.references.side_faces, kinder: either}}
      load_ratio: {is: ratio, title: Load ratio in fire, symbol: "μ_{fi}", above: 0, max: 0.7, example: "0.5",
         about: "Fire: a column's or wall's load in the fire, over its resistance when cold.",
         default: "0.7", source: [sldc], review: condition}
      effective_length: {is: length, title: Effective length in fire, symbol: "l_{0,fi}", min: 500, max: 30000, example: 2.5 m,
         about: "Fire: of a column.", default: the `span` or 3 m, source: [ec2-fire, Table 5.2a], review: condition}
      one_side: {is: flag, title: Heated on one side only, about: "Fire: of a column or wall.",
         default: true for a wall rated REI, source: [sldc], review: condition}
      web_class: {choice: [WA, WB, WC], about: "Fire: the default is the most severe.",
         default: the most severe, source: [sldc], review: {reference: default, kinder: either}}
      add_deviation: {is: flag, title: Deviation added to the fire cover, about: "Fire: adds Δc_dev, which the standard does not.",
         review: fact}
      approach: {choice: [tables, calculated], about: "Deflection and cracking: the default is tables.",
         default: tables, source: [sldc],
         review: {reference: ec2.references.capped_steel_factor, kinder: either, when_absent: true}}
      partitions: {is: flag, title: Supports brittle partitions, about: "Deflection: the default is true.",
         default: 'true', source: [sldc], review: {reference: default, kinder: either}}
      creep: {is: number, title: Creep coefficient, symbol: "φ_{∞}", min: 0, max: 10, usual: [0.5, 5], example: "2.5",
         review: {reference: {value: '1.4', source: [ec2, 'Annex B, C40/50 loaded at 28 days in 80 % humidity']}, kinder: lower, needs_a_check: true}}
      shrinkage: {is: ratio, title: Shrinkage strain, symbol: "ε_{cs}", min: 0, max: 0.002, example: "0.0004",
         review: {reference: {value: '0.00024', source: [ec2, 'Table 3.2, C40/50 at 80 % humidity']}, kinder: lower, needs_a_check: true}}
      early_share:
        {is: ratio, title: Permanent load acting before the partitions, symbol: "k_{e}", min: 0, max: 1, example: "0.6",
         about: "Calculated deflection: the default is none.",
         default: '0', source: [sldc], review: {reference: default, kinder: higher}}
      steel_stress: {is: stress, symbol: "σ_{s}", above: 0, max: 700, example: 240 MPa, about: "Cracking: under the quasi-permanent load.",
         review: {reference: default, kinder: lower, optional: true}}
      restraint: {is: flag, title: Cracking by restraint, about: "Cracking by tables: pure tension from restraint, not load.",
         review: {reference: ec2.references.load_without_restraint, kinder: either}}
      peak_moment: {is: flag, title: Zone of maximum moment, about: "Spacing of slab bars: the default is true.",
         default: 'true', source: [sldc], review: {reference: default, kinder: either}}
