"""Renders an analysis as one self-contained LaTeX file, by filling in the templates."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from reportgen.choices import Kind
from reportgen.core.assumptions import Assumptions
from reportgen.core.band import ApertureBand, BandAnalysis, PointSourceBand
from reportgen.core.card import STOREYS, Card
from reportgen.core.conditions import conditions_of, pointing_assumed_by
from reportgen.core.exposure.points import SHARED_DUTY_FRACTION, PointExposure
from reportgen.core.licence import LicenceAnalysis
from reportgen.core.overview import overview_of
from reportgen.core.rules.exemption import EXEMPTION_CITATION
from reportgen.core.rules.lettering import LETTERING
from reportgen.core.rules.standards import TIERS
from reportgen.core.signs import Sign, licence_signs, site_signs, station_signs
from reportgen.core.site import SiteAnalysis
from reportgen.core.station import StationAnalysis
from reportgen.core.subjects import AnyAnalysis
from reportgen.inputs.models.buildings import STOREY_M
from reportgen.inputs.models.station import Filing
from reportgen.render.derivation.aperture import ApertureWorking
from reportgen.render.derivation.point_source import PointSourceWorking
from reportgen.render.derivation.transmitter import Working
from reportgen.render.figures.labels import group_labels
from reportgen.render.figures.models import models_figure
from reportgen.render.figures.on_axis import cases_figure, combined_figure, on_axis_figure
from reportgen.render.figures.side_view import side_views
from reportgen.render.latex.tex import Tex
from reportgen.render.metadata.conformance import can_claim_pdf_a
from reportgen.render.metadata.inputs import carried_inputs
from reportgen.render.metadata.xmp import with_metadata
from reportgen.render.templating.environment import fill_template
from reportgen.render.templating.templates import TEMPLATE_SUFFIX, Overrides
from reportgen.version import VERSION

Values = dict[str, Any]
Fill = Callable[[str, Values], str]


def render(
    kind: Kind,
    analysis: AnyAnalysis,
    fingerprint: str,
    overrides: Overrides,
    cache: Path | None = None,
) -> str:
    """Returns the LaTeX of an exhibit. `overrides` are the user's own templates, and `cache` is a
    folder in which to keep compiled ones."""
    fill = partial(_fill, fingerprint, overrides, cache)
    values = _common_values(analysis) | _VALUES[kind](analysis, fill)
    return _fill(fingerprint, overrides, cache, f"{values['layout']}/document", values, analysis)


def render_signs(
    kind: Kind, analysis: AnyAnalysis, fingerprint: str, overrides: Overrides, cache: Path | None
) -> str:
    """Returns the LaTeX of the warning signs that an analysis calls for, one to a page."""
    values = _common_values(analysis) | {"signs": _SIGNS[kind](analysis), "lettering": LETTERING}
    return _fill(fingerprint, overrides, cache, "signs/document", values)


def render_card(card: Card, fingerprint: str, overrides: Overrides, cache: Path | None) -> str:
    """Returns the LaTeX of the one-page card for a station's crew."""
    values = {"card": card, "storeys": STOREYS, "storey_m": STOREY_M}
    return _fill(
        fingerprint, overrides, cache, "card/document", _common_values(card.analysis) | values
    )


def working_of(analysis: StationAnalysis, band: BandAnalysis, notation: str) -> Working:
    """Returns the formulas and numbers of one case of a band, in the "classic" or the "bulletin"
    notation."""
    return _WORKINGS[type(band)](analysis, band, notation)


def _fill(
    fingerprint: str,
    overrides: Overrides,
    cache: Path | None,
    name: str,
    values: Values,
    carried: AnyAnalysis | None = None,
) -> str:
    """Fills in a template. A whole document gets its metadata, with the inputs of `carried`."""
    values = values | {"fingerprint": fingerprint, "version": VERSION}
    values["has_overrides"] = bool(overrides)
    tex = fill_template(name + TEMPLATE_SUFFIX, values, overrides, cache)
    inputs = carried_inputs(carried, fingerprint, tex) if carried else None
    return with_metadata(tex, inputs, can_claim_pdf_a(overrides))


def _common_values(analysis: AnyAnalysis) -> Values:
    """Returns the values that every template can use."""
    bands = [band for station in analysis.stations for band in station.bands]
    return {
        "subject": analysis.subject,
        "analysis": analysis,
        "conclusion": analysis.conclusion,
        "assumptions": Assumptions(analysis),
        "conditions": conditions_of(analysis),
        "assumed_pointing": pointing_assumed_by(analysis),
        "overview_of": partial(overview_of, analysis),
        "front_picture": None,
        "bands": bands,
        "all_limits": list(dict.fromkeys(w for band in bands for w in band.limits_w_m2.values())),
        "standard": analysis.standard,
        "tiers": TIERS,
        "tier_name": analysis.standard.short_tier_names,
        "exemption_citation": EXEMPTION_CITATION,
    }


def _station_values(analysis: StationAnalysis, _: Fill) -> Values:
    """Returns a station's own values. Figures are functions, so that only those which the layout
    prints are drawn."""
    values = {
        "layout": analysis.station.report.layout,
        "station": analysis.station,
        "working": partial(working_of, analysis),
        "on_axis_figure": partial(on_axis_figure, analysis.standard),
        "cases_figure": partial(cases_figure, analysis.standard),
        "combined_figure": partial(combined_figure, analysis),
        "side_views": partial(side_views, analysis),
        "keep_out_plan": partial(_keep_out_plan, analysis),
    }
    values |= _building_values(analysis)
    if analysis.cross_check.checks:
        from reportgen.render.figures import diffraction  # Imports NumPy.

        values["diffraction_curves"] = partial(diffraction.curves, analysis.standard)
        values["diffraction_map"] = partial(diffraction.contour_map, analysis.standard)
    return values


def _building_values(analysis: StationAnalysis | SiteAnalysis) -> Values:
    """Returns the values of the section on buildings, if any are given."""
    if not analysis.path.buildings:
        return {}
    from reportgen.render.figures import buildings  # Imports NumPy.

    return {
        "building_plans": partial(buildings.building_plans, analysis),
        "skylines": partial(buildings.skyline_figures, analysis),
        "storey_m": STOREY_M,
    }


def _keep_out_plan(analysis: StationAnalysis) -> Tex:
    from reportgen.render.figures.keep_out_plan import keep_out_plan  # Imports NumPy.

    return keep_out_plan(analysis)


def _site_values(analysis: SiteAnalysis, _: Fill) -> Values:
    from reportgen.render.figures.plan import plan_maps  # Imports NumPy.

    labels = group_labels([len(group) for group in analysis.groups])
    return {
        "layout": "site",
        "maps": plan_maps(analysis),
        "labels": labels,
        "labelled_shares": partial(_labelled_shares, labels),
        "shared_duty_fraction": SHARED_DUTY_FRACTION,
    } | _building_values(analysis)


def _labelled_shares(labels: list[str], point: PointExposure) -> list[tuple[str, float, bool]]:
    """For each entry of a site: its label, its share of a point's limit, and whether that share
    gives it a duty to bring the point into compliance."""
    return list(zip(labels, point.group_shares, point.group_duties, strict=True))


def _licence_values(analysis: LicenceAnalysis, fill: Fill) -> Values:
    """Returns a licence's own values, with each model's pages already rendered in the licence's
    layout. A model's filing details are dropped, since only the licence is signed."""
    pages = []
    for number, model in enumerate(analysis.stations, start=1):
        values = _common_values(model) | _station_values(model, fill)
        unsigned = model.station.model_copy(update={"filing": Filing()})
        values |= {"layout": analysis.licence.report.layout, "number": number, "subject": unsigned}
        pages.append(Tex(fill("licence/model", values)))
    figure = partial(models_figure, analysis.standard)
    return {"layout": "licence", "model_pages": pages, "models_figure": figure}


_WORKINGS: dict[type[BandAnalysis], type[Working]] = {
    ApertureBand: ApertureWorking,
    PointSourceBand: PointSourceWorking,
}
_VALUES: dict[Kind, Callable[[Any, Fill], Values]] = {
    "station": _station_values,
    "site": _site_values,
    "licence": _licence_values,
}
_SIGNS: dict[Kind, Callable[[Any], list[Sign]]] = {
    "station": station_signs,
    "site": site_signs,
    "licence": licence_signs,
}
