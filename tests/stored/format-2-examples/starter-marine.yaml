# yaml-language-server: $schema=sldc.schema.json
# A jetty in warm sea water. The values are examples: replace them with your project's.
sldc: 2                              # the format version

project:
  name: My jetty

site:                                # holds for every zone
  temperature: 18 degC               # the mean of the year
  seawater: true
  freezing: false                    # this rules out freeze-thaw

zones:                               # each type brings its deterioration mechanisms
  splash:
    type: splash
    surface_chloride: 3.5 % binder   # best taken from structures nearby
  sea:
    type: submerged
    surface_chloride: 3 % binder

mixes:                               # what you state is checked; what you leave out becomes a clause
  marine:
    binder: {fly_ash: 25 %, content: 380 kg/m3}
    w_cm: 0.40
    migration_coefficient: solve     # finds the greatest that serves every face

mitigation:                          # every mechanism needs a method; `sldc methods` lists them
  chloride: {method: fib34, target_beta: 1.3}
  carbonation: {governed_by: chloride}
  sulfate: avoidance
  leaching: avoidance
  aar: avoidance

structures:
  jetty:
    service_life: 100 years
    elements:
      piles:
        type: pile
        mix: marine
        faces:
          upper: {zone: splash, cover: {nominal: 90 mm, tolerance: 10 mm}}
          lower: {zone: sea, cover: {nominal: 90 mm, tolerance: 10 mm}}
