# The words of member schedules. Case, accents, punctuation and a plural s do not count.

# A heading is that of a column if it holds one of the column's phrases, and its other words are all `fillers`, a unit,
# or the name of a face. The first column that fits is taken. `either` is the mark or the type, whichever is lacking.
columns:
  ours: [adopted cover, cover governed by, adopted concrete, adopted limit, design remark]
  cast against: [cast against, cast on, casting, poured against, poured on, placed on, founded on, placed against, against, formed, ground contact]
  cast against soil: [cast against earth, cast against soil, cast against ground]
  effective length: [effective length, effective height, buckling length]
  load ratio: [load ratio, load level, utilisation, utilization, mu fi, μ fi, μfi]
  clear height: [clear height, storey height, story height, floor height, floor to floor]
  fire: [fire, fr, frr, frl, frp, rei, feuerwiderstand, feuerwiderstandsklasse, brandschutz, brandwerendheid, brand, feu, fuego]
  exposure: [exposure, exp, exposure condition, environment, environmental, durability, zone, exposition, expositionsklasse,
             expositionsklassen, milieuklasse, milieuklassen, exposicion, ambiente]
  cover: [cover, cnom, c nom, clear cover, clr cover, clr, betondeckung, dekking, betondekking, enrobage, recubrimiento]
  aggregate: [aggregate, agg, dmax, d max]
  w/c: [w c, w cm, wc, wcm, w b, water cement]
  air: [air, air content, entrained air]
  life: [life, service life, working life]
  steel: [coating, coated, bar coating, bar type, rebar type, rebar coating, steel type, reinforcement type, bar finish]
  link: [link, tie, stirrup, hoop, spiral, ligature, helix, shear reinforcement, transverse reinforcement, link bar, tie bar,
         stirrup bar, shear, transverse, lig, fitment, bugel, beugel, etrier, cadre, estribo]
  strand: [strand, tendon, prestress, prestressing, pt, p t, post tensioning]
  count: [no of bar, number of bar, bar count, no bar, bar qty]
  bar: [bar, rebar, reinforcement, reinforcing, reinf, rft, reo, main, main steel, longitudinal, long, vertical, horizontal,
        mild steel, mesh, bewehrung, hauptbewehrung, stab, wapening, hoofdwapening, armature, armadura]
  least concrete: [min concrete, minimum concrete, min strength, minimum strength, min f c, minimum f c, min grade]
  cube strength: [fcu, cube, cube strength]
  concrete: [concrete, conc, strength, grade, f c, fc, fck, mix, compressive strength, beton, betongute, betonklasse,
             festigkeitsklasse, sterkteklasse, hormigon]
  precast: [precast]
  face: [face, surface, side]
  level: [level, floor, storey, story]
  size: [b x h, bxh, b x d, bxd, w x d, wxd, w x h, b h, width x depth, width x height]
  width: [width, breadth, b, w, bw, width dia, width diameter, width thickness, width thk, b dia, b t, wide, breite, breedte,
          largeur, ancho]
  depth: [depth, h, d, deep, depth thickness, depth thk, thickness depth, h t]
  height: [height, hohe, hoogte, hauteur, canto]
  thickness: [thickness, thk, thick, t, dicke, dikte, epaisseur, espesor]
  diameter: [diameter, dia, ø]
  length: [length, span, l]
  type: [type, kind, category, component, typ, art, bauteilart, soort, tipo]
  mark: [mark, mk, ref, reference, id, tag, label, pos, position, designation, piece, merk, repere, marca]
last_resort: {size: [size, section, dimension], either: [member, element, item, description, name, product, part, unit,
                                                         bauteil, onderdeel, elemento]}
fillers: [member, element, structural, section, size, dia, diameter, ø, nominal, nom, class, classe, classification, category, rating,
          resistance, period, required, req, reqd, specified, spec, design, overall, total, min, minimum, max, maximum, largest, main,
          concrete, conc, strength, grade, ratio, of, the, or, and, to, "no", type, bar, mark, ref, id, steel, proposed, provided, unit, piece, part, reinf, reinforcement, add, addl, l, additional, d, de,
          en, bs, aci, aashto, lrfd, "206", "318", "19", "14", "1992", "8500", day, "28", f, c, fc, fck, beam, column, slab, wall]
faces: {top: top, bottom: bottom, btm: bottom, bot: bottom, soffit: soffit, underside: underside, side: sides, inside: inside,
        outside: outside, inner: inside, outer: outside, internal: inside, external: outside, front: front, back: back}
never_ignored: [fire, exposure, cover, against]  # a heading with one of these must be placed
harmless: [note, remark, comment, location, grid, gridline, drawing, dwg, sheet, rev, revision, qty, quantity, "no", nr, number, count, weight,
           volume, area, mass, date, by, status, spacing, finish, description, name, zone, level, ref, bemerkung, opmerking]

# The last words of a type say what it is, as in `transfer beam`. A German or Dutch word may end in one.
types:
  slab: [slab, floor, roof, stair, staircase, stairway, flight, landing, ramp, balcony, canopy, topping, plank, flat plate, podium,
         slab on grade, slab on ground, sog, hollowcore, hollow core, hollowcore unit, hollow core unit, stair unit, floor unit,
         floor panel, slab panel, terrace unit, drop panel, lid, sidewalk, pavement, pan joist, pour strip, closure strip, parking deck, car park deck, podium deck, roof deck,
         decke, platte, flachdecke, balkon, treppe, vloer, plaat, trap, dalle, losa]
  deck: [deck, deck slab, deck panel, deck overhang, overhang]
  beam: [beam, lintel, joist, rib, spandrel, spandrel panel, purlin, rafter, corbel, stringer, double tee, double t, tee, inverted tee,
         pier cap, bent cap, cap beam, crosshead, cross head, crossbeam, headstock, diaphragm, downstand, slab band, band,
         balken, unterzug, trager, balk, ligger, poutre, viga]
  girder: [girder, bulb tee]
  column: [column, col, pedestal, post, pillar, stub, pilaster, plinth, stutze, kolom, poteau, pilar]
  wall: [wall, wall panel, facade panel, cladding panel, sandwich panel, architectural panel, core, lift shaft, lift pit,
         elevator pit, wingwall, backwall, headwall, shearwall, litewall, stem, upstand, partition, wand, voile, mur, muro]
  barrier: [barrier, parapet, barrier rail, bridge rail, railing, kerb, curb]
  pier: [pier, bent, pier shaft, pier stem]
  abutment: [abutment, abutment stem, abutment seat, abutment cap]
  pile: [pile, drilled shaft, drilled pier, bored pier, caisson, micropile, barrette, pfahl, paal, pieu, pilote]
  footing: [footing, foundation, pile cap, pilecap, pad, raft, mat, base, raft slab, mat slab, foundation slab,
            fundament, bodenplatte, poer, fundering, semelle, radier, zapata]
  other: [culvert, manhole, tank, pipe, vault, sump, pit, trench, panel, nib, coping, other]
compounds: [decke, platte, balkon, treppe, vloer, plaat, balken, unterzug, trager, balk, ligger, stutze, kolom, wand, pfahl, paal, fundament]
qualities:  # before any preposition
  precast: [precast, pre cast, pretensioned, pre tensioned, hollowcore, hollow core, double tee, double t, driven]
  prestressed: [prestressed, pre stressed, pretensioned, pre tensioned, post tensioned, posttensioned, pt, p t, p s, ps, psc, hollowcore, hollow core,
                double tee, double t, bulb tee]
  flat: [flat, flachdecke]
  grounded: [ground beam, grade beam, ground bearing, ground slab, on grade, on ground, sog, foundation beam, strap beam,
             basement slab, base slab]
  outdoors: [exterior, external, outdoor, balcony, parapet, retaining, car park, parking, facade, canopy]
  in place: [cip, cast in place, in situ, insitu, topping]
  round: [circular, round, bored, cfa, drilled, augered, caisson]
  plain: [plain, unreinforced]
  ribbed: [pan joist, ribbed, waffle, coffered, trough, double tee, double t]
  webbed: [i beam, i girder, bulb tee, y beam, m beam, u beam, box beam, box girder]
  voided: [hollowcore, hollow core, voided]
  not concrete: [steel, timber, wood, glulam, masonry, brick, block, blockwork, cmu, composite]

cast_against:
  soil: [soil, earth, ground, rock, excavation, natural ground, subgrade, bentonite, unformed, grade, erdreich, boden, grond]
  blinding: [blinding, mud mat, mudmat, mud slab, lean concrete, prepared ground, binding, pcc, dpm, membrane,
             vapor retarder, vapor barrier, sauberkeitsschicht, werkvloer]
  formwork: [formwork, form, formed, shutter, shuttering, shuttered, mould, mold, steel mould, steel form, casing, permanent casing,
             schalung, bekisting]
nothing: ["", "-", "--", "–", "—", n/a, na, n.a., none, nil]
to_choose: [auto, tbc, tbd, tba, "?"]
dry_classes: [X0, XC1, C0, F0, S0, W0]
telling: [against, blinding, soil, earth, prestressed, tensioned, cover, fire]  # in a cell that is not read
ditto: ['"', "''", 〃, ”, ditto, do, do., as above]
