# The words of member schedules. Case, accents, punctuation and a plural s do not count.

# A heading is that of a column if it holds one of the column's phrases, and its other words are all `fillers`, a unit,
# or the name of a face. The first column that fits is taken. `either` is the mark or the type, whichever is lacking.
columns:
  ours: [adopted cover, cover governed by, adopted concrete, adopted limit, design remark]
  cast against: [cast against, cast on, casting, poured against, placed against, against, formed, ground contact]
  cast against soil: [cast against earth, cast against soil, cast against ground]
  effective length: [effective length, effective height, buckling length]
  load ratio: [load ratio, load level, utilisation, utilization, mu fi, μ fi, μfi]
  clear height: [clear height, storey height, story height, floor height, floor to floor]
  fire: [fire, frr, frl, frp, rei]
  exposure: [exposure, exp, exposure condition, environment, environmental, durability, zone, classe d exposition, expositionsklasse]
  cover: [cover, cnom, c nom, clear cover]
  aggregate: [aggregate, agg, dmax, d max]
  w/c: [w c, w cm, wc, wcm, w b, water cement]
  air: [air, air content, entrained air]
  life: [life, service life, working life]
  steel: [coating, coated, bar coating, bar type, rebar type, rebar coating, steel type, reinforcement type, bar finish]
  link: [link, tie, stirrup, hoop, spiral, ligature, helix, shear reinforcement, transverse reinforcement, link bar, tie bar,
         stirrup bar]
  count: [no of bar, number of bar, bar count, no bar, bar qty]
  bar: [bar, rebar, reinforcement, reinforcing, reinf, rft, reo, main, main steel, longitudinal, vertical, strand]
  least concrete: [min concrete, minimum concrete, min strength, minimum strength, min f c, minimum f c, min grade]
  cube strength: [fcu, cube, cube strength]
  concrete: [concrete, conc, strength, grade, f c, fc, fck, mix, compressive strength]
  precast: [precast]
  face: [face, surface, side]
  level: [level, floor, storey, story]
  size: [b x h, bxh, b x d, bxd, w x d, wxd, w x h, b h, width x depth, width x height]
  width: [width, breadth, b, w, bw, width dia, width diameter, width thickness, width thk, b dia, b t, wide]
  depth: [depth, h, d, deep, depth thickness, depth thk, thickness depth, h t]
  height: [height]
  thickness: [thickness, thk, thick, t]
  diameter: [diameter, dia, ø]
  length: [length, span]
  type: [type, kind, category, component]
  mark: [mark, mk, ref, reference, id, tag, label, pos, position, designation, piece]
last_resort: {size: [size, section, dimension], either: [member, element, item, description, name]}
fillers: [member, element, structural, section, size, dia, diameter, ø, nominal, nom, class, classe, classification, category, rating,
          resistance, period, required, req, reqd, specified, spec, design, overall, total, min, minimum, max, maximum, largest, main,
          concrete, conc, strength, grade, ratio, of, the, or, and, to, no, type, bar, mark, ref, id, steel, proposed, provided,
          en, bs, aci, aashto, lrfd, "206", "318", "19", "14", "1992", "8500", day, "28", f, c, fc, fck, beam, column, slab, wall]
faces: {top: top, bottom: bottom, btm: bottom, bot: bottom, soffit: soffit, underside: underside, side: sides, inside: inside,
        outside: outside, inner: inside, outer: outside, internal: inside, external: outside, front: front, back: back}
never_ignored: [fire, exposure, cover, against]  # a heading with one of these must be placed

# The last words of a type say what it is, as in `transfer beam`.
types:
  slab: [slab, floor, roof, stair, staircase, stairway, flight, landing, ramp, balcony, canopy, topping, plank, flat plate, podium,
         slab on grade, slab on ground, sog, hollowcore, hollow core, hollowcore unit, hollow core unit, stair unit, floor unit,
         floor panel, slab panel, terrace unit, drop panel, lid, sidewalk, pavement]
  deck: [deck, deck slab, deck panel, deck overhang, overhang]
  beam: [beam, lintel, joist, rib, spandrel, spandrel panel, purlin, rafter, corbel, stringer, double tee, double t, tee, inverted tee,
         pier cap, bent cap, cap beam, crosshead, cross head, crossbeam, headstock, diaphragm, downstand, slab band, band]
  girder: [girder, bulb tee]
  column: [column, col, pedestal, post, pillar, stub, pilaster, plinth]
  wall: [wall, wall panel, facade panel, cladding panel, sandwich panel, architectural panel, core, lift shaft, lift pit,
         elevator pit, wingwall, backwall, headwall, shearwall, litewall, stem, upstand, partition]
  barrier: [barrier, parapet, barrier rail, bridge rail, railing, kerb, curb]
  pier: [pier, bent, pier shaft, pier stem]
  abutment: [abutment, abutment stem, abutment seat, abutment cap]
  pile: [pile, drilled shaft, drilled pier, bored pier, caisson, micropile, barrette]
  footing: [footing, foundation, pile cap, pilecap, pad, raft, mat, base, raft slab, mat slab, foundation slab]
  other: [culvert, manhole, tank, pipe, vault, sump, pit, trench, panel, nib, coping, other]
qualities:  # wherever they stand in a type
  precast: [precast, pre cast, pretensioned, pre tensioned, hollowcore, hollow core, double tee, double t, driven]
  prestressed: [prestressed, pre stressed, pretensioned, pre tensioned, post tensioned, posttensioned, pt, psc, hollowcore, hollow core,
                double tee, double t, bulb tee]
  flat: [flat slab, flat plate]
  round: [circular, round, bored, cfa, drilled, augered, caisson]
  plain: [plain, unreinforced]
  ribbed: [ribbed, waffle, coffered, trough, double tee, double t]
  voided: [hollowcore, hollow core, voided]
  not concrete: [steel, timber, wood, glulam, masonry, brick, block, blockwork, cmu, composite]

cast_against:
  soil: [soil, earth, ground, rock, excavation, natural ground, subgrade, bentonite, unformed, grade]
  blinding: [blinding, mud mat, mudmat, mud slab, lean concrete, prepared ground, binding, pcc]
  formwork: [formwork, form, formed, shutter, shuttering, shuttered, mould, mold, steel mould, steel form, casing, permanent casing]
nothing: ["", "-", "--", "–", "—", n/a, na, n.a., none, nil]
to_choose: [auto, tbc, tbd, tba, "?"]
ditto: ['"', "''", 〃, ”, ditto, do, do., as above]
