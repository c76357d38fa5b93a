"""Which files `--all` and a name stand for."""

import csv
import json
from pathlib import Path

import pytest

from tests.support import station

SITE = "name: Site\nstations: [{station: ../top.yaml, x: 0 m, y: 0 m}]"
LICENCE = "name: Licence\nmodels: [../top.yaml]"
IGNORE = Path("configs/.reportgenignore")


def write(**files):
    """A double underscore stands for a slash."""
    for name, text in files.items():
        path = Path("configs", f"{name.replace('__', '/')}.yaml")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)


def table():
    with open("build/fleet.csv", newline="") as rows:
        return [(row["station"], row["status"]) for row in csv.DictReader(rows)]


def passed_over(run):
    lines = (line.partition(" is passed over: ") for line in run.err.splitlines())
    return sorted(path.removeprefix("configs/") for path, found, _ in lines if found)


def test_all_takes_whole_stations_in_sub_folders_and_remarks_on_the_rest(cli):
    pieces = {
        "east__common": station(name=None),
        "west__common": station(name=None, transmit={"flange_power": None}),
        "west__licensee": "filing: {licensee: Unused}",
        "west__workflow": "stages: [test]\njobs: {}",
        "west__list": "- not\n- a station",
    }
    top, roof = station(extends="west/common.yaml"), station(extends="../common.yaml")
    write(top=top, east__city__roof=roof, parts__whole=station(), **pieces)
    write(sites__s=SITE, licences__l=LICENCE, east__l2=LICENCE, east__parts__p=station())
    write(**{".old__x": station()})
    either = [".old/", "east/parts/", *(f"{name.replace('__', '/')}.yaml" for name in pieces)]
    build = cli("build", "--all")
    assert (build.status, table()) == (0, [("roof", "built"), ("top", "built")])
    assert passed_over(build) == sorted([*either, "east/l2.yaml", "licences/"])
    assert "lacking name" in build.err
    check = cli("check", "--all")
    assert "passed-over" not in check.out
    assert (passed_over(check), "5 files checked" in check.err) == (sorted(either), True)
    assert cli("build", "roof").out == "build/roof/roof.pdf\n"
    assert 'There is no "whole"' in cli("build", "whole").err


@pytest.mark.parametrize(
    "text",
    [
        station(antenna={"diameter": "2.4"}),
        station(antenna={"diameter": None, "dimaeter": "2.4 m"}),
        station() + "report: [",
    ],
)
def test_a_mistake_in_a_whole_station_fails_in_a_sub_folder_too(cli, text):
    write(east__bad=text)
    assert (cli("build", "--all").status, table()) == (1, [("bad", "failed")])
    assert "configs/east/bad.yaml:" in cli("check", "--all").out


WHOLE = station().encode()
STRAYS = {
    "section": (WHOLE.replace(b"transmit:", b"trasmit:"), "4: warning[passed-over] trasmit:"),
    "misnamed": (WHOLE.replace(b"name:", b"nmae:"), "1: warning[passed-over] nmae:"),
    "nameless": (station(name=None).encode(), "1: warning[passed-over] name:"),
    "blank": (WHOLE.replace(b"300 W", b""), "6: warning[passed-over] transmit.flange_power:"),
    "parent": (b"name: A\nextends: ../parts/bsae.yaml", "2: warning[passed-over] extends:"),
    "extnds": (b"name: A\nextnds: ../top.yaml", "2: warning[passed-over] extnds:"),
    "base": (b"name: A\ninherits: ../top.yaml", "2: warning[passed-over] inherits:"),
    "colon": (WHOLE.replace(b"name:", b"name"), "2: warning[passed-over] antenna: This is not"),
    "indent": (b"  " + WHOLE, "2: warning[passed-over] antenna: This is not"),
    "cyrillic": (station(name="Москва").encode("cp1251"), "1: warning[passed-over] This line"),
    "empty": (b"", "1: warning[passed-over] The file is empty"),
    "top": (b"name: An old copy", "1: warning[passed-over] antenna:"),
}


def test_a_typo_cannot_drop_a_station_from_the_fleet_unseen(cli):
    write(top=station(), east__site=SITE.replace("name", "nmae"), east__blanket="models: [a.yaml]")
    for name, (data, _) in STRAYS.items():
        Path(f"configs/east/{name}.yaml").write_bytes(data)
    build, check = cli("build", "--all"), cli("check", "--all")
    for name, (_, warning) in STRAYS.items():
        assert f"configs/east/{name}.yaml:{warning}" in build.err
        assert f"configs/east/{name}.yaml:{warning}" in check.out
    assert sorted(table()) == sorted([("top", "built"), *((n, "passed-over") for n in STRAYS)])
    assert f"0 failed, {len(STRAYS)} passed over." in build.err
    assert f"1 file checked, {len(STRAYS) + 2} passed over: 0 errors" in check.err
    strict = cli("check", "--all", "--strict", "--json")
    assert (build.status, check.status, strict.status) == (0, 0, 1)
    lines = [finding["message"].rpartition(": ")[2] for finding in json.loads(strict.out)]
    IGNORE.write_text("\n".join(lines))
    assert cli("check", "--all", "--strict").status == 0


def test_a_mistyped_suffix_cannot_drop_a_station_from_the_fleet_unseen(cli):
    write(top=station(), east__roof=station())
    mistyped = ["truck.ymal", "east/van.yaml.txt", "east/hub.YAM", "a.txt", "east/b", "c,yaml"]
    for name in (
        *mistyped,
        "README.txt",
        "a.md",
        "top.yaml~",
        "top.yaml.bak",
        "#top.yaml#",
        ".a.ymal",
        "x.yaml.off",
        "top.bak",
    ):
        Path("configs", name).write_text(station())
    Path("configs/notes.txt").write_text("name: a note, and no station")
    strict, build = cli("check", "--all", "--strict", "--json"), cli("build", "--all")
    warned = sorted(finding["file"] for finding in json.loads(strict.out))
    assert (strict.status, warned) == (1, sorted(f"configs/{name}" for name in mistyped))
    assert (build.status, "0 failed, 6 passed over" in build.err) == (0, True)
    assert ("truck", "passed-over") in table()
    IGNORE.write_text("\n".join(mistyped))
    assert cli("check", "--all", "--strict").status == 0


def test_a_station_that_another_extends_cannot_lose_its_power_unseen(cli):
    second = "extends: first.yaml\nname: Second\ntransmit: {flange_power: 100 W}"
    write(east__first=station(transmit={"flange_power": None}), east__second=second)
    strict = cli("check", "--all", "--strict")
    assert (strict.status, "first.yaml" in strict.out, "passed-over" in strict.out) == (
        1,
        True,
        True,
    )


def test_the_lines_that_a_failure_gives_leave_its_files_out(cli):
    draft = station(transmit={"flange_power": "TBD"})
    write(roof=station(), old__roof=station(), **{"#drafts__next [2]": draft})
    build, check = cli("build", "--all"), cli("check", "--all")
    lines = build.err.partition(f"{IGNORE}:\n")[2]
    assert (build.status, len(lines.splitlines()), lines in check.err) == (1, 2, True)
    IGNORE.write_text(lines)
    build = cli("build", "--all")
    assert (build.status, table(), passed_over(build)) == (0, [("roof", "built")], [])
    assert cli("check", "--all", "--strict").status == 0


def test_ignored_files_give_up_their_names_but_can_still_be_asked_for(cli):
    write(roof=station(name="Old"), east__roof=station(name="New"), sites__bad="x: [")
    write(Łódź__next=station(name="Next"), Łódź__kept=station(), **{".old__x": station()})
    patterns = "# Not yet\r\n/roof.yaml\r\nŁódź/*\r\n!kept.yaml\r\nsites/\r\n.old/\r\n"
    IGNORE.write_text(patterns, "utf-16")
    assert cli("check", "--all", "--strict").err == "2 files checked: 0 errors, 0 warnings.\n"
    names = [json.loads(cli("calc", name, "--json").out)["name"] for name in ("roof", "next")]
    assert names == ["New", "Next"]
    assert cli("new", "next").status == 0
    IGNORE.write_text("old/\ndrafts\\\n")
    assert cli("check", "--all").err.startswith(f"{IGNORE}:2: error[invalid-value]")


@pytest.mark.parametrize("twin", ["east__Truck-7", "sites__truck-7", "TRUCK-7"])
def test_an_import_does_not_take_the_name_of_another_file(cli, twin):
    write(**{twin: station()})
    header = "Name,Diameter (m),Frequency (GHz),Flange power (W),Gain (dBi)"
    Path("fleet.csv").write_text(f"{header}\nTruck 7,2.4,14.25,300,49")
    for out in ("configs", Path("configs/west").absolute()):
        run = cli("import", "fleet.csv", "--out", out)
        assert (run.status, f"{twin.replace('__', '/')}.yaml exists" in run.err) == (1, True)
    for out in ("elsewhere", "configs/parts"):
        assert cli("import", "fleet.csv", "--out", out).status == 0
    forced = cli("import", "fleet.csv", "--force")
    assert (forced.out, "have one name" in forced.err) == ("configs/truck-7.yaml\n", True)


def test_a_file_at_the_top_keeps_its_name(cli):
    write(k45=station(name="Top"), old__K45=station(), older__k45=station(antenna={"x": 1}))
    run = cli("build", "--all")
    assert (run.status, table()) == (1, [("k45", "built")])
    assert "configs/old/K45.yaml is passed over: configs/k45.yaml has the same name" in run.err
    assert json.loads(cli("calc", "k45", "--json").out)["name"] == "Top"
    assert [cli("check", "--all", *flags).status for flags in ([], ["--strict"])] == [0, 1]


def test_namesakes_in_sub_folders_are_refused(cli):
    write(east__roof=station(), west__Roof=station(), a__mast=station(), b__mast="filing: {}")
    run = cli("build", "--all")
    assert (run.status, table()) == (1, [("Roof", "failed"), ("mast", "built"), ("roof", "failed")])
    assert "output folder, with configs/west/Roof.yaml" in run.err
    assert "configs/east/roof.yaml or configs/west/Roof.yaml" in cli("build", "roof").err
    assert cli("build", "mast").status == 0
    assert cli("new", "MAST").err.startswith("configs/a/mast.yaml exists already")


def test_linked_folders_are_listed_once(cli, project):
    write(east__roof=station(), parts__p=station())
    Path("share").mkdir()
    Path("share/far.yaml").write_text(station())
    links = {"a": "east", "east/up": "..", "east/out": project, "p": "parts", "self": "self"}
    for link, target in (links | {"share": "../share"}).items():
        Path("configs", link).symlink_to(target)
    run = cli("check", "--all")
    assert (run.status, "2 files checked" in run.err) == (0, True)
    assert passed_over(run) == ["a/", "east/out/", "east/up/", "p/", "self"]
