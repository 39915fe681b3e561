"""The ids of criteria: short, in lower case with hyphens, and never changed once released."""

import hashlib
import re

from sldc.compiler.library import table

is_id = re.compile("[a-z0-9]+(-[a-z0-9]+)*").fullmatch


def as_id(*words: str) -> str:
    """Text with letters that an id cannot hold is told apart by a digest."""
    text = " ".join(words)
    return "-".join(re.findall("[a-z0-9]+", text.lower() + ("" if text.isascii() else f" {_digest(text)}")))


def name_id(name: str) -> str:
    """For a user's name, which may differ from another only by its case or its punctuation."""
    return name if is_id(name) else as_id(re.sub("[^ -~]", " ", name), _digest(name))


def released_titles(id: str) -> list[str]:
    """Those by which waivers and results named the criterion before it had an id."""
    titles = table("released_titles")
    return titles.get(id) or [
        title.replace("*", re.sub("-[0-9a-f]{6}$", "", id.removeprefix(pattern[:-1])))
        for pattern in titles
        if pattern.endswith("*") and id.startswith(pattern[:-1])
        for title in titles[pattern]
    ]


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:6]
