"""The user's mistakes, kept apart from bugs."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Any, Self


@dataclass(frozen=True)
class Problem:
    """One thing to put right: what is wrong, what to do, and where.

    A stage that knows no files gives the `key` of the spec instead, and the workflow looks up its place.
    """

    cause: str
    remedy: str
    file: str | None = None
    line: int | None = None
    key: tuple[str | int, ...] = ()

    def __str__(self) -> str:
        place = "".join(f"{part}:" for part in (self.file, self.line) if part)
        return f"{place} {self.cause} {self.remedy}".strip()


class Error(Exception):
    """Base of everything that this package raises on purpose.

    A function that works on several files raises only after the last. `completed` then holds the results
    of those that were fine.
    """

    problems: tuple[Problem, ...]
    completed: tuple[Any, ...] = ()

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def at(self, file: str) -> Self:
        """The same error, with this file for each problem that names none."""
        return type(self)(
            *(problem if problem.file else replace(problem, file=file) for problem in self.problems)
        )


class InputError(Error):
    """The input cannot be used. Commands exit with 2."""


class RefusedError(Error):
    """The input was understood but fails a check, as when a draft is to be signed. Commands exit with 1."""


class Problems(list[Problem]):
    """Gathers the problems of independent steps, so that one run reports them all."""

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.extend(error.problems)

    def raise_any(self) -> None:
        if self:
            raise InputError(*self)


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for an unknown name: the nearest known one, or else all of them."""
    names = {name.casefold(): name for name in known}
    if nearest := get_close_matches(word.casefold(), names, n=1):
        return f"Did you mean '{names[nearest[0]]}'?"
    return f"Use one of: {', '.join(names.values())}." if names else "Remove it."
