"""CSV, TSV and Excel files to rows of text."""

import csv
import datetime
import io
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.errors import InputError
from reportgen.findings import error_at
from reportgen.station.decode import decode, tidy
from reportgen.station.files import read_disk

MAX_SHEET_BYTES = 20_000_000
_MAX_UNPACKED_BYTES = 200_000_000
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_DELIMITERS = ",;\t|"


@dataclass(frozen=True)
class Table:
    """One way to read the file: a worksheet, or the text split at one delimiter."""

    rows: list[list[str]]
    worksheet: str | None = None


def read_tables(file: str) -> list[Table]:
    try:
        data = read_disk(file, MAX_SHEET_BYTES)
    except OSError as error:
        raise _refusal(file, f"The file cannot be read: {error.strerror}.") from None
    if len(data) > MAX_SHEET_BYTES:
        raise _refusal(file, "The file is larger than 20 MB. Split it.", "too-large")
    if data.startswith(_WORKBOOK_STARTS):
        return _worksheets(data, file)
    return list(_splittings(decode(data, file), file))


def _splittings(text: str, file: str) -> Iterator[Table]:
    for delimiter in _DELIMITERS:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            yield Table([[cell.strip() for cell in row] for row in reader])
        except csv.Error as error:
            message = f"This is not CSV ({error}). Look for a quote that is never closed."
            raise InputError(error_at("unreadable-file", file, reader.line_num, message)) from None


def _worksheets(data: bytes, file: str) -> list[Table]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        if data.startswith(b"PK"):
            unpacked = sum(
                entry.file_size for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()
            )
            if unpacked > _MAX_UNPACKED_BYTES:
                raise _refusal(file, "The workbook unpacks to over 200 MB. Split it.", "too-large")
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = map(workbook.get_sheet_by_name, workbook.sheet_names)
        return [
            Table([list(map(_text, row)) for row in s.to_python(skip_empty_area=False)], s.name)
            for s in sheets
        ]
    except (CalamineError, zipfile.BadZipFile) as error:
        message = f"The workbook cannot be read ({error}). Save it again as .xlsx or .csv."
        raise _refusal(file, message) from None


def _text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.date):
        return cell.isoformat()[:10]
    return tidy(str(cell)).strip()


def _refusal(file: str, message: str, code: str = "unreadable-file") -> InputError:
    return InputError(error_at(code, file, 1, message))
