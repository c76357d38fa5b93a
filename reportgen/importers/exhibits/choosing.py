"""Chooses a value for each key of one band: words rank the candidates, and arithmetic decides."""

import re
from math import isclose

from reportgen.importers.exhibits import cues
from reportgen.importers.exhibits.arithmetic import INPUTS, Match, chance_of, matches_in
from reportgen.importers.exhibits.candidates import Candidate, best_labelled, distinct
from reportgen.importers.exhibits.cues import AMPLIFIER, FILED, FLANGE, Rank
from reportgen.importers.exhibits.draft import (
    EITHER_END,
    TWO_READINGS,
    UNCONFIRMED,
    WEAK_LABEL,
    Entries,
    Entry,
)
from reportgen.importers.exhibits.options import options_for
from reportgen.importers.exhibits.power import power_options, settle_power

# The greatest chance of an accident at which matches confirm a value. A weaker label needs more.
_CONFIRMS = dict.fromkeys(Rank, 0.05) | {Rank.WEAK: 0.02, Rank.UNNAMED: 0.003}
_RAISES_A_DOUBT, _REPRODUCED = 0.1, "the inputs give it"
_ANOTHER_CASE = re.compile(r"(?i)clear.sky|nominal|typical|normal|averag|minimum")
_MOST_TRIED = dict(zip(INPUTS, (4, 8, 4, 3, 10, 2), strict=True))  # Every combination is tried.


def choose(found: list[Candidate]) -> tuple[Entries, list[Candidate]]:
    """Return an entry for each key that has a candidate, and the figures that the inputs give."""
    options = {key: distinct(found, key) for key in sorted({o.key for o in found if "." in o.key})}
    options |= {n: power_options(found) if n == FLANGE else options_for(n, found) for n in INPUTS}
    tried = {}
    for name, most in _MOST_TRIED.items():  # An option cannot win against a rival left untried.
        is_too_many = any(one.rank > Rank.WEAK for one in options[name][most:])
        tried[name] = [] if is_too_many else options[name][:most]
    matches = [*matches_in(found, tried)]
    entries = Entries((key, _decide(each, matches)) for key, each in options.items() if each)
    chosen = {entry.value for entry in entries.values()}
    matches = [match for match in matches if chosen >= {*match.inputs}]
    for entry in entries.values():
        ours = [match for match in matches if entry.value in match.inputs]
        if chance_of(ours) < _CONFIRMS[Rank.CLEAR]:
            check, _, result, _ = min(ours, key=lambda match: match.chance)
            entry.remark = f"confirmed by {check.key.rpartition('.')[2]}, {result.cited}"
            entry.doubt = "" if entry.doubt in (EITHER_END, WEAK_LABEL) else entry.doubt
    if (size := entries.value(cues.DIAMETER)) and size.via:
        remark = entries.pop(cues.DIAMETER).remark
        entries |= {side.key: Entry(side, remark) for side in size.via}
    if not any(one.rank for one in options[cues.EFFICIENCY]) and not entries.value(cues.EFFICIENCY):
        entries.pop(cues.EFFICIENCY, None)  # Any bare number may be one, and none is needed.
    settle_power(entries, found)
    matches = [m for m in matches if m.chance < _RAISES_A_DOUBT or m.result.rank >= Rank.LIKELY]
    _add_results(entries, matches)
    return entries, [match.result for match in matches if match.result.key]


def _decide(options: list[Candidate], matches: list[Match]) -> Entry:
    """Take the option that arithmetic confirms against its rivals, or else the one labelled."""
    support = {one: [match for match in matches if one in match.inputs] for one in options}

    def is_confirmed(one: Candidate, against: Candidate | None = None) -> bool:
        return chance_of(support[one], support[against] if against else ()) < _CONFIRMS[one.rank]

    def beats(one: Candidate, other: Candidate) -> bool:
        """Whether only `one` gives figures of its own. If both do, there may be two antennas."""
        has_its_own = chance_of(support[other], but=support[one]) <= _RAISES_A_DOUBT
        return is_confirmed(one, against=other) and not has_its_own

    best = best_labelled(options)
    # Arithmetic does not overrule a label, since an exhibit with wrong results must be read as it
    # is. But an amplifier's label does not say what reaches the flange.
    is_labelled = any(one.rank >= Rank.LIKELY and one.key != AMPLIFIER for one in best)
    rivals = best if is_labelled else options
    winners = (o for o in rivals if all(o is other or beats(o, other) for other in rivals))
    best = [*filter(is_confirmed, winners)] or best
    if len(best) != 1:
        why = TWO_READINGS if best else options[0].doubt or "no label or arithmetic settles it"
        return Entry(None, why, tuple(best or [o for o in options if not o.via][:8] or options))
    (one,) = best
    other = next((other for other in options if is_confirmed(other, against=one)), None)
    if other and one.rank < Rank.CLEAR:
        return Entry(None, TWO_READINGS, (one, other))
    doubt = f"the results follow from {other.cited} instead" if other else one.doubt
    return Entry(one, UNCONFIRMED, doubt=doubt)


def _add_results(entries: Entries, matches: list[Match]) -> None:
    """Add the results that the inputs give, and keep out a credit that the closest one lacks."""
    beam = [match for match in matches if match.check.key.endswith("_field")]
    for key, no_credit in ((cues.DUTY, 1), (cues.RADOME, 0)) if beam else ():
        taken = [one.key for one in min(beam, key=lambda match: match.chance).inputs]
        if key not in taken and entries.number(key) != no_credit:
            entries.set_aside(key, "the results follow without it; the power may include it", False)
    for (key, *_), _, one, chance in sorted(matches, key=lambda m: (-m.result.rank, m.chance)):
        entry = entries.get(key, Entry())
        is_sure = one.key or (FILED in key and chance < _CONFIRMS[Rank.WEAK])
        is_open = entry.value in (None, one) and entry.remark != _REPRODUCED
        if "." in key and key not in INPUTS and is_sure and is_open:
            entries[key] = _result(one, entry.candidates)


def _result(right: Candidate, stated: tuple[Candidate, ...]) -> Entry:
    """Enter a result that the inputs give, or else a wrong copy of it, for the audit."""
    others = [o for o in stated if o is not right and o.rank > Rank.WEAK and o.value > 0]
    for other in others if FILED in right.key else ():
        a, b = other.figure, right.figure
        is_converted = a.label == b.label and a.unit != b.unit
        is_slipped = isclose(10 * other.value, right.value, rel_tol=0.02)
        if is_converted or (is_slipped and not _ANOTHER_CASE.search(f"{a.label} {a.column}")):
            return Entry(other, doubt=f"it is also given as {right.cited}, which is right")
    doubt = f"it is also given as {others[0].cited}" if others else right.doubt
    return Entry(right, _REPRODUCED, doubt=doubt)
