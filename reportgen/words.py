"""Small pieces of English shared by messages and exhibits."""

from collections.abc import Iterable
from difflib import get_close_matches


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    """
    >>> listed(["a", "b", "c"], "or")
    'a, b or c'
    """
    *others, last = list(items) or [""]
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def counted(count: int, noun: str) -> str:
    """
    >>> counted(1, "error"), counted(2, "error")
    ('1 error', '2 errors')
    """
    return f"{count} {noun}{'' if count == 1 else 's'}"


def quoted(text: str) -> str:
    """A user's text inside a message, cut short if it would swamp it."""
    line = " ".join(text.split())
    return f'"{line}"' if len(line) <= 60 else f'"{line[:57]}..."'


def nearest(word: str, known: Iterable[str]) -> str | None:
    """
    >>> nearest("diamter", ["diameter", "model"])
    'diameter'
    """
    return next(iter(get_close_matches(word[:60].lower(), list(known), n=1)), None)


def squashed(text: str) -> str:
    """What is left of a key or choice when case, spaces and punctuation do not count.

    >>> squashed("Flange-Power") == squashed("flange_power")
    True
    """
    return "".join(filter(str.isalnum, text.lower()))
