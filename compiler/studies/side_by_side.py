"""Where several methods judge one face and mechanism, their required covers are compared."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from sldc.compiler.checking.as_built import LABEL
from sldc.compiler.results.compiled import Study
from sldc.compiler.results.vocabulary import Cell, Check, Measure, Table


def compare_methods(checks: Sequence[Check]) -> Iterator[Study]:
    covers: dict[tuple[str, ...], dict[str, float]] = defaultdict(dict)
    for check in checks:
        answer = check.answer("required_cover")
        if answer and check.face and not check.label.endswith(LABEL):
            covers[check.structure, check.element, check.face, check.mechanism][check.labelled_method] = (
                math.inf if answer.value is None else answer.value
            )
    rows: list[tuple[Cell, ...]] = []
    for (_, element, face, mechanism), by_method in covers.items():
        for index, (method, cover) in enumerate(by_method.items() if len(by_method) > 1 else ()):
            place = ("", "") if index else (f"{element}/{face}", mechanism)
            needed = (
                Measure(cover, "mm", "min") if 0 < cover < math.inf else "none is enough" if cover else "any"
            )
            rows.append((*place, method, needed, "governs" if cover == max(by_method.values()) else ""))
    if rows:
        table = Table("", ("Face", "Mechanism", "Method", "Required cover", ""), tuple(rows))
        text = "Where several methods judge one face and mechanism, all must hold. The largest cover governs."
        yield Study("side-by-side", "Methods side by side", text, (table,))
