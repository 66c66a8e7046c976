from dataclasses import replace
from datetime import UTC, date, datetime

import pytest

from msa_reports.archive.model import Event, Filter
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.limit_set import LimitSet
from msa_reports.render.wording import Wording
from msa_reports.workflows.due import due_items, due_of
from tests.archives import filled_archive

DAY = date(2027, 1, 15)


@pytest.fixture(scope="module")
def capable(tmp_path_factory):
    """Gage G-0, measured on 2026-10-01."""
    with filled_archive(tmp_path_factory.mktemp("due"), 1) as store:
        return store.find()[0]


def varied(revision, **facts):
    return replace(revision, facts=replace(revision.facts, **facts))


def said(due):
    return [Wording()(reason.key, **reason.args) for reason in due.reasons] if due else []


def test_a_capable_record_without_an_interval_is_never_due(capable):
    assert due_of(capable, [], date.max, within_days=10**12) is None


@pytest.mark.parametrize(
    ("measured", "months", "end"),
    [
        ("2026-10-01", 12, date(2027, 10, 1)),
        ("2026-10-31", 2, date(2026, 12, 31)),
        ("2026-10-31", 4, date(2027, 2, 28)),
        ("2027-08-31", 6, date(2028, 2, 29)),
    ],
)
def test_a_review_falls_due_on_its_day_and_not_before(capable, measured, months, end):
    revision = varied(capable, measured=measured, review_months=months)
    eve, earlier = (date.fromordinal(end.toordinal() - days) for days in (1, 2))
    assert said(due_of(revision, [], end)) == [f"The {months}-month review interval ran out on {end}."]
    assert due_of(revision, [], end).due_on == end.isoformat()
    assert due_of(revision, [], eve) is None
    assert said(due_of(revision, [], eve, within_days=1)) == [
        f"The {months}-month review interval runs out on {end}."
    ]
    assert due_of(revision, [], earlier, within_days=1) is None


def test_another_set_replaces_the_interval_only_where_it_has_one(capable):
    revision = varied(capable, review_months=3)

    def due(**keys):
        return due_of(revision, [], DAY, review=LimitSet(name="Company", version="1", **keys))

    assert due(review_months=24) is None
    assert due(review_months=10**9) is None
    assert due(review_months=24, kinds={"type1": {"review_months": 1}}).due_on == "2026-11-01"
    assert due().due_on == "2027-01-01"


def test_a_record_without_a_date_cannot_show_that_it_is_recent(capable):
    due = due_of(
        varied(capable, measured=None, review_months=12),
        [Event(gage="G-0", what="moved", date="2001-01-01")],
        DAY,
    )
    assert [reason.key for reason in due.reasons] == ["due.event", "due.review_undated"]


@pytest.mark.parametrize(
    ("gage", "day", "expected"),
    [
        ("G-0", "2026-09-30", []),
        ("G-0", "2026-10-01", ["Gage G-0 was moved on 2026-10-01, the day of the measurements."]),
        ("g-0", "2026-10-02", ["Gage g-0 was moved on 2026-10-02, after the measurements."]),
        (
            "Air plug gage",
            "2027-01-15",
            ["Gage Air plug gage was moved on 2027-01-15, after the measurements."],
        ),
        ("G-0", "2027-01-20", ["Gage G-0 will be moved on 2027-01-20."]),
        ("G-0", "2027-01-21", []),
        ("G-00", "2026-12-01", []),
    ],
)
def test_events(capable, gage, day, expected):
    assert said(due_of(capable, [Event(gage=gage, what="moved", date=day)], DAY, within_days=5)) == expected


def test_every_reason_is_given_worst_first(capable):
    (one,) = capable.facts.characteristics
    outcomes = tuple(replace(one, name=name, verdict=v) for name, v in zip("ABCD", Verdict, strict=True))
    revision = replace(
        varied(capable, characteristics=outcomes), standing="awaiting_approval", missing_roles=("approved",)
    )
    assert said(due_of(revision, [], DAY)) == [
        "Not capable: A.",
        "Not rated: B.",
        "Signatures that the archive demands are missing: approved.",
        "Only conditionally capable: C.",
    ]


def test_an_archive_lists_only_current_records_worst_first(tmp_path):
    now = datetime.now(UTC)
    with filled_archive(tmp_path, 8) as store:
        store.withdraw("R-007", "Wrong ring", now)
        store.mark_to_repeat("R-004", "New tolerance", now)
        store.note(Event(gage="G-0", what="repaired", date="2026-10-03"), now)  # between

        def ids(**more):
            return [due.revision.facts.id for due in due_items(store, DAY, **more)]

        assert ids() == ["R-003", "R-004", "R-000", "R-002", "R-006"]
        assert ids(filter=Filter(part="P-1", history=True)) == ["R-004"]
