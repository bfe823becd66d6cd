"""The formats that can be read. A reader's module is imported only when it is needed."""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from seatwise.errors import InputError
from seatwise.formats.problems import quoted
from seatwise.formats.reading.state import Reading
from seatwise.formats.text.source import WORKBOOKS

_ALWAYS = "format encoding min_score max_score skip_bad skip_lines rename exclude max_marks"
_LIST = "top_k ranked decimal"
_TABLE = (
    f"{_LIST} transpose columns question weight_column voter_column words answers totals "
    "header_row keep_lines cells repeats name_column votes_column"
)


class Format(NamedTuple):
    name: str
    title: str
    extension: str
    reader: str  # module and function, under seatwise.formats
    options: str = ""  # those that apply to it, beyond the ones that always do
    writes: bool = False

    def read(self, text: str, reading: Reading) -> None:
        module, _, function = self.reader.rpartition(".")
        reader: Callable[[str, Reading], None]
        reader = getattr(import_module(f"seatwise.formats.{module}"), function)
        reader(text, reading)

    def takes(self, option: str) -> bool:
        return option in f"{_ALWAYS} {self.options}".split()

    def to_dict(self) -> dict[str, object]:
        return {key: getattr(self, key) for key in ("name", "title", "extension", "writes")}


FORMATS = {
    entry.name: entry
    for entry in (
        Format(
            "typed",
            "typed ballots",
            ".txt",
            "readers.typed.reader.read_typed",
            f"{_LIST} delimiter write_ins repeats voter_column",
            True,
        ),
        Format(
            "matrix", "a matrix", ".txt", "readers.matrix.reader.read_matrix", f"{_LIST} transpose"
        ),
        Format(
            "csv",
            "a spreadsheet grid",
            ".csv",
            "tables.reader.read_grid",
            f"{_TABLE} delimiter",
            True,
        ),
        *(
            Format(name, title, f".{name}", "tables.reader.read_sheet", f"{_TABLE} sheet")
            for name, title in WORKBOOKS.items()
        ),
        Format(
            "cat",
            "a PrefLib file",
            ".cat",
            "readers.preflib.reader.read_preflib",
            "top_k words stakes",
            True,
        ),
        Format("dat", "PrefLib stakes", ".dat", "readers.preflib.reader.read_stakes"),
        Format("pb", "a Pabulib file", ".pb", "readers.pabulib.read_pabulib", "top_k"),
        Format("abif", "an ABIF file", ".abif", "readers.abif.read_abif", "top_k"),
        Format(
            "abc-yaml", "an abcvoting file", ".abc.yaml", "readers.abc_yaml.read_abc_yaml", "", True
        ),
        Format("starvote", "a starvote file", ".starvote", "readers.starvote.read_starvote"),
        Format(
            "bettervoting-json",
            "a BetterVoting export",
            ".json",
            "readers.json_exports.bettervoting.read_bettervoting",
            "top_k question",
        ),
        Format(
            "snapshot-json",
            "Snapshot votes",
            ".json",
            "readers.json_exports.snapshot.read_snapshot",
            "top_k ranked question repeats",
        ),
        Format("blt", "a BLT file", ".blt", "readers.blt.read_blt", "top_k"),
    )
}
_ALIASES = {
    **dict.fromkeys(("grid", "tsv"), "csv"),
    **dict.fromkeys(("preflib", "soc", "soi", "toc", "toi"), "cat"),
    **dict.fromkeys(("yaml", "yml", "abc.yaml"), "abc-yaml"),
    "pabulib": "pb",
    "txt": "typed",
}


def find_format(name: str) -> Format:
    key = name.lower().removeprefix(".")
    if _ALIASES.get(key, key) not in FORMATS:
        raise InputError(f"There is no format {quoted(name)}. Choose one of {', '.join(FORMATS)}.")
    return FORMATS[_ALIASES.get(key, key)]
