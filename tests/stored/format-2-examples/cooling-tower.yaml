# yaml-language-server: $schema=../schemas/spec.schema.json
# Carbonation in service: two surveys of its depth, the corrosion limit state and the climate.
# The depths are MADE UP for illustration.
sldc: 2

project:
  name: Cooling tower shell
  description: An existing shell is assessed for a longer life. The measured depths are made up for illustration.

scenario: {pathway: SSP2-4.5}

zones:
  outside:
    type: atmospheric
    mechanisms: [carbonation]
    excluded:
      chloride: It stands inland, away from roads.
      freeze-thaw: The shell is warm in service, and shows no frost damage after forty years.
      aar: The cores show no reaction after forty years.
    classes: {en206: [XC4]}
    humidity: {mean: 75 %, sd: 3 %}
    time_of_wetness: {mean: 0.16, sd: 0.02}
    driving_rain: 0.15

mixes:
  shell: {w_cm: 0.50, binder: {content: 375 kg/m3}, strength: C30/37, curing: 2 days}

mitigation:
  carbonation:
    method: fib34
    limit_state: corrosion

structures:
  tower:
    service_life: 90 years
    built: 1984
    age: 42 years
    elements:
      shell:
        type: wall
        mix: shell
        faces:
          outer:
            zone: outside
            cover: 30 mm
            justified:
              cover: The shell was built to the code of its day, and is assessed here as it stands.
            inspections:
              - age: 20 years
                carbonation_depth: {readings: [7, 10, 6, 12, 9, 8], unit: mm}
              - age: 42 years
                carbonation_depth: {readings: [11, 16, 9, 13, 20, 12, 8, 14, 10, 15, 12, 7], unit: mm}
