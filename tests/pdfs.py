"""Looks into reports, and tampers with them."""

import io

import pikepdf
from pdfminer.high_level import extract_pages
from pdfminer.layout import LAParams, LTTextLine


def _lines(item):
    if isinstance(item, LTTextLine):
        yield item
    elif hasattr(item, "__iter__"):
        for child in item:
            yield from _lines(child)


def pages_of(path):
    """Each page as (width, height, its lines of text), the text of charts included."""
    layout = LAParams(all_texts=True, detect_vertical=False, boxes_flow=None)
    return [(page.width, page.height, list(_lines(page))) for page in extract_pages(path, laparams=layout)]


def texts_of(path):
    """The text of each page, with all white space as single blanks."""
    return [" ".join(" ".join(line.get_text() for line in lines).split()) for _, _, lines in pages_of(path)]


def attachments_of(path):
    with pikepdf.open(path) as pdf:
        return {name: spec.get_file().read_bytes() for name, spec in pdf.attachments.items()}


def with_attachment(path, name, content):
    """Saves the PDF again with another attachment of that name."""
    with pikepdf.open(io.BytesIO(path.read_bytes())) as pdf:
        pdf.attachments[name] = pikepdf.AttachedFileSpec(pdf, content)
        pdf.save(path)
