"""Concretes merged upward, until a contractor has no more of them than `max_classes`."""

import itertools
from collections.abc import Hashable, Iterable
from typing import NamedTuple

from sldc.compiler.choosing.concretes import LIMITS, Recipe, best_of
from sldc.compiler.choosing.strengths import Strength
from sldc.compiler.project.model import Mix
from sldc.compiler.reading.sections import likeness

# A step of each, roughly by what it costs. Entrained air is unwelcome where nothing calls for it.
_STRENGTH_STEP, _STEPS, _AIR_GAINED = 5.0, {"max-w-cm": 0.1, "min-binder": 60.0, "air": 4.0}, 4.0


class Group(NamedTuple):
    """`base` stands for all else that their mixes state. What is stated is `fixed`, by its topic."""

    base: Hashable
    recipe: Recipe
    fixed: frozenset[str]
    members: tuple[int, ...]


def merged_upward(groups: Iterable[Group], most: int) -> list[Group]:
    """The cheapest merger comes first. More than `most` are left if no two can merge."""
    alike: dict[object, Group] = {}
    for group in groups:
        known = alike.get(key := (group.base, group.recipe))
        alike[key] = (known and _merger(known, group)) or group
    left = list(alike.values())
    while len(left) > most:
        mergers = [
            (_cost(first, merger) + _cost(second, merger), index, first, second, merger)
            for index, (first, second) in enumerate(itertools.combinations(left, 2))
            if (merger := _merger(first, second))
        ]
        if not mergers:
            break
        *_, first, second, merger = min(mergers)
        left = [*(each for each in left if each is not first and each is not second), merger]
    return left


def _merger(first: Group, second: Group) -> Group | None:
    strengths = [each.recipe.strength for each in (first, second) if each.recipe.strength]
    strength = max(strengths, key=lambda each: each.rank, default=None)
    limits = tuple(
        (topic, pick(values))
        for topic, (_, pick) in LIMITS.items()
        if (
            values := [
                value for each in (first, second) for name, value in each.recipe.limits if name == topic
            ]
        )
    )
    merged = Recipe(strength, limits, best_of((*first.recipe.resistances, *second.recipe.resistances)))
    if first.base != second.base or any(
        _by_topic(each.recipe)[topic] != _by_topic(merged)[topic]
        for each in (first, second)
        for topic in each.fixed
    ):
        return None
    return Group(first.base, merged, first.fixed | second.fixed, first.members + second.members)


def group_of(mix: Mix, recipe: Recipe, index: int) -> Group:
    base, stated = mix.section.without("strength", "cube_strength"), {}
    for topic, (key, _) in LIMITS.items():
        if value := base.number(key):
            base, stated[topic] = base.changed(key, None), value
    base = base if base.section("binder").entries else base.without("binder")
    limits = dict(recipe.limits) | stated
    whole = recipe._replace(limits=tuple((topic, limits[topic]) for topic in LIMITS if topic in limits))
    families = tuple(
        name.rstrip("0123456789.") for name in recipe.resistances
    )  # one that no check used would be a gap
    return Group(
        (likeness(base), families), whole, frozenset([*stated, *["strength"] * (not mix.is_auto)]), (index,)
    )


def _by_topic(recipe: Recipe) -> dict[str, object]:
    return {"strength": recipe.strength, **dict(recipe.limits)}


def _cost(before: Group, after: Group) -> float:
    old, new = dict(before.recipe.limits), dict(after.recipe.limits)
    weaker, stronger = (each.recipe.strength or Strength(None, None) for each in (before, after))
    steps = (stronger.rank - weaker.rank) / _STRENGTH_STEP + _AIR_GAINED * ("air" in new.keys() - old.keys())
    return len(before.members) * (steps + sum(abs(new[topic] - old[topic]) / _STEPS[topic] for topic in old))
