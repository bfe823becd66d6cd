"""The rows of a result that are no parties, found by arithmetic and form in any language."""

from itertools import groupby

from seatwise.errors import InputError
from seatwise.formats.problems import choice, listed, quoted
from seatwise.formats.reading.state import Reading
from seatwise.formats.votes import labels
from seatwise.formats.votes.lists import Party
from seatwise.formats.votes.sums import UNLIKELY, Sum, find_sums, is_ranking, units, votes_of


def find_summaries(rows: list[Party], known: set[Party], reading: Reading) -> list[Party]:
    """Those that are sure, beyond the `known` ones. One that may be a party is asked about."""
    sums = list(find_sums(rows, known))
    is_open = not any(each.has_shares for each in sums)
    best = _likeliest([s for s in sums if s.is_sure or (is_open and _is_suspect(s, reading))])
    odd = [row for row in best.rest if row not in known] if best else []
    ways = [odd, *(odd + end for end in _may_be_invalid(best, rows))] if best else []
    if not best or any(10 * row.votes > best.total.votes for row in best.unexplained):
        groups = {each.total: each.parts for each in sums if _is_subtotal(each, rows)}
        if heads := sorted(groups.keys() - known):
            parts = [part for head in heads for part in groups[head]]
            # A bloc has a few parties, and the valid votes have them all.
            is_bloc = heads[1:] or (2 * len(parts) <= len(rows) and len(odd) < 4)
            ways = [heads, parts, *ways] if is_bloc else [*ways, heads]
            _ask(ways, heads[0], "is the sum of the rows beside it", reading)
    if not odd:
        _ask_about_enclosed(rows, known, reading)
    if not best:
        _look_at_largest([row for row in rows if row not in known], reading)
        return []
    if doubtful := best.unexplained or odd * (not best.is_sure):
        _ask(ways, doubtful[0], f"stands outside {len(best.parts)} rows that add up", reading)
    elif odd and ways[1:]:
        _ask(ways, ways[1][-1], "may hold the invalid votes, as no other row does", reading)
    return [] if doubtful else odd


def _likeliest(sums: list[Sum]) -> Sum | None:
    """The ballots cast are a sum too: of valid and invalid votes, or of nearly the same rows."""
    totals = {each.total for each in sums if not each.unexplained}
    sums = [each for each in sums if totals.isdisjoint(each.parts)] or sums
    sums.sort(key=lambda each: (-len(each.parts), len(each.unexplained)))
    nested = [s for s in sums if 4 * s.total.votes > 3 * sums[0].total.votes]
    nested = [s for s in nested if {*s.parts} <= {*sums[0].parts}]
    return min(nested, key=lambda each: (len(each.unexplained), len(each.parts)), default=None)


def _is_suspect(found: Sum, reading: Reading) -> bool:
    """Whether a sum that could be chance has enough else against it to be asked about."""
    signs, size = _signs([found.total], found.parts, reading), units(found.parts)
    if size > 10 and not found.unexplained:
        is_disordered = not is_ranking(found.parts + found.rest)
        signs += is_disordered + (size >= UNLIKELY)
    return signs > 1 and len(found.unexplained) < 2 and found.total.votes >= 100


def _is_subtotal(found: Sum, rows: list[Party]) -> bool:
    at = rows.index(found.total if found.total.line else found.parts[0])
    is_beside = found.parts[0] in rows[at + 1 : at + 2] or found.parts[-1] in rows[at - 1 : at]
    return is_beside and units(found.parts) >= 3 * UNLIKELY and not is_ranking(rows)


def _may_be_invalid(found: Sum, rows: list[Party]) -> list[list[Party]]:
    """With no row of invalid votes outside the sum, one or two at its end may be those."""
    votes, outside = found.total.votes, {row.votes for row in {*rows} - {*found.parts}}
    if found.has_shares or 10 * min(outside) < votes:
        return []
    parts = found.parts[:: -1 if found.total > found.parts[0] else 1]
    is_in_line = parts[0].votes <= parts[1].votes <= 5 * parts[0].votes
    is_alone = len(found.rest) == 1 and not _is_bare(parts[0], parts[1:])
    if (is_in_line and is_alone) or sum(size > votes for size in outside) > 1:
        return []
    return [parts[:n] for n in (1, 2) if parts[n + 1 :] and 10 * votes_of(parts[:n]) < votes]


def _small_ends(rows: list[Party]) -> list[list[Party]]:
    """The rows at either end that are few enough votes to be the invalid ones."""
    ends = (rows[:1], rows[:2], rows[-1:], rows[-2:])
    return [end for end in ends if rows[len(end) + 1 :] and 10 * votes_of(end) < votes_of(rows)]


def _has_small_head(rows: list[Party]) -> bool:
    """Whether a small row or two stand above a ranking."""
    heads = (end for end in _small_ends(rows) if end[0] == rows[0])
    return any(rows[len(head) + 2 :] and is_ranking(rows[len(head) :]) for head in heads)


def _ask_about_enclosed(rows: list[Party], known: set[Party], reading: Reading) -> None:
    """Parties stand together: a row or two among the electorate and invalid votes may be none."""
    if reading.options.exclude or known.isdisjoint(rows[:1] + rows[-1:]):
        return
    listing = [row for row in rows if not labels.is_total(row.name)]
    runs = [[*run] for is_known, run in groupby(listing, known.__contains__) if not is_known]
    parties = max(runs, key=len, default=[])
    odd = [row for run in runs if run is not parties for row in run]
    if 0 < len(odd) < min(3, len(parties)) and {*odd}.isdisjoint((rows[0], rows[-1])):
        ways = [odd, *(odd + end for end in _small_ends(parties))]
        _ask(ways, odd[0], "stands among rows that are no parties", reading)


def _look_at_largest(rows: list[Party], reading: Reading) -> None:
    """With no sum to go by, only its place or form tells the electorate from a landslide."""
    by_size = sorted(rows, key=lambda row: -row.votes)
    for count in (2, 3, 1):
        large, votes = by_size[:count], votes_of(by_size[count:])
        if len(rows) < count + 2 or not 0 < votes <= large[-1].votes <= large[0].votes <= 4 * votes:
            continue
        stretches = ([*run] for is_large, run in groupby(rows, large.__contains__) if not is_large)
        parties = max(stretches, key=votes_of)
        odd = [row for row in rows if row not in parties]
        is_far = 20 * large[0].votes > 23 * votes and 10 * votes_of(parties) > 8 * votes
        is_turnout = 100 * large[-1].votes <= 104 * votes and len(parties) > 2
        signs = _signs(large, parties, reading) + is_turnout + (count > 1 and _is_turned(reading))
        is_real = units(parties) >= UNLIKELY and len(parties) > 2
        signs += 2 * (is_real and large[0] == rows[0] and _has_small_head(parties))
        if is_far and signs + (is_real and _is_turned(reading)) > 1:
            ways = [odd, *(odd + end for end in _small_ends(parties)), large[:1]]
            _ask(ways, large[0], "outnumbers all the parties", reading)
        elif count == 1 and (large[0].votes == votes or (is_far and (signs or is_real))):
            said = "has as many votes as" if large[0].votes == votes else "outnumbers"
            text = f"{quoted(large[0].name)} {said} all the others, and was read as a party."
            if reading.options.exclude is None and not reading.options.keep_lines:
                reading.warn(text, choice("That row is no party", exclude=[large[0].name]))


def _signs(rows: list[Party], parties: list[Party], reading: Reading) -> int:
    """How many things besides their size set these rows apart from the parties."""
    shortest, last = min(len(row.name) for row in rows), rows[-1]
    is_wordy = shortest > max(5, *(len(row.name) for row in parties))
    is_below = last > parties[-1] and len(parties) > 2 and is_ranking(parties)
    place = is_below * (shortest > 4) * (1 + (last.votes == votes_of(parties) or len(parties) > 4))
    signs = 2 * _is_bare(last, parties) + is_wordy + place + _is_turned(reading)
    return signs if votes_of(parties) >= 100 else 0


def _is_turned(reading: Reading) -> bool:
    """A table of districts nearly always has columns that are no parties."""
    return bool(reading.table and reading.table.layout.transposed and reading.options.district)


def _is_bare(row: Party, others: list[Party]) -> bool:
    """Whether it lacks figures that the others all have, such as seats."""
    own, *theirs = (sum(cell[-1:].isdigit() for cell in r.cells) for r in (row, *others))
    return own < sorted(theirs)[len(theirs) // 2]


def _ask(ways: list[list[Party]], about: Party, sign: str, reading: Reading) -> None:
    """Offer to leave out each of these sets of rows, or none."""
    excluded, kept = reading.options.exclude, reading.options.keep_lines or ()
    if about.line in kept or excluded in ([], ()):
        return
    choices = []
    for way in dict.fromkeys(map(tuple, filter(None, ways))):
        names = [row.name for row in way]
        keep = {} if about in way else {"keep_lines": [*kept, about.line]}
        label = f"Leave out {listed(map(quoted, names))}"
        choices.append(choice(label, exclude=[*(excluded or ()), *names], **keep))
    lines = {*kept, *(row.line for way in ways for row in way)}
    raise InputError(
        f"{quoted(about.name)} {sign}. Say which rows are no parties.",
        line=reading.locate(about.line, None)[0],
        choices=[*choices, choice("They are all parties", keep_lines=sorted(lines))],
    )
