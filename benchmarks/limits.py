"""Measures time and peak memory at and beyond each size limit, for docs/size-limits.md. Needs Linux.

Run it from the checkout: python -m benchmarks.limits [WORD]
WORD chooses the cases whose name has it. Each runs in a process of its own, as far as loading goes.
"""

import io
import random
import re
import subprocess
import sys
import tempfile
import time
import zipfile
import zlib
from collections.abc import Callable, Iterable
from itertools import chain, repeat
from pathlib import Path

SPEC = "kind: type1\ndata: data\n"
BORE = "unit: mm, lower: 5.97, upper: 6.03, standard: {value: 6.002}"
ONE = f"{SPEC}characteristic: {{{BORE}}}\n"
MILLION = 1_000_000
Files = dict[str, str | bytes]


def readings(count: int) -> list[str]:
    generator = random.Random(1)
    return [f"{generator.gauss(6.002, 0.001):.4f}" for _ in range(count)]


def column(count: int) -> str:
    return "\n".join(["value", *readings(count)])


def study(data: str | bytes) -> Files:
    return {"study.yaml": ONE, "data": data}


def spec(text: str) -> Files:
    return {"study.yaml": text, "data": column(50)}


def wide(characteristics: int, rows: int) -> Files:
    names = [f"C{number}" for number in range(characteristics)]
    listed = "".join(f"- {{name: {name}, {BORE}}}\n" for name in names)
    lines = (",".join([value] * characteristics) for value in readings(rows))
    return {"study.yaml": f"{SPEC}characteristics:\n{listed}", "data": "\n".join([",".join(names), *lines])}


def packed(parts: dict[str, Iterable[bytes]]) -> bytes:
    target = io.BytesIO()
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as package:
        for name, pieces in parts.items():
            with package.open(name, "w") as stream:
                stream.writelines(pieces)
    return target.getvalue()


def xlsx(rows: Iterable[bytes]) -> bytes:
    related = '<Relationships><Relationship Id="a" Type="/{}" Target="{}"/></Relationships>'
    header = b'<worksheet><sheetData><row><c t="inlineStr"><is><t>value</t></is></c></row>'
    return packed(
        {
            "_rels/.rels": [related.format("officeDocument", "book.xml").encode()],
            "_rels/book.xml.rels": [related.format("worksheet", "sheet.xml").encode()],
            "book.xml": [b'<workbook><sheets><sheet name="Data" id="a"/></sheets></workbook>'],
            "sheet.xml": chain([header], rows, [b"</sheetData></worksheet>"]),
        }
    )


def tall_xlsx(count: int) -> bytes:
    rows = (f'<row r="{at}"><c r="A{at}"><v>{one}</v></c></row>' for at, one in enumerate(readings(count), 2))
    return xlsx(["".join(rows).encode()])


def repeating_ods() -> bytes:
    content = (
        b'<office:spreadsheet><table:table><table:table-row table:number-rows-repeated="1000000">'
        b'<table:table-cell table:number-columns-repeated="16384" '
        b'office:value-type="float" office:value="1"/>'
        b"</table:table-row></table:table></office:spreadsheet>"
    )
    return packed({"content.xml": [content]})


def swelling_pdf() -> bytes:
    import pikepdf

    deflater = zlib.compressobj(1)
    zeros = b"".join([*(deflater.compress(bytes(MILLION)) for _ in range(260)), deflater.flush()])
    document, target = pikepdf.new(), io.BytesIO()
    for name in ("a", "b"):
        document.attachments[name] = b""
        document.attachments[name].get_file().obj.write(zeros, filter=pikepdf.Name.FlateDecode)
    document.save(target, stream_decode_level=pikepdf.StreamDecodeLevel.none)
    return target.getvalue()


def aliases() -> str:
    return "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))


CASES: dict[str, Callable[[], Files]] = {
    "A spec of 1 MB": lambda: spec(ONE.ljust(MILLION, "#")),
    "A spec over 1 MB": lambda: spec(ONE.ljust(MILLION + 1, "#")),
    "A spec over 50 levels": lambda: spec("a: " + "[" * 900_000),
    "Aliases that multiply": lambda: spec(aliases()),
    "Aliases of a long text": lambda: spec(f"a: &a {'x' * 500_000}\nb: [{'*a, ' * 90_000}]"),
    "`extends` that loops": lambda: {"study.yaml": "extends: other", "other": "extends: study.yaml"},
    "2,000 characteristics of 50 readings": lambda: wide(2000, 50),
    "2,001 characteristics": lambda: wide(2001, 50),
    "Data over 50 MB": lambda: study(bytes(50 * MILLION + 1)),
    "CSV of 1,000,000 readings": lambda: study(column(MILLION)),
    "CSV of 1,040,000 rows": lambda: study(column(1_040_000)),
    "CSV of 200 columns of 5,001 readings": lambda: wide(200, 5001),
    "CSV of 49,000,000 empty cells": lambda: study("value" + "," * 49 * MILLION),
    "XLSX of 1,000,000 readings": lambda: study(tall_xlsx(MILLION)),
    "XLSX of 1,040,000 rows": lambda: study(tall_xlsx(1_040_000)),
    "XLSX that unpacks to 501 MB": lambda: study(xlsx(repeat(b" " * MILLION, 501))),
    "XLSX with a cell at XFD1048576": lambda: study(
        xlsx(
            [b"<row><c><v>6.002</v></c></row>" * 50, b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>']
        )
    ),
    "ODS that repeats a cell 16 billion times": lambda: study(repeating_ods()),
    "PDF that unpacks to 520 MB": lambda: {"report.pdf": swelling_pdf()},
}


def load(folder: Path) -> None:
    from msa_reports.core.errors import InputError
    from msa_reports.loading.specs import load_spec
    from msa_reports.record.reading import read_pdf

    outcome = "read"
    try:
        if (folder / "report.pdf").exists():
            read_pdf((folder / "report.pdf").read_bytes(), "report.pdf")
        else:
            load_spec(folder / "study.yaml")
    except InputError as error:
        outcome = "refused"
        print(error.problems[0].cause, file=sys.stderr)
    peak = int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1000
    print(f"{outcome} | {time.process_time():.1f} s | {peak:.0f} MB")


def main(word: str = "") -> None:
    for name, make in CASES.items():
        if word in name:
            with tempfile.TemporaryDirectory() as folder:
                for file, content in make().items():
                    Path(folder, file).write_bytes(content.encode() if isinstance(content, str) else content)
                command = [sys.executable, "-m", "benchmarks.limits", "--load", folder]
                result = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True)
                print(f"| {name} | {result.stdout.strip()} |", flush=True)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--load"]:
        load(Path(sys.argv[2]))
    else:
        main(*sys.argv[1:])
