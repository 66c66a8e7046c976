"""The rows beneath a heading: which hold readings, under what labels, and where the table ends."""

import re
from collections import defaultdict
from collections.abc import Sequence

from msa_reports.loading.readings.grid import Row
from msa_reports.loading.readings.layouts.captions import TRIAL, appraiser_and_trial, is_summary, role_named
from msa_reports.loading.readings.layouts.derived import is_derived
from msa_reports.loading.readings.layouts.heading import Heading, Labels
from msa_reports.loading.readings.log import Log, short, spans
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.vocabulary import is_error

# A merged cell leaves these empty in all but the first of its rows.
_CARRIED = ("characteristic", "appraiser", "part", "reference", "standard", "sample", "gage")
_NAMING = (*_CARRIED, TRIAL)
_END_IT = "If it holds no readings, delete it or end 'range' under 'data' before it."


def is_numbered(label: str) -> bool:
    return re.search(r"\d", label) is not None


class Lines:
    """`kept` has each row of readings with its labels, and `doubts` those among them that may be none."""

    def __init__(self, rows: Sequence[Row], heading: Heading, numeric: bool, log: Log) -> None:
        self.heading, self.numeric, self.log = heading, numeric, log
        self.header = [row.filled for row in rows[heading.first : heading.last + 1]]
        left = min(heading.top)
        by_place = sorted(heading.side, key=heading.side.__getitem__)
        self.naming = [role for role in by_place if role in _NAMING and heading.side[role] < left]
        self.kept: list[tuple[Row, Labels]] = []
        self.doubts: dict[int, tuple[str, str]] = {}
        self.carried: set[str] = set()
        self._keys: set[tuple[str, ...]] = set()
        self._passed: defaultdict[str, list[Row]] = defaultdict(list)
        self._walk(rows[heading.last :])
        for reason, passed in self._passed.items():
            text = short(" ".join(passed[0].filled))
            log.tell(f"passed.{reason}", lines=spans(row.line for row in passed), text=text)

    def cells(self, row: Row) -> list[str]:
        return [row.cell(at) for at in self.heading.top]

    def _count(self, row: Row) -> int:
        cells = [cell for cell in self.cells(row) if cell and not is_error(cell)]
        return sum(map(is_number, cells)) if self.numeric else len(cells)

    def _typed(self, row: Row) -> Labels:
        side = self.heading.side
        typed = {role: row.cell(at) for role, at in side.items()}
        if TRIAL in side and side[TRIAL] == side.get("appraiser"):
            typed |= appraiser_and_trial(typed[TRIAL])
        return typed

    def _key(self, labels: Labels) -> tuple[str, ...]:
        return tuple(labels[role] for role in self.naming)

    def _walk(self, rows: Sequence[Row]) -> None:
        apart = False
        for position in range(1, len(rows)):
            row = rows[position]
            apart = bool(self.kept) and (apart or row.number > rows[position - 1].number + 1)
            if reason := self._reason_to_pass(row):
                self._passed[reason].append(row)
                apart = True
                continue
            labels = self._labels(row)
            if (apart or not self._count(row)) and self.kept and not self._continues(row, labels):
                self._end(rows[position:])
                return
            self._doubt(row, labels, apart)
            self.kept.append((row, labels))
            self._keys.add(self._key(labels))
            self.carried.update(role for role, cell in self._typed(row).items() if cell != labels[role])
            apart = False

    def _reason_to_pass(self, row: Row) -> str | None:
        typed = self._typed(row)
        headers_only = not self.kept and all(role_named(cell, typed) for cell in row.filled)
        if row.filled in self.header or headers_only:
            return "repeated_header"
        if all(not cell or is_error(cell) for cell in (*self.cells(row), *self._key(typed))):
            return "unused" if any(map(is_error, row.cells)) else "remark"
        if row.filled[0].startswith("# ") and not self._count(row):
            return "remark"
        roles = {at: role for role, at in self.heading.side.items()}
        for at in range(min(self.heading.top)):
            role = roles.get(at)
            if role is None and typed and all(self._key(typed)) and any(typed.values()):
                continue
            if role in (None, *_NAMING) and self._names_summary(row, row.cell(at), role):
                return "summary"
        if self.numeric and self.naming and self._is_odd(typed) and self._is_derived(row):
            return "derived"
        return None

    def _names_summary(self, row: Row, cell: str, role: str | None) -> bool:
        """In a row with all its labels, `Max` may be a person, `R` a part and `Std 1` a standard."""
        typed = self._typed(row)
        if not is_summary(cell):
            return False
        if role in (None, TRIAL) or not all(self._key(typed)):
            return True
        if is_summary(cell, person=True) and not is_numbered(cell):
            return True
        odd = role != "appraiser" and self._is_odd(typed)
        return odd or (self.numeric and self._is_derived(row))

    def _is_odd(self, labels: Labels) -> bool:
        """Whether the innermost label is missing, or is a word where those above are numbered."""
        role = self.naming[-1]
        numbered = bool(self.kept) and all(is_numbered(one[role]) for _, one in self.kept[-20:])
        return not labels[role] or (numbered and not is_numbered(labels[role]))

    def _is_derived(self, row: Row) -> bool:
        return is_derived(self.cells(row), [self.cells(one) for one, _ in self.kept[-200:]])

    def _labels(self, row: Row) -> Labels:
        labels = self._typed(row)
        if self.kept and self.naming and labels[self.naming[-1]]:
            for role in self.naming[:-1]:
                if labels[role] or role not in _CARRIED:
                    break
                labels[role] = self.kept[-1][1][role]
        return labels

    def _continues(self, row: Row, labels: Labels) -> bool:
        if not self._count(row):
            # A row that was prepared but not measured holds missing readings.
            return (
                bool(self.naming)
                and all(self._key(labels))
                and not self._is_odd(labels)
                and (len(labels[self.naming[-1]]) <= 2 * max(len(key[-1]) for key in self._keys))
            )
        if not self.naming:
            return True
        full = self._count(row) == len(self.heading.top)
        return all(self._key(labels)) and (full or not self._is_odd(labels))

    def _doubt(self, row: Row, labels: Labels, apart: bool) -> None:
        why = None
        if self.naming and all(self._key(labels)) and self._is_odd(labels):
            why = "is not numbered like the rows above it"
        elif apart and self.naming and self._key(labels) in self._keys:
            why = "repeats the labels of a row above it"
        elif self.numeric and not any(map(is_numbered, self._key(labels)[-1:])) and self._is_derived(row):
            why = "equals a statistic of the rows above it"
        elif any(
            role != "appraiser" and len(label) > 1 and is_summary(label) and not is_numbered(label)
            for role, label in zip(self.naming, self._key(labels), strict=True)
        ):
            why = "may be a summary"
        elif self.kept and not self.naming and self._lacks_side(row):
            why = "lacks the labels of the rows above it"
        if why:
            self.doubts[row.line] = (f"The row '{short(' '.join(row.filled))}' {why}.", _END_IT)

    def _lacks_side(self, row: Row) -> bool:
        left = min(self.heading.top)
        return any(self.kept[-1][0].cells[:left]) and not any(row.cells[:left])

    def _end(self, rest: Sequence[Row]) -> None:
        """Calculations follow. Readings that stand among them must not vanish."""
        self._passed["beneath"].extend(rest)
        inner = {key[-1:] for key in self._keys}
        full = [row for row in rest if 2 * self._count(row) > len(self.heading.top)]
        full = [row for row in full if not any(is_summary(cell) for cell in row.filled)]
        again = next((row.line for row in rest if row.filled in self.header), None)
        for row in full:
            key = self._key(self._typed(row))
            new = all(key) and key not in self._keys and self._count(row) == len(self.heading.top)
            second_table = again is not None and row.line > again and key[-1:] in inner
            if second_table or (new and (key[-1:] in inner or all(map(is_number, key)))):
                cause = f"The row looks like readings, but the table seems to end before line {rest[0].line}."
                remedy = "Remove what stands between, or give the table's cells as 'range' under 'data'."
                self.log.problem(row.line, cause, remedy)
        if full:
            self.log.warn("numbers_beneath", lines=spans(row.line for row in full))
