"""Real elections open with the right numbers. The expected figures come from their own headers."""

import csv
import re
from collections import Counter

import pytest

from seatwise.formats import parse, read, read_votes, write
from tests.formats.helpers import refusal
from tests.formats.judge import totals


def declared(text, key):
    return int(re.search(rf"(?m)^(?:# )?{key}[:;] ?(\d+)", text)[1])


def test_preflib(data):
    files = sorted(data.glob("preflib/*.cat"))
    assert files
    for path in files:
        election, text = read(path), path.read_text("utf-8")
        assert election.voters == declared(text, "NUMBER VOTERS")
        assert len(election.candidates) == declared(text, "NUMBER ALTERNATIVES")
        assert parse(write(election, "cat")) == election


def test_pabulib_agrees_with_each_project_s_published_total(data):
    files = sorted(data.glob("pabulib/*.pb"))
    assert files
    for path in files:
        text = path.read_text("utf-8")
        is_ranked = "vote_type;ordinal" in text
        if is_ranked:
            assert "top k" in str(refusal(path, read))
        election = read(path, top_k=3 if is_ranked else None)
        assert election.voters == declared(text, "num_votes")
        totals = Counter()
        for weight, scores in election.ballots():
            totals.update({name: weight * score for name, score in scores.items()})
        table = text.split("\nPROJECTS\n")[1].split("\nVOTES\n")[0].splitlines()
        column = "score" if "vote_type;cumulative" in text else "votes"
        published = [int(row[column]) for row in csv.DictReader(table, delimiter=";")]
        assert [totals[name] for name in election.candidates] == published


@pytest.mark.parametrize(
    ("pattern", "options", "voters", "candidates"),
    [
        ("abcvoting/instanceL*", {}, 12, 9),
        ("abcvoting/instanceM*", {}, 10, 7),
        ("abcvoting/instanceS*", {}, 8, 6),
        ("abcvoting/instanceVL*", {}, 24, 9),
        ("abcvoting/test7*", {}, 8.3, 6),
        ("abcvoting/test8*", {}, 8, 6),
        ("abif/*", {}, 100, 4),
        ("blt/*", {"top_k": 3}, 135, 11),
        ("forms/*potter*", {}, 182, 7),
        ("forms/*dask*", {"question": "Dask APIs"}, 259, 12),
        ("starvote/*eurovision*", {}, 6, 31),
        ("starvote/*libertarian*", {}, 2909, 22),
        ("starvote/*july*", {}, 863, 7),
        ("starvote/*.starvote", {}, 100, 5),
        ("voter-autrement/*", {}, 1071, 11),
    ],
)
def test_sizes(data, pattern, options, voters, candidates):
    elections = [read(path, **options) for path in data.glob(pattern)]
    assert {(float(e.voters), len(e.candidates)) for e in elections} == {(voters, candidates)}


def test_a_long_survey_asks_for_the_question_and_then_the_words(data):
    (path,) = data.glob("forms/*dask*")
    (grid,) = (c for c in refusal(path, read).choices if "feature requests" in c.label)
    words = refusal(path, read, **grid.options).choices[0].options["words"]
    election = read(path, **grid.options, words=dict(zip(words, range(3), strict=True)))
    assert (election.voters, len(election.candidates)) == (259, 10)


@pytest.mark.parametrize(("pattern", "districts"), [("austria*", 9), ("norway*", 19 + 1)])
def test_party_votes_ask_for_the_district(data, pattern, districts):
    (path,) = data.glob(f"apportionment/{pattern}")
    choices = refusal(path, read_votes).choices
    assert len(choices) == districts
    assert all(len(read_votes(path, **choice.options).votes) > 8 for choice in choices)


def test_the_census(data):
    (path,) = data.glob("apportionment/us-*")
    votes = read_votes(path).votes
    assert (len(votes), sum(votes.values())) == (50, 331_108_434)
    assert "party lists" in str(refusal(path, read))


def test_surveymonkey(data):
    election = read(data / "surveys/surveymonkey-star-wars.csv", question="films have you seen")
    assert (election.voters, [*totals(election).values()]) == (1186, [673, 571, 550, 607, 758, 738])


def test_both_polis_files_hold_the_same_election(data):
    wide, long = (read(data / f"surveys/polis-london-{n}votes.csv") for n in ("participants-", ""))
    assert (long.voters, len(long.candidates), len(long.account.superseded)) == (26, 36, 2)
    assert totals(long) == totals(wide)


@pytest.mark.parametrize(
    ("name", "district", "parties", "party", "votes", "in_all"),
    [
        ("iceland", "Suður", 11, "D", 7058, 49_548),
        ("czechia", "Zlínský kraj", 31, "ODS", 28_752, 572_948),
    ],
)
def test_districts_in_rows_and_in_columns(data, name, district, parties, party, votes, in_all):
    path = data / f"results/{name}-2017.csv"
    one = read_votes(path, district=district).votes
    assert (len(one), one[party]) == (parties, votes)
    summed = next(
        c for c in refusal(path, read_votes).choices if c.options.get("district") == "all"
    )
    assert read_votes(path, **summed.options).votes[party] == in_all


@pytest.mark.parametrize(
    ("name", "answers", "voters", "size", "leaders"),
    [
        ("civs-knative-2021.csv", ["lowest"], 49, 6, {"lball", "csantanapr"}),
        ("civs-nixos-2024.csv", ["highest"], 450, 23, set()),
        ("tier-letters.csv", ["“S”, “A”, “B”, “C”, “D”"], 14, 34, set()),
        ("shifts.xlsx", ["is a candidate"], 14, 18, {"4m1"}),
    ],
)
def test_grids_that_only_their_makers_can_explain(data, name, answers, voters, size, leaders):
    sums = totals(election := answered(data / "grids" / name, read, answers))
    assert (election.voters, len(sums)) == (voters, size)
    assert {*sorted(sums, key=sums.get, reverse=True)[: len(leaders)]} == leaders


@pytest.mark.parametrize(
    ("name", "answers", "size", "party", "votes"),
    [
        ("netherlands-2017.csv", ["Add"], 28, "VVD", 2_238_351),
        ("netherlands-2017.ods", ["Add"], 28, "VVD", 2_238_351),
        ("vienna-2015.csv", ["“UNG”"], 12, "SPOE", 329_773),
        ("prostejov-2017.csv", ["Add"], 25, "ANO 2011", 15_516),
        (
            "germany-2025-kerg.csv",
            ["Zweitstimmen Vorläufig", "Add"],
            29,
            "Christlich Demokratische Union Deutschlands",
            11_194_700,
        ),
    ],
)
def test_official_tables_of_districts(data, name, answers, size, party, votes):
    found = answered(data / "results" / name, read_votes, answers).votes
    assert (len(found), found[party]) == (size, votes)


def answered(path, reader, answers):
    """Each question gets the first answer whose label holds the next of these words."""
    options = {}
    for words in answers:
        choices = refusal(path, reader, **options).choices
        options |= next(choice.options for choice in choices if words in choice.label)
    return reader(path, **options)
