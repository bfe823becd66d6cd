"""Reading a table of ballots: fill in its layout, look again at what was guessed, and tally."""

from seatwise.formats.guessing import names as second_look
from seatwise.formats.problems import choice, listed, quoted
from seatwise.formats.readers.exports import known_layout
from seatwise.formats.readers.json_exports import is_json
from seatwise.formats.reading.state import Reading
from seatwise.formats.tables import doubts
from seatwise.formats.tables.columns import Column, find_column, numbers_of
from seatwise.formats.tables.header import find_header, headed
from seatwise.formats.tables.layout import Layout, Use
from seatwise.formats.tables.long_form import assign_long_form
from seatwise.formats.tables.orientation import oriented
from seatwise.formats.tables.questions import choose_question, chosen_question
from seatwise.formats.tables.roles import REASONS, Roles
from seatwise.formats.tables.sheet import Row, Sheet, open_sheet
from seatwise.formats.tables.table import Table
from seatwise.formats.tables.tally import tally
from seatwise.formats.tables.totals import skip_totals
from seatwise.formats.tables.vocabulary import score_words
from seatwise.formats.tables.voters import assign_voters
from seatwise.formats.text.numerals import is_numeral
from seatwise.model.account import ColumnUse

_NO_VOTES = "no votes in it"


def read_grid(text: str, reading: Reading, delimiter: str | None = None) -> None:
    options = reading.options
    if delimiter is None and is_json(text):
        from seatwise.formats.tables.records import records_sheet

        sheet = records_sheet(text, reading)
    else:
        sheet = open_sheet(text, delimiter, reading)
    table = Table(sheet, _first_layout(sheet, reading), reading, of_ballots=True)
    if (options.columns, options.question, options.transpose, options.name_column) == (None,) * 4:
        doubts.refuse_party_votes(table)
    table = oriented(table)
    is_guessed = reading.options.columns is None
    if assign_long_form(table):
        is_guessed = False
    else:
        skip_totals(table)
        _assign_votes(table)
    assign_voters(table)
    if is_guessed:
        doubts.look_again(table)
    if marked := table.having("candidate", "score"):
        score_words(table, marked)
    _report_columns(table, is_guessed)
    tally(table)
    table.report()
    if is_guessed and (lists := table.having("answers")) and options.question is None:
        sure = choice("Count them as they are", columns=numbers_of(lists))
        second_look.ask_about_names(reading, f"under {lists[0].label}", sure)


def read_sheet(text: str, reading: Reading) -> None:
    read_grid(text, reading, "\t")


def _first_layout(sheet: Sheet, reading: Reading) -> Layout:
    """The header, and whatever else an export says of itself."""
    top, wanted = sheet.top(reading), reading.options.header_row
    layout = known_layout(top, sheet)
    if layout is not None and wanted in (None, *layout.header_lines[:1]):
        reading.title = layout.title
        reading.settle(**{"transpose": False} | layout.implied)
        if layout.scale:
            reading.declare_scale(*layout.scale)
        return layout
    span = find_header([cells for _, cells in top]) if wanted is None else range(wanted > 0)
    layout = headed(top, span)
    report_header(layout, top[: span.start], reading)
    if span and wanted is None and all(map(is_numeral, layout.headings[1:] or "?")):
        reading.warn(
            f"The numbers on line {layout.after} were read as the candidates' names.",
            choice("That line is a ballot", header_row=0),
        )
    return layout


def report_header(layout: Layout, titles: list[Row], reading: Reading) -> None:
    if titles:
        first, cells = titles[0]
        is_doubtful = any(sum(map(bool, cells)) > 1 for _, cells in titles)
        (reading.warn if is_doubtful else reading.note)(
            f"Skipped as a title above the table: line {listed(str(n) for n, _ in titles)}"
            + ("." if is_doubtful else f" ({quoted(' '.join(cells))})."),
            choice(f"Line {first} is the header", header_row=first),
        )
    if len(lines := layout.header_lines) > 1:
        reading.note(
            f"Lines {lines[0]} to {lines[-1]} together make the header.",
            choice(f"Line {lines[0]} alone is the header", header_row=lines[0]),
        )


def _assign_votes(table: Table) -> None:
    wanted, uses = table.reading.options.columns, table.layout.uses
    chosen = None
    if wanted is not None:
        chosen = list(dict.fromkeys(c for name in wanted for c in find_column(table.columns, name)))
        for column in chosen:
            uses.pop(column.index, None)
    Roles(table, chosen).assign()
    if chosen is None:
        question = choose_question(table)
    else:
        question = chosen_question([c for c in chosen if c.index not in uses], table)
    for at, column in enumerate(question.columns):
        uses[column.index] = (
            Use("candidate", question.names[at]) if question.names else Use("answers")
        )
    for column in table.open:
        is_asked = table.reading.questions and column.filled
        uses[column.index] = Use("ignored", "another question" if is_asked else _NO_VOTES)


def _report_columns(table: Table, is_guessed: bool) -> None:
    ignored: dict[Column, str] = {}
    for column in table.columns:
        role, detail = table.layout.uses[column.index]
        use = ColumnUse(column.number, column.header, "weight" if role == "weight" else "candidate")
        if role in ("ignored", "voter"):
            use = use._replace(role="ignored", reason=detail or REASONS["voter"])
            ignored |= {column: use.reason} if column.header or column.filled else {}
        table.reading.columns.append(use)
    is_doubtful = is_guessed and any(
        column.kind in ("trait", "total", "consent")
        or reason == _NO_VOTES
        or "own words" in reason
        or (reason == REASONS["voter"] and not (column.kind or column.shape) and column.header)
        for column, reason in ignored.items()
    )
    if ignored:
        reasons = listed(f"{column.label} ({reason})" for column, reason in ignored.items())
        (table.reading.warn if is_doubtful else table.reading.note)(f"Columns ignored: {reasons}.")
