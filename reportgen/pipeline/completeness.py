"""Decides whether a YAML file is a complete input, or only a shared part or something unrelated.

A complete file may still have mistakes. Those must be reported, whereas a part is passed over.
"""

import re
from contextlib import suppress

from reportgen.choices import Kind
from reportgen.errors import InputError
from reportgen.inputs.loading.decode import decode
from reportgen.inputs.loading.document import Document, read_document
from reportgen.inputs.loading.files import read_disk
from reportgen.inputs.loading.validate import validate
from reportgen.inputs.models.station import Station
from reportgen.pipeline.reporting import findings_of
from reportgen.review import structure
from reportgen.words import listed

NEEDED_KEYS: dict[Kind, tuple[str, ...]] = {
    "station": ("name", "antenna", "transmit"),
    "site": ("name", "stations"),
    "licence": ("name", "models"),
}


def why_incomplete(file: str, stations_only: bool = False) -> str | None:
    """Return why a file is not a complete station, site or licence, or None if it is one."""
    try:
        document = read_document(file, read_disk)
    except InputError as error:
        first = error.findings[0]
        if first.code == "unreadable-file" and first.key:
            return f"it is not whole, as what {first.file} extends cannot be read"
        return None if _looks_like_a_station(file) else f"it is no station file ({first.code})"
    if stations_only and document.kind != "station":
        return f"it is a {document.kind}, which is built by name"
    if lacking := _lacking(document):
        return f"it is not a whole {document.kind}, lacking {listed(lacking)}"
    return None


def _looks_like_a_station(file: str) -> bool:
    """Guess from its top-level keys whether a file that cannot be parsed is a station.

    A slip in a station's YAML must fail the build, not drop the station from its fleet.
    """
    with suppress(OSError, InputError):
        keys = set(re.findall(r"(?m)^(\w+) *:", decode(read_disk(file), file).lower()))
        return "name" in keys and bool(keys & {"antenna", "transmit", "extends"})
    return False


def _lacking(document: Document) -> list[str]:
    """Return the required keys that the document leaves for another file to give."""
    given = document.root.value if isinstance(document.root.value, dict) else {}
    absent = [key for key in NEEDED_KEYS[document.kind] if key not in given]
    if absent or document.kind != "station":
        return absent
    validated = validate(document, Station)
    problems = [p for check in structure.CHECKS if validated.model for p in check(validated.model)]
    errors = [f for f in findings_of(document, validated, problems) if f.severity == "error"]
    # Beside another error, a key is more likely misspelt than left for another file to give.
    return [f.key for f in errors] if all(f.code == "missing-key" for f in errors) else []
