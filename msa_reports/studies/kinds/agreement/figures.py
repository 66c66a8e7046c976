"""The figures of procedure 7 (Booklet 10, 5.2 and appendix G), of AIAG's cross tables and of VDA 5, 9.2."""

from collections.abc import Callable, Iterable
from itertools import combinations
from statistics import fmean
from typing import Any, Literal

import numpy as np

from msa_reports.core.fields import Fraction, Model
from msa_reports.core.messages import Undefined
from msa_reports.stats import agreement as stats
from msa_reports.stats.agreement import Codes
from msa_reports.studies.kinds.agreement.layout import Layout

Figure = float | Undefined
Figures = dict[str, Any]
ONE_CATEGORY = Undefined("agreement.undefined.one_category")
_NO_PAIR = Undefined("agreement.undefined.no_pair")
_NO_REFERENCE = Undefined("agreement.undefined.no_reference")
_NO_DECISIONS = Undefined("agreement.undefined.no_decisions")
_ONE_SIDED_LOT = Undefined("agreement.undefined.one_sided_lot")
_BOWKER_CLASSES = 3


class AgreementMethod(Model):
    confidence: Fraction
    """The level of the intervals."""
    extreme_interval: Literal["one-tail", "two-tails"]
    """At 0 % or 100 % agreement: the whole risk in the one tail, as in Minitab, or half of it."""
    kappa_poor: Fraction
    """The kappa below which agreement is called poor in findings."""


def figures_of(layout: Layout, method: AgreementMethod) -> Figures:
    ratings, reference = layout.ratings, layout.reference
    parts, appraisers, trials = ratings.shape
    own = {name: ratings[:, index] for index, name in enumerate(layout.appraisers)}
    everyone = ratings.reshape(parts, -1)
    figures: Figures = {
        "parts": parts,
        "appraisers": appraisers,
        "trials": trials,
        "categories": {name: int((ratings == code).sum()) for code, name in enumerate(layout.categories.all)},
        "within": {name: _among(one, layout, method) for name, one in own.items() if trials > 1},
        "between": _among(everyone, layout, method) if appraisers > 1 else None,
        "vs_reference": {},
        "all_vs_reference": None,
        "cohen": {},
        "bowker": {},
    }
    if reference is not None:
        figures["vs_reference"] = {
            name: _against(one, reference, layout, method) for name, one in own.items()
        }
        figures["all_vs_reference"] = _against(everyone, reference, layout, method)
    classes = _classes(layout)
    for (i, first), (j, second) in combinations(enumerate(layout.appraisers), 2):
        key, pair = f"{first}-{second}", {"appraisers": [first, second]}
        while key in figures["cohen"]:  # A-B with C, and A with B-C
            key += "'"
        figures["cohen"][key] = pair | _cohen(own[first], own[second], layout)
        if classes is not None:
            table = stats.cross_table(classes[:, i], classes[:, j], _BOWKER_CLASSES)
            test = dict(zip(("statistic", "df", "p"), stats.bowker(table), strict=True))
            figures["bowker"][key] = pair | test | {"table": table}
    return figures | _judged(figures) | {"disagreements": _disagreements(layout)}


def comparisons(figures: Figures) -> list[tuple[str, str | None, Figures]]:
    """The booklet's comparisons that the study has, as (name, appraiser, figures)."""
    found: list[tuple[str, str | None, Figures]] = []
    for each, joint in (("within", "between"), ("vs_reference", "all_vs_reference")):
        found += [(each, name, one) for name, one in figures[each].items()]
        if figures[joint] and figures["appraisers"] > 1:
            found.append((joint, None, figures[joint]))
    return found


def _judged(figures: Figures) -> Figures:
    against = list(figures["vs_reference"].values())
    tables = [*figures["cohen"].values(), *(one["cohen"] for one in against)]
    untested = _NO_DECISIONS if figures["cohen"] else Undefined("agreement.undefined.one_appraiser")
    return {
        "kappa_min": _lowest_kappa([one["kappa"] for _, _, one in comparisons(figures)]),
        "cohen_kappa_min": _lowest_kappa([one["kappa"] for one in tables]),
        "effectiveness_percent": _over(min, (one["percent"] for one in against)),
        "miss_percent": _over(max, (one["miss_percent"] for one in against)),
        "false_alarm_percent": _over(max, (one["false_alarm_percent"] for one in against)),
        "bowker_p": min((one["p"] for one in figures["bowker"].values()), default=untested),
    }


def _lowest_kappa(kappas: list[Figure]) -> Figure:
    """An undefined kappa leaves the lowest one open, unless another is already no better than chance."""
    known = [kappa for kappa in kappas if not isinstance(kappa, Undefined)]
    if known and (len(known) == len(kappas) or min(known) <= 0):
        return min(known)
    return ONE_CATEGORY if kappas else _NO_PAIR


def _over(combine: Callable[[list[float]], float], values: Iterable[Figure | None]) -> Figure:
    """Combines figures of comparisons with the reference, if all of them exist."""
    known = []
    for value in values:
        if value is None or isinstance(value, Undefined):
            return value or ONE_CATEGORY
        known.append(value)
    return combine(known) if known else _NO_REFERENCE


def _defined(value: float | None) -> Figure:
    return ONE_CATEGORY if value is None else value


def _matches(matching: Any, method: AgreementMethod) -> Figures:
    matched, count = int(matching.sum()), len(matching)
    one_tail = method.extreme_interval == "one-tail"
    interval = stats.binomial_interval(matched, count, method.confidence, one_tail=one_tail)
    return {
        "matched": matched,
        "percent": 100 * matched / count,
        "percent_ci": [100 * end for end in interval],
    }


def _kappas(tables: list[Codes], layout: Layout) -> Figures:
    """The mean of the tables' kappas: overall, and for each category against all the others."""
    return {
        "kappa": _over(fmean, map(stats.fleiss_kappa, tables)),
        "category_kappa": {
            name: _over(fmean, (stats.fleiss_kappa(1 * (table == code)) for table in tables))
            for code, name in enumerate(layout.categories.all)
        },
    }


def _among(ratings: Codes, layout: Layout, method: AgreementMethod) -> Figures:
    figures = _matches((ratings == ratings[:, :1]).all(axis=1), method) | _kappas([ratings], layout)
    if layout.categories.ordered:
        figures["kendall_w"] = _defined(stats.kendall_w(ratings))
    return figures


def _against(ratings: Codes, reference: Codes, layout: Layout, method: AgreementMethod) -> Figures:
    """Each trial is paired with the reference, and the coefficients are averaged (G.2)."""
    pairs = [np.stack([trial, reference], axis=1) for trial in ratings.T]
    figures = _matches((ratings == reference[:, None]).all(axis=1), method) | _kappas(pairs, layout)
    figures["cohen"] = _cohen(ratings, reference[:, None], layout)
    if layout.categories.ordered:
        tables = (stats.cross_table(trial, reference, len(layout.categories.all)) for trial in ratings.T)
        figures["kendall_tau"] = _over(fmean, map(stats.kendall_tau, tables))
    if (accepts := layout.accepts) is None:
        return figures | {"miss_percent": _NO_DECISIONS, "false_alarm_percent": _NO_DECISIONS}
    accepted, good = accepts[ratings], accepts[reference]
    for name, wrong in (("miss", accepted[~good]), ("false_alarm", ~accepted[good])):
        figures[f"{name}_count"], figures[f"{name}_opportunities"] = int(wrong.sum()), wrong.size
        figures[f"{name}_percent"] = 100 * int(wrong.sum()) / wrong.size if wrong.size else _ONE_SIDED_LOT
    return figures


def _cohen(first: Codes, second: Codes, layout: Layout) -> Figures:
    table = stats.cross_table(first, second, len(layout.categories.all))
    return {
        "kappa": _defined(stats.cohen_kappa(table)),
        "table": table,
        "expected": stats.expected_counts(table),
    }


def _classes(layout: Layout) -> Codes | None:
    """For each part and appraiser: 0 if all trials accept, 1 if they differ, 2 if all reject."""
    if layout.accepts is None and len(layout.categories.all) > 2:
        return None
    accepted = layout.ratings == 0 if layout.accepts is None else layout.accepts[layout.ratings]
    return np.where(accepted.all(axis=2), 0, np.where(accepted.any(axis=2), 1, 2))


def _disagreements(layout: Layout) -> list[Figures]:
    """The parts with a rating that departs from the reference, or else from the commonest rating."""
    found: list[Figures] = []
    for index, ratings in enumerate(layout.ratings):
        counts = np.bincount(ratings.ravel())
        target = counts.argmax() if layout.reference is None else layout.reference[index]
        if not (departing := ratings != target).any():
            continue
        tied = layout.reference is None and (counts == counts.max()).sum() > 1
        found.append(
            {
                "part": layout.parts[index],
                "departing": int(departing.sum()),
                "ratings": {layout.categories.all[code]: int(n) for code, n in enumerate(counts) if n},
                "appraisers": [
                    who for who, own in zip(layout.appraisers, departing, strict=True) if tied or own.any()
                ],
            }
        )
    return sorted(found, key=lambda one: -one["departing"])
