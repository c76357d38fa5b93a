"""What a statement of compliance rests on, besides the measures that the operator declares."""

from typing import Literal

from reportgen.core.beam_path import BeamPath
from reportgen.core.fence import station_fence
from reportgen.core.geometry.pointings import Sweep
from reportgen.core.site import SiteAnalysis
from reportgen.core.station import StationAnalysis
from reportgen.core.subjects import AnyAnalysis
from reportgen.inputs.models.station import Sector
from reportgen.records import record

ConditionKind = Literal[
    "separation",  # Nobody comes within `distance_m` of an antenna with no aperture.
    "exclusion",  # Nobody comes within `distance_m` of the antenna, or of its axis to `beam_m`.
    "height",  # The antenna stays at its height, and nobody can climb to it.
    "site_height",  # The same, for all the antennas of a site.
    "site_ground",  # With no boundary, the ground within `distance_m` of an antenna is closed.
    "level_deck",  # A vessel's deck is taken as level.
    "no_transmit",  # The transmitter is muted in `sectors`.
    "under_the_roof",  # The ground within `distance_m` of a roof antenna is closed too.
    "azimuth",  # The antenna keeps to `sweeps`, for which its zone or path was worked out.
    "workers_only",  # The public is kept out of `building`, and other occupational ones.
]


@record
class Condition:
    """One thing that must hold for the statement to be true. The exhibit and the JSON word it."""

    kind: ConditionKind
    distance_m: float = 0
    beam_m: float = 0
    sectors: tuple[Sector, ...] = ()
    is_from_bow: bool = False
    """Whether the sectors' azimuths are measured from the carrier's bow."""
    antenna: str = ""
    """The antenna that it concerns, on a site."""
    sweeps: tuple[Sweep, ...] = ()
    building: str = ""

    @property
    def needs_elevations(self) -> bool:
        """Whether the azimuths of `sweeps` and one lowest elevation would allow too much."""
        return bool(self.sweeps[1:]) or any(one.is_one_pointing for one in self.sweeps)


def conditions_of(analysis: AnyAnalysis) -> list[Condition]:
    """The conditions of a statement. There are none if no statement is made, and a licence's are
    those of each of its models."""
    if analysis.conclusion.status == "not_shown":
        return []
    if isinstance(analysis, SiteAnalysis):
        return _of_a_site(analysis) + _of_buildings(analysis.path)
    if isinstance(analysis, StationAnalysis):
        return _of_a_station(analysis) + _of_buildings(analysis.path)
    return []


def pointing_assumed_by(analysis: AnyAnalysis) -> list[Condition]:
    """The limits on pointing that a station's figures rest on, if no statement gives them."""
    if isinstance(analysis, StationAnalysis) and analysis.conclusion.status == "not_shown":
        return _of_its_pointing(analysis)
    return []


def _of_buildings(path: BeamPath) -> list[Condition]:
    closed = path.closed_to_the_public
    worst = max(closed, key=lambda one: one.highest_fraction, default=None)
    return [Condition("workers_only", building=worst.name)] if worst else []


def _of_a_station(analysis: StationAnalysis) -> list[Condition]:
    ground, conclusion, found = analysis.ground, analysis.conclusion, []
    if analysis.exemption:
        found.append(Condition("separation", analysis.exemption.separation_m))
    elif not conclusion.categories:
        found += [] if analysis.aperture else [Condition("separation", analysis.separation_m)]
    elif conclusion.relies_on_height:
        found.append(Condition("height", ground.centre_height_m or 0))
    elif not ground.keep_out:
        fence_m, beam_m = station_fence(analysis).distance_m, analysis.public_extent_m[0]
        found.append(
            Condition("exclusion", fence_m, beam_m)
            if analysis.aperture
            else Condition("separation", fence_m)
        )
    if (
        ground.keep_out
        and conclusion.categories
        and analysis.aperture
        and ground.assumes_level_deck
    ):
        found.append(Condition("level_deck"))
    if conclusion.categories and (zone := ground.keep_out_under_the_roof):
        found.append(Condition("under_the_roof", zone.radius_m))
    return found + _of_its_pointing(analysis)


def _of_its_pointing(analysis: StationAnalysis) -> list[Condition]:
    """What the figures rest on, where a station's beam keeps to less than a range of azimuth from
    one lowest elevation up, or its path is checked at only some azimuths."""
    if not analysis.aperture:
        return []
    ground, conclusion, found = analysis.ground, analysis.conclusion, []
    has_zone = ground.keep_out and conclusion.categories
    if has_zone and (sectors := analysis.station.site.no_transmit):
        is_from_bow = ground.pointing.frame == "bow"
        found.append(Condition("no_transmit", sectors=sectors, is_from_bow=is_from_bow))
    (aim,) = analysis.path.aims
    unmasked = aim.left_by([])
    is_checked = conclusion.clear_path == "checked" and not unmasked.goes_all_round
    if is_checked or (has_zone and unmasked.widest_sweeps[1:]):
        found.append(Condition("azimuth", sweeps=unmasked.widest_sweeps))
    return found


def _of_a_site(analysis: SiteAnalysis) -> list[Condition]:
    found = []
    if not analysis.conclusion.categories:
        separations_m = [one.separation_m for one in analysis.stations if not one.aperture]
        return [Condition("separation", max(separations_m))] if separations_m else []
    if analysis.conclusion.relies_on_height:
        found.append(Condition("site_height"))
    if not analysis.corners_m and (reach_m := analysis.ground_reach_m["public"]):
        found.append(Condition("site_ground", reach_m))
    if any(station.ground.assumes_level_deck for station in analysis.stations):
        found.append(Condition("level_deck"))
    for antenna, *_ in analysis.groups:
        own, name = antenna.analysis, antenna.placement.name or antenna.analysis.station.name
        for sectors, is_from_bow in (
            (own.station.site.no_transmit, own.ground.pointing.frame == "bow"),
            (antenna.placement.no_transmit, antenna.is_on_a_turning_carrier),
        ):
            if sectors and own.aperture:
                found.append(Condition("no_transmit", 0, 0, sectors, is_from_bow, name))
    return found
