"""Statements without a language: a key into the catalogue, and the values that fill its gaps."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, Protocol


@dataclass(frozen=True)
class Message:
    """`args` holds JSON values only, since messages are stored in the record."""

    key: str
    args: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Finding:
    """Something that the reader should know, which changes no verdict.

    A warning is printed beside the verdict; a note only in the annex. Advice says what to do next, and is
    dropped when the verdict is `capable`.
    """

    key: str
    args: Mapping[str, Any] = field(default_factory=dict)
    severity: Literal["warning", "note", "advice"] = "warning"


@dataclass(frozen=True)
class Undefined:
    """Stands for a figure that does not exist. `reason` is a catalogue key."""

    reason: str


class Words(Protocol):
    """A language's wording, at the decimals of one characteristic. `render.wording` lists the formats."""

    def __call__(self, key: str, /, **args: Any) -> str: ...

    def number(self, value: Any, form: str) -> str: ...
