"""A loaded study, with the places that it came from."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from msa_reports.core.errors import InputError, Problem
from msa_reports.loading.places import Places
from msa_reports.studies.study import Study


@dataclass(frozen=True)
class Loaded:
    """`paths` leads from the name of an attachment back to the user's file."""

    study: Study
    places: Places
    paths: Mapping[str, Path] = field(default_factory=dict)

    @property
    def source(self) -> str:
        return str(self.places.find()[0])

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Later stages know no paths. This gives their problems a file that the user can open."""
        try:
            yield
        except InputError as error:
            raise InputError(*map(self._located, error.problems)) from None

    def _located(self, problem: Problem) -> Problem:
        if problem.file is None:
            return self.places.under(*problem.key).problem(problem.cause, problem.remedy)
        if problem.file in self.paths:
            return replace(problem, file=str(self.paths[problem.file]))
        if any(file.name == problem.file for file in self.study.files):
            return replace(problem, file=f"{self.source} ({problem.file})")
        return problem
