"""Builds again whatever changes. It polls, which also works on network drives."""

import os
import sys
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from msa_reports.core.errors import Error
from msa_reports.core.files import matching_files
from msa_reports.loading.folders import expand_specs, files_in
from msa_reports.workflows.build import Attempt, Built, Order, build_sources
from msa_reports.workflows.build_steps import Prepared, make, prepare
from msa_reports.workflows.inputs import Inputs, digest_now, recording
from msa_reports.workflows.workers.choice import Workers
from msa_reports.workflows.workers.looks import copied_look, look_values

_PAUSE = 0.1  # seconds, as are the next two
_RETRY = 2.0  # for each study that has failed
_COARSEST_CLOCK = 3.0  # A file system may give two saves within this span the same time.


def watch(
    paths: Sequence[Path], ordered: Callable[[], Order], workers: Workers
) -> Generator[Built | Error | None, None, None]:
    """Never ends. `ordered` reads the limit set and the look anew. None says that it is waiting again."""
    watcher, busy = Watcher(paths, ordered, workers), True
    while True:
        with closing(watcher.poll()) as outcomes:
            for outcome in outcomes:
                busy = True
                yield outcome
        if busy:
            watcher.warm_up()
            busy = False
            yield None
        time.sleep(_PAUSE)


@dataclass
class _Known:
    attempt: Attempt
    when: float


class Watcher:
    def __init__(self, paths: Sequence[Path], ordered: Callable[[], Order], workers: Workers) -> None:
        """A mistake in the options is raised now. Later ones are reported, and waited out."""
        self._paths, self._ordered, self._workers = paths, ordered, workers
        self._digests: dict[str, tuple[object, str]] = {}
        self._studies: dict[Path, _Known] = {}
        self._sources: list[Path] = []
        self._specs: Inputs | None = None
        self._seen: Inputs | None = None
        self._shared: Inputs = {}
        self._failure: str | None = None
        self._order = self._read_order()

    def poll(self) -> Generator[Built | Error, None, None]:
        """Acts only on what two polls in a row have seen, since a file may be half saved."""
        specs = {(str(file), ""): self._digest(str(file), "") for file in self._spec_files()}
        keys = {key for known in self._studies.values() for key in known.attempt.inputs} | self._shared.keys()
        now = {key: self._digest(*key) for key in keys} | specs
        before, self._seen = self._seen, now
        moving = {key for key in now if before is not None and before.get(key) != now[key]}
        if self._failure or not self._shared.items() <= now.items():
            if moving & self._shared.keys():
                return
            yield from self._read_order_again()
            if self._failure:
                return
        if specs != self._specs and not moving & specs.keys():
            self._specs = specs
            yield from self._find_studies()
        retry = _RETRY * sum(known.attempt.built is None for known in self._studies.values())
        yield from self._build([one for one in self._sources if self._is_due(one, now, moving, retry)])

    def warm_up(self) -> None:
        """If this process has made no report yet, it makes one for nothing, so that the next is quick."""
        source = next((path for path, known in self._studies.items() if known.attempt.built), None)
        if source and "msa_reports.render.report" not in sys.modules:
            prepared, _ = prepare(source, self._order.limits, self._order.look.presentation)
            if isinstance(prepared, Prepared):
                with suppress(Error):
                    make(prepared.loaded.study, prepared.record, None, self._order.look, None, str(source))

    def _spec_files(self) -> Iterator[Path]:
        for path in self._paths:
            yield from files_in(path, (".yaml", ".yml")) if os.path.isdir(path) else [path]  # noqa: PTH112

    def _digest(self, path: str, pattern: str) -> str:
        """Time and size only spare the reading of a file that has long been at rest."""
        with suppress(OSError, ValueError):
            status = Path(path).stat()
            if not pattern and abs(time.time() - status.st_mtime) > _COARSEST_CLOCK:
                mark = (status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)
                known = self._digests.get(path)
                if not (known and known[0] == mark and known[1]):
                    self._digests[path] = (mark, digest_now(path))
                return self._digests[path][1]
        return digest_now(path, pattern)

    def _read_order(self) -> Order:
        with recording() as inputs:
            order = self._ordered()
            if order.look.templates:
                matching_files(order.look.templates, "**/*")
            look = copied_look(*look_values(order.look))
        self._shared = inputs
        return replace(order, look=look)

    def _read_order_again(self) -> Iterator[Error]:
        try:
            self._order, self._failure = self._read_order(), None
        except Error as error:
            if str(error) != self._failure:
                yield error
            self._failure = str(error)
        self._studies.clear()

    def _find_studies(self) -> Iterator[Error]:
        found = list(expand_specs(self._paths))
        self._sources = [one for one in found if isinstance(one, Path)]
        self._studies = {source: self._studies[source] for source in self._sources if source in self._studies}
        yield from (one for one in found if isinstance(one, Error))

    def _is_due(self, source: Path, now: Inputs, moving: set[tuple[str, str]], retry: float) -> bool:
        """A study that failed is also tried from time to time: it may lack a file, or its PDF be locked."""
        if (known := self._studies.get(source)) is None:
            return True
        inputs = known.attempt.inputs
        if moving & inputs.keys():
            return False
        failed = known.attempt.built is None
        return not inputs.items() <= now.items() or (failed and time.monotonic() - known.when > retry)

    def _build(self, due: list[Path]) -> Iterator[Built | Error]:
        if not due:
            return
        former = {source: self._studies.pop(source).attempt for source in due if source in self._studies}
        reports = (known.attempt.built for known in self._studies.values())
        taken = {built.id: built.results[0].source for built in reports if built}
        retrying = len(former) == len(due) and not any(attempt.built for attempt in former.values())
        workers = replace(self._workers, progress=lambda *_: None) if retrying else self._workers
        with closing(build_sources(due, self._order, workers, taken)) as attempts:
            for source, attempt in zip(due, attempts, strict=True):
                self._studies[source] = _Known(attempt, time.monotonic())
                old = former.get(source)
                if (
                    not old
                    or old.built
                    or (old.inputs, str(old.error)) != (attempt.inputs, str(attempt.error))
                ):
                    yield from attempt.outcomes
