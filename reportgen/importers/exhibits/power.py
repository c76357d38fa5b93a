"""Lists the ways to read an exhibit's power: at the flange, or at the amplifier less its losses."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from reportgen.core.antennas.stated_values import Derivable
from reportgen.core.formulas import flange_power_w, from_db
from reportgen.importers.exhibits.candidates import Candidate, agree, distinct, sole
from reportgen.importers.exhibits.cues import AMPLIFIER, BACKOFF, CARRIERS, EIRP, FLANGE, LOSS, Rank
from reportgen.importers.exhibits.doubts import MOST_UNPLACED_W
from reportgen.importers.exhibits.draft import EITHER_END, UNCONFIRMED, Entries, Entry
from reportgen.inputs.spelling.vocabulary import POWER, words_of

# A rating up to 2 dB above the flange power is taken to be lost on the way.
_OVER_THE_FLANGE, _OVER_ROUNDING = 1.6, 1.05
_ADDED = "it includes"


def power_options(found: list[Candidate]) -> list[Candidate]:
    """Return each power that may reach the flange. One that is stated to be there governs."""
    powers = [one for one in found if one.kind == "power" and one.value > 0]
    options, amplifiers = distinct(powers, FLANGE), distinct(powers, AMPLIFIER)
    others = [*_chains(found)]
    is_stated = any(one.rank >= Rank.MENTIONED for one in options)
    has_losses = any(one.key in (LOSS, BACKOFF) and one.value for one in found)
    for one in distinct(powers, POWER, ""):
        if not any(agree(one, o) and o.rank >= one.rank for o in amplifiers):
            others.append(one.doubted(EITHER_END) if one.key and has_losses else one)
    for one in sorted(others, key=lambda one: (-one.tier, len(one.via))):
        if all(abs(one.value / o.value - 1) > 0.005 for o in options if o.rank >= one.rank):
            options.append(replace(one, rank=min(one.rank, Rank.WEAK)) if is_stated else one)
    return sorted(options, key=lambda one: -one.tier)


def _chains(found: list[Candidate]) -> Iterator[Candidate]:
    """Yield each amplifier's power, less each combination of the losses that the exhibit gives.

    Only the combination that the labels alone would lead to keeps the amplifier's rank.
    """
    backoffs, losses = distinct(found, BACKOFF, most=3), distinct(found, LOSS, most=3)
    # A "loss" that is the line loss plus the back-off would count the back-off twice.
    totals = {round(a.value + b.value, 6) for a in losses for b in backoffs if b.value}
    losses = [one for one in losses if round(one.value, 6) not in totals]
    if len(losses) == 2:  # They may be in series, as a combiner and a waveguide are.
        both, doubt = losses[0].value + losses[1].value, f"{_ADDED} {losses[1].cited}"
        losses.append(replace(losses[0], text=f"{both:g} dB", value=both).doubted(doubt))
    labelled = [*sole(losses, LOSS), *sole(backoffs, BACKOFF)]
    sources = distinct([one for one in found if one.value > 0], AMPLIFIER, POWER)
    for source, *pair in product(sources, [*losses, None], [*backoffs, None]):
        taken, words = [one for one in pair if one], words_of(source.figure.label)
        is_placed = source.key == AMPLIFIER or ("transmitter" in words and "antenna" not in words)
        rank = source.rank if taken == labelled and is_placed else min(source.rank, Rank.WEAK)
        watts = flange_power_w(source.value, 1, sum(one.value for one in taken))
        if taken or source.key == AMPLIFIER:
            yield replace(source, key=AMPLIFIER, value=watts, via=(*source.via, *taken), rank=rank)


def settle_power(entries: Entries, found: list[Candidate]) -> None:
    """Enter the chosen power under its own key with its losses, and keep out those not used."""
    entry = entries.pop(FLANGE, Entry())
    power, doubt = entry.value, entry.doubt
    amplifier = _amplifier_behind(power, found) if power and power.key != AMPLIFIER else power
    is_at_flange = power is not amplifier
    why = "the flange power is used" if is_at_flange else "no power plainly rests on it"
    for key in (AMPLIFIER, LOSS, BACKOFF, CARRIERS):
        entries.set_aside(key, why, is_needless=is_at_flange or key == CARRIERS)
    if amplifier:
        entries |= {one.key: Entry(one, entry.remark) for one in (amplifier, *amplifier.via)}
    if power and (higher := _higher_power(amplifier or power, found)):
        doubt = "; ".join(filter(None, [doubt, f"{higher[0].cited} may be the maximum"]))
    if power and not is_at_flange:
        entries[AMPLIFIER].doubt = doubt
        loss = entries.setdefault(LOSS, Entry(None, "none was read; any seen is listed below"))
        if loss.remark == UNCONFIRMED and (others := distinct(found, LOSS)[1:]):
            loss.doubt = f"{others[0].cited} may add to it"
        elif loss.value and loss.value.doubt.startswith(_ADDED):
            loss.doubt = loss.value.doubt
    elif power or entry.candidates:
        entry.remark += "; taken as at the flange" if power and power.key != FLANGE else ""
        entries[FLANGE] = replace(entry, doubt=doubt)
    if not power and any(one.rank for one in entry.candidates) and entries.value(EIRP):
        entries[EIRP].doubt = "it stands in for the power, which is a gap"


def _amplifier_behind(flange: Candidate, found: list[Candidate]) -> Candidate | None:
    """Return the amplifier that leads to a flange power, or whose plain labels contradict it.

    The checks report such a conflict. Without a loss, a rating above the flange power is none.
    """
    chains = [one for one in _chains(found) if one.figure is not flange.figure]
    leading = [one for one in chains if not Derivable(one.value, flange.value).is_mismatch]
    losses = len(distinct(found, LOSS)) + len(distinct(found, BACKOFF))
    plain = [one for one in chains if one.rank == Rank.CLEAR and len(one.via) >= losses > 0]
    best = leading or (plain if len(plain) == 1 else [])
    return max(best, key=lambda one: (len(one.via), one.rank), default=None)


def _higher_power(used: Candidate, found: list[Candidate]) -> list[Candidate]:
    """Return the powers above the one used, since one may be the most that can be sent."""
    before_losses_w = used.value * from_db(sum(o.value for o in used.via if o.key != CARRIERS))
    powers = distinct([one for one in found if one.kind == "power"], FLANGE, POWER, AMPLIFIER, "")
    least_w = before_losses_w * (_OVER_THE_FLANGE if used.key == FLANGE else _OVER_ROUNDING)
    return [one for one in powers if least_w < one.value <= MOST_UNPLACED_W]
