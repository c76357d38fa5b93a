"""Figures and phrases as findings write them."""

import math
from collections.abc import Mapping
from decimal import Decimal

from reportgen.core.analysis import Analysis
from reportgen.core.formulas import W_M2_PER_MW_CM2
from reportgen.core.regions import Exposure, Region
from reportgen.core.standards import TIERS
from reportgen.station.fields import Tier

_TELLING_RATIOS = {
    10: "10, as from a slipped decimal point or W/m² for mW/cm²",
    100: "100, as from centimetres for metres or a tenfold slip that is then squared",
    1000: "1,000, as from W for mW",
    10_000: "10,000, as from m² for cm²",
    math.pi: "π, as from a stray or missing π",
}


def figure(value: float, digits: int = 4) -> str:
    """
    >>> figure(638.3535), figure(40000.0), figure(0.0004)
    ('638.4', '40000', '0.0004')
    """
    return f"{Decimal(f'{value:.{digits}g}'):f}"


def density(w_m2: float) -> str:
    return f"{figure(w_m2 / W_M2_PER_MW_CM2)} mW/cm²"


def frequency(hz: float) -> str:
    return f"{figure(hz / 1e9, 7)} GHz" if hz >= 1e9 else f"{figure(hz / 1e6, 7)} MHz"


def percent(fraction: float) -> str:
    is_near_one = 0 < abs(fraction - 1) < 0.01
    return f"{figure(100 * fraction, 7 if is_near_one else 3)}%"


def telling_factor(ratio: float) -> str | None:
    """
    >>> telling_factor(0.318)
    'too small by a factor of π, as from a stray or missing π'
    """
    direction = "large" if ratio > 1 else "small"
    for factor, cause in _TELLING_RATIOS.items():
        if ratio > 0 and abs(max(ratio, 1 / ratio) / factor - 1) < 0.03:
            return f"too {direction} by a factor of {cause}"
    return None


def newly_exceeding(before: Analysis, after: Analysis) -> list[str]:
    """The verdicts that are "complies" in one analysis of a station and "exceeds" in another."""
    was = _verdicts(before)
    return [
        f"{subject} against the {before.standard.short_tier_names[tier]} limit"
        for (subject, tier), is_exceeding in _verdicts(after).items()
        if is_exceeding and not was[subject, tier]
    ]


def _verdicts(analysis: Analysis) -> dict[tuple[str, Tier], bool]:
    tables: dict[str, Mapping[Region, Exposure]] = {"": analysis.regions}
    if len(analysis.bands) > 1:
        tables |= {f" at {frequency(b.given.frequency_hz)}": b.regions for b in analysis.bands}
    return {
        (region + where, tier): exposure.exceeds(tier)
        for where, regions in tables.items()
        for region, exposure in regions.items()
        for tier in TIERS
    } | {(f'the point "{point.name}"', point.tier): point.exceeds for point in analysis.points}
