"""A second look at a guessed layout. What could change a winner is asked, not remarked on."""

from collections import Counter

from seatwise.errors import InputError
from seatwise.formats.guessing import shapes
from seatwise.formats.problems import choice, quoted
from seatwise.formats.tables import headings
from seatwise.formats.tables.columns import Column, numbers_of, usual_top
from seatwise.formats.tables.odd_columns import ask_about_odd_columns, ask_about_unused_numbers
from seatwise.formats.tables.table import Table
from seatwise.formats.tables.totals import round_top, worth
from seatwise.formats.text import words
from seatwise.numbers.rationals import Rational, decimal_text

_TALLIES = "This table holds vote totals, not ballots"
_ADVICE = "Give a row for each voter, or share the seats by these totals as party lists."


def refuse_party_votes(table: Table) -> None:
    names = [c for c in table.columns if headings.names_parties(c.header) and not c.holds_marks]
    totals = [column for column in table.columns if headings.counts_votes(column.header)]
    if names and totals:
        raise _tallies(names[0], totals[-1])


def _tallies(names: Column, totals: Column, *others: Column) -> InputError:
    alone = "Read each row as that many voters for one name alone"
    return InputError(
        f"{_TALLIES}. {_ADVICE}",
        choices=[
            choice(alone, columns=[names.number], weight_column=totals.number),
            *(choice("The numbers are scores", columns=[other.number]) for other in others),
        ],
    )


def look_again(table: Table) -> None:
    candidates, lists = table.having("candidate"), table.having("answers")
    filled = [column for column in candidates if column.filled]
    if table.reading.options.question is None:
        if len(lists) == 1 and (weights := table.having("weight")):
            is_once_each = len(lists[0].texts) == table.size > 1
            if is_once_each and not any({*text} & {*",;|\n"} for text in lists[0].cells):
                raise _tallies(lists[0], weights[0])
        _ask_about_tallies(table, filled)
        _ask_about_groups(table, candidates)
    if filled:
        _ask_about_numbered_choices(table, candidates)
    if table.reading.options.question is None:
        ask_about_odd_columns(table, candidates)
        ask_about_unused_numbers(table)
    _ask_about_stray_scores(table, filled)


def _ask_about_tallies(table: Table, columns: list[Column]) -> None:
    """Counts show by their size, by rows that add up alike, or by headers that are answers."""
    rows = [list(map(worth, cells)) for cells in table.cells(columns)]
    highest = max((column.top for column in columns), default=1)
    labels = [c for c in table.columns if c.texts and not c.holds_marks and not c.shape]
    if highest <= 1 or table.reading.high is not None:
        return
    if len(columns) == 1:
        if labels and len(labels[0].texts) == table.size and highest > 10:
            raise _tallies(labels[0], columns[0], columns[0])
        return
    sums = set(map(sum, rows))
    is_budget = len(sums) == 1 and (max(sums) % 5 == 0 or max(sums) <= 12)
    is_even = len(sums) == 1 < len({tuple(sorted(row)) for row in rows}) and len(rows) > 2
    answers = [column for column in columns if words.is_vote(column.header)]
    are_answers = 2 * len(answers) > len(columns) and not all(c.header.isdigit() for c in answers)
    is_large = usual_top(columns) > 100 and highest % 100 != 0
    duels = {row[at] + rows[at][k] for k, row in enumerate(rows[: len(columns)]) for at in range(k)}
    if (
        (len(rows) == len(columns) > 2 and len(duels) == 1 and highest > 5)
        or (is_even and labels and (not is_budget or len(answers) == len(columns)))
        or (are_answers and labels and highest > 5)
        or (is_large and not is_budget)
        or (len(rows) == 1 and highest > 10 and highest != 100 and not is_budget)
    ):
        cure = choice(
            "Each row is one voter's scores", columns=numbers_of(table.having("candidate"))
        )
        raise InputError(f"{_TALLIES}, it seems. {_ADVICE}", choices=[cure])


def _ask_about_groups(table: Table, columns: list[Column]) -> None:
    """Labels above the header may be the candidates' parties, or the offices that they seek."""
    lines, top = table.layout.header_lines, table.sheet.top(table.reading)
    above = next((cells for line, cells in top if [line + 1] == lines), None)
    if not above or above[0].strip() or table.layout.transposed:
        return
    groups: dict[str, list[Column]] = {}
    for column in columns:
        label = next(filter(None, map(str.strip, above[column.index :: -1])), "")
        groups.setdefault(label, []).append(column)
    if 1 < len(groups) < len(columns) and "" not in groups:
        raise InputError(
            f"Line {lines[0] - 1} puts the columns in groups. Say which to count.",
            choices=[
                *(choice(f"Only {quoted(k)}", columns=numbers_of(g)) for k, g in groups.items()),
                choice("They all stand in one election", header_row=lines[0]),
            ],
        )


def _ask_about_numbered_choices(table: Table, columns: list[Column]) -> None:
    """Numbers that fill a row from the left, and never twice, may name the candidates."""
    rows = [[worth(cell) for cell in cells] for cells in table.cells(columns)]
    picks = [row[: len(row) - row.count(0)] for row in rows]
    headers = [column.option for column in columns]
    is_packed = all(all(row) and len(set(row)) == len(row) for row in picks)
    is_whole = all(0 not in c.numbers and not c.texts for c in columns)
    is_ragged = len(set(map(len, picks))) > 1 or len(rows) > 7 or len(columns) == 1
    is_series = shapes.are_numbered(headers) and not headings.is_numbered_candidate(headers[0])
    is_series = len(columns) == 1 or (is_series and (len(rows) > 4 or headings.is_pick(headers[0])))
    is_open = table.reading.high is None and not table.reading.options.top_k and len(rows) > 2
    if is_open and is_packed and is_whole and is_ragged and is_series and max(map(max, rows)) > 1:
        raise InputError(
            f"The numbers under {columns[0].label} could be scores, or the numbers of the "
            "candidates chosen. Say which.",
            choices=[
                choice("They name the candidates", columns=numbers_of(columns), answers=[]),
                choice("They are scores", columns=numbers_of(columns)),
            ],
        )


def _ask_about_stray_scores(table: Table, columns: list[Column]) -> None:
    """One slip such as 55, or a code such as -99 for no answer, would set the whole scale."""
    options = table.reading.options
    numbers = sum((column.numbers for column in columns), Counter[Rational]())
    if options.words or table.reading.high is not None:
        return
    if numbers.keys() == {1, 2} and numbers.total() == table.size * len(columns) > 11:
        sign = "Every cell is 1 or 2, as surveys write yes and no."
        cures = [
            choice(f"{a} is yes and {b} is no", words={a: "1", b: "0"}) for a, b in ("12", "21")
        ]
        if shapes.are_numbered([column.header for column in columns]):  # a survey's codes
            cures.append(choice("They are scores from 0 to 2", max_score=2))
            raise InputError(f"{sign} Say what they mean.", choices=cures)
        table.reading.warn(f"{sign} They were read as scores, so 2 is the better.", *cures)
    if len(numbers) < 3:
        return
    *_, usual, stray = sorted(numbers, key=lambda number: max(number, -number))
    is_code = stray in (99, 999, -99, -999) and -10 <= usual <= 10
    is_slip = (
        numbers[stray] == 1
        and stray > 2 * round_top(usual)
        and numbers.total() > (15 if usual > 1 else 7)
    )
    if is_code or is_slip:
        text = decimal_text(stray)
        lines = [line for line, row in table.sample if any(row[c.index] == text for c in columns)]
        raise InputError(
            f"The score {quoted(text)} lies far from the others, which go up to "
            f"{decimal_text(usual)}, and would set the scale. Correct it, or say what it means.",
            choices=[
                choice(f"The scale ends at {decimal_text(usual)}", max_score=decimal_text(usual))
                if stray > 0 and not is_code
                else choice(f"{text} means no answer", words={text: "0"}),
                *[table.reading.skipping("Its row is no ballot", lines)] * (len(lines) == 1),
                choice(f"{text} is a score", words={text: text}),
            ],
        )
