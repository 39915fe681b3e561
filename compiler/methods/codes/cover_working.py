"""The steps from a code's table to the nominal cover."""

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.codes.model import Code
from sldc.compiler.codes.quantities import QUANTITIES
from sldc.compiler.methods.codes.citing import cite_cell
from sldc.compiler.methods.codes.cover_rules import Demand
from sldc.compiler.methods.codes.lookup import Found
from sldc.compiler.methods.common.cover import Cover


def show_working(sheet: Sheet, code: Code, demands: list[Demand], governing: Demand, cover: Cover) -> str:
    """Returns the rule that governs."""
    working = _Working(sheet, code, governing)
    for other in demands:
        if other is not governing:
            worst = max(other.found["cover"], key=lambda each: each.severity)
            title = f"Nominal cover that {other.name} asks for" + " over the links" * other.steel.is_links
            sheet.step(title, "", "", other.nominal(cover.deducted), "mm", cite_cell(sheet, code, worst))
    working.structural_class()
    working.minimum()
    working.nominal(cover)
    if governing.ground > governing.without_ground(cover.deducted):
        return "the minimum nominal cover"
    rule = governing.governing_rule
    return f"class {governing.name}" if rule == "durability" else rule


class _Working:
    def __init__(self, sheet: Sheet, code: Code, demand: Demand) -> None:
        self._sheet, self._code, self._demand = sheet, code, demand

    def structural_class(self) -> None:
        if (grade := self._demand.structural_class) is not None:
            self._largest("structural_class", "")
            self._each("class_step", "")
            self._sheet.step(
                f"Structural class for {self._demand.name}", "", "", f"S{max(grade, 1):g}", "", None
            )

    def minimum(self) -> None:
        demand, sheet = self._demand, self._sheet
        formula = self._largest("cover", "c_{tab}")
        formula += "".join(f" · {symbol}" for symbol in self._each("cover_factor", "k"))
        formula += "".join(f" + {symbol}" for symbol in self._each("cover_addition", "Δc"))
        to = " to the links" * demand.steel.is_links + " to the main bars" * bool(demand.steel.behind)
        sheet.step(f"Cover for durability{to}", "c_{dur}", formula, demand.durability, "mm", None)
        terms = ["$c_{dur}$"]
        if demand.bond and not demand.steel.bond:
            for quantity in ("bar_factor", "aggregate_factor", "max_bond_cover"):
                self._largest(quantity, "")
            sheet.step(
                "Minimum cover for the size of bars and aggregate", "c_{b}", "", demand.bond, "mm", None
            )
        terms += ["$c_{b}$"] * bool(demand.bond) + [*filter(None, [self._largest("min_cover", "c_{l}")])]
        formula = f"max({', '.join(terms)})" if len(terms) > 1 else terms[0]
        if demand.minimum < max(demand.rules.values()) - 1e-9:  # bond asks for more, with less deviation
            formula = ""
        sheet.step("Minimum cover", "c_{min}", formula, demand.minimum, "mm", None)

    def nominal(self, cover: Cover) -> None:
        demand = self._demand
        terms = ["$c_{min}$", *self._each("surface_addition", "s")]
        terms += [
            self._largest(
                "deviation" if demand.deviation == demand.most("deviation") else "bond_deviation", "Δc_{dev}"
            ),
            "$m$" * bool(cover.milling),
            "$c_{o}$" * bool(cover.lost),
        ]
        formula = " + ".join(filter(None, terms)) + " − $φ_{w}$" * bool(demand.steel.behind)
        margin = self._largest("ground_margin", "Δc_{g}")
        floors = [
            *filter(None, (self._largest("min_nominal_cover", "c_{g}"), margin and f"$c_{{dur}}$ + {margin}"))
        ]
        formula = f"max({', '.join([formula, *floors])})" if floors else formula
        self._sheet.step(
            "Nominal cover needed", "c_{nom}", formula, demand.nominal(cover.deducted), "mm", None
        )

    def _largest(self, quantity: str, symbol: str) -> str:
        """Returns its mark in a formula, or nothing if it has no value."""
        if quantity in self._demand.stated:
            unit, value = _unit(quantity), self._demand.stated[quantity]
            self._sheet.step(f"{QUANTITIES[quantity].title}, as stated", symbol, "", value, unit, None)
            return f"${symbol}$"
        found = [each for each in self._demand.found[quantity] if each.number is not None]
        if found:
            self._step(max(found, key=lambda each: each.severity), symbol)
        return f"${symbol}$" if found else ""

    def _each(self, quantity: str, letter: str) -> list[str]:
        found = [each for each in self._demand.found[quantity] if each.number is not None]
        symbols = [letter and f"{letter}_{{{number}}}" for number in range(1, len(found) + 1)]
        for each, symbol in zip(found, symbols, strict=True):
            self._step(each, symbol)
        return [f"${symbol}$" for symbol in symbols]

    def _step(self, found: Found, symbol: str) -> None:
        assert found.number is not None
        title = found.table.title or QUANTITIES[found.quantity].title
        source = cite_cell(self._sheet, self._code, found)
        self._sheet.step(title, symbol, "", found.number, _unit(found.quantity), source)


def _unit(quantity: str) -> str:
    return "mm" if QUANTITIES[quantity].kind == "length" else ""
