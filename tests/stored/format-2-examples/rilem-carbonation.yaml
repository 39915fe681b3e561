# yaml-language-server: $schema=../schemas/spec.schema.json
# The carbonation examples of RILEM Report 14: sections 4.2.2 and 4.3.4.
sldc: 2

project:
  name: Carbonation by RILEM Report 14
  description: >-
    The walls have the covers that Table 4.1 finds for 60 years at a 10 % probability of failure, rounded up.
    The facade is the example of section 4.3.4, at the life that it reaches.

zones:
  sheltered: &sheltered
    type: atmospheric
    rain: sheltered
    mechanisms: [carbonation]
    excluded:
      aar: &scope The book's examples are of carbonation alone.
      freeze-thaw: *scope
      chloride: *scope
  slow:
    <<: *sheltered
    corrosion_rate: 1 um/year
    justified: {corrosion_rate: The rate of the book's example (Table 4.2).}

mixes:
  portland-30: {cube_strength: 30 MPa}
  portland-50: {cube_strength: 50 MPa}
  fly-ash-50: {cube_strength: 50 MPa, binder: {fly_ash: 28 %}}
  silica-fume-70: {cube_strength: 70 MPa, binder: {silica_fume: 9 %}}

mitigation:
  carbonation: {method: rilem-stochastic, target_beta: 1.28}

structures:
  building:
    service_life: 60 years
    elements:
      wall-a: {mix: portland-30, faces: {outside: {zone: sheltered, cover: {nominal: 55 mm, cov: 0.2}}}}
      wall-b:
        mix: portland-50
        faces:
          outside:
            zone: sheltered
            cover: {nominal: 27 mm, cov: 0.2}
            justified: {cover: The scatter is that of Table 4.1.}
      wall-c: {mix: fly-ash-50, faces: {outside: {zone: sheltered, cover: {nominal: 41 mm, cov: 0.2}}}}
      wall-d: {mix: silica-fume-70, faces: {outside: {zone: sheltered, cover: {nominal: 32 mm, cov: 0.2}}}}
      facade:
        service_life: 40 years
        replaceable: true
        mix: portland-30
        reinforcement: {diameter: 25 mm}
        faces:
          outside: {zone: slow, cover: {nominal: 25 mm, cov: 0.3}}
        mitigation:
          carbonation:
            - rilem-lognormal
            - rilem-deterministic
            - method: rilem-safety-factor
              lifetime_factor: table
              justified: {lifetime_factor: It is shown to compare the book's methods.}
          justified: {carbonation: "The book gives this life a lognormal distribution, as it is skewed (4.3.4)."}
