"""Turns each entry of a site file into antennas, each with a position and its pointings."""

import math
from collections.abc import Sequence
from dataclasses import replace

from reportgen.core.exposure.neighbours import Neighbour, Roof, roof_at, with_hosts_apart
from reportgen.core.exposure.points import Place, PointExposure, exposures_at
from reportgen.core.exposure.scene import Scene
from reportgen.core.geometry.aiming import entry_frame, placed_pointings
from reportgen.core.geometry.floor import Floor
from reportgen.core.geometry.mount import Mount
from reportgen.core.geometry.pointings import Pointings
from reportgen.core.geometry.polygons import Point
from reportgen.core.station import StationAnalysis
from reportgen.inputs.models.buildings import buildings_of
from reportgen.inputs.models.site import Placement, Site
from reportgen.records import record


@record
class PlacedAntenna:
    """One antenna on a site plan: a station, where it stands and where it points."""

    name: str
    analysis: StationAnalysis
    placement: Placement
    group: int
    """The number of its entry in the file."""
    x_m: float
    y_m: float
    centre_height_m: float
    pointing: Pointings
    roof: Roof | None = None
    """The roof that it stands on, if the files say how high that is."""

    @property
    def azimuth_deg(self) -> float:
        return self.pointing.azimuth_deg or 0.0

    @property
    def elevation_deg(self) -> float:
        return self.pointing.elevation_deg or 0.0

    @property
    def satellite_deg(self) -> float | None:
        return self.placement.satellite_deg

    @property
    def width_m(self) -> float:
        return self.analysis.aperture.width_m if self.analysis.aperture else 0

    @property
    def rim_height_m(self) -> float:
        return round(self.centre_height_m - self.analysis.ground.centre_over_rim_m, 9)

    @property
    def has_other_datum(self) -> bool:
        """Whether its height comes from the station's file, and is measured from a roof or deck
        that may not be the ground of the site plan."""
        ground = self.analysis.ground
        is_its_own = ground.centre_height_from(self.placement) is None
        return ground.is_roof_or_deck and is_its_own and not self.roof

    @property
    def is_on_a_turning_carrier(self) -> bool:
        return entry_frame(self.placement, self.analysis.station) == "bow"

    @property
    def mount(self) -> Mount:
        emission = self.analysis.emission
        return Mount(emission, self.centre_height_m, self.pointing, self.x_m, self.y_m, self.group)

    def own_points(self, site: Scene) -> list[PointExposure]:
        """Judges the points of the station's own file again, at this height and these pointings.

        Such a point has a distance and no bearing. It is judged for this antenna alone, under its
        worst azimuth. Under each fixed azimuth it has a place on the plan, so there the other
        antennas of `site` are added too. The worst result stands.
        """
        ground = self.analysis.ground
        if not ground.places:
            return []
        # Points on a roof or deck rise with the antenna, and have no place on the plan's ground.
        centre_m = self.centre_height_m - (self.roof.height_m if self.roof else 0)
        if ground.is_roof_or_deck and ground.centre_height_m is not None:
            centre_m = min(centre_m, ground.centre_height_m)
        mount = Mount(self.analysis.emission, centre_m, self.pointing.toward_any_point())
        floor = Floor(max(site.floor.person_height_m, ground.floor.person_height_m))
        results = [exposures_at(Scene((mount,), floor), ground.places)]
        if site.mounts[1:] and not (ground.is_roof_or_deck or self.placement.grid):
            azimuths_deg = {one.azimuth_deg for one in self.pointing.sweeps if not one.width_deg}
            for azimuth_deg in sorted(azimuths_deg):
                places = [self._on_the_plan(place, azimuth_deg) for place in ground.places]
                results.append(exposures_at(replace(site, floor=floor), places))
        omits_others = bool(site.mounts[1:]) and not results[1:]
        worst = (max(each, key=lambda point: point.fraction) for each in zip(*results, strict=True))
        return [
            replace(point, x_m=place.x_m, y_m=place.y_m, is_for_one_antenna=omits_others)
            for point, place in zip(worst, ground.places, strict=True)
        ]

    def _on_the_plan(self, place: Place, azimuth_deg: float) -> Place:
        azimuth, distance_m = math.radians(azimuth_deg), place.y_m
        east_m, north_m = distance_m * math.sin(azimuth), distance_m * math.cos(azimuth)
        return place._replace(x_m=self.x_m + east_m, y_m=self.y_m + north_m)


def centre_height_m(placement: Placement, analysis: StationAnalysis) -> float | None:
    """The height of an entry's aperture: the entry's own, or else its station's."""
    own_m = analysis.ground.centre_height_from(placement)
    return analysis.ground.centre_height_m if own_m is None else own_m


def neighbours_on(site: Site, stations: Sequence[StationAnalysis | None]) -> list[Neighbour]:
    """The site's own buildings, and then those of each entry's station file, around its antenna."""
    found = [Neighbour(building) for building in buildings_of(site.buildings)]
    on_roofs: list[Point] = []
    for group, (placement, station) in enumerate(zip(site.stations, stations, strict=True)):
        origin_m, own = (placement.x_m, placement.y_m), station.ground.neighbours if station else []
        found += [Neighbour(one.building, origin_m, group) for one in own]
        on_roofs += _positions_m(placement) if station and station.ground.is_on_a_roof else []
    return with_hosts_apart(found, on_roofs)


def _positions_m(placement: Placement) -> list[Point]:
    """Where the antennas of an entry stand: one place, or a grid row by row."""
    x_m, y_m, grid = placement.x_m, placement.y_m, placement.grid
    if not grid:
        return [(x_m, y_m)]
    cells = ((column, row) for row in range(grid.rows) for column in range(grid.columns))
    return [(x_m + column * grid.spacing_m, y_m + row * grid.spacing_m) for column, row in cells]


def place(
    site: Site, group: int, analysis: StationAnalysis, neighbours: Sequence[Neighbour]
) -> list[PlacedAntenna]:
    """Returns the antennas of one entry of the site file: one, or a grid. The list is empty if
    the files leave the height or the pointing unknown."""
    placement = site.stations[group]
    centre_m = centre_height_m(placement, analysis)
    pointing = placed_pointings(site, placement, analysis.station)
    if centre_m is None or pointing.elevation_deg is None:
        return []
    name, positions_m = placement.name or analysis.station.name, _positions_m(placement)
    antennas = []
    for number, (x_m, y_m) in enumerate(positions_m, start=1):
        label = f"{name} ({number})" if positions_m[1:] else name
        antenna = PlacedAntenna(label, analysis, placement, group, x_m, y_m, centre_m, pointing)
        antennas.append(
            _on_its_roof(antenna, neighbours) if analysis.ground.is_on_a_roof else antenna
        )
    return antennas


def _on_its_roof(antenna: PlacedAntenna, neighbours: Sequence[Neighbour]) -> PlacedAntenna:
    """Stands a roof antenna on its roof. A height from the station's file is above that roof. One
    from the site's is above the plan's ground already, so the roof is no higher than the rim. If
    nothing says how high the roof is, the two heights differ by that much."""
    ground, place_m = antenna.analysis.ground, (antenna.x_m, antenna.y_m)
    roof = roof_at(neighbours, place_m, antenna.analysis.station.site.roof_height_m)
    if ground.centre_height_from(antenna.placement) is not None:
        implied_m = round(antenna.centre_height_m - (ground.centre_height_m or 0), 9)
        height_m = max(0, min(roof.height_m if roof else implied_m, antenna.rim_height_m))
        return replace(antenna, roof=roof_at(neighbours, place_m, height_m))
    if roof is None:
        return antenna
    return replace(antenna, centre_height_m=antenna.centre_height_m + roof.height_m, roof=roof)
