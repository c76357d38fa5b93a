"""Reads one file, checks it and analyses it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from reportgen.core.analysis import Analysis
from reportgen.errors import InputError
from reportgen.findings import Finding, KeyPath, Problem, has_errors
from reportgen.render.glyphs import describe, unprintable
from reportgen.review.checks import review_station
from reportgen.station.document import Document, read_document
from reportgen.station.fields import Layout
from reportgen.station.files import Reader, read_disk
from reportgen.station.keys import TEXT_KEYS
from reportgen.station.model import Station, Subject
from reportgen.station.resolved import fingerprint
from reportgen.station.validate import Validated, validate
from reportgen.words import listed

Model = TypeVar("Model", bound=Subject)


@dataclass(frozen=True)
class Assessment:
    """A file without errors. Its findings are warnings and notes."""

    file: str
    findings: tuple[Finding, ...]
    analysis: Analysis

    @property
    def subject(self) -> Subject:
        return self.analysis.station

    @property
    def fingerprint(self) -> str:
        return fingerprint(self.analysis.station)


def assess(file: str, read: Reader = read_disk, layout: Layout | None = None) -> Assessment:
    """Raises InputError, with all of the file's findings, if any is an error."""
    findings, analysis = assess_station(read_document(file, read))
    if analysis is None or has_errors(findings):
        raise InputError(*findings)
    if layout:
        report = analysis.station.report.model_copy(update={"layout": layout})
        analysis = replace(analysis, station=analysis.station.model_copy(update={"report": report}))
    return Assessment(file, tuple(findings), analysis)


def findings_in(file: str) -> tuple[Finding, ...]:
    try:
        return assess(file).findings
    except InputError as error:
        return error.findings


def assess_station(document: Document) -> tuple[list[Finding], Analysis | None]:
    validated = validate(document, Station)
    problems, analysis = review_station(validated.model) if validated.model else ([], None)
    return _findings(document, validated, problems), analysis


def _findings(
    document: Document, validated: Validated[Model], reviewed: Iterable[Problem]
) -> list[Finding]:
    problems = list(validated.problems)
    # A key that was refused is then absent, which is no second mistake.
    problems += [p for p in reviewed if not any(_overlap(p.path, a) for a in validated.set_aside)]
    reasons = {}
    if validated.model:
        problems += _unprintable_texts(validated.model, ())
        reasons = validated.model.acknowledge
    findings = [*document.duplicates, *map(document.locate, problems)]
    ordered = sorted(
        dict.fromkeys(findings), key=lambda f: (f.file != document.root.file, f.file, f.line)
    )
    return [_acknowledged(f, reasons[f.code]) if f.code in reasons else f for f in ordered]


def _overlap(one: KeyPath, other: KeyPath) -> bool:
    return one[: len(other)] == other[: len(one)]


def _acknowledged(finding: Finding, reason: str) -> Finding:
    return replace(finding, severity="note", message=f"{finding.message} Acknowledged: {reason}")


def _unprintable_texts(value: Any, path: KeyPath) -> Iterator[Problem]:
    if isinstance(value, tuple):
        for index, item in enumerate(value):
            yield from _unprintable_texts(item, (*path, index))
    elif hasattr(value, "model_fields_set"):
        for name, child in value:
            yield from _unprintable_texts(child, (*path, name))
    elif isinstance(value, str) and path[-1] in TEXT_KEYS and (lacking := unprintable(value)):
        names = [describe(character) for character in lacking[:5]]
        names += [f"{len(lacking) - 5} more"] if lacking[5:] else []
        message = f"The exhibit's fonts lack {listed(names)}. Spell the text another way."
        yield Problem("unprintable-character", path, message)
