"""The zones that an `exposure` makes: its classes, as people write them, sorted by their code."""

import re
from collections.abc import Mapping, Sequence

from sldc.compiler.diagnostics import ReadError, excerpt, suggest
from sldc.compiler.reading.grammar import Field, choice_key
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.display import joined

_BETWEEN = re.compile(r"[\s,;/+&]+|\band\b")
_SHARED_LETTERS = re.compile(r"\b(X[A-Z]) ?(\d)((?:/\d\b)+)", re.IGNORECASE)  # XC3/4
_MOST_WORDS = 4
_BESIDE_CLASSES = ("class", "exposure", "direct", "to", "cast", "against", "salt", "salts")


def classes_in(
    texts: Sequence[Stated[str]], systems: Mapping[str, Field], preferred: str
) -> dict[str, list[Stated[str]]]:
    """By code. Raises ReadError."""
    found: dict[str, list[Stated[str]]] = {}
    for text, origin in texts:
        spelled = _SHARED_LETTERS.sub(
            lambda m: " ".join(m[1] + digit for digit in (m[2], *m[3].split("/")[1:])), text
        )
        words = [text] if _homes(text, systems, preferred) else list(filter(None, _BETWEEN.split(spelled)))
        if not words:
            raise ReadError("no-value", "`exposure` names no class", "write it like `XC4 XF1`")
        while words:
            size, homes = _longest(words, systems, preferred)
            if not homes and words[0].casefold() in _BESIDE_CLASSES and (words[1:] or found):
                words = words[1:]
                continue
            if len(homes) != 1:
                raise _not_a_class(" ".join(words[:size]), homes, systems, preferred)
            ((code, name),) = homes.items()
            if name not in dict(found.setdefault(code, [])):
                found[code].append(Stated(name, origin))
            words = words[size:]
    return found


def _longest(words: list[str], systems: Mapping[str, Field], preferred: str) -> tuple[int, dict[str, str]]:
    """A class may be several words, as `very severe` and `XC 4` are."""
    for size in range(min(len(words), _MOST_WORDS), 0, -1):
        for glue in ("", "-"):
            if homes := _homes(glue.join(words[:size]), systems, preferred):
                return size, homes
    return 1, {}


def _homes(word: str, systems: Mapping[str, Field], preferred: str) -> dict[str, str]:
    homes = {code: name for code, field in systems.items() if (name := field.by_case.get(choice_key(word)))}
    return {preferred: homes[preferred]} if preferred in homes else homes


def _not_a_class(word: str, homes: dict[str, str], systems: Mapping[str, Field], preferred: str) -> ReadError:
    if homes:
        message = f"`{word}` is a class of {joined([f'`{each}`' for each in homes])}"
        return ReadError("ambiguous", message, "state the `design_code`")
    known = (systems.get(preferred) or systems["en206"]).choices
    fix = "write `X0`, with a zero" if choice_key(word) == "xo" else suggest(word, known)
    return ReadError(
        "unknown-name",
        f"`{excerpt(word)}` is not an exposure class" + " of the design code" * bool(preferred),
        fix,
    )
