"""The limit that European codes set on the chloride of fresh concrete."""

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.project.mixes import additions


def limit_cast_in_chloride(sheet: Sheet, limit: float) -> None:
    """`limit` is in % of binder. A content that is open, or cannot be converted, is left to the clause."""
    mix = sheet.mix
    stated = mix.mean("initial_chloride")
    if stated and (stated.unit == "%" or "binder.content" in mix):
        with sheet.side_conditions():
            sheet.limit_property(mix, "initial_chloride", "≤", limit, "total-chloride")
        if sheet.criteria[-1].holds is False:
            sheet.remedies.append(f"lower `initial_chloride` to {limit:g} % binder")
    else:
        sheet.add_requirement("total-chloride", limit, "%")
    # The total holds at least the water-soluble part, which is stated by mass of Portland cement.
    soluble = mix.number("water_soluble_chloride", 0.0) * (1 - sum(additions(mix).values()) / 100)
    if soluble > limit:
        message = f"the `water_soluble_chloride` alone is above the limit of {limit:g} % binder on the total"
        sheet.add_finding("soluble-over-total-chloride", message, mix.place("water_soluble_chloride"))
