"""What a link holds of the ballots."""

import json

import pytest

from seatwise.bridge import handle

FORM = "Email,Tea,Juice\nann@example.org,1,0\nann@example.org,0,1\nbob@example.org,1,1\n"


def ask(op, text, reading=None, **arguments):
    source = {"key": text, "text": text, "reading": reading or {}}
    request = {"op": op, "source": source, "options": {}, **arguments}
    return json.loads(handle(json.dumps(request), None, lambda *_: None))["ok"]


@pytest.mark.parametrize(
    ("text", "reading", "last_line"),
    [
        ("candidates: Tea, Juice\n3: Tea\n2: spoilt", {}, "2: spoilt"),
        ("3: Tea\nJuice\nTea, Juice", {"max_marks": 1}, "1: spoilt"),
        (FORM, {"repeats": "last"}, "# Received too, and not counted: 1 superseded"),
        ("3: Tea\nJuice", {}, "3: Tea"),
    ],
)
def test_a_link_tells_of_uncounted_ballots_and_bears_out_the_receipt(text, reading, last_line):
    merged = ask("merged", text, reading)
    assert merged.splitlines()[-1] == last_line
    assert ask("verify", merged, receipt=ask("receipt", text, reading))["matches"]


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        (FORM, {}),
        (FORM, {"repeats": "last", "format": "csv", "header_row": 1, "columns": [2, 3]}),
        (FORM, {"skip_lines": [2], "rename": {"Tea": "Chai"}, "cells": {"B3": "1"}}),
        ("3: Tea\nJuice\nTea, Juice\nspoilt", {"max_marks": 1, "exclude": ["Juice"]}),
        ("3: Tea=2\nJuice=x\nJuice=1", {"skip_bad": True, "max_score": 5}),
    ],
)
def test_a_link_verifies_cleanly_against_its_own_receipt_and_no_other(text, reading):
    merged, receipt = ask("merged", text, reading), json.loads(ask("receipt", text, reading))
    check = ask("verify", merged, receipt=json.dumps(receipt))
    assert (check["summary"][:9], check["unconfirmed"]) == ("Verified:", [])
    receipt["reading"]["weight_column"] = 2
    assert ask("verify", merged, receipt=json.dumps(receipt))["summary"][:9] != "Verified:"


def test_the_link_of_several_boxes_verifies_cleanly_too():
    boxes = [{"text": "3: Tea\nspoilt"}, {"text": FORM}]
    source = {"key": "two", "boxes": boxes, "reading": {"boxes": [{}, {"repeats": "first"}]}}
    merged, receipt = (ask(op, "", source=source) for op in ("merged", "receipt"))
    assert ask("verify", merged, receipt=receipt)["summary"].startswith("Verified:")
