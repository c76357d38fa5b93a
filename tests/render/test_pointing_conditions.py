"""An exhibit states the pointings and the antennas that its figures were worked out for."""

import pytest

from reportgen.core.geometry.pointings import Pointings, Sweep
from tests.support import MEASURES, findings, printed, results, station

SEATTLE = {"rim_height": "1 m", "latitude": "47.6 N", "longitude": "122.3 W"}


def dish(measures=MEASURES, **site):
    return station(site=site, safety={"measures": measures})


@pytest.mark.parametrize("layout", ["classic", "full"])
def test_each_satellite_is_a_condition_with_its_own_elevation(layout):
    file = dish(**SEATTLE, satellites=["58 W", "101 W", "135 W"])
    each = "109.6° (elevation 8.4°), 152.2° (elevation 31.5°) or 197.0° (elevation"
    assert f"on condition that the antenna point only at {each}" in printed(file, layout)
    assert "152.2° (elevation 31.5" in results(file)["conclusion"]["conditions"][0]


def test_an_azimuth_that_covers_the_satellites_needs_no_condition():
    file = dish(**SEATTLE, satellites=["58 W", "101 W"], azimuth="100 deg to 200 deg")
    assert results(file)["conclusion"]["conditions"] == []


def test_only_a_covered_sweep_is_dropped():
    arc, under, beside = Sweep(0, 40, 20), Sweep(10, 0, 15, 15), Sweep(25, 20, 30)
    sweeps = (Sweep(350, 0, 30, 30), under, arc, Sweep(10, 20, 25), beside)
    assert Pointings(sweeps).widest_sweeps == (under, arc, beside)


@pytest.mark.parametrize("layout", ["classic", "full"])
def test_sectors_are_printed_although_no_statement_is_made(layout):
    sector = {"azimuth": "160 deg to 200 deg", "below": "30 deg"}
    file = dish([], rim_height="1 m", min_elevation="8 deg", azimuth="any", no_transmit=[sector])
    text = printed(file, layout)
    assert "No statement of compliance" in text
    assert "figures require that the antenna not transmit at azimuths of 160.0° to 200.0°" in text


@pytest.mark.parametrize(("fence", "is_warned"), [("15 m", True), ("200 m", False)])
def test_a_stations_point_that_leaves_out_its_neighbours_says_so(fence, is_warned):
    point = {"name": "Fence", "distance": fence}
    tracking = dish(centre_height="2.5 m", min_elevation="10 deg", azimuth="any", points=[point])
    grid = "{columns: 8, rows: 5, spacing: 8 m}"
    site = f"name: Gateway\nstations: [{{station: dish.yaml, x: 0 m, y: 0 m, grid: {grid}}}]"
    files = {"dish.yaml": tracking}
    assert "from its own antenna alone" in printed(site, others=files)
    assert ("doubtful-point" in [one.code for one in findings(site, files)]) == is_warned


def test_a_distant_antennas_zone_casts_no_doubt_on_a_point():
    tracking = {"centre_height": "2.5 m", "min_elevation": "10 deg", "azimuth": "any"}
    path = [{"name": "Footpath", "distance": "5 m"}]
    small = station(transmit={"flange_power": "1 W"}, site=tracking | {"points": path})
    files = {"small.yaml": small, "large.yaml": dish(**tracking)}

    def is_doubted(apart):
        entries = "{station: small.yaml, x: 0 m, y: 0 m}, {station: large.yaml, y: 0 m, x: %s}"
        found = findings(f"name: Site\nstations: [{entries % apart}]", files)
        return "doubtful-point" in [one.code for one in found]

    assert (is_doubted("12 m"), is_doubted("250 m")) == (True, False)
