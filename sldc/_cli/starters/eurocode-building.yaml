# yaml-language-server: $schema=sldc.schema.json
sldc: 2
project: {name: My building}
design_code: eurocode                # `sldc codes` lists the others
structures:
  building:
    service_life: 50 years           # for many members, add `schedule: {file: members.xlsx}`
    elements:
      floor-beam:
        type: beam
        exposure: XC1
        mix: {strength: C30/37}      # what is stated is checked
        section: {width: 300 mm, height: 500 mm}
        reinforcement: {diameter: 20 mm, links: 8 mm}
        fire: R60
        cover: auto                  # the least that passes
      parapet:
        type: wall
        exposure: XC4 XF1
        mix: auto                    # the least that the code allows
        reinforcement: {diameter: 12 mm}
        cover: auto
