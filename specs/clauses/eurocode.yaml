frost-aggregate:
  article: materials
  title: Frost-resistant aggregate
  text: The aggregate for {subjects} shall be resistant to freezing and thawing.
  test: Review of the aggregate's declaration.
  stages: [prequalification]
  sources: [[en206, Table F.1]]
  row: Frost-resistant aggregate
  method: Declaration
en-sulfate-cement:
  article: materials
  title: Sulfate-resisting cement
  column: Sulfate resistance
  order: [moderate, high]
  text: The cement for {subjects} shall be declared as having at least {value} resistance to sulfate.
  test: Review of mill certificates.
  stages: [prequalification]
  sources: [[en206, Table F.1]]
  row: Sulfate resistance of the cement
  method: Mill certificates
k-value:
  article: materials
  title: Credit for additions
  text: >-
    In the concrete of {subjects}, additions shall count towards the limits on w/c and cement content only as far
    as the k-value rules of EN 206 allow.
  test: Review of the mix design.
  stages: [prequalification]
  sources: [[en206]]
  row: Additions counted by k-value
  method: Mix design
greatest-aggregate:
  article: materials
  title: Largest aggregate
  sense: max
  text: The nominal maximum size of the aggregate for {subjects} shall not exceed {value}.
  test: Review of the grading.
  stages: [prequalification]
  row: Largest aggregate, maximum
  unless_stated: max_aggregate
  method: Grading
  scheduled: The nominal maximum size of the aggregate shall not exceed that in {schedule}.
cover-deviation:
  article: cover
  title: Deviation of the cover
  per_face: true
  sense: max
  text: Nowhere on {subjects} shall the cover fall short of its nominal value by more than {value}.
  test: Inspection before casting, and a cover survey after it.
  stages: [production]
  sources: [[ec2, 4.4.1.3]]
  row: Maximum shortfall
  scheduled: Nowhere shall the cover fall short of its nominal value by more than the maximum shortfall in {schedule}.
cover-control:
  article: cover
  title: Control of the cover
  order:
    measured: be made under a quality system that measures the cover
    rejection: have its cover measured accurately on every member, and faulty members be rejected
  text: The work on {subjects} shall {value}.
  test: Audit of the records.
  stages: [production]
  sources: [[ec2, 4.4.1.3]]
special-control:
  article: construction
  title: Special quality control
  text: The concrete of {subjects} shall be produced under special quality control, as the structural class assumes.
  test: Audit of the producer's control.
  stages: [prequalification, production]
  sources: [[ec2, Table 4.3N]]
  row: Special quality control
  method: Audit
tension-steel:
  article: reinforcement
  title: Tension steel
  headline: true
  sense: min
  text: The tension steel of {subjects} shall be at least {value}{strip}, of ribbed bars with a yield strength of {strength} or more.
  test: Review of mill certificates, and inspection before casting.
  stages: [prequalification, production]
compression-steel:
  article: reinforcement
  title: Compression steel
  sense: min
  text: The compression steel of {subjects} shall be at least {value}, held by links.
  test: Inspection before casting.
  stages: [production]
compression-depth:
  article: reinforcement
  title: Depth of the compression steel
  sense: max
  text: The axis of the compression steel of {subjects} shall lie at most {value} from the compressed face.
  test: Inspection before casting.
  stages: [production]
secondary-steel:
  article: reinforcement
  title: Secondary steel
  sense: min
  text: The secondary steel of {subjects} shall be at least {value} in the width of the design strip.
  test: Inspection before casting.
  stages: [production]
  sources: [[ec2, 9.3.1.1]]
bar-spacing:
  article: reinforcement
  title: Spacing of the main bars
  sense: max
  text: The main bars of {subjects} shall be at most {value} apart, centre to centre.
  test: Inspection before casting.
  stages: [production]
secondary-spacing:
  article: reinforcement
  title: Spacing of the secondary bars
  sense: max
  text: The secondary bars of {subjects} shall be at most {value} apart, centre to centre.
  test: Inspection before casting.
  stages: [production]
  sources: [[ec2, 9.3.1.1]]
clear-spacing:
  article: reinforcement
  title: Clear spacing
  sense: min
  text: The gap between bars in {subjects} shall be at least {value}.
  test: Inspection before casting.
  stages: [production]
  sources: [[ec2, "8.2"]]
skin-steel:
  article: reinforcement
  title: Skin steel
  text: The side faces of {subjects} shall have skin steel between the tension bars and the neutral axis.
  test: Review of the drawings.
  stages: [prequalification]
  sources: [[ec2, 7.3.3]]
axis-distance:
  article: reinforcement
  title: Axis distance for fire
  sense: min
  text: For {rating}, the axes of the main bars of {subjects} shall lie a nominal {value} or more from a heated face{corner}.
  test: Inspection before casting.
  stages: [production]
  sources: [[ec2-fire, section 5]]
thickness:
  article: members
  title: Thickness
  sense: min
  text: The thickness of {subjects} shall be at least {value}.
  test: Inspection of the formwork.
  stages: [production]
column-bars:
  article: reinforcement
  title: Bars in columns
  text: For their fire resistance, {subjects} shall have at least {value} main bars.
  test: Inspection before casting.
  stages: [production]
  sources: [[ec2-fire, 5.3.2]]
web-thickness:
  article: members
  title: Thickness of the web
  sense: min
  text: The web of {subjects} shall be at least {value} thick.
  test: Inspection of the formwork.
  stages: [production]
  sources: [[ec2-fire, Table 5.5]]
added-protection:
  article: coatings
  title: Added protection
  per_face: true
  text: The concrete of {subjects} shall be given a lasting coating, for which its cover has been reduced.
  test: Evidence that the coating meets the national provisions.
  stages: [prequalification, service]
  sources: [[ec2, 4.4.1.2]]
carbonation-class:
  article: concrete
  title: Resistance class for carbonation
  headline: true
  column: Class for carbonation
  order: [XRC7, XRC6, XRC5, XRC4, XRC3, XRC2, XRC1, XRC0.5]
  text: The concrete of {subjects} shall be of exposure resistance class {value}, or of one with a lower number.
  test: Carbonation by EN 12390-10, or as the national provisions allow.
  stages: [prequalification]
  row: Resistance class for carbonation
  method: EN 12390-10
  scheduled: The exposure resistance class for carbonation shall be that in {schedule}, or one with a lower number.
chloride-class:
  article: concrete
  title: Resistance class for chloride
  headline: true
  column: Class for chloride
  order: [XRDS10, XRDS8, XRDS6, XRDS5, XRDS4, XRDS3, XRDS2, XRDS1.5, XRDS1, XRDS0.5]
  text: The concrete of {subjects} shall be of exposure resistance class {value}, or of one with a lower number.
  test: Diffusion by EN 12390-11, or as the national provisions allow.
  stages: [prequalification]
  row: Resistance class for chloride
  method: EN 12390-11
  scheduled: The exposure resistance class for chloride shall be that in {schedule}, or one with a lower number.
crack-limit:
  article: members
  title: Width of cracks
  sense: max
  text: The reinforcement of {subjects} shall be designed so that no crack is wider than {value} under the lasting loads.
  test: Review of the structural design, and a survey of the cracks before handover.
  stages: [prequalification, production]
