"""A member's type, as an office writes it."""

import re
from functools import lru_cache
from typing import NamedTuple

from sldc.compiler.library import table
from sldc.compiler.schedules.words import holds, words_of


class MemberType(NamedTuple):
    type: str
    qualities: frozenset[str]

    def __str__(self) -> str:
        return " ".join([*sorted(self.qualities - {"round"}), self.type])


@lru_cache(maxsize=1024)
def member_type(text: str) -> MemberType | None:
    """What follows a bracket, a dash or a preposition says where it is, as in `beam over ramp`."""
    known, words = table("schedules"), words_of(text)
    head = re.split(r"(?i)[(,:;]| [-–—] | (?:at|to|over|under|below|above|in|for|with) ", text)[0]
    for own in (words_of(head), words):
        while own and (
            own[-1].isdigit() or own[-1] == "type" or (len(own[-1]) == 1 and own[-2:] != ("double", "t"))
        ):
            own = own[:-1]
        fitting = [
            (len(ending), name)
            for name, phrases in known["types"].items()
            for ending in map(words_of, phrases)
            if own[-len(ending) :] == ending
        ]
        if fitting:
            qualities = frozenset(
                name
                for name, phrases in known["qualities"].items()
                if holds(own if name == "not concrete" else words, phrases)
            )
            return MemberType(max(fitting)[1], qualities)
    return None
