"""References for the values of the fib 34 models."""

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.references import Asked, Change, Reference
from sldc.compiler.library import table
from sldc.compiler.methods.fib34 import defaults
from sldc.compiler.methods.fib34.later_limit_states import usual_target
from sldc.compiler.methods.fib34.open_mixes import is_open, uses_migration
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import RandomSpec, Stated
from sldc.compiler.results.display import show
from sldc.compiler.results.vocabulary import Source


def ageing_exponent(asked: Asked) -> Reference | None:
    """The table's; a binder that it lacks is given the lowest, which is that of Portland cement."""
    mix, face = asked.case.mix, asked.case.face
    if mix is None or face is None:
        return None
    row = defaults.ageing_row(mix.section, face.zone.preset)
    note = "" if row else "as the table lacks this binder"
    row = row or table("fib34")["ageing"]["binders"][0]
    return asked.bounded(row["mean"], Source("shrp2", row["place"]), note)


def practical_floor(asked: Asked) -> Reference | None:
    """A stated coefficient is bound by its clause.

    A solved one may rest on a floor that the spec has lowered.
    """
    case, usual = asked.case, table("fib34")["migration_limits"]["floor"]
    variable = asked.section.random(asked.key)
    if not (variable and variable.mean and variable.mean.value < usual["value"] and uses_migration(case)):
        return None
    if case.mix is None or case.as_built or not is_open(case.element.mix):
        return None
    scopes, key = (asked.section, case.project.root.section("project")), "migration_limits.floor"
    floors = [scope.place(key) for scope in scopes if key in scope]
    raised = variable._replace(mean=Amount(usual["value"], "m2/s"))
    reference = asked.replaced(
        raised, f"the usual floor of {show(usual['value'], 'm2/s')}", Source(*usual["source"])
    )
    return reference._replace(
        is_kinder=True,
        subject=(
            f"a lowered `{key}`, which lets the coefficient be solved to {show(variable.mean.value, 'm2/s')}"
        ),
        fix="raise the cover, so that a usual concrete will do",
        place=floors[0],
    )


def target(asked: Asked) -> Reference | None:
    """That of the limit state."""
    usual = usual_target(asked.section)
    return asked.bounded(usual.value, usual.origin)


def target_of_factors(asked: Asked) -> Reference | None:
    """A set of partial factors brings the target that it was calibrated for."""
    usual, name = defaults.default_target(), asked.section.text(asked.key, "")
    target = asked.case.project.root.section("partial_factors").section(name).number("target_beta")
    if target is None or target >= usual.value or "target_beta" in asked.section:
        return None
    change = Change("options", "target_beta", Stated(usual.value, usual.origin))
    subject = f"the target of {target:g} in the set `{name}`"
    return Reference(change, show(usual.value), usual.origin, is_kinder=True, subject=subject)


def usual_air(case: Case) -> list[Change]:
    """For carbonation in the air: shelter, and the humidity and curing at which the model's factors are 1."""
    assert case.face is not None
    zone, source = case.face.zone, Source("jcss")
    if zone.type not in ("atmospheric", "interior") or zone.section.rain == "exposed" or case.mix is None:
        return []
    changes = [Change("mix", "curing", Stated(7.0, source))] * ("curing" not in case.mix.section)
    if "humidity" not in zone.section:
        changes.append(Change("zone", "humidity", Stated(RandomSpec(Amount(65.0, "%")), source), zone.name))
    if "driving_rain" not in zone.section:
        changes.append(Change("zone", "rain", Stated("sheltered", source), zone.name))
    return changes
