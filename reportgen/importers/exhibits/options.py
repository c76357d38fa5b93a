"""Lists the ways to read each input of one band, from the best ranked down."""

from dataclasses import replace
from math import sqrt

from reportgen.core.formulas import SPEED_OF_LIGHT_M_S, ellipse_area_m2, to_db, wavelength_m
from reportgen.core.rules.bulletin65 import efficiency
from reportgen.core.rules.uplink import uplink_band
from reportgen.importers.exhibits import cues
from reportgen.importers.exhibits.candidates import Candidate, best_labelled, distinct
from reportgen.importers.exhibits.cues import FREQUENCY, GAIN, Rank
from reportgen.importers.exhibits.draft import WEAK_LABEL
from reportgen.inputs.models.keys import hertz_of

# The kind and range of an unnamed figure that may be each of these inputs.
_UNNAMED = {
    cues.DIAMETER: ("length", 0.1, 40),
    GAIN: ("gain", 1, 1e8),
    cues.EFFICIENCY: ("share", 0.2, 0.95),
}
_LEAST_SURE_RATIO = 100  # A smaller gain with no unit may be in dBi.


def options_for(name: str, found: list[Candidate]) -> list[Candidate]:
    """Return the candidates for a size, the frequency, the gain or the efficiency."""
    kind, low, high = _UNNAMED.get(name, ("", 0, 0))
    named = {one.key for one in found if one.rank >= Rank.MENTIONED}
    key = cues.SUBREFLECTOR if name == cues.FEED and cues.SUBREFLECTOR in named else name
    own = []
    for one in (one for one in found if one.value > 0):
        if one.key == key:
            own.append(one.doubted("it is too large") if 0 < high < one.value else one)
        elif not one.key and one.kind == kind and low < one.value < high:
            own += [] if cues.WIDTH in named else [replace(one, key=key)]
        elif name not in named:
            own += _restated(one, name)
    own = distinct(own, key, most=40)
    if name == FREQUENCY:
        return _frequencies([one for one in own if one.hertz])
    if name == GAIN and name in named:  # An unnamed gain of under half that is a sidelobe's.
        own = [one for one in own if one.rank or one.value > own[0].value / 2]
    if name == GAIN and (frequency := _sole_best(FREQUENCY, found)):
        return _at_the_frequency(own, frequency)
    if name == cues.DIAMETER and (sides := _two_sides(found, own)):
        return sides
    if name == cues.DIAMETER and name not in named:
        frequency, gain = _sole_best(FREQUENCY, found), _sole_best(GAIN, found)
        return _suited_to_the_gain(own, frequency.value, gain.value) if frequency and gain else own
    return own


def _two_sides(found: list[Candidate], diameters: list[Candidate]) -> list[Candidate]:
    """Return a width and height as one size, unless a labelled diameter is not their equivalent."""
    widths, heights = (best_labelled(distinct(found, key)) for key in (cues.WIDTH, cues.HEIGHT))
    if not len(widths) == len(heights) == 1:
        return []
    short, long = sorted(widths + heights, key=lambda side: side.value)
    equivalent_m = sqrt(short.value * long.value)
    least_m, most_m = max(short.value, 0.99 * equivalent_m), 1.025 * equivalent_m
    is_equivalent = all(least_m < one.value < most_m for one in best_labelled(diameters))
    return [replace(long, key=cues.DIAMETER, via=(short, long))] if is_equivalent else []


def _sole_best(name: str, found: list[Candidate]) -> Candidate | None:
    """Return the one option for an input that words alone would choose, if there is one."""
    best = best_labelled(options_for(name, found))
    return best[0] if len(best) == 1 else None


def _suited_to_the_gain(sizes: list[Candidate], hz: float, gain: float) -> list[Candidate]:
    """Raise a weakly labelled size, if it alone implies the efficiency of an ordinary dish."""
    areas = {one: ellipse_area_m2(one.value, one.value) for one in sizes}
    usual = [one for one in sizes if 0.45 < efficiency(gain, wavelength_m(hz), areas[one]) < 0.8]
    if len(usual) != 1 or usual[0].rank != Rank.WEAK:
        return sizes
    others = (one for one in sizes if one not in usual)
    return [replace(usual[0], rank=Rank.MENTIONED, doubt=WEAK_LABEL), *others]


def _restated(one: Candidate, name: str) -> list[Candidate]:
    """Return the input that a radius, a gain's ratio or an uplink's wavelength gives."""
    if (one.key, name) == (cues.RADIUS, cues.DIAMETER):
        one = replace(one, key=name, value=2 * one.value, doubt=f"it is from the radius {one.text}")
        return [replace(one, text=f"{one.value:g} m")]
    if (one.key, name) == (cues.GAIN_RATIO, GAIN) and one.value >= _LEAST_SURE_RATIO:
        text = f"{to_db(one.value):.2f} dBi"
        return [replace(one, key=name, text=text, doubt=f"it is from the ratio {one.text}")]
    hz = SPEED_OF_LIGHT_M_S / one.value
    if (one.key, name) == (cues.WAVELENGTH, FREQUENCY) and uplink_band(hz):
        one = replace(one, key=name, kind="frequency", text=f"{hz / 1e9:.4g} GHz", value=hz)
        return [replace(one, rank=Rank.MENTIONED, doubt="it is from the wavelength")]
    return []


def _at_the_frequency(gains: list[Candidate], frequency: Candidate) -> list[Candidate]:
    """Of gains quoted at several frequencies, keep the one at the station's highest."""
    ours = [one for one in gains if hertz_of(one.figure.quoted_at) == frequency.hertz[-1:]]
    if gains[1:] and ours and all(hertz_of(one.figure.quoted_at) for one in gains):
        return [replace(one, text=f"{one.text} @ {one.figure.quoted_at}") for one in ours]
    return gains


def _frequencies(own: list[Candidate]) -> list[Candidate]:
    """Prefer uplink frequencies, and prefer a single frequency to a range that holds it."""
    sent = [one for one in own if one.rank > Rank.WEAK and any(map(uplink_band, one.hertz))]
    for band in [one for one in sent if one.hertz[1:]]:
        inside = [o for o in sent if not o.hertz[1:] and band.hertz[0] <= o.value <= band.hertz[1]]
        inside = [one for one in inside if one.tier == inside[0].tier]
        if len(inside) == 1 or any(one.rank >= Rank.LIKELY for one in inside):
            raised = {one: replace(one, rank=max(one.rank, band.rank)) for one in inside}
            sent = [raised.get(one, one) for one in sent if one is not band]
    if [len(one.hertz) for one in sent] == [1, 1]:
        low, high = sorted(sent, key=lambda one: one.value)
        if low.line == high.line and uplink_band(low.value) == uplink_band(high.value):
            doubt = "the exhibit gives the two ends of this range apart"
            return [replace(high, text=f"{low.text} to {high.text}", doubt=doubt)]
    return sorted(sent or own, key=lambda one: -one.tier)
