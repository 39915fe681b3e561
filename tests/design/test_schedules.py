"""Schedules as offices keep them. The covers are those of `test_choosing.py`."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest

from sldc.compiler.diagnostics import ReadError
from sldc.compiler.library import table
from sldc.compiler.schedules import cells
from sldc.compiler.schedules.member_types import member_type

HEAD = "Mark,Type,Width (mm),Depth (mm),Bar,Links,Exposure,Fire,Concrete,Cover (mm),Notes\n"
BEAM = "B1,Edge beam,300,500,H20,H8,XC4/XF1,R60,,,\n"


@pytest.fixture
def design(cli):
    def run(text=None, name="m.csv", code="eurocode"):
        if text is not None:
            Path(name).write_text(text, "utf-8")
        return cli("design", name, "--code", code, "--life", "50", "--out", "out")

    return run


def covers():
    entries = json.loads(Path("out/results.json").read_text("utf-8"))["design"]
    return {f"{each['element']}/{each['face']}": each["cover"] and each["cover"]["value"] for each in entries}


def test_from_a_schedule_to_a_report(design, cli):
    finished = design("Title\n\n" + HEAD + "Roof,,,\n" + BEAM)
    assert (finished.status, covers()) == (0, {"B1/all": 40})
    assert all(words in finished.err for words in ("`Edge beam` as beam", "Not read: `Notes`", "4 (`Roof`)"))
    assert cli("build", "out/spec.yaml", "--format", "html,md").status == 0


def test_every_fault_is_told_in_one_run_and_nothing_is_written(design):
    rows = (
        "B2,Bean,300,500,H20,,XC1,,,,",
        "B3,Beam,3oo,500,K20,,XC1,,C30,,",
        "B4,Beam,300,500,,,XC1,,,,",
        "B5,Beam,300,500,H20,,XC9,,,,",
    )
    finished = design(HEAD + BEAM + "\n".join(rows) + "\n" + BEAM + "B6\n")
    places = (
        "3, column B (Type)",
        "4, column C",
        "4, column E",
        "4, column I",
        "5, column E",
        "6, column G",
        "7, column A",
        "8, column G",
    )
    assert (finished.status, Path("out").exists()) == (2, False)
    assert [place for place in places if f"row {place}" not in finished.err] == []


@pytest.mark.parametrize("heading", ["Fire compartment", "Period (min)"])
def test_a_column_that_may_matter_is_never_passed_over(design, heading):
    finished = design(HEAD.replace("Fire", heading) + BEAM.replace("R60", "60"))
    assert (finished.status, "column H" in finished.err) == (2, True)


def test_a_filled_cell_is_checked(design):
    assert design(HEAD + BEAM.replace("R60,,", "R60,,35")).status == 1
    assert "FAILS" in Path("out/schedule.csv").read_text("utf-8")
    assert design(HEAD + BEAM.replace("R60,", "R60,C25/30")).status == 1


@pytest.mark.parametrize(
    "text",
    [
        "Mark,Face,Type,Bar,Exposure\nS1,top,Slab,H12,XC4\n,bottom,,,XC3\n",
        "Ref;Member;Rebar;Exposure top;Exposure bottom\nS1;Slab;Ø12/150;XC4;XC3\n",
        "Slabs\nMark,Bar,Exposure,\n,,Top,Bottom\nS1,H12,XC4,XC3\n",
    ],
)
def test_faces(design, text):
    assert (design(text).status, covers()) == (0, {"S1/top": 35, "S1/bottom": 30})


def test_inches(design):
    assert (
        design(
            'Mark,Type,Size,Bars,Exposure,f\'c\nB1,Beam,"18"" x 2\'-6""",4-#8,F2 C1,5 ksi\n', code="aci318"
        ).status
        == 0
    )
    assert covers() == {"B1/all": pytest.approx(50.8)}


def test_a_workbook_keeps_its_sheets_and_a_merged_cell_speaks_for_each_row(design):
    book = openpyxl.Workbook()
    book.active.title = "Beams"
    for row in (
        ["Mark", "b (mm)", "h (mm)", "Bar", "Exposure", "Fire"],
        ["B1", 300, 500, "H20", "XC1", "R120"],
        ["B2", 300, 500, "H20", "XC1"],
    ):
        book.active.append(row)
    book.active.merge_cells("F2:F3")
    book.create_sheet("Revisions")["A1"] = "Rev A"
    book.save("m.xlsx")
    assert (design(name="m.xlsx").status, covers()) == (0, {"B1/all": 55, "B2/all": 55})  # 55 + 10 − 10
    returned = openpyxl.load_workbook("out/schedule.xlsx")
    assert (returned["Revisions"]["A1"].value, returned["Beams"]["G3"].value) == ("Rev A", 55)
    book.active["D3"] = "?"
    book.save("m.xlsx")
    assert "sheet `Beams`, row 3, column D (Bar)" in design(name="m.xlsx").err


def test_text_stays_text_and_what_comes_back_can_be_read_again(design):
    design(HEAD + BEAM.replace(",,,\n", ",,,=1+1\n").replace("B1", "007"))
    cells_of = openpyxl.load_workbook("out/schedule.xlsx").active
    assert [(cells_of[at].value, cells_of[at].data_type) for at in ("A2", "K2")] == [
        ("007", "s"),
        ("=1+1", "s"),
    ]
    first = Path("out/schedule.csv").read_text("utf-8-sig")
    assert next(csv.reader(first.splitlines()[1:]))[10] == "'=1+1"
    assert design(name="out/schedule.csv").status == 2  # it would be overwritten
    assert (design(first).status, Path("out/schedule.csv").read_text("utf-8-sig")) == (0, first)


def test_an_edited_spec_is_left_alone(design):
    design(HEAD + BEAM)
    edited = Path("out/spec.yaml").read_text("utf-8").replace("50 years", "100 years")
    Path("out/spec.yaml").write_text(edited, "utf-8")
    assert ("is yours" in design().err, Path("out/spec.yaml").read_text("utf-8")) == (True, edited)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("H20", (("20 mm",), 0)),
        ("4H25 + 4H20", (("20 mm", "25 mm"), 8)),
        ("H12-200 B1", (("12 mm",), 0)),
        ("8 No. T16", (("16 mm",), 8)),
        ("(8) #9", (("#9",), 8)),
        ('#5 @ 12" o.c. EF', (("#5",), 0)),
        ("No. 5", (("#5",), 0)),
        ("4Ø20", (("20 mm",), 4)),
        ("8-20 mm", (("20 mm",), 8)),
        ("12 dia @ 150 c/c", (("12 mm",), 0)),
        ("A393 mesh T&B", (("10 mm",), 0)),
        ("Q257A", (("7 mm",), 0)),
        ("#5 @ 12 E.F.", (("#5",), 0)),
        ("12H25-03-150 B1", (("25 mm",), 12)),
        ("Ø14/12,5", (("14 mm",), 0)),
        ("12,5 mm strand", (("12.5 mm",), 0)),
        ('(8) 1/2" strand', (("1/2 in",), 0)),
        ("#5 spiral @ 4", (("#5",), 0)),
        ("Ø12 c200 b.s.", (("12 mm",), 0)),
        ("7 no. 12.5 strand", (("12.5 mm",), 0)),
        ("N12-200", (("12 mm",), 0)),
        ("6-1/2 in strand", (("1/2 in",), 0)),
        ("H16 T / H12 B", (("12 mm", "16 mm"), 0)),
        ("H16/H12", (("12 mm", "16 mm"), 0)),
    ],
)
def test_bars(text, wanted):
    assert cells.bars(text, "")[:2] == wanted


@pytest.mark.parametrize("text", ["5", "A400", "H20 or similar", "see drawing 12"])
def test_a_bar_is_never_guessed(text):
    with pytest.raises(ReadError):
        cells.bars(text, "")


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Pile cap", "footing"),
        ("Bored pile", "pile"),
        ("Wall footing", "footing"),
        ("Beam over ramp", "beam"),
        ("Pier cap", "beam"),
        ("Columns (internal)", "column"),
        ("Slab on grade", "slab"),
        ("Wall type 2", "wall"),
        ("Beam or wall tie", None),
        ("PS girder BT-72", "girder"),
        ("Prestressed bulb-tee girder BT-63", "girder"),
        ("Kellerwand", "wall"),
    ],
)
def test_types(text, wanted):
    assert (member_type(text) or [None])[0] == wanted


@pytest.mark.parametrize(
    "text",
    [
        (
            "Mark,Type,Depth (mm),Bar,Exposure,Xyz,Cover (mm)\nS1,Slab,100,H10,XC1,2 hr,35"
        ),  # Table 5.8: 120 thick
        "Mark,Type,Depth (mm),Bar,Exposure,Fire\nS1,Flat transfer slab,180,H12,XC1,REI 90",  # Table 5.9: 200
        "Mark,Type,Depth (mm),Bar,Transverse,Exposure,Fire,Cover (mm)\nS1,Slab,200,H12,H12,XC1,REI 120,25",
        "Mark,Type,Bar,Exposure,Xyz\nC1,Column,H16,XD3,C20/25",
        "Mark,Type,Bar,Exposure,Cover (mm)\nG1,Ground beam,H20,XC2,35",
        "Mark,Type,Width (mm),Depth (mm),Bar,Exposure,Fire\nC1,Column,,400,H16,XC1,R120",
        "Mark,Type,Width (mm),Strands,Links,Exposure,Fire,Cover (mm)\nB1,Beam,400,12.5 mm,H10,XC1,R90,40",
        "Mark,Type,Width (mm),Bar,Strands,Links,Exposure,Fire,Cover (mm)\nB1,Beam,400,H16,12.5 "
        "mm,H10,XC1,R90,40",
    ],
)
def test_what_a_row_says_is_never_lost(design, text):
    assert design(text).status in (1, 2)


def test_a_prestressed_member_has_the_chloride_limit_of_one(design):
    """ACI 318-19, Table 19.3.2.1."""
    assert design("Mark,Type,Bar,Exposure\nS1,PT slab,#4,F0 C1", code="aci318").status == 0
    assert "0.06 %" in Path("out/results.json").read_text("utf-8")


def test_yaml_has_turned_no_word_into_a_flag_or_a_number():
    lists = [
        each
        for part in table("schedules").values()
        for each in (part.values() if isinstance(part, dict) else [part])
    ]
    assert all(isinstance(word, str) for each in lists for word in each)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEAD + BEAM.replace(",,,\n", ",,,Cast against soil\n"), "the remark"),
        ("Design life: 100 years\n" + HEAD + BEAM, "a life of 100 years"),
        (HEAD + "S1,Balcony slab,,200,H12,,XC1,,,,", "dry concrete"),
        (HEAD + "S1,P/T slab,,200,H12,,XC1,,,,", "without a strand"),
        (HEAD + BEAM.replace("Edge beam", "I-beam"), "thin web"),
        (HEAD + "Post-tensioned slabs\nS1,Slab,,200,H12,,XC1,,,,", "without a strand"),
        (HEAD.replace("Notes", "Xyz") + BEAM.replace(",,,\n", ",,,40\n"), "`Xyz` is not known"),
    ],
)
def test_what_is_doubtful_draws_a_warning(design, text, words):
    assert any("warning[" in line and words in line for line in design(text).err.splitlines())
