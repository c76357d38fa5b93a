"""Several antennas on one plan. At any point, their fractions of the limit add."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import groupby
from typing import TYPE_CHECKING, Literal, NamedTuple

from reportgen.core.antennas.regions import Exposure
from reportgen.core.beam_path import BeamPath
from reportgen.core.conclusion import (
    Conclusion,
    PointsByVerdict,
    categories_present,
    named_with,
)
from reportgen.core.exposure.neighbours import Neighbour
from reportgen.core.exposure.points import Place, PointExposure, exposures_at
from reportgen.core.exposure.scene import Scene
from reportgen.core.geometry.aiming import placed_aim
from reportgen.core.geometry.blocks import Block
from reportgen.core.geometry.floor import Floor
from reportgen.core.levels import LimitsExceeded, limits_exceeded
from reportgen.core.rules.mitigation import CATEGORIES
from reportgen.core.rules.standards import TIERS, Standard, exceeds
from reportgen.core.sensitivity import conservative_cases
from reportgen.core.site_layout import PlacedAntenna
from reportgen.core.station import StationAnalysis
from reportgen.inputs.models.site import Site
from reportgen.inputs.models.station import Station
from reportgen.inputs.values.fields import Tier
from reportgen.records import record

if TYPE_CHECKING:
    from reportgen.core.exposure.survey import Overlap

PointKind = Literal["named", "boundary", "outside_boundary"]


class JudgedPoint(NamedTuple):
    """A place on a site where people are taken to be, and why it was chosen."""

    kind: PointKind
    exposure: PointExposure


@record
class SiteAnalysis:
    """Everything that an exhibit reports about a site. Each part is worked out when asked for.

    The survey is imported where it is used, since it needs NumPy and a plain station does not.
    """

    site: Site
    standard: Standard
    antennas: tuple[PlacedAntenna, ...]
    neighbours: Sequence[Neighbour] = ()

    @property
    def subject(self) -> Site:
        return self.site

    @property
    def members(self) -> list[Station]:
        return [group[0].analysis.station for group in self.groups]

    @property
    def stations(self) -> list[StationAnalysis]:
        """The stations on the site, each listed once however often it is placed."""
        return list({id(antenna.analysis): antenna.analysis for antenna in self.antennas}.values())

    @cached_property
    def groups(self) -> list[list[PlacedAntenna]]:
        """The antennas of each entry of the file: one, or a grid."""
        return [list(group) for _, group in groupby(self.antennas, lambda antenna: antenna.group)]

    def described_in(self, antenna: PlacedAntenna) -> int | None:
        """The number of an earlier entry of the file that places the same station, if any."""
        first = next(other for other in self.antennas if other.analysis is antenna.analysis)
        return None if first.group == antenna.group else first.group

    @property
    def has_grid(self) -> bool:
        return len(self.groups) < len(self.antennas)

    @property
    def has_moving_beam(self) -> bool:
        """Whether any antenna is judged over a range of pointings."""
        beams = (antenna.pointing for antenna in self.antennas if antenna.analysis.aperture)
        return not all(pointing.is_one_pointing for pointing in beams)

    @property
    def has_bearings(self) -> bool:
        """Whether any antenna keeps to an azimuth, or to a range of them."""
        return not all(antenna.pointing.is_any_way for antenna in self.antennas)

    @property
    def on_other_datum(self) -> list[PlacedAntenna]:
        """The first antenna of each entry whose height is measured from its own roof or deck."""
        return [group[0] for group in self.groups if group[0].has_other_datum]

    @cached_property
    def scene(self) -> Scene:
        return Scene(
            tuple(antenna.mount for antenna in self.antennas), Floor(self.site.person_height_m)
        )

    @cached_property
    def path(self) -> BeamPath:
        """The buildings on and around the site."""
        aims = [placed_aim(self.site, a.placement, a.analysis.station) for a, *_ in self.groups]
        reach_m = max(station.compliance_distance_m["public"] for station in self.stations)
        if overlap := self.overlap:
            reach_m = max(reach_m, overlap.out_m)
        return BeamPath(self.scene, self.neighbours, [a.roof for a in self.antennas], aims, reach_m)

    @cached_property
    def roof_reach_m(self) -> dict[float, float]:
        """For the height of each roof that antennas stand on, how far from the nearest antenna a
        person at that level can be above the public limit."""
        from reportgen.core.exposure.survey import ground_reach_m

        heights_m = sorted({one.roof.height_m for one in self.antennas if one.roof} - {0})
        floors = (replace(self.scene.floor, level_m=height_m) for height_m in heights_m)
        return {
            floor.level_m: ground_reach_m(
                replace(self.scene, floor=floor), "public", self._around_the_hosts(floor)
            )
            for floor in floors
        }

    def _around_the_hosts(self, floor: Floor) -> Block | None:
        """A block that holds the people on the roofs at one level, if each has an outline."""
        roofs = [a.roof for a in self.antennas if a.roof and a.roof.height_m == floor.level_m]
        if not all(roof.hosts for roof in roofs):
            return None
        hosts = [self.neighbours[index] for index in {i for roof in roofs for i in roof.hosts}]
        xs, ys = zip(*(corner for host in hosts for corner in host.corners_m), strict=True)
        return floor.people_over(min(xs), max(xs), min(ys), max(ys))

    @property
    def has_hazard(self) -> bool:
        return bool(self.conclusion.categories)

    @property
    def has_hazardous_station(self) -> bool:
        """Whether any station exceeds a limit by itself."""
        return any(station.has_hazard for station in self.stations)

    @cached_property
    def conclusion(self) -> Conclusion:
        levels = [level for station in self.stations for level in station.at_the_antenna]
        levels += [Exposure(point.exposure.fractions) for point in self.judged_points]
        levels += [Exposure(point.fractions) for point in self.station_points]
        beams = [station.beam_peak for station in self.stations]
        beams += [Exposure(self.overlap.worst.fractions)] if self.overlap else []
        if CATEGORIES[-1] not in categories_present(levels, beams):
            levels.append(self._highest_anywhere())
        return Conclusion(
            categories_present(levels, beams),
            bool(self.overlap) or any(one.needs_clear_path for one in self.stations),
            self.site.safety.measures,
            tuple(point for point in (*self.points, *self.station_points) if point.exceeds),
            self.worst_on_boundary,
            self.worst_outside,
            any(station.has_open_burst for station in self.stations),
            self._height_controls_access(),
        ).along(self.path)

    def _height_controls_access(self) -> bool:
        """Whether every standing person and named point is within the public limit. The plan does
        not show that for people on a roof or deck, nor for a burst."""
        if any(one.ground.is_roof_or_deck or one.bursts for one in self.stations):
            return False
        points = (*self.points, *self.station_points)
        is_over = any(exceeds(point.fractions["public"]) for point in points)
        return not (is_over or self.ground_reach_m["public"]) and self.path.is_within_public_limit

    def _highest_anywhere(self) -> Exposure:
        """Searches the whole site for its highest exposure. Antennas together can reach a
        mitigation category that none reaches alone."""
        scene = self.scene.where_people_can_be()
        searches = {t: scene.highest(t, [scene.space(t)], 0.02, threshold=1) for t in TIERS}
        return Exposure({tier: search.best_score for tier, search in searches.items()})

    def on_the_higher_reading(self) -> "SiteAnalysis":
        """Returns the site with its stations' conservative cases added, if that changes a verdict
        of the site. Otherwise returns the site as it is."""
        highest = {id(station): [*conservative_cases(station)][-1] for station in self.stations}
        if all(len(highest[id(station)].bands) == len(station.bands) for station in self.stations):
            return self
        antennas = (replace(one, analysis=highest[id(one.analysis)]) for one in self.antennas)
        higher = replace(self, antennas=tuple(antennas))
        return self if higher._verdicts() == self._verdicts() else higher

    def _verdicts(self) -> object:
        conclusion = self.conclusion
        return (
            [point.exceeds for point in (*self.points, *self.station_points)],
            bool(conclusion.boundary_over),
            bool(self.overlap),
            conclusion.categories,
            conclusion.height_controls_access,
            [one.verdict for one in self.path.buildings],
        )

    @cached_property
    def points(self) -> list[PointExposure]:
        places = [Place.of(point, point.x_m, point.y_m) for point in self.site.points]
        return exposures_at(self.scene, places)

    @cached_property
    def points_of_each_entry(self) -> list[list[PointExposure]]:
        """The points that each entry's station file names, judged again as it stands here."""
        return [
            named_with(one.placement.name or one.analysis.station.name, one.own_points(self.scene))
            for one, *_ in self.groups
        ]

    @property
    def station_points(self) -> list[PointExposure]:
        return [point for points in self.points_of_each_entry for point in points]

    def points_in_doubt(self, entry: int) -> list[PointExposure]:
        """The points of an entry's station that comply without the other antennas, yet are nearer
        than the site's zone reaches, and within that reach of another antenna."""
        points = [p for p in self.points_of_each_entry[entry] if p.is_for_one_antenna]
        if not points:
            return []
        first, *_ = self.groups[entry]
        others = (one for one in self.antennas if one is not first)
        apart_m = min(math.hypot(one.x_m - first.x_m, one.y_m - first.y_m) for one in others)
        return [
            point
            for point in points
            if not point.exceeds
            and max(point.distance_m, apart_m - point.distance_m) < self.ground_reach_m[point.tier]
        ]

    @property
    def points_by_verdict(self) -> PointsByVerdict:
        return PointsByVerdict.of(self.points)

    @property
    def judged_points(self) -> list[JudgedPoint]:
        """The named points, and then the worst points on and outside the boundary."""
        judged = [JudgedPoint("named", point) for point in self.points]
        if self.worst_on_boundary:
            judged.append(JudgedPoint("boundary", self.worst_on_boundary))
        if self.worst_outside:
            judged.append(JudgedPoint("outside_boundary", self.worst_outside))
        return judged

    @property
    def exceeds_at_a_judged_point(self) -> bool:
        return any(point.exposure.exceeds for point in self.judged_points)

    @property
    def corners_m(self) -> list[tuple[float, float]]:
        """The corners of the boundary. Empty if there is none, or if it has too few corners to
        enclose anything, which the review reports."""
        corners_m = [(corner.x_m, corner.y_m) for corner in self.site.boundary]
        return corners_m if len(set(corners_m)) >= 3 else []

    def is_outside(self, point: PointExposure) -> bool:
        """Whether the site has a boundary, and the point lies outside it."""
        from reportgen.core.exposure.survey import is_outside

        return bool(self.corners_m) and is_outside(point, self.corners_m)

    @cached_property
    def worst_on_boundary(self) -> PointExposure | None:
        from reportgen.core.exposure.survey import worst_on_boundary

        return worst_on_boundary(self.scene, self.corners_m) if self.corners_m else None

    @cached_property
    def worst_outside(self) -> PointExposure | None:
        from reportgen.core.exposure.survey import worst_outside

        on_boundary = self.worst_on_boundary
        return on_boundary and worst_outside(self.scene, self.corners_m, on_boundary)

    @cached_property
    def ground_reach_m(self) -> dict[Tier, float]:
        """How far from the nearest antenna a standing person can be above each limit."""
        from reportgen.core.exposure.survey import ground_reach_m

        return {tier: ground_reach_m(self.scene, tier) for tier in TIERS}

    @property
    def limits_exceeded_on_ground(self) -> LimitsExceeded:
        return limits_exceeded(self.ground_reach_m)

    @cached_property
    def overlap(self) -> "Overlap | None":
        """The space where beams that each comply add up to more than the public limit, if any."""
        from reportgen.core.exposure.survey import overlap

        return overlap(self.scene)
