# yaml-language-server: $schema=../schemas/spec.schema.json
# A made-up container wharf: round prestressed piles, a deck, and a sheet pile with the sea on one side and fill on the other.
sldc: 2

project: {name: Berth 7 container wharf, client: Port authority}

site: {temperature: 18 degC, seawater: true, freezing: false, humidity: 78 %}

zones:
  embedded: {type: buried, surface_chloride: 2 % binder}
  submerged: {type: submerged, surface_chloride: 3 % binder, classes: {en206: [XS2]}}
  tidal: {type: tidal, surface_chloride: 0.65 % concrete, ground: seawater-low-water, classes: {en206: [XS3]}}
  splash: {type: splash, surface_chloride: 4.5 % binder, classes: {en206: [XS3, XC4]}}
  deck-top: {type: atmospheric, surface_chloride: 2 % binder, classes: {en206: [XS1, XC4]}}
  backfill: {type: buried, ground: compacted-fill}

mixes:
  pile:
    binder: {fly_ash: 25 %, silica_fume: 5 %, content: 450 kg/m3}
    w_cm: 0.35
    strength: C50/60
    ageing_exponent: {mean: 0.6, sd: 0.15}
    rcpt: 1000 coulombs
    correlation:
      source: Trial mix report 26-031
      points:
        - {charge_passed: 500 coulombs, migration_coefficient: 1.5e-12 m2/s}
        - {charge_passed: 1000 coulombs, migration_coefficient: 2.5e-12 m2/s}
        - {charge_passed: 2000 coulombs, migration_coefficient: 4.8e-12 m2/s}
  deck:
    cement: CEM III/B
    binder: {ggbs: 70 %, content: 420 kg/m3}
    w_cm: 0.40
    strength: C45/55
    migration_coefficient: solve

protections:
  silane: {description: a silane that is renewed every ten years, source: "The port's standard, for which the design takes no credit"}

mitigation:
  chloride: fib34
  carbonation: {governed_by: chloride}
  leaching: avoidance
  aar: avoidance
  def: avoidance
  sulfate: aci318

structures:
  wharf:
    service_life: 100 years
    elements:
      piles:
        type: pile
        precast: true
        mix: pile
        section: {diameter: 750 mm}
        reinforcement: {type: prestressing}
        cover: {nominal: 75 mm, tolerance: 10 mm}
        faces:
          embedded: {zone: embedded}
          submerged: {zone: submerged}
          tidal: {zone: tidal}
          splash: {zone: splash}
      deck:
        type: deck
        mix: deck
        crack_width: 0.2 mm
        faces:
          top: {zone: deck-top, cover: {nominal: 65 mm, tolerance: 10 mm}}
          soffit: {zone: splash, cover: {nominal: 100 mm, tolerance: 10 mm}, protection: silane}
      sheet-pile:
        type: wall
        material: steel
        thickness: 19 mm
        required_thickness: 10 mm
        mitigation:
          steel-corrosion: &allowance {method: corrosion-allowance, standard: en1993-5}
        faces:
          splash:
            zone: [splash, backfill]
            mitigation:
              steel-corrosion: {<<: *allowance, coating: {durability: H}}
          low-water: {zone: [tidal, backfill]}
          immersed:
            zone: [submerged, backfill]
            mitigation:
              steel-corrosion:
                - *allowance
                - {method: cathodic-protection, system: galvanic, design_life: 25 years, renewals: 3, survey_interval: 1 year}
      fenders:
        material: product
        replaceable: true
        service_life: 25 years
        checks: {product-life: declared-life}
