"""Checks a site file, and analyses it if its antennas can be placed."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from reportgen.core.rules.standards import STANDARDS, exceeds
from reportgen.core.site import SiteAnalysis
from reportgen.core.site_layout import PlacedAntenna, centre_height_m, neighbours_on, place
from reportgen.core.station import StationAnalysis
from reportgen.findings import KeyPath, Problem
from reportgen.inputs.models.site import MOST_ANTENNAS, Site
from reportgen.review.buildings import site_buildings
from reportgen.review.hazards import (
    less_power,
    missing_measures,
    point_problems,
    standing_of,
)
from reportgen.review.members import mixed_standards, with_standard
from reportgen.review.plausibility import short_person
from reportgen.review.pointing import entry_problems
from reportgen.review.stale_text import stale_limit_name
from reportgen.review.structure import half_a_position
from reportgen.review.wording import distance, figure, percent, position
from reportgen.words import listed, quoted


def review_site(
    site: Site, stations: Sequence[StationAnalysis | None]
) -> tuple[list[Problem], SiteAnalysis | None]:
    """Return a site's own problems, and its analysis if every antenna can be placed.

    `stations` have been reviewed already. It holds None for each station file with errors.
    """
    site = with_standard(site, stations)
    problems = [
        *stale_limit_name(site),
        *half_a_position(site, (), is_needed=False),
        *_boundary(site),
        *short_person(site.person_height_m, ()),
    ]
    count = sum(p.grid.columns * p.grid.rows if p.grid else 1 for p in site.stations)
    if count > MOST_ANTENNAS:
        message = f"There are {count} antennas, and a site holds {MOST_ANTENNAS}. Split it."
        return [*problems, Problem("too-large", ("stations",), message)], None
    groups, neighbours = [], neighbours_on(site, stations)
    for index, (placement, station) in enumerate(zip(site.stations, stations, strict=True)):
        problems += entry_problems(site, index, station)
        problems += _against_station(site, index, station) if station else ()
        is_complete = not any(isinstance(v, float) and math.isnan(v) for _, v in placement)
        groups.append(place(site, index, station, neighbours) if station and is_complete else [])
    placed = tuple(antenna for group in groups for antenna in group)
    if (overlaps := list(_overlaps(placed))) or not all(groups):
        return problems + overlaps, None
    as_placed = SiteAnalysis(site, STANDARDS[site.report.limits], placed, neighbours)
    analysis = as_placed.on_the_higher_reading()
    return [
        *problems,
        *_input_conflicts(as_placed, analysis),
        *_hazards(analysis),
        *site_buildings(analysis),
    ], analysis


def _boundary(site: Site) -> Iterator[Problem]:
    if 0 < len(set(site.boundary)) < 3:
        message = "A boundary needs three or more different corners. Add the others."
        yield Problem("invalid-value", ("boundary",), message)


def _against_station(site: Site, index: int, station: StationAnalysis) -> Iterator[Problem]:
    """Check an antenna's standard and height against its station file."""
    at: KeyPath = ("stations", index)
    yield from mixed_standards(site, station, (*at, "station"))
    if centre_height_m(site.stations[index], station) is None:
        name = quoted(station.station.name)
        message = f"{name} has no site.rim_height. Add it there, or add rim_height here."
        yield Problem("missing-key", (*at, "rim_height"), message)


def _overlaps(antennas: Sequence[PlacedAntenna]) -> Iterator[Problem]:
    """Report antennas that are too close to fit, once for each entry of `stations`."""
    reported = set()
    for one, other in combinations(antennas, 2):
        apart_m = math.dist(*((a.x_m, a.y_m, a.centre_height_m) for a in (one, other)))
        needed_m = (one.width_m + other.width_m) / 2
        if apart_m < needed_m and other.group not in reported:
            reported.add(other.group)
            yield Problem(
                "overlapping-antennas",
                ("stations", other.group),
                f"{quoted(other.name)} is {figure(apart_m, 3)} m from {quoted(one.name)} "
                f"(stations[{one.group}]), and their dishes need {figure(needed_m, 3)} m between "
                f"centres. Check {'the spacing' if one.group == other.group else 'x and y'}.",
            )


def _hazards(analysis: SiteAnalysis) -> Iterator[Problem]:
    standard = analysis.standard
    yield from point_problems(
        analysis.points,
        ("points",),
        standard,
        lambda point: f"{less_power(point)}, or keep people from there",
    )
    for index, points in enumerate(analysis.points_of_each_entry):
        for point in (point for point in points if point.exceeds):
            yield Problem(
                "point-exceeds",
                ("stations", index, "station"),
                f"As this antenna stands here, {quoted(point.name)} is "
                f"{standing_of(point, standard)}, so the exhibit makes no statement of compliance. "
                f"Raise the antenna or its elevation, {less_power(point)}, or move that point in "
                "the station's file.",
            )
        for point in analysis.points_in_doubt(index):
            yield Problem(
                "doubtful-point",
                ("stations", index, "station"),
                f"{quoted(point.name)} complies for its own antenna alone, "
                f"{distance(point.distance_m)} away, but with the others the ground is above its "
                f"limit up to {distance(analysis.ground_reach_m[point.tier])} from an antenna. "
                "Move it from the station's file to this file's points, to judge it with them all.",
            )
    for index, point in enumerate(analysis.points):
        if not point.exceeds and exceeds(point.fractions["public"]) and analysis.is_outside(point):
            yield Problem(
                "doubtful-point",
                ("points", index, "tier"),
                f"{quoted(point.name)} is outside the boundary, at "
                f"{percent(point.fractions['public'])} of the "
                f"{standard.short_tier_names['public']} limit. Unless access to it is controlled "
                "too, remove the tier.",
            )
    for where, worst in (("On", analysis.worst_on_boundary), ("Outside", analysis.worst_outside)):
        if worst and worst.exceeds:
            yield Problem(
                "boundary-exceeds",
                ("boundary",),
                f"{where} the boundary, at {position(worst)}, a person is "
                f"{standing_of(worst, standard)}. Such ground reaches "
                f"{distance(analysis.ground_reach_m['public'])} from the nearest antenna. "
                f"Raise the antennas or their elevation, {less_power(worst)}, or move the "
                "boundary.",
            )
    if overlap := analysis.overlap:
        point = overlap.worst
        yield Problem(
            "beams-add",
            ("stations",),
            f"Levels that each comply add, for example, to {percent(point.fraction)} of the "
            f"{standard.short_tier_names['public']} limit at {position(point)}, height "
            f"{point.height_m:.1f} m. They exceed together up to {distance(overlap.top_m)} high "
            f"and {distance(overlap.out_m)} out, which no station's own exhibit shows. Keep "
            "people from that space, or move the antennas apart.",
        )
    for index, (antenna, *_) in enumerate(analysis.groups):
        if antenna.has_other_datum:
            yield Problem(
                "height-datum",
                ("stations", index, "rim_height"),
                f"{quoted(antenna.name)} has mounting: {antenna.analysis.station.site.mounting}, "
                f"so its rim_height of {figure(antenna.rim_height_m)} m is above a roof or deck, "
                "but it is taken as above the plan's ground. Add rim_height here: its height above "
                "the level from which this file's heights are measured.",
            )
    advice = ""
    if "restricted_access" in analysis.conclusion.missing_measures and (
        reach_m := analysis.ground_reach_m["public"]
    ):
        advice = f" The ground to fence reaches {distance(reach_m)} from the nearest antenna."
    yield from missing_measures(analysis.conclusion, "parts of the site", standard, advice)


def _input_conflicts(as_placed: SiteAnalysis, analysis: SiteAnalysis) -> Iterator[Problem]:
    """Warn of each station whose inputs disagree enough to change a verdict of the site."""
    for index, groups in enumerate(zip(as_placed.groups, analysis.groups, strict=True)):
        before, after = (group[0].analysis for group in groups)
        if len(after.bands) > len(before.bands):
            keys = dict.fromkeys(key for band in after.bands for key in band.conflicts)
            is_rounding = not keys.keys() & {"efficiency", "gain"}
            yield Problem(
                "lenient-convention" if is_rounding else "efficiency-mismatch",
                ("stations", index, "station"),
                f"The {listed(keys)} of {quoted(after.station.name)} disagrees with its other "
                "keys, and a verdict of the site turns on it, so the conclusion rests on the "
                "higher reading. Check it against the data sheet, or remove it.",
                "warning",
            )
