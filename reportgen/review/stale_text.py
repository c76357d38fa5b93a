"""Finds words left over from another station: a band, frequency or dish size that is not ours.

A false alarm teaches people to ignore warnings, so each pattern needs a clear claim about this
station's transmitter.
"""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from reportgen.core.antennas.aperture import aperture_of
from reportgen.core.rules.standards import STANDARDS
from reportgen.core.rules.uplink import uplink_band
from reportgen.findings import KeyPath, Problem
from reportgen.inputs.models.station import Band, Station, Subject
from reportgen.inputs.values.quantities import last_place
from reportgen.inputs.values.ranges import QuotedGain, Span, ends_of
from reportgen.inputs.values.units import FREQUENCY, LENGTH
from reportgen.review.structure import has_limits
from reportgen.review.wording import figure, frequency
from reportgen.words import listed, quoted

# Wide enough to hold every use of a letter, since people name bands loosely.
_LETTERS_GHZ = {
    **{"L": (1, 2), "S": (1.9, 4), "C": (3.4, 8), "X": (7, 12)},
    **{"KU": (10.7, 18.4), "KA": (17.3, 40), "Q": (33, 52), "V": (40, 75)},
}
_LETTER = "(?:Ku|Ka|[LSCXQV])"
_BAND = re.compile(rf"\b{_LETTER}(?:-?(?:/|, | and | or ){_LETTER}){{0,4}}[-‑– ]?bands?\b", re.I)
_BARE_BAND = re.compile(r"\b(?:Ku|Ka|KU|KA)\b(?![-ʻ'’]\w| [A-Z][a-z]+)")
_NUMBER = r"(?<![\w.,])(\d{1,2},\d{3}(?= ?M(?:Hz|HZ|hz))|\d{1,6}(?:[.,]\d{1,6})?)"
_FREQUENCY = re.compile(rf"(?:{_NUMBER} ?([kGM]Hz)? ?(?:-|–|to|and) ?)?{_NUMBER} ?([GM]Hz)\b", re.I)
_SIZE = rf"{_NUMBER}[- ]?((?:m|cm|met(?:er|re)s?|ft|foot|feet|inch)\b|\")"
_OTHER_THINGS = (
    "mast|tower|pole|height|cable|mount|pad|platform|fence|compound|enclosure|roof|container"
)
# In a name, a length is the dish's if nothing follows it, or a word for an antenna or its band.
_SIZE_IN_NAME = re.compile(
    rf"{_SIZE}(?= ?(?:$|[^\w\s]|\d|(?:{_LETTER}|[rt]x|dish|antenna|reflector|vsat|terminal|uplink"
    r"|fly-?away|gateway|earth|es|hub|sng|teleport|offset|tracking|maritime|\w+-band)\b)"
    r"|(?<=m) (?:truck|station)\b)",
    re.I,
)
_PLACE_IN_NAME = re.compile(
    rf"\b(?:on|at|in|near|from|by|aboard|atop|beside|behind) .*"
    rf"|\b(?:{_OTHER_THINGS}|floor) {_SIZE}",
    re.I,
)
# Words that deny a thing, place the station against it, or name another kind of equipment.
_OTHER_PHRASE = re.compile(
    r"\b(?:not|no|never|nor|(?:from|near|behind|above|below|facing) an?)\b"
    r"(?: [\w.,–-]+){1,5}|(?:[\w.,–-]+ ){1,4}"
    r"(?:oscillator|lo|reference|phone|link|radio|radar|backhaul|router)s?\b",
    re.I,
)
_ANTENNA = "(?:dish|reflector|antenna|earth station)"
_SIZES_IN_PROSE = (
    re.compile(
        rf"{_SIZE}(?= (?:\w+[- ]band |diameter |offset |parabolic )?{_ANTENNA}\b"
        rf"(?! (?:{_OTHER_THINGS})))",
        re.I,
    ),
    re.compile(rf"\b{_ANTENNA}(?:'s)? diameter (?:is |of )?{_SIZE}", re.I),
    re.compile(rf"\b{_ANTENNA} is {_SIZE} (?:in diameter|across)", re.I),
)
_ABOUT_ANOTHER_DEVICE = re.compile(
    r"\b(?:adjacent|neighbo|nearby|another|other|replac|former|previous|sub-?reflector|wi-?fi"
    r"|(?:the|a|ship's) radar|also|separate|second|co-?locat|next to|beside|shar(?:es|ed|ing)\b"
    r"|old\b|spare|future|planned|its own|unlike|owned by"
    r"|removed|retired|decommis)",
    re.I,
)
_ABOUT_THIS_STATION = re.compile(
    r"^It\b|\b(?:th(?:e|is)|our)\b[^,;]{0,30}?\b(?:station|antenna|dish|reflector|terminal|uplink"
    r"|truck|transmitter|amplifier|hpa|gain|wavelength|frequency|analysis|exhibit|system)\b"
    r"|^(?:transmit|operat|antenna|frequency|gain|uplink)",
    re.I,
)
_ABOUT_ANOTHER_SIGNAL = re.compile(
    r"\bIF\b|(?i:\b(?:receiv|rx\b|downlink|lnb|modem|input\b|beacon|gps|gnss|probe))"
)
# Nearly every station carries L-band on a cable, whatever it transmits.
_ABOUT_THE_CABLE = re.compile(
    r"\bIFL?\b|(?i:\b(?:buc|modem|cable|coax|fib(?:er|re)|driven|fed\b|signal|convert))"
)
_ABOUT_TRANSMITTING = re.compile(r"\b(?:transmit|uplink|tx\b)", re.I)
_SIZE_TOLERANCE = 0.05


def stale_text(station: Station) -> Iterator[Problem]:
    """Warn of a band, frequency or size in the name, model or notes that the inputs contradict."""
    aperture = aperture_of(station.antenna)
    sizes_m = sorted({aperture.width_m, aperture.height_m, aperture.diameter_m}) if aperture else []
    frequencies_hz = [hz for band in station.transmit for hz in ends_of(band.frequency_hz)]
    if not all(has_limits(station, band) for band in station.transmit):
        return
    transmits = f"this station transmits at {listed(map(frequency, frequencies_hz))}"
    measures = f"this aperture measures {listed(figure(size) for size in sizes_m)} m"
    texts: dict[KeyPath, str | None] = {
        ("name",): station.name,
        ("antenna", "model"): station.antenna.model,
        ("safety", "notes"): station.safety.notes,
    }
    for path, text in texts.items():
        is_name = path[-1] != "notes"
        stale: dict[str, str] = {}
        for sentence in re.split(r"(?<=[.;!?])\s+|\n\s*[\n|*-]", text or ""):
            line = " ".join(sentence.replace("_", " ").split())
            if _ABOUT_ANOTHER_DEVICE.search(line) or not (
                is_name or _ABOUT_THIS_STATION.search(line)
            ):
                continue
            line = line if is_name else _OTHER_PHRASE.sub(" ", line)
            if _ABOUT_THE_CABLE.search(line):
                line = re.sub(r"(?i)\bL[-‑– ]?band\b", "", line)
            stale |= dict.fromkeys(
                _other_sizes(line, sizes_m, is_name) if sizes_m else (), measures
            )
            if _ABOUT_TRANSMITTING.search(line) or not _ABOUT_ANOTHER_SIGNAL.search(line):
                stale |= dict.fromkeys(_other_bands(line, frequencies_hz, is_name), transmits)
                stale |= dict.fromkeys(_other_frequencies(line, station.transmit), transmits)
        for words, fact in stale.items():
            yield _stale(path, words, fact)


def stale_amplifier(station: Station) -> Iterator[Problem]:
    """Warn if an amplifier's name gives a band other than the one that it is listed under."""
    for index, band in enumerate(station.transmit):
        ends_hz = ends_of(band.frequency_hz)
        if band.amplifier and has_limits(station, band):
            # An upconverter's name often gives the band of its input.
            name = re.sub(r"(?i)\bL[-‑– ]?band\b", "", band.amplifier)
            fact = f"it transmits at {listed(map(frequency, ends_hz))}"
            for words in _other_bands(name, ends_hz, is_name=True):
                yield _stale(("transmit", index, "amplifier"), words, fact)


def stale_limit_name(subject: Subject) -> Iterator[Problem]:
    """Warn if `report.limit_name` names another standard than the one applied."""
    standard, name = STANDARDS[subject.report.limits], subject.report.limit_name or ""
    others = {alias for other in STANDARDS.values() for alias in other.aliases}
    if any(alias.lower() in name.lower() for alias in others - set(standard.aliases)):
        fact = f"the limits applied are those of {standard.citation}"
        yield _stale(("report", "limit_name"), name, fact)


def _stale(path: KeyPath, words: str, fact: str) -> Problem:
    message = f"The text says {quoted(words)}, but {fact}. Correct whichever is out of date."
    return Problem("stale-text", path, message)


def _other_bands(text: str, frequencies_hz: Sequence[float], is_name: bool) -> Iterator[str]:
    """Yield the text's mentions of bands, if none of them holds a transmit frequency."""
    mentions = _BAND.findall(text) or (_BARE_BAND.findall(text) if is_name else [])
    letters = re.findall(rf"\b{_LETTER}(?=\b|band)", " ".join(mentions), re.I)
    ranges = [_LETTERS_GHZ[letter.upper()] for letter in letters]
    # "C/Ku-band feed" is true of a Ku station.
    if not any(low <= hz / 1e9 <= high for low, high in ranges for hz in frequencies_hz):
        yield from mentions


def _other_frequencies(text: str, bands: Sequence[Band]) -> Iterator[str]:
    """Yield the uplink frequencies in the text that are neither ours nor the edges of our band."""
    frequencies_hz = [hz for band in bands for hz in ends_of(band.frequency_hz)]
    frequencies_hz += [b.gain_dbi.frequency_hz for b in bands if isinstance(b.gain_dbi, QuotedGain)]
    ranges_hz = [band.frequency_hz for band in bands if isinstance(band.frequency_hz, Span)]
    own_bands = filter(None, map(uplink_band, frequencies_hz))
    edges_hz = [edge * 1e9 for band in own_bands for edge in (band.low_ghz, band.high_ghz)]
    for match in _FREQUENCY.finditer(text):
        first, first_unit, last, unit = match.groups()
        low_hz, _ = _rounding_range_hz(first or last, first_unit or unit)
        last_low_hz, high_hz = _rounding_range_hz(last, unit)
        is_uplink = uplink_band((last_low_hz + high_hz) / 2)
        is_in_range = any(span <= high_hz and low_hz <= span.end for span in ranges_hz)
        if (
            is_uplink
            and not is_in_range
            and not any(low_hz <= hz <= high_hz for hz in [*frequencies_hz, *edges_hz])
        ):
            yield match[0]


def _rounding_range_hz(digits: str, unit: str) -> tuple[float, float]:
    """Return the lowest and highest frequencies that round to these digits."""
    number, in_hertz = _decimal(digits, unit), FREQUENCY.units[unit.lower()]
    half_digit = last_place(number) / 2
    return float(in_hertz(number - half_digit)), float(in_hertz(number + half_digit))


def _other_sizes(text: str, sizes_m: Sequence[float], is_name: bool) -> list[str]:
    """Return the dish sizes in the text that match none of the aperture's."""
    patterns = [_SIZE_IN_NAME] if is_name else _SIZES_IN_PROSE
    text = _PLACE_IN_NAME.sub("", text) if is_name else text
    mentions = {
        match[0]: float(LENGTH.units[match[2].lower()](_decimal(match[1], match[2])))
        for pattern in patterns
        for match in pattern.finditer(text)
    }
    others = [
        words
        for words, size_m in mentions.items()
        if all(abs(size_m / own_m - 1) > _SIZE_TOLERANCE for own_m in sizes_m)
    ]
    # Beside the right size, another length in a name is the size of something else.
    if is_name and len(others) < len(mentions):
        return []
    return [words for words in others if 0.2 <= mentions[words] <= 35]


def _decimal(number: str, unit: str) -> Decimal:
    return Decimal(number.replace(",", "" if unit.lower() == "mhz" else "."))


CHECKS = (stale_text, stale_amplifier, stale_limit_name)
