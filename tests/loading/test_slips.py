"""A mistyped 'key: value' is named with its line and the right spelling."""

import pytest

import msa_reports


@pytest.mark.parametrize("typed", ["upper:6.030", "upper=6.030", "upper = 6.030", "upper：6.030"])
@pytest.mark.parametrize(
    ("characteristic", "line"),
    [
        ("\n  name: A\n  @\n  lower: 5", 5),
        ("\n  name: A\n  @", 5),
        ("\n  @\n\n  name: A", 4),
        ("\n  @", 3),
        (" {name: A, @}", 3),
    ],
)
def test_the_remedy_spells_the_line(typed, characteristic, line, tmp_path):
    spec = tmp_path / "study.yaml"
    spec.write_text(f"format: 1\nkind: type1\ncharacteristic:{characteristic.replace('@', typed)}\n", "utf-8")
    with pytest.raises(msa_reports.InputError) as raised:
        msa_reports.check(spec)
    assert (line, "Write 'upper: 6.030'.") in [(one.line, one.remedy) for one in raised.value.problems]
