"""Gathers every figure of an exhibit, with its unit, label, column and heading."""

import re
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise

from reportgen.importers.exhibits.labels import BREAK, has_words, label_in, unit_in
from reportgen.importers.exhibits.lines import NOWHERE, Line
from reportgen.importers.exhibits.numbers import ABSENT, numbers_in, unit_at
from reportgen.importers.exhibits.tables import as_rows, header_over, headings_over

_IS_CLOSED = re.compile(r"^$|\.$|\t.*\d|^[\d.]+ ?[A-Za-z%]\S*\t")  # A whole sentence or row.
_OPEN_END = re.compile(r"(?i)\b(?:and|between|of|to|the|is|at|per|an?)$|\bthan(?:\t|$)")
# A line that starts in lower case or with a number, unless that numbers an item.
_RUNS_ON = re.compile(r"[,;]|[a-z](?![.)])|(?!\d+\. [A-Z])[\d.]+(?![\d.)]|\t\D)")
# A remark in brackets after a value, such as "(four port feed)", is not the next one's label.
_ASIDE = re.compile(r"\A ?[({][^(){}=\d\n]*(?:[a-z]{3}|[RT][xX])[^(){}=\n]*[)}]")
_NEXT_LABEL = re.compile(r"(?:\t| (?=[A-Z][a-z]))[^\t=:]*(?:[=:]|\t[-.\d]).*|^ ?/ ?[.\d].*|=.*")
_AT = r"(?i)(?:\bat|@|\bat (?:R ?=|a (?:distance|range) of))\s*\(?"
_ENDS_A_CLAUSE = re.compile(r"[.;]|,? (?:and|where)")
# A number with no unit is a value only between text like these two.
_INTRODUCES = re.compile(r"(?:[=:\t<≤)]|\b(?:is|of|be|or|than))\s*$")
_ENDS_A_VALUE = re.compile(r"$|\t(?!=)|[,;.](?!\d)| (?:[A-Za-z]{4}|or |and |n/a|\([a-z]|\d+\.\d)")
_SHARING_A_UNIT = re.compile(r"(?:(?:,? |\t| and | or )[\d.]+)+\s(?!%)")  # "45.3  46.8  dBi".
_LONGEST_LEAD, _LONGEST_REMARK = 400, 80


@dataclass(frozen=True, eq=False)
class Figure:
    """One number of an exhibit, and the text around it that may say what it is."""

    digits: str = ""
    unit: str = ""  # Its own, or else that of its row, its column or its label.
    label: str = ""
    column: str = ""
    heading: str = ""
    before: str = ""  # These two are the rest of its sentence or row.
    after: str = ""
    is_in_formula: bool = False

    @property
    def words(self) -> str:
        """Its label, and any remark that follows it before the next figure's label."""
        return f"{self.label} {_NEXT_LABEL.sub('', self.after)}"

    @property
    def quoted_at(self) -> str:
        """A frequency, range or angle inside the label, as in "gain at 14.25 GHz"."""
        at = re.search(rf"{_AT}(\d[\d.,-]*) ?([a-z°]+)", self.label)
        return f"{at[1]} {unit_at(at[2])[0]}" if at else ""


def figures_in(lines: list[Line]) -> Iterator[tuple[Line, Figure]]:
    """Yield the figures of an exhibit in order, from its tables and running text alike."""
    rows = as_rows(lines)
    text = running_text(rows)
    row_starts = [*accumulate((len(row.text) + 1 for row in rows), initial=1)]
    headings = [*headings_over(rows)]
    label, last_end, last_unit = "", 0, ""
    for digits, own_unit, start, end, is_in_formula in numbers_in(text):
        at, far_back = bisect(row_starts, start) - 1, max(start - _LONGEST_LEAD, 0)
        row, (heading, header) = rows[at], headings[at]
        column = header_over(row.text, start - row_starts[at], header)
        before = BREAK.split(text[far_back:start])[-1]
        after = BREAK.split(text[end : end + _LONGEST_REMARK])[0]
        is_named = _INTRODUCES.search(before) or column or ("." in digits and before)
        if is_in_formula and own_unit:
            yield row, Figure(digits, own_unit, before, is_in_formula=True)
        elif not is_in_formula and (
            own_unit or digits == ABSENT or (is_named and _ENDS_A_VALUE.match(after))
        ):
            lead = _ASIDE.sub("", text[max(last_end, far_back) : start])
            if column:  # The line above may be the table's header, which is no label.
                lead = lead[max(lead.rfind("\n"), 0) :]
            last_label, label = label, label_in(lead, label)
            if not has_words(label) and (aside := _ASIDE.match(after)):
                label += aside[0]  # As in "Ds = 1.5 m (sub-reflector diameter)".
            if label != last_label and unit_in(label) and unit_in(column):
                column = ""  # The row gives its own unit, so the header is an earlier table's.
            unit = own_unit or _shared_unit(after) or unit_in(column)
            if label != last_label or "\n" in lead or (lead == "\t" and not last_unit):
                unit = unit or unit_in(label)
            yield row, Figure(digits, unit, label, column, heading, before, after)
            # In "gain at 14 GHz: 46 dBi", the first figure is a part of the second's label.
            if not re.search(f"{_AT}$", lead) or _ENDS_A_CLAUSE.match(text, end):
                last_end, last_unit = end, own_unit


def _shared_unit(after: str) -> str:
    others = _SHARING_A_UNIT.match(after)
    return unit_at(after, others.end())[0] if others else ""


def running_text(lines: list[Line]) -> str:
    """Join the lines, with a break before each one that does not carry on the one above."""
    return "".join(_joint(a.text, b.text) + b.text for a, b in pairwise([NOWHERE, *lines]))


def _joint(above: str, line: str) -> str:
    """Return a space if a line carries on the sentence or row above, or else a line break."""
    if above[-1:].isdigit() and re.match(r"$|[.,;)]| [a-z]", line[unit_at(line)[1] :]):
        return " "  # It starts with the last number's unit.
    if _IS_CLOSED.search(above) or (above[-1].isdigit() and line[0].isdigit()):
        return "\n"
    is_next_row = "\t" in above and "\t" in line
    return " " if _OPEN_END.search(above) or (_RUNS_ON.match(line) and not is_next_row) else "\n"
