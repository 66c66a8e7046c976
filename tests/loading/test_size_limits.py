"""Each size limit at its boundary. The large ones are scaled down; benchmarks/limits.py has them in full."""

import io
import zipfile
from pathlib import Path

import pikepdf
import pytest

from msa_reports.core.errors import InputError
from msa_reports.core.tables import Shape
from msa_reports.loading.documents import parse_document, read_document
from msa_reports.loading.places import Places
from msa_reports.loading.readings import read_readings, values
from msa_reports.loading.readings.workbooks import package
from msa_reports.loading.specs import read_spec
from msa_reports.record import reading
from msa_reports.studies.data import Data
from msa_reports.studies.spec import Characteristic


def parse(text):
    return parse_document(text.encode(), Path("study.yaml")).tree


def read(folder, content, *names):
    (folder / "data").write_bytes(content)
    places = Places({(): (folder / "study.yaml", 1)})
    return read_readings(Data(file="data"), Shape(), [Characteristic(name=name) for name in names], places)


def test_size_of_a_spec(tmp_path):
    path = tmp_path / "study.yaml"
    path.write_text("a: b ".ljust(1_000_000, "#"))
    assert read_document(path).tree == {"a": "b"}
    path.write_text("a: b ".ljust(1_000_001, "#"))
    with pytest.raises(InputError, match="over 1 MB"):
        read_document(path)


def test_levels():
    assert parse("a: " + "[" * 50 + "]" * 50)
    with pytest.raises(InputError, match="50 levels"):
        parse("a: " + "[" * 51 + "]" * 51)


def test_characteristics():
    assert len(parse("characteristics:\n" + "- {name: a}\n" * 2000)["characteristics"]) == 2000
    with pytest.raises(InputError, match=r":2002: .*2,000 characteristics"):
        parse("characteristics:\n" + "- {name: a}\n" * 2001)


def test_aliases_that_multiply():
    with pytest.raises(InputError, match="100,000 values"):
        parse("a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)))
    with pytest.raises(InputError, match="5,000,000 characters"):
        parse(f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 51}]")


def test_extends_that_loops(tmp_path):
    (tmp_path / "a.yaml").write_text("extends: b.yaml")
    (tmp_path / "b.yaml").write_text("extends: a.yaml")
    with pytest.raises(InputError, match="leads back"):
        read_spec(tmp_path / "a.yaml")


@pytest.mark.parametrize(
    ("piece", "times", "cause"),
    [(b"1", 50_000_001, "50 MB"), (b"1\n", 1_000_201, "1,000,000 rows"), (b";", 10_000_001, "cells")],
)
def test_size_of_data(tmp_path, piece, times, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, piece * times, "A")


def test_readings_count_across_columns(tmp_path, monkeypatch):
    monkeypatch.setattr(values, "MOST_READINGS", 4)
    assert len(read(tmp_path, b"A;B\n6,1;7,1\n6,2;7,3\n", "A", "B").tables) == 2
    with pytest.raises(InputError, match="more than 4 readings"):
        read(tmp_path, b"A;B\n6,1;7,1\n6,2;7,3\n6,1;7,2\n", "A", "B")


@pytest.mark.parametrize(("size", "cause"), [(500_000, "not a workbook"), (500_001, "unpacks to more")])
def test_unpacked_workbook(tmp_path, monkeypatch, size, cause):
    monkeypatch.setattr(package, "LARGEST_UNPACKED", 1)
    with zipfile.ZipFile(target := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a", bytes(size))
        archive.writestr("b", bytes(size))
    with pytest.raises(InputError, match=cause):
        read(tmp_path, target.getvalue(), "A")


@pytest.mark.parametrize("packed", [True, False])
@pytest.mark.parametrize(("size", "cause"), [(500_000, "no study record"), (500_001, "unpack to over")])
def test_unpacked_pdf(monkeypatch, packed, size, cause):
    monkeypatch.setattr(reading, "LARGEST_PDF", 1)
    document = pikepdf.new()
    document.attachments["a"] = document.attachments["b"] = bytes(size)
    document.save(target := io.BytesIO(), compress_streams=packed)
    with pytest.raises(InputError, match=cause):
        reading.read_pdf(target.getvalue(), "report.pdf")
