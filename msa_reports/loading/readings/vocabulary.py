"""The words by which headers and rows are recognised: English, German, Chinese, and those of Minitab."""

import re
import unicodedata
from functools import lru_cache

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """A header without case, spaces and punctuation. Marks between digits stay: 1.1 is not 11."""
    text = unicodedata.normalize("NFKC", text).casefold().translate(_UMLAUTS)
    return re.sub(r"(?<!\d)[\s_.:#/*'-]+|[\s_.:#/*'-]+(?![\s_.:#/*'-]*\d)", "", text)


def _words(text: str) -> frozenset[str]:
    return frozenset(map(fold, text.split(",")))


def _numbered(text: str) -> frozenset[str]:
    endings = ("", "no", "nr", "number", "nummer", "id", "name", "号", "编号")
    return frozenset(word + ending for word in _words(text) for ending in endings)


# For each role, the words that mean it, and then those that do only when the file has no better one.
SYNONYMS: dict[str, tuple[frozenset[str], ...]] = {
    "value": (
        _words("values, measured value, measured values, measurement value, actual, actual value")
        | _words("Wert, Werte, Messwert, Messwerte, Istwert, Istmaß, 测量值, 实测值, 测定值"),
        _words("reading, readings, measurement, measurements, measured, result, results")
        | _words("Messung, Messungen, Ergebnis, Messergebnis, Ist, response, 测量结果, 读数"),
    ),
    "part": (
        _numbered("part, parts, Teil, Teile, Prüfling, Prüfteil, Werkstück, Bauteil, Messobjekt, 零件, 部件"),
        _numbered("sample, samples, piece, item, specimen, Probe, Muster, SN, serial, Seriennummer")
        | _numbered("样品, 样件, 样本, Partes, Piezas, Pièces"),
    ),
    "appraiser": (
        _numbered("appraiser, appraisers, operator, operators, inspector, Prüfer, Prüferin, Bediener")
        | _numbered("评价人, 操作员, 操作者, 测量人, 测量者, 检验员"),
        _numbered("Pruefer/in, Prufer, tester, technician, assessor, rater, Werker, Mitarbeiter")
        | _numbered("Operadores, Opérateurs"),
    ),
    "trial": (
        _numbered("trial, trials, repeat, repetition, replicate, Wiederholung, Durchgang, Messreihe"),
        _numbered("run, runs, rep, round, Versuch, Durchlauf, 试验, 试验次数, 测量次数, 次数"),
    ),
    "reference": (
        _words("reference value, ref, Referenz, Referenzwert, Bezugswert, richtiger Wert")
        | _words("参考值, 基准值, 基准"),
        _words("standard, standards, known standard, master, attribute, expert, Referenzentscheid, 标准"),
    ),
    "rating": (
        _words("ratings, decision, assessment, assessments, Bewertung, Prüfentscheid, Urteil, Entscheidung"),
        _words("result, Ergebnis, response, 判定"),
    ),
    "sample": (_numbered("sample, subgroup, Stichprobe, Untergruppe, 子组"),),
    "gage": (_numbered("gage, gauge, instrument, Messmittel, Prüfmittel, Messgerät"),),
    "condition": (_numbered("condition, Bedingung"),),
    "position": (_numbered("position, Messstelle, Messposition"),),
    "reference_value": (_words("Referenzwert, Bezugswert, ref value"),),
    "standard": (_numbered("standard, master, Normal, Referenzteil, Meisterteil, Einstellmeister"),),
    "time": (
        _words("date time, date and time, timestamp, Datum Uhrzeit, Datum Zeit, Zeitpunkt, Zeitstempel")
        | _words("Zeit, Uhrzeit"),
        _words("date, Datum, Prüfdatum, Messdatum, 日期"),
    ),
    "action": (_words("actions, corrective action, Maßnahme, Maßnahmen, Massnahme, Eingriff"),),
    "accepted": (_words("accepts, acceptances, number accepted, angenommen, Annahmen, Anzahl gut"),),
    "characteristic": (_numbered("characteristic, feature, Merkmal, Prüfmerkmal"),),
}
# Readings that differ in one of these are not repeats of each other.
FACTORS = ("part", "appraiser", "gage", "reference", "position", "characteristic")
COUNTERS = _words("no, nr, number, Nummer, index, id, n, row, line, order, lfd. Nr., day, shift, year, 序号")
UNIT_HEADERS = _words("unit, units, UoM, Einheit, Maßeinheit, 单位")

SUMMARIES = _words(
    "mean, mean value, average, averages, avg, sum, total, totals, subtotal, grand total, grand mean,"
    "median, stdev, std dev, std, standard deviation, variance, x-bar, x̄, r-bar, count, Cg, Cgk,"
    "Mittelwert, Durchschnitt, Summe, Zwischensumme, Gesamt, Gesamtsumme, Gesamtergebnis,"
    "Standardabweichung, Stabw, Varianz, Spannweite, Anzahl,"
    "均值, 平均, 平均值, 零件均值, 极差, 标准差, 最大值, 最小值, 合计, 总和"
)
# These can also be a person, a master part or a remark.
MAYBE_SUMMARIES = _words("min, max, minimum, maximum, range, sd, sigma, bias, MW, Mittel")
NO_READING = _words(
    "n/a, na, nan, null, none, missing, not measured, not available, no reading, no value, no data,"
    "out of range, fehlt, k.A., nicht gemessen, kein Wert, kein Messwert"
)
# What a spreadsheet shows for a formula without a result, in any language: #N/A, #NV, #DIV/0!, #WERT!
_ERROR = re.compile(r"#[^\W\d][\w/.]*[!?]?|#{3,}")
ENDINGS = _words("end, EOF, Ende")


def is_error(cell: str) -> bool:
    return cell.startswith("#") and _ERROR.fullmatch(cell) is not None


def role_term(role: str) -> str:
    """The catalogue's key for a role's name. A factor that only the spec knows follows it as typed."""
    return f"reading.role.{role}" if role in SYNONYMS else f"reading.own_factor:{role}"


@lru_cache(maxsize=256)
def role_words(role: str) -> tuple[frozenset[str], ...]:
    """Best first."""
    return (frozenset({fold(role)}), *SYNONYMS.get(role, ()))
