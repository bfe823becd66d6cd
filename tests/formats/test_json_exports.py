import json

import pytest

from seatwise.formats import limits, parse
from seatwise.formats.tables import records
from tests.formats.helpers import answers, ballots, notices, refusal


def race(title, method, **more):
    candidates = [{"candidate_id": f"c-{n}", "candidate_name": n} for n in ("Oak", "Elm", "Fir")]
    return dict(race_id=title, title=title, voting_method=method, candidates=candidates, **more)


def vote(title, *more, **scores):
    marks = [{"candidate_id": f"c-{name}", "score": score} for name, score in scores.items()]
    return {"race_id": title, "scores": [*marks, *more]}


def bettervoting(races, *cast, keys=("Election", "Ballots")):
    cast = [{"ballot_id": f"b-{n}", "votes": votes} for n, votes in enumerate(cast)]
    return json.dumps({keys[0]: {"election_id": "e", "races": races}, keys[1]: cast}, indent=1)


def snapshot(*votes, **proposal):
    cast = [{"voter": f"0xaa{n}", "choice": c, "vp": vp} for n, (c, vp) in enumerate(votes)]
    return json.dumps({"data": {"proposal": proposal, "votes": cast}} if proposal else cast)


@pytest.mark.parametrize("keys", [("Election", "Ballots"), ("election", "ballots")])
def test_bettervoting_scores_run_to_five(keys):
    cast = [vote("T", Oak=4, Elm=None, Fir=0)], [vote("T", Elm=2)], [vote("T", Oak=None)]
    election = parse(bettervoting([race("T", "STAR_PR")], *cast, keys=keys))
    assert (ballots(election), election.scale.high) == ("1: Oak=4 | 1: Elm=2 | 1:", 5)


def test_bettervoting_asks_for_the_race_and_about_ranks():
    text = bettervoting(
        [race("A", "Approval"), race("B", "STV")],
        [vote("A", Oak=1, Elm=1), vote("B", Oak=2, Elm=None, Fir=1)],
        [vote("A", Elm=1)],
    )
    assert [c.options for c in refusal(text).choices] == [{"question": "A"}, {"question": "B"}]
    assert ballots(parse(text, question="A")) == "1: Oak Elm | 1: Elm"
    assert answers(text, question=2)[:2] == ["1: Fir", "1: Oak Fir"]


def test_bettervoting_counts_approved_write_ins_only():
    listed = [
        {"candidate_name": "Yew", "approved": True, "aliases": ["yew", "taxus"]},
        {"candidate_name": "Ivy", "approved": False, "aliases": ["ivy"]},
    ]
    written = ({"candidate_id": "w", "write_in_name": n, "score": 5} for n in (" Taxus", "Ivy"))
    by_id = {"candidate_id": "cwi-Yew", "score": 5}
    races = [race("T", "STAR", enable_write_in=True, write_in_candidates=listed)]
    election = parse(bettervoting(races, [vote("T", *written)], [vote("T", by_id)]))
    assert ballots(election) == "2: Yew"
    assert "Left out: 1 mark" in notices(election)


def test_a_bad_json_ballot_is_placed_and_can_be_set_aside():
    text = bettervoting([race("T", "STAR")], [vote("T", Oak=5)], [vote("T", Oak=9)])
    assert '"b-1"' in text.split("\n")[refusal(text).line - 1]
    assert answers(text) == ["1: Oak"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (snapshot((1, 0.1), (2, 1e-7)), "1/10: Option 1 | 1/10000000: Option 2"),
        (snapshot(([3, 1], 1.125), ([], 2)), "9/8: Option 1 Option 3 | 2:"),
        (snapshot(([2, 1], 3), type="approval", choices=["Oak", "Elm"]), "3: Oak Elm"),
        (snapshot(({"1": 1, "2": 3}, 4), ({"2": 9}, 1), choices="AB"), "4: A=1/4 B=3/4 | 1: B"),
    ],
)
def test_snapshot(text, expected):
    assert ballots(parse(text)) == expected


def test_snapshot_rankings_are_asked_about():
    assert answers(snapshot(([2, 1], 3), type="ranked-choice", choices="AB"))[0] == "3: B"
    offered = answers(snapshot(([2, 1], 3), ([1, 2], 1)))
    assert (offered[0], offered[-1]) == ("3: Option 2 | 1: Option 1", "4: Option 1 Option 2")


def test_snapshot_keeps_proposals_apart_and_each_voters_latest_vote():
    rows = [("A", 2, 9), ("A", 1, 5), ("B", 1, 7)]
    text = json.dumps(
        [
            {"voter": "0xaa", "proposal": {"id": p}, "choice": c, "vp": 2, "created": t}
            for p, c, t in rows
        ]
    )
    assert answers(text) == ["2: Option 2", "2: Option 1"]
    assert "0xaa" not in notices(parse(text, question="A"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (snapshot((1, 1))[:-5], "cut short"),
        (snapshot(("0x9f3c", 1)), "encrypted"),
        (snapshot((3, 1), choices="AB"), "no option “3”"),
        ('[{"voter": "0xaa", "choice": 1}]', "no voting power"),
        ('{"choice": 1, "vp": 1}', "not laid out"),
        (bettervoting([race("T", "STAR")]), "holds no ballots"),
    ],
)
def test_json_refusals(text, cause):
    assert cause in str(refusal(text))


RECORDS = [{"voter": f"v{n}", "Oak": n % 2, "Elm": int(n % 3 > 0)} for n in range(30)]
RECORDS.append({"voter": "late", "Fir": 1, "Oak": 1})
AS_LIST, AS_LINES = json.dumps(RECORDS, indent=1), "\n".join(map(json.dumps, RECORDS))


@pytest.mark.parametrize("text", [AS_LIST, AS_LINES], ids=["list", "lines"])
def test_records_are_streamed_past_the_limits_on_other_json(text, monkeypatch):
    whole = parse(json.dumps({"ballots": RECORDS}))
    assert (whole.voters, whole.candidates) == (31, ("Oak", "Elm", "Fir"))
    monkeypatch.setattr(limits, "MAX_JSON_VALUES", 10)
    monkeypatch.setattr(limits, "MAX_LINE_LENGTH", 70)
    monkeypatch.setattr(records, "SAMPLE_CELLS", 10)
    assert parse(text) == whole
    assert "more than 70 characters" in str(refusal(text.replace("v20", "v" * 200)))


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (AS_LIST[:-2], 156),
        (AS_LIST + "\n[]", 156),
        (AS_LIST.replace("},", "}", 1), 6),
        (AS_LIST.replace('"v2"', "v2"), 13),
        (AS_LINES[:-2], 31),
    ],
    ids=range(5),
)
def test_damaged_records_are_placed(text, line):
    error = refusal(text)
    assert ("damaged or cut short" in str(error), error.line) == (True, line)


@pytest.mark.parametrize("limit", ["MAX_JSON_BYTES", "MAX_JSON_VALUES"])
@pytest.mark.parametrize(
    "text",
    [
        json.dumps({"ballots": RECORDS}),
        "// scores\n" + json.dumps([[1, 0, 1], [0, 1, 1]] * 4),
        snapshot((1, 1), (2, 1)),
        bettervoting([race("T", "STAR")], [vote("T", Oak=5)]),
    ],
    ids=range(4),
)
def test_json_that_is_held_whole_is_measured_before_it_is_parsed(text, limit, monkeypatch):
    assert parse(text).voters
    monkeypatch.setattr(limits, limit, 5)
    assert "larger than the limit" in str(refusal(text[:-1]))
