"""Times the register's page with synthetic records. Needs `chromium` on the PATH.

Run it from the checkout: python -m benchmarks.register [RECORDS]
With --picture it draws docs/images/register.png instead.
"""

import io
import random
import sys
import tempfile
import time
from dataclasses import asdict, replace
from datetime import date, timedelta
from pathlib import Path

from PIL import Image

from msa_reports.archive.model import Facts, Outcome, Revision, Signed
from msa_reports.core.verdicts import Verdict, worst
from msa_reports.limits.judging import Judgement
from msa_reports.render.look import Look
from msa_reports.render.register.content import Attention, Listed
from msa_reports.render.register.page import register_page
from msa_reports.workflows.due import due_of
from tests.register.sites import chromium

TODAY = date(2026, 12, 1)
PARTS = ("Nozzle body", "Valve seat", "Pump housing", "Drive shaft", "Armature")
CHARACTERISTICS = ("Outer diameter", "Bore diameter", "Length", "Groove width")
GAGES = ("Micrometer", "Air gage", "Height gage", "Dial comparator")
STEPS = (
    "#records?q=valve+bore",
    "#records?gage=G-007",
    "#records?sort=part",
    "#due",
    "#gages",
    "#gage?id=G-007",
)
# Until the frame after the change has been drawn.
TIMED = """address => new Promise(done => {
    const start = performance.now();
    const drawn = () => requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
    addEventListener("hashchange", drawn, {once: true});
    location.hash = address;
})"""


def judged(figure: str, value: float, direction: str, capable: float, conditional: float | None) -> Judgement:
    open_ = Judgement(figure, value, direction, capable, conditional, False, None)
    return replace(open_, verdict=open_.verdict_of(value))


def synthetic(number: int, gages: int, chance: random.Random) -> Listed:
    gage, measured = number % gages, TODAY - timedelta(chance.randrange(1500))
    kind = chance.choice(("type1", "type2"))
    criteria = [judged("resolution_percent", chance.uniform(1, 4), "at_most", 5, None)]
    if kind == "type1":
        cg, limit = max(0.4, chance.gauss(2.4, 0.5)), 1.67 if measured.year > 2025 else 1.33
        criteria += [judged(n, v, "at_least", limit, 0.8) for n, v in (("cg", cg), ("cgk", cg - 0.3))]
    else:
        criteria += [judged("grr_percent", chance.lognormvariate(1.8, 0.6), "at_most", 10, 30)]
    verdict = worst(one.verdict or Verdict.NOT_RATED for one in criteria)
    outcome = Outcome(
        name=CHARACTERISTICS[gage % 4],
        number=str(10 + gage % 4 * 10),
        unit="mm",
        lower="5.970",
        upper="6.030",
        gage_id=f"G-{gage:03}",
        gage_name=GAGES[gage % 4],
        certificates=(f"CAL-{measured.year}-{gage:03}",),
        verdict=verdict,
        figures={one.figure: one.value for one in criteria},
    )
    facts = Facts(
        id=f"MSA-{number:05}",
        kind=kind,
        content_hash=chance.randbytes(32).hex(),
        pdf_sha256=chance.randbytes(32).hex(),
        part=PARTS[gage % 5],
        part_number=f"P-{4100 + gage // 2}",
        measured=measured.isoformat(),
        verdict=verdict,
        draft=False,
        limits="company",
        limits_version=str(measured.year),
        limits_family="booklet10",
        review_months=48,
        characteristics=(outcome,),
        signatures=(Signed(role="prepared", signer="QE-017", fingerprint="ab" * 32, vouched=True),),
    )
    waiting = number % 17 == 0
    revision = Revision(
        facts=facts,
        revision=1,
        state="current",
        standing="awaiting_approval" if waiting else "valid",
        missing_roles=("approved",) if waiting else (),
        entry=number,
        pdf="",
        filed=f"{measured}T12:00:00Z",
    )
    due = due_of(revision, (), TODAY)
    attention = due and Attention(number, due.reasons, due.due_on)
    return Listed(asdict(revision), [criteria], f"pdf/{facts.id}.pdf", attention)


def write_page(folder: Path, count: int) -> Path:
    chance, page = random.Random(1), folder / "index.html"
    listed = [synthetic(number, max(8, count // 12), chance) for number in range(count)]
    page.write_bytes(register_page(listed, [], chance.randbytes(32).hex(), TODAY.isoformat(), Look()))
    return page


def main(count: int) -> None:
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        start = time.perf_counter()
        page = write_page(Path(folder), count)
        print(f"{count} records: {page.stat().st_size / 1e6:.1f} MB in {time.perf_counter() - start:.1f} s")
        tab = browser.new_page()
        start = time.perf_counter()
        tab.goto(page.as_uri())
        tab.wait_for_selector("tbody tr")
        print(f"{'load':28}{1000 * (time.perf_counter() - start):6.0f} ms")
        for address in STEPS:
            print(f"{address:28}{tab.evaluate(TIMED, address):6.0f} ms")


def picture() -> None:
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        tab = browser.new_page(viewport={"width": 1280, "height": 735})
        tab.goto(write_page(Path(folder), 200).as_uri())
        image = Image.open(io.BytesIO(tab.screenshot())).convert("RGB")
    small = image.quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    small.save(Path(__file__).parent.parent / "docs" / "images" / "register.png", optimize=True)


if __name__ == "__main__":
    if "--picture" in sys.argv:
        picture()
    else:
        main(int(sys.argv[1]) if sys.argv[1:] else 10_000)
