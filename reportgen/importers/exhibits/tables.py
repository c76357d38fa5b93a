"""Puts each label of a table on one line with its value, and finds what each row lies under."""

import re
from collections.abc import Iterator

from reportgen.importers.exhibits.labels import has_words, unit_in
from reportgen.importers.exhibits.lines import Line
from reportgen.inputs.models.keys import keys_called

_RULE = re.compile(r"[-:=+\t ]*|2")  # A lone 2 is the raised figure of a unit.
_VALUE = re.compile(r"-?\.?\d[\d.,-]*(?: [\d.]+)?(?:\s?[A-Za-z%°][\w/²]*|$)|N/A")
# A wrapped label's first half ends like this, or its second half starts like this.
_DANGLES = re.compile(r"(?i)(?:\b(?:and|between|the|to|of|at)|[a-z]-)$")
_CONTINUES = re.compile(r"(?:and|to|&|per|off|at|after)\W")
# A few words alone on a line, perhaps numbered.
_HEADING = re.compile(r"(?:\w?[\w.]{0,4}[.)\d]\s)?([A-Z][A-Za-z &/-]{3,50}):?(?: \([^\t=)]*\))?")
_NOT_IN_A_HEADER = re.compile(r"(?<![m^])\d|[:=]|N/A|than")
_A_LIMIT = re.compile(r"(?<=[a-z] )\([^\t\d]*[15](?:\.0+)? ?mW[^\t]*\)")  # "Public (1 mW/cm²)".
_ONLY_UNITS = re.compile(r"(?:(?:\([^\t]+\)|[^\t ]{1,3}|\S+/\S+)(?:\t|$))+")  # Under a header.
_ROWS_A_HEADING_LASTS, _ROWS_A_HEADER_LASTS, _LONGEST_LIST = 12, 25, 30


def as_rows(lines: list[Line]) -> list[Line]:
    """Drop a table's rules, and mend the rows whose label is apart from the value, or wrapped."""
    lines = _paired([line for line in lines if not _RULE.fullmatch(line.text)])
    return [_unwrapped(line, lines[at + 1 : at + 3]) for at, line in enumerate(lines)]


def _paired(lines: list[Line]) -> list[Line]:
    """Bring each label to its value, if labels follow their values or are listed ahead of them."""
    lines = [_label_first(line) for line in lines]
    values = {at: found[0] for at, line in enumerate(lines) if (found := _VALUE.match(line.text))}
    labels = {at: line.text for at, line in enumerate(lines) if not re.search(r"\d", line.text)}
    names = {at: label for at, label in labels.items() if keys_called(label, "")}

    def suited(rows: int) -> int:
        """Score the labels that are this many rows above the values, by whether the units suit."""
        pairs = [(names[at - rows], value) for at, value in values.items() if at - rows in names]
        return sum(1 if keys_called(*pair) else -2 for pair in pairs[:60])

    if (rows := max(*range(1, _LONGEST_LIST), -1, key=suited)) == 1 or suited(rows) < 2:
        return lines  # A label just above its value is read like any other that runs on.
    moved = {at - rows for at in values} & labels.keys()
    return [
        line._replace(text=f"{labels[at - rows]}\t{line.text}") if at - rows in moved else line
        for at, line in enumerate(lines)
        if at not in moved
    ]


def _label_first(line: Line) -> Line:
    value, _, label = line.text.partition("\t")
    is_reversed = _VALUE.fullmatch(value) and not value.endswith(".") and keys_called(label, value)
    return line._replace(text=f"{label}\t{value}") if is_reversed else line


def _unwrapped(line: Line, below: list[Line]) -> Line:
    """Complete a long label that wraps under itself, and so has its value beside its first half."""
    label, _, rest = line.text.partition("\t")
    cells = (other.text.partition("\t")[0] for other in below)
    tail = next((cell for cell in cells if re.search("[a-z]{3}", cell)), "")
    is_short = 0 < len(tail.split()) < 5 and not re.search(r"[\d.]", tail)
    if is_short and (_DANGLES.search(label) or _CONTINUES.match(tail)) and rest:
        return line._replace(text=f"{f'{label} '.removesuffix('- ')}{tail}\t{rest}")
    return line


def headings_over(rows: list[Line]) -> Iterator[tuple[str, list[str]]]:
    """Yield, for each row, the section's heading and the cells of the table's header."""
    heading, header, heading_age, header_age = "", list[str](), 0, 0
    for _, _, text in rows:
        cells, heading_age, header_age = text.split("\t"), heading_age + 1, header_age + 1
        if match := _HEADING.fullmatch(text):
            heading, heading_age = match[1], 0
        elif header_age == 1 and 1 < len(cells) <= len(header) and _ONLY_UNITS.fullmatch(text):
            cells[:0] = [""] * (len(header) - len(cells))
            header = [f"{name} ({unit})" for name, unit in zip(header, cells, strict=True)]
        elif cells[1:] and not _NOT_IN_A_HEADER.search(_A_LIMIT.sub("", text)):
            header, header_age = cells, 0
        heading = heading if heading_age <= _ROWS_A_HEADING_LASTS else ""
        yield heading, header if header_age <= _ROWS_A_HEADER_LASTS else []


def header_over(row: str, start: int, header: list[str]) -> str:
    """Return the header over a number. The header may lack a cell over the rows' labels."""
    missing = row.count("\t") + 1 - len(header)
    at = row.count("\t", 0, start) - missing
    if at < 0 or not header or not re.search(r"(?:^|\t)[<≤ ]*$", row[:start][-4:]):
        return ""
    # A region that has no distance leaves an empty cell, and that leaves no mark.
    if missing == -1 and not re.search(r"(?i)near|far\b|transition", row):
        return next(filter(unit_in, header[at - 1 : at + 1][::-1]), "")
    return header[at] if missing == 0 or (missing == 1 and has_words(row.split("\t")[0])) else ""
