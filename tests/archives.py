"""Makes varied complete studies, and archives of them, without the cost of laying out pages."""

import io
from functools import cache
from pathlib import Path

import pikepdf
import yaml

from msa_reports.archive.store import Store
from msa_reports.record.model import RECORD_NAME, Presentation
from msa_reports.render.assembly import Attachment, assembled
from msa_reports.render.pages import Box
from msa_reports.workflows.archiving import file_pdf
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.opening import open_study
from tests.conftest import EXAMPLES

# The readings of procedure 1 have s = 0.000995 and a bias of 0.0011, so that Cg = T / 0.0299 and
# Cgk = Cg - 0.37. Half of T, and the verdict under booklet10-2019:
#   0.040  Cgk 2.31  capable, also at 1.67
#   0.028  Cgk 1.51  capable, but not at 1.67
#   0.022  Cgk 1.11  conditional
#   0.012  Cgk 0.44  not capable
HALF_TOLERANCES = ("0.040", "0.028", "0.022", "0.012")


def write_spec(folder, number=1, *, base="procedure-1", half=None, measured=None, **changes):
    """Record `R-<number>` of part `P-<number % 3>` on gage `G-<number % 5>`, measured in October 2026.

    The verdicts of procedure 1 follow `HALF_TOLERANCES[number % 4]`. A mapping in `changes` is merged into
    the spec's key of that name, and None removes the key.
    """
    spec = yaml.load((EXAMPLES / base / "study.yaml").read_bytes(), yaml.BaseLoader)
    day = measured or f"2026-10-{number % 28 + 1:02}"
    spec |= {"id": f"R-{number:03}", "data": "readings.csv", "limits": "booklet10-2019"}
    spec["extends"] = str(EXAMPLES / "common" / "plant.yaml")
    spec["identification"]["part_number"] = f"P-{number % 3}"
    spec["gage"]["id"] = f"G-{number % 5}"
    spec["conditions"] |= {"start": f"{day} 08:00", "end": f"{day} 09:00"}
    if base == "procedure-1":
        half = half or HALF_TOLERANCES[number % 4]
        spec["characteristic"] |= {"lower_allowance": f"-{half}", "upper_allowance": half}
        del spec["characteristic"]["lower"], spec["characteristic"]["upper"]
        spec["standard"]["certificate"] |= {"id": f"CAL-{number % 2}", "date": "2020-01-01"}
    for key, value in changes.items():
        spec[key] = spec.get(key, {}) | value if isinstance(value, dict) else value
    path = Path(folder) / f"study-{number:03}" / "study.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.with_name("readings.csv").write_bytes((EXAMPLES / base / "readings.csv").read_bytes())
    kept = {key: value for key, value in spec.items() if value is not None}
    path.write_text(yaml.safe_dump(kept, sort_keys=False, allow_unicode=True), encoding="utf-8")
    return path


@cache
def _blank_page():
    output = io.BytesIO()
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        pdf.save(output, deterministic_id=True)
    return output.getvalue()


def quick_pdf(spec, limits=None):
    """A report with its true record, attachments and signature boxes, on a blank page."""
    study = open_study(spec, limits).study
    record = record_of(study, Presentation())
    attachments = [Attachment(RECORD_NAME, record.to_bytes(), "Data")]
    attachments += [Attachment(f.name, f.content, "Source") for f in study.files if f.content is not None]
    boxes = {
        role: Box(page=0, x=20 + 95 * index, y=20, width=90, height=40)
        for index, role in enumerate(study.limits.roles(record.kind))
    }
    return assembled(_blank_page(), [], attachments, boxes, ".")


def write_pdf(folder, number=1, **changes):
    """`write_spec`, and its quick PDF beside it."""
    spec = write_spec(folder, number, **changes)
    path = spec.with_name("report.pdf")
    path.write_bytes(quick_pdf(spec))
    return path


def filled_archive(folder, count=4, **changes):
    """The store `folder/archive`, with the records `R-000` and up. Their specs are in `folder/specs`."""
    store = Store(Path(folder) / "archive", create=True)
    for number in range(count):
        path = write_pdf(Path(folder) / "specs", number, **changes)
        file_pdf(store, path.read_bytes(), path)
    return store
