"""The embodied carbon of a mix, from its constituents."""

from sldc.compiler.diagnostics import Log
from sldc.compiler.library import table
from sldc.compiler.project.mixes import additions, is_blended_unstated
from sldc.compiler.project.model import PLAIN_DENSITY, Mix
from sldc.compiler.reading.sections import Section


def carbon_of(mix: Mix, factors: Section, log: Log) -> float | None:
    """In kg for each m³. It is None without factors, and after an error."""
    if not factors.entries:
        return None
    section = mix.section
    binder, w_cm = section.binder_content, section.w_cm
    if binder is None or w_cm is None or is_blended_unstated(section):
        message = (
            f"the carbon of `{mix.name}` follows from its `w_cm`, and its `binder` with the `content` and "
            "every share"
        )
        log.error(
            "missing-input",
            message,
            section.location,
            "state them, or the `carbon` of the mix beside its price",
        )
        return None
    masses = {name: binder * share / 100 for name, share in additions(section).items()}
    masses["cement"] = binder - sum(masses.values())
    masses["aggregate"] = max((section.density or PLAIN_DENSITY) - binder * (1 + w_cm), 0.0)
    edition = table("carbon").get(factors.text("edition", ""), {})
    rates = {name: factors.number(name) if name in factors else edition.get(name) for name in masses}
    for name in (name for name, rate in rates.items() if rate is None):
        fix = f"add `{name}` to them" + (", or choose an `edition`" if not edition else "")
        log.error(
            "missing-input",
            f"`{mix.name}` holds `{name}`, and the factors have none for it",
            factors.location,
            fix,
        )
    return (
        None if None in rates.values() else sum(mass * (rates[name] or 0.0) for name, mass in masses.items())
    )


def factors_in_words(factors: Section) -> str:
    edition = table("carbon").get(factors.text("edition", ""), {})
    stated = [
        f"{factors.number(name):g} for {name.replace('_', ' ')}"
        for name in factors.entries
        if name != "edition"
    ]
    return ", with ".join(filter(None, (edition.get("title"), ", ".join(stated))))
