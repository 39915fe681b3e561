"""What a code's table can give. `docs/methods/own-code.md` says how each is used."""

from typing import Literal, NamedTuple


class Quantity(NamedTuple):
    """`severe` says which way a value asks for more. `neutral` is what holds where no cell fits.

    Without a neutral value, a table that names a class must have a cell for every face of that class.
    """

    title: str
    kind: str
    bounds: tuple[float, float]
    severe: Literal["higher", "lower"] = "higher"
    neutral: float | None = 0.0
    mix_key: str = ""
    topic: str = ""


_COVER, _CHANGE = (0.0, 300.0), (-100.0, 100.0)
SULFATE_RESISTANCES = ("none", "moderate", "high")
QUANTITIES = {
    "cover": Quantity("Tabulated cover", "length", _COVER, neutral=None),
    "cover_factor": Quantity("Factor on the cover", "number", (0.3, 3), neutral=1.0),
    "cover_addition": Quantity("Adjustment of the cover", "length", _CHANGE),
    "min_cover": Quantity("Minimum in any case", "length", _COVER),
    "bar_factor": Quantity("Factor on the bar diameter", "number", (0, 5)),
    "aggregate_factor": Quantity("Factor on the size of aggregate", "number", (0, 5)),
    "max_bond_cover": Quantity("Most that the bars ask for", "length", _COVER, neutral=1e9),
    "surface_addition": Quantity("Addition for the surface", "length", (0, 100)),
    "deviation": Quantity("Allowance for deviation", "length", (0, 100)),
    "bond_deviation": Quantity("Allowance for deviation where bond governs", "length", (0, 100), neutral=1e9),
    "least_deviation": Quantity("Minimum allowance for deviation", "length", (0, 100), neutral=1e9),
    "min_nominal_cover": Quantity("Minimum nominal cover", "length", _COVER),
    "ground_margin": Quantity("Margin over the cover for durability", "length", (0, 100)),
    "advised_cover": Quantity("Advised cover", "length", _COVER),
    "structural_class": Quantity("Structural class to start from", "number", (0, 20)),
    "class_step": Quantity("Change of the structural class", "number", (-10, 10)),
    "min_strength": Quantity(
        "Minimum strength", "stress", (5, 150), "higher", None, "strength", "min-strength"
    ),
    "min_cube_strength": Quantity(
        "Minimum cube strength", "stress", (5, 150), "higher", None, "cube_strength", "min-cube-strength"
    ),
    "max_w_cm": Quantity("Maximum w/c", "number", (0.2, 1), "lower", None, "w_cm", "max-w-cm"),
    "min_binder": Quantity(
        "Minimum cement content", "density", (100, 800), "higher", None, "binder.content", "min-binder"
    ),
    "min_air": Quantity("Minimum air content", "percent", (1, 12), "higher", None, "air", "air"),
    "max_chloride": Quantity(
        "Maximum total chloride", "percent", (0.01, 2), "lower", None, "initial_chloride", "total-chloride"
    ),
    "max_soluble_chloride": Quantity(
        "Maximum water-soluble chloride",
        "percent",
        (0.01, 2),
        "lower",
        None,
        "water_soluble_chloride",
        "soluble-chloride",
    ),
    "sulfate_resistance": Quantity(
        "Sulfate resistance of the cement",
        "",
        (0, 2),
        "higher",
        None,
        "sulfate_resistance",
        "en-sulfate-cement",
    ),
    "max_migration_coefficient": Quantity(
        "Maximum migration coefficient",
        "diffusion",
        (1e-13, 1e-10),
        "lower",
        None,
        "migration_coefficient",
        "migration",
    ),
    "max_charge_passed": Quantity(
        "Maximum charge passed", "charge", (50, 20000), "lower", None, "charge_passed", "charge-passed"
    ),
    "min_resistivity": Quantity(
        "Minimum resistivity", "resistivity", (1, 1000), "higher", None, "resistivity", "resistivity"
    ),
}
OF_THE_MIX = tuple(name for name, quantity in QUANTITIES.items() if quantity.mix_key)
OF_THE_COVER = tuple(name for name in QUANTITIES if name not in OF_THE_MIX)
