"""The template files: our own, and a user's folder of overrides."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from reportgen.errors import ReportgenError

TEMPLATE_SUFFIX = ".tex.j2"
IMAGE_SUFFIXES = (".pdf", ".png", ".jpg", ".jpeg")

Overrides = Mapping[str, bytes]
"""Templates and the images that they include, by their path inside the folder."""


@cache
def built_in_templates() -> dict[str, bytes]:
    package = Path(__file__).resolve().parents[1]
    # A wheel carries them inside the package; a clone has them beside it.
    in_wheel = package / "templates"
    return _read_folder(in_wheel if in_wheel.is_dir() else package.parent / "templates")


def read_overrides(folder: Path | None) -> dict[str, bytes]:
    if folder is None:
        return {}
    overrides = _read_folder(folder)
    if not overrides.keys() & built_in_templates().keys():
        raise ReportgenError(
            f"{folder} overrides no template. Give its files the paths of those that they "
            f"replace: {', '.join(built_in_templates())}."
        )
    return overrides


def images_in(overrides: Overrides) -> dict[str, bytes]:
    return {name: data for name, data in overrides.items() if name.lower().endswith(IMAGE_SUFFIXES)}


def _read_folder(folder: Path) -> dict[str, bytes]:
    files = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
    return {
        name: files[name].read_bytes()
        for name in sorted(files)
        if name.lower().endswith((TEMPLATE_SUFFIX, *IMAGE_SUFFIXES))
        and "/." not in f"/{name}"
        and files[name].is_file()
    }
