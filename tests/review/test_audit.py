import pytest

from tests.filings import FILINGS
from tests.support import findings, only_finding, results, station


@pytest.mark.parametrize("filing", FILINGS, ids=lambda filing: filing.file_number)
def test_public_filings(filing):
    found = findings(filing.yaml)

    def figures(code):
        return {finding.key.rpartition(".")[2] for finding in found if finding.code == code}

    assert figures("filed-convention") == filing.conventions
    assert figures("filed-mismatch") == filing.mismatches
    others = {finding.code for finding in found if not finding.code.startswith("filed")}
    assert others - {"no-measures"} == filing.codes
    if "invalid-value" not in filing.codes:
        printed = [figure for _, row in filing.bands for figure in row.split() if figure != "-"]
        assert sum(finding.code.startswith("filed") for finding in found) == len(printed)


@pytest.mark.parametrize(
    ("key", "figure", "code", "words"),
    [
        ("near_field", "16.85 mW/cm²", "filed-agrees", "ours 16.63 mW/cm², ratio 1.013"),
        ("near_field", "17 mW/cm2", "filed-agrees", "agrees"),
        ("near_field", "0.0166 W/cm^2", "filed-agrees", "agrees"),
        ("near_field", "17.3 mW/cm2", "filed-mismatch", "no one cause"),
        ("near_field", "166 mW/cm2", "filed-mismatch", "too large by a factor of 10,"),
        (
            "near_field",
            "0.166 mW/cm2",
            "filed-mismatch",
            "exceedance of the public and occupational",
        ),
        ("near_field", "-16.6 mW/cm2", "filed-mismatch", "negative"),
        ("near_field_distance", "21.79 m", "filed-mismatch", "factor of π"),
        ("near_field_distance", "72.0 m", "filed-convention", "wavelength rounded to 0.02 m"),
        ("main_reflector", "13.26 mW/cm2", "filed-convention", "2P/A"),
        ("main_reflector", "6.63 mW/cm2", "filed-convention", ", P/A"),
        (
            "reflector_to_ground",
            "0.265 mW/cm2",
            "filed-convention",
            "over 100. It hid an exceedance",
        ),
        ("edge_to_ground", "0.0276 mW/cm2", "filed-convention", "per_diameter"),
        ("near_field", "16.95 mW/cm2", "filed-mismatch", "ratio 1.019"),
        ("feed", "0 mW/cm2", "filed-mismatch", "cannot be checked"),
    ],
)
def test_a_filed_figure(key, figure, code, words):
    finding = only_finding(station(transmit={"filed": {key: figure}}))
    assert (finding.code, finding.key) == (code, f"transmit.filed.{key}")
    assert words in finding.message


def filed_at(power, *regions):
    """What an exhibit of the usual station would print for these regions, at another power."""
    figures = results(station(transmit={"flange_power": power}))["bands"][0]["regions"]
    return {key: f"{figures[key]['density_mw_cm2']:.3f} mW/cm2" for key in regions}


BEAM, SURFACES = (
    ("far_field", "near_field", "transition"),
    ("main_reflector", "reflector_to_ground"),
)


def test_densities_left_over_from_another_power_are_all_put_down_to_it():
    found = findings(station(transmit={"filed": filed_at("150 W", *BEAM, *SURFACES)}))
    # Alone, the surface would pass for the convention of 2P/A.
    assert [(one.code, "follows from 150 W" in one.message) for one in found] == [
        ("filed-mismatch", True)
    ] * 5


@pytest.mark.parametrize(
    ("beam", "surfaces", "words"),
    [
        ("150 W", None, "no one cause"),
        ("150 W", "300 W", "no one cause"),
        ("30 W", "30 W", "a factor of 10"),
    ],
    ids=["perhaps the gain", "the surfaces agree", "a slip of units"],
)
def test_the_power_is_not_blamed_for_what_may_have_another_cause(beam, surfaces, words):
    filed = filed_at(beam, *BEAM) | (filed_at(surfaces, *SURFACES) if surfaces else {})
    messages = [one.message for one in findings(station(transmit={"filed": filed}))]
    assert words in messages[0]
    assert not any("check the power" in message for message in messages)


@pytest.mark.parametrize(
    ("near_field", "code", "words"),
    [
        ("29.66 m", "filed-convention", "a frequency inside the range"),
        ("27.00 m", "filed-mismatch", "wrong"),
    ],
    ids=["6175 MHz", "5620 MHz"],
)
def test_a_range_may_have_been_worked_at_mid_band(near_field, code, words):
    transmit = {"frequency": "5925-6425 MHz", "filed": {"near_field_distance": near_field}}
    finding = only_finding(station(transmit=transmit))
    assert (finding.code, words in finding.message) == (code, True)


def test_a_range_excuses_no_figure_that_its_distances_rule_out():
    band = {"gain": "41.5 dBi", "efficiency": None}
    worked = results(station(transmit=band | {"frequency": "5.85 GHz", "flange_power": "240 W"}))
    regions = worked["bands"][0]["regions"]
    filed = {key: f"{regions[key]['density_mw_cm2']:.3f} mW/cm2" for key in (*BEAM, *SURFACES)}
    filed["near_field_distance"] = "28.10 m"
    found = findings(station(transmit=band | {"frequency": "5.85-6.725 GHz", "filed": filed}))
    assert sum("follows from 240 W" in one.message for one in found) == 5


@pytest.mark.parametrize(
    ("shape", "near_field", "words"),
    [("rectangle", "47.53 m", "the longer side"), ("ellipse", "23.77 m", "equal area")],
)
def test_another_size_for_d_is_a_convention(shape, near_field, words):
    antenna = {"diameter": None, "shape": shape, "width": "2 m", "height": "1 m"}
    file = station(antenna=antenna, transmit={"filed": {"near_field_distance": near_field}})
    finding = only_finding(file)
    assert (finding.code, words in finding.message) == ("filed-convention", True)


def test_digits_hidden_by_rounding_the_gain():
    transmit = {"gain": "48.0 dBi", "efficiency": None, "filed": {"far_field": "5.70 mW/cm2"}}
    assert "rounding the gain" in only_finding(station(transmit=transmit)).message


def test_a_radome_that_was_not_credited_is_a_convention():
    bare = results(station())["bands"][0]["regions"]["near_field"]["density_mw_cm2"]
    filed = {"filed": {"near_field": f"{bare:.2f} mW/cm2"}}
    finding = only_finding(station(antenna={"radome_loss": "0.5 dB"}, transmit=filed))
    assert (finding.code, "radome" in finding.message) == ("filed-convention", True)
