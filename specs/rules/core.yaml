# The rules of the review, by id. An id is never changed once released. `source` is a key of references.yaml with a
# place in it, or `own` for a bound of our own. A finding may put `fix` in the terms of its own case.
value-needs-check:
  kind: gap
  title: A stated value asks for a check, and none uses it
  source: own
  fix: add a check or a method that does; `sldc methods` shows what each reads
option-unused:
  kind: gap
  title: A method makes no use of an option that should bind the design
  source: own
  fix: remove it, or correct the method
idle-mitigation:
  kind: gap
  title: An element or a face has a mitigation for a mechanism that does not act on it
  source: own
  fix: add it to the zone's `mechanisms`, or remove it
inspection-unused:
  kind: gap
  title: No check takes in the data of an inspection
  source: own
  fix: list a model that can
repair-unchecked:
  kind: gap
  title: A repair replaces cover, and no check judges the new concrete
  source: own
  fix: remove the repair, and check the new cover as an element of its own
minimum-cover:
  kind: gap
  title: A cover that no shipped code judges is below the lowest that EN 1992 allows
  source: [ec2, 4.4.1]
  fix: raise the cover, or list the shipped code that allows it among the methods
class-cover-broken:
  kind: gap
  title: The cover breaks the limits of a class that no check applies
  source: own
  fix: meet the limits, and list the code's method
class-limits-broken:
  kind: gap
  title: The mix breaks the limits of a class that no check applies
  source: own
  fix: meet the limits, and list the code's method
no-faces:
  kind: gap
  title: An element of concrete or steel has no faces
  source: own
  fix: add its faces
age-past-life:
  kind: gap
  title: The structure is older than its service life
  source: own
  fix: state the whole life that is wanted, counted from construction
cover-beyond-section:
  kind: contradiction
  title: A cover puts the steel outside the member, or beyond its middle
  source: own
  fix: correct the one that is wrong
layer-outside-cover:
  kind: contradiction
  title: A further layer of steel has less cover than its face
  source: own
  fix: correct the one that is wrong
missing-face:
  kind: gap
  title: A member lacks its face in tension, or a foundation its face in the ground
  source: own
  fix: add that face
soil-in-dry-zone:
  kind: contradiction
  title: A face is cast against soil, and lies in a dry zone
  source: own
  fix: put it in a `buried` zone
strand-hidden:
  kind: gap
  title: Each face restates the steel, so nothing checks the prestressing steel
  source: own
  fix: give it a place in the face's `layers`
layer-named-strand:
  kind: contradiction
  title: A layer is named as prestressing steel, and is checked as bars
  source: own
  fix: "state its `reinforcement: {type: ...}`"
mix-value-needs-check:
  kind: gap
  title: A property of a mix asks for a check, and none uses it
  source: own
  fix: list a method that does, or remove it
mix-implies-mechanism:
  kind: gap
  title: A property of a mix implies a mechanism that nothing checks
  source: own
  fix: add the mechanism to a zone's `mechanisms`
wide-air-tolerance:
  kind: departure
  title: The tolerance on the air content is unusually wide
  source: [shrp2, D2.4.4]
  fix: use the reference value
air-not-entrained:
  kind: contradiction
  title: A method specifies entrained air for a mix that has none
  source: own
  fix: entrain air, and state the `air`
poor-test-result:
  kind: gap
  title: A test result fails its usual limit, and no method looks at it
  source: [shrp2, Table 1-3]
  fix: improve the mix
coefficient-passed-over:
  kind: gap
  title: A model takes its own value, and passes over a coefficient that the mix states
  source: own
  fix: state the key that the model works with
unusual-governing:
  kind: gap
  title: No source says that one mechanism covers another
  source: [shrp2, Table 1-3]
  fix: give the mechanism a method of its own
does-not-govern:
  kind: gap
  title: A mechanism is `governed_by` another, and its own model fails
  source: own
  fix: give the mechanism a method of its own
limit-state-unchecked:
  kind: gap
  title: A member would fail a limit state that nothing checks
  source: own
  fix: add that check
outer-method-dropped:
  kind: departure
  title: A nearer `mitigation` leaves out a method of an outer one, which fails
  source: own
  fix: list that method here too
mix-limits-only:
  kind: gap
  title: The methods against corrosion limit the mix, and none checks the cover
  source: own
  fix: list a method for the cover too; `sldc methods` shows them
site-hazard-set-aside:
  kind: departure
  title: A zone's own figure does away with a hazard of the site
  source: own
  fix: use the site's value
implied-and-excluded:
  kind: contradiction
  title: A zone excludes a mechanism that its own facts imply
  source: own
  fix: check the mechanism, or remove the fact
mechanism-left-out:
  kind: gap
  title: A mechanism of the zone's type is left out without a reason
  source: [shrp2, Tables 1-2 and 2-1]
  fix: list what acts, and say why the rest does not in the zone's `excluded`
mechanism-implied:
  kind: gap
  title: A fact or a class implies a mechanism that nothing checks
  source: own
  fix: add the mechanism to the zone's `mechanisms`
zone-unused:
  kind: gap
  title: No face lies in a zone, and none in use is of its type and as severe
  source: own
  fix: put a face in it, or remove it
kinder-value:
  kind: departure
  title: A pass rests on a value that is more favourable than its reference
  source: own
  fix: use the reference value
kinder-scatter:
  kind: departure
  title: A pass rests on a scatter or a distribution that is more favourable than the usual one
  source: own
  fix: remove the stated scatter
outer-option-dropped:
  kind: departure
  title: A pass rests on a nearer `mitigation` that leaves out an option of an outer one
  source: own
  fix: restate the option here
rain-on-face:
  kind: contradiction
  title: A pass rests on more rain than can reach the face
  source: [jcss]
  fix: "put that face in a zone with `rain: sheltered`"
merge-keys-clash:
  kind: contradiction
  title: Two `<<` keys of one mapping give the same key
  source: own
  fix: "write one, as `<<: [*first, *second]`"
redistribution-not-continuous:
  kind: contradiction
  title: A determinate member has a `redistribution`
  source: own
  fix: correct the one that is wrong
flat-slab-not-slab:
  kind: contradiction
  title: A member that is no slab is a `flat-slab`
  source: own
  fix: correct the one that is wrong
slab-deeper-than-wide:
  kind: contradiction
  title: A slab is deeper than it is wide
  source: own
  fix: correct the one that is wrong
tension-face-compressed:
  kind: contradiction
  title: The `tension_face` is the one that the load compresses
  source: own
  fix: correct the one that is wrong
tension-face-at-side:
  kind: contradiction
  title: The `tension_face` of a beam or a slab is a side
  source: own
  fix: correct the one that is wrong
web-wider-than-member:
  kind: contradiction
  title: The web is wider than the member
  source: own
  fix: correct the one that is wrong
load-below-weight:
  kind: contradiction
  title: The permanent load is less than the member weighs
  source: own
  fix: add the self-weight to the permanent load
moment-below-weight:
  kind: contradiction
  title: A moment is less than the member's own weight gives
  source: own
  fix: correct the one that is wrong
design-moment-below-span:
  kind: contradiction
  title: The `design_moment` of a continuous member is less than its load must give
  source: own
  fix: state the largest moment
prevention-is-none:
  kind: contradiction
  title: A reactive aggregate has an `aar_prevention` that is no measure
  source: own
  fix: correct the one that is wrong
air-against-entrainment:
  kind: contradiction
  title: A mix without entrained air has the air content of one with it
  source: [rilem14]
  fix: correct the one that is wrong
coefficient-against-correlation:
  kind: contradiction
  title: The limit on an electrical test allows a higher coefficient than the mix states
  source: own
  fix: correct the one that is wrong
cube-against-cylinder:
  kind: contradiction
  title: The cube strength is far above that of the cylinder's class
  source: own
  fix: correct the one that is wrong
prevention-against-binder:
  kind: contradiction
  title: The `aar_prevention` names an addition that the binder lacks
  source: own
  fix: correct the one that is wrong
sulfate-resistance-against-cement:
  kind: contradiction
  title: The `sulfate_resistance` is more than the cement's type gives
  source: [aci318]
  fix: correct the one that is wrong
c3a-against-cement:
  kind: contradiction
  title: The C₃A content is too high for the cement's resistance to sulfate
  source: [aci318]
  fix: correct the one that is wrong
frost-free-with-frost-class:
  kind: contradiction
  title: A zone that never freezes has a class or a value for frost
  source: own
  fix: correct the one that is wrong
months-against-year:
  kind: contradiction
  title: The mean of the months is not the yearly temperature
  source: own
  fix: correct the one that is wrong
class-too-mild:
  kind: contradiction
  title: A class is milder than the zone's type and facts allow
  source: own
  fix: write the class that the facts call for, or correct them
class-against-type:
  kind: contradiction
  title: A class or sea water cannot lie in a zone of that type
  source: own
  fix: correct the one that is wrong
salt-without-frost:
  kind: contradiction
  title: De-icing salt is spread where it never freezes
  source: own
  fix: correct the one that is wrong
frost-free-below-zero:
  kind: contradiction
  title: A zone never freezes, and its year is at or below 0 °C
  source: own
  fix: correct the one that is wrong
frost-free-cool-year:
  kind: contradiction
  title: An open zone never freezes, and its year is below 10 °C
  source: own
  fix: correct the one that is wrong
frost-free-cold-month:
  kind: contradiction
  title: An open zone never freezes, and has a month at or below 0 °C
  source: own
  fix: correct the one that is wrong
frost-free-on-freezing-site:
  kind: contradiction
  title: An open zone never freezes, and its site does
  source: own
  fix: correct the one that is wrong
slight-but-aggressive-ground:
  kind: contradiction
  title: An aggressive `ground` has a slight `aggressivity`
  source: own
  fix: correct the one that is wrong
extreme-but-harmless-ground:
  kind: contradiction
  title: A harmless `ground` has an extreme `aggressivity`
  source: own
  fix: correct the one that is wrong
slight-but-sea-water:
  kind: contradiction
  title: Sea water has a slight `aggressivity`
  source: own
  fix: correct the one that is wrong
harmless-but-sulfate-ground:
  kind: contradiction
  title: A harmless `ground` holds sulfate of class S2 or above
  source: own
  fix: correct the one that is wrong
rain-indoors:
  kind: contradiction
  title: An interior zone is exposed to rain
  source: own
  fix: correct the one that is wrong
dry-concrete-in-rain:
  kind: contradiction
  title: Concrete in the rain is stated to be dry
  source: [rilem14, 8.5.4]
  fix: correct the one that is wrong
dry-concrete-in-water:
  kind: contradiction
  title: Concrete that water wets is stated to be dry
  source: [rilem14, 8.5.4]
  fix: correct the one that is wrong
class-missing:
  kind: contradiction
  title: The type or a fact calls for a class that the zone lacks, and the design does not meet it
  source: [ec2, Table 4.1]
  fix: add the class, or correct the facts
rating-unchecked:
  kind: gap
  title: A member has a fire rating, and no tables for it are shipped
  source: own
  fix: check the members for fire by other means, and say so
