import io
import json
import shlex
from pathlib import Path

import pytest

from seatwise.cli import main
from seatwise.formats import parse, read

CASES = json.loads((Path(__file__).parents[1] / "cases" / "typed.json").read_text("utf-8"))


@pytest.fixture
def run(monkeypatch, capsys):
    def run(arguments, text):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        return main(shlex.split(arguments)), *capsys.readouterr()

    return run


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_inputs_as_people_type_them(case, run):
    status, out, err = run(f"{case['args']} - --json", case["input"])
    if "error" in case:
        assert (status, out) == (2, "")
        assert case["error"] in err
        return
    found = json.loads(out)
    found["tie"] = bool(found.get("ties"))
    if "rounds" in found:
        found["first_tied_with"] = found["rounds"][0]["tied_with"]
    expected = {key: case[key] for key in case.keys() - {"name", "input", "args"}}
    assert {key: found[key] for key in expected} == expected


@pytest.mark.parametrize(
    "text",
    [
        "A > B\nB > A",
        "A,B\n4,1\n4,1\n8,2",
        "Flat,A\n101,1\n205,0\n317,1",
        "1.200: A\n3: B",
        "A 5, B 3\nA 2, B 4",
        "A and B\nA\nA, B and C\nB",
        'A,B\n1,0\n1,"so, so"',
        "id,-it's [A],-it's [B],Q [A],Q [B]\nx1,1,0,0,1",
    ],
)
def test_the_flags_that_a_refusal_offers_work(text, run):
    status, _, err = run("convert -", text)
    offers = [line.split("   (")[0] for line in err.splitlines()[1:]]
    assert status == 2
    assert offers
    assert [run(f"convert - {flags}", text)[0] for flags in offers] == [0] * len(offers)


@pytest.mark.parametrize(
    ("name", "format"),
    [("a.txt", "typed"), ("a.csv", "csv"), ("a.cat", "cat"), ("a.yaml", "abc-yaml")],
)
def test_convert_by_file_name(name, format, run, tmp_path):
    text = "3: Thé, =1+1\n1:"
    assert run(f"convert - -o {shlex.quote(str(tmp_path / name))}", text)[0] == 0
    assert read(tmp_path / name) == parse(text)
    assert read(tmp_path / name).account.format == format


def test_convert_keeps_names_as_text(run):
    _, out, _ = run("convert - --to csv", "1: =1+1, @x, A\x1b]0B")
    assert out.splitlines()[0] == '''"voters (scores 0 to 1)","'=1+1","'@x","A ]0B"'''


def test_convert_spares_the_original_and_says_what_a_format_lacks(run, tmp_path):
    (path := tmp_path / "ballots.csv").write_text("A,B\n5,1\n")
    quoted = shlex.quote(str(path))
    assert run(f"convert {quoted} -o {quoted}", "")[0] == 2
    assert path.read_text() == "A,B\n5,1\n"
    assert "cannot hold scores" in run(f"convert {quoted} --to abc-yaml", "")[2]


@pytest.mark.parametrize("name", ["a.json", "a.tsv", "a.csv.gz"])
def test_convert_writes_no_file_whose_name_would_mislead(name, run, tmp_path):
    status, _, err = run(f"convert - -o {shlex.quote(str(tmp_path / name))}", "3: A")
    assert (status, list(tmp_path.iterdir())) == (2, [])
    assert "--to" in err


def test_a_printed_column_number_is_never_taken_for_a_header(run):
    text = "Flat,1,2,3,4\n101,1,0,0,1\n205,0,1,1,1\n317,1,0,0,0"
    flags = run("convert -", text)[2].splitlines()[1].split("   (")[0]
    assert run(f"convert - {flags}", text)[1].startswith('candidates: "1", "2", "3", "4"\n')


def test_several_files_each_with_flags_of_its_own(run, tmp_path):
    (path := tmp_path / "paper.txt").write_text("3: A > B\n")
    command = f"convert - {shlex.quote(str(path))}"
    flags = run(command, "2: B")[2].splitlines()[1].split("   (")[0]
    assert run(f"{command} {flags}", "2: B")[1].endswith("2: B\n3: A\n")


def test_inspect_shows_roles_rows_and_totals_but_no_voter(run):
    status, out, err = run("inspect -", "Name,A,B\nUlla,1,0\nVera,1,1\nUlla,1,0\nTotal,3,1")
    rows = [line.split() for line in out.splitlines()]
    assert status == 0
    assert ["2", "A", "candidate"] in rows
    assert ["5", "“Total”,", "totals"] in rows
    assert rows[-2:] == [["A", "3"], ["B", "1"]]
    assert "--repeats last" in err
    assert "Ulla" not in out + err


def test_inspect_shows_what_it_can_of_a_question(run):
    status, out, err = run("inspect -", "A,B\n5,five\n3,1")
    assert (status, "unknown" in out, "--words five=5" in err) == (2, True, True)
