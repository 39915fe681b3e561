"""Files of chloride profiles to their fits."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from sldc.compiler import limits
from sldc.compiler.diagnostics import Diagnostic, InputError, ReadError
from sldc.compiler.field_data.cores import Layout
from sldc.compiler.field_data.profiles import Profile, ProfileSource, Unfitted, read_profiles
from sldc.compiler.reading.files import read_file
from sldc.compiler.reading.quantities import parse_quantity, split_quantity
from sldc.compiler.results.vocabulary import Attachment, Chart

_MOST_PANELS = 200


class Fitted(NamedTuple):
    profiles: list[Profile]
    unfitted: list[Unfitted]
    cautions: list[Diagnostic]

    @property
    def messages(self) -> list[str]:
        return [
            *(f"{each.severity}: {each.message}; {each.fix}" for each in dict.fromkeys(self.cautions)),
            *(f"warning: {each.error().message}" for each in self.unfitted),
        ]

    def data(self) -> dict[str, Any]:
        return {
            "format": 1,
            "fits": list(map(_fit_data, self.profiles)),
            "unfitted": [each._asdict() for each in self.unfitted],
        }

    def panels(self, names_file: bool) -> list[Chart]:
        if len(self.profiles) > _MOST_PANELS:
            raise InputError(f"one plot holds at most {_MOST_PANELS} cores; choose fewer cores")
        return [each.chart()._replace(title=each.name if names_file else each.core) for each in self.profiles]


def fit_files(
    files: Sequence[Path],
    argument_name: Callable[[str], str],
    exposure: str | None,
    initial: str | None,
    skip: int,
    sheet: str | None,
    cores: Sequence[str],
    **columns: Any,
) -> Fitted:
    """Raises InputError. `argument_name` tells what the user would type for an argument."""
    fitted = Fitted([], [], [])
    try:
        years = None if exposure is None else parse_quantity(exposure, "years").value
        content = None if initial is None else parse_quantity(initial, "chloride")
        if (years is not None and years <= 0) or (content and content.value < 0):
            raise InputError("the exposure must be positive, and the initial content not negative")
        layout = Layout(
            argument_name, content, initial_unit=initial and split_quantity(initial)[1], **columns
        )
        for path in files:
            file = Attachment(str(path), read_file(path, str(path), limits.ATTACHMENT_BYTES))
            own = read_profiles(ProfileSource(file, layout, years, skip, sheet, cores), fitted.cautions)
            if isinstance(own[0], Unfitted) and all(isinstance(each, Unfitted) for each in own):
                raise own[0].error()
            fitted.profiles.extend(each for each in own if isinstance(each, Profile))
            fitted.unfitted.extend(each for each in own if isinstance(each, Unfitted))
    except ReadError as error:
        message = f"{error.message}; {error.fix}".replace("`sheet`", argument_name("sheet"))
        raise InputError(message.replace("`column`", "the option")) from None
    return fitted


def _fit_data(profile: Profile) -> dict[str, Any]:
    found = profile.fit
    return {
        "file": profile.file,
        "core": profile.core,
        "points": len(profile.depths) - profile.skipped,
        "skipped": profile.skipped,
        "gaps": profile.gaps,
        "exposure": {"value": found.years, "unit": "years"},
        "initial": {"value": found.initial, "unit": profile.unit},
        "surface_chloride": {
            "value": found.surface,
            "standard_error": found.surface_error,
            "unit": profile.unit,
        },
        "diffusion_coefficient": {
            "value": found.diffusion,
            "standard_error": found.diffusion_error,
            "unit": "m2/s",
        },
        "residual_sd": found.residual_sd,
    }
