"""Each way in which a row could be called covered without proof.

`tests/archives.py` gives the verdicts of procedure 1. Procedure 3 is capable at the tolerance 2 of its
example, which is used here.
"""

import shutil
from datetime import UTC, datetime

import pytest
import yaml

import msa_reports
from msa_reports.archive.store import Store
from msa_reports.loading.limit_sets import load_limits
from msa_reports.workflows.dossier.api import dossier
from tests.archives import quick_pdf, write_spec
from tests.conftest import EXAMPLES

BORE = {"name": "Bore", "number": "1", "unit": "mm", "lower": "5", "upper": "7.00"}
NARROW = BORE | {"lower": "5.988", "upper": "6.012"}
ROW = "0433-171,1,G-1,,5.0,7"


class Plant:
    def __init__(self, folder):
        self.folder, self.count = folder, 0
        self.archive = msa_reports.Archive(folder / "records", create=True)

    def file(self, base, day=10, characteristic=BORE, gage="G-1", scatter=False, **changes):
        """Files a study of October 2026. `scatter` makes one reading 3 mm too large."""
        self.count += 1
        path = write_spec(self.folder, self.count, base=base, measured=f"2026-10-{day:02}", **changes)
        spec = yaml.load(path.read_bytes(), yaml.BaseLoader)
        spec["identification"]["part_number"], spec["gage"]["id"] = "0433-171", gage
        if "characteristics" not in spec:
            spec["characteristic"] = characteristic
        path.write_text(yaml.safe_dump(spec), encoding="utf-8")
        if scatter:
            data = path.with_name("readings.csv")
            *lines, last = data.read_text().splitlines()
            *labels, value = last.split(",")
            data.write_text("\n".join([*lines, ",".join([*labels, f"{float(value) + 3:.3f}"])]))
        return self.add(path, spec["id"])

    def example(self, name, **changes):
        shutil.copytree(EXAMPLES / "common", self.folder / "common", dirs_exist_ok=True)
        path = shutil.copytree(EXAMPLES / name, self.folder / name) / "study.yaml"
        spec = yaml.load(path.read_bytes(), yaml.BaseLoader) | changes
        path.write_text(yaml.safe_dump(spec), encoding="utf-8")
        self.add(path, spec["id"])
        own = spec["characteristic"]
        return f"{spec['identification']['part_number']},{own['name']},{spec['gage']['id']}"

    def add(self, spec, id):
        spec.with_suffix(".pdf").write_bytes(quick_pdf(spec))
        self.archive.add(spec.with_suffix(".pdf"))
        return id

    def pair(self, **changes):
        return self.file("procedure-1", **changes), self.file("procedure-3", **changes)

    def limits(self, text, extends="booklet10-2019"):
        path = self.folder / "limits.yaml"
        path.write_text(f"name: Own\nversion: 1\nextends: {extends}\n{text}")
        return path

    def row(self, row=ROW, header="part_number,characteristic,gage,class,lower,upper", **options):
        plan = self.folder / "plan.csv"
        plan.write_text(f"{header}\n{row}\n")
        found = dossier(self.folder / "records", plan=plan, **{"date": "2026-12-01", **options}).rows[0]
        return found.status, " ".join(found.reasons)


@pytest.fixture
def plant(tmp_path):
    return Plant(tmp_path)


def is_(found, status, reason=""):
    assert found[0] == status, found
    assert reason in found[1]


def test_procedure_1_needs_2_or_3(plant):
    plant.file("procedure-1")
    is_(plant.row(), "incomplete", "Still required: Procedure 2 or Procedure 3")
    plant.file("procedure-3")
    assert plant.row() == ("covered", "")
    assert plant.row(" 0433-171,bore,g-1")[0] == "covered"
    is_(plant.row("0433-171,1,G-1,attribute"), "incomplete", "Procedure 6 or Procedure 7")


def test_near_misses_are_explained_and_not_taken(plant):
    plant.pair()
    is_(plant.row("433171,1,G-1"), "missing", "part number 0433-171, which is spelt differently")
    is_(plant.row("0433-171,01,G-1"), "missing", "similar characteristic: 1 Bore")
    is_(plant.row("0433-171,1,G1"), "missing", "the gage G-1, which is written differently")
    is_(plant.row("0433-171,1,G-2"), "missing", "another gage do not count: R-001, R-002")
    is_(plant.row("0433-171,1,"), "missing", "names no gage")


def test_another_tolerance_or_unit_does_not_count(plant):
    plant.pair()
    is_(plant.row("0433-171,1,G-1,,5,7.01"), "missing", "5 to 7.00 mm, and not 5 to 7.01")
    is_(plant.row("0433-171,1,G-1,,,7"), "missing", "not at most 7")
    is_(plant.row("0433-171,1,G-1,,5 in,7 in"), "missing", "not 5 to 7 in")


def test_without_limits_in_the_plan_the_studies_must_agree(plant):
    plant.file("procedure-1", characteristic=BORE | {"upper": "7.5"})
    plant.file("procedure-3")
    is_(plant.row("0433-171,1,G-1"), "incomplete", "different tolerances")


def test_withdrawn_and_superseded_records_do_not_count(plant):
    first, second = plant.pair()
    plant.archive.withdraw(second, reason="Wrong parts")
    is_(plant.row(), "incomplete", "it was withdrawn")
    plant.file("procedure-1", id=first, scatter=True)
    is_(plant.row(), "not_capable", "Cgk")


def test_a_newer_failure_is_not_hidden_even_under_another_spelling(plant):
    plant.pair()
    plant.file("procedure-1", 12, {k: v for k, v in BORE.items() if k != "number"}, scatter=True)
    is_(plant.row(), "not_capable", "R-001 (Procedure 1) is older than R-003")
    is_(plant.row(date="2026-10-11"), "covered", "after the date of the dossier")
    is_(plant.row(date="2026-10-09"), "missing")
    plant.file("procedure-1", 12)
    is_(plant.row(), "not_capable", "no newer and no worse")
    plant.file("procedure-1", 13)
    is_(plant.row(), "covered", "R-003 (Procedure 1) was not capable")


def test_a_failure_that_does_not_count_leaves_a_doubt(plant):
    plant.pair()
    plant.file("procedure-1", 12, NARROW)
    is_(plant.row(), "incomplete", "R-003 (Procedure 1) may show that the gage is not capable")


def test_a_failing_stability_study_decides(plant):
    plant.pair()
    plant.file("stability", 5, scatter=True)
    is_(plant.row(), "not_capable", "R-003 (Procedure 5) is not capable")
    is_(plant.row(limits=plant.limits("kinds: {stability: null}")), "incomplete", "may show")


def test_records_are_judged_under_the_given_set(plant):
    plant.pair()
    stricter = plant.limits("criteria: {cgk: {capable: 100, conditional: 1}}")
    is_(plant.row(limits=stricter), "conditional", "while its report prints capable under booklet10-2019")
    larger = plant.limits("kinds: {type3: {design: {parts: 99}}}")
    is_(plant.row(limits=larger), "incomplete", "it is a draft")


def test_a_record_that_awaits_approval_does_not_count(plant):
    plant.pair()
    (plant.folder / "own.pem").write_bytes(msa_reports.certificate())
    plant.archive.policy(roles={"approved": [plant.folder / "own.pem"]})
    plant.archive.reevaluate(limits=plant.limits("criteria: {cg: {capable: 1.5}}"), kind="type1", apply=True)
    is_(plant.row(), "incomplete", "awaits the signatures approved")


def test_overdue(plant):
    plant.pair()
    yearly = plant.limits("review_months: 12")
    is_(plant.row(limits=yearly, date="2027-10-09"), "covered")
    is_(plant.row(limits=yearly, date="2027-10-10"), "overdue", "12-month review interval ran out")
    plant.archive.event("G-1", "repaired", date="2026-11-02")
    is_(plant.row(date="2026-11-01"), "covered")
    is_(plant.row(), "overdue", "was repaired")


def test_a_one_sided_procedure_1_counts_with_its_acceptance_limit(plant):
    """7 + (6.0009 - 6.002) - 4 * 0.000995 - 0.0002 = 6.9947, rounded down."""
    plant.file("procedure-1", characteristic={k: v for k, v in BORE.items() if k != "lower"})
    only = plant.limits("required_studies: {classes: {variable: [[type1]]}}")
    is_(plant.row("0433-171,1,G-1,,,7", limits=only), "covered", "accepted up to 6.994")
    bias = plant.limits(
        "required_studies: {classes: {variable: [[type1]]}}\ncriteria: {bias_p: {capable: 0.05}}"
    )
    is_(plant.row("0433-171,1,G-1,,,7", limits=bias), "not_capable")


def test_a_name_of_two_characteristics_is_ambiguous(plant):
    plant.pair()
    plant.file("procedure-1", characteristic=BORE | {"number": "2"})
    is_(plant.row("0433-171,Bore,G-1"), "incomplete", "fits several characteristics: 1 Bore, 2 Bore")
    is_(plant.row(), "covered")


def test_one_unnumbered_study_does_not_serve_two_numbers(plant):
    plant.pair(characteristic={k: v for k, v in BORE.items() if k != "number"})
    header = "part number,char no,characteristic,gage"
    is_(plant.row("0433-171,1,Bore,G-1", header), "covered")
    is_(plant.row("0433-171,1,Bore,G-1\n0433-171,2,Bore,G-1", header), "missing", "it has no number")


def test_a_record_of_several_characteristics_matches_by_characteristic(plant):
    plant.file("several-characteristics")
    only = plant.limits("required_studies: {classes: {variable: [[type2]]}}")
    expected = {"capable": "covered", "conditional": "conditional"}
    results = msa_reports.check(EXAMPLES / "several-characteristics")
    assert len({one.verdict for one in results}) == 2
    for one in results:
        is_(plant.row(f"0433-171,{one.characteristic},G-1", limits=only), expected[one.verdict])


def test_bowkers_test_alone_is_no_proof(plant):
    row = plant.example("agreement-vda5")
    lenient = plant.limits("kinds: {agreement: {criteria: {bowker_p: {capable: 0}}}}", "vda5-2011")
    is_(plant.row(row, limits=lenient), "incomplete", "is no proof")


def test_a_budget_counts_where_q_mp_is_judged(plant):
    row = plant.example("uncertainty")
    is_(plant.row(row, limits="vda5-2011"), "covered")
    without = plant.limits("kinds: {uncertainty: {criteria: {q_mp: null}}}", "vda5-2011")
    is_(plant.row(row, limits=without), "incomplete", "is no proof")
    is_(plant.row(row), "covered", "under its own limit set, vda5-2011")
    is_(plant.row(row, limits="booklet10-2019"), "incomplete", "no criterion for q_mp")
    is_(plant.row(row, limits=plant.limits("criteria: {q_mp: {capable: 30}}")), "covered")
    is_(plant.row(row, limits=plant.limits("criteria: {q_mp: {capable: 1}}")), "not_capable")


def test_a_failed_budget_is_not_hidden_by_a_set_without_q_mp(plant):
    plant.pair()
    strict = plant.limits("criteria: {q_mp: {capable: 0.001}}", "vda5-2011")
    own = yaml.load((EXAMPLES / "uncertainty" / "study.yaml").read_bytes(), yaml.BaseLoader)
    plant.example(
        "uncertainty",
        limits=str(strict),
        characteristic=BORE,
        gage=own["gage"] | {"id": "G-1"},
        identification=own["identification"] | {"part_number": "0433-171"},
    )
    is_(plant.row(), "not_capable")
    is_(plant.row(limits="booklet10-2019"), "incomplete", "may show that the gage is not capable")


def test_a_budget_falls_with_a_study_that_it_cites(plant):
    first = plant.example("procedure-1")
    shutil.copytree(EXAMPLES, plant.folder, dirs_exist_ok=True)
    plant.add(plant.folder / "uncertainty-cited" / "study.yaml", "")
    is_(plant.row(first, limits="vda5-2011"), "covered")
    plant.archive.withdraw("MSA-2026-001", reason="The standard failed its calibration")
    is_(plant.row(first, limits="vda5-2011"), "missing", "it rests on MSA-2026-001")
    assert due_codes(plant) == ["due.cites_withdrawn"]


def due_codes(plant):
    return [reason["code"] for item in plant.archive.due(kind="uncertainty") for reason in item.reasons]


@pytest.mark.parametrize("cited_is_filed", [True, False])
def test_a_budget_falls_with_the_readings_that_it_cites(plant, cited_is_filed):
    first = plant.example("procedure-1")
    spec = plant.folder / "procedure-1" / "study.yaml"
    if cited_is_filed:
        shutil.copytree(EXAMPLES / "uncertainty-cited", plant.folder / "uncertainty-cited")
    else:
        shutil.copytree(EXAMPLES, plant.folder, dirs_exist_ok=True)
        spec.write_text(spec.read_text().replace("part: ", "part: Unfiled "))
    for name in ("procedure-2", "procedure-3"):
        shutil.copytree(EXAMPLES / name, plant.folder / name, dirs_exist_ok=True)
    plant.add(plant.folder / "uncertainty-cited" / "study.yaml", "")
    stricter = plant.limits("criteria: {cgk: {capable: 1.4}}")
    spec.with_suffix(".pdf").write_bytes(quick_pdf(spec, load_limits(str(stricter))))
    plant.archive.add(spec.with_suffix(".pdf"))
    is_(plant.row(first, limits="vda5-2011"), "covered")
    assert due_codes(plant) == []
    data = spec.with_name("readings.csv")
    data.write_text(data.read_text().replace("6.001", "6.002", 1))
    spec.with_suffix(".pdf").write_bytes(quick_pdf(spec))
    plant.archive.add(spec.with_suffix(".pdf"), restore=True)
    is_(
        plant.row(first, limits="vda5-2011"), "incomplete", "readings of MSA-2026-001 that have been replaced"
    )
    assert due_codes(plant) == ["due.cites_revised"]


def test_a_record_that_is_to_be_repeated_does_not_count(plant):
    first, _ = plant.pair()
    with Store(plant.folder / "records") as store:
        store.mark_to_repeat(first, "The tolerance changed", datetime.now(UTC))
    is_(plant.row(), "incomplete", f"{first} (Procedure 1) does not count: it is to be repeated")


def test_limits_as_a_drawing_writes_them(plant):
    plant.pair()
    header = "part_number,characteristic,gage,limits"
    assert plant.row("0433-171,1,G-1,6 ± 1", header) == ("covered", "")
    is_(plant.row("0433-171,1,G-1,6 +1/-0.5", header), "missing", "and not 5.5 to 7")
    is_(plant.row("0433-171,1,G-1,6 H7", header), "covered", '"6 H7" was not understood')


def test_only_a_variable_row_is_expected_to_have_limits(plant):
    plant.pair()
    attribute = plant.example("agreement")
    for row, warned in ((attribute, False), ("0433-171,1,G-1", True)):
        plant.row(row)
        warnings = dossier(plant.folder / "records", plan=plant.folder / "plan.csv").warnings
        assert any("gives no limits" in text for text in warnings) == warned


def test_an_assessment_is_only_mentioned(plant):
    is_(plant.row(plant.example("assessment")), "missing", "does not take it as proof")


def test_a_class_of_your_own(plant, run):
    plant.pair()
    own = plant.limits("required_studies: {classes: {critical: [[type1, type3, stability]]}}")
    is_(plant.row("0433-171,1,G-1,Critical", limits=own), "incomplete", "Still required: Procedure 5.")
    with pytest.raises(msa_reports.InputError, match="Did you mean 'critical'"):
        plant.row("0433-171,1,G-1,critcal", limits=own)
    assert (
        "class critical: from none to stability + type1 + type3"
        in run("limits", "diff", "booklet10-2019", own)[1]
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("classes: {variable: [type1, type2]}", "list of alternatives"),
        ("classes: {variable: [[]]}", "list of alternatives"),
        ("classes: {variable: [[assessment]]}", "unknown kind of proof 'assessment'"),
        ("must_pass: [stabilty]", "Did you mean 'stability'"),
        ("decided_by: {agreement: [cg]}", "unknown figure 'cg'"),
    ],
)
def test_mistakes_in_the_required_studies(plant, text, cause):
    with pytest.raises(msa_reports.InputError, match=cause):
        plant.row(limits=plant.limits(f"required_studies: {{{text}}}"))
