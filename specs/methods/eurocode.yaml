ec2:
  title: Eurocode 2
  strategy: Deemed to satisfy
  inputs:
    zone: [classes]
    mix: [strength, air, max_aggregate]
    element: [type, section, span, span_ratio, system, loads, redistribution, tension_face, slab_geometry,
      quality_control, web_thickness]
    face: [cover, abrasion, uneven, cast_against]
    reinforcement: [type, diameter, links, bundle, tendon, count, spacing, area, required_area, compression,
      yield_strength]
  summary: >-
    Cover follows from the exposure classes and the structural class. Fire is checked by tabulated data. Required steel,
    deflection, cracking and detailing are checked on the critical section of a reinforced beam or slab.
  limits:
    - The cover presumes a concrete that suits the classes; the method en206 checks that.
    - A section is a rectangle with ribbed tension bars, in pure bending. Shear, torsion, anchorage and lateral stability are not checked.
    - The fire tables are used without interpolation, and corner bars of beams always get 10 mm more. Their rules for continuous members on top steel are not checked.
    - In fire, a column is braced and its eccentricity is at most 0.15 of its size. No national annex to EN 1992-1-2 is applied.
  validity:
    - {rule: life-beyond-eurocode, of: service_life, for: [carbonation, chloride], max: 100, unless_modelled: true,
       why: The structural classes end there}
    - {rule: class-beyond-s6, of: structural_class, max: 6, unless_modelled: true, why: The tables end at S6}
    - {rule: deep-beam, of: span_to_height, min: 3, why: Plane sections do not stay plane in a deep beam}
    - {rule: web-crushes, of: shear, max: crushing_shear,
       why: "Shear is not designed, and above this the web crushes whatever its links"}
    - {rule: slab-shear, of: slab_shear, max: concrete_shear,
       why: "Shear is not designed, and the concrete alone carries no more"}
    - {rule: much-compression-steel, of: compression_share, max: 4, why: More cannot be placed}
    - {rule: corroded-bars, of: bars, one_of: [whole], unless_modelled: true,
       why: The capacity is that of bars without loss}
    - {rule: beam-without-links, of: links, for: [capacity, detailing], min: 4,
       why: A beam needs minimum links even where shear does not}
    - {rule: slender-member, of: relative_span_depth, max: 40,
       why: Eq. 7.16a grows without limit as the steel gets less}
    - {rule: cover-beyond-crack-tables, of: bar_cover, max: 25, unless_passes_with: {approach: calculated},
       why: "The tables presume 25 mm, and the calculated width does not bear them out here"}
    - {rule: cover-beyond-restraint-table, of: bar_cover_under_restraint, max: 50,
       why: The table presumes half as much}
    - {rule: fire-without-soffit, of: underside, one_of: [stated], why: The tables are for a fire from below}
    - {rule: shallow-beam-in-fire, of: heated_height, min: minimum_width,
       why: The tables are for beams heated on three sides}
    - {rule: small-beam-in-fire, of: heated_area, min: 2, why: The tables are for beams heated on three sides}
    - {rule: strong-concrete-in-fire, of: strength_in_fire, max: 50, why: The tables are for concrete up to C50/60}
    - {rule: slender-wall-in-fire, of: wall_slenderness, max: 40, why: The tables are for stockier walls}
    - {rule: unbraced-column-in-fire, of: bracing, one_of: [braced], why: Method A is for braced columns}
    - {rule: short-length-in-fire, of: length_ratio, min: 0.5, why: Even a column with fixed ends buckles over half of its length}
    - {rule: heavy-column-in-fire, of: column_steel, max: 4, why: Method A is for less steel}
  sources: [[ec2], [ec2-fire]]
en206:
  title: EN 206 limiting values
  strategy: Deemed to satisfy
  inputs:
    zone: [classes]
    mix: [strength, w_cm, binder, air, sulfate_resistance]
  summary: The recommended limits of all the exposure classes of a face are merged. What the mix states is verified, and the rest is specified.
  limits:
    - The limits presume CEM I, aggregate of 20 to 32 mm and a life of 50 years. National provisions may differ.
  validity:
    - {rule: life-beyond-en206, of: service_life, max: 100, unless_modelled: true,
       why: "The limits are for 50 years, and EN 1992 extends them to 100"}
  sources: [[en206, Table F.1]]
ehe08:
  title: EHE-08 durability limit state
  strategy: Semi-probabilistic
  inputs:
    zone: [classes, rain, coast_distance, surface_chloride, corrosion_rate]
    mix: [strength, cement, w_cm, binder, air, initial_chloride, tested_diffusion, hakkinen]
    face: [cover, mortar]
    reinforcement: [type, diameter]
  summary: >-
    The estimated life is the initiation period plus the propagation period. It must exceed the specified life times
    a safety factor. The chloride diffusion coefficient falls with age, and is taken at the time of initiation.
  limits:
    - The nominal cover is used, and the result is very sensitive to it.
    - A coating mortar counts towards initiation only.
  validity: []
  sources: [[ehe08]]
