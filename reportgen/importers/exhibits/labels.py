"""Finds a figure's label in the text that leads up to it, and any unit that the label gives."""

import re

from reportgen.importers.exhibits.numbers import unit_at
from reportgen.inputs.spelling.vocabulary import telling_words, words_of

# The end of a row or a sentence. A full stop after a short word is more often an abbreviation's.
_LAST_WORD = r"\A|(?<=[a-z)%]{3})|(?<=dB|Hz)|(?<=dB[iWm]|\d [Wm])"
BREAK = re.compile(rf"\n|(?:{_LAST_WORD})[.?!] (?=[A-Z])|\. (?=The |A |It |This |For )")
# An earlier clause, or a cell that only says "Input" in place of a formula.
_NOT_OF_THE_LABEL = re.compile(r"(?i).*(?:, and | and (?=has |its |with ))|\b(?:input|given)(?=\t)")
_RESULT_SYMBOL = re.compile(r"\W*(?:[RSW]|PD)")  # Rnf, Sff, Wg and the like.
_BEFORE_A_UNIT = re.compile(r"(?:[(\[\t]|, |\b(?i:in) )(?:in )?(?=[%\w])| (?=\w{3,}[\s:=]*$)")
_AFTER_A_UNIT = re.compile(r" ?(?:$|[)\]\t:=])|(?<=%) of")
_LINES_A_LABEL_LASTS = 4


def label_in(lead: str, last_label: str) -> str:
    """Return a figure's label, given the text since the figure before it.

    A figure with no words of its own restates the last one, or ends a formula under its label.
    """
    *above, line = BREAK.split(lead)
    if has_words(own := _without_formula(line)):
        return own
    is_result = _RESULT_SYMBOL.match(own)
    if not above:  # In "D = 2.4 m, P = 9 W", each input has a symbol of its own.
        return own if re.match(r"[,;\t] ?\w{1,4} ?=", line) and not is_result else last_label
    between = map(_without_formula, above[1:][-_LINES_A_LABEL_LASTS:])
    if worded := [*filter(has_words, between)]:
        is_same = words_of(own) <= words_of(worded[-1]) and line != "("
        return worded[-1] if is_same or is_result else own
    is_same = "=" in line and all(symbol in last_label for symbol in own.split())
    return last_label if is_same and len(above) <= _LINES_A_LABEL_LASTS else own


def _without_formula(lead: str) -> str:
    """Return the side of an equation that has words, as in "Far field (Rf) = 0.6·D²/λ ="."""
    label, *others = re.split("[=≤≈]", _NOT_OF_THE_LABEL.sub(" ", lead))
    for part in others:
        is_prose = len(re.findall("[a-z]{3,}", part)) > 2 or not has_words(label)
        if is_prose and has_words(part) and not re.search("[·*×^+√/]", part):
            label = part
    return label


def has_words(label: str) -> bool:
    """Whether a label has more than symbols and units."""
    return any(w in telling_words() or (w[3:] and w.isalpha()) for w in words_but_units(label))


def words_but_units(label: str) -> frozenset[str]:
    label = re.sub(r"(?i)\bpower(?=into|at)", "power ", label)  # OCR drops spaces.
    return frozenset(word for word in words_of(label) if not unit_at(word)[0])


def unit_in(label: str) -> str:
    """Return the unit that a label or header gives, as in "Gain (dBi)" or "Size in meters"."""
    label = f"\t{label}"
    units = (unit_at(label, match.end()) for match in _BEFORE_A_UNIT.finditer(label))
    whole = [unit for unit, end in units if unit and _AFTER_A_UNIT.match(label, end)]
    return whole[-1] if whole else ""
