# For `sldc calibrate`: the fly-ash cases of SHRP2 R19A, D4.4, with a convection zone.
sldc: 2
name: fly-ash
target_beta: 1.3
service_life: [100 years]
temperature: [{mean: 11.5 degC, sd: 2 K}, {mean: 21 degC, sd: 1.24 K}]
cover: [{nominal: 50 mm, sd: 10 mm}, {nominal: 70 mm, sd: 10 mm}, {nominal: 90 mm, sd: 20 mm}]
surface_chloride: [2 % binder, 4 % binder, 6 % binder]
ageing_exponent: {mean: 0.6, sd: 0.15}
convection_zone: 8.9 mm
