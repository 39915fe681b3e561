checks:
  punch: Resistance to a toy punch

methods:
  toy:
    about: A made-up limit state.
    for: {punch: toy.check}
    keys:
      force: {is: force, symbol: F, above: 0, max: 10000, example: 100 kN, review: fact}
      spread: {is: number, symbol: k, above: 0, max: 10, example: "1", default: "1", source: [sldc],
               review: {reference: default, kinder: higher}}

descriptions:
  toy:
    title: The toy method
    strategy: Deemed to satisfy
    inputs: {mix: [strength], element: [section]}
    summary: The force is spread over a square as wide as the member is high.
    limits: [It is made up.]
    validity:
      - {rule: toy-too-thick, of: height, max: 500, why: No thicker slab was imagined}
    sources: [[sldc]]

rules:
  toy-too-thick: {kind: gap, title: The slab is too thick for the toy, source: own, fix: use a real method}

clauses:
  toy-plate:
    article: members
    title: Bearing plates
    sense: min
    text: The bearing plates on {subjects} shall be at least {value} wide.
