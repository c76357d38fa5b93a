"""Reads what an exhibit gives in words: names, a position, and mentions that are worth a look."""

import re
from itertools import pairwise, product

from reportgen.importers.exhibits.candidates import Candidate
from reportgen.importers.exhibits.draft import TWO_READINGS, Entry
from reportgen.importers.exhibits.lines import NOWHERE, Line
from reportgen.inputs.models.keys import TEXT_KEYS
from reportgen.inputs.spelling.synonyms import names_an_amplifier
from reportgen.inputs.spelling.vocabulary import meanings_of, words_of

# Each changes the levels, and the exhibit may name it only to say that it does not apply.
_WORTH_A_LOOK = {
    "antenna.type": {"phased_array": r"phased.array|electronically", "flat_panel": r"flat.panel"}
    | {"yagi": r"\byagi", "helix": r"\bheli(?:x|cal)"},
    "antenna.shape": {"ellipse": r"ellip(?!\w+ wave)"}
    | {"rectangle": r"rectang(?!\w+ (?:wave|flange|feed))|square (?:flat|pa)"},
    "method.reflection": {"ground": r"ground.reflection|reflection (?:factor|coefficient)"},
    "report.limits": {"canada": r"safety code 6", "icnirp-2020": r"\bicnirp"},
}
_PER_DIAMETER = {"per_diameter": r"= ?Wg ?/ ?D\b|divided by the diameter in centimeters"}
_LABELLED_TEXT = re.compile(r"(?:^|\t)([A-Za-z ]{3,30}):[ \t]([^\t]{1,100}?)(?=\t|$|\. \w+: )")
_COORDINATE = r"\b[^\t:=\d]{0,30}(?:\d\d\))?[\t:= ]+(\d[\d.°º'’′\"”″ -]{0,25}[NSEW])(?:\w+t\w?)?\b"


def entries_in_words(lines: list[Line]) -> dict[str, Entry]:
    """Return an entry for each key that is not a figure."""
    latitudes, longitudes = (
        sayings(lines, f"site.{name}", {r"\1": f"(?<!satellite )(?<!orbital ){name}{_COORDINATE}"})
        for name in ("latitude", "longitude")
    )
    found = latitudes + longitudes if latitudes and longitudes else []
    for line in lines:
        for label, text in _LABELLED_TEXT.findall(line.text):
            key = next(iter(meanings_of(words_of(label))), "")
            is_power = key == "transmit.amplifier" and not names_an_amplifier(text)
            if key.rpartition(".")[2] in TEXT_KEYS and not is_power:
                found.append(Candidate(key, text.strip(), line))
    entries = _name_under_the_title(lines) | edge_formula(lines)
    for key in dict.fromkeys(one.key for one in found):
        each = (*{one.text: one for one in found[::-1] if one.key == key}.values(),)[::-1]
        entries[key] = Entry(None, TWO_READINGS, each[:6]) if each[1:] else Entry(each[0])
    for key, choices in _WORTH_A_LOOK.items():
        if said := sayings(lines, key, choices):
            entries[key] = Entry(None, "the exhibit mentions this; check if it holds", (*said,))
    return entries


def _name_under_the_title(lines: list[Line]) -> dict[str, Entry]:
    """Take the line under the title as the station's name, if a later line repeats it."""
    if not lines[2:] or "hazard" not in lines[0].text.lower():
        return {}
    name = lines[1].text
    is_name = len(name) < 60 and not re.search(r"(?i)[=\t]|exhibit|page|table", name)
    is_repeated = is_name and any(line.text.startswith(name) for line in lines[2:])
    return {"name": Entry(Candidate("name", name, lines[1]))} if is_repeated else {}


def edge_formula(lines: list[Line]) -> dict[str, Entry]:
    """Return the exhibit's formula between the reflector's edge and the ground, if not ours."""
    found = sayings(lines, "method.edge_to_ground", _PER_DIAMETER)
    remark = "as the exhibit has it; remove it to follow the Bulletin"
    return {one.key: Entry(one, remark) for one in found}


def sayings(lines: list[Line], key: str, patterns: dict[str, str]) -> list[Candidate]:
    """Return each value whose pattern occurs, in order. A value may use its pattern's groups."""
    found: dict[str, Line] = {}
    for (line, below), (value, pattern) in product(pairwise([*lines, NOWHERE]), patterns.items()):
        match = re.search(pattern, f"{line.text} {below.text}", re.I)
        if match and match.start() < len(line.text):
            found.setdefault(match.expand(value), line)
    return [Candidate(key, text, line) for text, line in found.items()]
