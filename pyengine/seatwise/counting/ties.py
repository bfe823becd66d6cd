"""The seats that a tie settled, told apart by whether it decided who is elected."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

from seatwise.counting.outcomes import WORK_TO_LIST_OUTCOMES, WORK_TO_SORT_TIES, TieSearch
from seatwise.counting.plan import Plan
from seatwise.counting.rounds import Round, Settlement
from seatwise.model.notices import Notice
from seatwise.model.wording import listed

_MOST_OUTCOMES = 10_000
_MOST_NOTICES = 3
_SETTLED_BY = {
    "index": "the order in which the candidates are listed",
    "lot": "lot",
    "record": "the recorded decision",
}


class TiedSeat(NamedTuple):
    """`decides` is whether it changes who is elected, or None if a work limit left that open."""

    seat: int
    candidates: tuple[str, ...]
    winner: str
    settled_by: Settlement
    decides: bool | None

    @property
    def how(self) -> str:
        return f"by {_SETTLED_BY[self.settled_by]}"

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
        return self._asdict() | {"candidates": list(self.candidates), "sentence": self.sentence}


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
            decides = not elected.issuperset(tied) or search().decides(earlier, tied)
        # The order among those with no support is not worth a word, unless it elects one.
        if record.tied_with or decides is not False or record.settled_by == "record":
            among = tuple(names[x] for x in tied)
            yield TiedSeat(record.seat, among, record.elected, record.settled_by, decides)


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
        cure = " Draw lots, or record the meeting's decision." * (tie.settled_by == "index")
        yield Notice("deciding tie", tie.sentence + cure * advise)
    if more := weighty[_MOST_NOTICES:]:
        yield Notice("deciding tie", f"{_tie_for(more)} can also change who is elected.")
    for settlement, how in _SETTLED_BY.items():
        if slight := [t for t in ties if t.decides is False and t.settled_by == settlement]:
            effect = " affects only the order, not who is elected. It" * has_seats
            yield Notice("tie", f"{_tie_for(slight)}{effect} was broken by {how}.")


def _tie_for(ties: Sequence[TiedSeat]) -> str:
    return f"A tie for seat{'s' * (len(ties) > 1)} {listed([str(tie.seat) for tie in ties])}"
