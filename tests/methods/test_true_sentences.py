"""What a count says of its ties, its losers and its runners-up is true, under every method."""

import re
from fractions import Fraction
from random import Random

import pytest

from seatwise import InputError, audit, minutes, order, parse
from seatwise.methods.catalogue import METHODS
from seatwise.methods.order import count_by

NAMES = "ABCDEF"
ROUNDS = 20


def typed(text):
    return parse(text.replace(" / ", "\n"))


def test_sitting_members_are_all_charged_before_equal_shares_hands_over():
    election = typed("candidates: A, B, C, D / 6: / 1: A, C / 4: B, C, D")
    assert order(election, "equal-shares", seats=3, seated=["D", "A"]).elected == ("D", "A", "C")


def test_phragmens_reserves_follow_the_loads_that_a_bound_left():
    election = typed("12: A, B, F / 14: F / 4: A, B / 19: D, G / 14: E, F, G")
    bound = order(election, "seq-phragmen", seats=1, groups=[{"members": ["E"], "at_least": 1}])
    with_reserves = count_by(election, bound.options, places=6)
    assert with_reserves.order == order(election, "seq-phragmen", seated=["E"]).order


@pytest.mark.parametrize("seed", [None, 1])
@pytest.mark.parametrize("method", ["cc", "seqcc"])
def test_a_tie_that_went_against_no_support_says_so(method, seed):
    result = order(typed("candidates: C, A, B / 3: A, B"), method, seats=2, seed=seed)
    assert result.ties[-1].settled_by == "support"
    assert "by the rule that a candidate with no support comes last" in minutes(result)


def test_a_tie_decides_if_the_later_ties_then_go_another_way():
    election = typed("candidates: A, B, C, D, E, F / 1: A, B, C, F / 2: A, F / 1: B, E")
    assert order(election, "seq-phragmen", seats=4).ties[0].decides is True


@pytest.mark.parametrize(
    ("method", "ballots", "options", "why"),
    [
        ("sav", "6: A, B, C, D / 3: A / 2: E", {}, "divided their votes among more candidates."),
        ("revseqpav", "6: A, B, C, D / 3: A / 4: E", {}, "divided among more candidates."),
        ("minimaxav", "9: A, B / 1: C, D", {}, "however few voters cast it."),
        ("top", "4: A=5, B=3 / 2: E=5", {"transform": "square"}, "as the working shows."),
    ],
)
def test_a_method_that_ignores_the_winners_gives_its_own_reason(method, ballots, options, why):
    assert order(typed(ballots), method, seats=2, **options).overtaken[0].sentence.endswith(why)


def test_one_whom_a_bound_seats_is_not_said_to_be_last():
    groups = [{"members": ["C"], "at_least": 1}]
    result = order(typed("candidates: A, B, C / 3: A / 2: B"), seats=2, groups=groups)
    assert result.notices == ("Nobody supports C.",)


@pytest.mark.parametrize("method", ["top", "seq-phragmen", "individual-pareto"])
def test_the_runner_up_is_found_beyond_the_reach_of_floats(method):
    n = 10**19
    explanation = order(typed(f"{2 * n}: A / {n}: B / {n + 1}: C"), method).explain(1)
    assert "next comes C" in explanation.sentence
    assert list(explanation.duels) in ([], ["C", "B"])


def test_no_group_is_said_to_claim_more_seats_than_there_are():
    (prefix,) = audit(typed("3: A / 2: B / 5: A, C"), seats=1, every_prefix=True).prefixes
    worst = prefix.worst_served
    assert (worst.candidate, worst.voters, worst.needed, worst.seats_owed) == ("B", 2, 10, 1)


def counts(method, rounds):
    """Small counts that are rich in ties and in candidates with no support, under random rules."""
    random = Random(method)
    for _ in range(rounds):
        names = list(NAMES[: random.randint(3, 6)])
        top, base = random.choice([1, 1, 1, 3]), random.choice([0, 0, 0, 10**19])
        lines = [
            f"{base + random.randint(1, 3)}: "
            + ", ".join(
                f"{name}={random.randint(1, top)}"
                for name in random.sample(names, random.randint(1, len(names) - 1))
            )
            for _ in range(random.randint(1, 4))
        ]
        election = parse("\n".join([f"candidates: {', '.join(names)}", f"scale: 0-{top}", *lines]))
        bound = random.choice(["at_least", "at_most"])
        rules = {
            "seed": random.randrange(99),
            "seated": random.sample(names, random.randint(1, 2)),
            "groups": [{"members": random.sample(names, 2), bound: 1}],
            "undominated": METHODS[method].ordered,
            "transform": "square",
        }
        options = {name: rule for name, rule in rules.items() if random.random() < 0.25}
        options |= {"method": method, "seats": random.randint(2, len(names) - 1)}
        try:
            result = order(election, **options)
            if result.ties and random.random() < 0.3:
                tie = random.choice(result.ties)
                options["tie_winners"] = {tie.seat: random.choice(tie.candidates)}
                result = order(election, **options)
        except InputError as error:
            if not re.search("sitting|minimum|maximum", str(error)):
                raise
        else:
            yield result, options


def check_ties(result, options):
    method = METHODS[result.method]
    # These break ties among leaders or losers, so the winner need not be the first of the tied.
    is_indirect = method.pareto or not (method.ordered or result.committee.measure)
    for tie in result.ties:
        supported = [name for name in tie.candidates if result.totals[name]]
        if "no support comes last" in tie.sentence:
            assert supported == [tie.winner]
        elif "by lot" in tie.sentence:
            assert "seed" in options
            assert len(supported) > 1
            assert len(supported) == len(tie.candidates) or "with support" in tie.sentence
        elif "are listed" in tie.sentence and not is_indirect:
            among = supported if "with support" in tie.sentence else tie.candidates
            assert among[0] == tie.winner
            assert len(among) > 1
        for name in tie.candidates if "affects only the order" in tie.sentence else ():
            recorded = options.get("tie_winners", {}) | {tie.seat: name}
            try:
                other = order(result.election, **options | {"tie_winners": recorded})
            except InputError:
                assert max(recorded) > tie.seat  # a later record no longer meets its tie
            else:
                assert set(other.elected) == set(result.elected)


def check_last_places(result):
    unelected = [name for name in result.totals if name not in result.elected]
    for name in result.elected:
        later = [*result.elected[result.elected.index(name) :], *unelected]
        said = [result.rounds[result.order.index(name)].sentence]
        said += [notice for notice in result.notices if name in notice.partition(":")[2]]
        if "placed last" in " ".join(said).lower():
            assert not any(result.totals[other] for other in later)


def check_reasons(result, options):
    """Where other winners are the reason, the loser does at least as well without them."""
    for loser, winner, sentence in result.overtaken:
        if "helped elect" in sentence:
            assert result.method not in ("top", "sav", "minimaxav", "lexminimaxav")
            plain = {name: options[name] for name in ("transform",) if name in options}
            first = order(result.election, result.method, seats=1, **plain)
            values = list(first.explain(1).values)
            if result.ordered and winner in values and loser in values:
                assert values.index(loser) < values.index(winner) or first.ties
        elif "divided" in sentence and result.election.levels is None:
            ballots = list(result.election.ballots())
            shares = {
                name: sum(Fraction(w, len(marks)) for w, marks in ballots if name in marks)
                for name in (loser, winner)
            }
            assert result.method != "sav" or shares[loser] <= shares[winner]


def check_runners_up(result):
    for record in result.rounds:
        explanation = result.explain(record.seat)
        values = [(v.per_epsilon, v.exact) for v in explanation.values.values() if v.rational]
        committee = result.committee
        lower_is_better = committee.lower_is_better if committee else "lowest" in record.sentence
        assert values[1:] == sorted(values[1:], reverse=not lower_is_better)
        if result.ordered and values:
            assert values[0] == (min if lower_is_better else max)(values)


@pytest.mark.parametrize("method", METHODS)
def test_every_sentence_is_borne_out(method):
    for result, options in counts(method, ROUNDS):
        check_ties(result, options)
        check_last_places(result)
        check_reasons(result, options)
        check_runners_up(result)
