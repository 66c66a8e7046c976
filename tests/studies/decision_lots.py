"""Studies of decisions on reference parts, written from patterns such as `12:++-`."""

import yaml

from msa_reports import check


def decisions_csv(patterns, symbols="+-"):
    names = dict(zip("+-", symbols, strict=True)) | {".": ""}
    rows = ["part,trial,rating,reference"]
    for number, pattern in enumerate(patterns.split(), 1):
        value, ratings = pattern.split(":")
        rows += [f"P{number},{trial},{names[one]},{value}" for trial, one in enumerate(ratings, 1)]
    return "\n".join(rows) + "\n"


def checked(folder, kind, text, **keys):
    (folder / "data.csv").write_text(text, encoding="utf-8")
    spec = {
        "id": "study",
        "kind": kind,
        "data": "data.csv",
        "characteristic": {"lower": 0, "upper": 100},
    } | keys
    (folder / "study.yaml").write_text(yaml.safe_dump(spec), encoding="utf-8")
    return check(folder / "study.yaml")[0]


def codes(result):
    return {finding["code"].removeprefix(f"{result.kind}.") for finding in result.findings}
