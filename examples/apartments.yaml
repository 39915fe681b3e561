# A block of flats to Eurocode 2, from its schedule of members. The project is made up.
sldc: 2
project: {name: Canal Street apartments}
design_code: eurocode
design:
  max_classes: 3
  mix: {max_aggregate: 20 mm, consistence: S3}
structures:
  block:
    service_life: 50 years
    schedule: {file: data/apartments.csv}
    elements:
      C2: {checks: {fire: {method: ec2, load_ratio: 0.5}}}    # what the schedule has no column for
