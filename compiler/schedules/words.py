"""The words of a heading or a cell, and the phrases that they hold."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from sldc.compiler.library import table

Words = tuple[str, ...]


@lru_cache(maxsize=4096)
def words_of(text: str) -> Words:
    bare = "".join(
        each
        for each in unicodedata.normalize("NFKD", text[:300].casefold())
        if not unicodedata.combining(each)
    )
    found = re.findall(r"[^\W\d_]+|\d+", bare.replace("×", " x "))
    return tuple(_singular(word) for word in found)


def _singular(word: str) -> str:
    if len(word) < 4 or word.endswith("ss") or not word.endswith("s"):
        return word
    return word[:-3] + "y" if word.endswith("ies") and len(word) > 4 else word[:-1]


def without(words: Words, phrase: str) -> Words | None:
    """None if the phrase is not among them."""
    own = words_of(phrase)
    starts = (start for start in range(len(words) - len(own) + 1) if words[start : start + len(own)] == own)
    return next((words[:start] + words[start + len(own) :] for start in starts), None)


def holds(words: Words, phrases: Iterable[str]) -> bool:
    return any(without(words, phrase) is not None for phrase in phrases)


def is_one_of(text: str, key: str) -> bool:
    return text.casefold() in table("schedules")[key]
