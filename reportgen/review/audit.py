"""Compares each figure of an earlier exhibit with ours, and explains the differences."""

import math
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import cast

from reportgen.core import formulas
from reportgen.core.antennas.aperture_model import ApertureModel
from reportgen.core.antennas.model import AntennaModel
from reportgen.core.antennas.regions import exposure_to, region_densities_w_m2
from reportgen.core.antennas.variants import variants_of
from reportgen.core.band import ApertureBand, BandAnalysis
from reportgen.core.rules.bulletin65 import REFLECTION_FACTORS
from reportgen.core.rules.standards import TIERS
from reportgen.core.station import StationAnalysis
from reportgen.findings import Problem
from reportgen.inputs.models.station import Filed, Station
from reportgen.inputs.values.antenna_types import ANTENNA_TYPES
from reportgen.inputs.values.quantities import Printed, last_place
from reportgen.inputs.values.ranges import ends_of
from reportgen.records import record
from reportgen.review.wording import density, figure, telling_factor
from reportgen.words import listed

TOLERANCE = 0.015
SURFACE_SHARES = {"4P": 1.0, "2P": 0.5, "P": 0.25}
"""What exhibits divide by the area of a reflector or feed, as a share of the Bulletin's 4P."""
_BEST_FIRST = ("filed-agrees", "filed-convention", "filed-mismatch")
_SAFE_DISTANCES = {f"{tier}_distance": tier for tier in TIERS}
_NO_ONE_CAUSE = "it is wrong, and the ratio suggests no one cause"
_IN_THE_BEAM = {"near_field", "transition", "far_field"}


def filed_figures(analysis: StationAnalysis) -> Iterator[Problem]:
    """Report, for each figure under `filed`, whether it agrees, follows a convention or is wrong.

    A frequency range or a scan has several cases, and the earlier exhibit may have worked out any
    one of them. The case that explains the figure best is used.
    """
    for index, alone in enumerate(analysis.as_given.each_band):
        figures = analysis.station.transmit[index].filed or Filed()
        for key, filed in figures:
            if filed is None:
                continue
            audits = _audits_of(alone, key, filed)
            audits.sort(key=lambda audit: -(audit.ours or 0))
            audit = min(audits, key=_how_poorly_explained)
            (code, explanation), worst = audit.judge(), audits[0]
            ratio = f", ratio {filed.value / audit.ours:#.4g}".rstrip(".") if audit.ours else ""
            message = f"Filed {filed.text}, ours {audit.text}{ratio}: {explanation}."
            if code != "filed-mismatch" and not _agrees(filed, worst.ours) and audit is not worst:
                code = "filed-convention"
                message += f" But that is not the worst case, which gives {worst.text}."
            if key == "far_field" and worst.beam_weakens and _is_far_above_near(figures):
                # If it agrees with ours, the fault is the near field's, which has its own finding.
                code = code if code == "filed-agrees" else "filed-mismatch"
                message += " It is above the filed near field, which a beam that spreads cannot be."
            message += _hidden_exceedance(analysis, worst)
            message += "" if code == "filed-agrees" else " Do not carry the filed figure over."
            yield Problem(code, ("transmit", index, "filed", key), message)


def _how_poorly_explained(audit: "_Audit") -> tuple[int, bool]:
    code, _ = audit.judge()
    return _BEST_FIRST.index(code), code == "filed-mismatch" and not audit.other_power_w()


@record
class _Audit:
    """One filed figure, held against one case of its band."""

    station: Station
    band: BandAnalysis
    key: str
    filed: Printed

    @property
    def beam_weakens(self) -> bool:
        """Whether our far field is no higher than our near field. Reflection can reverse that."""
        return False

    @property
    def ours(self) -> float | None:
        return self._figure(self.band.model)

    @property
    def text(self) -> str:
        if self.ours is None:
            return "no figure"
        return f"{figure(self.ours)} m" if self.key.endswith("distance") else density(self.ours)

    def judge(self) -> tuple[str, str]:
        """Return the code of the finding, and the explanation for its message."""
        code, explanation = self._judge_alone()
        if code != "filed-agrees" and (watts := self.other_power_w()):
            cause = f"like every filed power density, it follows from {figure(watts, 3)} W"
            return "filed-mismatch", f"{cause} at the flange, so check the power"
        return code, explanation

    def other_power_w(self) -> float | None:
        """Return the power that gives all the filed densities, if nothing else explains them."""
        if self.key not in self.band.regions:
            return None
        each = [audit for audit in self._of_every_figure() if audit.key in self.band.regions]
        pairs = [(audit.filed, ours) for audit in each if (ours := audit.ours)]
        # Two may match by accident, and a wrong gain scales all of those in the beam alike.
        if not pairs[2:] or {audit.key for audit in each if audit.ours} <= _IN_THE_BEAM:
            return None
        finest, its_own = min(pairs, key=lambda pair: pair[0].last_digit / pair[1])
        ratio = finest.value / its_own
        is_shared = all(_agrees(filed, ratio * ours) for filed, ours in pairs)
        if is_shared and any(audit._judge_alone()[1] == _NO_ONE_CAUSE for audit in each):
            return ratio * self.band.model.flange_power_w
        return None

    def _of_every_figure(self) -> list["_Audit"]:
        """Return an audit of each of the band's filed figures, against this same case."""
        figures = self.band.given.filed or ()
        return [replace(self, key=key, filed=filed) for key, filed in figures if filed]

    def _judge_alone(self) -> tuple[str, str]:
        if (ours := self.ours) is None:
            return "filed-mismatch", self._why_no_figure()
        if _agrees(self.filed, ours):
            return "filed-agrees", "it agrees"
        if self.key in _SAFE_DISTANCES and 0 < self.filed.value - ours < min(
            self.filed.last_digit, ours
        ):
            return "filed-agrees", "it agrees, rounded up"
        for name, value in self._conventions(ours):
            if _agrees(self.filed, value):
                return "filed-convention", f"it follows a known convention, {name}"
        for name, models in self._roundings():
            low, high = sorted(self._figure(model) or 0 for model in models)
            if low * (1 - TOLERANCE) <= self.filed.value <= high * (1 + TOLERANCE):
                return "filed-convention", f"it follows from digits hidden by rounding the {name}"
        return "filed-mismatch", self._likely_cause(ours)

    def _why_no_figure(self) -> str:
        return "an antenna with no aperture has no regions"

    def _figure(self, model: AntennaModel) -> float | None:
        """Return what `model` gives for the filed key, or None if it has no such figure."""
        tier = _SAFE_DISTANCES.get(self.key)
        return model.reach(self.band.limits_w_m2[tier]).distance_m if tier else None

    def _other_formulas(self, ours: float) -> Iterator[tuple[str, float]]:
        """Yield each formula that exhibits use in place of the Bulletin's, with its result."""
        if tier := _SAFE_DISTANCES.get(self.key):
            reach = self.band.model.far_field_reach(self.band.limits_w_m2[tier])
            yield "the far-field formula at every range", reach.distance_m

    def _conventions(self, ours: float) -> Iterator[tuple[str, float | None]]:
        """Yield each known way of working the figure out differently, with its result."""
        model = self.band.model
        yield from self._other_formulas(ours)
        yield "no credit for the radome", self._figure(replace(model, radome_loss_db=0))
        yield "no credit for the duty cycle", self._figure(replace(model, duty_cycle=1))
        for name, factor in REFLECTION_FACTORS.items():
            yield f"reflection: {name}", self._figure(replace(model, reflection=factor))
        for name, wavelength_m in wavelength_conventions_m(model.frequency_hz).items():
            yield name, self._figure(self._at_wavelength(wavelength_m))
        for inside in self._across_the_range():
            yield "a frequency inside the range", self._figure(inside)

    def _across_the_range(self) -> list[AntennaModel]:
        """Return models in steps across a range of frequencies, such as at mid-band. If the filed
        field distances show where the exhibit was worked, only those are returned."""
        given = self.station.transmit[self.band.band_index]
        low_hz, *high_hz = ends_of(given.frequency_hz)
        each_hz = (low_hz + (high - low_hz) * step / 20 for high in high_hz for step in range(21))
        models = [self._reworked(frequency_hz=hertz) for hertz in each_hz]
        distances = [one for one in self._of_every_figure() if one.key.endswith("field_distance")]
        shown = [m for m in models if any(_agrees(one.filed, one._figure(m)) for one in distances)]
        return shown or models

    def _at_wavelength(self, wavelength_m: float) -> AntennaModel:
        frequency_hz = formulas.SPEED_OF_LIGHT_M_S / wavelength_m
        return self._reworked(frequency_hz=frequency_hz, wavelength_m=None)

    def _reworked(self, **changes: float | None) -> AntennaModel:
        """Return this case's antenna model with some of the band's inputs changed."""
        broadside = self.band.variant.broadside
        given = (broadside or self.band.variant).given.model_copy(update=changes)
        return [*variants_of(self.station, given)][bool(broadside)].model

    def _roundings(self) -> Iterator[tuple[str, list[AntennaModel]]]:
        """Yield, for each input, the two antenna models at the ends of its rounding interval.

        The earlier exhibit may have calculated with more digits than it printed.
        """
        given, model = (self.band.variant.broadside or self.band.variant).given, self.band.model
        for name, field in (("gain", "gain_dbi"), ("efficiency", "efficiency")):
            if (value := getattr(given, field)) is not None:
                # 60% reads back as 0.6, but was printed to the percent.
                half = min(_half_digit(value), 0.005 if field == "efficiency" else 0.05)
                yield name, [self._reworked(**{field: value + step}) for step in (-half, half)]
        half = _half_digit(model.flange_power_w)
        yield (
            "power",
            [replace(model, flange_power_w=model.flange_power_w + s) for s in (-half, half)],
        )

    def _likely_cause(self, ours: float) -> str:
        """Say how a wrong figure is wrong and, if its ratio to ours or a stated input tells,
        why."""
        filed, given = self.filed, self.band.given
        if self.key in _SAFE_DISTANCES and filed.value >= 0:
            return "it is too short" if filed.value < ours else "it is longer than need be"
        if filed.value <= 0:
            return "it is wrong, since no such figure can be zero or negative"
        factor = telling_factor(filed.value / ours)
        stated_m, stated_w = given.wavelength_m, given.flange_power_w
        suspects = {
            "wavelength": stated_m and self._at_wavelength(stated_m),
            "flange power": stated_w and replace(self.band.model, flange_power_w=stated_w),
        }
        for name, model in suspects.items():
            if model and _agrees(filed, self._figure(model)):
                size = factor.partition(",")[0] if factor else "wrong"
                return f"it is {size}, and follows from the stated {name}"
        return f"it is {factor}" if factor else _NO_ONE_CAUSE


@record
class _ApertureAudit(_Audit):
    """The audit for a dish or panel, which also has the Bulletin's regions and field distances."""

    band: ApertureBand

    @property
    def beam_weakens(self) -> bool:
        return self.band.model.far_field_w_m2 <= self.band.model.near_field_w_m2

    def _why_no_figure(self) -> str:
        if "feed" not in self.band.regions:
            return f"a {ANTENNA_TYPES[self.station.antenna.type].name} has no feed region"
        return "it cannot be checked without the sub-reflector's or feed's size"

    def _figure(self, model: AntennaModel) -> float | None:
        if self.key in _SAFE_DISTANCES:
            return super()._figure(model)
        model = cast(ApertureModel, model)  # Reworking an input never changes the antenna's type.
        densities = region_densities_w_m2(model, "bulletin")
        figures = {str(region): w_m2 for region, w_m2 in densities.items()}
        figures["near_field_distance"] = model.near_field_m
        figures["far_field_distance"] = model.far_field_m
        return figures.get(self.key)

    def _other_formulas(self, ours: float) -> Iterator[tuple[str, float]]:
        model = self.band.model
        yield from _surface_formulas(model, self.key, ours)
        yield from super()._other_formulas(ours)
        aperture = model.aperture
        sizes_m = {
            "the longer side": max(aperture.width_m, aperture.height_m),
            "the diameter of a circle of equal area": math.sqrt(4 * aperture.area_m2 / math.pi),
        }
        for name, size_m in sizes_m.items():
            resized = replace(model, aperture=replace(aperture, diameter_m=size_m))
            yield f"{name} for D", self._figure(resized) or 0
        if tier := _SAFE_DISTANCES.get(self.key):
            transition_m = model.near_field_w_m2 * model.near_field_m / self.band.limits_w_m2[tier]
            yield "the transition formula at every range", transition_m


def _audits_of(alone: StationAnalysis, key: str, filed: Printed) -> list[_Audit]:
    """Return an audit of the filed figure against each case of one band."""
    return [
        *(_ApertureAudit(alone.station, band, key, filed) for band in alone.aperture_bands),
        *(_Audit(alone.station, band, key, filed) for band in alone.point_source_bands),
    ]


def wavelength_conventions_m(frequency_hz: float) -> dict[str, float]:
    """Return each wavelength that exhibits use for a frequency, by the name of its convention."""
    exact_m = formulas.wavelength_m(frequency_hz)
    return {
        "the unrounded wavelength": exact_m,
        "the wavelength from 3·10⁸ m/s": 3e8 / frequency_hz,
    } | {f"the wavelength rounded to {m} m": m for n in (4, 3, 2) if (m := round(exact_m, n))}


def _surface_formulas(model: ApertureModel, key: str, ours: float) -> Iterator[tuple[str, float]]:
    """Yield other exhibits' formulas for the surface, feed and ground regions, with each result."""
    if key in ("main_reflector", "feed"):
        area = "A" if key == "main_reflector" else "a"
        for power, share in SURFACE_SHARES.items():
            if share < 1:
                yield f"{power}/{area} in place of 4P/{area}", ours * share
    if key in ("reflector_to_ground", "edge_to_ground"):
        for power, share in SURFACE_SHARES.items():
            yield f"the surface density ({power}/A) over 100", model.surface_w_m2 * share / 100
    if key == "edge_to_ground":
        per_diameter = formulas.per_diameter_density_w_m2(model.ground_w_m2, model.size_m)
        yield "P/A over the diameter in centimetres (per_diameter)", per_diameter


def _agrees(filed: Printed, value: float | None) -> bool:
    """Return whether a filed figure is within TOLERANCE of `value`, or is its rounding."""
    if value is None:
        return False
    return abs(filed.value - value) <= max(TOLERANCE * value, filed.last_digit / 2) * (1 + 1e-9)


def _half_digit(value: float) -> float:
    return float(last_place(Decimal(repr(float(value))))) / 2


def _is_far_above_near(filed: Filed) -> bool:
    far, near = filed.far_field, filed.near_field
    return bool(far and near and far.value > near.value > 0)


def _hidden_exceedance(analysis: StationAnalysis, audit: _Audit) -> str:
    """Return a sentence if the filed density complies with a limit that ours exceeds."""
    if audit.key not in audit.band.regions:
        return ""
    ours, filed = (exposure_to(v, audit.band.limits_w_m2) for v in (audit.ours, audit.filed.value))
    names = analysis.standard.short_tier_names
    hidden = [names[tier] for tier in TIERS if ours.exceeds(tier) and not filed.exceeds(tier)]
    return f" It hid an exceedance of the {listed(hidden)} limit." if hidden else ""


CHECKS = (filed_figures,)
