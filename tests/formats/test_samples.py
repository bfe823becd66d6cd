import pytest

from seatwise.formats import FORMATS, parse
from seatwise.formats.text.code_pages import CODE_PAGES
from tests.formats.helpers import ballots
from tests.formats.samples import SAMPLES, WORDS_BY_CODE_PAGE


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.name)
def test_sample_is_recognised_and_read(sample):
    election = parse(sample.data, **sample.options)
    first, second = sample.candidates
    assert election.account.format == sample.format
    assert (election.candidates, election.voters) == (sample.candidates, sample.voters)
    assert ballots(election) == f"2: {first} {second} | 1: {second}"
    assert parse(sample.data, format=sample.format, **sample.options) == election


def test_samples_cover_every_reader_and_code_page():
    assert {sample.format for sample in SAMPLES} == set(FORMATS)
    assert set(WORDS_BY_CODE_PAGE) == set(CODE_PAGES)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.name)
def test_too_many_marks_spoil_a_ballot_in_every_format(sample):
    account = parse(sample.data, max_marks=1, **sample.options).account
    assert 0 < account.voters < account.ballots["received"] == sample.voters
