"""What the import view is given, whether or not the table can be read yet."""

FORM = "Email,Tea,Juice\na@example.org,97,{}\nb@example.org,0,30\na@example.org,2,4\n"


def test_the_answers_fit_the_types(answer, misfits):
    answers = [
        answer("inspect", FORM.format("five")),
        answer("inspect", FORM.format(5), {"repeats": "last"}),
        answer("inspect", "Voter,Candidate,Score\nJo,Tea,3\nJo,Juice,1\nAl,Tea,2\n"),
        answer("inspect", "Tea, Juice\n2: Tea"),
        answer("inspect", "Party,Votes\nRed,40\nBlue,30\nTotal,70\n", kind="votes"),
    ]
    assert [bool(each["table"]) for each in answers] == [True, True, True, False, True]
    assert not misfits({"views/import/inspection#Inspection": answers})


def test_grades_to_put_in_order_come_with_the_question(answer, misfits):
    table = "Oak,Elm,Yew\nA,B,B\nA,A,C\nB,C,C\nA,B,A\n"
    refusal, inspection = answer("read", table), answer("inspect", table)
    assert refusal["grades"] == inspection["problem"]["grades"] == ["A", "B", "C"]
    assert not misfits(
        {"runtime/errors#Refusal": [refusal], "views/import/inspection#Inspection": [inspection]}
    )
