import pytest

from msa_reports.core.errors import InputError
from msa_reports.loading.specs import load_spec


def test_runs_with_more_than_2000_characteristics_are_refused(tmp_path):
    for run in "12":
        rows = "".join(f"C{number},6.00{run}\n" for number in range(2001))
        (tmp_path / f"run{run}.csv").write_text(f"characteristic,value\n{rows}")
    (tmp_path / "study.yaml").write_text("kind: type3\ndata: {files: run*.csv, pattern: 'run{part}.csv'}\n")
    with pytest.raises(InputError, match="more than 2,000 characteristics"):
        load_spec(tmp_path / "study.yaml")
