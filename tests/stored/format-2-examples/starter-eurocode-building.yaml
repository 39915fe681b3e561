# yaml-language-server: $schema=sldc.schema.json
# A building to Eurocode 2. The values are examples: replace them with your project's.
sldc: 2                              # the format version

project:
  name: My building

# Without this, the recommended values hold.
# national: {name: My National Annex (2020), alpha_cc: 0.85}

zones:
  indoors:
    type: interior
    classes: {en206: XC1}
  facade:
    type: atmospheric
    excluded:                        # what the type brings but does not act here, and why
      chloride: The building stands inland and away from salted roads.
    classes: {en206: [XC4, XF1]}

mixes:                               # what you state is checked; what you leave out becomes a clause
  c30:
    strength: C30/37
    w_cm: 0.50
    max_aggregate: 20 mm

mitigation:                          # every mechanism needs a method; `sldc methods` lists them
  carbonation: [ec2, en206]          # the cover, and the limits on the mix
  freeze-thaw: en206
  aar: avoidance

structures:
  building:
    service_life: 50 years
    elements:
      beam:
        type: beam
        mix: c30
        span: 6 m
        system: simply-supported
        section: {width: 300 mm, height: 500 mm}
        loads: {line: {permanent: 18 kN/m, variable: 9 kN/m}}    # with the self-weight
        reinforcement: {count: 4, diameter: 20 mm, links: 8 mm, yield_strength: 500 MPa}
        faces:
          all: {zone: indoors, cover: 30 mm}                     # to the links
        checks:                      # limit states of the whole element
          capacity: ec2
          deflection: ec2
          cracking: ec2
          detailing: ec2
          fire: {method: ec2, rating: R60}
      column:
        type: column
        mix: c30
        reinforcement: {diameter: 20 mm, links: 8 mm}
        faces:
          outside: {zone: facade, cover: 40 mm}
