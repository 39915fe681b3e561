"""What a deemed-to-satisfy code adds to the spec language: a method, and perhaps a key of `classes`."""

import re
from collections.abc import Collection
from functools import cache
from typing import Any, NamedTuple

from sldc.compiler.library import shipped_code_texts, table, to_data

BUILT_IN_CLASSES = ("en206", "aci318")  # those that `specs/exposure.yaml` describes
_OF_THE_MIX = {"max_w_cm", "min_strength", "min_cube_strength"}
_CHECK = "codes.check.check"
_SUMMARY = (
    "The code's tables are read for each exposure class of a face, and the most severe value governs. "
    "A property that the mix states is verified, and one that it leaves open is specified."
)


class Header(NamedTuple):
    """`classes_of` names the key of `classes`; `classes` is empty if another code declares that."""

    name: str
    title: str
    edition: str
    publication: str
    about: str
    limits: tuple[str, ...]
    judges: tuple[str, ...]
    replaces: tuple[str, ...]
    classes_of: str
    classes: tuple[str, ...]
    chosen_by: str
    is_shipped: bool
    gives_cover: bool
    limits_mix: bool
    has_shipped_covers: bool  # so that the review need not guard against a slip in them

    @classmethod
    def of(
        cls,
        name: str,
        stated: dict[str, Any],
        base: "Header | None",
        gives: Collection[str | None],
        is_shipped: bool = False,
    ) -> "Header":
        classes, gives_cover = tuple(stated.get("classes", ())), "cover" in gives
        return cls(
            name,
            stated.get("title", name),
            stated.get("edition", ""),
            stated.get("publication", ""),
            stated.get("about", ""),
            tuple(stated.get("limits", ())),
            tuple(stated.get("judges", base.judges if base else ())),
            tuple(stated.get("replaces", base.replaces if base else ())),
            name if classes else stated.get("classes_of", base.classes_of if base else ""),
            classes,
            stated.get("chosen_by", "") if is_shipped else "",
            is_shipped,
            gives_cover or bool(base and base.gives_cover),
            not _OF_THE_MIX.isdisjoint(gives) or bool(base and base.limits_mix),
            is_shipped and (gives_cover or bool(base and base.gives_cover)),
        )

    @property
    def full_title(self) -> str:
        return f"{self.title} ({self.edition})"

    @property
    def reference(self) -> str:
        """What a Source calls it."""
        return self.name if self.is_shipped and self.name in table("references") else self.full_title

    def fragment(self) -> dict[str, Any]:
        key = {
            "list": {"choice": list(self.classes)},
            "about": f"The classes of {self.title}.",
            "review": "condition",
        }
        is_european = self.is_shipped and self.classes_of == "en206"
        method = {
            "about": self.about or f"The tables of {self.full_title}.",
            "traits": {
                "tabulates_cover": self.has_shipped_covers,
                "limits_mix_only": not self.gives_cover,
                "replaces": self.replaces,
                "layout": "en206" if is_european else "",
                "accepted_by": "en206" if is_european and "en206" not in self.replaces else "",
            },
            "for": dict.fromkeys(self.judges, _CHECK),
            "like": ["code-options"],
        }
        return {
            "objects": {"classes": {"keys": {self.name: key}}} if self.classes else {},
            "methods": {} if self.chosen_by else {self.name: method},
        }

    def description(self) -> dict[str, Any]:
        return {
            "title": self.full_title,
            "strategy": "Deemed to satisfy",
            "inputs": {"zone": ["classes"], "face": ["cover"]},
            "summary": f"{self.about} {_SUMMARY}".strip(),
            "limits": list(self.limits),
            "validity": [],
            "sources": [[self.reference]],
        }


@cache
def shipped_headers() -> dict[str, Header]:
    """Every run needs them all, so each file is read only as far as its tables."""
    stated = {
        name: to_data(text.partition("\n    tables:")[0])["codes"][name]
        for name, text in shipped_code_texts().items()
    }

    def header(name: str) -> Header:
        base = stated[name].get("based_on")
        gives = set(re.findall(r"gives: (\w+)", shipped_code_texts()[name]))
        return Header.of(name, stated[name], base and header(base), gives, is_shipped=True)

    return {name: header(name) for name in stated}
