# What follows from a zone's type and facts. `compiler/project/exposure.py` reads it.
#
# `when` holds if all its keys do. A key is one of the zone or its site (`own.` and `site.` say which), with the
# value, a list of values, or bounds. `acts` names a mechanism of the zone, and `class` one of its classes; `horizontal` is true where a face
# of a slab looks up. `splash` takes in `tidal`. Chloride is in % of binder.

groups:  # the zones that a value of the site reaches
  outside: [buried, submerged, groundwater, splash, direct-deicing, indirect-deicing, atmospheric]
  weather: [buried, groundwater, splash, direct-deicing, indirect-deicing, atmospheric]
  wet: &wet [buried, submerged, groundwater, splash]
  ground: &ground [buried, groundwater]
  waterline: [splash]
  air: [atmospheric]
  salted: &salted [direct-deicing, indirect-deicing]
  open: &open [splash, direct-deicing, indirect-deicing, atmospheric]
  dry: [atmospheric, interior]

rules_out:  # unless another statement implies the mechanism
  - {mechanisms: [freeze-thaw, scaling], when: {freezing: false}, source: [aci318, "Table 19.3.1.1, F0"]}
  - mechanisms: [sulfate]
    when: {type: *ground, soil_sulfate: {below: 0.1}, seawater: {not: true}}
    source: &s0 [aci318, "Table 19.3.1.1, S0"]
  - mechanisms: [sulfate]
    when: {type: [submerged, groundwater, splash], water_sulfate: {below: 150}, seawater: {not: true}}
    source: *s0
  - {mechanisms: [chloride], when: {type: [splash, submerged], seawater: false}, source: [aci318, "Table 19.3.1.1, C1"]}
  - mechanisms: [chloride]
    when: {type: atmospheric, coast_distance: {above: 5000}}
    source: [ehe08, "Annex 9, 1.2.2.2"]

# The first key is the one to correct; of several that fit it, the first is reported. Cars carry salt into a car park
# that never freezes, so some do not hold for a salted zone whose classes put it out of the rain.
contradictions:
  - {rule: salt-without-frost, unless_enclosed: true, when: {freezing: false, type: *salted}, because: de-icing salt is spread only where it freezes}
  - {rule: frost-free-below-zero, when: {freezing: false, temperature: {at_most: 0}}, because: water freezes at that temperature}
  - rule: frost-free-cool-year
    unless_enclosed: true
    when: {freezing: false, temperature: {below: 10}, type: *open}
    because: a year as cool as that has frosts
  - rule: frost-free-cold-month
    unless_enclosed: true
    when: {freezing: false, monthly_temperature: {at_most: 0}, type: *open}
    because: a month as cold as that has frosts
  - rule: frost-free-on-freezing-site
    unless_enclosed: true
    when: {own.freezing: false, site.freezing: true, type: *open}
    because: the site's frost reaches a zone in the open
  - rule: slight-but-aggressive-ground
    when: {aggressivity: slight, ground: [polluted-soil, aggressive-soil, aggressive-fill, compacted-aggressive-fill]}
    because: the two describe one ground
  - {rule: extreme-but-harmless-ground, when: {ground: &harmless [undisturbed-soil, non-aggressive-fill, compacted-fill], aggressivity: extreme}, because: the two describe one ground}
  - {rule: slight-but-sea-water, when: {aggressivity: slight, seawater: true, type: *wet}, because: sea water is not slightly aggressive to steel}
  - rule: harmless-but-sulfate-ground
    when: {ground: *harmless, soil_sulfate: {at_least: 0.2}, type: *ground}
    because: a ground of sulfate class S2 is aggressive
  - {rule: rain-indoors, when: {type: interior, own.rain: exposed}, because: no rain falls indoors}
  - rule: dry-concrete-in-rain
    when: {concrete_humidity: {below: 90}, rain: exposed, type: *open}
    because: concrete in the rain is at about 95 %, and at 90 % even under shelter (RILEM 14, 8.5.4)
  - rule: dry-concrete-in-water
    when: {concrete_humidity: {below: 90}, type: [submerged, groundwater, splash]}
    because: wetted concrete is at about 95 % or more (RILEM 14, 8.5.4)

test_limits:  # the `tests` of aci318.yaml, which hold whatever method checks one of these mechanisms
  - {key: spacing_factor, sense: max, for: [freeze-thaw, scaling], source: &tests [shrp2, Table 1-3]}
  - {key: durability_factor, sense: min, for: [freeze-thaw, scaling], source: *tests}
  - {key: scaling_rating, sense: max, for: [scaling], source: *tests}

# SHRP2 R19A argues that these cover the mechanism (Table 1-3, D2.4.5 and D2.4.6).
usual_governing: {carbonation: [chloride], leaching: [chloride, freeze-thaw]}

minimum_covers: [ec2.lowest_cover.lowest_allowed]  # for a face whose cover no shipped code judges

# For each family of classes, the first rule that fits holds. A stated class is one that the rule `accepts`.
# Where none is stated, a check takes the class that the rule `gives`: the severe one, if the facts leave a choice.
# `implies` lists the mechanisms of which one acts wherever a class is stated. `types` lists the zones in which a
# class can lie. `limits` names the functions that hold a face to its classes, each with the method that does the same.
# A zone that has classes and no type takes its preset from the first entry of `stands_for` that has one of them. A table
# that asks for its type is read for each that the entry lists. `calls_for` says which class a type or a fact calls
# for, where the zone states none of that family. A class that `goes_with` others draws a warning without one.
codes:
  aci318:
    title: ACI 318
    key: classes.aci318
    source: [aci318, Table 19.3.1.1]
    limits: {aci318.mix_limits.limit_for_stated_classes: aci318}
    mild: [F0, S0, W0, C0, C1]
    implies: {F1: &frost [freeze-thaw, scaling], F2: *frost, F3: *frost, S1: [sulfate], S2: [sulfate], S3: [sulfate],
              C2: [chloride]}
    goes_with: {F3: [C2]}
    stands_for:
      - {classes: [C2], types: [splash, submerged, groundwater, buried, direct-deicing, atmospheric]}
      - {classes: [C1, F1, F2, F3, S1, S2, S3, W1, W2], types: [atmospheric, buried, groundwater, submerged]}
      - {classes: [C0], types: [interior]}
    calls_for:
      - {when: {type: *wet, seawater: true}, gives: C2}
      - {when: {type: splash, seawater: {not: false}}, gives: C2}
      - {when: {type: *salted}, gives: C2}
      - {when: {own.surface_chloride: {above: 0.6}}, gives: C2}
      - {when: {type: *salted, freezing: {not: false}}, gives: F3}
      - {when: {type: splash, freezing: true}, gives: F2}
      - {when: {type: atmospheric, freezing: true, rain: {not: sheltered}}, gives: F1}
      - {when: {own.freezing: true}, gives: F1}
      - {when: {type: *ground, soil_sulfate: {above: 2}}, gives: S3}
      - {when: {type: *wet, water_sulfate: {above: 10000}}, gives: S3}
      - {when: {type: *ground, soil_sulfate: {at_least: 0.2}}, gives: S2}
      - {when: {type: *wet, water_sulfate: {at_least: 1500}}, gives: S2}
      - {when: {type: *ground, soil_sulfate: {at_least: 0.1}}, gives: S1}
      - {when: {type: *wet, water_sulfate: {at_least: 150}}, gives: S1}
      - {when: {type: *wet, seawater: true}, gives: S1}
    # `use: always` overrules a milder stated class. `use: if needed` serves the check of that mechanism only.
    families:
      F:
        mechanisms: *frost
        classes: [F0, F1, F2, F3]
        rules:
          - {when: {freezing: false}, gives: F0}
          - {when: {type: *salted}, gives: F3, accepts: [F3], source: &preset [shrp2, Table 1-2]}
          - {when: {type: splash, seawater: false, surface_chloride: null}, gives: F2, accepts: [F2, F3]}
          - {when: {type: splash}, gives: F3, accepts: [F2, F3], source: [shrp2, D2.4.4]}
          - {when: {type: [submerged, groundwater]}, gives: F2, accepts: [F2, F3], use: if needed}
          - {when: {type: atmospheric, horizontal: true, rain: {not: sheltered}}, gives: F2, accepts: [F2, F3]}
          - {when: {type: atmospheric}, gives: F2, accepts: [F1, F2, F3], source: *preset}
          - {when: {type: buried, own.freezing: true}, gives: F1, accepts: [F1, F2, F3], source: *preset}
          - {when: {type: buried}, gives: F1, source: *preset}
          - {when: {type: interior, own.freezing: true}, gives: F1, accepts: [F1, F2, F3], use: if needed}
      S:
        mechanisms: [sulfate]
        classes: [S0, S1, S2, S3]
        rules:
          - {when: {soil_sulfate: {above: 2}}, gives: S3, accepts: [S3], use: always}
          - {when: {water_sulfate: {above: 10000}}, gives: S3, accepts: [S3], use: always}
          - {when: {soil_sulfate: {at_least: 0.2}}, gives: S2, accepts: [S2, S3], use: always}
          - {when: {water_sulfate: {at_least: 1500}}, gives: S2, accepts: [S2, S3], use: always}
          - {when: {soil_sulfate: {at_least: 0.1}}, gives: S1, accepts: [S1, S2, S3], use: always}
          - {when: {water_sulfate: {at_least: 150}}, gives: S1, accepts: [S1, S2, S3], use: always}
          - {when: {seawater: true}, gives: S1, accepts: [S1, S2, S3], use: always}
          - {when: {soil_sulfate: {below: 0.1}}, gives: S0}
          - {when: {water_sulfate: {below: 150}}, gives: S0}
      W:
        mechanisms: [leaching]
        classes: [W0, W1, W2]
        rules:
          - {when: {watertight: true}, gives: W1, accepts: [W1, W2], use: always}
          - {when: {watertight: false}, gives: W0}
          - {when: {type: [splash, submerged, groundwater]}, gives: W1, use: if needed}
      C:
        mechanisms: [chloride]
        classes: [C0, C1, C2]
        rules:
          - {when: {seawater: true}, gives: C2, accepts: [C2], use: always}
          - {when: {type: [splash, submerged], seawater: false, surface_chloride: null}, gives: C1, accepts: [C1, C2]}
          - {when: {type: [splash, direct-deicing, indirect-deicing]}, gives: C2, accepts: [C2], source: *preset}
          # About the mean threshold of corrosion.
          - {when: {type: buried, surface_chloride: {above: 0.6}}, gives: C2, accepts: [C2]}
          - {when: {surface_chloride: {above: 0.6}}, gives: C2, accepts: [C2], use: if needed}
          - {when: {type: buried}, gives: C1, accepts: [C1, C2], source: *preset}
          - {when: {type: [submerged, groundwater, atmospheric]}, gives: C2, accepts: [C1, C2], use: if needed}

  en206:
    title: EN 206
    key: classes.en206
    source: [ec2, Table 4.1]
    limits: {en206.mix_limits.limit_for_stated_classes: en206, ec2.cover.limit_for_stated_classes: ec2}
    mild: [X0, XC1]
    implies: {XD1: [chloride], XD2: [chloride], XD3: [chloride], XS1: [chloride], XS2: [chloride], XS3: [chloride],
              XC2: [carbonation], XC3: [carbonation], XC4: [carbonation], XF1: *frost, XF2: *frost, XF3: *frost,
              XF4: *frost, XA1: &attack [chemical, sulfate], XA2: *attack, XA3: *attack}
    types:
      XS2: *wet
      XD2: [buried, submerged, groundwater, splash, direct-deicing, indirect-deicing]
      XS3: [splash, groundwater]
      XD3: &cyclic [splash, groundwater, direct-deicing, indirect-deicing]
    goes_with: {XF2: &salt [XD1, XD2, XD3, XS1, XS2, XS3], XF4: *salt}
    indoors_too: [XD2, XD3]  # a car park or a pool, unless a model reads the zone's type
    stands_for:
      - {classes: [XS3], types: [splash]}
      - {classes: [XD3], types: [direct-deicing, splash, groundwater]}
      - {classes: [XS2, XD2], types: [submerged, buried]}
      - {classes: [XD1], types: [indirect-deicing]}
      - {classes: [XS1, XC4, XF1, XF2, XF3, XF4], types: [atmospheric]}
      - {classes: [XC2, XA1, XA2, XA3], types: [buried, groundwater, submerged]}
      - {classes: [XC3], types: [atmospheric, interior]}
      - {classes: [XC1, X0], types: [interior, submerged]}
    calls_for:
      - {when: {type: splash, seawater: true}, gives: XS3}
      - {when: {type: *wet, seawater: true}, gives: XS2}
      - {when: {own.seawater: true}, gives: XS2}
      - {when: {type: splash, seawater: {not: false}}, gives: XD3}
      - {when: {type: direct-deicing}, gives: XD3}
      - {when: {type: indirect-deicing}, gives: XD1}
      - {when: {type: atmospheric, coast_distance: {at_most: 5000}}, gives: XS1}
      - {when: {own.surface_chloride: {above: 0.6}}, gives: XD1}
      - {when: {type: *salted, freezing: {not: false}}, gives: XF2}
      - {when: {type: *salted, class: XC4, freezing: true}, gives: XF2}
      - {when: {type: splash, freezing: true}, gives: XF3}
      - {when: {type: atmospheric, class: XC4, freezing: true, horizontal: true, rain: {not: sheltered}}, gives: XF3}
      - {when: {type: atmospheric, class: XC4, freezing: true, rain: {not: sheltered}}, gives: XF1}
      - {when: {own.type: atmospheric, freezing: true, rain: {not: sheltered}}, gives: XF1}
      - {when: {own.freezing: true}, gives: XF1}
      - {when: {type: *ground, soil_sulfate: {above: 1.2}}, gives: XA3}
      - {when: {type: *wet, water_sulfate: {above: 3000}, seawater: {not: true}}, gives: XA3}
      - {when: {type: *ground, soil_sulfate: {above: 0.3}}, gives: XA2}
      - {when: {type: *wet, water_sulfate: {above: 600}, seawater: {not: true}}, gives: XA2}
      - {when: {type: *ground, soil_sulfate: {at_least: 0.2}}, gives: XA1}
      - {when: {type: *wet, water_sulfate: {at_least: 200}, seawater: {not: true}}, gives: XA1}
    families:
      XC:
        mechanisms: [carbonation]
        classes: [X0, XC1, XC2, XC3, XC4]
        rules:
          - {when: {type: splash}, gives: XC4, accepts: [XC4]}
          - {when: {type: *open, rain: exposed}, gives: XC4, accepts: [XC4]}
          - {when: {type: atmospheric, rain: sheltered}, gives: XC3, accepts: [XC3, XC4]}
          - {when: {type: atmospheric, driving_rain: {above: 0}}, gives: XC4, accepts: [XC4]}
          - {when: {type: *open}, gives: XC4, accepts: [XC3, XC4]}
          - {when: {type: groundwater}, gives: XC4, accepts: &damp [XC2, XC3, XC4]}
          - {when: {type: buried}, gives: XC2, accepts: *damp}
          - {when: {type: submerged}, gives: XC1, accepts: &any-xc [XC1, XC2, XC3, XC4]}
          # The table gives no figure for "moderate humidity". 65 % is that at which carbonation is tested.
          - {when: {type: interior, own.humidity: {above: 65}}, gives: XC3, accepts: [XC3, XC4]}
          # Nor for the "very dry" air of X0. 40 % is our own.
          - {when: {type: interior, own.humidity: {at_most: 40}}, gives: XC1, accepts: [X0, XC1, XC2, XC3, XC4]}
          - {when: {type: interior, own.humidity: {at_most: 65}}, gives: XC1, accepts: *any-xc}
          - {when: {type: interior}, gives: XC3, accepts: *any-xc}
      XS:
        mechanisms: [chloride]
        classes: [XD1, XS1, XD2, XS2, XD3, XS3]
        unless_ruled_out: true
        rules:
          - {when: {type: splash, seawater: true}, gives: XS3, accepts: [XS3]}
          - {when: {type: splash, seawater: false}, gives: XD3, accepts: [XD3, XS3]}
          - {when: {type: splash}, gives: XS3, accepts: [XD3, XS3]}
          - {when: {type: direct-deicing}, gives: XD3, accepts: [XD3, XS3]}
          - {when: {type: indirect-deicing, coast_distance: {at_most: 5000}}, gives: XD3, accepts: [XS1, XS2, XD3, XS3]}
          - {when: {type: indirect-deicing}, gives: XD3}
          - {when: {type: groundwater, seawater: true}, gives: XS3, accepts: [XS2, XS3]}
          - {when: {type: *wet, seawater: true}, gives: XS2, accepts: [XS2, XS3]}
          - {when: {type: groundwater}, gives: XD3, accepts: &soaked [XD2, XS2, XD3, XS3]}
          - {when: {type: submerged, seawater: {not: false}}, gives: XS2, accepts: *soaked}
          - {when: {type: *wet}, gives: XD2, accepts: *soaked}
          - {when: {type: atmospheric, coast_distance: {at_most: 5000}}, gives: XS1, accepts: [XS1, XS2, XD3, XS3]}
          - {when: {type: atmospheric}, gives: XS1}
      XF:
        mechanisms: *frost
        classes: [XF1, XF2, XF3, XF4]
        rules:
          - {when: {freezing: false}}
          - {when: {type: direct-deicing, horizontal: true, rain: {not: sheltered}}, gives: XF4, accepts: [XF4]}
          - {when: {type: *salted}, gives: XF4, accepts: [XF2, XF4]}
          - {when: {type: splash, seawater: true}, gives: XF4, accepts: [XF4]}
          - {when: {type: splash, seawater: {not: false}}, gives: XF4, accepts: [XF3, XF4]}
          - {when: {type: [splash, submerged, groundwater]}, gives: XF3, accepts: [XF3, XF4]}
          - {when: {type: atmospheric, rain: sheltered}, gives: XF1}
          - {when: {type: atmospheric, horizontal: true}, gives: XF3, accepts: [XF3, XF4]}
          - {when: {type: [atmospheric, buried]}, gives: XF3}
      XA:  # EN 206, Table 2, as two trade publications give it. Its soil test finds at least the water-soluble sulfate.
        mechanisms: *attack
        classes: [XA1, XA2, XA3]
        source: [en206, Table 2]
        rules:
          - {when: {water_sulfate: {above: 6000}}, accepts: []}
          - {when: {soil_sulfate: {above: 2.4}}, accepts: []}
          - {when: {water_sulfate: {above: 3000}, seawater: {not: true}}, gives: XA3, accepts: [XA3]}
          - {when: {soil_sulfate: {above: 1.2}}, gives: XA3, accepts: [XA3]}
          - {when: {water_sulfate: {above: 600}, seawater: {not: true}}, gives: XA2, accepts: [XA2, XA3]}
          - {when: {soil_sulfate: {above: 0.3}}, gives: XA2, accepts: [XA2, XA3]}
          - {when: {water_sulfate: {at_least: 200}}, gives: XA1}
          - {when: {soil_sulfate: {at_least: 0.2}}, gives: XA1}

  ehe08:
    title: EHE-08
    key: classes.ehe08
    source: [ehe08, "Annex 9, Table A.9.5"]
    limits: {ehe08.mix_limits.limit_for_stated_classes: null}
    mild: [I]
    implies: {IIa: [carbonation], IIb: [carbonation], IIIa: [chloride], IIIb: [chloride], IIIc: [chloride],
              IV: [chloride], Qa: *attack, Qb: *attack, Qc: *attack, H: *frost, F: *frost,
              E: [surface-deterioration, ice-abrasion]}
    types: {IIIb: *wet, IIIc: [splash, groundwater]}
    families:
      normal:
        mechanisms: [carbonation]
        classes: [I, IIb, IIa]
        rules:
          - {when: {type: interior, own.humidity: {at_most: 65}}, gives: I}
          - {when: {type: interior}, gives: IIa}
          - {when: {type: [buried, submerged, groundwater, splash]}, gives: IIa, accepts: [IIa]}
          - {when: {type: *open}, gives: IIa, accepts: [IIb, IIa]}
      chloride:
        mechanisms: [chloride]
        classes: [IIIa, IV, IIIb, IIIc]
        rules:
          - {when: {type: splash, seawater: true}, gives: IIIc, accepts: [IIIc]}
          - {when: {type: splash, seawater: {not: false}}, gives: IIIc, accepts: [IV, IIIc]}
          - {when: {type: [splash, direct-deicing, indirect-deicing]}, gives: IV, accepts: [IV, IIIc]}
          - {when: {type: submerged, seawater: true}, gives: IIIb, accepts: [IIIb, IIIc]}
          - {when: {type: *wet, seawater: true}, accepts: [IIIb, IIIc]}
          - {when: {type: *wet}, accepts: [IV, IIIb, IIIc]}
          - {when: {type: atmospheric, coast_distance: {at_most: 5000}}, gives: IIIa}

  iso12944:
    title: ISO 12944
    key: classes.iso12944
    source: *preset
    material: steel
    families:
      category:
        classes: [C1, C2, C3, C4, C5, C5-I, C5-M, CX, Im1, Im2, Im3, Im4]
        rules:
          - {when: {type: buried}, gives: Im3, accepts: &immersed [Im1, Im2, Im3, Im4]}
          - {when: {type: submerged, seawater: true}, gives: Im2, accepts: [Im2, Im4], source: &iso [iso12944]}
          - {when: {type: [submerged, groundwater]}, accepts: *immersed, source: *iso}
          - {when: {type: splash, seawater: false}, accepts: [C4, C5, C5-I, C5-M, CX, Im1, Im2, Im4], source: *iso}
          - {when: {type: splash}, accepts: [C5, C5-I, C5-M, CX, Im1, Im2, Im4], source: *iso}
          - {when: {type: direct-deicing}, gives: C5-M, accepts: [C5, C5-I, C5-M, CX]}
          - {when: {type: indirect-deicing}, gives: C4, accepts: [C4, C5, C5-I, C5-M, CX]}
          - {when: {type: atmospheric, coast_distance: {at_most: 5000}}, accepts: [C3, C4, C5, C5-I, C5-M, CX], source: *iso}
          - {when: {type: atmospheric, coast_distance: {above: 5000}}, accepts: [C2, C3, C4, C5, C5-I, C5-M, CX], source: *iso}
          - {when: {type: atmospheric, seawater: true}, accepts: [C3, C4, C5, C5-I, C5-M, CX], source: *iso}
          - {when: {type: atmospheric}, accepts: [C2, C3, C4, C5, C5-I, C5-M, CX], source: *iso}

  ground:
    title: EN 1993-5
    key: ground
    source: [en1993-5, Tables 4.1 and 4.2]
    material: steel
    families:
      row:
        classes: [compacted-fill, undisturbed-soil, fresh-water, non-aggressive-fill, compacted-aggressive-fill, polluted-soil,
                  aggressive-soil, seawater-immersed, seawater-tidal, polluted-fresh-water, aggressive-fill,
                  seawater-low-water, seawater-splash]
        rules:
          - when: {type: *ground, own.seawater: true}
            accepts: [polluted-soil, aggressive-soil, compacted-aggressive-fill, aggressive-fill]
          - {when: {type: tidal, seawater: true}, gives: seawater-low-water,
             accepts: &sea [seawater-immersed, seawater-tidal, seawater-low-water, seawater-splash]}
          - {when: {type: splash, seawater: true}, gives: seawater-splash, accepts: *sea}
          - {when: {type: submerged, seawater: true}, gives: seawater-immersed, accepts: *sea}

  frost:
    title: RILEM frost
    key: frost_class
    source: [rilem14, Table 8.1]
    families:
      frost:
        mechanisms: *frost
        classes: [favourable, moderate, hard, very-hard]
        rules:
          - {when: {freezing: false}}
          - {when: {type: direct-deicing}, accepts: [very-hard]}
          - {when: {type: splash, seawater: true}, accepts: [very-hard]}
          - {when: {type: [splash, groundwater, indirect-deicing]}, accepts: [hard, very-hard]}
          - {when: {type: atmospheric}, accepts: [moderate, hard, very-hard]}
          - {when: {own.freezing: true}, accepts: [moderate, hard, very-hard]}

  surface:
    title: RILEM weathering
    key: surface_class
    source: [rilem14, Table 8.2]
    families:
      surface:
        mechanisms: [surface-deterioration]
        classes: [favourable, normal, hard, very-hard]
        rules:
          - {when: {type: *wet, seawater: true}, accepts: [hard, very-hard]}
          - {when: {type: atmospheric, rain: {not: exposed}}}
          - {when: {type: *open}, accepts: [normal, hard, very-hard]}

  cracks:
    title: RILEM corrosion at cracks
    key: crack_corrosion
    source: [rilem14, 8.5.4]
    families:
      cracks:
        mechanisms: [crack-corrosion]
        classes: [carbonation-dry, chloride-dry, carbonation-wet, chloride-saturated, chloride-wet]
        rules:
          - {when: {type: *salted}, accepts: [chloride-wet]}
          - {when: {type: *cyclic, seawater: true}, accepts: [chloride-wet]}
          - {when: {type: *cyclic, acts: chloride}, accepts: [chloride-wet]}
          - {when: {type: atmospheric, acts: chloride, rain: exposed}, accepts: [chloride-wet]}
          - {when: {type: *wet}, accepts: &moist [carbonation-wet, chloride-saturated, chloride-wet]}
          - {when: {type: atmospheric, rain: exposed}, accepts: *moist}
