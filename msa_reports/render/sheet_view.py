"""What the templates see of one characteristic: its values, arranged and worded."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from msa_reports.charts.shapes import Chart, Meter
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.judging import Judgement
from msa_reports.record.model import StoredResult
from msa_reports.render.blocks import Block, blocks_of
from msa_reports.render.phrases import Shown, choice_text, limit_text, shown
from msa_reports.render.wording import Wording
from msa_reports.studies.kind import Subject
from msa_reports.studies.study import Study, conventions_of

# How much has left a characteristic's first sheet, so that its verdict stays on it.
WITHOUT_READINGS, WITHOUT_CHARTS, WITHOUT_LONG_TEXTS = 1, 2, 3
_MOST_ROWS_ON_FIRST_SHEET = 14
_MOST_ROWS_WITHOUT_SIGNATURES = 20  # With several characteristics, the summary has the boxes.


@dataclass
class Sheet:
    """One characteristic. `squeeze` rises until its first sheet fits."""

    index: int
    study: Study
    subject: Subject[Any]
    result: StoredResult
    words: Wording
    squeeze: int = 0

    def __post_init__(self) -> None:
        most = _MOST_ROWS_ON_FIRST_SHEET if len(self.study.subjects) == 1 else _MOST_ROWS_WITHOUT_SIGNATURES
        if sum(len(block.panels[0].rows) for block in self.blocks) > most:
            self.squeeze = WITHOUT_READINGS

    @property
    def evaluated(self) -> bool:
        """False where the kind had nothing to calculate with, so that its template has nothing to show."""
        return bool(self.result.figures)

    @cached_property
    def presented(self) -> Mapping[str, Any]:
        if not self.evaluated:
            return {}
        return self.study.kind.present(self.subject, self.result.figures, self.words)

    @cached_property
    def blocks(self) -> list[Block]:
        grid = self.presented.get("grid")
        return blocks_of(grid) if grid else []

    @cached_property
    def criteria(self) -> dict[str, Shown]:
        return {one.figure: shown(one, self.study.kind.judged, self.words) for one in self.result.criteria}

    @property
    def has_intervals(self) -> bool:
        return any(self.result.figures.get(f"{figure}_ci") for figure in self.criteria)

    @cached_property
    def charts(self) -> dict[str, Chart]:
        """The kind's charts, and a meter under the name of each judged figure that has a value."""
        known = self.study.kind.judged
        judged = [one for one in self.result.criteria if one.value is not None and known[one.figure].meter]
        return {**{one.figure: self._meter(one) for one in judged}, **self.presented.get("charts", {})}

    def _meter(self, judgement: Judgement) -> Meter:
        limits = sorted({limit for limit in (judgement.capable, judgement.conditional) if limit is not None})
        zones: list[Literal["capable", "conditional", "not_capable"]] = ["capable", "not_capable"]
        if len(limits) == 2:
            zones.insert(1, "conditional")
        interval = self.result.figures.get(f"{judgement.figure}_ci")
        return Meter(
            judgement.value or 0.0,
            [(limit, limit_text(limit, self.words)) for limit in limits],
            zones if judgement.direction == "at_most" else zones[::-1],
            (interval[0], interval[1]) if interval and None not in interval else None,
        )

    def number(self, value: Any, form: str) -> str:
        """Prints a judged value wherever it appears with the digits that it has beside its limit."""
        for judgement in self.result.criteria:
            if value is not None and value == judgement.value and form[-1] == "f":
                return self.words.number(value, self.criteria[judgement.figure].form)
        return self.words.number(value, form)

    @property
    def explanation(self) -> list[str]:
        """What the verdict rests on."""
        criteria = self.criteria.values()
        missed = [str(one) for one in criteria if one.verdict in (Verdict.CONDITIONAL, Verdict.NOT_CAPABLE)]
        met = [str(one) for one in criteria if one.verdict is Verdict.CAPABLE]
        lines = [self.words("verdict.missed", criteria=missed)] if missed else []
        lines += map(self.words.say, self.result.reasons)
        return lines or [self.words("verdict.met", criteria=met)]

    @cached_property
    def conventions(self) -> list[tuple[str, str, bool]]:
        """Name, value, and whether the study overrode the limit set."""
        stated = conventions_of(self.study.kind, self.study.limits)
        defaults = self.study.kind.method.model_validate(stated).model_dump(mode="json")
        rows = []
        for name, value in self.result.method.items():
            text, changed = choice_text(value, self.words), name in stated and value != defaults[name]
            if changed:
                text = self.words(
                    "annex.overridden", value=text, default=choice_text(defaults[name], self.words)
                )
            rows.append((self.words(f"method.{name}"), text, changed))
        return rows

    @cached_property
    def warnings(self) -> list[str]:
        changes = [f"{name}: {text}" for name, text, changed in self.conventions if changed]
        departed = [self.words("report.method_changed", changes="; ".join(changes))] if changes else []
        return departed + [self.words.say(one) for one in self.result.findings if one.severity == "warning"]

    @cached_property
    def notes(self) -> list[str]:
        skipped = [
            self.words("criterion.skipped_because", figure=f"figure.{one.figure}", why=one.reason)
            for one in self.result.criteria
            if one.verdict is None and self.evaluated
        ]
        return skipped + [self.words.say(one) for one in self.result.findings if one.severity == "note"]

    @property
    def advice(self) -> list[str]:
        return [self.words.say(one) for one in self.result.findings if one.severity == "advice"]

    @property
    def appraisers(self) -> list[str]:
        """Those of the spec, or else those of the data."""
        labels = (
            label for table in self.subject.tables.values() for label in table.columns.get("appraiser", ())
        )
        return list(self.study.spec.conditions.appraisers or dict.fromkeys(labels))

    @property
    def excluded(self) -> list[tuple[str, str, str]]:
        """Place, cells and reason."""
        return [
            (
                self.words("annex.place", file=table.files[row], line=table.lines[row]),
                " / ".join(cells[row] for cells in table.columns.values() if cells[row]),
                reason,
            )
            for table in self.subject.tables.values()
            for row, reason in sorted(table.excluded.items())
        ]
