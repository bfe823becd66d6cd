"""The answers to a question about a small input are tried first, and say what they give."""

from collections.abc import Callable
from typing import TypeVar

from seatwise.errors import Choice, InputError
from seatwise.formats.options import checked_options
from seatwise.formats.problems import MOST_ANSWERS, UnknownGrades
from seatwise.formats.reading.state import Reading
from seatwise.formats.text.source import Fetch
from seatwise.model.account import voters_in
from seatwise.model.wording import counted

T = TypeVar("T")

# Characters. Each trial reads the input again, and a question must not cost many readings.
_LARGEST_TRIED = 2_000


def with_tried_answers(
    read: Callable[[Fetch, Reading], T], fetch: Fetch, reading: Reading, outcome: Callable[[T], str]
) -> T:
    """Read; if that ends in a question, keep only the answers that lead somewhere."""
    try:
        return read(fetch, reading)
    except InputError as error:
        question = error
    reading.drafts.clear()

    def tried(answer: Choice) -> str | None:
        again = Reading(checked_options(vars(reading.given) | answer.options | {"strict": None}))
        again.inherited = reading.inherited - answer.options.keys()
        try:
            gives = outcome(read(fetch, again))
        except InputError as error:
            is_later_fault = (error.line or 0) > (question.line or 0) and not question.line
            leads_on = error.choices or is_later_fault or isinstance(error, UnknownGrades)
            if str(error) == str(question) or not leads_on:
                return None
            gives = "one more thing to settle"
        if again.set_aside:
            gives += f", {counted(voters_in(again.set_aside), 'ballot')} set aside"
        return gives

    answers = [*question.choices]
    if 0 < reading.size <= _LARGEST_TRIED and len(answers) <= MOST_ANSWERS:
        working = [(answer, gives) for answer in answers if (gives := tried(answer))]
        are_alike = len({gives for _, gives in working}) == 1 < len(working)
        answers = [a if are_alike else a._replace(label=f"{a.label} — {g}") for a, g in working]
    question.choices = tuple(sorted(answers, key=lambda answer: "skip_bad" in answer.options))
    raise question
