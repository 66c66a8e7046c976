"""Builds the subjects of the gage R&R tests without the loader."""

import csv

from msa_reports.core.tables import Table
from msa_reports.limits.criteria import Criterion
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds import type2, type3
from msa_reports.studies.spec import Characteristic, Gage, Spec
from tests.conftest import CASES

KINDS = {"type2": type2.KIND, "type3": type3.KIND}
CONVENTIONS = {
    "analysis": "anova",
    "intervals": "mls",
    "confidence": "0.95",
    "basis": "tolerance",
    "spread": "6",
    "ndc": "round",
    "ndc_advised": "5",
    "one_sided_basis": "total",
    "chart_sigmas": "3",
    "missing_share_max": "0.25",
}
CROSSED = {"pooling_alpha": "0.05", "appraiser_effects": "random", "emp_classes": ["0.8", "0.5", "0.2"]}
CRITERIA = {"grr_percent": Criterion(capable=10, conditional=30), "resolution_percent": Criterion(capable=5)}


def published(case):
    """The rows of a published example; its `expected.json` names the source."""
    path = CASES / case / "readings.csv"
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def aiag():
    """The AIAG data as in Bosch Booklet 10 (2019), D.2: ten parts, then three trials, then A to C."""
    rows = published("type2-anova-pooled")
    return sorted(rows, key=lambda row: (row["appraiser"], row["trial"], int(row["part"])))


def rows_of(values):
    """Rows from readings by part, appraiser and trial."""
    return [
        {"part": str(i + 1), "appraiser": chr(ord("A") + j), "trial": str(t + 1), "value": str(value)}
        for i, part in enumerate(values)
        for j, cell in enumerate(part)
        for t, value in enumerate(cell)
    ]


def subject(rows, kind="type2", *, limits=None, resolution=None, criteria=CRITERIA, exclude=None, **method):
    columns = {role: tuple(row[role] for row in rows) for role in rows[0]}
    excluded = {i: "dropped" for i, row in enumerate(rows) if exclude and exclude(row)}
    table = Table(columns, ("readings.csv",) * len(rows), tuple(range(2, len(rows) + 2)), excluded)
    conventions = CONVENTIONS | (CROSSED if kind == "type2" else {}) | method
    return Subject(
        spec=Spec(kind=kind),
        characteristic=Characteristic(unit="mm", **({"lower": -4, "upper": 4} if limits is None else limits)),
        gage=Gage(resolution=resolution),
        standards=(),
        method=KINDS[kind].method(**conventions),
        criteria=criteria,
        tables={"data": table},
    )


def analysed(rows, kind="type2", **options):
    return KINDS[kind].analyse(subject(rows, kind, **options))


def findings(analysis):
    stated = (finding for finding in analysis.findings if finding.severity != "advice")
    return {finding.key.removeprefix("gage_rr.finding."): finding for finding in stated}
