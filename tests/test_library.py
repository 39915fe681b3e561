"""The data that the compiler trusts, and the keys that it reads: a slip in either would pass in silence."""

import ast
import re

import pytest
from jsonschema import Draft7Validator

from sldc.compiler.checking.method_functions import declared_function
from sldc.compiler.diagnostics import Location
from sldc.compiler.library import fragments, merged, table
from sldc.compiler.project import attributes
from sldc.compiler.reading.grammar import UndeclaredKeyError, grammar
from sldc.compiler.reading.sections import Section
from support import ROOT

TEXT, NUMBER = {"type": "string", "minLength": 1}, {"type": "number"}
SUBJECT = {"enum": [*grammar().mechanisms, *grammar().limit_states]}


def listed(item):
    return {"type": "array", "items": item}


def mapping(required, **optional):
    keys = required | optional
    return {"type": "object", "properties": keys, "required": list(required), "additionalProperties": False}


SOURCE = {"type": "array", "items": [{"enum": list(table("references"))}, TEXT], "minItems": 1, "maxItems": 2}
RANGE = mapping(
    {"rule": {"enum": list(merged("rules"))}, "of": TEXT, "why": TEXT},
    min={"type": ["number", "string"]},
    max={"type": ["number", "string"]},
    one_of=listed(TEXT),
    unless_modelled={"type": "boolean"},
    unless_passes_with={"type": "object"},
    **{"for": listed(SUBJECT)},
) | {"anyOf": [{"required": [key]} for key in ("min", "max", "one_of")]}
INPUTS = mapping({}, **{name: listed({"enum": list(each.keys)}) for name, each in grammar().objects.items()})
SHAPES = {
    "descriptions": mapping(
        {
            **dict.fromkeys(("title", "strategy", "summary"), TEXT),
            "inputs": INPUTS,
            "limits": listed(TEXT),
            "validity": listed(RANGE),
            "sources": listed(SOURCE),
        }
    ),
    "rules": mapping(
        {
            "kind": {"enum": ["departure", "contradiction", "gap"]},
            "title": TEXT,
            "source": {"anyOf": [SOURCE, {"const": "own"}]},
            "fix": TEXT,
        }
    ),
    "clauses": mapping(
        {
            "article": {"enum": table("specification")["layouts"]["en206"][""]},
            "title": TEXT,
            "text": TEXT,
        },
        sense={"enum": ["min", "max"]},
        sources=listed(SOURCE),
        **{
            key: {}
            for key in (
                "cell",
                "column",
                "en206",
                "frequency",
                "headline",
                "method",
                "order",
                "per_face",
                "row",
                "scheduled",
                "scheduled_test",
                "stages",
                "test",
                "unless_stated",
                "usual",
            )
        },
    ),
}


@pytest.mark.parametrize("kind", SHAPES)
def test_each_entry_of_the_library_has_its_shape(kind):
    validator = Draft7Validator(SHAPES[kind])
    faults = [
        (name, error.message)
        for name, entry in merged(kind).items()
        for error in validator.iter_errors(entry)
    ]
    assert faults == []
    assert all(re.fullmatch("[a-z0-9]+([-_][a-z0-9]+)*", name) for name in merged(kind))
    assert not validator.is_valid(next(iter(merged(kind).values())) | {"titel": "A slip"})


def test_every_method_is_described_and_its_traits_name_what_exists():
    assert merged("descriptions").keys() <= grammar().methods.keys()
    for name, traits in grammar().traits.items():
        subjects = grammar().method_subjects[name]
        assert name in merged("descriptions") or name in grammar().codes, f"`{name}` has no description"
        assert {*traits.as_built, *traits.bends, *traits.updates} <= subjects.keys(), name
        assert set(traits.replaces) <= grammar().methods.keys(), name
        assert subjects.keys() <= set(SUBJECT["enum"]), name
        results = (grammar().object(each).keys["as_built"].keys for each in ("element", "face"))
        assert {key for keys in traits.as_built.values() for key in keys} <= set().union(*results), name
        assert traits.accepted_by in ("", *table("acceptance")["codes"]), name
        assert traits.layout in ("", *table("specification")["layouts"]), name
        functions = (*subjects.values(), *traits.updates.values(), traits.solves_mix, traits.usual_inputs)
        assert all(callable(declared_function(each)) for each in functions if each), name


def syntax_of(*folders):
    for path in (path for folder in folders for path in (ROOT / "compiler" / folder).rglob("*.py")):
        yield from (
            (f"{path.name}:{getattr(node, 'lineno', 0)}", node)
            for node in ast.walk(ast.parse(path.read_text("utf-8")))
        )


def is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def forms_by_key():
    """Each dotted key of any mapping in the language, with the forms that it has anywhere."""
    found = {}

    def add(field, prefixes):
        for part in field.parts:
            add(part, prefixes)
        for key, inner in field.keys.items():
            paths = [prefix + key for prefix in prefixes]
            for path in paths:
                found.setdefault(path, set()).update(each.form for each in (inner, *inner.parts))
            if len(prefixes) < 4:
                add(inner, ["", *(f"{path}." for path in paths)])

    for field in (*grammar().objects.values(), *grammar().methods.values()):
        add(field, [""])
    return found


WORDS = {"text", "choice", "date", "reason"}
# The readers of a Section take the key first, and those of a Sheet take it after the section.
FORMS_READ = {
    **dict.fromkeys(("number", "required_number", "amount", "numbers"), frozenset({"quantity"})),
    **dict.fromkeys(("text", "texts", "stated_texts", "optional_text", "choice"), WORDS),
    **dict.fromkeys(("flag", "optional_flag"), frozenset({"flag"})),
    **dict.fromkeys(("random", "mean"), frozenset({"random"})),
    "integer": {"integer"},
    **dict.fromkeys(("at", "place", "section", "sections", "named", "is_invalid", "field_of", "has_read")),
    **dict.fromkeys(("optional_number", "stated_number", "find", "missing", "limit_property", "note_read")),
}


def test_every_key_that_the_source_spells_out_is_declared_in_a_form_that_its_reader_takes():
    """A run fails on an undeclared key too, but only on the lines that it reaches."""
    forms, faults, count = forms_by_key(), [], 0
    for where, node in syntax_of(""):
        if not (isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.args):
            continue
        if re.search(r"(self|demand|governing|terms|wording)$", ast.unparse(node.func.value)):
            continue  # these have readers of the same names, for clauses and tables
        name, is_of_sheet = node.func.attr, not is_text(node.args[0])
        key = node.args[is_of_sheet : is_of_sheet + 1]
        is_recording = name == "text" and len(node.args) > 2
        if (
            name in FORMS_READ
            and key
            and is_text(key[0])
            and not is_recording
            and (not is_of_sheet or "sheet" in ast.unparse(node.func))
        ):
            wanted = None if is_of_sheet and name == "number" else FORMS_READ[name]
            declared, count = forms.get(key[0].value, set()), count + 1
            if not (declared & wanted if wanted else declared):
                faults.append((where, name, key[0].value))
    assert count > 500
    assert faults == []


@pytest.mark.parametrize("key", ["section.heigth", "sectoin.height", "w_cm", "span.value"])
def test_a_key_that_the_mapping_does_not_declare_cannot_be_read(key):
    element = Section(grammar().object("element"), Location("spec.yaml", 1, 1))
    assert element.number("section.height") is None
    for read in (element.number, element.text, element.random, element.__contains__):
        with pytest.raises(UndeclaredKeyError):
            read(key)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("ElementValues", "element"),
        ("BarValues", "reinforcement"),
        ("MixValues", "mix"),
        ("ZoneValues", "zone"),
    ],
)
def test_each_typed_attribute_is_of_a_declared_key(typed, name):
    keys = [
        each.key for each in vars(getattr(attributes, typed)).values() if isinstance(each, attributes.Key)
    ]
    assert keys
    assert all(map(grammar().object(name).declares, keys))


def test_the_generic_layers_name_no_method_and_no_limit_state():
    # Three are those of the layers themselves, two also name systems of classes, and one is also a key.
    own = {"governed_by", "test-results", "conformity", "en206", "aci318", "fire"}
    names = (grammar().methods.keys() | grammar().limit_states.keys()) - own - merged("clauses").keys()
    nodes = list(syntax_of("checking", "review", "clauses"))
    cited = {
        node.args[0]
        for _, node in nodes
        if isinstance(node, ast.Call) and ast.unparse(node.func) in ("Source", "table")
    }
    named = [
        (where, node.value)
        for where, node in nodes
        if is_text(node) and node not in cited and names & {node.value, *re.findall("`([^`]+)`", node.value)}
    ]
    assert named == []


def test_a_fragment_has_no_word_that_nothing_reads():
    words = [
        "about",
        "above",
        "also",
        "auto",
        "bounds",
        "choice",
        "default",
        "either",
        "example",
        "for",
        "is",
        "keys",
        "like",
        "list",
        "max",
        "min",
        "named",
        "other_names",
        "pattern",
        "readings_only",
        "required",
        "review",
        "same_as",
        "shorthands",
        "source",
        "symbol",
        "title",
        "traits",
        "usual",
    ]
    parts = "mechanisms checks materials targets objects methods descriptions rules clauses"

    def slips(declared):
        yield from declared.keys() - set(words)
        if isinstance(role := declared.get("review"), dict):
            yield from {role.get("kinder", "either")} - {"lower", "higher", "either"}
        inner = (
            *declared.get("keys", {}).values(),
            *declared.get("either", ()),
            *filter(None, map(declared.get, ("list", "named"))),
        )
        yield from (slip for each in inner for slip in slips(each))

    for fragment in fragments():
        assert fragment.keys() <= set(parts.split())
        declared = (*fragment.get("objects", {}).values(), *fragment.get("methods", {}).values())
        assert [slip for each in declared for slip in slips(each)] == []


def calls_of(name):
    for where, node in syntax_of(""):
        if (
            isinstance(node, ast.Call)
            and ast.unparse(node.func).rpartition(".")[2] == name
            and node.args
            and is_text(node.args[0])
        ):
            yield where, node.args[0].value


def test_a_range_bounds_what_a_method_measures():
    bounds = [each for entry in merged("descriptions").values() for each in entry["validity"]]
    bounded = {
        name for each in bounds for name in map(each.get, ("of", "min", "max")) if isinstance(name, str)
    }
    assert bounded == {name for _, name in calls_of("measure")}


@pytest.mark.parametrize(
    ("call", "known"),
    [
        ("Source", table("references")),
        ("add_requirement", merged("clauses")),
        ("add_finding", merged("rules")),
        ("finding", merged("rules")),
    ],
)
def test_what_the_source_names_is_in_the_library(call, known):
    assert [(where, name) for where, name in calls_of(call) if name not in known] == []
