"""One band's diffraction field, set beside the Bulletin's regions."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from operator import itemgetter

import numpy as np

from reportgen.core import formulas
from reportgen.core.antennas.aperture_model import ApertureModel
from reportgen.core.antennas.diffraction import Floats, TaperedAperture
from reportgen.core.antennas.regions import Exposure, Region, exposure_to
from reportgen.core.rules import bulletin65
from reportgen.core.rules.standards import TIERS
from reportgen.inputs.values.fields import Tier
from reportgen.records import record

NEAREST_DIAMETERS = 3
"""Closer than this, the paraxial form fails."""
MAP_COLUMNS, MAP_ROWS = 200, 100


@record
class FieldMap:
    along_m: Floats
    lateral_m: Floats
    density_w_m2: Floats


@record
class CrossCheck:
    """The diffraction field of one case of a band.

    Its levels are the upper estimate, in which all radiated power crosses the aperture.
    """

    model: ApertureModel
    limits_w_m2: Mapping[Tier, float]
    edge_taper_db: float

    @property
    def aperture(self) -> TaperedAperture:
        return TaperedAperture(
            self.model.aperture.diameter_m, self.model.wavelength_m, self.edge_taper_db
        )

    @property
    def scale_to_gain(self) -> float:
        """The factor that makes the upper estimate meet PG/4πR² far away."""
        return self.model.implied_efficiency / self.aperture.taper_efficiency

    @property
    def start_m(self) -> float:
        """Where the model starts: a few diameters out, but before the peak, past 0.15 D²/λ."""
        return min(NEAREST_DIAMETERS * self.model.aperture.diameter_m, self.model.far_field_m / 4)

    def density_w_m2(self, along_m: Floats | float, lateral_m: Floats | float = 0.0) -> Floats:
        mean_w_m2 = formulas.mean_density_w_m2(
            self.model.radiated_power_w, self.model.aperture.area_m2
        )
        return mean_w_m2 * self.aperture.relative_density(along_m, lateral_m)

    @cached_property
    def peak_distance_m(self) -> float:
        """The range of the outermost maximum on the axis. No nearer maximum is higher."""
        return _zoom(self.model.far_field_m / 4, self.model.far_field_m / 2, self._brightest)

    @property
    def peak_w_m2(self) -> float:
        return self.density_w_m2(self.peak_distance_m).item()

    @property
    def scaled_peak_w_m2(self) -> float:
        return self.peak_w_m2 * self.scale_to_gain

    @cached_property
    def regions(self) -> dict[Region, Exposure]:
        """The highest level in each region that the model covers. Past its peak the level on the
        axis only falls."""
        model = self.model
        inside_m = np.geomspace(self.start_m, model.far_field_m, 400)
        densities: dict[Region, float] = {
            "near_field": self.peak_w_m2,
            "transition": self.density_w_m2(model.near_field_m).item(),
            "far_field": self.density_w_m2(model.far_field_m).item(),
            "edge_to_ground": self.density_w_m2(inside_m, model.aperture.diameter_m).max().item(),
        }
        return {key: exposure_to(w_m2, self.limits_w_m2) for key, w_m2 in densities.items()}

    @cached_property
    def compliance_distance_m(self) -> dict[Tier, float]:
        return {tier: reach_m([self], itemgetter(0), tier) for tier in TIERS}

    def on_axis_curve(self, start_m: float, end_m: float) -> list[tuple[float, float]]:
        """Samples the axis: evenly in 1/R to follow the ripples, and in log R for the tail."""
        ripples_m = 1 / np.linspace(1 / end_m, 1 / start_m, 300)
        ranges_m = np.sort(np.concatenate([ripples_m, np.geomspace(start_m, end_m, 80)]))
        return list(zip(ranges_m.tolist(), self.density_w_m2(ranges_m)[:, 0].tolist(), strict=True))

    def field_map(self) -> FieldMap:
        """Samples one side of the axis, far and wide enough to hold the public limit's contour."""
        model, diameter_m = self.model, self.model.aperture.diameter_m
        end_m = max(1.1 * self.compliance_distance_m["public"], model.far_field_m)
        along_m = np.linspace(self.start_m, end_m, MAP_COLUMNS)
        width_m = max(1.5 * diameter_m, model.wavelength_m * end_m / diameter_m / 1.5)
        for _ in range(4):
            lateral_m = np.linspace(0, width_m, MAP_ROWS)
            density_w_m2 = self.density_w_m2(along_m, lateral_m)
            if density_w_m2[:, -MAP_ROWS // 5 :].max() <= self.limits_w_m2["public"]:
                break
            width_m *= 2
        return FieldMap(along_m, lateral_m, density_w_m2)

    def _brightest(self, ranges_m: Floats) -> int:
        return int(self.density_w_m2(ranges_m).argmax())

    def fractions_on_axis(self, ranges_m: Floats, tier: Tier) -> Floats:
        """The level at these ranges, as a fraction of a limit."""
        return self.density_w_m2(ranges_m)[:, 0] / self.limits_w_m2[tier]

    def far_field_reach_m(self, tier: Tier) -> float:
        """Where PG/4πR² meets a limit, at the aperture's own gain. The level is never above it."""
        model, limit_w_m2 = self.model, self.limits_w_m2[tier]
        gain = model.gain / self.scale_to_gain
        return bulletin65.far_field_range_m(model.radiated_power_w, gain, limit_w_m2)


def reach_m(
    checks: Sequence[CrossCheck], combine: Callable[[list[Floats]], Floats], tier: Tier
) -> float:
    """Returns how far out the upper estimates of these cases together exceed a limit, or 0."""

    def first_past_the_hazard(ranges_m: Floats) -> int:
        fractions = combine([check.fractions_on_axis(ranges_m, tier) for check in checks])
        return int(max(np.flatnonzero(fractions > 1) + 1, default=0))

    start_m = min(check.peak_distance_m for check in checks)
    end_m = 1.01 * math.hypot(start_m, *(check.far_field_reach_m(tier) for check in checks))
    found_m = _zoom(start_m, end_m, first_past_the_hazard)
    return found_m if found_m > start_m else 0.0


def _zoom(low_m: float, high_m: float, pick: Callable[[Floats], int]) -> float:
    """Narrows a range around the sample that `pick` chooses, to about six digits."""
    for _ in range(3):
        ranges_m = np.geomspace(low_m, high_m, 201)
        index = pick(ranges_m)
        low_m, high_m = ranges_m[max(index - 1, 0)], ranges_m[min(index + 1, 200)]
    return float(ranges_m[index])
