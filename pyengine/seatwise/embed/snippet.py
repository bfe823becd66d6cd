"""A count as HTML to paste into a post. site/src/embed/ brings it to life.

Every version of the snippet, and of the fragments in it, must open for ever.
"""

import zlib
from dataclasses import asdict, dataclass, replace

from seatwise.embed.height import DESK, PHONE, height
from seatwise.embed.packing import escaped, folder, fragment, packed
from seatwise.embed.plain import plain_html
from seatwise.embed.tally import LONGEST_BALLOTS, Tally
from seatwise.errors import InputError

THEMES = ("auto", "light", "dark")

_VERSION = 2
_ROOM_FOR_BALLOTS = 20_000
_SEALED = ("method", "seats", "options", "max-marks", "view")  # as in site/src/embed/messages.ts
_WIDEST_PHONE = 640  # in pixels


@dataclass(frozen=True)
class Look:
    """Where Seatwise is hosted, and how the count is shown."""

    site: str
    theme: str = THEMES[0]
    editable: bool = False
    iframe: bool = False


def snippet(tally: Tally, look: Look) -> str:
    """One `div` with no blank line: Markdown and WordPress leave that alone, where they would
    put an element that they do not know into a paragraph.
    """
    site, tally = folder(look.site), fitted(tally, editable=look.editable)
    attributes = tally.attributes | {"theme": look.theme}
    if look.editable:
        attributes["editable"] = ""
    lines = (_iframe if look.iframe else _element)(tally, attributes, site)
    return "<div>" + "\n".join(lines) + "</div>\n"


def fitted(tally: Tally, *, editable: bool) -> Tally:
    """Leave out ballots that would make a snippet unwieldy, unless readers are to edit them."""
    if tally.ballots and (editable or len(tally.ballots) <= _ROOM_FOR_BALLOTS):
        return tally
    if tally.view == "parties":
        what, why = "votes", "cannot be written as a short list"
    else:
        what, why = "ballots", "are too many for a snippet"
    if editable:
        raise InputError(
            f"The {what} {why} (at most {LONGEST_BALLOTS:,} characters), so readers cannot edit "
            "them. Embed the result without editing."
        )
    left_out = [*tally.card.left_out, f"The {what} {why}, so they cannot be recounted here."]
    return replace(tally, ballots="", card=replace(tally.card, left_out=left_out))


def _element(tally: Tally, attributes: dict[str, str], site: str) -> list[str]:
    attributes = attributes | {"result": f"{_seal(tally):08x}.{packed(asdict(tally.card))}"}
    written = (f'{name}="{escaped(text)}"' if text else name for name, text in attributes.items())
    lines = [f'<seatwise-tally version="{_VERSION}" {" ".join(written)}>', *plain_html(tally.card)]
    if tally.ballots:
        label = "Votes" if tally.view == "parties" else "Ballots"
        pre = f"<pre>{escaped(tally.ballots)}</pre>"
        lines.append(f"<details><summary>{label}</summary>{pre}</details>")
    if link := tally.link(site):
        lines.append(f'<p><a href="{escaped(link)}">Open in Seatwise</a></p>')
    return [*lines, f'</seatwise-tally><script async src="{escaped(site)}embed.js"></script>']


def _seal(tally: Tally) -> int:
    """By this the element knows that its result is no longer that of its ballots and attributes."""
    sealed = [*(tally.attributes.get(name, "") for name in _SEALED), tally.ballots]
    return zlib.crc32("\n".join(sealed).encode(errors="replace"))


def _iframe(tally: Tally, attributes: dict[str, str], site: str) -> list[str]:
    content = {"ballots": tally.ballots, "attributes": attributes, "card": asdict(tally.card)}
    address = fragment({"format": "seatwise-tally", "version": _VERSION, **content})
    if not address:
        raise InputError("This count is too large for a plain iframe. Use the script instead.")
    desk, phone = (height(tally, each, editable="editable" in attributes) for each in (DESK, PHONE))
    # An attribute can hold no media query, but this is 0 in a wide window and `phone` in a narrow.
    least = f"clamp(0px, ({_WIDEST_PHONE}px - 100vw) * {phone}, {phone}px)"
    title = escaped(tally.card.title or "Seatwise count")
    return [
        f'<iframe src="{escaped(site)}embed.html{address}" title="{title}" loading="lazy" '
        f'width="100%" height="{desk}" '
        f'style="border: 0; border-radius: 12px; min-height: {least}"></iframe>',
        "<details><summary>The result as text</summary>",
        *plain_html(tally.card),
        "</details>",
    ]
