import io
from datetime import datetime

import openpyxl
import pytest

from seatwise.formats import parse
from tests.formats.helpers import answers, ballots, notices, refusal
from tests.formats.samples import workbook


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A,B\nX,\n,X", "1: A | 1: B"),
        ("A,X,Y\nx,,x\n,x,", "1: A Y | 1: X"),
        ("Name,Yes,No\nP,yes,no\nQ,no,yes", "1: Yes | 1: No"),
        ("A,B,C\n5,0,0\n5,1,0\n4,0,1", "1: A | 1: A B=1 | 1: A=4 C=1"),
        ("id,A,B\n0,1,0\n1,1,1", "1: A | 1: A B"),
        ("A;B\n0,5;1\n2,5;0", "1: A=1/2 B=1 | 1: A"),
        ("sep=;\nA;B\n1;0", "1: A"),
        ("Club vote\n\nA,B\n1,0\n\n,\n0,1", "1: A | 1: B"),
        ("A,B\nTRUE,FALSE\nyes,OK", "1: A | 1: A B"),
        ("A,B\n1,0\n0,1\n1,1", "1: A | 1: B | 1: A B"),
        ("Yes,No,X\n1,0,1\n0,1,0", "1: Yes X | 1: No"),
        (",A,B\n0,1,0\n1,1,1", "1: A | 1: A B"),
        ("id,Email,A,B,Remarks\n7,a@b.example,1,0,ok\n9,c@d.example,1,1,", "1: A | 1: A B"),
        ("| A | B |\n|---|---|\n| 1 | 0 |", "1: A"),
        ("Time,Q [A],Q [B]\n10:00,5 - Excellent,2 - Fair", "1: A B=2"),
        ("ballot_id,precinct,Race!!A,Race!!B\n1,,5,\n2,,,", "1: A | 1:"),
        ("Wer,A,B\nA,5,3\nB,0,5", "1: A B=3 | 1: B"),
        ("Voter,A,B\nA,5,3\nB,0,5", "1: A B=3 | 1: B"),
        (",A,B\nA,x,\nB,x,x", "1: A | 1: A B"),
        (",2 May,2 May\n,10,14\nP,Yes,No\nQ,No,Yes", "1: 2 May 10 | 1: 2 May 14"),
        (",2 May,3 May\n,-,19h\nP,Yes,No\nQ,No,Yes", "1: 2 May | 1: 3 May 19h"),
        ('Id,Which?\n1,"1, 3"\n2,2\n3,3\n4,1', "1: 1 3 | 1: 2 | 1: 3 | 1: 1"),
        ('Id,Which?\n1,"1 - A, 2 - B"\n2,2 - B\n3,1 - A', "1: 1 - A 2 - B | 1: 2 - B | 1: 1 - A"),
        ('Id,Which?\n1,"A, iPad"\n2,"B, iPad"\n3,A', "1: A iPad | 1: iPad B | 1: A"),
        ("A,B,C\n1,0,0\n0,1,0\n1,2,1", "1: A=1 | 1: B=1 | 1: A=1 B C=1"),
        ("Voter,Choice 1,Choice 2\nP,A,B\nQ,B,", "1: A B | 1: B"),
        (
            'Id,Which?\n1,"A, B (hot, cold)"\n2,"B (hot, cold)"',
            "1: A B (hot, cold) | 1: B (hot, cold)",
        ),
        ('Id,Which?\n1,"A, a;B;"\n2,B;', "1: A, a B | 1: B"),
    ],
)
def test_read_without_fuss(text, expected):
    election = parse(text)
    assert (ballots(election), notices(election)) == (expected, "")


@pytest.mark.parametrize(
    ("text", "expected", "notice"),
    [
        ("Name,B,C\n1,0,1\n1,1,0", "1: Name C | 1: Name B", "“Name” was read as a candidate"),
        ("A,Total,B\n1,0,1\n1,1,0", "1: A B | 1: A Total", "“Total” was read as a candidate"),
        ("I confirm that I paid,A,B\nYes,Yes,No\nYes,No,Yes", "1: A | 1: B", "declaration"),
        (
            'Id,Which?\n1,"A, B"\n2,"B, Rye; oats"\n3,"A, B, C"\n4,"A, C"',
            "1: A B | 1: B Rye; oats | 1: A B C | 1: A C",
            "Only commas",
        ),
        ("A,B\nAgree,Disagree\nAgree,Agree", "1: A | 1: A B", "“Disagree” = 0"),
        ("A,B,Total\n1,0,1\n1,1,2", "1: A | 1: A B", "each row's sum"),
        ("A,B,Age\n1,0,34\n1,1,51", "1: A | 1: A B", "“Age”"),
        ("Seq,A,B\n1,1,0\n2,1,1\n3,0,1", "1: A | 1: A B | 1: B", "numbers the rows"),
        ('Count,A,B\n"1,200",1,0\n2,1,1', "1200: A | 2: A B", "number of voters"),
        ("Name,A,B\nP,x,\nQ,x,x\nTotal,2,1", "1: A | 1: A B", "line 4"),
        ("A,B\n5,1\n3,4\n4,4\n12,9", "1: A B=1 | 1: A=3 B=4 | 1: A=4 B=4", "line 5"),
        ("A,B\n1,0\nA,B\n0,1", "1: A | 1: B", "line 3"),
        ("Date,5 May\nName,A,B\nP,1,0\nQ,1,1", "1: A | 1: A B", "title"),
        ("1,2,3\n1,0,1\n0,1,1", "1: 1 3 | 1: 2 3", "candidates' names"),
        ("Candidate,P,Q\nA,1,0\nB,1,1", "1: A B | 1: B", "as a candidate"),
        ("A,B\n✓,✗\n✓,✓", "1: A | 1: A B", "“✗” = 0"),
        ("A,B\nGood,Poor\nExcellent,Good", "1: A=2 | 1: A B=2", "“Good” = 2"),
        ("A,B,C\n" + "1,2,1\n2,2,1\n" * 2, "2: A=1 B C=1 | 2: A B C=1", "1 or 2"),
        ("A,B\n1,n/a\n1,1", "1: A | 1: A B", "blank"),
        (",Mon,,\n,9h,14h,\nP,Oui,Si nécessaire,", "1: Mon 9h Mon 14h=1/2", "0.5"),
        ("Q [A],Q [B],Q [A]\n5,1,\n,2,3", "1: A B=1 | 1: A=3 B=2", "same heading"),
        ('Id,Which?\n1,"Tea, but iced, Milk"\n2,Milk', "1: Tea, but iced Milk | 1: Milk", "comma"),
        ("voter,candidate,score\nP,A,5\nP,B,2\nQ,A,1", "1: A B=2 | 1: A=1", "one ballot"),
        ("Name,A,B\nP,1,0\nQ,1,0\nR,1,0\nS,1,0\nP,1,0", "5: A", "several rows"),
    ],
)
def test_guesses_are_said(text, expected, notice):
    election = parse(text)
    assert ballots(election) == expected
    assert notice in notices(election)
    for note in election.account.notes:
        for choice in note.choices:
            assert choice.options.keys() <= OPTIONS


OPTIONS = {
    "repeats",
    "words",
    "max_score",
    "columns",
    "weight_column",
    "transpose",
    "totals",
    "header_row",
    "decimal",
    "answers",
}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A,Ward\n1,3\n4,2", ["1: A=1 | 1: A", "3: A=1 | 2: A", "1: A=1 Ward=3 | 1: A Ward=2"]),
        (
            "A,B\n1 - Excellent,5 - Poor\n3,1 - Excellent",
            ["1: A | 1: A=2 B", "1: A=1 B | 1: A=3 B=1"],
        ),
        ("A,B\n1 = Yes,2 = No\n1 = Yes,1 = Yes", ["1: A | 1: A B", "1: A=1 B | 1: A=1 B=1"]),
        ("A,A\n1,0\n0,1", ["1: A | 1: A (B)"]),
        ("P,1,0\nQ,1,1", ["1: B | 1: B C", "1: P Q | 1: Q", "1: 1 0"]),
        ("id,R!!A,R!!B,S!!A,S!!B\nx1,1,0,0,1", ["1: A", "1: B", "1: A B (E)"]),
        ("A,B\n1,2\n2,1", ["1: A | 1: B", "1: A=1 B | 1: A B=1", "1: A | 1: B", *["2: A B"] * 2]),
        (
            "A,B\n1st,2nd\n2nd,1st\n1st,1st",
            [
                "1: A | 1: B | 1: A B",
                "1: A=1 B | 1: A B=1 | 1: A=1 B=1",
                "1: A | 1: B | 1: A B",
                *["3: A B"] * 2,
            ],
        ),
        ("Id,Q\n1,A;B;\n2,B;A;", ["1: A | 1: B", "2: A B", "2: A B", "2: A B"]),
        ("Party,Votes\nRed,10\nBlue,5", ["10: Red | 5: Blue"]),
        (
            "Flat,A\n101,1\n205,0\n317,1",
            ["2: A | 1:", "418: A | 205:", "1: Flat=101 A=1 | 1: Flat=205 | 1: Flat A=1"],
        ),
    ],
)
def test_ambiguity_is_asked_about(text, expected):
    assert answers(text) == expected


@pytest.mark.parametrize(
    ("row", "place"),
    [
        ("2,1,yse", "line 3, column C"),
        ("2,1,7", "line 3, column C"),
        (",1,0", "line 3, column A"),
        ("-2,1,0", "line 3, column A"),
        ("2,1", "line 3"),
        ("2,1,0,1", "line 3"),
    ],
)
def test_a_bad_row_is_named_or_set_aside(row, place):
    text = f"Weight,A,B\n3,5,0\n{row}\n4,0,5"
    assert place in str(refusal(text, max_score=5))
    election = parse(text, max_score=5, skip_bad=True)
    assert ballots(election) == "3: A | 4: B"
    assert [ballot.line for ballot in election.account.set_aside] == [3]


@pytest.mark.parametrize("rest", ["R,0,1\n", 'R",0,1\nS,1,1\n'])
def test_a_stray_quote_never_swallows_ballots(rest):
    assert refusal(f'Name,A,B\nP,1,0\n"Q,1,1\n{rest}', skip_bad=True).line == 3


def test_a_transposed_cell_is_named_as_in_the_file():
    assert "line 3, column B" in str(refusal("Candidate,P,Q,R\nA,1,0,1\nB,oops,1,1"))


def test_every_guess_can_be_overridden():
    text = "Count,A,B,C\n3,love,hate,love\n2,hate,love,love"
    assert {"words": {"love": "1", "hate": "0"}} in [c.options for c in refusal(text).choices]
    words = {"Love": 2, "hate": "1/2"}
    assert ballots(parse(text, words=words, columns=["C", 2])) == "3: C A | 2: C A=1/2"
    assert parse(text, words=words, weight_column=False, columns=[2, 3]).voters == 2
    assert ballots(parse("Name,A,B\nP,1,0\nTotal,1,1", totals=False)) == "1: A | 1: A B"
    assert ballots(parse("X,Y\nA,B\n1,0", header_row=2)) == "1: A"
    assert ballots(parse('Id,Q\n1,"A, B, C"\n2,C', answers=["a, b"])) == "1: A, B C | 1: C"


def test_the_account_holds_what_controls_need():
    text = "Timestamp,Weight,Q [A],Q [B],Snack?\n2026-01-05 10:00,2,yes,no,Nuts;Figs"
    account = parse(text + "\n2026-01-05 10:01,3,yes,yes,Nuts", question="q").account.to_dict()
    assert [column["role"] for column in account["columns"]] == [
        *("ignored", "weight", "candidate", "candidate", "ignored")
    ]
    assert (account["questions"], account["question"]) == (["Q", "Snack?"], "Q")
    assert account["words"] == [{"word": "yes", "score": "1"}, {"word": "no", "score": "0"}]
    assert account["transposed"] is False
    assert account["lines"][0] == "Read as a spreadsheet grid: 5 voters, 2 candidates, approvals."


def test_a_workbook_as_a_spreadsheet_saves_it():
    book = openpyxl.Workbook()
    rows = [["Poll"], [], ["Time", "Weight", 'A, "a"', datetime(2026, 5, 1)]]
    rows += [[datetime(2026, 1, 5, 10), 1.125, True, 0.1 + 0.2], [None, 2, False]]
    for row in rows:
        book.active.append(row)
    book.create_sheet("Empty")
    book.save(file := io.BytesIO())
    assert ballots(parse(file.getvalue())) == '9/8: A, "a" 2026-05-01=3/10 | 2:'


def test_several_sheets_are_asked_about():
    data = workbook(("One", [("A", "B"), (1, 0)]), ("Two", [("A", "B"), (0, 1)]))
    assert answers(data) == ["1: A", "1: B"]
    covered = parse(workbook(("Notes", [("Read me",)]), ("Two", [("A", "B"), (0, 1)])))
    assert (ballots(covered), notices(covered)) == ("1: B", "Of 2 sheets, “Two” was read.")


def test_an_odd_first_column_of_a_tiny_grid_is_asked_about():
    assert answers("Locker,A,B\n417,5,3\n88,0,4")[0] == "1: A B=3 | 1: B=4"


def test_a_favourite_in_a_tiny_grid_is_not():
    assert not notices(parse("A,B,C\n5,3,0\n4,2,2"))
