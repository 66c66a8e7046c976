import msa_reports


def checked(tmp_path, spec, rows):
    (tmp_path / "data.csv").write_text("\n".join(rows))
    (tmp_path / "study.yaml").write_text(f"{spec}\ndata: data.csv\n")
    return msa_reports.check(tmp_path / "study.yaml")[0]


def test_a_reference_decision_is_needed_once_for_each_part(tmp_path):
    rows = [f"{p},A,{t},{'ab'[p % 2]},{'ab'[p % 2] if t == 1 else ''}" for p in range(10) for t in (1, 2)]
    spec = "kind: agreement\ncategories: {accept: a, reject: b}"
    result = checked(tmp_path, spec, ["part,appraiser,trial,rating,reference", *rows])
    assert result.figures["all_vs_reference"]["kappa"] == 1


def test_a_running_chart_has_rows_that_wait_for_their_readings(tmp_path):
    done = [f"{n},2026-10-{n:02},6.00{n % 3}," for n in range(1, 11)]
    spec = "kind: stability\ncharacteristic: {lower: 5.9, upper: 6.1}\nstandard: {value: 6.001}"
    assert checked(tmp_path, spec, ["sample,time,value,action", *done, "11,,,", "12,,,"]).verdict == "capable"


def test_the_standard_settles_a_number_with_two_meanings(tmp_path):
    rows = [f'"1,23{n % 5}"' for n in range(25)]
    result = checked(tmp_path, "kind: type1\nstandard: {value: 1.232}", ["value", *rows])
    assert result.figures["mean"] == 1.232
