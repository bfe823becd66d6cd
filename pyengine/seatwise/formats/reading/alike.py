"""Finding names so alike that one may be a typo, in time linear in their number."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import islice

from seatwise.model.names import fold

_MOST_PAIRS = 20
_SHORTEST, _LONGEST = 4, 60
# Numbers, Roman numerals and lone letters are how a series of names differs on purpose.
_SERIAL = re.compile(r"\d+|\b(?:[ivx]{1,4}|\w)\b")


def alike_pairs(names: Sequence[str]) -> list[tuple[str, str]]:
    """Pairs that differ by accents, punctuation, word order, or one slip of the finger."""
    return list(islice(_pairs(names), _MOST_PAIRS))


def _pairs(names: Sequence[str]) -> Iterator[tuple[str, str]]:
    first_with: dict[tuple[str, str], str] = {}
    for name in names:
        keys = _keys(name)
        earlier = next((first_with[key] for key in keys if key in first_with), None)
        if earlier is not None:
            yield earlier, name
        for key in keys:
            first_with.setdefault(key, name)


def _keys(name: str) -> list[tuple[str, str]]:
    """Two names are one slip apart if dropping at most a letter from each makes them equal."""
    decomposed = unicodedata.normalize("NFD", fold(name))
    bare = re.sub("[\u0300-\u036f.'’]", "", decomposed)
    words = re.findall(r"[^\s,_()-]+", bare) or [bare]
    serial = " ".join(_SERIAL.findall(bare))
    letters = "".join(words)
    forms = [letters, "".join(sorted(words))]
    if _SHORTEST <= len(letters) <= _LONGEST:
        forms += [letters[:at] + letters[at + 1 :] for at in range(len(letters))]
    return [(serial, form) for form in forms]
