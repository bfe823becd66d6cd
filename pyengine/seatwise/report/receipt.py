"""The outcome of checking ballots against a receipt."""

from collections.abc import Iterator

from seatwise.counting.options import Options
from seatwise.receipt.verification import Verification
from seatwise.receipt.wording import in_words
from seatwise.report.document import Block, Table


def verification_blocks(check: Verification) -> Iterator[Block]:
    yield check.summary
    yield from check.differences
    yield from check.unconfirmed
    yield Table(
        ["Part", "Result"],
        [
            ["Ballots", "differ" if check.ballot_differences else "match"],
            ["Result", "differs" if check.result_differences else "matches"],
        ],
    )
    # A match says nothing of whether these were the agreed rules, so show them.
    defaults = Options(method="").to_dict()
    chosen = {name: v for name, v in check.receipt.options.items() if v != defaults[name]}
    yield f"Counted with these options: {in_words(chosen)}."
    made_by = check.receipt.made_by
    title = " or its title" * ("title" in check.receipt.options)
    yield f"No recount can confirm the receipt's version of Seatwise ({made_by}){title}."
    if check.recount:
        seats = enumerate(check.recount.order, 1)
        yield Table(["Seat", "Recount"], [[str(seat), name] for seat, name in seats])
