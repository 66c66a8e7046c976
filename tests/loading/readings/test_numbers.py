"""Digits, decimal marks and units."""

import pytest

from msa_reports.core.tables import Shape

NO_LIMITS = [{}]
THOUSAND = [{"lower": 1200, "upper": 1300}]


@pytest.mark.parametrize(
    ("cell", "number"),
    [
        ("1000000000000.4", "1000000000000.4"),
        ("0.12345678901234567890123456789012345", "0.12345678901234567890123456789012345"),
        ("−0,250", "-0.250"),
        ("+.5", "0.5"),
        ("1,5E-03", "0.0015"),
        ("1.234,5", "1234.5"),
        ("1,234,567", "1234567"),
        ("1\u202f234,5", "1234.5"),
        ("1'234.5", "1234.5"),
        ("'6.01", "6.01"),
        ("６．０１", "6.01"),
        ("1e50", "1" + "0" * 50),
    ],
)
def test_spellings(bench, cell, number):
    assert bench.values(f"value;No\n{cell};1\n", of=NO_LIMITS) == [number]


@pytest.mark.parametrize(
    "cell", ["NaN", "inf", "1e51", "1e-51", "1e99999", "1_000", "1.2.3", "6 1", "(0.5)", "0.5-", "<0.1", "6²"]
)
def test_what_is_no_number(bench, cell):
    (problem,) = bench.problems(f"value\n{cell}\n1.5\n", of=NO_LIMITS)
    assert (problem.line, cell in problem.cause) == (2, True)


@pytest.mark.parametrize(
    ("content", "of", "first"),
    [
        ("value\n1,234\n1,25\n", NO_LIMITS, "1.234"),
        ("value\n1,234\n999.5\n", NO_LIMITS, "1234"),
        ("value\n1,002\n998\n", NO_LIMITS, "1002"),
        ("value\n1,002\n1\n", NO_LIMITS, "1.002"),
        ("No;value\n1;1,234\n", NO_LIMITS, "1.234"),
        ("value\n1.234\n", NO_LIMITS, "1.234"),
        ("value\n1,234\n", THOUSAND, "1234"),
        ("No;value\n1;1.234\n", THOUSAND, "1234"),
        ("No,value\n1,1.234\n", THOUSAND, "1.234"),
        ("value\n1,234\n", [{"upper": 2}], "1.234"),
        ("value [µm]\n1,234\n", [{"unit": "mm", "nominal": "1.2"}], "1.234"),
    ],
)
def test_what_settles_the_decimal_mark(bench, content, of, first):
    assert bench.values(content, of=of)[0] == first


@pytest.mark.parametrize("of", [NO_LIMITS, [{"lower": 0, "upper": 5000}]])
@pytest.mark.parametrize("content", ["value\n1,234\n", 'No,value\n1,"1,234"\n', "No\tvalue\n1\t1,234\n"])
def test_an_open_mark_names_the_cell_and_the_key(bench, content, of):
    (problem,) = bench.problems(content, of=of)
    assert problem.line == 2
    assert "'1,234'" in problem.cause
    assert "decimal: comma" in problem.remedy
    assert bench.values(content, of=of, decimal="comma") == ["1.234"]
    assert bench.values(content, of=of, decimal="point") == ["1234"]


@pytest.mark.parametrize("keys", [{}, {"decimal": "point"}])
@pytest.mark.parametrize("cell", ["6,002", "6,02"])
def test_a_stray_comma_is_no_thousands_mark(bench, cell, keys):
    (problem,) = bench.problems(f"value\n6.01\n6.02\n{cell}\n6.001\n", **keys)
    assert problem.line == 4


@pytest.mark.parametrize(
    ("content", "number"),
    [
        ("value (um)\n6001.5\n", "6.0015"),
        ("value_cm\n0.6001\n", "6.001"),
        ("Wert / m\n0,006001\n", "6.001"),
        ("value\n0.2363 in\n", "6.00202"),
        ("value\nµm\n6001\n", "6.001"),
        ("value,unit\n6001,µm\n", "6.001"),
    ],
)
def test_units_are_converted_exactly(bench, content, number):
    assert bench.values(content) == [number]
    assert bench.findings(content) == ["converted"]


@pytest.mark.parametrize(
    ("content", "unit", "words"),
    [
        ("value [kg]\n6.01\n", "mm", "cannot be converted"),
        ("value (counts)\n6.01\n", "mm", "cannot be converted"),
        ("value [mm]\n6.01\n", "in", "cannot be converted exactly"),
        ("value\n68.5 °F\n", "°C", "cannot be converted"),
        ("value [mm]\n6001 µm\n", "mm", "several units"),
        ("value\n6001 µm\n6002\n", "mm", "has no unit"),
        ("value\n6001 µm\n6.01 mm\n", None, "but others in"),
    ],
)
def test_units_are_never_ignored(bench, content, unit, words):
    assert words in bench.refusal(content, of=[{"unit": unit}])


def test_units_that_only_look_alike(bench):
    assert bench.values("value [MΩ]\n1.5\n", of=[{"unit": "mOhm"}]) == ["1500000000"]


def test_units_of_several_columns_and_files(bench):
    linearity = Shape(("reference",), numbers=("reference", "value"))
    table = bench.read("reference [µm],value [µm]\n6000,6001\n", linearity).tables[0]
    assert table.columns == {"reference": ("6.000",), "value": ("6.001",)}
    assert "has no unit" in bench.refusal("reference,value [µm]\n6000,6001\n", linearity)
    bench.write("a.csv", "value [mm]\n6.01\n")
    bench.write("b.csv", "value [µm]\n6020\n")
    assert bench.values(None, files=["a.csv", "b.csv"]) == ["6.01", "6.020"]
    assert "its 'unit'" in bench.refusal(None, of=NO_LIMITS, files=["a.csv", "b.csv"])


def test_a_unit_that_may_be_something_else(bench):
    assert bench.findings("Resolution in µm\nvalue\n6.01\n") == ["unit_in_title"]
    assert bench.findings("Bore (left)\n6.01\n", columns={"value": "Bore (left)"}) == ["not_a_unit"]
    assert "may be a unit" in bench.refusal("Bore in\n6.01\n", columns={"value": "Bore in"})
    assert "another unit" in bench.refusal(
        "a,b,unit\n1,2,µm\n", of=[{"column": "a", "unit": "mm"}, {"column": "b", "unit": "mm"}]
    )
