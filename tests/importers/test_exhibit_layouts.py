"""The layouts and traps of filed exhibits. The samples are ours, with invented figures."""

import re
import textwrap
from pathlib import Path

import docx
import pytest
from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from tests.importers.exhibits import read, table_pdf, values_in

DISH = {"diameter": "1.2 m", "frequency": "14.1 GHz", "flange_power": "25 W", "gain": "43.1 dBi"}
ROWS = {
    "diameter": "Antenna diameter: 1.2 m",
    "frequency": "Frequency: 14.1 GHz",
    "flange_power": "Power at flange: 25 W",
    "gain": "Antenna gain: 43.1 dBi",
}
RESULTS = """\
Aperture area: 1.131 m2
Near field distance: 16.93 m
Near field density: 5.742 mW/cm2
Main reflector surface: 8.842 mW/cm2
EIRP: 57.08 dBW
"""


def dish(**rows):
    """The exhibit of DISH, with some of its rows reworded."""
    return "\n".join((ROWS | rows).values()) + "\n"


def line_of(key, written):
    return next(line for line in written.split("\n") if f" {key}:" in line)


@pytest.mark.parametrize(
    "text",
    [
        dish(flange_power="Greatest attainable antenna input power   25   W"),
        dish(flange_power="All of this assumes the full rated power into the antenna of 25W."),
        dish(flange_power="The unit puts 25 watts into the feed."),
        dish(
            flange_power="P = Max Powerinto Antenna   25| Watts", diameter="Dlameter of dish 1.2m"
        ),
        dish(diameter="The van has an Acme Skyworks 1.2-meter\naperture antenna on its roof."),
        dish(diameter="ANTENNA\nSIZE      1.2m"),
        dish(diameter="The reflector is 1.2 m in diameter."),
        dish(frequency="Band (MHz)   Limit (mW/cm2)\n1500-100,000   1.0\nIt works at 14.1 GHz."),
        dish(gain="Antenna gain: 43.1 ± 0.2 dBi"),
        dish(diameter="Antenna diameter := 1.2·m", flange_power="Power at flange := 25 · W"),
        dish(gain="Antenna gain: 43.1 dBi +/- 0.2 dB", diameter="Diameter: 1,2 m"),
        dish(flange_power="Power at the feed, after losses: 25 W\nSatellite longitude: 97 W"),
        "Make   Diameter   Frequency   Power   Gain\n(m)   (GHz)   (W)   (dBi)\n"
        "Acme   1.2   14.1   25   43.1",
        dish(gain="Gain, transmit and/or receive   43.1 dBi"),
        "Antenna diameter\nFrequency\nPower at flange\nAntenna gain\n\n" + "\n".join(DISH.values()),
        "1.2 m\nAntenna diameter\n14.1 GHz\nFrequency\n25 W\nPower at flange\n43.1 dBi\nGain",
        "Antenna diameter\n1.2 m\nFrequency\n14.1 GHz\nPower at flange\n25 W\nGain\n43.1 dBi",
        "Item   From   Figure   Unit\nDiameter   catalogue   1.2   m\nFrequency   (keyed)   14.1   "
        "GHz\nTransmit power at flange   permit   25   W\nAntenna gain   catalogue   43.1   dBi",
        "Antenna Diameter D Input 1.2 m\nFrequency F Input 14.1 GHz\nTransmit Power P Input 25 W\n"
        "Antenna Gain (dBi) Ges Input 43.1 dBi\nPi π Constant 3.1415927 n/a",
        "It is a 1.2 meter Ku-band antenna sending at 14.1 GHz with a maximum power of 25 watts. "
        "The gain of the\nantenna at this frequency is 43.1 dBi.",
        "\n".join(row.replace(": ", "\n").replace("1 ", "1\n") for row in ROWS.values()),
        dish(gain="The radome radius is 0.9 m, and the transmit gain is 43.1 dBi."),
        dish(frequency="Frequency (Rx/Tx): 11.9 / 14.1 GHz", gain="Gain Tx/Rx   43.1/41.6 dBi"),
        "Diameter,1.2,m\nFrequency,14.1,GHz\nPower at flange,25,W\nGain,43.1,dBi",
        dish(diameter="Diameter: 1.2 m (48 in.)", extra="Modem output power: -5 dBm"),
        "D = 1.2 m\nF = 14.1 GHz\nG = 43.1 dBi\nP = 25 W",
        "1.2 m   Antenna diameter\n14.1 GHz   Frequency\n25 W   Feed power\n43.1 dBi   Gain",
        "Diameter\nType\nFrequency\nPower at flange\nGain\nAcme 12\n"
        "1.2 m\nOffset dish\n14.1 GHz\n25 W or 13.98 dBW\n43.1 dBi",
        "Given: D = 1.2 m, f = 14.1 GHz, P = 25 W, G = 43.1 dBi",
        "Diameter (m);1.2;\nFrequency (GHz);14.1;\nPower at flange (W);25;\nGain (dBi);43.1;",
        dish(gain="The gain is 43.1 dBi. The limit is averaged over 30 minutes, or 6 minutes."),
        "Band (MHz)   Public (mW/cm2)   Workers (mW/cm2)\n1500-100,000   1.0   5.0\n"
        "Diameter (m)   1.2   Frequency (GHz)   14.1\nGain (dBi)   43.1   Flange power (W)   25",
    ],
    ids=range(32),
)
def test_labels_and_sentences_are_read_without_arithmetic(text):
    written, values = read(text)
    assert values == DISH
    assert all("unconfirmed" in line_of(key, written) for key in DISH)


@pytest.mark.parametrize("key", DISH)
def test_arithmetic_reads_a_figure_whatever_its_label(key):
    others = "Item 2: 3.3 m\nItem 3: 60 W\nItem 4: 41.6 dBi\nItem 5: 14.45 GHz\n"
    written, values = read(dish(**{key: f"Item 1: {DISH[key]}"}) + others + RESULTS)
    assert values[key] == DISH[key]
    assert "confirmed by" in line_of(key, written)


def test_a_figure_without_a_label_or_arithmetic_is_a_gap_that_lists_the_candidates():
    written, values = read(dish(flange_power="Item 1: 25 W\nItem 2: 60 W"))
    assert "flange_power" not in values
    assert "25 W (page 1, line 3) or 60 W (page 1, line 4)" in line_of("flange_power", written)


def test_a_clear_label_stands_against_the_results_and_the_audit_fails(cli):
    Path("a.txt").write_text(dish(flange_power="Power at flange: 70 W\nItem: 25 W") + RESULTS)
    run = cli("import", "a.txt")
    assert values_in(Path("configs/a.yaml").read_text())["flange_power"] == "70 W"
    assert (run.status, "filed-mismatch" in run.err) == (1, True)
    assert "the results follow from 25 W (page 1, line 4)" in run.err


def test_a_loose_label_against_the_results_is_a_gap():
    written, values = read(dish(diameter="Size of the spare dish: 1.8 m\nItem: 1.2 m") + RESULTS)
    assert "diameter" not in values
    assert "1.8 m (page 1, line 1) or 1.2 m" in line_of("diameter", written)


@pytest.mark.parametrize(
    "text",
    [
        "Two share the yard: the 4.6 meter Acme dish by the gate,\nand the 1.2 meter dish behind.",
        "Antenna diameter   1.2   2.4   m\nAperture area   1.131   4.524   m2",
    ],
)
def test_two_dishes_are_a_gap_that_lists_both(text):
    written, values = read(dish(diameter=text))
    assert "diameter" not in values
    assert line_of("diameter", written).count(" m (page 1") == 2


AMPLIFIER = {"amplifier_power": "80 W", "line_loss": "0.8 dB"}


@pytest.mark.parametrize(
    ("text", "power"),
    [
        ("Transponder\nOutput backoff (dB)  3\nUplink\nHPA power   80 W\nLine loss   0.8 dB", {}),
        ("HPA power   80 W\nLine loss   0.8 dB\nOutput backoff   3 dB\nSFD   -90 dBW/m2", {}),
        ("HPA power   80 W\nLine loss   0.8 dB\nOutput backoff   3 dB", {"backoff": "3 dB"}),
        ("HPA power: 80 W\nLine loss: 0.8 dB\nSatellite: Acme 7\nOutput back-off: 3 dB", {}),
        ("Transmitter output power   80 W\nLine loss   0.8 dB", {}),
        ("HPA power: 80 W\nLine loss: 0.8 dB\nIt is normally run at 9 W into the antenna.", {}),
        ("3)  Amplifiers:\n a)  How many   1\n b)  Top output (watts) each:   80 watts\n"
         "Cable loss 0.8 dB", {}),
    ],
    ids=range(7),
)  # fmt: skip
def test_only_what_plainly_belongs_to_the_transmitter_lowers_its_power(text, power):
    values = read(dish(flange_power=text, gain=""))[1]
    assert values == {"diameter": "1.2 m", "frequency": "14.1 GHz"} | AMPLIFIER | power


def test_arithmetic_confirms_a_loss_with_an_odd_label():
    values = read(dish(flange_power="HPA power: 50 W\nSundry losses: 3.01 dB") + RESULTS)[1]
    assert (values["amplifier_power"], values["line_loss"]) == ("50 W", "3.01 dB")


def test_two_losses_are_added_only_if_the_results_follow_from_both():
    rows = dish(flange_power="HPA power: 50 W\nCombiner loss: 1 dB\nWaveguide loss: 2.01 dB")
    assert read(rows + RESULTS)[1]["line_loss"] == "3.01 dB"
    written, values = read(rows)
    assert values["line_loss"] == "2.01 dB"
    assert "CHECK: 1 dB (page 1, line 4) may add to it" in line_of("line_loss", written)


def test_a_stated_total_is_read_beside_its_shares():
    text = "It sends five carriers of 5 watts each, for a total of 25 watts at the flange."
    written, values = read(dish(flange_power=text))
    assert (values, "CHECK" in written) == (DISH, False)


def test_a_misprinted_result_is_audited_although_the_right_one_is_printed_too(cli):
    Path("a.txt").write_text(dish() + RESULTS + "Summary\nNear field   0.574 mW/cm2")
    run = cli("import", "a.txt")
    assert (run.status, "Filed 0.574" in run.err, "also given as 5.742" in run.err) == (
        1,
        True,
        True,
    )


@pytest.mark.parametrize(
    ("rows", "audited", "named"),
    [
        ("Near field density = 57.42 W/m2\n= 2.871 mW/cm2", "2.871 mW/cm2", "57.42 W/m2"),
        ("Near field: 5.742 mW/cm2\nNear field at night: 2.871 mW/cm2", "5.742 mW/cm2", "2.871"),
        (
            "Region   Clear sky (mW/cm2)   Maximum (mW/cm2)\nNear field   0.574   5.742",
            "5.742 mW/cm2",
            "0.574",
        ),
        (
            "Region   Worked (mW/cm2)   Summary (mW/cm2)\nNear field   5.742   0.574",
            "0.574 mW/cm2",
            "5.742",
        ),
    ],
    ids=["wrongly converted", "another case", "another column", "a slip in the row"],
)
def test_of_two_values_for_a_result_one_is_audited_and_the_other_named(rows, audited, named):
    written, values = read(dish() + "Efficiency: 65%\n" + rows)
    assert values["near_field"] == audited
    assert f"CHECK: it is also given as {named}" in line_of("near_field", written)


def test_the_level_at_the_edge_is_no_misprint_of_the_surface():
    _, values = read(dish() + RESULTS + "Edge of main reflector: 0.884 mW/cm2")
    assert values["main_reflector"] == "8.842 mW/cm2"


def test_a_header_may_quote_a_limit():
    header = "Region   Value (mW/cm2)   Assessment (MPE limit = 5 mW/cm2)\n"
    assert read(dish() + header + "Near field   0.57   Safe")[1]["near_field"] == "0.57 mW/cm2"


@pytest.mark.parametrize(
    "words", ["is that of one 3 MHz carrier", "is for each carrier", "is per carrier"]
)
def test_a_later_sentence_may_make_the_power_one_carriers(words):
    text = dish() + f"The power shown {words}; the hub radiates six of them.\n"
    assert "flange_power" not in read(text)[1]
    assert "CHECK: it may be for one carrier" in line_of("flange_power", read(text + RESULTS)[0])


def test_a_power_for_each_polarization_is_totalled_only_if_the_results_agree():
    text = dish(flange_power="Transmit power per polarization: 12.5 W\nNumber of polarizations: 2")
    assert "flange_power" not in read(text)[1]
    assert read(text + RESULTS)[1]["flange_power"] == "25 W"
    written, _ = read(text + "Power at flange, total: 20 W")
    assert re.findall(r"per polarization (.*)", written) == ["12.5 W"]


def test_amplifiers_counted_in_a_sentence_are_totalled_only_if_the_results_agree():
    text = dish(flange_power="Two 12.5 watt amplifiers may operate at once.")
    written, values = read(text)
    assert "amplifier_power" not in values
    assert "or 2 times 12.5 W" in line_of("amplifier_power", written)
    assert read(text + RESULTS)[1]["amplifier_power"] == "25 W"


@pytest.mark.parametrize(
    "credit", ["Output back-off: 6 dB", "Duty cycle: 25%", "Radome loss: 1 dB"]
)
@pytest.mark.parametrize(
    "results",
    [("2.425", "3.692"), ("1.496", "2.900")],
    ids=["an ellipse", "a rectangle"],
)
def test_the_results_of_two_sides_keep_out_a_credit_that_they_lack(credit, results):
    written, values = read(
        "Antenna size: 0.89 m x 0.62 m\nFrequency: 14.3 GHz\nGain: 39.1 dBi\nBUC power: 4 W\n"
        "{}\nNear field: {} mW/cm2\nReflector surface: {} mW/cm2".format(credit, *results)
    )
    assert values["amplifier_power"] == "4 W"
    assert not values.keys() & {"backoff", "duty_cycle", "radome_loss"}
    assert "confirmed by" in line_of("width", written)


def test_a_duty_cycle_of_100_percent_is_no_gap():
    assert read(dish() + RESULTS + "Duty cycle: 100%")[1]["duty_cycle"] == "100%"


def test_a_neighbours_erp_is_not_the_stations():
    _, values = read(dish(flange_power="The FM station on the next tower has an ERP of 6 kW."))
    assert "erp" not in values
    assert read(dish(flange_power="ERP: 6 kW"))[1]["erp"] == "6 kW"


def test_an_eirp_that_stands_in_for_a_gap_is_marked():
    rows = "Power at flange: 25 W\nPower at flange: 60 W\nEIRP: 45.0 dBW"
    assert "CHECK: it stands in" in line_of("eirp", read(dish(flange_power=rows))[0])


def test_a_sidelobes_gain_is_no_rival():
    rows = "The envelope gain ratio is 1585.\nAt one degree it is 32 dBi."
    written, _ = read(dish() + RESULTS + rows)
    assert "CHECK" not in line_of("gain", written)


def test_a_percentage_beside_an_empty_cell_is_no_density():
    rows = "Zone   Boundary (m)   mW/cm2   % of the limit\nAntenna surface   2.017   202"
    assert read(dish() + rows)[1]["main_reflector"] == "2.017 mW/cm2"


@pytest.mark.parametrize("label", ["PDrefl = 4P/A =", "Near reflector surface:"])
def test_a_wrong_surface_density_is_kept_for_the_audit(label):
    assert read(dish() + f"{label} 0.5 mW/cm2")[1]["main_reflector"] == "0.5 mW/cm2"


def test_bands_side_by_side():
    _, values = read(
        "Parameter   C-band   Ku-band   Units\nAntenna diameter   2.4   2.4   m\n"
        "Frequency   6175   14250   MHz\nPower at flange   85   60   W\nGain   41.7   49.0   dBi"
    )
    assert [(b["frequency"], b["flange_power"], b["gain"]) for b in values["bands"]] == [
        ("6175 MHz", "85 W", "41.7 dBi"),
        ("14250 MHz", "60 W", "49.0 dBi"),
    ]


def test_safe_distances_in_sentences():
    text = "The uncontrolled limit is met beyond 63 m. The controlled limit is met beyond 19 m."
    distances = {"public_distance": "63 m", "occupational_distance": "19 m"}
    assert read(dish(extra=text))[1] == DISH | distances


def test_a_rating_above_the_flange_power_is_only_a_comment():
    written, values = read("Amplifier power: 125 W\n" + dish())
    assert values == DISH
    assert "Not used" in line_of("amplifier_power", written)


def test_an_amplifier_and_loss_that_contradict_the_flange_power_are_reported(cli):
    Path("a.txt").write_text("Amplifier power: 125 W\nLine loss: 1 dB\n" + dish())
    assert "power-mismatch" in cli("import", "a.txt").err


@pytest.mark.parametrize(
    ("rows", "changed"),
    [
        ({"frequency": "Frequency   13.8~14.4   GHz"}, {"frequency": "13.8-14.4 GHz"}),
        ({"frequency": "2)  Bands:   Transmit 13.8-14.4 GHz"}, {"frequency": "13.8-14.4 GHz"}),
        (
            {"frequency": "Wavelength at 14.2 GHz = 0.0213 m", "gain": "Gain @ 14.1GHz 43.1 dBi"},
            {"wavelength": "0.0213 m"},
        ),
        ({"frequency": "Wavelength: 0.02126 m"}, {"wavelength": "0.02126 m"}),
        ({"frequency": "Frequency: 14.1 GHz\nWavelength: 0.02 m"}, {}),
        ({"gain": "Antenna gain: 20417"}, {"gain": "43.10 dBi"}),
        (
            {"gain": "Gain at 14.1 GHz: 43.1 dBi\nGain at 14.5 GHz: 43.4 dBi"},
            {"gain": "43.1 dBi @ 14.1 GHz"},
        ),
        ({"diameter": "Antenna: Acme 1.2 m"}, {}),
        ({"flange_power": "Power per carrier at flange: 5 W\nNumber of carriers: 5"}, {}),
        ({"diameter": "Antenna diameter: 3' 11\""}, {"diameter": "47 in"}),
        ({"diameter": "Antenna diameter: 3 feet 11 inches"}, {"diameter": "47 in"}),
        ({"extra": "Subreflector diameter CDs) = 14 cm"}, {"subreflector_diameter": "14 cm"}),
        ({"extra": "EIRP, TOTAL OF ALL CARRIERS   57.1 dBW"}, {"eirp": "57.1 dBW"}),
        ({"extra": "Lowest elevation angle   (keyed)   9   degrees"}, {"min_elevation": "9 deg"}),
    ],
    ids=range(14),
)  # fmt: skip
def test_other_ways_to_give_an_input(rows, changed):
    assert read(dish(**rows))[1] == DISH | changed


@pytest.mark.parametrize(
    "text",
    [
        "Power at flange: 2 5 W",
        "Power at flange: 1.500,0 W",
        "Power at flange: - 3 dBW",
        "Power at flange: 25 W (max. 75 W)",
        "Power at flange: 25 W per polarization",
        "Power at flange, standby: 1 W",
        "It has two 25 W amplifiers.",
        "The greatest transmit power that complies is 4 W.",
        "HPA input power   1 mW",
        "The station transmits 57 dBW.",
        "Transmit power: 25 W\nNumber of carriers: two (2)",
        "Transmit power: 25 W\nNumber of transmitters: 2",
        "Transmit power, horizontal: 25 W\nTransmit power, vertical: 25 W",
        "Carrier 1\nPower at flange: 25 W\nCarrier 2\nPower at flange: 25 W",
        "HPA power: 25 W (x2)",
        "HPA power: 25 W\nQuantity: 2",
        "Power at flange: 25 W\nCarriers: up to 4",
        "Power at flange: 25 W\nNumber of channels: 3",
        "Power at flange (H-pol): 25 W\nPower at flange (V-pol): 25 W",
        "Two 25 W amplifiers are combined at the feed.",
        "It has a pair of 25 watt amplifiers.",
        "Transmit power: 25 W per transponder",
        "The power at the flange is 10 dBW per\nMHz.",
        "Emission   Power at flange (W)\n36M0G7W   25\n9M00G7W   25",
        "Carrier 1 transmit power: 25 W\nCarrier 2 transmit power: 25 W",
    ],
)
def test_a_power_that_may_be_another_is_not_taken(text):
    assert read(dish(flange_power=text))[1].keys() == DISH.keys() - {"flange_power"}


@pytest.mark.parametrize(
    "limits",
    [
        "Band (MHz)   Limit (mW/cm2)\n300-1500   Frequency (MHz)/1500\n1500-100,000   1.0",
        "Frequency   Limit for workers\n(MHz)   (mW/cm2)\n1,500 - 100,000   1.0   5.0",
    ],
)
def test_a_limit_in_a_table_is_no_frequency(limits):
    assert "frequency" not in read(dish(frequency=limits))[1]


def test_two_frequencies_side_by_side_in_one_band_are_a_range_to_check():
    written, values = read(dish(frequency="Frequency   14.0 GHz   14.5 GHz"))
    assert values["frequency"] == "14.0 GHz to 14.5 GHz"
    assert "CHECK" in line_of("frequency", written)
    assert "frequency" not in read(dish(frequency="Frequency   6.1 GHz   14.5 GHz"))[1]


def test_one_gain_beside_two_sizes_is_to_be_checked():
    written, _ = read(dish(diameter="Diameter: 1.2 m\nDiameter: 2.4 m"))
    assert "CHECK: there are several sizes" in line_of("gain", written)


def test_a_number_in_a_formula_is_listed_unless_it_repeats_an_input():
    written, values = read(dish(flange_power="Power at flange = 2 x 200 W\nA = π (1.2 m)^2 / 4"))
    unused = written.partition("not used:")[2]
    assert ("flange_power" in values, "200 W" in unused, "1.2 m" in unused) == (False, True, False)


@pytest.mark.parametrize(
    ("wavelength", "results", "builds"),
    [("0.2126", "", True), ("0.0207", "", True), ("0.0486", RESULTS, True), ("0.0486", "", False)],
)
def test_a_wrong_wavelength_is_reported_and_kept_only_if_it_may_be_right(
    cli, wavelength, results, builds
):
    Path("a.txt").write_text(dish(extra=f"Wavelength: {wavelength} m") + results)
    run = cli("import", "a.txt")
    assert (run.status, "wavelength-mismatch" in run.err) == (1, True)
    assert f"{wavelength} m" in line_of("wavelength", Path("configs/a.yaml").read_text())
    assert (cli("calc", "a").status == 0) == builds


def test_a_stray_number_does_not_take_the_unit_of_the_value_before_it():
    assert read(dish(flange_power="Power at flange (W)   25 W   1000"))[1] == DISH


PROSE = (
    "The station has a 1.2 meter antenna and sends at 14.1 GHz. It puts {power} into the feed, and "
    "the transmit gain is 43.1 dBi. The near field extends to 16.9 meters, where the density is "
    "2.87 mW/cm2."
)


@pytest.mark.parametrize("width", range(30, 100, 3))
def test_prose_reads_the_same_wherever_its_lines_break(width):
    filed = {"near_field_distance": "16.9 m", "near_field": "2.87 mW/cm2"}
    assert read(textwrap.fill(PROSE.format(power="25 W"), width))[1] == DISH | filed
    several = textwrap.fill(PROSE.format(power="three carriers of 25 W each"), width)
    assert "flange_power" not in read(several)[1]


@pytest.mark.parametrize("row", ["Radome loss: 3.01 dB", "Duty cycle: 50%"])
def test_a_credit_is_read_only_if_the_results_take_it(row):
    key = row.partition(":")[0].lower().replace(" ", "_")
    written, values = read(dish(extra=row) + RESULTS)
    assert (key in values, "follow without it" in line_of(key, written)) == (False, True)
    written, _ = read(dish(extra=row) + "Near field density: 2.871 mW/cm2")
    assert "confirmed by near_field" in line_of(key, written)


def test_a_small_credit_is_a_gap_if_the_results_fit_better_without_it():
    assert "radome_loss" not in read(dish(extra="Radome loss: 0.05 dB") + RESULTS)[1]


@pytest.mark.parametrize(
    "rows",
    [
        "Power at flange: 25 W\nRadome loss: 1 dB\nThe gain includes the radome's loss.",
        "BUC output power: 25 W\nCable loss (modem to BUC): 5 dB",
        "BUC power: 25 W\nCable loss: 3 dB\nThe cable runs from the modem.",
        "HPA power: 25 W\nLine loss: 2 dB (neglected)",
        "HPA power: 25 W\nLine loss: 2 dB\nWe take no credit for that\nloss.",
        "HPA power: 25 W\nLine loss: < 2 dB",
        "HPA power: 25 W\nLine loss: 2 dB max",
        "HPA power: 25 W\nOutput back-off: 3 dB\nThat power is after the back-off.",
        "HPA operating power: 25 W\nOutput back-off: 3 dB",
        "HPA power: 25 W\nDuty cycle: 20%\nThe duty cycle is disregarded here.",
    ],
)
def test_a_loss_that_may_not_lower_this_power_is_a_gap(rows):
    assert read(dish(flange_power=rows))[1].keys() <= {*DISH, "amplifier_power"}


def test_a_higher_power_than_the_one_worked_is_pointed_out():
    rows = "Nominal transmit power: 25 W\nMaximum transmit power: 90 W"
    written, values = read(dish(flange_power=rows) + RESULTS)
    assert values["flange_power"] == "25 W"
    assert "CHECK: 90 W (page 1, line 4) may be the maximum" in line_of("flange_power", written)


@pytest.mark.parametrize("row", ["Uplink power control: 10 dB", "This change doubles that power."])
def test_a_power_that_may_rise_is_pointed_out(row):
    written, _ = read(dish(extra=row))
    assert "CHECK: the exhibit says that the power may rise" in line_of("flange_power", written)


def test_any_power_above_the_amplifiers_is_pointed_out():
    written, _ = read(dish(flange_power="Amplifier power: 25 W\nSaturated power: 32 W"))
    assert "CHECK: 32 W (page 1, line 4) may be the maximum" in line_of("amplifier_power", written)


def test_a_surface_formula_other_than_the_bulletins_confirms_nothing():
    written, _ = read(dish(flange_power="Power at flange: 50 W\nReflector surface: 8.842 mW/cm2"))
    assert "unconfirmed" in line_of("flange_power", written)


def test_a_letter_for_a_digit_is_read_only_if_the_arithmetic_confirms_it():
    slips = dish(diameter="Diameter: l.2 m", gain="Gain: 43.1 dBl")
    written, values = read(slips)
    assert values.keys() == {"frequency", "flange_power"}
    assert "1.2 m" in line_of("diameter", written) and "43.1 dBi" in line_of("gain", written)
    assert read(slips + RESULTS)[1].items() >= DISH.items()


def test_a_row_with_an_empty_cell_keeps_its_column():
    table = "Region   Distance (m)   Density (mW/cm2)\nNear field   16.9   5.74\nSurface   0.884"
    assert read(dish() + table)[1]["main_reflector"] == "0.884 mW/cm2"


def test_columns_headed_by_units_alone_and_a_row_that_wraps():
    table = (
        "Feed diameter: 10 cm\nRegion   mW/cm2\n1. Near field   2.2\n"
        "2. Between reflector and   1273\nfeed flange\n3. Main reflector   8.84"
    )
    filed = {"near_field": "2.2 mW/cm2", "feed": "1273 mW/cm2", "main_reflector": "8.84 mW/cm2"}
    written, values = read(dish() + table)
    assert (values, "CHECK" in written) == (DISH | filed | {"feed_diameter": "10 cm"}, False)


def test_two_sides_are_an_ellipse_unless_the_exhibit_says_otherwise():
    sides = {"width": "1.4 m", "height": "1.0 m"}
    for words, shape in (("", "ellipse"), ("rectangular", "rectangle")):
        values = read(dish(diameter=f"It is a {words} antenna 1.4m x 1.0m in all."))[1]
        assert values.items() >= (sides | {"shape": shape}).items()


def test_a_height_and_a_position_are_read_and_the_rest_is_listed(cli):
    place = (
        "Height of the antenna's base above the deck: 1.1 m\nThe mast beside it is 7.5 m tall.\n"
        "Latitude: 35° 20' 10\" N\nLongitude: 80° 45' 00\" W\n"
    )
    Path("a.txt").write_text(dish() + place, "utf-8")
    run = cli("import", "a.txt")
    written = Path("configs/a.yaml").read_text("utf-8")
    site = {"rim_height": "1.1 m", "latitude": "35° 20' 10\" N", "longitude": "80° 45' 00\" W"}
    assert (run.status, values_in(written)) == (0, DISH | site)
    assert "#   page 1, line 6: The mast beside it is 7.5 m\n" in written
    assert "Seen and not used: 1 figure" in run.err


def imported(cli, file):
    run = cli("import", file)
    return run, values_in(Path(run.out.strip()).read_text("utf-8"))


TABLE = [row.replace(": ", "|") for row in ROWS.values()]


@pytest.mark.parametrize("slope", [0, 0.0175, -0.0175, 0.045])
def test_a_skewed_scan_is_straightened(cli, slope):
    rows = [*TABLE, "Near field distance|16.9 m", "Near field density|5.74 mWi/cm2"]
    Path("a.pdf").write_bytes(table_pdf(rows, slope))
    filed = {"near_field_distance": "16.9 m", "near_field": "5.74 mW/cm2"}
    assert imported(cli, "a.pdf")[1] == DISH | filed


def test_a_pdf_with_wrapped_cells(cli):
    rows = ["Level on the antenna sur-|8.84 mW/cm2|177% of it", "face", "S = 4P/A"]
    rows += ["Near field level, found on|5.74 mW/cm2|115% of it", "the axis of the beam"]
    Path("a.pdf").write_bytes(table_pdf([*TABLE, *rows]))
    filed = {"main_reflector": "8.84 mW/cm2", "near_field": "5.74 mW/cm2"}
    assert imported(cli, "a.pdf")[1] == DISH | filed


def test_the_symbol_font_in_a_pdf(cli):
    rows = [*TABLE[:2], "Power at flange|$2 dBW", TABLE[3], "Near field density|145 @W/cm2"]
    Path("a.pdf").write_bytes(table_pdf(rows))
    changed = {"flange_power": "-2 dBW", "near_field": "145 uW/cm2"}
    assert imported(cli, "a.pdf")[1] == DISH | changed


def test_an_unknown_character_beside_a_figure_makes_a_gap(cli):
    Path("a.pdf").write_bytes(table_pdf([*TABLE[:2], "Power at flange|!2 dBW", TABLE[3]]))
    run, values = imported(cli, "a.pdf")
    assert ("flange_power" in values, "beside it cannot be read" in run.err) == (
        False,
        True,
    )


@pytest.mark.parametrize(
    ("diameter", "sizes"),
    [
        ("Equivalent antenna diameter: 1.2 m", {"width": "1.6 m", "height": "0.9 m"}),
        ("Antenna diameter: 1.6 m", {"diameter": "1.6 m"}),
        ("Antenna diameter: 1.1 m", {"diameter": "1.1 m"}),
        ("Antenna diameter: 2.4 m", {"diameter": "2.4 m"}),
    ],
    ids=["equivalent", "nominal", "projected", "unrelated"],
)
def test_two_sides_are_used_only_in_place_of_their_equivalent_diameter(diameter, sizes):
    written, values = read(dish(diameter=f"Major axis: 1.6 m\nMinor axis: 0.9 m\n{diameter}"))
    assert {key: values[key] for key in values.keys() & {"diameter", "width", "height"}} == sizes
    assert ("CHECK: the exhibit also gives two sides" in written) == ("diameter" in sizes)


@pytest.mark.parametrize(
    "rows",
    [
        "Major axis: 1.6 m\nMinor axis: 0.9 m\nIt has a rectangular hatch.",
        "Antenna size: 1.6 m x 0.9 m\nIt is fed by rectangular waveguide.",
    ],
)
def test_another_rectangle_does_not_enlarge_an_ellipse(rows):
    assert read(dish(diameter=rows))[1]["shape"] == "ellipse"


@pytest.mark.parametrize("row", ["Output back-off   3 dB", "Line loss   3 dB", "Duty cycle   20%"])
def test_a_credit_beside_an_empty_cell_goes_to_neither_band(row):
    _, values = read(
        "Parameter   C-band   Ku-band\nDiameter   2.4 m   2.4 m\nFrequency   6.1 GHz   14.2 GHz\n"
        f"HPA power   40 W   40 W\n{row}\nGain   41.7 dBi   49.0 dBi"
    )
    assert [set(band) - {"filed"} for band in values["bands"]] == [
        {"frequency", "amplifier_power", "gain"}
    ] * 2


def test_a_count_of_polarizations_says_nothing_of_carriers():
    text = dish(flange_power="HPA power per carrier: 10 W\nPolarizations: 1")
    assert "amplifier_power" not in read(text)[1]
    written, values = read(dish() + "Number of polarizations: 2")
    assert (values, "CHECK: 2 times 25 W" in written) == (DISH, True)


def test_equal_axes_leave_a_dish_round():
    written, values = read(dish() + "Major axis: 1.2 m\nMinor axis: 1.2 m")
    assert (values, "CHECK" in written) == (DISH, False)


def test_a_larger_total_than_the_one_confirmed_is_named():
    rows = "Power at flange per carrier: 12.5 W\nIt sends four carriers on two amplifiers."
    line = line_of("flange_power", read(dish(flange_power=rows) + RESULTS)[0])
    assert re.search(r"25 W .*4 times 12.5 W .* may be the maximum", line)


def test_a_radius_gives_the_diameter_unless_that_is_stated():
    written, values = read(dish(diameter="Antenna radius: 60 cm"))
    assert values == DISH
    assert "CHECK: it is from the radius 60 cm" in line_of("diameter", written)
    assert read(dish() + "Antenna radius: 0.8 m")[1] == DISH
    assert "diameter" not in read(dish(diameter="Antenna swing radius: 0.8 m"))[1]


def test_a_symbol_may_be_explained_after_its_value():
    rows = "D = 1.2 m (antenna diameter)\nDs = 0.15 m (subreflector diameter)"
    assert read(dish(diameter=rows))[1] == DISH | {"subreflector_diameter": "0.15 m"}


def element(tag, **attributes):
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})


def test_the_symbol_font_and_switched_off_marks_in_word(cli):
    document = docx.Document()
    for row in (ROWS["diameter"], ROWS["frequency"]):
        document.add_paragraph(row)

    def add(before, text, after):
        paragraph = document.add_paragraph(before)
        run = paragraph.add_run(text)
        paragraph.add_run(after)
        return run

    add("Power at flange: ", "", "2 dBW").element.append(
        element("w:sym", font="Symbol", char="F02D")
    )
    add("Gain: 4", "3.1", " dBi").element.get_or_add_rPr().append(element("w:strike", val="off"))
    add("Near field: 145 ", "", "W/cm2").element.append(
        element("w:sym", font="Symbol", char="F06D")
    )
    add("Far field: 62.1 ", "m", "W/cm2").font.name = "Symbol"
    document.save("a.docx")
    changed = {"flange_power": "-2 dBW", "near_field": "145 uW/cm2", "far_field": "62.1 uW/cm2"}
    assert imported(cli, "a.docx")[1] == DISH | changed


@pytest.mark.parametrize(
    "row",
    [
        "Item {n}.1 m {n}.3 W 4{n}.2 dBi 14.{n} GHz 0.{n} {n}.7 mW/cm2 {n} dB loss\n",
        "HPA power {n} W\nLine loss 0.{n} dB\nBackoff {n} dB\nGain {n} dBi\n",
        "{n} m, ",
        "1,1-(= .e",
    ],
    ids=range(4),
)
def test_a_great_many_figures_are_a_gap_or_a_refusal(cli, row):
    Path("a.txt").write_text("".join(row.format(n=n) for n in range(1, 4000))[:10_000])
    assert cli("import", "a.txt").status == 1
