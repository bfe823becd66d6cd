"""A small sample for every reader and code page, with what it must give.

It needs only the standard library, so that the browser tests can run the same samples.
"""

import gzip
import io
import json
import struct
import zipfile
from typing import NamedTuple


class Sample(NamedTuple):
    name: str
    data: bytes
    options: dict
    candidates: tuple[str, ...]
    voters: int
    extra: str | None = None
    format: str = "typed"


def workbook(*sheets):
    """A minimal xlsx file. Each sheet is its title and its rows."""
    main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    package = "http://schemas.openxmlformats.org/package/2006"
    links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
    numbered = list(enumerate(sheets, 1))
    listing = "".join(f'<sheet name="{s[0]}" sheetId="{n}" r:id="s{n}"/>' for n, s in numbered)
    targets = "".join(
        f'<Relationship Id="s{n}" Type="{links}/worksheet" Target="worksheets/sheet{n}.xml"/>'
        for n, _ in numbered
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{package}/content-types">'
        f'<Override PartName="/xl/workbook.xml" ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook xmlns="{main}" xmlns:r="{links}">'
        f"<sheets>{listing}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{package}/relationships">'
        f"{targets}</Relationships>",
    }
    for number, (_, rows) in numbered:
        body = "".join(f"<row>{''.join(map(_cell, row))}</row>" for row in rows)
        sheet = f'<worksheet xmlns="{main}"><sheetData>{body}</sheetData></worksheet>'
        parts[f"xl/worksheets/sheet{number}.xml"] = sheet
    return zipped(parts)


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def _cell(value):
    if isinstance(value, str):
        return f'<c t="inlineStr"><is><t>{value}</t></is></c>'
    return f"<c><v>{value}</v></c>"


def open_document(tables, styles="", parts=()):
    """A minimal ods file around the XML of its tables."""
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "style", "table", "text", "drawing")
    )
    content = (
        f"<office:document-content {spaces}>"
        f"<office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
        "</office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "content.xml": content, **dict(parts)})


def open_table(title, rows):
    body = "".join(
        f"<table:table-row>{''.join(map(open_cell, row))}</table:table-row>" for row in rows
    )
    return f'<table:table table:name="{title}">{body}</table:table>'


def open_cell(value):
    if isinstance(value, str):
        return f"<table:table-cell><text:p>{value}</text:p></table:table-cell>"
    return f'<table:table-cell office:value-type="float" office:value="{value}"/>'


def old_workbook(rows):
    """A minimal xls file: the records of one sheet in Excel 97's form, in Office's container."""

    def record(kind, body=b""):
        return struct.pack("<HH", kind, len(body)) + body

    def part(kind, *records):
        start = record(0x809, struct.pack("<HH12x", 0x600, kind))
        return b"".join([start, *records, record(0x0A)])

    def cell(row, column, value):
        place = struct.pack("<HHH", row, column, 0)
        if isinstance(value, str):
            text = struct.pack("<HB", len(value), 1) + value.encode("utf-16-le")
            return record(0x204, place + text)
        return record(0x203, place + struct.pack("<d", value))

    def book(sheet_at):
        listing = struct.pack("<I2xBx", sheet_at, 5) + b"Votes"
        return part(5, record(0xE0, bytes(20)), record(0x85, listing))

    def entry(name, kind, child, first, size):
        title = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBx3i36xiI4x", title, len(title), kind, -1, -1, child, first, size)

    cells = (cell(r, c, value) for r, row in enumerate(rows) for c, value in enumerate(row))
    stream = (book(len(book(0))) + part(0x10, *cells)).ljust(4096, b"\0")
    # Sectors of 512 bytes: the table that chains them, the directory, and eight of the stream.
    header = struct.pack("<16x5H10xIi4xI4i", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 4096, -2, 0, -2, 0)
    chains = struct.pack("<10i", -3, -2, *range(3, 10), -2)
    directory = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, 4096)
    return b"".join(
        [
            (bytes.fromhex("d0cf11e0a1b11ae1") + header + bytes(4)).ljust(512, b"\xff"),
            chains.ljust(512, b"\xff"),
            directory.ljust(512, b"\0"),
            stream,
        ]
    )


TYPED = "2: Tea, Milk\nMilk\n"
CAT = """\
# DATA TYPE: cat
# NUMBER ALTERNATIVES: 2
# NUMBER VOTERS: 3
# NUMBER CATEGORIES: 1
# CATEGORY NAME 1: Approved
# ALTERNATIVE NAME 1: Tea
# ALTERNATIVE NAME 2: Milk
2: {1, 2}
1: 2
"""
DAT = "{1, 2}: 10, 20\n2: 5\n"
SOI = """\
# DATA TYPE: soi
# ALTERNATIVE NAME 1: Tea
# ALTERNATIVE NAME 2: Milk
2: 1,2
1: 2
"""
PB = """\
META
key;value
num_votes;3
vote_type;approval
PROJECTS
project_id;cost;name
t;100;Tea
m;200;Milk
VOTES
voter_id;vote
1;t,m
2;m,t
3;m
"""
STARVOTE = "[options]\nmaximum score = 1\n[ballots]\n2 ballots:\nTea = 1\nMilk = 1\n\nMilk = 1\n"
STAR_EXPORT = """\
voterID,voteTime,pollID,"T&#101;a","Milk "
a,"2026-01-05 10:00:00",p,5,5
b,"2026-01-05 10:01:00",p,5,5
c,"2026-01-05 10:02:00",p,0,5
"""
FORM = (
    "Timestamp,Which?\n2026/01/05 10:00,Tea;Milk\n2026/01/05 10:01,Tea;Milk\n2026/01/05 10:02,Milk"
)
NAMED = ("Tea", "Milk")
BETTERVOTING = {
    "Election": {
        "election_id": "e",
        "races": [
            {
                "race_id": "r",
                "title": "Drinks",
                "voting_method": "Approval",
                "candidates": [{"candidate_id": n, "candidate_name": n} for n in NAMED],
            }
        ],
    },
    "Ballots": [
        {"votes": [{"race_id": "r", "scores": [{"candidate_id": n, "score": 1} for n in names]}]}
        for names in (NAMED, NAMED, NAMED[1:])
    ],
}
SNAPSHOT = {
    "proposal": {"type": "approval", "choices": NAMED},
    "votes": [{"choice": [1, 2], "vp": 2}, {"choice": [2], "vp": 1}],
}

# Two voters approve both candidates, and one approves the second.
_TEXTS = {
    "typed": ("typed", TYPED, {}, NAMED),
    "matrix": ("matrix", "11\n11\n01\n", {}, ("A", "B")),
    "csv": ("csv", "Name,Tea,Milk\nVoter 1,1,1\nVoter 2,1,1\nVoter 3,0,1\n", {}, NAMED),
    "star.vote": ("csv", STAR_EXPORT, {}, NAMED),
    "form": ("csv", FORM, {}, NAMED),
    "cat": ("cat", CAT, {}, NAMED),
    "dat": ("dat", "{1, 2}: 1, 1\n2: 1\n", {}, ("1", "2")),
    "stakes": ("cat", CAT, {"stakes": "{1, 2}: 0.5, 1.5\n2: 1\n"}, NAMED),
    "soi": ("cat", SOI, {"top_k": 2}, NAMED),
    "pb": ("pb", PB, {}, NAMED),
    "abif": ("abif", "=T:[Tea]\n=M:[Milk]\n2:T/1=M/1\n1:M/1>T/0\n", {}, NAMED),
    "starvote": ("starvote", STARVOTE, {}, NAMED),
    "bettervoting": ("bettervoting-json", json.dumps(BETTERVOTING), {}, NAMED),
    "snapshot": ("snapshot-json", json.dumps(SNAPSHOT), {}, NAMED),
    "blt": ("blt", '2 1\n2 1 2 0\n1 2 0\n0\n"Tea"\n"Milk"\n"Drinks"\n', {"top_k": 2}, NAMED),
}
UNICODE = ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
WORDS_BY_CODE_PAGE = {
    "cp1252": "Café",
    "cp1250": "Łódź",
    "cp1251": "Москва",
    "mac_roman": "Crème",
    "cp850": "Müsli",
    "cp1254": "Iğdır",
    "cp1257": "Rīga",
    "iso8859_2": "Śląsk",
    "cp1253": "Αθήνα",
    "cp1255": "חיפה",
    "cp1256": "قهوة",
    "koi8_r": "Казань",
    "cp932": "おちゃ",
    "gbk": "绿茶",
    "cp949": "녹차",
    "cp950": "綠茶",
}


def _encoded(word, encoding, options):
    return Sample(encoding, TYPED.replace("Tea", word).encode(encoding), options, (word, "Milk"), 3)


_ROWS = [NAMED, (1, 1), (1, 1), (0, 1)]
SAMPLES = [
    *(
        Sample(name, text.encode(), options, candidates, 3, None, kind)
        for name, (kind, text, options, candidates) in _TEXTS.items()
    ),
    Sample("gzip", gzip.compress(TYPED.encode(), mtime=0), {}, NAMED, 3),
    Sample("xlsx", workbook(("Votes", _ROWS)), {}, NAMED, 3, "xlsx", "xlsx"),
    Sample("xls", old_workbook(_ROWS), {}, NAMED, 3, "xls", "xls"),
    Sample("ods", open_document(open_table("Votes", _ROWS)), {}, NAMED, 3, None, "ods"),
    Sample("zip", zipped({"Drinks.csv": FORM}), {}, NAMED, 3, None, "csv"),
    Sample("yaml", b"profile: [[0, 1], {0, 1}, [1]]\n", {}, ("0", "1"), 3, "yaml", "abc-yaml"),
    *(_encoded("Thé", encoding, {}) for encoding in UNICODE),
    _encoded("Thé", "cp1252", {})._replace(name="guessed code page"),
    *(_encoded(word, page, {"encoding": page}) for page, word in WORDS_BY_CODE_PAGE.items()),
]
