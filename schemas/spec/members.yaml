# What the checks of a whole element share.
checks:
  capacity: Load-bearing capacity

objects:
  element:
    keys:
      section:
        about: The cross-section.
        review: specified
        keys:
          width: {is: length, symbol: b, min: 20, max: 50000, usual: [80, 5000], example: 300 mm}
          height: {is: length, symbol: h, min: 20, max: 20000, usual: [60, 4000], example: 600 mm}
          thickness: {is: length, min: 20, max: 20000, usual: [60, 4000], example: 250 mm,
                      about: "The `width` of a wall, a barrier or an abutment, and the `height` of any other member."}
          effective_depth: {is: length, symbol: d, min: 10, max: 20000, usual: [40, 4000], example: 540 mm}
          diameter: {is: length, title: Diameter of the section, min: 50, max: 20000, usual: [100, 5000], example: 750 mm,
                     about: "Of a round pile or column, in place of `width` and `height`.", review: condition}
          flange_width: {is: length, symbol: "b_{f}", min: 20, max: 50000, example: 1200 mm, about: "`width` is then that of the web."}
      loads: {is: loads, review: layout}
  loads:
    about: Characteristic actions, self-weight included.
    keys:
      axial:
        about: The compression in a column.
        required: [permanent, variable]
        review: {needs_a_check: true}
        keys:
          permanent: {is: force, title: Permanent load, symbol: "F_{g}", above: 0, max: 1e7, example: 1000 kN}
          variable: {is: force, title: Variable load, symbol: "F_{p}", min: 0, max: 1e7, example: 3000 kN}
      moment:
        about: The bending moment at the critical section.
        required: [permanent, variable]
        review: {needs_a_check: true}
        keys:
          permanent: {is: moment, title: Permanent moment, symbol: "M_{g}", above: 0, max: 1e7, example: 60 kNm}
          variable: {is: moment, title: Variable moment, symbol: "M_{p}", min: 0, max: 1e7, example: 50 kNm}
          per_depth:
            {is: moment_per_depth, title: Self-weight moment per depth, symbol: g, min: 0, max: 1000, example: 0.1 kNm/mm,
             about: "Adds to the permanent moment, times the effective depth."}
