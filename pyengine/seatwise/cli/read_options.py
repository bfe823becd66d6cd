"""The FILE argument and the flags that override a reading's guesses."""

import argparse
import os
import re
import shlex
import sys
from dataclasses import fields
from pathlib import Path
from typing import Any

from seatwise.cli.count_options import name_list
from seatwise.cli.offers import BY_POSITION, choices_as_flags
from seatwise.errors import InputError
from seatwise.formats import FORMATS, PartyVotes, limits, parse_votes, read_boxes, read_votes
from seatwise.formats.options import Options
from seatwise.formats.problems import quoted
from seatwise.formats.text.source import file_bytes
from seatwise.model.election import Election

_SWITCH = argparse.BooleanOptionalAction
_BY = "by header, letter or number; @3 is always the third"


def add_read_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="+",
        metavar="FILE",
        help="the ballots, in any format; - for standard input. Several are added together",
    )
    group = parser.add_argument_group("reading the ballots")
    _add_ballot_flags(group)
    add = group.add_argument
    add(
        "--box",
        dest="boxes",
        action="append",
        type=_box_options,
        metavar="'N: FLAGS'",
        help="reading flags for the Nth FILE alone",
    )
    add("--scales", metavar="HOW", help="as-written or stretched, if the FILEs' scales differ")


def _add_ballot_flags(group: argparse._ActionsContainer) -> None:
    add = group.add_argument
    add("--format", metavar="F", help=f"{', '.join(FORMATS)} (default: told from the content)")
    add("--max-marks", type=int, metavar="N", help="a ballot that supports more than N is spoilt")
    add("--repeats", metavar="WHICH", help="first, last or all: which of a voter's ballots count")
    add("--min-score", metavar="N", help="the lowest score of the scale")
    add("--max-score", metavar="N", help="the highest score of the scale")
    add("--columns", type=_columns, metavar="A,B", help=f"the candidates' columns, {_BY}")
    add("--question", type=_label, metavar="Q", help="the question, by number or part of its text")
    _add_column(group, "weight", "each row's number of voters", "each row is one voter")
    _add_column(group, "voter", "who voted, to find second votes", "look for no second votes")
    add("--words", type=_pairs, metavar="W=N,...", help="scores for words, as in good=2,bad=0")
    add("--answers", type=name_list, metavar="A,B", help="answers that hold a comma, in quotes")
    add("--name-column", type=_label, metavar="C", help="with a row for each mark: its candidate")
    add("--votes-column", type=_label, metavar="C", help="with a row for each mark: its score")
    add("--write-ins", action="store_true", default=None, help="count names that are not listed")
    add("--top-k", type=int, metavar="K", help="approve the top K of each ranked ballot")
    add("--ranked", action=_SWITCH, help="the numbers are ranks, not scores")
    add("--stakes", metavar="FILE", help="a PrefLib .dat of stakes (default: beside the .cat)")
    add("--no-stakes", dest="stakes", action="store_false", default=None, help="ignore stakes")
    _add_shared(group)


def _add_column(group: argparse._ActionsContainer, role: str, holds: str, without: str) -> None:
    add, name = group.add_argument, f"{role}_column"
    add(f"--{role}-column", type=_label, metavar="C", help=f"the column with {holds}")
    add(f"--no-{role}-column", dest=name, action="store_false", default=None, help=without)


def add_vote_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="“name: votes” lines or a table; - for standard input"
    )
    group = parser.add_argument_group("reading the votes")
    add = group.add_argument
    add("--columns", type=_columns, metavar="A,B", help="the columns of votes, to add up")
    add("--name-column", type=_label, metavar="C", help=f"the column of parties, {_BY}")
    add("--votes-column", type=_label, metavar="C", help=f"the column of votes, {_BY}")
    add("--district", metavar="D", help="the district or year to read, or all to add them up")
    _add_shared(group)


def _add_shared(group: argparse._ActionsContainer) -> None:
    add = group.add_argument
    add("--transpose", action=_SWITCH, help="the table is turned: see 'seatwise inspect'")
    add("--exclude", type=name_list, metavar="A,B", help="names to leave out")
    add("--rename", type=_pairs, metavar="OLD=NEW,...", help="read one name as another")
    add("--cells", type=_pairs, metavar="C7=5,...", help="read these cells as given here")
    add("--skip-lines", type=_lines, metavar="N,M", help="lines that hold no votes")
    add("--keep-lines", type=_lines, metavar="N,M", help="rows that count, whatever they seem")
    add("--skip-bad", action="store_true", default=None, help="set bad lines aside and list them")
    add("--totals", action=_SWITCH, help="the last row holds totals")
    add("--header-row", type=int, metavar="N", help="the line of the header; 0 if there is none")
    add("--delimiter", metavar="D", help="comma, semicolon, tab, space, newline or |")
    add("--decimal", choices=(".", ","), metavar="MARK", help="the decimal mark: . or ,")
    add("--encoding", metavar="E", help="the text's encoding, such as cp1250")
    add("--sheet", type=_label, metavar="S", help="a workbook's sheet, by name or number")


def given_boxes(args: argparse.Namespace) -> list[bytes | Path]:
    """Each FILE as `read_boxes` takes it."""
    if len(set(map(os.path.realpath, args.files))) < len(args.files):
        raise InputError("One FILE is given twice, so its ballots would count twice. Drop one.")
    return [piped_bytes() if name == "-" else Path(name) for name in args.files]


def ballot_options(args: argparse.Namespace) -> dict[str, object]:
    """The reading options that were given, with the stakes in place of their file's name."""
    options = {name: value for name, value in given_options(args).items() if value is not None}
    if isinstance(args.stakes, str):
        options["stakes"] = file_bytes(args.stakes)
    return options


def load_election(args: argparse.Namespace) -> Election:
    with choices_as_flags():
        return read_boxes(given_boxes(args), ballot_options(args))


def load_votes(args: argparse.Namespace) -> PartyVotes:
    options = given_options(args)
    with choices_as_flags():
        if args.file == "-":
            return parse_votes(piped_bytes(), **options)
        return read_votes(args.file, **options)


def given_options(args: argparse.Namespace) -> dict[str, Any]:
    options: dict[str, Any] = {f.name: getattr(args, f.name, None) for f in fields(Options)}
    if numbered := options["boxes"]:
        options["boxes"] = [{} for _ in range(max(number for number, _ in numbered))]
        for number, own in numbered:
            options["boxes"][number - 1] |= own
    return options


def piped_bytes() -> bytes:
    return sys.stdin.buffer.read(limits.MAX_BYTES + 1)


def _label(text: str) -> int | str:
    """A bare number may also be a header, so @3 is the third whatever the headers are."""
    return int(text[1:]) if BY_POSITION.fullmatch(text) else text


def _columns(text: str) -> list[int | str]:
    return list(map(_label, name_list(text)))


def _lines(text: str) -> list[int]:
    if not re.fullmatch(r"[0-9]{1,9}(, ?[0-9]{1,9})*", text):
        raise argparse.ArgumentTypeError("give line numbers, as in 4,17")
    return list(map(int, text.split(",")))


def _pairs(text: str) -> dict[str, str]:
    pairs = [item.rpartition("=") for item in name_list(text)]
    for _, equals, rest in pairs:
        if not equals:
            raise argparse.ArgumentTypeError(f"{quoted(rest)} needs “=” and a value after it")
    return {name: value for name, _, value in pairs}


def _box_options(text: str) -> tuple[int, dict[str, object]]:
    number, _, flags = text.partition(":")
    parser = argparse.ArgumentParser(add_help=False, exit_on_error=False)
    _add_ballot_flags(parser)
    try:
        own, unknown = parser.parse_known_args(shlex.split(flags))
    except (argparse.ArgumentError, ValueError) as error:
        raise argparse.ArgumentTypeError(str(error)) from None
    if unknown or not re.fullmatch("[1-9][0-9]{0,3}", number.strip()):
        raise argparse.ArgumentTypeError("give a FILE's number and its flags: '2: --question 3'")
    return int(number), {name: value for name, value in vars(own).items() if value is not None}
