import subprocess
from pathlib import Path

from tests.support import K45, station


def git(*arguments):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"]
    subprocess.run(["git", *identity, *arguments], check=True, capture_output=True)


def test_changed_verdicts_come_first(cli):
    Path("configs/a.yaml").write_text(station(transmit={"flange_power": "10 W"}))
    Path("configs/b.yaml").write_text(station(transmit={"flange_power": "20 W"}))
    run = cli("diff", "a", "b")
    lines = run.out.splitlines()
    assert (run.status, lines[0]) == (0, "Verdicts:")
    assert lines[1] == "  bands[0].regions.near_field.public: complies -> exceeds"
    assert "Inputs:\n  transmit[0].flange_power: 10 W -> 20 W\nFigures:" in run.out
    assert "  bands[0].flange_power_w: 10 -> 20 (+100.0%)" in lines


def test_a_package_does_not_differ_from_its_station(cli):
    cli("package", K45)
    assert cli("diff", "build/k45/k45.zip", K45).out == "No differences.\n"


def test_a_revision_is_read_with_the_files_that_it_extended_then(cli, monkeypatch):
    Path("configs/a.yaml").write_text("extends: ../dish.yaml\n")
    git("init")
    for power in ("100 W", "200 W"):
        Path("dish.yaml").write_text(station(transmit={"flange_power": power}))
        git("add", ".")
        git("commit", "-m", power)
    assert "flange_power: 100 W -> 200 W" in cli("diff", "HEAD~1:configs/a.yaml", "a").out
    monkeypatch.chdir("configs")
    assert cli("diff", "HEAD:a.yaml", "HEAD:configs/a.yaml").out == "No differences.\n"
    assert "Not in HEAD" in cli("diff", "HEAD:b.yaml", "a.yaml").err
    assert "not a git revision" in cli("diff", "--", "--output=x:a.yaml", "a.yaml").err
