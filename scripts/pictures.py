"""Draws the reports in docs/images/ from the examples.

Run it with the Python of .venv; it needs poppler's pdftoppm.
"""

import io
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

import msa_reports

ROOT = Path(__file__).resolve().parent.parent
# The example whose first page shows each kind's form.
FORMS = {
    "type1": "procedure-1",
    "type2": "procedure-2",
    "type3": "procedure-3",
    "linearity": "linearity",
    "stability": "stability",
    "signal-detection": "signal-detection",
    "agreement": "agreement",
    "analytic": "analytic",
    "nested": "nested",
    "expanded": "expanded",
    "comparison": "comparison",
    "precision": "precision",
    "uncertainty": "uncertainty",
    "risk": "risk",
    "assessment": "assessment",
}
SIDE_BY_SIDE = ("type1", "type2")
DOTS_PER_INCH = 110
GAP = 24
LARGEST_FORM = 70_000  # bytes


def first_page(example: str, folder: str) -> Image.Image:
    (built,) = msa_reports.build(ROOT / "study_specs" / example, out=folder, sign=True)
    command = ["pdftoppm", "-png", "-singlefile", "-r", str(DOTS_PER_INCH), str(built.path)]
    png = subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout
    return ImageOps.expand(Image.open(io.BytesIO(png)), border=1, fill="silver")


def side_by_side(pages: list[Image.Image]) -> Image.Image:
    width, height = pages[0].size
    picture = Image.new("RGB", (len(pages) * (width + GAP) - GAP, height), "white")
    for index, page in enumerate(pages):
        picture.paste(page, (index * (width + GAP), 0))
    return picture


def save(picture: Image.Image, name: str, largest: int) -> None:
    """Writes a PNG with as many colours as fit into `largest` bytes."""
    for colours in (96, 64, 48, 32, 24, 16):
        png = io.BytesIO()
        # The octree keeps rare colours, such as that of a verdict, which a median cut turns grey.
        picture.quantize(colours, Image.Quantize.FASTOCTREE).save(png, "PNG", optimize=True)
        if png.tell() < largest:
            path = ROOT / "docs" / "images" / f"{name}.png"
            path.write_bytes(png.getvalue())
            print(f"{path}: {colours} colours, {png.tell()} bytes")
            return
    sys.exit(f"{name}.png does not fit into {largest} bytes. Lower DOTS_PER_INCH.")


def main() -> None:
    if not shutil.which("pdftoppm"):
        sys.exit("pdftoppm is missing. Install poppler (on Debian: poppler-utils).")
    pages = {}
    with tempfile.TemporaryDirectory() as folder:
        # A throwaway key with a personnel code keeps the developer's name out of the pictures.
        os.environ.update(MSA_REPORTS_HOME=folder, LOGNAME="QE-017")
        for kind, example in FORMS.items():
            pages[kind] = first_page(example, folder)
            save(pages[kind], kind, LARGEST_FORM)
    save(side_by_side([pages[kind] for kind in SIDE_BY_SIDE]), "reports", len(SIDE_BY_SIDE) * LARGEST_FORM)


if __name__ == "__main__":
    main()
