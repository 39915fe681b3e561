"""What the designation of a cement says about it."""

import re
from typing import NamedTuple

from sldc.compiler.diagnostics import Log
from sldc.compiler.project.attributes import MixValues
from sldc.compiler.reading.scalars import Designation

# ASTM C595, from trade publications: the letter of each type's own constituent, and the most of each in %.
_OWN_LETTERS = {"Type IL": "L", "Type IS": "S", "Type IP": "P", "Type IT": ""}
_MOST = {"L": 15, "P": 40, "S": 99}
_MOST_IN_TERNARY = 70
_RESISTANCES = {"MS": "moderate", "HS": "high"}


class Cement(NamedTuple):
    """`shares` are in % of the cement, by the letters of ASTM C595."""

    kind: str
    rest: str
    shares: tuple[tuple[str, float], ...]

    @property
    def name(self) -> str:
        spaced = re.sub(r"([345]2[.,]5)", r" \1 ", self.rest).rstrip()
        return self.kind + (self.rest if self.is_c595 else spaced)

    @property
    def is_c595(self) -> bool:
        return self.kind in _OWN_LETTERS

    @property
    def is_by_performance(self) -> bool:
        """A test shows its resistance to sulfate, whatever its clinker holds."""
        return self.is_c595 or self.kind in _RESISTANCES

    @property
    def resistance(self) -> str | None:
        return next(
            (level for mark, level in reversed(_RESISTANCES.items()) if f"({mark})" in self.rest), None
        )

    @property
    def pozzolan(self) -> float:
        return self.share("P")

    def share(self, letter: str) -> float:
        return sum(share for each, share in self.shares if each == letter)


def cement_of(mix: MixValues) -> Cement:
    stated = mix.cement or ""
    rest = stated.rest if isinstance(stated, Designation) else ""
    own = _OWN_LETTERS.get(stated, "")
    shares = tuple((letter or own, float(share)) for letter, share in re.findall(r"\(([SPL]?)(\d+)\)", rest))
    return Cement(str(stated), rest, shares)


def check_designation(mix: MixValues, log: Log) -> bool:
    cement = cement_of(mix)
    letters, own = [letter for letter, _ in cement.shares], _OWN_LETTERS.get(cement.kind)
    if own is None:
        is_en = cement.kind.startswith("CEM")
        is_sound = not cement.rest or (is_en and bool(re.search("2[.,]5", cement.rest)))
    elif own:
        is_sound = letters in ([], [own])
    else:
        is_sound = len(letters) in (0, 2) and "" not in letters
        is_sound &= sum(share for _, share in cement.shares) <= _MOST_IN_TERNARY
    is_sound &= all(cement.share(letter) <= most for letter, most in _MOST.items())
    if not is_sound or (own is not None and re.search("2[.,]5", cement.rest)):
        fix = (
            "write it like `CEM I 42.5 N`, `Type IL(10)`, `Type IS(40)(MS)` or `Type IT(S25)(L10)`; "
            "ASTM C595 allows 15 % limestone, 40 % pozzolan, and 70 % in all in Type IT"
        )
        log.error("unknown-name", f"`{cement.name}` is not a cement", mix.at("cement"), fix)
        return False
    return True
