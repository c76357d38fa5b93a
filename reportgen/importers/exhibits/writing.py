"""Writes a draft as a station file, with comments on each value's source and each gap's cause."""

import json
import re
from collections.abc import Iterator
from itertools import islice

from reportgen.findings import harmless
from reportgen.importers.exhibits.draft import NOT_FOUND, Draft, Entries, Entry
from reportgen.importers.exhibits.numbers import OTHER_UNIT
from reportgen.inputs.models.keys import keys_of
from reportgen.inputs.models.station import Station
from reportgen.words import listed

_MOST_UNUSED = 100
_MEASURES = """\
safety:
  # None is taken from the exhibit's prose. List those in force; `reportgen check` says which
  # the levels call for.
  # measures: [signs, restricted_access, training, shutdown_for_maintenance, clear_path]
"""


def station_text(draft: Draft, source: str) -> str:
    """Return the station file, which ends with the figures that were seen and not used."""
    lines = [f"# Read from {_one_line(source)}. Check each value against the place beside it."]
    lines += [*_lines(draft.common, "name", "filing", "antenna"), "transmit:"]
    for band in draft.bands:
        keys = [*_lines(band, "transmit")][1:]
        lines += ["  -", *(f"  {line}" for line in keys)] if draft.bands[1:] else keys
    lines += _lines(draft.common, "simultaneous", "one_band_per_period", "site", "method", "report")
    lines += [_MEASURES, "# Seen in the exhibit, and not used:" if draft.unused else ""]
    for figure, line in islice(draft.unused.items(), _MOST_UNUSED):
        words = *figure.label.strip(" \t:=").split()[-8:], figure.digits, figure.unit
        lines += [f"#   {line.place}: {_one_line(' '.join(words).rstrip(OTHER_UNIT))}"]
    if (more := len(draft.unused) - _MOST_UNUSED) > 0:
        lines += [f"#   and {more:,} more"]
    return "\n".join(lines).rstrip() + "\n"


def gaps_in(draft: Draft) -> Iterator[str]:
    """Yield a sentence for each gap, and for each value that was read in spite of a doubt."""
    absent = []
    for index, entries in enumerate([draft.common, *draft.bands]):
        for key, entry in entries.items():
            key = key.replace("transmit", f"transmit[{index - 1}]", 1) if draft.bands[1:] else key
            if entry.remark == NOT_FOUND:
                absent.append(key)
            elif entry.value is None and not entry.is_needless:
                yield f"Gap at {key}: {_why(entry)}."
            elif entry.value and entry.doubt:
                yield f"Check {key}: {_one_line(entry.doubt)}."
    if absent:
        yield f"Gaps, not found: {listed(absent)}."


def _lines(entries: Entries, *sections: str) -> Iterator[str]:
    """Yield the lines of these sections, with their keys in the order of the station's model."""
    opened = set()
    for path in (path for name in sections for path in keys_of(Station) if path[0] == name):
        if entry := entries.get(".".join(path)):
            for depth, name in enumerate(path[:-1]):
                if name not in opened:
                    opened.add(name)
                    yield f"{'  ' * depth}{name}:"
            yield "  " * (len(path) - 1) + _line(path[-1], entry)


def _line(key: str, entry: Entry) -> str:
    if entry.value is None:
        return f"# {key}:  # {'Not used' if entry.is_needless else 'GAP'}: {_why(entry)}"
    text, line = entry.value.text, entry.value.line
    if not re.fullmatch(r"(?i)(?!-( |$)|null$)[\w.+-][\w.,+%/@ -]*", text):
        text = json.dumps(_one_line(text), ensure_ascii=False)
    notes = line.place if line.page else "", entry.remark, entry.doubt and f"CHECK: {entry.doubt}"
    return f"{key}: {text}  # {_one_line('; '.join(filter(None, notes)))}"


def _why(entry: Entry) -> str:
    found = listed((one.cited for one in entry.candidates), "or")
    return _one_line(f"{entry.remark}: {found}" if found else entry.remark)


def _one_line(text: str) -> str:
    return harmless(" ".join(text.split()))
