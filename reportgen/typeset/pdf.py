"""One pass of TeX over a document, in a scratch folder."""

import re
import subprocess
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import EngineError
from reportgen.typeset import engine as engines
from reportgen.typeset.engine import Engine
from reportgen.typeset.preamble_cache import MARKER, precompiled

JOB = "exhibit"


@dataclass(frozen=True)
class Typeset:
    pdf: bytes
    log: str

    @property
    def overfull_boxes(self) -> list[str]:
        return re.findall(r"^Overfull \\[hv]box.*", self.log, re.MULTILINE)


def typeset(
    tex: str, engine: Engine, images: Mapping[str, bytes] | None = None, cache: Path | None = None
) -> Typeset:
    """The cache saves time and never changes the PDF."""
    preamble, marker, body = tex.partition(MARKER)
    format_file = precompiled(preamble, engine, cache) if cache and marker else None
    if format_file:
        # A failure is tried again in full: the cache may be at fault, and its log is partial.
        try:
            return _typeset(body, engine, images or {}, format_file)
        except (EngineError, OSError) as error:
            if isinstance(error.__cause__, subprocess.TimeoutExpired):
                raise
    result = _typeset(tex, engine, images or {}, None)
    if format_file:
        format_file.unlink(missing_ok=True)
    return result


def _typeset(
    tex: str, engine: Engine, images: Mapping[str, bytes], format_file: Path | None
) -> Typeset:
    with tempfile.TemporaryDirectory(prefix="reportgen-") as scratch:
        folder = Path(scratch)
        for name, data in {**images, f"{JOB}.tex": tex.encode()}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(data)
        if format_file:
            (folder / "preamble.fmt").symlink_to(format_file)
        try:
            run = engine.run(folder, *(["-fmt=preamble"] if format_file else []), f"{JOB}.tex")
        except subprocess.TimeoutExpired as timeout:
            message = f"TeX was stopped after {engines.TIME_LIMIT_S} seconds."
            raise EngineError(message, _log_in(folder)) from timeout
        log, pdf = _log_in(folder) or run.stdout + run.stderr, folder / f"{JOB}.pdf"
        if run.returncode or not pdf.is_file() or "\nMissing character:" in log:
            raise EngineError(f"TeX failed: {_cause(log, run.returncode)}", log)
        return Typeset(pdf.read_bytes(), log)


def _log_in(folder: Path) -> str:
    log = folder / f"{JOB}.log"
    return log.read_text("utf-8", "replace") if log.is_file() else ""


def _cause(log: str, status: int) -> str:
    error = re.search(r"^(?:! ?|(?=Missing character:))(.+)", log, re.MULTILINE)
    if not error:
        return f"it ended with status {status} and no PDF."
    line = re.search(r"^l\.\d+ (.*)", log[error.end() :], re.MULTILINE)
    return error[1] + (f" (near: {line[1].strip()})" if line else "")
