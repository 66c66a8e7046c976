"""What `export` writes is read as the same study."""

import random
from itertools import product

import pytest
import yaml

from msa_reports.core.trees import leaves
from msa_reports.loading.specs import load_spec
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.export.dfq import dfq_of

KINDS = ("type1", "type2", "type3", "linearity", "stability", "signal-detection", "agreement")


def random_study(kind, rng, folder):
    parts, trials = rng.randint(3, 9), rng.randint(2, 4)
    appraisers = "ABCD"[: rng.randint(2, 4)] if kind in ("type2", "signal-detection", "agreement") else "A"
    rated, names = kind in ("signal-detection", "agreement"), ["x", "y", "z"][: rng.randint(1, 3)]
    rows = []
    for part, appraiser, trial in product(range(1, parts + 1), appraisers, range(1, trials + 1)):
        reference = f"{5.9 + part / 50:.2f}"
        labels = {
            "type1": {},
            "type3": {"part": part, "trial": trial},
            "linearity": {"reference": reference},
            "stability": {"sample": part},
        }.get(kind, {"part": part, "appraiser": appraiser, "trial": trial})
        if rated:
            labels["reference"] = part % 2 if kind == "agreement" else reference
        centre = 6 if kind in ("type1", "stability") else float(reference)
        rows.append(
            labels | {one: rng.randint(0, 1) if rated else f"{rng.gauss(centre, 0.01):.4f}" for one in names}
        )
    if kind == "type2":
        rng.shuffle(rows)
    lines = [",".join(rows[0]), *(",".join(map(str, row.values())) for row in rows)]
    (folder / "in.csv").write_text("\n".join(lines))
    limits = [
        {"lower": "5.95", "upper": "6.05"},
        {"nominal": "6", "lower_allowance": "-0.04", "upper_allowance": "0.03"},
        {"natural_lower": "0", "upper": "6.01"},
    ]
    spec = {
        "kind": kind,
        "characteristics": [{"name": one, "unit": "µm", **rng.choice(limits)} for one in names],
        "gage": {"resolution": "0.0001"},
        "data": {"file": "in.csv"},
    }
    if kind in ("type1", "stability"):
        spec["standard"] = {"value": "6.001"}
        spec["data"]["exclude"] = [{"reading": 2, "reason": "Chip"}]
    (folder / "in.yaml").write_text(yaml.safe_dump(spec))
    return load_spec(folder / "in.yaml").study


def essence(study):
    """The readings that count with their labels, the limits, and every figure that is a number."""
    found = []
    for subject, result in zip(study.subjects, evaluate(study), strict=True):
        table, one = subject.table, subject.characteristic
        used = table.used("rating" if "rating" in table.columns else "value")
        rows = sorted(tuple(table.columns[role][row] for role in sorted(table.columns)) for row in used)
        figures = {key: value for key, value in leaves(result.figures) if isinstance(value, int | float)}
        found.append((rows, one.name, one.unit, one.lsl, one.usl, one.bounds, result.verdict, figures))
    return found


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", KINDS)
def test_round_trip(kind, seed, load, tmp_path):
    study = random_study(kind, random.Random(seed), tmp_path)
    assert essence(load(dfq_of([study])[0], kind)) == essence(study)


def test_the_file_is_in_the_order_of_the_format(tmp_path):
    cells = product((1, 2), ("Q", "P"), (1, 2))
    rows = [f"{trial},{who},{part},{'PQ'.index(who) + 1}{part}{trial}" for trial, who, part in cells]
    (tmp_path / "in.csv").write_text("\n".join(["trial,appraiser,part,value", *rows]))
    spec = "kind: type2\ndata: in.csv\nnotes: x\ncharacteristic: {name: Bore 孔, upper: 300}"
    (tmp_path / "in.yaml").write_text(spec, encoding="utf-8")
    content, remarks = dfq_of([load_spec(tmp_path / "in.yaml").study])
    assert content.startswith(b"K0100 1\r\n")
    assert b"K2111/1 300\r\nK2120/1 0\r\nK2121/1 1\r\nK2202/1 2\r\n" in content
    assert content.endswith(b"".join(b"%d\x140\r\n" % n for n in (111, 112, 121, 122, 211, 212, 221, 222)))
    assert remarks == [
        "in: The appraiser labels are not held. Their order is: P, Q.",
        "in: The text 'Bore 孔' is written as 'Bore ?'.",
        "in: These keys are not held: notes.",
    ]


def test_the_command_writes_each_study_as_a_part(run, write_study, load, tmp_path):
    first, out = write_study(), tmp_path / "out.dfq"
    second = write_study("second.yaml", id="2", identification={"part_number": "P-2"})
    status, printed, remarks = run("export", first, second, "--out", out)
    assert (status, printed) == (0, f"Wrote {out}\n")
    assert "These keys are not held" in remarks
    again = load(out.read_bytes(), data={"select": {"part": "P-2"}})
    assert essence(again) == essence(load_spec(second).study)


def test_the_command_writes_nothing_for_bad_input(run, write_study, dfq, load, tmp_path):
    content = dfq({2213: 6}, rows=[6.1, 6.2, 6.3])
    load(content)
    out = tmp_path / "out.dfq"
    assert run("export", write_study(), tmp_path / "none.yaml", "--out", out)[0] == 2
    assert run("export", write_study(), "--out", tmp_path / "out.doc")[0] == 2
    assert not list(tmp_path.glob("out.*"))
    assert (
        "reads its data from this file"
        in run("export", tmp_path / "study.yaml", "--out", tmp_path / "data.dfq")[2]
    )
    assert (tmp_path / "data.dfq").read_bytes() == content
