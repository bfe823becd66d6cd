"""Known elections, dressed in clutter under headers that mean nothing."""

from fractions import Fraction

_SYLLABLES = ("ka", "lo", "mi", "ru", "te", "zo", "pä", "vu", "ős", "ne")
_TICKS = (("1", "0"), ("x", ""), ("1", ""), ("ja", "nein"), ("TRUE", "FALSE"))


def word(random):
    return "".join(random.choices(_SYLLABLES, k=random.randint(3, 4))).title()


def dressed(random, *, clutter=True):
    """A table, what it must give, and the kinds of clutter in it."""
    size, top = random.choice([6, 9, 15, 40]), random.choice([1, 1, 5, 10])
    liking = [random.uniform(0.15, 0.8) for _ in range(random.randint(3, 7))]
    ballots = [[sum(random.random() < p for _ in range(top)) for p in liking] for _ in range(size)]
    ballots[random.randrange(size)][0] = top
    yes, no = random.choice(_TICKS)
    cells = [[str(n) if top > 1 else yes if n else no for n in ballot] for ballot in ballots]
    kinds = {kind for kind in (*_COLUMNS, *_ROWS) if clutter and random.random() < 0.25}
    heaviest = random.choice([3, 10, 60]) if "weight" in kinds else 1
    weights = [random.randint(1, heaviest) for _ in ballots]
    sums = [sum(map(int.__mul__, weights, column)) for column in zip(*ballots, strict=True)]
    left, right = [[word(random) for _ in range(size + 1)]], []
    for kind in sorted(kinds & _COLUMNS.keys()):
        column = [word(random), *map(str, _COLUMNS[kind](random, ballots, weights))]
        side = right if kind == "sum" or random.random() < 0.3 else left
        side.insert(random.randint(0, len(side)), column)
    names = [f"{word(random)} {letter}" for letter, _ in zip("ABCDEFG", liking, strict=False)]
    rows = [
        [*(column[at] for column in left), *row, *(column[at] for column in right)]
        for at, row in enumerate([names, *cells])
    ]

    def extra(label, figures):
        return [label, *[""] * (len(left) - 1), *map(str, figures), *[""] * len(right)]

    if "totals" in kinds:
        rows.insert(random.choice([1, size + 1, size + 1]), extra(word(random), sums))
    if "second header" in kinds:
        rows.insert(1, extra(random.choice(["", word(random)]), [word(random) for _ in names]))
    if "title" in kinds:
        rows[:0] = [[f"{word(random)} {word(random)}"], []]
    text = "\n".join(map(random.choice(",;\t").join, rows))
    totals = [str(Fraction(total, top)) for total in sorted(sums, reverse=True)]
    return text, {"voters": str(sum(weights)), "totals": totals}, kinds


_COLUMNS = {
    "serial": lambda random, ballots, _: range(1, len(ballots) + 1),
    "id": lambda random, ballots, _: random.sample(range(1_000, 99_000), len(ballots)),
    "time": lambda _, ballots, __: (f"2026-03-02 10:{n:02}:07" for n in range(len(ballots))),
    "epoch": lambda _, ballots, __: (1_770_000_000 + 97 * n for n in range(len(ballots))),
    "sum": lambda _, ballots, __: map(sum, ballots),
    "weight": lambda _, __, weights: weights,
}
_ROWS = ("totals", "second header", "title")
