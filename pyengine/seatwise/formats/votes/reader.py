"""Reading party votes, without their totals, into one figure for each name."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from seatwise.errors import InputError
from seatwise.formats import limits
from seatwise.formats.options import checked_options
from seatwise.formats.problems import BadBallot, NoBallot, at_line, choice, listed, quoted
from seatwise.formats.reading.state import Reading
from seatwise.formats.reading.trials import with_tried_cures
from seatwise.formats.reading.uncounted import list_uncounted
from seatwise.formats.text.numerals import Numerals
from seatwise.formats.text.source import Data, Fetch, PathName, file_fetcher, text_of
from seatwise.formats.votes import labels
from seatwise.formats.votes.entries import find_entries
from seatwise.formats.votes.lists import Entry, Party
from seatwise.formats.votes.summaries import find_summaries
from seatwise.model.account import Note, guesses_to_dicts
from seatwise.model.names import fold, tidy
from seatwise.model.wording import counted
from seatwise.numbers.rationals import Rational, decimal_text, fraction_text, simplest

_OPTIONS = (
    "encoding sheet delimiter decimal header_row totals skip_bad "
    "name_column votes_column district exclude transpose columns skip_lines keep_lines cells rename"
)


@dataclass(frozen=True)
class PartyVotes:
    """Each party's votes, in the order given, and the account of how they were read."""

    votes: dict[str, Rational]
    notes: tuple[Note, ...] = ()

    @property
    def notices(self) -> tuple[str, ...]:
        return tuple(note.text for note in self.notes if note.is_notice)

    def lines(self) -> list[str]:
        return [f"Read as party votes: {votes_outcome(self)}.", *(note.text for note in self.notes)]

    def to_dict(self) -> dict[str, object]:
        return {
            "votes": {name: fraction_text(votes) for name, votes in self.votes.items()},
            "lines": self.lines(),
            "notices": list(self.notices),
            "guesses": guesses_to_dicts(self.notes),
        }


def parse_votes(data: Data, **options: object) -> PartyVotes:
    """Read party votes from text or a file's bytes. Bad or ambiguous input raises `InputError`."""
    return _fetched(lambda: data, options)


def read_votes(path: PathName, **options: object) -> PartyVotes:
    """Read party votes from a file, as `parse_votes` does."""
    return _fetched(file_fetcher(path), options)


def _fetched(fetch: Fetch, options: Mapping[str, object]) -> PartyVotes:
    reading = Reading(checked_options(options))
    return with_tried_cures(read_party_votes, fetch, reading, votes_outcome)


def votes_outcome(found: PartyVotes) -> str:
    total = counted(simplest(sum(found.votes.values())), "vote")
    return f"{total} for {counted(len(found.votes), 'list')}"


def read_party_votes(fetch: Fetch, reading: Reading) -> PartyVotes:
    if idle := [name for name in reading.options.given() if name not in _OPTIONS.split()]:
        reading.warn(f"These options do not apply to party votes: {', '.join(idle)}.")
    text, is_sheet = text_of(fetch(), reading)
    entries = find_entries(text, "\t" if is_sheet else reading.options.delimiter, reading)
    rows = _added_up(entries, reading)
    parties = _parties_among(rows, reading)
    if not parties:
        raise InputError("There are no votes. Give a party on each line, such as “Red: 1200”.")
    if reading.table:
        for row in set(rows) - set(parties):
            reading.table.layout.skipped[row.line] = "no party"
    votes = _by_name(parties, reading)
    list_uncounted(reading)
    return PartyVotes(votes, tuple(reading.notes))


def _added_up(entries: list[Entry], reading: Reading) -> list[Party]:
    figures = [re.sub(r"(?i)\s*+(%|votes?)$", "", entry.votes.strip()[:500]) for entry in entries]
    are_shares = 2 * sum("%" in entry.votes for entry in entries) > len(entries)
    usual = ".," if are_shares else ""
    decimal = reading.options.decimal
    numerals = Numerals(decimal, reading.notes, lambda: figures, grouping=".,", usual=usual)
    parties: dict[object, Party] = {}
    for at, (entry, figure) in enumerate(zip(entries, figures, strict=True)):
        try:
            votes = _votes(entry, figure, numerals, are_shares=are_shares)
        except BadBallot as problem:
            problem.column = entry.column
            reading.reject(entry.line, f"{entry.name} {entry.votes}", problem)
            continue
        key = entry.key or (at,)
        party = parties.get(key, Party(entry.line, tidy(entry.name), 0, entry.cells))
        parties[key] = party._replace(votes=simplest(party.votes + votes))
        reading.allow_fractions([votes])
        limits.check_candidates(len(parties))
    return list(parties.values())


def _votes(entry: Entry, figure: str, numerals: Numerals, *, are_shares: bool) -> Rational:
    if not any(map(str.isnumeric, figure)):
        raise NoBallot(f"{quoted(entry.name)} has no votes. Write it as in “Red: 1200”.")
    if are_shares != ("%" in entry.votes) and figure != "0":
        raise NoBallot("percentages and counts are mixed. Use one or the other.")
    votes = numerals.read(figure)
    if votes < 0:
        raise BadBallot(f"{quoted(entry.name)} has {figure} votes. They cannot be negative.")
    return votes


def _parties_among(rows: list[Party], reading: Reading) -> list[Party]:
    """Leave out the rows that the options, their labels or their arithmetic show to be none."""
    options = reading.options
    present = {fold(row.name) for row in rows}
    if unknown := [name for name in options.exclude or () if fold(name) not in present]:
        raise InputError(
            f"There is no party {quoted(unknown[0])} to leave out. Check its spelling."
        )
    excluded = set(map(fold, options.exclude or ()))
    known = {row for row in rows if fold(row.name) in excluded}
    every, rows = rows, [row for row in rows if row not in known]
    open_rows = [row for row in rows if row.line not in (options.keep_lines or ()) and rows[1:]]
    totals = [row for row in open_rows if labels.is_total(row.name) and options.totals is not False]
    totals = totals or (open_rows[-1:] if options.totals else [])
    others = [row for row in open_rows if labels.is_no_party(row.name) and row not in totals]
    if options.totals is not False:
        found = find_summaries(every, {*known, *totals, *others}, reading)
        others += filter(open_rows.__contains__, found)
    if options.exclude is not None and not options.exclude:
        others = [row for row in others if not row.name]
    known = {*totals, *others}
    parties = [row for row in rows if row not in known]
    _tell_left_out(totals, sorted(others), sum(party.votes for party in parties), reading)
    return parties


def _tell_left_out(
    totals: list[Party], others: list[Party], votes: Rational, reading: Reading
) -> None:
    with_invalid = votes + sum(row.votes for row in others if row.votes < votes)
    for total in totals:
        text = f"{quoted(total.name or 'The last row')} is a total and not a party."
        if total.votes not in (votes, with_invalid, *(row.votes for row in others)):
            text += (
                f" It says {decimal_text(total.votes)}, but the parties have {decimal_text(votes)}."
            )
        reading.warn(text, choice("It is a party", totals=False))
    if others:
        names = listed(quoted(row.name or f"line {row.line}") for row in others)
        cure = choice("Count every row as a party", exclude=[])
        reading.warn(f"Left out, as not being parties: {names}.", cure)


def _by_name(parties: list[Party], reading: Reading) -> dict[str, Rational]:
    votes = {}
    for party in parties:
        if labels.is_several_parties(party.name):
            reading.warn(f"{quoted(party.name)} was read as one party, and can win seats as one.")
        if party.name in reading.roster:
            reading.warn(
                f"{quoted(party.name)} is listed again on line {party.line}, and was kept apart. "
                "If it is one party, add up its votes."
            )
        try:
            index = reading.roster.declare(party.name, f"line {party.line}")
        except BadBallot as problem:
            raise at_line(party.line, problem) from None
        votes[reading.roster.names[index]] = party.votes
    return votes
