"""Errors and warnings, each tied to a place in a spec."""

import difflib
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "note"]
OVERRIDES = "--set"  # the file of a location that lies in an override, each of which is one line


class Location(NamedTuple):
    """`file` is relative to the main spec's folder, so that results do not depend on the machine."""

    file: str
    line: int
    column: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


NOWHERE = Location("", 0, 0)  # until a caller knows where


class Place(NamedTuple):
    """A statement of the spec; or, with `absent`, where a key would stand in the mapping at `location`."""

    location: Location
    absent: tuple[str, ...] = ()


class Diagnostic(NamedTuple):
    severity: Severity
    code: str
    message: str
    location: Location
    fix: str

    def __str__(self) -> str:
        return f"{self.location}: {self.severity}[{self.code}]: {self.message}"


def caution(code: str, message: str, fix: str, severity: Severity = "warning") -> Diagnostic:
    """From a reader of data, which does not know where in the spec to point."""
    return Diagnostic(severity, code, message, NOWHERE, fix)


class SpecError(Exception):
    """The spec is wrong. `diagnostics` holds every error found, and the warnings."""

    def __init__(self, diagnostics: Iterable[Diagnostic], sources: Mapping[str, str]) -> None:
        self.diagnostics = tuple(diagnostics)
        self._sources = sources
        super().__init__("\n".join(map(str, self.diagnostics)))

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.diagnostics, dict(self._sources))


class InputError(ValueError):
    """An argument or a data file is wrong, in a way that has no place in a spec."""


class ReadError(Exception):
    """One piece of input is wrong. Whoever catches it knows where, unless `location` says."""

    def __init__(self, code: str, message: str, fix: str, location: Location | None = None) -> None:
        super().__init__(message)
        self.code, self.message, self.fix, self.location = code, message, fix, location

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.code, self.message, self.fix, self.location)


class Log:
    """Collects diagnostics. One that many checks raise alike is kept once."""

    def __init__(self) -> None:
        self._entries: dict[Diagnostic, None] = {}
        self.error_count = 0
        self.reworded: dict[str, Callable[[Diagnostic], Diagnostic]] = {}  # by file, where it is no YAML

    def add(self, diagnostic: Diagnostic) -> None:
        self.error_count += diagnostic.severity == "error" and diagnostic not in self._entries
        self._entries[diagnostic] = None

    def error(self, code: str, message: str, location: Location, fix: str) -> None:
        self.add(Diagnostic("error", code, message, location, fix))

    def warning(self, code: str, message: str, location: Location, fix: str) -> None:
        self.add(Diagnostic("warning", code, message, location, fix))

    def note(self, code: str, message: str, location: Location, fix: str) -> None:
        self.add(Diagnostic("note", code, message, location, fix))

    def add_at(self, location: Location, cautions: Iterable[Diagnostic]) -> None:
        for each in cautions:
            self.add(each._replace(location=location))

    def caught(self, error: ReadError, location: Location) -> None:
        self.error(error.code, error.message, error.location or location, error.fix)

    def errors(self) -> list[Diagnostic]:
        return [diagnostic for diagnostic in self._entries if diagnostic.severity == "error"]

    def sorted(self) -> tuple[Diagnostic, ...]:
        """At one place, a likely slip of the pen comes before the findings that follow from it."""
        entries = {
            self.reworded[d.location.file](d) if d.location.file in self.reworded else d
            for d in gathered(self._entries, "note")
        }
        return tuple(
            sorted(entries, key=lambda d: (d.location, d.code != "implausible", d.code, d.message, d.fix))
        )


def gathered(diagnostics: Iterable[Diagnostic], severity: Severity) -> list[Diagnostic]:
    """Those of one severity that say the same stand once, at the first of their places."""
    alike: dict[Diagnostic, list[Diagnostic]] = {}
    for each in diagnostics:
        alike.setdefault(each._replace(location=NOWHERE) if each.severity == severity else each, []).append(
            each
        )
    return [
        min(same)._replace(message=f"{same[0].message} (in {len(same):,} places)") if same[1:] else same[0]
        for same in alike.values()
    ]


def closest(name: str, known: Iterable[str]) -> str | None:
    by_case = {candidate.casefold(): candidate for candidate in known}
    matches = difflib.get_close_matches(name.casefold()[:200], by_case, n=1, cutoff=0.6)
    return by_case[matches[0]] if matches else None


def suggest(name: str, known: Iterable[str]) -> str:
    """A fix for an unknown name: the nearest one, or else the choice."""
    names = list(known)
    if (match := closest(name, names[:2000])) and _is_a_slip(name, match):
        return f"did you mean `{match}`?"
    if not names:
        return "none is defined yet; add it"
    return "use one of: " + ", ".join(names[:50]) + (", ..." if len(names) > 50 else "")


def _is_a_slip(typed: str, known: str) -> bool:
    """Not if it would be another thing: `Type IL` is no slip for `Type I`, nor `XC5` for `XC4`."""
    first, second = (re.sub(r"[\W_]", "", each.casefold()) for each in (typed, known))
    if first == second:
        return True
    is_near = (
        first in second or second in first or difflib.SequenceMatcher(None, first[:200], second).ratio() > 0.7
    )
    is_designation = known != known.casefold() and len(re.findall("[a-z]", known)) <= 3
    negated = {f"{word}{each}" for word in ("non", "un", "in") for each in (first, second)} & {first, second}
    return (
        is_near
        and not (is_designation or negated)
        and sorted(re.findall(r"\d", typed))
        in (
            [],
            sorted(re.findall(r"\d", known)),
        )
    )


def excerpt(text: str) -> str:
    """Spec text, cut to a length that suits a message."""
    return text if len(text) <= 60 else text[:57] + "..."
