"""The answers to a question about the input, as flags that mean just what each answer means."""

import re
import shlex
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from seatwise.errors import Choice, InputError
from seatwise.formats.problems import shortened
from seatwise.formats.readers.typed.syntax import double_quoted

BY_POSITION = re.compile(r"@[0-9]{1,9}")

_MOST_CHOICES = 30
_LABELS = ("columns", "question", "sheet")  # and every option for one column


@contextmanager
def choices_as_flags() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if not error.choices:
            raise
        lines = [offer(choice) for choice in error.choices[:_MOST_CHOICES]]
        if len(error.choices) > _MOST_CHOICES:
            lines.append(f"  and {len(error.choices) - _MOST_CHOICES} more")
        raise InputError("\n".join([str(error), *lines]), line=error.line) from None


def offer(choice: Choice) -> str:
    flags, label = flags_for(choice.options), choice.label
    if len(choice.options) == 1:
        label = label.removeprefix(f"{next(iter(choice.options.values()))} — ")
    return f"  {flags}   ({shortened(label, 200)})"


def flags_for(options: Mapping[str, object]) -> str:
    """Spell reading options as they are typed on the command line."""
    return " ".join(_flag(name, value) for name, value in options.items() if value is not None)


def _flag(name: str, value: Any) -> str:
    flag = name.replace("_", "-")
    if name == "boxes":
        each = (f"{number}: {flags_for(own)}" for number, own in enumerate(value, 1) if own)
        return " ".join(f"--box {shlex.quote(flags)}" for flags in each)
    if isinstance(value, bool):
        return f"--{flag}" if value else f"--no-{flag}"
    if isinstance(value, Mapping):
        value = [f"{key}={item}" for key, item in value.items()]
    mark = "@" if name in _LABELS or name.endswith("_column") else ""

    def spelt(item: object) -> str:
        return f"{mark}{item}" if isinstance(item, int) else str(item)

    if isinstance(value, list):
        items = map(spelt, value)
        value = ",".join(double_quoted(item) if {*item} & {*',"'} else item for item in items)
    text = spelt(value)
    return f"--{flag}{'=' if text.startswith('-') else ' '}{shlex.quote(text)}"
