"""Every way of breaking a count's ties: who could be elected, and which ties decide that.

Twins are interchangeable, so the search takes them in one order only. Its outcomes are thus
patterns, each of which stands for every committee that has as many from each family of twins.
"""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence, Set
from functools import cache
from itertools import combinations

from seatwise.counting.plan import Plan
from seatwise.counting.seats import Loop

Pattern = frozenset[tuple[Hashable, int]]

# In rough units of a microsecond. Work is estimated and not timed, so that answers are repeatable.
WORK_TO_SORT_TIES = 300_000
WORK_TO_LIST_OUTCOMES = 10_000_000
_WORK_PER_SEAT = 150
_FEWEST_RECOUNTS = 4
_DEEPEST = 150  # ties within ties: Python's stack is short


class _OutOfWork(Exception):
    pass


class TieSearch:
    def __init__(self, plan: Plan, work: int) -> None:
        self._plan, self._seats = plan, plan.rules.seats
        profile = plan.setup.profile
        share_elected = self._seats / len(profile.totals)
        recount = int(profile.marks * (1 + share_elected)) + _WORK_PER_SEAT * self._seats
        self._recounts_left = max(_FEWEST_RECOUNTS, work // (recount + 20 * len(profile.totals)))
        self._families: dict[Hashable, list[int]] = {}
        for x in plan.rules.running:
            self._families.setdefault(plan.family(x), []).append(x)
        self._known: dict[Hashable, frozenset[Pattern]] = {}
        self._found: dict[Pattern, None] = {}
        self._supporters = cache(lambda x: frozenset(profile.screen.column(x).ballots))
        self._commutes = not plan.supported or plan.start().commutes

    def decides(self, earlier: list[int], tied: Sequence[int], elected: Set[int]) -> bool | None:
        """Whether the choice among `tied` changes who can be elected, or who is once the later
        ties go as the count breaks them. None if work ran out.
        """
        whole = {(family, len(self._families[family])) for family in map(self._plan.family, tied)}
        try:
            first, *others = (self._patterns([*earlier, x]) for x in self._one_of_each(tied))
            if any(other != first for other in others) or not all(whole <= each for each in first):
                return True
            if len(first) == 1 and not self._plan.rules.tie_winners:
                return False
            return any(self._as_counted([*earlier, x]) != elected for x in tied)
        except _OutOfWork:
            return None

    def _as_counted(self, winners: list[int]) -> set[int]:
        self._spend_a_recount()
        loop, recorded = Loop(self._plan, winners), self._plan.rules.tie_winners
        for seat in range(len(winners) + 1, self._seats + 1):
            loop.elect(loop.decide(recorded.get(seat)).winners[0])
        return set(loop.winners)

    def _spend_a_recount(self) -> None:
        if not self._recounts_left:
            raise _OutOfWork
        self._recounts_left -= 1

    def committees(self, winners: Sequence[int]) -> tuple[Iterator[list[int]], bool]:
        """Those found, beginning with any like `winners`, and whether they are all."""
        self._found[self._pattern(winners)] = None
        try:
            self._patterns([])
            complete = True
        except _OutOfWork:
            complete = False
        return (each for pattern in self._found for each in self._expanded(pattern)), complete

    def _patterns(self, winners: list[int], depth: int = 0) -> frozenset[Pattern]:
        key = self.key(winners)
        if key not in self._known:
            if depth > _DEEPEST:
                raise _OutOfWork
            self._spend_a_recount()
            winners, choices = self._to_next_tie(winners)
            later = (self._patterns([*winners, x], depth + 1) for x in choices)
            self._known[key] = frozenset().union(*later) or frozenset([self._pattern(winners)])
            self._found |= dict.fromkeys(self._known[key])
        return self._known[key]

    def _to_next_tie(self, winners: list[int]) -> tuple[list[int], list[int]]:
        if len(winners) == self._seats:
            return winners, []
        loop = Loop(self._plan, winners)
        while len(loop.winners) < self._seats:
            choices = self._one_of_each(loop.decide().possible)
            if len(choices) > 1:
                return loop.winners, choices
            loop.elect(choices[0])
        return loop.winners, []

    def key(self, winners: Sequence[int]) -> Hashable:
        """Equal for counts that stand alike. Winners with no voter in common always commute."""
        if self._commutes:
            return self._pattern(winners)
        voters = self._supporters
        return frozenset(
            (x, frozenset(y for y in winners[:i] if not voters(x).isdisjoint(voters(y))))
            for i, x in enumerate(winners)
        )

    def _one_of_each(self, candidates: Sequence[int]) -> list[int]:
        return list({self._plan.family(x): x for x in sorted(candidates, reverse=True)}.values())

    def _pattern(self, winners: Sequence[int]) -> Pattern:
        return frozenset(Counter(map(self._plan.family, winners)).items())

    def _expanded(self, pattern: Pattern) -> Iterator[list[int]]:
        return choosing(sorted((self._families[family], n) for family, n in pattern))


def choosing(families: list[tuple[list[int], int]]) -> Iterator[list[int]]:
    """Like `product` of `combinations`, which would list each factor in full before it began."""
    sure = [x for members, n in families if n == len(members) for x in members]
    parts = [(members, n) for members, n in families if n < len(members)]
    stack = [iter([sure])]
    while stack:
        partial = next(stack[-1], None)
        if partial is None:
            stack.pop()
        elif len(stack) > len(parts):
            yield sorted(partial)
        else:
            stack.append(map(partial.__add__, map(list, combinations(*parts[len(stack) - 1]))))
