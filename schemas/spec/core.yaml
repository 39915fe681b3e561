# The skeleton of the spec language. Each method's fragment adds the keys that it reads.
mechanisms:
  chloride: Chloride-induced corrosion
  carbonation: Carbonation-induced corrosion
  freeze-thaw: Freeze-thaw damage
  scaling: Salt scaling
  sulfate: Sulfate attack
  chemical: Chemical attack
  aar: Alkali-aggregate reaction
  def: Delayed ettringite formation
  leaching: Leaching

# Inputs that say what a check aims at, and whether each is a minimum or a maximum.
targets: {target_beta: min, required_life: min}

objects:
  spec:
    about: A service-life design.
    required: [sldc, project, structures]
    review: layout
    keys:
      sldc: {is: integer, min: 1, max: 2, example: 2, about: "The format version. In format 2, an open finding fails the build."}
      include:
        list: {is: text}
        about: Files of shared site data, zones, mixes, mitigations, national parameters, a scenario, the choices and clauses of the specification, protections, partial factors,
          rules of acceptance, requirements or codes.
      project: {is: project, example: "{name: My bridge}"}
      report: {is: report}
      site: {is: site}
      zones: {named: {is: zone}, about: "Exposure zones, by name."}
      mixes: {named: {is: mix}, about: "Concrete mixes, by name."}
      mitigation: {is: mitigation}
      structures: {named: {is: structure}, about: "Structures, by name."}

  project:
    about: What the report says about the project.
    required: [name]
    review: descriptive
    keys:
      name: {is: text, example: Harbour bridge, about: The title of the report.}
      location: {is: text, about: Where the structure stands.}
      client: {is: text, about: Whom the report is for.}
      description: {is: text, about: A paragraph that introduces the project.}
      units: {choice: [si, us], about: How reports print. Input may mix both. The default is si.}
      document:
        about: Document control, for the cover, which has a place for each of the three to sign.
        keys:
          number: {is: text, title: Document number}
          revision: {is: text}
          date: {is: text, about: Printed as written.}
          prepared_by: {is: text}
          checked_by: {is: text}
          approved_by: {is: text}
          revisions:
            about: The history of the document, the oldest first.
            list:
              required: [revision]
              keys:
                revision: {is: text, example: A}
                date: {is: text, about: Printed as written.}
                description: {is: text, example: Issued for tender}
                prepared_by: {is: text}
                checked_by: {is: text}
                approved_by: {is: text}

  report:
    about: The look of the report, and the author's own content.
    review: descriptive
    keys:
      paper: {choice: [A4, Letter], about: "The default is A4, or Letter with US units."}
      logo: {is: file, about: "A PNG, JPEG or SVG image for the cover."}
      css: {is: file, about: A style sheet applied after the built-in one.}
      word_template: {is: file, about: "A .docx or .dotx file. The Word documents take its styles, page, headers and footers."}
      narrative:
        about: Text and drawings, each placed in a section of the report.
        list:
          required: [section]
          keys:
            section:
              choice: [requirements, exposure, mitigation, results, concrete, steel, quality, assumptions]
              example: exposure
              about: The section that this follows.
            title: {is: text, about: A heading.}
            text: {is: text, about: Plain text. A blank line starts a paragraph.}
            image: {is: file, about: "A PNG, JPEG or SVG drawing."}
            caption: {is: text, about: The caption of the drawing.}

  site:
    about: Conditions that hold for every zone, unless the zone states its own.
    keys:
      temperature:
        {is: random temperature, title: Mean yearly temperature, symbol: T, min: -60, max: 80, usual: [-8, 35],
         example: 11.5 degC, about: "The mean yearly temperature, and its scatter between years.",
         default: sd 2 K, source: [shrp2, Table 1-4], review: {reference: common.references.temperature, kinder: lower}}
      surface_chloride:
        {is: random chloride, symbol: "C_{s}", min: 0, max: 40, usual: [0.1, 12], example: 4 % binder,
         about: "The chloride content at the surface, or at the foot of the convection zone.",
         default: "lognormal, cov 0.5", source: [shrp2, Table 1-4],
         review: {reference: common.references.surface_chloride, kinder: lower, implies: [chloride], above: 0, reaches: outside}}
      humidity:
        {is: random percent, title: Relative humidity, symbol: RH, above: 0, max: 100, usual: [20, 100], example: 70 %,
         review: {reference: common.references.humidity, kinder: higher}}
      rain: {choice: [exposed, sheltered], example: exposed, about: Whether rain wets the surface.,
         review: {reference: common.references.rain_on_face, kinder: either}}

  zone:
    about: An exposure zone. It brings deterioration mechanisms to every face that lies in it.
    like: [site]
    keys:
      type:
        review: condition
        choice: [buried, submerged, groundwater, tidal, splash, direct-deicing, indirect-deicing, atmospheric, interior]
        example: atmospheric
        about: A preset of mechanisms, convection zone and ageing exponent. A zone that states its `classes` needs none.
      title: &title {is: text, pattern: ".{1,200}", example: Quay wall, about: What documents print in place of the name.,
         review: descriptive}
      description: {is: text, about: Where the zone lies., review: descriptive}
      mechanisms: {list: {is: mechanism}, about: "Replaces the preset's list of mechanisms for concrete.",
         default: those of the type, source: [shrp2, Tables 1-2 and 2-1], review: condition}
      excluded: {is: exclusions, about: "The mechanisms that are left out, each with its reason.", review: layout}
      classes: {is: classes, review: layout}
      colour: {is: text, pattern: "#[0-9a-f]{6}", example: '"#1f77b4"', about: The zone's colour in the report.,
         review: descriptive}

  classes:
    about: The zone's exposure classes under each standard.
    keys: {}

  mix:
    about: A concrete mix. Only what a method uses is required.
    shorthands: [air-with-tolerance]
    other_names: {rcpt: charge_passed}
    keys:
      title: *title
      description: {is: text, review: descriptive}
      binder:
        about: The binder, as shares of the whole or as masses. What is not fly ash, slag or silica fume is Portland cement.
        review: layout
        shorthands: [binder-by-mass]
        other_names: {ggbs: slag, ggbfs: slag, slag_cement: slag, pfa: fly_ash, microsilica: silica_fume}
        keys:
          content: {is: density, title: Binder content, symbol: B, min: 50, max: 1500, usual: [200, 650], example: 350 kg/m3,
             review: {clause: min-binder}}
          cement: {is: density, title: Mass of cement, min: 0, max: 1500, example: 460 lb/yd3,
             about: "With it, the additions are masses too, and the content is their sum."}
          fly_ash: {is: percent, symbol: FA, min: 0, max: 95, usual: [3, 70], example: 25 %, review: {clause: binder}}
          slag: {is: percent, symbol: SG, min: 0, max: 95, usual: [3, 95], example: 50 %, review: {clause: binder}}
          silica_fume: {is: percent, symbol: SF, min: 0, max: 50, usual: [1, 20], example: 7 %, review: {clause: binder}}
      cement:
        review: {clause: binder}
        about: >-
          The cement, by EN 197-1, ASTM C150, ASTM C595, or as MS or HS of ASTM C1157. Its full designation may be
          written, as `CEM III/A 42.5 N` or `Type IT(S25)(L10)(MS)`.
        example: CEM I
        choice: [CEM I, CEM II/A, CEM II/A-S, CEM II/A-D, CEM II/A-P, CEM II/A-Q, CEM II/A-V, CEM II/A-W, CEM II/A-T,
                 CEM II/A-L, CEM II/A-LL, CEM II/A-M, CEM II/B-S, CEM II/B-P, CEM II/B-Q, CEM II/B-V, CEM II/B-W,
                 CEM II/B-T, CEM II/B-L, CEM II/B-LL, CEM II/B-M, CEM III, CEM III/A, CEM III/B, CEM III/C,
                 CEM IV/A, CEM IV/B, CEM V, CEM V/A, CEM V/B,
                 Type I, Type II, Type I/II, Type III, Type V, Type IL, Type IS, Type IP, Type IT, MS, HS]
        other_names: {IL: Type IL, IS: Type IS, IP: Type IP, IT: Type IT, Type 1L: Type IL, Type II/V: Type V}
        pattern: '(\([A-Z-]{1,8}\))?[345]2[.,]5[NRL]?([-/]?(SR\d?|LH|NA|\(NA\)))*|(\(([SPL]?\d{1,2}|MS|HS|MH|LH|A)\))+'
      w_cm: {is: number, title: Water to binder ratio, symbol: w/b, min: 0.15, max: 1.5, usual: [0.25, 0.8], example: "0.40",
         review: {clause: max-w-cm}}
      strength:
        title: Cylinder strength
        symbol: "f_{ck}"
        example: 35 MPa
        about: The specified cylinder strength, or a class such as C35/45, which gives the cube strength too, or a grade such as M30, which gives only that.
        review: {clause: min-strength}
        either:
          - {is: stress, min: 1, max: 250, usual: [12, 110]}
          - {is: text, pattern: 'C ?\d{1,3} ?/ ?\d{1,3}|M ?[1-9]\d', example: C35/45}
      cube_strength: {is: stress, symbol: "f_{ck,cube}", min: 1, max: 250, usual: [15, 125], example: 45 MPa,
         review: {clause: min-cube-strength}}
      air: {is: percent, title: Air content, symbol: a, min: 0, max: 30, usual: [0.5, 10], example: 6 %,
            about: "The target. `6.5 ± 1.5 %` gives its tolerance too.", review: {clause: design-air}}
      air_tolerance: {is: percent, title: Tolerance on the air content, above: 0, max: 5, example: 1.5 %,
         default: that of `acceptance`, review: {clause: at most}}
      max_aggregate:
        {is: length, title: Largest aggregate, symbol: "d_{g}", min: 1, max: 200, usual: [8, 80], example: 20 mm,
         review: {clause: exactly}}
      initial_chloride:
        {is: random chloride, symbol: "C_{0}", min: 0, max: 10, usual: [0.005, 1], example: 0.1 % binder,
         about: The total (acid-soluble) chloride content of the fresh concrete.,
         default: 0.1 % binder in fib34; 0 in diffusion and RILEM, source: [shrp2, Table 1-4],
         review: {clause: total-chloride, implies: [chloride], above: 0.4}}
      density:
        {is: density, title: Density of the concrete, symbol: "ρ_{c}", min: 800, max: 6000, usual: [1600, 2700],
         example: 2300 kg/m3, about: Converts chloride contents by mass of concrete. The default is 2300 kg/m3.,
         default: 2300 kg/m3, source: [ehe08, 'Annex 9, 1.2.2.2'], review: {clause: exactly}}

  lifetime:
    keys:
      service_life:
        symbol: "t_{SL}"
        example: 75 years
        about: The target service life, in years or as a design working life category.
        review: {reference: common.references.service_life, kinder: lower}
        either:
          - {is: years, min: 1, max: 1000, usual: [5, 300]}
          - required: [category]
            keys:
              category: {is: integer, min: 1, max: 5, example: 4, about: "1 to 5, for 10, 25, 30, 50 and 100 years."}
      title: *title
      description: {is: text, review: descriptive}
      mitigation: {is: mitigation, review: layout}

  structure:
    like: [lifetime]
    review: layout
    keys:
      elements: {named: {is: element}, about: "The structure's elements, by name."}

  element:
    like: [lifetime]
    shorthands: [no-reinforcement]
    keys:
      type:
        review: condition
        choice: [slab, beam, column, wall, deck, pier, abutment, pile, footing, barrier, girder,
                 bearing, joint, railing, drain, cable, other]
        example: slab
        about: What kind of member it is.
      material:
        default: concrete
        source: [sldc]
        review: layout
        choice: [concrete, steel, product]
        about: The default is concrete. A product, such as a bearing, has `checks` and no faces.
      replaceable: {is: flag, about: Whether the element is meant to be replaced within the structure's life.,
         review: condition}
      mix: {either: [{is: text}, {is: mix-in-place}], example: fly-ash, review: layout,
            about: "The name of the element's mix; the mix itself; or `auto`, for the least concrete that the code allows."}
      precast: {is: flag, about: Brings delayed ettringite formation to every face., review: {plain: condition, brings: def}}
      mass_concrete: {is: flag, about: Brings delayed ettringite formation to every face., review: {plain: condition, brings: def}}
      reinforcement: {is: reinforcement, review: layout}
      cover: &cover
        {is: random length, auto: true, title: Nominal cover, symbol: c, above: 0, max: 500, usual: [10, 200], example: 50 mm,
         about: "The nominal cover to the outermost steel, with its scatter. That of an element holds for the faces that state none.
                 `auto` is the least that passes.",
         default: "normal, sd 6 mm", source: [shrp2, D2.5.1.1.5], review: specified}
      faces: {named: {is: face}, about: "The element's faces, by name.", review: layout}
      checks: {is: checks, review: layout}

  layer:
    about: Steel at one depth.
    keys:
      title: *title
      cover: *cover
      reinforcement: {is: reinforcement, review: layout}
      mitigation: {is: mitigation, review: layout}

  face:
    about: A surface of an element, in one exposure zone.
    like: [layer]
    shorthands: [two-zones]
    keys:
      zone: {is: text, example: splash, about: "The name of the zone. A steel plate may list one for each side.", review: layout,
             also: {type: array, minItems: 1, maxItems: 2}}
      description: {is: text, review: descriptive}
      facing:
        review: condition
        choice: [up, side, down]
        about: Which way the face looks. The default follows from a name such as `top` or `soffit`.
      milling:
        {is: length, title: Milling allowance, symbol: m, min: 0, max: 100, example: 0.5 in,
         about: Part of the cover that will be milled or worn away. No durability check counts it., review: fact}
      layers:
        review: layout
        named: {is: layer, required: [cover]}
        about: Further steel under this face, such as strand. Each layer is checked for corrosion.

  reinforcement:
    about: The steel of an element, or `none` for plain concrete. A face or layer may restate single keys.
    shorthands: [bar-sizes, grade-as-type]
    also: {const: none}
    keys:
      type:
        title: Steel
        choice: [carbon, epoxy, galvanized, a1035, stainless, prestressing, none]
        other_names: {black: carbon, uncoated: carbon, epoxy-coated: epoxy, epoxy coated: epoxy, galvanised: galvanized,
                      ASTM A1035: a1035, A615: carbon, A706: carbon, A775: epoxy, A767: galvanized, A955: stainless,
                      stainless-steel: stainless, stainless steel: stainless}
        example: stainless
        about: The default is uncoated carbon steel. The `grade` of a stainless steel may stand here.
        also: {type: [string, number], pattern: "\\d\\d"}
        default: carbon
        source: [sldc]
        review: condition
      grade:
        title: Grade of stainless steel
        choice: ["304", 304L, 304LN, "316", 316L, 316LN, "2205", "2304", XM-28, "1.4162", "1.4301", "1.4311", "1.4362",
                 "1.4401", "1.4404", "1.4429", "1.4436", "1.4462", "1.4501", "1.4529"]
        example: 316LN
        about: A clause names it. No model gives it credit without a `protection`.
        also: {type: number}
        review: specified
      diameter: {is: length, title: Bar diameter, symbol: φ, min: 1, max: 200, usual: [4, 60], example: 16 mm,
         about: 'A length, or a size such as `"#5"`, in quotes.',
         review: specified}
      links:
        {is: length, title: Link diameter, symbol: "φ_{w}", min: 0, max: 50, usual: [4, 25], example: 8 mm,
         about: The diameter of links or hoops. The cover is measured to them., review: specified}
      count: {is: integer, title: Number of bars, symbol: n, min: 1, max: 1000, example: 4, review: specified}
      yield_strength: {is: stress, symbol: "f_{yk}", min: 100, max: 2500, usual: [220, 700], example: 500 MPa,
         review: specified}

  method:
    review: layout
    keys:
      method: {is: text, about: The name of the method.}
      label: {is: text, pattern: '[\w .+-]{1,40}', example: strict, about: Tells apart two uses of one method.}

  random-variable:
    about: A random variable. What is left out takes the source's default.
    review: layout
    keys:
      mean: {is: text, about: "The mean, with its unit."}
      nominal: {is: text, about: The mean of a cover.}
      sd: {is: text, about: The standard deviation. 0 fixes the value.}
      cov: {is: ratio, min: 0, max: 3, usual: [0.005, 1.5], example: "0.2", about: The coefficient of variation.}
      tolerance:
        about: "Of a cover: 90 % of it lies within this, so sd = tolerance / 1.645. Of an unequal one, `minus` gives the sd."
        either:
          - {is: text}
          - {required: [plus, minus], keys: {plus: {is: text, example: 0.5 in}, minus: {is: text, example: 0.25 in}}}
      distribution: {choice: [normal, lognormal, beta, weibull, gamma, exponential, gumbel, uniform]}
      min: {is: text, about: The lower bound.}
      max: {is: text, about: The upper bound.}
      bounds:
        choice: [clip, truncate]
        about: A draw beyond a bound takes the bound's value (clip, the default) or is left out (truncate).

methods:
  governed_by:
    about: Holds only where the checks of another mechanism exist on the face and pass.
    for: {chloride: "", carbonation: "", freeze-thaw: "", scaling: "", sulfate: "", chemical: "", aar: "", def: "",
          leaching: "", surface-deterioration: "", ice-abrasion: "", crack-corrosion: ""}
    required: [governed_by]
    review: layout
    keys:
      governed_by: {is: mechanism, title: Governing mechanism, example: chloride}
      reason: {is: text, about: Why the one covers the other. Needed for an unusual pair.}
