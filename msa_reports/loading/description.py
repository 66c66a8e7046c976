"""What a data file says about itself: a Q-DAS file, or the exports of a measuring machine."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from msa_reports.loading.readings.block import Block
from msa_reports.loading.readings.log import Log


@dataclass(frozen=True)
class Feature:
    """One characteristic.

    `keys` are those of a spec's `characteristic`, as text, with `gage` and `standard` below them. `blocks`
    has its readings from each file that holds some, with one measured column.
    """

    keys: dict[str, Any]
    blocks: tuple[tuple[Block, Log], ...]
    study: dict[str, Any] = field(default_factory=dict)
    """Top-level spec keys that may differ between characteristics, as in a file with several parts."""
    excluded: Mapping[int, str] = field(default_factory=dict)
    """The rows that the file itself marks as not counting, with the reason."""
    logs: tuple[Log, ...] = ()
    """Further logs, which count only if the study takes this characteristic."""


@dataclass(frozen=True)
class Description:
    """`keys` are top-level spec keys, as text. `files` has the bytes of every file that was read."""

    keys: dict[str, Any]
    features: tuple[Feature, ...]
    files: tuple[tuple[Path, bytes], ...]
    logs: tuple[Log, ...]
