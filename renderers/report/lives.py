"""Each element's calculated life against its target, as a chart."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sldc.compiler.results.display import number, show
from sldc.compiler.results.vocabulary import Check
from sldc.renderers.svg import ACCENT, INK, PALE, Canvas, shortened

_LIVES = {"service_life": "", "full_repaint": " of paint"}
_COLOURS = {"pass": "#8fb0cb", "waived": "#e6c84f", "fail": "#d9675c"}
_LEFT, _RIGHT, _WIDTH, _ROW, _TOP = 112, 262, 504, 10.5, 4


class Life(NamedTuple):
    check: Check
    years: float
    target: float
    words: str


class Bar(NamedTuple):
    name: str
    target: float
    years: float | None
    status: str
    words: str


def shortest_life(checks: Sequence[Check]) -> Life | None:
    """Against the target of its own check: that of a paint is the time to repainting."""
    lives = []
    for check, (name, until) in ((check, each) for check in checks for each in _LIVES.items()):
        if life := check.answer(name):
            own = next((each for each in check.targets if each.name == "required_life"), None)
            factored = own or check.answer("design_life")
            target = (factored and factored.value) or check.service_life
            years = (life.exceeds or math.inf) if life.value is None else life.value
            words = life.note if life.value is None else show(years, "years", sense="max")
            needed = f" ({number(target)} needed)" * (target != check.service_life)
            lives.append(Life(check, years, target, words + until + needed))
    return min(lives, key=lambda life: life.years / life.target, default=None)


def draw_lives(bars: Sequence[Bar]) -> bytes:
    bottom = _TOP + _ROW * len(bars)
    canvas = Canvas(_WIDTH, round(bottom + 24))
    ticks = axis_ticks(1.6 * max(bar.target for bar in bars))

    def x(years: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * min(years / ticks[-1], 1)

    for tick in ticks:
        canvas.line(complex(x(tick), _TOP), complex(x(tick), bottom), PALE, 0.5)
        canvas.text(complex(x(tick), bottom + 6), number(tick), "middle", 6.5)
    canvas.text(
        complex((_LEFT + _RIGHT) / 2, bottom + 17), "Years. The black mark is the target.", "middle", 6.5
    )
    for index, bar in enumerate(bars):
        y, colour = _TOP + _ROW * (index + 0.5), _COLOURS[bar.status]
        canvas.text(complex(_LEFT - 5, y), shortened(bar.name, 27), "end")
        if bar.years is None:
            canvas.line(complex(_LEFT, y), complex(x(bar.target), y), colour, 1.2, "2 2")
        else:
            canvas.line(complex(_LEFT, y), complex(x(bar.years), y), colour, 7)
            if bar.years > ticks[-1]:
                canvas.add(
                    "polygon", points=f"{_RIGHT},{y - 3.5} {_RIGHT + 5},{y} {_RIGHT},{y + 3.5}", fill=colour
                )
        canvas.line(complex(x(bar.target), y - 5), complex(x(bar.target), y + 5), INK, 1.5)
        ink = "#b3261e" if bar.status == "fail" else ACCENT if bar.years is not None else "#555555"
        canvas.text(complex(_RIGHT + 10, y), shortened(bar.words, 66), size=6.5, colour=ink)
    return canvas.svg()


def axis_ticks(longest: float) -> list[float]:
    """From 0, in at most eight round steps."""
    power = 10.0 ** math.floor(math.log10(longest / 8))
    step = next(power * each for each in (1, 2, 2.5, 5, 10) if power * each * 8 >= longest)
    return [step * index for index in range(math.ceil(longest / step - 1e-9) + 1)]
