"""How much an SVG draws, once every `use`, pattern, mask and marker is expanded."""

import re
from dataclasses import dataclass, field

_DRAWN_AT_EACH_USE = ("pattern", "mask", "marker", "clippath")
_CHARACTERS_IN_AN_ELEMENT = 200  # of a path or a text


@dataclass(eq=False)
class _Element:
    tag: str
    weight: int
    children: list["_Element"] = field(default_factory=list)
    used: str = ""
    painted_with: list[tuple[str, int]] = field(default_factory=list)  # an id, and how often


class SvgSize:
    """Is fed the elements as a parser meets them."""

    def __init__(self) -> None:
        self._open = [_Element("", 0)]
        self._by_id: dict[str, _Element] = {}
        self._used: list[str] = []
        self._sizes: dict[_Element, int | None] = {}

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        outline = attributes.get("d", "") + attributes.get("points", "")
        element = _Element(tag, 1 + len(outline) // _CHARACTERS_IN_AN_ELEMENT)
        for key, value in attributes.items():
            if key.endswith("href") and tag == "use":
                element.used = value.strip().removeprefix("#")
                self._used.append(element.used)
            elif key != "d" and not key.endswith("href"):
                at_each_corner = key in ("marker", "marker-mid") or re.search("marker(-mid)? ?:", value)
                times = 1 + len(re.findall(r"[\d.]+", outline)) // 2 if at_each_corner else 1
                element.painted_with += [
                    (name, times) for name in re.findall(r"""url\( ?["']?#([^)"' ]+)""", value)
                ]
        self._by_id.setdefault(attributes.get("id", ""), element)
        self._open[-1].children.append(element)
        self._open.append(element)

    def text(self, text: str) -> None:
        if self._open[-1].tag in ("text", "tspan", "textpath"):
            self._open[-1].weight += len(text.strip()) // 10

    def end(self) -> None:
        self._open.pop()

    def missing_ids(self) -> list[str]:
        return [name for name in self._used if name not in self._by_id]

    def total(self) -> int:
        """Raises RecursionError if it holds itself, or is nested beyond drawing."""
        return self._size(self._open[0])

    def _size(self, element: _Element) -> int:
        if element not in self._sizes:
            self._sizes[element] = None
            parts = [(child, 1) for child in element.children]
            parts += [(self._by_id[element.used], 1)] if element.used and element.used in self._by_id else []
            parts += [
                (paint, times)
                for name, times in element.painted_with
                if (paint := self._by_id.get(name)) and paint.tag in _DRAWN_AT_EACH_USE
            ]
            self._sizes[element] = element.weight + sum(times * self._size(part) for part, times in parts)
        size = self._sizes[element]
        if size is None:
            raise RecursionError
        return size
