# yaml-language-server: $schema=../schemas/spec.schema.json
# A bridge over salt water: Example 3 of SHRP2 R19A, Appendix D, which treats chloride alone.
sldc: 2

project:
  name: Coastal bridge
  location: Cedar Key, Florida
  units: us
  description: The data are those of Example 3 in SHRP2 R19A, Appendix D.

site:
  # The source's nine yearly means have an sd of 0.69 K. It goes on with 1.24 K, and so does this spec.
  temperature: {mean: 21 degC, sd: 1.24 degC}

zones:
  splash:
    type: splash
    description: From 4 ft below mean low water to 12 ft above mean high water, and the spray above.
    mechanisms: [chloride]
    surface_chloride: 3.5 % binder
    excluded:
      aar: &scope The source treats chloride alone (SHRP2 R19A, D3.1).
      sulfate: *scope
      freeze-thaw: *scope
      leaching: *scope
      carbonation: *scope
  ground:
    type: groundwater
    mechanisms: [chloride]
    surface_chloride: 3 % binder
    excluded: {aar: *scope, sulfate: *scope, freeze-thaw: *scope}
  sea:
    type: submerged
    mechanisms: [chloride]
    excluded: {aar: *scope, sulfate: *scope}

mixes:
  bents: &fly-ash
    binder: {fly_ash: 20 %}
    initial_chloride: 0.1 % binder
    migration_coefficient: 13e-12 m2/s
  end-bents: {<<: *fly-ash, migration_coefficient: 14.8e-12 m2/s}
  approach: {<<: *fly-ash, migration_coefficient: solve}
  deck: {<<: *fly-ash, migration_coefficient: 4.9e-12 m2/s}
  beams: {<<: *fly-ash, migration_coefficient: 5.4e-12 m2/s, initial_chloride: 0.06 % binder}
  barriers: {<<: *fly-ash, migration_coefficient: 3.9e-12 m2/s}
  slag-50: {binder: {slag: 50 %}}
  slag-70: {binder: {slag: 70 %}}

mitigation:
  chloride: fib34

structures:
  bridge:
    service_life: 100 years
    elements:
      piles:
        type: pile
        mix: bents
        reinforcement: {type: stainless}
        mitigation: {chloride: avoidance}
        faces:
          all: {zone: sea}
      bents:
        mix: bents
        alternatives: &slags [slag-50, slag-70]
        faces:
          all: {zone: splash, cover: {nominal: 4.5 in, sd: 0.3 in}}
      end-bents:
        mix: end-bents
        alternatives: *slags
        faces:
          all: {zone: ground, cover: {nominal: 4.5 in, sd: 0.3 in}}
      approach-slab:
        type: slab
        mix: approach
        alternatives: *slags
        faces:
          underside: {zone: ground, cover: {nominal: 4 in, sd: 0.3 in}}
      deck:
        type: deck
        service_life: 50 years
        replaceable: true
        mix: deck
        faces:
          top: {zone: splash, cover: {nominal: 3 in, sd: 0.3 in}, milling: 0.5 in}
          underside: {zone: splash, cover: {nominal: 2.5 in, sd: 0.3 in}}
      beams:
        type: girder
        service_life: 50 years
        replaceable: true
        mix: beams
        faces:
          all:
            zone: splash
            cover: {nominal: 2.5 in, sd: 0.15 in}
            justified: {cover: "The source holds these precast beams to a tolerance of 0.25 in (Table 3-6)."}
            layers:
              strand: {cover: {nominal: 3.2 in, sd: 0.15 in}, reinforcement: {type: prestressing}}
      barriers:
        type: barrier
        service_life: 25 years
        replaceable: true
        mix: barriers
        faces:
          all: {zone: splash, cover: {nominal: 2 in, sd: 0.3 in}}
