"""Drafts a station from an exhibit's lines: its values, its bands, and the gaps left to fill."""

import re
from dataclasses import replace

from reportgen.core.antennas.stated_values import TOLERANCE, Derivable
from reportgen.core.formulas import SPEED_OF_LIGHT_M_S, wavelength_m
from reportgen.core.rules.uplink import uplink_band
from reportgen.importers.exhibits import cues
from reportgen.importers.exhibits.candidates import Candidate, agree
from reportgen.importers.exhibits.choosing import choose
from reportgen.importers.exhibits.cues import DIAMETER, FEED, FILED, FREQUENCY, GAIN, WAVELENGTH
from reportgen.importers.exhibits.doubts import with_doubts
from reportgen.importers.exhibits.draft import TWO_READINGS, UNCONFIRMED, Draft, Entries, Entry
from reportgen.importers.exhibits.lines import Line
from reportgen.importers.exhibits.prose import entries_in_words
from reportgen.importers.exhibits.values import candidates_in
from reportgen.inputs.models.keys import hertz_of

_BAND_HEADING = re.compile(
    r"(?i)(?:[\d.]+ |table \d+\W+)?(Ku|Ka|[CXLSKV]|DBS|UHF|VHF)[- ]band"
    r"(?: (?:operation|uplink|transmit|analysis|calculations?|parameters|results))*:?"
)
_ROW_LABEL = re.compile(r"[a-z]{3}.*[\t:] ?$")
_CREDITS = cues.LOSS, cues.BACKOFF, cues.DUTY, cues.RADOME
_USUAL_RESULTS = ["near_field_distance", "far_field_distance", "far_field", "near_field"]
_USUAL_RESULTS += ["transition", "main_reflector", "reflector_to_ground"]


def draft_of(lines: list[Line]) -> Draft:
    """Draft a station file from any exhibit."""
    found = [*with_doubts([*candidates_in(lines)], lines)]
    draft, words, used = Draft(), entries_in_words(lines), set[Candidate]()
    for entries, confirming in _bands(lines, found):
        draft.bands.append(Entries())
        used.update(confirming)
        for key, entry in (entries | words).items():
            home = draft.bands[-1] if key.startswith("transmit.") else draft.common
            home[key] = _merged(home.get(key, entry), entry)
            used.update([entry.value] if entry.value else entry.candidates)
    _settle_antenna(draft.common)
    for band in draft.bands:
        _settle_band(band, draft.common)
    if draft.bands[1:]:
        draft.common["simultaneous"] = Entry(None, "say if the bands can radiate at once")
    seen = (one for one in found if one.figure.unit or _ROW_LABEL.search(one.figure.label))
    draft.unused = {o.figure: o.line for o in seen if not any(_repeats(o, other) for other in used)}
    return draft


def _repeats(one: Candidate, used: Candidate) -> bool:
    """Whether a figure is one that was used, or restates it, or is a part of a position."""
    if used.key.endswith(("latitude", "longitude")):
        return one.line[:2] == used.line[:2] and one.kind == "angle"
    is_alike = one.key == used.key != "" or (one.figure.is_in_formula and one.kind == used.kind)
    return one.figure is used.figure or (is_alike and agree(one, used))


def _bands(lines: list[Line], found: list[Candidate]) -> list[tuple[Entries, list[Candidate]]]:
    """Choose each band's values, if headings or columns name several, each with its frequency."""
    under, letter = {}, ""  # What comes before the first heading holds for all bands.
    for line in lines:
        under[line[:2]] = letter = _band_named(line.text) or letter
    letters = {one: _band_named(one.figure.column) or under[one.line[:2]] for one in found}
    tabs = max((o.line.text.count("\t") for o in found if _band_named(o.figure.column)), default=0)

    def checked(one: Candidate) -> Candidate:
        """Doubt a credit in a short row, since an empty cell leaves no mark."""
        is_astray = one.key in _CREDITS and one.line.text.count("\t") < tabs
        return one.doubted("it may be for one band only" if is_astray else "")

    bands = [
        choose([checked(one) for one in found if letters[one] in ("", letter)])
        for letter in dict.fromkeys(filter(None, letters.values()))
    ]
    frequencies = {entries.number(FREQUENCY) for entries, _ in bands} - {0}
    return bands if len(frequencies) == len(bands) > 1 else [choose(found)]


def _band_named(heading: str) -> str:
    return match[1].lower() if (match := _BAND_HEADING.fullmatch(heading)) else ""


def _merged(one: Entry, other: Entry) -> Entry:
    """Combine what two bands say of the antenna. If they differ, it may be two antennas."""
    if one.value and other.value and not agree(one.value, other.value):
        return Entry(None, TWO_READINGS, (one.value, other.value))
    is_disputed = any(found.rank >= cues.Rank.MENTIONED for found in other.candidates)
    return other if is_disputed or not (one.value or one.candidates[1:]) else one


def _settle_antenna(common: Entries) -> None:
    """Leave out the sizes that would only raise a false error, and mark those that are missing."""
    if (subreflector := common.value(cues.SUBREFLECTOR)) and not subreflector.value:
        common[subreflector.key] = Entry(replace(subreflector, text="N/A"))
    elif subreflector:
        common.set_aside(FEED, "the sub-reflector's size is used")
    common.require(FEED, cues.SUBREFLECTOR)
    if common.value(DIAMETER):
        short_m, long_m = sorted(map(common.number, (cues.WIDTH, cues.HEIGHT)))
        if 0 < short_m < long_m:
            common[DIAMETER].doubt = "the exhibit also gives two sides, so it may not be round"
        common.set_aside(cues.WIDTH, "the diameter is used")
        common.set_aside(cues.HEIGHT, "the diameter is used")
    elif (width := common.value(cues.WIDTH)) and common.value(cues.HEIGHT):
        # An ellipse has the smaller area, and so the higher power density.
        shapes = common.get("antenna.shape", Entry()).candidates
        is_named = len(shapes) == 1 and "axis" not in width.figure.label.lower()
        shape = shapes[0] if is_named else Candidate("", "ellipse")
        common["antenna.shape"] = Entry(shape, doubt="the exhibit gives two sides; check the shape")
    common.require(DIAMETER, cues.WIDTH)
    if common.value(cues.RIM):
        common[cues.RIM].doubt = "it must be from where people stand"


def _settle_band(band: Entries, common: Entries) -> None:
    """Leave out the figures that would only raise a false error, and mark what is missing."""
    for key in (FREQUENCY, GAIN, *(FILED + name for name in _USUAL_RESULTS)):
        band.require(key)
    band.require(cues.FLANGE, cues.AMPLIFIER, cues.EIRP, "transmit.erp")
    if common.get(DIAMETER, Entry()).remark == TWO_READINGS:
        for key in band.keys() & {GAIN, cues.FLANGE, cues.AMPLIFIER, cues.EIRP}:
            band[key].doubt = band[key].doubt or "there are several sizes, so check whose it is"
    if not (common.number(FEED) or common.number(cues.SUBREFLECTOR)):
        band.set_aside(f"{FILED}feed", "it needs the feed's size", not band.number(f"{FILED}feed"))
    if not (frequency := band.value(FREQUENCY)):
        return
    stated, exact_m = band.value(WAVELENGTH), wavelength_m(frequency.value)
    if frequency.hertz[1:]:
        band.set_aside(WAVELENGTH, "a range of frequencies has no one wavelength")
    elif stated and TOLERANCE * exact_m < abs(exact_m - stated.value) <= stated.rounding:
        band.set_aside(WAVELENGTH, "it is rounded too far to use")
    at = gain.figure.quoted_at if (gain := band.value(GAIN)) else ""
    if len({*map(uplink_band, hertz_of(at) + frequency.hertz[:1])}) > 1:
        band[GAIN].doubt = f"the exhibit labels it {at}, in another band"


def drop_wrong_wavelengths(draft: Draft) -> None:
    """Leave out a wavelength that contradicts its frequency, unless either may be the right one."""
    for band in draft.bands:
        hz, stated_m = band.number(FREQUENCY), band.number(WAVELENGTH)
        if hz and stated_m and Derivable(wavelength_m(hz), stated_m).is_mismatch:
            is_rival = uplink_band(SPEED_OF_LIGHT_M_S / stated_m) not in (None, uplink_band(hz))
            if uplink_band(hz) and not (is_rival and band[FREQUENCY].remark == UNCONFIRMED):
                band.set_aside(WAVELENGTH, "it contradicts the frequency, which is used", False)
