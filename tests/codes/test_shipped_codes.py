"""The shipped codes. Each expected value is worked by hand from the table that its comment names."""

import pytest

from sldc.compiler.codes.catalogue import shipped_code
from sldc.compiler.reading.grammar import grammar
from support import check, clause_text, codes, error, failed_criteria, findings, pick, results, spec

IN = 25.4


def face_of(
    method, classes="", mix="strength: C30/37", life=50, element="type: beam", steel="", face="", **more
):
    zone = more.get("zone", "type: atmospheric")
    return {
        "zone": f"{zone}, mechanisms: [{more.get('mechanism', 'carbonation')}], classes: {{{classes}}}",
        "mix": mix,
        "mitigation": f"{more.get('mechanism', 'carbonation')}: {method}",
        "face": f"cover: {more.get('cover', '120 mm')}, {face}",
        "element": f"reinforcement: {{{steel or 'diameter: 10 mm'}}}, {element}",
        "life": life,
        "top": more.get("top", ""),
    }


def annex(country, classes, **parts):
    return face_of("ec2", f"en206: [{classes}]", top=f"national: {{annex: {country}}}", **parts)


def required(parts):
    return check(**parts)["required_cover"]


def open_findings(parts):
    return [each["message"] for each in findings(results(**parts), "open")]


@pytest.mark.parametrize("name", grammar().codes)
def test_every_cell_has_its_evidence_and_none_is_from_memory(name):
    code = shipped_code(name)
    assert code.header.edition
    assert {cell.evidence for table in code.tables.values() for cell in table.cells} <= {"standard", "A", "B"}
    assert code.header.gives_cover == code.gives("cover")


@pytest.mark.parametrize(
    ("classes", "resistance", "life", "cover"),
    [
        ("XC4", "XRC4", 50, 25 + 10),  # Table 6.3
        ("XC4", "XRC4", 100, 40 + 10),
        ("XC4", "XRC4", 75, 40 + 10),  # the next longer
        ("XC3", "XRC7", 30, 40 - 5 + 10),  # 6.5.2.2(2)
        ("XC4, XS3", "XRC4, XRDS2", 100, 55 + 10),  # Table 6.4
        ("XC3, XD1", "XRC7, XRDS0.5", 50, 40 + 10),
    ],
)
def test_the_covers_of_2023(classes, resistance, life, cover):
    mix = f"exposure_resistance: [{resistance}]"
    assert required(face_of("ec2-2023", f"en206: [{classes}]", mix, life)) == cover


def test_2023_adds_for_tendons_and_reads_wet_concrete_as_xc2():
    mix = "exposure_resistance: XRC7"
    assert required(face_of("ec2-2023", "en206: XC4", mix, steel="type: prestressing")) == 45 + 10 + 10
    assert required(face_of("ec2-2023", "en206: XC1", mix, zone="type: interior")) == 15 + 10
    assert required(face_of("ec2-2023", "en206: XC1", mix, zone="type: submerged")) == 25 + 10


def test_a_class_that_is_not_permitted_fails_whatever_the_cover():
    found = check(**face_of("ec2-2023", "en206: [XC4, XS3]", "exposure_resistance: [XRC2, XRDS6]"))
    assert (found["status"], found["required_cover"]) == ("fail", None)


@pytest.mark.parametrize(("cover", "xrc", "xrds"), [("55 mm", 7, 2), ("54 mm", 6, 1.5), ("40 mm", 5, 0.5)])
def test_an_open_resistance_class_is_solved_and_specified(cover, xrc, xrds):
    outcome = results(**face_of("ec2-2023", "en206: [XC4, XD3]", "", cover=cover))
    found = pick(outcome)
    assert (found["status"], found["basis"], found["max_xrc"], found["max_xrds"]) == (
        "pass",
        "partly specified",
        xrc,
        xrds,
    )
    assert f"class XRDS{xrds}, or" in clause_text(outcome)


def test_no_class_is_solved_for_a_cover_that_the_best_cannot_serve():
    found = check(**face_of("ec2-2023", "en206: [XC4, XD3]", "", cover="39 mm"))
    assert (found["status"], found["required_cover"], found["max_xrds"]) == ("fail", 30 + 10, None)


@pytest.mark.parametrize(
    ("parts", "cover"),
    [
        (annex("de", "XC1", zone="type: interior"), 10 + 10),  # Table 4.4DE
        (annex("de", "XC4"), 25 + 15),
        (annex("de", "XC4", mix="strength: C35/45"), 25 - 5 + 15),
        (annex("de", "XC4, XD1"), 40 + 15),
        (annex("de", "XC1", steel="diameter: 25 mm"), 25 + 10),  # bond
        (annex("nl", "XC4, XD3"), 40 + 5),  # S4
        (annex("nl", "XC4", life=75), 35 + 5),  # S5
        (annex("nl", "XC4", life=76, element="type: slab"), 35 + 5),  # S4 + 2 − 1
        (annex("nl", "XC2", face="cast_against: soil"), 25 + 50),
        (annex("fr", "XC3"), 20 + 10),  # Table 4.3NF: S3
        (annex("fr", "XC4", mix="strength: C60/75", life=100), 30 + 10),  # S4 + 2 − 2
        (annex("fr", "XC4", element="type: slab"), 30 + 10),  # no class for a slab
        (annex("fr", "XC2, XA3"), 45 + 10),
        (annex("dk", "XC4, XS1"), 30 + 5),
        (annex("dk", "XC4, XF4"), 40 + 5),
        (annex("se", "XC4", mix="w_cm: 0.55", life=100), 25 + 10),  # Table D-1
        (annex("se", "XC4, XD3", mix="w_cm: 0.40"), 35 + 10),
        (annex("no", "XC4, XS3", life=100), 60 + 10),
        (annex("it", "XC4"), 35 + 10),  # Table C4.1.IV
        (annex("it", "XC4", mix="strength: C40/50", element="type: slab", life=100), 25 + 10 + 10),
        (annex("it", "XC4", mix="strength: C25/30"), 35 + 5 + 10),
    ],
)
def test_the_covers_of_the_annexes(parts, cover):
    assert required(parts) == cover


@pytest.mark.parametrize("strength", ["C25/30", "C35/45", "C45/55"])
@pytest.mark.parametrize("life", [50, 100])
@pytest.mark.parametrize("steel", ["diameter: 25 mm", "type: prestressing, tendon: strand, diameter: 13 mm"])
def test_a_code_based_on_ec2_gives_what_the_method_ec2_does(strength, life, steel):
    """The method has logic of its own, so that `national` can replace single values."""
    own = "codes: {ec2-xx: {title: X, edition: '1', based_on: ec2, tables: {}}}\nnational: {annex: xx}"
    for classes in ("X0", "XC1", "XC3", "XC4, XD2", "XC4, XS3"):
        parts = face_of(
            "ec2",
            f"en206: [{classes}]",
            f"strength: {strength}, air: 5 %",
            life,
            "type: slab",
            steel,
            "abrasion: XM2",
        )
        assert required(parts) == required(parts | {"top": own})


def test_sweden_counts_additions_by_their_k_values_and_knows_no_lean_binder():
    # 0.38 / (0.85 + 0.4 × 0.15) = 0.418, which is above the 0.40 of XD3
    assert (
        check(**annex("se", "XC4, XD3", mix="w_cm: 0.38, cement: CEM I, binder: {fly_ash: 15 %}"))["status"]
        == "fail"
    )
    assert error(**annex("se", "XC4", mix="w_cm: 0.45, cement: CEM III/A")).code == "outside-table"


def mix_by(country, classes, mix, **parts):
    return face_of("en206", f"en206: [{classes}]", mix, top=f"national: {{annex: {country}}}", **parts)


@pytest.mark.parametrize(
    ("parts", "strength", "ratio"),
    [
        (mix_by("de", "XC4", ""), 25, 0.60),  # DIN 1045-2, Table F.2.1
        (mix_by("de", "XC4, XD3", ""), 35, 0.45),
        (
            mix_by("de", "XC4, XD3, XF4", "air: 4.5 %, max_aggregate: 16 mm"),
            30,
            0.45,
        ),  # one class lower with air
        (mix_by("de", "XC4, XF3", "air: 4 %, max_aggregate: 16 mm"), 35, 0.50),  # too little air to count
        (mix_by("de", "XC3", "", face="abrasion: XM2"), 35, 0.45),
        (mix_by("it", "XC4", ""), 32, 0.50),  # UNI 11104
        (mix_by("dk", "XC4, XD2", ""), 40, 0.50),  # the w/c is that of Table F.1
    ],
)
def test_the_mix_limits_of_the_annexes(parts, strength, ratio):
    found = check(**parts)
    assert (found["min_strength"], found["max_w_cm"]) == (strength, ratio)


def test_what_an_annex_lacks_is_not_taken_in_silence():
    assert "assumed" in codes(results(**mix_by("nl", "XC4", "")))
    assert (
        "cast on the ground"
        in open_findings(annex("de", "XC4", face="cast_against: soil", zone="type: buried"))[0]
    )
    stated = annex("de", "XC4", face="cast_against: soil", zone="type: buried") | {
        "top": "national: {annex: de, against_soil: 90 mm}"
    }
    assert (required(stated), open_findings(stated)) == (90, [])
    assert error(**annex("de", "XC4") | {"top": "national: {annex: de, base_class: 3}"}).code == "conflict"
    assert "de, dk, fr, it, nl, no, se" in error(**annex("uk", "XC4")).fix


@pytest.mark.parametrize(
    "parts",
    [
        annex("de", "XC4", life=51),
        annex("dk", "XC4", life=100),
        annex("nl", "XC4", life=120),
        annex("dk", "XC4", steel="type: prestressing, tendon: strand, diameter: 13 mm"),
        face_of("ec2-2023", "en206: XC4", life=101),
        face_of("codigo-estructural", "en206: XC4", life=120),
        face_of("as3600", "as3600: B1", "strength: 40 MPa", life=61),
    ],
)
def test_nothing_is_extrapolated(parts):
    assert error(**parts).code == "outside-table"


def test_beyond_its_life_a_code_is_a_floor_under_a_model():
    parts = annex(
        "de",
        "XD3",
        life=100,
        mechanism="chloride",
        zone="type: direct-deicing, surface_chloride: 2 %, temperature: 9 degC",
        mix="binder: {fly_ash: 25 %}, migration_coefficient: 2e-12 m2/s",
        cover="50 mm",
    )
    outcome = results(**parts | {"mitigation": "chloride: [fib34, ec2]"})
    assert [pick(outcome, name)["status"] for name in ("fib34", "ec2")] == ["pass", "fail"]


def bridge(classes="", mix="w_cm: 0.45", method="aashto", **parts):
    return face_of(
        method, classes and f"aashto: {classes}", mix, **{"life": 75, "mechanism": "chloride"} | parts
    )


@pytest.mark.parametrize(
    ("parts", "inches"),
    [  # Table 5.10.1-1
        (bridge("coastal"), 3.0),
        (bridge("coastal", steel="type: epoxy"), 2.0),
        (bridge(zone="type: splash"), 4.0),
        (bridge(zone="type: tidal", mix="w_cm: 0.40"), 4.0 * 0.8),
        (bridge(zone="type: direct-deicing", mix="w_cm: 0.50", steel="type: galvanized"), 2.0 * 1.2),
        (bridge(zone="type: direct-deicing", steel="type: 316LN"), 1.5),
        (bridge(zone="type: direct-deicing", mix=""), 2.5 * 1.2),  # an open w/cm takes the worst
        (bridge(zone="type: direct-deicing", face="milling: 0.5 in"), 2.5 + 0.5),
        (bridge(), 2.0),
        (bridge(zone="type: atmospheric, coast_distance: 500 m"), 3.0),
        (bridge(zone="type: buried"), 3.0),
        (bridge("exterior", face="cast_against: soil", zone="type: buried"), 3.0),
        (bridge(element="type: deck", face="facing: down", mix="w_cm: 0.38"), 1.0),  # never under 1 in
        (bridge("limited", steel='diameter: "#14"'), 2.0),
        (bridge("coastal", steel='diameter: "#9", links: "#3"'), 3.0 - 0.375),  # the main bars govern
        (bridge("coastal", steel='diameter: "#9", links: "#6"'), 3.0 - 0.5),  # the stirrups govern
        (bridge(zone="type: buried", element="type: pile, precast: true", steel="type: prestressing"), 2.0),
    ],
)
def test_the_covers_of_aashto(parts, inches):
    parts["mitigation"] += ", def: avoidance" * ("precast" in parts["element"])
    assert check("aashto", **parts)["required_cover"] == pytest.approx(inches * IN)


def test_the_review_knows_the_new_classes():
    assert "salt-water" in open_findings(bridge("exterior", zone="type: splash, seawater: true"))[0]
    assert (
        "C2"
        in open_findings(
            face_of("as3600", "as3600: C1", "strength: 50 MPa", zone="type: tidal", mechanism="chloride")
        )[0]
    )
    assert "extreme" in open_findings(face_of("is456", "is456: severe", "", zone="type: tidal"))[0]
    assert "75 years" in open_findings(bridge("coastal", life=100))[0]


def test_a_stated_class_binds_where_its_code_is_no_method():
    parts = bridge(
        "coastal",
        "w_cm: 0.45, migration_coefficient: 3e-12 m2/s",
        "fib34",
        cover="50 mm",
        zone="type: atmospheric, surface_chloride: 1 %, temperature: 10 degC",
    )
    (message,) = open_findings(parts)
    assert "AASHTO" in message
    assert "76.2 mm" in message


def aci(edition, classes="C1", mix="", **parts):
    return face_of(f"{{method: aci318, edition: {edition}}}", f"aci318: [{classes}]", mix, **parts)


@pytest.mark.parametrize("edition", [2014, 2019])
@pytest.mark.parametrize(
    ("parts", "cover"),
    [  # Tables 20.5.1.3.1 and 20.5.1.3.2, SI edition
        ({"steel": 'diameter: "#5"'}, 40),
        ({"steel": 'diameter: "#6"'}, 50),
        ({"steel": 'diameter: "#8", links: "#4"'}, 40),
        ({"zone": "type: interior", "element": "type: slab"}, 20),
        ({"zone": "type: interior", "element": "type: slab", "steel": 'diameter: "#14"'}, 40),
        ({"zone": "type: buried", "element": "type: footing"}, 75),
        ({"zone": "type: buried", "element": "type: footing", "face": "cast_against: formwork"}, 40),
        ({"element": "type: wall", "steel": "type: prestressing"}, 25),
    ],
)
def test_the_covers_of_aci318(edition, parts, cover):
    assert required(aci(edition, **parts)) == cover


def test_either_edition_of_units_serves_and_too_little_fails():
    assert check(**aci(2019, steel='diameter: "#5"', cover="1.5 in"))["status"] == "pass"
    assert failed_criteria(check(**aci(2014, steel='diameter: "#6"', cover="1.75 in"))) == ["Nominal cover"]


def test_what_aci318_cannot_judge_is_a_gap():
    assert "`diameter`" in open_findings(aci(2014, steel="type: carbon", cover="1.75 in"))[0]
    assert "advised" in open_findings(aci(2014, "C2", mechanism="chloride", cover="2 in"))[0]
    prestressed = aci(
        2014,
        "C2",
        mechanism="chloride",
        steel="type: prestressing",
        face="cast_against: soil",
        cover="80 mm",
        zone="type: buried",
    )
    assert "113 mm" in open_findings(prestressed)[0].replace("112.5", "113")


def test_what_is_new_in_aci318_19():
    wet = {"mechanism": "leaching", "zone": "type: submerged"}
    assert [
        check(**aci(year, name, **wet))["max_w_cm"]
        for year, name in ((2014, "W1"), (2019, "W1"), (2019, "W2"))
    ] == [0.5, None, 0.5]
    assert (
        check(**aci(2019, "W1", mechanism="leaching", zone="type: submerged, watertight: true"))["max_w_cm"]
        == 0.5
    )
    assert "edition: 2019" in error(**aci(2014, "W2", **wet)).fix
    option_2 = {
        "mix": "cement: Type V, binder: {content: 400 kg/m3}, w_cm: 0.40, strength: 5000 psi",
        "mechanism": "sulfate",
    }
    assert [check(**aci(year, "S3", **option_2))["status"] for year in (2014, 2019)] == ["fail", "pass"]
    # 0.2 % of the cement is 0.14 % of a binder with 30 % slag
    salty = {"mix": "binder: {slag: 30 %}, water_soluble_chloride: 0.2 %", "mechanism": "chloride"}
    assert [check(**aci(year, "C2", **salty))["status"] for year in (2014, 2019)] == ["fail", "pass"]


def spain(classes, mix, **parts):
    return face_of("codigo-estructural", f"en206: [{classes}]", f"strength: C35/45, {mix}", **parts)


@pytest.mark.parametrize(
    ("parts", "cover", "ratio"),
    [  # Tables 44.2.1.1.a and b, 44.3 and 43.2.1.a
        (spain("XC3", "cement: CEM I"), 15 + 10, 0.55),
        (spain("XC3", "cement: CEM I, binder: {fly_ash: 10 %}"), 20 + 10, 0.55),
        (spain("XC3", ""), 20 + 10, 0.55),
        (spain("XC4, XS3", "cement: CEM III/B", life=100), 50 + 10, 0.45),
        (spain("XC4, XS1", "cement: CEM I", life=100), 65 + 10, 0.50),
        (spain("XC4, XD1", "cement: CEM I, binder: {silica_fume: 7 %}"), 35 + 10, 0.50),
        (spain("XC4, XF1", "cement: CEM III/A", life=100), 50 + 10, 0.55),
        (spain("XC4, XS1", "cement: CEM II/A-D", steel="type: prestressing"), 30 + 10, 0.45),
        (spain("XC4, XS3", "cement: CEM I"), None, 0.45),
    ],
)
def test_the_codigo_estructural(parts, cover, ratio):
    found = check(**parts)
    assert (found["required_cover"], found["max_w_cm"], found["status"]) == (
        cover,
        ratio,
        "pass" if cover else "fail",
    )


def test_a_cement_that_decides_must_be_named():
    assert "`cement`" in error(**spain("XC4, XS3", "")).message
    assert "CEM III/A, CEM III/B" in error(**spain("XC4, XS3", "cement: CEM III")).fix


def test_the_codigo_replaces_the_recommended_limits_in_the_review():
    assert open_findings(spain("XC4", "cement: CEM I, w_cm: 0.55", cover="30 mm")) == []


@pytest.mark.parametrize(
    ("name", "strength", "measures", "cover", "least"),
    [  # Tables 4.10.3.2 and 4.10.3.3
        ("B1", 32, "", 40, 32),
        ("B1", 39, "", 40, 32),
        ("B1", 40, "rigid-formwork", 25, 32),
        ("B1", 25, "", None, 32),
        ("B1", 25, "one-exposed-face", 60, 25),
        ("C2", 65, "", 65, 50),
    ],
)
def test_as3600(name, strength, measures, cover, least):
    outcome = results(
        **face_of(
            f"{{method: as3600, measures: [{measures}]}}", f"as3600: {name}", f"strength: {strength} MPa"
        )
    )
    assert (pick(outcome)["required_cover"], pick(outcome)["min_strength"]) == (cover, least)
    assert ("rigid forms" in clause_text(outcome)) == (measures == "rigid-formwork")


def test_is456():
    found = check(**face_of("is456", "is456: severe", "strength: M30"))  # Tables 5 and 16
    assert (found["required_cover"], found["min_strength"], found["max_w_cm"], found["status"]) == (
        45,
        30,
        0.45,
        "pass",
    )
    assert check(**face_of("is456", "is456: severe", "strength: 25 MPa"))["status"] == "fail"
    indoors = {"zone": "type: interior", "steel": "diameter: 12 mm"}
    assert required(face_of("is456", element="type: slab", **indoors)) == 15
    assert required(face_of("is456", element="type: column", **indoors)) == 40
    assert required(face_of("is456", element="type: column, section: {width: 200 mm}", **indoors)) == 25


def test_the_edition_and_the_grade_are_shown():
    outcome = results(**annex("nl", "XC4"))
    words = "NEN-EN 1992-1-1+NB (2016), Table 4.4N: grade B, from one secondary source; confirm it."
    assert any(note.endswith(words) for note in pick(outcome)["notes"])
    assert words in outcome.render("html").decode()
    assert "The minimum strengths are those of EN 206-1" in outcome.render("html").decode()
    assert "unconfirmed" in codes(outcome)


def test_the_governing_cover_is_shown_first_and_specified(cli, tmp_path):

    parts = bridge(
        "",
        "w_cm: 0.45, binder: {fly_ash: 25 %}, migration_coefficient: 7e-12 m2/s",
        "[fib34, aashto]",
        cover="40 mm",
        zone="type: splash, surface_chloride: 4 %, temperature: 11.5 degC",
    )
    outcome = results(**parts)
    assert pick(outcome, "fib34")["required_cover"] < pick(outcome, "fib34")["governing_cover"] == 4 * IN
    assert "shall be at least 105 mm" in clause_text(outcome)
    (tmp_path / "spec.yaml").write_text(spec(**parts))
    printed = cli("check", tmp_path / "spec.yaml").out
    assert printed.index("chloride/aashto") < printed.index("chloride/fib34")
    assert printed.count("raise the nominal cover to 105 mm") == 2


def test_the_command_lists_the_codes_and_prints_their_tables(cli):
    listed = cli("codes").out
    for name in grammar().codes:
        assert name in listed
        assert "Evidence: " in cli("codes", name).out
    assert "XRDS10" in cli("codes", "ec2-2023").out
    assert cli("codes", "bs8500").status == 2


def test_a_class_that_follows_from_the_facts_reaches_the_cover():
    parts = annex("it", "XC2", zone="type: buried, soil_sulfate: 1.5 %", mix="strength: C45/55")
    parts |= {
        "zone": parts["zone"].replace("[carbonation]", "[carbonation, sulfate]"),
        "mitigation": "carbonation: ec2, sulfate: en206",
    }
    assert check("/ec2", **parts)["required_cover"] == 40 + 10  # XA3 is very aggressive


def test_the_underside_of_a_raft_is_taken_as_cast_on_the_ground():
    parts = face_of(
        "ec2-2023",
        "en206: XC2",
        "exposure_resistance: XRC4",
        element="type: slab",
        face="facing: down",
        zone="type: buried",
    )
    assert required(parts) == 15 + 75


def test_national_values_and_resistance_classes_cannot_go_unused():
    assert "`annex`" in open_findings(face_of("ec2-2023", "en206: XC4", top="national: {annex: de}"))[0]
    assert (
        "exposure_resistance" in open_findings(face_of("ec2", "en206: XC4", "exposure_resistance: XRC7"))[0]
    )


def test_a_measure_or_a_class_must_suit_the_member():
    pile = face_of(
        "{method: as3600, measures: [one-exposed-face]}",
        "as3600: B1",
        "strength: 25 MPa",
        element="type: column",
    )
    assert "all round" in open_findings(pile)[0]
    assert error(**bridge("soffit-panel", element="type: girder")).code == "outside-table"


def test_the_worked_examples_of_itec():
    """ITEC-GPA/Checker, "Durabilità, classi di esposizione e copriferri", examples 1 and 2."""
    assert (
        required(annex("it", "XC3", mix="strength: C28/35", steel="diameter: 8 mm")) == 35
    )  # with the table's own C_min
    second = {"mix": "strength: C40/50", "steel": "diameter: 12 mm"}
    assert required(annex("it", "XC4, XD1", **second)) == 40
    with_10_mm = annex("dk", "XC4, XD1", **second) | {"top": "national: {annex: dk, cover_deviation: 10 mm}"}
    assert required(with_10_mm) == 40
    assert [required(face_of("ec2", "en206: [XC4, XD1]", life=life, **second)) for life in (50, 100)] == [
        40,
        50,
    ]
    assert [check(**mix_by(country, "XC4, XD1", ""))["min_strength"] for country in ("it", "dk")] == [32, 35]


def test_a_survey_is_held_to_the_code_s_own_cover():
    def survey(lowest):
        face = f"as_built: {{cover: {{readings: [{lowest}, 50, 52, 54], unit: mm}}}}"
        return check(
            ":cover", **face_of("as3600", "as3600: B1", "strength: 32 MPa", cover="40 mm", face=face)
        )["status"]

    assert (survey(28), survey(27)) == ("pass", "fail")  # 40 mm less half an inch
