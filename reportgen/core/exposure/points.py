"""The exposure at a named place, for a station and a site alike."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from reportgen.core.antennas.model import is_unknown
from reportgen.core.exposure.scene import Scene
from reportgen.core.geometry.blocks import Block
from reportgen.core.geometry.floor import Floor
from reportgen.core.geometry.search import Search
from reportgen.core.rules.standards import TIERS, exceeds
from reportgen.inputs.models.station import NamedPoint
from reportgen.inputs.values.fields import Tier
from reportgen.records import record

SHARED_DUTY_FRACTION = 0.05
"""Where a site exceeds a limit, each source above this much of it shares the duty to mend that."""
_TOLERANCE = 1e-4


class Place(NamedTuple):
    """Somewhere to judge: one point in space, or a standing person."""

    name: str
    x_m: float
    y_m: float
    height_m: float | None = None
    """None for a standing person."""
    tier: Tier = "public"
    floor_height_m: float | None = None
    """The height of the floor that a standing person is on, if that is not the scene's own."""

    @classmethod
    def of(cls, point: NamedPoint, x_m: float, y_m: float) -> "Place":
        return cls(point.name, x_m, y_m, point.height_m, point.tier, point.floor_height_m)

    def body(self, floor: Floor) -> Block:
        """The space whose highest power density is this place's."""
        if self.height_m is None:
            level_m = floor.level_m if self.floor_height_m is None else self.floor_height_m
            return replace(floor, level_m=level_m).person_at(self.x_m, self.y_m)
        return Block(self.x_m, self.x_m, self.y_m, self.y_m, self.height_m, self.height_m)


@record
class PointExposure:
    """The exposure at a place, and each antenna's part in it."""

    name: str
    x_m: float
    y_m: float
    height_m: float
    """The height of the point, or of a standing person's head."""
    tier: Tier
    shares: tuple[float, ...]
    """Each antenna's fraction of the limit of `tier`."""
    groups: tuple[int, ...]
    """The group that each antenna belongs to."""
    fractions: Mapping[Tier, float]
    """The total against each limit, taken where on the body it is worst for `tier`."""
    is_over_hazard: bool
    """It complies only because a beam passes under it: raised onto it, the beam would exceed."""
    is_under_hazard: bool = False
    """It complies at its stated height, but a person standing there would not."""
    is_in_reactive_field: bool = False
    """It is within λ/2π of an antenna with no aperture, where the formula says nothing."""
    is_for_one_antenna: bool = False
    """It has no place on a site's plan, so the site's other antennas are left out of its level."""

    @property
    def distance_m(self) -> float:
        return math.hypot(self.x_m, self.y_m)

    @property
    def fraction(self) -> float:
        return self.fractions[self.tier]

    @property
    def is_unknown(self) -> bool:
        """Whether it has no figure, because it is at a feed of unknown size or inside λ/2π."""
        return is_unknown(self.fraction)

    @property
    def exceeds(self) -> bool:
        return exceeds(self.fraction)

    @property
    def group_shares(self) -> list[float]:
        """The share of each group of antennas."""
        pairs = groupby(zip(self.groups, self.shares, strict=True), key=lambda pair: pair[0])
        return [math.fsum(share for _, share in group) for _, group in pairs]

    @property
    def group_duties(self) -> list[bool]:
        """Whether each group shares the duty to bring this place within its limit."""
        return [self.exceeds and share > SHARED_DUTY_FRACTION for share in self.group_shares]

    @property
    def shares_duty(self) -> tuple[bool, ...]:
        """The same as `group_duties`, for each antenna."""
        duties = self.group_duties
        return tuple(duties[group] for group in self.groups)


def exposures_at(scene: Scene, places: Sequence[Place]) -> list[PointExposure]:
    """Judges each place. A single point that complies is tried as a standing person too."""
    points = _judged(scene, places)
    people = {
        index: person
        for index, (place, point) in enumerate(zip(places, points, strict=True))
        if not point.exceeds and (person := _standing_at(place, scene.floor))
    }
    for index, exposure in zip(people, _judged(scene, list(people.values())), strict=True):
        points[index] = replace(points[index], is_under_hazard=exposure.exceeds)
    return points


def _standing_at(place: Place, floor: Floor) -> Place | None:
    """The person whom a point with a height may have been meant for. A low point is on the body of
    someone on the floor. A point above head height may be a terrace that someone stands on."""
    if place.height_m is None or place.height_m == floor.head_m:
        return None
    level_m = None if floor.is_on_the_body(place.height_m) else place.height_m
    return place._replace(height_m=None, floor_height_m=level_m)


def _judged(scene: Scene, places: Sequence[Place]) -> list[PointExposure]:
    pairs = [(place, Search([place.body(scene.floor)], _TOLERANCE)) for place in places]
    for tier in TIERS:
        scene.search(tier, *(search for place, search in pairs if place.tier == tier))
    return [_exposure(scene, place, search) for place, search in pairs]


def _exposure(scene: Scene, place: Place, search: Search) -> PointExposure:
    """Reads the antennas' shares off the part of the body that a finished search found worst."""
    body = place.body(scene.floor)
    shares = {tier: scene.shares(tier, search.worst or body) for tier in TIERS}
    totals = {tier: math.fsum(each) for tier, each in shares.items()}
    top = body.top_centre
    raised = (mount.raised_onto(top).highest_fraction(place.tier, top) for mount in scene.mounts)
    return PointExposure(
        place.name,
        place.x_m,
        place.y_m,
        body.z1,
        place.tier,
        tuple(shares[place.tier]),
        tuple(mount.group for mount in scene.mounts),
        totals,
        is_over_hazard=not exceeds(totals[place.tier]) and exceeds(math.fsum(raised)),
        is_in_reactive_field=any(
            is_unknown(share) and mount.emission.reactive_range_m
            for mount, share in zip(scene.mounts, shares[place.tier], strict=True)
        ),
    )
