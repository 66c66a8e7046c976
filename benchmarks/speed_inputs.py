"""The studies and archives that `speed.py` times. All are seeded, and each study has readings of its own."""

import io
import itertools
import random
import shutil
from datetime import UTC, datetime
from pathlib import Path

import pikepdf
import yaml

from msa_reports.archive.store import Store
from msa_reports.loading.specs import load_spec
from msa_reports.record.model import RECORD_NAME, Presentation
from msa_reports.render.assembly import Attachment, assembled
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.facts import facts_of

EXAMPLES = Path(__file__).parents[1] / "study_specs"
COMPANY_LIMITS = EXAMPLES / "common" / "company-limits.yaml"
RECORDS_PER_GAGE = 10
_EXAMPLE = yaml.load((EXAMPLES / "procedure-2" / "study.yaml").read_text("utf-8"), yaml.BaseLoader)


def gage_of(number: int) -> str:
    return f"G-{number // RECORDS_PER_GAGE:05d}"


def write_study(folder: Path, number: int, *, parts: int = 10, characteristics: int = 1) -> Path:
    """A complete study of procedure 2 with three appraisers and three trials."""
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(EXAMPLES / "common" / "plant.yaml", folder / "plant.yaml")
    name, chance = f"S-{number:05d}", random.Random(number)
    spec = _EXAMPLE | {"id": name, "extends": "plant.yaml", "data": f"{name}.csv"}
    spec["gage"] = spec["gage"] | {"id": gage_of(number)}
    columns = ["value"]
    if characteristics > 1:
        columns, shared = [f"offset {n}" for n in range(1, characteristics + 1)], spec.pop("characteristic")
        spec["characteristics"] = [
            shared | {"name": f"Flange {column}", "number": n, "column": column}
            for n, column in enumerate(columns, 1)
        ]
    sizes = [[chance.gauss(0, 1.2) for _ in columns] for _ in range(parts)]
    biases = {appraiser: chance.gauss(0, 0.08) for appraiser in spec["conditions"]["appraisers"]}
    lines = [",".join(["part", "appraiser", "trial", *columns])]
    for (appraiser, bias), trial, part in itertools.product(biases.items(), (1, 2, 3), range(parts)):
        values = (f"{size + bias + chance.gauss(0, 0.12):.2f}" for size in sizes[part])
        lines.append(",".join([str(part + 1), appraiser, str(trial), *values]))
    (folder / f"{name}.csv").write_text("\n".join(lines) + "\n", "utf-8")
    path = folder / f"{name}.yaml"
    path.write_text(yaml.safe_dump(spec, sort_keys=False), "utf-8")
    return path


def studies(work: Path, count: int = 1, *, parts: int = 10, characteristics: int = 1) -> Path:
    """A folder of studies, written once."""
    folder = work / f"studies-{count}-{parts}-{characteristics}"
    if not (folder / f"S-{count - 1:05d}.yaml").exists():
        for number in range(count):
            write_study(folder, number, parts=parts, characteristics=characteristics)
    return folder


def archive(work: Path, count: int) -> Path:
    """An archive of at least `count` true records, filled once. Their PDFs have a blank page."""
    page = io.BytesIO()
    with pikepdf.new() as blank:
        blank.add_blank_page()
        blank.save(page, deterministic_id=True)
    with Store(work / f"archive-{count}", create=True) as store:
        for number in range(len(store.find()), count):
            spec = write_study(work / "filling", number)
            study = load_spec(spec).study
            record = record_of(study, Presentation())
            content = record.to_bytes()
            files = [Attachment(file.name, file.content or b"", "Source") for file in study.files]
            pdf = assembled(page.getvalue(), [], [Attachment(RECORD_NAME, content, "Data"), *files], {}, ".")
            store.add(facts_of(study, record, pdf, ()), pdf, content, datetime.now(UTC))
            shutil.rmtree(spec.parent)
    return store.path


def unfiled_study(folder: Path, archive: Path) -> Path:
    """A study whose id the archive does not have yet."""
    with Store(archive) as store:
        number = next(n for n in itertools.count(90_000) if not store.revisions(f"S-{n:05d}"))
    return write_study(folder, number)
