"""K fields to the keys of a spec. The same tables serve for writing."""

import re
from datetime import datetime
from decimal import Decimal
from typing import Any

from msa_reports.loading.qdas.model import Item, number
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.units import EXACT

# K field: the dotted key, and the most characters that the format allows.
OF_STUDY = {
    1001: ("identification.part_number", 30),
    1002: ("identification.part", 80),
    1004: ("identification.change_status", 20),
    1005: ("identification.product", 40),
    1041: ("identification.drawing", 30),
    1081: ("identification.machine_number", 24),
    1082: ("identification.machine", 40),
    1100: ("identification.area", 40),
    1101: ("identification.department", 40),
    1102: ("identification.workshop", 40),
    1206: ("identification.test_station", 40),
    1222: ("conditions.responsible", 40),
    1303: ("identification.plant", 40),
}
MOMENTS = {1204: "conditions.start", 1205: "conditions.end"}
TEXTS = {
    2001: ("number", 20),
    2002: ("name", 80),
    2142: ("unit", 20),
    2211: ("standard.id", 40),
    2212: ("standard.name", 40),
    2401: ("gage.id", 40),
    2402: ("gage.name", 40),
    2406: ("gage.manufacturer", 40),
}
NUMBERS = {
    2101: "nominal",
    2213: "standard.value",
    2404: "gage.resolution",
    2630: "standard.certificate.uncertainty",
    2631: "standard.certificate.k",
}
# The fields of a side's limit, its allowance and its type.
SIDES = {"lower": (2110, 2112, 2120), "upper": (2111, 2113, 2121)}
NO_LIMIT, LIMIT, NATURAL = "0", "1", "2"
_POSITIVE = (2404, 2630, 2631)  # 0 stands for "not entered"
_DATE = re.compile(r"(\d{1,4})([./-])(\d\d?)\2(\d{1,4})(?:[/ .T]+(\d\d?):(\d\d?)(?::(\d\d?))?)?", re.ASCII)


def put(tree: dict[str, Any], dotted: str, value: Any) -> None:
    *steps, last = dotted.split(".")
    for step in steps:
        tree = tree.setdefault(step, {})
    tree[last] = value


def moment(text: str) -> str | None:
    """Points mean day first, slashes month first and hyphens year first, as the format lays down."""
    if not (match := _DATE.fullmatch(text)):
        return None
    first, mark, second, third, *clock = match.groups()
    year, month, day = {".": (third, second, first), "/": (third, first, second)}.get(
        mark, (first, second, third)
    )
    if len(year) not in (2, 4):
        return None
    century = 0 if len(year) == 4 else 2000 if int(year) < 69 else 1900
    hour, minute, seconds = (int(part or 0) for part in clock)
    try:
        found = datetime(century + int(year), int(month), int(day), hour, minute, seconds)
    except ValueError:
        return None
    return (
        found.isoformat(" ", "seconds" if clock[2] else "minutes") if clock[0] else found.date().isoformat()
    )


def _either_way(text: str) -> bool:
    """The dates of the header are typed by hand, so 03/04/2026 need not follow the format."""
    match = _DATE.fullmatch(text)
    return bool(match and match[2] == "/" and int(match[1]) != int(match[3]) <= 12)


def study_keys(item: Item, log: Log) -> dict[str, Any]:
    """What the characteristic's part says of the whole study."""
    keys: dict[str, Any] = {}
    for field, (dotted, _) in OF_STUDY.items():
        if item.text(field).strip("?"):
            put(keys, dotted, item.text(field))
    for field in (*MOMENTS, 2411, 2412):
        text = item.text(field)
        found = moment(text)
        if found and field in MOMENTS and _either_way(text):
            log.note("qdas.ambiguous_date", field=f"K{field}", text=text)
        elif found and field in MOMENTS:
            put(keys, MOMENTS[field], found)
        elif not found and _DATE.fullmatch(text):
            log.warn("qdas.impossible_date", field=f"K{field}", text=text)
    return keys


def characteristic_keys(item: Item, log: Log) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    for field, (dotted, _) in TEXTS.items():
        if item.text(field):
            put(keys, dotted, item.text(field))
    for field, dotted in NUMBERS.items():
        found = _number(item, field, log)
        if found is not None and (field not in _POSITIVE or found > 0):
            put(keys, dotted, f"{found.normalize(EXACT) if field in _POSITIVE else found:f}")
    standard = keys.get("standard", {})
    if "uncertainty" not in standard.get("certificate", {}):
        standard.pop("certificate", None)
    if not standard:
        keys.pop("standard", None)
    return keys | _limits(item, keys.get("nominal"), log)


def _number(item: Item, field: int, log: Log) -> Decimal | None:
    if not (text := item.text(field)):
        return None
    if (found := number(text, item.count(2022))) is None:
        log.problem(item.line(field), f"K{field} is '{short(text)}', which is no number.", "Correct it.")
        return None
    # Programs write limits with more zeros than the drawing has.
    digits, _, fraction = found.partition(".")
    return Decimal(f"{digits}.{fraction[: max(item.count(2022), len(fraction.rstrip('0')))]}")


def _limits(item: Item, nominal: str | None, log: Log) -> dict[str, str]:
    found: dict[str, Decimal] = {}
    name = short(item.title)
    for side, (absolute, relative, flag) in SIDES.items():
        limit, allowance = _number(item, absolute, log), _number(item, relative, log)
        derived = None if allowance is None or nominal is None else EXACT.add(Decimal(nominal), allowance)
        if limit is None:
            limit = None if item.text(flag) == NO_LIMIT and not allowance else derived
        elif derived is not None and allowance and derived != limit:
            log.warn(
                "qdas.allowance_differs",
                name=name,
                field=f"K{absolute}",
                limit=f"{limit:f}",
                derived=f"{derived:f}",
            )
        if limit is None:
            continue
        if item.text(flag) == NO_LIMIT:
            log.warn("qdas.limit_flagged_absent", name=name, field=f"K{flag}", limit=f"{limit:f}")
        found[f"natural_{side}" if item.text(flag) == NATURAL else side] = limit
    if len(found) == 2:
        low, high = found.values()
        if low >= high:
            log.warn("qdas.limits_unusable", name=name, lower=f"{low:f}", upper=f"{high:f}")
            return {}
        if found.get("lower") == 0 and not Decimal(nominal or 0):
            log.note("qdas.zero_limit", name=name)
    return {key: f"{limit:f}" for key, limit in found.items()}
