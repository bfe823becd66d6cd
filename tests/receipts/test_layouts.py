"""A receipt holds the settled layout. For an older one, the layouts on offer are tried."""

import json
from pathlib import Path

import pytest

from seatwise import make_receipt, order, parse, verify

FROZEN = Path(__file__).parents[1] / "frozen"
REGISTER = "Name,Shares,Oak,Elm\nAl,20,x,\nBo,5,,x\nCy,9,x,x\nTotal,34,29,14\n"


def older(text, **options):
    """A receipt for a layout that a release guessed, and so did not state."""
    fields = make_receipt(order(parse(text, **options), seats=1)).to_dict()
    return json.dumps(fields | {"reading": {}})


def test_a_guess_is_recorded_as_settled():
    election = parse(REGISTER)
    receipt = make_receipt(order(election, seats=1))
    assert parse(REGISTER, **receipt.reading, strict=True) == election
    for ballots in (REGISTER, election):
        assert verify(ballots, receipt).summary.startswith("Verified:")
    assert make_receipt(order(parse("2: A, B"))).reading == {}


@pytest.mark.parametrize(
    ("text", "guess"),
    [
        ("Oak,Elm,Yew\n1,2,2\n1,3,2\n2,1,3\n1,1,3\n", {"best": "highest"}),
        ("Wer,Anteile,Oak,Elm\nAl,40,1,0\nBo,7,0,1\nCy,12,0,1\n", {"columns": [2, 3, 4]}),
        ("Option,Al,Bo,Cy\n2026-03-01,x,,x\n2026-03-08,x,x,\n", {"transpose": False}),
        ("Oak,Elm\n2,1\n3,1\n5,2\n", {"totals": True}),
        ("How do you travel?,Where do you sit?\nBus,Aisle\nBus,Door\nCar,Door\n", {"question": 2}),
    ],
)
def test_an_older_receipt_verifies_without_a_question(text, guess):
    check = verify(text, older(text, **guess))
    assert check.matches
    assert any("states no layout" in notice for notice in check.notices)


def test_other_ballots_are_a_mismatch_and_no_question():
    text = "Wer,Anteile,Oak,Elm\nAl,40,1,0\nBo,7,0,1\nCy,12,0,1\n"
    assert not verify(text.replace("Bo,7,0", "Bo,7,1"), older(text, weight_column=2)).matches


def test_a_stated_layout_is_never_changed_to_fit():
    fields = make_receipt(order(parse(REGISTER), seats=1)).to_dict()
    fields["reading"]["weight_column"] = False
    assert not verify(REGISTER, json.dumps(fields)).matches


def test_the_frozen_receipt_of_version_3_verifies_in_full():
    receipt = (FROZEN / "receipt-v3.json").read_text()
    check = verify(FROZEN / "receipt-v3-ballots.csv", receipt)
    assert (check.matches, check.unconfirmed) == (True, ())
    assert check.receipt.to_dict() == json.loads(receipt)
    assert check.receipt.version == 3
