# yaml-language-server: $schema=sldc.schema.json
# A bridge deck under de-icing salt. The values are examples: replace them with your project's.
sldc: 2                              # the format version

project:
  name: My bridge
  units: us                          # how the report prints; input may mix US and SI units

site:                                # holds for every zone
  temperature: 52.7 degF             # the mean of the year

zones:                               # each type brings its deterioration mechanisms
  deicing:
    type: direct-deicing
    surface_chloride: 4 % binder     # best taken from bridges nearby
    classes: {aci318: [C2, F3]}
  sheltered:
    type: atmospheric
    surface_chloride: 1.5 % binder

mixes:                               # what you state is checked; what you leave out becomes a clause
  deck-mix:
    binder: {fly_ash: 25 %, content: 590 lb/yd3}
    w_cm: 0.40
    strength: 5000 psi
    air: 6 %
    max_aggregate: 1 in
    initial_chloride: 0.1 % binder
    migration_coefficient: 7e-12 m2/s    # write `solve` to have the greatest one found

mitigation:                          # every mechanism needs a method; `sldc methods` lists them
  chloride: {method: fib34, target_beta: 1.3}
  carbonation: {governed_by: chloride}
  freeze-thaw: aci318
  scaling: aci318
  aar: avoidance

structures:
  bridge:
    service_life: 75 years
    elements:
      deck:
        mix: deck-mix
        faces:
          top: {zone: deicing, cover: {nominal: 2.75 in, tolerance: 0.5 in}}
          underside: {zone: sheltered, cover: {nominal: 1.75 in, tolerance: 0.5 in}}
