from decimal import Decimal

import pytest

from msa_reports.core.verdicts import Verdict
from msa_reports.limits.judging import Judgement
from msa_reports.render.numbers import faithful_form, formatted


@pytest.mark.parametrize(
    ("value", "form", "text"),
    [
        (2.675, ".2f", "2.68"),
        (0.125, ".2f", "0.13"),
        (-0.0001, ".2f", "0.00"),
        (0.00099488488, ".5g", "0.00099488"),
        (9.99996, ".5g", "10.000"),
        (1.5e-9, ".3g", "1.50e-9"),
        (6.01 - 5.99, "reading", "0.020"),
        (Decimal("1000000000000.4"), "reading", "1000000000000.400"),
        (6.024729, "fine-down", "6.02472"),
        (6.024721, "fine-up", "6.02473"),
        (6.0025, "least", "6.0025"),
        (6.0, "exact", "6"),
        (Decimal("6.000"), "exact", "6.000"),
        (0.0004, "p", "< 0.001"),
        (0.0504, "p-relation", "= 0.050"),
    ],
)
def test_forms(value, form, text):
    assert formatted(value, form, 3) == text


@pytest.mark.parametrize(
    ("value", "direction", "limits", "verdict", "form", "text"),
    [
        (1.3296, "at_least", (1.33, 0.8), Verdict.CONDITIONAL, ".2f", "1.3296"),
        (1.3304, "at_least", (1.33, 0.8), Verdict.CAPABLE, ".2f", "1.33"),
        (30.00004, "at_most", (10, 30), Verdict.NOT_CAPABLE, ".2f", "30.00004"),
        (1.6672, "at_least", (1.6671, None), Verdict.CAPABLE, ".1f", "1.7"),
        (0.04996, "at_least", (0.05, None), Verdict.NOT_CAPABLE, "p", "0.04996"),
        (0.0007, "at_least", (0.0005, None), Verdict.CAPABLE, "p", "0.001"),
    ],
)
def test_the_print_never_contradicts_the_verdict(value, direction, limits, verdict, form, text):
    judgement = Judgement("x", value, direction, *limits, False, verdict)
    assert formatted(value, faithful_form(judgement, form), 0) == text
