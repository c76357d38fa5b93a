"""Lists the words that suggest what a figure in an exhibit is, and how firmly they do."""

from difflib import get_close_matches
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from reportgen.inputs.spelling.vocabulary import POWER

DIAMETER, WIDTH, HEIGHT = "antenna.diameter", "antenna.width", "antenna.height"
SUBREFLECTOR, FEED = "antenna.subreflector_diameter", "antenna.feed_diameter"
FREQUENCY, WAVELENGTH, RIM = "transmit.frequency", "transmit.wavelength", "site.rim_height"
GAIN, EFFICIENCY, EIRP = "transmit.gain", "transmit.efficiency", "transmit.eirp"
AMPLIFIER, FLANGE = "transmit.amplifier_power", "transmit.flange_power"
LOSS, BACKOFF, CARRIERS = "transmit.line_loss", "transmit.backoff", "transmit.carriers"
DUTY, RADOME, FILED = "transmit.duty_cycle", "antenna.radome_loss", "transmit.filed."
AREA, RADIUS, GAIN_RATIO = "area", "radius", "gain_ratio"  # No station file has these five.
SOURCES, POLARIZATIONS = "sources", "polarizations"
OTHER = "other"  # Plainly something else, such as a limit. No arithmetic can make it an input.


class Rank(IntEnum):
    """How firmly the words around a figure say what it is."""

    UNNAMED = 0  # Only its unit fits.
    WEAK = 1
    MENTIONED = 2  # It is given in passing, as in "a 2.4-meter dish".
    LIKELY = 3  # Its label has the telling words, among others.
    CLEAR = 4  # Its label is a name in the vocabulary of station files.


class _Cue(NamedTuple):
    key: str
    needs: str  # Groups of words, joined by "+". A label must have a word of each group.
    unless: str = ""
    rank: Rank = Rank.LIKELY


_DISH = "antenna dish reflector aperture terminal vsat station panel array plate"
_OTHER_PARTS = "radome pedestal mount pad fence mast pole tower foundation shelter pipe"
_OTHER_PARTS += " hub boundary"
_FEED = "subreflector feed horn feedhorn flange waveguide"
_AMPLIFIER = "amplifier amplifiers hpas transceiver upconverter"
_SIZE = "diameter size dimension dimensions"
_SAFE = "distance range + safe compliance keep limit mpe"
_MET = "limit mpe + met satisfied + beyond"
_PLACE = "height high distance range above below behind away off clearance focal depth spot"
_NO_DISH = f"{_OTHER_PARTS} {_FEED} {_PLACE} beam one radius"
_NEAR, _FAR = "near nearfield fresnel rnf snf pdnf", "far farfield fraunhofer rff sff pdff"
_OFF_AXIS = "off offaxis sidelobe sidelobes lobe horizon toward towards beyond back backlobe cross"
_NO_DISTANCE = f"{_OFF_AXIS} diameter transition safe public occupational height density"
_NO_RF = "ac dc prime mains consumption consumes draw draws drain supply heater generator reflected"
_INTO = "input into fed delivered net supplied applied available"
_LINE = "line cable coax ifl omt transmission transmitter insertion"
_ON_THE_WAY = "space rain atmospheric return pointing polarization scan spreading fade margin"

# For each kind of unit, the first cue that fits decides. Words are in their standard spellings.
_CUES = {
    "length": (
        _Cue(WAVELENGTH, "wavelength λ", f"{_NEAR} {_FAR} distance {_SIZE}"),
        _Cue(SUBREFLECTOR, f"subreflector + {_SIZE}", _PLACE),
        _Cue(FEED, f"{_FEED} + {_SIZE} aperture major minor", f"{_PLACE} dish reflector"),
        _Cue(f"{FILED}public_distance", f"public + {_SAFE}", f"occupational {_OFF_AXIS}"),
        _Cue(f"{FILED}occupational_distance", f"occupational + {_SAFE}", f"public {_OFF_AXIS}"),
        _Cue(f"{FILED}public_distance", f"public + {_MET}", "occupational off offaxis height"),
        _Cue(
            f"{FILED}occupational_distance", f"occupational + {_MET}", "public off offaxis height"
        ),
        _Cue(f"{FILED}near_field_distance", _NEAR, f"{_FAR} {_NO_DISTANCE}"),
        _Cue(f"{FILED}far_field_distance", _FAR, f"{_NEAR} {_NO_DISTANCE}"),
        _Cue(RIM, f"height + base bottom rim lower + {_DISH} edge rim", f"{_OTHER_PARTS} sea amsl"),
        _Cue(WIDTH, "major + axis diameter", _NO_DISH),
        _Cue(HEIGHT, "minor + axis diameter", _NO_DISH),
        _Cue(DIAMETER, f"{_SIZE} + {_DISH}", _NO_DISH),
        _Cue(DIAMETER, "aperture + antenna dish reflector", _NO_DISH),
        _Cue(RADIUS, f"radius + {_DISH}", f"{_OTHER_PARTS} {_FEED} {_PLACE} beam swing curvature"),
        _Cue(OTHER, f"{_OTHER_PARTS} height altitude elevation radius"),
        _Cue(DIAMETER, f"{_SIZE} d {_DISH}", _NO_DISH, Rank.WEAK),
    ),
    "area": (_Cue(OTHER, f"{_FEED} effective"), _Cue(AREA, "area sa")),
    "frequency": (
        _Cue(OTHER, "bandwidth if intermediate oscillator lo spacing stability beacon"),
        _Cue(FREQUENCY, "gain wavelength λ efficiency", rank=Rank.MENTIONED),
        _Cue(FREQUENCY, "frequency f"),
        _Cue(FREQUENCY, "transmit operate operates operating operation band", rank=Rank.MENTIONED),
    ),
    "power": (
        _Cue(OTHER, f"{_NO_RF} density modem"),
        _Cue(OTHER, f"{_AMPLIFIER} + input drive", f"{_DISH} {_FEED} omt"),
        _Cue(EIRP, "eirp isotropic isotropically", _OFF_AXIS),
        _Cue("transmit.erp", "erp", rank=Rank.WEAK),
        _Cue(POWER, "radiated", _FEED, Rank.WEAK),
        _Cue(POWER, f"{_AMPLIFIER} transmitter + feed antenna omt + output rated rating", _INTO),
        _Cue(FLANGE, f"power + {_INTO} + antenna feed feedhorn horn omt flange dish"),
        _Cue(AMPLIFIER, _AMPLIFIER, "input"),
        _Cue(FLANGE, "power input + feed feedhorn horn omt flange"),
        _Cue(FLANGE, "power + antenna", "transmit transmitter output"),
        _Cue(POWER, "power + transmit transmitter rf output input maximum total carrier", "drive"),
        _Cue(POWER, "combined + output power"),
        _Cue(POWER, "p transmit transmitter radio", "drive", Rank.MENTIONED),
        _Cue(POWER, "power", rank=Rank.WEAK),
    ),
    "gain": (
        _Cue(OTHER, f"{_OFF_AXIS} low minimum envelope"),
        _Cue(GAIN, "gain g ges", f"{_FEED} probe reference"),
        _Cue(GAIN, f"gain + {_DISH}"),
    ),
    "decibels": (
        _Cue(OTHER, f"{_ON_THE_WAY} allowance {_OFF_AXIS}"),
        _Cue(RADOME, "radome + loss attenuation", f"gain {_FEED}"),
        _Cue(BACKOFF, "backoff obo", "input"),
        _Cue(LOSS, f"loss attenuation + {_FEED} {_AMPLIFIER} {_LINE}"),
        _Cue(LOSS, "loss attenuation", rank=Rank.WEAK),
        _Cue(GAIN, f"gain + {_DISH}", f"{_AMPLIFIER} low minimum"),
        _Cue(POWER, "power", "gain density", Rank.WEAK),
    ),
    "share": (
        _Cue(EFFICIENCY, "efficiency η", _AMPLIFIER),
        _Cue(DUTY, "duty"),
        _Cue(EFFICIENCY, "n", rank=Rank.WEAK),
    ),
    "count": (
        _Cue(CARRIERS, "carriers", "power eirp"),
        _Cue(SOURCES, f"{_AMPLIFIER} transmitters + number no many combined", "model"),
        _Cue(SOURCES, "channels transponders quantity qty"),
        _Cue(POLARIZATIONS, "polarizations"),
    ),
    "ratio": (_Cue(GAIN_RATIO, "gain g ges", f"{_OFF_AXIS} {_AMPLIFIER}"),),
    "angle": (_Cue("site.min_elevation", "minimum lowest + elevation"),),
    "density": (
        _Cue(OTHER, "limit limits mpe permissible allowable allowed margin standard threshold"),
        _Cue(f"{FILED}edge_to_ground", "edge + ground"),
        _Cue("", _OFF_AXIS, rank=Rank.UNNAMED),
        _Cue(f"{FILED}transition", "transition"),
        _Cue(f"{FILED}near_field", _NEAR, f"{_FAR} surface"),
        _Cue(f"{FILED}far_field", _FAR, _NEAR),
        _Cue(f"{FILED}feed", _FEED),
        _Cue(f"{FILED}reflector_to_ground", f"ground + {_DISH}"),
        _Cue(OTHER, f"edge rim + {_DISH}", "surface"),
        _Cue(f"{FILED}main_reflector", "surface reflector pdrefl", "radome ground behind"),
    ),
}
_OFTEN_MISSPELT = (
    "diameter",
    "antenna",
    "frequency",
    "efficiency",
    "wavelength",
    "aperture",
    "power",
)


@lru_cache(maxsize=4096)
def cued(words: frozenset[str], kind: str) -> tuple[str, Rank]:
    """Return the key that these words suggest for a kind of quantity, and how firmly they do."""
    for word in (word for word in words if 5 < len(word) < 13):  # OCR makes "dlameter".
        words = words.union(get_close_matches(word, _OFTEN_MISSPELT, 1, 0.85))
    for key, needs, unless, rank in _CUES[kind]:
        groups = [group.split() for group in needs.split("+")]
        if words.isdisjoint(unless.split()) and not any(map(words.isdisjoint, groups)):
            return key, rank
    return "", Rank.UNNAMED


def owners_in(words: frozenset[str], kind: str) -> frozenset[str]:
    """Return the words that say which part of a station a quantity of this kind belongs to."""
    parts = {"length": f"{_DISH} {_FEED} {_OTHER_PARTS}", "power": f"{_AMPLIFIER} {_FEED} antenna"}
    return words.intersection(parts.get(kind, _AMPLIFIER).split())
