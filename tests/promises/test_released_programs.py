"""What programs written against a release do with the objects that they are given."""

import copy
import dataclasses
import json
import pickle
from pathlib import Path

import pytest

import seatwise
from seatwise.cli.parser import parse_arguments
from seatwise.cli.short_forms import spelt_out
from seatwise.methods.catalogue import METHODS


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


RELEASED = json.loads((Path(__file__).parents[1] / "cases/released_flags.json").read_text("utf-8"))


@pytest.mark.parametrize(
    ("release", "command"), [(release, name) for release in RELEASED for name in RELEASED[release]]
)
def test_every_short_form_that_a_release_took_means_the_same_flag(release, command):
    flags = RELEASED[release][command].split()
    for flag in flags:
        assert list(spelt_out([command, flag])) == [command, flag]
        for short in (flag[:length] for length in range(3, len(flag))):
            if (command, short) == ("what-if", "--skip"):  # released since as a flag of its own
                continue
            if sum(other.startswith(short) for other in flags) == 1:
                assert list(spelt_out([command, f"{short}=a=b"])) == [command, f"{flag}=a=b"]


def test_short_forms_reach_the_parser_and_leave_files_and_doubtful_ones_alone(capsys):
    args = parse_arguments(
        ["order", "--seat", "2", "--max=5", "--min", "1", "--da=x", "--", "--ex"]
    )
    assert (args.seats, args.max_score, args.min_score, args.date) == (2, "5", "1", "x")
    assert (args.files, args.explain) == (["--ex"], False)
    with pytest.raises(SystemExit):
        parse_arguments(["order", "-", "--se", "2"])
    assert "ambiguous" in capsys.readouterr().err


CLUB = "candidates: A, B, C, X, Y, Z, N\n20: A, B, C\n10: X, Y, Z\n2: A, B, X\n1: A, X, Y\nspoilt"
SCORES = "3: A=5, B=2\n2: C=4, B=3\n1: A=1, C=5"


def is_plain(data):
    """What a safe YAML dump takes, and reads back as the same."""
    if type(data) is dict:
        return all(map(is_plain, [*data, *data.values()]))
    if type(data) in (list, tuple):
        return all(map(is_plain, data))
    return type(data) in (str, int, float, bool, type(None))


def assert_travels(found, **how):
    for copied in (pickle.loads(pickle.dumps(found)), copy.deepcopy(found)):
        assert copied.to_dict(**how) == found.to_dict(**how)
    assert pickle.loads(pickle.dumps(found)).to_dict(**how) == found.to_dict(**how)
    assert is_plain(found.to_dict(**how))


@pytest.mark.parametrize("ballots", [CLUB, SCORES])
@pytest.mark.parametrize("method", METHODS)
def test_a_result_pickles_and_gives_plain_data(method, ballots):
    result = seatwise.order(seatwise.parse(ballots), method, seats=3, all_ties=True)
    assert_travels(result, explain=True)


@pytest.mark.parametrize(("ballots", "divisor"), [(CLUB, "1.2,10/3,5"), (SCORES, "hill")])
def test_every_other_finding_does_too_and_leaves_its_election_fit_to_pickle(ballots, divisor):
    election = seatwise.parse(ballots)
    result = seatwise.order(election, seats=2, divisor=divisor, withdrawn=["B"], seed=1)
    receipt = seatwise.make_receipt(result)
    for found in (
        result,
        receipt,
        election.account,
        seatwise.verify(ballots, receipt),
        seatwise.audit(election, seats=3, all_axioms=True, every_prefix=True, method="top"),
        seatwise.compare(election, seats=3, methods=list(METHODS), all_ties=True),
        seatwise.voters_needed(election, "C", 1),
        seatwise.harmful_approvals(election, max_counts=20),
        seatwise.apportion({"Red": 5, "Blue": 5, "Green": 1}, 3, divisor=divisor),
    ):
        assert_travels(found)
    for copied in (pickle.loads(pickle.dumps(election)), copy.deepcopy(election)):
        assert copied == election
        assert seatwise.order(copied).order == seatwise.order(election).order
