"""Standards whose values stand among the readings."""

from decimal import Decimal

LINEARITY = {2202: "94", 2205: "2", 2221: "2", 2222: "1", 2630: "0.0001", 2631: "2"}
AT_TWO = ["2.001", "2.002", "4.001", "4.002", "2.000;304", "4.000;304"]


def uncertainties(study):
    return {one.value: one.certificate and one.certificate.uncertainty for one in study.spec.standards}


def test_an_uncertainty_study_is_read_as_type1_with_a_warning(dfq, load, refusal):
    fields = {2202: "90", 2205: "2", 2220: "1", 2221: "2", 2222: "1", 2110: "0", 2120: "2"}
    rows = ["6.001", "6.002", "6.003", "6.004"]
    study = load(dfq(fields, rows=[*rows, "6.0015;304"]))
    assert study.tables[0]["data"].columns["value"] == tuple(rows)
    assert study.subjects[0].standard.value == Decimal("6.0015")
    assert study.subjects[0].characteristic.natural_lower == 0
    assert "reading.qdas.uncertainty_study" in [finding.key for finding in study.findings]
    assert "kind: type1" in refusal(dfq(fields, rows=[*rows, "6.0015;304"]), "type2")
    assert "one reference value" in refusal(dfq(fields, rows=rows))


def test_linearity_takes_the_calibration_uncertainty(dfq, load):
    content = dfq(LINEARITY, rows=AT_TWO)
    assert uncertainties(load(content, "linearity")) == {2: Decimal("0.0001"), 4: Decimal("0.0001")}
    converted = load(content, "linearity", characteristic={"unit": "µm"})
    assert uncertainties(converted) == {2000: Decimal("0.1"), 4000: Decimal("0.1")}


def test_the_standards_of_the_spec_override_the_file(dfq, load, refusal):
    content = dfq(LINEARITY, rows=AT_TWO)
    standards = [{"id": "S2", "value": 2}, {"value": 4, "certificate": {"uncertainty": 0.002}}]
    study = load(content, "linearity", standards=standards)
    assert uncertainties(study) == {2: Decimal("0.0001"), 4: Decimal("0.002")}
    assert [finding.key for finding in study.findings] == ["reading.described.conflict"]
    assert "lots" in refusal(
        content, "linearity", standards=[{"value": 2, "certificate": {"uncertainty": "lots"}}]
    )
