"""JSON that no site's reader knows, as a table: a row for each record and a column for each key."""

from typing import Any

from seatwise.errors import InputError
from seatwise.formats import limits
from seatwise.formats.problems import column_letters
from seatwise.formats.readers.json_exports import loaded
from seatwise.formats.reading.state import Reading
from seatwise.formats.tables.sheet import Sheet, mended
from seatwise.formats.text.numerals import is_numeral


def records_sheet(text: str, reading: Reading) -> Sheet:
    if text.lstrip().startswith("{") and "}\n{" in text:  # a record on each line
        text = "[{}]".format(text.replace("}\n{", "},\n{"))
    with loaded(text, "a list of ballots") as document:
        records = list(map(_cells, _records(document)))
    keys = list(dict.fromkeys(key for record in records for key in record))
    limits.check_cells(len(keys) * len(records), limits.MAX_HELD_CELLS, "Save it as CSV.")
    rows = [keys, *([record.get(key, "") for key in keys] for record in records)]
    reading.title = "records in JSON"
    reading.settle(header_row=1, decimal=".")
    reading.note("The keys count as line 1, and each record as one more line.")
    return mended(Sheet.of(list(enumerate(rows, 1))), reading)


def _records(document: Any) -> list[dict[str, Any]]:
    """A list of records, perhaps the only one under a key, or ballots under their voters."""
    if isinstance(document, list) and len(document) > 1:
        return [item if isinstance(item, dict) else {"votes": item} for item in document]
    values = list(document.values()) if isinstance(document, dict) else []
    lists = [v for v in values if isinstance(v, list) and v and isinstance(v[0], dict | list)]
    if len(lists) == 1:
        return _records(_named(lists[0], values))
    if len(values) > 2 and set(map(type, values)) in ({dict}, {list}):
        return [{"": voter} | own for voter, own in zip(document, _records(values), strict=True)]
    raise InputError("This is JSON with no list of ballots. Give typed lines, CSV or xlsx.")


def _named(rows: list[Any], beside: list[Any]) -> list[Any]:
    """Rows of scores take their names from a list beside them. No list of choices repeats one."""
    if not all(isinstance(row, list) and len(row) == len(rows[0]) for row in rows):
        return rows
    cells = [list(map(_text, row)) for row in rows]
    if all(len({*row}) == len(row) for row in cells):
        return rows
    if not all(is_numeral(c) or c in ("", "True", "False") for row in cells for c in row):
        return rows
    fits = (v for v in beside if isinstance(v, list) and len(v) == len(rows[0]) and v is not rows)
    letters = map(column_letters, range(len(rows[0])))
    names = next((v for v in fits if len({*map(_text, v)}) == len(v)), [*letters])
    return [dict(zip(map(_text, names), row, strict=True)) for row in cells]


def _cells(record: dict[str, Any]) -> dict[str, str]:
    cells: dict[str, str] = {}
    for key, value in record.items():
        if isinstance(value, dict):
            cells |= {f"{key} [{option}]": _text(mark) for option, mark in value.items()}
        else:
            cells[key] = _text(value)
    return cells


def _text(value: Any) -> str:
    if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
        return "".join(f"{item};" for item in value)
    return "" if value is None else "{…}" if isinstance(value, list | dict) else str(value)
