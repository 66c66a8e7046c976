"""The charts and the table of ratings of an agreement study."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any

from msa_reports.charts.shapes import Bars, Categories, Layer, Plot, Rule, Scale, Series
from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.agreement.figures import comparisons
from msa_reports.studies.kinds.agreement.layout import Layout, layout_of


def present(subject: Subject[Any], figures: Mapping[str, Any], words: Words) -> dict[str, Any]:
    layout, found = layout_of(subject), comparisons(dict(figures))
    references = (
        [] if layout.reference is None else [layout.categories.all[code] for code in layout.reference]
    )
    return {
        "charts": _charts(subject, found, words) if found else {},
        "grid": _grid(layout, references, figures, words),
        "comparisons": found,
        "categories": layout.categories,
        "references": dict(zip(layout.parts, references, strict=False)),
        "appraisers": layout.appraisers,
    }


def _charts(subject: Subject[Any], found: list[tuple[str, str | None, Any]], words: Words) -> dict[str, Plot]:
    groups = []
    for against, run in groupby(range(len(found)), lambda index: found[index][0].endswith("reference")):
        places = list(run)
        groups.append(
            (
                words("agreement.with_reference" if against else "agreement.without_reference"),
                places[0],
                places[-1],
            )
        )
    axis = Categories(
        words("agreement.appraiser"), [who or words("agreement.all") for _, who, _ in found], groups
    )
    kappas = {index: one["kappa"] for index, (_, _, one) in enumerate(found) if one["kappa"] is not None}
    layers: list[Layer] = []
    if kappas:
        layers.append(Bars(list(kappas), list(kappas.values()), 0.6))
    if criterion := subject.criteria.get("kappa_min"):
        limits = [limit for limit in (criterion.capable, criterion.conditional) if limit is not None]
        layers += [Rule(float(limit), "limit", words.number(limit, "exact")) for limit in limits]
    shares: list[Layer] = [
        Series([at, at], one["percent_ci"], markers=False) for at, (_, _, one) in enumerate(found)
    ]
    shares.append(Series(range(len(found)), [one["percent"] for _, _, one in found], line=False))
    title = words("agreement.chart.percent", level=subject.method.confidence)
    return {
        "kappa": Plot(words("agreement.fleiss"), axis, Scale(words("agreement.kappa"), [0, 1]), layers),
        "percent": Plot(title, axis, Scale(words("agreement.chart.share"), [100]), shares),
    }


def _grid(layout: Layout, references: list[str], figures: Mapping[str, Any], words: Words) -> Grid:
    """The booklet's sheet of ratings, with each part's count of departing ratings."""
    names, columns = layout.categories.all, []
    if any(layout.values):
        values = [words.number(value or None, "exact") for value in layout.values]
        columns.append(Column(words("agreement.value"), values, derived=True))
    if references:
        columns.append(Column(words("agreement.reference_short"), references, derived=True))
    for index, (who, trials) in enumerate(zip(layout.appraisers, layout.trials, strict=True)):
        for trial, codes in zip(trials, layout.ratings[:, index].T, strict=True):
            columns.append(Column(trial, [names[code] for code in codes], who))
    departing = {one["part"]: str(one["departing"]) for one in figures["disagreements"]}
    columns.append(Column("≠", [departing.get(part, "") for part in layout.parts], derived=True))
    return Grid(words("agreement.part"), layout.parts, columns)
