specs:
  quay: |
    sldc: 2
    project: {name: Quay}
    site: {temperature: 18 degC, seawater: true, freezing: false}
    zones:
      sea: {type: submerged, surface_chloride: 3 % binder}
    mixes:
      marine: {binder: {fly_ash: 25 %}, migration_coefficient: 6e-12 m2/s}
    mitigation: {chloride: fib34, sulfate: avoidance, aar: avoidance}
    structures:
      quay:
        service_life: 100 years
        elements:
          wall: {mix: marine, faces: {front: {zone: sea, cover: 65 mm}}}
rules:
  kinder-value:
    spec: quay
    both: {"6e-12 m2/s": "6e-12 m2/s, ageing_exponent: {mean: 0.7, sd: 0.15}"}
    draws: {65 mm: 55 mm}
