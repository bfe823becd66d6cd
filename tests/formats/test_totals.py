import pytest

from seatwise.formats import parse
from tests.formats.helpers import answers, ballots, notices, refusal

HEADER, VOTES = "Name,A,B\n", "P,5,0\nQ,4,1\nR,1,3\n"
CLEAN = "1: A | 1: A=4 B=1 | 1: A=1 B=3"


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (HEADER + VOTES + "Total votes received,10,4\nPercent,71%,29%", [5, 6]),
        (HEADER + VOTES + "Total score:,10,4\nAverage score,3.33,1.33", [5, 6]),
        (HEADER + VOTES + "Overall,10,4\nMaximum,5,3", [5, 6]),
        (HEADER + VOTES + "Total,,", [5]),
        (HEADER + ",10,4\n" + VOTES, [2]),
        (HEADER + VOTES + ",10,4\n,3.33,1.33", [5, 6]),
    ],
)
def test_summaries_are_not_ballots(text, lines):
    election = parse(text)
    assert ballots(election) == CLEAN
    assert all(f"line {line} (" in notices(election) for line in lines)


@pytest.mark.parametrize(
    "text",
    [
        HEADER + VOTES + "Yhteensä,10,4\nOsuus,71%,29%",
        HEADER + "P,x,\nQ,x,x\nR,x,\n,3,1\nCounted twice,,",
    ],
)
def test_totals_with_rows_below_them_stop_the_count(text):
    assert refusal(text).line == 6


def test_such_a_row_may_be_called_a_ballot():
    assert answers("A,B\n4,1\n4,1\n8,2") == ["2: A B=1", "2: A=4 B=1 | 1: A B=2"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ID,Which?\n1,A;B;\n2,B;\n3,A;", "1: A B | 1: B | 1: A"),
        ("A,B\n2,0\n3,1\n5,1\n1,1", "1: A=2 | 1: A=3 B=1 | 1: A B=1 | 1: A=1 B=1"),
        ("A,B\n2,1\n3,1\n5,2", "1: A=2 B=1 | 1: A=3 B=1 | 1: A B=2"),
        ("Name,Count,A,B\nP,2,1,\nQ,3,1,\nR,5,,1", "5: A | 5: B"),
        ("Candidate,P,Q\nTotal Recall,1,0\nUp,1,1", "1: Total Recall Up | 1: Up"),
    ],
)
def test_a_likeness_to_totals_drops_no_row(text, expected):
    assert ballots(parse(text)) == expected
