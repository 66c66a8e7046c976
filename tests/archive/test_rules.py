import pytest

from msa_reports.archive.log import Log
from msa_reports.archive.model import Event, Policy
from msa_reports.archive.store import Store
from msa_reports.core.errors import InputError, RefusedError
from tests.archive.filings import NOW, outcome, report, signed

PREPARED, APPROVED = signed("prepared"), signed("approved", "QM-002")
BOTH = Policy(roles={"prepared": ("pem",), "approved": ("pem",)}, different_signers=True)


def states(store):
    return [(each.facts.content_hash, each.state) for each in store.revisions("A")]


def refuse(store, cause, arguments, **options):
    head = store.head
    with pytest.raises(RefusedError, match=cause):
        store.add(*arguments, **options)
    assert store.head == head


def test_the_same_pdf_twice_changes_nothing(store):
    first, head = store.add(*report()), store.head
    second = store.add(*report())
    assert (first.change, second.change) == ("added", "unchanged")
    assert (second.revision, store.head) == (first.revision, head)


def test_new_content_supersedes_and_the_old_bytes_stay(store):
    store.add(*report())
    filing = store.add(*report("A", "2"), reason="Typing error")
    old, new = store.revisions("a")
    assert (filing.change, filing.revision, new.reason) == ("revised", new, "Typing error")
    assert states(store) == [("1", "superseded"), ("2", "current")]
    assert (store.pdf(old), store.record_json(old)) == report()[1:3]


def test_further_signatures_keep_the_revision(store):
    store.add(*report(signatures=(PREPARED,)), reason="New gage")
    both = report(signatures=(PREPARED, APPROVED))
    filing = store.add(*both)
    assert (filing.change, store.revisions("A")) == ("signed", [filing.revision])
    for copy in (report(signatures=(PREPARED,)), report(language="de"), report(signatures=(APPROVED,))):
        assert store.add(*copy).change == "unchanged"
    refuse(store, "lacks signatures.*QM-002", report(signatures=(PREPARED, signed("approved", "QM-003"))))
    assert store.pdf(store.find()[0]) == both[1]
    assert [(step.action, step.revision) for step in store.steps("A")] == [("added", 1), ("signed", 1)]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"part_number": "P-2"}, "part P-1"),
        ({"part_number": None, "part": "Cap"}, "part P-1"),
        ({"characteristics": (outcome(gage_id="G-2"),)}, "gage G-1"),
        ({"characteristics": (outcome(name="Depth", gage_id=None, gage_name="Caliper"),)}, "gage G-1"),
        ({"characteristics": (outcome(gage_id="G-2"), outcome(name="Depth"))}, "gage G-1"),
        ({"id": "a"}, "only in case"),
        ({"draft": True}, "draft"),
    ],
)
def test_what_is_refused_even_when_restoring(store, changes, cause):
    store.add(*report())
    store.add(*report("A", "2", part=None, part_number=None))
    refuse(store, cause, report(content="3", **changes), restore=True)


def test_names_may_be_corrected_and_characteristics_added(store):
    store.add(*report())
    outcomes = (outcome(gage_name="Bore gage"), outcome(name="Depth", gage_id="G-2"))
    assert store.add(*report("A", "2", part="Jet", characteristics=outcomes)).change == "revised"


def test_old_content_returns_only_on_request(store):
    store.add(*report())
    store.add(*report("A", "2"))
    refuse(store, "revision 1 .* superseded", report(signatures=(APPROVED,)))
    assert store.withdraw("A", "Wrong master", NOW) == store.revisions("A")[1]
    assert store.find() == []
    refuse(store, "revision 2 .* withdrawn", report("A", "2"))
    with pytest.raises(RefusedError, match="already withdrawn"):
        store.withdraw("A", "Again", NOW)
    store.add(*report(), restore=True)
    assert states(store) == [("1", "superseded"), ("2", "withdrawn"), ("1", "current")]


def test_a_replaced_limit_set_returns_only_on_request(store):
    store.add(*report())
    store.add(*report("A", "2", limits_version="2"))
    refuse(store, "version 1, was replaced", report("A", "3"))
    refuse(store, "version 1, was replaced", report("A", "3"), reevaluates="2")
    store.add(*report("A", "3"), restore=True)
    assert store.add(*report("A", "4")).revision.revision == 4


def test_withdrawing_needs_a_record_and_a_reason(store):
    store.add(*report())
    for id, reason, cause in (("B", "Why", "no record 'B'"), ("A", " ", "reason is empty")):
        with pytest.raises(InputError, match=cause):
            store.withdraw(id, reason, NOW)


def test_the_policy_demands_vouched_and_different_signers(store):
    store.set_policy(BOTH, NOW)
    refuse(store, "lacks the signature as 'approved'", report(signatures=(PREPARED,)))
    refuse(store, "does not trust", report(signatures=(PREPARED, signed("approved", "X", False))))
    refuse(store, "both as", report(signatures=(PREPARED, signed("approved"))))
    assert store.add(*report(signatures=(PREPARED, APPROVED))).revision.standing == "valid"
    store.set_policy(Policy(roles={"approved": ()}), NOW)
    refuse(store, "names no certificate", report("B", signatures=(APPROVED,)))
    assert store.find()[0].standing == "valid"


def test_a_reevaluation_awaits_its_approvals(store):
    store.add(*report())
    store.set_policy(BOTH, NOW)
    refuse(store, "while it was being re-evaluated", report("A", "2"), reevaluates="0")
    waiting = store.add(*report("A", "2"), reevaluates="1").revision
    assert (waiting.standing, waiting.missing_roles) == ("awaiting_approval", ("prepared", "approved"))
    assert store.add(*report("A", "2", language="de"), reevaluates="1").change == "unchanged"
    half = store.add(*report("A", "2", signatures=(PREPARED, signed("approved", "X", False)))).revision
    assert (half.standing, half.missing_roles) == ("awaiting_approval", ("approved",))
    done = store.add(*report("A", "2", signatures=(PREPARED, APPROVED))).revision
    assert (done.revision, done.standing, store.find()) == (2, "valid", [done])


def test_a_signature_counts_once_the_policy_names_it_and_then_stays(store):
    store.add(*report())
    store.set_policy(BOTH, NOW)
    store.add(*report("A", "2", signatures=(signed("prepared", vouched=False),)), reevaluates="1")
    assert store.add(*report("A", "2", signatures=(PREPARED,))).revision.missing_roles == ("approved",)
    later = report("A", "2", signatures=(signed("prepared", vouched=False), APPROVED))
    assert store.add(*later).revision.standing == "valid"


def test_a_study_to_be_repeated_stays_so_until_it_is(store):
    store.add(*report())
    assert store.add(*report("A", "2", draft=True), reevaluates="1").revision.standing == "to_be_repeated"
    assert store.add(*report("A", "3"), reevaluates="2").revision.standing == "valid"
    marked, head = store.mark_to_repeat("A", "New drawing", NOW), store.head
    assert (store.mark_to_repeat("A", "New drawing", NOW), store.head) == (marked, head)
    assert store.find() == [marked]
    assert store.add(*report("A", "3", signatures=(APPROVED,))).revision.standing == "to_be_repeated"
    assert store.add(*report("A", "4"), reevaluates="3").revision.standing == "to_be_repeated"
    assert store.add(*report("A", "5")).revision.standing == "valid"


def test_an_event_or_policy_is_entered_once(store):
    event = Event(gage="G-1", what="moved", date="2026-03-02")
    assert [store.note(event, NOW), store.note(event, NOW), store.events()] == [True, False, [event]]
    store.set_policy(BOTH, NOW)
    store.set_policy(BOTH, NOW)
    assert (store.policy, store.verify().entries) == (BOTH, 2)


@pytest.mark.parametrize(
    ("rival", "cause"),
    [
        (lambda other: other.withdraw("A", "Wrong master", NOW), "revised or withdrawn"),
        (lambda other: other.add(*report("A", "3")), "revised or withdrawn"),
        (lambda other: other.set_policy(BOTH, NOW), "policy changed"),
    ],
)
def test_the_rules_are_applied_again_after_losing_a_race(store, monkeypatch, rival, cause):
    store.add(*report())
    assert store.policy == Policy()

    def overtaken(*arguments):
        monkeypatch.undo()
        with Store(store.path) as other:
            rival(other)
        return Log.append(*arguments)

    monkeypatch.setattr(Log, "append", overtaken)
    with pytest.raises(RefusedError, match=cause):
        store.add(*report("A", "2"), reevaluates="1")
    assert (store.verify().faults, store.verify().entries) == ((), 2)
