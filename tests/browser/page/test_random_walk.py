"""A seeded walk through the page's state. Whatever was entered can always be got back."""

import itertools
import random
import re

import pytest
from playwright.sync_api import expect

from tests.browser.page.conftest import PICTURE

# Each election of the walk has a candidate of its own, by which its text is known.
OWN_NAME = re.compile(r"Walker[A-Z]{2}")
ROUNDS = 3


class Walk:
    def __init__(self, calc, chance):
        self.calc, self.page, self.chance = calc, calc.page, chance
        self.names = (f"Walker{a}{b}" for a, b in itertools.product("ABCDEFGH", repeat=2))
        self.entered = {}  # each election's text as it last stood in the box
        self.on_disk = set()

    def text(self):
        return self.calc.ballots.input_value()

    def note(self):
        """A file's text comes from Python, a moment after its name."""
        if self.page.locator(".file-summary").count():
            expect(self.calc.ballots).not_to_be_empty()
        if name := OWN_NAME.search(self.text()):
            self.entered[name[0]] = self.text()

    def unchanged_by(self, action):
        before = self.text()
        action()
        expect(self.calc.ballots).to_have_value(before)

    def file(self, text):
        self.on_disk.add(text)
        self.calc.drop("walk.txt", text.encode())

    def type_anew(self):
        self.calc.ballots.clear()
        self.calc.ballots.fill(f"2: {next(self.names)}, Tea\n1: Juice\n")

    def paste_over(self):
        name = next(self.names)
        self.calc.ballots.fill(f"{self.chance.randint(3, 9)}: {name}, Tea\n1: {name}\n")

    def type_on(self):
        self.calc.ballots.press("ControlOrMeta+End")
        self.calc.ballots.press_sequentially("\n# seen")

    def drop_ballots(self):
        before, text = self.text(), f"4: {next(self.names)}, Milk\n"
        self.file(text)
        expect(self.calc.ballots).to_have_value(text)
        self.undo()
        expect(self.calc.ballots).to_have_value(before)
        self.redo()

    def drop_picture(self):
        def drop():
            self.calc.drop("photo.png", PICTURE)
            expect(self.page.get_by_text("photo.png was not opened")).to_be_visible()

        self.unchanged_by(drop)

    def drop_question(self):
        text = f"3: {next(self.names)} > Oak > Elm\n2: Elm > Oak\n"
        self.file(text)
        answer = self.page.get_by_role("button", name="top 2")
        expect(answer).to_be_visible()
        if self.page.get_by_role("dialog").count() and self.chance.random() < 0.5:
            self.unchanged_by(self.calc.close_dialog)
        else:
            answer.click()
            expect(self.calc.ballots).to_have_value(text)
            expect(answer).to_have_count(0)

    def example(self):
        self.calc.example(self.chance.choice(["pizza", "committee", "example-5.1"]))

    def escape_new_election(self):
        def escape():
            self.calc.button("New election").click()
            self.calc.field("Candidates").wait_for()
            self.calc.close_dialog()

        self.unchanged_by(escape)

    def describe_election(self):
        name = next(self.names)
        self.calc.button("New election").click()
        self.calc.field("Candidates").fill(f"{name}\nAnn\nBob")
        self.calc.field("Seats to fill").fill("1")
        return re.compile(name)

    def enter_papers(self):
        name = self.describe_election()
        self.calc.button("Enter papers").click()
        expect(self.page.get_by_role("region", name="Paper 1")).to_be_focused()
        self.page.keyboard.type("1\n23\n")
        self.calc.button("Text").click()
        expect(self.calc.ballots).to_have_value(name)

    def vote_in_private(self):
        """This empties Undo."""
        name = self.describe_election()
        self.page.get_by_role("dialog").get_by_role("button", name="Pass the device").click()
        expect(self.calc.button("Start my ballot")).to_be_enabled()
        self.calc.button("Close voting").press("Enter")
        self.calc.field("Everyone has voted").check()
        self.calc.button("Close and count").press("Enter")
        expect(self.calc.ballots).to_have_value(name)

    def undo(self):
        self.page.locator(".undo-buttons button").first.dispatch_event("click")

    def redo(self):
        self.page.locator(".undo-buttons button").last.dispatch_event("click")

    def reload(self):
        self.unchanged_by(self.page.reload)

    def all_within_reach(self):
        """Reopening the oldest again and again brings each one round."""
        found = {self.text()}
        summary = self.page.locator("summary", has_text="Closed earlier")
        for _ in range(int(re.search(r"\d+", summary.inner_text())[0])):
            summary.click()
            self.calc.button("Reopen").last.click()
            self.note()
            found.add(self.text())
        return found


STEPS = [
    *(Walk.type_anew, Walk.paste_over, Walk.type_on, Walk.example),
    *(Walk.drop_ballots, Walk.drop_picture, Walk.drop_question),
    *(Walk.escape_new_election, Walk.enter_papers, Walk.vote_in_private),
    *(Walk.undo, Walk.undo, Walk.undo, Walk.redo, Walk.reload),
]


@pytest.mark.parametrize("seed", [1, 2])
def test_entered_ballots_can_always_be_got_back(visitor, site, seed):
    chance = random.Random(seed)
    walk, taken = Walk(visitor, chance), []
    visitor.page.on("dialog", lambda dialog: dialog.accept())
    visitor.page.goto(site.url)
    for step in chance.sample(STEPS * ROUNDS, len(STEPS) * ROUNDS):
        taken.append(step.__name__)
        step(walk)
        walk.note()
    walk.reload()
    wanted = set(walk.entered.values()) - walk.on_disk
    assert len(wanted) >= 3 * ROUNDS
    assert wanted - walk.all_within_reach() == set(), taken
