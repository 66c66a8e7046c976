"""What a PDF reader finds on a page: text through the fonts' ToUnicode maps, and painted paths."""

import re
from dataclasses import dataclass, field
from io import BytesIO
from itertools import combinations

import pikepdf

from msa_reports.charts.drawing import draw
from msa_reports.charts.shapes import Chart

# DejaVu Sans reaches this far below and above its baseline.
DESCENT, ASCENT = 0.22, 0.76


@dataclass
class Text:
    text: str
    left: float
    bottom: float
    right: float
    top: float
    size: float

    @property
    def middle(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2


@dataclass
class Path:
    colour: str
    width: float
    dashes: tuple[float, ...]
    strokes: list[list[tuple[float, float]]]


@dataclass
class Page:
    width: float
    height: float
    texts: list[Text] = field(default_factory=list)
    paths: list[Path] = field(default_factory=list)

    @property
    def strings(self) -> list[str]:
        return [text.text for text in self.texts]

    def find(self, string: str) -> Text:
        return self.texts[self.strings.index(string)]

    def painted(self, colour: str) -> list[Path]:
        return [path for path in self.paths if path.colour == colour]

    def faults(self) -> list[str]:
        """Whatever leaves the page, and all texts that overlap."""
        points = [(t.text, point) for t in self.texts for point in ((t.left, t.bottom), (t.right, t.top))]
        points += [(p.colour, point) for p in self.paths for stroke in p.strokes for point in stroke]
        outside = [name for name, (x, y) in points if not (0 <= x <= self.width and 0 <= y <= self.height)]
        return [f"{name} leaves the page" for name in outside] + [
            f"{a.text} overlaps {b.text}"
            for a, b in combinations(self.texts, 2)
            if a.left < b.right and b.left < a.right and a.bottom < b.top and b.bottom < a.top
        ]


def drawn(chart: Chart, width: float = 250, height: float = 130, decimal_mark: str = ".") -> Page:
    with pikepdf.open(BytesIO(draw([(chart, width, height)], decimal_mark))) as pdf:
        (source,) = pdf.pages
        page = Page(float(source.MediaBox[2]), float(source.MediaBox[3]))
        operations = [(str(op.operator), list(op.operands)) for op in pikepdf.parse_content_stream(source)]
        page.texts = _texts(operations, source.Resources.Font)
        page.paths = _paths(operations)
        return page


def _characters(font):
    pairs = re.findall(r"<(..)> <(.{4,}?)>", font.ToUnicode.read_bytes().decode())
    return {int(code, 16): bytes.fromhex(text).decode("utf-16-be") for code, text in pairs}


def _texts(operations, fonts):
    maps = {name: (_characters(font), list(font.Widths)) for name, font in fonts.items()}
    texts = []
    for operator, operands in operations:
        if operator == "Tm":
            upright, x, y, string, length = operands[0] == 0, float(operands[4]), float(operands[5]), "", 0.0
            texts.append(None)
        elif operator == "Tf":
            (characters, widths), size = maps[str(operands[0])], float(operands[1])
        elif operator == "TJ":
            for item in operands[0]:
                codes = bytes(item) if isinstance(item, pikepdf.String) else None
                string += "".join(characters[code] for code in codes or b"")
                length += (-item if codes is None else sum(widths[code] for code in codes)) * size / 1000
            if upright:
                texts[-1] = Text(string, x - ASCENT * size, y, x + DESCENT * size, y + length, size)
            else:
                texts[-1] = Text(string, x, y - DESCENT * size, x + length, y + ASCENT * size, size)
    return texts


def _paths(operations):
    paths, strokes, colours, width, dashes = [], [], {}, 1.0, ()
    for operator, operands in operations:
        if operator in ("rg", "RG", "g", "G"):
            parts = operands * (3 // len(operands))
            colours[operator.isupper()] = "#" + "".join(f"{round(part * 255):02x}" for part in parts)
        elif operator == "w":
            width = float(operands[0])
        elif operator == "d":
            dashes = tuple(map(float, operands[0]))
        elif operator in ("m", "l", "c"):
            strokes += [[]] * (operator == "m")
            strokes[-1].append((float(operands[-2]), float(operands[-1])))
        elif operator in ("S", "f"):
            paths.append(Path(colours[operator == "S"], width, dashes, strokes))
            strokes = []
    return paths
