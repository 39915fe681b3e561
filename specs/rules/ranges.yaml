# Rules that bound the range of a method. `validity` in specs/methods/ holds their figures.
life-beyond-eurocode:
  kind: gap
  title: The life is beyond the 100 years of the European tables
  source: [ec2, Table 4.3N]
  fix: list a model of the life too, such as `fib34`
class-beyond-s6:
  kind: gap
  title: The structural class is above S6
  source: [ec2, Table 4.4N]
  fix: list a model of the life too, such as `fib34`
deep-beam:
  kind: gap
  title: The member is a deep beam
  source: [ec2, 5.3.1]
  fix: design it with struts and ties, and remove the check
web-crushes:
  kind: gap
  title: The shear crushes the web
  source: [ec2, eq. 6.9]
  fix: widen or deepen the section
slab-shear:
  kind: gap
  title: A slab without links has more shear than its concrete carries
  source: [ec2, eq. 6.2]
  fix: thicken the slab, or design and state its `links`
much-compression-steel:
  kind: gap
  title: There is more compression steel than can be placed
  source: [ec2, 9.2.1.1]
  fix: correct it
corroded-bars:
  kind: gap
  title: The capacity ignores what the bars lose
  source: [ec2, '6.1']
  fix: list `rilem-combined` too
beam-without-links:
  kind: gap
  title: A beam has no links
  source: [ec2, '6.2.1, 9.2.2']
  fix: state the `links`
slender-member:
  kind: gap
  title: The ratio of span to depth is above 40 K
  source: own
  fix: "use `approach: calculated`"
cover-beyond-crack-tables:
  kind: gap
  title: The cover is thicker than the tables for crack control presume
  source: [ec2, Tables 7.2N and 7.3N]
  fix: "use `approach: calculated`"
cover-beyond-restraint-table:
  kind: gap
  title: The cover is thicker than the table for restraint presumes
  source: [ec2, Table 7.2N]
  fix: check the crack width under restraint by other means
fire-without-soffit:
  kind: gap
  title: A member is checked for fire, and has no soffit
  source: [ec2-fire, section 5]
  fix: add the soffit as a face
shallow-beam-in-fire:
  kind: gap
  title: A beam that is heated on all sides is too shallow for the tables
  source: own
  fix: deepen the beam, or list the heated `faces` if its top is shielded
small-beam-in-fire:
  kind: gap
  title: A beam that is heated on all sides is too small for the tables
  source: own
  fix: enlarge the beam, or list the heated `faces` if its top is shielded
strong-concrete-in-fire:
  kind: gap
  title: A concrete is too strong for the fire tables
  source: [ec2-fire, section 6]
  fix: check the member by the rules for high-strength concrete, and say so
slender-wall-in-fire:
  kind: gap
  title: A wall is too slender for the fire tables
  source: [ec2-fire, "5.4"]
  fix: thicken the wall, or check it by other means
unbraced-column-in-fire:
  kind: gap
  title: A column in fire is not braced
  source: [ec2-fire, 5.3.2]
  fix: check the column by other means
short-length-in-fire:
  kind: gap
  title: A column's effective length in fire is less than half of its length
  source: own
  fix: correct the one that is wrong
heavy-column-in-fire:
  kind: gap
  title: A column has too much steel for the fire tables
  source: [ec2-fire, 5.3.2]
  fix: enlarge the column, or check it by other means
life-beyond-en206:
  kind: gap
  title: The life is beyond the 100 years to which EN 206 is extended
  source: [en206, Table F.1]
  fix: list a model of the life too
cover-thin-from-start:
  kind: gap
  title: The cover may be too thin from the start
  source: own
  fix: raise the cover, or use `rilem-stochastic`
slender-column:
  kind: gap
  title: A column is slender
  source: [ec2, 5.8.3.1]
  fix: check the column for second-order effects by other means
column-lacks-bars:
  kind: gap
  title: A column has fewer than four bars
  source: [ec2, 9.5.2]
  fix: correct `count`
column-lacks-steel:
  kind: gap
  title: A column has less than the minimum steel
  source: [ec2, 9.5.2]
  fix: add bars
beam-lacks-steel:
  kind: gap
  title: A beam has less than the minimum steel
  source: [ec2, eq. 9.1N]
  fix: add bars
solved-beam-too-heavy:
  kind: gap
  title: A solved beam weighs more than its permanent moment allows
  source: own
  fix: state `loads.moment.per_depth`
column-lacks-hoops:
  kind: gap
  title: The hoops of a column are too thin
  source: [ec2, 9.5.3]
  fix: correct `links`
open-concrete:
  kind: gap
  title: The concrete is more open than that behind the ageing exponents
  source: [shrp2, Table 1-4]
  fix: lower `w_cm`
wide-crack:
  kind: gap
  title: The crack is wider than those that were tested
  source: [kit]
  fix: limit the cracks
long-steel-loss:
  kind: gap
  title: A loss of steel is carried beyond 100 years
  source: [shrp2, Table 1-10]
  fix: state a `rate`
long-loss-in-air:
  kind: gap
  title: A loss of steel in the air is carried beyond 100 years
  source: own
  fix: state a `rate`
long-zinc-life:
  kind: gap
  title: Zinc must last more than 100 years
  source: own
  fix: plan its maintenance
paint-out-of-reach:
  kind: gap
  title: Paint lies where it cannot be maintained
  source: [shrp2, D1.5.2]
  fix: use `corrosion-allowance`
outside-calibration:
  kind: gap
  title: A case lies outside the calibration of the partial factors
  source: [shrp2, D4.1.2]
  fix: use `fib34`, or `sldc calibrate` for this range
