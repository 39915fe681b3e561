# yaml-language-server: $schema=../schemas/spec.schema.json
# A two-span highway overpass: Example 1 of SHRP2 R19A, Appendix D.
sldc: 2

project:
  name: Highway overpass
  location: New York City
  units: us
  description: >-
    A steel-girder bridge of two spans, 139 ft and 125 ft, with a cast-in-place deck, over a highway.
    De-icing salt is used heavily, the soil holds some sulfate, and all reinforcement is uncoated
    carbon steel. The data are those of Example 1 in SHRP2 R19A, Appendix D.
  document:
    number: EX-1
    revision: B
    revisions:
      - {revision: A, description: First issue}
      - {revision: B, description: With the specification and the owner's manual}

# These figures are made up for the example. A project chooses its own.
specification:
  title: Section 03 31 00, Durability
  submit_before: 28 days
  trial_batches: 3
  lot: the concrete of one class that is placed in one month
  frequency:
    strength: for each 100 yd³, and at least three in each lot
    air: for each truck
    transport: for each 500 yd³, and at least three in each lot
    cover: at 40 places on each face in each lot
  curing: 7 days
  notice: 1 day
manual: {inspection_interval: 2 years}

report:
  narrative:
    - section: exposure
      image: drawings/overpass-zones.svg
      caption: Exposure zones at the pier. Not to scale.

site:
  temperature: {mean: 11.5 degC, sd: 2 degC}

zones:
  buried:
    type: buried
    description: In soil, and above the frost line.
    surface_chloride: 0.5 % binder
    soil_sulfate: 0.14 %
    ground: polluted-soil
    aggressivity: moderate
    classes: {aci318: [C1, F1, S1], iso12944: Im3}
  atmospheric:
    type: atmospheric
    surface_chloride: 1.5 % binder
    classes: {aci318: [F2]}
  indirect:
    type: indirect-deicing
    description: Within 10 ft of a joint, or 6 to 20 ft above a roadway.
    surface_chloride: 2 % binder
    classes: {aci318: [C2, F3], iso12944: C4}
  direct:
    type: direct-deicing
    description: The top of the deck, barriers, and piers up to 6 ft above a roadway.
    surface_chloride: 4 % binder
    classes: {aci318: [C2, F3], iso12944: C5-M}

mixes:
  # Strength and air are left open in some mixes; the clauses then specify them.
  foundation: &fly-ash
    binder: {fly_ash: 25 %, content: 350 kg/m3}
    w_cm: 0.40
    max_aggregate: 1 in
    initial_chloride: 0.1 % binder
    cement: Type II
    migration_coefficient: 10e-12 m2/s
  substructure:
    <<: *fly-ash
    strength: 5000 psi
    air: 6 %
  deck: &deck
    <<: *fly-ash
    strength: 5000 psi
    air: 6 %
    migration_coefficient: 7e-12 m2/s
  barrier:
    <<: *deck
    migration_coefficient: 7.6e-12 m2/s
  portland:                          # an alternative; its coefficient is solved for each element
    binder: {content: 350 kg/m3}
    w_cm: 0.40
    max_aggregate: 1 in
    initial_chloride: 0.1 % binder
    cement: Type II
    migration_limits: {floor: 3e-12 m2/s}    # Portland cement alone gets no denser

mitigation:
  chloride: {method: fib34, target_beta: 1.3}
  carbonation: {governed_by: chloride}
  freeze-thaw: aci318
  scaling: aci318
  sulfate: aci318
  aar: avoidance
  def: avoidance

structures:
  overpass:
    service_life: 75 years
    elements:
      tangent-piles:
        type: pile
        mix: foundation
        alternatives: [portland]
        faces:
          back: {zone: buried, cover: {nominal: 2.5 in, tolerance: 1 in}}
          front: {zone: atmospheric, cover: {nominal: 2.5 in, tolerance: 1 in}}
      pile-cap:
        type: footing
        mix: foundation
        alternatives: [portland]
        faces:
          all: {zone: buried, cover: {nominal: 3 in, tolerance: 1 in}}
      column-foot:
        type: column
        mix: deck
        alternatives: [portland]
        faces:
          all: {zone: direct, cover: {nominal: 3 in, tolerance: 1 in}}
      pier-cap:
        description: With the upper part of the columns.
        mix: substructure
        alternatives: [portland]
        faces:
          all: {zone: indirect, cover: {nominal: 3 in, tolerance: 1 in}}
      wing-wall:
        type: wall
        mix: foundation
        alternatives: [portland]
        faces:
          back: {zone: buried, cover: {nominal: 2.5 in, tolerance: 1 in}}
          front: {zone: atmospheric, cover: {nominal: 2.5 in, tolerance: 1 in}}
      abutment-wall:
        type: wall
        precast: true
        mix: substructure
        alternatives: [portland]
        faces:
          back: {zone: buried, cover: {nominal: 3 in, tolerance: 1 in}}
          front: {zone: indirect, cover: {nominal: 3 in, tolerance: 1 in}}
      deck:
        type: deck
        mix: deck
        alternatives: [portland]
        faces:
          top: {zone: direct, cover: {nominal: 2.75 in, tolerance: 0.5 in}}
          underside: {zone: atmospheric, cover: {nominal: 1.75 in, tolerance: 0.5 in}}
      barriers:
        type: barrier
        service_life: 50 years
        replaceable: true
        mix: barrier
        alternatives: [portland]
        faces:
          all: {zone: direct, cover: {nominal: 2.5 in, tolerance: 0.5 in}}

      h-piles:
        material: steel
        description: The source gives no allowance provided; 0.45 in meets all three references.
        faces:
          all: {zone: buried, corrosion_allowance: 0.45 in}
        mitigation:
          steel-corrosion:
            - {method: corrosion-allowance, standard: en1993-5, label: en}
            - {method: corrosion-allowance, standard: fdot, label: fdot}
            - {method: corrosion-allowance, standard: fhwa, label: fhwa}
      girders:
        material: steel
        faces:
          all: {zone: indirect}
        mitigation:
          steel-corrosion: {method: paint, system: inorganic-zinc, required_life: 25 years}
      fence:
        material: steel
        faces:
          all: {zone: direct}
        mitigation:
          steel-corrosion: {method: paint, system: inorganic-zinc, required_life: 25 years}
      bearings:
        material: product
        service_life: 50 years
        replaceable: true
        checks: {product-life: declared-life}
      expansion-joints:
        material: product
        service_life: 30 years
        replaceable: true
        checks: {product-life: declared-life}
