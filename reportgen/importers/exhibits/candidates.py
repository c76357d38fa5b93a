"""Holds a value that an exhibit may give for a key, and tells restatements from rivals."""

from dataclasses import dataclass, field, replace

from reportgen.importers.exhibits.cues import FILED, Rank
from reportgen.importers.exhibits.figures import Figure
from reportgen.importers.exhibits.lines import NOWHERE, Line
from reportgen.inputs.models.keys import hertz_of

_RESTATING = ("ft", "in", "dBW", "dBm")


@dataclass(frozen=True, eq=False)
class Candidate:
    """A value that the exhibit may give for one key, and the line that it was found on."""

    key: str  # POWER if it may be at either end of the waveguide, and empty if it is unnamed.
    text: str
    line: Line = NOWHERE
    rank: Rank = Rank.CLEAR
    figure: Figure = field(default_factory=Figure)
    kind: str = ""
    value: float = 0.0  # In SI units. A gain is a ratio, a loss is in dB, a range gives its middle.
    rounding: float = 0.0  # How far the value may be from the one that was rounded to print it.
    doubt: str = ""
    worked: str = ""  # How a total was worked out, if the exhibit does not print it.
    via: tuple["Candidate", ...] = ()  # An amplifier's carriers and losses, or a size's two sides.

    @property
    def cited(self) -> str:
        own = f"{self.worked or self.text} ({self.line.place})"
        return " with ".join([own, *(one.cited for one in self.via)])

    @property
    def tier(self) -> Rank:
        """Its rank against its rivals. Any two labels are equals, however they are worded."""
        return min(self.rank, Rank.LIKELY)

    @property
    def hertz(self) -> list[float]:
        """A frequency, or both ends of a range."""
        return hertz_of(self.text) if self.kind == "frequency" else []

    def doubted(self, doubt: str) -> "Candidate":
        """Return a copy that only arithmetic can make an input, unless `doubt` is empty."""
        return replace(self, rank=min(self.rank, Rank.WEAK), doubt=doubt) if doubt else self


def distinct(found: list[Candidate], *keys: str, most: int = 12) -> list[Candidate]:
    """Return one candidate for each different value under these keys, from the best ranked down.

    The first statement of a value stands for the others, unless it is in feet, inches or decibels,
    or a later one shows that it was rounded.
    """
    kept: list[Candidate] = []
    for one in sorted((one for one in found if one.key in keys), key=lambda one: -one.tier):
        same = next((other for other in kept if agree(one, other)), None)
        if not same and len(kept) < most:
            kept.append(one)
        elif same and one.tier == same.tier and not one.text.endswith(_RESTATING):
            is_finer = one.rounding < same.rounding and not agree(one, same, most=0)
            kept[kept.index(same)] = one if is_finer or same.text.endswith(_RESTATING) else same
    return kept


def agree(one: Candidate, other: Candidate, most: float = 0.025) -> bool:
    """Whether two values differ only by rounding, and if inputs, by at most the share `most`."""
    size, rounding = max(abs(one.value), abs(other.value)), max(one.rounding, other.rounding)
    slack = 5e-4 * size + (rounding if FILED in one.key and most else min(rounding, most * size))
    return abs(one.value - other.value) <= slack and len(one.hertz) == len(other.hertz)


def best_labelled(options: list[Candidate]) -> list[Candidate]:
    """Return the options that words alone would choose between. They come best ranked first."""
    return [one for one in options if one.tier == options[0].tier >= Rank.MENTIONED]


def sole(found: list[Candidate], key: str) -> list[Candidate]:
    """Return the one labelled value of a key, or nothing if it has none or several."""
    labelled = [one for one in distinct(found, key, most=3) if one.rank >= Rank.LIKELY]
    return [] if labelled[1:] else labelled
