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
    Cover follows from the exposure classes and the structural class. Fire, required steel, deflection, cracking and
    detailing are checked on the critical section of a reinforced beam or slab.
  limits:
    - The cover presumes a concrete that suits the classes; the method en206 checks that.
    - A section is a rectangle with one layer of ribbed tension bars, in pure bending. Shear, torsion and anchorage are not checked.
    - The fire tables are used without interpolation, and corner bars of beams always get 10 mm more. Their rules for continuous members on top steel are not checked.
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
  sources: [[ehe08]]
