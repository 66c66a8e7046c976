"""How the labels of parts, appraisers and trials are listed."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from typing import TypeVar

_Label = TypeVar("_Label")


@lru_cache(maxsize=1024)
def _natural(label: str) -> tuple[list[tuple[int, str]], str]:
    """Sorts P2 before P10. Runs of digits stand at the odd places, and compare by their length first."""
    runs = re.split(r"([0-9]+)", label.casefold())
    return [
        (len(run.lstrip("0")), run.lstrip("0")) if i % 2 else (0, run) for i, run in enumerate(runs)
    ], label


def ordered(labels: Sequence[str]) -> list[str]:
    """The distinct labels. Words keep the file's order if it repeats regularly; all else is sorted."""
    distinct = list(dict.fromkeys(labels))
    codes = all(len(label) == 1 or re.search("[0-9]", label) for label in distinct)
    regular = (label == distinct[i % len(distinct)] for i, (label, _) in enumerate(groupby(labels)))
    return distinct if not codes and all(regular) else sorted(distinct, key=_natural)


def first_few(labels: Sequence[_Label], most: int) -> list[_Label | str]:
    """For a message: an ellipsis stands for those beyond `most`."""
    return [*labels] if len(labels) <= most else [*labels[:most], "…"]
