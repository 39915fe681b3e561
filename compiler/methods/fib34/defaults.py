"""The defaults of the fib 34 models, and the inputs that the methods share."""

from functools import cache
from typing import Any

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.random_inputs import Default, read_random
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.project.attributes import MixValues
from sldc.compiler.project.mixes import additions, describe_binder, fits_binder, is_blended_unstated
from sldc.compiler.reading.sections import Section, Stated
from sldc.compiler.reliability.variables import Variable
from sldc.compiler.results.vocabulary import Source


@cache
def default(name: str) -> Default:
    return Default.from_table(table("fib34")["variables"][name])


def variable(sheet: Sheet, section: Section, name: str) -> Variable:
    return read_random(sheet, section, name, default(name))


def default_target() -> Stated[float]:
    entry = table("fib34")["target_beta"]
    return Stated(entry["value"], Source(*entry["source"]))


def equivalent_w_c(mix: MixValues, w_cm: float) -> float:
    efficiency = table("fib34")["efficiency"]
    return w_cm / (1 + sum((efficiency[name] - 1) * share / 100 for name, share in additions(mix).items()))


def convection_zone(sheet: Sheet) -> Variable:
    home, fallback = (
        sheet.section_stating("convection_zone", sheet.zone, sheet.options),
        default("convection_zone"),
    )
    if not sheet.preset["convection"] and "convection_zone" not in home:
        fallback = fallback._replace(mean=0.0)
    return read_random(sheet, home, "convection_zone", fallback)


def ageing_row(mix: MixValues, preset: dict[str, Any]) -> dict[str, Any] | None:
    rules = table("fib34")["ageing"]
    fitting = (row for row in rules["binders"] if fits_binder(mix, row))
    return rules["in_air"] if preset.get("in_air") else next(fitting, None) or _ternary_row(mix)


def _ternary_row(mix: MixValues) -> dict[str, Any] | None:
    """The lowest of the rows for its fly ash and its slag alone.

    Life-365 too lets no silica fume change the ageing.
    """
    shares, rules = additions(mix), table("fib34")["ageing"]
    if (
        len(shares) < 2
        or is_blended_unstated(mix)
        or shares.get("silica_fume", 0) > rules["most_silica_fume"]
    ):
        return None
    rows = [
        next((row for row in rules["binders"] if name in row and row[name][0] <= share <= row[name][1]), None)
        for name, share in shares.items()
        if name != "silica_fume"
    ]
    lowest = min(filter(None, rows), key=lambda row: row["mean"], default=None)
    if lowest is None or sum(shares.values()) > max(row.get("slag", (0, 0))[1] for row in rules["binders"]):
        return None
    # With an addition that no row has, the blend is given no more than slag is.
    if (
        None in rows
        and lowest["mean"] > (slag := next(row for row in rules["binders"] if "slag" in row))["mean"]
    ):
        lowest = slag
    return {**lowest, "is_borrowed": True}


def practical_range(case: Case) -> tuple[float, float]:
    """The floor and the ceiling of the migration coefficients that can be made."""
    project, usual = case.project.root.section("project"), table("fib34")["migration_limits"]
    own = case.mix.section if case.mix else project
    floor, ceiling = (
        own.number(
            f"migration_limits.{key}", project.number(f"migration_limits.{key}", float(usual[key]["value"]))
        )
        for key in ("floor", "ceiling")
    )
    return floor, ceiling


def ageing_exponent(sheet: Sheet) -> Variable:
    mix, rules = sheet.mix, table("fib34")["ageing"]
    home = sheet.section_stating("ageing_exponent", mix, sheet.options)
    row = ageing_row(mix, sheet.preset)
    if w_cm := mix.w_cm:
        places = mix.place("w_cm"), home.place("ageing_exponent")
        sheet.measure(
            "equivalent_w_c", "the equivalent w/c of this `w_cm`", equivalent_w_c(mix, w_cm), "", *places
        )
    stated = home.random("ageing_exponent")
    if stated is None or stated.mean is None:
        # No addition is known to age less than Portland cement does.
        row = row or {**rules["binders"][0], "is_borrowed": True}
        _check_w_c(sheet, mix, *rules["w_c"])
        if row.get("is_borrowed"):
            message = (
                f"no ageing exponent is tabulated for {describe_binder(mix)}, so it takes that of "
                f"{row['place']}"
            )
            sheet.log.warning(
                "assumed",
                message,
                mix.at("binder" if additions(mix) else "cement"),
                "state the mix's `ageing_exponent`",
            )
            sheet.notes.append(f"{message[0].upper()}{message[1:]}.")
    # A mean stated for an untabulated binder takes the widest scatter in the table.
    row = row or max(rules["binders"], key=lambda entry: entry["sd"])
    fallback = Default(Source("shrp2", row["place"]), "beta", row["mean"], row["sd"], low=0.0, high=1.0)
    return read_random(sheet, home, "ageing_exponent", fallback)


def _check_w_c(sheet: Sheet, mix: MixValues, least: float, greatest: float) -> None:
    if (w_cm := mix.w_cm) is None:
        sheet.add_requirement("max-w-cm", greatest / equivalent_w_c(mix, 1.0))
        return
    ratio = round(equivalent_w_c(mix, w_cm), 6)
    message = (
        f"the ageing exponents are for an equivalent w/c of {least:.2f} to {greatest:.2f}, not {ratio:.2f}"
    )
    fix = "state the mix's `ageing_exponent`"
    if ratio > greatest:
        sheet.refuse("outside-table", message, mix.at("w_cm"), fix)
    elif ratio < least:
        sheet.log.warning("outside-table", message, mix.at("w_cm"), fix)
