"""What the templates see of the whole record."""

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from msa_reports.core.verdicts import Verdict, margin
from msa_reports.limits.limit_set import LimitSet
from msa_reports.record.model import Record, StoredResult
from msa_reports.render.phrases import Shown, missing_text
from msa_reports.render.sheet_view import WITHOUT_LONG_TEXTS, Sheet
from msa_reports.render.wording import Wording
from msa_reports.studies.citations import Cited, citations_in
from msa_reports.studies.resolution import decimals_for
from msa_reports.studies.study import Study

_LONGEST_TEXT = 120  # characters of free text on a first sheet that is too full


@dataclass
class Report:
    study: Study
    record: Record
    words: Wording
    sheets: list[Sheet] = field(init=False)
    squeeze: int = 0  # of the summary sheet

    def __post_init__(self) -> None:
        pairs = zip(self.study.subjects, self.record.results, strict=True)
        self.sheets = [
            Sheet(index, self.study, subject, result, self.words.at(decimals_for(subject)))
            for index, (subject, result) in enumerate(pairs, 1)
        ]

    @property
    def roles(self) -> tuple[str, ...]:
        """A draft has no signature boxes."""
        return () if self.record.draft else self.study.limits.roles(self.record.kind)

    @property
    def missing(self) -> list[str]:
        """What only some characteristics lack is listed with their names."""
        lacking: dict[str, list[str]] = {}
        for sheet in self.sheets:
            for message in sheet.result.missing:
                lacking.setdefault(missing_text(message, self.words), []).append(sheet.result.characteristic)
        return [
            text
            if len(names) >= len(self.sheets)
            else self.words("report.lacking_for", what=text, names=names)
            for text, names in lacking.items()
        ]

    @property
    def ranked(self) -> list[Sheet]:
        """Worst verdict first, and within a verdict the one nearest to failing."""
        return sorted(self.sheets, key=lambda sheet: (sheet.result.verdict.rank, _margin(sheet.result)))

    @property
    def criteria(self) -> list[Shown]:
        """Each criterion that applies to some characteristic, in the limit set's order."""
        found = {
            name: one for sheet in self.sheets if sheet.evaluated for name, one in sheet.criteria.items()
        }
        return [found[name] for name in self.sheets[0].subject.criteria if name in found]

    @property
    def tally(self) -> str:
        counts = Counter(result.verdict for result in self.record.results)
        parts = [
            f"{counts[verdict]} {self.words(f'verdict.{verdict}')}" for verdict in Verdict if counts[verdict]
        ]
        return self.words("report.tally", count=len(self.sheets), counts=parts)

    def headline(self, verdict: Verdict) -> str:
        """A kind can word its verdicts itself."""
        own = f"{self.record.kind}.headline.{verdict}"
        return self.words(own if own in self.words else f"verdict.headline.{verdict}")

    @property
    def climate(self) -> str:
        conditions = self.study.spec.conditions
        stated = ((conditions.temperature, "report.degrees"), (conditions.humidity, "report.percent"))
        return self.words.listed([self._with_unit(text, key) for text, key in stated if text])

    def _with_unit(self, text: str, key: str) -> str:
        if re.fullmatch(r"[+-]?\d+([.,]\d+)?", text):
            return self.words(key, value=self.words.number(text.replace(",", "."), "exact"))
        return text

    @property
    def supersedes(self) -> str | None:
        origin = self.record.origin
        if origin is None:
            return None
        cited = self.words(
            "origin.revision",
            revision=origin.revision,
            id=origin.id,
            verdict=f"verdict.{origin.verdict}",
            limits=self.former_limits,
            hash=origin.content_hash[:16],
        )
        return f"{cited} {self.why_again}"

    @property
    def former_limits(self) -> str:
        origin = self.record.origin
        return LimitSet(name=origin.limits, version=origin.limits_version).label if origin else ""

    @property
    def why_again(self) -> str:
        origin = self.record.origin
        if origin is None:
            return ""
        sentences = [self.words(f"origin.changed.{what}") for what in origin.changed]
        sentences.append(self.words("origin.older" if origin.tolerances else "origin.same_readings"))
        if origin.reason:
            sentences.append(self.words("origin.reason", reason=origin.reason))
        return " ".join(sentences)

    @property
    def texts(self) -> list[tuple[str, str]]:
        """The full-width rows below the identification, as label and text."""
        spec, words = self.study.spec, self.words
        plan = spec.identification.test_plan
        cited = (
            [plan.id, plan.title, plan.release and words("field.release", release=plan.release)]
            if plan
            else []
        )
        rows = {
            "supersedes": self.supersedes,
            "customer": spec.identification.customer,
            "test_plan": ", ".join(
                filter(None, [*cited, words.date(plan.date) if plan and plan.date else None])
            ),
            "deviations": "\n".join(spec.deviations),
            "comment": "\n".join(spec.notes),
        }
        return [(words(f"field.{name}"), text) for name, text in rows.items() if text]

    def cut(self, text: str | None, short: bool) -> str | None:
        if text and short and (len(text) > _LONGEST_TEXT or text.count("\n") > 1):
            return self.words("report.see_annex", text=" ".join(text[:_LONGEST_TEXT].split()))
        return text

    @property
    def cut_texts(self) -> list[tuple[str, str]]:
        """The texts that a first sheet had no room for."""
        if max(self.squeeze, *(sheet.squeeze for sheet in self.sheets)) < WITHOUT_LONG_TEXTS:
            return []
        others = {
            "appraisers": ", ".join(self.sheets[0].appraisers),
            "responsible": self.study.spec.conditions.responsible,
            "incidents": self.study.spec.conditions.incidents,
        }
        texts = [*((self.words(f"field.{name}"), text) for name, text in others.items() if text), *self.texts]
        return [(label, text) for label, text in texts if self.cut(text, short=True) != text]

    @property
    def findings(self) -> list[tuple[str, str, list[Sheet]]]:
        """Severity, text and the characteristics concerned; warnings first."""
        concerned: dict[tuple[str, str], list[Sheet]] = {}
        for severity in ("warning", "note"):
            for sheet in self.sheets:
                for text in sheet.warnings if severity == "warning" else sheet.notes:
                    concerned.setdefault((severity, text), []).append(sheet)
        return [(severity, text, sheets) for (severity, text), sheets in concerned.items()]

    @property
    def cited(self) -> list[Cited]:
        """Each cited characteristic of a record, once."""
        found = (citation.cited for _, citation in citations_in(self.study.spec))
        return list({(one.content_hash, one.characteristic.name): one for one in found if one}.values())

    @property
    def minimum_design(self) -> list[str]:
        counts = self.study.limits.rules(self.record.kind).design
        return [
            f"{count} {self.words(f'design.{name}', count=count)}" for name, count in counts.items() if count
        ]

    @property
    def convention_groups(self) -> list[list[Sheet]]:
        """The characteristics, grouped by equal conventions."""
        groups: dict[tuple[Any, ...], list[Sheet]] = {}
        for sheet in self.sheets:
            if sheet.evaluated:
                groups.setdefault(tuple(sheet.conventions), []).append(sheet)
        return list(groups.values())


def _margin(result: StoredResult) -> float:
    """How far the tightest criterion is from its limit, as a share of that limit."""
    margins = [
        margin(one.value, one.capable, one.direction)
        for one in result.criteria
        if one.value is not None and one.capable
    ]
    return min(margins, default=0.0)
