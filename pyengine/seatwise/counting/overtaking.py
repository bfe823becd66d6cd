"""Why a candidate lost with more votes than a winner, in one sentence with its figures."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache, cached_property
from itertools import repeat
from typing import NamedTuple

from seatwise.counting.arithmetic.profile import Profile
from seatwise.counting.eligibility import Eligibility
from seatwise.counting.plan import Plan
from seatwise.counting.rounds import Round
from seatwise.counting.tally import Tally
from seatwise.counting.votes import shown_votes, unit_of
from seatwise.model.wording import figure, listed

_MOST_NAMED = 3
_LONGEST_REPEATED = 30  # a name of more letters is said once in a sentence
_WEIGHED = "the method weighs their support differently, as the working shows"


class Overtaken(NamedTuple):
    candidate: str
    winner: str
    sentence: str


def find_overtaken(plan: Plan, rounds: Sequence[Round]) -> Iterator[Overtaken]:
    """Set each such loser against the winner with the fewest votes, sparing a sitting member."""
    votes, index = shown_votes(plan), plan.index
    by_votes = sorted(rounds, key=lambda record: (record.seated, votes[record.elected]))
    elected = {record.elected for record in rounds}
    reasons = _Reasons(plan)
    excused: list[Round] = []  # that a member is sitting need be said only once
    for name in sorted(votes.keys() - elected, key=lambda name: (-votes[name], index[name])):
        record = next((each for each in by_votes if votes[each.elected] < votes[name]), None)
        if record is None:
            break
        winner = record.elected
        before = rounds[: record.seat - 1] if plan.method.ordered else rounds
        earlier = [index[each.elected] for each in before if each is not record]
        if record.seated:
            if record in excused:
                continue
            excused.append(record)
            why = f"{winner} holds a seat as a sitting member"
        elif reason := _barred(plan, record, earlier, name):
            why = f"was passed over, as {reason}"
        elif not plan.method.ordered and name in record.rivals:
            why = "lost a tie for the seat"
        else:
            why = reasons.clause(index[name], index[winner], earlier)
            why += ", and it then lost a tie for the seat" * (name in record.rivals)
        score = f"{figure(votes[name])} to {figure(votes[winner])}"
        sentence = f"{name} has more {unit_of(plan.cast)} than {winner} ({score}), but {why}."
        yield Overtaken(name, winner, sentence)


def _barred(plan: Plan, record: Round, earlier: Sequence[int], name: str) -> str | None:
    if plan.method.ordered:
        return next((each.reason for each in record.passed_over if name in each.candidates), None)
    bars = Eligibility(plan, earlier).bars
    return next((bar.reason for bar in bars if plan.index[name] in bar.candidates), None)


class _Reasons:
    """Why the method itself put a winner ahead of a loser with more votes."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._help: dict[int, _Help] = {}

    def clause(self, loser: int, winner: int, earlier: Sequence[int]) -> str:
        plan = self._plan
        counted = plan.setup.profile.whole_totals
        if counted[loser] <= counted[winner]:
            return _WEIGHED
        if plan.method.overtaken_as:
            return plan.method.overtaken_as
        if not self._led_at_first(loser, winner):
            return _WEIGHED
        if winner not in self._help:
            self._help[winner] = _Help(Profile.of(plan.cast), earlier)
        return self._help[winner].clause(loser, winner)

    def _led_at_first(self, loser: int, winner: int) -> bool:
        """Other winners can be the reason only if the loser led while there were none."""
        tally = self._at_first
        if not self._plan.setup.profile.whole_totals[winner] or not tally.can_win(winner):
            return True
        if tally.estimate(loser).low > tally.estimate(winner).high:
            return True
        return tally.value(loser).compare(tally.value(winner)) > 0

    @cached_property
    def _at_first(self) -> Tally:
        return self._plan.start()


class _Share(NamedTuple):
    """Of a candidate's support: the part from voters who scored a winner at least as high."""

    helped: Fraction
    total: Fraction
    by_winner: Counter[int]

    @property
    def part(self) -> Fraction:
        return self.helped / (self.total or 1)


class _Help:
    """How far candidates' voters had already been served by some `winners`."""

    def __init__(self, profile: Profile, winners: Sequence[int]) -> None:
        self._profile, self._names = profile, profile.election.candidates
        self._given: list[tuple[tuple[int, int], ...]] = [()] * len(profile.weights)
        for x in winners:
            # Ballots that gave the winners the same share one record, or millions would not fit.
            extended = cache(lambda earlier, level, x=x: (*earlier, (x, level)))
            for k, level in self._marks(x):
                self._given[k] = extended(self._given[k], level)
        self._shares: dict[int, _Share] = {}

    def clause(self, loser: int, winner: int) -> str:
        lost, won = self._share(loser), self._share(winner)
        if not lost.helped:
            return _WEIGHED
        its, rivals = self._whose(loser, "its"), self._whose(winner, "the other's")
        helped = f"already helped elect {self._whom(lost)}"
        if self._profile.election.levels is None:
            some = "all" if lost.helped == lost.total > 1 else figure(lost.helped)
            clause = f"{some} of {its} {figure(lost.total)} voters {helped}"
            against = figure(won.helped) if won.helped else "none"
        else:
            clause = f"{float(lost.part):.0%} of {its} support is from voters who {helped} "
            clause += "with a score at least as high"
            against = f"{float(won.part):.0%}"
        if lost.part > won.part:
            return f"{clause}, against {against} of {rivals}"
        held, rivals_held = map(self._winners_each, (lost, won))
        if held > rivals_held:
            return (
                f"{clause}: {held:g} winners each on average, against {rivals_held:g} for {rivals}"
            )
        return clause

    def _whose(self, x: int, pronoun: str) -> str:
        return pronoun if len(self._names[x]) > _LONGEST_REPEATED else f"{self._names[x]}'s"

    def _whom(self, share: _Share) -> str:
        whom = [self._names[x] for x, _ in share.by_winner.most_common()]
        if len(whom) > _MOST_NAMED:
            whom[_MOST_NAMED - 1 :] = ["another winner"]
        if len(whom) > 1 and max(map(len, whom)) > _LONGEST_REPEATED:
            return "another winner"
        return listed(whom, conjunction="or")

    def _winners_each(self, share: _Share) -> float:
        return round(float(self._profile.votes(share.by_winner.total()) / (share.total or 1)), 2)

    def _share(self, x: int) -> _Share:
        if x not in self._shares:
            profile, helped = self._profile, 0
            by_winner: Counter[int] = Counter()
            for k, level in self._marks(x):
                served = [y for y, its_level in self._given[k] if its_level >= level]
                helped += profile.weights[k] * level * bool(served)
                for y in served:
                    by_winner[y] += profile.weights[k] * level
            self._shares[x] = _Share(profile.votes(helped), profile.totals[x], by_winner)
        return self._shares[x]

    def _marks(self, x: int) -> Iterator[tuple[int, int]]:
        ballots, levels, _ = self._profile.screen.column(x)
        return zip(ballots, repeat(1) if levels is None else levels, strict=False)
