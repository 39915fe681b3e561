"""A heading is evidence of what its column holds."""

import re
from collections.abc import Iterator

from sldc.compiler.diagnostics import Diagnostic, ReadError, caution, excerpt
from sldc.compiler.field_data import columns, samples
from sldc.compiler.field_data.column_units import PARTS, Unit
from sldc.compiler.field_data.columns import Column
from sldc.compiler.field_data.spreadsheets import Grid
from sldc.compiler.results.vocabulary import Finding
from sldc.compiler.rules import finding

CHLORIDE = r"\b(chlorides?|cl|chlorid\w*|chlorures?|cloruros?)\b"
# How a heading names each quantity, where it does not begin with the key's first word.
_NAMES = {
    "strength": r"strength|festigkeit|\bf'?c\b",
    "cube_strength": r"strength|festigkeit|\bfcu?\b",
    "surface_chloride": rf"{CHLORIDE}|\bcs\b",
    "initial_chloride": CHLORIDE,
    "critical_chloride": CHLORIDE,
    "migration_coefficient": r"migration|rcm|nssm",
    "cover": r"\bcover\b|deckung",
    "carbonation_depth": r"carbonat|karbonat|\bdepth\b|tiefe|\bx ?c\b",
    "potentials": r"potential|\be ?corr\b|\bmv\b",
    "air": r"\bair content\b",
    "w_cm": r"\bw/(cm?|b)\b",
}
_SPECIMENS = {
    "cube_strength": r"\bcubes?\b|würfel|\bfcu\b|\b(1[05]0|200)( ?[x×] ?\1){2}\b",
    "strength": r"\b[cz]ylinders?|\bcyl\b|\b(100 ?[x×] ?200|150 ?[x×] ?300|4 ?[x×] ?8|6 ?[x×] ?12)\b",
}
_CUBE_IN_A_NAME = r"^(project|client|job|site|lab\w*)\b.{0,12}:|\b(ltd|inc|llc|gmbh|services)\b"
_PLAIN_PERCENT = ("%", "wt%", "wt %")
_OF_A_LIMIT = r"limit|threshold|critical|\bmax|specifi|allow|permi"
_SPECIFIED = r"\b(specified|required|target|nominal|design|limit)\b"
_BASES = {
    "% binder": r"binder|cement|zement|ciment|(?<=%/)z\b|\bcem\b|\bbwoc\b|\bscm\b",
    "% concrete": r"concrete|sample|b[eé]ton|hormig[oó]n|\bconc\b(?!\.? ?[(\[])",
}
_BY_MASS_OF = r"(%|\b(by|of|mass|weight|wt|per|ppm|k?g)\b\.?)[^a-z]*(the |dry )*"
_BY_MASS_IN_A_TITLE = r"(%|mass|weight) (of |by )(the |dry )*"
# Words that tell of another quantity than the key's.
_OTHER_QUANTITIES = (
    ("strength", r"flexur|tensile|split|rebound|\bcores?\b", "a test of moulded specimens in compression"),
    ("migration", r"apparent|\bbulk\b|c ?1556|\b443\b|\bd ?(a|app|e|eff)\b|nssd", "a migration coefficient"),
    ("diffusion", r"migration|rcm|nssm|\b492\b", "a diffusion coefficient"),
    ("chloride", r"\bfree\b|water[- ]soluble|\bnacl\b|\bsalt\b", "the total content of chloride ions"),
    (
        "cover",
        r"^(?!.*cover).*(carbonat|crack|thickness|spacing|diameter)|cent(re|er)|\baxis",
        "the depth of the steel",
    ),
    (
        "carbonation_depth",
        r"^(?!.*[ck]arbonat).*(cover|deckung|crack|core|bar|chloride)|rate|coefficient|(un|non)-?carbonat|remain|residual",
        "a depth of carbonation",
    ),
    ("potentials", r"\b(sce|calomel|agcl|silver|she)\b", "potentials against copper sulfate"),
    ("", _SPECIFIED, "a measurement"),
)
# A title or a footnote that names another test, unless the right one is named too.
_OTHER_TESTS = (
    ("strength", r"flexur|tensile|splitting", "compress"),
    ("", r"^(specified|required|target|nominal) \w+$", "measured|result"),
    ("migration", r"c ?1556|build ?443|12390-11|apparent|\bbulk\b", r"build ?492|migration|12390-18"),
    ("diffusion", r"build ?492|12390-18", r"c ?1556|build ?443|12390-11"),
    ("potentials", r"\b(sce|calomel|agcl|silver)\b", r"\bcse\b|copper|cuso4"),
    ("chloride", r"c ?1218|water[- ]soluble", r"c ?1152|acid[- ]soluble|\btotal\b"),
)


def column_for(grid: Grid, key: str) -> Column:
    first = key.split("_")[0]
    patterns = [f"^{first}"] * (key != "cube_strength") + [
        _NAMES.get(key, f"^{first}"),
        r"^(measured|actual)\b",
    ]
    tests = (re.compile(rf"^(?!.*({_SPECIFIED}|\btemp)).*?({each})").search for each in patterns)
    return columns.only_column(grid, *tests, re.compile(f"^{first}").search)


def key_shown(column: Column, key: str, cautions: list[Diagnostic]) -> str:
    """Another key, if the readings belong under it. Cubes give about a quarter more than cylinders."""
    if key not in _SPECIMENS:
        return ""
    rows, name = column.grid.rows, column.grid.name
    # The nearest evidence counts: the heading, then the rest of the table, then its title.
    for texts in (
        [column.heading],
        [*rows[column.heading_row], *_labels_below(column)],
        [note for note in notes_of(column) if not re.search(_CUBE_IN_A_NAME, _words(note))],
    ):
        shown = {
            each: text
            for each, pattern in _SPECIMENS.items()
            for text in texts
            if re.search(pattern, _words(text))
        }
        if len(shown) > 1:
            if re.search("equiv", column.heading, re.I) or (
                texts != [column.heading] and key in shown and not _in_rows(column)
            ):
                return ""
            message = f"`{name}` speaks of both cubes and cylinders, and `{key}` is of only one kind"
            raise ReadError("ambiguous", message, "choose the rows with `where`, or say which in the heading")
        if shown and key not in shown:
            ((other, text),) = shown.items()
            message = (
                f"`{excerpt(text)}` in `{name}` shows that these are `{other}`, not `{key}`; they are judged "
                "so"
            )
            cautions.append(caution("heading", message, f"give them under `{other}`"))
            return other
        if shown:
            break
    return ""


def _in_rows(column: Column) -> bool:
    """Whether the rows themselves name both kinds of specimen."""
    cells = _labels_below(column)
    return all(any(re.search(pattern, _words(cell)) for cell in cells) for pattern in _SPECIMENS.values())


def notes_of(column: Column) -> list[str]:
    """The titles above the table, and the rows of words alone within or below it."""
    return [
        " ".join(filter(None, row))
        for number, row in column.grid.rows.items()
        if number < column.heading_row or (number > column.heading_row and columns.is_note(row))
    ]


def _labels_below(column: Column) -> list[str]:
    cells = dict.fromkeys(
        cell for number, row in column.grid.rows.items() if number > column.heading_row for cell in row
    )
    return [cell for cell in cells if re.search("[^\\d\\W]|×", cell)]


def other_quantities(column: Column, key: str) -> Iterator[Finding]:
    for part, pattern, meant in _OTHER_QUANTITIES:
        if part in key and re.search(pattern, _words(column.heading)):
            message = (
                f"`{key}` needs {meant}, but the column of `{column.grid.name}` is "
                f"`{excerpt(column.heading)}`"
            )
            yield finding("other-quantity", message)
    for part, pattern, meant in _OTHER_TESTS:
        notes = [note for note in notes_of(column) if re.search(pattern, _words(note))] if part in key else []
        if notes and not re.search(meant, " ".join(map(_words, [column.heading, *notes_of(column)]))):
            message = (
                f"`{column.grid.name}` does not seem to hold the results that `{key}` needs: "
                f"`{excerpt(notes[0])}`"
            )
            yield finding("other-test", message)


def chloride_unit(
    column: Column, own: Unit | None, stated: Unit | None, cautions: list[Diagnostic]
) -> Unit | None:
    """With the basis that the file's words give a share. The one is about seven times the other."""
    if own and own.spelling not in _PLAIN_PERCENT:
        return own
    words, name = _words(column.heading), column.grid.name
    parts = re.search(rf"\b({'|'.join(PARTS)})\b", words)
    scale = PARTS[parts[1]] if parts else own.scale if own else 1.0
    if not (own or parts or re.search("%|pct|percent", words) or (stated and "%" in stated.spelling)):
        return None
    is_stated = bool(stated and stated.spelling not in _PLAIN_PERCENT)
    shown = _bases_shown(column)
    # A stated plain % means the binder, so it cannot yield to words that say concrete.
    if len(shown) == 1 and (is_stated or not stated or "% binder" in shown):
        ((basis, text),) = shown.items()
        if not is_stated and basis == "% concrete":
            message = f"by `{excerpt(text)}`, the contents of `{name}` are read as `% concrete`"
            cautions.append(caution("heading", message, "to confirm it, end the heading with `(% concrete)`"))
        return Unit(basis, scale)
    may_be_concrete = shown or parts or re.search(rf"{_BASES['% concrete']}|\bdry\b", words)
    is_doubted = stated and "binder" in stated.spelling and re.search(r"\bdry\b", words)
    if may_be_concrete and (not is_stated or is_doubted or (parts and stated and stated.scale == 1)):
        message = f"`{excerpt(column.heading)}` in `{name}` may be by mass of concrete or of binder"
        unit = parts[1] if parts else "%"
        raise ReadError(
            "ambiguous", message, f"end the heading with `({unit} concrete)` or `({unit} binder)`"
        )
    return Unit("%", scale) if own or "%" in words else None


def _bases_shown(column: Column) -> dict[str, str]:
    """Each with its words: from the heading, or else from a column `Basis`, or else from the titles."""
    of_column = next(samples.fitting(column, "basis|units?|by (mass|weight) of"), None)
    in_column = [f"% {text}" for text in set(samples.plain_cells(of_column).values())]
    in_titles = [text for text in notes_of(column) if not re.search(_OF_A_LIMIT, _words(text))]
    for texts, lead in (
        ([column.heading], _BY_MASS_OF),
        (in_column, _BY_MASS_OF),
        (in_titles, _BY_MASS_IN_A_TITLE),
    ):
        shown = {
            basis: text
            for basis, pattern in _BASES.items()
            for text in texts
            if re.search(f"{lead}({pattern})", _words(text))
        }
        if shown:
            return shown
    return {}


def _words(text: str) -> str:
    return text[:300].casefold().replace("_", " ")
