"""Prints the results as tables in a terminal, for `calc`."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table

from reportgen.choices import Kind
from reportgen.core.antennas.model import is_unknown
from reportgen.core.antennas.regions import Exposure, Region
from reportgen.core.band import ApertureBand, BandAnalysis, PointSourceBand
from reportgen.core.beam_path import BeamPath
from reportgen.core.conclusion import ClearPath
from reportgen.core.conditions import conditions_of
from reportgen.core.exposure.neighbours import BuildingExposure
from reportgen.core.exposure.points import PointExposure
from reportgen.core.licence import LicenceAnalysis
from reportgen.core.rules.standards import TIERS, Standard
from reportgen.core.site import SiteAnalysis
from reportgen.core.site_layout import PlacedAntenna
from reportgen.core.station import StationAnalysis
from reportgen.inputs.values.antenna_types import ANTENNA_TYPES
from reportgen.inputs.values.coordinates import write_coordinate
from reportgen.inputs.values.fields import Tier
from reportgen.render.latex import numbers as n
from reportgen.render.latex.numbers import Format, density_format
from reportgen.review.assessment import Assessment
from reportgen.review.reasons import condition_text, reasons_against, sector_text
from reportgen.words import listed

_STATUSES = {
    "complies": "complies. Nothing exceeds a limit.",
    "complies_with_measures": "complies_with_measures. Every measure called for is declared.",
    "not_shown": "not_shown. The exhibit makes no statement of compliance.",
}
_PATHS: dict[ClearPath, str] = {
    "not_needed": "no beam is above a limit",
    "declared": "declared clear, and not checked",
    "checked": "checked, and clear",
    "blocked": "blocked",
    "unknown": "not shown to be clear",
}


def print_results(assessment: Assessment) -> None:
    console = Console(markup=False, emoji=False, highlight=False)
    if not console.is_terminal:
        console.width = 120
    console.print(assessment.subject.name, style="bold")
    analysis = assessment.analysis
    citation = analysis.standard.citation
    console.print(f"Limits of {citation}. Input fingerprint {assessment.fingerprint}.")
    conclusion, status = analysis.conclusion, _STATUSES[analysis.conclusion.status]
    if conclusion.status == "complies" and conclusion.exemption:
        status = f"complies. It is exempt under {conclusion.exemption}."
    console.print(f"\nConclusion: {status}", style="bold")
    for reason in reasons_against(analysis.conclusion, analysis.standard):
        console.print(f"  {reason}")
    for condition in conditions_of(analysis):
        console.print(f"  Condition: {condition_text(condition)}")
    for title, table in _TABLES[assessment.kind](analysis):
        if table.row_count:
            console.print(f"\n{title}", style="bold")
            console.print(table)


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, show_header=any(headings))
    for index, heading in enumerate(headings):
        table.add_column(heading, justify="right" if index else "left", overflow="fold")
    for row in rows:
        table.add_row(*row)
    return table


def _station_tables(analysis: StationAnalysis) -> Iterator[tuple[str, Table]]:
    standard = analysis.standard
    tiers = [standard.short_tier_names[tier].capitalize() for tier in TIERS]
    surface = ANTENNA_TYPES[analysis.station.antenna.type].surface or ""
    for aperture_band in analysis.aperture_bands:
        yield from _aperture_tables(aperture_band, standard, tiers, surface)
    for point_source_band in analysis.point_source_bands:
        yield from _point_source_tables(point_source_band, standard, tiers)
    if len(analysis.bands) > 1:
        emission = analysis.emission
        title = "Bands in turn" if emission.adds_bands else "Worst of these"
        title = "All bands at once" if emission.simultaneous else title
        yield title, _regions(analysis, [], standard, tiers, surface)
        rows = _limits_of_use(analysis.compliance_distance_m, analysis.max_flange_power_w)
        yield f"{title}: distances", _table(["", *tiers], rows)
    if zones := analysis.keep_out:
        sides = {"Front": "front_m", "Side": "side_m", "Rear": "rear_m"}
        rows = [
            _by_tier(side, n.CLEARANCE, {tier: getattr(zones[tier], key) for tier in TIERS})
            for side, key in sides.items()
        ]
        yield "Keep-out zone, over every pointing", _table(["", *tiers], rows)
    yield (
        "Clearance, and the highest level beyond it",
        _table(
            ["Elevation", "Distance", *tiers],
            (
                [
                    n.ANGLE.plain(row.elevation_deg),
                    n.CLEARANCE.plain(row.distance_m),
                    *_judged(row.beyond),
                ]
                for row in analysis.ground.clearances
            ),
        ),
    )
    yield (
        "Look angles",
        _table(
            ["Satellite", "Azimuth", "Elevation"],
            (
                [
                    write_coordinate(round(angle.satellite_deg, 4), "EW"),
                    *map(n.BEARING.plain, (angle.azimuth_deg, angle.elevation_deg)),
                ]
                for angle in analysis.ground.look_angles
            ),
        ),
    )
    yield "Named points", _points(analysis.points, standard)
    yield from _path_tables(analysis.path, analysis.conclusion.clear_path, [analysis.station.name])
    if not analysis.path.count:
        ground = analysis.ground
        datum = "roof or deck" if ground.is_roof_or_deck and not ground.roof else "ground"
        floors = (
            [n.SIZE.plain(distance_m), "none" if floor_m is None else n.MOST_HEIGHT.plain(floor_m)]
            for distance_m, floor_m in ground.height_limits
        )
        yield "Height limits", _table(["Distance", f"Highest floor, above the {datum}"], floors)
    yield (
        "Diffraction, upper estimate",
        _table(
            ["Region", "Level", *tiers],
            (
                [_region_name(region), n.DENSITY.plain(upper.density_w_m2 or 0), *_judged(upper)]
                for region, upper in analysis.cross_check.regions.items()
            ),
        ),
    )


def _site_tables(analysis: SiteAnalysis) -> Iterator[tuple[str, Table]]:
    yield (
        "Antennas",
        _table(
            ["Antenna", "Azimuth", "Elevation"],
            (
                [first.name + f" and {len(others)} more" * bool(others), *_pointing(first)]
                for first, *others in analysis.groups
            ),
        ),
    )
    yield "Named points", _points([*analysis.points, *analysis.station_points], analysis.standard)
    overlap, names = analysis.overlap, analysis.standard.short_tier_names
    for where, point in (
        ("on the boundary", analysis.worst_on_boundary),
        ("outside the boundary", analysis.worst_outside),
        ("where beams exceed only together", overlap and overlap.worst),
    ):
        if point:
            place = f"x {n.PLAN.plain(point.x_m)}, y {n.PLAN.plain(point.y_m)}"
            yield f"Worst point {where}, at {place}", _points([point], analysis.standard)
    if overlap:
        extents = [("Up to a height of", overlap.top_m), ("Out to", overlap.out_m)]
        yield "Beams together", _table(["", ""], ([s, n.REACH.plain(m)] for s, m in extents))
    rows = [_by_tier("From the nearest antenna", n.REACH, analysis.ground_reach_m)]
    yield "Keep-out zone", _table(["", *(names[tier].capitalize() for tier in TIERS)], rows)
    roofs = ([n.SIZE.plain(up), n.REACH.plain(out)] for up, out in analysis.roof_reach_m.items())
    yield "Keep-out zone on roofs", _table(["Roof height", names["public"].capitalize()], roofs)
    entries = [first.name for first, *_ in analysis.groups]
    yield from _path_tables(analysis.path, analysis.conclusion.clear_path, entries)


def _path_tables(
    path: BeamPath, state: ClearPath, entries: Sequence[str]
) -> Iterator[tuple[str, Table]]:
    """Yield the state of the beam's path, the buildings closest to their limit, and any mask that
    is required. `entries` names each group of antennas."""
    if state == "not_needed" and not path.count:
        return
    facts = [
        ("Path", _PATHS[state]),
        ("Reach", n.REACH.plain(path.reach_m)),
        ("Buildings judged", n.WHOLE.plain(path.count)),
    ]
    yield "The beam's path", _table(["", ""], facts)
    headings = ["Building", "Distance", "Height", "Most it may be", "Level"]
    yield (
        "Buildings closest to their limit",
        _table(headings, map(_building, path.closest_to_limit)),
    )
    if path.exceeding:
        masks = zip(entries, path.required_masks or (), strict=False)
        rows = [[name, sector_text(sector)] for name, mask in masks for sector in mask]
        rows = rows or [["Any", "no mask would clear the path"]]
        yield "Required mask", _table(["Antenna", "No transmitting"], rows)


def _building(one: BuildingExposure) -> list[str]:
    height_m, most = one.building.height_m, "none" if one.has_height_limit else "any"
    height = "unknown" if height_m is None else n.SIZE.plain(height_m)
    if one.height_limit_m is not None:
        most = n.MOST_HEIGHT.plain(one.height_limit_m)
    if one.lowest_roof_m is not None and one.verdict == "complies":
        most = "a host"
    return [
        one.name,
        n.PLAN.plain(one.distance_m),
        height + ", assumed" * one.is_height_assumed,
        "needs an outline" if one.rises_over_its_antenna else most,
        one.verdict if one.fraction is None else _share(one.fraction, one.verdict == "exceeds"),
    ]


def _pointing(antenna: PlacedAntenna) -> list[str]:
    pointing, lowest = antenna.pointing, n.BEARING.plain(antenna.elevation_deg)
    azimuths = " to ".join(map(n.BEARING.plain, dict.fromkeys(pointing.ends_deg)))
    if pointing.sweep_deg is None:
        return [azimuths, lowest]
    return ["any" if pointing.goes_all_round else azimuths, f"from {lowest}"]


def _licence_tables(analysis: LicenceAnalysis) -> Iterator[tuple[str, Table]]:
    names = [
        f"{name.capitalize()} distance" for name in analysis.standard.short_tier_names.values()
    ]
    rows = (
        [
            *_by_tier(model.station.name, n.REACH, model.compliance_distance_m),
            model.conclusion.status,
        ]
        for model in analysis.stations
    )
    yield "Models", _table(["Model", *names, "Conclusion"], rows)
    for model in analysis.stations:
        yield from (
            (f"{model.station.name}: {title}", table) for title, table in _station_tables(model)
        )


def _points(points: Iterable[PointExposure], standard: Standard) -> Table:
    names = standard.short_tier_names
    rows = (
        [p.name + ", alone" * p.is_for_one_antenna, names[p.tier], _share(p.fraction, p.exceeds)]
        for p in points
    )
    return _table(["Point", "Limit", "Level"], rows)


def _region_name(region: Region, surface: str = "reflector") -> str:
    name = region if surface == "reflector" else region.removeprefix("main_")
    return name.replace("reflector", surface).replace("_", " ").capitalize()


def _aperture_tables(
    band: ApertureBand, standard: Standard, tiers: list[str], surface: str
) -> Iterator[tuple[str, Table]]:
    model = band.model
    figures = [
        ("Efficiency", n.PERCENT.plain(model.efficiency)),
        ("Aperture area", n.AREA.plain(model.aperture.area_m2)),
        ("Near field ends", n.DISTANCE.plain(model.near_field_m)),
        ("Far field starts", n.DISTANCE.plain(model.far_field_m)),
    ]
    yield from _band_tables(band, figures, standard, tiers, surface)
    off_axis = {"Near field, one diameter off": band.off_axis_near} | {
        f"Far field, {row.angle_deg}° off": row.exposure for row in band.off_axis_far
    }
    rows = ([at, n.DENSITY.plain(e.density_w_m2 or 0), *_judged(e)] for at, e in off_axis.items())
    yield "Off axis", _table(["Where", "Level", *tiers], rows)


def _point_source_tables(
    band: PointSourceBand, standard: Standard, tiers: list[str]
) -> Iterator[tuple[str, Table]]:
    figures = []
    if standard.has_exemption:
        figures.append(("Alone, exempt beyond", n.REACH.plain(band.model.exemption_distance_m)))
    yield from _band_tables(band, figures, standard, tiers)


def _band_tables(
    band: BandAnalysis,
    figures: list[tuple[str, str]],
    standard: Standard,
    tiers: list[str],
    surface: str = "",
) -> Iterator[tuple[str, Table]]:
    """Yield the tables that every antenna has. `figures` are the rows that its type adds."""
    model = band.model
    frequency = n.frequency_format(model.frequency_hz).plain(model.frequency_hz)
    inputs = [
        ("Wavelength", n.SIZE.plain(model.wavelength_m)),
        ("Flange power", n.POWER.plain(model.flange_power_w)),
        ("Duty cycle", n.GIVEN_PERCENT.plain(model.duty_cycle)),
        ("Gain", n.GAIN.plain(model.gain_dbi)),
        ("EIRP", n.DBW.plain(model.eirp_dbw)),
        *figures,
    ]
    inputs += [("Reflection factor", n.NUMBER.plain(model.reflection))] * (model.reflection > 1)
    title = f"{band.letter}-band, {frequency}" if band.letter else frequency
    title += "" if band.scan_deg is None else ", full scan" if band.scan_deg else ", broadside"
    title += f", without the stated {listed(band.ignored_inputs)}" if band.ignored_inputs else ""
    yield title, _table(["", ""], inputs)
    yield "Regions", _regions(band, list(band.limits_w_m2.values()), standard, tiers, surface)
    distances_m = band.compliance_distance_m
    rows = [_by_tier("Limit", n.LIMIT, band.limits_w_m2)]
    yield (
        "Along the beam" if band.regions else "In any direction",
        _table(["", *tiers], rows + _limits_of_use(distances_m, band.max_flange_power_w)),
    )


def _regions(
    source: StationAnalysis | BandAnalysis,
    limits_w_m2: list[float],
    standard: Standard,
    tiers: list[str],
    surface: str,
) -> Table:
    def level(region: Region, w_m2: float | None) -> str:
        rule = density_format(region)
        return (
            "unknown" if w_m2 is None else rule.plain(w_m2, rule.digits_to_tell(w_m2, limits_w_m2))
        )

    has_peak = any(source.peak_w_m2(key) != e.density_w_m2 for key, e in source.regions.items())
    rows = []
    for region, exposure in source.regions.items():
        row = [_region_name(region, surface), level(region, exposure.density_w_m2)]
        row += [level(region, source.peak_w_m2(region))] if has_peak else []
        row += _judged(exposure)
        if category := standard.category(exposure.fractions):
            row.append(f"{category.number} {category.signal_word or 'no sign'}")
        rows.append(row)
    headings = ["Region", *(["Average", "Peak"] if has_peak else ["Level"]), *tiers]
    return _table(headings + ["Category"] * bool(standard.categories), rows)


def _limits_of_use(
    distances_m: Mapping[Tier, float], powers_w: Mapping[Tier, float]
) -> list[list[str]]:
    return [
        _by_tier("Compliance distance", n.REACH, distances_m),
        _by_tier("Highest flange power that complies", n.MOST_POWER, powers_w),
    ]


def _by_tier(label: str, rule: Format, values: Mapping[Tier, float]) -> list[str]:
    return [label, *(rule.plain(values[tier]) for tier in TIERS)]


def _judged(exposure: Exposure) -> list[str]:
    """Return a cell for each tier, with the percentage of its limit and the verdict."""
    fractions = exposure.fractions
    return [_share(fractions[t], exposure.exceeds(t)) if fractions else "exceeds" for t in TIERS]


def _share(fraction: float, exceeds: bool) -> str:
    if is_unknown(fraction):
        return "exceeds"
    percent = n.PERCENT.plain(fraction, n.PERCENT.digits_to_tell(fraction, [1]))
    return f"{percent} {'exceeds' if exceeds else 'complies'}"


_TABLES: dict[Kind, Callable[[Any], Iterator[tuple[str, Table]]]] = {
    "station": _station_tables,
    "site": _site_tables,
    "licence": _licence_tables,
}
