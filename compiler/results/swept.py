"""A design worked at each of several values of one or two keys."""

from typing import Literal, NamedTuple

from sldc.compiler.diagnostics import Diagnostic
from sldc.compiler.results.vocabulary import Check, Override, UnitSystem

SOLVED_AGAIN = "What the spec leaves open, such as a migration coefficient, is specified anew at each point."
Outcome = Literal["pass", "fail", "error"]


def warning_text(warning: Diagnostic) -> str:
    return f"warning[{warning.code}]: {warning.message}"


class Varied(NamedTuple):
    """`values` are YAML text. `numbers` is empty unless all are numbers in one `unit`."""

    key: str
    values: tuple[str, ...]
    numbers: tuple[float, ...] = ()
    unit: str = ""


class Point(NamedTuple):
    """`status` is that of the whole design. `checks` are those followed, with the criteria that move."""

    values: tuple[str, ...]
    status: Outcome
    checks: tuple[Check, ...] = ()
    failing: tuple[str, ...] = ()  # the ids of all the checks that fail
    objections: tuple[str, ...] = ()  # errors, open findings and requirements that are not met
    warnings: tuple[str, ...] = ()
    is_qualified: bool = False  # it passes with a waiver or an open finding

    @property
    def worst(self) -> Check | None:
        def rank(check: Check) -> tuple[int, bool, float]:
            criterion = check.governing
            order = {False: int(check.status == "waived"), True: 2, None: 3}[criterion.holds]
            return order, criterion.is_side_condition, 1e9 if criterion.margin is None else criterion.margin

        return min(self.checks, key=rank, default=None)


class Swept(NamedTuple):
    project: str
    units: UnitSystem
    varied: tuple[Varied, ...]
    overrides: tuple[Override, ...]  # those that hold at every point
    points: tuple[Point, ...]
    diagnostics: tuple[Diagnostic, ...]  # the warnings that every valid point has
    remarks: tuple[str, ...]

    @property
    def solves_again(self) -> bool:
        """Whether a limit that is specified, and not verified, moves."""
        limits = {
            (check.id, each.id, each.limit)
            for point in self.points
            for check in point.checks
            for each in check.criteria
            if each.holds is None
        }
        return len(limits) > len({limit[:2] for limit in limits})

    @property
    def status(self) -> Outcome:
        found = {point.status for point in self.points}
        return "error" if "error" in found else "fail" if "fail" in found else "pass"
