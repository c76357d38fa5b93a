"""Reads an exhibit in any format as plain lines, in which tabs separate the cells of a table."""

import html
import re
import unicodedata
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from reportgen.findings import Finding
from reportgen.importers.source import OLD_OFFICE, read_source, refusal, text_of
from reportgen.inputs.loading.decode import tidy

SUFFIXES = (".pdf", ".docx", ".doc", ".txt", ".md", ".markdown")
MAX_PAGES, MAX_CHARACTERS, _LEAST_CHARACTERS = 60, 400_000, 20
UNREADABLE = "\ufffd"  # Stands for a character that the file does not identify.
# Word and PDF files put the characters of the Symbol font at U+F000 plus their code in that font.
_CODES = b"abdehlmpqrtDW~\xa2\xa3\xb0\xb1\xb2\xb3\xb4\xb7\xb8\xbb\xd6\xd7"
_SYMBOLS = "αβδεηλµπθρτΔΩ~′≤°±″≥×·/≈√·"
_SYMBOL_FONT = {0xF000 + code: chr(code) for code in b" !#%&()*+,-./0123456789:;<=>?[]_{|}"}
_SYMBOL_FONT |= {0xF000 + code: symbol for code, symbol in zip(_CODES, _SYMBOLS, strict=True)}
_TEX = {"cdot": "·", "times": "×", "pi": "π", "lambda": "λ", "eta": "η", "mu": "µ", "le": "≤"}
_TEX |= {"leq": "≤", "approx": "≈", "circ": "°", "log": "log", "sqrt": "√"}
COUNTS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight")
# Minutes and seconds of arc have the same marks, but follow degrees and precede a hemisphere.
_FEET = r"(?<![\w.°º])(?<![\d°º][ -])(?<!\d[od] )(\d\d?) ?(?:ft\.?|feet|foot|['’′])"
_INCHES = r"(\d\d?) ?(?:in\b|inch(?:es)?\b|[\"”″](?! ?[NSEW]))"
_BOTH_WAYS = r"(?i)\(?([RT]x) ?/ ?([RT]x)\)?([\s:=]+)([\d.-]+) ?/ ?([\d.-]+) ?([a-z]+)"
# A figure in which OCR has put a letter for a digit is mended, but marked as doubtful.
_OCR_SLIP = r"(?<![\w.])(?=[\d.]{0,9}[lIO])(?=[lIO.]{0,3}\d)([\dlIO.]{2,9})"
_OCR_SLIP += r"( ?(?:[ck]?[mW]|dB\w?|[GM]Hz))\b"
_AS_DIGITS = str.maketrans("lIO", "110")
_A_COUNT = rf"(?i)(?:: ?|\t)({'|'.join(COUNTS)})(?: \(\d\))?$"
_REWRITES: dict[str, str | Callable[[re.Match[str]], str]] = {
    r"[\x00-\x08\x0e-\x1f\ue000-\uf8ff]": UNREADABLE,
    r"<sup>": "^",
    r"</t[dh]>|\|": "\t",
    r"<br ?/?>": " ",
    r"</?(?:su[bp]|[biup]|em|strong|span|t[dhr]|table|tbody|thead)\b[^<>]{0,80}>": "",  # HTML.
    r"\*\*|__|`|^\s*(?:#+|[-*•·>](?! ?\d)) ": "",  # Markdown.
    r"[−‐‑‒–—－]": "-",
    r":(= ?[\d.]+) ?[·*] ?": r"\1 ",  # Mathcad multiplies a number by its unit.
    r"(?:(?<=[a-z]{3})|(?<=\d W)|(?<=dB[iW]))\^(?:\d|[*†‡a-d])(?=\s|$)": "",  # A footnote's mark.
    r" ?[x×·*] ?10 ?\^\(?(-?\d{1,2})\)?(?![\d./])": r"e\1",  # 3 × 10^4.
    r"(?: ?[.…_]){3,} ?|…| {2,}|(?<=[a-z)]),(?=[\d.])|(?<=\d),(?=[A-Za-z%])": "\t",  # Columns.
    r'(?<=\S);(?=\S)|(?<=\d);$|","': "\t",  # The cells of a saved sheet.
    r"\s*\t\s*": "\t",
    _OCR_SLIP: lambda slip: slip[1].translate(_AS_DIGITS) + slip[2] + UNREADABLE,
    r"(?<=\d )dB[l1]\b": f"dBi{UNREADABLE}",
    r"(?<=\d )crn\b": f"cm{UNREADABLE}",
    f"{_FEET}[ -]?{_INCHES}": lambda both: f"{12 * int(both[1]) + int(both[2])} in",
    _A_COUNT: lambda count: f"\t{COUNTS.index(count[1].lower())}",
    _BOTH_WAYS: r"\3\4 \6 (\1)\t\5 \6 (\2)",  # "Rx/Tx: 41/43 dBi" becomes a cell for each.
}


class Line(NamedTuple):
    page: int
    number: int
    text: str

    @property
    def place(self) -> str:
        return f"page {self.page}, line {self.number}"


NOWHERE = Line(0, 0, "")


def read_lines(file: str, encoding: str | None = None) -> tuple[list[Line], list[Finding]]:
    """Return a file's lines, and a warning if its encoding had to be assumed."""
    data, suffix = read_source(file, "Save the exhibit alone."), Path(file).suffix.lower()
    if data.startswith(OLD_OFFICE) or suffix == ".doc":
        advice = "Save a copy as .docx, with no password."
        raise refusal(file, f"It is encrypted, or in Word's old format. {advice}")
    if suffix == ".pdf" or data.startswith(b"%PDF-"):
        from reportgen.importers.exhibits import pdf

        text, warnings = pdf.read_text(data, file, MAX_PAGES, MAX_CHARACTERS), list[Finding]()
    elif suffix == ".docx":
        from reportgen.importers.exhibits import word

        text, warnings = word.read_text(data, file), []
    else:
        text, warnings = text_of(data, file, encoding)
    if len(text) > MAX_CHARACTERS or text.count("\f") >= MAX_PAGES:
        message = f"It has over {MAX_CHARACTERS:,} characters or {MAX_PAGES} pages. Cut it down."
        raise refusal(file, message, "too-large")
    pages = enumerate((page.split("\n") for page in text.split("\f")), start=1)
    lines = [Line(n, at, plain(line)) for n, page in pages for at, line in enumerate(page, start=1)]
    if sum(len(line.text) for line in lines) < _LEAST_CHARACTERS:
        message = "It holds no text. If it is a scan, run OCR on it, or type it in: reportgen new."
        raise refusal(file, message)
    return [line for line in lines if line.text], warnings


def plain(text: str) -> str:
    """Return a line in ordinary characters, without the Markdown, HTML or TeX of a converter."""
    text = re.sub("\u00ad(?= ?[.\\d])", "-", text)  # Some PDFs set a minus as a soft hyphen.
    text = re.sub("[\ufb00-\ufb06]", lambda m: unicodedata.normalize("NFKC", m[0]), tidy(text))
    text = re.sub(r"\$([^$]{1,300})\$", _without_tex, text.translate(_SYMBOL_FONT))
    text = text.replace("10²", "10^2").replace("10³", "10^3")
    for pattern, replacement in _REWRITES.items():
        text = re.sub(pattern, replacement, text)
    return html.unescape(text).strip()


def _without_tex(match: re.Match[str]) -> str:
    formula = re.sub(r"\\frac\{(.*?)\}\{", r"(\1)/{", match[1])
    formula = re.sub(r"\\([a-zA-Z]+)", lambda command: _TEX.get(command[1], ""), formula)
    return " ".join(re.sub(r"\\[,;! ]", " ", re.sub(r"[{}_]|\\(?=%)", "", formula)).split())
