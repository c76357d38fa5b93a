"""Warns of strays: files in sub-folders that were meant as inputs, but are not complete.

A typo can hide a required key, and a station then looks like a shared part. It must not leave its
fleet unseen. A file counts as a part if its keys do not suggest an input, or if another extends it
and it lacks one of a station's sections.
"""

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from difflib import get_close_matches
from functools import cached_property

from reportgen.errors import InputError
from reportgen.findings import Finding
from reportgen.inputs.loading.document import read_document
from reportgen.inputs.loading.files import read_disk
from reportgen.inputs.models.kinds import FILE_FORMATS, kind_with
from reportgen.pipeline.assessment import findings_in
from reportgen.pipeline.catalogue import PARTS, everything
from reportgen.pipeline.completeness import NEEDED_KEYS
from reportgen.pipeline.ignoring import IGNORE_FILE, line_to_ignore
from reportgen.pipeline.stamp import RecordingReader

_OUR_KEYS = {"extends", *(key for one in FILE_FORMATS.values() for key in one.model.model_fields)}
_RARE_IN_PARTS = {"name", "extends", "stations", "models"}
# Two swapped letters in a word of four, as in "nmae", leave it this much alike.
_LEAST_LIKENESS = 0.75


class Strays:
    """Tells strays from parts, among the incomplete files of one run."""

    def __init__(self, stations_only: bool) -> None:
        self._stations_only = stations_only

    def warning_for(self, file: str) -> Finding | None:
        """Return a warning at the file's first error, or None if it is a part or unrelated YAML."""
        keys = set(_keys_in(file))
        if self._stations_only and kind_with(keys) != "station":
            return None
        if not _suggest_an_input(keys):
            return None
        if not keys.issuperset(NEEDED_KEYS["station"]) and read_disk.real(file) in self._extended:
            return None
        errors = [finding for finding in findings_in(file) if finding.severity == "error"]
        if not errors:  # It was mended a moment ago.
            return None
        # An unknown key is the likelier cause of a missing one.
        error = min(errors, key=lambda error: error.code == "missing-key")
        is_own = error.file == file
        cause = error.message if is_own else f"See {error.file}:{error.line}. {error.message}"
        message = (
            f"{cause} Until then, the file is left out of the fleet. If that is meant, move it to "
            f"{PARTS}/, or add this line to {IGNORE_FILE}: {line_to_ignore(file)}"
        )
        line = error.line if is_own else 1
        return Finding("passed-over", "warning", message, file, line, error.key)

    @cached_property
    def _extended(self) -> set[str]:
        """The real path of every file that another file under configs/ inherits from."""
        parents: set[str] = set()
        for file in everything(stations_only=False).files:
            reader = RecordingReader()
            with suppress(InputError):
                read_document(file, reader)
            parents |= set(map(read_disk.real, reader.sums)) - {read_disk.real(file)}
        return parents


def _keys_in(file: str) -> Iterable[str]:
    """Return a file's top-level keys or, if it cannot be parsed, the first word of each line."""
    with suppress(InputError):
        root = read_document(file, read_disk).root.value
        return root if isinstance(root, dict) else ()
    with suppress(OSError):
        # Our keys are ASCII, so without its zero bytes a file in any encoding shows them.
        text = read_disk(file).replace(b"\0", b"").lower()
        return map(os.fsdecode, re.findall(rb"(?m)(?:^|[{,])[^\w#\n]{0,40}(\w+)", text))
    return ()


def _suggest_an_input(keys: set[str]) -> bool:
    """Whether these keys, allowing for typos, are those of a station, site or licence.

    No keys at all count too, since an empty or unreadable file may have been one. So does a mix of
    our keys and others, which no sound part has.

    >>> [_suggest_an_input(k) for k in ({"nmae", "trasmit"}, {"filing"}, {"modules", "jobs"})]
    [True, False, False]
    """
    if not keys or (keys & _OUR_KEYS and keys - _OUR_KEYS):
        return True
    meant = [get_close_matches(key[:60], _OUR_KEYS, 1, _LEAST_LIKENESS) for key in keys]
    ours = {key for match in meant for key in match}
    if {"antenna", "transmit"} <= ours:
        return True
    return bool(ours & _RARE_IN_PARTS) and (len(ours) > 1 or all(meant))
