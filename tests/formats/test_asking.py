"""On a terminal, the command asks its questions by number and goes on."""

import io
import json
import sys

import pytest

from seatwise.cli import main

WEIGHED = "Wer,Anteile,Oak,Elm\nAl,40,1,0\nBo,7,0,1\nCy,12,0,1\n"


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    def run(text, typed, *flags, command="order", is_terminal=True):
        (path := tmp_path / "ballots.csv").write_text(text)
        monkeypatch.setattr(sys, "stdin", io.StringIO(typed))
        for stream in (sys.stdin, sys.stderr):
            monkeypatch.setattr(stream, "isatty", lambda: is_terminal, raising=False)
        status = main([command, str(path), "--seats", "1", "--json", *flags])
        out, err = capsys.readouterr()
        return status, out and json.loads(out), err

    return run


def test_an_answer_is_given_by_its_number_and_a_slip_is_asked_again(run, tmp_path):
    receipt = tmp_path / "receipt.json"
    status, found, err = run(WEIGHED, "9\ntwo\n2\n", "--receipt", str(receipt))
    assert (status, found["order"][0], found["reading"]["voters"]) == (0, "Oak", "59")
    assert "  2. “Anteile” is the number of voters" in err
    assert "next time, add: --weight-column @2" in err
    assert "59 voters and 2 candidates: Oak and Elm." in err
    assert json.loads(receipt.read_text())["reading"]["weight_column"] == 2


def test_grades_are_put_in_order(run):
    text = "Oak,Elm\nmeh,fab\ngrim,grim\nmeh,nice\nfab,fab\n"
    status, found, _ = run(text, "3 3 1 2\n3, 4, 1, 2\n")
    assert status == 0
    assert [each["word"] for each in found["reading"]["words"]] == ["fab", "nice", "meh", "grim"]


def test_party_votes_ask_too(run):
    status, found, _ = run(
        "District,Red,Blue\nNorth,40,30\nSouth,10,50\n", "3\n", command="apportion"
    )
    assert (status, found["seats"]) == (0, {"Red": 0, "Blue": 1})


@pytest.mark.parametrize(("typed", "is_terminal"), [("\n", True), ("", True), ("2\n", False)])
def test_with_no_answer_or_no_terminal_the_flags_are_printed(run, typed, is_terminal):
    status, _, err = run(WEIGHED, typed, is_terminal=is_terminal)
    assert (status, "--weight-column @2" in err) == (2, True)
