"""Exports that are known by a signature. Each module's `layout` gives None for any other file.

One that says which columns hold the votes is declared. The others only say what their structure
does not, and leave the rest to a guess. Framadate and Nextcloud Polls need no module at all.
"""

from seatwise.formats.readers.exports import (
    bettervoting,
    cast_vote_records,
    doodle,
    limesurvey,
    loomio,
    own,
    polis,
    qualtrics,
    snapshot,
    star_vote,
    surveymonkey,
    typeform,
)
from seatwise.formats.tables.layout import Layout
from seatwise.formats.tables.sheet import Row, Sheet

_MOST_TITLE_ROWS = 4
_EXPORTS = (
    own,
    star_vote,
    bettervoting,
    surveymonkey,
    qualtrics,
    typeform,
    limesurvey,
    loomio,
    polis,
    snapshot,
    doodle,
    cast_vote_records,
)


def known_layout(top: list[Row], sheet: Sheet) -> Layout | None:
    top = [(line, [cell.strip() for cell in cells]) for line, cells in top]
    below_titles = (top[at:] for at in range(min(len(top), _MOST_TITLE_ROWS + 1)))
    found = (export.layout(rows, sheet) for rows in below_titles for export in _EXPORTS)
    return next(filter(None, found), None)
