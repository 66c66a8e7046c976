"""What a digital signature shows in its box."""

from datetime import UTC, datetime

from msa_reports.charts.drawing import draw
from msa_reports.charts.shapes import Stamp
from msa_reports.render.wording import Wording


def stamp_pdf(signer: str, now: datetime, words: Wording, width: float, height: float) -> bytes:
    moment = words.date(f"{now.astimezone(UTC):%Y-%m-%d %H:%M} UTC")
    return draw([(Stamp([signer, words("stamp.signed"), moment]), width, height)])
