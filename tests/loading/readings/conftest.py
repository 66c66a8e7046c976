"""Reads bytes or text as a study's data, and checks every message against the catalogue."""

import json
from importlib.resources import files
from pathlib import Path
from string import Formatter

import pytest
import yaml

from msa_reports.core.errors import InputError
from msa_reports.core.tables import Shape
from msa_reports.loading.places import Places
from msa_reports.loading.readings import read_readings
from msa_reports.studies.data import Data
from msa_reports.studies.spec import Characteristic

CATALOGUE = yaml.safe_load(files("msa_reports.loading.readings").joinpath("en.yaml").read_text("utf-8"))
CATALOGUE["reading"] |= yaml.safe_load(
    files("msa_reports.loading.readings.workbooks").joinpath("en.yaml").read_text("utf-8")
)["reading"]


class Bench:
    plain = Shape()
    crossed = Shape(("part", "appraiser"), ("trial",))
    bore = ({"name": "Bore", "unit": "mm", "lower": "5.97", "upper": "6.03"},)

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.places = Places({("data",): (folder / "study.yaml", 7)}).under("data")

    def write(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)

    def read(self, content, shape=plain, of=bore, **data):
        if content is not None:
            self.write("readings.csv", content)
            data["file"] = "readings.csv"
        characteristics = [Characteristic.model_validate(one) for one in of]
        readings = read_readings(Data.model_validate(data), shape, characteristics, self.places)
        for message in (*readings.how, *readings.findings):
            wording = CATALOGUE
            for key in message.key.split("."):
                wording = wording[key]
            assert {name for _, name, _, _ in Formatter().parse(wording) if name} <= set(message.args)
            assert self.folder.name not in json.dumps(message.args)
        return readings

    def values(self, *args, **keys):
        return list(self.read(*args, **keys).tables[0].columns["value"])

    def findings(self, *args, **keys):
        return [finding.key.removeprefix("reading.") for finding in self.read(*args, **keys).findings]

    def problems(self, *args, **keys):
        with pytest.raises(InputError) as caught:
            self.read(*args, **keys)
        assert all(problem.file and problem.cause and problem.remedy for problem in caught.value.problems)
        return caught.value.problems

    def refusal(self, *args, **keys):
        return "\n".join(map(str, self.problems(*args, **keys)))


@pytest.fixture
def bench(tmp_path):
    return Bench(tmp_path)
