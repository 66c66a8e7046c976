"""Small Q-DAS files, written out by hand."""

import pytest
import yaml

from msa_reports.core.errors import InputError
from msa_reports.loading.specs import load_spec

BORE = {2001: "10", 2002: "Bore", 2022: "3", 2101: "6", 2110: "5.97", 2111: "6.03", 2142: "mm"}


def _dfq(*characteristics, rows, part="K1001/1 4711\nK1002/1 Düse"):
    """Each characteristic is its fields over those of `BORE`. In rows, | is 0x0F and ; is 0x14."""
    lines = [f"K0100 {len(characteristics)}", part]
    for index, fields in enumerate(characteristics, 1):
        lines += [fields["before"]] if "before" in fields else []
        own = {key: text for key, text in (BORE | fields).items() if text is not None and key != "before"}
        lines += [f"K{key}/{index} {text}" for key, text in own.items()]
    lines += [str(row).replace("|", "\x0f").replace(";", "\x14") for row in rows]
    return "\n".join([*lines, ""]).replace("\n", "\r\n").encode("cp1252")


@pytest.fixture
def dfq():
    return _dfq


@pytest.fixture
def load(tmp_path):
    def load(content, kind="type1", name="data.dfq", data=None, **keys):
        (tmp_path / name).write_bytes(content)
        spec = {"kind": kind, "data": {"file": name, **(data or {})}, **keys}
        (tmp_path / "study.yaml").write_text(yaml.safe_dump(spec), encoding="utf-8")
        return load_spec(tmp_path / "study.yaml").study

    return load


@pytest.fixture
def refusal(load):
    def refusal(*arguments, **keys):
        with pytest.raises(InputError) as error:
            load(*arguments, **keys)
        return str(error.value)

    return refusal
