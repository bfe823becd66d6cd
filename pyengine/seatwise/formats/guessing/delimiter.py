"""Where a table's cells end."""

import re
from collections import Counter

from seatwise.formats.guessing import words
from seatwise.formats.reading.state import Reading
from seatwise.formats.tables.sheet import Sheet, open_sheet
from seatwise.formats.text.delimited import sample_rows
from seatwise.formats.text.lines import opening
from seatwise.formats.text.words import is_mark, is_vote

LINED_UP = " "

_DECLARED = re.compile(
    r'"?sep=([,;\t|])"?[,;\t]*+\n|\s*+"?(?:voters \(scores [^()\n]++\)|voterID)"?([,;\t]|(?=\n))',
    re.IGNORECASE,
)


def guessed_sheet(text: str, reading: Reading) -> Sheet:
    found = reading.options.delimiter or find_delimiter(text)
    if found == LINED_UP and not reading.options.delimiter:
        return open_sheet(_with_tabs(text), "\t", reading)
    reading.settle(delimiter=found)
    return open_sheet(text, found, reading)


def find_delimiter(text: str) -> str:
    """The delimiter that cuts the header, and then the most rows, into equally many cells."""
    if declared := _DECLARED.match(text):
        return declared[1] or declared[2] or ","
    sample = opening(text)
    present = [delimiter for delimiter in "\t;,|" if delimiter in sample]
    if not present:
        return LINED_UP if _is_lined_up(sample) else ","
    return max(present, key=lambda each: _regularity(sample, each)) if present[1:] else present[0]


def _regularity(sample: str, delimiter: str) -> tuple[float, ...]:
    rows = sample_rows(sample, delimiter)
    cut = [row for row in rows if row[1:]]
    if not cut:
        return ()
    width, count = Counter(map(len, cut)).most_common(1)[0]
    # Decimal commas and joined answers cut rows regularly too, but not the header.
    first = cut[0]
    is_header = not any(map(is_vote, first)) or any(map(words.kind_of, first))
    is_clean = not any(cell.endswith('"') or "\t" in cell.strip() for cell in first)
    heads_most = len(first) >= width and is_header and 2 * len(cut) >= len(rows)
    return is_clean + heads_most + (count + len(cut)) / len(rows) / 2, width


def _is_lined_up(sample: str) -> bool:
    header, *rows = sample_rows(_with_tabs(sample), "\t") or [[]]
    widths = set(map(len, rows))
    is_marked = len(rows) > 1 and all(all(map(is_mark, row[1:])) for row in rows)
    is_labelled = widths == {len(header) + 1} or (
        widths == {len(header)} and not any(is_mark(row[0]) for row in rows)
    )
    return is_marked and is_labelled and len(header) > 2 and not any(map(is_mark, header))


def _with_tabs(text: str) -> str:
    """If wide gaps divide every row alike, single spaces do not."""
    text = re.sub(r"(?m)^ ++| ++$", "", text)
    gaps = {len(re.findall("  ++", line)) for line in opening(text).split("\n") if line}
    is_wide = len(gaps) == 1 and min(gaps) > 1
    return re.sub(rf'("[^"\n]*+")|{" " * is_wide} ++', lambda gap: gap[1] or "\t", text)
