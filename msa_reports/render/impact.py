"""The impact report of a re-evaluation, as a PDF and as a workbook."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from msa_reports.core.verdicts import Verdict, worst
from msa_reports.record.reevaluation import Reevaluation
from msa_reports.render.document import Document, render_document
from msa_reports.render.look import Look
from msa_reports.render.wording import NOTHING, Wording
from msa_reports.render.workbook import Cell, Worksheet, workbook_bytes


@dataclass(frozen=True, kw_only=True)
class Impact:
    """`rows` come worst first. `changes` maps a heading to the differences between two limit sets."""

    date: str
    archive: str
    selection: str
    limits: str | None
    drawing: str | None
    changes: Mapping[str, Sequence[str]]
    rows: Sequence[Reevaluation]
    words: Wording

    @property
    def facts(self) -> list[tuple[str, str | int]]:
        words = self.words
        facts: dict[str, str | int | None] = {
            "impact.archive": self.archive,
            "impact.selection": self.selection or words("impact.everything"),
            "impact.limits_after": self.limits or words("impact.own_limits"),
            "impact.drawing": self.drawing,
            "impact.records": len({row.id for row in self.rows}),
            "impact.characteristics": len(self.rows),
        }
        return [(words(key), value) for key, value in facts.items() if value is not None]

    def having(self, status: str) -> list[Reevaluation]:
        return [row for row in self.rows if row.status == status]

    @cached_property
    def changed(self) -> list[Reevaluation]:
        return [row for row in self.rows if row.status == "changed"]

    @property
    def staying(self) -> list[Reevaluation]:
        """After a drawing change, a verdict that stays may still call for a new study."""
        return [row for row in self.having("unchanged") if row.reasons] if self.drawing else []

    @property
    def moved(self) -> list[Reevaluation]:
        return [row for row in self.rows if row.acceptance]

    @property
    def headline(self) -> str:
        worse = sum(row.after.rank < row.before.rank for row in self.rows)
        return self.words("impact.headline", worse=worse, count=len(self.rows))

    @property
    def tally(self) -> str:
        return self.words(
            "impact.tally",
            better=sum(row.after.rank > row.before.rank for row in self.changed),
            moved=sum(len(row.acceptance) for row in self.rows),
            repeated=len(self.having("to_be_repeated")),
            skipped=len(self.having("skipped")),
            failed=len(self.having("failed")),
        )

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(text for row in self.rows for text in row.warnings))

    @property
    def counts(self) -> list[tuple[Verdict, int, int, int]]:
        """Each verdict with its number before, after, and the difference."""
        before, after = Counter(row.before for row in self.rows), Counter(row.after for row in self.rows)
        return [(one, before[one], after[one], after[one] - before[one]) for one in Verdict]

    def affected(self, by: str) -> list[tuple[str, int, Verdict]]:
        """Each `gage` or `part`, the number of its affected characteristics, and their worst verdict."""
        groups: dict[str, list[Verdict]] = {}
        for row in self.rows:
            if row.affected:
                groups.setdefault(getattr(row, by) or NOTHING, []).append(row.after)
        found = [(name, len(verdicts), worst(verdicts)) for name, verdicts in groups.items()]
        return sorted(found, key=lambda group: (group[2].rank, -group[1], group[0]))


def impact_pdf(impact: Impact, look: Look) -> bytes:
    words = impact.words
    document = Document(
        title=words("impact.title"),
        subtitle=words("impact.subtitle"),
        number=words.date(impact.date),
        footer=impact.limits or "",
    )
    return render_document("impact.html.j2", document, look, impact=impact)


def impact_workbook(impact: Impact) -> bytes:
    words = impact.words

    def sheet(title: str, headers: Sequence[str], rows: Sequence[Sequence[Cell]]) -> Worksheet:
        return Worksheet(words(f"impact.{title}"), [words(key) for key in headers], rows)

    def verdict(one: Verdict) -> str:
        return words(f"verdict.{one}")

    def named(row: Reevaluation) -> list[Cell]:
        return [row.id, row.revision, row.kind, row.part, row.gage, row.characteristic]

    def listing(title: str, rows: Sequence[Reevaluation]) -> Worksheet:
        keys = ("before", "after", "status", "reasons", "limits_before", "limits_after")
        cells = [
            [
                *named(row),
                *(verdict(row.before), verdict(row.after), words(f"impact.statuses.{row.status}")),
                *("\n".join(row.reasons), row.limits_before, row.limits_after),
            ]
            for row in rows
        ]
        return sheet(title, [*names, *(f"impact.{key}" for key in keys)], cells)

    names = ["report.record", "impact.revision", "impact.kind"]
    names += ["field.part", "field.gage", "field.characteristic"]
    summary: list[Sequence[Cell]] = [(words("impact.title"), words.date(impact.date)), *impact.facts]
    summary += [(words("impact.summary"), f"{impact.headline}. {impact.tally}")]
    summary += [(words("annex.warning"), text) for text in impact.warnings]
    summary += [(heading, text) for heading, texts in impact.changes.items() for text in texts]
    counts = [(verdict(one), before, after, more) for one, before, after, more in impact.counts]
    moved = [
        [*named(row), one.figure, one.before, one.after, one.unit, one.text]
        for row in impact.rows
        for one in row.acceptance
    ]
    limit = ["impact.side", "impact.before", "impact.after", "field.unit", "field.comment"]
    sheets = [
        sheet("counts", ["impact.verdict", "impact.before", "impact.after", "impact.difference"], counts),
        *(
            sheet(
                f"{by}s",
                [f"field.{by}", "impact.affected", "impact.worst"],
                [(name, count, verdict(one)) for name, count, one in impact.affected(by)],
            )
            for by in ("gage", "part")
        ),
        listing("changed", impact.changed),
        listing("staying", impact.staying),
        sheet("acceptance", [*names, *limit], moved),
        *(listing(status, impact.having(status)) for status in ("to_be_repeated", "failed", "skipped")),
        listing("all", impact.rows),
    ]
    return workbook_bytes([sheet("summary", (), summary), *(one for one in sheets if one.rows)])
