"""The rows of a budget, and how they combine (VDA 5, 2011, table 12 and annexes C and D)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from msa_reports.core.messages import Message
from msa_reports.stats.distributions import normal_cdf, t_quantile

SYSTEM = ("RE", "MPE", "CAL", "EVR", "BI", "LIN", "MS_REST")
PROCESS = ("EVO", "AV", "GV", "STAB", "OBJ", "IA", "T", "REST")
# They show the same scatter, so only the largest counts.
RIVALS = ("RE", "EVR", "EVO")
REPEATABILITY = ("EVR", "EVO")


@dataclass(frozen=True)
class Row:
    """`symbol` is its place in the budget. `name` and `label` are the user's own name and symbol for it."""

    symbol: str
    u: float
    type: Literal["A", "B"]
    source: Message
    name: str | None = None
    label: str | None = None


def source(name: str, /, **args: Any) -> Message:
    return Message(f"uncertainty.source.{name}", args)


@dataclass(frozen=True)
class Budget:
    """`values` holds what each row adds, and None for one that is left out."""

    rows: Sequence[Row]
    values: Sequence[float | None]

    @property
    def u(self) -> float:
        return math.hypot(*(value for value in self.values if value))

    @property
    def ranked(self) -> list[int]:
        """The rows that add something, the largest first."""
        adding = {index: value for index, value in enumerate(self.values) if value}
        return sorted(adding, key=lambda index: -adding[index])

    def percent(self, index: int) -> float | None:
        value = self.values[index]
        return None if value is None else 100 * (value / self.u) ** 2


def system_budget(rows: Sequence[Row]) -> Budget:
    """An MPE covers the resolution."""
    covered = {"RE"} if any(row.symbol == "MPE" for row in rows) else set()
    own = set(SYSTEM) - covered
    return _with_largest_rival(rows, [row.u if row.symbol in own else None for row in rows])


def process_budget(rows: Sequence[Row], averaged: int) -> Budget:
    return _with_largest_rival(rows, [of_mean(row, averaged) for row in rows])


def of_mean(row: Row, averaged: int) -> float:
    """Averaging reduces the repeatability, and nothing else."""
    return row.u / math.sqrt(averaged) if row.symbol in REPEATABILITY else row.u


def _with_largest_rival(rows: Sequence[Row], values: Sequence[float | None]) -> Budget:
    rivals = {i: value for i, value in enumerate(values) if rows[i].symbol in RIVALS and value is not None}
    beaten = set(sorted(rivals, key=lambda index: -rivals[index])[1:])
    return Budget(rows, [None if index in beaten else value for index, value in enumerate(values)])


def student_factor(k: float, df: int) -> float:
    """The factor that covers as much of Student's t as `k` does of the normal distribution."""
    return t_quantile(normal_cdf(k), df)
