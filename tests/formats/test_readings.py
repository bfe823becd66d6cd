import json
from pathlib import Path

import pytest

from tests.formats import layouts
from tests.formats.judge import verdict

CASES = [
    case
    for name in ("readings.json", "guesses.json")
    for case in json.loads((Path(__file__).parents[1] / "cases" / name).read_text("utf-8"))
]
ALLOWED = {
    "wrong": {"read"},
    "with-cure": {"read", "cured"},
    "right": {"read", "cured", "refused"},
}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"][:50])
def test_files_that_were_once_misread(case):
    found = verdict(case["input"], case.get("right"), case.get("options"), case.get("share"))
    assert found in ALLOWED[case["refusal"]]


@pytest.mark.parametrize("name", layouts.READ)
def test_unknown_layouts_that_open(name):
    assert verdict(*layouts.READ[name]) == "read"


@pytest.mark.parametrize("name", layouts.ASKED)
def test_unknown_layouts_that_may_ask(name):
    assert verdict(*layouts.ASKED[name]) in ("read", "cured")


@pytest.mark.parametrize("name", layouts.REFUSED)
def test_what_is_no_ballots_is_not_counted(name):
    assert verdict(layouts.REFUSED[name], None) == "refused"


@pytest.mark.parametrize("name", layouts.VOTES_READ)
def test_unknown_results_that_open(name):
    assert verdict(layouts.VOTES_READ[name], layouts.SEATS, share=10) == "read"


@pytest.mark.parametrize("name", layouts.VOTES_ASKED)
def test_unknown_results_that_may_ask(name):
    assert verdict(layouts.VOTES_ASKED[name], layouts.SEATS, share=10) in ("read", "cured")
