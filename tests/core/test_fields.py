"""Numbers and dates as people type them."""

from decimal import Decimal

import pytest
from pydantic import TypeAdapter, ValidationError

from msa_reports.core.fields import Moment, Number


@pytest.mark.parametrize(
    ("field", "text", "value"),
    [
        (Number, "1e-6", Decimal("0.000001")),
        (Number, "−.03", Decimal("-0.03")),
        (Number, "010", 10),
        (Moment, "3.4.2026 8:05", "2026-04-03 08:05"),
        (Moment, "2026-04-03T08:05:00Z", "2026-04-03 08:05:00Z"),
    ],
)
def test_accepted(field, text, value):
    assert TypeAdapter(field).validate_python(text) == value


@pytest.mark.parametrize(
    ("field", "text"),
    [
        *[(Number, text) for text in ("nan", ".inf", "1_0", "0x10", "6,002", "6 mm", "1e99", "1:30")],
        *[(Moment, text) for text in ("03/04/2026", "2026-02-30", "2026-04-03 25:00")],
    ],
)
def test_refused(field, text):
    with pytest.raises(ValidationError):
        TypeAdapter(field).validate_python(text)
