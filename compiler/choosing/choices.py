"""A project with each `auto` chosen: the concretes first, and then the covers."""

from collections.abc import Callable, Hashable
from typing import NamedTuple, TypeVar

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.running import Runner
from sldc.compiler.choosing.concretes import RESISTANCE, Recipe, least_concrete
from sldc.compiler.choosing.covers import ChosenCover, least_covers
from sldc.compiler.choosing.merging import Group, group_of, merged_upward
from sldc.compiler.choosing.strengths import ladder
from sldc.compiler.choosing.trials import cases_of, cover_is_auto, with_covers
from sldc.compiler.project.mix_names import MixNames
from sldc.compiler.project.model import CORROSION, Element, Project
from sldc.compiler.reading.sections import likeness
from sldc.compiler.results.choices import Grounds

T = TypeVar("T")
_WORDS = ("title", "description")
_NOT_FOR_THE_MIX = (*_WORDS, "section", "span", "system", "fire", "cover", "reinforcement", "faces")
_WORTH_WORKERS = 24  # elements that differ
Member = tuple[str, str]


class Choices(NamedTuple):
    project: Project
    concretes: dict[Member, Grounds]
    covers: dict[Member, dict[str, ChosenCover]]


def choose(project: Project, runner: Runner, count: Callable[[list[Case]], None]) -> Choices:
    """`count` is given the checks that each search repeats, before it starts."""
    project = project._replace(elements=tuple(map(_plain_without_cover, project.elements)))
    if runner.log.error_count:
        return Choices(
            project._replace(elements=tuple(_filled_in(project, each) for each in project.elements)), {}, {}
        )
    chooser = _Chooser(runner, count)
    project, concretes = chooser.concretes(project)
    open_ones = [each for each in project.elements if any(map(cover_is_auto, each.faces))]
    covers = dict(
        zip(map(_place, open_ones), chooser.once_each(least_covers, project, open_ones, _WORDS), strict=True)
    )
    elements = tuple(
        with_covers(each, {name: round(chosen.cover, 9) for name, chosen in covers[_place(each)].items()})
        if _place(each) in covers
        else each
        for each in project.elements
    )
    return Choices(project._replace(elements=elements), concretes, covers)


def _place(element: Element) -> Member:
    return element.structure_name, element.name


def _covers_go_by_the_mix(project: Project, element: Element) -> bool:
    """Left open, a w/c would be taken at its worst, and a class of resistance be solved to suit any cover."""
    methods = {
        options.field.name
        for face in element.faces
        for name in CORROSION
        for options in face.methods_for(name)
    }
    codes = (project.catalogue.code(name) for name in methods & project.language.codes.keys())
    facts = {
        fact
        for code in codes
        if code
        for each in code.tables.values()
        for cell in each.cells
        for part in cell.conditions
        for fact in part
    }
    return "w_cm" in facts or ("resistance" in facts and any(map(cover_is_auto, element.faces)))


def _filled_in(project: Project, element: Element) -> Element:
    """With any values, so that the run can go on to find the spec's other errors."""
    if element.mix and element.mix.is_auto:
        recipe = Recipe(ladder(project, element)[3], (("max-w-cm", 0.45), ("min-binder", 350.0)))
        element = element._replace(mix=recipe.applied_to(element.mix))
    return with_covers(element, {face.name: 50.0 for face in element.faces if cover_is_auto(face)})


def _plain_without_cover(element: Element) -> Element:
    if not any(face.is_plain for face in element.faces):
        return element
    faces = (
        face._replace(section=face.section.without("cover")) if face.is_plain else face
        for face in element.faces
    )
    return element._replace(faces=tuple(faces))


class _Chooser:
    def __init__(self, runner: Runner, count: Callable[[list[Case]], None]) -> None:
        self._runner, self._count, self._log = runner, count, runner.log

    def once_each(
        self,
        search: Callable[[tuple[Project, Element]], T],
        project: Project,
        elements: list[Element],
        ignored: tuple[str, ...],
    ) -> list[T]:
        """Elements that say the same share one search."""
        keys = [_likeness(each, ignored) for each in elements]
        jobs = {key: (project, each) for key, each in zip(reversed(keys), reversed(elements), strict=True)}
        for _, element in jobs.values():
            self._count(cases_of(project, element))
        found = self._runner.map(search, list(jobs.values()), slow=len(jobs) * (len(jobs) >= _WORTH_WORKERS))
        return list(map(dict(zip(jobs, found, strict=True)).__getitem__, keys))

    def concretes(self, project: Project) -> tuple[Project, dict[Member, Grounds]]:
        most = project.root.integer("design.max_classes", 0)
        elements = [
            each
            for each in project.elements
            if each.mix
            and (
                each.mix.is_auto or (each.mix.is_in_place and (most or _covers_go_by_the_mix(project, each)))
            )
        ]
        found = self.once_each(least_concrete, project, elements, _NOT_FOR_THE_MIX)
        recipes, grounds = [recipe for recipe, _ in found], [each for _, each in found]
        if not most:
            recipes = [
                own
                if each.mix and each.mix.is_auto
                else own._replace(limits=tuple(limit for limit in own.limits if limit[0] == "max-w-cm"))
                for each, own in zip(elements, recipes, strict=True)
            ]
        else:
            for group in self._merged(project, elements, recipes, most):
                for index in group.members:
                    mix = elements[index].mix
                    if mix and group_of(mix, recipes[index], index).recipe != group.recipe:
                        recipes[index], grounds[index] = (
                            group.recipe,
                            Grounds(grounds[index].checks, ("`max_classes`",)),
                        )
        if not elements:
            return project, {}
        changed = set(map(_place, elements))
        kept = {each.mix.name for each in project.elements if each.mix and _place(each) not in changed}
        mixes = {name: mix for name, mix in project.mixes.items() if not mix.is_in_place or name in kept}
        names, chosen = MixNames(name for name, mix in mixes.items() if not mix.is_in_place), {}
        for mix in (mix for mix in mixes.values() if mix.is_in_place):
            names.reserve(mix.section, mix.name)
        for element, recipe in zip(elements, recipes, strict=True):
            assert element.mix is not None
            mix = recipe.applied_to(element.mix)
            chosen[_place(element)] = mix = mix._replace(name=names.of(mix.section), is_one_class=bool(most))
            mixes.setdefault(mix.name, mix)
            if recipe.strength is None and mix.is_auto:
                message = "no limit of a code gives this concrete a strength, so `auto` leaves it open"
                self._log.warning(
                    "assumed", message, element.section.at("mix"), "write `mix: {min_strength: ...}`"
                )
        every = tuple(each._replace(mix=chosen.get(_place(each), each.mix)) for each in project.elements)
        return project._replace(mixes=mixes, elements=every), {
            _place(each): own
            for each, own, recipe in zip(elements, grounds, recipes, strict=True)
            if each.mix
            and (
                each.mix.is_auto
                or "`max_classes`" in own.reasons
                or len(recipe.resistances) > len(each.mix.section.texts(RESISTANCE))
            )
        }

    def _merged(
        self, project: Project, elements: list[Element], recipes: list[Recipe], most: int
    ) -> list[Group]:
        named = {each.mix.name for each in project.elements if each.mix and not each.mix.is_in_place}
        groups = merged_upward(
            (
                group_of(each.mix, recipe, index)
                for index, (each, recipe) in enumerate(zip(elements, recipes, strict=True))
                if each.mix
            ),
            most - len(named),
        )
        if (left := len(groups) + len(named)) > most:
            message = (
                f"{left} concretes are left, more than `max_classes`, since what a mix states is "
                "never changed"
            )
            fix = "write `min_strength` in place of a `strength` that may be raised"
            self._log.warning("unchecked", message, project.root.at("design.max_classes"), fix)
        return groups


def _likeness(element: Element, ignored: tuple[str, ...]) -> Hashable:
    stated = element.structure.section("elements").section(element.name)
    mix = element.mix and likeness(element.mix.section)
    # The size of the bars does not bear on the mix, but their kind does.
    faces = tuple(
        (
            face.name,
            face.zone.name,
            face.reinforcement.type,
            likeness(face.section.without("cover", "reinforcement")),
        )
        for face in element.faces
        if "faces" in ignored
    )
    return element.structure_name, likeness(stated.without(*ignored)), tuple(stated.reasons), mix, faces
