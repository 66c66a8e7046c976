import random
import re

import pytest

import msa_reports
from msa_reports.core.errors import InputError
from msa_reports.core.verdicts import Verdict
from msa_reports.record.model import Presentation
from msa_reports.render.html import filled
from msa_reports.render.look import Look
from msa_reports.render.report_view import Report
from msa_reports.render.wording import Wording
from msa_reports.workflows.archive_api import Archive
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.opening import open_study
from tests.pdfs import texts_of


@pytest.fixture
def study(write_study):
    """Columns whose names begin with Zero hold zeros, and those with Gap lack one reading."""

    def write(*names, **keys):
        characteristics = [{"name": name, "lower": "9", "upper": "11"} for name in names]
        path = write_study(base="procedure-3", characteristic=None, characteristics=characteristics, **keys)
        chance, rows = random.Random(1), [",".join(["part", *names])]
        for row in range(50):
            good = f"{9.2 + row // 2 * 0.06 + chance.gauss(0, 0.005):.3f}"
            cells = {"Zer": "0.000", "Gap": "" if row >= 7 and row % 2 else good}
            rows.append(",".join([str(row // 2 + 1), *(cells.get(name[:3], good) for name in names)]))
        (path.parent / "readings.csv").write_text("\n".join(rows))
        return path

    return write


def test_the_others_are_still_evaluated(study):
    zero, good, gap = msa_reports.check(study("Zero", "Good", "Gap"))
    assert [one.verdict for one in (zero, good, gap)] == ["not_rated", "capable", "not_rated"]
    assert zero.reasons == ["Not evaluable: all readings are zero."]
    assert "part 4" in gap.reasons[0] and "(readings.csv, line 9)" in gap.reasons[0]
    assert zero.figures == gap.figures == {}
    assert all(one["value"] is None for one in zero.criteria)


@pytest.mark.parametrize("names", [("Gap",), ("Gap", "Zero"), ("Zero 1", "Zero 2")])
def test_a_study_with_nothing_to_evaluate_is_an_error(study, names):
    with pytest.raises(InputError, match=r"readings\.csv"):
        msa_reports.check(study(*names))


def test_it_is_printed_verified_and_archived_as_not_rated(study, tmp_path):
    path = study("Zero", "Gap", "Good")
    (built,) = msa_reports.build(
        path, out=tmp_path / "out", sign=True, archive=Archive(tmp_path / "a", create=True).path
    )
    assert (built.verdict, built.revision) == (Verdict.NOT_RATED, 1)
    summary, short, *rest = texts_of(built.path)
    assert "2 not rated" in summary and "are zero" in summary
    assert short.count("Not evaluable") == 2
    assert "Formulas" in " ".join(rest)
    assert msa_reports.verify(built.path)[0].ok
    assert [one.verdict for one in msa_reports.check(built.path)] == ["not_rated", "not_rated", "capable"]


def test_summary_columns_stay_under_their_criteria(write_study, tmp_path):
    common = {"column": "value", "lower": "5.25", "upper": "6.75"}
    characteristics = [
        {"name": "Pins", "method": {"analysis": "type1"}, **common},
        {"name": "Line", "method": {"analysis": "regression"}, **common},
    ]
    path = write_study(base="linearity-regression", characteristic=None, characteristics=characteristics)
    look, loaded = Look(), open_study(path, None).study
    record = record_of(loaded, Presentation())
    html = filled("linearity.html.j2", look, report=Report(loaded, record, Wording()), fonts=())
    table = html[html.index("figures criteria") :].partition("</table>")[0]
    header, *rows = (re.findall(r"<t[hd](?: [^>]*)?>(.*?)</t[hd]>", row) for row in table.split("<tr>")[1:])
    pins, line = ({one.figure for one in result.criteria} for result in record.results)
    assert pins != line
    assert len(header) == 5 + len(pins | line)
    for row, result in zip(sorted(rows), record.results, strict=True):
        filled_in = {name.partition("<")[0] for name, cell in zip(header, row, strict=True) if cell}
        named = {figure for figure in pins | line if Wording()(f"figure.{figure}") in filled_in}
        assert named == {one.figure for one in result.criteria}
