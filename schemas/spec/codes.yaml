# The form of a deemed-to-satisfy code. Those in `specs/codes/` and a user's own have the same.
objects:
  spec:
    review: layout
    keys:
      codes: &codes {named: {is: code}, about: "Deemed-to-satisfy codes of your own. The name of each is a method."}
  requirements-file:
    review: layout
    keys:
      codes: *codes

  code:
    about: A deemed-to-satisfy code, as [tables](methods/own-code.md).
    required: [title, edition, tables]
    review: layout
    keys:
      title: {is: text, pattern: ".{1,80}", example: County bridge manual, about: How the report cites it.}
      edition: {is: text, pattern: ".{1,60}", example: "2024"}
      publication: {is: text, about: Its entry in the report's list of references.}
      about: {is: text, about: What it is for.}
      limits: {list: {is: text}, about: What it leaves out. The report prints each.}
      based_on: {is: text, example: aashto, about: "A shipped code, whose classes and tables it takes. A table of the same name is replaced."}
      without: {list: {is: text}, about: Tables of that code to leave out.}
      judges: {list: {is: mechanism}, example: "[chloride, carbonation]", about: The mechanisms for which it is a method.}
      chosen_by: {is: text, about: "For a shipped code that is no method itself: how a spec chooses it."}
      replaces: {list: {choice: [ec2, en206]}, about: "The methods whose limits the review need not apply as well, where it runs. With `classes_of: en206`, the default follows from its tables."}
      classes_of: {is: text, example: en206, about: "Another code's classes, in place of `classes`."}
      classes:
        about: Its own classes, the mildest first. A zone states them under the code's name.
        named:
          keys:
            about: {is: text}
            family: {is: text, example: frost, about: A zone has a class from each family that applies. The default is one family.}
            implies: {list: {is: mechanism}, about: One of these acts wherever the class is stated.}
      counts_as: {named: {is: text}, about: Classes that are looked up as another.}
      exposure:
        about: The classes that follow from a zone. In each family, the first rule that fits holds.
        list:
          required: [when]
          keys:
            when: {is: code-exposure, example: "{type: splash}"}
            gives: {is: text, about: The class of a zone that states none.}
            accepts: {list: {is: text}, about: The classes that such a zone may state. The default is `gives` and those after it.}
            source: {is: text, about: The place in the code.}
      measures:
        about: "What a design may claim with the method's option `measures`, by name. Each is a clause, worded to follow `shall`."
        named: {is: text, example: be cast in steel forms}
      longest_life: {is: years, min: 1, max: 1000, example: 100 years,
                     about: "A longer life is an error, unless a model checks the face too."}
      presumed_life: {is: years, min: 1, max: 1000, example: 75 years,
                      about: "For tables that name no life. A longer one is a gap, unless a model checks the face too. The default is 100 years."}
      cover_to: {choice: [outermost-steel, main-bars],
                 about: "With `main-bars`, links are looked up apart, and the main bars lie behind them. The default is the first."}
      bond: {choice: [eurocode], about: "Applies the cover for bond of EN 1992-1-1:2004, Table 4.2."}
      additions: {choice: [in-full, k-values], about: "How additions count towards the limits on the mix: in full (the default), or as in EN 206."}
      tables: {named: {is: code-table}, about: "Its tables, by name."}

  code-exposure:
    about: The zones that a rule is for. Every key must hold.
    review: layout
    keys:
      type: {list: {same_as: zone.type}, about: "`splash` takes in `tidal`."}
      acts: {is: mechanism, about: A mechanism of the zone.}
      seawater: {is: flag}
      fresh_water: {is: flag, about: "Whether the zone states `seawater: false`."}
      freezing: {is: flag}
      rain: {same_as: site.rain}
      coast_distance: {bounds: distance}
      humidity: {bounds: percent}
      surface_chloride: {bounds: percent, about: By mass of binder.}
      soil_sulfate: {bounds: mass_share}
      water_sulfate: {bounds: ppm}

  code-table:
    about: For each class of a face, the first cell whose row and column both fit holds.
    required: [source, rows]
    like: [code-quantity]
    review: layout
    keys:
      title: {is: text, pattern: ".{1,120}", about: What the working calls its value.}
      source: {is: text, pattern: ".{1,120}", example: Table 3, about: The place in the code.}
      when: {is: code-choice, about: The faces that the table is for. The default is all.}
      if_inherited: {is: text, about: A gap with this text is found if a code that is based on this one uses the table.}
      columns: {list: {like: [code-choice, code-quantity], keys: {}}, about: The default is one column.}
      rows:
        example: "[{class: mild, values: 40 mm}]"
        list:
          like: [code-choice]
          required: [values]
          keys:
            values: {list: {is: text}, example: "[40 mm]",
                     about: "One for each column: a quantity, `not permitted`, `not tabulated` or `none`. `(B)` after it gives its own grade."}
            source: {is: text, pattern: ".{1,120}", about: "The place in the code, if not that of the table."}
            evidence: &evidence
              {choice: [standard, A, B, C], about: "Read from the standard itself; two secondary sources agree; one source; none."}
            note: {is: text, about: The report prints it if the row is used.}
            caution: {is: text, about: A gap with this text is found if the row is used.}

  code-quantity:
    about: What a table or a column holds.
    review: layout
    keys:
      gives:
        example: cover
        choice: [cover, cover_factor, cover_addition, min_cover, bar_factor, aggregate_factor, max_bond_cover,
                 surface_addition, deviation, bond_deviation, least_deviation, min_nominal_cover, ground_margin, advised_cover,
                 structural_class, class_step, max_w_cm, min_strength, min_cube_strength, min_binder, min_air,
                 max_chloride, max_soluble_chloride, sulfate_resistance, max_migration_coefficient, max_charge_passed,
                 min_resistivity]
      unit: {is: text, example: mm, about: Of the values that carry none.}
      evidence: *evidence

  code-choice:
    about: The conditions of a table, a row or a column. Every key must hold.
    like: [code-conditions]
    review: layout
    keys:
      any: {list: {is: code-conditions}, about: One of these must hold too.}

  code-conditions:
    about: A list holds if the face has one of its names. Bounds are `at_least`, `above`, `at_most` and `below`.
    review: layout
    keys:
      class: {list: {is: text}, about: The class that is looked up.}
      with_class: {list: {is: text}, about: Any class of the face.}
      zone: {list: {same_as: zone.type}}
      seawater: {is: flag}
      life: {bounds: years}
      member: {list: {same_as: element.type}}
      precast: {is: flag}
      prestressed: {is: flag, about: The element has prestressing steel.}
      slab_geometry: {is: flag}
      quality_control: {is: flag}
      least_side: {bounds: length, about: Of the section.}
      facing: {list: {same_as: face.facing}}
      other_face_alike: {is: flag, about: "Another face of the element lies in the same zone, or this one is named `all` or `sides`."}
      cast_against: {list: {choice: [formwork, blinding, soil]}}
      abrasion: {list: {same_as: face.abrasion}}
      uneven: {is: flag}
      steel: {list: {same_as: reinforcement.type}}
      tendons: {is: flag, about: The steel under this face is prestressing steel.}
      bar: {bounds: length, about: "The diameter, to the nearest mm, or a size such as \"#5\".", shorthands: [bar-sizes]}
      bundled: {is: flag}
      links: {is: flag, about: "With `cover_to: main-bars`, the cover is that of the links."}
      strength: {bounds: stress, about: Of cylinders.}
      cube_strength: {bounds: stress}
      w_cm: {bounds: number}
      equivalent_w_c: {bounds: number, about: With the k-values of EN 206.}
      air: {bounds: percent, about: A mix that states none has none.}
      aggregate: {bounds: length}
      cement: {list: {same_as: mix.cement}, about: "`CEM III` takes in `CEM III/A`."}
      fly_ash: {bounds: percent}
      slag: {bounds: percent}
      silica_fume: {bounds: percent}
      additions: {bounds: percent, about: All three together.}
      clinker: {bounds: percent, about: The minimum that the binder can hold.}
      resistance: {list: {same_as: mix.exposure_resistance}, about: List the best class first.}
      structural_class: {bounds: number}
      cover_control: {list: {choice: [measured, rejection]}}
      measure: {list: {is: text}, about: A measure that the design claims.}
      units: {choice: [si, us], about: "Those of the project, for a code with two editions."}

  code-options:
    about: The options of a method that is a code.
    keys:
      measures: {list: {is: text}, about: "Measures of the code that the design claims. `sldc codes NAME` lists them.",
         review: specified}
      cover_deviation: {is: length, title: Allowance for deviation, symbol: "Δc_{dev}", min: 0, max: 100, example: 10 mm,
         default: the code's, review: specified}
      cover_control: {choice: [measured, rejection], about: "Closer control of the cover, for which a code may allow a smaller deviation.",
         review: specified}
