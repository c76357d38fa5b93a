"""Finds input files by name in configs/ and its sub-folders."""

import os
import re
import unicodedata
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.findings import Finding
from reportgen.pipeline.ignoring import IGNORE_FILE, line_to_ignore, read_ignored
from reportgen.words import nearest

STATIONS = Path("configs")
PARTS = STATIONS / "parts"
SITES = STATIONS / "sites"
LICENCES = STATIONS / "licences"
NAMED_FOLDERS = (STATIONS, SITES, LICENCES)
SUFFIXES = (".yaml", ".yml")
EMPTY = f"{STATIONS}/ holds no station files, or all are ignored. Run this beside that folder."
_MOST_LISTED = 30
# A slip such as .ymal, or the suffix that an editor adds unseen.
_MISTYPED_SUFFIX = re.compile(r"(?i)[^.].*\.(?:(?!ya?ml$)[yaml]{3,5}|ya?ml\.(?:txt|rtf))")
# A hidden file, a backup, a template or a station that is switched off. A README may quote one.
_DELIBERATE = re.compile(
    r"(?i)^(?:\.|readme)|\.ya?ml[.~#_-]|\.(?:md|bak|old|orig|j2|example|template)$"
)
_STATION_KEY = re.compile(rb"(?m)^(name|extends|antenna|transmit) *:")
_BYTES_TO_SNIFF = 20_000
_NOT_BUILT = {
    SITES.name: "a site is built by name, with reportgen site",
    LICENCES.name: "a licence is built by name",
}


@dataclass
class Listing:
    """The input files that a command will work on, and those that it leaves out."""

    files: list[str] = field(default_factory=list)
    passed_over: dict[str, str] = field(default_factory=dict)
    """The reason for leaving out each file or folder, by its path."""
    namesakes: list[str] = field(default_factory=list)
    """Stations that cannot be built, because another file has the same name."""
    strays: list[Finding] = field(default_factory=list)
    """A warning for each file that is left out, although it seems to be meant as a station."""


def name_key(file: str) -> str:
    """Return a file's name without case or Unicode form, which some file systems ignore.

    Two files with the same key could share an output folder.
    """
    return unicodedata.normalize("NFD", Path(file).stem).casefold()


def is_nested(file: str) -> bool:
    """Return whether a file is outside configs/, configs/sites/ and configs/licences/ themselves.

    A nested file may be a shared part or unrelated YAML, so it is not assumed to be an input.
    """
    return Path(file).parent not in NAMED_FOLDERS


def files_in(folder: Path) -> list[str]:
    """List the YAML files directly in a folder, in order of name."""
    paths = folder.iterdir() if folder.is_dir() else ()
    return sorted(str(path) for path in paths if _is_yaml(path.name) and not os.path.isdir(path))


def everything(stations_only: bool) -> Listing:
    """List the files for `--all`: those in the named folders, then the nested ones.

    What configs/.reportgenignore leaves out is not mentioned at all.
    """
    nested, is_ignored = _nested(stations_only), read_ignored()
    folders = (STATIONS,) if stations_only else NAMED_FOLDERS
    files = [file for folder in folders for file in files_in(folder)] + nested.files
    return Listing(
        [file for file in files if not is_ignored(file)],
        {path: why for path, why in nested.passed_over.items() if not is_ignored(path)},
        strays=[stray for stray in nested.strays if not is_ignored(stray.file)],
    )


def names_taken(folder: Path) -> dict[str, list[str]]:
    """Return the files whose output folder a new file in `folder` could take, by `name_key`."""
    files, real = files_in(folder), Path(os.path.realpath(folder))
    inside = (real.is_relative_to(os.path.realpath(one)) for one in (STATIONS, PARTS))
    if tuple(inside) == (True, False):
        others = everything(stations_only=False).files
        files += [file for file in others if Path(file).parent.resolve() != real]
    taken: dict[str, list[str]] = {}
    for file in files:
        taken.setdefault(name_key(file), []).append(file)
    return taken


def _nested(stations_only: bool) -> Listing:
    """List the YAML files in the sub-folders of configs/, following links but not loops."""
    listing, visited = Listing(), set()
    waiting = deque([STATIONS] if STATIONS.is_dir() else [])
    while waiting:
        folder = waiting.popleft()
        try:
            real = Path(os.path.realpath(folder, strict=True))
            is_loop = folder != STATIONS and any(
                above.resolve().is_relative_to(real) for above in (Path(), *folder.parents)
            )
            if is_loop or real in visited:
                listing.passed_over[f"{folder}/"] = "it links back to a folder that is listed"
                continue
            visited.add(real)
            if (why := _why_left_out(folder, stations_only)) is not None:
                if why and any(any(map(_is_yaml, names)) for *_, names in os.walk(folder)):
                    listing.passed_over[f"{folder}/"] = why
                continue
            listing.files += filter(is_nested, files_in(folder))
            # Links wait until last, so that a folder is listed under its own name.
            for path in sorted(folder.iterdir()):
                if os.path.isdir(path):
                    (waiting.append if path.is_symlink() else waiting.appendleft)(path)
                elif not (os.path.exists(path) or _is_yaml(path.name) or path.name[0] == "."):
                    listing.passed_over[str(path)] = "it is a link that leads nowhere"
                elif _is_misnamed(path):
                    listing.strays.append(_mistyped(str(path)))
        except OSError as error:
            listing.passed_over[f"{folder}/"] = f"it cannot be read ({error.strerror})"
    passed_over = dict(sorted(listing.passed_over.items()))
    return Listing(sorted(listing.files), passed_over, strays=listing.strays)


def _is_misnamed(path: Path) -> bool:
    """Whether a file seems to be a station, by its name or keys, though it lacks YAML's suffix."""
    if _is_yaml(path.name):
        return False
    if _MISTYPED_SUFFIX.fullmatch(path.name):
        return True
    if _DELIBERATE.search(path.name) or not os.path.isfile(path):
        return False
    with suppress(OSError), path.open("rb") as file:
        return len({*_STATION_KEY.findall(file.read(_BYTES_TO_SNIFF))}) > 1
    return False


def _mistyped(file: str) -> Finding:
    message = (
        "Its name does not end in .yaml, so it is left out of the fleet. Rename it, or add this "
        f"line to {IGNORE_FILE}: {line_to_ignore(file)}"
    )
    return Finding("passed-over", "warning", message, file, 1, "")


def _why_left_out(folder: Path, stations_only: bool) -> str | None:
    """Return why a folder is not searched, or None if it is.

    The reason is empty for configs/parts/ and configs/sites/, whose omission needs no message.
    """
    name = folder.name.casefold()
    if folder == PARTS or (stations_only and folder == SITES):
        return ""
    if name.startswith("."):
        return "it is hidden"
    if name == PARTS.name:
        return "it is a folder of parts"
    return _NOT_BUILT.get(name) if stations_only else None


def _is_yaml(name: str) -> bool:
    return name.lower().endswith(SUFFIXES) and not name.startswith(".")


def find(name: str, folders: tuple[Path, ...] = NAMED_FOLDERS) -> str:
    """Return the file that a user means by `name`.

    It is tried as a path, then as a name in each of `folders`, then in their sub-folders. An
    ignored file is found only if no other has the name.
    """
    if Path(name).is_file():
        return name
    is_ignored, ignored = read_ignored(), list[str]()
    for files in _called(name, folders):
        if kept := [file for file in files if not is_ignored(file)]:
            return _only(name, kept)
        ignored = ignored or files
    if ignored:
        return _only(name, ignored)
    known = [file for file in files_in(folders[0]) + _under(folders[0]) if not is_ignored(file)]
    raise ReportgenError(_unknown(name, folders[0], known))


def _called(name: str, folders: tuple[Path, ...]) -> Iterator[list[str]]:
    """Yield the files that have this name, in groups from the likeliest to the least likely."""
    for folder in folders:
        yield [file for file in files_in(folder) if _is_called(file, name)]
    nested = _under(folders[0])
    if keys := {name_key(file) for file in nested if _is_called(file, name)}:
        from reportgen.pipeline.completeness import why_incomplete

        files = [file for file in nested if name_key(file) in keys]
        yield [file for file in files if not why_incomplete(file)]
        yield files


def _under(folder: Path) -> list[str]:
    return [file for file in _nested(stations_only=False).files if folder in Path(file).parents]


def _is_called(file: str, name: str) -> bool:
    return name in (Path(file).stem, Path(file).name)


def _only(name: str, files: list[str]) -> str:
    if len(files) > 1:
        raise ReportgenError(f"{name} can mean {' or '.join(files)}. Rename one of them.")
    return files[0]


def _unknown(name: str, folder: Path, files: list[str]) -> str:
    known = list(dict.fromkeys(Path(file).stem for file in files))
    if not known:
        return f'There is no file "{name}", and {folder}/ holds none. Give the path of a YAML file.'
    guess = nearest(name, known)
    more = f" and {len(known) - _MOST_LISTED} more" if known[_MOST_LISTED:] else ""
    return (
        f'There is no "{name}" in {folder}/, and no such file.'
        + (f" Did you mean {guess}?" if guess else "")
        + f" Known: {', '.join(known[:_MOST_LISTED])}{more}."
    )
