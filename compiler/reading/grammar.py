"""The spec language, assembled from the fragments in `schemas/spec/`.

A fragment adds keys to shared objects and declares methods, in a shorthand that
`json_schema.py` expands. `docs/development.md` describes the shorthand.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

from sldc.compiler.library import fragments, merged
from sldc.compiler.reading.code_headers import Header, shipped_headers
from sldc.compiler.reading.roles import Role
from sldc.compiler.results.vocabulary import Sense, Source
from sldc.compiler.units import KINDS

# Mappings whose keys are mechanisms or limit states.
BY_SUBJECT = ("mitigation", "checks", "exclusions")
AUTO = "auto"  # a value that sldc chooses
JUSTIFIED = "justified"  # a key of every object
BOUNDS = ("at_least", "above", "at_most", "below")


class UndeclaredKeyError(LookupError):
    """sldc itself has asked for a key that no fragment declares there."""


class Field:
    """What one key may hold.

    `form` is one of quantity, random, text, reason, flag, integer, date, choice, file, object, named,
    list, either and mitigation. Bounds are in the base unit of `kind`.
    """

    def __init__(self, name: str, form: str, declared: dict[str, Any]) -> None:
        self.name, self.form = name, form
        self.title: str = declared.get("title", name.replace("_", " ").capitalize())
        self.about: str = declared.get("about", "")
        self.symbol: str = declared.get("symbol", "")
        self.example: str = str(declared.get("example", ""))
        self.default: str = str(declared.get("default", ""))  # for the manual; the methods hold the values
        self.default_source = Source(*map(str, declared["source"])) if "source" in declared else None
        self.kind = ""
        self.readings_only: bool = declared.get("readings_only", False)  # each counts, so no summary will do
        self.may_be_auto: bool = declared.get("auto", False)
        self.minimum = float(declared.get("min", -math.inf))
        self.above = float(declared.get("above", -math.inf))
        self.maximum = float(declared.get("max", math.inf))
        self.usual = tuple(map(float, declared.get("usual", (-math.inf, math.inf))))
        self.pattern: str = declared.get("pattern", "")
        self.choices = [str(choice) for choice in declared.get("choice", ())]
        self.other_names: dict[str, str] = declared.get("other_names", {})  # of its choices or keys
        self.by_case = {
            choice_key(typed): choice
            for typed, choice in (*self.other_names.items(), *zip(self.choices, self.choices, strict=True))
        }
        self.shorthands: tuple[str, ...] = tuple(declared.get("shorthands", ()))  # see shorthands.py
        self.also: dict[str, Any] = declared.get("also", {})  # the JSON Schema of a shorthand
        self.required: list[str] = list(declared.get("required", ()))
        self.keys: dict[str, Field] = {}
        self.roles: dict[str, Role] = {}  # of its keys
        self.parts: list[Field] = []  # the item of a list or of named entries; the forms of either
        self.object_name = ""
        self.readable: set[str] = set()  # further keys that are known to be right to ask for

    def declares(self, key: str) -> bool:
        head, _, rest = key.partition(".")
        if self.form in ("named", "either"):
            return self.form == "named" or any(part.declares(key) for part in self.parts)
        return head in self.keys and (not rest or self.keys[head].declares(rest))

    def require(self, key: str) -> None:
        if key not in self.readable and self.form != "named":
            if not self.declares(key):
                raise UndeclaredKeyError(f"`{self.name}` has no key `{key}`")
            self.readable.add(key)

    @property
    def unit(self) -> str:
        if self.form in ("either", "list"):
            return self.parts[0].unit
        return KINDS[self.kind].base if self.kind else ""

    def allows(self, value: float) -> bool:
        return self.minimum <= value <= self.maximum and value > self.above


class Traits(NamedTuple):
    """What planning and the review need to know of a method."""

    is_model: bool = False  # it calculates a life, where others compare with a table
    limits_mix_only: bool = False  # it says nothing of the cover
    solves_mix: str = ""  # the function that fills in what a mix leaves open
    tabulates_cover: bool = False  # it applies a code's own minimum cover
    cross_checks: Mapping[str, int] = {}  # by mechanism, its turn to test a `governed_by`
    usual_inputs: str = ""  # the function that fills in, for that test, what the spec leaves out
    estimates_work: bool = False  # it may cost far more than most, and says how much before it starts
    removes_hazard: bool = False  # so no other method's result bears on it
    cover_loss: str = ""  # the function that gives what its mechanism takes from the cover
    replaces: tuple[str, ...] = ()  # the methods whose limits need not be applied beside it
    follows_repairs: bool = False  # it steps chloride through them
    updates: Mapping[str, str] = {}  # by mechanism, the function of its check after inspections
    references: Mapping[str, str] = {}  # for keys of which its source has values of its own
    # By limit state, the results for which it is worked again as built. One that is not listed takes any.
    as_built: Mapping[str, list[str]] = {}
    bends: tuple[str, ...] = ()  # the limit states for which it needs the face in tension
    accepted_by: str = ""  # the code in `specs/acceptance.yaml` that then judges test results
    layout: str = ""  # that of the specification, where it is not the usual one


class Grammar:
    def __init__(self, fragments: list[dict[str, Any]], codes: Iterable[Header] = ()) -> None:
        self.codes = {header.name: header for header in codes}
        fragments = [*fragments, *(header.fragment() for header in self.codes.values())]
        self._declared: dict[str, dict[str, Any]] = {}
        self.objects: dict[str, Field] = {}
        for fragment in fragments:
            for name, declared in fragment.get("objects", {}).items():
                whole = self._declared.setdefault(name, {"keys": {}})
                if repeated := whole["keys"].keys() & declared.get("keys", {}).keys():
                    raise ValueError(f"two fragments declare {name}.{sorted(repeated)}")
                # A role given to an object is that of this fragment's keys, not of what others add.
                whole.update(declared, keys={**whole["keys"], **_with_roles(declared)}, review=None)
        self.mechanisms: dict[str, str] = {
            name: title for part in fragments for name, title in part.get("mechanisms", {}).items()
        }
        self.limit_states: dict[str, str] = {
            name: title for part in fragments for name, title in part.get("checks", {}).items()
        }
        self.targets: dict[str, Sense] = {
            name: sense for part in fragments for name, sense in part.get("targets", {}).items()
        }
        # The mechanisms of each material that is not concrete, whatever its zone.
        self.materials: dict[str, list[str]] = {
            name: acting for part in fragments for name, acting in part.get("materials", {}).items()
        }
        methods = {name: entry for part in fragments for name, entry in part.get("methods", {}).items()}
        self.methods = {
            name: self._field(name, {"keys": {}, **entry, "like": ["method", *entry.get("like", ())]})
            for name, entry in methods.items()
        }
        # Methods share functions, which may ask for an option that only another of them has.
        options = {key for field in self.methods.values() for key in field.keys}
        for field in self.methods.values():
            field.readable |= options
        # For each method, the function under `methods/` that judges each of its subjects.
        self.method_subjects: dict[str, dict[str, str]] = {
            name: entry["for"] for name, entry in methods.items()
        }
        self.traits = {name: Traits(**entry.get("traits", {})) for name, entry in methods.items()}
        for name in self._declared:
            self.object(name)

    def methods_that(self, has_trait: Callable[[Traits], object]) -> list[str]:
        return [name for name, traits in self.traits.items() if has_trait(traits)]

    def description(self, method: str) -> dict[str, Any]:
        """What the report says about a method."""
        described: dict[str, Any] = merged("descriptions").get(method) or self.codes[method].description()
        return described

    def object(self, name: str) -> Field:
        if name not in self.objects:
            self.objects[name] = self._field(name, self._declared[name])
            self.objects[name].object_name = name
        return self.objects[name]

    def _field(self, name: str, declared: dict[str, Any]) -> Field:
        declared = self._spelled_out(declared)
        form = next((f for f in ("choice", "list", "named", "either") if f in declared), None)
        if "keys" in declared:
            field = Field(name, "object", declared)
            for parent in declared.get("like", ()):
                field.keys.update(self.object(parent).keys)
                field.roles.update(self.object(parent).roles)
            for key, part in _with_roles(declared).items():
                field.keys[key] = self._field(key, part)
                if part.get("review"):
                    field.roles[key] = Role.declared(part["review"])
            return field
        if form is None:
            return self._typed_field(name, declared)
        field, role = Field(name, form, declared), {"review": declared.get("review")}
        if form == "either":
            field.parts = [self._field(name, {**role, **part}) for part in declared[form]]
        elif form != "choice":
            field.parts = [self._field(name, {**role, **declared[form]})]
        return field

    def _spelled_out(self, declared: dict[str, Any]) -> dict[str, Any]:
        if kind := declared.get("bounds"):
            return {**declared, "keys": {key: {"is": kind} for key in BOUNDS}}
        if path := declared.get("same_as"):
            owner, key = path.split(".")
            other = self._declared[owner]["keys"][key]
            other = other.get("list", other)
            return {
                part: other[part] for part in ("choice", "other_names", "either") if part in other
            } | declared
        return declared

    def _typed_field(self, name: str, declared: dict[str, Any]) -> Field:
        kind = declared["is"].removeprefix("random ")
        if kind in KINDS:
            field = Field(name, "random" if kind != declared["is"] else "quantity", declared)
            field.kind = kind
            return field
        if kind in ("text", "flag", "integer", "date", "file"):
            return Field(name, kind, declared)
        if kind == "mechanism":
            return Field(name, "choice", {**declared, "choice": list(self.mechanisms)})
        if kind in BY_SUBJECT:
            field = Field(name, "object", declared)
            subjects = self.limit_states if kind == "checks" else self.mechanisms
            form = "reason" if kind == "exclusions" else "mitigation"
            field.keys = {s: Field(s, form, {"about": title}) for s, title in subjects.items()}
            field.roles = dict.fromkeys(subjects, Role("layout"))
            field.object_name = kind
            self.objects.setdefault(kind, field)
            return field
        if declared.keys() - {"is", "review"}:  # the same declaration under another description
            return self._field(name, {**self._declared[kind], **declared, "review": None})
        return self.object(kind)


def _with_roles(declared: dict[str, Any]) -> dict[str, dict[str, Any]]:
    """Its keys; one that declares no role has that of the mapping around it."""
    return {key: {"review": declared.get("review"), **part} for key, part in declared.get("keys", {}).items()}


def choice_key(text: str) -> str:
    return "".join(text.casefold().replace("_", "-").split())


@cache
def grammar() -> Grammar:
    """That of a spec with no code of its own."""
    return Grammar(fragments(), shipped_headers().values())


def grammar_with(codes: list[Header]) -> Grammar:
    return Grammar(fragments(), [*shipped_headers().values(), *codes]) if codes else grammar()
