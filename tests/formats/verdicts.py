"""Print, as JSON, what becomes of each generated table. The benchmarks run this on each release."""

import json
import sys

from tests.formats.judge import verdict
from tests.formats.tables import KINDS, tables


def verdicts(kind, count, answers=3):
    return [
        verdict(text, right, None, seats, answers) for text, right, seats in tables(kind, count)
    ]


if __name__ == "__main__":
    count, answers = map(int, sys.argv[1:])
    json.dump({kind.__name__: verdicts(kind, count, answers) for kind in KINDS}, sys.stdout)
