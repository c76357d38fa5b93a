"""A record of what a build read and wrote, so that the next one can tell that it is current."""

import json
from collections.abc import Mapping
from pathlib import Path

from reportgen.pipeline.toolchain import sha256
from reportgen.station.files import as_seen_from, beside, read_disk

STAMP = ".stamp"


class RecordingReader:
    """Reads from the disk and keeps the sum of exactly what it read."""

    def __init__(self, input_file: str) -> None:
        self.sums: dict[str, str] = {}
        self._input_file = input_file

    def __call__(self, file: str) -> bytes:
        data = read_disk(file)
        self.sums[as_seen_from(self._input_file, file)] = sha256(data)
        return data


def stamp_for(settings: str, reader: RecordingReader, outputs: Mapping[str, bytes]) -> bytes:
    sums = {name: sha256(data) for name, data in outputs.items()}
    return json.dumps({"settings": settings, "inputs": reader.sums, "outputs": sums}).encode()


def is_current(folder: Path, input_file: str, settings: str) -> bool:
    try:
        stamp = json.loads((folder / STAMP).read_bytes())
        return (
            stamp["settings"] == settings
            and Path(input_file).name in stamp["inputs"]
            and all(
                sha256(read_disk(beside(input_file, name))) == recorded
                for name, recorded in stamp["inputs"].items()
            )
            and all(
                sha256((folder / name).read_bytes()) == recorded
                for name, recorded in stamp["outputs"].items()
            )
        )
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return False
