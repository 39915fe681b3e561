"""The cell of a table that holds for a face. A fact that the spec leaves open takes its most severe value."""

import itertools
import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from sldc.compiler.codes.model import Cell, Code, Conditions, Table
from sldc.compiler.codes.quantities import OF_THE_MIX, QUANTITIES
from sldc.compiler.methods.codes.facts import Facts, Known, Open, is_kind_of
from sldc.compiler.project.exposure import fits
from sldc.compiler.reading.grammar import grammar

_MOST_CASES = 300  # tried for the open facts of one look-up
_NUDGE = 1e-4


class Found(NamedTuple):
    """`cell` is None if none fits. `assumed` lists the open facts on which it depends."""

    table: Table
    quantity: str
    name: str  # the class
    cell: Cell | None
    assumed: tuple[Open, ...] = ()
    could_fit: tuple[Open, Known] | None = None  # it has no number, but could have with this value

    @property
    def number(self) -> float | None:
        return self.cell.value if self.cell and not isinstance(self.cell.value, str) else None

    @property
    def is_forbidden(self) -> bool:
        return self.cell is not None and self.cell.value == "not permitted"

    @property
    def is_outside(self) -> bool:
        return self.cell.value == "not tabulated" if self.cell else QUANTITIES[self.quantity].neutral is None

    @property
    def severity(self) -> float:
        quantity = QUANTITIES[self.quantity]
        if self.is_forbidden or self.is_outside:
            return math.inf
        value = quantity.neutral if self.number is None else self.number
        return -math.inf if value is None else value if quantity.severe == "higher" else -value


def look_up(code: Code, quantity: str, name: str, facts: Facts, mildest: bool = False) -> list[Found]:
    """One for each table that has the quantity for this class, and is for such a face."""
    found = []
    for table in code.tables.values():
        has_own_row = quantity in OF_THE_MIX and (quantity, name) in table.by_class
        looked_up = name if has_own_row else code.counts_as.get(name, name)
        if cells := table.by_class.get((quantity, looked_up)):
            opens: dict[str, Open] = {}
            cases = _cases(table, cells, facts, {"class": looked_up}, opens)
            tried = list(itertools.islice(cases, _MOST_CASES + 1))
            if all(cell is False for cell, _ in tried):
                continue
            # Where the table is not for the face, it asks nothing and grants nothing.
            idle = cells[0]._replace(value="none")
            answers = [
                (Found(table, quantity, name, idle if cell is False else cell), way) for cell, way in tried
            ]
            if len(tried) > _MOST_CASES:
                answers.append((Found(table, quantity, name, cells[0]._replace(value="not tabulated")), {}))
            chosen = _chosen(answers, opens, mildest)
            if chosen.cell is not idle and (chosen.cell or chosen.is_outside):
                found.append(chosen)
    return found


def _chosen(answers: list[tuple[Found, dict[str, Known]]], opens: dict[str, Open], mildest: bool) -> Found:
    (best, way), (worst, _) = (pick(answers, key=lambda each: each[0].severity) for pick in (min, max))
    if best.severity == worst.severity:
        return worst
    chosen = best if mildest else worst
    serving = (
        [(opens[fact], value) for fact, value in way.items() if fact in opens]
        if chosen.severity == math.inf
        else []
    )
    return chosen._replace(assumed=tuple(opens.values()), could_fit=next(iter(serving), None))


def _cases(
    table: Table, cells: tuple[Cell, ...], facts: Facts, assumed: dict[str, Known], opens: dict[str, Open]
) -> Iterator[tuple[Any, dict[str, Known]]]:
    """For each way to fill in the open facts: the first cell that fits, None, or False if the table is
    not for it.
    """
    verdict = _holds((table.when,), facts, assumed)
    if verdict is False:
        yield False, assumed
        return
    if verdict is True:
        for cell in cells:
            if (verdict := _holds(cell.conditions, facts, assumed)) is True:
                yield cell, assumed
                return
            if verdict:
                break
        else:
            yield None, assumed
            return
    fact = facts[verdict]
    assert isinstance(fact, Open)
    opens[verdict] = fact
    for value in fact.possible or _telling_values(table, verdict):
        yield from _cases(table, cells, facts, {**assumed, verdict: value}, opens)


def _holds(parts: tuple[Conditions, ...], facts: Facts, assumed: dict[str, Known]) -> bool | str:
    """The name of an open fact, if it depends on one."""
    verdict: bool | str = True
    for name, wanted in (entry for part in parts for entry in part.items()):
        if name == "any":
            each_way = [_holds((each,), facts, assumed) for each in wanted]
            holds = True in each_way or next(filter(None, each_way), False)
        else:
            value = assumed[name] if name in assumed else facts[name]
            holds = name if isinstance(value, Open) else _matches(name, value, wanted)
        if holds is False:
            return False
        verdict = holds if verdict is True else verdict
    return verdict


def _matches(name: str, value: Known, wanted: Any) -> bool:
    if name == "cement":
        return any(is_kind_of(str(value), each) for each in wanted)
    if isinstance(value, float):
        # Bars go by their size in whole mm, so that #5 is 16 mm. Other values lose the last bits of a
        # conversion.
        form = ".0f" if name == "bar" else ".9g"
        return fits(
            float(f"{value:{form}}"), {key: float(f"{bound:{form}}") for key, bound in wanted.items()}
        )
    return any(fits(each, wanted) for each in (value if isinstance(value, tuple) else (value,)))


def _telling_values(table: Table, name: str) -> list[Known]:
    """One from each range or group that the table tells apart."""
    field, wanted = grammar().object("code-conditions").keys[name], table.wanted(name)
    if field.form == "flag":
        return [False, True]
    if field.form == "list":
        groups = {
            tuple(_matches(name, choice, each) for each in wanted): choice
            for choice in field.parts[0].choices
        }
        return list(groups.values())
    bounds = {bound for each in wanted for bound in each.values()}
    step = 1.0 if name == "bar" else _NUDGE
    values = sorted({near for bound in bounds for near in (bound - step, bound, bound + step) if near >= 0})
    # Of values that fit alike, one that the table names is the better example.
    values.sort(key=lambda value: value in bounds)
    return list({tuple(_matches(name, value, each) for each in wanted): value for value in values}.values())
