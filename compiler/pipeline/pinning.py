"""A spec's text with each `auto` replaced by what was chosen. Comments and layout stay."""

from collections.abc import Iterable, Iterator, Sequence

from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.choosing.concretes import RESISTANCE
from sldc.compiler.choosing.strengths import CHOSEN
from sldc.compiler.choosing.trials import cover_is_auto
from sldc.compiler.decoding import decode_exactly
from sldc.compiler.diagnostics import NOWHERE, Log
from sldc.compiler.project.mix_names import strength_class
from sldc.compiler.project.model import Element, Mix
from sldc.compiler.reading.source_edits import edited_sources
from sldc.compiler.reading.yaml_tree import Mapping, Node, Scalar, parse
from sldc.compiler.results.compiled import Compiled
from sldc.compiler.units import INCH

Steps = tuple[str, ...]


def pinned(content: bytes, compiled: Compiled, worked: Sequence[Worked]) -> bytes:
    """An element that fails keeps its `auto`. Check the result before it is kept. Raises YAMLError."""
    exact, encoding = decode_exactly(content)
    mark = "\ufeff" * exact.startswith("\ufeff")
    text = exact.removeprefix(mark).replace("\r\n", "\n")
    failing = {each[:2] for each in compiled.design if each.problems}
    chosen = {each[:2] for each in compiled.design if each.concrete_grounds}
    elements = {
        (each.case.element.structure_name, each.case.element.name): each.case.element for each in worked
    }
    sound = {place: each for place, each in elements.items() if place not in failing}
    text = _with_strengths(text, sound.keys())
    wanted, paths = _unshared(parse(text, "", Log())), []
    assert isinstance(wanted, Mapping)
    for place, element in sound.items():
        own: Steps = ("structures", place[0], "elements", place[1])
        for steps, value in _edits(element, _at(wanted, own), place in chosen):
            parent = _at(wanted, (*own, *steps[:-1]))
            assert isinstance(parent, Mapping)
            parent.entries[steps[-1]] = NOWHERE, value
            paths.append((*own, *steps))
    for structure, name in failing:  # an anchor would carry the values of another to it
        own = ("structures", structure, "elements", name)
        paths += [
            (*own, *steps)
            for steps in (
                ("mix",),
                ("cover",),
                *(("faces", face.name, "cover") for face in elements[structure, name].faces),
            )
            if isinstance(node := _at(wanted, (*own, *steps)), Scalar) and node.text == "auto"
        ]
    text = edited_sources({"": text}, wanted, paths).get("", text)
    return (mark + (text.replace("\n", "\r\n") if "\r\n" in exact else text)).encode(encoding)


def _edits(element: Element, node: Node | None, has_chosen_mix: bool) -> Iterator[tuple[Steps, Node]]:
    if element.mix and has_chosen_mix and (stated := _at(node, ("mix",))):
        yield from _of_the_mix(element.mix, stated)
    inheriting = {}
    for face in (each for each in element.faces if cover_is_auto(each) and each.cover):
        outer, _, layer = face.name.rpartition(":") if face.is_layer else (face.name, "", "")
        steps = ("faces", outer, *(("layers", layer) if layer else ()))
        if _at(node, (*steps, "cover")):
            yield _cover(node, steps, face.cover or 0.0)
        else:
            inheriting[steps] = face.cover or 0.0
    if inheriting and _at(node, ("cover",)):
        yield _cover(node, (), most := max(inheriting.values()))
        for steps, cover in inheriting.items():
            if cover != most and _at(node, steps):
                own = Mapping(NOWHERE)
                own.entries["cover"] = NOWHERE, _unshared(_at(node, ("cover",)) or own)
                inner, value = _cover(own, (), cover)
                if inner[1:] and isinstance(scatter := own.entries["cover"][1], Mapping):
                    scatter.entries[inner[1]], value = (NOWHERE, value), scatter
                yield (*steps, "cover"), value


def _cover(node: Node | None, owner: Steps, millimetres: float) -> tuple[Steps, Node]:
    inner = [key for key in ("nominal", "mean") if _at(node, (*owner, "cover", key))]
    inches = millimetres / INCH
    is_in_inches = abs(16 * inches - round(16 * inches)) < 1e-6 and millimetres % 5 > 1e-6
    return (*owner, "cover", *inner), _scalar(f"{inches:g} in" if is_in_inches else f"{millimetres:.9g} mm")


def _of_the_mix(mix: Mix, stated: Node) -> Iterator[tuple[Steps, Node]]:
    section, values = mix.section, Mapping(NOWHERE)

    def is_chosen(key: str) -> bool:
        found = section.get(key)
        return found is not None and found.origin == CHOSEN

    if is_chosen("strength") or is_chosen("cube_strength"):
        values.entries["strength"] = NOWHERE, _scalar(strength_class(section) or "")
    for key, unit in (("w_cm", ""), ("air", " %")):
        if is_chosen(key):
            values.entries[key] = NOWHERE, _scalar(f"{section.number(key):g}{unit}")
    if is_chosen(RESISTANCE):
        values.entries[RESISTANCE] = NOWHERE, parse(f"[{', '.join(section.texts(RESISTANCE))}]", "", Log())
    if is_chosen("binder.content"):
        content, binder = _scalar(f"{section.binder_content:.9g} kg/m3"), Mapping(NOWHERE)
        binder.entries["content"] = NOWHERE, content
        if _at(stated, ("binder",)):
            yield ("mix", "binder", "content"), content
        else:
            values.entries["binder"] = NOWHERE, binder
    if isinstance(stated, Mapping):
        yield from ((("mix", key), value) for key, (_, value) in values.entries.items())
    elif values.entries:
        yield ("mix",), values


def _with_strengths(text: str, places: Iterable[tuple[str, str]]) -> str:
    """The key is renamed where it stands, so that a comment beside it stays."""
    root, keys = parse(text, "", Log()), set()
    for structure, element in places:
        mix = _at(root, ("structures", structure, "elements", element, "mix"))
        if isinstance(mix, Mapping) and "min_strength" in mix.entries:
            keys.add(mix.entries["min_strength"][0])
    lines = text.split("\n")
    for _, line, column in sorted(keys, reverse=True):
        own = lines[line - 1]
        lines[line - 1] = own[: column - 1] + own[column - 1 :].replace("min_strength", "strength", 1)
    return "\n".join(lines)


def _at(node: Node | None, steps: Steps) -> Node | None:
    for step in steps:
        node = node.entries[step][1] if isinstance(node, Mapping) and step in node.entries else None
    return node


def _unshared(node: Node) -> Node:
    """So that an edit of one user of an anchor is not one of all."""
    if not isinstance(node, Mapping):
        return node
    own = Mapping(node.location)
    own.entries = {key: (at, _unshared(value)) for key, (at, value) in node.entries.items()}
    return own


def _scalar(text: str) -> Scalar:
    return Scalar(text, True, NOWHERE)
