"""A later method cannot forget the review."""

from sldc.compiler.checking.method_functions import declared_function
from sldc.compiler.library import load_folder, merged
from sldc.compiler.reading.grammar import Grammar, grammar


def keys_of(field, path):
    for key, part in field.keys.items():
        yield f"{path}.{key}", field.roles.get(key)
        if not part.object_name:
            yield from keys_of(part, f"{path}.{key}")
    for part in field.parts:
        if not part.object_name:
            yield from keys_of(part, path)


def roles(language):
    return dict(
        each for name, field in (language.objects | language.methods).items() for each in keys_of(field, name)
    )


def test_every_key_declares_its_part_in_the_review():
    assert [path for path, role in roles(grammar()).items() if role is None] == []


def test_a_key_without_a_part_is_noticed():
    fragment = {"objects": {"mix": {"keys": {"fibres": {"is": "percent"}}}}}
    assert roles(Grammar([*load_folder("sldc.schemas", "spec"), fragment]))["mix.fibres"] is None


def test_what_a_role_names_exists():
    for path, role in roles(grammar()).items():
        assert role.reference in ("", "default", "constant") or callable(declared_function(role.reference)), (
            path
        )
        assert role.clause in ("", "at least", "at most", "exactly", *merged("clauses")), path
        assert set(role.implies) <= set(grammar().mechanisms), path


def test_each_property_of_a_mix_is_bound_by_a_clause_or_has_a_reference():
    of_mixes = dict(keys_of(grammar().objects["mix"], "mix"))
    loose = [
        path
        for path, role in of_mixes.items()
        if not (role.clause or role.reference or role.plain in ("descriptive", "layout", "specified"))
    ]
    assert loose == []


def test_no_comma_has_split_a_text_of_a_fragment():
    def empty_keys(data):
        if isinstance(data, dict):
            yield from (key for key, value in data.items() if value is None)
            data = list(data.values())
        for each in data if isinstance(data, list) else ():
            yield from empty_keys(each)

    assert list(empty_keys(list(load_folder("sldc.schemas", "spec")))) == []
