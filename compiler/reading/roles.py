"""The part that a key plays in the review. `docs/development.md` says how a fragment declares it."""

from typing import Any, Literal, NamedTuple

from sldc.compiler.results.vocabulary import Source

# A role that is one word. Each says why the review asks no reason for such a key.
PLAIN_ROLES = {
    "descriptive": "No check depends on it.",
    "layout": "It arranges the spec, or is a part of another key.",
    "condition": "The review holds it against the other statements.",
    "fact": "It is taken as stated.",
    "measured": "It is a measurement.",
    "specified": "The method that uses it writes a clause for it.",
}


class Role(NamedTuple):
    plain: str = ""

    # What the value is compared with: `default`, `constant`, or a function under `methods/`.
    reference: str = ""
    constant: str = ""
    source: Source | None = None
    kinder: Literal["lower", "higher", "either"] = "either"
    optional: bool = False  # the value stands if the check cannot be worked without it
    when_absent: bool = False  # the method's own default may be the kind one

    # A topic of the clause library, or one of `at least`, `at most` and `exactly`.
    clause: str = ""

    # What must be checked where the value is stated: one of these mechanisms, or the key itself.
    implies: tuple[str, ...] = ()
    needs_a_check: bool = False
    brings: str = ""  # a flag of an element that adds this mechanism to each of its faces
    reaches: str = ""  # for a value of the site, a group of zone types in `specs/exposure.yaml`
    at_least: float | None = None
    above: float | None = None
    at_most: float | None = None
    only: list[str] | str | bool | None = None
    unless: str | None = None

    # Keys that describe one property, each for another model of this mechanism.
    describes: str = ""
    mechanism: str = ""

    @classmethod
    def declared(cls, entry: str | dict[str, Any]) -> "Role":
        if isinstance(entry, str):
            if entry not in PLAIN_ROLES:
                raise ValueError(f"`{entry}` is not a role in the review")
            return cls(entry)
        parts = {**entry, "implies": tuple(entry.get("implies", ()))}
        if isinstance(fixed := entry.get("reference"), dict):
            parts |= {"reference": "constant", "constant": fixed["value"], "source": Source(*fixed["source"])}
        if "reference" in entry and "kinder" not in entry:
            raise ValueError("a role with a reference says which way is kinder")
        return cls(**parts)

    def is_kinder(self, stated: float, reference: float) -> bool:
        """With `either`, whether it may be."""
        if abs(stated - reference) <= 1e-9 * abs(reference):
            return False
        return self.kinder == "either" or (stated < reference) == (self.kinder == "lower")

    def is_hazard(self, value: object) -> bool:
        """Whether this value implies anything."""
        if isinstance(value, float):
            return not (
                (self.at_least is not None and value < self.at_least)
                or (self.above is not None and value <= self.above)
                or (self.at_most is not None and value > self.at_most)
            )
        fits = value in self.only if isinstance(self.only, list) else self.only in (None, value)
        return value is not False and value != self.unless and fits
