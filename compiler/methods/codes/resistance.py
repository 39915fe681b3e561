"""Exposure resistance classes.

One that the mix leaves open is solved: the least demanding that the cover allows.
"""

import re
from collections.abc import Callable

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.codes.model import Code
from sldc.compiler.methods.codes.facts import Facts
from sldc.compiler.results.identifiers import as_id
from sldc.compiler.results.vocabulary import Source

_KEY = "exposure_resistance"
_TOPICS = {"XRC": "carbonation-class", "XRDS": "chloride-class"}


def settle_resistance(
    sheet: Sheet, code: Code, classes: list[str], facts: Facts, is_enough: Callable[[Facts, list[str]], bool]
) -> Facts:
    """`is_enough` says whether the cover suffices for some classes of the face."""
    looked_up = {name: code.counts_as.get(name, name) for name in classes}
    settled: list[str] = []
    for family, topic in _TOPICS.items():
        tables = [
            each
            for each in code.tables.values()
            if any(_family(name) == family for name in each.names("resistance"))
        ]
        served = [
            name
            for name in classes
            if any(key[1] == looked_up[name] for each in tables for key in each.by_class)
        ]
        if not served:
            continue
        known = facts["resistance"]
        assert isinstance(known, tuple)
        stated = next((name for name in known if _family(str(name)) == family), None)
        offered = sorted(
            {name for each in tables for name in each.names("resistance") if _family(name) == family},
            key=_number,
        )
        title = f"Exposure resistance class, {family}"
        if stated:
            chosen = str(stated)
        else:
            passing = [name for name in offered if is_enough(facts.assuming(resistance=(name,)), served)]
            chosen = passing[-1] if passing else offered[0]
            sheet.text(
                f"{_KEY}.{family}",
                title,
                chosen,
                Source("sldc", "solved" if passing else "the best that there is"),
            )
            if passing == offered[:1]:
                message = (
                    f"only {chosen}, the best class that there is, lets the cover of "
                    f"`{sheet.case.element.name}` pass"
                )
                sheet.log.warning(
                    "implausible",
                    message,
                    sheet.face.at("cover"),
                    "raise the cover, or make sure that a plant can supply it",
                )
            if passing:
                sheet.add_criterion_in_words(
                    as_id("resistance", family), title, None, f"{chosen} or better", None, sheet.mix.location
                )
            sheet.answer(
                f"max_{family.lower()}",
                f"Highest class {family} that the cover allows",
                _number(chosen) if passing else None,
                "",
                "max",
                "" if passing else "none is good enough",
            )
        sheet.add_requirement(topic, chosen, verified=bool(stated))
        settled.append(chosen)
    return facts.assuming(resistance=tuple(settled)) if settled else facts


def _family(name: str) -> str:
    return name.rstrip("0123456789.")


def _number(name: str) -> float:
    return float(re.sub("[A-Z]", "", name))
