"""The seats that a tie settled, told apart by whether it decided who is elected."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

from seatwise.counting.outcomes import WORK_TO_LIST_OUTCOMES, WORK_TO_SORT_TIES, TieSearch
from seatwise.counting.plan import Plan
from seatwise.counting.rounds import Round, Settlement, means
from seatwise.model.notices import Notice
from seatwise.model.records import unpacks_into
from seatwise.model.wording import listed

_MOST_OUTCOMES = 10_000
_MOST_NOTICES = 3


@unpacks_into(5)
class TiedSeat(NamedTuple):
    """`decides` is whether it changes who is elected, or None if a work limit left that open."""

    seat: int
    candidates: tuple[str, ...]
    winner: str
    settled_by: Settlement
    decides: bool | None
    unsupported: tuple[str, ...] = ()  # those of the candidates whom nobody supports

    @property
    def how(self) -> str:
        return f"by {means(self.settled_by, self.winner, self.unsupported)}"

    @property
    def sentence(self) -> str:
        effect = {
            True: "decides who is elected",
            False: "affects only the order",
            None: "may decide who is elected",
        }[self.decides]
        return (
            f"A tie for seat {self.seat} between {listed(self.candidates)} {effect}. "
            f"It went to {self.winner} {self.how}."
        )

    def to_dict(self) -> dict[str, object]:
        names = {"candidates": list(self.candidates), "unsupported": list(self.unsupported)}
        return self._asdict() | names | {"sentence": self.sentence}


class Outcomes(NamedTuple):
    committees: tuple[tuple[str, ...], ...]
    complete: bool


def tied_seats(plan: Plan, rounds: Sequence[Round]) -> Iterator[TiedSeat]:
    seats, names = plan.rules.seats, plan.cast.candidates
    winners = [plan.index[record.elected] for record in rounds]
    elected = set(winners[:seats])
    contested = seats < len(plan.rules.running)

    search = cache(lambda: TieSearch(plan, WORK_TO_SORT_TIES))
    for record in rounds:
        tied = sorted(plan.index[name] for name in (record.elected, *record.rivals))
        decides: bool | None = False
        if len(tied) > 1 and contested and record.seat <= seats:
            earlier = winners[: record.seat - 1]
            decides = not elected.issuperset(tied) or search().decides(earlier, tied, elected)
        # The order among those with no support is not worth a word, unless it elects one.
        if record.tied_with or decides is not False or record.settled_by == "record":
            among = tuple(names[x] for x in tied)
            unsupported = plan.unsupported_among(tied)
            yield TiedSeat(
                record.seat, among, record.elected, record.settled_by, decides, unsupported
            )


def all_outcomes(plan: Plan, elected: Sequence[str]) -> Outcomes:
    """Every set of winners that some breaking of ties gives, with the count's own first."""
    own = sorted(map(plan.index.__getitem__, elected))
    if len(own) == len(plan.rules.running):
        return listed_outcomes(plan, own, ())
    found, complete = TieSearch(plan, WORK_TO_LIST_OUTCOMES).committees(own)
    outcomes = listed_outcomes(plan, own, found)
    return outcomes._replace(complete=complete and outcomes.complete)


def listed_outcomes(plan: Plan, own: list[int], found: Iterable[list[int]]) -> Outcomes:
    others = list(islice((each for each in found if each != own), _MOST_OUTCOMES))
    committees = [own, *sorted(others[: _MOST_OUTCOMES - 1])]
    named = tuple(tuple(plan.cast.candidates[x] for x in each) for each in committees)
    return Outcomes(named, len(others) < _MOST_OUTCOMES)


def tie_notices(
    ties: Sequence[TiedSeat], *, has_seats: bool, advise: bool = True
) -> Iterator[Notice]:
    weighty = [tie for tie in ties if tie.decides is not False]
    for tie in weighty[:_MOST_NOTICES]:
        yield Notice("deciding tie", tie.sentence + _cure(tie) * advise)
    if more := weighty[_MOST_NOTICES:]:
        yield Notice("deciding tie", f"{_tie_for(more)} can also change who is elected.")
    slight = [tie for tie in ties if tie.decides is False]
    effect = " affects only the order, not who is elected. It" * has_seats
    for how in dict.fromkeys(tie.how for tie in slight):
        alike = [tie for tie in slight if tie.how == how]
        yield Notice("tie", f"{_tie_for(alike)}{effect} was broken {how}.")


def _cure(tie: TiedSeat) -> str:
    if tie.settled_by != "index":
        return ""
    if tie.winner in tie.unsupported:  # no lot is drawn among those
        return " Record the meeting's decision."
    return " Draw lots, or record the meeting's decision."


def _tie_for(ties: Sequence[TiedSeat]) -> str:
    return f"A tie for seat{'s' * (len(ties) > 1)} {listed([str(tie.seat) for tie in ties])}"
