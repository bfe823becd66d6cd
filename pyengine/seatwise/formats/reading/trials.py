"""A cure is tried before it is offered, and labelled with what it gives."""

from collections.abc import Callable
from typing import TypeVar

from seatwise.errors import Choice, InputError
from seatwise.formats.options import checked_options
from seatwise.formats.reading.state import Reading
from seatwise.formats.text.source import Fetch
from seatwise.model.account import voters_in
from seatwise.model.wording import counted

T = TypeVar("T")

# Characters read for one question, where each try counts as at least a small file.
_BUDGET, _LEAST_COST = 12_000_000, 100_000


def with_tried_cures(
    read: Callable[[Fetch, Reading], T], fetch: Fetch, reading: Reading, outcome: Callable[[T], str]
) -> T:
    """Read; if that ends in a question, keep only the answers that lead somewhere."""
    options = vars(reading.options)
    try:
        return read(fetch, reading)
    except InputError as error:
        question = error
    reading.drafts.clear()

    def tried(cure: Choice) -> Choice | None:
        again = Reading(checked_options(options | cure.options))
        again.inherited = reading.inherited - cure.options.keys()
        try:
            gives = outcome(read(fetch, again))
        except InputError as error:
            is_later_fault = (error.line or 0) > (question.line or 0) and not question.line
            if str(error) == str(question) or not (error.choices or is_later_fault):
                return None
            gives = "one more thing to settle"
        if again.set_aside:
            gives += f", {counted(voters_in(again.set_aside), 'ballot')} set aside"
        return cure._replace(label=f"{cure.label} — {gives}")

    most = _BUDGET // max(reading.size, _LEAST_COST)
    cures = [*filter(None, map(tried, question.choices[:most])), *question.choices[most:]]
    question.choices = tuple(sorted(cures, key=lambda cure: "skip_bad" in cure.options))
    raise question
