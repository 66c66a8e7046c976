"""The status of one row of the plan (Booklet 10, chapter 2). In doubt, a row is not covered."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import combinations
from typing import Any

from msa_reports.core.errors import InputError
from msa_reports.core.verdicts import Verdict
from msa_reports.loading.control_plan import PlanRow
from msa_reports.loading.readings.units import symbol
from msa_reports.record.dossier import Coverage, Evidence, Status
from msa_reports.render.differences import alternatives_text
from msa_reports.render.dossier import kind_text, limits_text
from msa_reports.render.phrases import missing_text
from msa_reports.render.wording import Wording
from msa_reports.workflows.dossier.matching import Candidate, Match, key
from msa_reports.workflows.dossier.remarks import side_remarks, study_text, verdict_remarks
from msa_reports.workflows.dossier.studies import Judged, Studies

_OPEN = (None, None)


@dataclass(frozen=True)
class _Tolerance:
    """`bounds` has a natural bound where `limits` has none: a plan may write either."""

    limits: tuple[Decimal | None, Decimal | None]
    bounds: tuple[Decimal | None, Decimal | None]
    unit: str | None

    @classmethod
    def of(cls, one: Judged) -> "_Tolerance":
        own = one.characteristic
        return cls((own.lsl, own.usl), own.bounds, own.unit)

    def fits(self, other: "_Tolerance") -> bool:
        """A study without limits is a draft wherever the limit set needs them."""
        if self.unit and other.unit and key(symbol(self.unit)) != key(symbol(other.unit)):
            return False
        return (
            _OPEN in (self.limits, other.limits) or self.limits == other.limits or self.bounds == other.bounds
        )

    def text(self, words: Wording) -> str:
        return limits_text(*self.limits, self.unit, words)


@dataclass
class _Sifting:
    """Sorts the candidates of a row. `doubts` do not count, but would fail the row if they did."""

    row: PlanRow
    studies: Studies
    words: Wording
    usable: list[Judged] = field(default_factory=list)
    doubts: list[Candidate] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def aside(self, one: Candidate, why: str, **args: Any) -> None:
        self.notes.append(self.words(f"coverage.aside.{why}", study=study_text(one, self.words), **args))

    def sift(self, match: Match) -> None:
        required, current = self.studies.required, {one.id for one in match.found if one.current}
        latest = {one.id: one for one in sorted(match.found, key=lambda one: one.revision.revision)}
        for one in latest.values():
            if one.id not in current:
                self.aside(one, one.revision.state, revision=one.revision.revision)
        for one in match.found:
            if not one.current:
                continue
            if one.measured and one.measured > self.studies.on.isoformat():
                self.aside(one, "later", date=one.measured)
            elif one.kind not in required.proving and one.kind not in required.must_pass:
                self.aside(one, "no_proof")
            elif isinstance(judged := self.studies.judged(one), InputError):
                self.aside(one, "failed", cause=judged.problems[0].cause)
                self.doubts.append(one)
            elif objection := next(self._objections(judged, match), None):
                self.aside(one, objection[0], **objection[1])
                if judged.verdict is Verdict.NOT_CAPABLE:
                    self.doubts.append(one)
            else:
                self.usable.append(judged)

    def _objections(self, judged: Judged, match: Match) -> Iterator[tuple[str, dict[str, Any]]]:
        one, row, words = judged.candidate, self.row, self.words
        if one.revision.standing != "valid":
            yield one.revision.standing, {"roles": one.revision.missing_roles}
        if one in match.unclear:
            yield "unnumbered", {}
        own, wanted = (
            _Tolerance.of(judged),
            _Tolerance((row.lower, row.upper), (row.lower, row.upper), row.unit),
        )
        if not own.fits(wanted):
            yield "tolerance", {"limits": own.text(words), "wanted": wanted.text(words)}
        if judged.result.missing:
            yield "draft", {"lacking": "; ".join(missing_text(each, words) for each in judged.result.missing)}
        for why, cited in self.studies.stale_sources(judged):
            yield why, {"id": cited}

    def newest(self) -> dict[str, Judged]:
        """One study of each kind. Where dates cannot tell which is newer, the worst counts."""
        chosen = {}
        for kind in dict.fromkeys(one.candidate.kind for one in self.usable):
            rivals = [one for one in self.usable if one.candidate.kind == kind]
            last = max(one.candidate.measured or "" for one in rivals)
            tied = [one for one in rivals if one.candidate.measured in (last, None)]
            chosen[kind] = best = min(tied, key=lambda one: (one.verdict.rank, one.candidate.id))
            for one in rivals:
                if one is not best:
                    failed = one.verdict is Verdict.NOT_CAPABLE
                    why = "same_day" if one in tied else "older_failure" if failed else "older"
                    self.aside(one.candidate, why, id=best.candidate.id)
        return dict(sorted(chosen.items(), key=lambda item: (item[0] != "type1", item[0])))


def cover(row: PlanRow, match: Match, studies: Studies, level: str | None, words: Wording) -> Coverage:
    """`level` is the change level that the user has stated."""
    sifting = _Sifting(row, studies, words)
    sifting.sift(match)
    counted = sifting.newest()
    status, reasons = _status(sifting, counted)
    if match.ambiguous:
        status, reasons = "incomplete", []
    # A near miss is always named: it may be a failure under another spelling.
    proven = status in ("covered", "conditional")
    reasons += [words.say(one) for one in match.reasons if not (proven and one.key == "coverage.other_gage")]
    reasons += sifting.notes
    if row.unread and counted:
        reasons.append(words("coverage.unread", text=row.unread))
    for one in counted.values():
        if one.study.limits is not studies.limits:
            study = study_text(one.candidate, words)
            reasons.append(words("coverage.own_set", study=study, limits=one.study.limits.label))
    reasons += [text for one in counted.values() for text in side_remarks(one, row, level, words)]
    own = [one.characteristic for one in counted.values()]
    names = list(dict.fromkeys(one.name for one in own if one.name))
    if len({key(name) for name in names}) > 1 and not row.name:
        reasons.append(words("coverage.names", names=names))
    return Coverage(
        line=row.line,
        part_number=row.part_number,
        characteristic=row.characteristic,
        name=row.name or next((name for name in names if key(name) != key(row.characteristic)), None),
        gage=row.gage,
        lower=None if row.lower is None else f"{row.lower:f}",
        upper=None if row.upper is None else f"{row.upper:f}",
        unit=row.unit or next((one.unit for one in own if one.unit), None),
        status=status,
        reasons=list(dict.fromkeys(reasons)),
        studies=[_evidence(one) for one in counted.values()],
    )


def _status(sifting: _Sifting, counted: dict[str, Judged]) -> tuple[Status, list[str]]:
    studies, words = sifting.studies, sifting.words
    reasons = [text for one in counted.values() for text in verdict_remarks(one, words)]
    passing = set()
    for kind, one in counted.items():
        if figures := studies.undecided(one):
            terms = [f"figure.{figure}" for figure in figures]
            reasons.append(words("coverage.undecided", study=study_text(one.candidate, words), figures=terms))
            if studies.unlimited(kind):
                reasons.append(words("coverage.unlimited", keys=list(figures)))
        elif one.verdict in (Verdict.CAPABLE, Verdict.CONDITIONAL):
            passing.add(kind)
    options = [kinds for name in sifting.row.classes for kinds in studies.required.classes[name] or ()]
    complete = [kinds for kinds in options if passing.issuperset(kinds)]
    unclear = [*_disagreement(sifting), *_doubts(sifting, counted)]
    verdicts = {one.verdict for one in counted.values()}
    if Verdict.NOT_CAPABLE in verdicts:
        return "not_capable", reasons + unclear
    if not counted:
        return "missing", []
    if not complete:
        reasons.append(_lacking(options, passing, words))
    late = {kind: studies.overdue(one.candidate) for kind, one in counted.items()}
    in_time = any(not any(late[kind] for kind in kinds) for kinds in complete)
    reasons += [
        words("coverage.about", study=study_text(counted[kind].candidate, words), text=words.say(message))
        for kind, messages in late.items()
        for message in messages
    ]
    if unclear or not complete:
        return "incomplete", unclear + reasons
    if not in_time:
        return "overdue", reasons
    return "conditional" if Verdict.CONDITIONAL in verdicts else "covered", reasons


def _disagreement(sifting: _Sifting) -> Iterator[str]:
    """Without limits in the plan, nothing says which tolerance is the drawing's: not even the newer date."""
    words, tolerances = sifting.words, {one.candidate.id: _Tolerance.of(one) for one in sifting.usable}
    if not all(first.fits(second) for first, second in combinations(tolerances.values(), 2)):
        texts = [
            words("coverage.tolerance_of", limits=one.text(words), id=id) for id, one in tolerances.items()
        ]
        yield words("coverage.tolerances", tolerances=texts)


def _doubts(sifting: _Sifting, counted: dict[str, Judged]) -> Iterator[str]:
    """A failure that does not count is only laid to rest by a later study of its kind."""
    for one in sifting.doubts:
        later = counted[one.kind].candidate.measured if one.kind in counted else None
        if not (later and one.measured and later > one.measured):
            yield sifting.words("coverage.doubt", study=study_text(one, sifting.words))
    for judged in counted.values():  # Nor is it by a limit set that does not rate the study.
        unrated = judged.verdict is Verdict.NOT_RATED or sifting.studies.undecided(judged)
        if unrated and judged.printed.verdict is Verdict.NOT_CAPABLE is not judged.verdict:
            yield sifting.words("coverage.doubt", study=study_text(judged.candidate, sifting.words))


def _lacking(options: Sequence[Sequence[str]], passing: set[str], words: Wording) -> str:
    begun = [kinds for kinds in options if passing.intersection(kinds)] or options
    rest = dict.fromkeys(tuple(kind_text(k, words) for k in kinds if k not in passing) for kinds in begun)
    return words("coverage.lacking", kinds=alternatives_text(rest, words))


def _evidence(one: Judged) -> Evidence:
    return Evidence(
        id=one.candidate.id,
        revision=one.candidate.revision.revision,
        kind=one.candidate.kind,
        characteristic_index=one.candidate.index + 1,
        measured=one.candidate.measured,
        verdict=one.result.verdict,
        printed_verdict=one.printed.verdict,
    )
