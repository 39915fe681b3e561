"""What an override keeps of the value that it replaces or shadows, and what it loses."""

import re
from collections.abc import Iterator

from sldc.compiler.diagnostics import Log
from sldc.compiler.reading.grammar import JUSTIFIED, Field, grammar
from sldc.compiler.reading.tree_text import as_text
from sldc.compiler.reading.yaml_tree import Mapping, Node, Scalar, Sequence

MEANS = ("nominal", "mean")
_SPREADS = ("sd", "cov", "tolerance")
_OF_THE_SCATTER = (*_SPREADS, "distribution", "min", "max", "bounds")
_IN_ONE_WORD = (*MEANS, "method", "category", "reason")  # a single value stands for each of these
_TOLERANCE = re.compile(r"(?:±|\+/?-) *([\d.,]+) *\)? *%$")


def is_random(field: Field | None) -> bool:
    """Also where that is only one of its forms, as beside `solve`."""
    if field and field.form == "either":
        return any(map(is_random, field.parts))
    return field is not None and field.form == "random"


def with_scatter_of(old: Node | None, new: Scalar, field: Field | None) -> Node:
    """`new` itself, unless `old` states a scatter or a tolerance."""
    if (
        isinstance(old, Scalar)
        and (found := _TOLERANCE.search(old.text))
        and re.fullmatch(r"[\d.,]+ *%", new.text)
    ):
        return Scalar(f"{new.text[:-1].strip()} ± {found[1]} %", new.plain, new.location)
    if not (is_random(field) and isinstance(old, Mapping)):
        return new
    mean = next((key for key in MEANS if key in old.entries), None)
    kept = Mapping(old.location)
    kept.entries = {key: entry for key, entry in old.entries.items() if mean or key in _OF_THE_SCATTER}
    if new.text.casefold() == "solve":  # a scatter without a mean says the same
        kept.entries = {key: entry for key, entry in kept.entries.items() if key in _OF_THE_SCATTER}
    elif kept.entries:
        kept.entries[mean or "mean"] = new.location, new
    return kept if kept.entries else new


def with_unchanged_parts_of(old: Node | None, new: Node) -> Node:
    """What is merely said again stays the spec's own, so that an old reason never counts as a new one."""
    if old is not None and as_text(old) == as_text(new):
        return old
    if isinstance(old, Mapping) and isinstance(new, Mapping):
        for key in old.entries.keys() & new.entries.keys():
            (_, stated), (at, given) = old.entries[key], new.entries[key]
            kept = with_unchanged_parts_of(stated, given)
            new.entries[key] = old.entries[key] if kept is stated else (at, kept)
    elif isinstance(old, Sequence) and isinstance(new, Sequence):
        new.items[: len(old.items)] = map(with_unchanged_parts_of, old.items, list(new.items))
    return new


def has_scatter(node: Node) -> bool:
    if isinstance(node, Mapping):
        return any(key in node.entries for key in _OF_THE_SCATTER)
    return isinstance(node, Scalar) and bool(_TOLERANCE.search(node.text))


def lost_parts(old: Node | None, new: Node, above: str = "") -> Iterator[str]:
    """The keys and items of `old` that `new` lacks, at any depth."""
    if isinstance(old, Sequence):
        items = new.items if isinstance(new, Sequence) else [new]
        for index, item in enumerate(old.items):
            if index < len(items):
                yield from lost_parts(item, items[index], f"{above}[{index}].")
            elif not as_text(item)[:1].isdigit():  # a list of numbers is one value
                yield as_text(item)
    elif isinstance(old, Mapping):
        given = new.entries if isinstance(new, Mapping) else {}
        has_word = not isinstance(new, Mapping) or any(key in given for key in MEANS)
        for key, (_, value) in old.entries.items():
            if key in given:
                yield from lost_parts(value, given[key][1], f"{above}{key}.")
            elif not (has_word and key in _IN_ONE_WORD):
                yield above + key
    elif old and has_scatter(old) and not has_scatter(new):
        yield f"{above}tolerance"


def inherit_scatters(stated: Mapping, overridden: Mapping, log: Log) -> None:
    """Where overrides give a face a cover, or a zone a value, the element or the site gives the rest of it.

    It comes after all the overrides, so that their order does not matter.
    """
    heirs: list[tuple[tuple[str, ...], tuple[str, ...], str]] = [
        (("zones", name), ("site",), key)
        for name in _at(overridden, "zones").entries
        for key in _at(overridden, "zones", name).entries
        if is_random(grammar().object("zone").keys.get(key))
    ]
    for structure in _at(overridden, "structures").entries:
        for element in _at(overridden, "structures", structure, "elements").entries:
            owner = "structures", structure, "elements", element
            heirs += [
                ((*owner, "faces", face), owner, "cover") for face in _at(overridden, *owner, "faces").entries
            ]
    for path, owner_path, key in heirs:
        heir = _at(overridden, *path)
        inherited = _at(overridden, *owner_path).entries.get(key) or _at(stated, *owner_path).entries.get(key)
        if not inherited or key not in heir.entries or key in _at(stated, *path).entries:
            continue
        (at, own), source = heir.entries[key], f"`{'.'.join(owner_path)}.{key}`"
        whole, taken = _completed(own, inherited[1])
        if taken:
            heir.entries[key] = at, whole
            message = f"`{key}` takes its `{'`, `'.join(taken)}` from {source}"
            log.note("override", message, at, "")
        if _is_measured(inherited[1]) and not (_is_measured(whole) or _has_spread(whole)):
            message = f"`{key}` goes without the scatter of the measurements in {source}"
            log.warning("override", message, at, "give it an `sd`")


def _is_measured(node: Node) -> bool:
    keys = node.entries if isinstance(node, Mapping) else ()
    return any(key not in (*MEANS, *_OF_THE_SCATTER, JUSTIFIED) for key in keys)


def _has_spread(node: Mapping) -> bool:
    return any(key in node.entries for key in _SPREADS)


def _completed(own: Node, inherited: Node) -> tuple[Mapping, list[str]]:
    whole, source = _spelled_out(own), _spelled_out(inherited)
    has_mean = any(key not in (*_OF_THE_SCATTER, JUSTIFIED) for key in whole.entries)
    has_spread = _has_spread(whole)
    taken = {
        key: entry
        for key, entry in source.entries.items()
        if key != JUSTIFIED and key not in whole.entries
        if not (has_spread if key in _SPREADS else has_mean and key not in _OF_THE_SCATTER)
    }
    whole.entries |= taken
    return whole, list(taken)


def _spelled_out(node: Node) -> Mapping:
    mapping = Mapping(node.location)
    mapping.entries = dict(node.entries) if isinstance(node, Mapping) else {"mean": (node.location, node)}
    return mapping


def _at(tree: Mapping, *path: str) -> Mapping:
    """An empty one where there is none."""
    if not path:
        return tree
    inner = tree.entries.get(path[0], (None, None))[1]
    return _at(inner, *path[1:]) if isinstance(inner, Mapping) else Mapping(tree.location)
