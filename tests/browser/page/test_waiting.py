"""Loading, long counts, cancelling and crashes."""

import json
import re

import pytest
from playwright.sync_api import expect

from seatwise.examples import random_ballots

UNDER_WAY = re.compile(r"^(0\.\d+|1)$")

# Workers are made to tell what they are sent, and one request can be garbled to crash them.
WATCH_WORKERS = """
window.sent = [];
window.Worker = class extends Worker {
  postMessage(job) {
    if (job.kind === "call") sent.push([JSON.parse(job.request).op, Boolean(job.data)]);
    super.postMessage(window.sabotage ? { ...job, request: "{" } : job);
    window.sabotage = false;
  }
};
"""


# The next searches report their progress but never their end, however quick the machine is.
STALL_SEARCHES = """(stalls) => {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (job) {
    if (job.request?.includes("harmful_approvals")) {
      const { onmessage } = this;
      this.onmessage = (event) => event.data.kind === "done" || onmessage(event);
      if (--stalls === 0) Worker.prototype.postMessage = postMessage;
    }
    postMessage.call(this, job);
  };
}"""

# The next count is held back until `goOn()`, and `reports` come as if from the worker.
HOLD_NEXT_COUNT = """(reports) => {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (job) {
    if (!job.request?.includes('"op":"order"')) return postMessage.call(this, job);
    Worker.prototype.postMessage = postMessage;
    for (const data of reports) setTimeout(this.onmessage, 0, { data });
    window.goOn = () => postMessage.call(this, job);
  };
}"""
BALLOTS = "5: Ann, Bob\n3: Cy"


def start_long_search(calc, stalls):
    calc.page.evaluate(STALL_SEARCHES, stalls)
    calc.ballots.fill(random_ballots("spatial", voters=150, candidates=14))
    calc.go("Compare")
    calc.settle()
    calc.button("Search").click()
    expect(calc.page.get_by_role("progressbar")).to_have_attribute("value", UNDER_WAY)


def test_the_first_screen_needs_no_python_and_a_failed_load_can_be_retried(visitor, site):
    page, held = visitor.page, []
    page.route("**/*.bin", lambda route: held.append(route))
    page.goto(site.url)
    expect(visitor.elected).to_have_text("Elected: Pepperoni, Mushroom and Ham")
    expect(page.get_by_role("progressbar")).to_be_visible()
    for part in (visitor.ballots, visitor.method, visitor.ordering):
        expect(part).to_be_in_viewport(ratio=1)
    expect(visitor.field("Divisor")).to_have_count(0)

    visitor.ballots.fill("Tea\n2: Juice")
    expect(visitor.stale.first).to_be_visible()
    page.route("**/*.bin", lambda route: route.abort())
    for route in held:
        route.abort()
    expect(visitor.alert).to_contain_text("did not load")
    page.unroute("**/*.bin")
    visitor.button("Retry").click()
    visitor.expect_order(["Juice", "Tea"])


def test_a_file_is_sent_again_only_to_the_worker_that_replaces_a_crashed_one(visitor, site):
    page = visitor.page
    page.add_init_script(WATCH_WORKERS)
    page.goto(site.url)
    visitor.open("poll.txt", b"5: A, B\n3: C")
    visitor.expect_order("ACB")
    visitor.method.select_option("top")
    visitor.expect_order("ABC")
    expect(visitor.ballots).to_have_value("5: A, B\n3: C")
    calls = page.evaluate("sent")
    assert sum(with_file for _, with_file in calls) == 1

    page.evaluate("window.sabotage = true")
    visitor.method.select_option("thiele")
    expect(visitor.alert).to_contain_text("stopped unexpectedly")
    visitor.button("Retry").click()
    visitor.expect_order("ACB")
    assert sum(with_file for _, with_file in page.evaluate("sent")) == 2


def test_a_long_count_shows_progress_and_can_be_cancelled_and_resumed(calc):
    start_long_search(calc, stalls=2)
    calc.button("Cancel").click()
    expect(calc.page.get_by_text("Cancelled")).to_be_visible()
    calc.button("Count again").click()
    expect(calc.button("Count again")).to_have_count(0)
    expect(calc.button("Cancel")).to_be_visible()
    expect(calc.page.get_by_role("progressbar")).to_have_attribute("value", UNDER_WAY)


def test_a_slow_answer_never_replaces_a_newer_one(calc):
    start_long_search(calc, stalls=1)
    calc.ballots.fill("2: Tea\nJuice")
    calc.button("Search").click()
    what_if = calc.panel("What if…")
    expect(what_if.locator(".sentence")).to_contain_text("all 2")
    expect(calc.page.get_by_role("progressbar")).to_have_count(0)


@pytest.mark.parametrize(
    "report",
    [
        {"kind": "crashed", "message": "PythonError: Traceback\nMemoryError"},
        {
            "kind": "crashed",
            "message": "RangeError: WebAssembly.Memory(): could not allocate memory",
        },
        None,
    ],
    ids=["Python", "WebAssembly", "a dead worker"],
)
def test_want_of_memory_is_told_and_the_input_stays(calc, report):
    calc.ballots.fill(BALLOTS)
    calc.expect_order(["Ann", "Cy", "Bob"])
    calc.page.evaluate(HOLD_NEXT_COUNT, [report] if report else [])
    calc.method.select_option("top")
    if not report:
        calc.page.workers[-1].evaluate("setTimeout(close)")
    expect(calc.alert).to_contain_text("not enough memory")
    expect(calc.ballots).to_have_value(BALLOTS)
    calc.button("Retry").click()
    calc.expect_order(["Ann", "Bob", "Cy"])


def test_a_long_count_paints_its_first_seats(calc, axe):
    decided = [{"kind": "progress", "done": 1, "total": 3, "name": "Ann"}]
    calc.ballots.fill(BALLOTS)
    calc.expect_order(["Ann", "Cy", "Bob"])
    calc.page.evaluate(HOLD_NEXT_COUNT, decided)
    calc.method.select_option("thiele")
    expect(calc.page.get_by_role("heading", name="Still counting")).to_be_visible()
    expect(calc.ordering.locator("bdi")).to_have_text(["Ann"])
    assert axe(calc.page) == []
    calc.page.evaluate("goOn()")
    calc.expect_order(["Ann", "Cy", "Bob"])


def test_the_last_files_account_does_not_stand_under_the_next_files_name(calc):
    calc.open("first.txt", BALLOTS.encode())
    expect(calc.account).to_contain_text("8 voters")
    calc.page.evaluate(HOLD_NEXT_COUNT, [])
    calc.method.select_option("top")
    calc.open("second.txt", b"Tea")
    expect(calc.page.get_by_text("second.txt is not open yet")).to_be_visible()
    expect(calc.page.locator(".file-summary")).to_contain_text("first.txt")
    calc.button("Stop that work").click()
    expect(calc.page.locator(".file-summary")).to_contain_text("second.txt")
    assert calc.page.get_by_text("8 voters").count() == 0
    calc.expect_order(["Tea"])
    expect(calc.page.get_by_text("Cancelled")).to_have_count(0)


def test_a_search_that_meets_its_limit_can_be_continued(calc):
    longer = {"label": "Search longer", "options": {"work_limit": 200}}
    refusal = json.dumps({"error": {"message": "Unfinished.", "choices": [longer]}})
    calc.ballots.fill(BALLOTS)
    calc.expect_order(["Ann", "Cy", "Bob"])
    calc.page.evaluate(HOLD_NEXT_COUNT, [{"kind": "done", "answer": refusal}])
    calc.method.select_option("pav")
    calc.button("Search longer").click()
    calc.expect_elected("Ann", "Bob", "Cy")
    assert json.loads(calc.downloaded(calc.button("Save")))["options"] == longer["options"]
