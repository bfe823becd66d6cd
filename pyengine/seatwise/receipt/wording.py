"""A receipt's options in words."""

from collections.abc import Mapping

from seatwise.model.wording import listed

_MOST_LISTED = 30
# An option that is not here is told by its own name.
_LABELS = {
    "exclude": "candidates left out",
    "rename": "names changed",
    "skip_lines": "lines skipped",
    "keep_lines": "lines kept",
    "skip_bad": "bad ballots set aside",
    "cells": "cells corrected",
    "top_k": "top choices approved",
    "min_score": "lowest score",
    "max_score": "highest score",
    "max_marks": "most marks allowed",
    "repeats": "which of a voter's votes count",
    "transpose": "a column for each voter",
    "best": "the best number",
    "header_row": "header on line",
    "totals": "last row is totals",
    "boxes": "each box's own options",
}


def in_words(options: Mapping[str, object]) -> str:
    """Such as "lines skipped: 3 and 4; names changed: Elk as Elm"."""
    return "; ".join(
        f"{_LABELS.get(name, name.replace('_', ' '))}: {_value(name, value)}"
        for name, value in options.items()
        if value is not None
    )


def _value(name: str, value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Mapping):
        items = [f"{key} as {_value(name, each)}" for key, each in value.items()]
    elif isinstance(value, list | tuple):
        items = [
            f"({in_words(each) or 'none'})" if isinstance(each, Mapping) else str(each)
            for each in value
        ]
    else:
        text = str(value)
        return text if any(map(str.isalnum, text)) else repr(text)
    return listed(items, _MOST_LISTED) or "none"
