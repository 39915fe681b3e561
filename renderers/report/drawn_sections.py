"""The section of an element: faces in their zones' colours, with covers, bars and layers.

It is a diagram. Covers and bars share one scale, and the outline has another. A point is a complex number.
"""

import cmath
import math
import re
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

from sldc.compiler.results.compiled import ElementOutline, FaceOutline
from sldc.renderers.svg import INK, Canvas

WIDTH, HEIGHT = 132, 84
MOST_FACES = 8
_CENTRE = complex(WIDTH, HEIGHT) / 2
_CONCRETE, _STEEL = "#ebe9e4", "#6f7b86"
_FLAT, _UPRIGHT = ("slab", "deck", "footing"), ("wall", "barrier")
_CLOSED = ("column", "pile", "pier")  # one face goes all the way round
_OUTWARD = {"down": 1j, "up": -1j, "left": -1, "right": 1}
_DEEPEST = 9  # of the drawn covers
_USUAL_BAR = 1.7  # the radius of a bar whose size is not stated

Edge = Callable[[float, float], complex]  # from a share of its length, and a depth below it, to a point


class _Stretch(NamedTuple):
    face: FaceOutline
    edge: Edge
    bars: int
    is_numbered: bool = True
    is_back: bool = False


def outer_faces(element: ElementOutline) -> list[FaceOutline]:
    """In the order of their numbers in the drawing."""
    return [face for face in element.faces if not face.under]


def draw_section(element: ElementOutline, colours: Mapping[str, str]) -> bytes:
    canvas, faces = Canvas(WIDTH, HEIGHT), outer_faces(element)[:MOST_FACES]
    fill = _CONCRETE if element.material == "concrete" else _STEEL
    if element.diameter:
        canvas.dot(_CENTRE, 29, fill, INK)
        stretches = list(_around_a_circle(faces))
    else:
        half = _half_size(element, faces)
        corner, size = _CENTRE - half, 2 * half
        box = {"x": corner.real, "y": corner.imag, "width": size.real, "height": size.imag}
        canvas.add("rect", "", **box, fill=fill, stroke=INK, stroke_width=0.5)
        stretches = list(_around_a_box(element, faces, half))
    reach = [(face.cover or 0) + (face.links or 0) + (face.bar or 0) for face in element.faces]
    scale = _DEEPEST / max(*reach, 1)
    for stretch in stretches:
        face, edge = stretch.face, stretch.edge
        _follow(
            canvas,
            edge,
            -2,
            colours[face.back_zone if stretch.is_back and face.back_zone else face.zone],
            3.6,
        )
        if face.protections:
            _follow(canvas, edge, 0.4, INK, 1.8)
        if face.milling:
            _follow(canvas, edge, face.milling * scale, INK, 0.5, "2 1.5")
        for layer in (face, *(each for each in element.faces if each.under == face.name)):
            _reinforce(canvas, stretch, layer, scale)
        if stretch.is_numbered:
            canvas.dot(edge(0.5, -8.4), 4.2, "white", INK)
            canvas.text(edge(0.5, -8.4), str(faces.index(face) + 1), "middle", 6)
    return canvas.svg()


def _half_size(element: ElementOutline, faces: list[FaceOutline]) -> complex:
    if element.material != "concrete":
        return 4 + 29j
    if element.width and element.height:
        return complex(min(max(29 * element.width / element.height, 20), 52), 29)
    if element.type in _FLAT or any(face.facing in ("up", "down") for face in faces):
        return 52 + 22j
    return 17 + 29j if element.type in _UPRIGHT else 29 + 29j


def _sides(element: ElementOutline, faces: list[FaceOutline]) -> dict[str, list[FaceOutline]]:
    sides: dict[str, list[FaceOutline]] = {side: [] for side in _OUTWARD}
    free: list[FaceOutline] = []
    for face in faces:
        named = [side for side in ("left", "right") if side in re.findall("[a-z]+", face.name.lower())]
        side = face.facing if face.facing in sides else named[0] if named else None
        (sides[side] if side and not face.back_zone else free).append(face)
    is_plate, names = element.material != "concrete", {face.name for face in free}
    if len(free) == 1 and "all" in names:
        return {side: own or free for side, own in sides.items()}
    if len(free) == 2 and not any(face.back_zone for face in free):
        sides["left"].append(free[0])
        sides["right"].append(free[1])
        return sides
    sides["left"] += free
    if is_plate or "sides" in names or element.type in _CLOSED:
        sides["right"] += free
    if element.type in _CLOSED:
        sides |= {side: sides[side] or free for side in ("up", "down") if len(free) == 1}
    return sides


def _around_a_box(element: ElementOutline, faces: list[FaceOutline], half: complex) -> Iterator[_Stretch]:
    """Faces that share a side divide it."""
    sides = _sides(element, faces)
    numbered: set[str] = set()
    for side, own in sides.items():
        outward = _OUTWARD[side]
        along = 1j if outward.real else 1
        away, length = (half.real, 2 * half.imag) if outward.real else (half.imag, 2 * half.real)
        for index, face in enumerate(own):
            edge = partial(_on_side, outward, along, away, length, index, len(own))
            bars = max(round(length / 19 / len(own)), 1)
            if element.type == "beam" and face.bars and sides["down"]:  # its stated bars are in tension
                bars = min(face.bars, 8) * (side == "down")
            yield _Stretch(face, edge, bars, face.name not in numbered, side == "right")
            numbered.add(face.name)


def _on_side(
    outward: complex,
    along: complex,
    away: float,
    length: float,
    piece: int,
    pieces: int,
    share: float,
    depth: float,
) -> complex:
    """Lines at one depth meet in the corners."""
    share = (piece + share) / pieces
    return _CENTRE + outward * (away - depth) + along * (share - 0.5) * (length - 2 * max(depth, -2))


def _around_a_circle(faces: list[FaceOutline]) -> Iterator[_Stretch]:
    for index, face in enumerate(faces):

        def edge(share: float, depth: float, start: int = index) -> complex:
            return _CENTRE + cmath.rect(29 - depth, math.tau * (start + share) / len(faces) + math.pi / 2)

        yield _Stretch(face, edge, max(round(12 / len(faces)), 1))


def _follow(
    canvas: Canvas, edge: Edge, depth: float, colour: str, width: float, dashes: str = "none"
) -> None:
    is_straight = abs(edge(0, depth) + edge(1, depth) - 2 * edge(0.5, depth)) < 0.01
    steps = 1 if is_straight else 32
    points = " ".join(
        f"{p.real:.1f},{p.imag:.1f}" for p in (edge(n / steps, depth) for n in range(steps + 1))
    )
    canvas.add(
        "polyline", points=points, fill="none", stroke=colour, stroke_width=width, stroke_dasharray=dashes
    )


def _reinforce(canvas: Canvas, stretch: _Stretch, layer: FaceOutline, scale: float) -> None:
    if not layer.cover:
        return
    depth, links = layer.cover * scale, (layer.links or 0) * scale
    radius = max(layer.bar * scale / 2, 0.8) if layer.bar else _USUAL_BAR
    if links:
        _follow(canvas, stretch.edge, depth + links / 2, _STEEL, max(links, 0.6))
    for index in range(stretch.bars):
        centre = stretch.edge((index + 0.5) / stretch.bars, depth + links + radius)
        canvas.dot(centre, radius, INK if layer.bar else "white", INK)
    if stretch.is_numbered and not layer.under:
        share = (stretch.bars // 2 + 0.5) / stretch.bars if stretch.bars else 0.5
        canvas.line(stretch.edge(share, 0), stretch.edge(share, depth), "#b3261e", 0.9)
