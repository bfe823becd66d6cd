"""The formats that can be read. A reader's module is imported only when it is needed."""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from seatwise.errors import InputError
from seatwise.formats.options import DECLARED
from seatwise.formats.problems import quoted
from seatwise.formats.reading.state import Reading
from seatwise.formats.text.source import WORKBOOKS


class Format(NamedTuple):
    name: str
    title: str
    extension: str
    reader: str  # module and function, under seatwise.formats.readers
    writes: bool = False

    def read(self, text: str, reading: Reading) -> None:
        module, _, function = self.reader.rpartition(".")
        reader: Callable[[str, Reading], None]
        reader = getattr(import_module(f"seatwise.formats.readers.{module}"), function)
        reader(text, reading)

    @property
    def is_table(self) -> bool:
        return self.name in ("csv", *WORKBOOKS)

    def takes(self, option: str) -> bool:
        scopes = {"ballots", "workbook" if self.name in WORKBOOKS else self.name}
        return bool(DECLARED[option].scope & (scopes | {"table"} if self.is_table else scopes))

    def to_dict(self) -> dict[str, object]:
        return {key: getattr(self, key) for key in ("name", "title", "extension", "writes")}


FORMATS = {
    entry.name: entry
    for entry in (
        Format("typed", "typed ballots", ".txt", "typed.reader.read_typed", writes=True),
        Format("matrix", "a matrix", ".txt", "matrix.reader.read_matrix"),
        Format("csv", "a spreadsheet grid", ".csv", "grid.read_grid", writes=True),
        *(Format(name, title, f".{name}", "grid.read_sheet") for name, title in WORKBOOKS.items()),
        Format("cat", "a PrefLib file", ".cat", "preflib.reader.read_preflib", writes=True),
        Format("dat", "PrefLib stakes", ".dat", "preflib.reader.read_stakes"),
        Format("pb", "a Pabulib file", ".pb", "pabulib.read_pabulib"),
        Format("abif", "an ABIF file", ".abif", "abif.read_abif"),
        Format("abc-yaml", "an abcvoting file", ".abc.yaml", "abc_yaml.read_abc_yaml", writes=True),
        Format("starvote", "a starvote file", ".starvote", "starvote.read_starvote"),
        Format(
            "bettervoting-json",
            "a BetterVoting export",
            ".json",
            "json_exports.bettervoting.read_bettervoting",
        ),
        Format("snapshot-json", "Snapshot votes", ".json", "json_exports.snapshot.read_snapshot"),
        Format("blt", "a BLT file", ".blt", "blt.read_blt"),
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
