"""Whatever a receipt states is confirmed, refuted, or named as unconfirmed."""

import json
from pathlib import Path

import pytest

from seatwise import InputError, make_receipt, order, parse, verify, write
from seatwise.cli import main
from seatwise.formats import read_boxes
from seatwise.receipt.wording import in_words

FROZEN = Path(__file__).parents[1] / "frozen"
BOXES = [FROZEN / "receipt-v2-hall.txt", FROZEN / "receipt-v2-online.csv"]
WEIGHTED = "Name,Weight,A,B\nv1,10,x,\nv2,1,,x\nv3,1,,x\n"
SCORED = "3: A=5, B=2\n2: C=4\n"


def receipt_of(text, **reading):
    return make_receipt(order(parse(text, **reading)), reading).to_dict()


@pytest.mark.parametrize(
    ("ballots", "false"),
    [
        (WEIGHTED, {"weight_column": False}),
        (WEIGHTED, {"columns": ["B"]}),
        (SCORED, {"max_score": 10}),
        (SCORED, {"max_score": 3}),
        ("scale: 0 to 5\n" + SCORED, {"max_score": 10}),
        ("3: A, B\n2: C\n", {"max_marks": 1}),
    ],
)
def test_false_reading_options_do_not_verify(ballots, false):
    check = verify(ballots, json.dumps(receipt_of(ballots) | {"reading": false}))
    assert not check.matches
    assert check.differences[0].startswith(("These ballots ", "The scale is"))


CLUB = "candidates: Oak, Elm, Ash\n14: Oak, Elm\n4: Oak\n9: Ash\n"
SELF_CONTRADICTING = [
    {"exclude": ["oak"]},
    {"rename": {"Oak": "Fir"}},
    {"rename": {"Oak": "Elm"}},
    {"max_score": 10},
    {"min_score": -1},
    {"max_marks": 1},
    {"boxes": [{"exclude": ["Oak"]}]},
    {"boxes": [{}, {}]},
]
ONLY_THE_ORIGINAL_REFUTES = [
    {"skip_lines": [3]},
    {"top_k": 1},
    {"ranked": True},
    {"rename": {"Oak": "Ash", "Ash": "Oak"}},
    {"format": "blt"},
    {"delimiter": ";"},
]


def forged(ballots, reading):
    return json.dumps(receipt_of(ballots) | {"reading": reading})


@pytest.mark.parametrize("false", SELF_CONTRADICTING + ONLY_THE_ORIGINAL_REFUTES, ids=str)
def test_a_file_that_was_not_converted_is_excused_from_nothing(false):
    assert not verify(CLUB, forged(CLUB, false)).matches


@pytest.mark.parametrize("false", [*SELF_CONTRADICTING, {"columns": ["Oak", "Elm"]}], ids=str)
@pytest.mark.parametrize("style", ["typed", "csv", "cat", None])
def test_an_option_that_the_receipt_itself_refutes_never_verifies(false, style):
    ballots = write(parse(CLUB), style) if style else parse(CLUB)
    assert not verify(ballots, forged(CLUB, false)).matches


@pytest.mark.parametrize("false", ONLY_THE_ORIGINAL_REFUTES, ids=str)
def test_what_a_converted_file_cannot_confirm_is_said_in_words(false):
    check = verify(write(parse(CLUB)), forged(CLUB, false))
    assert check.summary.startswith("Verified, except")
    assert not set('{}[]"_') & set(" ".join(check.notices))


@pytest.mark.parametrize("reading", [{"exclude": ["Elm"]}, {"max_score": 10}], ids=str)
def test_a_converted_file_can_itself_be_the_one_that_was_counted(reading):
    ballots = write(parse(CLUB))
    assert verify(ballots, json.dumps(receipt_of(ballots, **reading, transpose=True))).matches


def test_a_forged_scale_or_first_row_does_not_verify():
    receipt = receipt_of(CLUB)
    receipt["ballots"]["scale"]["high"] = "10"
    assert verify(CLUB, json.dumps(receipt)).differences == (
        "The scale is 0 to 1; the receipt has 0 to 10.",
    )
    assert not verify(WEIGHTED, forged(WEIGHTED, {"header_row": 2})).matches
    assert not verify(write(parse(SCORED)), forged(SCORED, {"top_k": 1})).matches


@pytest.mark.parametrize("style", ["typed", "csv", "cat"])
@pytest.mark.parametrize(
    ("ballots", "reading"),
    [
        ("Name,N,A,B\nv1,10,x,\nv2,2,,x\n", {"weight_column": 2, "columns": [3, 4]}),
        (WEIGHTED, {"weight_column": False, "columns": ["A", "B"]}),
        ("Name,v1,v2,v3\nA,1,0,1\nB,0,1,1\n", {"transpose": True}),
        ("A;B\n1,5;4\n3;2\n", {"delimiter": ";", "decimal": ",", "min_score": 1, "max_score": 5}),
        ("A,B\n-1,2\n2,0\n", {"min_score": -2, "max_score": 2, "header_row": 1}),
        ("A, B\nC\nB, D", {"rename": {"A": "B", "C": "A"}, "exclude": ["D"], "max_marks": 2}),
        ("A, B\nC\nB, D", {"top_k": 1, "skip_lines": [2]}),
    ],
)
def test_an_honest_receipt_verifies_from_a_converted_file(ballots, reading, style):
    receipt = json.dumps(receipt_of(ballots, **reading))
    assert verify(ballots, receipt).summary.startswith("Verified:")
    check = verify(write(parse(ballots, **reading), style), receipt)
    assert check.matches
    assert all(in_words({name: v}) in " ".join(check.notices) for name, v in reading.items())


@pytest.mark.parametrize(
    ("ballots", "overrides"),
    [
        (write(parse(WEIGHTED), "typed"), {}),
        (write(parse(WEIGHTED), "csv"), {}),
        (WEIGHTED, {"weight_column": "Weight"}),
        (parse(WEIGHTED), {}),
    ],
)
def test_an_option_that_was_not_put_to_the_test_is_named(ballots, overrides):
    forged = json.dumps(receipt_of(WEIGHTED) | {"reading": {"weight_column": False}})
    check = verify(ballots, forged, reading=overrides)
    assert check.summary.startswith("Verified, except")
    assert "(weight column: no)" in check.to_dict()["unconfirmed"][0]


def test_a_count_that_needs_nothing_new_gets_version_1():
    frozen = json.loads((FROZEN / "receipt-v1.json").read_text())
    election = parse((FROZEN / "receipt-v1-ballots.txt").read_bytes(), **frozen["reading"])
    made = make_receipt(order(election, **frozen["options"]), frozen["reading"]).to_dict()
    assert made | {"seatwise": frozen["seatwise"]} == frozen


def version_2(*path, value=None):
    fields = inner = json.loads((FROZEN / "receipt-v2.json").read_text())
    for key in path[:-1]:
        inner = inner[key]
    inner |= dict.fromkeys(path[-1:], value)
    return json.dumps(fields)


def test_the_frozen_receipt_of_version_2_verifies_in_full(capsys):
    assert main(["verify", *map(str, BOXES), str(FROZEN / "receipt-v2.json"), "--json"]) == 0
    check = json.loads(capsys.readouterr().out)
    assert (check["order"], check["unconfirmed"]) == (["Oak", "Fir", "Yew"], [])
    assert check["receipt"] == json.loads(version_2())
    assert verify(BOXES[::-1], version_2()).matches


@pytest.mark.parametrize(
    ("path", "value", "difference"),
    [
        (("ballots", "account", "spoilt"), "0", "Ballots spoilt: 2; the receipt has 0."),
        (("ballots", "account", "superseded"), "2", "superseded: 0; the receipt has 2."),
        (("ballots", "account", "set_aside"), "1", "set aside: 0; the receipt has 1."),
        (("ballots", "account", "boxes"), ["12"], "box by box: 5 and 7; the receipt has 12."),
        (("reading", "max_marks"), 4, "SHA-256"),
        (("options", "tie_winners"), {}, "Seat 2 goes to Ash"),
        (("options", "withdrawn"), ["Box", "Yew"], "Seat 3 goes to Ash"),
    ],
)
def test_every_rule_and_the_account_are_checked(path, value, difference):
    assert difference in " ".join(verify(BOXES, version_2(*path, value=value)).differences)


def test_a_converted_file_cannot_confirm_the_account():
    counted = write(read_boxes(BOXES, json.loads(version_2())["reading"]), "typed")
    check = verify(counted, version_2())
    assert check.matches
    assert "Ballots spoilt: 0; the receipt has 2." in " ".join(check.unconfirmed)


@pytest.mark.parametrize("odd", [None, True, 1.5, "x", [[]], {"1": {}}, [{"members": 1}]], ids=str)
def test_a_mangled_rule_gives_a_verdict_or_an_input_error(odd):
    refused = []
    for name in json.loads(version_2())["options"]:
        try:
            json.dumps(verify(BOXES, version_2("options", name, value=odd)).to_dict())
        except InputError:
            refused.append(name)
    assert "method" in refused


def test_version_1_cannot_state_a_rule():
    with pytest.raises(InputError, match="is not part of a receipt"):
        verify(BOXES, version_2("version", value=1))
