# EN 1992-1-1:2004, EN 1992-1-2 and EN 206-1, with their recommended values. Lengths in mm.
# The tables of covers and of mix limits are in `codes/`.
national:
  cover_deviation: {value: 10, place: 4.4.1.3}
  safety_addition: {value: 0, place: 4.4.1.2}
  stainless_reduction: {value: 0, place: 4.4.1.2}
  coating_reduction: {value: 0, place: 4.4.1.2}
  against_blinding: {value: 40, place: 4.4.1.3}
  against_soil: {value: 75, place: 4.4.1.3}
  base_class: {value: 4, place: 4.4.1.2}
  alpha_cc: {value: 1.0, place: 3.1.6}
  gamma_c: {value: 1.5, place: 2.4.2.4}
  gamma_s: {value: 1.15, place: 2.4.2.4}
  gamma_g: {value: 1.35, place: Table A1.2(B), reference: en1990}
  gamma_q: {value: 1.5, place: Table A1.2(B), reference: en1990}

indicative_strength:  # Table E.1N
  {X0: 12, XC1: 20, XC2: 25, XC3: 30, XC4: 30, XD1: 30, XD2: 30, XS1: 30, XD3: 35, XS2: 35, XS3: 35}
least_deviation: {measured: 5, rejection: 0}
tendon_bond: {strand: 1.5, plain-wire: 1.5, indented-wire: 2.5}

system_factor: {simply-supported: 1.0, end-span: 1.3, interior-span: 1.5, flat-slab: 1.2, cantilever: 0.4}  # Table 7.4N
crack_width: {X0: 0.4, XC1: 0.4, other: 0.3}  # Table 7.1N, reinforced members
crack_control:  # Tables 7.2N and 7.3N, by crack width; each column ends where the table does
  stress: [160, 200, 240, 280, 320, 360, 400, 450]
  diameter: {0.4: [40, 32, 20, 16, 12, 10, 8, 6], 0.3: [32, 25, 16, 12, 10, 8, 6, 5], 0.2: [25, 16, 12, 8, 6, 5, 4]}
  spacing: {0.4: [300, 300, 250, 200, 150, 100], 0.3: [300, 250, 200, 150, 100, 50], 0.2: [200, 150, 100, 50]}

fire:  # EN 1992-1-2, by minutes
  members: {slab: slab, deck: slab, beam: beam, girder: beam, column: column, pier: column, pile: column, wall: wall,
            barrier: wall, abutment: wall}
  simply_supported:  # Table 5.5: width and axis distance
    30: [[80, 25], [120, 20], [160, 15], [200, 15]]
    60: [[120, 40], [160, 35], [200, 30], [300, 25]]
    90: [[150, 55], [200, 45], [300, 40], [400, 35]]
    120: [[200, 65], [240, 60], [300, 55], [500, 50]]
    180: [[240, 80], [300, 70], [400, 65], [600, 60]]
    240: [[280, 90], [350, 80], [500, 75], [700, 70]]
  continuous:  # Table 5.6
    30: [[80, 15], [160, 12]]
    60: [[120, 25], [200, 12]]
    90: [[150, 35], [250, 25]]
    120: [[200, 45], [300, 35], [450, 35], [500, 30]]
    180: [[240, 60], [400, 50], [550, 50], [600, 40]]
    240: [[280, 75], [500, 60], [650, 60], [700, 50]]
  web:
    30: {WA: 80, WB: 80, WC: 80}
    60: {WA: 100, WB: 80, WC: 100}
    90: {WA: 110, WB: 100, WC: 100}
    120: {WA: 130, WB: 120, WC: 120}
    180: {WA: 150, WB: 150, WC: 140}
    240: {WA: 170, WB: 170, WC: 160}
  slab:  # Table 5.8: thickness; axis distance one-way, two-way up to 1.5, and up to 2
    30: [60, 10, 10, 10]
    60: [80, 20, 10, 15]
    90: [100, 30, 15, 20]
    120: [120, 40, 20, 25]
    180: [150, 55, 30, 40]
    240: [175, 65, 40, 50]
  flat_slab:  # Table 5.9
    {30: [150, 10], 60: [180, 15], 90: [200, 25], 120: [200, 35], 180: [200, 45], 240: [200, 50]}
  column:  # Table 5.2a, by the load ratio: least size, axis distance, and the number of bars that some need
    30: {0.2: [[200, 25]], 0.5: [[200, 25]], 0.7: [[200, 32], [300, 27]], one side: [155, 25]}
    60: {0.2: [[200, 25]], 0.5: [[200, 36], [300, 31]], 0.7: [[250, 46], [350, 40]], one side: [155, 25]}
    90: {0.2: [[200, 31], [300, 25]], 0.5: [[300, 45], [400, 38]], 0.7: [[350, 53], [450, 40, 8]], one side: [155, 25]}
    120: {0.2: [[250, 40], [350, 35]], 0.5: [[350, 45, 8], [450, 40, 8]], 0.7: [[350, 57, 8], [450, 51, 8]],
          one side: [175, 35]}
    180: {0.2: [[350, 45, 8]], 0.5: [[350, 63, 8]], 0.7: [[450, 70, 8]], one side: [230, 55]}
    240: {0.2: [[350, 61, 8]], 0.5: [[450, 75, 8]], 0.7: [], one side: [295, 70]}
  partition: {30: 60, 60: 80, 90: 100, 120: 120, 180: 150, 240: 175}  # Table 5.3
  wall:  # Table 5.4: thickness and axis distance, heated on one side and on two, for a load ratio of 0.35 and of 0.7
    30: [[100, 10], [120, 10], [120, 10], [120, 10]]
    60: [[110, 10], [120, 10], [130, 10], [140, 10]]
    90: [[120, 20], [140, 10], [140, 25], [170, 25]]
    120: [[150, 25], [160, 25], [160, 35], [220, 35]]
    180: [[180, 40], [200, 45], [210, 50], [270, 55]]
    240: [[230, 55], [250, 55], [270, 60], [350, 60]]

# EN 206, as secondary sources give it.
k_values:  # 5.2.5.2, and for slag a note of Annex L: k, and the most that counts as a share of the cement
  fly_ash: {k: 0.4, most: 0.33, most_with_blends: 0.25}
  silica_fume: {k: 2.0, most: 0.11, k_above_w_c: [0.45, 1.0]}
  slag: {k: 0.6, most: 1.0}
