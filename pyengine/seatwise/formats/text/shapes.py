"""What a piece of text looks like, in any language."""

import re

_DATE = r"(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?([-/.])\d\d?\1(?:\d\d){1,2})(?![\d.])"
_CLOCK = r"(?<![\d:])\d\d?:\d\d"
_STAMP = re.compile(rf"{_DATE}[^;]{{0,40}}|[^;:]{{0,40}}{_CLOCK}(?::\d\d)?[^;:]{{0,50}}")
_WHEN = re.compile(rf"{_DATE}|{_CLOCK}|\b\d\d? ?(?:h|am|pm|uhr)(?:\d\d)?\b", re.IGNORECASE)
_EMAIL = re.compile(r"[^\s@]++@[^\s@.]++\.\S++")
_CODE = re.compile(
    r"https?://\S++|0x[\da-fA-F]++|\d++(?:\.\d++){3}|'?\+\d[\d -]{8,}"
    r"|(?=.*[^\W\d]\d++[^\W\d]++\d)[\w-]{8,}"  # letters and digits by turns, as in a token
)
_LONGEST = 200  # characters looked at, so that a long cell takes no long match
_NUMBER = re.compile(r"\d++")


def is_stamp(text: str) -> bool:
    """Whether it is one date or time and nothing else, as a form stamps its answers."""
    return (
        _STAMP.fullmatch(text[:_LONGEST]) is not None
        and len(re.findall(_DATE, text[:_LONGEST])) < 2
    )


def tells_when(text: str) -> bool:
    return _WHEN.search(text[:_LONGEST]) is not None


def is_email(text: str) -> bool:
    return len(text) < _LONGEST and _EMAIL.fullmatch(text) is not None


def is_address(text: str) -> bool:
    """Whether it is an e-mail, web or wallet address, a phone number or a machine's token."""
    return is_email(text) or (len(text) < _LONGEST and _CODE.fullmatch(text) is not None)


def are_numbered(texts: list[str]) -> bool:
    """Whether they differ only by a number, as `Choice 1` and `Choice 2` do."""
    stems = {_NUMBER.sub("#", text) for text in texts}
    return len(stems) == 1 and len(set(texts)) == len(texts) > 1
