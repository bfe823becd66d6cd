"""Signs, in any language, that the names found in a file's ballots are no candidates."""

import re
from collections import Counter

from seatwise.errors import Choice, InputError
from seatwise.formats import limits
from seatwise.formats.guessing import shapes
from seatwise.formats.reading.state import Reading

_SETTING = re.compile(r"[a-z_]++: |.*\d:\d\d:\d\d|\W*+$")  # or a time stamp, or bare signs


def ask_about_names(reading: Reading, where: str, *cures: Choice) -> None:
    """A candidate is named by several voters; an id, an address or a remark by one alone."""
    ballots = reading.drafts
    if len(ballots) > limits.MAX_CANDIDATES:
        return
    support: Counter[int] = Counter()
    for weight, choices, _ in ballots:
        support.update(dict.fromkeys(choices, 1 if weight == 1 else 2))
    lone = {candidate for candidate, voters in support.items() if voters == 1}
    names = reading.roster.names
    odd = {candidate for candidate in lone if _is_odd(names[candidate])}
    # Proposals are sentences too, but some of them recur.
    if len(ballots) > 2 and not any(_is_sentence(names[at]) for at in support.keys() - lone):
        odd |= {candidate for candidate in lone if _is_sentence(names[candidate])}
    with_odd = sum(not odd.isdisjoint(choices) for _, choices, _ in ballots)
    marks = sum(weight * len(choices) for weight, choices, _ in ballots)
    halves = list(filter(None, map(open_brackets, names)))
    is_prose = len(ballots) > 3 and odd and len(lone) == len(support)
    if is_prose or (3 * with_odd > len(ballots) and (len(odd) > 1 or 2 * len(odd) >= len(support))):
        sign = "look like addresses, times, settings or sentences"
    elif 2 * len(halves) >= len(names) > 3 and max(halves) > 0:
        sign = "hold halves of brackets"
    elif len(ballots) > 3 and len(lone) > 7 and 4 * len(lone) > 3 * marks:
        sign = "are nearly all given by one voter each"
    else:
        return
    raise InputError(
        f"These may be no ballots: the names {where} {sign}. Give a line for each ballot, such as "
        "“3: A, B”, or a table with a row for each voter.",
        choices=cures,
    )


def open_brackets(name: str) -> int:
    return sum(map(name.count, "([{")) - sum(map(name.count, ")]}"))


def _is_sentence(name: str) -> bool:
    length = name.count(" ") + 1
    return length > 8 or (length > 3 and name[-1] in ".!?:")


def _is_odd(name: str) -> bool:
    return shapes.is_address(name) or (name.isascii() and bool(_SETTING.match(name)))
