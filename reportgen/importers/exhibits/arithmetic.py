"""Tests candidate inputs against the exhibit's other figures.

An exhibit's area, wavelength, EIRP, distances and power densities all follow from a few inputs. But
among many figures some match by accident, so each match carries the chance of such an accident.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
from math import hypot, nan, sqrt
from typing import NamedTuple

from reportgen.core.formulas import ellipse_area_m2, from_db, mean_density_w_m2
from reportgen.core.rules import bulletin65 as bulletin
from reportgen.importers.exhibits import cues
from reportgen.importers.exhibits.candidates import Candidate, distinct
from reportgen.review.audit import SURFACE_SHARES, TOLERANCE, wavelength_conventions_m

F, D, G, E, P = cues.FREQUENCY, cues.DIAMETER, cues.GAIN, cues.EFFICIENCY, cues.FLANGE
INPUTS = F, D, G, E, P, cues.FEED
Options = dict[str, list[Candidate]]
# Without a gain, an efficiency or a power, whose rounding hides digits, a figure is nearly exact.
_EXACT, _FINEST_MATCH = 0.002, 0.001
# Powers are round numbers, so 2P/A matches the wrong one far more often than chance would.
_BY_A_CONVENTION = 0.25


class Check(NamedTuple):
    key: str
    kind: str
    needs: tuple[str, ...]  # Checks that need the same inputs stand or fall together.


class Match(NamedTuple):
    check: Check
    inputs: tuple[Candidate, ...]
    result: Candidate
    chance: float  # Roughly how often some figure would match this well by accident.


def _results(
    λ: float, d: float, area: float, g: float, η: float, p: float, feed: float
) -> dict[Check, float]:
    """Work out what an exhibit may print. An input that it lacks is NaN."""
    far_m = bulletin.far_field_start_m(d, λ)
    implied_η, implied_g = bulletin.efficiency(g, λ, area), bulletin.gain(η, λ, area)
    near, far = bulletin.near_field_density_w_m2, bulletin.far_field_density_w_m2
    surface, filed = bulletin.surface_density_w_m2, cues.FILED
    return {
        Check(cues.AREA, "area", (D,)): area,
        Check(cues.WAVELENGTH, "length", (F,)): λ,
        Check(cues.GAIN_RATIO, "ratio", (G,)): g,
        Check(E, "share", (D, F, G)): implied_η,
        Check(G, "gain", (D, F, E)): implied_g,
        Check(cues.EIRP, "power", (P, G)): p * g,
        Check(f"{filed}near_field_distance", "length", (D, F)): bulletin.near_field_extent_m(d, λ),
        Check(f"{filed}far_field_distance", "length", (D, F)): far_m,
        Check(f"{filed}main_reflector", "density", (D, P)): surface(p, area),
        Check(f"{filed}reflector_to_ground", "density", (D, P)): mean_density_w_m2(p, area),
        Check(f"{filed}feed", "density", (cues.FEED, P)): surface(p, ellipse_area_m2(feed, feed)),
        Check(f"{filed}near_field", "density", (D, E, P)): near(η, p, area),
        Check(f"{filed}near_field", "density", (D, F, G, P)): near(implied_η, p, area),
        Check(f"{filed}far_field", "density", (D, F, G, P)): far(p, g, far_m),
        Check(f"{filed}far_field", "density", (D, F, E, P)): far(p, implied_g, far_m),
    }


def _shapes(size: Candidate) -> set[tuple[float, float]]:
    """Return each D and area that exhibits take for a circle, an ellipse or a rectangle."""
    a, b = [side.value for side in size.via] or [size.value] * 2
    ellipse = ellipse_area_m2(a, b)
    others = {(sqrt(a * b), ellipse), (b, a * b), (hypot(a, b), a * b)}
    return {(b, ellipse), *others} if size.via else {(b, ellipse)}


def _worked_out(options: Options) -> dict[tuple[Check, tuple[Candidate, ...]], set[float]]:
    """Return what each check gives for each choice of its inputs, at every known wavelength."""
    worked = defaultdict(set)
    for each in product(*(options[name] or [Candidate("", "", value=nan)] for name in INPUTS)):
        choice, others = dict(zip(INPUTS, each, strict=True)), [one.value for one in each[2:]]
        for hertz, shape in product({choice[F].value, *choice[F].hertz}, _shapes(choice[D])):
            for index, λ in enumerate(wavelength_conventions_m(hertz).values()):
                for check, value in _results(λ, *shape, *others).items():
                    # A printed wavelength's own digits show how it was rounded.
                    if value > 0 and (index < 2 or check.key != cues.WAVELENGTH):
                        worked[check, tuple(choice[name] for name in check.needs)].add(value)
    return worked


def matches_in(found: list[Candidate], options: Options) -> Iterator[Match]:
    """Yield a match for each figure that some of the options for the inputs reproduce."""
    credits = {tuple[Candidate, ...](): 1.0}  # What a power density may take credit for.
    for one in distinct(found, cues.DUTY, most=1) + distinct(found, cues.RADOME, most=1):
        factor = one.value if one.key == cues.DUTY else from_db(-one.value)
        credits |= {(*taken, one): share * factor for taken, share in credits.items()}

    @cache
    def figures(kind: str, key: str) -> list[Candidate]:
        return distinct([one for one in found if one.kind == kind and one.value > 0], key, most=20)

    for (check, inputs), values in _worked_out(options).items():
        tolerance = _EXACT if {*check.needs} <= {D, F} else TOLERANCE
        tries = len({f"{value:.1e}" for value in values})
        for name, one in zip(check.needs, inputs, strict=True):
            tries *= sum(other.tier >= one.tier for other in options[name])
        for one in figures(check.kind, check.key) + figures(check.kind, ""):
            # A figure that no label ties to a surface must follow the Bulletin's own formula.
            shares = SURFACE_SHARES.values() if one.key.endswith(("reflector", "feed")) else [1]
            for share, taken in product(shares, credits if check.kind == "density" else [()]):
                error = min(abs(value * share * credits[taken] - one.value) for value in values)
                is_an_input = any(one.figure is other.figure for other in inputs)
                if error <= one.rounding + tolerance * one.value and not is_an_input:
                    chance = max(error / one.value, one.rounding / one.value, _FINEST_MATCH)
                    chance *= tries * len(credits) * len(figures(check.kind, one.key))
                    chance = chance if share == 1 else max(10 * chance, _BY_A_CONVENTION)
                    yield Match(check, (*inputs, *taken), one, min(chance, 1))


def chance_of(matches: Iterable[Match], but: Iterable[Match] = ()) -> float:
    """Return the chance that all these matches are accidents, leaving out the figures in `but`."""
    chance, counted = 1.0, set[object](match.result for match in but)
    for match in sorted(matches, key=lambda match: match.chance):
        if counted.isdisjoint(marks := (match.check.needs, match.result)):
            chance *= match.chance
            counted.update(marks)
    return chance
