"""What a data file says about itself: a Q-DAS file, or the exports of a measuring machine."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from msa_reports.loading.readings.block import Block
from msa_reports.loading.readings.log import Log


@dataclass(frozen=True)
class Feature:
    """One characteristic.

    `keys` are those of a spec's `characteristic`, as text, with `gage` and `standard` below them. `blocks` has
    its readings from each file that holds some, with one measured column.
    """

    keys: dict[str, Any]
    blocks: tuple[tuple[Block, Log], ...]


@dataclass(frozen=True)
class Description:
    """`keys` are top-level spec keys, as text. `files` has the bytes of every file that was read."""

    keys: dict[str, Any]
    features: tuple[Feature, ...]
    files: tuple[tuple[Path, bytes], ...]
    logs: tuple[Log, ...]
