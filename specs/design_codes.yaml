# What `design_code` stands for. A code that is not named here judges what its own file says, and takes the rest from
# the entry that has its system of `classes`, or else from the last.
# `corrosion` is for chloride and carbonation, and `mix` for every other attack on the concrete. `plain` limits the mix
# of plain concrete. `fire` has the tables for fire.
eurocode: &eurocode
  classes: en206
  corrosion: [ec2, en206]
  mix: en206
  plain: en206
  fire: ec2
eurocode-2023: {<<: *eurocode, corrosion: [ec2-2023, en206]}
aci318-14: &aci
  classes: aci318
  corrosion: [aci318]
  mix: aci318
  plain: aci318
aci318-19: &aci-19 {<<: *aci, options: {aci318: {edition: "2019"}}}
aci318: *aci-19
