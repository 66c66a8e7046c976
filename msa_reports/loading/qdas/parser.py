"""Bytes in the Q-DAS ASCII transfer format to characteristics with their fields and values."""

import codecs
import re
from collections import defaultdict

from msa_reports.loading.qdas.model import PADDING, VALID, Field, Item, Value, whole
from msa_reports.loading.readings.encodings import decode
from msa_reports.loading.readings.log import Log, short

MOST_CHARACTERISTICS = 2000
MOST_VALUES = 1_000_000
EXPORT_AGAIN = "Export the file again in the Q-DAS ASCII transfer format, or save the readings as CSV."
# 0x0F parts characteristics and 0x14 the fields of a value. `decode` refuses both, so these stand in.
_NEXT_ITEM, _NEXT_FIELD = "\x0b", "\x0c"
_WIDE = {
    **dict.fromkeys((codecs.BOM_UTF16_LE, b"K\0"), "utf-16-le"),
    **dict.fromkeys((codecs.BOM_UTF16_BE, b"\0K"), "utf-16-be"),
}
_OPENING = re.compile(rb"\s*K\d{4}(/\d+)*( [^\r\n]*)?[\r\n]+\s*K\d{4}[/ ]")
_K_LINE = re.compile(r"K([0-9]{4})((?:/[0-9]{1,9})*)(?:[ \t](.*))?")
_MOST_FIELDS = 12
_COUNTING = ("1", "5", "6")  # K2004 of characteristics whose values are numbers of defects


def is_qdas(content: bytes) -> bool:
    """True for a DFQ or DFD file, whatever its name."""
    start = content[:4096].replace(b"\0", b"").lstrip(codecs.BOM_UTF8 + codecs.BOM_UTF16)
    return bool(_OPENING.match(start))


def parse(
    content: bytes, log: Log, encoding: str | None = None, values: tuple[bytes, Log] | None = None
) -> list[Item]:
    """`values` is the DFX file that belongs to a DFD file. Raises `InputError` at the first fault."""
    reader = _Reader()
    reader.read(_text(content, encoding, log), log)
    if values:
        reader.read(_text(values[0], encoding, values[1]), values[1])
    return reader.items(log)


def _text(content: bytes, encoding: str | None, log: Log) -> str:
    if wide := _WIDE.get(content[:2]):
        try:
            text = content.decode(wide)
        except UnicodeError:
            raise log.error(None, "The file is not text in UTF-16.", EXPORT_AGAIN) from None
        content = text.replace("\x0f", _NEXT_ITEM).replace("\x14", _NEXT_FIELD).encode(wide)
    else:
        content = content.replace(b"\x0f", _NEXT_ITEM.encode()).replace(b"\x14", _NEXT_FIELD.encode())
    return decode(content, encoding, log)


class _Reader:
    log: Log

    def __init__(self) -> None:
        self.stated: Field | None = None
        self.parts: dict[int, dict[int, Field]] = defaultdict(dict)
        self.fields: dict[int, dict[int, Field]] = defaultdict(dict)
        self.values: dict[int, list[Value]] = defaultdict(list)
        self.part_of: dict[int, int] = {}
        self.part = 1
        self.line = self.count = 0
        self.widest: tuple[int, int, Log] | None = None
        self.narrowest: tuple[int, int, Log] | None = None

    def read(self, text: str, log: Log) -> None:
        self.log = log
        for self.line, row in enumerate(text.split("\n"), 1):
            row = row.strip(" \t")
            if not row:
                continue
            if row[0] != "K":
                self.value_line(row)
            elif match := _K_LINE.fullmatch(row):
                self.k_line(int(match[1]), [int(index) for index in match[2].split("/")[1:]], match[3] or "")
            else:
                raise self.fault(f"'{short(row)}' is not a K field such as 'K2002/1 Diameter'.")

    def fault(self, cause: str, remedy: str = EXPORT_AGAIN) -> Exception:
        return self.log.error(self.line, cause, remedy)

    def k_line(self, key: int, indices: list[int], text: str) -> None:
        if key == 100:
            if self.stated:
                raise self.fault("A second Q-DAS file starts here.", "Keep each in a file of its own.")
            self.stated = Field(text.strip(), self.line)
        elif key in (1, 2, 4, 20, 21):
            self.value_field(key, indices, text)
        elif 1000 <= key < 2000:
            index = indices[0] if indices else 1
            self.part = index or self.part
            self.keep(self.parts[self.bounded(index)], key, text)
        elif 2000 <= key < 3000 or 8000 <= key < 9000:
            if indices and _NEXT_ITEM in text:
                raise self.fault(f"K{key} has an index, but holds the entries of several characteristics.")
            for index, one in enumerate(text.split(_NEXT_ITEM), indices[0] if indices else 1):
                self.part_of.setdefault(self.bounded(index), self.part)
                self.keep(self.fields[index], key, one)

    def bounded(self, index: int) -> int:
        if index > MOST_CHARACTERISTICS:
            cause = f"The file has more than {MOST_CHARACTERISTICS:,} characteristics."
            raise self.fault(cause, "Export fewer of them at a time.")
        return index

    def keep(self, fields: dict[int, Field], key: int, text: str) -> None:
        text = " ".join(text.split())
        if (
            key in (2101, 2110, 2111, 2112, 2113, 2213)
            and key in fields
            and fields[key].text != text
            and text
        ):
            cause = (
                f"K{key} is '{short(text)}' here, but '{short(fields[key].text)}' in line {fields[key].line}."
            )
            raise self.fault(cause, "Check the index behind the slash, which names the characteristic.")
        if text:
            fields[key] = Field(text, self.line)

    def value_line(self, row: str) -> None:
        entries = row.split(_NEXT_ITEM, MOST_CHARACTERISTICS + 1)
        if not self.narrowest or len(entries) < self.narrowest[0]:
            self.narrowest = (len(entries), self.line, self.log)
        for index, entry in enumerate(entries if entries[-1] else entries[:-1], 1):
            fields = [field.strip() for field in entry.rstrip(_NEXT_FIELD).split(_NEXT_FIELD)]
            described = self.fields.get(index, {}).get(2004) or self.fields.get(0, {}).get(2004)
            if described and described.text in _COUNTING:
                fields = fields[1:2] + fields[3:]
            if len(fields) > _MOST_FIELDS or (len(fields) > 5 and _is_time(fields[5])):
                raise self.fault(
                    "The values of several characteristics are separated by the character 0x14 here, "
                    "where the format has 0x0F."
                )
            text, attribute, time = [*fields, "", "", ""][:3]
            self.add(index, Value(text, self.attribute(attribute), time, self.line))

    def add(self, index: int, value: Value) -> None:
        self.count += 1
        if self.count > MOST_VALUES:
            raise self.fault(f"The file has more than {MOST_VALUES:,} values.", "Export fewer of them.")
        if value.text and (not self.widest or index > self.widest[0]):
            self.widest = (index, self.line, self.log)
        self.values[self.bounded(index)].append(value)

    def attribute(self, text: str) -> int:
        code = whole(text) if text else VALID
        if code is None:
            raise self.fault(f"'{short(text)}' stands where a value's attribute belongs, such as 0.")
        return code

    def value_field(self, key: int, indices: list[int], text: str) -> None:
        if key in (20, 21):
            raise self.fault(
                f"K{key:04} counts defects, which no gage study does.", "Export measured values."
            )
        if len(indices) > 2:
            cause = f"K{key:04} is addressed by part, trial and operator, which cannot be read."
            raise self.fault(cause, "Export the values in plain lines, or save them as CSV.")
        first, position = [*indices, 0][:2] if indices else (1, 0)
        entries = [entry.strip() for entry in text.removesuffix(_NEXT_ITEM).split(_NEXT_ITEM)]
        if (indices and len(entries) > 1) or _NEXT_FIELD in text or (key == 1 and not first):
            raise self.fault(f"K{key:04} must hold one entry for the characteristic that its index names.")
        targets = enumerate(entries, first) if first else ((one, entries[0]) for one in list(self.values))
        for index, entry in targets:
            values = self.values[self.bounded(index)]
            if key == 1 and position in (0, len(values) + 1):
                self.add(index, Value(entry, VALID, "", self.line))
            elif key == 1 or not values or position > len(values):
                if first:
                    raise self.fault(
                        f"K{key:04} does not follow the values of characteristic {index} in order."
                    )
            elif key == 2:
                values[position - 1] = values[position - 1]._replace(attribute=self.attribute(entry))
            else:
                values[position - 1] = values[position - 1]._replace(time=entry)

    def items(self, log: Log) -> list[Item]:
        described = sorted(index for index in self.fields if index)
        if not described:
            raise log.error(None, "The file describes no characteristic.", "Name the DFQ or the DFD file.")
        if gap := next((n for n, index in enumerate(described, 1) if n != index), None):
            raise log.error(None, f"The file does not describe characteristic {gap}.", EXPORT_AGAIN)
        if self.widest and self.widest[0] > len(described):
            index, line, holder = self.widest
            cause = f"The line has a value for characteristic {index}, but {len(described)} are described."
            raise holder.error(line, cause, EXPORT_AGAIN)
        if self.stated and whole(self.stated.text) != len(described):
            cause = (
                f"K0100 counts {short(self.stated.text)} characteristics, but {len(described)} are described."
            )
            raise log.error(self.stated.line, cause, EXPORT_AGAIN)
        if self.narrowest and self.narrowest[0] < len(described):
            count, line, holder = self.narrowest
            holder.warn("qdas.short_line", line=line, count=count, all=len(described))
        return [
            Item(
                index,
                self.part_of[index],
                {**self.parts[0], **self.parts[self.part_of[index]], **self.fields[0], **self.fields[index]},
                tuple(value for value in self.values[index] if value.attribute != PADDING),
            )
            for index in described
        ]


def _is_time(text: str) -> bool:
    return bool(re.match(r"\d+[./-]\d+[./-]\d+\D\d+:", text))
