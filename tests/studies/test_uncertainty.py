"""Expected figures are printed in VDA Volume 5 (2011), or calculated here by hand."""

import math
import random
from itertools import product

import pytest
import yaml

import msa_reports
from msa_reports.core.errors import InputError
from msa_reports.render.wording import Wording
from msa_reports.studies.kinds.uncertainty.analysis import real_cp
from msa_reports.studies.kinds.uncertainty.budget import student_factor
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.opening import open_study
from tests.conftest import EXAMPLES
from tests.pdfs import texts_of

MPE = {"mpe": 0.002}
FORM = {"name": "Form", "limit": 0.001}
STANDARD = {"value": 10, "certificate": {"uncertainty": 0.001, "k": 2}}
STANDARDS = {"certificate": STANDARD["certificate"]}


def table(header, rows):
    return {"readings": "\n".join([header, *(",".join(map(str, row)) for row in rows)])}


def typed(**values):
    return {"components": [{"name": name.lower(), "symbol": name, "u": u} for name, u in values.items()]}


@pytest.fixture
def write(tmp_path):
    def write(system=MPE, process=None, **changes):
        spec = {
            "kind": "uncertainty",
            "limits": "vda5-2011",
            "characteristic": {"name": "Length", "unit": "mm", "lower": 9.95, "upper": 10.05},
            "gage": {"resolution": 0.001},
            "system": system,
            "process": process,
        } | changes
        path = tmp_path / "study.yaml"
        path.write_text(yaml.safe_dump({k: v for k, v in spec.items() if v}, sort_keys=False), "utf-8")
        return path

    return write


@pytest.fixture
def check(write):
    return lambda *args, **changes: msa_reports.check(write(*args, **changes))[0]


def said(result, name):
    return [one["text"] for one in result.findings if one["code"] == f"uncertainty.{name}"]


def test_the_system_alone_is_never_a_capable_process(check, write, tmp_path):
    result = check()
    assert result.verdict == "not_rated"
    assert {one["figure"]: one["verdict"] for one in result.criteria}["q_ms"] == "capable"
    assert said(result, "system_alone")
    lenient = tmp_path / "limits.yaml"
    rules = {"uncertainty": {"criteria": {"q_mp": {"capable": 30, "optional": True}}}}
    lenient.write_text(yaml.safe_dump({"name": "own", "version": 1, "extends": "vda5-2011", "kinds": rules}))
    assert msa_reports.check(write(), limits=lenient)[0].verdict == "not_rated"


@pytest.mark.parametrize(("u", "verdict"), [(0.00375, "capable"), (0.003751, "not_capable")])
def test_limit_of_the_system(check, u, verdict):
    assert check(typed(CAL=0, EVR=u), typed(EVO=0)).verdict == verdict


@pytest.mark.parametrize(("u", "verdict"), [(0.0075, "capable"), (0.007501, "not_capable")])
def test_limit_of_the_process(check, u, verdict):
    assert check(typed(CAL=0, EVR=0), typed(EVO=u)).verdict == verdict


@pytest.mark.parametrize(("count", "u_mp", "counted"), [(1, 1.88, "EVO"), (3, 1.65, "EVO"), (5, 1.64, "RE")])
def test_averaging_of_annex_c(check, count, u_mp, counted):
    """The annex prints 1.66, since it rounds 1.1 / √3 up to 0.64 first."""
    process = typed(EVO=1.1, AV=1.3) | {"averaged": count}
    figures = check(typed(CAL=0.8, EVR=0.9), process, gage={"resolution": 0.6 * math.sqrt(12)}).figures
    assert figures["u_mp"] == pytest.approx(u_mp, abs=0.006)
    assert {row["symbol"] for row in figures["budget"] if row["rank"]} == {"CAL", "AV", counted}


def test_factors_of_annex_d():
    printed = {1: 13.97, 2: 4.53, 5: 2.65, 12: 2.23, 24: 2.11}
    assert {df: round(student_factor(2, df), 2) for df in printed} == printed


def test_few_readings_take_the_factor_from_t(check):
    system = {"data": [10.001, 10.002, 10.000, 10.001, 10.003, 10.001]}
    figures = check(system, {"components": [FORM]}, standard=STANDARD).figures
    assert (round(figures["k_ms"], 2), round(figures["k_mp"], 2)) == (2.65, 2.65)
    assert figures["q_ms"] == pytest.approx(2 * 2.6487 * figures["u_ms"] / 0.1 * 100, rel=1e-4)


@pytest.mark.parametrize(
    ("given", "u"),
    [
        ({"limit": 0.006}, 0.0034641),
        ({"limit": 0.006, "distribution": "normal"}, 0.003),
        ({"limit": 0.006, "distribution": "triangular"}, 0.0024495),
        ({"limit": 0.006, "distribution": "u-shaped"}, 0.0042426),
        ({"certificate": {"uncertainty": 0.006, "k": 3}}, 0.002),
    ],
)
def test_type_b(check, given, u):
    figures = check(process={"components": [{"name": "Force", **given}]}).figures
    assert figures["u_rest"] == pytest.approx(u, rel=1e-4)


@pytest.mark.parametrize(
    ("given", "micrometres"),
    [
        ({"model": "corrected", "part": 35, "standard": 35}, 4.8),  # Table B.1
        ({"model": "corrected", "part": 20, "standard": 20}, 2.7),
        ({"model": "uncorrected", "maximum": 25}, 5.1),  # Table B.2
        ({"model": "uncorrected", "maximum": 15}, 5.1),
        ({"model": "setting", "part": 25, "standard": 22}, 5.6),  # (12 - 2.3) / √3
    ],
)
def test_temperature_of_aluminium_against_steel(check, given, micrometres):
    model = {"length": 100, "alpha_part": 24e-6, "alpha_standard": 11.5e-6, **given}
    figures = check(process={"components": [{"name": "Heat", "temperature": model}]}).figures
    assert round(1000 * figures["u_t"], 1) == micrometres


def test_real_cp_of_table_6():
    printed = {(1.33, 40): 2.21, (1.67, 10): 1.72, (1.0, 50): 1.51, (2.0, 30): 4.59}
    assert {(cp, q): round(real_cp(cp, q / 400), 2) for cp, q in printed} == printed
    assert not isinstance(real_cp(1.67, 40 / 400), float)


def test_zones_and_classes(check):
    system, process = typed(CAL=0.003, EVR=0), typed(EVO=0.004)
    result = check(system, process | {"class_width": 0.02})
    names = ("nonconformance_lower", "conformance_lower", "conformance_upper", "nonconformance_upper")
    assert [result.figures[name] for name in names] == pytest.approx([9.94, 9.96, 10.04, 10.06])
    assert (result.figures["adjacent_classes"], result.verdict) == (2, "capable")
    narrow = check(system, process | {"class_width": 0.019})
    assert (narrow.figures["adjacent_classes"], narrow.verdict) == (3, "not_capable")
    assert check(system, typed(EVO=0.03)).figures["conformance_lower"] is None


def test_one_limit_has_a_zone_but_no_ratio(check):
    result = check(typed(CAL=0.003, EVR=0), typed(EVO=0.004), characteristic={"upper": 10})
    assert (result.verdict, result.figures["q_mp"]) == ("not_rated", None)
    assert result.figures["conformance_upper"] == pytest.approx(9.99)
    assert "conformance_lower" not in result.figures


def test_advice_names_the_target(check):
    result = check(typed(CAL=0.003, EVR=0), typed(EVO=0.009))
    assert "0.00687" in said(result, "advice.reduce")[0]  # √(0.0075² - 0.003²)
    assert "mean of 2" in said(result, "advice.average")[0]
    assert said(check(typed(CAL=0, EVR=0.008), typed(EVO=0.009)), "advice.reduce_several")


def test_a_gage_that_hardly_responds_does_not_pass_by_regression(check):
    rows = [(x, round(10 + (x - 10) / 20 + e, 4)) for x in (9.9, 10, 10.1) for e in (0, 0.001) * 5]
    system = {"data": table("reference,value", rows), "analysis": "regression"}
    result = check(system, {"components": [FORM]}, standard=STANDARDS)
    assert result.figures["q_ms"] < 15
    assert result.verdict == "not_rated"


def test_large_readings_keep_their_digits(check):
    rows = [(10**12 + x, f"{10**12 + x}.{digit}") for x in (0, 1, 2) for digit in (3, 4, 5)]
    system = {"data": table("reference,value", rows)}
    figures = check(system, standard=STANDARDS).figures
    assert (figures["u_evr"], figures["u_bi"]) == pytest.approx((0.1, 0.4 / math.sqrt(3)))
    assert check(system | {"analysis": "regression"}, standard=STANDARDS).figures["slope"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("role", "figure"), [("appraiser", "u_av"), ("gage", "u_gv"), ("period", "u_stab"), ("position", "u_obj")]
)
def test_each_factor_has_its_component(check, role, figure):
    """Mean squares: 48 for the factor, and 12 / 8 for the error with the pooled interaction."""
    rows = [(p, level, 10 * p + 4 * level + e) for p, level, e in product((1, 2, 3), (1, 2), (-1, 1))]
    figures = check(process={"data": table(f"part,{role},value", rows)}).figures
    assert (figures["u_evo"] ** 2, figures[figure] ** 2) == pytest.approx((1.5, (48 - 1.5) / 6))


def test_cited_studies_give_the_published_budget(check):
    """Procedure 1 has the readings of 5.2.2.1; the AIAG study has EV 0.19993 and AV 0.22684."""
    system = {"studies": [{"from": str(EXAMPLES / "procedure-1" / "study.yaml")}]}
    figures = check(system).figures
    assert (figures["u_evr"], figures["u_bi"]) == pytest.approx((0.000995, 0.000635), abs=5e-7)
    figures = check(process={"study": {"from": str(EXAMPLES / "procedure-2" / "study.yaml")}}).figures
    assert (figures["u_evo"], figures["u_av"]) == pytest.approx((0.19993, 0.22684), abs=5e-6)
    with pytest.raises(InputError, match="cited twice"):
        check({"studies": [dict(system["studies"][0]) for _ in range(2)]})


PARTS = table("part,appraiser,value", [(p, a, 10 + p + e) for p, a, e in product((1, 2), "AB", (0, 0.1))])
HEAT = {"model": "uncorrected", "length": 10, "maximum": 25, "alpha_part": 1e-5, "alpha_standard": 1e-5}


@pytest.mark.parametrize(
    ("system", "process", "cause", "text"),
    [
        (MPE, {"components": [{"name": "Form", "limit": -1}]}, "negative", "limit: -1"),
        (MPE, {"components": [FORM | {"u": 1}]}, "either", "name: Form"),
        (MPE, {"components": [FORM, FORM | {"name": "form"}]}, "listed twice", "name: form"),
        (MPE, {"data": PARTS, **typed(AV=1)}, "u_AV twice", "name: av"),
        (MPE, {"data": PARTS, "components": [{"name": "Repeatability", "u": 1}]}, "u_EVO twice", "Repeat"),
        (MPE | typed(BI=1), None, "u_BI twice", "name: bi"),
        (MPE | typed(RE=1), None, "u_RE twice", "name: re"),
        (MPE | typed(AV=1), None, "belongs to the process", "name: av"),
        ({"data": [10, 10.1]} | typed(CAL=1), None, "u_CAL twice", "name: cal"),
        ({"data": [10, 10.1]} | typed(EVR=1), None, "u_EVR twice", "name: evr"),
        ({"data": [10, 10.1]} | MPE, None, "twice", "system"),
        ({"data": [10, 10.1], "analysis": "regression"}, None, "three standards", "analysis"),
        ({"components": [FORM]}, None, "no repeatability", "system"),
        (MPE, {"averaged": 2}, "adds nothing", "process"),
        (MPE, {"components": [{"name": n, "temperature": dict(HEAT)} for n in "ab"]}, "twice", "name: b"),
        (MPE, {"components": [{"name": "a", "temperature": HEAT | {"alpha_part": 11}}]}, "impossible", "11"),
        (MPE, {"components": [{"name": "a", "temperature": HEAT | {"part": 1}}]}, "not use", "temperature"),
    ],
)
def test_impossible_input_names_its_line(write, system, process, cause, text):
    path = write(system, process, standard=STANDARD)
    with pytest.raises(InputError, match=cause) as raised:
        msa_reports.check(path)
    assert text in path.read_text("utf-8").splitlines()[raised.value.problems[0].line - 1]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"system": {"data": [10, 10.1]}, "standard": {"value": 10}}, "no calibration uncertainty"),
        ({"system": {"data": [10, 10.1]}, "standard": STANDARDS}, "no reference value"),
        ({"system": {"data": table("reference,value", [(9, 9), (9, 8)])}, "standard": STANDARD}, "value 9"),
        ({"process": {"data": table("part,value", [(1, 9), (2, 8)])}}, "repeated reading"),
        ({"process": {"data": table("part,trial,value", [(1, 1, 9), (1, 1, 8)])}}, "line"),
        ({"data": [10, 10.1]}, "Move it"),
        ({"characteristic": None, "characteristics": [{"name": "a"}, {"name": "b"}]}, "one characteristic"),
    ],
)
def test_unusable_studies(check, changes, cause):
    with pytest.raises(InputError, match=cause):
        check(**changes)


def test_an_mpe_needs_its_proof(check):
    assert any("maximum permissible" in text for text in check().missing)


def test_arbitrary_small_data_give_figures_or_an_error(write):
    draw, evaluated = random.Random(5), 0
    for _ in range(60):
        roles = ["part", *draw.sample(["appraiser", "gage", "position"], draw.randint(0, 2))]
        steps, kept = draw.choice([0, 1, 9]), draw.choice([1, 1, 0.7])
        cells = product(*(range(1, draw.randint(2, 4)) for _ in (*roles, "trial")))
        rows = [(*cell[:-1], 10 + draw.randint(0, steps) / 1000) for cell in cells if draw.random() < kept]
        references = [(x, x + draw.randint(0, steps)) for x in range(draw.randint(1, 4)) for _ in range(2)]
        limits = draw.choice([{"lower": 9, "upper": 11}, {"upper": 11}, {"natural_lower": 0, "upper": 1}, {}])
        system = {"data": table("reference,value", references)}
        system["analysis"] = draw.choice(["largest", "largest", "regression"])
        process = {"data": table(",".join([*roles, "value"]), rows), "observed_cp": 1.3}
        try:
            study = open_study(write(system, process, standard=STANDARDS, characteristic=limits), None).study
            (result,) = evaluate(study)
        except InputError:
            continue
        evaluated += 1
        assert result.figures["u_mp"] >= result.figures["u_ms"] > 0
        assert sum(row["percent_mp"] or 0 for row in result.figures["budget"]) == pytest.approx(100)
        assert study.kind.present(study.subjects[0], result.figures, Wording())["charts"]
    assert evaluated > 15


@pytest.mark.slow
def test_the_form_of_a_system_alone(write, tmp_path):
    (built,) = msa_reports.build(write(), out=tmp_path / "out")
    first = texts_of(built.path)[0]
    assert "Measurement process not rated" in first
    assert "2nd edition 2011" in first
    assert "proves conformance" not in first


def test_a_typing_error_is_found_without_a_reference_column(check):
    values = [f"{10 + step / 1000:.3f}" for step in (0, 1, -1, 2, 0) * 5]
    values[6] = "100.01"
    result = check({"data": table("value", zip(values))}, standard=STANDARD)
    (found,) = [one["text"] for one in result.findings if one["code"].startswith("plausibility.typing_error")]
    assert "10.001" in found


def test_a_gage_that_reads_all_parts_alike_is_not_rated(check):
    def process(reading):
        return {"data": table("part,value", [(part, reading(part)) for part in range(5) for _ in range(6)])}

    assert check(MPE, process(lambda part: 10)).verdict == "not_rated"
    assert check(MPE, process(lambda part: f"10.00{part}")).verdict == "capable"


def test_the_resolution_stands_in_for_equal_readings_of_a_standard(check):
    result = check({"data": table("value", [(10,)] * 25)}, standard=STANDARD)
    assert result.figures["u_ms"] == pytest.approx(math.hypot(0.0005, 0.001 / math.sqrt(12)))
    assert "standard 10 are equal" in said(result, "equal_standard")[0]
