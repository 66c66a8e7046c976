"""Which appraiser, part and trial a value belongs to. The format says so by position alone.

The appraiser changes slowest and the trial fastest. A reference for each part follows the last reading.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import product
from string import ascii_uppercase
from typing import Any

from msa_reports.loading.qdas.keys import moment
from msa_reports.loading.qdas.model import REFERENCE, Item, Value
from msa_reports.loading.qdas.runs import cells
from msa_reports.loading.readings.log import Log, short

# K2202. The types 4 and 5 are other methods than the procedures of those numbers.
STUDY_TYPES = {
    "type1": 1,
    "type2": 2,
    "type3": 3,
    "linearity": 94,
    "stability": 93,
    "signal-detection": 95,
    "agreement": 96,
}
KINDS = {code: kind for kind, code in STUDY_TYPES.items()}
RATED = ("signal-detection", "agreement")
WITH_ONE_STANDARD = ("type1", "stability")
_UNSTATED = (0, 1)  # files from production carry 1 as well
_UNCERTAINTY = 90  # repeated readings of one standard, and then its reference value
_CHECK = "Complete the study or correct these counts. A value that is missing needs the attribute 255."


@dataclass(frozen=True)
class Design:
    """`story` and `counts` are the annex's sentence about the order of `readings`.

    `standard` is a reference value that stands among the values and holds for all of them.
    """

    readings: Sequence[Value]
    story: str
    counts: dict[str, int]
    roles: dict[str, tuple[str, ...]] = field(default_factory=dict)
    standard: str | None = None


def arrange(item: Item, kind: str, limits: dict[str, Any], log: Log) -> Design:
    """Raises `InputError` where the values do not form a study of this kind."""
    _check_type(item, kind, log)
    if item.count(2202) == _UNCERTAINTY:
        design = _of_uncertainty(item, log)
    elif kind == "type1":
        design = _repeated(item, log)
    elif kind == "stability":
        design = _sampled(item, log)
    else:
        design = _crossed(item, kind, limits, log)
    if stray := next((value for value in design.readings if value.attribute == REFERENCE), None):
        cause = f"A value of '{short(item.title)}' is marked as a reference, but stands among the readings."
        raise log.error(stray.line, cause, "Check the kind of study, and the counts K2205, K2220 and K2221.")
    return design


def _check_type(item: Item, kind: str, log: Log) -> None:
    code, name = item.count(2202), short(item.title)
    stated = KINDS.get(code)
    if item.text(2004) in ("1", "5", "6"):
        cause = f"'{name}' counts defects (K2004 is {item.text(2004)}), which no gage study does."
        raise log.error(item.line(2004), cause, "Choose the others under 'characteristics'.")
    if code in _UNSTATED or (kind in RATED and stated in RATED):
        if code and stated != kind:
            log.warn("qdas.other_type", code=code, stated=stated, kind=kind)
    elif code == _UNCERTAINTY:
        if kind != "type1":
            cause = f"'{name}' is an uncertainty study (K2202 is {code}), which measures one standard."
            raise log.error(item.line(2202), cause, "Write 'kind: type1'.")
        log.warn("qdas.uncertainty_study", code=code)
    elif stated is None:
        cause = f"'{name}' has the study type {code} (K2202), whose order of values is not known."
        raise log.error(item.line(2202), cause, "Save the readings as CSV, with their labels.")
    elif stated != kind:
        cause = f"'{name}' is a study of the kind {stated} (K2202 is {code}), but the spec says {kind}."
        remedy = f"Write 'kind: {stated}', or choose others under 'characteristics'."
        raise log.error(item.line(2202), cause, remedy)


def _repeated(item: Item, log: Log) -> Design:
    count, planned, parts = len(item.values), item.count(2222), item.count(2205)
    if parts > 1 and count == parts * (item.count(2220) or 1) * (item.count(2221) or 1) != planned:
        cause = f"The values of '{short(item.title)}' are of {parts} parts (K2205), but type1 measures one."
        raise log.error(item.line(2205), cause, "Write 'kind: type2' or 'kind: type3', or correct K2205.")
    if planned and planned != count:
        log.warn("qdas.other_count", name=short(item.title), planned=planned, count=count)
    return Design(item.values, "repeated", {"count": count})


def _of_uncertainty(item: Item, log: Log) -> Design:
    *readings, last = item.values
    if last.attribute != REFERENCE or not readings:
        cause = f"The uncertainty study of '{short(item.title)}' does not end with one reference value."
        raise log.error(last.line, cause, "Save the readings as CSV.")
    return Design(readings, "repeated", {"count": len(readings)}, standard=cells(item, [last], log)[0])


def _sampled(item: Item, log: Log) -> Design:
    count, name = len(item.values), short(item.title)
    times = tuple(moment(value.time) or "" for value in item.values)
    roles = {"time": times} if all(times) else {}
    sizes = (
        {item.count(2221), item.count(8500)} - {0} if item.count(2202) == STUDY_TYPES["stability"] else set()
    )
    if len(sizes) > 1:
        cause = f"'{name}' has samples of {item.count(2221)} (K2221) and of {item.count(8500)} (K8500)."
        raise log.error(item.line(8500), cause, "Give both the same size.")
    size = max(sizes, default=1)
    if size == 1:
        return Design(item.values, "repeated", {"count": count}, roles)
    if count % size:
        cause = f"The {count} values of '{name}' do not fill samples of {size} (K2221)."
        raise log.error(item.values[-1].line, cause, _CHECK)
    roles["sample"] = tuple(str(row // size + 1) for row in range(count))
    return Design(item.values, "sampled", {"samples": count // size, "size": size}, roles)


def _crossed(item: Item, kind: str, limits: dict[str, Any], log: Log) -> Design:
    parts, appraisers, trials = item.count(2205), item.count(2220) or 1, item.count(2221)
    name, size = short(item.title), parts * appraisers * trials
    if not size:
        cause = f"The file does not say how many parts (K2205) and trials (K2221) '{name}' has."
        remedy = "If each file is one run, list them under 'files' with a 'pattern'. Or else add the counts."
        raise log.error(item.line(2205) or item.line(2002), cause, remedy)
    readings, rest = item.values[:size], item.values[size:]
    if kind in ("type2", "type3"):
        references = len(rest) if all(value.attribute == REFERENCE for value in rest) else 0
    elif item.count(2222) > 1:
        cause = f"'{name}' has {item.count(2222)} references for each part (K2222), whose order is not known."
        raise log.error(item.line(2222), cause, "Save the readings as CSV, with one reference for each part.")
    else:
        references = parts if kind != "agreement" or item.count(2222) else 0
    if len(item.values) != size + references:
        cause = (
            f"'{name}' has {len(item.values)} values, but {appraisers} appraisers (K2220), "
            f"{parts} parts (K2205), {trials} trials (K2221) and {references} references "
            f"make {size + references}."
        )
        raise log.error(item.line(2205), cause, _CHECK)
    names = ascii_uppercase if appraisers <= len(ascii_uppercase) else _numbered(appraisers)
    labels = zip(*product(names[:appraisers], _numbered(parts), _numbered(trials)), strict=True)
    roles = dict(zip(("appraiser", "part", "trial"), labels, strict=True))
    counts = {"appraisers": appraisers, "parts": parts, "trials": trials}
    if kind in ("type2", "type3") or not references:
        if rest:
            log.note("qdas.references_unused", name=name, count=len(rest))
        if kind == "type3" and appraisers == 1:
            del roles["appraiser"]
            return Design(readings, "parts", counts, roles)
        return Design(readings, "crossed", counts, roles)
    of_parts = {"reference": cells(item, rest, log)}
    if kind == "agreement":
        of_parts = _rated_references(item, of_parts["reference"], cells(item, readings, log), limits, log)
    spread = {role: tuple(own[int(part) - 1] for part in roles["part"]) for role, own in of_parts.items()}
    if kind == "linearity":
        return Design(readings, "standards", {"parts": parts, "trials": appraisers * trials}, spread)
    return Design(readings, "referenced", counts, roles | spread)


def _numbered(count: int) -> list[str]:
    return [str(number + 1) for number in range(count)]


def code(cell: str) -> str:
    """A category's number without the decimals of the characteristic."""
    digits, _, fraction = cell.partition(".")
    return cell if fraction.strip("0") else digits


def _rated_references(
    item: Item, references: tuple[str, ...], ratings: Sequence[str], limits: dict[str, Any], log: Log
) -> dict[str, tuple[str, ...]]:
    """Category codes, or measured values that the file's limits turn into decisions."""
    codes, used = tuple(map(code, references)), set(map(code, ratings))
    measured = item.count(2202) == STUDY_TYPES["signal-detection"] or any("." in one for one in codes)
    if not measured and (item.count(2004) or set(codes) <= used | {"", "0", "1"}):
        return {"reference": codes}
    if not limits.keys() & {"lower", "upper"} or not used <= {"", "0", "1"}:
        log.warn("qdas.no_reference_decisions", name=short(item.title))
        return {"reference_value": references}
    low, high = Decimal(limits.get("lower", "-inf")), Decimal(limits.get("upper", "inf"))
    log.tell("qdas.reference_decisions", name=short(item.title))
    decided = tuple(one and str(int(low <= Decimal(one) <= high)) for one in references)
    return {"reference": decided, "reference_value": references}
