"""The profiles that a spec names, as readings of a surface content or of a diffusion coefficient."""

from sldc.compiler.diagnostics import Diagnostic, ReadError, caution
from sldc.compiler.field_data.cores import Layout
from sldc.compiler.field_data.profiles import Profile, ProfileSource, Unfitted, read_profiles
from sldc.compiler.field_data.samples import some
from sldc.compiler.reading.grammar import Field
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.vocabulary import Dataset

_FROM_PROFILES = ("surface_chloride", "diffusion_coefficient")


def from_profiles(stated: Section, field: Field, cautions: list[Diagnostic]) -> tuple[list[Amount], Dataset]:
    if field.name not in _FROM_PROFILES:
        message = (
            f"a profile gives the surface chloride and an apparent diffusion coefficient, not `{field.name}`"
        )
        raise ReadError("conflict", message, "state this value in another way")
    profiles = [profile for entry in stated.sections("profiles") for profile in fitted(entry, cautions)]
    amounts = [
        Amount(profile.fit.surface, profile.unit)
        if field.kind == "chloride"
        else Amount(profile.fit.diffusion, "m2/s")
        for profile in profiles
    ]
    return amounts, dataset_of(profiles)


def dataset_of(profiles: list[Profile]) -> Dataset:
    files = dict.fromkeys(profile.file for profile in profiles)
    cores = {file: some(each.core for each in profiles if each.file == file and each.core) for file in files}
    description = "ASTM C1556 fits of " + some(
        file + f" ({names})" * bool(names) for file, names in cores.items()
    )
    gaps, charts = sum(profile.gaps for profile in profiles), tuple(profile.chart() for profile in profiles)
    return Dataset(description, (), "", gaps, charts, is_derived=True)


def fitted(
    entry: Section, cautions: list[Diagnostic], age: float | None = None, initial: Amount | None = None
) -> list[Profile]:
    """A core that cannot be fitted may be the worst, so none is dropped unasked.

    `age` and `initial` are those of an inspection.
    """
    file = entry.file("file")
    assert file is not None
    texts = {
        key: entry.text(key) for key in ("depth_column", "chloride_column", "depth_unit", "chloride_unit")
    }
    layout = Layout("`{}`".format, entry.amount("initial"), where=entry.section("where"), **texts)
    source = ProfileSource(
        file,
        layout,
        entry.number("exposure"),
        entry.integer("skip", 1),
        entry.text("sheet"),
        entry.texts("cores"),
        age,
        initial,
    )
    try:
        found = read_profiles(source, cautions)
        unfitted = [each for each in found if isinstance(each, Unfitted)]
        if age and (clean := [each for each in unfitted if each.is_clean]):
            message = (
                f"too little chloride has entered {some(each.core or each.file for each in clean)} for a "
                "fit, so that good news is not used"
            )
            cautions.append(caution("gaps", message, "grind thinner slices near the surface", "note"))
            unfitted = [each for each in unfitted if not each.is_clean]
        if unfitted:
            others = f"; nor can {some(each.core for each in unfitted[1:])}" * (len(unfitted) > 1)
            raise (
                unfitted[0]
                ._replace(reason=unfitted[0].reason + others)
                .error("; or list the cores to use in `cores`" * (len(found) > 1))
            )
    except ReadError as error:
        error.location = error.location or entry.at("file")
        raise
    return [each for each in found if isinstance(each, Profile)]
