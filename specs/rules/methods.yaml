# Rules that a method applies as it works a check.
limestone-carbonation:
  kind: gap
  title: A model gives a limestone cement the carbonation of Portland cement
  source: own
  fix: use `fib34` with the mix's tested `carbonation_resistance`
curved-face:
  kind: gap
  title: A model takes a face as flat, and its cover is over a quarter of the radius
  source: own
  fix: enlarge the section, or allow for it in the cover and say so
annex-for-members:
  kind: gap
  title: A member is checked with recommended values, though the spec names an annex
  source: own
  fix: state the annex's own values, such as `alpha_cc` and `crack_width`, and say so in a reason
design-moment-below-loads:
  kind: contradiction
  title: The `design_moment` is less than the factored loads give
  source: own
  fix: correct it, or leave it out
effective-depth-of-layers:
  kind: contradiction
  title: The `effective_depth` is more than bars in several layers can have
  source: [ec2, '8.2']
  fix: measure it to the centroid of the bars
footing-on-ground:
  kind: gap
  title: The underside of a footing has less cover than casting on the ground needs
  source: [ec2, 4.4.1.3]
  fix: state `cast_against`, and raise the cover
repeated-inspection:
  kind: contradiction
  title: Two inspections have the same readings
  source: own
  fix: give this inspection its own readings
unexplained-inspection:
  kind: contradiction
  title: Neither the design nor the other inspections can explain an inspection
  source: own
  fix: check its units, its age and its places, and then the design's exposure and concrete
structure-class-for-life:
  kind: departure
  title: The level of prevention rests on a `structure_class` that is low for the life
  source: own
  fix: use the usual class
prevention-without-addition:
  kind: gap
  title: A high level of prevention is specified for a binder with no addition
  source: own
  fix: add fly ash or slag, or use a less reactive aggregate
little-steel-left:
  kind: gap
  title: Little steel is left at the end, and nothing says what strength requires
  source: own
  fix: state the `required_thickness`
allowance-over-thickness:
  kind: contradiction
  title: The `corrosion_allowance` leaves less steel than is required
  source: own
  fix: correct the one that is wrong
climate-above-category:
  kind: contradiction
  title: The climate corrodes steel faster than the stated category
  source: [iso9223]
  fix: correct the one that is wrong
climate-below-category:
  kind: contradiction
  title: The climate corrodes more slowly than the category of the zone
  source: [iso9223]
  fix: state the depositions on this steel itself, or only its category
protection-without-renewal:
  kind: gap
  title: Cathodic protection alone must last too long without a renewal
  source: own
  fix: state its `design_life` and its `renewals`
back-side-unchecked:
  kind: gap
  title: Nothing checks the other side of a plate between two zones
  source: own
  fix: list `corrosion-allowance` too, or give each side a face
ground-against-sea:
  kind: contradiction
  title: A zone has a class of the sea, and a `ground` that is not
  source: own
  fix: correct the one that is wrong
low-water-too-mild:
  kind: contradiction
  title: A face that is named for low water has a milder `ground`
  source: [en1993-5, Table 4.2]
  fix: "give that level a face of its own, in a zone with `ground: seawater-low-water`"
low-water-unchecked:
  kind: gap
  title: Steel passes through the level of low water, and no face checks it there
  source: [en1993-5, Table 4.2]
  fix: "give that level a face of its own, in a zone with `ground: seawater-low-water`"
cover-undecided:
  kind: gap
  title: The spec does not say enough to judge the cover by ACI 318
  source: [aci318]
  fix: state it, or raise the cover
prestressed-cracked-cover:
  kind: gap
  title: The cover of a prestressed member in class C2 is enough only if it is uncracked
  source: [aci318]
  fix: "raise the cover, or give the method `measures: [uncracked]`"
member-without-crack-corrosion:
  kind: gap
  title: The bars of an outdoor member are taken to lose nothing
  source: [rilem14, 6.2.2]
  fix: add it to a zone's `mechanisms`, or say why not in its `excluded`
coefficient-outside-class:
  kind: contradiction
  title: A coefficient of attack lies outside the range of its class
  source: [rilem14, chapter 8]
  fix: correct one, or remove the class
life-beyond-pathway:
  kind: gap
  title: The life ends after the last year of the climate pathway
  source: own
  fix: allow for more in the zone's own values, and say so
soluble-over-total-chloride:
  kind: gap
  title: The water-soluble chloride alone is above the code's limit on the total
  source: own
  fix: lower it
tolerance-over-deviation:
  kind: contradiction
  title: The tolerance of a cover takes it below the code's minimum
  source: [ec2, 4.4.1.3]
  fix: raise the cover, or tighten the tolerance
crack-narrower-than-allowed:
  kind: contradiction
  title: Carbonation is checked at a narrower crack than the element allows
  source: own
  fix: check it at the wider crack
code-asks-nothing:
  kind: gap
  title: A code asks nothing of the classes of a face
  source: own
  fix: use another method
life-beyond-code:
  kind: gap
  title: The life is longer than the tables of a code serve
  source: own
  fix: list a model of the life too
code-lacks-table:
  kind: gap
  title: A code of your own has no table that bears on a mechanism
  source: own
  fix: add that table, or use another method
code-lacks-class:
  kind: gap
  title: A code has no limit on the mix for a class
  source: own
  fix: add its row to the code, or use another method
national-value-unused:
  kind: gap
  title: A national value of the 2004 edition binds nothing
  source: own
  fix: list `ec2` among the methods too, or remove it
cast-in-chloride-ignored:
  kind: gap
  title: A code does not look at a chloride content that EN 206 would refuse
  source: [en206]
  fix: lower it
deviation-below-code:
  kind: departure
  title: The pass rests on a `cover_deviation` below that of the code
  source: own
  fix: remove it
tolerance-below-nominal:
  kind: gap
  title: The tolerance of a cover is wider than a table of nominal covers presumes
  source: own
  fix: raise the cover, or tighten the tolerance
cover-below-advice:
  kind: gap
  title: The cover is below that which the code advises
  source: own
  fix: raise the cover, or list a model of the life too
table-caution:
  kind: gap
  title: A row of a code's table comes with a caution
  source: own
  fix: confirm that it holds for this design
