# yaml-language-server: $schema=../schemas/spec.schema.json
# The three bridges of SHRP2 R19A, Appendix D, designed again with partial factors (D4.5).
# Three cases have less surface chloride than the factors were calibrated for, and each gives its reason.
sldc: 2

project:
  name: Design with partial factors
  description: >-
    The thirteen cases of D4.5 in SHRP2 R19A, Appendix D. Each has a mix of its own, whose migration
    coefficient is solved.
  migration_limits:
    floor: 1e-12 m2/s
    justified: {floor: The source solves one case to less than the usual floor (D4.5).}

zones:
  ny-direct: &new-york
    type: direct-deicing
    temperature: 11.5 degC
    surface_chloride: 4 % binder
    mechanisms: [chloride]
    excluded:
      aar: &scope The source's comparison is of chloride alone (D4.5).
      freeze-thaw: *scope
      scaling: *scope
      carbonation: *scope
  ny-indirect: {<<: *new-york, type: indirect-deicing, surface_chloride: 2 % binder}
  ny-air:
    <<: *new-york
    type: atmospheric
    surface_chloride: 1.5 % binder
    justified: &compared
      surface_chloride: The source applies its factors below their range, to compare them with the full method (D4.5).
  river-splash:
    type: splash
    seawater: false
    temperature: 14.6 degC
    surface_chloride: 1 % binder
    mechanisms: [chloride]
    excluded: &wet {aar: *scope, sulfate: *scope, freeze-thaw: *scope, leaching: *scope, carbonation: *scope}
    justified: *compared
  river-deicing: {<<: *new-york, type: indirect-deicing, temperature: 14.6 degC, surface_chloride: 3 % binder}
  river-air:
    {<<: *new-york, type: atmospheric, temperature: 14.6 degC, surface_chloride: 1.75 % binder, justified: *compared}
  coast-splash: &coast
    type: splash
    temperature: {mean: 21 degC, sd: 1.24 K}
    surface_chloride: 3.5 % binder
    mechanisms: [chloride]
    excluded: *wet
  coast-ground: {<<: *coast, type: groundwater, surface_chloride: 3 % binder}

mixes:
  mix-1-1: &fly-ash {binder: {fly_ash: 25 %}}
  mix-1-2: *fly-ash
  mix-1-3: *fly-ash
  mix-1-4: *fly-ash
  mix-2-1: *fly-ash
  mix-2-2: *fly-ash
  mix-2-3: *fly-ash
  mix-3-1: *fly-ash
  mix-3-2: &slag {binder: {slag: 70 %}}
  mix-3-3: *fly-ash
  mix-3-4: *slag
  mix-3-5: *fly-ash
  mix-3-6: *slag

mitigation:
  chloride: fib34-partial-factor

structures:
  new-york:
    service_life: 75 years
    elements:
      1-1-column-foot:
        mix: mix-1-1
        faces: {face: {zone: ny-direct, cover: {nominal: 76 mm, sd: 15.2 mm}}}
      1-2-deck-top:
        mix: mix-1-2
        faces: {face: {zone: ny-direct, cover: {nominal: 70 mm, sd: 7.6 mm}}}
      1-3-pier-cap:
        mix: mix-1-3
        faces: {face: {zone: ny-indirect, cover: {nominal: 76 mm, sd: 15.2 mm}}}
      1-4-deck-underside:
        mix: mix-1-4
        faces: {face: {zone: ny-air, cover: {nominal: 44 mm, sd: 7.6 mm}}}
  river:
    service_life: 100 years
    elements:
      2-1-pile-cap:
        mix: mix-2-1
        faces: {face: {zone: river-splash, cover: {nominal: 50.8 mm, sd: 6 mm}}}
      2-2-tower-at-deck:
        mix: mix-2-2
        faces: {face: {zone: river-deicing, cover: {nominal: 76.2 mm, sd: 6 mm}}}
      2-3-tower-below:
        mix: mix-2-3
        faces: {face: {zone: river-air, cover: {nominal: 50.8 mm, sd: 6 mm}}}
  coast:
    service_life: 100 years
    elements:
      3-1-bent:
        title: Bent, case 3-1
        mix: mix-3-1
        faces: {face: {zone: coast-splash, cover: {nominal: 114.3 mm, sd: 7.62 mm}}}
      3-2-bent:
        title: Bent, case 3-2
        mix: mix-3-2
        faces: {face: {zone: coast-splash, cover: {nominal: 114.3 mm, sd: 7.62 mm}}}
      3-3-end-bent:
        title: End bent, case 3-3
        mix: mix-3-3
        faces: {face: {zone: coast-ground, cover: {nominal: 114.3 mm, sd: 7.62 mm}}}
      3-4-end-bent:
        title: End bent, case 3-4
        mix: mix-3-4
        faces: {face: {zone: coast-ground, cover: {nominal: 114.3 mm, sd: 7.62 mm}}}
      3-5-approach-slab:
        mix: mix-3-5
        faces: {face: {zone: coast-ground, cover: {nominal: 101.6 mm, sd: 7.62 mm}}}
      3-6-approach-slab:
        mix: mix-3-6
        faces: {face: {zone: coast-ground, cover: {nominal: 101.6 mm, sd: 7.62 mm}}}
