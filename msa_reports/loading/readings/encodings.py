"""Bytes to text."""

import codecs
import re

from msa_reports.loading.readings.log import Log
from msa_reports.loading.readings.vocabulary import SYNONYMS

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff]")
_WESTERN_UTF8 = re.compile(b"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]")
_NAME_IT = "Save it as CSV in UTF-8, or name its encoding under 'data', as in 'encoding: cp1250'."


def is_encoding(name: str) -> bool:
    try:
        return len("a".encode(name).decode(name)) == 1 and not re.search(
            "escape|idna|punycode", codecs.lookup(name).name
        )
    except (LookupError, ValueError):
        return False


def decode(content: bytes, given: str | None, log: Log) -> str:
    """The text, with every line ending as a line feed. A byte order mark outranks the spec."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    encoding = marked or given or _guess(content)
    try:
        text = content.decode(encoding)
    except UnicodeError as error:
        start = error.start if isinstance(error, UnicodeDecodeError) else 0
        line = content.count(b"\n", 0, start) + 1
        raise log.error(line, f"The file is not text in {encoding}.", _NAME_IT) from None
    # DOS programs end a file with Ctrl-Z.
    text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    text = re.sub("\x1a\n?\\Z", "", text)
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise log.error(line, "The file is damaged, or is not text.", "Save the readings as CSV in UTF-8.")
    log.tell("encoding", encoding=encoding)
    return text


def _has_chinese_header(start: bytes) -> bool:
    """Nearly any bytes are valid in GB18030, so only a word that we know speaks for it."""
    runs = re.findall("[\u4e00-\u9fff]{2,}", start.decode("gb18030", "replace"))
    return any(run in words for tiers in SYNONYMS.values() for words in tiers for run in runs)


def _guess(content: bytes) -> str:
    start = content[:4096]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8:
        return "UTF-16LE" if odd > even else "UTF-16BE"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        if _has_chinese_header(start):
            return "GB18030"
        # In a mixture of the two, one name would be read as two. UTF-8 then fails at the line to correct.
        return "UTF-8" if _WESTERN_UTF8.search(content) else "Windows-1252"
    return "UTF-8"
