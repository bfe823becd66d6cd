"""Worked cases: options, ties, quotas, indices, JSON and refusals."""

import json
from fractions import Fraction

import pytest

from seatwise import InputError
from seatwise.apportionment import apportion, side_by_side
from seatwise.numbers.divisors import DIVISORS
from seatwise.report.apportion import apportionment_blocks

VOTES = {"Red": 53, "Blue": 24, "Green": 19, "Grey": 4}


def test_a_party_exactly_on_the_threshold_passes_it():
    assert apportion(VOTES, 25, threshold="4%").seats["Grey"] == 1
    result = apportion(VOTES, 25, threshold=0.041)
    assert result.seats == {"Red": 14, "Blue": 6, "Green": 5, "Grey": 0}
    assert result.excluded == ("Grey",)
    assert result.quotas["Blue"] == Fraction(24 * 25, 96)
    assert result.notices == ("Below the threshold of 4.1%: Grey.",)


@pytest.mark.parametrize("method", ["divisor", "hare", "droop", "quota"])
def test_the_minimum_is_a_floor_and_not_a_bonus(method):
    votes = {"A": 80, "B": 19, "C": 1, "D": 0}
    assert list(apportion(votes, 12, method=method, min_seats=1).seats.values()) == [8, 2, 1, 1]


def test_a_zero_divisor_serves_the_larger_party_first_and_never_an_empty_one():
    assert apportion({"A": 1, "B": 9, "C": 5}, 2, "adams").seats == {"A": 0, "B": 1, "C": 1}
    assert apportion({"A": 1, "B": 9, "C": 5}, 2, "adams").divisor_range is None
    assert apportion({"A": 0, "B": 1}, 2, "hill").seats == {"A": 0, "B": 2}


def test_decimal_votes_tie_exactly():
    (tie,) = apportion({"A": 0.3, "B": 0.1}, 3, "dhondt").ties
    assert tie.sentence == "A and B tie for 1 seat. The order of listing decides for A."


def test_equal_quotients_that_both_win_are_marked_in_the_order_but_decide_nothing():
    result = apportion({"A": 6, "B": 3}, 4, "dhondt")
    assert [award.tied for award in result.order()] == [False, True, True, False]
    assert result.ties == ()


@pytest.mark.parametrize("method", ["divisor", "hare", "droop", "quota"])
def test_a_lot_depends_on_the_seed_and_not_on_the_listing(method):
    def winners(names, seed):
        (tie,) = apportion(dict.fromkeys(names, 4), 1, method=method, seed=seed).ties
        assert (sorted(tie.parties), tie.broken_by) == (["A", "B", "C"], "lot")
        return tie.winners

    drawn = [winners("ABC", seed) for seed in range(20)]
    assert drawn == [winners("CAB", seed) for seed in range(20)]
    assert set(drawn) == {("A",), ("B",), ("C",)}


def test_quota_violations_name_their_side():
    votes = {"Big": 88} | dict.fromkeys("ABCD", 3)
    assert apportion(votes, 20, "dhondt").violations == {"Big": "upper"}
    assert apportion(votes, 20, "adams").violations == {"Big": "lower"}
    assert apportion(votes, 20, method="quota").violations == {}


def test_indices_count_the_parties_below_the_threshold():
    result = apportion({"A": 60, "B": 30, "C": 10}, 4, threshold="20%")
    assert result.seats == {"A": 3, "B": 1, "C": 0}
    assert result.gallagher_index == pytest.approx(((15**2 + 5**2 + 10**2) / 2) ** 0.5)
    assert result.sainte_lague_index == pytest.approx(15**2 / 60 + 5**2 / 30 + 10)
    assert apportion({"A": 1, "B": 0}, 2, min_seats=1).sainte_lague_index is None


def test_droop_favours_the_large_party_where_hare_does_not():
    votes = {"A": 47_000, "B": 16_000, "C": 15_800, "D": 12_000, "E": 6_100, "F": 3_100}
    hare, droop = (apportion(votes, 10, method=method) for method in ("hare", "droop"))
    assert (list(hare.seats.values()), hare.electoral_quota) == ([5, 2, 1, 1, 1, 0], 10_000)
    assert (list(droop.seats.values()), droop.electoral_quota) == ([5, 2, 2, 1, 0, 0], 9_091)


def test_droop_is_left_unrounded_when_votes_are_too_few_and_says_so():
    result = apportion({"A": 3, "B": 1}, 99, method="droop")
    assert result.seats == {"A": 75, "B": 24}
    assert result.ties[0].parties == ("A", "B")
    assert "unrounded" in result.notices[0]


@pytest.mark.parametrize("divisor", DIVISORS)
def test_a_vast_house_is_filled_without_walking_its_seats(divisor):
    result = apportion(VOTES, 10**15, divisor)
    assert result.seats == {party: votes * 10**13 for party, votes in VOTES.items()}
    report = result.to_dict()
    assert len(report["order"]) + report["omitted_seats"] == 10**15
    assert len(json.dumps(report, allow_nan=False)) < 200_000


def test_json_holds_the_table_the_range_and_the_order():
    report = apportion({"A": 10, "B": 4}, 3, "adams").to_dict()
    assert (report["schema"], report["divisor"], report["seats"]) == (1, "adams", {"A": 2, "B": 1})
    first_row = report["quotients"]["rows"][0]
    assert [cell["exact"] for cell in first_row["cells"]] == ["10/ε", "10", "5"]
    assert [report["divisor_range"][end]["exact"] for end in ("low", "high")] == ["5", "10"]
    assert [award["party"] for award in report["order"]] == ["A", "B", "A"]
    assert report["parties"][0]["quota"]["exact"] == "15/7"


def test_side_by_side_adds_a_sequence_and_says_what_it_left_out():
    every = side_by_side(VOTES, 2_000_000, "1.2,3,5", threshold="5%")
    assert list(every.results) == [*DIVISORS, "1.2,3,5", "hare", "droop"]
    assert "at most 1,000,000" in every.left_out["quota"]
    assert "Below the threshold of 5%: Grey." in every.to_dict()["notices"]


@pytest.mark.parametrize(
    ("votes", "options", "message"),
    [
        ({}, {}, "No party has any votes"),
        ({"A": 0}, {}, "No party has any votes"),
        ([3, 4], {}, "by party name"),
        ({"A": -1, "B": 2}, {}, "A is negative"),
        ({"A": float("nan")}, {}, "The vote for A"),
        (VOTES, {"seats": 0}, "1 or more"),
        (VOTES, {"seats": 2.5}, "whole number"),
        (VOTES, {"seats": True}, "whole number"),
        (VOTES, {"min_seats": 2}, "takes 8"),
        (VOTES, {"threshold": 4}, "such as 4%"),
        (VOTES, {"threshold": "-1%"}, "such as 4%"),
        (VOTES, {"threshold": "60%"}, "No party reaches"),
        (VOTES, {"divisor": "3,2"}, "must increase"),
        (VOTES, {"divisor": "hare"}, "is a method"),
        (VOTES, {"method": "dhont"}, "no party-list method"),
        (VOTES, {"method": "dhondt", "divisor": "adams"}, "a divisor itself"),
        (VOTES, {"method": "hare", "divisor": "dhondt"}, "has no divisor"),
    ],
)
def test_a_request_that_makes_no_sense_is_refused(votes, options, message):
    with pytest.raises(InputError, match=message):
        apportion(votes, **{"seats": 5, **options})


def test_a_divisor_may_be_named_as_the_method_and_a_threshold_have_a_decimal_comma():
    result = apportion({"A": 720, "B": 236, "C": 44}, 3, method="D'Hondt", threshold="4,5 %")
    assert (result.divisor, result.excluded) == ("dhondt", ("C",))
    assert result.seats == {"A": 3, "B": 0, "C": 0}


def test_the_report_itself_says_when_listed_order_decided_a_seat():
    blocks = list(apportionment_blocks(apportion({"Red": 5, "Blue": 5}, 1)))
    assert "Red and Blue tie for 1 seat. The order of listing decides for Red." in blocks
