# The strengths that `auto` tries, in order, by the system of exposure classes. One that a code asks for joins them.
# They are candidates, and no limits. Without a system of its own, a project takes `us` or `si`, by its units.
en206: {form: class, steps: [12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90]}
is456: {form: grade, steps: [15, 20, 25, 30, 35, 40, 45, 50, 55, 60]}
as3600: {form: MPa, steps: [20, 25, 32, 40, 50, 65, 80]}
us: {form: psi, steps: [2500, 3000, 3500, 4000, 4500, 5000, 6000, 7000, 8000, 10000]}
si: {form: MPa, steps: [17, 21, 24, 28, 31, 35, 40, 45, 50, 60, 70, 80]}
