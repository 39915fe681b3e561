# yaml-language-server: $schema=../schemas/spec.schema.json
# The towers and piers of a cable-stayed bridge: Example 2 of SHRP2 R19A, Appendix D.
sldc: 2

project:
  name: Cable-stayed bridge, towers and piers
  location: A river crossing in the eastern United States
  units: us
  description: The data are those of Example 2 in SHRP2 R19A, Appendix D, with the F3 limits of ACI 318-14.
  migration_limits: {ceiling: 10e-12 m2/s, floor: 2e-12 m2/s}

site:
  temperature: {mean: 14.6 degC, sd: 8.7 degC}

zones:
  river:
    type: splash
    description: Wetted by the river, with a little de-icing salt.
    seawater: false
    surface_chloride: 1 % binder
    classes: {aci318: [F3, S1, C2]}
  deck-level:
    type: indirect-deicing
    description: From 15 ft below the deck to 35 ft above it.
    surface_chloride: 3 % binder
  open-air:
    type: atmospheric
    surface_chloride: 1.75 % binder
  inside:
    type: interior
    humidity: {mean: 65 %, sd: 8 %}    # assumed: the source does not calculate carbonation
  cased:
    type: submerged
    mechanisms: [aar]
    excluded:
      chloride: &cased A permanent steel casing of 1 in, or the rock, encloses the concrete (SHRP2 R19A, D2.3).
      sulfate: *cased

mixes:
  fly-ash: &fly-ash
    binder: {fly_ash: 22 %}
    w_cm: 0.40
    air: 6 %
    max_aggregate: 1 in
    initial_chloride: 0.1 % binder
    curing: 7 days
    migration_coefficient: 15.5e-9 in2/s
  deck-level:
    <<: *fly-ash
    migration_coefficient: 7.6e-12 m2/s
  slag:
    <<: *fly-ash
    binder: {slag: 35 %}
    migration_coefficient: solve       # the source's 7.3e-12 m2/s falls just short of the target
  shafts:
    binder: {fly_ash: 45 %}
    w_cm: 0.40

mitigation:
  chloride: fib34
  carbonation: {governed_by: chloride}
  freeze-thaw: aci318
  aar: avoidance
  def: avoidance
  sulfate: avoidance
  leaching: avoidance

structures:
  bridge:
    service_life: 100 years
    elements:
      drilled-shafts:
        type: pile
        mix: shafts
        faces:
          all: {zone: cased}
      pile-caps:
        mix: fly-ash
        mass_concrete: true
        faces:
          all:
            zone: river
            cover: 2 in
            mitigation:
              chloride: &charted {method: fib34, design_chart: {covers: [2 in, 3 in]}}
      pedestals-and-piers:
        mix: fly-ash
        mass_concrete: true
        faces:
          all: {zone: river, cover: 2 in}
      pile-caps-with-slag:
        description: The alternative with slag, which needs more cover.
        mix: slag
        mass_concrete: true
        faces:
          all: {zone: river, cover: 3 in, mitigation: {chloride: *charted}}
      tower-at-deck:
        mix: deck-level
        mass_concrete: true
        faces:
          outside:
            zone: deck-level
            cover: 3 in
            mitigation:
              chloride: {method: fib34, design_chart: {covers: [3 in]}}
      tower:
        mix: fly-ash
        mass_concrete: true
        faces:
          outside: {zone: open-air, cover: 2 in}
          inside: {zone: inside, cover: 1.5 in, mitigation: {carbonation: fib34}}
