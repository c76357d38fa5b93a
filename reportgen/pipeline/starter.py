"""Writes a commented station file to start from."""

from importlib import resources
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.pipeline.catalogue import STATIONS, SUFFIXES, files_in
from reportgen.render.glyphs import describe, unprintable
from reportgen.station.resolved import to_yaml


def write_starter(name: str) -> Path:
    """`name` is a station's name, for configs/, or the path of a YAML file."""
    is_path = name.lower().endswith(SUFFIXES)
    if not is_path and (not name.strip() or name.startswith(".") or set(name) & set("/\\")):
        raise ReportgenError(f'"{name}" cannot name a file in {STATIONS}/. Try one like truck-2.')
    if lacking := unprintable(Path(name).name):
        raise ReportgenError(f"The exhibit's fonts lack {describe(lacking[0])}. Try another name.")
    path = Path(name) if is_path else STATIONS / f"{name}.yaml"
    for twin in files_in(path.parent):
        if Path(twin).stem.casefold() == path.stem.casefold():
            raise ReportgenError(f"{twin} exists already, and was left as it is.")
    starter = resources.files("reportgen.station").joinpath("starter.yaml").read_text("utf-8")
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("x", encoding="utf-8") as stream:
        stream.write(starter.replace("name: Starter\n", to_yaml({"name": path.stem})))
    return path
