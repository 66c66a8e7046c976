"""What to do next: which comparison, which appraiser, which direction and which parts."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from msa_reports.core.messages import Finding, Undefined
from msa_reports.limits.judging import meets
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.agreement.figures import Figures, comparisons
from msa_reports.studies.kinds.agreement.layout import Layout

_MOST_PARTS = 8


def advice(subject: Subject[Any], layout: Layout, figures: Figures) -> Iterator[Finding]:
    for key, args in (*_shortfalls(subject, figures), *_causes(layout, figures), *_parts(layout, figures)):
        yield Finding(f"agreement.advice.{key}", args, "advice")


def missed(subject: Subject[Any], figures: Figures, name: str) -> bool:
    """Whether a figure has a value and a limit, and falls short of it."""
    criterion, value = subject.criteria.get(name), figures[name]
    if criterion is None or isinstance(value, Undefined):
        return False
    at_most = name in ("miss_percent", "false_alarm_percent")
    return not meets(
        value, float(criterion.capable), "at_most" if at_most else "at_least", strict=criterion.strict
    )


def _shortfalls(subject: Subject[Any], figures: Figures) -> Iterator[tuple[str, Figures]]:
    """For each missed criterion, where its worst value comes from."""
    against = figures["vs_reference"].items()
    sources: dict[str, list[tuple[str, Any, Any]]] = {
        "kappa_min": [(name, who, one["kappa"]) for name, who, one in comparisons(figures)],
        "cohen_kappa_min": [
            *(("cohen", one["appraisers"], one["kappa"]) for one in figures["cohen"].values()),
            *(("cohen_reference", who, one["cohen"]["kappa"]) for who, one in against),
        ],
        "effectiveness_percent": [("effectiveness", who, one["percent"]) for who, one in against],
        "miss_percent": [("miss", who, one["miss_percent"]) for who, one in against],
        "false_alarm_percent": [("false_alarm", who, one["false_alarm_percent"]) for who, one in against],
        "bowker_p": [("bowker", one["appraisers"], one["p"]) for one in figures["bowker"].values()],
    }
    for name, candidates in sources.items():
        if missed(subject, figures, name):
            key, who, value = next(one for one in candidates if one[2] == figures[name])
            names = (
                dict(zip(("first", "second"), who, strict=True)) if isinstance(who, list) else {"who": who}
            )
            yield key, {**names, "value": value, "limit": f"{subject.criteria[name].capable:f}"}


def _causes(layout: Layout, figures: Figures) -> Iterator[tuple[str, Figures]]:
    unsure = {who: figures["parts"] - one["matched"] for who, one in figures["within"].items()}
    if most := max(unsure.values(), default=0):
        names = [who for who, count in unsure.items() if count == most]
        yield "unsure", {"who": names, "count": most, "parts": figures["parts"]}
    if layout.accepts is not None:
        yield from _direction(layout, figures)
    tables = [one["cohen"]["table"] for one in figures["vs_reference"].values()]
    tables = tables or [one["table"] for one in figures["cohen"].values()]
    if len(names := list(layout.categories.all)) > 2 and tables:
        total = np.sum(tables, axis=0)
        confused = np.triu(total + total.T, 1)
        first, second = divmod(int(confused.argmax()), len(names))
        if confused.any():
            yield (
                "confused",
                {
                    "first": names[first],
                    "second": names[second],
                    "share": float(confused.max() / confused.sum()),
                },
            )


def _direction(layout: Layout, figures: Figures) -> Iterator[tuple[str, Figures]]:
    against = figures["vs_reference"]
    for name in ("miss", "false_alarm") if against else ():
        if most := max(one[f"{name}_count"] for one in against.values()):
            names = [who for who, one in against.items() if one[f"{name}_count"] == most]
            yield (
                f"most_{name}",
                {"who": names, "count": most, "of": against[names[0]][f"{name}_opportunities"]},
            )
    shares = layout.accepts[layout.ratings].mean(axis=(0, 2))
    if not against and shares.max() > shares.min():
        names = [layout.appraisers[int(index)] for index in (shares.argmax(), shares.argmin())]
        yield (
            "strictness",
            {
                "lenient": names[0],
                "strict": names[1],
                "high": float(shares.max()),
                "low": float(shares.min()),
            },
        )


def _parts(layout: Layout, figures: Figures) -> Iterator[tuple[str, Figures]]:
    if not (found := figures["disagreements"]):
        return
    worst = found[:_MOST_PARTS]
    share = sum(one["departing"] for one in worst) / sum(one["departing"] for one in found)
    yield "parts", {"parts": [one["part"] for one in worst], "share": share}
    if unanimous := [one["part"] for one in found if len(one["ratings"]) == 1]:
        yield "unanimous", {"parts": unanimous}
