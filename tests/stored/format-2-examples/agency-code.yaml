# yaml-language-server: $schema=../schemas/spec.schema.json
# A small bridge under a road agency's own code, which is in codes/county.yaml.
sldc: 2
include: [codes/county.yaml]

project: {name: Mill Road bridge}

requirements:
  service_life: 100 years
  methods: {chloride: [county]}

zones:
  road: {type: direct-deicing}
  edge: {type: indirect-deicing, classes: {county: spray}}

mixes:
  bridge: {binder: {slag: 40 %, content: 380 kg/m3}, w_cm: 0.40, strength: 40 MPa, air: 6.5 ± 1.5 %, max_aggregate: 20 mm}

mitigation:
  chloride: county
  carbonation: county
  freeze-thaw: aci318
  scaling: aci318
  aar: avoidance
  def: avoidance

structures:
  bridge:
    service_life: 100 years
    elements:
      deck:
        type: deck
        mix: bridge
        reinforcement: {type: stainless, grade: "2205"}
        faces:
          top: {zone: road, cover: 50 mm}
      fascia:
        type: beam
        precast: true
        mix: bridge
        mitigation:
          chloride: &in-steel-forms {method: county, measures: [steel-forms]}
          carbonation: *in-steel-forms
        faces:
          side: {zone: edge, cover: 60 mm}
