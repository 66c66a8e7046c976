"""Each example can be worded in German. No page is laid out."""

import re
from dataclasses import fields, is_dataclass
from pathlib import Path

import pytest

from msa_reports.render.catalogues import catalogue
from msa_reports.render.look import Look
from msa_reports.render.report_view import Report
from msa_reports.render.wording import Wording
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.opening import open_study

EXAMPLES = sorted((Path(__file__).parents[2] / "study_specs").glob("*/study.yaml"))


def texts_in(value):
    if isinstance(value, str):
        yield value
    elif is_dataclass(value):
        yield from texts_in([getattr(value, one.name) for one in fields(value)])
    elif isinstance(value, list | tuple):
        for one in value:
            yield from texts_in(one)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.parent.name)
def test_messages_and_charts_are_german(path):
    study = open_study(path, None).study
    record = record_of(study, Look("de").presentation)
    german = catalogue("de")
    english = {text for key, text in catalogue("en").items() if text != german.get(key) and " " in text}
    for sheet in Report(study, record, Wording("de")).sheets:
        result = sheet.result
        # `say` would hide a fault, by listing the message's values.
        for message in (*result.findings, *result.reasons):
            assert sheet.words(message.key, **message.args) != Wording("en").say(message)
        assert all(name and value for name, value, _ in sheet.conventions)
        labels = set(texts_in(list(sheet.charts.values())))
        assert labels & english == set()
        assert [label for label in labels if re.search(r"(?<![\d.])\d+\.\d+(?![\d.])", label)] == []


def presented(example):
    study = open_study(EXAMPLES[0].parents[1] / example / "study.yaml", None).study
    return Report(study, record_of(study, Look("de").presentation), Wording("de")).sheets[0].presented


def test_only_the_factors_that_a_kind_names_are_translated():
    assert presented("nested")["named"]("part(appraiser)") == "Teil(Prüfer)"
    assert presented("expanded-fixtures")["named"]("part*fixture") == "part*fixture"


def test_the_times_of_samples_are_german_dates():
    assert "13.10.2026 06:10" in str(presented("stability"))
