mechanisms:
  steel-corrosion: Corrosion of structural steel
materials:
  steel: [steel-corrosion]
checks:
  product-life: Life of a replaceable product

objects:
  site:
    keys:
      ground:
        review: condition
        title: Ground or water
        example: undisturbed-soil
        about: The row of EN 1993-5, Tables 4.1 and 4.2.
        choice: [undisturbed-soil, polluted-soil, aggressive-soil, non-aggressive-fill, aggressive-fill, compacted-fill,
                 compacted-aggressive-fill, fresh-water, polluted-fresh-water, seawater-splash, seawater-tidal,
                 seawater-low-water, seawater-immersed]
      so2_deposition: {is: deposition, title: Deposition of sulfur dioxide, symbol: "P_{d}", min: 0, max: 5000, example: 4 mg/m2/day,
         about: The yearly mean., review: condition}
      chloride_deposition: {is: deposition, title: Deposition of chloride, symbol: "S_{d}", min: 0, max: 50000, example: 60 mg/m2/day,
         about: "The yearly mean, by the wet candle.", review: condition}
      aggressivity: {choice: [slight, moderate, extreme], example: moderate, about: The FDOT class of the ground.,
         review: condition}
  classes:
    review: condition
    keys:
      iso12944:
        title: Corrosivity category
        example: C4
        choice: [C1, C2, C3, C4, C5, C5-I, C5-M, CX, Im1, Im2, Im3, Im4]
  element:
    keys:
      thickness: &thickness {is: length, title: Thickness of the steel, symbol: "t_{0}", min: 0.3, max: 300, usual: [1, 100],
         example: 19 mm, about: Of steel when new., review: specified}
      required_thickness: &required {is: length, title: Thickness that strength requires, min: 0.1, max: 300, example: 10 mm,
         about: Of steel at the end of its life., review: {needs_a_check: true}}
  face:
    keys:
      thickness: *thickness
      required_thickness: *required
      back_zone: {is: text, example: backfill, about: "The zone on the other side of a steel plate. `zone: [front, back]` says the same.",
         review: layout}
      corrosion_allowance:
        {is: length, title: Corrosion allowance provided, min: 0, max: 100, example: 4 mm,
         about: "Sacrificial thickness of steel, both sides together.", review: specified}

methods:
  corrosion-allowance:
    about: Loss of steel over the service life, against the sacrificial thickness provided.
    for: {steel-corrosion: steel.allowance.check}
    keys:
      standard: {choice: [en1993-5, iso9224, fdot, fhwa], example: en1993-5, about: Whose figures to use., review: fact}
      rate:
        {is: rate, title: Loss per side, symbol: r, above: 0, max: 5, usual: [0.003, 0.5], example: 0.03 mm/year,
         about: "A rate of your own, in place of `standard`.",
         review: {reference: steel.references.corrosion_rate, kinder: lower}}
      sides: {is: integer, title: Sides exposed, symbol: n, min: 1, max: 2, about: The default is 2.,
         default: '2', source: [shrp2, Table 1-10], review: {reference: steel.references.sides, kinder: lower}}
      exponent: {choice: [upper, mean], title: Exponent of ISO 9224, about: "`upper` is B2, and `mean` is B1.",
         default: upper, source: [iso9224], review: {reference: default, kinder: either}}
      coating:
        about: A coating that keeps the steel whole at first. It gives its life in one of three ways, and is not renewed.
        review: layout
        keys:
          life: {is: years, title: Life of the coating, symbol: "t_{c}", above: 0, max: 200, example: 15 years,
             review: {reference: {value: 25 years, source: [iso12944-1, the start of the highest range]}, kinder: higher}}
          durability: &durability
            {choice: [L, M, H, VH], other_names: {low: L, medium: M, high: H, very-high: VH, very high: VH}, title: Durability range,
             example: H, about: By ISO 12944-1. The lower end of the range counts., review: specified}
          galvanizing: &zinc {is: length, title: Thickness of the zinc, symbol: z, min: 0.005, max: 0.5, usual: [0.02, 0.2],
             example: 85 µm, about: The mean coating., review: {reference: steel.references.zinc, kinder: higher}}
          sides: {choice: [front, both], title: Sides coated, about: The front is the side in the face's first zone., default: front,
             source: [sldc], review: specified}
  galvanizing:
    about: The life of a zinc coating to its first maintenance, against the life required of it.
    for: {steel-corrosion: steel.galvanizing.check}
    keys:
      thickness: {<<: *zinc, default: by the thickness of the steel, source: [iso1461, Table 3]}
      required_life: &required-life
        {is: years, title: Life required of the coating, min: 1, max: 1000, example: 25 years,
         about: The default is the element's service life.,
         default: the element's life, source: [sldc], review: {reference: steel.references.paint_life, kinder: lower}}
  cathodic-protection:
    about: Cathodic protection of steel under water or in the ground, with its design life and its maintenance.
    for: {steel-corrosion: steel.cathodic.check}
    review: specified
    keys:
      system: {choice: [galvanic, impressed-current], other_names: {sacrificial: galvanic}, title: Kind of protection}
      design_life: {is: years, title: Design life of the protection, min: 1, max: 200, example: 25 years,
         about: "Left out, it becomes a requirement.",
         review: {reference: {value: 50 years, source: [sldc]}, kinder: higher}}
      renewals: {is: integer, title: Renewals of the protection, symbol: "n_{r}", min: 0, max: 50, example: 3, about: The default is none.}
      survey_interval: {is: years, title: Time between surveys, min: 0.01, max: 10, example: 1 year}
  paint:
    about: The time to the full repaint of a coating system, against the life required of it.
    for: {steel-corrosion: steel.paint.check}
    keys:
      system: {choice: [inorganic-zinc, organic-zinc], title: Paint system, example: inorganic-zinc, review: specified}
      durability: *durability
      practical_life:
        {is: years, symbol: P, min: 1, max: 100, example: 18 years, about: "The time to the first touch-up, in place of the table's.",
         default: by system and category, source: [nace7422], review: {reference: default, kinder: higher}}
      required_life:
        {is: years, title: Life required of the paint, min: 1, max: 1000, example: 25 years,
         about: The default is the element's service life.,
         default: the element's life, source: [sldc], review: {reference: steel.references.paint_life, kinder: lower}}
  declared-life:
    about: The life that a supplier declares for a product, against the life required.
    traits: {as_built: {product-life: []}}
    for: {product-life: shrp2.products.declared_life}
    keys:
      life: {is: years, title: Declared life, min: 1, max: 1000, example: 50 years, about: "Left out, it becomes a requirement.",
         review: specified}
