# Tables of RILEM Report 14. A range is given by its two ends; the severe one is the default.
frost: {very-hard: [80, 160], hard: [40, 80], moderate: [20, 40], favourable: [0, 20]}  # Table 8.1
surface: {very-hard: [100000, 500000], hard: [10000, 100000], normal: [1000, 10000], favourable: [0, 1000]}  # Table 8.2
surface_strength: [30, 100]  # section 8.3.2
ice_strength: [40, 100]  # Figure 8.4
paste_fraction: {bonded: 0.6, loosening: 0.4}  # section 8.4.2
carbonation_environment: {sheltered: 1.0, exposed: 0.5}  # Table 8.3
entrained: {factor: 0.7, from_air: 4}  # Table 8.4; the column of 6.3.2 counts 4 % as entrained
hakkinen:  # Table 8.5. A smaller share of an addition is given the same row.
  - {title: Portland cement, a: 1800, b: -1.7}
  - {title: 28 % fly ash, fly_ash: [0, 28], a: 360, b: -1.2}
  - {title: 9 % silica fume, silica_fume: [0, 9], a: 400, b: -1.2}
  - {title: 70 % slag, slag: [0, 70], a: 360, b: -1.2}
chloride: {threshold: 0.4, prestressing_threshold: 0.2, diffusion: 1.0e-11}  # section 8.5.3
corrosion:  # Table 8.6, µm/year at 20 °C
  humidity: [50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 99]
  carbonation: [0, 0, 0, 0, 0, 0.1, 1, 3, 12, 50, 2]
  chloride: [9, 14, 19, 27, 36, 47, 61, 78, 98, 122, 34]
  usual_humidity: {exposed: 95, sheltered: 90}
climate: {Sodankylä: 0.21, Helsinki: 0.32, Amsterdam: 0.47, Madrid: 0.73}  # Table 8.7
cracks:  # section 8.5.4, µm/year
  {carbonation-wet: 10, carbonation-dry: 2, chloride-saturated: 10, chloride-wet: 100, chloride-dry: 2}
scatter:  # coefficients of variation
  environment: {value: 0.5, source: [rilem14, Table 4.2]}
  air: {value: 0.4, source: [rilem14, Table 4.2]}
  strength: {value: 0.2, source: [rilem14, Table 4.2]}
  corrosion_rate: {value: 0.5, source: [rilem14, Table 4.2]}
  diameter: {value: 0.0, source: [rilem14, Table 4.2]}
  material: {value: 0.5, source: [sldc, as for the environment]}
classes:  # Tables 5.5 and 6.2
  ultimate:
    "1": {beta: 3.8, separated: 3.3, combined: 2.5}
    "2": {beta: 3.1, separated: 2.9, combined: 2.2}
  serviceability:
    "1": {beta: 2.5, separated: 2.5, combined: 1.9}
    "2": {beta: 1.5, separated: 1.9, combined: 1.5}
partial_factors:  # section 5.3.4
  normal: {permanent: 1.35, variable: 1.5, concrete: 1.5, steel: 1.15}
  reduced: {permanent: 1.30, variable: 1.38, concrete: 1.40, steel: 1.13}
bar_sizes: [6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40, 50]
