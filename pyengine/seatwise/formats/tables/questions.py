"""The questions that a table answers, and the choice of the one to count."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from seatwise.errors import InputError
from seatwise.formats.guessing import shapes
from seatwise.formats.problems import choice, listed, shortened
from seatwise.formats.reading.choosing import choose_among
from seatwise.formats.tables import answers, headings
from seatwise.formats.tables.columns import Column
from seatwise.formats.tables.table import Table
from seatwise.formats.text import words

_MOST_RATING_WORDS = 12
_PREFIXED = re.compile(r"(.*\?|Q\d++) ?[-–_/:.\[] ?(.+?)\]?")
_BROKEN_MARK = re.compile(r"#[a-z/0]++[!?]|err:\d++|\d{1,3}(?:[.,]\d)? [^\W\d]++\.?")


@dataclass
class Question:
    """Either each column is a candidate, called by `names`, or the cells hold the names."""

    label: str
    columns: list[Column]
    names: list[str] = field(default_factory=list)
    is_likely: bool = True


def chosen_question(columns: list[Column], table: Table) -> Question:
    if not columns:
        raise InputError("No column is chosen. Choose at least one as a candidate.")
    is_text = columns[0].filled and not any(c.holds_marks and c.filled for c in columns)
    is_listing = (is_text and len(columns) == 1) or _is_numbered_list(columns)
    if table.layout.has_bare_names:
        return Question("", columns, [column.header for column in columns])
    if is_listing or _are_picks(columns, table) or table.reading.options.answers is not None:
        return Question(columns[0].header, columns)
    parts = [headings.question_and_option(column.header) for column in columns]
    options = [column.option for column in columns]
    is_one = all(parts) and (len({p[0] for p in parts if p}) == 1 or len(set(options)) < len(parts))
    return Question("", columns, options if is_one else [column.header for column in columns])


def choose_question(table: Table) -> Question:
    reading, questions = table.reading, _find_questions(table)
    if not questions:
        labels = listed(column.label for column in table.columns)
        worded = [column for column in table.columns if column.texts and not column.shape]
        raise InputError(
            f"No column holds votes. Choose the candidates' columns among {labels}.",
            choices=[choice(f"{c.label} names them", columns=[c.number]) for c in worded[-3:]],
        )
    uses = Counter(question.label for question in questions)
    for question in questions:
        if uses[question.label] > 1 or not question.label:
            question.label = f"{question.label} (column {question.columns[0].number})".strip()
    likely = [at for at, question in enumerate(questions) if question.is_likely]
    return questions[choose_among([question.label for question in questions], reading, likely)]


def _find_questions(table: Table) -> list[Question]:
    """Columns belong together by their headers, or else by the kind of cells that they share."""
    questions: list[Question] = []
    rest = table.open
    for find in (_grids, _echoes, _picks, _ratings):
        found = find(rest, table)
        taken = {column for question in found for column in question.columns}
        questions += found
        rest = [c for c in rest if c not in taken and c.index not in table.layout.uses]
    others = [column for column in rest if column.filled]
    for column in list(filter(_is_answer, others)) or ([] if questions else others):
        questions.append(Question(column.header, [column], [], answers.holds_lists(column)))
    return sorted(questions, key=lambda question: question.columns[0].index)


def _is_answer(column: Column) -> bool:
    """Free text never repeats; answers to a question do."""
    repeats = len(column.texts) < column.texts.total() and column.is_complete
    return repeats or column.header.endswith("?") or answers.holds_lists(column)


def _named(columns: list[Column], is_likely: bool = True) -> Question:
    label = listed((shortened(c.header or c.label, 40 if columns[1:] else 200) for c in columns), 4)
    return Question(label, columns, [column.header for column in columns], is_likely)


def _grids(columns: list[Column], table: Table) -> list[Question]:
    prefixed = {
        c: match.groups() for c in columns if (match := _PREFIXED.fullmatch(c.header[:300]))
    }
    if sum(n > 1 for n in Counter(parts[0] for parts in prefixed.values()).values()) < 2:
        prefixed = {}
    grids: dict[str, Question] = {}
    for column in columns:
        if parts := headings.question_and_option(column.header) or prefixed.get(column):
            grid = grids.setdefault(parts[0], Question(parts[0] or "(untitled)", []))
            grid.columns.append(column)
            grid.names.append(parts[1])
    # "Lee [Green]" and "Kim [Green]" are candidates with their parties, not two questions.
    if 2 * sum(len(grid.columns) > 1 for grid in grids.values()) < len(grids):
        return []
    for grid in grids.values():
        if _are_picks(grid.columns, table):
            grid.names = []
        elif grid.columns[-1] not in (rated := _rated(grid.columns)) and any(
            c.filled for c in rated
        ):
            table.layout.ignore([grid.columns.pop().index], "answers in the voters' own words")
            grid.names.pop()
    return _merged_branches(list(grids.values()), table)


def _merged_branches(grids: list[Question], table: Table) -> list[Question]:
    """A branching form words one question in several ways, and each voter sees only one."""
    merged: list[Question] = []
    rows_of: dict[frozenset[str], tuple[Question, set[int]]] = {}
    for grid in grids:
        rows = {at for at, cells in enumerate(table.cells(grid.columns)) if any(cells)}
        earlier, answered = rows_of.setdefault(frozenset(grid.names), (grid, rows))
        if earlier is grid or not answered.isdisjoint(rows) or len(set(grid.names)) < 2:
            merged.append(grid)
            continue
        earlier.label += f" / {grid.label}"
        earlier.columns += grid.columns
        earlier.names += grid.names
        answered |= rows
    return merged


def _echoes(columns: list[Column], _: Table) -> list[Question]:
    """Each run of columns whose cells repeat their header, with those that nobody chose."""
    ticked = [column for column in columns if column.echoes or not column.filled]
    runs = groupby(enumerate(ticked), lambda pair: pair[1].index - pair[0])
    groups = ([column for _, column in run] for _, run in runs)
    return [_named(g) for g in groups if any(c.echoes and not words.is_mark(c.option) for c in g)]


def _picks(columns: list[Column], table: Table) -> list[Question]:
    texts = [column for column in columns if not column.holds_marks or not column.filled]
    runs = groupby(texts, lambda c: headings.is_pick(c.header) or re.sub(r"\d+", "#", c.header))
    groups = (list(run) for _, run in runs)
    return [Question(_named(g).label, g) for g in groups if _are_picks(g, table)]


def _are_picks(columns: list[Column], table: Table) -> bool:
    """Whether the cells name candidates: then, unlike ratings, no two in a row are alike."""
    headers = [column.option for column in columns]
    is_worded = all(map(headings.is_pick, headers))
    is_text = any(c.filled for c in columns) and not any(
        c.holds_marks and c.filled for c in columns
    )
    if len(columns) < 2 or not is_text or not (is_worded or shapes.are_numbered(headers)):
        return False
    # Numbered races each have their own candidates.
    names = [column.texts.keys() - table.layout.blanks for column in columns]
    if not is_worded and table.size > 7 and len(set().union(*names)) == sum(map(len, names)):
        return False
    blanks = ("", *table.layout.blanks)
    rows = [[cell for cell in cells if cell not in blanks] for cells in table.cells(columns)]
    return 4 * sum(len(set(row)) < len(row) for row in rows) <= len(rows) * is_worded


def _ratings(columns: list[Column], _: Table) -> list[Question]:
    rated = _rated(columns)
    statements = [column for column in rated if not column.header.endswith("?")]
    rated = statements if len(statements) > 1 else rated
    if _is_numbered_list(rated) or not any(column.filled for column in rated):
        return []
    is_scattered = any(b.index - a.index > 1 for a, b in pairwise(rated))
    if is_scattered and not statements:
        return [_named([column], is_likely=False) for column in rated if column.filled]
    rated = [c for c in columns if c in rated or _may_hold_votes(c, rated)]
    # Words at the edge of a grid of scores answer a question of their own.
    scored = [column.index for column in rated if column.top > 1]
    worded = [c for c in rated if c.texts.keys() - words.NO and not c.numbers and c.holds_marks]
    worded = [c for c in worded if scored and not scored[0] < c.index < scored[-1]]
    if worded and len(worded) <= len(scored):
        rest = [column for column in rated if column not in worded]
        return [_named(rest), _named(worded, not all(" " in column.header for column in worded))]
    return [_named(rated, sum(bool(column.filled) for column in rated) > 1)]


def _rated(columns: list[Column]) -> list[Column]:
    """Columns of marks, and columns that share a few rating words with one another."""
    wordy = [column for column in columns if len(column.texts) <= _MOST_RATING_WORDS]
    uses = Counter(text for column in wordy for text in column.texts)
    sharing = {
        column
        for column in wordy
        if 2 * sum(n for text, n in column.texts.items() if uses[text] > 1) >= column.texts.total()
    }
    known = {text for column in sharing if not column.holds_marks for text in column.texts}
    beside = {column.index + step for column in sharing if column.texts for step in (-1, 1)}
    sharing |= {
        c
        for c in wordy
        if c.index in beside and not known.isdisjoint(c.texts) and c.header[-1:] != "?"
    }
    return [column for column in columns if column.holds_marks or column in sharing]


def _may_hold_votes(column: Column, rated: list[Column]) -> bool:
    """Whether a column beside the candidates' is one more, though its cells cannot be scored."""
    first, last = rated[0].index, rated[-1].index
    if not column.header or not first - 1 <= column.index <= last + 1:
        return False
    is_terse = all(len(text) < 3 for text in column.texts)
    is_tick = is_terse and len(column.texts) == 1 and column.filled < column.cells.total()
    has_votes = bool(column.numbers) or any(map(words.is_vote, column.texts))
    is_broken = all(_BROKEN_MARK.fullmatch(text) for text in column.texts)
    is_broken &= any(other.top > 1 for other in rated) or not column.is_varied
    if first < column.index < last:
        return is_broken or is_terse or has_votes
    return is_broken or is_tick or (has_votes and column.index > last and is_terse)


def _is_numbered_list(columns: list[Column]) -> bool:
    filled = [column for column in columns if column.filled]
    return len(filled) == 1 and answers.holds_numbered_lists(filled[0])
