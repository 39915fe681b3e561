# An open parking structure to ACI 318-19, from its schedule of members. The project is made up.
sldc: 2
project: {name: Depot Street parking structure, units: us}
design_code: aci318
design:
  mix: {max_aggregate: 3/4 in}
structures:
  garage:
    service_life: 50 years
    schedule: {file: data/parking-structure.csv}
