"""The nominal cover that a code asks of one steel in one class."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from sldc.compiler.codes.model import Code
from sldc.compiler.codes.quantities import OF_THE_COVER
from sldc.compiler.methods.codes.facts import Facts
from sldc.compiler.methods.codes.lookup import Found, look_up

_OF_THE_CLASS = ("structural_class", "class_step")


class Steel(NamedTuple):
    """The main bars, or the links. `behind` is how far they lie behind the outermost steel."""

    is_links: bool = False
    behind: float = 0.0
    diameter: float = 0.0  # that which the rule on bond counts
    links: float = 0.0
    aggregate: float = 0.0
    bond: float = 0.0  # by a rule outside the tables


class Demand(NamedTuple):
    """`stated` holds the quantities for which the spec has a value of its own."""

    name: str
    steel: Steel
    found: Mapping[str, list[Found]]
    stated: Mapping[str, float]
    structural_class: float | None

    def numbers(self, quantity: str) -> list[float]:
        if quantity in self.stated:
            return [self.stated[quantity]]
        return [each.number for each in self.found[quantity] if each.number is not None]

    def most(self, quantity: str) -> float:
        return max(self.numbers(quantity), default=0.0)

    @property
    def faults(self) -> list[Found]:
        return [each for group in self.found.values() for each in group if each.severity == math.inf]

    @property
    def durability(self) -> float:
        return self.most("cover") * math.prod(self.numbers("cover_factor")) + sum(
            self.numbers("cover_addition")
        )

    @property
    def bond(self) -> float:
        steel, factor = self.steel, self.most("bar_factor")
        of_bars = min([factor * steel.diameter, *self.numbers("max_bond_cover")])
        of_aggregate = self.most("aggregate_factor") * steel.aggregate
        return max(steel.bond, of_bars - steel.links, factor * steel.links, of_aggregate)

    @property
    def rules(self) -> dict[str, float]:
        return {
            "durability": self.durability,
            "bond": self.bond,
            "the minimum in any case": self.most("min_cover"),
        }

    @property
    def governing_rule(self) -> str:
        return max(self.rules, key=lambda rule: self.rules[rule] + self._deviation_of(rule))

    @property
    def minimum(self) -> float:
        return self.rules[self.governing_rule]

    @property
    def deviation(self) -> float:
        return self._deviation_of(self.governing_rule)

    def _deviation_of(self, rule: str) -> float:
        own = self.numbers("bond_deviation") if rule == "bond" and "deviation" not in self.stated else []
        return min([*own, self.most("deviation")])

    @property
    def ground(self) -> float:
        margin = self.numbers("ground_margin")
        return max(self.most("min_nominal_cover"), self.durability + max(margin) if margin else 0.0)

    def without_ground(self, deducted: float) -> float:
        added = sum(self.numbers("surface_addition")) + self.deviation + deducted
        return self.minimum + added - self.steel.behind

    def nominal(self, deducted: float) -> float:
        """To the outermost steel. `deducted` is what will be milled or worn away."""
        return math.inf if self.faults else max(self.without_ground(deducted), self.ground)


def demand_of(
    code: Code,
    name: str,
    steel: Steel,
    facts: Facts,
    stated: Mapping[str, float],
    must_have_one: bool,
    mildest: bool = False,
) -> Demand | None:
    """None if the code has no cover for the class, and need not have one."""
    looked_up = code.counts_as.get(name, name)
    has_class = any(("cover", looked_up) in table.by_class for table in code.tables.values())
    if not (has_class or must_have_one):
        return None
    found = {quantity: look_up(code, quantity, name, facts, mildest) for quantity in _OF_THE_CLASS}
    demand = Demand(name, steel, found, stated, None)
    grade = demand.most("structural_class") + sum(demand.numbers("class_step"))
    facts = facts.assuming(structural_class=grade)
    for quantity in OF_THE_COVER:
        if quantity not in found:
            is_idle = quantity == "least_deviation" and "deviation" not in stated
            found[quantity] = [] if is_idle else look_up(code, quantity, name, facts, mildest)
    if not found["cover"]:
        whole = next(iter(code.tables.values()))._replace(header=code.header, cells=())
        found["cover"] = [Found(whole, "cover", name, None)]
    return demand._replace(structural_class=grade if found["structural_class"] else None)
