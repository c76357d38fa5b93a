"""The set of directions in which a beam may point while it transmits."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from reportgen.inputs.models.station import Sector
from reportgen.inputs.values.ranges import ends_of
from reportgen.records import record

ZENITH_DEG = 90.0
NO_LOWEST_DEG = -90.0
"""The lowest elevation of an antenna whose file sets no bound on it."""

Frame = Literal["north", "bow", "beam"]
"""What azimuths are measured from: true north, the bow of a carrier that turns, or the beam
itself, for a fixed antenna whose file gives no azimuth."""


class Sweep(NamedTuple):
    """Every pointing within a range of azimuth and a range of elevation. Either range may have no
    width, so one look angle is a sweep too."""

    azimuth_deg: float
    """The middle of the range."""
    width_deg: float
    lowest_deg: float
    highest_deg: float = ZENITH_DEG

    @classmethod
    def over(
        cls, azimuth_deg: float, lowest_deg: float, highest_deg: float = ZENITH_DEG
    ) -> "Sweep":
        """A sweep over an azimuth as a file gives it. Over a range, the beam may always rise."""
        start_deg, end_deg = ends_of(azimuth_deg)[0], ends_of(azimuth_deg)[-1]
        highest_deg = ZENITH_DEG if end_deg > start_deg else highest_deg
        return cls((start_deg + end_deg) / 2 % 360, end_deg - start_deg, lowest_deg, highest_deg)

    @property
    def start_deg(self) -> float:
        return (self.azimuth_deg - self.width_deg / 2) % 360

    @property
    def is_one_pointing(self) -> bool:
        return not self.width_deg and self.lowest_deg == self.highest_deg

    def holds_azimuth(self, azimuth_deg: float, slack_deg: float = 0) -> bool:
        turn_deg = abs((azimuth_deg - self.azimuth_deg + 180) % 360 - 180)
        return turn_deg <= self.width_deg / 2 + slack_deg

    def covers(self, other: "Sweep") -> bool:
        """Whether every pointing of another sweep is one of this sweep's."""
        slack_deg = 0 if self.width_deg == 360 else -other.width_deg / 2
        is_as_tall = self.lowest_deg <= other.lowest_deg and other.highest_deg <= self.highest_deg
        return is_as_tall and self.holds_azimuth(other.azimuth_deg, slack_deg)

    def without(self, sector: Sector) -> Iterator["Sweep"]:
        """Yields what is left of this sweep outside a no-transmit sector.

        >>> list(Sweep(0, 90, 10).without(Sector(azimuth="0 to 90 deg", below="25 deg")))
        ... # doctest: +NORMALIZE_WHITESPACE
        [Sweep(azimuth_deg=337.5, width_deg=45.0, lowest_deg=10, highest_deg=90.0),
         Sweep(azimuth_deg=22.5, width_deg=45.0, lowest_deg=25.0, highest_deg=90.0)]
        """
        muted, below_deg = Sweep.over(sector.azimuth_deg, 0), sector.below_deg or ZENITH_DEG
        if below_deg <= self.lowest_deg and below_deg < ZENITH_DEG:
            yield self
            return
        for part in self._cut_at_the_ends_of(muted):
            if not muted.holds_azimuth(part.azimuth_deg):
                yield part
            elif below_deg <= part.highest_deg and below_deg < ZENITH_DEG:
                yield part._replace(lowest_deg=below_deg)

    def _cut_at_the_ends_of(self, other: "Sweep") -> list["Sweep"]:
        """Splits this sweep's azimuths, so that each part is wholly in or out of the other's."""
        if other.width_deg == 360 or not self.width_deg:
            return [self]
        start_deg = other.start_deg if self.width_deg == 360 else self.start_deg
        ends_deg = ((other.start_deg + turn - start_deg) % 360 for turn in (0, other.width_deg))
        cuts_deg = sorted({0.0, self.width_deg, *(end for end in ends_deg if end < self.width_deg)})
        return [
            self._replace(azimuth_deg=(start_deg + (low + high) / 2) % 360, width_deg=high - low)
            for low, high in pairwise(cuts_deg)
        ]


@record
class Pointings:
    """All the pointings of one antenna. Every verdict, zone and figure is the worst over them."""

    sweeps: tuple[Sweep, ...]
    frame: Frame = "north"
    lies_flat: bool = False
    """Whether it is a steered array that faces the zenith, with no beam under its plane."""

    @classmethod
    def one(cls, elevation_deg: float) -> "Pointings":
        """A beam that holds one elevation, and faces north."""
        return cls((Sweep(0, 0, elevation_deg, elevation_deg),))

    def with_sweeps(self, sweeps: Iterable[Sweep]) -> "Pointings":
        return replace(self, sweeps=tuple(dict.fromkeys(sweeps)))

    def without(self, sectors: Sequence[Sector], frame: Frame) -> "Pointings":
        """The set less some no-transmit sectors, whose azimuths are measured in `frame`.

        If that is not this set's own frame, nobody knows where the sectors lie in it. The beam is
        then held only above the elevation under which it is muted all the way round.
        """
        if not sectors:
            return self
        if frame == self.frame != "beam":
            return self.with_sweeps(_outside(self.sweeps, sectors))
        left = _outside([Sweep(0, 360, NO_LOWEST_DEG)], sectors)
        floor_deg = min((sweep.lowest_deg for sweep in left), default=math.inf)
        return self.with_sweeps(
            sweep._replace(lowest_deg=max(sweep.lowest_deg, floor_deg))
            for sweep in self.sweeps
            if sweep.highest_deg >= floor_deg
        )

    def turned(self, by_deg: float) -> "Pointings":
        """The same set, turned clockwise."""
        return self.with_sweeps(
            sweep._replace(azimuth_deg=(sweep.azimuth_deg + by_deg) % 360) for sweep in self.sweeps
        )

    def facing(self, azimuth_deg: float) -> "Pointings":
        """The same set, turned so that its front is at an azimuth."""
        return self.turned(azimuth_deg - (self.azimuth_deg or 0))

    def all_round(self) -> "Pointings":
        """The same elevations, at every azimuth."""
        merged: list[Sweep] = []
        for lowest_deg, highest_deg in sorted((s.lowest_deg, s.highest_deg) for s in self.sweeps):
            if merged and lowest_deg <= merged[-1].highest_deg:
                last = merged.pop()
                lowest_deg, highest_deg = last.lowest_deg, max(last.highest_deg, highest_deg)
            merged.append(Sweep(180, 360, lowest_deg, highest_deg))
        return self.with_sweeps(merged)

    def toward_any_point(self) -> "Pointings":
        """The set as it is met by a point that has no bearing, and is placed to the north. The
        point lies under the beam's one azimuth, or under whichever of several is worst."""
        return self.all_round() if self.sweep_deg else self.facing(0)

    @property
    def elevation_deg(self) -> float | None:
        """The lowest elevation, or None if the file sets no bound on it."""
        lowest_deg = min((sweep.lowest_deg for sweep in self.sweeps), default=NO_LOWEST_DEG)
        return None if lowest_deg <= NO_LOWEST_DEG else lowest_deg

    @cached_property
    def is_one_pointing(self) -> bool:
        return len(self.sweeps) == 1 and self.sweeps[0].is_one_pointing

    @cached_property
    def widest_sweeps(self) -> tuple[Sweep, ...]:
        """The sweeps, less each that another covers."""
        kept: list[Sweep] = []
        for sweep in self.sweeps:
            if not any(one.covers(sweep) for one in kept):
                kept = [*(one for one in kept if not sweep.covers(one)), sweep]
        return tuple(kept)

    @cached_property
    def _azimuths(self) -> Sweep:
        return narrowest_around(self.sweeps)

    @property
    def sweep_deg(self) -> float | None:
        """The width of the narrowest range that holds every azimuth, or None for one pointing."""
        return None if self.is_one_pointing else self._azimuths.width_deg

    @property
    def ends_deg(self) -> tuple[float, float]:
        """The two ends of that range, clockwise."""
        start_deg, width_deg = self._azimuths.start_deg, self._azimuths.width_deg
        return (0, 360) if width_deg == 360 else (start_deg, (start_deg + width_deg) % 360)

    @property
    def azimuth_deg(self) -> float | None:
        """The front: the middle of the azimuths. If they go all round, it is the middle of those
        at which the beam is lowest. None if the file gives no azimuth."""
        if self.frame == "beam" or not self.sweeps:
            return None
        if self._azimuths.width_deg < 360:
            return self._azimuths.azimuth_deg
        lowest_deg = min(sweep.lowest_deg for sweep in self.sweeps)
        return narrowest_around([s for s in self.sweeps if s.lowest_deg == lowest_deg]).azimuth_deg

    @property
    def goes_all_round(self) -> bool:
        """Whether the set has every azimuth, though perhaps not from the same elevation at each."""
        return self.sweep_deg == 360

    @property
    def is_any_way(self) -> bool:
        """Whether the set is the same at every azimuth, so that its zones are round."""
        return all(sweep.width_deg == 360 for sweep in self.sweeps)

    @property
    def is_symmetric(self) -> bool:
        """Whether the set is sure to be the same to the left and right of its front."""
        return len({(sweep.azimuth_deg, sweep.width_deg) for sweep in self.sweeps}) == 1

    def holds(self, azimuth_deg: float, elevation_deg: float, slack_deg: float) -> bool:
        """Whether a pointing is in the set, or within `slack_deg` of it."""
        return any(
            sweep.holds_azimuth(azimuth_deg, slack_deg)
            and sweep.lowest_deg - slack_deg <= elevation_deg <= sweep.highest_deg + slack_deg
            for sweep in self.sweeps
        )


class Aim(NamedTuple):
    """What a no-transmit mask for an antenna is worked out from."""

    unmasked: Pointings
    """Its pointings, without the sectors that the mask would be written beside."""
    frame: Frame
    """What the mask's azimuths would be measured from."""
    has_beam: bool
    tilt_deg: float = 0
    """How far the deck, which the mask's elevations would be measured from, may tilt."""
    satellites: tuple[Sweep, ...] = ()
    """The look angles and arcs that the antenna is there to use, if its file names any."""

    def is_usable_with(self, mask: Sequence[Sector]) -> bool:
        """Whether a mask leaves a pointing, and one of the satellites if any are named."""
        keeps_a_satellite = not self.satellites or self.satellites_left_by(mask)
        return bool(self.left_by(mask).sweeps and keeps_a_satellite)

    def satellites_left_by(self, mask: Sequence[Sector]) -> list[Sweep]:
        return [
            one for one in self.satellites if Pointings((one,)).without(mask, self.frame).sweeps
        ]

    def left_by(self, mask: Sequence[Sector]) -> Pointings:
        """The pointings that a mask leaves, by true bearings. Where those are not known, the beam
        may take any azimuth."""
        left = self.unmasked.without(from_the_horizon(mask, self.tilt_deg), self.frame)
        return left if self.frame == "north" else left.all_round()


def from_the_horizon(sectors: Sequence[Sector], tilt_deg: float | None) -> list[Sector]:
    """What is sure to be muted over level ground, by sectors that tilt with a deck."""
    return [
        one.model_copy(update={"below_deg": one.below_deg - tilt_deg})
        if one.below_deg and tilt_deg
        else one
        for one in sectors
        if not one.below_deg or one.below_deg > (tilt_deg or 0)
    ]


def narrowest_around(sweeps: Sequence[Sweep]) -> Sweep:
    """The narrowest range of azimuth that holds some sweeps: all but the widest gap between them.

    >>> narrowest_around([Sweep(350, 0, 5), Sweep(20, 20, 5)])[:2]
    (10.0, 40.0)
    """
    if len({sweep[:2] for sweep in sweeps}) == 1:
        return sweeps[0]
    spans = sorted((sweep.start_deg, sweep.start_deg + sweep.width_deg) for sweep in sweeps)
    # The last span may run past north, and so cover the start of the first.
    reached_deg = max((end_deg for _, end_deg in spans), default=0) - 360
    gap_deg, after_gap_deg = 1e-9, None
    for start_deg, end_deg in spans:
        if start_deg - reached_deg > gap_deg:
            gap_deg, after_gap_deg = start_deg - reached_deg, start_deg
        reached_deg = max(reached_deg, end_deg)
    if after_gap_deg is None:
        return Sweep(180, 360, NO_LOWEST_DEG)
    return Sweep((after_gap_deg + (360 - gap_deg) / 2) % 360, 360 - gap_deg, NO_LOWEST_DEG)


def _outside(sweeps: Sequence[Sweep], sectors: Sequence[Sector]) -> Sequence[Sweep]:
    for sector in sectors:
        sweeps = [part for sweep in sweeps for part in sweep.without(sector)]
    return sweeps
