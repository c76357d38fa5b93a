import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from tests.diffraction_cases import GROUPS
from tests.support import BASIS, K45, assessed, band, codes, only_finding, printed, results, station

ASKED = {"diffraction": {"edge_taper": "-10 dB"}}


@pytest.mark.parametrize("group", GROUPS)
def test_against_independent_results(group):
    cases = list(group())
    assert cases
    for case in cases:
        assert abs(case.ours - case.reference) <= case.tolerance * (abs(case.reference) or 1), case


@pytest.mark.parametrize("taper", ["0 dB", "-10 dB", "-200 dB"])
@pytest.mark.parametrize(("diameter", "frequency"), [("0.6 m", "14.25 GHz"), ("13 m", "30 GHz")])
def test_a_much_finer_search_finds_the_same_peak_reach_and_off_axis_level(
    diameter, frequency, taper
):
    file = station(
        antenna={"diameter": diameter},
        transmit={"frequency": frequency, "flange_power": "900 W"},
        method={"diffraction": {"edge_taper": taper}},
    )
    (check,) = assessed(file).analysis.cross_check.checks
    ranges_m = np.geomspace(check.start_m, 100 * check.model.far_field_m, 20_000)
    on_axis = check.density_w_m2(ranges_m)[:, 0]
    assert on_axis.max() == approx(check.peak_w_m2, rel=1e-5)
    assert ranges_m[on_axis > 10][-1] == approx(check.compliance_distance_m["public"], rel=1e-3)
    inside_m = np.geomspace(check.start_m, check.model.far_field_m, 1600)
    off_axis = check.density_w_m2(inside_m, check.model.aperture.diameter_m).max()
    assert off_axis == approx(check.regions["edge_to_ground"].density_w_m2, rel=1e-3)


def test_scaled_to_the_gain_it_meets_the_far_field_formula():
    transmit = {"gain": "48.9 dBi", "duty_cycle": "50%"} | BASIS
    file = station(antenna={"radome_loss": "1 dB"}, transmit=transmit, method=ASKED)
    (check,) = assessed(file).analysis.cross_check.checks
    far_w_m2 = check.density_w_m2(1e6).item() * check.scale_to_gain
    assert far_w_m2 == approx(check.model.on_axis_w_m2(1e6), rel=1e-5)


def test_the_results_gain_a_peak_and_nothing_else_changes():
    (plain,), (checked,) = (results(station(method=m))["bands"] for m in (None, ASKED))
    peak = checked.pop("diffraction")
    assert checked == plain
    assert peak["peak_mw_cm2"] == approx(4.11 * 6.631, rel=0.01)
    assert peak["peak_distance_m"] == approx(0.234 * 2.4**2 / 0.021038, rel=0.01)


@pytest.mark.parametrize(
    ("changes", "code", "words"),
    [
        (
            {"transmit": {"flange_power": "15 W"}},
            "diffraction-exceeds",
            "public limit in near_field",
        ),
        (
            {"transmit": {"flange_power": "2.4 kW", "efficiency": "45%"}},
            "diffraction-exceeds",
            "one diameter off",
        ),
        (
            {"transmit": [band(power="7 W")] * 2, "simultaneous": True},
            "diffraction-exceeds",
            "near_field",
        ),
        (
            {
                "transmit": {"efficiency": "80%"},
                "method": {"diffraction": {"edge_taper": "-40 dB"}},
            },
            "taper-mismatch",
            "80%",
        ),
        (
            {"antenna": {"diameter": None, "shape": "ellipse", "width": "2 m", "height": "1 m"}},
            "unsupported-diffraction",
            "this ellipse",
        ),
    ],
)
def test_findings(changes, code, words):
    finding = only_finding(station(**{"method": ASKED} | changes))
    assert (finding.code, finding.key) == (code, "method.diffraction")
    assert words in finding.message


@pytest.mark.parametrize("power", ["1 W", "300 W"])
def test_no_warning_where_the_verdicts_agree_and_the_appendix_typesets(power):
    file = station(transmit={"flange_power": power}, method={"diffraction": True})
    assert codes(file) == []
    text = printed(file, "full")
    assert "Appendix: diffraction cross-check" in text
    assert ("Neither limit is reached" in text) == (power == "1 W")


@pytest.mark.parametrize(
    ("simultaneous", "combined"), [(True, np.sum), (False, np.max)], ids=["added", "alternatives"]
)
def test_the_reach_of_several_bands_is_that_of_their_levels_together(simultaneous, combined):
    bands = [band(power="200 W") | {"frequency": hertz} for hertz in ("6 GHz", "14 GHz")]
    file = station(transmit=bands, simultaneous=simultaneous, method=ASKED)
    cross_check = assessed(file).analysis.cross_check
    ranges_m = np.geomspace(10, 5000, 20_000)
    levels = combined([check.density_w_m2(ranges_m)[:, 0] for check in cross_check.checks], axis=0)
    assert cross_check.longer_public_reach_m == approx(ranges_m[levels > 10][-1], rel=1e-3)
    assert ("Added at each distance" in printed(file, "full")) == simultaneous


@pytest.mark.parametrize(("power", "is_said"), [("1 W", False), ("300 W", True)])
def test_the_first_page_says_how_far_the_upper_estimate_reaches(power, is_said):
    file = station(transmit={"flange_power": power}, method=ASKED)
    first_page = printed(file, "full").partition("Conclusion")[0]
    assert ("By diffraction, the beam may be above the public limit" in first_page) == is_said


def test_stations_that_do_not_ask_never_import_numpy(tmp_path):
    script = (
        f"import sys, reportgen; reportgen.build({str(K45)!r}, {str(tmp_path)!r}, layout='full');"
        "print({'numpy', 'scipy', 'contourpy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"
