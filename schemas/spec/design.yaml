# The short forms of an ordinary design, and the values that sldc chooses.
objects:
  spec:
    review: layout
    keys:
      design_code:
        {is: text, example: eurocode,
         about: "Mitigates every mechanism for which the spec names no method: `eurocode`, `eurocode-2023`, `aci318`, `aci318-14`,
                 or any other code that `sldc codes` lists as a method."}
      design:
        about: Bounds on what `auto` chooses, and what its concretes share.
        keys:
          cover_step: {is: length, min: 1, max: 30, example: 5 mm, default: 5 mm or 1/4 in, source: [sldc]}
          max_cover: {is: length, title: Maximum cover, min: 10, max: 300, example: 75 mm, default: 200 mm, source: [sldc]}
          mix: {is: mix, review: layout,
                about: "What every mix in place, and every `auto`, has unless it says otherwise: the aggregate, for example."}
          max_classes: {is: integer, min: 1, max: 100, example: 3, about: Concretes are merged upward until there are no more.}
  structure:
    review: layout
    keys:
      schedule:
        about: A table of members, each of which becomes an element.
        required: [file]
        keys:
          file: {is: file, example: members.xlsx, about: A CSV or XLSX file.}
          sheet: {is: text, about: The default is every sheet that holds a schedule.}
          columns: {named: {is: text}, example: "{Ref: mark}", about: "By heading, what a column holds, or `ignore`."}
  element:
    keys:
      exposure: &exposure
        {list: {is: text}, example: XC4 XF1, review: condition,
         about: "Exposure classes, in place of a zone. Those of an element hold for the faces that state none, or make its one face, `all`."}
      fire:
        {choice: [R30, R60, R90, R120, R180, R240, REI30, REI60, REI90, REI120, REI180, REI240, EI30, EI60, EI90, EI120, EI180, EI240],
         title: Fire resistance, example: R60, about: It is checked by the fire tables of the design code., review: condition}
  face:
    keys:
      exposure: *exposure
  mix-in-place:
    about: The mix of one element.
    like: [mix]
    shorthands: [air-with-tolerance]
    other_names: {rcpt: charge_passed}
    keys:
      strength: {same_as: mix.strength, title: Cylinder strength, symbol: "f_{ck}", example: 35 MPa, about: "As in any mix; or `auto`, beside other properties that are stated.",
                 either: [{is: stress, min: 1, max: 250, usual: [12, 110]},
                          {is: text, pattern: 'C ?\d{1,3} ?/ ?\d{1,3}|M ?[1-9]\d|auto', example: C35/45}]}
      min_strength: {same_as: mix.strength, title: Minimum strength, example: C30/37, review: layout,
                     about: "The concrete is chosen as for `auto`, and is no weaker than this."}
