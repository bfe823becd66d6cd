"""The cells of a file, before anything is known of their meaning."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from itertools import islice

from seatwise.errors import InputError
from seatwise.formats import limits
from seatwise.formats.options import CELL_NAME
from seatwise.formats.problems import at_line, column_index, listed
from seatwise.formats.reading.state import Reading
from seatwise.formats.tables import headings
from seatwise.formats.text import words
from seatwise.formats.text.delimited import Batch, row_batches, sample_rows
from seatwise.formats.text.lines import opening

Row = tuple[int, list[str]]  # with the line that it begins on
Source = Callable[[], Iterator[Batch]]

SAMPLE_CELLS = 200_000
_DECLARED = re.compile(
    r'"?sep=([,;\t|])"?[,;\t]*+\n|\s*+"?(?:voters \(scores [^()\n]++\)|voterID)"?([,;\t]|(?=\n))',
    re.IGNORECASE,
)


class Sheet:
    """A large sheet is not kept: `batches` starts over each time it is called."""

    def __init__(self, batches: Source, delimiter: str = "\t") -> None:
        self.batches, self.delimiter = batches, delimiter

    @classmethod
    def of(cls, rows: list[Row], delimiter: str = "\t") -> "Sheet":
        batch = [line for line, _ in rows], [cells for _, cells in rows]
        return cls(lambda: iter([batch]), delimiter)

    def rows(self) -> Iterator[Row]:
        for lines, rows in self.batches():
            yield from zip(lines, rows, strict=True)

    def top(self, reading: Reading) -> list[Row]:
        """The first rows that hold anything, and that the options do not pass over."""
        first, skipped = reading.options.header_row or 0, reading.options.skip_lines or ()
        skipped = () if reading.options.transpose else skipped
        rows = (row for row in self.rows() if row[0] >= first and row[0] not in skipped)
        top, size = [], 0
        for line, cells in islice((row for row in rows if "".join(row[1]).strip()), 200):
            if len(cells) > limits.MAX_COLUMNS:
                most = f"{limits.MAX_COLUMNS:,} columns"
                raise at_line(line, f"there are more than {most}. Drop the unused ones.")
            top.append((line, cells))
            size += len(cells)
            if size > SAMPLE_CELLS and len(top) > 3:
                break
        if not top:
            raise InputError("The table is empty. Give a header row and a row for each ballot.")
        return top


def open_sheet(text: str, delimiter: str | None, reading: Reading) -> Sheet:
    delimiter = delimiter or reading.options.delimiter or find_delimiter(text)
    if delimiter == "\n":
        raise InputError("Only typed ballots can have a line for each name. Choose a delimiter.")
    if delimiter == " " and not reading.options.delimiter:
        text, delimiter = lined_up(text), "\t"
    return mended(Sheet(partial(row_batches, text, delimiter), delimiter), reading)


def mended(sheet: Sheet, reading: Reading) -> Sheet:
    """The sheet with the cells that the options put in place of the file's."""
    edits: dict[int, dict[int, str]] = {}
    for name, text in (reading.options.cells or {}).items():
        _, letters, line, _ = re.split(CELL_NAME, name)
        edits.setdefault(int(line), {})[column_index(letters)] = text
    if not edits:
        return sheet
    if absent := edits.keys() - (line for line, _ in sheet.rows()):
        raise InputError(f"No row begins on line {min(absent)}. Check the cells to be mended.")
    reading.warn(f"Read as mended, not as in the file: {listed(reading.options.cells or (), 50)}.")

    def batches() -> Iterator[Batch]:
        for lines, rows in sheet.batches():
            yield lines, [_edited(r, edits.get(n, {})) for n, r in zip(lines, rows, strict=True)]

    return Sheet(batches, sheet.delimiter)


def _edited(cells: list[str], edits: Mapping[int, str]) -> list[str]:
    cells = cells + [""] * (max(edits, default=-1) + 1 - len(cells))
    return [edits.get(at, cell) for at, cell in enumerate(cells)] if edits else cells


def find_delimiter(text: str) -> str:
    """The delimiter that cuts the most rows into equally many cells."""
    if declared := _DECLARED.match(text):
        return declared[1] or declared[2] or ","
    sample = opening(text)

    def regularity(delimiter: str) -> float:
        rows = sample_rows(sample, delimiter)
        widths = Counter(len(row) for row in rows if len(row) > 1)
        if not widths:
            return 0
        width, count = widths.most_common(1)[0]
        # Decimal commas and joined answers cut rows regularly too, but not the header.
        first = next(row for row in rows if len(row) > 1)
        is_header = any(map(headings.kind_of, first[:50])) or not any(
            map(words.is_vote, first[:50])
        )
        heads_it = len(first) >= width and is_header and rows.index(first) < 5
        is_cut_cleanly = not any(cell.endswith('"') for cell in first)
        has_tabs = any("\t" in cell.strip() for cell in first)
        return (count + widths.total()) / len(rows) + 2 * heads_it + is_cut_cleanly - 3 * has_tabs

    return max(
        (d for d in "\t;,|" if d in sample), key=regularity, default=_spaces_or_commas(sample)
    )


def _spaces_or_commas(sample: str) -> str:
    header, *rows = sample_rows(lined_up(sample), "\t", 50) or [[]]
    widths = set(map(len, rows))
    is_marked = len(rows) > 1 and all(all(map(words.is_mark, row[1:])) for row in rows)
    is_labelled = widths == {len(header) + 1} or (
        widths == {len(header)} and not any(words.is_mark(row[0]) for row in rows)
    )
    is_headed = len(header) > 2 and not any(map(words.is_mark, header))
    return " " if is_marked and is_labelled and is_headed else ","


def lined_up(text: str) -> str:
    """With tabs between columns. If wide gaps divide every row alike, single spaces do not."""
    text = re.sub(r"(?m)^ ++| ++$", "", text)
    gaps = {len(re.findall("  ++", line)) for line in text.split("\n", 50)[:50] if line}
    is_wide = len(gaps) == 1 and min(gaps) > 1
    return re.sub(rf'("[^"\n]*+")|{" " * is_wide} ++', lambda gap: gap[1] or "\t", text)


def extent(cells: list[str]) -> int:
    """The number of cells up to the last that holds anything."""
    return next((len(cells) - back for back, c in enumerate(reversed(cells)) if c.strip()), 0)
