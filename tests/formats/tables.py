"""Small tables of known elections, of the kinds that guessing has got wrong.

Nothing hard is avoided: weights may lie within the scale, and a last ballot may add up the others.
"""

from fractions import Fraction
from random import Random

from tests.formats.clutter import dressed

PEOPLE = [
    "Alice",
    "Bob",
    "Carol",
    "Dave",
    "Eve",
    "Femi",
    "Gita",
    "Hugo",
    "Ines",
    "Jun",
    "Kai",
    "Li",
]
TREES = ["Oak", "Elm", "Ash", "Yew", "Fir", "Pine", "Lime"]
FILMS = ["The Third Man", "Up", "Spirited Away", "12 Angry Men", "Jaws", "Life of Brian", "Roma"]
DAYS = [f"2026-03-{day:02}" for day in range(1, 30, 4)]
TIMES = [f"{day} {hour}:00" for day in ("Mon", "Tue", "Wed", "Fri") for hour in (10, 14)]
PARTIES = ["Red", "Blue", "Green", "Amber", "Coral", "Teal", "Grey", "Violet"]
TICKS = [("x", ""), ("1", "0"), ("1", ""), ("yes", "no"), ("TRUE", "FALSE")]


class Poll:
    def __init__(self, random, *, least=2):
        self.size, self.width = random.randint(least, 12), random.randint(2, 7)
        low, self.top = random.choice([(0, 1)] * 4 + [(0, 5), (0, 5), (1, 5), (0, 10), (0, 100)])
        liking = [random.random() for _ in range(self.width)]

        def score(liked):
            if self.top == 1:
                return int(random.random() < 0.15 + 0.7 * liked)
            return low + round((self.top - low) * random.triangular(0, 1, liked))

        self.ballots = [list(map(score, liking)) for _ in range(self.size)]
        sums = list(map(sum, zip(*self.ballots[:-1], strict=True)))
        if max(sums) <= self.top and random.random() < 0.5:
            self.ballots[-1] = sums
        self.ballots[0][0] = self.ballots[0][0] or self.top
        self.weights = [1] * self.size
        self.ticks = random.choice(TICKS)

    def cells(self):
        yes, no = self.ticks
        return [[n if self.top > 1 else yes if n else no for n in row] for row in self.ballots]

    def sums(self):
        return [sum(map(int.__mul__, self.weights, c)) for c in zip(*self.ballots, strict=True)]

    def right(self, names):
        top = max(map(max, self.ballots))
        totals = [str(Fraction(total, top)) for total in sorted(self.sums(), reverse=True)]
        return {"voters": str(sum(self.weights)), "candidates": names, "totals": totals}


def written(rows, random):
    delimiter = random.choice(",,;\t")
    return "".join(delimiter.join(map(str, row)) + "\n" for row in rows)


def labelled(random, poll, names, corners, *, extra=()):
    corner = random.choice(corners)
    series = [*range(1, 13)] if corner in ("id", "#") else [f"Voter {n}" for n in range(1, 13)]
    labels = series if corner in ("id", "#", "Ballot") else PEOPLE
    rows = [[*extra[at : at + 1], *row] for at, row in enumerate([names, *poll.cells()])]
    if corner is not None:
        rows = [[label, *row] for label, row in zip([corner, *labels], rows, strict=False)]
        if random.random() < 0.2:
            rows.append(["Total", *[sum(poll.weights)] * bool(extra), *poll.sums()])
    return written(rows, random), poll.right(names)


def plain(random):
    poll = Poll(random)
    names = random.choice([TREES, FILMS, DAYS, [*"ABCDEFG"]])[: poll.width]
    return labelled(random, poll, names, ["Name", "Voter", "", "Wer", "id", "Ballot"])


def bare(random):
    poll = Poll(random)
    poll.ticks = random.choice([ticks for ticks in TICKS if all(ticks)])
    return labelled(random, poll, random.choice([TREES, FILMS])[: poll.width], [None])


def share_register(random):
    poll = Poll(random)
    unit, most = random.choice([1, 5, 100]), random.choice([3, 5, 12, 60])
    poll.weights = [unit * random.randint(1, most) for _ in poll.ballots]
    if (at := random.choice([0, -1, None])) is not None:
        poll.weights[at] = sum(poll.weights) - poll.weights[at]
    header = random.choice(["Shares", "Weight", "Votes", "Count"])
    corners = ["Name", "Member", "Shareholder", "Lot"]
    return labelled(random, poll, TREES[: poll.width], corners, extra=[header, *poll.weights])


def turned(random):
    poll = Poll(random)
    names = random.choice([TREES, FILMS, DAYS, TIMES])[: poll.width]
    corner = random.choice(["Candidate", "Option", "", "Film"])
    voters = random.choice([PEOPLE, PEOPLE, [f"Voter {n}" for n in range(1, 13)]])[: poll.size]
    rows = [[corner, *voters], *map(list, zip(names, *poll.cells(), strict=True))]
    if random.random() < 0.2:
        rows = [[*row, total] for row, total in zip(rows, ["Total", *poll.sums()], strict=True)]
    return written(rows, random), poll.right(names)


def numbered_candidates(random):
    poll = Poll(random)
    numbers = range(first := random.choice([1, 1, 101, 2020]), first + poll.width)
    names = [random.choice(["{}", "{}", "Option {}", "C{}", "Plan {}"]).format] * poll.width
    names = [name(number) for name, number in zip(names, numbers, strict=True)]
    return labelled(random, poll, names, ["Name", "Voter", "", "Wer", "id"])


def cluttered(random):
    return dressed(random)[:2]


def party_list(random):
    names = PARTIES[: random.randint(2, 8)]
    unit, most = random.choice([1, 1, 10, 1_000]), random.choice([10, 100, 90_000])
    votes = [unit * random.randint(1, most) for _ in names]
    if random.random() < 0.2 and most < 1_000:
        votes[0] = sum(votes[1:])
    votes = sorted(votes, reverse=True) if random.random() < 0.6 else votes
    rows, valid = list(zip(names, votes, strict=True)), sum(votes)
    feet = [[("Total", valid)], [("Yhteensä", valid)], [("Invalid", 1 + valid // 70)]]
    rows += random.choice([[], [], [], *feet])
    form = random.choice(["{}: {}\n", "{},{}\n", "{}\t{}\n"])
    header = "" if ":" in form else random.choice(["", form.format("Party", "Votes")])
    right = {"votes": dict(zip(names, votes, strict=True))}
    return header + "".join(form.format(*row) for row in rows), right


KINDS = (plain, bare, share_register, turned, numbered_candidates, cluttered, party_list)


def tables(kind, count):
    """Each table, what it must give, and the seats to share if it holds party votes."""
    for seed in range(count):
        text, right = kind(Random(f"{kind.__name__} {seed}"))
        yield text, right, 10 if "votes" in right else None
