"""Whatever a file holds, the result is a sound table or an `InputError`."""

from decimal import Decimal

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from msa_reports.core.errors import InputError

HEADERS = [
    "",
    "value\n",
    "No;Wert [µm]\n",
    "part,appraiser,trial,value\n",
    "value,unit\n",
    "sep=|\nvalue|x\n",
]
PIECES = [
    *',,,;;\t|\n\n\n\n\r"" .-−#()0123456789e',
    *[
        "6.001",
        "6,002",
        "1.234,5",
        "1e49",
        "1,A,1,6.01\n",
        "6.01\n",
        "value",
        "Mean",
        "Max",
        "mm",
        "in",
        "NaN",
    ],
]
TABLES = st.builds(
    lambda header, pieces, encoding: (header + "".join(pieces)).encode(encoding, "replace"),
    st.sampled_from(HEADERS),
    st.lists(st.sampled_from(PIECES), max_size=30),
    st.sampled_from(["utf-8", "utf-8", "utf-16", "utf-16-be", "cp1252"]),
)
KEYS = st.sampled_from([{}, {}, {}, {"range": "B1:D9"}, {"decimal": "comma"}, {"separator": "comma"}])


@settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=300,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
@given(content=st.binary(max_size=80) | TABLES, crossed=st.booleans(), keys=KEYS)
def test_any_bytes(bench, content, crossed, keys):
    try:
        (table,) = bench.read(content, bench.crossed if crossed else bench.plain, **keys).tables
    except InputError as error:
        assert error.problems
        assert all(problem.file and problem.remedy for problem in error.problems)
    else:
        assert {len(cells) for cells in table.columns.values()} == {len(table)}
        assert table.used()
        assert all(Decimal(cell).is_finite() for cell in table.columns["value"] if cell)
