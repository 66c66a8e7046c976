"""Draws docs/images/ from the examples. Run it with the Python of .venv; it needs poppler's pdftoppm."""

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
# Each picture shows the first pages of these examples, side by side.
PICTURES = {"reports.png": ("procedure-1", "procedure-2")}
DOTS_PER_INCH = 110
GAP = 24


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


def main() -> None:
    if not shutil.which("pdftoppm"):
        sys.exit("pdftoppm is missing. Install poppler (on Debian: poppler-utils).")
    with tempfile.TemporaryDirectory() as folder:
        # A throwaway key with a personnel code keeps the developer's name out of the pictures.
        os.environ.update(MSA_REPORTS_HOME=folder, LOGNAME="QE-017")
        for name, examples in PICTURES.items():
            path = ROOT / "docs" / "images" / name
            side_by_side([first_page(example, folder) for example in examples]).save(path, optimize=True)
            print(path)


if __name__ == "__main__":
    main()
