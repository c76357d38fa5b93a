"""Words the obstacles to a statement of compliance, and its conditions, in plain text."""

from reportgen.core.conclusion import Conclusion, Obstacle
from reportgen.core.conditions import Condition
from reportgen.core.geometry.pointings import Pointings, Sweep
from reportgen.core.rules.standards import Standard
from reportgen.inputs.models.station import Sector
from reportgen.inputs.values.ranges import ends_of
from reportgen.review.buildings import building_level, why_unknown
from reportgen.review.hazards import standing_of
from reportgen.review.wording import distance, figure, position
from reportgen.words import listed


def reasons_against(conclusion: Conclusion, standard: Standard) -> list[str]:
    """Returns one plain sentence for each reason why compliance is not shown."""
    return [text for obstacle in conclusion.obstacles for text in _sentences(obstacle, standard)]


def _sentences(obstacle: Obstacle, standard: Standard) -> list[str]:
    match obstacle.kind:
        case "named_points":
            return [f'"{p.name}" is {standing_of(p, standard)}.' for p in obstacle.points]
        case "boundary" | "outside_boundary":
            return [
                f"{point.name}, at {position(point)}: a person is {standing_of(point, standard)}."
                for point in obstacle.points
            ]
        case "buildings":
            one, *others = obstacle.buildings
            more = f" {len(others):,} more exceed." * bool(others)
            return [f'"{one.name}" is {building_level(one, standard)}.{more}']
        case "unknown_buildings":
            one, *others = obstacle.buildings
            more = f" The verdict is unknown for {len(others):,} more." * bool(others)
            return [f'"{one.name}" {why_unknown(one)}.{more}']
        case "burst":
            return ["One burst can exceed a local limit."]
        case "missing_measures":
            return [f"The levels call for {listed(obstacle.measures)}, not declared."]


def condition_text(condition: Condition) -> str:
    """Returns one plain sentence for a condition of the statement."""
    metres = distance(condition.distance_m)
    match condition.kind:
        case "separation":
            return f"The public stays {metres} from the antenna."
        case "exclusion":
            beam = f", and from its beam's axis out to {distance(condition.beam_m)}"
            return f"The public stays {metres} from the antenna{beam * bool(condition.beam_m)}."
        case "height":
            height = figure(condition.distance_m)
            return f"The antenna's centre stays {height} m up, and nobody can climb to it."
        case "site_height":
            return "The antennas stay at their heights, and nobody can climb to them."
        case "site_ground":
            return f"The public stays off the keep-out zones, up to {metres} from an antenna."
        case "level_deck":
            return "The deck is level."
        case "under_the_roof":
            return f"On the ground below the roof too, the public stays {metres} from the antenna."
        case "azimuth":
            azimuths = listed((_sweep_text(one, condition) for one in condition.sweeps), "or")
            return f"The antenna points only at {azimuths} from true north."
        case "workers_only":
            others = "and any other occupational building"
            return f'The public stays out of "{condition.building}", {others}.'
        case "no_transmit":
            who = f'"{condition.antenna}"' if condition.antenna else "The antenna"
            bow = ", measured from the bow and the deck" * condition.is_from_bow
            return (
                f"{who} does not transmit {listed(map(sector_text, condition.sectors), 'or')}{bow}."
            )


def _sweep_text(sweep: Sweep, condition: Condition) -> str:
    ends_deg = dict.fromkeys(Pointings((sweep,)).ends_deg)
    elevation = (
        f" (elevation {figure(sweep.lowest_deg)}°{' or more' * (not sweep.is_one_pointing)})"
    )
    return (
        " to ".join(f"{figure(end)}°" for end in ends_deg) + elevation * condition.needs_elevations
    )


def sector_text(sector: Sector) -> str:
    start_deg, end_deg = ends_of(sector.azimuth_deg)
    azimuths = f"from {figure(start_deg)}° to {figure(end_deg % 360 or 360)}°"
    where = "at any azimuth" if end_deg - start_deg == 360 else azimuths
    return f"{where} below {figure(sector.below_deg)}°" if sector.below_deg else where
