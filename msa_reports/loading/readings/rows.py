"""Tells the readings beneath a header from summaries, footers and repeated headers.

A row is passed over only on positive evidence. One that could be either is kept with a doubt.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise

from msa_reports.loading.readings.grid import Row
from msa_reports.loading.readings.log import Log, short, spans
from msa_reports.loading.readings.numbers import is_number, spell
from msa_reports.loading.readings.summaries import MOST_SUMMARIES, closing_statistics
from msa_reports.loading.readings.vocabulary import ENDINGS, MAYBE_SUMMARIES, NO_READING, SUMMARIES, fold

_RULE = re.compile(r"[-=_*:+` ]+")
_OPENING = re.compile(r"[^0-9:=(\[,;]*")
_PROSE = re.compile(r"[^\W\d]{2}.*[\s:]|©")
_DIGIT = re.compile(r"\d")
_MISTYPED = re.compile(r"[+-]?[\d.,]+\S*")
_ANY_SUMMARY = SUMMARIES | MAYBE_SUMMARIES
# The share of rows from which something counts as the rule in a column.
_USUAL = 0.75


@lru_cache(maxsize=8192)
def _word(cell: str) -> str:
    """The words with which a cell opens, as in `Mean: 6.002` or `Summe (mm)`."""
    opening = _OPENING.match(cell)
    return fold(opening[0]) if opening and opening[0] else ""


def _is_rule(row: Row) -> bool:
    """A lone dash may stand for a missing reading."""
    return all(map(_RULE.fullmatch, row.filled)) and len("".join(row.filled)) > 2


class Body:
    """The rows under a header. `measured` and `labels` give the columns that are read."""

    def __init__(
        self, header: Row | None, measured: Sequence[int], labels: Mapping[str, int], numeric: bool, log: Log
    ) -> None:
        self.header = header
        self.measured = sorted(set(measured))
        self.labels = labels
        self.numeric = numeric
        self.log = log
        self.doubts: dict[int, tuple[str, str]] = {}
        self._passed: defaultdict[str, list[Row]] = defaultdict(list)
        last = max(at for at, cell in enumerate(header.cells) if cell) if header else self.measured[-1]
        self._beside = sorted(set(range(last + 1)).difference(measured))
        self._rows: Sequence[Row] = ()
        self._counted: dict[int, Counter[str]] = {}
        self._last_if_summary: set[int] = set()

    def readings(self, rows: Sequence[Row]) -> list[Row]:
        self._rows = rows
        # A label column that is empty throughout says nothing about any row.
        self.labels = {role: at for role, at in self.labels.items() if any(row.cell(at) for row in rows)}
        kept = self._sort(rows)
        self._drop_footer(kept)
        while kept and kept[-1].line in self._last_if_summary:
            self._passed["summary"].append(kept.pop())
        if self.numeric:
            self._drop_results(kept)
            self._drop_statistics(kept)
            self._doubt_strangers(kept)
        self._tell(rows, kept)
        return kept

    def _has_value(self, row: Row) -> bool:
        if self.numeric:
            return any(spell(row.cell(at)) for at in self.measured)
        return any(row.cell(at) for at in self.measured)

    def _is_labelled(self, row: Row) -> bool:
        return all(row.cell(at) for at in self.labels.values())

    def _is_bare(self, row: Row) -> bool:
        return self._has_value(row) and not any(row.cell(at) for at in self._beside)

    def _count(self, at: int, cell: str) -> int:
        """How many rows with all their labels have this cell."""
        if at not in self._counted:
            self._counted[at] = Counter(row.cell(at) for row in self._rows if self._is_labelled(row))
        return self._counted[at][cell]

    def _doubt(self, row: Row, why: str, otherwise: str) -> None:
        self.doubts[row.line] = (
            f"The row '{short(' '.join(row.filled))}' {why}.",
            f"If it is no reading, delete it or end 'range' under 'data' before it. If it is, {otherwise}.",
        )

    def _sort(self, rows: Sequence[Row]) -> list[Row]:
        heading = [fold(cell) for cell in self.header.filled] if self.header else []
        wordy = self.header is not None and not all(map(is_number, self.header.filled))
        inside = (*self.measured, *self._beside)
        kept: list[Row] = []
        for row in rows:
            filled = row.filled
            comment = filled[0].startswith("# ") and not self._has_value(row)
            if wordy and fold(filled[0]) == heading[0] and list(map(fold, filled)) == heading:
                self._passed["repeated_header"].append(row)
            elif comment or (not kept and _is_rule(row)) or not any(map(row.cell, inside)):
                self._passed["remark"].append(row)
            elif self._is_summary(row):
                self._passed["summary"].append(row)
            else:
                kept.append(row)
        return kept

    def _is_summary(self, row: Row) -> bool:
        found = {
            at: word
            for at, cell in enumerate(row.cells)
            if cell[:1] not in "0123456789" and (word := _word(cell)) in _ANY_SUMMARY
        }
        if not found:
            return False
        if not self.labels:
            return any(self._marks_plain_row(row, at, word) for at, word in found.items())
        if not self._is_labelled(row):
            # `Max` is a label if complete rows have it, and a word to the right is a remark.
            return any(
                (word in SUMMARIES or not self._count(at, row.cells[at]))
                and (at <= self.measured[-1] or at in self.labels.values() or not self._has_value(row))
                for at, word in found.items()
            )
        for role, at in self.labels.items():
            if at not in found or _DIGIT.search(row.cells[at]):
                continue
            once = role != "appraiser" and self._count(at, row.cells[at]) == 1
            if found[at] in SUMMARIES or role == "trial" or once:
                return True
        return False

    def _marks_plain_row(self, row: Row, at: int, word: str) -> bool:
        """Whether a word makes a summary of a row in a study that reads no labels."""
        cell, count = row.cells[at], self._count(at, row.cells[at])
        if at in self.measured or not self._has_value(row):
            # Alone in its row, the word may head a statistic in the next one.
            return any(map(_DIGIT.search, row.cells[at:]))
        if at not in self._beside or (count > 2 and count > (1 - _USUAL) * len(self._rows)):
            return False
        before = at < self.measured[0]
        if (before and re.search(r"\d$", cell)) or (not before and is_number(row.cell(at + 1))):
            return False  # A label such as `MW2`, or the caption of the number beside it.
        if before and word in SUMMARIES:
            return True
        if before and count == 1:
            self._last_if_summary.add(row.line)
        self._doubt(row, "may be a summary", f"reword '{short(cell)}'")
        return False

    def _drop_footer(self, kept: list[Row]) -> None:
        """Text after the last reading, unless it could be a reading that is missing or mistyped."""
        end = len(kept)
        while end and not self._has_value(kept[end - 1]):
            end -= 1
        if end in (0, len(kept)):
            return
        seen = {at: {row.cell(at) for row in kept[:end]} - {""} for at in self.labels.values()}
        apart, rest = False, []
        for before, row in pairwise(kept[end - 1 :]):
            apart = apart or row.number > before.number + 1
            if not any(row.cell(at) in known for at, known in seen.items()) and _is_footer(row, apart):
                self._passed["footer"].append(row)
                apart = True
            else:
                rest.append(row)
        kept[end:] = rest

    def _drop_results(self, kept: list[Row]) -> None:
        """After the first summary of numbered readings, a row with a word for its number is one too."""
        if self.labels or not self._beside or not self._passed["summary"]:
            return
        at, first = self._beside[0], self._passed["summary"][0].line
        above = [row for row in kept if row.line < first]
        after = [row.cell(at) for row in kept[len(above) :]]
        worded = len(after) <= MOST_SUMMARIES and all(cell and not _DIGIT.search(cell) for cell in after)
        if above and worded and all(row.cell(at).isdigit() for row in above):
            self._passed["summary"] += kept[len(above) :]
            del kept[len(above) :]

    def _drop_statistics(self, kept: list[Row]) -> None:
        """A sum or mean that no known word labels, in a file whose readings may have no labels either."""
        most = 0
        for row in reversed(kept[1:][-MOST_SUMMARIES:]):
            numbered = self._beside and row.cell(self._beside[0])[:1].isdigit()
            if numbered or not self._has_value(row) or (self.labels and self._is_labelled(row)):
                break
            most += 1
        if not most:
            return
        gaps = [at for at, (one, other) in enumerate(pairwise(kept), 1) if other.number > one.number + 1]
        labelled = sum(map(self._is_bare, kept[:-most])) <= (1 - _USUAL) * (len(kept) - most)
        doubtful: list[Row] = []
        for start, matches in closing_statistics(kept, self.measured, most):
            below = kept[start:]
            if all(map(self._is_bare, below)) and (matches[0] == "surely" or labelled):
                self.log.warn("unlabelled_summary", lines=spans(row.line for row in below))
                del kept[start:]
                return
            if "surely" in matches or matches[0] == "likely" or gaps == [start]:
                doubtful = below
            elif matches == ["sum"]:
                self.log.warn("maybe_sum", line=below[0].line)
        for row in doubtful:
            self._doubt(
                row, "may be a statistic of the readings above it", "number the rows in a first column"
            )

    def _doubt_strangers(self, kept: list[Row]) -> None:
        """Last rows such as `Page,1`, which break the first column's pattern, and rows after a summary."""
        if self._beside and len(kept) > 3:
            at = self._beside[0]
            counts = Counter(row.cell(at) for row in kept)
            numbered = sum(count for cell, count in counts.items() if cell[:1].isdigit()) / len(kept)
            labelled = counts[""] <= (1 - _USUAL) * len(kept)
            for row in reversed(kept):
                cell = row.cell(at)
                odd = counts[cell] == 1 and (
                    cell.endswith(":")
                    or (numbered >= _USUAL and not _DIGIT.search(cell) and cell)
                    or any(fold(word) in SUMMARIES for word in cell.split())
                )
                if not (odd or (labelled and self._is_bare(row))):
                    break
                if self._is_labelled(row):
                    self._doubt(row, "is unlike the readings above it", "label it like the others")
        inner = [row.line for row in self._passed["summary"] if kept and row.line < kept[-1].line]
        if inner and not self.labels:
            last = max(inner)
            after = [row for row in kept if row.line > last]
            if len(after) <= MOST_SUMMARIES and 2 * len(after) < len(kept) - len(after):
                for row in after:
                    self._doubt(row, "stands beneath a summary", "move the summary to the end")

    def _tell(self, rows: Sequence[Row], kept: Sequence[Row]) -> None:
        for reason, passed in self._passed.items():
            if passed:
                text = short(" ".join(min(passed).filled))
                self.log.tell(f"passed.{reason}", lines=spans(row.line for row in passed), text=text)
        if len(self.labels) > 1 and (full := list(filter(self._is_labelled, self._passed["summary"]))):
            text = short(" ".join(full[0].filled))
            self.log.warn("labelled_summary", lines=spans(row.line for row in full), text=text)
        if empty := sum(other.number - one.number - 1 for one, other in pairwise(rows)):
            self.log.tell("passed.empty", count=empty)
        if kept and not self._beside:
            # Without labels, an empty row is all that a missing reading leaves behind.
            inner = [row for row in (self.header, *rows) if row and row.line <= kept[-1].line]
            gaps = [one.line + 1 for one, other in pairwise(inner) if other.number > one.number + 1]
            if 0 < len(gaps) < len(kept) - 1:
                self.log.note("empty_rows", lines=spans(gaps))


def _is_footer(row: Row, apart: bool) -> bool:
    first = row.filled[0]
    if fold(first) in NO_READING or is_number(first) or (_MISTYPED.fullmatch(first) and not apart):
        return False
    return apart or _is_rule(row) or fold(first) in ENDINGS | SUMMARIES or bool(_PROSE.search(first[:200]))
