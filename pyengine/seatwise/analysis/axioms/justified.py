"""JR and EJR+, which take no search.

EJR+ fails if some loser is approved by ℓ quotas of voters who each approve fewer than ℓ winners.
JR is the case ℓ = 1.
"""

from fractions import Fraction

from seatwise.analysis.axioms.standing import Claim, Standing


def ejr_plus_failure(standing: Standing) -> Claim | None:
    """The one with the least ℓ and then the most voters; JR fails too if ℓ is 1."""
    electorate, losers = standing.electorate, standing.losers
    for owed in range(1, len(standing.held) + 1):
        losers = [x for x in losers if standing.quotas(electorate.totals[x]) >= owed]
        claims = [_claim(standing, x, owed) for x in losers]
        largest = max(claims, key=lambda claim: electorate.weigh(claim.voters), default=None)
        if largest and standing.quotas(electorate.weigh(largest.voters)) >= owed:
            return largest
    return None


def strongest_claim(standing: Standing) -> Claim | None:
    """The group nearest to breaking EJR+, or furthest past it: the most voters per seat claimed."""
    electorate = standing.electorate
    strongest, strength = None, Fraction(0)
    for owed in range(1, min(len(standing.held), standing.seats) + 1):
        for x in sorted(standing.losers, key=electorate.totals.__getitem__, reverse=True):
            if electorate.totals[x] <= strength * owed:
                break
            claim = _claim(standing, x, owed)
            if (weight := electorate.weigh(claim.voters)) > strength * owed:
                strongest, strength = claim, Fraction(weight, owed)
    return strongest


def _claim(standing: Standing, loser: int, owed: int) -> Claim:
    voters = standing.electorate.backers(loser) & standing.with_fewer_than(owed)
    return Claim(voters, [loser], owed)
