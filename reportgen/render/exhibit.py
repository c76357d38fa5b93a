"""An analysis to one self-contained LaTeX file."""

from functools import partial
from pathlib import Path
from typing import Any

from reportgen.core.analysis import Analysis
from reportgen.core.beam import CLOSEST_APPROACH_M
from reportgen.core.standards import TIERS, Standard
from reportgen.render.environment import fill_template
from reportgen.render.figures.on_axis import combined_figure, on_axis_figure
from reportgen.render.figures.side_view import side_views
from reportgen.render.templates import TEMPLATE_SUFFIX, Overrides
from reportgen.render.working import Working
from reportgen.station.model import Subject
from reportgen.version import VERSION


def render_station(
    analysis: Analysis, fingerprint: str, overrides: Overrides, cache: Path | None = None
) -> str:
    station = analysis.station
    limits = [limit for band in analysis.bands for limit in band.limits_w_m2.values()]
    values = _common_values(station, analysis.standard, fingerprint) | {
        "station": station,
        "analysis": analysis,
        "all_limits": list(dict.fromkeys(limits)),
        "closest_approach_m": CLOSEST_APPROACH_M,
        "working": partial(Working, analysis),
        "on_axis_figure": partial(on_axis_figure, analysis.standard),
        "combined_figure": partial(combined_figure, analysis),
        "side_views": partial(side_views, analysis),
    }
    document = f"{station.report.layout}/document{TEMPLATE_SUFFIX}"
    return fill_template(document, values, overrides, cache)


def _common_values(subject: Subject, standard: Standard, fingerprint: str) -> dict[str, Any]:
    return {
        "subject": subject,
        "standard": standard,
        "tiers": TIERS,
        "tier_name": standard.short_tier_names,
        "fingerprint": fingerprint,
        "version": VERSION,
    }
