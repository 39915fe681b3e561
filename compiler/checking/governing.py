"""`governed_by`: one mechanism left to the checks of another on the same face."""

from collections import defaultdict
from collections.abc import Sequence

from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Log
from sldc.compiler.results.identifiers import as_id, name_id
from sldc.compiler.results.vocabulary import Check


class Governance:
    """Reports a missing target or a cycle when it is built."""

    def __init__(self, cases: Sequence[Case], log: Log) -> None:
        self._log = log
        self._on_face: dict[tuple[str, ...], list[Case]] = defaultdict(list)
        governed = [case for case in cases if case.method == "governed_by"]
        for case in cases if governed else ():
            self._on_face[_key(case, case.mechanism)].append(case)
        others_failed = log.error_count > 0
        for case in governed:
            self._validate(case, others_failed)

    def check(self, case: Case, known: dict[str, Check], detail: Detail) -> Check:
        """Adds the check to `known`, with any governed checks that it rests on."""
        if case.id not in known:
            sheet = Sheet(case, detail, self._log)
            sheet.choice(case.options, "governed_by")
            sheet.optional_text(case.options, "reason")
            for target in self._targets(case):
                check = self.check(target, known, detail)
                title = f"The {check.mechanism} check by {check.labelled_method}"
                found = "a pass" if check.status == "pass" else "not a pass"
                sheet.add_criterion_in_words(
                    as_id("governed-by", check.method, check.label and name_id(check.label)),
                    title,
                    found,
                    "a pass",
                    check.status == "pass",
                    check.governing.location,
                )
            sheet.remedies.append(f"make the {case.options.text('governed_by')} check pass")
            known[case.id] = sheet.finish()
        return known[case.id]

    def _targets(self, case: Case) -> list[Case]:
        return self._on_face.get(_key(case, case.options.text("governed_by", "")), [])

    def _validate(self, case: Case, others_failed: bool) -> None:
        assert case.face is not None
        target, at = case.options.text("governed_by"), case.options.at("governed_by")
        if target is None:
            return
        if not self._targets(case):
            if not (others_failed and target in case.face.zone.mechanisms):
                place = f"{case.element.name}/{case.face.name}"
                message = f"`{case.mechanism}` is governed by `{target}`, which is not checked on `{place}`"
                fix = f"give `{case.mechanism}` a method of its own on this face"
                self._log.error("governed-by", message, case.location, fix)
        elif cycle := self._cycle(case, [case.mechanism]):
            message = "`governed_by` forms a cycle: " + " -> ".join(cycle)
            self._log.error("governed-by-cycle", message, at, "give one of them a method of its own")

    def _cycle(self, case: Case, path: list[str]) -> list[str]:
        """A way from this case back to the start of the path, if there is one."""
        stack, seen = [(case, path)], set()
        while stack:
            case, path = stack.pop()
            for target in self._targets(case):
                if target.mechanism == path[0]:
                    return [*path, path[0]]
                if target.method == "governed_by" and target.id not in seen:
                    seen.add(target.id)
                    stack.append((target, [*path, target.mechanism]))
        return []


def _key(case: Case, mechanism: str) -> tuple[str, ...]:
    return case.element.structure_name, case.element.name, case.face.name if case.face else "", mechanism
