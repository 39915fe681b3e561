"""The last stage: a judged design to its clauses, its studies and all that a renderer reads."""

from collections.abc import Sequence

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.checking.running import Runner
from sldc.compiler.clauses.wording import note_idle_wording
from sldc.compiler.clauses.writing import NOTHING, write_clauses
from sldc.compiler.pipeline import outline
from sldc.compiler.pipeline.judging import Judged
from sldc.compiler.pipeline.loading import Loaded
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.results.compiled import Compiled, Document, UnderPathway
from sldc.compiler.studies.as_built import as_built_study
from sldc.compiler.studies.in_service import in_service_study
from sldc.compiler.studies.names import Names
from sldc.compiler.studies.pathways import pathway_study, under_pathways
from sldc.compiler.studies.side_by_side import compare_methods
from sldc.compiler.version import VERSION


def document(
    loaded: Loaded, about: Document, worked: Sequence[Worked], judged: Judged, runner: Runner, detail: Detail
) -> Compiled:
    project, checks, has_clauses = loaded.project, judged.checks, detail >= Detail.RESULTS
    titles, written, pathways = outline.titles(project), NOTHING, tuple[UnderPathway, ...]()
    if has_clauses:
        as_built = {each.case.id for each in worked if each.case.as_built}
        designed = [
            check._replace(requirements=(*check.requirements, *judged.open_limits.get(check.id, ())))
            for check in checks
            if check.id not in as_built
        ]
        written = write_clauses(designed, checks, project, titles)
        note_idle_wording(project, written.specification, loaded.log)
        pathways = tuple(under_pathways(project, worked, runner))
    names = Names(titles, project.language)
    return Compiled(
        spec_name=loaded.name,
        digest=loaded.files.digest(),
        version=VERSION,
        document=about,
        zones=outline.zones(project),
        mixes=outline.mixes(project),
        elements=tuple(map(outline.element, project.elements)),
        checks=tuple(checks),
        clauses=written.clauses,
        limits=written.limits,
        specification=written.specification,
        timeline=written.timeline,
        studies=(
            *compare_methods(checks, names),
            *as_built_study(checks, names),
            *in_service_study(checks, names),
            *pathway_study(pathways, checks, names),
        ),
        diagnostics=loaded.log.sorted(),
        methods=outline.methods(project, checks) if has_clauses else {},
        mechanisms=grammar().mechanisms | grammar().limit_states,
        references=outline.references(project),
        sources=loaded.files.sources,
        spec_format=project.format,
        review=judged.findings,
        titles=titles,
        requirements=judged.requirements,
        waivers=judged.waivers,
        own_codes=project.catalogue.digests,
        pathways=pathways,
        overrides=loaded.document.overrides,
        schedules=loaded.schedules,
    )
