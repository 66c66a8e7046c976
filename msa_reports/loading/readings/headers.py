"""Which header serves which role."""

import re
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from functools import lru_cache

from msa_reports.core.errors import Problem, Problems, suggest
from msa_reports.core.tables import Shape
from msa_reports.loading.places import Places
from msa_reports.loading.readings.grid import Row
from msa_reports.loading.readings.log import Log, short, some
from msa_reports.loading.readings.units import is_unit
from msa_reports.loading.readings.vocabulary import fold, role_words
from msa_reports.studies.data import Data
from msa_reports.studies.spec import Characteristic

_LONGEST = 200
_BRACKETED = re.compile(r"(.*?)\s*[(\[\uff08](?:in )?([^()\[\]\uff08\uff09]+)[)\]\uff09]", re.DOTALL)
_APPENDED = re.compile(r"(.+?)(?:\s+in\s+|\s*[,/]\s*|[\s_]+)([^\s_,]+)", re.DOTALL)


@lru_cache(maxsize=8192)
def split_unit(header: str) -> tuple[str, str | None]:
    """Name and unit of `Value [mm]`, `Wert in mm` or `value_mm`. What stands in brackets may be no unit."""
    if len(header) <= _LONGEST:
        if match := _BRACKETED.fullmatch(header):
            return match[1], match[2].strip()
        if (match := _APPENDED.fullmatch(header)) and is_unit(match[2]):
            return match[1], match[2]
    return header, None


@lru_cache(maxsize=8192)
def spellings(header: str) -> frozenset[str]:
    """The folded forms by which a header is found: with its unit and without."""
    forms = (header, split_unit(header)[0]) if len(header) <= _LONGEST else ()
    return frozenset(map(fold, forms)) - {""}


@dataclass(frozen=True)
class Want:
    """A column to look for.

    `words` are folded headers, best first. `named` is the header that the spec gives at `place`, and
    `own` says that the characteristic itself gave it.
    """

    role: str
    words: tuple[frozenset[str], ...]
    required: bool
    place: Places
    named: str | None = None
    characteristic: Characteristic | None = None
    own: bool = False

    @property
    def name(self) -> str | None:
        return self.characteristic.name or self.characteristic.number if self.characteristic else None

    @property
    def unit(self) -> str | None:
        return self.characteristic.unit if self.characteristic else None

    @property
    def title(self) -> str:
        return f"the readings of '{self.name}'" if self.name else f"'{self.role}'"

    def key(self, several: bool) -> str:
        """What to write in the spec to name this column."""
        if self.own or (self.characteristic and several):
            return "the characteristic's 'column'"
        return f"'columns: {{{self.role}: ...}}' under 'data'"


class Wants:
    """The columns that a study needs: first one for each characteristic, then the other roles."""

    def __init__(
        self, data: Data, shape: Shape, characteristics: Sequence[Characteristic], places: Places
    ) -> None:
        self.several = len(characteristics) > 1
        self.measured = [self._measured(data, shape, one, places) for one in characteristics]
        self.others = [
            _role(role, role in shape.required, data, places) for role in (*shape.required, *shape.optional)
        ]
        self.all = [*self.measured, *self.others]
        self._any = [frozenset().union(*want.words) for want in self.all]

    def _measured(self, data: Data, shape: Shape, one: Characteristic, places: Places) -> Want:
        role = shape.measured
        if one.column:
            return Want(role, (frozenset({fold(one.column)}),), True, places, one.column, one, own=True)
        want = _role(role, True, data, places)
        words = want.words
        if self.several:
            words = (*(frozenset({fold(text)}) for text in (one.name, one.number) if text), *words)
        elif one.name and not want.named:
            # Beside a column such as `Messwert`, one with the characteristic's name is as likely.
            words = (words[0], frozenset({fold(one.name)}).union(*words[1:2]), *words[2:])
        return Want(role, words, True, want.place, want.named, one)

    def without(self, role: str) -> "Wants":
        """For a table whose title gives this role."""
        rest = copy(self)
        rest.others = [want for want in self.others if want.role != role]
        rest.all = [*rest.measured, *rest.others]
        rest._any = [frozenset().union(*want.words) for want in rest.all]
        return rest

    def score(self, cells: Sequence[str]) -> int:
        present = set().union(*map(spellings, cells))
        return sum(not words.isdisjoint(present) for words in self._any)

    def naming(self, cells: Sequence[str]) -> list[int]:
        """The positions of the cells that name a wanted column."""
        words = frozenset[str]().union(*self._any)
        return [at for at, cell in enumerate(cells) if spellings(cell) & words]

    def assign(self, header: Row, log: Log) -> tuple[list[int], dict[str, int]]:
        """The column of each characteristic, and of each other role that the file has."""
        index: dict[str, list[int]] = {}
        for position, cell in enumerate(header.cells):
            for spelling in spellings(cell):
                index.setdefault(spelling, []).append(position)
        problems = Problems()
        found: dict[int, int] = {}
        taken: dict[int, Want] = {}
        # What the spec names comes first, then each role's own name, and then ever looser words.
        for depth in range(max(len(want.words) for want in self.all)):
            claimed = set(taken)
            for number, want in sorted(enumerate(self.all), key=lambda pair: not pair[1].named):
                if number in found or depth >= len(want.words):
                    continue
                fits = sorted({position for word in want.words[depth] for position in index.get(word, ())})
                if not want.named:
                    fits = [at for at in fits if not _yields(want, taken.get(at), at in claimed)]
                if not (fits := _closest(fits, header, want)):
                    continue
                found[number] = fits[0]
                rival = taken.setdefault(fits[0], want)
                if len(fits) > 1:
                    problems.append(self._ambiguous(want, fits, header, log))
                elif rival is not want and not (rival.own and want.own):
                    cause = f"The column '{header.cells[fits[0]]}' fits {rival.title} and {want.title}."
                    remedy = f"Give each its own column, with {want.key(self.several)}."
                    problems.append(Problem(cause, remedy, str(log.path), header.line))
        free = [cell for position, cell in enumerate(header.cells) if cell and position not in taken]
        for number, want in enumerate(self.all):
            if number not in found and (want.required or want.named):
                problems.append(self._absent(want, header, free, log))
        problems.raise_any()
        count = len(self.measured)
        roles = {want.role: found[at] for at, want in enumerate(self.others, count) if at in found}
        return [found[number] for number in range(count)], roles

    def _ambiguous(self, want: Want, fits: list[int], header: Row, log: Log) -> Problem:
        names = [header.cells[position] for position in fits]
        remedy = f"Choose one with {want.key(self.several)}."
        if len(set(names)) < len(names):
            remedy = "Give each column a header of its own, or choose one with 'range' under 'data'."
        cause = f"Several columns fit {want.title}: {', '.join(some(names))}."
        return Problem(cause, remedy, str(log.path), header.line)

    def _absent(self, want: Want, header: Row, free: list[str], log: Log) -> Problem:
        if want.named:
            remedy = suggest(want.named, map(short, free[:100])) if free else "Add it to the file."
            cause = f"There is no column '{want.named}' for {want.title}."
            if want.own:
                return Problem(cause, remedy, str(log.path), header.line)
            return want.place.problem(f"{cause[:-1]} in line {header.line} of {log.path.name}.", remedy)
        cause = f"There is no column for {want.title} among these headers: {', '.join(some(header.filled))}."
        remedy = f"Name its header with {want.key(self.several)}, or add it to the file."
        return Problem(cause, remedy, str(log.path), header.line)


def _role(role: str, required: bool, data: Data, places: Places) -> Want:
    named = data.columns.get(role)
    words = (frozenset({fold(named)}),) if named else role_words(role)
    return Want(role, words, required, places.under("columns", role), named)


def _yields(want: Want, holder: Want | None, settled: bool) -> bool:
    """A column that has another role for a better reason is not on offer. Characteristics never yield."""
    return holder is not None and holder.role != want.role and (settled or holder.named is not None)


def _closest(fits: list[int], header: Row, want: Want) -> list[int]:
    """A header that is exactly as the spec has it wins over one that differs in case or unit."""
    name = want.named or want.name
    exact = [position for position in fits if header.cells[position] == name]
    alike = all(fold(name or "") in spellings(header.cells[position]) for position in fits)
    return exact if exact and alike else fits
