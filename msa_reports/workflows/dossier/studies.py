"""Calculates archived records again under the dossier's limit set, each one once."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from msa_reports.archive.model import Filter, Revision
from msa_reports.archive.store import Store
from msa_reports.core.errors import InputError
from msa_reports.core.messages import Message
from msa_reports.core.verdicts import Verdict, worst
from msa_reports.limits.limit_set import LimitSet, RequiredStudies
from msa_reports.loading.stored import load_record
from msa_reports.record.model import RECORD_NAME, Record, StoredResult
from msa_reports.record.reading import altered, parse_record
from msa_reports.studies.registry import kind_named, kind_names
from msa_reports.studies.spec import Characteristic, Identification
from msa_reports.studies.study import Study
from msa_reports.workflows.dossier.matching import Candidate
from msa_reports.workflows.due import due_of
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.facts import rests_on
from msa_reports.workflows.stale_sources import Staleness, stale_sources

_OVERDUE = ("due.event", "due.event_same_day", "due.review_over", "due.review_undated")
_ACCEPTANCE = ("acceptance_upper", "acceptance_lower")
_NO_TOLERANCE = "undefined.no_tolerance"


@dataclass(frozen=True)
class Judged:
    """A candidate under the dossier's limit set. `printed` is the result in its report."""

    candidate: Candidate
    study: Study
    result: StoredResult
    printed: StoredResult

    @property
    def characteristic(self) -> Characteristic:
        return self.study.subjects[self.candidate.index].characteristic

    @property
    def acceptance(self) -> str | None:
        """The figure that stands in for the indices of a one-sided characteristic (Booklet 10, C.3)."""
        lacking = [one for one in self.result.criteria if one.verdict is Verdict.NOT_RATED]
        if any(one.reason != _NO_TOLERANCE for one in lacking):
            return None
        return next((name for name in _ACCEPTANCE if self.result.figures.get(name) is not None), None)

    @property
    def verdict(self) -> Verdict:
        """As it counts. With an acceptance limit, the criteria that need no tolerance remain."""
        if self.result.verdict is Verdict.NOT_RATED and self.acceptance:
            rated = [one.verdict for one in self.result.criteria if one.verdict and one.value is not None]
            return worst([*rated, Verdict.CAPABLE])
        return self.result.verdict


class Studies:
    """The archive, as it stands on the day `on` and under `limits`.

    With `own_sets`, a study keeps its own limit set if `limits` has no limit for what makes it proof.
    """

    def __init__(self, store: Store, limits: LimitSet, on: date, own_sets: bool) -> None:
        self.store, self.limits, self.on, self._own_sets = store, limits, on, own_sets
        self.required = limits.required_studies or RequiredStudies()
        self.head = store.head
        self.revisions = store.find(Filter(history=True))
        self._events = store.events()
        self.current = {one.facts.id: one for one in self.revisions if one.state == "current"}
        self._known: dict[str, tuple[Record, Study, tuple[StoredResult, ...]] | InputError] = {}

    def judged(self, one: Candidate) -> Judged | InputError:
        """Of a current record. A damaged archive raises; a study that the set cannot calculate does not."""
        if one.id not in self._known:
            self._known[one.id] = self._calculated(one.revision)
        known = self._known[one.id]
        if isinstance(known, InputError):
            return known
        record, study, results = known
        return Judged(one, study, results[one.index], record.results[one.index])

    def _calculated(self, revision: Revision) -> tuple[Record, Study, tuple[StoredResult, ...]] | InputError:
        source = (self.store.path / revision.pdf).with_name(RECORD_NAME)
        record = parse_record(self.store.record_json(revision), str(source))
        if record.content_hash != revision.facts.content_hash:
            raise altered("The record is not the one that was filed.", str(source))
        try:
            own = self._own_sets and self.unlimited(record.kind)
            study = load_record(record, {}, source, None if own else self.limits).study
            return record, study, evaluate(study)
        except InputError as error:
            return error

    def identification(self, id: str) -> Identification:
        """Of a record that has been judged."""
        known = self._known[id]
        assert not isinstance(known, InputError)
        return known[1].spec.identification

    def overdue(self, one: Candidate) -> list[Message]:
        """Only events of this characteristic's gage count, where a record has several."""
        facts = replace(one.revision.facts, characteristics=(one.outcome,))
        due = due_of(replace(one.revision, facts=facts), self._events, self.on, review=self.limits)
        return [reason for reason in (due.reasons if due else ()) if reason.key in _OVERDUE]

    def undecided(self, one: Judged) -> tuple[str, ...]:
        """The figures of which the set wants one judged, if none of them is."""
        figures = self.required.decided_by.get(one.candidate.kind) or ()
        rated = {each.figure for each in one.result.criteria if each.verdict and each.value is not None}
        return () if rated.intersection(figures) else figures

    def unlimited(self, kind: str) -> bool:
        """Whether the set has no limit for any figure that makes a study of this kind proof."""
        figures = self.required.decided_by.get(kind)
        if not figures or kind not in kind_names():
            return False
        return self.limits.criteria_for(kind, kind_named(kind).judged).keys().isdisjoint(figures)

    def stale_sources(self, one: Judged) -> Iterator[tuple[Staleness, str]]:
        return stale_sources(self.store, one.candidate.revision, rests_on(one.study.spec))
