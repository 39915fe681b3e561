"""A member's type, as an office writes it."""

import re
from functools import lru_cache
from typing import NamedTuple

from sldc.compiler.library import table
from sldc.compiler.schedules.words import Words, holds, words_of


class MemberType(NamedTuple):
    type: str
    qualities: frozenset[str]

    def __str__(self) -> str:
        return " ".join([*sorted(self.qualities - {"round", "grounded", "outdoors"}), self.type])


@lru_cache(maxsize=1024)
def member_type(text: str) -> MemberType | None:
    """What follows a bracket, a dash or a preposition says where it is, as in `beam over ramp`."""
    text = re.sub(r"(?i)\bnon[- ]?\w+|flat (?=roof)", "", text)
    own = re.split(r"(?i) (?:at|to|over|under|below|above|for|with|on(?! +gr[ao])) ", text)[0]
    head = words_of(re.split(r"[(,:;]| [-–—] ", own)[0])
    kind = _by_ending(head) or _by_ending(words_of(text)) or _by_only_word(head)
    if kind is None:
        return None
    known = table("schedules")["qualities"]
    qualities = {
        name
        for name, phrases in known.items()
        if holds(head if name == "not concrete" else words_of(own), phrases)
    }
    qualities -= (
        {"precast", "prestressed", "voided", "ribbed"}
        if holds(head, ["topping"])
        else {"precast"}
        if "in place" in qualities
        else set()
    )
    return MemberType(kind, frozenset(qualities - {"in place"} - ({"flat"} if kind != "slab" else set())))


def _by_ending(words: Words) -> str | None:
    known = table("schedules")
    while words and (
        words[-1].isdigit() or words[-1] == "type" or (len(words[-1]) == 1 and words[-2:] != ("double", "t"))
    ):
        words = words[:-1]
    fitting = [
        (len(phrase), name)
        for name, phrases in known["types"].items()
        for phrase in phrases
        if words[-len(words_of(phrase)) :] == words_of(phrase)
        or (words and phrase in known["compounds"] and words[-1].endswith(phrase))
    ]
    return max(fitting)[1] if fitting else None


def _by_only_word(words: Words) -> str | None:
    """As in `girder BT-72`, where nothing else names a type."""
    kinds = {_by_ending(words[:end]) for end in range(1, len(words))} - {None}
    kinds -= {"beam"} if "girder" in kinds else set()
    return kinds.pop() if len(kinds) == 1 and len(words) <= 8 else None
