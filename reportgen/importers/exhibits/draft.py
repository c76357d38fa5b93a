"""Holds a station file in the making: for each key, a value or a gap."""

from dataclasses import dataclass, field

from reportgen.importers.exhibits.candidates import Candidate
from reportgen.importers.exhibits.figures import Figure
from reportgen.importers.exhibits.lines import Line

NOT_FOUND, UNCONFIRMED, TWO_READINGS = "not found", "unconfirmed", "it has more than one reading"
# These two doubts end if the arithmetic confirms the value.
EITHER_END = "it may be before its losses (amplifier_power) or after"
WEAK_LABEL = "its label is weak, but it suits the gain"


@dataclass
class Entry:
    """A key's value, and a remark on it. Without a value it is a gap, and the remark says why."""

    value: Candidate | None = None
    remark: str = ""
    candidates: tuple[Candidate, ...] = ()
    is_needless: bool = False  # The other keys make it so, and nothing is missing.
    doubt: str = ""  # Why the user should look at a value that was read.


class Entries(dict[str, Entry]):
    """The entries of a station or of one band, by dotted key."""

    def value(self, key: str) -> Candidate | None:
        return self.get(key, Entry()).value

    def number(self, key: str) -> float:
        return found.value if (found := self.value(key)) else 0

    def require(self, key: str, *alternatives: str) -> None:
        """List a key as not found, unless it or one of its alternatives has an entry."""
        if self.keys().isdisjoint(alternatives):
            self.setdefault(key, Entry(None, NOT_FOUND))

    def set_aside(self, key: str, why: str, is_needless: bool = True) -> None:
        """Turn a key's value, or its gap if the key is needless, into a comment."""
        if (entry := self.get(key)) and (entry.value or is_needless):
            candidates = (entry.value,) if entry.value else entry.candidates
            self[key] = Entry(None, why, candidates, is_needless)


@dataclass
class Draft:
    common: Entries = field(default_factory=Entries)
    bands: list[Entries] = field(default_factory=list)
    unused: dict[Figure, Line] = field(default_factory=dict)
