"""Builds many files, on every core. One failure does not stop the others."""

import os
import signal
import sys
import threading
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import EngineError, InputError, ReportgenError, explain
from reportgen.findings import Finding
from reportgen.pipeline.build import Built, Options, current_build, rebuild


@dataclass(frozen=True)
class Failed:
    file: str
    error: ReportgenError

    @property
    def findings(self) -> list[Finding]:
        return list(self.error.findings) if isinstance(self.error, InputError) else []


Outcome = Built | Failed


def build_fleet(files: Sequence[str], options: Options, jobs: int | None) -> Iterator[Outcome]:
    """One outcome a file, as each becomes known."""
    names = Counter(Path(file).stem.casefold() for file in files)
    stale = []
    for file in files:
        if names[Path(file).stem.casefold()] > 1:
            message = f"{file} shares its name, and so its output folder, with another file."
            yield Failed(file, ReportgenError(f"{message} Rename one of them."))
        elif outcome := _attempt(current_build, file, options):
            yield outcome
        else:
            stale.append(file)
    workers = min(jobs or _cores(), len(stale))
    if workers > 1:
        yield from _in_parallel(stale, options, workers)
    else:
        yield from (_rebuild(file, options) for file in stale)


def _attempt(
    step: Callable[[str, Options], Built | None], file: str, options: Options
) -> Outcome | None:
    try:
        return step(file, options)
    except Exception as error:
        return Failed(file, explain(error))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


_at_work = threading.Lock()


def _rebuild(file: str, options: Options) -> Outcome:
    with _at_work:
        outcome = _attempt(rebuild, file, options)
    assert outcome is not None
    return outcome


def _in_parallel(files: list[str], options: Options, workers: int) -> Iterator[Outcome]:
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    try:
        futures = {file: pool.submit(_rebuild, file, options) for file in files}
        for file, future in futures.items():
            try:
                yield future.result()
            except BrokenExecutor:
                yield Failed(file, EngineError("A build process was killed."))
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """On Ctrl-C a worker finishes its station; the parent decides that there are no more."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        with _at_work:
            os._exit(1)
