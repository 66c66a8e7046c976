"""One run of a measuring machine, whatever its format."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from msa_reports.core.fields import LARGEST_EXPONENT
from msa_reports.loading.places import Places
from msa_reports.loading.readings import marks
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.numbers import spell
from msa_reports.loading.readings.units import symbol


@dataclass(frozen=True)
class Listed:
    """A run before its file is read. `place` is where the spec or the run list names it."""

    path: Path
    place: Places
    labels: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Measurement:
    """`keys` are those of a spec's `characteristic`, and `cell` is the reading as typed.

    A `computed` one is the result of a formula in the inspection plan, which may be a flag of the program.
    """

    keys: dict[str, Any]
    cell: str
    line: int
    computed: bool = False

    @property
    def identity(self) -> tuple[str, str]:
        return self.keys.get("number", ""), self.keys.get("name", "")

    @property
    def title(self) -> str:
        return short(" ".join(filter(None, self.identity)))


@dataclass(frozen=True)
class Run:
    """`plan` names the inspection plan, `keys` are top-level spec keys, and `labels` stand in the file.

    `separator` speaks for the decimal mark as a `Block`'s does.
    """

    format: str
    measurements: tuple[Measurement, ...]
    plan: str = ""
    keys: dict[str, Any] = field(default_factory=dict)
    labels: Mapping[str, str] = field(default_factory=dict)
    separator: str | None = ","


class Numbers:
    """Reads nominal values and limits with the decimal mark of the whole file."""

    def __init__(self, cells: Iterable[str], given: str | None, separator: str | None, log: Log) -> None:
        spelled = [one for cell in cells if (one := spell(cell))]
        proven = given or marks.proven(spelled)
        self.mark = proven or marks.settle(spelled, None, separator, None)
        self.separator = {"point": ",", "comma": ";"}[proven] if proven else separator
        self.log = log

    def read(self, cell: str, header: str, line: int, unit: str = "") -> Decimal | None:
        if not cell:
            return None
        spelled = spell(cell)
        remedy = "Export the run again, or correct the cell."
        if spelled is None or (spelled.unit and symbol(spelled.unit) != symbol(unit)):
            cause = "is not a number in the unit of its row" if spelled else "is not a number"
        elif self.mark is None and spelled.open:
            cause, remedy = "has two meanings", "Add 'decimal: point' or 'decimal: comma' to 'data'."
        elif (value := spelled.under(self.mark or "point")) is None:
            cause = f"does not have the file's decimal {self.mark}"
        elif value and abs(value.adjusted()) > LARGEST_EXPONENT:
            cause = "is too large or too small to calculate with"
        else:
            return value
        raise self.log.error(line, f"'{short(cell)}' in column '{short(header)}' {cause}.", remedy)


def as_keys(**values: Decimal | str | None) -> dict[str, Any]:
    """Without empty ones, and without the zeros with which machines pad their numbers."""
    texts = {key: _plain(value) if isinstance(value, Decimal) else value for key, value in values.items()}
    return {key: text for key, text in texts.items() if text}


def _plain(value: Decimal) -> str:
    text = f"{value:f}" if value else "0"
    return text.rstrip("0").rstrip(".") if "." in text else text
