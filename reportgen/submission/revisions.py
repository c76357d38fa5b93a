"""Reads files as they were at a git revision."""

import errno
import os
import subprocess

from reportgen.errors import ReportgenError
from reportgen.station.files import MAX_FILE_BYTES, Reader


def at_revision(revision: str, path: str) -> tuple[str, Reader]:
    """The file's name from the top of the repository, and a reader for it and its neighbours.

    The path is taken from the working folder or, failing that, from the top, as git takes it.
    """
    tree = _git("rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{tree}}")
    if tree is None:
        raise ReportgenError(f"{revision} is not a git revision here, and there is no such file.")

    def blob(file: str) -> str:
        return f"{tree.decode().strip()}:{file.replace(os.sep, '/')}"

    def read(file: str) -> bytes:
        size = _git("cat-file", "-s", blob(file))
        if size and int(size) > MAX_FILE_BYTES:
            raise OSError(errno.EFBIG, "Larger than 1 MB", file)
        data = _git("cat-file", "blob", blob(file))
        if data is None:
            raise OSError(errno.ENOENT, f"Not in {revision}", file)
        return data

    here = os.fsdecode(_git("rev-parse", "--show-prefix") or b"").rstrip("\n")
    from_here = os.path.normpath(here + path)
    is_here = _git("cat-file", "-e", blob(from_here)) is not None
    return (from_here if is_here else os.path.normpath(path)), read


def _git(*arguments: str) -> bytes | None:
    try:
        run = subprocess.run(["git", *arguments], capture_output=True, stdin=subprocess.DEVNULL)
    except FileNotFoundError:
        raise ReportgenError("REV:path needs git, which is not on PATH.") from None
    return None if run.returncode else run.stdout
