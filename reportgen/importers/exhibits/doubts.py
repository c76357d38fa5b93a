"""Doubts the figures whose words, or the rest of the exhibit, show that they may read too low."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from reportgen.importers.exhibits import cues
from reportgen.importers.exhibits.candidates import Candidate, sole
from reportgen.importers.exhibits.cues import AMPLIFIER, BACKOFF, CARRIERS, FLANGE, LOSS
from reportgen.importers.exhibits.figures import running_text
from reportgen.importers.exhibits.labels import BREAK
from reportgen.importers.exhibits.lines import COUNTS, UNREADABLE, Line
from reportgen.inputs.spelling.vocabulary import POWER, words_of
from reportgen.words import quoted

MOST_UNPLACED_W = 5000  # A power above this, if its label does not place it, may be an EIRP.
_POWERS = AMPLIFIER, FLANGE, POWER, cues.EIRP
_CREDITS = BACKOFF, cues.DUTY, cues.RADOME, cues.RIM
# Words in or after a label that make its value something other than the worst case.
_ALTERED = r"incl|exclud|already|ignor|(?:after|before|less|minus|not|if)\b"
_QUALIFIERS = {
    _POWERS: rf"{_ALTERED}|averag|duty|typ|normal|min(?!ute)|clear.sky|example|safe|limit|compl"
    r"|standby|idle|pol\b|polari|horizontal|vertical|[lr]hcp|max\. \d|1 ?MHz|\d*kHz",
    (cues.GAIN,): rf"{_ALTERED}|min(?!ute)",
    (LOSS, *_CREDITS): rf"{_ALTERED}|averag|typ|normal|(?:per|each|IFL)\b",
    (LOSS, BACKOFF, cues.RADOME): r"max|up to|at most",
}
_ALL_THAT_ARRIVES = re.compile(r"(?i)(?:after|including) (?:all|(?:\w+ ){0,2}loss)")
# A sentence that has a credit's name and one of these words may say that it does not apply.
_NAMES = {
    LOSS: "(?<!radome )loss|cable",
    BACKOFF: "back.?off",
    cues.RADOME: "radome",
    cues.DUTY: "duty",
}
_DISCLAIMS = re.compile(r"(?i)neglect|ignor|disreg|incl|net of|measured |modem|\b(?:not?|after) ")
_PER_CARRIER = re.compile(r"(?i)(?:per|each|/)[ -]?(?:of \w+ )?(?:carrier|channel)")
_A_SHARE = re.compile(rf"{_PER_CARRIER.pattern}|\b(?:per|each)\b|\((?:x ?[2-9]|[2-9] ?x)\)")
_A_TOTAL = re.compile(
    r"(?i)\b(?:total|all car|combined (?:out|pow))(?!.*(?:\bper\b|\beach\b|/ ?car))"
)
_SOURCES = r"(?:carrier|channel|port|transponder|hpa|buc|sspa|twta|amplifier|transmitter)s"
_MANY = r"two|dual|twin|pair of|three|four|five|six|eight|several|multiple"
_SEVERAL = re.compile(
    rf"(?i)\b(?:(?:{_MANY}) (?:\S+ ){{0,2}}|(?<!\.)(?:[2-9]|\d\d) ){_SOURCES}"
    rf"|{_SOURCES}\W+up to|phase.combined|(?:each|both) polari[sz]"
    r"|\b(?:carrier|hpa|amplifier) #?2 (?:pow|out|tra)"
    r"|\b(?:(?:that of|(?:is|are) for) (?:one|each|a single)|(?:is|are) per) (?:\S+ ){0,2}carrier"
)
_COUNTED = re.compile(rf"(?i)\b({'|'.join(COUNTS)}) (?:\S+ ){{0,2}}{_SOURCES}")
_EMISSION = re.compile(r"\b\d{1,3}[KM]\d{0,2}[A-Z]\d[A-Z]\b")  # A designator, such as 36M0G7W.
_MAY_RISE = re.compile(
    r"(?i)uplink power control|\bA?UL?PC\b|rain.?fades?\b(?! margin)"
    r"|(?:increases|doubles|raises) (?:\w+ ){1,2}power"
)
_LINK_BUDGET = re.compile(r"(?i)transponder|input back.?off|\bIBO\b|\bSFD\b|satellite ?:")


def with_doubts(found: list[Candidate], lines: list[Line]) -> Iterator[Candidate]:
    """Yield the candidates of an exhibit, with a doubt on each that needs one."""
    text, carriers = " ".join(line.text for line in lines), sole(found, CARRIERS)
    powers = [one for one in found if one.key in _POWERS]
    shares = [one for one in powers if _A_SHARE.search(one.figure.words)]
    counts = {one.value for one in found if one.key in (CARRIERS, cues.SOURCES)}
    has_emissions = len({*_EMISSION.findall(text)}) > 1 and powers[1:]
    are_several = (max(counts) > 1 if counts else shares or has_emissions) or _SEVERAL.search(text)
    of_credits, may_rise = _doubts_of_credits(found, running_text(lines)), _MAY_RISE.search(text)
    for one in found:
        words, doubt = words_of(one.figure.words), _doubt_in_its_words(one)
        if one.key not in _POWERS:
            doubt = doubt or of_credits.get(one, "")
        elif carriers and one.key != cues.EIRP and _PER_CARRIER.search(one.figure.words):
            one = _times(one, carriers[0])
        elif are_several and not _A_TOTAL.search(one.figure.words):
            doubt = "it may be for one carrier or amplifier of several; give the total"
        elif may_rise and one.key in (POWER, FLANGE) and "maximum" not in words:
            one = replace(one, doubt="the exhibit says that the power may rise; give the maximum")
        yield one.doubted(doubt)
    # Each total that the exhibit may have worked with is offered to the arithmetic.
    counts |= {COUNTS.index(word.lower()) for word in _COUNTED.findall(text)}
    counts |= {one.value for one in sole(found, cues.POLARIZATIONS)}
    for one, count in product(shares or powers, sorted(counts - {0, 1})):
        if one.key != cues.EIRP and not _A_TOTAL.search(one.figure.words):
            yield _total(one, count)


def _doubts_of_credits(found: list[Candidate], text: str) -> dict[Candidate, str]:
    """Doubt what lowers a level, if the exhibit disclaims it or it may be the satellite's."""
    disclaimers = " ".join(filter(_DISCLAIMS.search, BREAK.split(text)))
    disclaimed = {key for key, name in _NAMES.items() if re.search(name, disclaimers, re.I)}
    powers = [one.figure for one in found if one.key in _POWERS]
    if any("operating" in words_of(figure.label) for figure in powers):
        disclaimed.add(BACKOFF)  # An operating power is backed off already.
    ours = set() if _LINK_BUDGET.search(text) else {figure.heading for figure in powers}
    doubts = {o: "it may not apply, or be counted already" for o in found if o.key in disclaimed}
    for one in (one for one in found if one.key == BACKOFF):
        if not ("amplifier" in words_of(one.figure.label) or one.figure.heading in ours):
            doubts[one] = "it may not be this transmitter's"
    return doubts


def _doubt_in_its_words(one: Candidate) -> str:
    figure = one.figure
    if UNREADABLE in figure.before[-2:] + figure.after[:2]:
        return "a character in or beside it cannot be read"
    if figure.unit in ("dBW", "dBm") and figure.before.endswith("- "):
        return "the dash before it may be a minus"
    if one.key in (LOSS, BACKOFF, cues.RADOME) and re.search("[<≤] ?$", figure.before):
        return "it is only an upper bound"
    if one.key in _CREDITS and re.search(r"\b(?:is|of|be|an?|by) $", figure.before):
        return "it is in a sentence, so it may not have been relied on"
    words = _ALL_THAT_ARRIVES.sub("", figure.words) if one.key == FLANGE else figure.words
    for keys, pattern in _QUALIFIERS.items():
        if one.key in keys and (qualifier := re.search(rf"(?i)\b(?:{pattern}).*", words)):
            return f"it is qualified, {quoted(qualifier[0].strip(' .'))}"
    return "it may be an EIRP" if one.key == POWER and one.value > MOST_UNPLACED_W else ""


def _times(power: Candidate, carriers: Candidate) -> Candidate:
    """Return the total of a power per carrier. A station file counts only an amplifier's."""
    total = _total(power, carriers.value or 1)
    if power.key == AMPLIFIER:
        return replace(power, value=total.value, via=(carriers,))
    return replace(total, rank=power.rank)


def _total(share: Candidate, count: float) -> Candidate:
    watts, worked = share.value * count, f"{count:g} times {share.text}"
    return replace(share, text=f"{watts:g} W", value=watts, worked=worked).doubted(
        f"it is {worked}"
    )
