"""The columns that say who voted and when, by which second votes are found."""

from seatwise.formats.guessing import shapes
from seatwise.formats.problems import choice
from seatwise.formats.tables.columns import Column, find_column
from seatwise.formats.tables.layout import Use
from seatwise.formats.tables.table import Table


def assign_voters(table: Table) -> None:
    options, layout = table.reading.options, table.layout
    times = [c for c in table.having("ignored") if c.filled and "time" in (c.kind, c.shape)]
    times = [c for c in times if c.shape or c.holds(shapes.is_stamp)]
    has_clock = [c for c in times if c.numbers or c.holds(lambda text: ":" in text)]
    dated = has_clock or [column for column in times if column.kind == "time"]
    layout.time = dated[0].index if dated else None
    if layout.having("voter") or options.voter_column is False:
        return
    wanted = options.voter_column
    found = _personal(table) if wanted is None else find_column(table.columns, wanted)[:1]
    for column in found:
        if layout.uses[column.index].role == "ignored":
            layout.uses[column.index] = Use("voter", "says who voted")
    if not layout.having("voter") and options.repeats in ("first", "last"):
        unused = [column for column in table.having("ignored") if column.filled]
        table.reading.warn(
            "No column seems to say who voted, so every row was counted.",
            *(choice(f"{c.label} says who voted", voter_column=c.number) for c in unused[:8]),
        )


def _personal(table: Table) -> list[Column]:
    """An address is the surest; then an id that recurs; then all the parts of a name together."""
    is_asked = table.reading.options.repeats is not None
    columns = [
        column
        for column in table.having("ignored")
        if column.filled and column.shape != "time" and column.kind != "time"
        if not column.holds(lambda text: text.count(".") == 3 and text[0].isdigit())  # a network's
    ]
    emails = [column for column in columns if column.holds(shapes.is_email)]
    varied = [c for c in columns if c.is_varied or (is_asked and _names_a_voter(c, table))]
    ids = [c for c in varied if (c.kind or c.shape) == "id" or c.shape == "voter"]
    names = [column for column in varied if column.kind == "voter" and column not in ids]
    labels = [
        c for c in varied[:1] if not c.kind and (is_asked or 4 * len(c.texts) >= 3 * c.filled)
    ]
    labels = [column for column in labels if column.texts and not column.header.endswith("?")]
    recurring = [c for c in ids if len(c.texts) + len(c.numbers) < c.filled or not c.is_complete]
    return emails[:1] or recurring[:1] or names or labels[: not ids] or ids[:1]


def _names_a_voter(column: Column, table: Table) -> bool:
    is_personal = column.kind == "voter" or "voter" in column.header.lower()
    return (is_personal or column.index == 0) and (len(column.cells) > 1 or table.size < 3)
