"""What programs written against a release do with the objects that they are given."""

import copy
import dataclasses
import json
import pickle

import seatwise


def set_aside():
    election = seatwise.parse("candidates: A, B\n2: A\n3: A=x\n1: B", skip_bad=True)
    return election.account.set_aside[0]


def test_a_ballot_set_aside_unpacks_into_three_and_keeps_its_later_fields():
    ballot = set_aside()
    line, text, reason = ballot
    assert (line, text) == (3, "3: A=x")
    assert ballot == (line, text, reason) == ballot[:]
    assert ballot[-1] == reason
    assert (ballot.voters, ballot.box, ballot.paper) == ballot[3:] == (3, None, None)
    assert ballot[3] == 3
    assert ballot[:4] == (line, text, reason, 3)
    assert list(ballot._asdict()) == ["line", "text", "reason", "voters", "box", "paper"]
    assert json.loads(json.dumps(ballot.to_dict()))["voters"] == "3"

    moved = ballot._replace(box=2)
    assert (moved.box, moved.voters, len(moved)) == (2, 3, 3)
    assert moved != ballot
    assert "box=2" in repr(moved)
    assert pickle.loads(pickle.dumps(moved)) == moved == copy.deepcopy(moved)


def test_the_records_of_an_audit_and_a_comparison_unpack_as_first_released():
    election = seatwise.parse("3: A, B\n3: B\n1: C")
    report = seatwise.audit(election, ["A", "C"])
    (domination,) = report.pareto.dominations
    winner, loser, voters, others = domination
    assert (winner, loser, voters, others) == ("A", "B", 3, 0)
    assert domination[4] == domination.sentence == domination.to_dict()["sentence"] != ""
    assert dataclasses.asdict(report.pareto)["dominations"] == (("A", "B", 3, 0),)

    witness = seatwise.audit(seatwise.parse("5: A\n1: B\n1: C"), ["B", "C"]).jr.witness
    candidate, seats_owed, voters, _needed, _groups, omitted_groups = witness
    assert (candidate, seats_owed, voters, omitted_groups) == ("A", 1, 5, 0)
    assert witness.candidates == ("A",)

    entry = seatwise.compare(election, methods=["top"], seats=2, all_ties=True).entries["top"]
    method, _divisor, order, _tied, _improved, _notices, judgement = entry
    assert (method, order, judgement.jr.holds) == ("top", ("B", "A"), True)
    assert entry.tied.complete
