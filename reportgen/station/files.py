"""Where input bytes come from: the disk, or anything else that can play a Reader."""

import errno
import os
from collections.abc import Callable

MAX_FILE_BYTES = 1_000_000

Reader = Callable[[str], bytes]
"""Gives the bytes of a named file, or raises OSError."""


def read_disk(file: str, limit: int = MAX_FILE_BYTES) -> bytes:
    """At most one byte more than `limit`, which is enough to refuse the file."""
    if "\0" in file or (os.path.exists(file) and not os.path.isfile(file)):
        raise OSError(errno.EINVAL, "Not a regular file", file)
    with open(file, "rb") as stream:
        return stream.read(limit + 1)


def beside(file: str, relative: str) -> str:
    """The file that `file` means by `relative`, whichever way its slashes lean."""
    return os.path.normpath(os.path.join(os.path.dirname(file), relative.replace("\\", "/")))


def as_seen_from(file: str, other: str) -> str:
    """The inverse of `beside`: a name for `other` that does not depend on the working folder."""
    return os.path.relpath(other, os.path.dirname(file) or ".").replace(os.sep, "/")
