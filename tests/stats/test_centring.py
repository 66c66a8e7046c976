from decimal import Decimal

from msa_reports.stats.centring import centred, whole_steps


def test_long_readings_keep_their_digits():
    origin, rest = centred([Decimal(f"1{'0' * 30}.{digit}") for digit in (4, 3, 5)])
    assert origin == Decimal(f"1{'0' * 30}.4")
    assert rest.tolist() == [0, -0.1, 0.1]


def test_steps_are_those_of_the_finest_reading():
    values = [Decimal(text) for text in ("1.5", "-0.25", "1E+1")]
    assert whole_steps(values, -9) == (Decimal("0.01"), [150, -25, 1000])


def test_digits_below_the_finest_step_are_rounded():
    values = [Decimal("10.100000000000001"), Decimal("10.099999999999999")]
    assert whole_steps(values, -3) == (Decimal("0.001"), [10100, 10100])
