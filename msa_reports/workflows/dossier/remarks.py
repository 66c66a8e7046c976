"""The sentences about one study in a row of the coverage table."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from msa_reports.core.verdicts import Verdict
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.control_plan import PlanRow
from msa_reports.render.dossier import kind_text
from msa_reports.render.phrases import shown
from msa_reports.render.wording import Wording
from msa_reports.studies.resolution import decimals_for
from msa_reports.studies.study import conventions_of
from msa_reports.workflows.dossier.matching import Candidate, key
from msa_reports.workflows.dossier.studies import Judged


def study_text(one: Candidate, words: Wording) -> str:
    return words("coverage.study", id=one.id, kind=kind_text(one.kind, words))


def verdict_remarks(one: Judged, words: Wording) -> Iterator[str]:
    """Why it falls short, if it does."""
    study = study_text(one.candidate, words)
    if one.verdict is Verdict.NOT_RATED:
        yield words("coverage.not_rated", study=study, why=" ".join(map(words.say, one.result.reasons)))
    elif one.verdict is not Verdict.CAPABLE:
        deciding = [each for each in one.result.criteria if each.verdict is one.verdict]
        texts = [shown(each, one.study.kind.judged, words) for each in deciding]
        figures = [words("coverage.figure", name=t.name, value=t.value, limit=t.capable) for t in texts]
        yield words("coverage.verdict", study=study, verdict=f"verdict.{one.verdict}", figures=figures)


def side_remarks(one: Judged, row: PlanRow, level: str | None, words: Wording) -> Iterator[str]:
    """What changes no status, but must not go unsaid."""
    study, facts, spec = study_text(one.candidate, words), one.candidate.revision.facts, one.study.spec
    printed_under = LimitSet(name=facts.limits, version=facts.limits_version).label
    if one.result.verdict is not one.printed.verdict:
        verdicts = {"verdict": f"verdict.{one.result.verdict}", "printed": f"verdict.{one.printed.verdict}"}
        yield words("coverage.rejudged", study=study, limits=printed_under, **verdicts)
    if figure := one.acceptance:
        limit = _acceptance(one, figure, one.result.figures[figure])
        text = words(
            f"coverage.{figure}",
            study=study,
            limit=words.number(limit, "exact"),
            unit=one.characteristic.unit or "",
        )
        yield text.replace(" .", ".")
        printed = one.printed.figures.get(figure)
        if printed is None or _acceptance(one, figure, printed) != limit:
            yield words("coverage.other_acceptance", limits=printed_under)
    if row.has_limits and (one.characteristic.lsl, one.characteristic.usl) == (None, None):
        yield words("coverage.no_limits", study=study)
    if row.name and key(row.name) != one.candidate.name:
        yield words("coverage.other_name", study=study, name=one.candidate.outcome.name)
    if level and (own := spec.identification.change_status) and key(own) != key(level):
        yield words("coverage.other_level", study=study, level=own)
    if spec.deviations:
        yield words("coverage.deviates", study=study)
    kind = one.study.kind
    usual = kind.method.model_validate(conventions_of(kind, one.study.limits)).model_dump(mode="json")
    if own_choices := [
        name for name, value in one.result.method.items() if usual.get(name) not in (None, value)
    ]:
        names = [words(f"method.{name}") if f"method.{name}" in words else name for name in own_choices]
        yield words("coverage.own_method", study=study, names=names)


def _acceptance(one: Judged, figure: str, value: float) -> Decimal:
    """Rounded towards the safe side."""
    step = Decimal(1).scaleb(-decimals_for(one.study.subjects[one.candidate.index]))
    return Decimal(repr(value)).quantize(step, ROUND_FLOOR if figure == "acceptance_upper" else ROUND_CEILING)
