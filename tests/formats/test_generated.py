"""Generated tables of known elections. `python build.py bench reading` gives the rates."""

from collections import Counter
from random import Random

import pytest

from tests.formats import tables
from tests.formats.clutter import dressed
from tests.formats.judge import verdict
from tests.formats.verdicts import verdicts

COUNT = 120


@pytest.mark.parametrize("kind", [tables.plain, tables.bare, tables.share_register])
def test_an_ordinary_table_opens_rightly_and_is_seldom_asked_about(kind):
    found = Counter(verdicts(kind, COUNT))
    assert found.keys() <= {"read", "cured"}
    assert found["cured"] <= 1


@pytest.mark.parametrize(
    ("kind", "least_read", "most_wrong"),
    [
        (tables.numbered_candidates, 112, 0),
        (tables.party_list, 115, 2),  # an unknown word for the total of a few round figures
        (tables.turned, 98, 7),  # names both ways, and nothing in the corner
        (tables.cluttered, 58, 4),  # weights within the scale, under a header that means nothing
    ],
)
def test_a_harder_table_is_read_or_asked_about_unless_nothing_could_tell(
    kind, least_read, most_wrong
):
    found = Counter(verdicts(kind, COUNT))
    assert found["read"] >= least_read
    assert found["miscounted"] <= most_wrong


def test_headers_that_mean_nothing_raise_no_question():
    plain = (dressed(Random(seed), clutter=False) for seed in range(COUNT))
    assert {verdict(text, right) for text, right, _ in plain} == {"read"}
