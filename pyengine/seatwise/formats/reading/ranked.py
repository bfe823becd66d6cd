"""Ranked ballots are neither approvals nor scores. On request, each voter's top k are approved."""

from collections.abc import Iterable, Sequence

from seatwise.errors import Choice, InputError
from seatwise.formats.problems import BadBallot, choice
from seatwise.formats.reading.state import Reading


def top_k(reading: Reading, sign: str, *others: Choice, line: int | None = None) -> int:
    """How many places to approve. If the user has not said, ask; `sign` is what shows ranks."""
    places = reading.options.top_k
    if places is None:
        offers = [choice(f"Approve each voter's top {k}", top_k=k) for k in (1, 2, 3)]
        raise InputError(
            f"{sign} Ranked ballots are not approval or score ballots. "
            "To count them, choose how many of each voter's top choices to approve (top k).",
            line=line,
            choices=[*offers, *others],
        )
    reading.warn(
        f"The ballots are ranked. Each voter's top {places} count as approved, with any that tie "
        "for the last of those places, unless they share the bottom of a full ranking."
    )
    return places


def approved(ranking: Iterable[Sequence[int]], places: int, candidates: int = 0) -> list[int]:
    """The top of a ranking, given as groups of tied candidates from best to worst."""
    groups = [group for group in ranking if group]
    everyone = [candidate for group in groups for candidate in group]
    if len(set(everyone)) < len(everyone):
        raise BadBallot("a candidate is ranked twice. Keep one of the places.")
    chosen: list[int] = []
    for group in groups:
        size = len(chosen) + len(group)
        if len(chosen) >= places or (chosen and size > places and size == candidates):
            break
        chosen += group
    return chosen


def by_rank(ranks: Iterable[tuple[int, object]]) -> list[list[int]]:
    """Group (candidate, rank number) pairs, lowest number first."""
    groups: dict[object, list[int]] = {}
    for candidate, rank in ranks:
        groups.setdefault(rank, []).append(candidate)
    return [groups[rank] for rank in sorted(groups)]  # type: ignore[type-var]


def look_like_ranks(rows: Iterable[Sequence[object]]) -> bool:
    """Whether nearly every row holds 1, 2, … k once each, and otherwise only blanks or zeros."""
    filled = [numbers for row in rows if (numbers := [value for value in row if value])]
    ranking = [row for row in filled if set(row) == set(range(1, len(row) + 1))]
    long = sum(len(row) > 2 for row in ranking)  # seldom by chance, so more slips are allowed
    is_nearly_all = 10 * len(ranking) >= 9 * len(filled) or 3 * long > max(2 * len(filled), 9)
    return is_nearly_all and sum(len(row) > 1 for row in ranking) >= 2


def places_in_numbers(
    reading: Reading, rows: Iterable[Sequence[object]], is_hinted: bool = False
) -> int | None:
    """The top k if a table's numbers are ranks, None if they are scores; ask if either may be."""
    options = reading.options
    is_open = options.ranked is None and reading.high is None
    if options.top_k or options.ranked or (is_open and (is_hinted or look_like_ranks(rows))):
        return top_k(
            reading,
            "The ballots number the candidates 1, 2, 3 and so on, which looks like ranks.",
            choice("They are scores: higher is better", ranked=False),
        )
    return None


def top_of_row(ranks: Sequence[object], places: int) -> list[int]:
    """The top of a row that holds each candidate's rank; a blank or 0 is unranked."""
    ranking = by_rank((candidate, rank) for candidate, rank in enumerate(ranks) if rank)
    return approved(ranking, places, len(ranks))
