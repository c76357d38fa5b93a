"""The optional diffraction cross-check of a whole station, set beside the Bulletin's verdicts."""

from functools import cached_property
from typing import TYPE_CHECKING

from reportgen.core.antennas.regions import Exposure, Region
from reportgen.core.levels import Levels
from reportgen.core.rules.standards import TIERS
from reportgen.inputs.values.fields import Tier
from reportgen.records import record

if TYPE_CHECKING:
    from reportgen.core.antennas.cross_check import CrossCheck


@record
class DiffractionCheck:
    """The cross-check of every band. It is empty unless the file asks for it and it applies."""

    levels: Levels

    @property
    def applies(self) -> bool:
        """Whether the model suits the antenna: a circle, not steered, many wavelengths across."""
        bands = self.levels.aperture_bands
        is_plain = bool(bands) and not any(band.model.is_small or band.is_steered for band in bands)
        return is_plain and self.levels.station.antenna.shape == "circle"

    @cached_property
    def checks(self) -> "list[CrossCheck]":
        """One cross-check for each case of each band."""
        asked = self.levels.station.method.diffraction
        if not (asked and self.applies):
            return []
        from reportgen.core.antennas.cross_check import CrossCheck  # SciPy is slow to import.

        bands = self.levels.aperture_bands
        return [CrossCheck(band.model, band.limits_w_m2, asked.edge_taper_db) for band in bands]

    @property
    def regions(self) -> dict[Region, Exposure]:
        """The upper estimate in each region that the model covers, for all bands together."""
        checks, emission = self.checks, self.levels.emission
        return {
            region: emission.combine_exposures(check.regions[region] for check in checks)
            for region in (checks[0].regions if checks else ())
        }

    @property
    def exceedances(self) -> list[tuple[Region, Tier]]:
        """The regions that comply by the Bulletin, but not by the upper estimate."""
        return [
            (region, tier)
            for region, upper in self.regions.items()
            for tier in TIERS
            if upper.exceeds(tier) and not self.levels.regions[region].exceeds(tier)
        ]

    @cached_property
    def longer_public_reach_m(self) -> float | None:
        """Where the upper estimate falls to the public limit, if that is past the Bulletin's
        compliance distance."""
        if not self.checks:
            return None
        from reportgen.core.antennas.cross_check import reach_m

        upper_m = reach_m(self.checks, self.levels.emission.combine, "public")
        return upper_m if upper_m > self.levels.compliance_distance_m["public"] else None
